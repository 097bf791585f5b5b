//! Clipping or widening a shape takes time and memory by how often its edges cross, which can be the
//! square of their number.

use geo::{Geometry, Line, LineString, Polygon};
use rstar::RTree;
use rstar::primitives::Rectangle;

/// In pairs of edges whose bounds meet. A plain outline has three for each edge.
const FREE_PAIRS: usize = 1_000_000;
const PAIRS_PER_EDGE: usize = 50;

/// Whether too many edges come near each other, once each is widened by `reach`.
pub fn is_too_complex(shape: &Geometry, reach: f64) -> bool {
    let edges = edges(shape);
    if edges.len() <= FREE_PAIRS.isqrt() {
        return false;
    }
    let bounds = |Line { start: a, end: b }: &Line| {
        let low = [a.x.min(b.x) - reach, a.y.min(b.y) - reach];
        Rectangle::from_corners(low, [a.x.max(b.x) + reach, a.y.max(b.y) + reach])
    };
    let tree = RTree::bulk_load(edges.iter().map(bounds).collect());
    let mut pairs = tree.intersection_candidates_with_other_tree(&tree);
    pairs.nth(FREE_PAIRS + PAIRS_PER_EDGE * edges.len()).is_some()
}

fn edges(shape: &Geometry) -> Vec<Line> {
    let of_polygon = |polygon: &Polygon| -> Vec<Line> {
        polygon.interiors().iter().chain([polygon.exterior()]).flat_map(LineString::lines).collect()
    };
    match shape {
        Geometry::MultiPoint(points) => points.iter().map(|point| Line::new(*point, *point)).collect(),
        Geometry::LineString(line) => line.lines().collect(),
        Geometry::MultiLineString(lines) => lines.iter().flat_map(LineString::lines).collect(),
        Geometry::Polygon(polygon) => of_polygon(polygon),
        Geometry::MultiPolygon(polygons) => polygons.iter().flat_map(of_polygon).collect(),
        Geometry::GeometryCollection(members) => members.iter().flat_map(edges).collect(),
        Geometry::Point(point) => vec![Line::new(*point, *point)],
        // No filter holds these.
        Geometry::Line(_) | Geometry::Rect(_) | Geometry::Triangle(_) => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Joins points on a circle, passing over `stride` less one each time.
    fn star(stride: u32) -> Geometry {
        let angle = |at: u32| f64::from(at * stride % 5001) / 5001.0 * std::f64::consts::TAU;
        Polygon::new((0..5001).map(|at| angle(at).sin_cos()).collect(), Vec::new()).into()
    }

    #[test]
    fn a_detailed_outline_is_not_too_complex() {
        assert!(!is_too_complex(&star(1), 0.0) && !is_too_complex(&star(1), 0.01));
        assert!(is_too_complex(&star(2500), 0.0) && is_too_complex(&star(1), 1.0));
    }
}
