//! Simplifying a shape without ever adding to it.

use geo::bool_ops::FillRule;
use geo::{BooleanOps, BoundingRect, Coord, CoordsIter, Line, LineString, MultiPolygon, Polygon, Simplify};

use super::edges::rings;

/// Simplification recurses, so it is given this many edges at a time.
const STRETCH: usize = 512;

/// A simplified border strays from the true one by a known distance at most. Taking a strip of that
/// width off both its sides leaves only what lies in the true shape.
pub(super) fn shrink(shape: &MultiPolygon, max_vertices: usize) -> MultiPolygon {
    let size = shape.bounding_rect().map_or(0.0, |all| all.width().max(all.height()));
    let mut tolerance = size * 1e-6;
    let mut per_vertex = 2.0;
    while tolerance < size {
        let borders: Vec<LineString> =
            shape.iter().flat_map(rings).map(|ring| simplify(ring, tolerance)).collect();
        let count = borders.iter().map(|border| border.0.len()).sum::<usize>() as f64;
        // The overlay is the slow part, so it is tried only with a chance of success. Small islands vanish in it.
        if count * per_vertex <= max_vertices as f64 || tolerance > size * 1e-3 {
            // A little wider, since the overlay rounds.
            let strips: MultiPolygon = borders
                .iter()
                .flat_map(LineString::lines)
                .map(|edge| strip(edge, tolerance * 1.05))
                .collect();
            let strips = strips.union_with_fill_rule(&MultiPolygon::empty(), FillRule::NonZero);
            let simple: MultiPolygon =
                borders.into_iter().map(|border| Polygon::new(border, Vec::new())).collect();
            let shrunk = simple.difference(&strips);
            if shrunk.coords_count() <= max_vertices {
                return shrunk;
            }
            per_vertex = shrunk.coords_count() as f64 / count;
        }
        tolerance *= 2.0;
    }
    MultiPolygon::empty()
}

fn simplify(ring: &LineString, tolerance: f64) -> LineString {
    let mut out: Vec<Coord> = Vec::new();
    for stretch in ring.0.chunks(STRETCH) {
        let start = out.pop();
        out.extend(
            start.into_iter().chain(stretch.iter().copied()).collect::<LineString>().simplify(tolerance),
        );
    }
    LineString(out)
}

/// A rectangle that holds everything within `reach` of the edge.
fn strip(edge: Line, reach: f64) -> Polygon {
    let length = edge.dx().hypot(edge.dy());
    let along = if length > 0.0 { edge.delta() / length } else { Coord { x: 1.0, y: 0.0 } } * reach;
    let (start, end, aside) = (edge.start - along, edge.end + along, Coord { x: -along.y, y: along.x });
    Polygon::new(LineString(vec![start - aside, end - aside, end + aside, start + aside]), Vec::new())
}
