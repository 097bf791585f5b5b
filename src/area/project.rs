//! Moving geometry from one coordinate system to another.

use std::collections::HashMap;
use std::sync::Arc;

use geo::{
    BoundingRect, Coord, CoordsIter, Geometry, Intersects, LineString, MapCoords, MultiPolygon, Rect,
    Translate,
};

use super::calibration::Basis;
use super::correction::{BORDER_LEVEL, Correction, GEOMETRY_LEVEL, Route};
use super::crs::{Projection, is_sane};
use super::mesh::Mesh;
use super::{AreaError, Crs, borders, overlay};

/// Samples along each side of a rectangle.
const SAMPLES: u8 = 32;

/// Transforms the vertices and nothing between them, as GeoServer does with features.
pub fn reproject(geometry: &Geometry, from: Crs, to: Crs) -> Result<Geometry, AreaError> {
    if from == to {
        return Ok(geometry.clone());
    }
    // `try_map_coords` need not visit the vertices in any order.
    let key = |position: Coord| (position.x.to_bits(), position.y.to_bits());
    let vertices: Vec<_> = geometry.coords_iter().collect();
    let moved = positions(&vertices, from, to, Basis::in_force())?;
    let moved: &HashMap<_, _> = &vertices.into_iter().map(key).zip(moved).collect();
    geometry.try_map_coords(|position| moved.get(&key(position)).copied().ok_or(AreaError::Bounds))
}

/// Where we have no definition, or one that is far from GeoServer's, GeoServer alone defines the transformation.
fn or_measured<T>(
    own: Result<T, AreaError>,
    basis: Basis,
    measured: impl FnOnce() -> Result<T, AreaError>,
) -> Result<T, AreaError> {
    match own {
        Err(AreaError::UnsupportedCrs(_)) if basis != Basis::Definitions => measured(),
        own => own,
    }
}

fn positions(all: &[Coord], from: Crs, to: Crs, basis: Basis) -> Result<Vec<Coord>, AreaError> {
    or_measured(own_positions(all, from, to, basis), basis, || Mesh::positions(all, from, to, basis))
}

fn own_positions(positions: &[Coord], from: Crs, to: Crs, basis: Basis) -> Result<Vec<Coord>, AreaError> {
    let all = |positions: &[Coord], from, to| {
        let transform = Transform::new(from, to)?;
        positions.iter().map(|position| transform.apply(*position)).collect::<Result<Vec<_>, _>>()
    };
    if basis == Basis::Definitions {
        return all(positions, from, to);
    }
    let degrees = LineString(all(positions, from, Crs::WGS84)?);
    let corrected = corrected(&degrees, from, to, basis)?;
    if corrected == degrees.0 { all(positions, from, to) } else { all(&corrected, Crs::WGS84, to) }
}

fn corrected(degrees: &LineString, from: Crs, to: Crs, basis: Basis) -> Result<Vec<Coord>, AreaError> {
    let Some(bounds) = degrees.bounding_rect() else { return Ok(Vec::new()) };
    Correction::new(Route::direct(from, to), basis, bounds, GEOMETRY_LEVEL)?.positions(&degrees.0)
}

/// Bounds that hold all that `to` can show of these. They may reach past the antimeridian.
///
/// While a request is planned they are GeoServer's. In a reply they only describe, and are [`estimate_bounds`].
pub fn reproject_bounds(bounds: Rect, from: Crs, to: Crs) -> Result<Rect, AreaError> {
    match Basis::in_force() {
        basis @ Basis::Current(_) if !from.is_on_wgs84() || !to.is_on_wgs84() => {
            or_measured(bounds_in(bounds, from, to, basis), basis, || Mesh::bounds(bounds, from, to, basis))
        }
        _ => estimate_bounds(bounds, from, to),
    }
}

/// The same by our own definitions, which can be many metres off.
pub fn estimate_bounds(bounds: Rect, from: Crs, to: Crs) -> Result<Rect, AreaError> {
    bounds_in(bounds, from, to, Basis::Definitions)
}

fn bounds_in(bounds: Rect, from: Crs, to: Crs, basis: Basis) -> Result<Rect, AreaError> {
    if !is_sane(bounds.min()) || !is_sane(bounds.max()) {
        return Err(AreaError::Bounds);
    }
    if from == to {
        return Ok(bounds);
    }
    let degrees = bounds_in_degrees(bounds, from, to, basis)?;
    if to == Crs::WGS84 {
        return Ok(degrees);
    }
    let forward = Transform::new(Crs::WGS84, to)?;
    let domain = forward.target.domain;
    let turns = ((domain.center().x - degrees.center().x) / 360.0).round();
    let mut found = Vec::new();
    for turn in [turns - 1.0, turns, turns + 1.0] {
        let moved = degrees.translate(turn * 360.0, 0.0);
        let Some(part) = overlay::common(moved, domain) else { continue };
        if part.width() == 0.0 && moved.width() > 0.0 {
            continue;
        }
        // Bounds taken on the way, in degrees, are wider than those of the outline itself.
        if part == moved && !from.is_geographic() && part.width() < 180.0 {
            found = positions(&outline(bounds).collect::<Vec<_>>(), from, to, basis)?;
            break;
        }
        for position in outline(part) {
            found.push(forward.apply(position)?);
        }
    }
    let Coord { x, y } = bounds.center();
    LineString(found).bounding_rect().ok_or(AreaError::OutOfDomain { x, y, from, to })
}

/// Corrected for the way on to `to`.
fn bounds_in_degrees(bounds: Rect, from: Crs, to: Crs, basis: Basis) -> Result<Rect, AreaError> {
    let inverse = Transform::new(from, Crs::WGS84)?;
    let on_earth = |position: Coord| match from.is_geographic() {
        true => Coord { x: position.x, y: position.y.clamp(-90.0, 90.0) },
        false => position,
    };
    if from == Crs::WGS84 && basis == Basis::Definitions {
        return Ok(bounds.map_coords(on_earth));
    }
    let mut ring: Vec<Coord> = Vec::new();
    for position in outline(bounds) {
        ring.push(inverse.follow(on_earth(position), ring.last().copied())?);
    }
    let found = LineString(corrected(&LineString(ring), from, to, basis)?)
        .bounding_rect()
        .ok_or(AreaError::Bounds)?;
    let (mut min, mut max) = (found.min(), found.max());
    if inverse.source_period.is_none() {
        let forward = Transform::new(Crs::WGS84, from)?;
        for y in [-90.0, 90.0] {
            let pole = Coord { x: forward.target.domain.center().x, y };
            if forward.apply(pole).is_ok_and(|pole| bounds.intersects(&pole)) {
                (min, max) = (Coord { x: -180.0, y: min.y.min(y) }, Coord { x: 180.0, y: max.y.max(y) });
            }
        }
    }
    Ok(Rect::new(min, max))
}

fn outline(bounds: Rect) -> impl Iterator<Item = Coord> {
    bounds.to_lines().into_iter().flat_map(|side| {
        (0..SAMPLES).map(move |step| side.start + side.delta() * (f64::from(step) / f64::from(SAMPLES)))
    })
}

/// Whether a system can show all within these longitudes and latitudes.
pub(super) fn can_show(crs: Crs, bounds: Option<Rect>) -> Result<bool, AreaError> {
    let domain = crs.projection()?.domain;
    Ok(bounds.is_none_or(|bounds| overlay::common(bounds, domain) == Some(bounds)))
}

/// Transforms an area's shape, less what the route's last system cannot show.
pub(super) fn shape(shape: &MultiPolygon, route: Route, basis: Basis) -> Result<MultiPolygon, AreaError> {
    let Route { from, layer, to } = route;
    let by_way_of = |stop: Crs| {
        let there = self::shape(shape, Route { to: stop, ..route }, basis)?;
        self::shape(&there, Route { from: stop, ..route }, basis)
    };
    or_measured(own_shape(shape, route, basis), basis, || {
        if layer == from || layer == to || (from.is_on_wgs84() && layer.is_on_wgs84()) {
            Mesh::shape(shape, from, to, layer == to, basis)
        } else {
            by_way_of(layer)
        }
    })
}

/// By way of longitude and latitude, where it is cut to what `to` can show.
fn own_shape(shape: &MultiPolygon, route: Route, basis: Basis) -> Result<MultiPolygon, AreaError> {
    let Route { from, to, .. } = route;
    let forward = Transform::new(Crs::WGS84, to)?;
    let degrees = match from {
        Crs::WGS84 => shape.clone(),
        _ => in_degrees(shape, &Transform::new(from, Crs::WGS84)?)?,
    };
    let degrees = match degrees.bounding_rect().filter(|_| basis != Basis::Definitions) {
        Some(bounds) => Correction::new(route, basis, bounds, BORDER_LEVEL)?.shape(&degrees)?,
        None => degrees,
    };
    let domain = forward.target.domain;
    let degrees = overlay::fold(&degrees, domain, 360.0);
    if to == Crs::WGS84 {
        return Ok(degrees);
    }
    let tolerance = tolerance(&degrees, Crs::WGS84, to);
    let projected = borders::each_ring(&degrees, |ring| forward.ring(ring, tolerance))?;
    // The antimeridian and the poles are borders in degrees, but need not be here.
    let has_seam = degrees.bounding_rect().is_some_and(|all| {
        all.width() >= 360.0 - 1e-9 || all.min().y <= -90.0 + 1e-9 || all.max().y >= 90.0 - 1e-9
    });
    Ok(if has_seam && to.period().is_none() { overlay::mend(&projected) } else { projected })
}

fn in_degrees(shape: &MultiPolygon, inverse: &Transform) -> Result<MultiPolygon, AreaError> {
    let tolerance = tolerance(shape, inverse.from, Crs::WGS84);
    let middle = inverse.source.domain.center().y;
    borders::round_the_world(shape, 360.0, 90.0, middle, |ring| inverse.ring(ring, tolerance))
}

/// How far a transformed border may stray, in the target's units: 1 cm, or up to 25 cm for a continent.
fn tolerance(shape: &MultiPolygon, from: Crs, to: Crs) -> f64 {
    let size = shape.bounding_rect().map_or(0.0, |all| all.width().max(all.height())) * from.metres();
    (size * 1e-7).clamp(0.01, 0.25) / to.metres()
}

struct Transform {
    from: Crs,
    to: Crs,
    source: Arc<Projection>,
    target: Arc<Projection>,
    source_period: Option<f64>,
    target_period: Option<f64>,
}

impl Transform {
    fn new(from: Crs, to: Crs) -> Result<Self, AreaError> {
        let (source, target) = (from.projection()?, to.projection()?);
        Ok(Self { from, to, source, target, source_period: from.period(), target_period: to.period() })
    }

    /// Between two systems that repeat the world, a position stays in its copy of the world.
    fn apply(&self, position: Coord) -> Result<Coord, AreaError> {
        let Self { from, to, .. } = *self;
        let turns = self.source_period.map(|period| position.x / period);
        let shift = self.source_period.map_or(0.0, |period| (position.x / period).trunc() * period);
        let mut moved = self
            .source
            .to(&self.target, Coord { x: position.x - shift, y: position.y })
            .ok_or(AreaError::OutOfDomain { x: position.x, y: position.y, from, to })?;
        if let Some((turns, period)) = turns.zip(self.target_period) {
            moved.x += (turns - moved.x / period).round() * period;
        }
        Ok(moved)
    }

    /// Like `apply`, but a line does not jump at the antimeridian.
    fn follow(&self, position: Coord, previous: Option<Coord>) -> Result<Coord, AreaError> {
        let mut moved = self.apply(position)?;
        if let (None, Some(period), Some(previous)) = (self.source_period, self.target_period, previous) {
            moved.x += ((previous.x - moved.x) / period).round() * period;
        }
        Ok(moved)
    }

    fn ring(&self, ring: &LineString, tolerance: f64) -> Result<LineString, AreaError> {
        borders::ring(ring, tolerance, &mut |position, previous| self.follow(position, previous))
    }
}
