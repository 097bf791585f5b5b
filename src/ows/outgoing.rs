//! A request that we wrote for GeoServer.

use http::HeaderMap;
use sha2::{Digest, Sha256};

use super::Kvp;

#[derive(Clone, Debug, PartialEq)]
pub struct Outgoing {
    /// Percent-encoded, below GeoServer's base: see [`super::Scope::path`].
    pub path: String,
    pub content: Content,
    pub headers: HeaderMap,
    /// Whether it may change something, and so must never be sent twice.
    pub writes: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    /// Sent in the URL, or as a form when too long for that.
    Kvp(Kvp),
    /// A document, with the parameters that XML has no place for.
    Xml { body: String, query: Kvp },
}

impl Outgoing {
    /// The longest encoded [`Kvp`] that GeoServer's Jetty takes.
    pub const MAX_FORM: usize = 200_000;

    pub fn kvp(path: String, kvp: Kvp) -> Self {
        Self { path, content: Content::Kvp(kvp), headers: HeaderMap::new(), writes: false }
    }

    pub fn xml(path: String, body: String, query: Kvp) -> Self {
        Self { path, content: Content::Xml { body, query }, headers: HeaderMap::new(), writes: false }
    }

    /// The same for two requests only if they ask the same.
    pub fn digest(&self) -> [u8; 32] {
        let (query, body) = match &self.content {
            Content::Kvp(kvp) => (kvp, ""),
            Content::Xml { body, query } => (query, body.as_str()),
        };
        Sha256::new_with_prefix(format!("{}?{}\n", self.path, query.encode()))
            .chain_update(body)
            .finalize()
            .into()
    }

    /// The parameters, wherever they go.
    pub fn parameters(&self) -> &Kvp {
        match &self.content {
            Content::Kvp(kvp) | Content::Xml { query: kvp, .. } => kvp,
        }
    }

    pub fn parameters_mut(&mut self) -> &mut Kvp {
        match &mut self.content {
            Content::Kvp(kvp) | Content::Xml { query: kvp, .. } => kvp,
        }
    }
}
