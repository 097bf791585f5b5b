//! Keeps a node's policy in step with a shared database.

use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use super::freshness::Freshness;
use super::postgres::{Database, Replication, Session};
use super::sql::Result;
use super::{Shared, Store, StoreError, schema};

/// How often the version is checked without a notice, since one can be lost.
const CHECK_EVERY: Duration = Duration::from_millis(500);
/// How often a node on a standby looks for a host that takes writes.
const SEEK_PRIMARY_EVERY: Duration = Duration::from_secs(5);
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
    let mut session = database.connect().await?;
    if session.is_read_only {
        tracing::warn!("the database is read-only, so this node follows the policy and cannot change it");
        session = tokio::select! {
            outcome = keep_up(shared, &session) => return outcome,
            primary = await_primary(database) => primary,
        };
        tracing::info!("the database takes writes again");
    }
    keep_up(shared, &session).await
}

async fn await_primary(database: &Database) -> Session {
    loop {
        tokio::time::sleep(SEEK_PRIMARY_EVERY).await;
        if let Ok(session) = database.connect_to_primary().await {
            return session;
        }
    }
}

async fn keep_up(shared: &Weak<Shared>, session: &Session) -> Result<()> {
    session.listen().await?;
    let mut lag = Lag::default();
    while let Some(store) = shared.upgrade().map(Store) {
        let Some(freshness) = store.0.freshness.get() else { break };
        let (asked, version) = (freshness.now(), store.snapshot().version() as i64);
        // This uses its own session, since a long edit on this node may hold the journal.
        let status = session.status().await?;
        let as_of =
            status.replication.map_or(Some(asked), |replication| lag.current_as_of(asked, replication));
        // A standby that lags must not bring back what the primary has since revoked.
        let lags = as_of != Some(asked) && status.version < version;
        if status.format > schema::FORMAT || (status.stamp != store.0.current.stamp() && !lags) {
            store.with_journal(|journal| journal.refresh()).await?;
        }
        freshness.confirm(as_of);
        drop(store);
        tokio::time::timeout(CHECK_EVERY, session.news()).await.ok();
    }
    Ok(())
}

/// A moment, and how much of its primary's log a standby had then received but not yet replayed.
#[derive(Default)]
struct Lag(Option<(u64, i64)>);

impl Lag {
    /// The latest moment at which the standby is now known to have had everything.
    fn current_as_of(&mut self, now: u64, standby: Replication) -> Option<u64> {
        if standby.is_streaming && (self.0.is_none() || standby.replayed >= standby.received) {
            self.0 = Some((now, standby.received));
        }
        self.0.take_if(|(_, received)| standby.replayed >= *received).map(|(moment, _)| moment)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_standby_vouches_only_for_what_it_has_streamed_and_replayed() {
        let mut lag = Lag::default();
        let steps = [(true, 10, 10), (true, 20, 10), (true, 30, 15), (true, 40, 25), (false, 40, 40)];
        let moments = (1..).zip(steps).map(|(now, (is_streaming, received, replayed))| {
            lag.current_as_of(now, Replication { is_streaming, received, replayed })
        });
        assert_eq!(Vec::from_iter(moments), [Some(1), None, None, Some(2), None]);
    }
}
