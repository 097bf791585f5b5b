//! The tables, and the steps that bring an older store up to date.

use super::StoreError;
use super::sql::{Access, Connection, OpenMode, Result, Value};

/// The table that marks a store as ours. In every format it has one row, with the column `format`.
pub const HEAD: &str = "mapwarden_head";

pub type Migration = fn(&mut dyn Connection) -> Result<()>;

/// Step N makes format N. A released step never changes. A new field in a record needs a step too, if only
/// an empty one, so that an older release refuses the store by its format.
pub const MIGRATIONS: &[Migration] = &[create, add_audit_trail];

pub const FORMAT: i64 = MIGRATIONS.len() as i64;

fn create(connection: &mut dyn Connection) -> Result<()> {
    [
        "CREATE TABLE mapwarden_head (format BIGINT NOT NULL, version BIGINT NOT NULL, stamp BIGINT NOT NULL,
            checkpoint BIGINT NOT NULL, checkpoint_version BIGINT NOT NULL, weight BIGINT NOT NULL)",
        "INSERT INTO mapwarden_head VALUES (0, 0, 0, 0, 0, 0)",
        "CREATE TABLE mapwarden_versions (version BIGINT PRIMARY KEY, stamp BIGINT NOT NULL,
            time TEXT NOT NULL, actor TEXT NOT NULL, changes BIGINT NOT NULL)",
        "CREATE TABLE mapwarden_pages (book TEXT NOT NULL, entry BIGINT NOT NULL, page BIGINT NOT NULL,
            checksum BIGINT NOT NULL, body BYTEA NOT NULL, PRIMARY KEY (book, entry, page))",
    ]
    .iter()
    .try_for_each(|sql| connection.execute(sql, &[]))
}

/// Format 2 also has the console's sessions, further fields in rules, admin rules and users, and shifts by a
/// negative number.
fn add_audit_trail(connection: &mut dyn Connection) -> Result<()> {
    [
        "CREATE TABLE mapwarden_audit (time BIGINT NOT NULL, id TEXT NOT NULL, kind TEXT NOT NULL,
            username TEXT NOT NULL, entry TEXT NOT NULL, PRIMARY KEY (time, id))",
        "CREATE INDEX mapwarden_audit_by_id ON mapwarden_audit (id)",
        "CREATE INDEX mapwarden_audit_by_kind ON mapwarden_audit (kind, time, id)",
        "CREATE INDEX mapwarden_audit_by_user ON mapwarden_audit (username, time, id)",
        "CREATE TABLE mapwarden_audit_layers (time BIGINT NOT NULL, id TEXT NOT NULL, layer TEXT NOT NULL,
            PRIMARY KEY (time, id, layer))",
        "CREATE INDEX mapwarden_audit_by_layer ON mapwarden_audit_layers (layer, time, id)",
        "CREATE TABLE mapwarden_sessions (id TEXT PRIMARY KEY, expires BIGINT NOT NULL, login TEXT NOT NULL)",
    ]
    .iter()
    .try_for_each(|sql| connection.execute(sql, &[]))
}

pub fn has_audit_trail(connection: &mut dyn Connection) -> Result<bool> {
    Ok(format(connection)? >= 2)
}

/// Runs the steps that the store lacks, all or none. So far each step only adds, so an older store that
/// cannot be written to is read as it is.
pub fn prepare(connection: &mut dyn Connection, mode: OpenMode, steps: &[Migration]) -> Result<()> {
    let known = steps.len() as i64;
    let found = connection.transaction(Access::Read, |connection| format_up_to(connection, known))?;
    match mode {
        OpenMode::Own if found < known => {
            match connection.transaction(Access::Write, |connection| migrate(connection, steps)) {
                Err(StoreError::ReadOnly) if found > 0 => Ok(()),
                outcome => outcome,
            }
        }
        _ if found == 0 => Err(StoreError::Missing),
        _ => Ok(()),
    }
}

/// Within a write transaction, since another node may have been first.
pub fn migrate(connection: &mut dyn Connection, steps: &[Migration]) -> Result<()> {
    let known = steps.len() as i64;
    let done = format_up_to(connection, known)?;
    if done == known {
        return Ok(());
    }
    steps.iter().skip(done as usize).try_for_each(|step| step(connection))?;
    connection.execute("UPDATE mapwarden_head SET format = $1", &[Value::Integer(known)])
}

/// 0 where there is no store.
pub fn format(connection: &mut dyn Connection) -> Result<i64> {
    format_up_to(connection, FORMAT)
}

fn format_up_to(connection: &mut dyn Connection, known: i64) -> Result<i64> {
    if !connection.has_table(HEAD)? {
        return Ok(0);
    }
    stated_format(connection, known)
}

/// In a cluster, a newer release may migrate the store while this one runs.
pub fn check_unchanged(connection: &mut dyn Connection) -> Result<()> {
    stated_format(connection, FORMAT).map(drop)
}

fn stated_format(connection: &mut dyn Connection, known: i64) -> Result<i64> {
    match connection.integer("SELECT format FROM mapwarden_head", &[])? {
        Some(found) if found > known => Err(StoreError::Newer { found, known }),
        Some(found @ 1..) => Ok(found),
        _ => Err(StoreError::damaged("it names no format")),
    }
}
