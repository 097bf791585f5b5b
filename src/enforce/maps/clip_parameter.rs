//! GeoServer's `clip` parameter: the area, the client's own clip, or what the two have in common.
//!
//! GeoServer tests a clip against whole geometries, so a client's own could trace their hidden parts.

use super::checked::Checked;
use super::outline;
use crate::area::{Area, Cover, Crs, Room, Surroundings, View};
use crate::enforce::core::{Context, Granted, Limit};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wms::{Clip, Map};

/// The value of `clip` for these layers, or `None` if it is empty.
pub fn value(
    map: &Map,
    layers: &[Checked],
    area: &Area,
    near: Option<Surroundings>,
    room: Room,
) -> Result<Option<Area>, Exception> {
    let mut systems: Vec<Option<Crs>> = Vec::new();
    for member in layers.iter().flat_map(|layer| layer.layers()).filter(|it| it.has(Limit::Area)) {
        if !systems.contains(&member.layer().crs) {
            systems.push(member.layer().crs);
        }
    }
    // The table's CRS is one more on the way, and one that we do not know.
    let is_reprojected = |member: &Granted| member.has(Limit::Area) && !member.is_stored_as_declared();
    if !systems.contains(&None) && layers.iter().flat_map(|layer| layer.layers()).any(is_reprojected) {
        systems.push(None);
    }
    // What such a style draws depends on all of a geometry, so it is not cropped to the view if that can be avoided.
    let needs_all =
        layers.iter().any(Checked::derives_from_geometry) && room.taken_by(area) <= room.bytes / 2;
    outline::clip(map, area, &systems, near.filter(|_| !needs_all), room)
}

/// Has GeoServer clip the geometries to the area, or says that nothing of it is in the view.
pub fn send(
    map: &mut Map,
    layers: &[Checked],
    area: &Area,
    near: Surroundings,
    room: Room,
) -> Result<bool, Exception> {
    let Some(mut clip) = value(map, layers, area, Some(near), room)? else { return Ok(false) };
    if layers.iter().any(|layer| layer.granted.has(Limit::Clip) || layer.is_stretched()) {
        clip = heeded(&clip, &map.frame.view()?)?;
    }
    map.clip = Some(Clip::Area(clip));
    Ok(true)
}

/// GeoServer ignores a `clip` that covers the view, so one that must clip geometries gets a hole too small to see.
pub fn heeded(clip: &Area, view: &View) -> Result<Area, Exception> {
    let refusal = || {
        Exception::refused(
            "Pixels of under a millimetre cannot be clipped to your area; ask for a wider BBOX",
        )
    };
    clip.not_covering(view).ok_or_else(refusal)
}

/// Keeps the client's own `clip` within the area. One `clip` holds for all the layers of a request, so those with
/// another area must lose nothing by that.
pub async fn confine(context: &Context<'_>, map: &mut Map, layers: &mut [Checked]) -> Result<(), Exception> {
    let Some(asked) = to_confine(map, layers)? else { return Ok(()) };
    let mut areas = Vec::new();
    for layer in layers.iter().filter(|layer| layer.granted.clips_geometries()) {
        // A point has no hidden part.
        if !layer.clipped_type(context).await?.schema.is_some_and(|schema| schema.has_only_points()) {
            areas.extend(layer.granted.area());
        }
    }
    let all = layers.iter().map(|layer| layer.granted.area()).collect::<Option<Vec<_>>>();
    let area = match all.and_then(Area::shared_by) {
        Some(shared) if !areas.is_empty() => shared,
        _ => {
            let bounds = asked.bounds().map(|bounds| (bounds, asked.crs()));
            for own in areas {
                if bounds.map(|(bounds, crs)| own.cover(bounds, crs)).transpose()? != Some(Cover::Inside) {
                    let message =
                        "The clip reaches beyond your area for one of these layers; ask for that one alone";
                    return Err(Exception::refused(message).at("clip"));
                }
            }
            map.clip = None;
            asked
        }
    };
    let part = value(map, layers, &area, None, outline::room(map).shared_by(layers.len() + 1))?;
    if part.is_none() {
        layers.iter_mut().for_each(|layer| layer.narrow(Filter::Exclude));
    }
    map.clip = part.map(Clip::Area);
    Ok(())
}

/// The same for layers that share a mask, and so lose nothing. False if nothing is left to draw.
pub fn confine_under_mask(
    map: &mut Map,
    layers: &[Checked],
    near: Surroundings,
    room: Room,
) -> Result<bool, Exception> {
    let Some(asked) = to_confine(map, layers)? else { return Ok(true) };
    let view = map.frame.view()?;
    // GeoServer would ignore it. Confined, it would follow the border, where the clip fails.
    if asked.cover(view.bounds, view.crs)? == Cover::Inside {
        map.clip = None;
        return Ok(true);
    }
    // Where the view lies inside them all, layers with different areas have no mask to tell them apart.
    let mut areas =
        layers.iter().filter(|it| it.granted.clips_geometries()).filter_map(|it| it.granted.area());
    let Some(first) = areas.next() else { return Ok(true) };
    let area = areas.try_fold(first.clone(), |all, area| all.intersection(area))?;
    map.clip = value(map, layers, &area, Some(near), room)?.map(Clip::Area);
    Ok(map.clip.is_some())
}

/// The client's `clip`, if a layer has geometries with hidden parts.
fn to_confine(map: &Map, layers: &[Checked]) -> Result<Option<Area>, Exception> {
    if map.clip.is_none() || !layers.iter().any(|layer| layer.granted.clips_geometries()) {
        return Ok(None);
    }
    map.clip_area(map.frame.crs()?.unwrap_or(Crs::WGS84))
}
