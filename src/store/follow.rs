//! Keeps a node's policy in step with a shared database.

use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use super::freshness::Freshness;
use super::postgres::Database;
use super::sql::Result;
use super::{Shared, Store, StoreError, schema};

/// How often the version is checked without a notice, since one can be lost.
const CHECK_EVERY: Duration = Duration::from_millis(500);
const RETRY_AFTER: Duration = Duration::from_millis(250);

impl Store {
    /// From now on [`Store::check_fresh`] fails when the database has been away for longer.
    pub fn bound_staleness(&self, bound: Duration) {
        if let Some(freshness) = self.0.freshness.get() {
            freshness
                .max_staleness
                .store(bound.as_millis().try_into().unwrap_or(u64::MAX), Ordering::Relaxed);
        }
    }

    /// Whether the policy in memory may still decide.
    pub fn check_fresh(&self) -> Result<()> {
        let Some(freshness) = self.0.freshness.get() else { return Ok(()) };
        match freshness.max_staleness.load(Ordering::Relaxed) {
            bound if bound < u64::MAX && freshness.staleness() > bound => {
                Err(StoreError::Stale(bound / 1000))
            }
            _ => Ok(()),
        }
    }

    /// Fails while a shared database is away.
    pub fn check_connection(&self) -> Result<()> {
        self.0.freshness.get().and_then(|freshness| freshness.error.lock().clone()).map_or(Ok(()), Err)
    }

    /// How long ago the policy in memory was last known to be the newest.
    pub fn staleness(&self) -> Duration {
        Duration::from_millis(self.0.freshness.get().map_or(0, Freshness::staleness))
    }

    pub(super) fn follow(&self, database: Database) {
        let (confirmed, error) = Default::default();
        let freshness = Freshness { epoch: Instant::now(), confirmed, max_staleness: u64::MAX.into(), error };
        self.0.freshness.get_or_init(|| freshness);
        let shared = Arc::downgrade(&self.0);
        tokio::spawn(async move {
            while let Err(error) = listen(&shared, &database).await {
                let Some(shared) = shared.upgrade() else { return };
                shared.freshness.get().into_iter().for_each(|freshness| freshness.lose(error.clone()));
                drop(shared);
                tokio::time::sleep(RETRY_AFTER).await;
            }
        });
    }
}

/// Returns without an error once the store is dropped.
async fn listen(shared: &Weak<Shared>, database: &Database) -> Result<()> {
    let session = database.listen().await?;
    while let Some(store) = shared.upgrade().map(Store) {
        let Some(freshness) = store.0.freshness.get() else { break };
        let asked = freshness.now();
        // This uses its own session, since a long edit on this node may hold the journal.
        if session.newest().await? != (schema::FORMAT, store.0.current.stamp()) {
            store.with_journal(|journal| journal.refresh()).await?;
        }
        freshness.confirm(asked);
        drop(store);
        tokio::time::timeout(CHECK_EVERY, session.news()).await.ok();
    }
    Ok(())
}
