//! An index of a shape's edges, which answers questions about a place without visiting them all.

use geo::kernels::{Kernel, Orientation, RobustKernel};
use geo::{Coord, Geometry, Intersects, Line, LineString, MultiPolygon, Polygon, Rect};
use rstar::{AABB, RTree, RTreeObject};

/// Where a view lies. `Edge` is the answer in case of doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    Inside,
    Edge,
    Outside,
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub line: Line,
    /// The ring's number in the whole shape, and the edge's in the ring.
    pub ring: usize,
    pub place: usize,
}

impl RTreeObject for Edge {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        AABB::from_corners(self.line.start.into(), self.line.end.into())
    }
}

pub(super) struct Edges(RTree<Edge>);

impl Edges {
    pub fn new(shape: &MultiPolygon) -> Self {
        let edges = shape.iter().flat_map(rings).enumerate().flat_map(|(ring, positions)| {
            lines(positions).enumerate().map(move |(place, line)| Edge { line, ring, place })
        });
        Self(RTree::bulk_load(edges.collect()))
    }

    pub fn all(&self) -> impl Iterator<Item = &Edge> {
        self.0.iter()
    }

    /// The edges whose bounds meet the rectangle between two corners.
    pub fn near(&self, a: Coord, b: Coord) -> impl Iterator<Item = &Edge> {
        self.0.locate_in_envelope_intersecting(AABB::from_corners(a.into(), b.into()))
    }

    /// The edges that a ray from the position to the west crosses.
    pub fn west_of(&self, position: Coord) -> impl Iterator<Item = &Edge> {
        self.near(Coord { x: -1e300, y: position.y }, position).filter(move |edge| {
            let Line { start, end } = edge.line;
            let (low, high) = if start.y < end.y { (start, end) } else { (end, start) };
            (low.y..high.y).contains(&position.y)
                && RobustKernel::orient2d(low, high, position) == Orientation::Clockwise
        })
    }

    /// For a position on the border, the answer may be either.
    pub fn surround(&self, position: Coord) -> bool {
        self.west_of(position).count() % 2 == 1
    }

    pub fn cover(&self, view: Rect) -> Cover {
        let (min, max) = (view.min(), view.max());
        let mut touched = false;
        for Edge { line, .. } in self.near(min, max).filter(|edge| view.intersects(&edge.line)) {
            let Line { start, end } = *line;
            let along_a_side = start.x.max(end.x) <= min.x
                || start.x.min(end.x) >= max.x
                || start.y.max(end.y) <= min.y
                || start.y.min(end.y) >= max.y;
            if !along_a_side || view.width() == 0.0 || view.height() == 0.0 {
                return Cover::Edge;
            }
            touched = true;
        }
        match (self.surround(view.center()), touched) {
            (true, _) => Cover::Inside,
            (false, true) => Cover::Edge,
            (false, false) => Cover::Outside,
        }
    }

    /// `shape` is the one that was indexed.
    pub fn intersects(&self, geometry: &Geometry, shape: &MultiPolygon) -> bool {
        let line = |line: Line| self.near(line.start, line.end).any(|edge| edge.line.intersects(&line));
        let point = |position: Coord| self.surround(position) || line(Line::new(position, position));
        let path = |path: &LineString| path.0.first().copied().is_some_and(point) || path.lines().any(line);
        let polygon = |polygon: &Polygon| {
            let mut corners = shape.iter().filter_map(|part| part.exterior().0.first());
            rings(polygon).any(path) || corners.any(|corner| polygon.intersects(corner))
        };
        match geometry {
            Geometry::Point(one) => point(one.0),
            Geometry::MultiPoint(many) => many.iter().any(|one| point(one.0)),
            Geometry::Line(one) => path(&one.into()),
            Geometry::LineString(one) => path(one),
            Geometry::MultiLineString(many) => many.iter().any(path),
            Geometry::Polygon(one) => polygon(one),
            Geometry::MultiPolygon(many) => many.iter().any(polygon),
            Geometry::Rect(one) => polygon(&one.to_polygon()),
            Geometry::Triangle(one) => polygon(&one.to_polygon()),
            Geometry::GeometryCollection(many) => many.iter().any(|one| self.intersects(one, shape)),
        }
    }
}

/// The shell, then the holes.
pub(super) fn rings(polygon: &Polygon) -> impl Iterator<Item = &LineString> {
    [polygon.exterior()].into_iter().chain(polygon.interiors())
}

/// A repeated vertex makes no edge.
pub(super) fn lines(ring: &LineString) -> impl Iterator<Item = Line> {
    ring.lines().filter(|line| line.start != line.end)
}
