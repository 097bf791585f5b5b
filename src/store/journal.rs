//! Reads and extends the journal, and keeps the policy in memory in step with it. Every call blocks.

use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;

use arc_swap::ArcSwap;
use jiff::Timestamp;
use tokio::sync::OwnedMutexGuard;

use super::codec::{self, Decoder};
use super::replay_cost::{self, PendingCheckpoint};
use super::sql::{Access, Connection, OpenMode, Result};
use super::tables::{Head, PageId, PageKind, Version};
use super::{StoreError, history, schema};
use crate::policy::{Change, Policy};

/// How many changes go to the building thread at a time.
const BATCH: usize = 4096;

/// The policy in memory, which is read without waiting for the journal.
#[derive(Default)]
pub struct CurrentPolicy {
    policy: ArcSwap<Policy>,
    stamp: AtomicI64,
}

impl CurrentPolicy {
    pub fn policy(&self) -> Arc<Policy> {
        self.policy.load_full()
    }

    pub fn stamp(&self) -> i64 {
        self.stamp.load(Ordering::Acquire)
    }

    fn replace(&self, policy: Arc<Policy>, stamp: i64) {
        self.policy.store(policy);
        self.stamp.store(stamp, Ordering::Release);
    }
}

pub struct Journal {
    pub connection: Box<dyn Connection>,
    /// As of the policy in `current`.
    head: Head,
    current: Arc<CurrentPolicy>,
}

impl Journal {
    pub fn open(
        mut connection: Box<dyn Connection>,
        mode: OpenMode,
        current: Arc<CurrentPolicy>,
    ) -> Result<Self> {
        schema::prepare(connection.as_mut(), mode, schema::MIGRATIONS)?;
        // No store has this version, so everything is read and checked.
        let mut journal = Self { connection, head: Head { version: -1, ..Head::default() }, current };
        journal.refresh()?;
        Ok(journal)
    }

    /// Takes in what other nodes have changed.
    pub fn refresh(&mut self) -> Result<()> {
        let Self { connection, head, current } = self;
        connection.transaction(Access::Read, |connection| catch_up(connection, head, current))
    }
}

/// An open write transaction. Dropping it rolls back.
pub struct WriteTransaction(OwnedMutexGuard<Journal>);

impl WriteTransaction {
    pub fn begin(journal: OwnedMutexGuard<Journal>) -> Result<Self> {
        let mut turn = Self(journal);
        let Journal { connection, head, current } = &mut *turn.0;
        connection.begin(Access::Write)?;
        catch_up(connection.as_mut(), head, current)?;
        // A restore or a failover can bring back an older format, which must not get newer records.
        schema::migrate(connection.as_mut(), schema::MIGRATIONS)?;
        Ok(turn)
    }

    pub fn pass(mut self) -> Result<()> {
        self.0.connection.commit()
    }

    pub fn commit(
        mut self,
        actor: &str,
        policy: Policy,
        changes: &[Change],
    ) -> Result<Option<PendingCheckpoint>> {
        if changes.is_empty() {
            return self.pass().map(|()| None);
        }
        let Journal { connection, head, current } = &mut *self.0;
        let connection = connection.as_mut();
        let weight = head.weight.saturating_add(replay_cost::weight(&policy, changes));
        let next = Head { version: head.version + 1, stamp: rand::random(), weight, ..*head };
        let mut page_id = PageId { entry: next.version, page: 0 };
        codec::encode(next.version, changes.iter().cloned(), |body| {
            PageKind::Journal.insert(connection, page_id, &body)?;
            page_id.page += 1;
            Ok(())
        })?;
        let version = Version {
            number: next.version,
            stamp: next.stamp,
            time: format!("{:.3}", Timestamp::now()),
            // PostgreSQL takes no NUL in a text.
            actor: actor.replace('\0', "\u{fffd}"),
            changes: history::write(connection, next.version, changes)?,
        };
        version.insert(connection)?;
        next.write(connection)?;
        connection.announce()?;
        connection.commit()?;

        let policy = Arc::new(policy);
        current.replace(policy.clone(), next.stamp);
        *head = next;
        Ok(PendingCheckpoint::after(next, policy))
    }
}

impl Drop for WriteTransaction {
    fn drop(&mut self) {
        self.0.connection.abandon();
    }
}

fn catch_up(connection: &mut dyn Connection, known: &mut Head, current: &CurrentPolicy) -> Result<()> {
    let head = Head::read(connection)?;
    if (head.version, head.stamp) != (known.version, known.stamp) {
        if Version::newest(connection, i64::MAX)? != (head.version, head.stamp) {
            return Err(StoreError::damaged("it is at odds with itself over its newest version"));
        }
        let continues = (head.checkpoint_version..=head.version).contains(&known.version)
            && Version::newest(connection, known.version)? == (known.version, known.stamp);
        let base = continues.then(|| current.policy());
        current.replace(Arc::new(replay(connection, &head, base)?), head.stamp);
    }
    *known = head;
    Ok(())
}

/// The policy at `head`, from `base` or else from the checkpoint. One thread reads while another builds.
fn replay(connection: &mut dyn Connection, head: &Head, base: Option<Arc<Policy>>) -> Result<Policy> {
    let since = base.as_ref().map(|base| base.version() as i64);
    let (sender, batches) = mpsc::sync_channel::<Vec<Change>>(4);
    let version = head.version as u64;
    let build = move || base.unwrap_or_default().with_changes(version, batches.into_iter().flatten());
    let builder = thread::Builder::new().spawn(build).map_err(StoreError::unavailable)?;

    let mut batch = Vec::new();
    let mut read = |kind: PageKind, first: i64, last: i64, mut decoder: Decoder, version: i64| {
        kind.read(connection, first, last, |page_id, body| {
            decoder.read(page_id.page, body, &mut batch)?;
            if batch.len() >= BATCH {
                sender.send(std::mem::take(&mut batch)).map_err(StoreError::unavailable)?;
            }
            Ok(())
        })?;
        decoder.expect_end_of(version)
    };
    if since.is_none() && head.checkpoint_version > 0 {
        let Head { checkpoint, checkpoint_version: version, .. } = *head;
        read(PageKind::Checkpoints, checkpoint, checkpoint, Decoder::awaiting(version), version)?;
    }
    let first = since.unwrap_or(head.checkpoint_version) + 1;
    read(PageKind::Journal, first, head.version, Decoder::awaiting(first), head.version)?;
    sender.send(batch).map_err(StoreError::unavailable)?;
    drop(sender);
    builder.join().map_err(|_| StoreError::damaged("its records do not make a policy"))
}
