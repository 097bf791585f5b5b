//! WMS maps with `tiled=true`, which GeoServer may answer from its cache.

use http::{HeaderMap, StatusCode};

use super::locate::Located;
use super::reach::Reach;
use super::{masked, tagged};
use crate::area::Cover;
use crate::enforce::{Context, Finish, Plan, Purpose, wms};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Name};
use crate::ows::wms::{Map, write_entries};
use crate::ows::{Exception, ImageFormat, Outgoing};

/// A larger map is no tile, and is not held in memory for a tag.
const MAX_SIDE: u32 = 1024;
/// With other options the cache is not used, or the picture is not the tile.
const PLAIN_OPTIONS: [&str; 6] = ["EXCEPTIONS", "FORMAT", "TILED", "TILESORIGIN", "TIME", "TRANSPARENT"];

pub async fn plan(context: &mut Context<'_>, map: Map, headers: &HeaderMap) -> Result<Plan, Exception> {
    let is_small =
        [map.frame.width, map.frame.height].iter().all(|side| side.is_some_and(|side| side <= MAX_SIDE));
    let Some(format) = map.option("FORMAT").and_then(ImageFormat::parse).filter(|_| is_small) else {
        return wms::map(context, map).await;
    };
    let plan = match from_cache(context, &map, format).await? {
        Some(plan) => plan,
        None => {
            context.verdict.layers.clear();
            wms::map(context, map).await?
        }
    };
    Ok(tagged(plan, headers, StatusCode::OK))
}

/// The cache answers only for one name without a filter, so neither is a group expanded here nor
/// an area added. `None` where that would be wrong, or gain nothing.
async fn from_cache(
    context: &mut Context<'_>,
    map: &Map,
    format: ImageFormat,
) -> Result<Option<Plan>, Exception> {
    let is_plain = map.sld.is_none()
        && map.remote_sld.is_none()
        && map.frame.angle == 0.0
        && map.format_options.is_empty()
        && map.legend_options.is_empty()
        && map.options.iter().all(|(key, _)| PLAIN_OPTIONS.contains(&key));
    let Some([entry]) = map.entries.as_array().filter(|_| is_plain) else { return Ok(None) };
    let Some(granted) = context.find(&Name::parse(&entry.name), Purpose::Data, |_| true).await? else {
        return Ok(None);
    };
    let (name, is_group) = (granted.layer.name.clone(), granted.layer.kind == Kind::Group);
    if entry.filter != Filter::Include
        || !entry.sort.is_empty()
        || (!is_group && granted.grant().area().is_none())
    {
        return Ok(None);
    }
    let mut expansion = wms::expand(context, granted, entry).await?;
    let reach = Reach::of(context, &name, &mut expansion).await?;
    let Some(slot) = expansion.slots.first().filter(|_| !reach.needs_drawing) else { return Ok(None) };
    // Only the default style is sure to be the one that the cache draws a group in.
    if (is_group && !entry.style.is_empty())
        || context.catalog.caches_maps_of(&name).await != Fact::Known(true)
    {
        return Ok(None);
    }
    let mut entry = if is_group { entry.clone() } else { slot.entry.clone() };
    entry.name = name.to_string();
    let mut map = map.clone();
    let write = |map: &Map| {
        let mut kvp = map.parameters("GetMap");
        write_entries(&mut kvp, std::slice::from_ref(&entry), map.language)?;
        Ok::<_, Exception>(Outgoing::kvp(context.scope.path_for(&entry.name, "wms"), kvp))
    };
    if reach.area.is_none() {
        return Ok(Some(Plan::forward(write(&map)?, Finish::Guarded)));
    }

    // GeoServer serves the nearest tile, which a mask for any other box would not fit.
    let view = map.frame.view()?;
    if !matches!(context.catalog.tile_layer(&name).await, Fact::Known(layer) if Located::is_tile(&layer, &view))
    {
        return Ok(None);
    }
    map.frame.pin(&view);
    map.options.remove("TILESORIGIN");
    Ok(match reach.cover(&view, 0.0)? {
        Cover::Inside => Some(Plan::forward(write(&map)?, Finish::Guarded)),
        Cover::Edge => Some(masked(&view, format, Some((write(&map)?, reach.area)))),
        Cover::Outside => Some(masked(&view, format, None)),
    })
}
