//! The audit trail's tables. An entry is a JSON text, beside the values that it is searched by.

use std::collections::HashSet;

use super::sql::Value::{self, Integer, Text};
use super::sql::{Access, Connection, OpenMode, Result, unexpected_row};
use super::{Location, Store, schema};

const ROWS_PER_INSERT: usize = 100;
/// The most entries that one transaction deletes or copies, so that others get their turns.
const ENTRIES_AT_A_TIME: i64 = 2000;
/// PostgreSQL cannot index a value of more than about 2700 bytes.
const KEY_CHARACTERS: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub struct AuditRecord {
    pub position: AuditPosition,
    pub kind: &'static str,
    /// Empty for an anonymous caller.
    pub user: String,
    pub layers: Vec<String>,
    pub entry: String,
}

/// Entries are ordered by this.
#[derive(Clone, Debug, Default, Eq, Hash, PartialEq)]
pub struct AuditPosition {
    /// In milliseconds since 1970.
    pub time: i64,
    pub id: String,
}

#[derive(Clone, Debug, Default)]
pub struct AuditQuery {
    pub id: Option<String>,
    pub kind: Option<String>,
    pub user: Option<String>,
    pub layer: Option<String>,
    /// The earliest time.
    pub from: Option<i64>,
    /// Only what comes before this.
    pub before: Option<AuditPosition>,
}

/// A connection of its own, so that a long change of the policy holds up no request. Every call blocks.
pub struct AuditWriter(Box<dyn Connection>);

impl AuditWriter {
    /// The store must have been opened before.
    pub fn open(location: &Location) -> Result<Self> {
        location.connect(OpenMode::Append).map(Self)
    }

    /// Durable when it returns. A record replaces an earlier one with its position.
    pub fn append(&mut self, records: &[AuditRecord]) -> Result<()> {
        let mut seen = HashSet::new();
        let newest = records.iter().rev().filter(|record| seen.insert(&record.position));
        let rows: Vec<_> = newest
            .map(|record| {
                (record, key(&record.user), Vec::from_iter(record.layers.iter().map(|layer| key(layer))))
            })
            .collect();
        let entries = rows.iter().map(|(AuditRecord { position, kind, entry, .. }, user, _)| {
            [Integer(position.time), Text(&position.id), Text(kind), Text(user), Text(entry)]
        });
        let layers = rows.iter().flat_map(|(AuditRecord { position, .. }, _, layers)| {
            layers.iter().map(|layer| [Integer(position.time), Text(&position.id), Text(layer)])
        });
        self.0.transaction(Access::Append, |connection| {
            let replace = "(time, id) DO UPDATE SET entry = excluded.entry";
            insert(connection, "mapwarden_audit", &Vec::from_iter(entries), replace)?;
            insert(connection, "mapwarden_audit_layers", &Vec::from_iter(layers), "DO NOTHING")
        })
    }

    /// Deletes some of the entries from before this time, and says whether more are left.
    pub fn expire(&mut self, time: i64) -> Result<bool> {
        let oldest = "SELECT time FROM mapwarden_audit WHERE time < $1 ORDER BY time LIMIT 1 OFFSET $2";
        let nth =
            |connection: &mut dyn Connection, nth| connection.integer(oldest, &[Integer(time), Integer(nth)]);
        if self.0.transaction(Access::Read, |connection| nth(connection, 0))?.is_none() {
            return Ok(false);
        }
        self.0.transaction(Access::Append, |connection| {
            let last = nth(connection, ENTRIES_AT_A_TIME)?;
            let end = [Integer(last.map_or(time, |last| last + 1))];
            connection.execute("DELETE FROM mapwarden_audit WHERE time < $1", &end)?;
            connection.execute("DELETE FROM mapwarden_audit_layers WHERE time < $1", &end)?;
            Ok(last.is_some())
        })
    }
}

impl Store {
    /// The entries that match, the newest first.
    pub async fn audit(&self, query: AuditQuery, limit: u32) -> Result<Vec<(AuditPosition, String)>> {
        self.reading(move |connection| match schema::has_audit_trail(connection)? {
            true => select(connection, &query, limit),
            false => Ok(Vec::new()),
        })
        .await
    }
}

fn select(
    connection: &mut dyn Connection,
    query: &AuditQuery,
    limit: u32,
) -> Result<Vec<(AuditPosition, String)>> {
    let AuditQuery { id, kind, user, layer, from, before } = query;
    let (source, order) = match layer {
        Some(_) => {
            ("mapwarden_audit_layers l JOIN mapwarden_audit a ON a.time = l.time AND a.id = l.id", "l")
        }
        None => ("mapwarden_audit a", "a"),
    };
    let keys = [("a.id", id), ("a.kind", kind), ("a.username", user), ("l.layer", layer)];
    let keys = Vec::from_iter(keys.iter().filter_map(|(column, value)| Some((column, key(value.as_ref()?)))));
    let end = before.as_ref().map_or((i64::MAX, String::new()), |before| (before.time, key(&before.id)));
    let mut values = vec![Integer(from.unwrap_or(i64::MIN)), Integer(end.0), Text(&end.1)];
    let mut sql = format!(
        "SELECT a.time, a.id, a.entry FROM {source} WHERE {order}.time >= $1 AND ({order}.time, {order}.id) < ($2, $3)"
    );
    for (column, value) in &keys {
        values.push(Text(value));
        sql += &format!(" AND {column} = ${}", values.len());
    }
    values.push(Integer(limit.into()));
    sql += &format!(" ORDER BY {order}.time DESC, {order}.id DESC LIMIT ${}", values.len());
    let mut found = Vec::new();
    connection.query(&sql, &values, &mut |row| {
        let &[Integer(time), Text(id), Text(entry)] = row else { return Err(unexpected_row()) };
        found.push((AuditPosition { time, id: id.into() }, entry.into()));
        Ok(())
    })?;
    Ok(found)
}

/// `to` is in a transaction. `from` is read in many short ones, since a server's writes may wait for each.
pub(super) fn copy(from: &mut dyn Connection, to: &mut dyn Connection) -> Result<()> {
    #[expect(clippy::redundant_closure, reason = "the function alone is not general enough in its lifetime")]
    if !from.transaction(Access::Read, |from| schema::has_audit_trail(from))? {
        return Ok(());
    }
    let mut first = Some(i64::MIN);
    while let Some(start) = first {
        first = from.transaction(Access::Read, |from| {
            let nth = "SELECT time FROM mapwarden_audit WHERE time > $1 ORDER BY time LIMIT 1 OFFSET $2";
            let end = from.integer(nth, &[Integer(start), Integer(ENTRIES_AT_A_TIME)])?;
            for table in ["mapwarden_audit", "mapwarden_audit_layers"] {
                let sql = format!("SELECT * FROM {table} WHERE time >= $1 AND time < $2");
                from.query(&sql, &[Integer(start), Integer(end.unwrap_or(i64::MAX))], &mut |row| {
                    insert(to, table, &[row], "DO NOTHING")
                })?;
            }
            Ok(end)
        })?;
    }
    Ok(())
}

fn insert<'a>(
    connection: &mut dyn Connection,
    table: &str,
    rows: &[impl AsRef<[Value<'a>]>],
    on_conflict: &str,
) -> Result<()> {
    rows.chunks(ROWS_PER_INSERT).try_for_each(|rows| {
        let (mut values, mut tuples) = (Vec::new(), Vec::new());
        for row in rows {
            let start = values.len();
            values.extend_from_slice(row.as_ref());
            tuples.push(
                Vec::from_iter((start + 1..=values.len()).map(|number| format!("${number}"))).join(", "),
            );
        }
        let tuples = tuples.join("), (");
        connection
            .execute(&format!("INSERT INTO {table} VALUES ({tuples}) ON CONFLICT {on_conflict}"), &values)
    })
}

/// PostgreSQL takes no NUL in a text.
fn key(text: &str) -> String {
    text.chars().take(KEY_CHARACTERS).map(|it| if it == '\0' { '\u{fffd}' } else { it }).collect()
}
