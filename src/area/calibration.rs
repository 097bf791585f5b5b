//! What GeoServer has told of its coordinate systems, and what a request still lacks.
//!
//! Transforming does no I/O. One that lacks something fails, and the request's [`Calibration`] notes what, so
//! that it can be measured and the request planned again.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::hash::Hash;
use std::sync::{Arc, LazyLock};
use std::time::Instant;

use geo::Coord;
use moka::policy::EvictionPolicy;
use moka::sync::Cache;
use parking_lot::RwLock;

use super::epsg::Crs;
use super::error::AreaError;
use super::patch::{Cell, Patch};
use super::shift_grid::{Shifts, Subgrid};

type Measured<K, V> = Cache<K, (Instant, Arc<V>)>;

/// Each takes 4.6 KB.
static SHIFTS: LazyLock<Measured<Subgrid, Shifts>> = LazyLock::new(|| measured(4096));
/// Each takes 1.5 KB.
static PATCHES: LazyLock<Measured<Cell, Patch>> = LazyLock::new(|| measured(8192));
/// It holds only codes that GeoServer has, so it stays small.
static DESCRIBED: LazyLock<RwLock<HashMap<u32, (Instant, Crs)>>> = LazyLock::new(RwLock::default);

fn measured<K: Hash + Eq + Send + Sync + 'static, V: Send + Sync + 'static>(count: u64) -> Measured<K, V> {
    Cache::builder().max_capacity(count).eviction_policy(EvictionPolicy::lru()).build()
}

tokio::task_local! {
    static PLANNING: (Calibration, RefCell<Missing>);
}

/// What some work lacked.
#[derive(Debug, Default)]
pub struct Missing {
    pub subgrids: BTreeSet<Subgrid>,
    pub cells: BTreeSet<Cell>,
    /// EPSG codes that we have no definition of. Work may well succeed without them.
    pub codes: BTreeSet<u32>,
}

impl Missing {
    pub fn has_control_points(&self) -> bool {
        !self.subgrids.is_empty() || !self.cells.is_empty()
    }
}

/// What GeoServer has measured since a moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Calibration {
    pub since: Instant,
}

impl Calibration {
    /// Does the work, and gives what it lacked. If that has control points, its result is of no use.
    pub async fn watch<T>(self, work: impl Future<Output = T>) -> (T, Missing) {
        let watched = async { (work.await, PLANNING.with(|(_, missing)| missing.take())) };
        PLANNING.scope((self, RefCell::default()), watched).await
    }

    pub fn watch_blocking<T>(self, work: impl FnOnce() -> T) -> (T, Missing) {
        let watched = || (work(), PLANNING.with(|(_, missing)| missing.take()));
        PLANNING.sync_scope((self, RefCell::default()), watched)
    }

    pub fn has(self, subgrid: Subgrid) -> bool {
        Basis::Current(self).shifts(subgrid).is_some()
    }

    pub fn has_cell(self, cell: Cell) -> bool {
        Basis::Current(self).patch(cell).is_some()
    }

    /// `transformed` is what GeoServer made of the subgrid's control points, when `asked`. `None` if it put
    /// them far from where we do.
    pub fn record(subgrid: Subgrid, transformed: Option<&[Coord]>, asked: Instant) {
        let shifts = transformed.and_then(|transformed| subgrid.shifts(transformed).ok());
        SHIFTS.insert(subgrid, (asked, Arc::new(shifts.unwrap_or_default())));
    }

    /// The same for a cell, with NaN for a point that has no place. `None` if GeoServer failed at one of them.
    pub fn record_cell(cell: Cell, transformed: Option<&[Coord]>, asked: Instant) {
        PATCHES.insert(cell, (asked, Arc::new(Patch::new(cell, transformed))));
    }

    pub fn record_description(crs: Crs, asked: Instant) {
        DESCRIBED.write().insert(crs.code, (asked, crs));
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
        self.if_current(SHIFTS.get(&subgrid))
    }

    pub fn patch(self, cell: Cell) -> Option<Arc<Patch>> {
        self.if_current(PATCHES.get(&cell))
    }

    /// Notes its lack.
    pub fn description(self, code: u32) -> Option<Crs> {
        let described = self.if_current(DESCRIBED.read().get(&code).copied());
        _ = PLANNING.try_with(|(_, all)| all.borrow_mut().codes.extend(described.is_none().then_some(code)));
        described
    }

    fn if_current<T>(self, known: Option<(Instant, T)>) -> Option<T> {
        let (measured, value) = known?;
        (!matches!(self, Self::Current(Calibration { since }) if measured < since)).then_some(value)
    }
}

/// Notes control points for the request that is being planned, and gives the error for their lack.
pub(super) fn lacking(from: Crs, to: Crs, note: impl FnOnce(&mut Missing)) -> AreaError {
    _ = PLANNING.try_with(|(_, missing)| note(&mut missing.borrow_mut()));
    AreaError::Uncalibrated { from, to }
}

#[cfg(test)]
mod tests;
