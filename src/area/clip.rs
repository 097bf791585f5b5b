//! Clipping a feature's geometry to an area.

use geo::line_intersection::{LineIntersection, line_intersection};
use geo::orient::Direction;
use geo::{
    Coord, CoordsIter, Geometry, GeometryCollection, Line, LineString, MultiLineString, MultiPoint,
    MultiPolygon, OpType, Orient, Polygon, Rect, Winding,
};

use super::crs::is_sane;
use super::{Area, AreaError, Cover, overlay};

/// What an area holds of a geometry.
#[derive(Clone, Debug, PartialEq)]
pub enum Clipped {
    Whole,
    /// Of the same dimension. A single line or polygon stays single unless it falls apart.
    Part(Geometry),
    /// Also for a line or polygon that only meets the border.
    Nothing,
}

impl Area {
    /// Clips a geometry that is in the area's own CRS. Lines and rings keep their direction.
    pub fn clip(&self, geometry: &Geometry) -> Clipped {
        let Some((cover, bounds)) = self.locate(geometry.coords_iter()) else { return Clipped::Whole };
        match cover {
            Cover::Inside => return Clipped::Whole,
            Cover::Outside => return Clipped::Nothing,
            Cover::Edge => {}
        }
        match geometry {
            Geometry::Point(point) if self.holds(point.0) => Clipped::Whole,
            Geometry::Point(_) => Clipped::Nothing,
            Geometry::MultiPoint(points) => {
                let kept: Vec<_> = points.iter().copied().filter(|point| self.holds(point.0)).collect();
                outcome((kept != points.0).then_some(kept), false, MultiPoint)
            }
            Geometry::Line(line) => self.clip(&LineString::from(line).into()),
            Geometry::LineString(line) => {
                outcome(self.lines(std::slice::from_ref(line)), true, MultiLineString)
            }
            Geometry::MultiLineString(lines) => outcome(self.lines(&lines.0), false, MultiLineString),
            Geometry::Rect(rect) => self.clip(&rect.to_polygon().into()),
            Geometry::Triangle(triangle) => self.clip(&triangle.to_polygon().into()),
            Geometry::Polygon(polygon) => {
                outcome(self.polygons(&polygon.clone().into(), bounds), true, MultiPolygon)
            }
            Geometry::MultiPolygon(polygons) => outcome(self.polygons(polygons, bounds), false, MultiPolygon),
            Geometry::GeometryCollection(members) => {
                let kept = members.iter().filter_map(|member| self.clip(member).of(member));
                match kept.collect::<Vec<_>>() {
                    kept if kept == members.0 => Clipped::Whole,
                    kept if kept.is_empty() => Clipped::Nothing,
                    kept => Clipped::Part(Geometry::GeometryCollection(GeometryCollection(kept))),
                }
            }
        }
    }

    /// This area less a shape in its own CRS.
    pub fn without(&self, shape: &MultiPolygon) -> Result<Self, AreaError> {
        if !shape.coords_iter().all(is_sane) {
            return Err(AreaError::Bounds);
        }
        let Some(bounds) = self.bounds() else { return Ok(self.clone()) };
        let near = overlay::within(shape, super::grown(bounds, 0.01));
        Ok(self.with_shape(overlay::combine(self.shape(), &near, OpType::Difference)))
    }

    fn holds(&self, position: Coord) -> bool {
        self.edges().cover(Rect::new(position, position)) != Cover::Outside
    }

    /// `None` if nothing is cut off.
    fn lines(&self, lines: &[LineString]) -> Option<Vec<LineString>> {
        let (mut kept, mut is_clipped) = (Vec::new(), false);
        for line in lines {
            let runs = self.clip_line(&line.0, |_, _, at| at);
            is_clipped |= runs.is_some();
            kept.extend(runs.unwrap_or_else(|| vec![line.0.clone()]).into_iter().map(LineString));
        }
        is_clipped.then_some(kept)
    }

    /// The runs of a line that lie in the area, or `None` if all of it does. `between` makes a vertex on the border.
    pub fn clip_line<V: Copy + Into<Coord>>(
        &self,
        line: &[V],
        between: impl Fn(V, V, Coord) -> V,
    ) -> Option<Vec<Vec<V>>> {
        match self.locate(line.iter().map(|&vertex| vertex.into()))?.0 {
            Cover::Inside => return None,
            Cover::Outside => return Some(Vec::new()),
            Cover::Edge => {}
        }
        let (mut kept, mut is_clipped, mut goes_on) = (Vec::<Vec<V>>::new(), false, false);
        for &[from, to] in line.array_windows() {
            let stops = self.stops(Line::new(from, to)).into_iter().map(|at| (at, between(from, to, at)));
            let mut last = (from.into(), from);
            for next in stops.chain([(to.into(), to)]) {
                let is_inside = self.holds((last.0 + next.0) / 2.0);
                match kept.last_mut().filter(|_| goes_on) {
                    _ if !is_inside => is_clipped = true,
                    Some(run) => run.push(next.1),
                    None => kept.push(vec![last.1, next.1]),
                }
                (goes_on, last) = (is_inside, next);
            }
        }
        is_clipped.then_some(kept)
    }

    /// Where a geometry lies, and its bounds, by all its vertices: a faulty hole may lie outside its shell.
    fn locate(&self, mut vertices: impl Iterator<Item = Coord>) -> Option<(Cover, Rect)> {
        let first = vertices.next()?;
        let (mut min, mut max, mut are_sane) = (first, first, is_sane(first));
        vertices.for_each(|at| {
            (min.x, min.y, max.x, max.y) =
                (min.x.min(at.x), min.y.min(at.y), max.x.max(at.x), max.y.max(at.y));
            are_sane &= is_sane(at);
        });
        let bounds = Rect::new(min, max);
        Some((if are_sane && !self.is_empty() { self.edges().cover(bounds) } else { Cover::Outside }, bounds))
    }

    /// Where a segment meets the border between its ends, in order.
    fn stops(&self, segment: Line) -> Vec<Coord> {
        let mut stops = Vec::new();
        for edge in self.edges().near(segment.start, segment.end) {
            match line_intersection(segment, edge.line) {
                Some(LineIntersection::SinglePoint { intersection, .. }) => stops.push(intersection),
                Some(LineIntersection::Collinear { intersection }) => {
                    stops.extend([intersection.start, intersection.end])
                }
                None => {}
            }
        }
        let along = |stop: &Coord| {
            (stop.x - segment.start.x) * segment.dx() + (stop.y - segment.start.y) * segment.dy()
        };
        stops.retain(|stop| *stop != segment.start && *stop != segment.end);
        stops.sort_by(|a, b| along(a).total_cmp(&along(b)));
        stops.dedup();
        stops
    }

    /// `None` if nothing is cut off.
    fn polygons(&self, polygons: &MultiPolygon, bounds: Rect) -> Option<Vec<Polygon>> {
        let window = super::grown(bounds, 0.01);
        let rings = self.shape().iter().flat_map(super::edges::rings).map(|ring| overlay::near(ring, window));
        // Rings are filled by the even-odd rule, so a hole needs no polygon to belong to.
        let area: MultiPolygon = rings.map(|ring| Polygon::new(ring, Vec::new())).collect();
        if polygons.coords_iter().all(|position| self.holds(position))
            && overlay::combine(polygons, &area, OpType::Difference).0.is_empty()
        {
            return None;
        }
        let clockwise = polygons.iter().next().is_some_and(|polygon| polygon.exterior().is_cw());
        let direction = if clockwise { Direction::Reversed } else { Direction::Default };
        Some(overlay::combine(polygons, &area, OpType::Intersection).orient(direction).0)
    }
}

impl Clipped {
    /// What is left of the geometry that was clipped.
    pub fn of(self, geometry: &Geometry) -> Option<Geometry> {
        match self {
            Self::Whole => Some(geometry.clone()),
            Self::Part(part) => Some(part),
            Self::Nothing => None,
        }
    }
}

fn outcome<Part: Into<Geometry>, Many: Into<Geometry>>(
    kept: Option<Vec<Part>>,
    was_single: bool,
    many: fn(Vec<Part>) -> Many,
) -> Clipped {
    let Some(mut kept) = kept else { return Clipped::Whole };
    match kept.pop() {
        None => Clipped::Nothing,
        Some(only) if was_single && kept.is_empty() => Clipped::Part(only.into()),
        Some(last) => {
            kept.push(last);
            Clipped::Part(many(kept).into())
        }
    }
}

#[cfg(test)]
mod tests {
    use geo::{Area as _, BooleanOps};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use wkt::{ToWkt, TryFromWkt};

    use super::*;
    use crate::area::Crs;

    /// A square with a notch in its top and a hole.
    fn area() -> Area {
        Area::from_wkt("POLYGON((0 0,9 0,9 9,6 9,6 5,3 5,3 9,0 9,0 0),(1 1,1 2,2 2,2 1,1 1))").unwrap()
    }

    fn clipped(wkt: &str) -> String {
        match area().clip(&Geometry::try_from_wkt_str(wkt).unwrap()) {
            Clipped::Part(part) => part.wkt_string(),
            other => format!("{other:?}"),
        }
    }

    #[test]
    fn each_kind_of_geometry_is_clipped() {
        for (geometry, expected) in [
            ("POINT(9 4)", "Whole"),
            ("POINT(1.5 1.5)", "Nothing"),
            ("MULTIPOINT(4 7,4 4)", "MULTIPOINT((4 4))"),
            ("LINESTRING(12 7,8 7,-1 7)", "MULTILINESTRING((9 7,8 7,6 7),(3 7,0 7))"),
            ("LINESTRING(8 4,12 4)", "LINESTRING(8 4,9 4)"),
            ("MULTILINESTRING((8 4,12 4))", "MULTILINESTRING((8 4,9 4))"),
            ("LINESTRING(2 8,2 4,7 4,7 8)", "Whole"),
            ("LINESTRING(0 0,9 0)", "Whole"),
            ("LINESTRING(9 4,12 4)", "Nothing"),
            ("POLYGON((3 5,6 5,6 9,3 9,3 5))", "Nothing"),
            ("POLYGON((2 3,9 3,9 8,7 8,7 4,2 4,2 3))", "Whole"),
            (
                "GEOMETRYCOLLECTION(POINT(4 7),LINESTRING(8 4,12 4))",
                "GEOMETRYCOLLECTION(LINESTRING(8 4,9 4))",
            ),
            ("LINESTRING(1 4,1e300 4)", "Nothing"),
        ] {
            assert_eq!(clipped(geometry), expected, "{geometry}");
        }
    }

    #[test]
    fn a_polygon_with_all_its_corners_inside_still_loses_the_hole_and_the_notch() {
        assert_eq!(clipped("POLYGON((0.5 0.5,3 0.5,3 3,0.5 3,0.5 0.5))").matches('(').count(), 3);
        assert!(clipped("POLYGON((1 6,8 6,8 8,1 8,1 6))").starts_with("MULTIPOLYGON"));
    }

    #[test]
    fn a_hole_that_lies_outside_its_shell_is_clipped_too() {
        let left = clipped("POLYGON((7 1,8 1,8 2,7 1),(30 1,31 1,31 2,30 1))");
        assert!(left.starts_with("POLYGON") && !left.contains('3'), "{left}");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
        #[test]
        fn short_cuts_far_from_a_feature_change_nothing(x in -12.0..12.0, y in -12.0..12.0, side in 0.1..9.0) {
            let star = (0..200).map(|step| {
                let (angle, radius) = (f64::from(step) * std::f64::consts::TAU / 200.0, f64::from(6 + step % 5));
                (radius * angle.cos(), radius * angle.sin())
            });
            let hole = Rect::new((-2.0, -2.0), (2.0, 2.0)).to_polygon().exterior().clone();
            let area = Area::new(Crs::WGS84, Polygon::new(star.collect(), vec![hole]).into());
            let square = Rect::new((x, y), (x + side, y + side)).to_polygon();
            let expected = area.shape().intersection(&square).unsigned_area();
            let square = square.into();
            let got = area.clip(&square).of(&square).map_or(0.0, |part| part.unsigned_area());
            prop_assert!((got - expected).abs() < 1e-5, "{got} {expected}");
        }
    }
}
