//! The default view of a map.

use geo::Rect;

use super::layer::MapLayer;
use crate::area::{Crs, reproject_bounds};
use crate::ows::Exception;

/// The bounds of what the caller may see of the layers.
pub fn extent(layers: &[&MapLayer], crs: Crs) -> Result<Rect, Exception> {
    let mut all: Option<Rect> = None;
    for MapLayer { granted, .. } in layers {
        let whole = match (
            granted.layer().bounds.filter(|_| granted.layer().crs == Some(crs)),
            granted.layer().lon_lat_bounds,
        ) {
            (Some(native), _) => native,
            (None, Some(lon_lat)) => reproject_bounds(lon_lat, Crs::WGS84, crs)?,
            (None, None) => continue,
        };
        let shown = match granted.area() {
            Some(area) => area.extent_within(whole, crs)?,
            None => Some(whole),
        };
        let corners = all.into_iter().chain(shown).flat_map(|bounds| [bounds.min(), bounds.max()]);
        all = geo::BoundingRect::bounding_rect(&corners.collect::<geo::LineString>());
    }
    let missing = || Exception::new("MissingBBox", "The layers have no extent in your area; give a BBOX");
    all.filter(|bounds| bounds.width() > 0.0 && bounds.height() > 0.0).ok_or_else(missing)
}
