//! A map that GeoServer draws in one request, and whose reply is not masked.

use super::checked::Checked;
use super::dimension::{self, Values};
use super::sub_request::{Asks, SubRequest, guard};
use super::{clip_parameter, clip_strategy, outline, rendering_area, stretch, wms_only_layer};
use crate::area::{Area, Cover, Crs, View, reproject_bounds};
use crate::enforce::core::{Context, Discharged, Limit, Mechanism};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;
use crate::ows::wms::{Map, MapFormat};

pub async fn plan(
    context: &Context<'_>,
    mut map: Map,
    mut layers: Vec<Checked>,
    operation: &'static str,
) -> Result<Plan, Exception> {
    let finish = guard(&mut map, &layers);
    clip_parameter::confine(context, &mut map, &mut layers).await?;
    let proofs = if map.format() == MapFormat::Preview {
        // The page's own requests come through here.
        layers.iter_mut().for_each(|layer| layer.values = Values::default());
        layers.iter().map(|layer| layer.obligations()?.without_data()).collect::<Result<_, _>>()?
    } else {
        limit(context, &mut map, &mut layers).await?
    };
    let is_mixed_up = matches!(finish, Finish::Guarded) && mixes_up_filters(&map, &layers);
    let request = SubRequest { context, map: &map, layers: &layers, asks: Asks::Map(operation) };
    Ok(context.permit(request, proofs, if is_mixed_up { Finish::Overlays } else { finish })?.into())
}

/// For the link to a raster in KML, GeoServer splits the list of filters at every `;`, also at one inside a filter.
fn mixes_up_filters(map: &Map, layers: &[Checked]) -> bool {
    let last = layers.iter().rposition(|layer| layer.kind() != Kind::Vector).unwrap_or_default();
    let is_split = |layer: &Checked| layer.entry.filter.to_ecql().is_ok_and(|text| text.contains(';'));
    map.format() == MapFormat::Features && layers.iter().take(last).any(is_split)
}

async fn limit(
    context: &Context<'_>,
    map: &mut Map,
    layers: &mut [Checked],
) -> Result<Vec<Discharged>, Exception> {
    dimension::unite(context, layers).await?;
    let is_kml = matches!(map.format(), MapFormat::Features | MapFormat::Kmz);
    if is_kml && layers.iter().any(|layer| layer.granted.has(Limit::Area) && layer.kind() != Kind::Vector) {
        pin_ground_overlay(map)?;
    }
    let grid = match layers.iter().any(|layer| layer.granted.has(Limit::Area)) {
        true if map.format() == MapFormat::Pdf => Some(map.pin()?),
        true => map.pin().ok(),
        false => None,
    };
    let near = grid.as_ref().map(|grid| outline::surroundings(map, grid));
    let room = outline::room(map)
        .shared_by(layers.len() * (1 + usize::from(map.buffer.is_some() || map.is_paged())) + 1);
    let (mut proofs, mut clipped) = (Vec::new(), Vec::new());
    for layer in layers.iter_mut() {
        wms_only_layer::refuse(context, &layer.granted, map.format.as_ref().map_or("", |it| &it.name))
            .await?;
        let due = layer.filter(context, near, room).await?;
        let features = layer.clipped_type(context).await?;
        let reach = |grid| {
            if layer.is_stretched() { stretch::reach(grid) } else { clip_strategy::sampling_reach(layer) }
        };
        let view = match &grid {
            Some(grid) => Some((rendering_area::at_most(map, grid, reach(grid))?, grid.crs)),
            None => None,
        };
        let cover = layer
            .granted
            .area()
            .zip(view)
            .map(|(area, (bounds, crs))| area.cover(bounds, crs))
            .transpose()?;
        let (area, clip) = (due.area.and(), due.clip);
        // A PDF holds geometries as coordinates, and some of those beyond its frame.
        let is_clipped = area.takes(Mechanism::UpstreamClip)
            && (cover != Some(Cover::Inside) || features.clip()?.is_some());
        if is_clipped && let Some(grid) = &grid {
            layer.keep_to_view(map, &features, grid, room)?;
        }
        let (area, clip) = match view {
            _ if is_clipped => (area.clip_upstream(), clip.clip_upstream()),
            Some((bounds, crs)) => (area.inside(bounds, crs)?, clip.points(features.schema.as_deref())),
            None => (area.not_applicable(), clip.points(features.schema.as_deref())),
        };
        proofs.push(due.done.with(due.rows, area, clip)?);
        clipped.extend(layer.granted.area().filter(|_| is_clipped).cloned());
    }
    if let Some(near) = near.filter(|_| !clipped.is_empty()) {
        let shared = Area::shared_by(&clipped).filter(|_| clipped.len() == layers.len()).ok_or_else(|| {
            Exception::refused("Your area differs between these layers, and a PDF can be clipped to only one; ask for image/png, or use WFS")
        })?;
        if !clip_parameter::send(map, layers, &shared, near, room)? {
            layers.iter_mut().for_each(|layer| layer.narrow(Filter::Exclude));
        }
    }
    if layers.iter().any(|layer| layer.granted.limits_data()) {
        if is_kml {
            // Any other kind of KML holds links to further maps, and our filter in those links.
            map.format_options.set("MODE", "download").set("SUPEROVERLAY", "false");
        }
        if layers.iter().any(|layer| layer.granted.has(Limit::Area) || layer.entry.filter != Filter::Include)
        {
            map.tiled = None;
        }
    }
    Ok(proofs)
}

/// GeoServer draws KML's image upright, of the box around the view in WGS 84. `autofit` would change its pixels.
fn pin_ground_overlay(map: &mut Map) -> Result<(), Exception> {
    let view = map.frame.view()?;
    (map.frame.srs, map.frame.angle) = (None, 0.0);
    let bounds = reproject_bounds(view.bounds, view.crs, Crs::WGS84)?;
    map.frame.pin(&View { bounds, crs: Crs::WGS84, ..view });
    map.format_options.remove("AUTOFIT");
    Ok(())
}
