//! The outline of an area as it goes into a request, whose length GeoServer limits.

use geo::Rect;

use crate::area::{Area, Grid, Room, Surroundings};
use crate::ows::Exception;
use crate::ows::wms::{Language, Map};

/// What outlines may take of one form, beside the client's own parameters.
const OUTLINE_BYTES: usize = 135_000;
/// A smaller area is sent whole, which spares the cropping and keeps GeoServer's request the same for every tile.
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
    let (crs, is_reprojected) = (near.crs, area.crs() != near.crs);
    let mut area = area.to_crs(crs)?.outline(Some(near).filter(|_| area.vertices() > SENT_WHOLE), room)?;
    if let Some(own) = map.clip_area(crs)? {
        area = of_own_clip(&area.intersection(&own)?, is_reprojected, room)?;
    }
    Ok(Some(area).filter(|area| !area.is_empty()))
}

/// The value of `clip` for the part of a client's clip that lies in the area. GeoServer moves only its vertices to a
/// layer's CRS, and a long edge along the border would then leave the area.
pub fn of_own_clip(part: &Area, is_reprojected: bool, room: Room) -> Result<Area, Exception> {
    let outline = part.outline(None, room)?;
    Ok(if is_reprojected { outline.densified().outline(None, room)? } else { outline })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::area::Crs;
    use crate::ows::Kvp;

    #[test]
    fn a_clients_clip_gets_vertices_for_a_layer_in_another_crs() {
        let area = Area::from_wkt("SRID=4326;POLYGON((19 60,23 60,23 62,19 62,19 60))").unwrap();
        let query = "service=WMS&version=1.1.1&request=GetMap&layers=a&srs=EPSG:4326&bbox=19,59,23,63\
            &width=256&height=256&format=image/png&clip=POLYGON((19.1 60.001,22.9 60.001,22.9 60.002,19.1 60.002,19.1 60.001))";
        let mut kvp = Kvp::default();
        kvp.read(query.as_bytes(), None).unwrap();
        let map = Map::read(&kvp).unwrap();
        let near = Surroundings::new(Rect::new((19.0, 59.0), (23.0, 63.0)), Crs::WGS84);
        let sent = |area: &Area| clip(&map, area, near, room(&map)).unwrap().unwrap().vertices();
        assert!(sent(&area) < 10);
        assert!(sent(&area.to_crs(Crs::epsg(32634).unwrap()).unwrap()) > 400);
    }
}
