//! An Execute request, with its inputs and outputs.

use crate::ows::wfs::GetFeature;
use crate::ows::{Exception, Payload, Scope};
use crate::support::xml::{Markup, Node};

#[derive(Debug)]
pub struct Execute {
    pub process: String,
    pub inputs: Vec<Input>,
    pub response: Response,
    /// Parameters do not say which kind each input is, so a request goes upstream as it came.
    pub is_xml: bool,
}

#[derive(Debug)]
pub struct Input {
    pub name: String,
    pub format: Format,
    pub source: InputSource,
}

#[derive(Debug)]
pub enum InputSource {
    /// `LiteralData`, and any value in KVP.
    Literal(String),
    Text(String),
    Markup(Markup),
    BoundingBox {
        lower: String,
        upper: String,
    },
    /// A scope is that of the URL, where the client named the proxy itself.
    Features(Option<Scope>, Box<GetFeature>),
    Coverage(Option<Scope>, Payload),
    Process(Box<Execute>),
    /// What GeoServer would fetch.
    Outside {
        url: String,
        body: Option<String>,
        headers: Vec<(String, String)>,
    },
}

/// The attributes that describe an input or an output, by their names in XML.
#[derive(Debug, Default)]
pub struct Format(pub(super) Vec<(&'static str, String)>);

#[derive(Debug, Default)]
pub struct Response {
    /// Whether the one output is the whole reply.
    pub is_raw: bool,
    pub outputs: Vec<(String, Format)>,
    pub store: bool,
    pub status: bool,
    /// Whether the reply repeats the inputs.
    pub lineage: bool,
}

impl Input {
    pub fn empty(name: &str) -> Self {
        Self { name: name.into(), format: Format::default(), source: InputSource::Text(String::new()) }
    }
}

impl Format {
    pub(super) const NAMES: [&str; 8] =
        ["mimeType", "encoding", "schema", "dataType", "uom", "crs", "dimensions", "asReference"];

    pub(super) fn read<'a>(get: impl Fn(&str) -> Option<&'a str>) -> Self {
        Self(Self::NAMES.into_iter().filter_map(|name| Some((name, get(name)?.trim().to_owned()))).collect())
    }

    pub fn of_type(mime_type: &str) -> Self {
        Self(vec![("mimeType", mime_type.into())])
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| *own == name).map(|(_, value)| value.as_str())
    }
}

pub(super) struct Reference<'a, 'input> {
    pub url: &'a str,
    pub body: Option<Body<'a, 'input>>,
    pub headers: Vec<(String, String)>,
}

pub(super) enum Body<'a, 'input> {
    Element(Node<'a, 'input>),
    Text(String),
}

/// Turns an input's reference into its source, which may be a further Execute.
pub(super) type Resolve<'r> = &'r dyn Fn(Reference<'_, '_>) -> Result<InputSource, Exception>;
