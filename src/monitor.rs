//! What an operator can watch: metrics, and a record of each request.

mod decisions;
mod histogram;
mod metrics;
mod traffic;

use std::io;
use std::path::PathBuf;
use std::time::Duration;

use http::StatusCode;

pub use self::decisions::{Decisions, Line};
pub use self::metrics::{CONTENT_TYPE, MetricSources};
use self::traffic::Traffic;
use crate::proxy::Report;

pub struct Monitor {
    traffic: Traffic,
    pub decisions: Decisions,
}

impl Monitor {
    /// `log` is the decision log's file, or `-` for standard output.
    pub fn start(log: Option<PathBuf>) -> io::Result<Self> {
        Ok(Self { traffic: Traffic::default(), decisions: Decisions::start(log)? })
    }

    /// Takes no lock and never waits. `duration` is the time until the reply began.
    pub fn record(&self, report: Report, status: StatusCode, duration: Duration) {
        if !report.is_rest {
            self.traffic.count(&report, status, duration);
        }
        self.decisions.push(report, status, duration);
    }
}
