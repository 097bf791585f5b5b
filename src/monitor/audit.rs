//! Brings downloads, writes and denials into the store's audit trail. Only a write waits for it.

pub mod csv;
mod quota;
mod search;
mod writer;

use std::io;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use jiff::Timestamp;
use parking_lot::Mutex;

use self::quota::DenialQuota;
pub use self::search::{AuditPage, PAGE, Search, SearchError};
use self::writer::Queue;
use super::line::{Entry, Line};
use crate::proxy::{AuditKind, Report};
use crate::store::{AuditPosition, AuditRecord, Location, StoreError};

/// What the queue holds while the store is away. Denials get half, so that they cannot crowd out downloads.
const QUEUE_BYTES: usize = 64 << 20;
const LONGEST_WAIT: Duration = Duration::from_secs(90);

/// It keeps nothing until it is started.
#[derive(Default)]
pub struct AuditTrail {
    queue: OnceLock<Arc<Queue>>,
    denials: Mutex<DenialQuota>,
}

impl AuditTrail {
    pub fn start(&self, store: Location, retention: Duration) -> io::Result<()> {
        self.queue.set(Queue::start(store, retention)?).ok();
        Ok(())
    }

    /// Returns once a write that is about to be sent is durable, with the outcome `unknown`.
    pub(super) async fn write_ahead(&self, report: &Report) -> Result<(), StoreError> {
        let Some((queue, kind)) = self.queue.get().zip(report.kind()) else { return Ok(()) };
        stored(queue, Some(record(report, kind, &Line::of(report)))).await
    }

    /// Returns once this node's entries so far are in the store, or cannot be stored.
    pub async fn catch_up(&self) {
        if let Some(queue) = self.queue.get() {
            stored(queue, None).await.ok();
        }
    }

    /// The same, for the end of the process. This blocks.
    pub fn flush(&self, max_wait: Duration) {
        let Some(queue) = self.queue.get() else { return };
        let (sender, outcome) = std::sync::mpsc::channel();
        queue.hurry(None, Box::new(move |stored| _ = sender.send(stored)));
        if outcome.recv_timeout(max_wait) != Ok(Ok(())) {
            tracing::error!("the last entries of the audit trail could not be stored");
        }
    }

    pub(super) fn push(&self, entry: &Entry) {
        let report = &entry.report;
        let Some((queue, kind)) = self.queue.get().zip(report.kind()) else { return };
        let room = match kind {
            // No write is sent while the store is away, so these are few.
            _ if report.write.is_some() => usize::MAX,
            AuditKind::Denial if !self.denials.lock().admits(report.user.as_ref(), report.address) => {
                queue.dropped.fetch_add(1, Relaxed);
                return;
            }
            AuditKind::Download => QUEUE_BYTES,
            AuditKind::Denial | AuditKind::Write => QUEUE_BYTES / 2,
        };
        queue.push(record(report, kind, &entry.line()), room);
    }

    pub(super) fn dropped(&self) -> u64 {
        self.queue.get().map_or(0, |queue| queue.dropped.load(Relaxed))
    }
}

async fn stored(queue: &Queue, record: Option<AuditRecord>) -> Result<(), StoreError> {
    let (sender, outcome) = tokio::sync::oneshot::channel();
    queue.hurry(record, Box::new(move |stored| _ = sender.send(stored)));
    let outcome = tokio::time::timeout(LONGEST_WAIT, outcome).await.ok().and_then(Result::ok);
    outcome.unwrap_or_else(|| Err(StoreError::Unavailable("it gives no answer".into())))
}

fn record(report: &Report, kind: AuditKind, line: &Line) -> AuditRecord {
    let time = Timestamp::try_from(report.time).unwrap_or_default().as_millisecond();
    let account = report.cause.as_ref().and_then(|cause| cause.account.as_ref());
    AuditRecord {
        position: AuditPosition { time, id: report.id.clone() },
        kind: kind.name(),
        user: report.user.as_ref().or(account).map(ToString::to_string).unwrap_or_default(),
        layers: [&line.layers, line.denied_layers].concat(),
        entry: serde_json::to_string(line).unwrap_or_default(),
    }
}
