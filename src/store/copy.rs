//! Copies a store, with its ids, its history and its audit trail, between any two engines.

use super::sql::{Access, Connection, OpenMode, Result};
use super::tables::{Head, PageKind, Version};
use super::{Location, Store, StoreError, audit};

const VERSIONS_AT_A_TIME: i64 = 10_000;

impl Store {
    /// Writes everything into a new store, in one transaction, and returns that store as read back.
    pub async fn copy_to(&self, location: &Location) -> Result<Self> {
        let target = Self::connect(location, OpenMode::Own).await?;
        let mut source = self.0.journal.clone().lock_owned().await;
        target
            .with_journal(move |journal| {
                journal.connection.transaction(Access::Write, |to| {
                    if Head::read(to)?.version > 0 {
                        return Err(StoreError::NotEmpty);
                    }
                    source.connection.transaction(Access::Read, |from| copy(from, to))?;
                    audit::copy(source.connection.as_mut(), to)
                })?;
                journal.refresh()
            })
            .await?;
        Ok(target)
    }
}

fn copy(from: &mut dyn Connection, to: &mut dyn Connection) -> Result<()> {
    let head = Head::read(from)?;
    let mut last = head.version;
    while last > 0 {
        let versions = Version::up_to(from, last, VERSIONS_AT_A_TIME)?;
        versions.iter().try_for_each(|version| version.insert(to))?;
        last = versions.last().map_or(0, |oldest| oldest.number.saturating_sub(1));
    }
    for kind in PageKind::ALL {
        kind.read(from, i64::MIN, i64::MAX, |page_id, body| kind.insert(to, page_id, body))?;
    }
    head.write(to)?;
    to.announce()
}
