//! The subgrids that GeoServer has measured, and those that a request still lacks.
//!
//! Transforming does no I/O. One that lacks a subgrid fails, and the request's [`Calibration`] notes which, so
//! that it can be measured and the request planned again.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};
use std::time::Instant;

use geo::Coord;
use moka::policy::EvictionPolicy;
use moka::sync::Cache;

use super::epsg::Crs;
use super::error::AreaError;
use super::shift_grid::{Shifts, Subgrid};

/// Each takes 4.6 KB.
const KEPT_SUBGRIDS: u64 = 4096;

static MEASURED: LazyLock<Cache<Subgrid, (Instant, Arc<Shifts>)>> = LazyLock::new(|| {
    Cache::builder().max_capacity(KEPT_SUBGRIDS).eviction_policy(EvictionPolicy::lru()).build()
});

tokio::task_local! {
    static PLANNING: (Calibration, RefCell<BTreeSet<Subgrid>>);
}

/// What GeoServer has measured since a moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Calibration {
    pub since: Instant,
}

impl Calibration {
    /// Does the work, and gives the subgrids that it lacked. If there are any, its result is of no use.
    pub async fn watch<T>(self, work: impl Future<Output = T>) -> (T, BTreeSet<Subgrid>) {
        let watched = async { (work.await, PLANNING.with(|(_, missing)| missing.take())) };
        PLANNING.scope((self, RefCell::default()), watched).await
    }

    pub fn has(self, subgrid: Subgrid) -> bool {
        Basis::Current(self).shifts(subgrid).is_some()
    }

    /// `transformed` is what GeoServer made of the subgrid's control points, when `asked`.
    pub fn record(subgrid: Subgrid, transformed: &[Coord], asked: Instant) -> Result<(), AreaError> {
        MEASURED.insert(subgrid, (asked, Arc::new(subgrid.shifts(transformed)?)));
        Ok(())
    }
}

/// What a transformation goes by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Basis {
    /// Our own definitions alone.
    Definitions,
    /// While a request is planned.
    Current(Calibration),
    /// While a plan is carried out. It may be older than the catalog by then.
    Latest,
}

impl Basis {
    pub fn in_force() -> Self {
        // Unit tests of geometry have no GeoServer.
        let elsewhere = if cfg!(test) { Self::Definitions } else { Self::Latest };
        PLANNING.try_with(|(calibration, _)| Self::Current(*calibration)).unwrap_or(elsewhere)
    }

    pub fn shifts(self, subgrid: Subgrid) -> Option<Arc<Shifts>> {
        let (measured, shifts) = MEASURED.get(&subgrid)?;
        (!matches!(self, Self::Current(Calibration { since }) if measured < since)).then_some(shifts)
    }
}

/// Notes the subgrids for the request that is being planned, and gives the error for their lack.
pub(super) fn lacking(from: Crs, to: Crs, subgrids: impl IntoIterator<Item = Subgrid>) -> AreaError {
    _ = PLANNING.try_with(|(_, missing)| missing.borrow_mut().extend(subgrids));
    AreaError::Uncalibrated { from, to }
}

#[cfg(test)]
mod tests;
