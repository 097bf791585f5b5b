//! GetMap. Layers that share a mask are drawn in one request, and the pictures are laid over each other.

use super::rows;
use super::slot::{self, Part, Slot};
use super::values::Values;
use super::{dimension, guard, outgoing, supplied, unclipped, undescribed};
use crate::area::{Area, Cover, Grid, Room, Surroundings};
use crate::enforce::{Context, Finish, Permitted, Plan};
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::ows::wms::sld::{Sld, StyledLayer};
use crate::ows::wms::{Map, MapFormat, write_entries};
use crate::ows::{Exception, ImageFormat, Kvp, Outgoing};

/// A picture made here from pictures of GeoServer's, or from none.
pub struct Composition {
    pub grid: Grid,
    pub format: ImageFormat,
    pub background: Option<[u8; 3]>,
    /// How many pixels inside its area a sheet ends.
    pub margin: f64,
    /// From the bottom up, each with the area that it is cropped to.
    pub sheets: Vec<(Permitted, Option<Area>)>,
}

/// What one request draws.
enum Run {
    Layers { slots: Vec<Slot>, crop: Crop, values: Values, bytes: usize },
    Foreign(StyledLayer),
}

#[derive(Default, PartialEq)]
struct Crop {
    /// Applied here, and so what is relied on.
    mask: Option<Area>,
    /// Applied by GeoServer to the geometries, so that outlines and labels follow the cut.
    clip: Option<Area>,
}

pub async fn plan(context: &mut Context<'_>, map: Map) -> Result<Plan, Exception> {
    let parts = slot::parts(context, &map).await?;
    draw(context, map, parts, "GetMap").await
}

pub(super) async fn draw(
    context: &Context<'_>,
    mut map: Map,
    mut parts: Vec<Part>,
    operation: &str,
) -> Result<Plan, Exception> {
    let mut in_pieces = false;
    for part in &mut parts {
        match part {
            Part::Layer(slot) => {
                dimension::check(context, slot).await?;
                rows::check(context, slot).await?;
                in_pieces |= slot.granted.grant().area().is_some();
            }
            Part::Foreign(_) => in_pieces = true,
        }
    }
    dimension::settle(context, &mut map, parts.iter_mut().filter_map(Part::slot_mut).collect()).await?;
    let mut values = Values::default();
    in_pieces |= parts.iter().filter_map(Part::slot).any(|slot| values.add(&slot.values).is_err());
    let format = MapFormat::parse(map.option("FORMAT").unwrap_or_default());
    match format {
        MapFormat::Picture(format) if in_pieces => Box::pin(compose(context, map, parts, format)).await,
        _ if map.option("FORMAT").is_none() => {
            Err(Exception::new("InvalidFormat", "GetMap request must include a FORMAT parameter."))
        }
        _ => {
            let foreign = || Exception::refused("Inline features are drawn only in PNG, JPEG, GIF and TIFF");
            let slots: Option<Vec<_>> = parts.into_iter().map(Part::into_slot).collect();
            let mut slots = slots.ok_or_else(foreign)?;
            let finish = guard(&mut map, &slots);
            if !matches!(finish, Finish::Links) {
                limit_at_once(context, &mut map, &mut slots, format).await?;
            }
            if format == MapFormat::Preview && slots.iter().any(|slot| slot.granted.grant().limits_styles()) {
                return Err(Exception::refused(
                    "The preview page lists every style of a layer; ask for a picture",
                ));
            }
            Ok(Plan::forward(request(context, &map, &slots, operation)?, finish))
        }
    }
}

/// Limits a map that GeoServer must draw in one go, since its reply is not cropped here.
async fn limit_at_once(
    context: &Context<'_>,
    map: &mut Map,
    slots: &mut [Slot],
    format: MapFormat,
) -> Result<(), Exception> {
    if format == MapFormat::Preview {
        // The page holds no data, and its own requests come through here.
        slots.iter_mut().for_each(|slot| slot.values = Values::default());
        return Ok(());
    }
    dimension::unite(context, slots).await?;
    let asked = map.option("FORMAT").unwrap_or_default().to_owned();
    let refuse = |slot: &Slot, limit: &str| {
        let (format, name) = (&asked, &slot.entry.name);
        Err(Exception::refused(format!(
            "{format} cannot be held to your {limit} of {name}; ask for image/png, or use WFS"
        )))
    };
    let has_area = slots.iter().any(|slot| slot.granted.grant().area().is_some());
    let grid = match format {
        MapFormat::Pdf if has_area => Some(pin(map)?),
        _ if has_area => pin(map).ok(),
        _ => None,
    };
    let near = grid.as_ref().map(|grid| rows::surroundings(map, grid));
    let share = rows::room(map).shared_by(slots.len() + 1);
    let mut crops = Vec::new();
    for slot in slots.iter_mut() {
        let (grant, is_vector) = (slot.granted.grant(), slot.granted.layer.kind == Kind::Vector);
        undescribed::refuse(context, &slot.granted, &asked).await?;
        let is_cut = rows::cutting(context, &slot.granted).await?.is_some();
        let area = grant.area().cloned();
        let inside = match area.as_ref().zip(grid.as_ref()) {
            Some((area, grid)) => {
                area.cover(grid.bounds_with(sampling_reach(slot)), grid.crs)? == Cover::Inside
            }
            None => area.is_none(),
        };
        match format {
            MapFormat::Other if slot.granted.limits_data() => return refuse(slot, "part"),
            MapFormat::Features if grant.attributes.is_some() && is_vector => return refuse(slot, "columns"),
            MapFormat::Features if is_cut => return refuse(slot, "area"),
            // KML links to a mosaic's picture, with our filter in the link.
            MapFormat::Features
                if slot.granted.layer.kind == Kind::Raster
                    && grant.read != Filter::Include
                    && !asked.contains("kmz") =>
            {
                return refuse(slot, "rows");
            }
            MapFormat::Svg if is_cut => return refuse(slot, "area"),
            _ if area.is_some() && slot.granted.layer.kind == Kind::Group => return refuse(slot, "area"),
            // A PDF holds geometries as coordinates, and some of those beyond its frame.
            MapFormat::Pdf if is_vector => crops.push(area.clone().filter(|_| !inside || is_cut)),
            _ if !inside && !is_vector => return refuse(slot, "area"),
            _ => crops.push(None),
        }
        let outline = rows::border(slot, near, share)?;
        rows::limit(context, slot, outline.as_ref()).await?;
    }
    if let Some((area, near)) = crops.iter().flatten().next().zip(near) {
        if let Some((slot, _)) = slots.iter().zip(&crops).find(|(_, crop)| crop.as_ref() != Some(area)) {
            return refuse(slot, "area, which differs from another layer's,");
        }
        let native = slots.first().map(|slot| slot.granted.native_area()).transpose()?.flatten();
        match clip(map, slots, native.as_ref().unwrap_or(area), near, share)? {
            Some(clip) => drop(map.options.set("CLIP", clip)),
            None => slots.iter_mut().for_each(|slot| slot.entry.filter = Filter::Exclude),
        }
    }
    if format == MapFormat::Features {
        // Any other kind of KML holds links to further maps, and our filter in those links.
        map.format_options.set("MODE", "download").set("SUPEROVERLAY", "false");
    }
    if has_area || slots.iter().any(|slot| slot.entry.filter != Filter::Include) {
        uncache(map);
    }
    Ok(())
}

async fn compose(
    context: &Context<'_>,
    mut map: Map,
    parts: Vec<Part>,
    format: ImageFormat,
) -> Result<Plan, Exception> {
    let grid = pin(&mut map)?;
    let (near, room) = (rows::surroundings(&map, &grid), rows::room(&map));
    let (mut runs, mut margin) = (Vec::new(), 0.0);
    for part in parts {
        match part {
            Part::Layer(slot) => {
                margin = place(context, &map, slot, &grid, &mut runs).await?.max(margin);
            }
            Part::Foreign(layer) => runs.push(Run::Foreign(layer)),
        }
    }
    let is_whole = matches!(runs[..], [Run::Foreign(_) | Run::Layers { crop: Crop { mask: None, .. }, .. }]);
    let background = map.background(format.holds_transparency())?;
    if !is_whole {
        map.options.set("FORMAT", "image/png").set("TRANSPARENT", "true").remove("BGCOLOR").remove("PALETTE");
    }
    // The slots have taken their place, and the map is copied for each run.
    map.entries.clear();
    let mut sheets = Vec::new();
    for run in runs {
        let mut map = map.clone();
        let (request, mask) = match run {
            Run::Foreign(layer) => (foreign(context, &map, layer), None),
            Run::Layers { slots, crop, .. } => {
                guard(&mut map, &slots);
                uncache(&mut map);
                if let Some(area) = &crop.clip {
                    let Some(clip) = clip(&map, &slots, area, near, room.shared_by(2))? else {
                        continue;
                    };
                    map.options.set("CLIP", clip);
                }
                (request(context, &map, &slots, "GetMap")?, crop.mask)
            }
        };
        if is_whole {
            return Ok(Plan::forward(request, Finish::Guarded));
        }
        sheets.push((Permitted(request), mask));
    }
    Ok(Plan::Compose(Box::new(Composition { grid, format, background, margin, sheets })))
}

/// Limits a layer and adds it to the last run, or to a new one; or drops it, if nothing of it shows.
/// Gives how many pixels inside its area it must end.
async fn place(
    context: &Context<'_>,
    map: &Map,
    mut slot: Slot,
    grid: &Grid,
    runs: &mut Vec<Run>,
) -> Result<f64, Exception> {
    let (near, mut room) = (rows::surroundings(map, grid), rows::room(map));
    let (mut crop, mut margin) = (Crop::default(), sampling_reach(&slot));
    let grant = slot.granted.grant();
    if let Some(area) = grant.area() {
        if area.cover(grid.bounds_with(margin), grid.crs)? == Cover::Outside {
            return Ok(0.0);
        }
        if slot.granted.layer.kind == Kind::Group {
            // Its members' geometries have different names, so no one filter leaves those outside out.
            crop.clip = Some(area.clone());
        } else if let Some(clip) =
            rows::cutting(context, &slot.granted).await?.filter(|clip| clip.whole.is_none())
            && !unclipped::is_out_of_sight(context, map, &slot, &clip, grid).await?
        {
            match unclipped::margin(context, map, &slot).await? {
                Some(needed) => margin = needed,
                None => crop.clip = slot.granted.native_area()?,
            }
        }
        let is_inside = area.cover(grid.bounds_with(margin), grid.crs)? == Cover::Inside;
        crop.mask = (!is_inside).then(|| area.clone());
    }
    if crop.clip.is_some() {
        room = room.shared_by(2);
    }
    // Features outside are left out as well as masked, since their symbols and labels reach in.
    let outline = rows::border(&slot, Some(near), room)?;
    rows::limit(context, &mut slot, outline.as_ref()).await?;
    let size = outline.map_or(0, |outline| room.taken_by(&outline));
    if let Some(Run::Layers { slots, crop: last, values, bytes }) = runs.last_mut()
        && *last == crop
        && *bytes + size <= room.bytes
        && values.add(&slot.values).is_ok()
    {
        slots.push(slot);
        *bytes += size;
    } else {
        runs.push(Run::Layers { values: slot.values.clone(), slots: vec![slot], crop, bytes: size });
    }
    Ok(margin)
}

/// GeoServer ignores a `clip` that covers the view, so one that must cut geometries gets a hole too small to see.
fn clip(
    map: &Map,
    slots: &[Slot],
    area: &Area,
    near: Surroundings,
    room: Room,
) -> Result<Option<String>, Exception> {
    let Some(mut clip) = rows::clip(map, area, near, room)? else { return Ok(None) };
    if slots.iter().any(|slot| slot.granted.grant().clip_area().is_some()) {
        clip = clip.not_covering(&map.frame.view()?);
    }
    Ok(Some(clip.to_ewkt()))
}

/// How many pixels from its centre an area-limited pixel's value may come. GeoServer thins a raster
/// before it draws it, so with large pixels any cell outside could otherwise be fetched.
pub(super) fn sampling_reach(Slot { granted, entry, .. }: &Slot) -> f64 {
    match entry.interpolation.as_str() {
        _ if granted.layer.kind == Kind::Vector || granted.grant().area().is_none() => 0.0,
        "" | "nearest neighbor" => 1.0,
        _ => 3.0,
    }
}

/// The map's pixels, spelt so that GeoServer draws exactly those.
pub(super) fn pin(map: &mut Map) -> Result<Grid, Exception> {
    let view = map.frame.view()?;
    map.frame.pin(&view);
    Ok(view.rotated(map.frame.angle))
}

/// With `tiled`, GeoServer may answer with the nearest tile of a cache that knows nothing of filters.
fn uncache(map: &mut Map) {
    map.options.remove("TILED").remove("TILESORIGIN");
}

fn request(context: &Context, map: &Map, slots: &[Slot], operation: &str) -> Result<Outgoing, Exception> {
    Ok(outgoing(context, slots, parameters(context, map, slots, operation)?))
}

pub(super) fn parameters(
    context: &Context,
    map: &Map,
    slots: &[Slot],
    operation: &str,
) -> Result<Kvp, Exception> {
    let mut kvp = map.parameters(operation);
    Values::shared_by(slots)?.write(&mut kvp);
    let entries = supplied::write(context, &mut kvp, map, slots)?;
    write_entries(&mut kvp, &entries, rows::language(map, slots))?;
    Ok(kvp)
}

fn foreign(context: &Context, map: &Map, layer: StyledLayer) -> Outgoing {
    let symbology = map.sld.as_ref().is_some_and(|sld| sld.symbology);
    let mut kvp = map.parameters("GetMap");
    kvp.set("SLD_BODY", Sld { symbology, layers: vec![layer] }.write());
    outgoing(context, &[], kvp)
}
