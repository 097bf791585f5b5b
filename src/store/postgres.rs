//! A store in a PostgreSQL database, which many nodes share.

mod database;
mod timeout;
mod tls;
pub mod url;

use std::collections::HashMap;
use std::pin::pin;
use std::time::Duration;

use futures_util::TryStreamExt;
use tokio::runtime::Handle;
use tokio_postgres::error::{Severity, SqlState};
use tokio_postgres::types::{ToSql, Type};
use tokio_postgres::{Row, Statement};

pub use self::database::Database;
use self::database::Session;
use self::timeout::within;
use super::StoreError;
use super::sql::{Access, Connection, Result, Value, unexpected_row};

/// For a statement or a row. It covers the wait for another node's largest batch.
const TIMEOUT: Duration = Duration::from_secs(120);

/// Writers queue on an advisory lock, which is there before any table is. Its key spells "mapwardn".
const BEGIN_WRITE: &str = "BEGIN ISOLATION LEVEL READ COMMITTED READ WRITE;
    SELECT pg_advisory_xact_lock(x'6d6170776172646e'::bigint);
    SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'";
const BEGIN_READ: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";

/// Connects when it is first needed, and again after the database has been away.
pub struct Postgres {
    database: Database,
    runtime: Handle,
    session: Option<(Session, HashMap<String, Statement>)>,
    transaction: Option<Access>,
}

impl Postgres {
    pub fn new(database: Database) -> Self {
        Self { database, runtime: Handle::current(), session: None, transaction: None }
    }

    fn script(&self, sql: &str) -> Result<()> {
        let (session, _) = self.session.as_ref().ok_or_else(disconnected)?;
        wait(&self.runtime, session.client.batch_execute(sql))
    }
}

impl Connection for Postgres {
    fn begin(&mut self, access: Access) -> Result<()> {
        let sql = if access == Access::Write { BEGIN_WRITE } else { BEGIN_READ };
        self.transaction = Some(access);
        // A session that has lain idle may have died unnoticed.
        if self.script(sql).is_err() {
            self.session = None;
            self.session = Some((self.runtime.block_on(self.database.connect())?, HashMap::new()));
            self.script(sql)?;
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
        let (session, prepared) = self.session.as_mut().ok_or_else(disconnected)?;
        let statement = match prepared.get(sql) {
            Some(statement) => statement.clone(),
            None => wait(&self.runtime, session.client.prepare(sql))?,
        };
        prepared.entry(sql.into()).or_insert_with(|| statement.clone());
        let parameters = values.iter().map(|value| -> &dyn ToSql {
            match value {
                Value::Integer(integer) => integer,
                Value::Text(text) => text,
                Value::Bytes(bytes) => bytes,
            }
        });
        let mut rows = pin!(wait(&self.runtime, session.client.query_raw(&statement, parameters))?);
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
