//! A tile whose layer has been decided.

use std::sync::Arc;

use crate::area::View;
use crate::enforce::core::{Context, Format, Granted, Limit, Purpose, Resolver};
use crate::enforce::maps::{self, Cached};
use crate::filter::Filter;
use crate::geoserver::catalog::tile::TileLayer;
use crate::geoserver::catalog::{Fact, Kind, Name};
use crate::ows::tile::{Tile, TileAddress};
use crate::ows::wms::{Entry, Map};
use crate::ows::{Exception, Kvp};

/// Its names are qualified, and its filter is checked.
pub struct ResolvedTile {
    pub tile: Tile,
    name: Name,
    pub cached: Cached,
    /// Whether the rules chose the style, so that one URL can mean another tile tomorrow.
    pub restyled: bool,
    /// Whether another style could show too much. The cache ignores a style that it does not keep.
    needs_its_style: bool,
    default_style: String,
}

pub fn missing(layer: &str) -> Exception {
    Exception::invalid("LAYER", format!("LAYER {layer} is not known."))
}

pub async fn find(resolver: &mut Resolver<'_>, layer: &str, purpose: Purpose) -> Result<Granted, Exception> {
    resolver.find(&Name::parse(layer), purpose, |_| true).await?.ok_or_else(|| missing(layer))
}

impl ResolvedTile {
    pub async fn new(resolver: &mut Resolver<'_>, tile: Tile, format: Format) -> Result<Self, Exception> {
        let is_wmts = matches!(tile.place, TileAddress::Wmts { .. });
        Self::as_in_wms(resolver, tile, format).await.map_err(|exception| match exception.code {
            // WMTS has no such code.
            "StyleNotDefined" if is_wmts => Exception::invalid("STYLE", exception.message),
            _ => exception,
        })
    }

    async fn as_in_wms(
        resolver: &mut Resolver<'_>,
        mut tile: Tile,
        format: Format,
    ) -> Result<Self, Exception> {
        let granted = find(resolver, &tile.layer, Purpose::Data).await?;
        // GeoServer keeps no tiles of a table without a geometry.
        if maps::hides_geometry(resolver, &granted).await? {
            resolver.withdraw();
            return Err(missing(&tile.layer));
        }
        let (name, is_group) = (granted.layer().name.clone(), granted.layer().kind == Kind::Group);
        let limits_styles = !is_group && granted.has(Limit::Styles);
        let default_style = granted.layer().styles.first().cloned().unwrap_or_default();
        // Clients make up a style for a group, which has none in the cache's capabilities.
        if is_group && !tile.style.is_empty() {
            let group = resolver.catalog.group(&name).await.require()?;
            if group.drawn(&tile.style).is_none_or(|members| Some(members) == group.drawn("")) {
                tile.style.clear();
            }
        }
        let filter = tile.filter.clone().unwrap_or(Filter::Include);
        let entry = Entry { style: tile.style.clone(), filter, ..Entry::new(&tile.layer) };
        let expansion = maps::expand(resolver, granted, &entry).await?;
        let cached = Cached::of(resolver, &name, expansion, format).await?;
        let Some(Entry { style, filter, .. }) = cached.layers.first().map(|first| first.entry.clone()) else {
            resolver.withdraw();
            return Err(missing(&tile.layer));
        };
        let restyled = limits_styles && tile.style.is_empty();
        if !is_group {
            let is_default = restyled && style.is_empty();
            tile.style = if is_default { default_style.clone() } else { style };
            tile.filter = tile.filter.and(Some(filter));
        }
        let is_special = !tile.style.is_empty() && tile.style != default_style;
        let needs_its_style =
            limits_styles || if is_group { is_special } else { cached.has(Limit::Attributes) };
        tile.layer = name.to_string();
        Ok(Self { tile, name, cached, restyled, needs_its_style, default_style })
    }

    /// Whether the cache's answer is the caller's, wherever the tile lies.
    pub fn is_unlimited(&self) -> bool {
        !self.cached.needs_drawing && !self.cached.has(Limit::Area) && !self.needs_its_style
    }

    pub fn lacks_style(&self, layer: &TileLayer) -> bool {
        self.needs_its_style && !layer.keeps(&self.tile.style, &self.default_style)
    }

    pub async fn tile_layer(&self, context: &Context<'_>) -> Result<Arc<TileLayer>, Exception> {
        let uncached =
            || Exception::invalid("LAYER", format!("GeoServer's WMTS has no tiles of {}", self.name));
        match context.catalog.tile_layer(&self.name).await {
            Fact::Absent => Err(uncached()),
            layer => layer.require(),
        }
    }

    /// The parameters of a map that shows what the tile does.
    pub fn as_map(&self, layer: &TileLayer) -> Kvp {
        let mut kvp = layer.defaults.clone();
        kvp.set_all(&self.tile.parameters).set("LAYERS", &self.tile.layer);
        // WMS chooses the rules' style again.
        kvp.set("STYLES", if self.restyled { "" } else { &self.tile.style });
        kvp.set("FORMAT", &self.tile.format).set("TRANSPARENT", "true");
        kvp
    }

    /// Hands the request over to WMS, which decides the layer afresh.
    pub fn frame(&self, resolver: &mut Resolver<'_>, map: &mut Map, view: &View) {
        resolver.forget_layers();
        map.frame.pin(view);
        for (entry, filter) in map.entries.iter_mut().zip(&self.tile.filter) {
            entry.filter = filter.clone();
        }
    }
}
