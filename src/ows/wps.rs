//! WPS 1.0: Execute, with the requests that are embedded in it.

mod from_kvp;
mod from_xml;
mod reference;
mod write;

pub use reference::Site;

use super::wfs::GetFeature;
use super::{Exception, Incoming, Kvp, Payload, Scope};
use crate::support::xml::Markup;

/// The most processes that may feed each other in a row.
const MAX_CHAIN: usize = 16;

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
    pub source: Source,
}

#[derive(Debug)]
pub enum Source {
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
pub struct Format(Vec<(&'static str, String)>);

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

impl Execute {
    pub fn read(incoming: &Incoming, site: &Site) -> Result<Self, Exception> {
        match incoming.xml() {
            Some(root) => from_xml::execute(root, site, 0),
            None => from_kvp::execute(incoming.kvp, site, 0),
        }
    }
}

impl Format {
    const NAMES: [&str; 8] =
        ["mimeType", "encoding", "schema", "dataType", "uom", "crs", "dimensions", "asReference"];

    fn read<'a>(get: impl Fn(&str) -> Option<&'a str>) -> Self {
        Self(Self::NAMES.into_iter().filter_map(|name| Some((name, get(name)?.trim().to_owned()))).collect())
    }

    pub fn of_type(mime_type: &str) -> Self {
        Self(vec![("mimeType", mime_type.into())])
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| *own == name).map(|(_, value)| value.as_str())
    }
}

/// The parameters that every request starts with.
pub fn kvp(operation: &str) -> Kvp {
    Kvp::from([("SERVICE", "WPS"), ("VERSION", "1.0.0"), ("REQUEST", operation)])
}
