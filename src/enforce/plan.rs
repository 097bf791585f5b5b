//! What the proxy is to do for a request that is let through.

use bytes::Bytes;
use http::{HeaderValue, StatusCode};

use super::core::{Granted, Mechanism, Permitted, Transform};
use super::finish::Finish;
use super::maps::tile_limits::TileLimits;
use crate::area::{Area, Grid};
use crate::ows::{ImageFormat, Kvp, Outgoing};

#[expect(clippy::large_enum_variant, reason = "nearly every plan is a `Forward`")]
pub enum Plan {
    /// Ask GeoServer, and finish its reply.
    Forward(Permitted<Finish>),
    /// Mask images and lay them over each other.
    Compose(Box<Composition>),
    /// Take a tile from a larger image, which callers with the same limits share.
    Metatile(Box<Metatile>),
    /// Limit vector tiles and make one of them.
    VectorTile(Vec<Permitted<TileLimits>>),
    /// Put legends one below the other.
    Stack(Legends),
    /// Give a tile an `ETag` of our own, and answer 304 if it is among those `held` by the client.
    /// An exception that GeoServer sends as a success gets the status `failure`.
    Tagged { plan: Box<Plan>, held: Vec<HeaderValue>, failure: StatusCode },
    /// A document of OGC API, made from the catalog. Its links lack the public URL.
    Resource { content_type: &'static str, body: serde_json::Value },
    /// GeoServer has nothing to add.
    Answer { content_type: String, body: Bytes },
}

/// An image made here from images of GeoServer's, or from none.
pub struct Composition {
    pub grid: Grid,
    pub format: ImageFormat,
    pub background: Option<[u8; 3]>,
    /// How many pixels inside its area an image ends.
    pub margin: f64,
    /// From the bottom up.
    pub images: Vec<Permitted<Mask>>,
}

pub struct Metatile {
    /// Draws it as a transparent PNG.
    pub plan: Plan,
    pub layout: TileLayout,
    /// Of the tile that is wanted, row by row.
    pub index: usize,
    /// What the grants demand beyond what the plan's requests hold. It names the `areas` by their addresses.
    pub limits: String,
    pub areas: Vec<Area>,
}

/// How a metatile becomes tiles.
#[derive(Debug)]
pub struct TileLayout {
    pub grid: Grid,
    /// The width and height of each.
    pub size: (u32, u32),
    pub format: ImageFormat,
    pub background: Option<[u8; 3]>,
}

/// The legends of a group's permitted members.
pub struct Legends {
    pub requests: Vec<Permitted<Mask>>,
    /// One for each legend, or none. Each is the legend of a rule that has the layer's title and no symbol.
    pub titles: Vec<Permitted<Mask>>,
    /// `None` for JSON.
    pub format: Option<ImageFormat>,
    pub layout: LegendLayout,
}

/// What a request's options say of the image of a group's legend.
#[derive(Clone, Copy)]
pub struct LegendLayout {
    pub is_horizontal: bool,
    /// In RGBA.
    pub background: [u8; 4],
    /// How many pixels the missing symbol takes, to the left of a title.
    pub title_indent: u32,
}

/// The area that one part of a composed reply is masked with. No part reaches the client as it came.
pub struct Mask(pub Option<Area>);

impl Transform for Mask {
    fn performs(&self, mechanism: Mechanism, granted: &Granted) -> bool {
        mechanism == Mechanism::Filter || (mechanism == Mechanism::Mask && self.0.as_ref() == granted.area())
    }
}

impl Plan {
    /// What would be sent to GeoServer, to look at.
    pub fn requests(&self) -> Vec<&Outgoing> {
        match self {
            Self::Forward(permitted) => vec![permitted.request()],
            Self::Compose(map) => map.images.iter().map(Permitted::request).collect(),
            Self::VectorTile(parts) => parts.iter().map(Permitted::request).collect(),
            Self::Stack(legends) => {
                legends.requests.iter().chain(&legends.titles).map(Permitted::request).collect()
            }
            Self::Tagged { plan, .. } => plan.requests(),
            Self::Metatile(metatile) => metatile.plan.requests(),
            Self::Resource { .. } | Self::Answer { .. } => Vec::new(),
        }
    }

    pub(super) fn add_parameters(&mut self, extra: &Kvp) {
        match self {
            Self::Forward(permitted) => permitted.add_parameters(extra),
            Self::Compose(map) => map.images.iter_mut().for_each(|it| it.add_parameters(extra)),
            Self::VectorTile(parts) => parts.iter_mut().for_each(|it| it.add_parameters(extra)),
            Self::Stack(legends) => {
                legends.requests.iter_mut().chain(&mut legends.titles).for_each(|it| it.add_parameters(extra))
            }
            Self::Tagged { plan, .. } => plan.add_parameters(extra),
            Self::Metatile(metatile) => metatile.plan.add_parameters(extra),
            Self::Resource { .. } | Self::Answer { .. } => {}
        }
    }
}

impl From<Permitted<Finish>> for Plan {
    fn from(permitted: Permitted<Finish>) -> Self {
        Self::Forward(permitted)
    }
}
