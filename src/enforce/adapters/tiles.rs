//! WMTS, TMS, WMS-C and XYZ. A tile that cannot come from the cache is drawn through WMS.

mod request;
mod resolved;

use http::header::{IF_MODIFIED_SINCE, IF_NONE_MATCH};
use http::{HeaderMap, StatusCode};

use self::request::{CacheRequest, Description};
use self::resolved::{ResolvedTile, find, missing};
use super::wms;
use crate::area::Cover;
use crate::enforce::capabilities;
use crate::enforce::core::{Context, Format, Granted, Limit, Purpose, Resolver};
use crate::enforce::finish::Finish;
use crate::enforce::maps::{self, Ground, TileColumns};
use crate::enforce::plan::{Plan, TileLayout};
use crate::geoserver::tile_grid::Located;
use crate::ows::tile::{Pixel, Request, Tile, TileAddress};
use crate::ows::wms::{Entry, FeatureInfo, InfoFormat, Map, VECTOR_TILE};
use crate::ows::{Exception, ImageFormat, Incoming, Service};
use crate::support::limits::RequestLimits;

/// How far beyond its edges a tile of features reaches, in sides of the tile.
const FEATURE_MARGIN: f64 = 0.25;
/// To a side, at most.
const METATILE_PIXELS: u64 = 1024;

pub async fn plan(resolver: &mut Resolver<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let request = Request::read(incoming)?;
    if let Some(operation) = request.operation() {
        resolver.ask_about(Service::Tiles.name(), operation)?;
    }
    match request {
        Request::Wms => wms::plan(resolver, incoming).await,
        Request::Capabilities(request) => capabilities::list(resolver, request).await,
        Request::Tile(tile) => get_tile(resolver, tile, incoming.headers).await,
        Request::FeatureInfo(tile, spot) => feature_info(resolver, tile, spot).await,
        Request::TileMap { layer, grid, extension } => {
            let (granted, _) = described(resolver, &layer).await?;
            let request = Description::TileMap { layer: granted.layer().name.clone(), grid, extension };
            Ok(resolver.permit(request, vec![maps::describe_tiles(&granted, None)?], Finish::Links)?.into())
        }
        Request::TileJson { layer, style, extension } => {
            let (granted, shown) = described(resolver, &layer).await?;
            let drawn = if granted.layer().is_group() {
                style.clone()
            } else {
                maps::choose_style(&granted, &style)?
            };
            let proof = maps::describe_tiles(&granted, Some(&drawn))?;
            let mut layers = vec![granted.clone()];
            if granted.layer().is_group() && (shown.hides_columns || shown.hides_members) {
                let members = maps::expand(resolver, granted.clone(), &Entry::new(&layer)).await?.layers;
                layers = members.iter().flat_map(|member| member.layers()).cloned().collect();
            }
            let style = if style.is_empty() { style } else { drawn };
            let request = Description::TileJson { layer: granted.layer().name.clone(), style, extension };
            Ok(resolver
                .permit(request, vec![proof], Finish::TileJson(shown, TileColumns::of(&layers)))?
                .into())
        }
    }
}

async fn described(
    resolver: &mut Resolver<'_>,
    layer: &str,
) -> Result<(Granted, capabilities::ListedLayer), Exception> {
    let granted = find(resolver, layer, Purpose::Description).await?;
    let Some(shown) = capabilities::describe(resolver, &granted).await else {
        resolver.withdraw();
        return Err(missing(layer));
    };
    Ok((granted, shown))
}

async fn get_tile(resolver: &mut Resolver<'_>, tile: Tile, headers: &HeaderMap) -> Result<Plan, Exception> {
    let (format, kind) = (ImageFormat::parse(&tile.format), request::format_of(&tile));
    let mut asked = ResolvedTile::new(resolver, tile, kind).await?;
    if asked.is_unlimited() && !(kind == Format::VectorTile && asked.cached.has(Limit::Attributes)) {
        return untouched(resolver, &asked, Ground::Unknown, headers);
    }

    let layer = asked.tile_layer(resolver).await?;
    // WMTS lists `image/png; mode=8bit` as a second `image/png`.
    let media_type = asked.tile.format.split(';').next().filter(|_| format.is_some());
    let is_listed = |name: &str| layer.formats.iter().any(|listed| listed.eq_ignore_ascii_case(name));
    if !is_listed(&asked.tile.format) && !media_type.is_some_and(is_listed) {
        return Err(Exception::invalid("FORMAT", format!("The layer has no tiles in {}", asked.tile.format)));
    }
    let located = Located::find(&layer, &asked.tile.place)?;
    let view = located.view();
    let for_edges = match kind {
        Format::VectorTile if !asked.cached.needs_drawing => {
            asked.cached.margin_for_edges(resolver, &view).await?
        }
        _ => Some(0.0),
    };
    let margin = if format.is_some() { 0.0 } else { FEATURE_MARGIN + for_edges.unwrap_or_default() };
    let cover = asked.cached.cover(&view, margin)?;
    // These have a blank tile where the layer has none.
    let is_padded = matches!(asked.tile.place, TileAddress::WmsC { .. } | TileAddress::Xyz { .. });
    let is_empty = cover == Cover::Outside || (is_padded && !located.exists());
    if !is_empty {
        located.require_existing(&asked.tile.place)?;
    }
    asked.tile.place = located.in_wmts();
    let (ground, request) = (Ground::View(&view, margin), CacheRequest::new(&asked.tile));
    let is_cached = for_edges.is_some() && !asked.cached.needs_drawing && !asked.lacks_style(&layer);
    let plan = match (format, kind) {
        (Some(format), _) if is_empty => maps::blank_tile(&view, format),
        (_, Format::VectorTile) if is_empty => {
            Plan::Answer { content_type: VECTOR_TILE.into(), body: Default::default() }
        }
        (_, Format::Other) if is_empty || !asked.cached.holds_whole_features(&view, margin)? => {
            let Tile { format, layer, .. } = &asked.tile;
            return Err(Exception::refused(format!(
                "A tile in {format} cannot be held to your limits on {layer}; ask for image/png or a Mapbox vector tile"
            )));
        }
        // Rounding can move a hidden feature of a cached vector tile into the area.
        _ if !is_cached || (cover == Cover::Edge && format.is_none()) => {
            draw(resolver, &asked, Map::read(&asked.as_map(&layer))?, &located, format).await?
        }
        (Some(format), _) if cover == Cover::Edge => asked.cached.masked(resolver, request, &view, format)?,
        (_, Format::VectorTile) if asked.cached.has(Limit::Area) || asked.cached.has(Limit::Attributes) => {
            asked.cached.stripped(resolver, request, &view, margin)?
        }
        _ if asked.restyled => asked.cached.unmasked(resolver, request, ground, Finish::Links)?,
        _ => return untouched(resolver, &asked, ground, headers),
    };
    Ok(maps::tagged(plan, headers, StatusCode::BAD_REQUEST))
}

/// Through WMS. An image is a part of a metatile, so that labels do not break at its edges.
async fn draw(
    resolver: &mut Resolver<'_>,
    asked: &ResolvedTile,
    mut map: Map,
    located: &Located<'_>,
    format: Option<ImageFormat>,
) -> Result<Plan, Exception> {
    let (view, largest) =
        (located.view(), RequestLimits::in_force().pixels.isqrt().min(METATILE_PIXELS) as u32);
    if let Some((format, (block, index))) =
        format.filter(|_| resolver.access.settings.keeps_tiles).zip(located.metatile(largest))
    {
        let (mut larger, background) = (map.clone(), map.background(format.holds_transparency())?);
        larger.ask_for_transparent_png();
        asked.frame(resolver, &mut larger, &block);
        match Box::pin(wms::draw(resolver, larger)).await {
            // The tile alone may have less of an area's border.
            Err(refusal) if refusal.status == Some(StatusCode::FORBIDDEN) => {}
            plan => {
                let layout =
                    TileLayout { grid: block.grid(), size: (view.width, view.height), format, background };
                return Ok(asked.cached.in_metatile(plan?, layout, index));
            }
        }
    }
    asked.frame(resolver, &mut map, &view);
    wms::draw(resolver, map).await
}

/// The cache's own tile, which its own validators describe.
fn untouched(
    context: &Context<'_>,
    asked: &ResolvedTile,
    ground: Ground,
    headers: &HeaderMap,
) -> Result<Plan, Exception> {
    // A tag may be ours, from when the tile was masked. It then overrules the date, and matches nothing.
    let condition = [IF_NONE_MATCH, IF_MODIFIED_SINCE]
        .into_iter()
        .find_map(|name| Some((name.clone(), headers.get(name)?.clone())));
    asked.cached.unmasked(
        context,
        CacheRequest { condition, ..CacheRequest::new(&asked.tile) },
        ground,
        Finish::Links,
    )
}

async fn feature_info(resolver: &mut Resolver<'_>, tile: Tile, spot: Pixel) -> Result<Plan, Exception> {
    let asked = ResolvedTile::new(resolver, tile, Format::Other).await?;
    if asked.is_unlimited() {
        let request = CacheRequest { spot: Some(&spot), ..CacheRequest::new(&asked.tile) };
        return asked.cached.unmasked(resolver, request, Ground::Unknown, Finish::Links);
    }
    let layer = asked.tile_layer(resolver).await?;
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
    asked.frame(resolver, &mut info.map, &view);
    wms::feature_info(resolver, info).await
}
