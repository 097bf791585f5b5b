//! The record of each request: kept for a while in memory, and appended to the decision log.

use std::collections::VecDeque;
use std::fs::OpenOptions;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::Duration;

use parking_lot::Mutex;

use super::line::Entry;

const QUEUE: usize = 16_384;
const RECENT: usize = 1_000;
/// The writer looks for work this often. Waking it would cost each request a system call.
const PERIOD: Duration = Duration::from_millis(50);
/// About how much of a transaction's actions an entry keeps. The audit trail has them all.
const ACTIONS_BYTES: usize = 16 << 10;

pub struct Decisions {
    queue: SyncSender<Entry>,
    writer: Arc<Writer>,
}

struct Writer {
    log: Option<PathBuf>,
    /// Held while a batch is written. The flag says that the last one failed.
    queue: Mutex<(Receiver<Entry>, bool)>,
    recent: Mutex<VecDeque<Entry>>,
    dropped: AtomicU64,
}

impl Decisions {
    pub(super) fn start(log: Option<PathBuf>) -> io::Result<Self> {
        log.iter().try_for_each(|path| append(path, b""))?;
        let (queue, receiver) = sync_channel(QUEUE);
        let writer = Arc::new(Writer {
            log,
            queue: Mutex::new((receiver, false)),
            recent: Mutex::default(),
            dropped: 0.into(),
        });
        let alive = Arc::downgrade(&writer);
        thread::Builder::new().name("decision log".into()).spawn(move || {
            while let Some(writer) = alive.upgrade() {
                writer.drain();
                thread::sleep(PERIOD);
            }
        })?;
        Ok(Self { queue, writer })
    }

    pub(super) fn push(&self, mut entry: Entry) {
        entry.report.abridge_actions(ACTIONS_BYTES);
        if self.queue.try_send(entry).is_err() {
            self.writer.dropped.fetch_add(1, Relaxed);
        }
    }

    pub(super) fn dropped(&self) -> u64 {
        self.writer.dropped.load(Relaxed)
    }

    /// Writes what is queued. This blocks, though only for so long behind a log that is stuck.
    pub fn flush(&self, max_wait: Duration) {
        let (writer, (done, is_done)) = (self.writer.clone(), sync_channel::<()>(0));
        let flush = move || {
            let _done = done;
            writer.drain();
        };
        if thread::Builder::new().spawn(flush).is_ok() {
            is_done.recv_timeout(max_wait).ok();
        }
    }

    /// Shows the latest entries to `read`, newest first.
    pub fn recent<T>(&self, read: impl FnOnce(&mut dyn Iterator<Item = &Entry>) -> T) -> T {
        read(&mut self.writer.recent.lock().iter().rev())
    }
}

impl Writer {
    fn drain(&self) {
        let mut held = self.queue.lock();
        let (queue, failing) = &mut *held;
        let (mut lines, mut count) = (Vec::new(), 0);
        let mut recent = self.recent.lock();
        for mut entry in queue.try_iter().take(QUEUE) {
            // Taken in any case, or the recent entries would keep old policies in memory.
            let signed_in = entry.report.signed_in.take();
            if self.log.is_some() {
                let mut line = entry.line();
                line.claims = signed_in.and_then(|it| it.policy.external_claims(&it.caller));
                if serde_json::to_writer(&mut lines, &line).is_ok() {
                    lines.push(b'\n');
                    count += 1;
                }
            }
            if recent.len() == RECENT {
                recent.pop_front();
            }
            recent.push_back(entry);
        }
        drop(recent);
        let Some(path) = self.log.as_ref().filter(|_| count > 0) else { return };
        let result = append(path, &lines);
        if let Err(error) = &result {
            self.dropped.fetch_add(count, Relaxed);
            if !*failing {
                tracing::warn!("the decision log is losing entries: {error}");
            }
        }
        *failing = result.is_err();
    }
}

/// Opens the file each time, so that it can be rotated without a signal.
fn append(path: &Path, lines: &[u8]) -> io::Result<()> {
    if path == "-" {
        return io::stdout().write_all(lines);
    }
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o640);
    let written = options.create(true).append(true).open(path).and_then(|mut file| file.write_all(lines));
    written.map_err(|error| io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display())))
}
