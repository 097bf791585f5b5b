//! Requests to the tile cache: WMTS, TMS, WMS-C and XYZ.

mod read;

use geo::Rect;

use super::{Exception, Kvp, Outgoing, Scope, capabilities, encode_segment};
use crate::filter::Filter;

/// The grid of XYZ tiles.
pub const XYZ_GRID: &str = "EPSG:900913";

#[derive(Clone, Debug, PartialEq)]
pub enum Request {
    Capabilities(capabilities::Request),
    Tile(Tile),
    FeatureInfo(Tile, Pixel),
    /// A TMS description of one layer in one grid.
    TileMap {
        layer: String,
        grid: String,
        extension: String,
    },
    TileJson {
        layer: String,
        style: String,
        extension: String,
    },
    /// GetFeatureInfo or GetLegendGraphic at the WMS-C endpoint, which the cache only hands on to WMS.
    Wms,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    pub layer: String,
    /// Empty for the default.
    pub style: String,
    pub format: String,
    pub place: TileAddress,
    pub filter: Option<Filter>,
    /// Values for the layer's parameter filters, such as `TIME`. The cache ignores those it has none for.
    pub parameters: Kvp,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TileAddress {
    Wmts {
        grid: String,
        matrix: String,
        column: u64,
        row: u64,
    },
    /// Rows are counted from the bottom unless `flipped`.
    Tms {
        grid: Option<String>,
        level: usize,
        column: u64,
        row: u64,
        flipped: bool,
        extension: String,
    },
    /// In [`XYZ_GRID`], with rows counted from the top.
    Xyz {
        level: usize,
        column: u64,
        row: u64,
    },
    /// The cache serves the nearest tile.
    WmsC {
        srs: String,
        bounds: Rect,
        width: u32,
        height: u32,
    },
}

/// The pixel of a tile that GetFeatureInfo asks about.
#[derive(Clone, Debug, PartialEq)]
pub struct Pixel {
    pub column: u32,
    pub row: u32,
    pub format: String,
    pub feature_count: Option<u32>,
}

impl Request {
    /// The operation that rules are matched against.
    pub fn operation(&self) -> Option<&'static str> {
        match self {
            Self::Capabilities(_) | Self::TileMap { .. } | Self::TileJson { .. } => Some("GetCapabilities"),
            Self::Tile(_) => Some("GetTile"),
            Self::FeatureInfo(..) => Some("GetFeatureInfo"),
            Self::Wms => None,
        }
    }
}

impl Tile {
    /// The request for the cached tile, in the service that `place` belongs to.
    pub fn write(&self, scope: &Scope) -> Result<Outgoing, Exception> {
        let mut kvp = self.parameters.clone();
        kvp.set_some("CQL_FILTER", self.filter.as_ref().map(Filter::to_ecql).transpose()?);
        let endpoint = match &self.place {
            TileAddress::Wmts { grid, matrix, column, row } => {
                kvp.set_all(&Kvp::from([
                    ("SERVICE", "WMTS"),
                    ("VERSION", "1.0.0"),
                    ("REQUEST", "GetTile"),
                    ("LAYER", &self.layer),
                    ("STYLE", &self.style),
                    ("FORMAT", &self.format),
                    ("TILEMATRIXSET", grid),
                    ("TILEMATRIX", matrix),
                    ("TILEROW", &row.to_string()),
                    ("TILECOL", &column.to_string()),
                ]));
                "gwc/service/wmts".into()
            }
            TileAddress::Tms { grid, level, column, row, flipped, extension } => {
                kvp.set_some("FLIPY", flipped.then_some("true"));
                let map = match grid {
                    Some(grid) => tile_map(&self.layer, grid, extension),
                    None => format!("gwc/service/tms/1.0.0/{}", encode_segment(&self.layer)),
                };
                format!("{map}/{level}/{column}/{row}.{}", encode_segment(extension))
            }
            TileAddress::Xyz { level, column, row } => {
                kvp.set("LAYERS", &self.layer).set("FORMAT", &self.format).set("STYLES", &self.style);
                kvp.set("ZOOM", level.to_string()).set("X", column.to_string()).set("Y", row.to_string());
                "gwc/service/gmaps".into()
            }
            TileAddress::WmsC { srs, bounds, width, height } => {
                let (min, max) = (bounds.min(), bounds.max());
                kvp.set_all(&Kvp::from([
                    ("SERVICE", "WMS"),
                    ("VERSION", "1.1.1"),
                    ("REQUEST", "GetMap"),
                    ("LAYERS", &self.layer),
                    ("STYLES", &self.style),
                    ("FORMAT", &self.format),
                    ("SRS", srs),
                    ("BBOX", &format!("{},{},{},{}", min.x, min.y, max.x, max.y)),
                    ("WIDTH", &width.to_string()),
                    ("HEIGHT", &height.to_string()),
                ]));
                "gwc/service/wms".into()
            }
        };
        Ok(Outgoing::kvp(scope.path_for(&self.layer, &endpoint), kvp))
    }
}

impl Pixel {
    /// Turns a WMTS request for a tile into the question about this pixel of it.
    pub fn ask_in(&self, kvp: &mut Kvp) {
        kvp.set("REQUEST", "GetFeatureInfo").set("INFOFORMAT", &self.format);
        kvp.set("I", self.column.to_string()).set("J", self.row.to_string());
        kvp.set_some("FEATURE_COUNT", self.feature_count.map(|count| count.to_string()));
    }
}

/// The endpoint of a TMS tile map.
pub fn tile_map(layer: &str, grid: &str, extension: &str) -> String {
    format!("gwc/service/tms/1.0.0/{}", encode_segment(&format!("{layer}@{grid}@{extension}")))
}

pub fn tile_json(layer: &str, style: &str, extension: &str, scope: &Scope) -> Outgoing {
    let [name, style, extension] = [layer, style, extension].map(encode_segment);
    let endpoint = format!("gwc/service/wmts/rest/{name}/{style}/tilejson/{extension}");
    Outgoing::kvp(scope.path_for(layer, &endpoint), Kvp::from([("format", "application/json")]))
}
