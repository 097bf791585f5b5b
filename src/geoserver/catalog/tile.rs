//! How the tile cache offers one layer. Learnt only for layers that somebody with a limit asks for.

mod matrix;

use std::sync::Arc;

use geo::Rect;
use http::StatusCode;
pub use matrix::{Matrix, MatrixSet, TileMatrixLimits};

use self::matrix::Anchor;
use super::Name;
use super::client::{CatalogClient, bad_status, parse};
use super::fact::{Answer, unexpected};
use crate::area::Crs;
use crate::geoserver::datum::read_with_systems;
use crate::ows::Kvp;
use crate::support::xml::{Element, Node};

#[derive(Debug)]
pub struct TileLayer {
    pub formats: Vec<String>,
    pub info_formats: Vec<String>,
    /// Qualified names. Empty for a group.
    pub styles: Vec<String>,
    /// What the cache draws with unless it is told otherwise, such as a `TIME`.
    pub defaults: Kvp,
    /// In the cache's order: TMS takes the first when none is named.
    pub grids: Vec<TileGrid>,
}

#[derive(Debug)]
pub struct TileGrid {
    pub name: String,
    /// `None` for a grid that cannot be placed on the ground with certainty.
    pub placed: Option<(Crs, Vec<Level>)>,
}

#[derive(Debug)]
pub struct Level {
    pub matrix: Matrix,
    /// The tiles that the layer has at this level.
    pub tiles: Option<TileMatrixLimits>,
}

impl TileLayer {
    /// Whether the cache draws this style when it is asked to. For any other it gives the layer's default.
    pub fn keeps(&self, style: &str, default: &str) -> bool {
        self.styles.iter().any(|kept| kept == style) || (self.styles.is_empty() && style == default)
    }

    /// `None` if the layer is not cached, or WMTS is off.
    pub(super) async fn load(client: &CatalogClient, name: &Name) -> Answer<Self> {
        let kvp = Kvp::from([("SERVICE", "WMTS"), ("REQUEST", "GetCapabilities")]);
        let Some(text) = cache_document(client, name.endpoint().path("gwc/service/wmts"), kvp).await? else {
            return Ok(None);
        };
        let text = Arc::<str>::from(text);
        let document = parse(&text)?;
        let contents = document.root_element().child("Contents");
        let contents = contents.ok_or_else(|| unexpected("its WMTS gives no capabilities"))?;
        let is_it = |layer: &Node| {
            layer.child_text("Identifier").is_some_and(|it| it == name.local || it == name.to_string())
        };
        let Some(layer) = contents.all("Layer").find(is_it) else { return Ok(None) };

        let text = text.clone();
        let sets = read_with_systems(&client.0, move || MatrixSet::read_all(&text)).await?;
        let mut grids = Vec::new();
        let links: Vec<_> = layer.all("TileMatrixSetLink").collect();
        for link in links {
            let grid = link.child_text("TileMatrixSet").unwrap_or_default();
            let tile_map = crate::ows::tile::tile_map(&name.to_string(), &grid, "png");
            let anchor = cache_document(client, name.home().path(&tile_map), Kvp::default())
                .await?
                .and_then(|text| anchor(&text));
            let placed =
                sets.iter().find(|set| set.name == grid).and_then(|set| place(layer, link, set, anchor));
            grids.push(TileGrid { name: grid, placed });
        }

        let mut defaults = Kvp::default();
        for dimension in layer.all("Dimension") {
            let key = dimension.child_text("Identifier").unwrap_or_default().to_uppercase();
            defaults
                .set_some(&key, dimension.child_text("Default").filter(|it| !it.is_empty() && it != "null"));
        }
        let styles = layer.all("Style").filter_map(|style| style.child_text("Identifier"));
        let formats = |name| layer.all(name).map(|format| format.content().trim().to_owned()).collect();
        Ok(Some(Self {
            formats: formats("Format"),
            info_formats: formats("InfoFormat"),
            styles: styles.filter(|style| !style.is_empty()).collect(),
            defaults,
            grids,
        }))
    }
}

/// With direct integration, WMS 1.1.1 declares tile sets. The layer's own document is a short one.
pub(super) async fn is_integrated(client: &CatalogClient, name: &Name) -> Answer<bool> {
    let kvp = Kvp::from([
        ("SERVICE", "WMS"),
        ("VERSION", "1.1.1"),
        ("REQUEST", "GetCapabilities"),
        ("TILED", "true"),
    ]);
    match client.text(name.endpoint().path("wms"), kvp).await? {
        Some(text) if !text.contains("<WMT_MS_Capabilities") => {
            Err(unexpected("its WMS gives no capabilities").into())
        }
        text => Ok(text.map(|text| text.contains("<!ELEMENT TileSet"))),
    }
}

/// The tile cache answers 400 for a service that is off, and for a layer or a format that it does not keep.
async fn cache_document(client: &CatalogClient, path: String, kvp: Kvp) -> Answer<String> {
    match client.fetch(path, kvp).await? {
        Err(StatusCode::NOT_FOUND | StatusCode::BAD_REQUEST) => Ok(None),
        reply => Ok(Some(reply.map_err(bad_status)?)),
    }
}

fn anchor(tile_map: &str) -> Option<Anchor> {
    let document = parse(tile_map).ok()?;
    let (bounds, sets) =
        (document.root_element().child("BoundingBox")?, document.root_element().child("TileSets")?);
    let number = |node: Node, key: &str| node.attribute(key)?.parse::<f64>().ok();
    Some(Anchor {
        bounds: Rect::new(
            (number(bounds, "minx")?, number(bounds, "miny")?),
            (number(bounds, "maxx")?, number(bounds, "maxy")?),
        ),
        resolution: number(sets.child("TileSet")?, "units-per-pixel")?,
    })
}

fn place(layer: Node, link: Node, set: &MatrixSet, anchor: Option<Anchor>) -> Option<(Crs, Vec<Level>)> {
    let read = |limits: Node| {
        Some((
            set.level(&limits.child_text("TileMatrix")?)?,
            TileMatrixLimits::read(|name| limits.child_text(name))?,
        ))
    };
    let levels = match link.child("TileMatrixSetLimits") {
        Some(list) => list.elements().map(read).collect::<Option<_>>()?,
        None => set.whole_levels(),
    };
    let crs = set.crs?;
    let matrices = match anchor {
        Some(anchor) => set.placed_by(&anchor, &levels)?,
        // With TMS off, half a metre of doubt is acceptable, and half a degree is not.
        None => {
            let (lon_lat, (level, tiles)) =
                (super::listing::corners(layer.child("WGS84BoundingBox")?)?, levels.last()?);
            let is_sure =
                |matrix: &Matrix| !crs.is_geographic() || matrix.bounds_of(&matrix.whole()).max().y == 90.0;
            set.placed_near(lon_lat, *level, tiles).filter(|matrices| matrices.iter().all(is_sure))?
        }
    };
    let tiles = |at| levels.iter().find(|(level, _)| *level == at).map(|(_, tiles)| *tiles);
    Some((
        crs,
        matrices.into_iter().enumerate().map(|(at, matrix)| Level { matrix, tiles: tiles(at) }).collect(),
    ))
}
