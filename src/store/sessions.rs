//! The table of the console's sessions. Times are seconds since 1970, and an id is the digest of a secret.

use super::sql::Value::{Integer, Text};
use super::sql::{Access, Connection, Result, unexpected_row};
use super::{Store, StoreError};

/// An older store that cannot be written to lacks it.
const TABLE: &str = "mapwarden_sessions";

impl Store {
    /// Also forgets the sessions that are over by `now`.
    pub async fn add_session(&self, id: String, now: i64, end: i64, login: String) -> Result<()> {
        self.change_sessions(move |connection| {
            connection.execute("DELETE FROM mapwarden_sessions WHERE expires <= $1", &[Integer(now)])?;
            let row = [Text(&id), Integer(end), Text(&login)];
            connection.execute("INSERT INTO mapwarden_sessions VALUES ($1, $2, $3)", &row)
        })
        .await
    }

    /// Its end and its login.
    pub async fn session(&self, id: String) -> Result<Option<(i64, String)>> {
        self.reading(move |connection| {
            let mut found = None;
            if connection.has_table(TABLE)? {
                let sql = "SELECT expires, login FROM mapwarden_sessions WHERE id = $1";
                connection.query(sql, &[Text(&id)], &mut |row| {
                    let [Integer(end), Text(login)] = row else { return Err(unexpected_row()) };
                    found = Some((*end, (*login).to_owned()));
                    Ok(())
                })?;
            }
            Ok(found)
        })
        .await
    }

    pub async fn delete_session(&self, id: String) -> Result<()> {
        self.change_sessions(move |it| {
            it.execute("DELETE FROM mapwarden_sessions WHERE id = $1", &[Text(&id)])
        })
        .await
    }

    async fn change_sessions(
        &self,
        work: impl FnOnce(&mut dyn Connection) -> Result<()> + Send + 'static,
    ) -> Result<()> {
        self.check_connection()?;
        self.with_journal(|journal| {
            journal.connection.transaction(Access::Append, |connection| {
                match connection.has_table(TABLE)? {
                    true => work(connection),
                    false => Err(StoreError::ReadOnly),
                }
            })
        })
        .await
    }
}
