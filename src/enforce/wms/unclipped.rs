//! Maps under CLIP that need no `clip`, or are better not left to it.
//!
//! It simplifies and rounds a polygon from PostGIS before it cuts it. That leaves many a ring crossing itself, and the
//! cut then fails or keeps the wrong side. It always fails on customised columns. If the style only fills and outlines,
//! a mask or a filter can do the work.

use std::sync::Arc;

use super::{Slot, rows};
use crate::area::{Cover, Grid};
use crate::enforce::Context;
use crate::enforce::clip::Clip;
use crate::geoserver::catalog::{Fact, Storage};
use crate::ows::Exception;
use crate::ows::wms::Map;
use crate::ows::wms::sld::Fragment;

/// What GeoServer takes a pixel to be.
const STANDARD_DPI: f64 = 25.4 / 0.28;
/// From a pixel's centre to its edge.
const HALF_PIXEL: f64 = 0.5;
/// The widest strip along the border that is given up, in pixels.
const MAX_MARGIN: f64 = 4.0;

/// For a layer that is cut: how many pixels beyond a polygon its paint reaches. `None` if `clip` is to be sent.
pub async fn margin(context: &Context<'_>, map: &Map, slot: &Slot) -> Result<Option<f64>, Exception> {
    let layer = &slot.granted.layer;
    let schema = context.catalog.schema(layer).await.require()?;
    let is_thin = |kind: &str| ["Point", "Line", "Curve"].iter().any(|thin| kind.contains(thin));
    let Some(geometry) = schema.geometry() else { return Ok(None) };
    // Either way holds the limit, so what is unknown here can only spoil the picture.
    if !matches!(context.catalog.feature_type(&layer.name).await, Fact::Known(known) if known.is_customised)
        && (is_thin(&geometry.type_name)
            || matches!(
                context.catalog.storage(&layer.name).await,
                Fact::Known(Storage::Files | Storage::Other)
            ))
    {
        return Ok(None);
    }
    Ok(spread(map, &styles(context, slot).await).filter(|margin| *margin <= MAX_MARGIN))
}

/// Whether no part of a geometry that lies outside the area can show in a view, or change it.
pub async fn is_out_of_sight(
    context: &Context<'_>,
    map: &Map,
    slot: &Slot,
    clip: &Clip,
    grid: &Grid,
) -> Result<bool, Exception> {
    let is_inside = |bounds| clip.area.cover(bounds, grid.crs).map(|cover| cover == Cover::Inside);
    if !is_inside(grid.bounds())? {
        return Ok(false);
    }
    let styles = styles(context, slot).await;
    if let Some(pixels) = spread(map, &styles) {
        return Ok(is_inside(grid.bounds_with(pixels))?);
    }
    // GeoServer's style for any geometry has a symbol, but only for points.
    let is_generic = slot
        .granted
        .layer
        .styles
        .first()
        .filter(|_| slot.entry.style.is_empty())
        .unwrap_or(&slot.entry.style)
        == "generic";
    let stays_near =
        is_generic || (!styles.is_empty() && !styles.iter().any(|style| looks_afar(style, clip)));
    Ok(slot.supplied.is_empty()
        && stays_near
        && scale(map).map_or(Ok(false), |scale| is_inside(grid.bounds_with(rows::SYMBOL_REACH * scale)))?)
}

/// Whether what it draws in one place may depend on a part of the geometry at any distance.
fn looks_afar(style: &Fragment, clip: &Clip) -> bool {
    let reach = style.reach();
    // A symbol stands at the centre of the whole.
    style.holds("PointSymbolizer")
        || reach.transforms
        || reach.functions.iter().any(|name| ["geometry", "property"].contains(&&*name.to_lowercase()))
        || reach.columns.iter().chain(&reach.opaque).any(|text| clip.cuts(text))
}

/// Empty if they are unknown. `clip` is then sent.
async fn styles(context: &Context<'_>, slot: &Slot) -> Vec<Arc<Fragment>> {
    match &slot.supplied.body {
        Some(supplied) => vec![supplied.clone()],
        None => match context.catalog.style(&slot.granted.layer, &slot.entry.style).await {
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
