//! A Mapbox vector tile. It is cropped to the area like an image, and stripped of hidden columns.
//!
//! GeoServer rounds to the tile's units before we see a geometry, so under `CLIP` it is sent the area to clip by first.

use super::checked::Checked;
use super::dimension::Values;
use super::sub_request::{Asks, SubRequest, guard};
use super::tile_limits::{Border, Crop, TileLimits};
use super::{clip_parameter, clip_strategy, outline, rendering_area, wms_only_layer};
use crate::area::{Area, Cover, Surroundings, View};
use crate::enforce::core::{Context, Discharged, Limit};
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::{Fact, Kind};
use crate::ows::Exception;
use crate::ows::wms::Map;

/// Layers that one request draws.
struct Run {
    layers: Vec<Checked>,
    proofs: Vec<Discharged>,
    treatment: Treatment,
    values: Values,
    bytes: usize,
}

#[derive(Default, PartialEq)]
struct Treatment {
    crop: Option<(Area, Border)>,
    /// GeoServer's `clip`.
    clip: Option<Area>,
}

pub async fn plan(context: &Context<'_>, mut map: Map, layers: Vec<Checked>) -> Result<Plan, Exception> {
    guard(&mut map, &layers);
    let mut ground = None;
    if layers.iter().any(|layer| layer.granted.has(Limit::Area)) {
        let view = rendering_area::pin_upright(&mut map)?;
        ground = Some((view, outline::surroundings(&map, &view.grid())));
    }
    map.tiled = None;
    map.entries.clear();
    let mut runs = Vec::new();
    for layer in layers {
        place(context, &map, layer, ground, &mut runs).await?;
    }
    let (mut parts, room) = (Vec::new(), outline::room(&map).shared_by(2));
    for Run { layers, proofs, treatment, .. } in runs {
        let (mut map, mut crop) = (map.clone(), None);
        if let Some(((area, border), (view, near))) = treatment.crop.zip(ground) {
            let shows = match &treatment.clip {
                Some(clip) => clip_parameter::send(&mut map, &layers, clip, near, room)?,
                None => clip_parameter::confine_under_mask(&mut map, &layers, near, room)?,
            };
            if !shows {
                continue;
            }
            crop = Some(Crop::new(area, border, view, near)?);
        }
        let request = SubRequest { context, map: &map, layers: &layers, asks: Asks::Map("GetMap") };
        parts.push(context.permit(request, proofs, TileLimits::new(crop, &layers))?);
    }
    Ok(Plan::VectorTile(parts))
}

/// Limits a layer and adds it to the last run, or to a new one; or drops it, if nothing of it shows.
async fn place(
    context: &Context<'_>,
    map: &Map,
    mut layer: Checked,
    ground: Option<(View, Surroundings)>,
    runs: &mut Vec<Run>,
) -> Result<(), Exception> {
    wms_only_layer::refuse(context, &layer.granted, "a vector tile").await?;
    let (mut treatment, room) = (Treatment::default(), outline::room(map).shared_by(4));
    if let Some((area, (view, near))) = layer.granted.area().cloned().zip(ground) {
        if area.cover(near.bounds, near.crs)? == Cover::Outside {
            return Ok(());
        }
        let mut border = Border::Near;
        if let Some(clip) = layer.clipped_type(context).await?.clip()? {
            // GeoServer picks features by their whole geometries, and then keeps a little more than the buffer.
            let buffer = (clip_strategy::least_buffer(context, map, &layer).await - 1.0).max(0.0);
            layer.narrow(outline::touching(&clip, view.grid().bounds_with(buffer), None, near, room)?);
            // Its `clip` fails on customised columns.
            match context.catalog.feature_type(&layer.granted.layer().name).await {
                Fact::Known(known) if known.is_customised => border = Border::Inside,
                _ => treatment.clip = layer.granted.native_area()?,
            }
        } else if layer.kind() == Kind::Group {
            // Its members' geometries have different names, so no one filter leaves those outside out.
            treatment.clip = Some(area.clone());
        }
        treatment.crop = Some((area, border));
    }
    let due = layer.filter(context, ground.map(|(_, near)| near), room).await?;
    let (mut area, mut clip) = (due.area.and(), due.clip);
    if treatment.clip.is_some() {
        (area, clip) = (area.clip_upstream().and(), clip.clip_upstream().and());
    }
    let proof = due.done.with(due.rows, area.clip(), clip.clip())?;
    let bytes = if layer.granted.has(Limit::Clip) { 2 * due.bytes } else { due.bytes };
    if let Some(run) = runs.last_mut()
        && run.treatment == treatment
        && run.layers.iter().all(|other| layer.can_join(other) && TileLimits::tells_apart(&layer, other))
        && run.bytes + bytes <= 2 * room.bytes
        && run.values.add(&layer.values).is_ok()
    {
        run.layers.push(layer);
        run.proofs.push(proof);
        run.bytes += bytes;
    } else {
        let values = layer.values.clone();
        runs.push(Run { layers: vec![layer], proofs: vec![proof], treatment, values, bytes });
    }
    Ok(())
}
