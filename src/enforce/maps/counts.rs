//! The features that a legend counts. GeoServer draws a map of the box for that, and picks them by their whole geometries.

use super::checked::Checked;
use super::layer::MapLayer;
use super::{clip_parameter, clip_strategy, extent, outline, wms_only_layer};
use crate::area::{Area, Crs, View, reproject_bounds};
use crate::enforce::core::{Context, Discharged, Limit, Mechanism};
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;
use crate::ows::wms::{Clip, Map};

/// How many pixels beyond its map GeoServer is sure to draw a geometry, and so to count it.
const DRAWN_BEYOND: f64 = 10.0;

/// Without a box, GeoServer counts in the declared bounds of a layer. The client can still turn and widen that view, so
/// clipped layers are given the box, and are counted as in any other.
pub fn default_box(map: &mut Map, layers: &[MapLayer]) -> Result<(), Exception> {
    let is_clipped = layers.iter().any(|layer| layer.granted.clips_geometries());
    if !is_clipped || !map.counts_features() || map.frame.bounds()?.is_some() {
        return Ok(());
    }
    let own = layers.first().and_then(|layer| layer.granted.layer().crs);
    let crs = own.filter(|_| layers.iter().all(|it| it.granted.layer().crs == own)).unwrap_or(Crs::WGS84);
    let declared = layers.iter().map(|layer| extent::declared(layer.granted.layer(), crs));
    let bounds = extent::around(declared.collect::<Result<Vec<_>, _>>()?.into_iter().flatten());
    let bounds =
        bounds.ok_or_else(|| Exception::new("MissingBBox", "The layer has no extent; give a BBOX"))?;
    map.frame.srs = None;
    pin_box(map, &View { bounds, crs, width: 1, height: 1 });
    Ok(())
}

/// In a legend, the width and the height are those of each symbol.
fn pin_box(map: &mut Map, view: &View) {
    let size = (map.frame.width, map.frame.height);
    map.frame.pin(view);
    (map.frame.width, map.frame.height) = size;
}

/// Spells the box so that GeoServer counts in exactly the ground that the filters of clipped layers are made for.
pub fn pin(map: &mut Map, layers: &[Checked]) -> Result<(), Exception> {
    let is_clipped = layers.iter().any(|layer| layer.granted.clips_geometries());
    if !is_clipped || !map.counts_features() {
        return Ok(());
    }
    let own = layers.first().and_then(|layer| layer.granted.layer().crs);
    map.frame.srs = map.frame.srs.take().or(own.map(|crs| crs.to_string()));
    pin_box(map, &view(map)?);
    map.frame.angle = 0.0;
    Ok(())
}

/// Limits what is counted. A raster never is.
pub async fn limit(context: &Context<'_>, map: &Map, layer: &mut Checked) -> Result<Discharged, Exception> {
    if map.counts_features() {
        wms_only_layer::refuse(context, &layer.granted, "a count").await?;
    }
    if matches!(layer.kind(), Kind::Raster | Kind::WmsOnly) {
        return layer.obligations()?.without_data();
    }
    let due = layer.filter(context, None, outline::room(map).shared_by(3)).await?;
    if !due.clip.takes(Mechanism::Filter) {
        return due.done.with(due.rows, due.area, due.clip.not_applicable());
    }
    let features = layer.clipped_type(context).await?;
    let Some(clip) = features.clip()? else {
        return due.done.with(due.rows, due.area, due.clip.points(features.schema.as_deref()));
    };
    let grid = view(map)?.grid();
    let bounds = grid.bounds_with(clip_strategy::least_buffer(context, map, layer).await.min(DRAWN_BEYOND));
    let (near, room) = (outline::surroundings(map, &grid), outline::room(map).shared_by(3));
    // From a table in another CRS, GeoServer fetches the box around the map. Its corners count as far as they are drawn.
    let crs = clip.own_srs(false).crs;
    let is_askew = grid.crs != crs
        && layer.granted.is_stored_as_declared()
        && reproject_bounds(bounds, grid.crs, crs).is_ok();
    let condition = match is_askew {
        true => outline::touching(&clip, grid.bounds_with(DRAWN_BEYOND), Some(bounds), near, room)?,
        false => outline::touching(&clip, bounds, None, near, room)?,
    };
    let mut proof = due.clip.filter(condition);
    layer.narrow(proof.condition());
    if needs_clip(context, layer).await? {
        proof = proof.and().clip_upstream();
    }
    due.done.with(due.rows, due.area, proof)
}

/// Sets `clip`, for the layers of one request.
pub async fn clip(context: &Context<'_>, map: &mut Map, layers: &mut [Checked]) -> Result<(), Exception> {
    let mut is_needed = false;
    for layer in layers.iter() {
        is_needed |= needs_clip(context, layer).await?;
    }
    if !is_needed {
        return clip_parameter::confine(context, map, layers).await;
    }
    let areas = layers.iter().map(|layer| layer.granted.area().filter(|_| layer.granted.has(Limit::Clip)));
    let area = areas.collect::<Option<Vec<_>>>().and_then(Area::shared_by).ok_or_else(|| {
        Exception::refused(
            "Labels and symbols of clipped features are counted for one layer at a time; ask for each alone",
        )
    })?;
    let view = view(map)?;
    let near = Some(outline::surroundings(map, &view.grid()));
    match clip_parameter::value(map, layers, &area, near, outline::room(map).shared_by(3))? {
        Some(clip) => map.clip = Some(Clip::Area(clip_parameter::heeded(&clip, &view)?)),
        None => {
            map.clip = None;
            layers.iter_mut().for_each(|layer| layer.narrow(Filter::Exclude));
        }
    }
    Ok(())
}

/// A feature that is drawn as a symbol is counted only if its centroid is in the box.
async fn needs_clip(context: &Context<'_>, layer: &Checked) -> Result<bool, Exception> {
    Ok(layer.clipped_type(context).await?.clip()?.is_some()
        && clip_strategy::has_symbols(context, layer).await)
}

/// Without a size, pixels are taken to be so small that a margin of some adds nothing.
fn view(map: &Map) -> Result<View, Exception> {
    let (width, height) = map.source_size.unwrap_or((u32::MAX, u32::MAX));
    let mut frame = map.frame.clone();
    (frame.width, frame.height) = (Some(width), Some(height));
    frame.view()
}
