//! A transformation that GeoServer alone defines, pieced together from patches.
//!
//! A shape is first cut to the cells in which the transformation is continuous and one to one. So it loses a strip
//! along the edge of the target's world, and never gains ground. Its border then goes through cells that are divided
//! until they are exact enough.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use geo::{BoundingRect, Coord, Intersects, LineString, MultiPolygon, OpType, Rect};

use super::calibration::{Basis, lacking};
use super::crs::is_sane;
use super::epsg::Crs;
use super::error::AreaError;
use super::patch::{Cell, Patch, nearest_turn, top};
use super::{borders, overlay};

/// In metres: the least side of the cells that a search starts from, and of any that is divided.
const FIRST_SIDE: f64 = 20_000.0;
const LAST_SIDE: f64 = 1.0;
/// A cell is torn if its error is more than this share of it, and more metres than datum shifts jump by.
const TEAR: (f64, f64) = (0.01, 500.0);
/// How often a torn cell is quartered, and one in which GeoServer fails. Each time doubles the cells along a curve.
const QUARTERINGS: (u8, u8) = (4, 2);
/// The most cells that are looked at for one shape.
const MAX_CELLS: usize = 2048;

pub(super) struct Mesh {
    /// The cell at the origin, of the level that a search starts from.
    first: Cell,
    basis: Basis,
    /// In the target's unit.
    tolerance: f64,
    /// `None` for those that are missing.
    patches: HashMap<Cell, Option<Arc<Patch>>>,
}

impl Mesh {
    /// For something with these bounds.
    fn new(from: Crs, to: Crs, is_inverse: bool, basis: Basis, bounds: Rect) -> Result<Self, AreaError> {
        if !is_sane(bounds.min()) || !is_sane(bounds.max()) {
            return Err(AreaError::Bounds);
        }
        let size = bounds.width().max(bounds.height());
        let least = (size / 2.0).max(FIRST_SIDE / from.metres());
        let level = (0..32).rev().find(|level| Cell::side(from, *level) >= least).unwrap_or(0);
        Ok(Self {
            first: Cell { from, to, is_inverse, levels: [level; 2], place: [0; 2] },
            basis,
            tolerance: (size * from.metres() * 1e-6).clamp(0.05, 0.5) / to.metres(),
            patches: HashMap::new(),
        })
    }

    pub fn positions(all: &[Coord], from: Crs, to: Crs, basis: Basis) -> Result<Vec<Coord>, AreaError> {
        let Some(bounds) = LineString(all.to_vec()).bounding_rect() else { return Ok(Vec::new()) };
        let mut mesh = Self::new(from, to, false, basis, bounds)?;
        let moved = all
            .iter()
            .map(|at| Ok(nearest_turn(mesh.apply(*at, 0.0)?, Coord::zero(), to.period())))
            .collect();
        mesh.finish(moved)
    }

    /// Of a geographic system, the bounds of what `to` can show. Of another, it fails unless that is all.
    pub fn bounds(bounds: Rect, from: Crs, to: Crs, basis: Basis) -> Result<Rect, AreaError> {
        let mut mesh = Self::new(from, to, false, basis, bounds)?;
        // Bounds need no border that is true to centimetres.
        let bend = bounds.width().max(bounds.height()) * from.metres() * 1e-5 / to.metres();
        let all = MultiPolygon::from(bounds);
        let shown = mesh.shown(&all, from.is_geographic())?;
        let outlines = borders::each_ring(&shown, |ring| mesh.ring(ring, bend.max(mesh.tolerance)));
        mesh.finish(outlines)?.bounding_rect().ok_or(mesh.outside(bounds.center()))
    }

    pub fn shape(
        shape: &MultiPolygon,
        from: Crs,
        to: Crs,
        is_inverse: bool,
        basis: Basis,
    ) -> Result<MultiPolygon, AreaError> {
        let Some(bounds) = shape.bounding_rect() else { return Ok(shape.clone()) };
        let mut mesh = Self::new(from, to, is_inverse, basis, bounds)?;
        let shown = mesh.shown(shape, true)?;
        let ring = |ring: &LineString| mesh.ring(ring, mesh.tolerance / 2.0);
        let moved = match to.period() {
            Some(period) if to.is_geographic() => borders::round_the_world(&shown, period, 90.0, 0.0, ring),
            Some(period) => borders::round_the_world(&shown, period, 4.0 * period, 0.0, ring),
            None => borders::each_ring(&shown, ring),
        };
        let moved = moved.and_then(|moved| mesh.check_side(&shown, moved, to));
        let moved = mesh.finish(moved)?;
        // The antimeridian is a border in the source, but need not be one here.
        let has_seam = from.period().is_some_and(|period| bounds.width() > period / 2.0);
        Ok(if has_seam { overlay::mend(&moved) } else { moved })
    }

    /// Which pole a ring is closed along is a guess, and the wrong one would give all the ground outside it.
    fn check_side(
        &mut self,
        source: &MultiPolygon,
        moved: MultiPolygon,
        to: Crs,
    ) -> Result<MultiPolygon, AreaError> {
        let width = moved.bounding_rect().map_or(0.0, |all| all.width());
        if to.period().is_none_or(|period| width < period * 0.999) {
            return Ok(moved);
        }
        for inside in source.iter().filter_map(geo::InteriorPoint::interior_point) {
            let there = self.ring(&LineString(vec![inside.0]), self.tolerance)?;
            if !there.points().all(|point| moved.intersects(&point)) {
                return Err(self.outside(inside.0));
            }
        }
        Ok(moved)
    }

    /// The part of a shape in which the transformation is continuous and one to one. Unless it `may_cut`, that is all or an error.
    fn shown(&mut self, shape: &MultiPolygon, may_cut: bool) -> Result<MultiPolygon, AreaError> {
        let top = top(self.first.from);
        let shape = overlay::within(shape, Rect::new((-1e15, -top), (1e15, top)));
        let Some(all) = shape.bounding_rect() else { return Ok(shape) };
        let parts: Vec<_> = shape.iter().filter_map(BoundingRect::bounding_rect).collect();
        let is_needed = |cell: &Cell| {
            let bounds = cell.bounds();
            bounds.height() > 0.0 && parts.iter().any(|part| part.intersects(&bounds))
        };
        let first = self.first;
        let [[west, south], [east, north]] =
            [all.min(), all.max()].map(|at| first.at(first.levels, at).place);
        if (east - west + 1).saturating_mul(north - south + 1) > MAX_CELLS as i64 / 8 {
            return Err(self.outside(all.max()));
        }
        let cells = (west..=east).flat_map(|x| (south..=north).map(move |y| Cell { place: [x, y], ..first }));
        let (mut queue, mut torn): (VecDeque<_>, Vec<_>) = (cells.filter(is_needed).collect(), Vec::new());
        while let Some(cell) = queue.pop_front() {
            let Some(patch) = self.patch(cell).filter(|patch| self.is_torn(patch)) else { continue };
            if !may_cut {
                return Err(self.outside(cell.bounds().center()));
            }
            match self.division(cell, &patch).filter(|_| self.patches.len() + queue.len() < MAX_CELLS) {
                Some(levels) => queue.extend(cell.divided(levels).filter(is_needed)),
                None => torn.push(cell.bounds()),
            }
        }
        self.finish(Ok(()))?;
        if torn.is_empty() {
            return Ok(shape);
        }
        // An overlay rounds, and no vertex may end in a torn cell.
        let margin = all.width().max(all.height()).max(Cell::side(first.from, first.levels[0])) * 2e-8;
        let margin = Coord { x: margin, y: margin };
        let torn = torn.into_iter().map(|cell| Rect::new(cell.min() - margin, cell.max() + margin).into());
        let shown = overlay::combine(&shape, &overlay::unite(torn.collect()), OpType::Difference);
        Ok(shown)
    }

    fn ring(&mut self, ring: &LineString, tolerance: f64) -> Result<LineString, AreaError> {
        let period = self.first.to.period();
        borders::ring(ring, tolerance, &mut |position, previous| {
            Ok(nearest_turn(self.apply(position, TEAR.1)?, previous.unwrap_or_default(), period))
        })
    }

    /// A finer cell can be torn where GeoServer's way back is unsteady. The coarser one serves if it errs by no more metres than `slack`.
    fn apply(&mut self, position: Coord, slack: f64) -> Result<Coord, AreaError> {
        let top = top(self.first.from);
        // The slack is for the rounding of an overlay.
        if !is_sane(position) || position.y.abs() > top + 1e-6 {
            return Err(self.outside(position));
        }
        let position = Coord { y: position.y.clamp(-top, top), ..position };
        let (mut cell, mut moved) = (self.first.at(self.first.levels, position), Coord::zero());
        let mut error = f64::INFINITY;
        // The work goes on past a missing patch, so that one pass finds many.
        while let Some(patch) = self.patch(cell) {
            let is_torn = self.is_torn(&patch);
            if !is_torn {
                (moved, error) = (patch.at(cell, position), patch.error());
            }
            if error <= self.tolerance || (is_torn && error * self.first.to.metres() <= slack) {
                break;
            }
            let [x, y] = cell.levels;
            cell = match self.division(cell, &patch) {
                Some([across, up]) => cell.at([x + across, y + up], position),
                None if is_torn => return Err(self.outside(position)),
                // At the edge of a grid file GeoServer's own positions jump. The nearest stands for its side.
                None => return patch.nearest_node(cell, position).ok_or(self.outside(position)),
            };
        }
        Ok(moved)
    }

    fn tear(&self, patch: &Patch) -> f64 {
        (patch.extent * TEAR.0).max(TEAR.1 / self.first.to.metres())
    }

    fn is_torn(&self, patch: &Patch) -> bool {
        patch.is_outside() || patch.error() > self.tear(patch)
    }

    /// How many levels finer the cells are that replace one, along each axis. `None` if it is not to be divided.
    fn division(&self, cell: Cell, patch: &Patch) -> Option<[u8; 2]> {
        let is_torn = self.is_torn(patch);
        let allowed = if is_torn { self.tear(patch) } else { self.tolerance } / 2.0;
        let is_wide = |level| Cell::side(cell.from, level) * cell.from.metres() > LAST_SIDE;
        let ([x, y], [across, up]) = (cell.levels, patch.errors.map(|error| error > allowed));
        let quarterings = if patch.has_failed() { QUARTERINGS.1 } else { QUARTERINGS.0 };
        match (across && is_wide(x), up && is_wide(y)) {
            (true, true) if !is_torn => Some([2, 2]),
            (true, true) => (x.min(y) < self.first.levels[0] + quarterings).then_some([1, 1]),
            // A tear along a meridian or a parallel takes few cells however closely it is followed.
            (true, false) if !(is_torn && up) => Some([3, 0]),
            (false, true) if !(is_torn && across) => Some([0, 3]),
            _ => None,
        }
    }

    fn patch(&mut self, cell: Cell) -> Option<Arc<Patch>> {
        let cell = cell.in_one_world();
        self.patches.entry(cell).or_insert_with(|| self.basis.patch(cell)).clone()
    }

    /// A result that lacked a patch ends here.
    fn finish<T>(&self, moved: Result<T, AreaError>) -> Result<T, AreaError> {
        let mut missing = self.patches.iter().filter(|(_, patch)| patch.is_none()).peekable();
        match missing.peek() {
            None => moved,
            Some(_) => Err(lacking(self.first.from, self.first.to, |all| {
                all.cells.extend(missing.map(|(cell, _)| *cell));
            })),
        }
    }

    fn outside(&self, Coord { x, y }: Coord) -> AreaError {
        AreaError::OutOfDomain { x, y, from: self.first.from, to: self.first.to }
    }
}

#[cfg(test)]
mod tests;
