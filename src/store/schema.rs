//! The tables, and the steps that bring an older store up to date.

use super::StoreError;
use super::sql::{Access, Connection, OpenMode, Result, Value};

/// The table that marks a store as ours. In every format it has one row, with the column `format`.
pub const HEAD: &str = "mapwarden_head";

pub type Migration = fn(&mut dyn Connection) -> Result<()>;

/// Step N makes format N. A released step never changes. A new field in a record needs a step too, if only
/// an empty one, so that an older release refuses the store by its format.
pub const MIGRATIONS: &[Migration] = &[create];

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

/// Runs the steps that the store lacks, all or none.
pub fn prepare(connection: &mut dyn Connection, mode: OpenMode, steps: &[Migration]) -> Result<()> {
    let known = steps.len() as i64;
    let found = connection.transaction(Access::Read, |connection| format(connection, known))?;
    match mode {
        _ if found == known => Ok(()),
        OpenMode::Inspect if found == 0 => Err(StoreError::Missing),
        OpenMode::Inspect => Err(StoreError::unavailable(format!(
            "it has the older format {found}; `mapwarden serve` brings it up to date"
        ))),
        OpenMode::Own => connection.transaction(Access::Write, |connection| {
            // Another node may have been first.
            let done = format(connection, known)? as usize;
            steps.iter().skip(done).try_for_each(|step| step(connection))?;
            connection.execute("UPDATE mapwarden_head SET format = $1", &[Value::Integer(known)])
        }),
    }
}

fn format(connection: &mut dyn Connection, known: i64) -> Result<i64> {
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
