//! Since when a node has been out of touch with a shared database.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use parking_lot::Mutex;

use super::StoreError;

pub struct Freshness {
    pub(super) epoch: Instant,
    /// When the policy in memory was last known to be the newest, in milliseconds since `epoch`.
    pub(super) confirmed: AtomicU64,
    /// In milliseconds.
    pub(super) max_staleness: AtomicU64,
    pub(super) error: Mutex<Option<StoreError>>,
}

impl Freshness {
    pub(super) fn now(&self) -> u64 {
        self.epoch.elapsed().as_millis() as u64
    }

    pub(super) fn staleness(&self) -> u64 {
        self.now().saturating_sub(self.confirmed.load(Ordering::Relaxed))
    }

    /// The database has answered. A standby may not know as of when its answer holds.
    pub(super) fn confirm(&self, as_of: Option<u64>) {
        self.confirmed.fetch_max(as_of.unwrap_or(0), Ordering::Relaxed);
        if self.error.lock().take().is_some() {
            tracing::info!("the store is back");
        }
    }

    pub(super) fn lose(&self, error: StoreError) {
        if self.error.lock().replace(error.clone()).as_ref() != Some(&error) {
            tracing::error!("{error}; the last policy stays in force, and changes are refused");
        }
    }
}
