//! The outline of an area as it goes into a request, whose length GeoServer limits.

use geo::Rect;

use crate::area::{Area, Crs, Grid, Room, Surroundings, reproject_bounds};
use crate::enforce::features::Clip;
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wms::{Language, Map, too_large};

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

/// Holds for the features that have a permitted part within the bounds, or are given whole. With `fetched`, the part must
/// also lie in the box that those bounds have in the layer's CRS.
pub fn touching(
    clip: &Clip,
    bounds: Rect,
    fetched: Option<Rect>,
    near: Surroundings,
    room: Room,
) -> Result<Filter, Exception> {
    let Some(column) = clip.columns.first() else { return Ok(Filter::Exclude) };
    let (crs, room) = (clip.own_srs(false).crs, room.shared_by(1 + usize::from(clip.whole.is_some())));
    let mut part = clip.area.part_in(bounds, near.crs)?.to_crs(crs)?;
    if let Some(fetched) = fetched {
        part = part.part_in(reproject_bounds(fetched, near.crs, crs)?, crs)?;
    }
    let part = part.outline(None, room)?;
    Ok(Filter::any([given_whole(clip, near, room)?, Filter::intersects(column, &clip.as_sent(&part))]))
}

/// Holds for the features that touch the part of the area that is of the type `INTERSECT`.
pub fn given_whole(clip: &Clip, near: Surroundings, room: Room) -> Result<Filter, Exception> {
    let Some((area, column)) = clip.whole.as_ref().zip(clip.columns.first()) else {
        return Ok(Filter::Exclude);
    };
    let area = self::near(area.to_crs(clip.own_srs(false).crs)?, Some(near), room)?;
    Ok(Filter::intersects(column, &clip.as_sent(&area)))
}

/// The value of `clip` for an area and the client's own clip within it, or `None` if that is empty. It is in the
/// map's CRS, because GeoServer ignores a clip that it fails to reproject.
///
/// GeoServer moves only the vertices on to a layer's CRS, where a long edge would leave the area. So the outline is
/// cropped, simplified and intersected in the layers' `systems`, and nothing is done to it after it is transformed.
pub fn clip(
    map: &Map,
    area: &Area,
    systems: &[Option<Crs>],
    near: Option<Surroundings>,
    room: Room,
) -> Result<Option<Area>, Exception> {
    let crs = map.frame.crs()?.unwrap_or(Crs::WGS84);
    let native = area.to_crs(systems.iter().flatten().next().copied().unwrap_or(area.crs()))?;
    let own = match map.clip_area(crs)?.zip(native.bounds()) {
        Some((own, all)) => Some(own.cropped(all, native.crs())?.to_crs(native.crs())?),
        None => None,
    };
    for share in [1, 2, 8] {
        let near = near.filter(|_| share > 1 || native.vertices() > SENT_WHOLE);
        let outline = native.outline(near, room.shared_by(share))?;
        let mut part = own.iter().try_fold(outline, |part, own| part.intersection(own))?;
        for system in systems {
            part = system.map_or_else(|| Ok(part.densified()), |system| part.to_crs(system))?;
        }
        let mut sent = part.to_crs(crs)?;
        if room.taken_by(&sent) > room.bytes && matches!(systems, [Some(_)]) {
            sent = part.vertices_in(crs)?;
        }
        if room.taken_by(&sent) <= room.bytes {
            return Ok(Some(sent).filter(|area| !area.is_empty()));
        }
    }
    Err(too_large())
}

#[cfg(test)]
mod tests {
    use geo::{Area as _, BooleanOps};

    use super::*;
    use crate::ows::Kvp;

    /// How many square metres of the clip lie outside the area, once GeoServer has moved its vertices.
    fn beyond(own: &str, room: Room) -> f64 {
        let area = Area::from_wkt("SRID=4326;POLYGON((19 60,23 60,23 62,19 62,19 60))").unwrap();
        let query = "service=WMS&version=1.1.1&request=GetMap&layers=a&srs=EPSG:4326&bbox=19,59,23,63\
            &width=256&height=256&format=image/png";
        let mut kvp = Kvp::default();
        kvp.read(format!("{query}&clip={own}").as_bytes(), None).unwrap();
        let (map, utm) = (Map::read(&kvp).unwrap(), Crs::epsg(32634).unwrap());
        let sent = clip(&map, &area, &[Some(utm)], None, room).unwrap().unwrap();
        assert!(room.taken_by(&sent) <= room.bytes);
        sent.vertices_in(utm).unwrap().shape().difference(area.to_crs(utm).unwrap().shape()).unsigned_area()
    }

    #[test]
    fn a_clip_stays_in_the_area_on_a_layer_in_another_crs() {
        // In UTM, the chord of the northern border passes 1.6 km south of it, and that of the southern one outside.
        let strip = "POLYGON((19.1 61.99,22.9 61.99,22.9 61.999,19.1 61.999,19.1 61.99))";
        let across = "POLYGON((19.1 59,22.9 59,22.9 61.999,19.1 61.999,19.1 59))";
        for (own, bytes) in [(strip, OUTLINE_BYTES), (across, OUTLINE_BYTES), ("", 20_000), ("", 3000)] {
            // A centimetre along 900 km of border would be 9,000.
            assert!(beyond(own, Room { bytes, ring_bytes: 12 }) < 9000.0, "{own} in {bytes}");
        }
    }
}
