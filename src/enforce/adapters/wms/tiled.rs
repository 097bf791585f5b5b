//! Maps with `tiled=true`, which GeoServer may answer from its cache.

use http::{HeaderMap, StatusCode};

use super::layers;
use crate::area::Cover;
use crate::enforce::core::{Format, LayerRequest, Limit, Named, Operation, Purpose, Reads, Resolver};
use crate::enforce::finish::Finish;
use crate::enforce::maps::{self, Cached, Ground};
use crate::enforce::plan::Plan;
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Name};
use crate::geoserver::tile_grid::Located;
use crate::ows::wms::{Entry, Map, MapFormat, Tiled, write_entries};
use crate::ows::{Exception, ImageFormat, Outgoing, Scope};

/// A larger map is no tile, and is not held in memory for a tag.
const MAX_SIDE: u32 = 1024;

struct TiledMap {
    map: Map,
    entry: Entry,
}

pub async fn plan(resolver: &mut Resolver<'_>, map: Map, headers: &HeaderMap) -> Result<Plan, Exception> {
    let is_small =
        [map.frame.width, map.frame.height].iter().all(|side| side.is_some_and(|side| side <= MAX_SIDE));
    let (true, MapFormat::Image(format)) = (is_small, map.format()) else {
        return layers::draw(resolver, map).await;
    };
    let plan = match from_cache(resolver, &map, format).await? {
        Some(plan) => plan,
        None => {
            resolver.forget_layers();
            layers::draw(resolver, map).await?
        }
    };
    Ok(maps::tagged(plan, headers, StatusCode::OK))
}

/// The cache answers only for one name without a filter, so neither is a group expanded here nor
/// an area added. `None` where that would be wrong, or gain nothing.
async fn from_cache(
    resolver: &mut Resolver<'_>,
    map: &Map,
    format: ImageFormat,
) -> Result<Option<Plan>, Exception> {
    let Some([entry]) = map.entries.as_array().filter(|_| map.is_plain()) else { return Ok(None) };
    let Some(granted) = layers::find(resolver, &entry.name, Purpose::Data).await? else { return Ok(None) };
    let (name, is_group) = (granted.layer().name.clone(), granted.layer().is_group());
    let needs_its_style = !is_group && (granted.has(Limit::Styles) || granted.has(Limit::Attributes));
    let is_limited = is_group || needs_its_style || granted.has(Limit::Area);
    if entry.filter != Filter::Include || !entry.sort.is_empty() || !is_limited {
        return Ok(None);
    }
    let default = granted.layer().styles.first().cloned().unwrap_or_default();
    let expansion = maps::expand(resolver, granted, entry).await?;
    let cached = Cached::of(resolver, &name, expansion, Format::Image).await?;
    let Some(first) = cached.layers.first().filter(|_| !cached.needs_drawing) else { return Ok(None) };
    // Only the default style is sure to be the one that the cache draws a group in.
    if (is_group && !entry.style.is_empty())
        || resolver.catalog.caches_maps_of(&name).await != Fact::Known(true)
    {
        return Ok(None);
    }
    let mut entry = Entry { name: name.to_string(), ..if is_group { entry } else { &first.entry }.clone() };
    if needs_its_style {
        if entry.style.is_empty() {
            entry.style.clone_from(&default);
        }
        if !matches!(resolver.catalog.tile_layer(&name).await, Fact::Known(it) if it.keeps(&entry.style, &default))
        {
            return Ok(None);
        }
    }
    let mut request = TiledMap { map: map.clone(), entry };
    if !cached.has(Limit::Area) {
        return cached.unmasked(resolver, request, Ground::Unknown, Finish::Guarded).map(Some);
    }

    // GeoServer serves the nearest tile, which a mask for any other box would not fit.
    let view = map.frame.view()?;
    if !matches!(resolver.catalog.tile_layer(&name).await, Fact::Known(layer) if Located::is_tile(&layer, &view))
    {
        return Ok(None);
    }
    request.map.frame.pin(&view);
    request.map.tiled = Some(Tiled::default());
    Ok(Some(match cached.cover(&view, 0.0)? {
        Cover::Inside => cached.unmasked(resolver, request, Ground::View(&view, 0.0), Finish::Guarded)?,
        Cover::Edge => cached.masked(resolver, request, &view, format)?,
        Cover::Outside => maps::blank_tile(&view, format),
    }))
}

impl LayerRequest for TiledMap {
    fn reads(&self) -> Reads<'_> {
        let format =
            if matches!(self.map.format(), MapFormat::Image(_)) { Format::Image } else { Format::Other };
        Reads::Layers(vec![Named::new(Name::parse(&self.entry.name), Operation::CachedTile.to(format))])
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        let mut kvp = self.map.parameters("GetMap");
        write_entries(&mut kvp, std::slice::from_ref(&self.entry), self.map.language)?;
        Ok(Outgoing::kvp(scope.path_for(&self.entry.name, "wms"), kvp))
    }
}
