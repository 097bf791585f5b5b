//! Geometry, coordinate systems and axis order.
//!
//! Inside mapwarden x is always east. Axes are swapped only where text is read or written.

#[cfg(test)]
pub mod boundary;
mod clip;
mod crs;
mod edges;
mod mask;
mod notation;
mod outline;
mod overlay;
mod project;
mod shrink;
#[cfg(test)]
mod tests;
mod validity;

use std::fmt;
use std::sync::{Arc, OnceLock};

use geo::{BoundingRect, Contains, CoordsIter, Geometry, MultiPolygon, OpType, Rect, Translate};
use parking_lot::Mutex;

pub use clip::Clipped;
pub use crs::{Crs, SrsName};
use edges::Edges;
pub use mask::{Grid, Mask, View};
pub use outline::{Room, Surroundings};
pub use project::{reproject, reproject_bounds};

use crate::support::blocking::without_stalling;

/// With more vertices, indexing or transforming an area takes milliseconds.
const LARGE: usize = 2000;
/// Clients choose the CRS, so the reprojections that an area keeps are bounded.
const KEPT_REPROJECTIONS: usize = 8;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum AreaError {
    #[error("the coordinate system {0:?} is not known; name one by its EPSG code, such as EPSG:4326")]
    UnknownCrs(String),
    #[error("coordinates in {0} cannot be transformed; use another system, such as EPSG:4326")]
    UnsupportedCrs(Crs),
    #[error("the position {x} {y} cannot be transformed from {from} to {to}")]
    OutOfDomain { x: f64, y: f64, from: Crs, to: Crs },
    #[error("the area is not valid WKT: {0}")]
    Wkt(String),
    #[error("the area is not valid GeoJSON: {0}")]
    GeoJson(String),
    #[error("the area is not a valid polygon: {0}")]
    Invalid(String),
    #[error("the bounds must be finite numbers that go round the world a few times at most")]
    Bounds,
}

/// Where a view lies. `Edge` is the answer in case of doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    Inside,
    Edge,
    Outside,
}

/// A part of the world, possibly empty. Its border belongs to it, and runs straight in its own CRS.
#[derive(Clone)]
pub struct Area(Arc<Inner>);

struct Inner {
    crs: Crs,
    shape: MultiPolygon,
    bounds: Option<Rect>,
    edges: OnceLock<Edges>,
    reprojections: Mutex<Vec<(Crs, Arc<Reprojection>)>>,
    on_both_sides: OnceLock<Area>,
    /// Simplified inwards, from coarse to fine.
    levels: OnceLock<Box<[OnceLock<Area>]>>,
}

type Reprojection = OnceLock<Result<Area, AreaError>>;

impl Area {
    /// Reads a `POLYGON` or `MULTIPOLYGON`, in EPSG:4326 unless it starts with `SRID=n;`.
    pub fn from_wkt(text: &str) -> Result<Self, AreaError> {
        let (crs, shape) = notation::read_wkt(text)?;
        validity::check(&shape, crs)?;
        Ok(Self::new(crs, shape))
    }

    /// Reads a geometry, a feature or a collection. The members of a collection are united.
    pub fn from_geojson(text: &str) -> Result<Self, AreaError> {
        let (crs, shapes) = notation::read_geojson(text)?;
        shapes.iter().try_for_each(|shape| validity::check(shape, crs))?;
        Ok(Self::new(crs, overlay::unite(shapes)))
    }

    fn new(crs: Crs, shape: MultiPolygon) -> Self {
        let bounds = shape.bounding_rect();
        let (edges, reprojections, on_both_sides, levels) = Default::default();
        Self(Arc::new(Inner { crs, shape, bounds, edges, reprojections, on_both_sides, levels }))
    }

    /// As GeoFence writes it: `SRID=4326;MULTIPOLYGON (((0 0, 2 0, 2 2, 0 0)))`.
    pub fn to_ewkt(&self) -> String {
        notation::write_ewkt(self.crs(), self.shape())
    }

    /// The same for an area and its clones, and for no other while one of them lives.
    pub fn identity(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub fn crs(&self) -> Crs {
        self.0.crs
    }

    pub fn shape(&self) -> &MultiPolygon {
        &self.0.shape
    }

    pub fn is_empty(&self) -> bool {
        self.0.bounds.is_none()
    }

    pub fn vertices(&self) -> usize {
        self.shape().coords_count()
    }

    /// Whether it is worth some work to send GeoServer only a part of it.
    pub fn is_large(&self) -> bool {
        self.vertices() > LARGE
    }

    pub fn bounds(&self) -> Option<Rect> {
        self.0.bounds
    }

    /// With a hole of a thousandth of a pixel in a corner of the view, if it may otherwise cover all of that.
    pub fn not_covering(&self, view: &View) -> Self {
        let (corner, side) = (view.bounds.min(), view.bounds.max() - view.bounds.min());
        let step =
            geo::coord! { x: side.x / f64::from(view.width), y: side.y / f64::from(view.height) } / 1000.0;
        let hole = Rect::new(corner + step, corner + step * 2.0).to_polygon();
        let mut shape = self.shape().clone();
        if view.bounds.to_polygon().exterior().points().all(|corner| self.intersects(&corner.into()))
            && let Some(part) = shape.iter_mut().find(|part| part.contains(&hole))
        {
            part.interiors_push(hole.exterior().clone());
        }
        Self::new(self.crs(), shape)
    }

    /// The same ground in another system, less what that system cannot show.
    pub fn to_crs(&self, crs: Crs) -> Result<Self, AreaError> {
        if crs == self.crs() { Ok(self.on_both_sides().clone()) } else { self.reprojected(crs) }
    }

    /// A layer may hold what lies beyond the antimeridian at 185 degrees or at -175, so this has it at both.
    fn on_both_sides(&self) -> &Self {
        let Some((all, period)) = self.overhang() else { return self };
        self.once(&self.0.on_both_sides, || {
            let world = Rect::new((-period / 2.0, all.min().y), (period / 2.0, all.max().y));
            let moved = |shift| overlay::within(&self.shape().translate(shift, 0.0), world);
            Self::new(self.crs(), overlay::unite(vec![self.shape().clone(), moved(-period), moved(period)]))
        })
    }

    /// Its bounds and the width of the world, if it reaches beyond the antimeridian.
    fn overhang(&self) -> Option<(Rect, f64)> {
        let beyond = |(all, period): &(Rect, f64)| all.min().x.abs().max(all.max().x.abs()) > period / 2.0;
        self.bounds().zip(self.crs().period()).filter(beyond)
    }

    /// The result is in this area's CRS if that can show all of the other, else in EPSG:4326.
    pub fn union(&self, other: &Self) -> Result<Self, AreaError> {
        if other.is_empty() || self == other {
            return Ok(self.clone());
        }
        let fits = other.crs() == self.crs() || project::can_show(self.crs(), &other.to_crs(Crs::WGS84)?)?;
        self.in_one_world(if fits { self.crs() } else { Crs::WGS84 })?.combine(other, OpType::Union)
    }

    pub fn intersection(&self, other: &Self) -> Result<Self, AreaError> {
        if self == other { Ok(self.clone()) } else { self.combine(other, OpType::Intersection) }
    }

    fn combine(&self, other: &Self, operation: OpType) -> Result<Self, AreaError> {
        let (this, other) = (self.in_one_world(self.crs())?, other.in_one_world(self.crs())?);
        Ok(Self::new(self.crs(), overlay::combine(this.shape(), other.shape(), operation)))
    }

    pub fn cover(&self, bounds: Rect, crs: Crs) -> Result<Cover, AreaError> {
        let area = self.in_one_world(crs)?;
        let mut covers = crs.worlds(bounds)?.map(|(_, part)| match area.bounds() {
            Some(all) if geo::Intersects::intersects(&all, &part) => area.edges().cover(part),
            _ => Cover::Outside,
        });
        let first = covers.next().unwrap_or(Cover::Edge);
        Ok(if covers.all(|cover| cover == first) { first } else { Cover::Edge })
    }

    /// The bounds of the part of the area that lies within these bounds.
    pub fn extent_within(&self, bounds: Rect, crs: Crs) -> Result<Option<Rect>, AreaError> {
        let area = self.in_one_world(crs)?;
        let parts = crs
            .worlds(bounds)?
            .flat_map(|(shift, part)| overlay::within(area.shape(), part).translate(shift, 0.0));
        Ok(parts.collect::<MultiPolygon>().bounding_rect())
    }

    /// Whether a geometry in the area's own CRS touches it.
    pub fn intersects(&self, geometry: &Geometry) -> bool {
        !self.is_empty()
            && geometry.coords_iter().all(is_sane)
            && self.edges().intersects(geometry, self.shape())
    }

    /// In that system, with whatever lies beyond the antimeridian brought back round.
    fn in_one_world(&self, crs: Crs) -> Result<Self, AreaError> {
        if crs == self.crs() && self.overhang().is_none() {
            return Ok(self.clone());
        }
        self.reprojected(crs)
    }

    fn reprojected(&self, crs: Crs) -> Result<Self, AreaError> {
        let mut kept = self.0.reprojections.lock();
        let known = kept.iter().find(|(other, _)| *other == crs).map(|(_, known)| known.clone());
        let reprojection = known.unwrap_or_else(|| {
            let fresh = Arc::<Reprojection>::default();
            kept.truncate(KEPT_REPROJECTIONS - 1);
            kept.insert(0, (crs, fresh.clone()));
            fresh
        });
        drop(kept);
        self.once(&reprojection, || Ok(Self::new(crs, project::shape(self.shape(), self.crs(), crs)?)))
            .clone()
    }

    fn edges(&self) -> &Edges {
        self.once(&self.0.edges, || Edges::new(self.shape()))
    }

    /// Works something out once, however many requests need it at the same time. Other requests go on meanwhile.
    fn once<'a, T>(&self, cell: &'a OnceLock<T>, make: impl FnOnce() -> T) -> &'a T {
        match cell.get() {
            Some(known) => known,
            None if self.is_large() => without_stalling(|| cell.get_or_init(make)),
            None => cell.get_or_init(make),
        }
    }
}

/// Rules out NaN, and numbers so large that geometry's arithmetic would overflow.
fn is_sane(position: geo::Coord) -> bool {
    position.x.abs() < 1e15 && position.y.abs() < 1e15
}

/// With a margin of that share of its longer side all round.
pub fn grown(bounds: Rect, share: f64) -> Rect {
    let margin = (bounds.width().max(bounds.height()) * share).max(1e-6);
    let margin = geo::coord! { x: margin, y: margin };
    Rect::new(bounds.min() - margin, bounds.max() + margin)
}

impl PartialEq for Area {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || (self.crs() == other.crs() && self.shape() == other.shape())
    }
}

impl fmt::Debug for Area {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.to_ewkt())
    }
}

impl serde::Serialize for Area {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_ewkt())
    }
}

impl<'de> serde::Deserialize<'de> for Area {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_wkt(&String::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
