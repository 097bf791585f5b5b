//! Has GeoServer describe coordinate systems, and measure the transformations that a request needs.

pub mod answers;
mod control_points;
mod description;
mod round_trip;

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use http::StatusCode;
use tokio::sync::{Semaphore, SemaphorePermit};

use self::answers::Unusable;
use self::control_points::Failure;
use super::upstream::{Upstream, UpstreamError};
use crate::area::{Calibration, Cell, Crs, Missing, Subgrid};
use crate::ows::Exception;

/// How many measurements one request may wait for. Those that were made are kept for the next.
const MAX_TURNS: usize = 256;
/// How many unknown codes one request may have looked up.
const MAX_CODES: usize = 8;
/// Their control points stay within GeoServer's 200 KB for a form.
const CELLS_AT_ONCE: usize = 32;
/// The longest wait for a turn.
const PATIENCE: Duration = Duration::from_secs(30);

/// Clients choose the CRS, so this keeps them from flooding GeoServer. A request queues anew for each measurement.
static TURNS: Semaphore = Semaphore::const_new(2);

/// One request's share of the measuring.
pub struct Calibrator<'a> {
    upstream: &'a Upstream,
    pub calibration: Calibration,
    count: usize,
    codes: BTreeSet<u32>,
}

impl<'a> Calibrator<'a> {
    /// What was measured before `since` counts as unknown.
    pub fn new(upstream: &'a Upstream, since: Instant) -> Self {
        Self { upstream, calibration: Calibration { since }, count: 0, codes: BTreeSet::new() }
    }

    /// Whether anything was learnt. A failure is not kept, so the next request asks again.
    pub async fn measure(&mut self, missing: Missing) -> Result<bool, Exception> {
        let mut has_learnt = missing.has_control_points();
        for code in missing.codes {
            if self.codes.len() < MAX_CODES && self.codes.insert(code) {
                let _turn = self.turn(|| format!("definition of EPSG:{code}")).await?;
                has_learnt |= learn(self.upstream, code).await?;
            }
        }
        for subgrid @ Subgrid { from, to, .. } in missing.subgrids {
            let _turn = self.turn(|| format!("transformation from {from} to {to}")).await?;
            if !self.calibration.has(subgrid) {
                let asked = Instant::now();
                let found = control_points::of_subgrid(self.upstream, subgrid).await;
                Calibration::record(
                    subgrid,
                    found.map_err(|cause| refusal(from, to, cause))?.as_deref(),
                    asked,
                );
            }
        }
        let cells = Vec::from_iter(missing.cells);
        let alike = cells.chunk_by(|a, b| (a.from, a.to, a.is_inverse) == (b.from, b.to, b.is_inverse));
        let batches: Vec<_> = alike.flat_map(|cells| cells.chunks(CELLS_AT_ONCE)).collect();
        self.measure_cells(batches).await.map(|()| has_learnt)
    }

    async fn measure_cells(&mut self, mut batches: Vec<&[Cell]>) -> Result<(), Exception> {
        while let Some(cells @ &[cell @ Cell { from, to, .. }, ..]) = batches.pop() {
            if cells.iter().all(|cell| self.calibration.has_cell(*cell)) {
                continue;
            }
            let _turn = self.turn(|| format!("transformation from {from} to {to}")).await?;
            let asked = Instant::now();
            match round_trip::transform(self.upstream, cells).await {
                Ok(found) => {
                    for (cell, found) in cells.iter().zip(found.chunks(Cell::CONTROL_POINTS)) {
                        Calibration::record_cell(*cell, Some(found), asked);
                    }
                }
                // One point that is out of reach fails them all.
                Err(Failure::Answer(Unusable::OutOfReach(_))) => match cells {
                    [_] => Calibration::record_cell(cell, None, asked),
                    _ => batches.extend(cells.chunks(cells.len().div_ceil(8))),
                },
                Err(cause) => return Err(refusal(from, to, cause)),
            }
        }
        Ok(())
    }

    async fn turn(
        &mut self,
        subject: impl FnOnce() -> String,
    ) -> Result<SemaphorePermit<'static>, Exception> {
        self.count += 1;
        let turn = match self.count <= MAX_TURNS {
            true => tokio::time::timeout(PATIENCE, TURNS.acquire()).await.ok().and_then(Result::ok),
            false => None,
        };
        turn.ok_or_else(|| {
            Exception::other(format!("GeoServer's {} is still being measured. Try again", subject()))
                .with_status(StatusCode::SERVICE_UNAVAILABLE)
        })
    }
}

/// Reads a document of GeoServer's off the request threads, and once more if it names systems that we lacked.
pub async fn read_with_systems<T: Send + 'static>(
    upstream: &Upstream,
    read: impl Fn() -> T + Send + 'static,
) -> Result<T, UpstreamError> {
    let calibration = Calibration { since: Instant::now() };
    let run = async |read| {
        let work = tokio::task::spawn_blocking(move || (calibration.watch_blocking(&read), read));
        work.await.map_err(|error| UpstreamError::Unexpected(error.to_string()))
    };
    let ((first, missing), read) = run(read).await?;
    let mut has_learnt = false;
    for code in missing.codes {
        has_learnt |= match learn(upstream, code).await {
            // One system that GeoServer fails at must not cost the whole document.
            Err(UpstreamError::Unexpected(_)) => false,
            learnt => learnt?,
        };
    }
    Ok(if has_learnt { run(read).await?.0.0 } else { first })
}

/// Whether GeoServer describes the code.
async fn learn(upstream: &Upstream, code: u32) -> Result<bool, UpstreamError> {
    let asked = Instant::now();
    match description::describe(upstream, code).await {
        Ok(crs) => Calibration::record_description(crs, asked),
        Err(Failure::Upstream(error)) => return Err(error),
        Err(Failure::Answer(cause)) => {
            tracing::info!("GeoServer does not describe EPSG:{code}: {:?}", cause.to_string());
            return Ok(false);
        }
    }
    Ok(true)
}

/// GeoServer's own words go only to the log.
fn refusal(from: Crs, to: Crs, failure: Failure) -> Exception {
    match failure {
        Failure::Upstream(error) => error.into(),
        Failure::Answer(cause) => {
            tracing::warn!(
                "GeoServer does not transform control points from {from} to {to}, so an area cannot be applied \
                 between them: {:?}. Its WMS must allow dynamic styling, and GetFeatureInfo as JSON",
                cause.to_string()
            );
            Exception::refused(format!(
                "The permitted area cannot be applied, because GeoServer does not tell how it transforms {from} \
                 to {to}. Ask in the layer's own CRS, or have an administrator read the log"
            ))
        }
    }
}
