//! Moves longitudes and latitudes so that our own transformation of them ends where GeoServer's does.

use std::collections::HashMap;
use std::sync::Arc;

use geo::{Coord, LineString, MultiPolygon, Polygon, Rect, Simplify};

use super::calibration::{Basis, lacking};
use super::crs::{METRES_PER_DEGREE, Projection, ZONE_STEP};
use super::epsg::Crs;
use super::error::AreaError;
use super::shift_grid::{Shifts, Subgrid};

/// The finest level at which a search starts. For a border its control points are 1.7 km apart.
pub(super) const BORDER_LEVEL: u8 = 3;
/// A request may have thousands of geometries all over a country.
pub(super) const GEOMETRY_LEVEL: u8 = 2;
/// In degrees, about a millimetre.
const NEGLIGIBLE: f64 = 1e-8;
const MAX_ITERATIONS: usize = 8;

/// The systems that a geometry passes through.
///
/// GeoServer chooses an operation for each pair of systems, so one by way of a third can end hundreds of metres
/// from the direct one. It always starts from the layer's. So the way to that system is the inverse of GeoServer's
/// way from it.
#[derive(Clone, Copy)]
pub(super) struct Route {
    pub from: Crs,
    pub layer: Crs,
    pub to: Crs,
}

impl Route {
    pub fn direct(from: Crs, to: Crs) -> Self {
        Self { from, layer: from, to }
    }
}

pub(super) struct Correction {
    route: Route,
    basis: Basis,
    layer: Arc<Projection>,
    /// From the layer's system to the route's first, and to its last. `None` where they are the same.
    ends: [Option<(Crs, Arc<Projection>)>; 2],
    level: u8,
    /// In metres. The result strays by a half to a quarter of it, since all control points are used in the end.
    tolerance: f64,
    /// `None` for those that are missing.
    subgrids: HashMap<Subgrid, Option<Arc<Shifts>>>,
}

/// A position, where it is moved to, and the degrees between the control points there.
#[derive(Clone, Copy)]
struct Sample {
    position: Coord,
    moved: Coord,
    spacing: f64,
}

impl Correction {
    /// For something with these bounds in degrees.
    pub fn new(route: Route, basis: Basis, bounds: Rect, finest_level: u8) -> Result<Self, AreaError> {
        let Route { from, layer, to } = route;
        let is_moved = basis != Basis::Definitions && from != to;
        let route = Route { from, layer: if is_moved { layer } else { from }, to };
        let is_needed = |crs| is_moved && crs != route.layer;
        let end = |crs: Crs| is_needed(crs).then(|| Ok((crs, crs.projection()?))).transpose();
        let size = bounds.width().max(bounds.height());
        Ok(Self {
            route,
            basis,
            layer: route.layer.projection()?,
            ends: [end(route.from)?, end(route.to)?],
            level: Subgrid::level_for(size, finest_level),
            tolerance: (size * METRES_PER_DEGREE * 1e-6).clamp(0.05, 0.5),
            subgrids: HashMap::new(),
        })
    }

    pub fn positions(mut self, positions: &[Coord]) -> Result<Vec<Coord>, AreaError> {
        let moved = positions.iter().map(|at| Ok(self.sample(*at)?.moved)).collect::<Result<_, _>>()?;
        self.finish(moved)
    }

    /// Adds vertices wherever the correction bends an edge.
    pub fn shape(mut self, shape: &MultiPolygon) -> Result<MultiPolygon, AreaError> {
        let polygons = shape.iter().map(|polygon| {
            let holes = polygon.interiors().iter().map(|hole| self.ring(hole)).collect::<Result<_, _>>()?;
            Ok(Polygon::new(self.ring(polygon.exterior())?, holes))
        });
        let moved = polygons.collect::<Result<_, AreaError>>()?;
        self.finish(moved)
    }

    /// The work goes on past a missing subgrid, so that one pass finds them all. Its result ends here.
    fn finish<T>(self, moved: T) -> Result<T, AreaError> {
        let missing = self.subgrids.into_iter().filter(|(_, shifts)| shifts.is_none());
        match missing.map(|(subgrid, _)| subgrid).collect::<Vec<_>>() {
            missing if missing.is_empty() => Ok(moved),
            missing => Err(lacking(self.route.from, self.route.to, |all| all.subgrids.extend(missing))),
        }
    }

    fn ring(&mut self, ring: &LineString) -> Result<LineString, AreaError> {
        let Some(&first) = ring.0.first() else { return Ok(ring.clone()) };
        let mut start = self.sample(first)?;
        let mut out = vec![start.moved];
        for &end in ring.0.iter().skip(1) {
            let (end, mut edge) = (self.sample(end)?, vec![start.moved]);
            self.edge(start, end, &mut edge)?;
            out.extend(LineString(edge).simplify(self.tolerance / 5.0 / METRES_PER_DEGREE).0.iter().skip(1));
            start = end;
        }
        Ok(LineString(out))
    }

    fn edge(&mut self, start: Sample, end: Sample, out: &mut Vec<Coord>) -> Result<(), AreaError> {
        let Coord { x, y } = end.position - start.position;
        if x.abs().max(y.abs()) > start.spacing.min(end.spacing) {
            let middle = self.sample((start.position + end.position) / 2.0)?;
            self.edge(start, middle, out)?;
            return self.edge(middle, end, out);
        }
        out.push(end.moved);
        Ok(())
    }

    fn sample(&mut self, position: Coord) -> Result<Sample, AreaError> {
        let [first, last] = self.ends.clone();
        let mut sample = Sample { position, moved: position, spacing: ZONE_STEP / 2.0 };
        if let Some(first) = &first {
            for _ in 0..MAX_ITERATIONS {
                let before = sample.moved;
                sample.moved = position - self.shift(first, before, &mut sample.spacing)?;
                if (sample.moved - before).x.hypot((sample.moved - before).y) < NEGLIGIBLE {
                    break;
                }
            }
        }
        if let Some(last) = &last {
            sample.moved = sample.moved + self.shift(last, sample.moved, &mut sample.spacing)?;
        }
        Ok(sample)
    }

    /// From the layer's system to another. Lowers `spacing` to that of the subgrid that gives it.
    fn shift(
        &mut self,
        (crs, other): &(Crs, Arc<Projection>),
        position: Coord,
        spacing: &mut f64,
    ) -> Result<Coord, AreaError> {
        let position = Coord { x: (position.x + 180.0).rem_euclid(360.0) - 180.0, y: position.y };
        let is_trusted = |it: &Projection| it.trusted.is_some_and(|zone| zone.holds_cell_of(position));
        let is_measured = self.layer.zone.holds_cell_of(position) && other.zone.holds_cell_of(position);
        if !is_measured || (is_trusted(&self.layer) && is_trusted(other)) {
            return Ok(Coord::zero());
        }
        let mut subgrid = Subgrid::at(self.route.layer, *crs, self.level, position);
        loop {
            *spacing = spacing.min(subgrid.spacing());
            let shifts = self.subgrids.entry(subgrid).or_insert_with(|| self.basis.shifts(subgrid));
            let Some(shifts) = shifts else { return Ok(Coord::zero()) };
            if shifts.are_unusable() {
                return Err(AreaError::UnsupportedCrs(self.route.layer));
            }
            if let Some(shift) = shifts.at(subgrid, position, self.tolerance) {
                return Ok(shift);
            }
            subgrid = subgrid.finer(position).ok_or(subgrid.disagreement())?;
        }
    }
}
