//! One feature's geometries, in the axis order in which they are written.

use std::collections::HashSet;

use geo::{BoundingRect, Coord, CoordsIter, Geometry, MapCoordsInPlace, Rect};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

use super::UNREADABLE;
use crate::area::Clipped;
use crate::enforce::clip::{Clip, Cut};
use crate::filter::{Position, Shape};
use crate::reply::ReplyError;

pub enum Fate {
    Kept,
    Replaced(Shape),
    Removed,
}

pub struct Outcome {
    /// One for each geometry.
    pub fates: Vec<Fate>,
    /// Of all that is left.
    pub bounds: Option<Rect>,
    /// Whether the bounds that GeoServer gave the feature tell nothing more than its geometries do.
    pub keeps_bounds: bool,
}

/// Cuts the geometries of a feature that is of one of these types. Each comes with its column.
pub fn cut(types: &[&Cut], geometries: Vec<(String, Shape)>, is_gml: bool) -> Result<Outcome, ReplyError> {
    let mut columns = Vec::new();
    for (name, shape) in geometries {
        let shape = shape.straightened();
        columns.push(Column {
            name,
            left: Some(shape.to_geo().ok_or(UNREADABLE)?),
            shape,
            is_cut: false,
            decimals: 0,
        });
    }
    let mut keeps_bounds = true;
    for (clip, cut) in types.iter().filter_map(|cut| Some((cut.clip.as_ref()?, cut))) {
        let swap = |columns: &mut [Column]| {
            let geometries =
                columns.iter_mut().flat_map(|column| &mut column.left).filter(|_| is_gml && cut.north_first);
            geometries
                .for_each(|geometry| geometry.map_coords_in_place(|Coord { x, y }| Coord { x: y, y: x }));
        };
        swap(&mut columns);
        if !columns.iter().any(|column| column.makes_whole(clip)) {
            columns.iter_mut().for_each(|column| column.clip(clip));
            // The bounds span the geometries that were not asked for, too.
            keeps_bounds &=
                columns.len() >= clip.columns.len().max(1) && columns.iter().all(|column| !column.is_cut);
        }
        swap(&mut columns);
    }
    let mut bounds = None;
    let fates = columns.into_iter().map(|column| {
        let (fate, own) = column.finish();
        bounds = united(bounds, own);
        fate
    });
    Ok(Outcome { fates: fates.collect(), bounds, keeps_bounds })
}

pub fn united(a: Option<Rect>, b: Option<Rect>) -> Option<Rect> {
    let corners = a.into_iter().chain(b).flat_map(|bounds| [bounds.min(), bounds.max()]);
    corners.collect::<geo::LineString>().bounding_rect()
}

struct Column {
    name: String,
    shape: Shape,
    left: Option<Geometry>,
    is_cut: bool,
    /// Of the vertices that cutting makes.
    decimals: i32,
}

impl Column {
    fn makes_whole(&self, clip: &Clip) -> bool {
        let both =
            clip.whole.as_ref().zip(self.left.as_ref()).filter(|_| clip.columns.first() == Some(&self.name));
        both.is_some_and(|(whole, geometry)| whole.intersects(geometry))
    }

    fn clip(&mut self, clip: &Clip) {
        self.left = match self.left.as_ref().map(|geometry| clip.area.clip(geometry)) {
            None | Some(Clipped::Whole) => return,
            Some(Clipped::Part(part)) => Some(part),
            Some(Clipped::Nothing) => None,
        };
        self.is_cut = true;
        self.decimals = if clip.area.crs().is_geographic() { 8 } else { 4 };
    }

    fn finish(mut self) -> (Fate, Option<Rect>) {
        let mut left = match self.left {
            None => return (Fate::Removed, None),
            Some(whole) if !self.is_cut => return (Fate::Kept, whole.bounding_rect()),
            Some(left) => left,
        };
        let bits = |at: Coord| (at.x.to_bits(), at.y.to_bits());
        let original: HashSet<_> = self.shape.vertices().coords_iter().map(bits).collect();
        let scale = 10_f64.powi(self.decimals);
        // Adding zero turns -0 into 0.
        let round = |number: f64| (number * scale).round() / scale + 0.0;
        left.map_coords_in_place(|at| {
            if original.contains(&bits(at)) { at } else { Coord { x: round(at.x), y: round(at.y) } }
        });
        let mut shape = Shape::from(&left);
        if self.shape.positions_mut().iter().any(|at| at.z.is_some()) {
            let heights = Heights::new(&mut self.shape);
            shape.positions_mut().into_iter().for_each(|at| at.z = heights.at(*at));
        }
        (Fate::Replaced(shape), left.bounding_rect())
    }
}

/// A shape's segments, each with the heights of its ends.
struct Heights(RTree<GeomWithData<Line<[f64; 2]>, [f64; 2]>>);

impl Heights {
    fn new(shape: &mut Shape) -> Self {
        let segment = |a: &Position, b: &Position| {
            GeomWithData::new(Line::new([a.x, a.y], [b.x, b.y]), [a, b].map(|end| end.z.unwrap_or(0.0)))
        };
        let mut segments: Vec<_> = shape.positions_mut().into_iter().map(|at| segment(at, at)).collect();
        for path in shape.paths_mut() {
            segments.extend(path.positions().zip(path.positions().skip(1)).map(|(a, b)| segment(a, b)));
        }
        // The index cannot measure the distance to a segment without length.
        for segment in segments.iter_mut().filter(|segment| segment.geom().from == segment.geom().to) {
            let [x, y] = segment.geom().from;
            *segment = GeomWithData::new(Line::new([x, y], [x + 1e-9 * x.abs().max(1.0), y]), segment.data);
        }
        Self(RTree::bulk_load(segments))
    }

    /// The height of the nearest point on the shape's outline.
    fn at(&self, Position { x, y, .. }: Position) -> Option<f64> {
        let nearest = self.0.nearest_neighbor([x, y])?;
        let (Line { from: [from_x, from_y], to: [to_x, to_y] }, [low, high]) =
            (*nearest.geom(), nearest.data);
        let (across, up) = (to_x - from_x, to_y - from_y);
        let share = ((x - from_x) * across + (y - from_y) * up) / (across * across + up * up);
        Some(match share {
            1.0.. => high,
            share if share > 0.0 && low != high => ((low + (high - low) * share) * 1e4).round() / 1e4,
            _ => low,
        })
    }
}
