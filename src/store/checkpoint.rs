//! Writes the whole policy now and then, so that a start need not replay every change ever made.
//!
//! It goes page by page in the background, and edits get their turns in between.

use std::sync::Arc;

use tokio::sync::mpsc;

use super::sql::{Access, Connection, Result};
use super::tables::{Book, Folio, Head, Version};
use super::{Store, StoreError, blocking, codec};
use crate::policy::{Change, Policy};

/// A journal that is lighter than this is never worth a checkpoint.
const SLACK: i64 = 2000;

/// A version whose journal has grown heavy.
pub struct Due {
    head: Head,
    policy: Arc<Policy>,
}

impl Due {
    pub fn after(head: Head, policy: Arc<Policy>) -> Option<Self> {
        (head.weight > SLACK + size(&policy) * 3 / 2).then_some(Self { head, policy })
    }
}

/// What replaying a version costs, where reading one record costs 1.
pub fn weight(policy: &Policy, changes: &[Change]) -> i64 {
    let each = changes.iter().map(|change| match change {
        Change::Put { .. } | Change::Delete(_) => 1,
        Change::ShiftRules { .. } => 1 + policy.rules().len() / 200,
        Change::ShiftAdminRules { .. } => 1 + policy.admin_rules().len() / 200,
    });
    1 + each.sum::<usize>() as i64
}

fn size(policy: &Policy) -> i64 {
    let directory = policy.directory();
    let named = directory.users.len() + directory.groups.len() + directory.roles.len();
    (policy.rules().len() + policy.admin_rules().len() + named) as i64
}

impl Store {
    /// Waits for a checkpoint that is being written.
    pub async fn settle(&self) {
        drop(self.0.checkpointing.lock().await);
    }

    pub(super) fn start_checkpoint(&self, due: Due) {
        let Ok(running) = self.0.checkpointing.clone().try_lock_owned() else { return };
        let store = self.clone();
        tokio::spawn(async move {
            let entry = rand::random();
            if let Err(error) = store.write_checkpoint(entry, due).await {
                tracing::warn!("cannot write a checkpoint, which only makes the next start slower: {error}");
                store.in_transaction(move |connection| discard(connection, entry)).await.ok();
                // Not again at every edit, while a disk stays full.
                drop(store);
                tokio::time::sleep(std::time::Duration::from_secs(5)).await;
            }
            drop(running);
        });
    }

    async fn write_checkpoint(&self, entry: i64, Due { head, policy }: Due) -> Result<()> {
        let saved = head.weight - size(&policy);
        let (sender, mut bodies) = mpsc::channel(1);
        let encoder = tokio::spawn(blocking(move || {
            let changes = policy.records().map(|after| Change::Put { before: None, after });
            codec::encode(head.version, changes, |body| {
                sender.blocking_send(body).map_err(StoreError::unavailable)
            })
        }));
        let mut pages = 0;
        while let Some(body) = bodies.recv().await {
            let folio = Folio { entry, page: pages };
            self.in_transaction(move |connection| Book::Checkpoints.insert(connection, folio, &body)).await?;
            pages += 1;
        }
        encoder.await.map_err(StoreError::unavailable)??;

        self.in_transaction(move |connection| {
            let now = Head::read(connection)?;
            // Another node's checkpoint may have come first, or the database may have been restored.
            let holds = head.version > now.checkpoint_version
                && Book::Checkpoints.count_pages(connection, entry)? == pages
                && Version::newest(connection, head.version)? == (head.version, head.stamp);
            if !holds {
                return discard(connection, entry);
            }
            let weight = now.weight.saturating_sub(saved).max(0);
            Head { checkpoint: entry, checkpoint_version: head.version, weight, ..now }.write(connection)?;
            Book::Checkpoints.keep_only(connection, entry)?;
            Book::Journal.delete(connection, 0, head.version)
        })
        .await
    }

    async fn in_transaction(
        &self,
        work: impl FnOnce(&mut dyn Connection) -> Result<()> + Send + 'static,
    ) -> Result<()> {
        self.with_ledger(|ledger| ledger.connection.transaction(Access::Write, |connection| work(connection)))
            .await
    }
}

fn discard(connection: &mut dyn Connection, entry: i64) -> Result<()> {
    // A commit that went unconfirmed may have put it in use after all.
    if Head::read(connection)?.checkpoint == entry {
        return Ok(());
    }
    Book::Checkpoints.delete(connection, entry, entry)
}
