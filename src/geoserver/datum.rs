//! Has GeoServer measure the datum shifts that a request's areas and geometries need.

mod control_points;

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use http::StatusCode;
use tokio::sync::Semaphore;

use self::control_points::Failure;
use super::upstream::Upstream;
use crate::area::{Calibration, Subgrid};
use crate::ows::Exception;

/// How many subgrids one request may wait for. Those that were measured are kept for the next.
const MAX_SUBGRIDS: usize = 256;
/// The longest wait for a turn.
const PATIENCE: Duration = Duration::from_secs(30);

/// Clients choose the CRS, so this keeps them from flooding GeoServer. A request queues anew for each subgrid.
static TURNS: Semaphore = Semaphore::const_new(2);

/// One request's share of the measuring.
pub struct Calibrator<'a> {
    upstream: &'a Upstream,
    pub calibration: Calibration,
    count: usize,
}

impl<'a> Calibrator<'a> {
    /// What was measured before `since` counts as unknown.
    pub fn new(upstream: &'a Upstream, since: Instant) -> Self {
        Self { upstream, calibration: Calibration { since }, count: 0 }
    }

    /// A failure is not kept, so the next request asks again.
    pub async fn measure(&mut self, subgrids: BTreeSet<Subgrid>) -> Result<(), Exception> {
        for subgrid in subgrids {
            self.count += 1;
            let turn = match self.count <= MAX_SUBGRIDS {
                true => tokio::time::timeout(PATIENCE, TURNS.acquire()).await.ok(),
                false => None,
            };
            let _turn = turn.ok_or_else(|| unfinished(subgrid))?;
            if !self.calibration.has(subgrid) {
                let asked = Instant::now();
                let transformed = control_points::transform(self.upstream, subgrid).await;
                Calibration::record(subgrid, &transformed.map_err(|cause| refusal(subgrid, cause))?, asked)?;
            }
        }
        Ok(())
    }
}

fn unfinished(Subgrid { from, to, .. }: Subgrid) -> Exception {
    Exception::other(format!(
        "GeoServer's transformation from {from} to {to} is still being measured. Try again"
    ))
    .with_status(StatusCode::SERVICE_UNAVAILABLE)
}

/// GeoServer's own words go only to the log.
fn refusal(Subgrid { from, to, .. }: Subgrid, failure: Failure) -> Exception {
    match failure {
        Failure::Upstream(error) => error.into(),
        Failure::Area(error) => error.into(),
        Failure::Answer(cause) => {
            tracing::warn!(
                "GeoServer does not transform control points from {from} to {to}, so an area cannot be applied \
                 between them: {cause:?}. Its WMS must allow dynamic styling, and GetFeatureInfo as JSON"
            );
            Exception::refused(format!(
                "The permitted area cannot be applied, because GeoServer does not tell how it transforms {from} \
                 to {to}. Ask in the layer's own CRS, or have an administrator read the log"
            ))
        }
    }
}
