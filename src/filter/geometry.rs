//! Geometries as clients write them: their own numbers, axis order and spelling of the CRS.

use crate::area::{Area, Crs};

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

impl Path {
    pub(super) fn straight(positions: Vec<Position>) -> Self {
        Self(vec![Segment { arcs: false, positions }])
    }

    /// The positions, unless there are arcs.
    pub(super) fn as_straight(&self) -> Option<&[Position]> {
        match self.0.as_slice() {
            [Segment { arcs: false, positions }] => Some(positions),
            _ => None,
        }
    }

    pub(super) fn positions(&self) -> impl DoubleEndedIterator<Item = &Position> {
        self.0.iter().flat_map(|segment| &segment.positions)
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

    pub(super) fn each_position(&self, visit: &mut impl FnMut(&Position)) {
        match self {
            Self::Envelope(low, high) => [low, high].into_iter().for_each(visit),
            Self::Point(position) => visit(position),
            Self::MultiPoint(positions) => positions.iter().for_each(visit),
            Self::Line(path) => path.positions().for_each(visit),
            Self::Polygon(paths) | Self::MultiLine(paths) => {
                paths.iter().flat_map(Path::positions).for_each(visit)
            }
            Self::MultiPolygon(polygons) => {
                polygons.iter().flatten().flat_map(Path::positions).for_each(visit)
            }
            Self::Collection(shapes) => shapes.iter().for_each(|shape| shape.each_position(visit)),
        }
    }

    /// The lowest and the highest corner.
    pub(super) fn corners(&self) -> Option<(Position, Position)> {
        if let Self::Envelope(low, high) = self {
            return Some((*low, *high));
        }
        let mut corners = None;
        self.each_position(&mut |&Position { x, y, .. }| {
            let (low, high) = corners.get_or_insert((Position { x, y, z: None }, Position { x, y, z: None }));
            (low.x, low.y, high.x, high.y) = (low.x.min(x), low.y.min(y), high.x.max(x), high.y.max(y));
        });
        corners
    }
}

/// The spelling of a CRS that GeoServer reads east first everywhere.
pub(super) fn east_first(crs: Crs) -> String {
    format!("EPSG:{}", crs.code())
}

impl From<geo::Coord> for Position {
    fn from(geo::Coord { x, y }: geo::Coord) -> Self {
        Self { x, y, z: None }
    }
}

impl From<&Area> for Geometry {
    fn from(area: &Area) -> Self {
        let ring = |ring: &geo::LineString| Path::straight(ring.coords().map(|c| (*c).into()).collect());
        let rings = |polygon: &geo::Polygon| {
            std::iter::once(polygon.exterior()).chain(polygon.interiors()).map(ring).collect()
        };
        let shape = match area.shape().0.as_slice() {
            [polygon] => Shape::Polygon(rings(polygon)),
            polygons => Shape::MultiPolygon(polygons.iter().map(rings).collect()),
        };
        Self { srs: Some(east_first(area.crs())), shape }
    }
}
