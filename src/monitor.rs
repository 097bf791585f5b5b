//! What an operator can watch: metrics, a record of each request, and the audit trail.

pub mod audit;
mod decisions;
mod histogram;
mod line;
mod metrics;
mod traffic;

use std::io;
use std::path::PathBuf;
use std::time::Duration;

use futures_util::future::BoxFuture;
use http::StatusCode;

use self::audit::AuditTrail;
pub use self::decisions::Decisions;
use self::line::Entry;
pub use self::line::Line;
pub use self::metrics::{CONTENT_TYPE, MetricSources};
use self::traffic::Traffic;
use crate::proxy::{Report, Sink};
use crate::store::StoreError;

pub struct Monitor {
    traffic: Traffic,
    pub decisions: Decisions,
    pub audit: AuditTrail,
}

impl Monitor {
    /// `log` is the decision log's file, or `-` for standard output.
    pub fn start(log: Option<PathBuf>) -> io::Result<Self> {
        Ok(Self {
            traffic: Traffic::default(),
            decisions: Decisions::start(log)?,
            audit: AuditTrail::default(),
        })
    }
}

impl Sink for Monitor {
    /// Never waits for a file or the store. A map or a tile that is let through takes no lock either.
    fn record(&self, report: Report, status: StatusCode, duration: Duration) {
        if !report.is_rest {
            self.traffic.count(&report, status, duration);
        }
        let entry = Entry::new(report, status, duration);
        self.audit.push(&entry);
        self.decisions.push(entry);
    }

    fn write_ahead<'a>(&'a self, report: &'a Report) -> BoxFuture<'a, Result<(), StoreError>> {
        Box::pin(self.audit.write_ahead(report))
    }
}
