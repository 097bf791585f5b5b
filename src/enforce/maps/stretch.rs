//! Contrast stretching and transformations. GeoServer may colour a raster by all the cells that it reads.
//! A permitted pixel would then give the value of a hidden cell, so a mask is not enough.

use super::layer::MapLayer;
use crate::area::{Area, Cover, Grid, Room, Surroundings};
use crate::enforce::core::{Context, Limit};
use crate::geoserver::catalog::{Fact, Kind};
use crate::ows::Exception;
use crate::ows::wms::Map;

/// The elements of a style that work from statistics, or may.
const STRETCHING: [&str; 5] = ["Normalize", "Histogram", "Logarithmic", "Exponential", "Transformation"];
/// GeoServer reads 10 pixels beyond a view, and some more to interpolate.
const PADDING: f64 = 16.0;

/// What is unknown counts as stretched.
pub async fn applies_to(context: &Context<'_>, drawn: &MapLayer, has_remote_style: bool) -> bool {
    let layer = drawn.granted.layer();
    if !drawn.granted.has(Limit::Area) || layer.cascaded || layer.kind == Kind::Vector {
        return false;
    }
    if layer.kind == Kind::Group {
        return drawn.members.iter().any(|member| member.layer().kind != Kind::Vector);
    }
    if layer.kind == Kind::WmsOnly && context.catalog.draws_features(&layer.name).await == Fact::Known(true) {
        return false;
    }
    if has_remote_style || drawn.supplied.body.is_some() {
        return true;
    }
    let Fact::Known(styles) = context.catalog.style(layer, &drawn.entry.style).await else { return true };
    let holds = |name: &str| styles.iter().any(|style| style.holds(name));
    let has_colour_map = !holds("ContrastEnhancement")
        && styles.iter().flat_map(|style| style.rules()).all(|rule| rule.holds("ColorMapEntry"));
    // Any other cells are stretched to fit a byte.
    STRETCHING.into_iter().any(holds) || !(has_colour_map || Box::pin(context.catalog.has_bytes(layer)).await)
}

/// Refuses a click on a raster whose style may transform cells beyond the area. GeoServer then works on the whole view,
/// and answers with what comes out near the pixel, such as a whole contour line.
pub async fn check_click(context: &Context<'_>, map: &Map, drawn: &MapLayer) -> Result<(), Exception> {
    let layer = drawn.granted.layer();
    let Some(area) = drawn.granted.area().filter(|_| matches!(layer.kind, Kind::Raster | Kind::WmsOnly))
    else {
        return Ok(());
    };
    let is_remote = drawn.supplied.body.is_none() && map.remote_sld.is_some();
    if !is_remote && !drawn.has_transformation(context).await {
        return Ok(());
    }
    // GeoServer finds the pixel as if the map were upright.
    let mut upright = map.frame.clone();
    upright.angle = 0.0;
    let grid = upright.view()?.grid();
    let read = grid.bounds_with(reach(&grid) + map.buffer.map_or(0.0, f64::from));
    if area.cover(read, grid.crs)? == Cover::Inside {
        return Ok(());
    }
    Err(Exception::refused(format!(
        "The style of {} may transform cells beyond your area; zoom in, or ask in another style",
        drawn.entry.name
    )))
}

/// How many pixels beyond a view cells may be read. In another CRS, GeoServer reads the box around the view.
pub fn reach(grid: &Grid) -> f64 {
    f64::from(grid.width.max(grid.height)) / 2.0 + PADDING
}

/// The part of the area for GeoServer's `clip`. It applies that once it has thinned the cells, so it must end
/// these pixels inside.
pub fn clip(area: &Area, grid: &Grid, pixels: f64, room: Room) -> Result<Area, Exception> {
    let (view, wider) = (grid.bounds(), grid.bounds_with(pixels));
    let distance = (view.min().x - wider.min().x).max(view.min().y - wider.min().y);
    let bounds = grid.bounds_with(PADDING);
    let near = area.outline(Some(Surroundings::new(bounds, grid.crs)), room)?;
    Ok(near.part_in(bounds, grid.crs)?.inset(distance))
}
