//! Whether an area is left to GeoServer's `clip`, or to a mask with a margin.
//!
//! GeoServer simplifies and rounds a polygon from PostGIS before it clips it. That leaves many a ring crossing itself, and the
//! clip then fails or keeps the wrong side. It always fails on customised columns. If the style only fills and outlines,
//! a mask or a filter can do the work.

use std::sync::Arc;

use super::checked::Checked;
use super::layer::MapLayer;
use super::outline;
use crate::area::{Area, Cover, Crs, Grid, Room, Surroundings};
use crate::enforce::core::{Context, Limit};
use crate::enforce::features;
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Storage};
use crate::ows::Exception;
use crate::ows::wms::sld::Fragment;
use crate::ows::wms::{Clip, Map};

/// What GeoServer takes a pixel to be.
const STANDARD_DPI: f64 = 25.4 / 0.28;
/// From a pixel's centre to its edge.
const HALF_PIXEL: f64 = 0.5;
/// The widest strip along the border that is given up, in pixels.
const MAX_MARGIN: f64 = 4.0;

/// For a layer that is clipped: how many pixels beyond a polygon its paint reaches. `None` if `clip` is to be sent.
pub async fn margin(context: &Context<'_>, map: &Map, drawn: &MapLayer) -> Result<Option<f64>, Exception> {
    let layer = drawn.granted.layer();
    let schema = context.catalog.schema(layer).await.require()?;
    let is_thin = |kind: &str| ["Point", "Line", "Curve"].iter().any(|thin| kind.contains(thin));
    let Some(geometry) = schema.geometry() else { return Ok(None) };
    // Either way holds the limit, so what is unknown here can only spoil the image.
    if !matches!(context.catalog.feature_type(&layer.name).await, Fact::Known(known) if known.is_customised)
        && (is_thin(&geometry.type_name)
            || matches!(
                context.catalog.storage(&layer.name).await,
                Fact::Known(Storage::Files | Storage::Other)
            ))
    {
        return Ok(None);
    }
    Ok(spread(map, &styles(context, drawn).await).filter(|margin| *margin <= MAX_MARGIN))
}

/// Whether no part of a geometry that lies outside the area can show in a view, or change it.
pub async fn is_out_of_sight(
    context: &Context<'_>,
    map: &Map,
    drawn: &MapLayer,
    clip: &features::Clip,
    grid: &Grid,
) -> Result<bool, Exception> {
    let is_inside = |bounds| clip.area.cover(bounds, grid.crs).map(|cover| cover == Cover::Inside);
    if !is_inside(grid.bounds())? {
        return Ok(false);
    }
    let styles = styles(context, drawn).await;
    if let Some(pixels) = spread(map, &styles) {
        return Ok(is_inside(grid.bounds_with(pixels))?);
    }
    // GeoServer's style for any geometry has a symbol, but only for points.
    let is_generic = drawn
        .granted
        .layer()
        .styles
        .first()
        .filter(|_| drawn.entry.style.is_empty())
        .unwrap_or(&drawn.entry.style)
        == "generic";
    let stays_near =
        is_generic || (!styles.is_empty() && !styles.iter().any(|style| looks_afar(style, clip)));
    Ok(drawn.supplied.is_empty()
        && stays_near
        && scale(map)
            .map_or(Ok(false), |scale| is_inside(grid.bounds_with(outline::SYMBOL_REACH * scale)))?)
}

/// Whether what it draws in one place may depend on a part of the geometry at any distance.
fn looks_afar(style: &Fragment, clip: &features::Clip) -> bool {
    let reach = style.reach();
    // A symbol stands at the centre of the whole.
    style.holds("PointSymbolizer")
        || reach.transforms
        || reach.functions.iter().any(|name| ["geometry", "property"].contains(&&*name.to_lowercase()))
        || reach.columns.iter().chain(&reach.opaque).any(|text| clip.clips(text))
}

/// Empty if they are unknown. `clip` is then sent.
async fn styles(context: &Context<'_>, drawn: &MapLayer) -> Vec<Arc<Fragment>> {
    match &drawn.supplied.body {
        Some(supplied) => vec![supplied.clone()],
        None => match context.catalog.style(drawn.granted.layer(), &drawn.entry.style).await {
            Fact::Known(bodies) => bodies,
            Fact::Absent | Fact::Unknown(_) => Vec::new(),
        },
    }
}

/// How many pixels beyond a geometry its paint reaches, if the styles only fill and outline.
fn spread(map: &Map, styles: &[Arc<Fragment>]) -> Option<f64> {
    let spreads: Option<Vec<_>> = styles.iter().map(|style| style.spread()).collect();
    let widest = spreads.and_then(|spreads| spreads.into_iter().reduce(f64::max));
    widest.zip(scale(map)).map(|(spread, scale)| HALF_PIXEL + spread * scale)
}

/// By how much `dpi` enlarges what is drawn.
fn scale(map: &Map) -> Option<f64> {
    let dpi = map
        .format_options
        .get("DPI")
        .map_or(Some(STANDARD_DPI), |dpi| dpi.trim().parse::<u16>().ok().map(f64::from));
    dpi.map(|dpi| (dpi / STANDARD_DPI).max(1.0))
}

/// Keeps the client's own `clip` within the area. GeoServer tests it against whole geometries, so it could trace their
/// hidden parts. One `clip` holds for all the layers of a request, so those with another area must lose nothing by that.
pub fn confine(map: &mut Map, layers: &mut [Checked]) -> Result<(), Exception> {
    let Some((asked, area)) = confined(map, layers)? else { return Ok(()) };
    let is_shared =
        layers.iter().map(|layer| layer.granted.area()).collect::<Option<Vec<_>>>().and_then(Area::shared_by);
    let bounds = asked.bounds().map(|bounds| (bounds, asked.crs()));
    for own in clipping_areas(layers).filter(|_| is_shared.is_none()) {
        if bounds.map(|(bounds, crs)| own.cover(bounds, crs)).transpose()? != Some(Cover::Inside) {
            return Err(Exception::refused(
                "The clip reaches beyond your area for one of these layers; ask for that one alone",
            )
            .at("clip"));
        }
    }
    set_clip(map, layers, area);
    Ok(())
}

/// The same for layers that share a mask, and so lose nothing.
pub fn confine_under_mask(map: &mut Map, layers: &mut [Checked]) -> Result<(), Exception> {
    let Some((asked, area)) = confined(map, layers)? else { return Ok(()) };
    let view = map.frame.view()?;
    // GeoServer would ignore it. Confined, it would follow the border, where the clip fails.
    if asked.cover(view.bounds, view.crs)? == Cover::Inside {
        map.clip = None;
    } else {
        set_clip(map, layers, area);
    }
    Ok(())
}

/// The client's `clip`, and its part within each area that clips geometries. `None` if there is no such pair.
fn confined(map: &Map, layers: &[Checked]) -> Result<Option<(Area, Area)>, Exception> {
    if map.clip.is_none() || clipping_areas(layers).next().is_none() {
        return Ok(None);
    }
    let crs = map.frame.crs()?.unwrap_or(Crs::WGS84);
    let Some(asked) = map.clip_area(crs)? else { return Ok(None) };
    let part = clipping_areas(layers)
        .try_fold(asked.to_crs(crs)?, |part, area| part.intersection(&area.to_crs(crs)?))?;
    let is_reprojected =
        layers.iter().any(|layer| layer.granted.clips_geometries() && layer.granted.layer().crs != Some(crs));
    let room = outline::room(map).shared_by(layers.len() + 1);
    Ok(Some((asked, outline::of_own_clip(&part, is_reprojected, room)?)))
}

fn clipping_areas(layers: &[Checked]) -> impl Iterator<Item = &Area> {
    layers.iter().filter(|layer| layer.granted.clips_geometries()).filter_map(|layer| layer.granted.area())
}

fn set_clip(map: &mut Map, layers: &mut [Checked], area: Area) {
    if area.is_empty() {
        layers.iter_mut().for_each(|layer| layer.narrow(Filter::Exclude));
    }
    map.clip = (!area.is_empty()).then_some(Clip::Area(area));
}

/// Sets `clip`, or says that nothing of the area is in the view.
pub fn send_clip(
    map: &mut Map,
    layers: &[Checked],
    area: &Area,
    near: Surroundings,
    room: Room,
) -> Result<bool, Exception> {
    let Some(mut clip) = outline::clip(map, area, near, room)? else { return Ok(false) };
    // GeoServer ignores a `clip` that covers the view, so one that must clip geometries gets a hole too small to see.
    if layers.iter().any(|layer| layer.granted.has(Limit::Clip)) {
        clip = clip.not_covering(&map.frame.view()?);
    }
    map.clip = Some(Clip::Area(clip));
    Ok(true)
}

/// How many pixels from its centre an area-limited pixel's value may come. GeoServer thins a raster
/// before it draws it, so with large pixels any cell outside could otherwise be fetched.
pub fn sampling_reach(MapLayer { granted, entry, .. }: &MapLayer) -> f64 {
    match entry.interpolation.as_str() {
        _ if granted.layer().kind == Kind::Vector || !granted.has(Limit::Area) => 0.0,
        "" | "nearest neighbor" => 1.0,
        _ => 3.0,
    }
}
