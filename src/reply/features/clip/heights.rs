//! The heights of the vertices that clipping makes.

use geo::Coord;
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

use crate::filter::{Path, Position};

/// The height of the segment's point that is nearest to a position, if both its ends have one.
pub fn between(from: Position, to: Position, at: Coord) -> Option<f64> {
    let (across, up) = (to.x - from.x, to.y - from.y);
    match ((at.x - from.x) * across + (at.y - from.y) * up) / (across * across + up * up) {
        1.0.. => to.z,
        share if share > 0.0 && from.z != to.z => {
            let (low, high) = from.z.zip(to.z)?;
            Some(((low + (high - low) * share) * 1e4).round() / 1e4)
        }
        _ => from.z,
    }
}

/// The edges of a polygon that has heights.
pub struct Heights(RTree<GeomWithData<Line<[f64; 2]>, [Position; 2]>>);

impl Heights {
    pub fn new(rings: &[Path]) -> Self {
        let is_flat = rings.iter().flat_map(Path::positions).all(|at| at.z.is_none());
        let ends = rings.iter().flat_map(|ring| ring.positions().zip(ring.positions().skip(1)));
        // The index cannot measure the distance to an edge without length.
        let has_length =
            |(a, b): &(&Position, &Position)| (1e-100..1e100).contains(&(a.x - b.x).hypot(a.y - b.y));
        let edges = (ends.take_while(|_| !is_flat).filter(has_length))
            .map(|(a, b)| GeomWithData::new(Line::new([a.x, a.y], [b.x, b.y]), [*a, *b]));
        Self(RTree::bulk_load(edges.collect()))
    }

    /// The height of the nearest point on the outline.
    pub fn at(&self, at: Coord) -> Option<f64> {
        let [from, to] = self.0.nearest_neighbor([at.x, at.y])?.data;
        between(from, to, at)
    }
}
