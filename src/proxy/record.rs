//! Hands every request's report to the log, the audit trail and the metrics exactly once, however the request ends.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant, SystemTime};

use futures_util::future::BoxFuture;
use http::{Response, StatusCode};

use super::actions::assign_ids;
use super::metered::metered;
use super::report::Report;
use super::write_outcome::WriteOutcome;
use super::writes::WriteProgress;
use crate::ows::Exception;
use crate::reply::Body;
use crate::store::StoreError;

/// nginx's status for a request whose client left before the reply. It is only ever logged.
const CLIENT_CLOSED_REQUEST: u16 = 499;
const CLIENT_LEFT: &str = "The client left before the reply began";

/// Where reports go.
pub trait Sink: Send + Sync {
    /// The duration is the time until the reply began, or until the request was given up.
    fn record(&self, report: Report, status: StatusCode, duration: Duration);

    /// Makes a write's report durable before the write is sent.
    fn write_ahead<'a>(&'a self, report: &'a Report) -> BoxFuture<'a, Result<(), StoreError>>;
}

pub struct Recorder {
    sink: Arc<dyn Sink>,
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
    is_handed_on: bool,
}

impl Recorder {
    pub fn new(sink: Arc<dyn Sink>) -> Self {
        Self { sink, is_stopping: false.into() }
    }

    pub fn begin<'a>(&'a self, report: Report, write: &'a WriteProgress) -> Recording<'a> {
        Recording {
            recorder: self,
            write,
            started: Instant::now(),
            report,
            status: None,
            is_handed_on: false,
        }
    }

    /// Comes before every write, so that none is missing from the audit trail. An error means that it must not be sent.
    pub async fn write_ahead(&self, report: &mut Report) -> Result<(), Exception> {
        (report.time, report.is_written_ahead, report.write) =
            (SystemTime::now(), true, Some(WriteOutcome::Unknown));
        self.sink.write_ahead(report).await.map_err(|_| {
            let message = "The audit trail cannot be written, so the request was not sent; try again later";
            Exception::other(message).with_status(StatusCode::SERVICE_UNAVAILABLE)
        })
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

impl Recording<'_> {
    /// A download is recorded when its body ends, and any other reply now.
    pub fn reply(mut self, response: Response<Body>) -> Response<Body> {
        self.status = Some(response.status());
        let download =
            self.report.details.as_ref().filter(|it| it.is_download && self.report.reason.is_none());
        let Some(is_count) = download.map(|details| details.is_count) else { return response };
        let ((mut report, status, duration), sink) = (self.close(), self.recorder.sink.clone());
        metered(response, is_count, move |sent| {
            report.sent = Some(sent.into());
            sink.record(report, status, duration);
        })
    }

    fn close(&mut self) -> (Report, StatusCode, Duration) {
        self.is_handed_on = true;
        let mut report = self.report.take();
        report.write = self.write.outcome();
        if !report.is_written_ahead {
            report.time = SystemTime::now();
        } else if let Some(details) = &mut report.details {
            assign_ids(&mut details.actions, self.write.take_inserted());
        }
        let status = self.status.unwrap_or_else(|| {
            let (status, reason) = self.recorder.interruption();
            report.fail(reason.into(), true);
            status
        });
        if self.write.is_abandoned() {
            report.reason.get_or_insert_with(|| CLIENT_LEFT.into());
        }
        (report, status, self.started.elapsed())
    }
}

impl Drop for Recording<'_> {
    fn drop(&mut self) {
        if !self.is_handed_on {
            let (report, status, duration) = self.close();
            self.recorder.sink.record(report, status, duration);
        }
    }
}
