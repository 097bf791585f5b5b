//! The requests that go to GeoServer's tile cache.

use http::{HeaderName, HeaderValue};

use crate::enforce::core::{Format, LayerRequest, Named, Operation, Reads};
use crate::geoserver::catalog::Name;
use crate::ows::tile::{self, Pixel, Tile};
use crate::ows::wms::MapFormat;
use crate::ows::{Exception, Kvp, Outgoing, Scope};

pub struct CacheRequest<'a> {
    pub tile: &'a Tile,
    /// For feature info.
    pub spot: Option<&'a Pixel>,
    pub condition: Option<(HeaderName, HeaderValue)>,
}

pub enum Description {
    TileMap { layer: Name, grid: String, extension: String },
    TileJson { layer: Name, style: String, extension: String },
}

pub fn format_of(tile: &Tile) -> Format {
    match MapFormat::parse(&tile.format) {
        MapFormat::Image(_) => Format::Image,
        MapFormat::VectorTile => Format::VectorTile,
        _ => Format::Other,
    }
}

impl<'a> CacheRequest<'a> {
    pub fn new(tile: &'a Tile) -> Self {
        Self { tile, spot: None, condition: None }
    }
}

impl LayerRequest for CacheRequest<'_> {
    fn reads(&self) -> Reads<'_> {
        let output =
            Operation::CachedTile.to(if self.spot.is_none() { format_of(self.tile) } else { Format::Other });
        Reads::Layers(vec![Named::new(Name::parse(&self.tile.layer), output)])
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        let mut request = self.tile.write(scope)?;
        self.spot.iter().for_each(|spot| spot.ask_in(request.parameters_mut()));
        request.headers.extend(self.condition);
        Ok(request)
    }
}

impl LayerRequest for Description {
    fn reads(&self) -> Reads<'_> {
        Reads::Layers(vec![match self {
            Self::TileMap { layer, .. } => Named::new(layer.clone(), Operation::TileMap),
            Self::TileJson { layer, .. } => Named::new(layer.clone(), Operation::TileJson),
        }])
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        Ok(match self {
            Self::TileMap { layer, grid, extension } => {
                let layer = layer.to_string();
                Outgoing::kvp(
                    scope.path_for(&layer, &tile::tile_map(&layer, &grid, &extension)),
                    Kvp::default(),
                )
            }
            Self::TileJson { layer, style, extension } => {
                tile::tile_json(&layer.to_string(), &style, &extension, scope)
            }
        })
    }
}
