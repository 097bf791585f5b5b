//! Writes the whole policy now and then, so that a start need not replay every change ever made.
//!
//! It goes page by page in the background, and edits get their turns in between.

use tokio::sync::mpsc;

use super::replay_cost::{PendingCheckpoint, size};
use super::sql::{Access, Connection, Result};
use super::tables::{Head, PageId, PageKind, Version};
use super::{Store, StoreError, blocking, codec};
use crate::policy::Change;

impl Store {
    /// Waits for a checkpoint that is being written.
    pub async fn settle(&self) {
        drop(self.0.checkpointing.lock().await);
    }

    pub(super) fn start_checkpoint(&self, due: PendingCheckpoint) {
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

    async fn write_checkpoint(
        &self,
        entry: i64,
        PendingCheckpoint { head, policy }: PendingCheckpoint,
    ) -> Result<()> {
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
            let page_id = PageId { entry, page: pages };
            self.in_transaction(move |connection| PageKind::Checkpoints.insert(connection, page_id, &body))
                .await?;
            pages += 1;
        }
        encoder.await.map_err(StoreError::unavailable)??;

        self.in_transaction(move |connection| {
            let now = Head::read(connection)?;
            // Another node's checkpoint may have come first, or the database may have been restored.
            let holds = head.version > now.checkpoint_version
                && PageKind::Checkpoints.count_pages(connection, entry)? == pages
                && Version::newest(connection, head.version)? == (head.version, head.stamp);
            if !holds {
                return discard(connection, entry);
            }
            let weight = now.weight.saturating_sub(saved).max(0);
            Head { checkpoint: entry, checkpoint_version: head.version, weight, ..now }.write(connection)?;
            PageKind::Checkpoints.keep_only(connection, entry)?;
            PageKind::Journal.delete(connection, 0, head.version)
        })
        .await
    }

    async fn in_transaction(
        &self,
        work: impl FnOnce(&mut dyn Connection) -> Result<()> + Send + 'static,
    ) -> Result<()> {
        self.with_journal(|journal| {
            journal.connection.transaction(Access::Write, |connection| work(connection))
        })
        .await
    }
}

fn discard(connection: &mut dyn Connection, entry: i64) -> Result<()> {
    // A commit that went unconfirmed may have put it in use after all.
    if Head::read(connection)?.checkpoint == entry {
        return Ok(());
    }
    PageKind::Checkpoints.delete(connection, entry, entry)
}
