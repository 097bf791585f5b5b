//! Whether an area is left to GeoServer's `clip`, or to a mask with a margin.
//!
//! GeoServer simplifies and rounds a polygon from PostGIS before it clips it. That leaves many a ring crossing itself, and the
//! clip then fails or keeps the wrong side. It always fails on customised columns. If the style only fills and outlines,
//! a mask or a filter can do the work.

use std::sync::Arc;

use super::checked::Checked;
use super::layer::MapLayer;
use super::outline;
use crate::area::{Cover, Grid};
use crate::enforce::core::{Context, Limit};
use crate::enforce::features;
use crate::geoserver::catalog::{Fact, Kind, Storage};
use crate::ows::Exception;
use crate::ows::wms::Map;
use crate::ows::wms::sld::Fragment;

/// What GeoServer takes a pixel to be.
const STANDARD_DPI: f64 = 25.4 / 0.28;
/// From a pixel's centre to its edge.
const HALF_PIXEL: f64 = 0.5;
/// The widest strip along the border that is given up, in pixels.
const MAX_MARGIN: f64 = 4.0;

/// For a layer that is clipped: how many pixels beyond a polygon its paint reaches. `None` if `clip` is to be sent.
pub async fn margin(context: &Context<'_>, map: &Map, drawn: &Checked) -> Result<Option<f64>, Exception> {
    let layer = drawn.granted.layer();
    let schema = context.catalog.schema(layer).await.require()?;
    let is_thin = |kind: &str| ["Point", "Line", "Curve"].iter().any(|thin| kind.contains(thin));
    let Some(geometry) = schema.geometry() else { return Ok(None) };
    // Either way holds the limit, so what is unknown here can only spoil the image.
    if !matches!(context.catalog.feature_type(&layer.name).await, Fact::Known(known) if known.is_customised)
        && (is_thin(&geometry.type_name)
            || matches!(
                context.catalog.storage(&layer.name).await,
                Fact::Known(Storage::Files | Storage::GeoPackage | Storage::Other)
            ))
    {
        return Ok(None);
    }
    Ok(paint_reach(context, map, drawn).await.filter(|margin| *margin <= MAX_MARGIN))
}

/// How many pixels beyond a geometry its paint reaches. `None` if what is painted in one place may depend on a part
/// of the geometry somewhere else.
pub async fn paint_reach(context: &Context<'_>, map: &Map, drawn: &Checked) -> Option<f64> {
    spread(map, &drawn.styles(context).await).filter(|_| !drawn.derives_from_geometry())
}

/// How many pixels beyond a view GeoServer is sure to fetch features, whichever rules apply at its scale.
pub async fn least_buffer(context: &Context<'_>, map: &Map, drawn: &MapLayer) -> f64 {
    if let Some(pixels) = map.buffer.filter(|pixels| *pixels > 0) {
        return f64::from(pixels);
    }
    let styles = drawn.styles(context).await;
    let spreads = styles.iter().flat_map(|style| style.rules()).map(|rule| rule.spread().unwrap_or(0.0));
    (spreads.reduce(f64::min).filter(|_| scale(map) == Some(1.0)).unwrap_or(0.0) + 1.0).round()
}

/// Whether it may be drawn anywhere but along its geometry. It may be if its style is unknown.
pub async fn has_symbols(context: &Context<'_>, drawn: &Checked) -> bool {
    let styles = drawn.styles(context).await;
    let is_placed = |style: &Arc<Fragment>| {
        ["PointSymbolizer", "TextSymbolizer", "Geometry", "Transformation"].iter().any(|it| style.holds(it))
    };
    styles.is_empty() || drawn.derives_from_geometry() || styles.iter().any(is_placed)
}

/// Whether its vector tiles may have labels, which GeoServer places by whole geometries. They may if its style is unknown.
pub async fn may_place_labels(context: &Context<'_>, drawn: &Checked) -> bool {
    let styles = drawn.styles(context).await;
    styles.is_empty() || styles.iter().any(|style| style.may_switch_on("vt-labels"))
}

/// Whether features outside its area may change a tile from afar, as they do a heat map. They may if its style is unknown.
pub async fn may_transform(context: &Context<'_>, drawn: &Checked) -> bool {
    if !drawn.granted.has(Limit::Area) || drawn.kind() == Kind::Raster || drawn.granted.layer().cascaded {
        return false;
    }
    drawn.has_transformation(context).await
}

/// Whether no part of a geometry that lies outside the area can show in a view, or change it.
pub async fn is_out_of_sight(
    context: &Context<'_>,
    map: &Map,
    drawn: &Checked,
    clip: &features::Clip,
    grid: &Grid,
) -> Result<bool, Exception> {
    let is_inside = |bounds| clip.area.cover(bounds, grid.crs).map(|cover| cover == Cover::Inside);
    if drawn.derives_from_geometry() || !is_inside(grid.bounds())? {
        return Ok(false);
    }
    let styles = drawn.styles(context).await;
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

/// Whether what it draws in one place may depend on a part of the geometry at any distance. A size in ground
/// units or from `env` is as many pixels as the client likes.
fn looks_afar(style: &Fragment, clip: &features::Clip) -> bool {
    let reach = style.reach();
    // A symbol stands at the centre of the whole.
    style.holds("PointSymbolizer")
        || style.has_ground_units()
        || reach.transforms
        || reach.functions.iter().any(|name| ["env", "geometry", "property"].contains(&&*name.to_lowercase()))
        || reach.columns.iter().chain(&reach.opaque).any(|text| clip.clips(text))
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

/// How many pixels from its centre an area-limited pixel's value may come. GeoServer thins a raster
/// before it draws it, so with large pixels any cell outside could otherwise be fetched.
pub fn sampling_reach(MapLayer { granted, entry, .. }: &MapLayer) -> f64 {
    match entry.interpolation.as_str() {
        _ if granted.layer().kind == Kind::Vector || !granted.has(Limit::Area) => 0.0,
        "" | "nearest neighbor" => 1.0,
        _ => 3.0,
    }
}
