//! WMTS, TMS and WMS-C. The cache knows nothing of filters, so a tile is taken from it only when
//! a mask, or nothing at all, makes it the caller's. Any other is drawn through WMS.

mod asked;
mod direct;
mod locate;
mod reach;

pub(super) use direct::plan as tiled_map;
use http::header::{IF_MODIFIED_SINCE, IF_NONE_MATCH};
use http::{HeaderMap, StatusCode};

use self::asked::Asked;
use self::locate::Located;
use super::wms::{self, Composition};
use super::{Context, Finish, Granted, Permitted, Plan, Purpose, capabilities};
use crate::area::{Area, Cover, View};
use crate::geoserver::catalog::{Kind, Name};
use crate::ows::tile::{self, Place, Request, Spot, Tile};
use crate::ows::wms::{FeatureInfo, InfoFormat, Map};
use crate::ows::{Exception, ImageFormat, Incoming, Kvp, Outgoing, Service};

/// How far beyond its edges a tile of features reaches, in sides of the tile.
const FEATURE_MARGIN: f64 = 0.25;

pub(super) async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let request = Request::read(incoming)?;
    if let Some(operation) = request.operation() {
        context.ask_about(Service::Tiles.name(), operation)?;
    }
    match request {
        Request::Wms => wms::plan(context, incoming).await,
        Request::Capabilities(request) => capabilities::list(context, request).await,
        Request::Tile(tile) => picture(context, tile, incoming.headers).await,
        Request::FeatureInfo(tile, spot) => feature_info(context, tile, spot).await,
        Request::TileMap { layer, grid, extension } => {
            let (granted, _) = described(context, &layer).await?;
            let name = granted.layer.name.to_string();
            let endpoint = tile::tile_map(&name, &grid, &extension);
            Ok(Plan::forward(
                Outgoing::kvp(context.scope.path_for(&name, &endpoint), Kvp::default()),
                Finish::Links,
            ))
        }
        Request::TileJson { layer, style, extension } => {
            let (granted, shown) = described(context, &layer).await?;
            let chosen = granted.layer.kind != Kind::Group && !style.is_empty();
            let style = if chosen { wms::choose_style(&granted, &style)? } else { style };
            let request =
                tile::tile_json(&granted.layer.name.to_string(), &style, &extension, &context.scope);
            Ok(Plan::forward(request, Finish::TileJson(shown)))
        }
    }
}

fn missing(layer: &str) -> Exception {
    Exception::invalid("LAYER", format!("LAYER {layer} is not known."))
}

async fn find(context: &mut Context<'_>, layer: &str, purpose: Purpose) -> Result<Granted, Exception> {
    context.find(&Name::parse(layer), purpose, |_| true).await?.ok_or_else(|| missing(layer))
}

async fn described(
    context: &mut Context<'_>,
    layer: &str,
) -> Result<(Granted, capabilities::Shown), Exception> {
    let granted = find(context, layer, Purpose::Description).await?;
    let shown = capabilities::describe(context, &granted).await;
    Ok((granted, shown.ok_or_else(|| context.disown(missing(layer)))?))
}

async fn picture(context: &mut Context<'_>, tile: Tile, headers: &HeaderMap) -> Result<Plan, Exception> {
    let mut asked = Asked::decide(context, tile).await?;
    let format = ImageFormat::parse(&asked.tile.format);
    let refuse = |Asked { tile, .. }: &Asked| {
        let (format, layer) = (&tile.format, &tile.layer);
        Err(Exception::refused(format!(
            "A tile in {format} cannot be held to your limits on {layer}; ask for image/png"
        )))
    };
    if format.is_none() && (asked.reach.needs_drawing || asked.reach.hides_columns) {
        return refuse(&asked);
    }
    if asked.is_unlimited() {
        return untouched(context, &asked.tile, headers);
    }

    let layer = asked.cached_layer(context).await?;
    // WMTS lists `image/png; mode=8bit` as a second `image/png`.
    let media_type = asked.tile.format.split(';').next().filter(|_| format.is_some());
    let is_listed = |name: &str| layer.formats.iter().any(|listed| listed.eq_ignore_ascii_case(name));
    if !is_listed(&asked.tile.format) && !media_type.is_some_and(is_listed) {
        return Err(Exception::invalid("FORMAT", format!("The layer has no tiles in {}", asked.tile.format)));
    }
    let located = Located::find(&layer, &asked.tile.place)?;
    let view = located.view();
    let cover = asked.reach.cover(&view, if format.is_some() { 0.0 } else { FEATURE_MARGIN })?;
    let is_wms_c = matches!(asked.tile.place, Place::WmsC { .. });
    let is_empty = cover == Cover::Outside || (is_wms_c && !located.exists());
    if !is_empty {
        located.require_existing(&asked.tile.place)?;
    }
    asked.tile.place = located.in_wmts();
    let lacks_style = asked.lacks_style(&layer);
    let plan = match format {
        Some(format) if is_empty => masked(&view, format, None),
        Some(_) if asked.reach.needs_drawing || lacks_style => {
            let mut map = Map::read(&asked.as_map(&layer))?;
            asked.frame(context, &mut map, &view);
            wms::map(context, map).await?
        }
        Some(format) if cover == Cover::Edge => {
            masked(&view, format, Some((asked.tile.write(&context.scope)?, asked.reach.area)))
        }
        // No bytes are a vector tile without features.
        None if is_empty && asked.tile.format.eq_ignore_ascii_case(tile::VECTOR_TILE) => {
            Plan::Answer { content_type: tile::VECTOR_TILE.into(), body: bytes::Bytes::new() }
        }
        None if is_empty || cover != Cover::Inside || lacks_style => return refuse(&asked),
        _ if asked.restyled => Plan::forward(asked.tile.write(&context.scope)?, Finish::Links),
        _ => return untouched(context, &asked.tile, headers),
    };
    Ok(tagged(plan, headers, StatusCode::BAD_REQUEST))
}

/// The cache's own tile, which its own validators describe.
fn untouched(context: &Context<'_>, tile: &Tile, headers: &HeaderMap) -> Result<Plan, Exception> {
    let mut request = tile.write(&context.scope)?;
    // A tag may be ours, from when the tile was masked. It then overrules the date, and matches nothing.
    let condition =
        [IF_NONE_MATCH, IF_MODIFIED_SINCE].into_iter().find_map(|name| Some((headers.get(&name)?, name)));
    request.headers.extend(condition.map(|(value, name)| (name, value.clone())));
    Ok(Plan::forward(request, Finish::Links))
}

/// A picture cropped to an area. Without one, it is blank.
fn masked(view: &View, format: ImageFormat, source: Option<(Outgoing, Option<Area>)>) -> Plan {
    let sheets = source.map(|(request, area)| (Permitted(request), area)).into_iter().collect();
    Plan::Compose(Box::new(Composition { grid: view.grid(), format, background: None, margin: 0.0, sheets }))
}

fn tagged(plan: Plan, headers: &HeaderMap, failure: StatusCode) -> Plan {
    let held = headers.get_all(IF_NONE_MATCH).iter().cloned().collect();
    Plan::Tagged { plan: Box::new(plan), held, failure }
}

async fn feature_info(context: &mut Context<'_>, tile: Tile, spot: Spot) -> Result<Plan, Exception> {
    let asked = Asked::decide(context, tile).await?;
    if asked.is_unlimited() && !asked.reach.hides_columns {
        let mut request = asked.tile.write(&context.scope)?;
        spot.ask_in(request.parameters_mut());
        return Ok(Plan::forward(request, Finish::Links));
    }
    let layer = asked.cached_layer(context).await?;
    let view = Located::find(&layer, &asked.tile.place)?.view();
    if spot.column >= view.width || spot.row >= view.height {
        let stray = if spot.column >= view.width { "I" } else { "J" };
        return Err(Exception::new("PointIJOutOfRange", "I and J must lie within the tile").at(stray));
    }
    if !layer.info_formats.contains(&spot.format) && InfoFormat::parse(&spot.format).is_none() {
        return Err(Exception::invalid("INFOFORMAT", format!("The layer has no info in {}", spot.format)));
    }
    let mut kvp = asked.as_map(&layer);
    spot.ask_in(&mut kvp);
    kvp.set("QUERY_LAYERS", &asked.tile.layer).set("INFO_FORMAT", spot.format);
    let mut info = FeatureInfo::read(&kvp)?;
    asked.frame(context, &mut info.map, &view);
    wms::feature_info(context, info).await
}
