//! A store in a PostgreSQL database, which many nodes share.

mod database;
pub mod password;
mod timeout;
mod tls;
pub mod url;

use std::pin::pin;
use std::time::Duration;

use futures_util::TryStreamExt;
use tokio::runtime::Handle;
use tokio_postgres::Row;
use tokio_postgres::error::{Severity, SqlState};
use tokio_postgres::types::{ToSql, Type};

pub use self::database::{Database, Replication, Session};
use self::timeout::within;
use super::StoreError;
use super::sql::{Access, Connection, Result, Value, unexpected_row};

/// For a statement or a row. It covers the wait for another node's largest batch.
const TIMEOUT: Duration = Duration::from_secs(120);

const BEGIN_READ: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";
const BEGIN_WRITE: &str = "BEGIN ISOLATION LEVEL READ COMMITTED READ WRITE;
    SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'";
/// A node that freezes in the middle of a transaction must not hold up the others for ever.
const IDLE_LIMIT: &str = "SET LOCAL idle_in_transaction_session_timeout = '90s'";
/// Writers queue on an advisory lock, which is there before any table is. Its key spells "mapwardn".
const TAKE_TURN: &str = "SELECT pg_advisory_xact_lock(x'6d6170776172646e'::bigint)";

/// Connects when it is first needed, and again after the database has been away.
pub struct Postgres {
    database: Database,
    runtime: Handle,
    session: Option<Session>,
    transaction: Option<Access>,
}

impl Postgres {
    pub fn new(database: Database) -> Self {
        Self { database, runtime: Handle::current(), session: None, transaction: None }
    }

    fn script(&self, sql: &str) -> Result<()> {
        let session = self.session.as_ref().ok_or_else(disconnected)?;
        wait(&self.runtime, session.client.batch_execute(sql))
    }
}

impl Connection for Postgres {
    fn begin(&mut self, access: Access) -> Result<()> {
        let sql = match access {
            Access::Read => format!("{BEGIN_READ}; {IDLE_LIMIT}"),
            Access::Append => format!("{BEGIN_WRITE}; {IDLE_LIMIT}"),
            Access::Write => format!("{BEGIN_WRITE}; {IDLE_LIMIT}; {TAKE_TURN}"),
        };
        self.transaction = Some(access);
        // A standby may have been promoted since, or the primary may be back.
        let wants_primary = access != Access::Read || self.database.has_several_hosts();
        self.session.take_if(|session| session.is_read_only && wants_primary);
        // A session that has lain idle may have died unnoticed.
        if self.script(&sql).is_err() {
            self.session = None;
            let session = self.session.insert(self.runtime.block_on(self.database.connect())?);
            if session.is_read_only && access != Access::Read {
                return Err(StoreError::ReadOnly);
            }
            self.script(&sql)?;
        }
        Ok(())
    }

    fn commit(&mut self) -> Result<()> {
        match (self.script("COMMIT"), self.transaction) {
            (Ok(()), _) => self.transaction = None,
            (Err(StoreError::Unavailable(cause)), Some(Access::Write)) => {
                return Err(StoreError::Unconfirmed(cause));
            }
            (Err(error), _) => return Err(error),
        }
        Ok(())
    }

    /// Hangs up, on which the database rolls back.
    fn abandon(&mut self) {
        if self.transaction.take().is_some() {
            self.session = None;
        }
    }

    fn query(
        &mut self,
        sql: &str,
        values: &[Value],
        row: &mut dyn FnMut(&[Value]) -> Result<()>,
    ) -> Result<()> {
        let session = self.session.as_ref().ok_or_else(disconnected)?;
        let parameters = values.iter().map(|value| -> (&dyn ToSql, _) {
            match value {
                Value::Integer(integer) => (integer, Type::INT8),
                Value::Text(text) => (text, Type::TEXT),
                Value::Bytes(bytes) => (bytes, Type::BYTEA),
            }
        });
        let mut rows = pin!(wait(&self.runtime, session.client.query_typed_raw(sql, parameters))?);
        while let Some(found) = wait(&self.runtime, rows.try_next())? {
            row(&columns(&found).map_err(|_| unexpected_row())?)?;
        }
        Ok(())
    }

    fn has_table(&mut self, name: &str) -> Result<bool> {
        let sql = "SELECT count(*) FROM pg_class WHERE relname = $1 AND pg_table_is_visible(oid)";
        Ok(self.integer(sql, &[Value::Text(name)])? > Some(0))
    }

    fn announce(&mut self) -> Result<()> {
        self.script("NOTIFY mapwarden")
    }
}

/// Within a read transaction. `creates` says that tables are yet to be made.
pub fn check_writable(connection: &mut dyn Connection, creates: bool) -> Result<()> {
    let mut holds = |test: &str| {
        Ok::<_, StoreError>(connection.integer(&format!("SELECT 1::bigint WHERE {test}"), &[])?.is_some())
    };
    if holds("pg_is_in_recovery() OR current_setting('default_transaction_read_only') = 'on'")? {
        return Err(StoreError::ReadOnly);
    }
    if creates && !holds("has_schema_privilege(current_schema(), 'CREATE')")? {
        return Err(StoreError::unavailable(
            "the account may create no table in the first schema of its search path",
        ));
    }
    let lacks_right = "EXISTS (SELECT FROM pg_class, unnest('{INSERT, UPDATE, DELETE}'::text[]) AS needed
        WHERE relname LIKE 'mapwarden\\_%' AND relkind = 'r' AND pg_table_is_visible(oid)
        AND NOT has_table_privilege(oid, needed))";
    match holds(lacks_right)? {
        true => Err(StoreError::unavailable("the account may not change the store's tables")),
        false => Ok(()),
    }
}

fn columns(row: &Row) -> Result<Vec<Value<'_>>, tokio_postgres::Error> {
    let value = |(index, column): (usize, &tokio_postgres::Column)| match *column.type_() {
        Type::INT8 => row.try_get(index).map(Value::Integer),
        Type::BYTEA => row.try_get(index).map(Value::Bytes),
        _ => row.try_get(index).map(Value::Text),
    };
    row.columns().iter().enumerate().map(value).collect()
}

fn wait<T>(runtime: &Handle, call: impl Future<Output = Result<T, tokio_postgres::Error>>) -> Result<T> {
    runtime.block_on(within(TIMEOUT, call))
}

fn disconnected() -> StoreError {
    StoreError::unavailable("the connection to the database is closed")
}

impl From<tokio_postgres::Error> for StoreError {
    fn from(error: tokio_postgres::Error) -> Self {
        match (error.as_db_error(), std::error::Error::source(&error)) {
            // A full write-ahead log stops the database instead, perhaps after the commit's record has been written.
            (Some(refusal), _)
                if *refusal.code() == SqlState::DISK_FULL
                    && refusal.parsed_severity() == Some(Severity::Error) =>
            {
                Self::Full
            }
            // Without its detail, which may quote a row.
            (Some(refusal), _) => Self::unavailable(refusal.message()),
            (None, Some(cause)) => Self::unavailable(format!("{error}: {cause}")),
            (None, None) => Self::unavailable(error),
        }
    }
}
