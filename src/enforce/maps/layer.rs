//! The parts of a map, once their names are resolved.

use std::sync::Arc;

use crate::enforce::core::{Context, Granted, Limit};
use crate::filter::column_key;
use crate::geoserver::catalog::Fact;
use crate::ows::wms::Entry;
use crate::ows::wms::sld::{Fragment, StyledLayer};

/// One layer of a map.
#[derive(Clone)]
pub struct MapLayer {
    pub granted: Granted,
    pub entry: Entry,
    pub supplied: Supplied,
    /// Whether a group chose the style, and not the client.
    pub styled_by_group: bool,
    /// Of a group that goes upstream by its name.
    pub members: Vec<Granted>,
}

/// What the client's style document says of a layer.
#[derive(Clone, Default)]
pub struct Supplied {
    pub body: Option<Arc<Fragment>>,
    pub constraints: Option<Arc<Fragment>>,
}

/// What is drawn, from the bottom up.
#[expect(clippy::large_enum_variant, reason = "nearly every part is a layer")]
pub enum Part {
    Layer(MapLayer),
    /// Features that came with the client's style document.
    Inline(StyledLayer),
}

impl MapLayer {
    pub fn new(granted: Granted, entry: &Entry, style: String) -> Self {
        let entry = Entry { name: granted.layer().name.to_string(), style, ..entry.clone() };
        Self { granted, entry, supplied: Supplied::default(), styled_by_group: false, members: Vec::new() }
    }

    /// Beside a style document, GeoServer draws a group's default members, and not in the styles that it gives them.
    pub fn shuns_style_documents(&self) -> bool {
        let is_limited = |member: &Granted| member.limits_data() || member.has(Limit::Styles);
        !self.members.is_empty() && (!self.entry.style.is_empty() || self.members.iter().any(is_limited))
    }

    /// Whether one request can draw both.
    pub fn can_join(&self, other: &Self) -> bool {
        let clashes = |one: &Self, two: &Self| one.shuns_style_documents() && !two.supplied.is_empty();
        !clashes(self, other) && !clashes(other, self)
    }

    /// The supplied style, or every stored one that its name may mean. Empty if they are unknown.
    pub async fn styles(&self, context: &Context<'_>) -> Vec<Arc<Fragment>> {
        match &self.supplied.body {
            Some(supplied) => vec![supplied.clone()],
            None => match context.catalog.style(self.granted.layer(), &self.entry.style).await {
                Fact::Known(bodies) => bodies,
                Fact::Absent | Fact::Unknown(_) => Vec::new(),
            },
        }
    }

    /// Whether its style has a rendering transformation. It may have if it is unknown.
    pub async fn has_transformation(&self, context: &Context<'_>) -> bool {
        let styles = self.styles(context).await;
        styles.is_empty() || styles.iter().any(|style| style.holds("Transformation"))
    }

    /// The columns that the rule's filter tests, each as its [`column_key`].
    pub fn limited_columns(&self) -> Vec<String> {
        self.granted.read_filter().columns().iter().map(|name| column_key(name)).collect()
    }

    /// A part of the client's style as it goes upstream, where none of its conditions can pass for a limit.
    pub fn as_sent(&self, part: &Option<Arc<Fragment>>) -> Option<Arc<Fragment>> {
        match part {
            Some(part) if self.granted.hides_rows() => {
                Some(part.disambiguated(&self.limited_columns()).into())
            }
            other => other.clone(),
        }
    }

    /// The layers that GeoServer draws for it.
    pub fn layers(&self) -> &[Granted] {
        if self.members.is_empty() { std::slice::from_ref(&self.granted) } else { &self.members }
    }
}

impl Supplied {
    pub fn is_empty(&self) -> bool {
        self.body.is_none() && self.constraints.is_none()
    }
}

impl Part {
    pub fn layer(&self) -> Option<&MapLayer> {
        if let Self::Layer(layer) = self { Some(layer) } else { None }
    }
}
