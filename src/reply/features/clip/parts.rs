//! Clips a geometry part by part, since the parts of one may overlap, as a building's floor and roof do.

use std::collections::HashSet;

use geo::{Coord, Geometry};

use super::heights::{self, Heights};
use crate::area::{Area, Clipped};
use crate::filter::{Path, Position, Shape};

/// What stands for a part after clipping: nothing, or several. `None` if all of it is inside.
type Left<T> = Option<Vec<T>>;

/// The shape is east first in the area's CRS, and has no arcs. At most one is left.
pub fn clip(shape: &Shape, area: &Area) -> Left<Shape> {
    let point =
        |at: &Position| (area.clip(&geo::Point((*at).into()).into()) != Clipped::Whole).then(Vec::new);
    let line = |path: &Path| line(path, area);
    let polygon = |rings: &Vec<Path>| polygon(rings, area);
    Some(match shape {
        Shape::Envelope(..) => Vec::new(),
        Shape::Point(at) => many(point(at)?, Shape::MultiPoint),
        Shape::Line(path) => one_or_many(line(path)?, Shape::Line, Shape::MultiLine),
        Shape::Polygon(rings) => one_or_many(polygon(rings)?, Shape::Polygon, Shape::MultiPolygon),
        Shape::MultiPoint(points) => many(each(points, point)?, Shape::MultiPoint),
        Shape::MultiLine(paths) => many(each(paths, line)?, Shape::MultiLine),
        Shape::MultiPolygon(polygons) => many(each(polygons, polygon)?, Shape::MultiPolygon),
        Shape::Collection(members) => many(each(members, |member| clip(member, area))?, Shape::Collection),
    })
}

fn each<T: Clone>(parts: &[T], clip: impl Fn(&T) -> Left<T>) -> Left<T> {
    let clipped: Vec<_> = parts.iter().map(clip).collect();
    let left = |(part, left): (&T, Left<T>)| left.unwrap_or_else(|| vec![part.clone()]);
    clipped.iter().any(Option::is_some).then(|| parts.iter().zip(clipped).flat_map(left).collect())
}

fn many<T>(parts: Vec<T>, join: fn(Vec<T>) -> Shape) -> Vec<Shape> {
    if parts.is_empty() { Vec::new() } else { vec![join(parts)] }
}

fn one_or_many<T>(parts: Vec<T>, one: fn(T) -> Shape, join: fn(Vec<T>) -> Shape) -> Vec<Shape> {
    if parts.len() == 1 { parts.into_iter().map(one).collect() } else { many(parts, join) }
}

fn line(path: &Path, area: &Area) -> Left<Path> {
    let between = |from: Position, to: Position, at: Coord| Position {
        z: heights::between(from, to, at),
        ..rounded(at, area).into()
    };
    let runs = area.clip_line(&path.positions().copied().collect::<Vec<_>>(), between)?;
    Some(runs.into_iter().map(Path::straight).collect())
}

fn polygon(rings: &[Path], area: &Area) -> Left<Vec<Path>> {
    let mut flat = rings.iter().map(|ring| ring.positions().copied().map(Coord::from).collect());
    let left = match area.clip(&geo::Polygon::new(flat.next()?, flat.collect()).into()) {
        Clipped::Whole => return None,
        Clipped::Part(Geometry::Polygon(only)) => vec![only],
        Clipped::Part(Geometry::MultiPolygon(several)) => several.0,
        Clipped::Part(_) | Clipped::Nothing => return Some(Vec::new()),
    };
    let bits = |at: Coord| (at.x.to_bits(), at.y.to_bits());
    let original: HashSet<_> = rings.iter().flat_map(Path::positions).map(|at| bits((*at).into())).collect();
    let heights = Heights::new(rings);
    let position = |&at: &Coord| Position {
        z: heights.at(at),
        ..if original.contains(&bits(at)) { at } else { rounded(at, area) }.into()
    };
    let rings = |polygon: &geo::Polygon| {
        let all = std::iter::once(polygon.exterior()).chain(polygon.interiors());
        all.map(|ring| Path::straight(ring.coords().map(position).collect())).collect()
    };
    Some(left.iter().map(rings).collect())
}

/// For a vertex that clipping has made.
fn rounded(at: Coord, area: &Area) -> Coord {
    let scale = if area.crs().is_geographic() { 1e8 } else { 1e4 };
    // Adding zero turns -0 into 0.
    let round = |number: f64| (number * scale).round() / scale + 0.0;
    Coord { x: round(at.x), y: round(at.y) }
}
