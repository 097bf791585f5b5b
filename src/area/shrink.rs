//! Simplifying a shape without ever adding to it.

use geo::bool_ops::FillRule;
use geo::{BooleanOps, Coord, Line, LineString, MapCoords, MultiPolygon, OpType, Polygon, Simplify};

use super::edges::rings;
use super::overlay;

/// Simplification recurses, so it is given this many edges at a time.
const STRETCH: usize = 512;
/// As shares of the tolerance: how far smoothing may move the result, and how far rounding.
const SMOOTHING: f64 = 0.4;
const ROUNDING: f64 = 0.1;

/// A simplified border strays from the true one by the tolerance at most. Taking a strip of that width off both its
/// sides leaves only what lies in the true shape. The strip is wider still by all that is done to the result.
pub(super) fn shrink(shape: &MultiPolygon, tolerance: f64) -> MultiPolygon {
    let simple = simplified(shape, tolerance);
    let reach = tolerance * (1.0 + SMOOTHING + ROUNDING);
    let edges = simple.iter().flat_map(|ring| ring.exterior().lines());
    let strips: MultiPolygon = edges.map(|edge| strip(edge, reach)).collect();
    let strips = strips.union_with_fill_rule(&MultiPolygon::empty(), FillRule::NonZero);
    // The strips' corners would double the vertices, and their digits the length of each.
    let smooth = simplified(&simple.difference(&strips), tolerance * SMOOTHING);
    let scale = 10_f64.powi(-((tolerance * ROUNDING).log10().floor().min(0.0) as i32));
    let short = smooth.map_coords(|Coord { x, y }| Coord {
        x: (x * scale).round() / scale,
        y: (y * scale).round() / scale,
    });
    overlay::combine(&short, &MultiPolygon::empty(), OpType::Union)
}

/// Each ring as a polygon of its own. They may cross, and are to be filled by the even-odd rule.
fn simplified(shape: &MultiPolygon, tolerance: f64) -> MultiPolygon {
    shape.iter().flat_map(rings).map(|ring| Polygon::new(simplify(ring, tolerance), Vec::new())).collect()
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
