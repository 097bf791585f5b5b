//! A tile whose layer has been decided.

use std::sync::Arc;

use super::reach::Reach;
use super::{find, missing};
use crate::area::View;
use crate::enforce::{Context, Purpose, wms};
use crate::filter::Filter;
use crate::geoserver::catalog::tile::TileLayer;
use crate::geoserver::catalog::{Fact, Kind, Name};
use crate::ows::tile::{Place, Tile};
use crate::ows::wms::{Entry, Map};
use crate::ows::{Exception, Kvp};

/// Its names are qualified, and its filter is checked.
pub struct Asked {
    pub tile: Tile,
    name: Name,
    pub reach: Reach,
    /// Whether the rules chose the style, so that one URL can mean another tile tomorrow.
    pub restyled: bool,
    /// Whether another style could show too much. The cache ignores a style that it does not keep.
    needs_its_style: bool,
    default_style: String,
}

impl Asked {
    pub async fn decide(context: &mut Context<'_>, tile: Tile) -> Result<Self, Exception> {
        let is_wmts = matches!(tile.place, Place::Wmts { .. });
        Self::decide_as_map(context, tile).await.map_err(|exception| match exception.code {
            // WMTS has no such code.
            "StyleNotDefined" if is_wmts => Exception::invalid("STYLE", exception.message),
            _ => exception,
        })
    }

    async fn decide_as_map(context: &mut Context<'_>, mut tile: Tile) -> Result<Self, Exception> {
        let granted = find(context, &tile.layer, Purpose::Data).await?;
        let (name, is_group) = (granted.layer.name.clone(), granted.layer.kind == Kind::Group);
        let limits_styles = !is_group && granted.grant().limits_styles();
        let default_style = granted.layer.styles.first().cloned().unwrap_or_default();
        // Clients make up a style for a group, which has none in the cache's capabilities.
        if is_group && !tile.style.is_empty() {
            let group = context.catalog.group(&name).await.require()?;
            if group.drawn(&tile.style).is_none_or(|members| Some(members) == group.drawn("")) {
                tile.style.clear();
            }
        }
        let filter = tile.filter.clone().unwrap_or(Filter::Include);
        let entry = Entry { style: tile.style.clone(), filter, ..Entry::new(&tile.layer) };
        let mut expansion = wms::expand(context, granted, &entry).await?;
        let reach = Reach::of(context, &name, &mut expansion).await?;
        let slot = expansion.slots.into_iter().next().ok_or_else(|| context.disown(missing(&tile.layer)))?;
        let restyled = limits_styles && tile.style.is_empty();
        if !is_group {
            let is_default = restyled && slot.entry.style.is_empty();
            tile.style = if is_default { default_style.clone() } else { slot.entry.style };
            tile.filter = tile.filter.and(Some(slot.entry.filter));
        }
        let is_special = !tile.style.is_empty() && tile.style != default_style;
        let needs_its_style = limits_styles || (is_special && (is_group || reach.hides_columns));
        tile.layer = name.to_string();
        Ok(Self { tile, name, reach, restyled, needs_its_style, default_style })
    }

    /// Whether the cache's answer is the caller's, wherever the tile lies.
    pub fn is_unlimited(&self) -> bool {
        !self.reach.needs_drawing && self.reach.area.is_none() && !self.needs_its_style
    }

    pub fn lacks_style(&self, layer: &TileLayer) -> bool {
        let style = &self.tile.style;
        let is_kept =
            layer.styles.contains(style) || (layer.styles.is_empty() && *style == self.default_style);
        self.needs_its_style && !is_kept
    }

    pub async fn cached_layer(&self, context: &Context<'_>) -> Result<Arc<TileLayer>, Exception> {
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
    pub fn frame(&self, context: &mut Context<'_>, map: &mut Map, view: &View) {
        context.verdict.layers.clear();
        map.frame.pin(view);
        for (entry, filter) in map.entries.iter_mut().zip(&self.tile.filter) {
            entry.filter = filter.clone();
        }
    }
}
