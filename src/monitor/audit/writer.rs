//! The thread that writes the audit trail in batches, and deletes what has expired.
//!
//! It has a runtime of its own, since the requests that a shutdown cuts off are recorded as the server's one ends.

use std::io;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use jiff::Timestamp;
use parking_lot::{Condvar, Mutex};

use crate::store::{AuditRecord, AuditWriter, Location, StoreError};

/// How long an entry may wait for others to share its transaction.
const PERIOD: Duration = Duration::from_millis(250);
const RETRY_AFTER: Duration = Duration::from_secs(2);
const EXPIRE_EVERY: Duration = Duration::from_secs(3600);

type Notify = Box<dyn FnOnce(Result<(), StoreError>) + Send>;

#[derive(Default)]
pub struct Queue {
    pending: Mutex<Pending>,
    is_urgent: Condvar,
    pub dropped: AtomicU64,
}

#[derive(Default)]
struct Pending {
    /// These are tried until they are stored.
    records: Vec<AuditRecord>,
    /// Of those, and of the ones that are being written.
    bytes: usize,
    /// These are tried once, for somebody who waits.
    urgent: Vec<AuditRecord>,
    waiting: Vec<Notify>,
}

impl Queue {
    pub fn start(store: Location, retention: Duration) -> io::Result<Arc<Self>> {
        let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(1).enable_all().build()?;
        let queue = Arc::<Self>::default();
        let shared = queue.clone();
        std::thread::Builder::new().name("audit trail".into()).spawn(move || {
            let _context = runtime.enter();
            shared.write_all(&mut Connection { store, writer: None }, retention);
        })?;
        Ok(queue)
    }

    /// The record is dropped if `room` bytes are queued already.
    pub fn push(&self, record: AuditRecord, room: usize) {
        let mut pending = self.pending.lock();
        if pending.bytes >= room {
            self.dropped.fetch_add(1, Relaxed);
            return;
        }
        pending.bytes += record.entry.len();
        pending.records.push(record);
    }

    /// Has all that is queued written now.
    pub fn hurry(&self, record: Option<AuditRecord>, notify: Notify) {
        let mut pending = self.pending.lock();
        pending.urgent.extend(record);
        pending.waiting.push(notify);
        self.is_urgent.notify_one();
    }

    fn write_all(&self, connection: &mut Connection, retention: Duration) {
        let (mut failure, mut next_expiry) = (None, Instant::now());
        loop {
            if next_expiry <= Instant::now() {
                let oldest = Timestamp::now().as_millisecond().saturating_sub(retention.as_millis() as i64);
                match connection.with(|writer| writer.expire(oldest)) {
                    Ok(true) => {}
                    Ok(false) | Err(StoreError::ReadOnly) => next_expiry = Instant::now() + EXPIRE_EVERY,
                    Err(error) => {
                        tracing::warn!("cannot delete the expired entries of the audit trail: {error}");
                        next_expiry = Instant::now() + EXPIRE_EVERY;
                    }
                }
            }
            let Some(outcome) =
                self.write_batch(connection, if failure.is_some() { RETRY_AFTER } else { PERIOD })
            else {
                continue;
            };
            match (&outcome, &failure) {
                (Err(error), None) => {
                    tracing::error!("cannot add to the audit trail, so writes are refused: {error}")
                }
                (Ok(()), Some(_)) => tracing::info!("the audit trail is written again"),
                _ => {}
            }
            failure = outcome.err();
        }
    }

    /// `None` if there was nothing to write.
    fn write_batch(&self, connection: &mut Connection, max_wait: Duration) -> Option<Result<(), StoreError>> {
        let mut pending = self.pending.lock();
        self.is_urgent.wait_while_for(&mut pending, |pending| pending.waiting.is_empty(), max_wait);
        // A write's outcome must come after the entry that was written ahead of it.
        let (mut batch, waiting) =
            (std::mem::take(&mut pending.urgent), std::mem::take(&mut pending.waiting));
        let (urgent, bytes) = (batch.len(), pending.bytes);
        batch.append(&mut pending.records);
        drop(pending);

        let outcome = (!batch.is_empty()).then(|| connection.with(|writer| writer.append(&batch)));
        let mut pending = self.pending.lock();
        match outcome {
            Some(Err(_)) => drop(pending.records.splice(..0, batch.drain(urgent..))),
            _ => pending.bytes -= bytes,
        }
        drop(pending);
        waiting.into_iter().for_each(|notify| notify(outcome.clone().unwrap_or(Ok(()))));
        outcome
    }
}

struct Connection {
    store: Location,
    writer: Option<AuditWriter>,
}

impl Connection {
    fn with<T>(
        &mut self,
        work: impl FnOnce(&mut AuditWriter) -> Result<T, StoreError>,
    ) -> Result<T, StoreError> {
        let writer = self.writer.take().map_or_else(|| AuditWriter::open(&self.store), Ok)?;
        work(self.writer.insert(writer))
    }
}
