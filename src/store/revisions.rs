//! Reads the history.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::sql::{Access, Connection, Result};
use super::tables::{PageId, PageKind, Version};
use super::{Store, history};

/// One version, as the list of versions shows it.
#[derive(Debug, Deserialize, Serialize, JsonSchema)]
pub struct Revision {
    pub version: i64,
    pub time: String,
    pub actor: String,
    pub change_count: i64,
}

impl Store {
    /// The newest versions that are no newer than `last`, the newest first.
    pub async fn history(&self, last: i64, limit: u32) -> Result<Vec<Revision>> {
        let versions = self.reading(move |connection| Version::up_to(connection, last, limit.into())).await?;
        let revision = |Version { number, time, actor, changes, .. }| Revision {
            version: number,
            time,
            actor,
            change_count: changes,
        };
        Ok(versions.into_iter().map(revision).collect())
    }

    /// One page of a version's `changes`, with the long `areas` that they refer to by number.
    pub async fn changes(&self, version: i64, page: i64) -> Result<Option<serde_json::Map<String, Value>>> {
        self.reading(move |connection| {
            let body = PageKind::History.page(connection, PageId { entry: version, page })?;
            body.map(|body| history::unpack(&body)).transpose()
        })
        .await
    }

    pub(super) async fn reading<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut dyn Connection) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.check_connection()?;
        self.with_journal(|journal| {
            journal.connection.transaction(Access::Read, |connection| work(connection))
        })
        .await
    }
}
