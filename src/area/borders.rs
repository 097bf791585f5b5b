//! Following a border through a transformation of positions.

use geo::{Coord, LineString, MultiPolygon, OpType, Polygon, Rect};

use super::error::AreaError;
use super::overlay;

/// An edge is halved this many times at most.
const MAX_DEPTH: u8 = 14;

/// Transforms a position. It is also given the result before, so that a line need not jump at the antimeridian.
pub(super) type Follow<'a> = &'a mut dyn FnMut(Coord, Option<Coord>) -> Result<Coord, AreaError>;
/// A position in the source and in the target.
type Pair = (Coord, Coord);

pub(super) fn each_ring(
    shape: &MultiPolygon,
    mut ring: impl FnMut(&LineString) -> Result<LineString, AreaError>,
) -> Result<MultiPolygon, AreaError> {
    let polygons = shape.iter().map(|polygon| {
        let holes = polygon.interiors().iter().map(&mut ring).collect::<Result<_, _>>()?;
        Ok(Polygon::new(ring(polygon.exterior())?, holes))
    });
    polygons.collect()
}

/// The same into a system that repeats the world every `period`, and has its poles at `top` and its negative.
///
/// A ring round a pole is closed along the pole on the side of `middle`, or on its own side if that is zero.
pub(super) fn round_the_world(
    shape: &MultiPolygon,
    period: f64,
    top: f64,
    middle: f64,
    mut ring: impl FnMut(&LineString) -> Result<LineString, AreaError>,
) -> Result<MultiPolygon, AreaError> {
    let world = Rect::new((-period / 2.0, -top), (period / 2.0, top));
    let moved = each_ring(shape, |source| {
        let mut ring = ring(source)?;
        if let (Some(&first), Some(&last)) = (ring.0.first(), ring.0.last())
            && (first.x - last.x).abs() > period / 2.0
        {
            let y = top.copysign(if middle == 0.0 { first.y } else { middle });
            ring.0.extend([Coord { x: last.x, y }, Coord { x: first.x, y }, first]);
        }
        Ok(ring)
    })?;
    let (mut plain, mut wrapped) = (Vec::new(), Vec::new());
    for (shell, holes) in moved.into_iter().map(Polygon::into_inner) {
        if holes.iter().chain([&shell]).flatten().all(|position| position.x.abs() <= period / 2.0) {
            plain.push(Polygon::new(shell, holes));
        } else {
            let folded = |ring| overlay::fold(&Polygon::new(ring, Vec::new()).into(), world, period);
            let holes = overlay::unite(holes.into_iter().map(folded).collect());
            wrapped.extend(overlay::combine(&folded(shell), &holes, OpType::Difference));
        }
    }
    plain.append(&mut wrapped);
    Ok(MultiPolygon(plain))
}

/// Adds vertices wherever an edge bends by more than `tolerance`.
pub(super) fn ring(ring: &LineString, tolerance: f64, follow: Follow) -> Result<LineString, AreaError> {
    let Some(&first) = ring.0.first() else { return Ok(ring.clone()) };
    let mut start = (first, follow(first, None)?);
    let mut out = vec![start.1];
    for &end in ring.0.iter().skip(1) {
        start = edge(start, end, tolerance, 0, follow, &mut out)?;
    }
    Ok(LineString(out))
}

fn edge(
    start: Pair,
    end: Coord,
    tolerance: f64,
    depth: u8,
    follow: Follow,
    out: &mut Vec<Coord>,
) -> Result<Pair, AreaError> {
    let moved = follow(end, Some(start.1))?;
    let chord = moved - start.1;
    let length = chord.x.hypot(chord.y);
    let mut strays = |share: f64| {
        let off = follow(start.0 + (end - start.0) * share, Some(start.1))? - start.1;
        let along = ((off.x * chord.x + off.y * chord.y) / (length * length).max(1e-300)).clamp(0.0, 1.0);
        let off = off - chord * along;
        Ok::<_, AreaError>(off.x.hypot(off.y) > tolerance)
    };
    // Two probes, because an edge that bends both ways crosses its chord in the middle.
    if depth < MAX_DEPTH && (strays(0.3)? || strays(0.7)?) {
        let middle = edge(start, (start.0 + end) / 2.0, tolerance, depth + 1, follow, out)?;
        return edge(middle, end, tolerance, depth + 1, follow, out);
    }
    out.push(moved);
    Ok((end, moved))
}
