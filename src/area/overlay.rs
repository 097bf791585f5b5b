//! Unions and intersections of shapes.

use std::borrow::Cow;

use geo::bool_ops::FillRule;
use geo::{
    BooleanOps, BoundingRect, Coord, CoordsIter, LineString, MapCoordsInPlace, MultiPolygon, OpType, Polygon,
    Rect, Translate,
};

pub(super) fn combine(a: &MultiPolygon, b: &MultiPolygon, operation: OpType) -> MultiPolygon {
    let (a, b) = match operation {
        OpType::Intersection => (near_to(a, b), near_to(b, a)),
        _ => (Cow::Borrowed(a), Cow::Borrowed(b)),
    };
    restored(a.boolean_op(&*b, operation), a.coords_iter().chain(b.coords_iter()))
}

/// The overlay rounds to a grid over both shapes. One that is far larger would so move the other's border, unless it is cut first.
fn near_to<'a>(shape: &'a MultiPolygon, other: &MultiPolygon) -> Cow<'a, MultiPolygon> {
    let side = |bounds: Rect| bounds.width().max(bounds.height());
    match shape.bounding_rect().zip(other.bounding_rect()) {
        Some((own, small)) if side(own) > 1000.0 * side(small) => {
            Cow::Owned(within(shape, grown(small, 1.0)))
        }
        _ => Cow::Borrowed(shape),
    }
}

pub(super) fn unite(mut shapes: Vec<MultiPolygon>) -> MultiPolygon {
    if shapes.len() < 2 {
        return shapes.pop().unwrap_or_else(MultiPolygon::empty);
    }
    mend(&shapes.into_iter().flatten().collect())
}

/// Dissolves the borders along which a shape's parts meet or overlap.
pub(super) fn mend(shape: &MultiPolygon) -> MultiPolygon {
    filled(&geo::Orient::orient(shape, geo::orient::Direction::Default), FillRule::NonZero)
}

/// What a shape's rings enclose by that rule.
pub(super) fn filled(shape: &MultiPolygon, rule: FillRule) -> MultiPolygon {
    restored(shape.union_with_fill_rule(&MultiPolygon::empty(), rule), shape.coords_iter())
}

/// The part of a shape inside a window.
pub(super) fn within(shape: &MultiPolygon, window: Rect) -> MultiPolygon {
    let parts = shape.iter().flat_map(|polygon| {
        let Some(all) = polygon.bounding_rect() else { return Vec::new() };
        match common(grown(all, 0.01), window) {
            _ if common(all, window) == Some(all) => vec![polygon.clone()],
            Some(window) => {
                let holes = polygon.interiors().iter().map(|hole| near(hole, window)).collect();
                let (polygon, window) =
                    (Polygon::new(near(polygon.exterior(), window), holes), window.to_polygon());
                restored(polygon.intersection(&window), polygon.coords_iter().chain(window.coords_iter())).0
            }
            None => Vec::new(),
        }
    });
    parts.collect()
}

/// Brings a shape into a window, going round a world of that width where it helps.
pub(super) fn fold(shape: &MultiPolygon, window: Rect, period: f64) -> MultiPolygon {
    let parts = [-2.0, -1.0, 0.0, 1.0, 2.0]
        .map(|turns| within(shape, window.translate(turns * period, 0.0)).translate(-turns * period, 0.0));
    unite(parts.into_iter().filter(|part| !part.0.is_empty()).collect())
}

/// A ring that is the same within the window, and takes short cuts far from it.
///
/// So a feature or a view on the border of a province costs one pass over its outline, and not an overlay with all of it.
pub(super) fn near(ring: &LineString, window: Rect) -> LineString {
    let (min, max) = (window.min(), window.max());
    let sector = |at: &Coord| [at.x < min.x, at.x > max.x, at.y < min.y, at.y > max.y];
    let mut kept = Vec::new();
    for run in ring.0.chunk_by(|a, b| sector(a) == sector(b)) {
        match run {
            [first, .., last] if sector(first) != [false; 4] => kept.extend([*first, *last]),
            _ => kept.extend_from_slice(run),
        }
    }
    LineString(kept)
}

pub(super) fn common(a: Rect, b: Rect) -> Option<Rect> {
    let min = Coord { x: a.min().x.max(b.min().x), y: a.min().y.max(b.min().y) };
    let max = Coord { x: a.max().x.min(b.max().x), y: a.max().y.min(b.max().y) };
    (min.x <= max.x && min.y <= max.y).then(|| Rect::new(min, max))
}

/// The overlay rounds to a grid. This gives the vertices that it kept their numbers back.
fn restored(mut result: MultiPolygon, inputs: impl Iterator<Item = Coord>) -> MultiPolygon {
    let (mut xs, mut ys): (Vec<f64>, Vec<f64>) = inputs.map(|position| position.x_y()).unzip();
    xs.sort_unstable_by(f64::total_cmp);
    ys.sort_unstable_by(f64::total_cmp);
    let span = |sorted: &[f64]| sorted.last().zip(sorted.first()).map_or(0.0, |(max, min)| max - min);
    let grid = span(&xs).max(span(&ys)) / f64::from(1 << 29);
    let nearest = |sorted: &[f64], value: f64| {
        let after = sorted.partition_point(|other| *other < value);
        let around =
            [after.saturating_sub(1), after].into_iter().filter_map(|index| sorted.get(index).copied());
        let best = around.min_by(|a, b| (a - value).abs().total_cmp(&(b - value).abs()));
        best.filter(|best| (best - value).abs() <= grid).unwrap_or(value)
    };
    result.map_coords_in_place(|Coord { x, y }| Coord { x: nearest(&xs, x), y: nearest(&ys, y) });
    result
}

/// With a margin of that share of its longer side all round.
pub fn grown(bounds: Rect, share: f64) -> Rect {
    let margin = (bounds.width().max(bounds.height()) * share).max(1e-6);
    let margin = geo::coord! { x: margin, y: margin };
    Rect::new(bounds.min() - margin, bounds.max() + margin)
}

#[cfg(test)]
mod tests {
    use geo::{Area as _, wkt};

    use super::*;

    #[test]
    fn a_shape_that_reaches_far_away_does_not_move_the_border_of_another() {
        let district = wkt!(MULTIPOLYGON(((472e3 6651e3, 505e3 6653e3, 503e3 6690e3, 472e3 6651e3))));
        let with_island = wkt!(MULTIPOLYGON(((0. 6e6, 1e6 6e6, 1e6 7e6, 0. 7e6, 0. 6e6)), ((3e13 0., 3.1e13 0., 3e13 1e12, 3e13 0.))));
        let with_spike = wkt!(MULTIPOLYGON(((0. 6e6, 3e13 6e6, 0. 7e6, 0. 6e6))));
        for large in [with_island, with_spike] {
            for both in [
                combine(&large, &district, OpType::Intersection),
                combine(&district, &large, OpType::Intersection),
            ] {
                assert_eq!(
                    (both.bounding_rect(), both.unsigned_area()),
                    (district.bounding_rect(), district.unsigned_area())
                );
            }
        }
    }
}
