//! An area, and its forms in other coordinate systems.

use std::fmt;
use std::sync::{Arc, OnceLock};

use geo::{
    BoundingRect, CoordsIter, Densify, Euclidean, Geometry, LinesIter, MultiPolygon, OpType, Rect, Translate,
};
use parking_lot::Mutex;

use super::calibration::Basis;
use super::correction::Route;
use super::crs::is_sane;
use super::densify::longest_edge;
use super::edges::{Cover, Edges};
use super::epsg::Crs;
use super::error::AreaError;
use super::{notation, overlay, project, repair, validity};
use crate::support::blocking::without_stalling;

/// With more vertices, indexing or transforming an area takes milliseconds.
const LARGE: usize = 2000;
/// Clients choose the CRS, so the reprojections that an area keeps are bounded.
const KEPT_REPROJECTIONS: usize = 8;
const KEPT_LAYER_SYSTEMS: usize = 32;

/// A part of the world, possibly empty. Its border belongs to it, and runs straight in its own CRS.
#[derive(Clone)]
pub struct Area(pub(super) Arc<Inner>);

pub(super) struct Inner {
    crs: Crs,
    shape: Arc<MultiPolygon>,
    bounds: Option<Rect>,
    /// The CRS of the layer that it limits, where that matters: see [`Route`].
    layer: Option<Crs>,
    /// What it was merged from, if only GeoServer can say how those lie to each other. `shape` is then an estimate,
    /// and the merge is made anew in each CRS that it is applied in. So a decision never depends on GeoServer.
    operands: Option<(OpType, [Area; 2])>,
    repaired_fault: OnceLock<Option<String>>,
    lon_lat_bounds: OnceLock<Option<Rect>>,
    for_layers: Mutex<Vec<(Crs, Area)>>,
    edges: OnceLock<Edges>,
    reprojections: Mutex<Vec<(Crs, Basis, Arc<Reprojection>)>>,
    on_both_sides: OnceLock<Area>,
    /// `None` if its edges are short already.
    densified: OnceLock<Option<Area>>,
    /// Simplified inwards, from coarse to fine.
    pub(super) levels: OnceLock<Box<[OnceLock<Area>]>>,
}

type Reprojection = OnceLock<Result<Area, AreaError>>;

impl Area {
    /// Reads a `POLYGON` or `MULTIPOLYGON`, in EPSG:4326 unless it starts with `SRID=n;`. It is repaired if need be.
    pub fn from_wkt(text: &str) -> Result<Self, AreaError> {
        let (crs, shape) = notation::read_wkt(text, Crs::WGS84)?;
        crs.check_built_in()?;
        validity::check_range(&shape, crs)?;
        let (shape, fault) = repair::repaired(shape)?;
        let area = Self::new(crs, shape);
        area.0.repaired_fault.get_or_init(|| fault);
        Ok(area)
    }

    /// The same from a request, where it is in `default` unless it says otherwise, and must be valid.
    pub fn from_client_wkt(text: &str, default: Crs) -> Result<Self, AreaError> {
        let (crs, shape) = notation::read_wkt(text, default)?;
        validity::check_range(&shape, crs)?;
        validity::check(&shape).map_err(AreaError::Invalid)?;
        Ok(Self::new(crs, shape))
    }

    pub fn nowhere() -> Self {
        Self::new(Crs::WGS84, MultiPolygon::empty())
    }

    /// The first fault in the text that it was read from.
    pub fn repaired_fault(&self) -> Option<&str> {
        self.0.repaired_fault.get()?.as_deref()
    }

    pub(super) fn new(crs: Crs, shape: MultiPolygon) -> Self {
        Self::assemble(crs, shape.into(), None, None)
    }

    /// Another shape in the same CRS, for the same layer.
    pub(super) fn with_shape(&self, shape: MultiPolygon) -> Self {
        Self::assemble(self.crs(), shape.into(), self.0.layer, None)
    }

    pub(super) fn assemble(
        crs: Crs,
        shape: Arc<MultiPolygon>,
        layer: Option<Crs>,
        operands: Option<(OpType, [Self; 2])>,
    ) -> Self {
        Self(Arc::new(Inner {
            crs,
            bounds: shape.bounding_rect(),
            shape,
            layer,
            operands,
            repaired_fault: OnceLock::new(),
            lon_lat_bounds: OnceLock::new(),
            for_layers: Mutex::default(),
            edges: OnceLock::new(),
            reprojections: Mutex::default(),
            on_both_sides: OnceLock::new(),
            densified: OnceLock::new(),
            levels: OnceLock::new(),
        }))
    }

    /// The same area as a limit on a layer in that CRS, from which GeoServer transforms what it answers.
    /// `None` if that makes no difference.
    pub fn for_layer(&self, crs: Crs) -> Option<Self> {
        if (crs == self.crs() && self.0.operands.is_none()) || self.agrees_in(crs) {
            return None;
        }
        let mut kept = self.0.for_layers.lock();
        if let Some((_, known)) = kept.iter().find(|(other, _)| *other == crs) {
            return Some(known.clone());
        }
        let for_layer = |area: Self| area.for_layer(crs).unwrap_or(area);
        let operands = self.0.operands.clone().map(|(operation, areas)| (operation, areas.map(for_layer)));
        let area = Self::assemble(self.crs(), self.0.shape.clone(), Some(crs), operands);
        kept.truncate(KEPT_LAYER_SYSTEMS - 1);
        kept.insert(0, (crs, area.clone()));
        Some(area)
    }

    /// Whether our own definitions are known to put it where GeoServer does in that system.
    pub(super) fn agrees_in(&self, crs: Crs) -> bool {
        let lon_lat = || {
            let estimate = || project::estimate_bounds(self.bounds()?, self.crs(), Crs::WGS84).ok();
            *self.0.lon_lat_bounds.get_or_init(estimate)
        };
        let is_trusted = |crs: Crs| {
            matches!(crs, Crs::WGS84 | Crs::WEB_MERCATOR)
                || lon_lat().is_some_and(|bounds| crs.is_trusted_within(bounds))
        };
        self.0.operands.is_none()
            && ((crs == self.crs()) || [self.crs(), crs].into_iter().chain(self.0.layer).all(is_trusted))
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

    /// The same ground in another system, as GeoServer has it, less what that system cannot show.
    pub fn to_crs(&self, crs: Crs) -> Result<Self, AreaError> {
        match crs == self.crs() && self.0.operands.is_none() {
            true => Ok(self.on_both_sides().clone()),
            false => self.in_one_world(crs),
        }
    }

    /// The same by our own definitions, which can be many metres off. It serves to describe an area, never to apply it.
    pub fn estimate_in(&self, crs: Crs) -> Result<Self, AreaError> {
        match (crs == self.crs(), &self.0.operands) {
            (true, None) => Ok(self.on_both_sides().clone()),
            (true, Some(_)) => Ok(self.with_shape(self.shape().clone())),
            (false, _) => self.reprojected(crs, Basis::Definitions),
        }
    }

    /// One area for several layers, which keeps to where each has the border. `None` unless they differ only in their layers.
    pub fn shared_by<'a>(areas: impl IntoIterator<Item = &'a Self>) -> Option<Self> {
        let mut distinct = Vec::new();
        for area in areas {
            if !distinct.contains(&area) {
                distinct.push(area);
            }
        }
        let (first, others) = distinct.split_first()?;
        others.iter().try_fold((*first).clone(), |all, other| {
            let operands = Some((OpType::Intersection, [all, (*other).clone()]));
            (other.crs() == first.crs() && other.shape() == first.shape())
                .then(|| Self::assemble(first.crs(), first.0.shape.clone(), None, operands))
        })
    }

    /// See [`super::densified`].
    pub fn densified(&self) -> Self {
        let make = || {
            let dense = Euclidean.densify(self.shape(), longest_edge(self.shape().lines_iter(), self.crs()));
            (dense.coords_count() > self.vertices()).then(|| self.with_shape(dense))
        };
        self.once(&self.0.densified, make).as_ref().unwrap_or(self).clone()
    }

    /// With a shape that is no estimate.
    pub(super) fn resolved(&self) -> Result<Self, AreaError> {
        if self.0.operands.is_none() { Ok(self.clone()) } else { self.in_one_world(self.crs()) }
    }

    /// A layer may hold what lies beyond the antimeridian at 185 degrees or at -175, so this has it at both.
    pub(super) fn on_both_sides(&self) -> &Self {
        let Some((all, period)) = self.overhang() else { return self };
        self.once(&self.0.on_both_sides, || {
            let world = Rect::new((-period / 2.0, all.min().y), (period / 2.0, all.max().y));
            let moved = |shift| overlay::within(&self.shape().translate(shift, 0.0), world);
            self.with_shape(overlay::unite(vec![self.shape().clone(), moved(-period), moved(period)]))
        })
    }

    /// Its bounds and the width of the world, if it reaches beyond the antimeridian.
    pub(super) fn overhang(&self) -> Option<(Rect, f64)> {
        let beyond = |(all, period): &(Rect, f64)| all.min().x.abs().max(all.max().x.abs()) > period / 2.0;
        self.bounds().zip(self.crs().period()).filter(beyond)
    }

    /// The result is in this area's CRS if that can show all of the other, else in EPSG:4326.
    pub fn union(&self, other: &Self) -> Result<Self, AreaError> {
        if (other.is_empty() && other.0.operands.is_none()) || self == other {
            return Ok(self.clone());
        }
        let fits = other.crs() == self.crs()
            || project::can_show(self.crs(), other.estimate_in(Crs::WGS84)?.bounds())?;
        self.combine(other, OpType::Union, if fits { self.crs() } else { Crs::WGS84 })
    }

    /// The same with many, in a time that grows little faster than their number.
    pub fn union_with_all(&self, others: &[&Self]) -> Result<Self, AreaError> {
        let is_alike = |other: &&Self| {
            (other.crs(), other.0.layer) == (self.crs(), self.0.layer)
                && other.agrees_in(self.crs())
                && other.overhang().is_none()
        };
        if others.len() > 2 && others.iter().chain([&self]).all(is_alike) {
            let shapes = [&self].into_iter().chain(others).map(|area| area.shape().clone());
            return Ok(self.with_shape(overlay::unite(shapes.collect())));
        }
        match others.split_at(others.len() / 2) {
            (near, [far, further @ ..]) => self.union_with_all(near)?.union(&far.union_with_all(further)?),
            _ => Ok(self.clone()),
        }
    }

    pub fn intersection(&self, other: &Self) -> Result<Self, AreaError> {
        if self == other { Ok(self.clone()) } else { self.combine(other, OpType::Intersection, self.crs()) }
    }

    pub(super) fn combine(&self, other: &Self, operation: OpType, crs: Crs) -> Result<Self, AreaError> {
        let [one, two] = [self, other].map(|area| area.reprojected(crs, Basis::Definitions));
        let shape = overlay::combine(one?.shape(), two?.shape(), operation);
        let is_estimate = !self.agrees_in(crs) || !other.agrees_in(crs);
        let operands = is_estimate.then(|| (operation, [self.clone(), other.clone()]));
        Ok(Self::assemble(crs, shape.into(), self.0.layer, operands))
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
        // Capabilities ask this for each layer, and most layers hold the whole area.
        if area.bounds().is_some_and(|all| overlay::common(all, bounds) == Some(all))
            && crs.worlds(bounds)?.count() == 1
        {
            return Ok(area.bounds());
        }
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
    pub(super) fn in_one_world(&self, crs: Crs) -> Result<Self, AreaError> {
        self.reprojected(crs, if self.agrees_in(crs) { Basis::Definitions } else { Basis::in_force() })
    }

    pub(super) fn reprojected(&self, crs: Crs, basis: Basis) -> Result<Self, AreaError> {
        if crs == self.crs() && basis == Basis::Definitions && self.overhang().is_none() {
            return Ok(self.clone());
        }
        let mut kept = self.0.reprojections.lock();
        let serves = |made_on: Basis, known: &Reprojection| match (basis, made_on) {
            (Basis::Latest, Basis::Current(_)) => matches!(known.get(), Some(Ok(_))),
            _ => basis == made_on,
        };
        let known = kept.iter().find(|(other, made_on, known)| *other == crs && serves(*made_on, known));
        let reprojection = known.map(|(.., known)| known.clone()).unwrap_or_else(|| {
            let fresh = Arc::<Reprojection>::default();
            kept.truncate(KEPT_REPROJECTIONS - 1);
            kept.insert(0, (crs, basis, fresh.clone()));
            fresh
        });
        drop(kept);
        let mut is_own = false;
        let make = || {
            is_own = true;
            Ok(Self::assemble(crs, self.shape_in(crs, basis)?.into(), self.0.layer, None))
        };
        let result = self.once(&reprojection, make).clone();
        if basis == Basis::Definitions || result.is_ok() {
            return result;
        }
        // The failure is not kept, and each request must note for itself which subgrids it lacks.
        self.0.reprojections.lock().retain(|(.., other)| !Arc::ptr_eq(other, &reprojection));
        if is_own { result } else { self.reprojected(crs, basis) }
    }

    pub(super) fn shape_in(&self, crs: Crs, basis: Basis) -> Result<MultiPolygon, AreaError> {
        match &self.0.operands {
            Some((operation, areas)) if basis != Basis::Definitions => {
                let [one, other] = areas.each_ref().map(|area| area.in_one_world(crs));
                Ok(overlay::combine(one?.shape(), other?.shape(), *operation))
            }
            _ => {
                let route = Route { from: self.crs(), layer: self.0.layer.unwrap_or(self.crs()), to: crs };
                project::shape(self.shape(), route, basis)
            }
        }
    }

    pub(super) fn edges(&self) -> &Edges {
        self.once(&self.0.edges, || Edges::new(self.shape()))
    }

    /// Works something out once, however many requests need it at the same time. Other requests go on meanwhile.
    pub(super) fn once<'a, T>(&self, cell: &'a OnceLock<T>, make: impl FnOnce() -> T) -> &'a T {
        match cell.get() {
            Some(known) => known,
            None if self.is_large() => without_stalling(|| cell.get_or_init(make)),
            None => cell.get_or_init(make),
        }
    }
}

impl PartialEq for Area {
    fn eq(&self, other: &Self) -> bool {
        fn parts(Area(inner): &Area) -> impl PartialEq {
            (inner.crs, inner.layer, &inner.shape, &inner.operands)
        }
        Arc::ptr_eq(&self.0, &other.0) || parts(self) == parts(other)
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
