//! Hands every request's report to the log and the metrics exactly once, however the request ends.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use http::StatusCode;

use super::report::Report;
use super::writes::WriteProgress;

/// nginx's status for a request whose client left before the reply. It is only ever logged.
const CLIENT_CLOSED_REQUEST: u16 = 499;
const CLIENT_LEFT: &str = "The client left before the reply began";

/// Where reports go. The duration is the time until the reply began, or until the request was given up.
pub type Sink = Box<dyn Fn(Report, StatusCode, Duration) + Send + Sync>;

pub struct Recorder {
    sink: Sink,
    is_stopping: AtomicBool,
}

/// Records its report when it is dropped.
pub struct Recording<'a> {
    recorder: &'a Recorder,
    write: &'a WriteProgress,
    started: Instant,
    pub report: Report,
    /// `None` until there is a reply.
    pub status: Option<StatusCode>,
}

impl Recorder {
    pub fn new(sink: Sink) -> Self {
        Self { sink, is_stopping: false.into() }
    }

    pub fn begin<'a>(&'a self, report: Report, write: &'a WriteProgress) -> Recording<'a> {
        Recording { recorder: self, write, started: Instant::now(), report, status: None }
    }

    /// From now on, a request that ends without a reply was ended by the server.
    pub fn stop(&self) {
        self.is_stopping.store(true, Relaxed);
    }

    fn interruption(&self) -> (StatusCode, &'static str) {
        if std::thread::panicking() {
            (StatusCode::INTERNAL_SERVER_ERROR, "The server failed before the reply began")
        } else if self.is_stopping.load(Relaxed) {
            (StatusCode::SERVICE_UNAVAILABLE, "The server stopped before the reply began")
        } else {
            (CLIENT_CLOSED_REQUEST.try_into().unwrap_or(StatusCode::BAD_REQUEST), CLIENT_LEFT)
        }
    }
}

impl Drop for Recording<'_> {
    fn drop(&mut self) {
        let mut report = self.report.take();
        report.write = self.write.outcome();
        let status = self.status.unwrap_or_else(|| {
            let (status, reason) = self.recorder.interruption();
            report.fail(reason.into(), true);
            status
        });
        if self.write.is_abandoned() {
            report.reason.get_or_insert_with(|| CLIENT_LEFT.into());
        }
        (self.recorder.sink)(report, status, self.started.elapsed());
    }
}
