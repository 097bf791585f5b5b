//! The outline of an area as it goes into a request, whose length GeoServer limits.

use geo::Rect;

use crate::area::{Area, Grid, Room, Surroundings};
use crate::ows::Exception;
use crate::ows::wms::{Language, Map};

/// What outlines may take of one form, beside the client's own parameters.
const OUTLINE_BYTES: usize = 135_000;
/// A smaller area is sent whole, which spares the cut and keeps GeoServer's request the same for every tile.
const SENT_WHOLE: usize = 100;
/// How many pixels a symbol or label is taken to reach from its feature.
pub const SYMBOL_REACH: f64 = 256.0;

/// The room for all the outlines of one request.
pub fn room(map: &Map) -> Room {
    Room { bytes: OUTLINE_BYTES, ring_bytes: if matches!(map.language, Language::Ecql) { 12 } else { 240 } }
}

/// The ground whose features can show in a map.
pub fn surroundings(map: &Map, grid: &Grid) -> Surroundings {
    let bounds = grid.bounds();
    let pixel = (bounds.width() / f64::from(grid.width)).max(bounds.height() / f64::from(grid.height));
    let margin = (pixel * SYMBOL_REACH.max(map.buffer.map_or(0.0, f64::from)))
        .min(bounds.width().max(bounds.height()));
    let margin = geo::coord! { x: margin, y: margin };
    Surroundings::new(Rect::new(bounds.min() - margin, bounds.max() + margin), grid.crs)
}

pub fn is_sent_whole(area: &Area, room: Room) -> bool {
    area.vertices() <= SENT_WHOLE && room.taken_by(area) <= room.bytes
}

/// The area, or an outline within it that follows it closely in these surroundings.
pub fn near(area: Area, near: Option<Surroundings>, room: Room) -> Result<Area, Exception> {
    Ok(if is_sent_whole(&area, room) { area } else { area.outline(near, room)? })
}

/// The value of `clip` for an area, and for the client's own clip within it. It is in the map's
/// CRS, because GeoServer ignores a clip that it fails to reproject. Give the area in the layer's
/// CRS: GeoServer moves only the vertices there, so it needs enough of them.
pub fn clip(map: &Map, area: &Area, near: Surroundings, room: Room) -> Result<Option<Area>, Exception> {
    let crs = near.crs;
    let mut area = area.to_crs(crs)?.outline(Some(near).filter(|_| area.vertices() > SENT_WHOLE), room)?;
    if let Some(own) = map.clip_area(crs)? {
        area = area.intersection(&own)?;
        area = area.outline(None, room)?;
    }
    Ok(Some(area).filter(|area| !area.is_empty()))
}
