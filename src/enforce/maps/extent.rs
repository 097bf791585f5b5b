//! The default view of a map.

use geo::{BoundingRect, LineString, Rect};

use super::layer::MapLayer;
use crate::area::{Crs, reproject_bounds};
use crate::geoserver::catalog::Layer;
use crate::ows::Exception;

/// The bounds that GeoServer has on record for a layer.
pub fn declared(layer: &Layer, crs: Crs) -> Result<Option<Rect>, Exception> {
    Ok(match (layer.bounds.filter(|_| layer.crs == Some(crs)), layer.lon_lat_bounds) {
        (Some(native), _) => Some(native),
        (None, lon_lat) => lon_lat.map(|bounds| reproject_bounds(bounds, Crs::WGS84, crs)).transpose()?,
    })
}

/// The bounds of what the caller may see of the layers.
pub fn extent(layers: &[&MapLayer], crs: Crs) -> Result<Rect, Exception> {
    let mut all = Vec::new();
    for MapLayer { granted, .. } in layers {
        let Some(whole) = declared(granted.layer(), crs)? else { continue };
        all.extend(match granted.area() {
            Some(area) => area.extent_within(whole, crs)?,
            None => Some(whole),
        });
    }
    around(all)
        .ok_or_else(|| Exception::new("MissingBBox", "The layers have no extent in your area; give a BBOX"))
}

/// The bounds of them all, unless those have no width or no height.
pub fn around(boxes: impl IntoIterator<Item = Rect>) -> Option<Rect> {
    let corners: LineString = boxes.into_iter().flat_map(|bounds| [bounds.min(), bounds.max()]).collect();
    corners.bounding_rect().filter(|bounds| bounds.width() > 0.0 && bounds.height() > 0.0)
}
