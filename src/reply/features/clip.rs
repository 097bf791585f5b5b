//! Clips the geometries of one feature, in the axis order in which they are written.

mod heights;
mod parts;

use std::borrow::Cow;

use geo::{BoundingRect, Rect};

use crate::enforce::features::Clip;
use crate::filter::Shape;

pub struct Geometry<'a> {
    /// Among the feature's properties.
    pub position: usize,
    pub column: Cow<'a, str>,
    /// Without arcs. `None` once nothing is left.
    pub shape: Option<Shape>,
    pub is_clipped: bool,
}

/// Each clip comes with whether the positions are north first. Returns false if the feature may stay as it is.
pub fn apply<'a>(clips: impl Iterator<Item = (&'a Clip, bool)>, geometries: &mut [Geometry]) -> bool {
    let mut is_changed = false;
    for (clip, north_first) in clips {
        let swap = |geometries: &mut [Geometry]| {
            let shapes = geometries.iter_mut().flat_map(|it| &mut it.shape).filter(|_| north_first);
            shapes.flat_map(Shape::positions_mut).for_each(|at| (at.x, at.y) = (at.y, at.x));
        };
        swap(geometries);
        if !geometries.iter().any(|geometry| geometry.makes_whole(clip)) {
            geometries.iter_mut().for_each(|geometry| geometry.clip(clip));
            // The feature's bounds span the geometries that were not asked for, too.
            is_changed |=
                geometries.len() < clip.columns.len().max(1) || geometries.iter().any(|it| it.is_clipped);
        }
        swap(geometries);
    }
    is_changed
}

/// Of all that is left.
pub fn bounds(geometries: &[Geometry]) -> Option<Rect> {
    let vertices = geometries.iter().flat_map(|geometry| &geometry.shape).flat_map(Shape::vertices);
    vertices.collect::<geo::MultiPoint>().bounding_rect()
}

impl Geometry<'_> {
    fn makes_whole(&self, clip: &Clip) -> bool {
        let (Some(whole), Some(shape)) = (&clip.whole, &self.shape) else { return false };
        clip.columns.first().is_some_and(|default| *default == self.column)
            && shape.to_geo().is_some_and(|geometry| whole.intersects(&geometry))
    }

    fn clip(&mut self, clip: &Clip) {
        if clip.spares_points && matches!(self.shape, Some(Shape::Point(_))) {
            return;
        }
        if let Some(mut left) = self.shape.as_ref().and_then(|shape| parts::clip(shape, &clip.area)) {
            (self.shape, self.is_clipped) = (left.pop(), true);
        }
    }
}
