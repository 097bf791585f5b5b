//! One feature's geometries, in the axis order in which they are written.

use geo::{BoundingRect, Coord, Rect};

use super::parts;
use crate::enforce::clip::{Clip, Cut};
use crate::filter::Shape;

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
/// `follows_crs` is false for a format that is east first in every CRS.
pub fn cut(types: &[&Cut], geometries: Vec<(String, Shape)>, follows_crs: bool) -> Outcome {
    let column =
        |(name, shape): (String, Shape)| Column { name, left: Some(shape.straightened()), is_cut: false };
    let mut columns: Vec<_> = geometries.into_iter().map(column).collect();
    let mut keeps_bounds = true;
    for (clip, cut) in types.iter().filter_map(|cut| Some((cut.clip.as_ref()?, cut))) {
        let swap = |columns: &mut [Column]| {
            let shapes = columns
                .iter_mut()
                .flat_map(|column| &mut column.left)
                .filter(|_| follows_crs && cut.north_first);
            shapes.flat_map(Shape::positions_mut).for_each(|at| (at.x, at.y) = (at.y, at.x));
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
    let positions = columns.iter_mut().flat_map(|column| &mut column.left).flat_map(Shape::positions_mut);
    let bounds = positions.map(|at| Coord::from(*at)).collect::<geo::LineString>().bounding_rect();
    Outcome { fates: columns.into_iter().map(Column::fate).collect(), bounds, keeps_bounds }
}

struct Column {
    name: String,
    left: Option<Shape>,
    is_cut: bool,
}

impl Column {
    fn makes_whole(&self, clip: &Clip) -> bool {
        let both =
            clip.whole.as_ref().zip(self.left.as_ref()).filter(|_| clip.columns.first() == Some(&self.name));
        both.is_some_and(|(whole, shape)| shape.to_geo().is_some_and(|geometry| whole.intersects(&geometry)))
    }

    fn clip(&mut self, clip: &Clip) {
        if clip.spares_points && matches!(self.left, Some(Shape::Point(_))) {
            return;
        }
        if let Some(mut left) = self.left.as_ref().and_then(|shape| parts::cut(shape, &clip.area)) {
            (self.left, self.is_cut) = (left.pop(), true);
        }
    }

    fn fate(self) -> Fate {
        match self.left {
            None => Fate::Removed,
            Some(left) if self.is_cut => Fate::Replaced(left),
            Some(_) => Fate::Kept,
        }
    }
}
