//! How much of a layer's extent a caller is told about.

use std::collections::HashMap;

use geo::{BoundingRect, Rect};

use crate::area::{Area, Crs, estimate_bounds};

#[derive(Clone, Debug, Default)]
pub enum Window {
    #[default]
    Open,
    Area(Area),
    /// In longitude and latitude: what the caller sees of a group's members.
    Bounds(Rect),
}

/// Narrows extents. It remembers the bounds of each area's parts, since many layers share an area.
#[derive(Default)]
pub struct Narrower {
    /// By the address of the area's shape, which the kept clone pins.
    parts: HashMap<(usize, Crs), Parts>,
}

type Parts = (Area, Option<Vec<Rect>>);

impl Narrower {
    pub(super) fn lon_lat(&mut self, extent: Option<Rect>, window: &Window) -> Option<Rect> {
        self.narrow(extent?, Crs::WGS84, window)
    }

    /// The part of `extent` in the window. Where they do not meet it is the window's own bounds, which
    /// tell nothing of the layer. `None` if the window cannot be put in this CRS.
    pub fn narrow(&mut self, extent: Rect, crs: Crs, window: &Window) -> Option<Rect> {
        let bounds;
        let parts = match window {
            Window::Open => return Some(extent),
            Window::Bounds(lon_lat) => {
                bounds = [estimate_bounds(*lon_lat, Crs::WGS84, crs).ok()?];
                bounds.as_slice()
            }
            Window::Area(area) => {
                let key = (std::ptr::from_ref(area.shape()).addr(), crs);
                let measure =
                    |area: Area| area.shape().iter().filter_map(BoundingRect::bounding_rect).collect();
                let kept = self
                    .parts
                    .entry(key)
                    .or_insert_with(|| (area.clone(), area.estimate_in(crs).ok().map(measure)));
                kept.1.as_deref()?
            }
        };
        let inside = parts.iter().filter_map(|part| overlap(*part, extent)).reduce(around);
        inside.or_else(|| parts.iter().copied().reduce(around)).or(Some(Rect::new((0.0, 0.0), (0.0, 0.0))))
    }
}

pub(super) fn widen(extent: Option<Rect>, more: Option<Rect>) -> Option<Rect> {
    extent.into_iter().chain(more).reduce(around)
}

/// The smallest rectangle that holds both.
fn around(a: Rect, b: Rect) -> Rect {
    let min = (a.min().x.min(b.min().x), a.min().y.min(b.min().y));
    Rect::new(min, (a.max().x.max(b.max().x), a.max().y.max(b.max().y)))
}

fn overlap(a: Rect, b: Rect) -> Option<Rect> {
    let min = (a.min().x.max(b.min().x), a.min().y.max(b.min().y));
    let max = (a.max().x.min(b.max().x), a.max().y.min(b.max().y));
    (min.0 <= max.0 && min.1 <= max.1).then(|| Rect::new(min, max))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_parts_that_meet_the_extent_count() {
        let two = "MULTIPOLYGON(((0 0,2 0,2 2,0 0)),((8 8,9 8,9 9,8 8)))";
        let window = Window::Area(Area::from_wkt(two).unwrap());
        let narrow = |min, max| Narrower::default().narrow(Rect::new(min, max), Crs::WGS84, &window);
        assert_eq!(narrow((1.0, 1.0), (5.0, 5.0)), Some(Rect::new((1.0, 1.0), (2.0, 2.0))));
        assert_eq!(narrow((20.0, 20.0), (25.0, 25.0)), Some(Rect::new((0.0, 0.0), (9.0, 9.0))));
    }
}
