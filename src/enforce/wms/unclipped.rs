//! Polygons under CLIP that are better not left to GeoServer's `clip`.
//!
//! It simplifies and rounds a polygon from PostGIS before it cuts it. That leaves many a ring crossing itself, and the
//! cut then fails or keeps the wrong side. If the style only fills and outlines, a mask or a filter can do the work.

use super::Slot;
use crate::catalog::Storage;
use crate::enforce::Context;
use crate::ows::Exception;
use crate::ows::wfs::FormatOptions;
use crate::ows::wms::Map;

/// What GeoServer takes a pixel to be.
const STANDARD_DPI: f64 = 25.4 / 0.28;
/// From a pixel's centre to its edge.
const HALF_PIXEL: f64 = 0.5;
/// The widest strip along the border that is given up, in pixels.
const MAX_MARGIN: f64 = 4.0;

/// For a layer that is cut: how many pixels beyond a polygon its paint reaches. `None` if `clip` is to be sent.
pub async fn margin(context: &Context<'_>, map: &Map, slot: &Slot) -> Result<Option<f64>, Exception> {
    let layer = &slot.granted.layer;
    let schema = context.catalog.schema(layer).await?;
    let is_thin = |kind: &str| ["Point", "Line", "Curve"].iter().any(|thin| kind.contains(thin));
    if schema.geometry().is_none_or(|geometry| is_thin(&geometry.type_name))
        || context.catalog.storage(&layer.name).await?.is_some_and(|known| known != Storage::Simplifying)
    {
        return Ok(None);
    }
    let styles = match &slot.supplied.body {
        Some(supplied) => vec![supplied.clone()],
        None => context.catalog.style(layer, &slot.entry.style).await?,
    };
    let spreads: Option<Vec<_>> = styles.iter().map(|style| style.spread()).collect();
    let options = FormatOptions::read(map.option("FORMAT_OPTIONS").unwrap_or_default())?;
    let dpi =
        options.get("DPI").map_or(Some(STANDARD_DPI), |dpi| dpi.trim().parse::<u16>().ok().map(f64::from));
    let spread = spreads.and_then(|spreads| spreads.into_iter().reduce(f64::max)).zip(dpi);
    let margin = spread.map(|(spread, dpi)| HALF_PIXEL + spread * (dpi / STANDARD_DPI).max(1.0));
    Ok(margin.filter(|margin| *margin <= MAX_MARGIN))
}
