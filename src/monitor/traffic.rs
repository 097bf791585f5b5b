//! Counters of the data port's requests.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use http::StatusCode;

use super::histogram::Histogram;
use crate::enforce::Outcome;
use crate::ows::Service;
use crate::proxy::Report;

/// The last is for a request that was refused before its service was known.
pub(super) const SERVICES: [Option<Service>; 7] = [
    Some(Service::Wms),
    Some(Service::Wfs),
    Some(Service::Wcs),
    Some(Service::Wps),
    Some(Service::Tiles),
    Some(Service::Features),
    None,
];

/// `None` is a request that ended before any decision.
pub(super) const OUTCOMES: [Option<Outcome>; 4] =
    [Some(Outcome::Allow), Some(Outcome::Limit), Some(Outcome::Deny), None];

pub(super) const CLASSES: [&str; 4] = ["2xx", "3xx", "4xx", "5xx"];

#[derive(Default)]
pub(super) struct Traffic {
    pub(super) services: [ServiceTraffic; SERVICES.len()],
    pub(super) classes: [AtomicU64; CLASSES.len()],
    pub(super) unauthorized: AtomicU64,
}

#[derive(Default)]
pub(super) struct ServiceTraffic {
    pub(super) outcomes: [AtomicU64; OUTCOMES.len()],
    pub(super) latency: Histogram,
}

impl Traffic {
    pub(super) fn count(&self, report: &Report, status: StatusCode, duration: Duration) {
        let mut outcome = None;
        if let Some((_, service)) = SERVICES.iter().zip(&self.services).find(|(it, _)| **it == report.service)
        {
            service.latency.observe(duration);
            let decided = (!report.undecided).then(|| report.verdict.outcome());
            outcome = OUTCOMES.iter().zip(&service.outcomes).find(|(it, _)| **it == decided);
        }
        let class = self.classes.get(usize::from(status.as_u16() / 100).saturating_sub(2));
        let unauthorized = (status == StatusCode::UNAUTHORIZED).then_some(&self.unauthorized);
        for counter in [outcome.map(|(_, counter)| counter), class, unauthorized].into_iter().flatten() {
            counter.fetch_add(1, Relaxed);
        }
    }

    pub(super) fn services(&self) -> impl Iterator<Item = (&'static str, &ServiceTraffic)> {
        SERVICES.iter().map(|service| service.map_or("none", Service::name)).zip(&self.services)
    }
}
