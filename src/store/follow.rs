//! Keeps a node level with a shared database, and knows since when it has failed to.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::postgres::Database;
use super::sql::Result;
use super::{Shared, Store, StoreError, schema};

/// How often the version is checked without a notice, since one can be lost.
const CHECK_EVERY: Duration = Duration::from_millis(500);
const RETRY_AFTER: Duration = Duration::from_millis(250);

pub struct Contact {
    epoch: Instant,
    /// When the policy in memory was last known to be the newest, in milliseconds since `epoch`.
    confirmed: AtomicU64,
    /// In milliseconds.
    max_staleness: AtomicU64,
    trouble: Mutex<Option<StoreError>>,
}

impl Contact {
    fn now(&self) -> u64 {
        self.epoch.elapsed().as_millis() as u64
    }

    fn staleness(&self) -> u64 {
        self.now().saturating_sub(self.confirmed.load(Ordering::Relaxed))
    }

    fn confirm(&self, as_of: u64) {
        self.confirmed.store(as_of, Ordering::Relaxed);
        if self.trouble.lock().take().is_some() {
            tracing::info!("the store is back");
        }
    }

    fn lose(&self, error: StoreError) {
        if self.trouble.lock().replace(error.clone()).as_ref() != Some(&error) {
            tracing::error!("{error}; the last policy stays in force, and changes are refused");
        }
    }
}

impl Store {
    /// From now on [`Store::check_fresh`] fails when the database has been away for longer.
    pub fn bound_staleness(&self, bound: Duration) {
        if let Some(contact) = self.0.contact.get() {
            contact.max_staleness.store(bound.as_millis().try_into().unwrap_or(u64::MAX), Ordering::Relaxed);
        }
    }

    /// Whether the policy in memory may still decide.
    pub fn check_fresh(&self) -> Result<()> {
        let Some(contact) = self.0.contact.get() else { return Ok(()) };
        match contact.max_staleness.load(Ordering::Relaxed) {
            bound if bound < u64::MAX && contact.staleness() > bound => Err(StoreError::Stale(bound / 1000)),
            _ => Ok(()),
        }
    }

    /// Fails while a shared database is away.
    pub fn check_contact(&self) -> Result<()> {
        self.0.contact.get().and_then(|contact| contact.trouble.lock().clone()).map_or(Ok(()), Err)
    }

    /// How long ago the policy in memory was last known to be the newest.
    pub fn staleness(&self) -> Duration {
        Duration::from_millis(self.0.contact.get().map_or(0, Contact::staleness))
    }

    pub(super) fn follow(&self, database: Database) {
        let (confirmed, trouble) = Default::default();
        let contact = Contact { epoch: Instant::now(), confirmed, max_staleness: u64::MAX.into(), trouble };
        self.0.contact.get_or_init(|| contact);
        let shared = Arc::downgrade(&self.0);
        tokio::spawn(async move {
            while let Err(error) = listen(&shared, &database).await {
                let Some(shared) = shared.upgrade() else { return };
                shared.contact.get().into_iter().for_each(|contact| contact.lose(error.clone()));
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
        let Some(contact) = store.0.contact.get() else { break };
        let asked = contact.now();
        // Not through the ledger, which a long edit of this node's own may hold.
        if session.newest().await? != (schema::FORMAT, store.0.current.stamp()) {
            store.with_ledger(|ledger| ledger.refresh()).await?;
        }
        contact.confirm(asked);
        drop(store);
        tokio::time::timeout(CHECK_EVERY, session.news()).await.ok();
    }
    Ok(())
}
