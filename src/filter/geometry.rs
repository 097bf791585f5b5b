//! Geometries as clients write them: their own numbers, axis order and spelling of the CRS.

pub(super) mod wkt;

use crate::area::{Area, AreaError, Crs, SrsName, reproject, reproject_bounds};

#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    /// `EPSG:n` stands for ECQL's `SRID=n;` too. Both are east first in every service and version.
    pub srs: Option<String>,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Envelope(Position, Position),
    Point(Position),
    Line(Path),
    /// The outer ring, then the holes.
    Polygon(Vec<Path>),
    MultiPoint(Vec<Position>),
    MultiLine(Vec<Path>),
    MultiPolygon(Vec<Vec<Path>>),
    Collection(Vec<Shape>),
}

/// Ordinates in the order in which they were written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub x: f64,
    pub y: f64,
    pub z: Option<f64>,
}

/// A line or a ring. Straight segments that follow each other are kept as one.
#[derive(Clone, Debug, PartialEq)]
pub struct Path(pub Vec<Segment>);

#[derive(Clone, Debug, PartialEq)]
pub struct Segment {
    /// Whether the positions are the ends and middles of circular arcs.
    pub arcs: bool,
    pub positions: Vec<Position>,
}

/// Who wrote a geometry that is being read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Author {
    Client,
    /// It writes what its stores hold: measures, unknown heights, empty parts and rings of three points.
    GeoServer,
}

impl Geometry {
    /// The same vertices east first, in the CRS that it names or else in `default`.
    pub fn east_first(&self, default: Crs) -> Result<(Self, Crs), AreaError> {
        let name = self.srs.as_deref().map(SrsName::parse).transpose()?;
        let mut shape = self.shape.clone();
        if name.is_some_and(SrsName::swaps_axes) {
            shape.positions_mut().into_iter().for_each(|at| (at.x, at.y) = (at.y, at.x));
        }
        let crs = name.map_or(default, |name| name.crs);
        Ok((Self { srs: Some(crs.to_string()), shape }, crs))
    }

    /// Bounds in `crs` that hold it, unless that is in doubt. If it names no CRS it is in that one, with
    /// EPSG's axis order if `authority_order`.
    pub fn bounds_in(&self, crs: Crs, authority_order: bool) -> Option<geo::Rect> {
        let (Self { shape, .. }, own) = self.east_first(crs).ok()?;
        let (low, high) =
            shape.straightened().corners().filter(|(low, high)| low.x <= high.x && low.y <= high.y)?;
        let swaps = self.srs.is_none() && SrsName { crs, authority_order }.swaps_axes();
        let [low, high] = [low, high].map(|at| if swaps { (at.y, at.x) } else { (at.x, at.y) });
        reproject_bounds(geo::Rect::new(low, high), own, crs).ok()
    }

    /// Its vertices east first in `crs`, which is also taken for its CRS if it names none.
    pub fn in_crs(&self, crs: Crs) -> Result<Self, AreaError> {
        let (Self { mut shape, .. }, own) = self.east_first(crs)?;
        if own != crs {
            if let Shape::Envelope(low, high) = shape {
                shape = Shape::rectangle(low, high);
            }
            let moved = reproject(&shape.vertices().into(), own, crs)?;
            for (at, to) in shape.positions_mut().into_iter().zip(geo::CoordsIter::coords_iter(&moved)) {
                (at.x, at.y) = (to.x, to.y);
            }
        }
        Ok(Self { srs: Some(crs.to_string()), shape })
    }
}

impl Path {
    pub fn straight(positions: Vec<Position>) -> Self {
        Self(vec![Segment { arcs: false, positions }])
    }

    /// The positions, unless there are arcs.
    pub(super) fn as_straight(&self) -> Option<&[Position]> {
        match self.0.as_slice() {
            [Segment { arcs: false, positions }] => Some(positions),
            _ => None,
        }
    }

    pub fn positions(&self) -> impl DoubleEndedIterator<Item = &Position> {
        self.0.iter().flat_map(|segment| &segment.positions)
    }

    fn positions_mut(&mut self) -> impl Iterator<Item = &mut Position> {
        self.0.iter_mut().flat_map(|segment| &mut segment.positions)
    }

    pub(super) fn check_line(self) -> Result<Self, &'static str> {
        if self.positions().nth(1).is_some() { Ok(self) } else { Err("a line needs at least two points") }
    }

    pub(super) fn check_ring(self) -> Result<Self, &'static str> {
        let flat = |position: &Position| (position.x, position.y);
        if self.positions().count() < if self.as_straight().is_some() { 4 } else { 3 } {
            Err("a ring needs at least four points")
        } else if self.positions().next().map(flat) != self.positions().next_back().map(flat) {
            Err("a ring must end at the point where it starts")
        } else {
            Ok(self)
        }
    }
}

impl Shape {
    /// The polygon that GeoServer makes of an envelope.
    pub(super) fn rectangle(low: Position, high: Position) -> Self {
        let corners = [(low.x, low.y), (low.x, high.y), (high.x, high.y), (high.x, low.y), (low.x, low.y)];
        Self::Polygon(vec![Path::straight(corners.map(|(x, y)| Position { x, y, z: None }).into())])
    }

    pub fn positions_mut(&mut self) -> Vec<&mut Position> {
        match self {
            Self::Envelope(low, high) => vec![low, high],
            Self::Point(position) => vec![position],
            Self::MultiPoint(positions) => positions.iter_mut().collect(),
            Self::Line(path) => path.positions_mut().collect(),
            Self::Polygon(paths) | Self::MultiLine(paths) => {
                paths.iter_mut().flat_map(Path::positions_mut).collect()
            }
            Self::MultiPolygon(polygons) => {
                polygons.iter_mut().flatten().flat_map(Path::positions_mut).collect()
            }
            Self::Collection(shapes) => shapes.iter_mut().flat_map(Self::positions_mut).collect(),
        }
    }

    /// Points that all lie on the shape, even if it has arcs.
    pub fn vertices(&self) -> geo::MultiPoint {
        self.clone().positions_mut().into_iter().map(|position| geo::Coord::from(*position)).collect()
    }

    /// In two dimensions. `None` if there are arcs.
    pub fn to_geo(&self) -> Option<geo::Geometry> {
        let line = |path: &Path| Some(path.as_straight()?.iter().copied().map(geo::Coord::from).collect());
        let lines = |paths: &[Path]| paths.iter().map(line).collect::<Option<Vec<geo::LineString>>>();
        let polygon = |rings: &Vec<Path>| {
            let (outer, holes) = rings.split_first()?;
            Some(geo::Polygon::new(line(outer)?, lines(holes)?))
        };
        Some(match self {
            Self::Envelope(low, high) => Self::rectangle(*low, *high).to_geo()?,
            Self::Point(position) => geo::Point((*position).into()).into(),
            Self::Line(path) => geo::Geometry::LineString(line(path)?),
            Self::Polygon(rings) => polygon(rings)?.into(),
            Self::MultiPoint(_) => self.vertices().into(),
            Self::MultiLine(paths) => geo::MultiLineString(lines(paths)?).into(),
            Self::MultiPolygon(polygons) => {
                geo::MultiPolygon(polygons.iter().map(polygon).collect::<Option<_>>()?).into()
            }
            Self::Collection(shapes) => {
                geo::Geometry::GeometryCollection(shapes.iter().map(Self::to_geo).collect::<Option<_>>()?)
            }
        })
    }

    /// The lowest and the highest corner.
    pub(super) fn corners(&self) -> Option<(Position, Position)> {
        if let Self::Envelope(low, high) = self {
            return Some((*low, *high));
        }
        geo::BoundingRect::bounding_rect(&self.vertices())
            .map(|bounds| (bounds.min().into(), bounds.max().into()))
    }
}

impl From<Position> for geo::Coord {
    fn from(Position { x, y, .. }: Position) -> Self {
        Self { x, y }
    }
}

impl From<geo::Coord> for Position {
    fn from(geo::Coord { x, y }: geo::Coord) -> Self {
        Self { x, y, z: None }
    }
}

impl From<&Area> for Geometry {
    fn from(area: &Area) -> Self {
        let shape = match area.shape().0.as_slice() {
            [polygon] => Shape::from(&polygon.clone().into()),
            _ => Shape::from(&area.shape().clone().into()),
        };
        Self { srs: Some(area.crs().to_string()), shape }
    }
}

impl From<&geo::Geometry> for Shape {
    fn from(geometry: &geo::Geometry) -> Self {
        let path = |line: &geo::LineString| Path::straight(line.coords().map(|at| (*at).into()).collect());
        let rings = |polygon: &geo::Polygon| {
            std::iter::once(polygon.exterior()).chain(polygon.interiors()).map(path).collect()
        };
        match geometry {
            geo::Geometry::Point(point) => Self::Point(point.0.into()),
            geo::Geometry::Line(line) => Self::Line(path(&line.into())),
            geo::Geometry::LineString(line) => Self::Line(path(line)),
            geo::Geometry::Polygon(polygon) => Self::Polygon(rings(polygon)),
            geo::Geometry::Rect(rect) => Self::Polygon(rings(&rect.to_polygon())),
            geo::Geometry::Triangle(triangle) => Self::Polygon(rings(&triangle.to_polygon())),
            geo::Geometry::MultiPoint(points) => {
                Self::MultiPoint(points.iter().map(|point| point.0.into()).collect())
            }
            geo::Geometry::MultiLineString(lines) => Self::MultiLine(lines.iter().map(path).collect()),
            geo::Geometry::MultiPolygon(polygons) => Self::MultiPolygon(polygons.iter().map(rings).collect()),
            geo::Geometry::GeometryCollection(members) => {
                Self::Collection(members.iter().map(Self::from).collect())
            }
        }
    }
}
