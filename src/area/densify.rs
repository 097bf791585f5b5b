//! Further vertices, for a transformation that is not ours and moves only vertices.

use geo::{Densify, Euclidean, Geometry, Length, Line, LinesIter};

use super::epsg::Crs;

/// The most that one geometry gains.
const ADDED_VERTICES: f64 = 500.0;

/// The same ground with edges so short that they bend by centimetres, or by decimetres around a large country.
pub fn densified(geometry: &Geometry, crs: Crs) -> Geometry {
    match geometry {
        Geometry::LineString(it) => Euclidean.densify(it, longest_edge(it.lines_iter(), crs)).into(),
        Geometry::MultiLineString(it) => Euclidean.densify(it, longest_edge(it.lines_iter(), crs)).into(),
        Geometry::Polygon(it) => Euclidean.densify(it, longest_edge(it.lines_iter(), crs)).into(),
        Geometry::MultiPolygon(it) => Euclidean.densify(it, longest_edge(it.lines_iter(), crs)).into(),
        Geometry::GeometryCollection(all) => {
            Geometry::GeometryCollection(all.iter().map(|part| densified(part, crs)).collect())
        }
        other => other.clone(),
    }
}

pub(super) fn longest_edge(edges: impl Iterator<Item = Line>, crs: Crs) -> f64 {
    let shortest = if crs.is_geographic() { 0.01 } else { 1000.0 };
    (edges.map(|edge| Euclidean.length(&edge)).sum::<f64>() / ADDED_VERTICES).max(shortest)
}
