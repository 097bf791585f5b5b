//! Our own questions to GeoServer.

use bytes::Bytes;

use super::UpstreamError;
use super::body::Body;
use crate::ows::{Exception, Outgoing};

/// A request that changes nothing, and whose answer never goes to a client.
pub struct Probe(pub Outgoing);

/// It can be read, but is no body that a reply could be made of.
pub struct Answer(pub(super) Body);

impl Answer {
    /// The next piece, or `None` at the end.
    pub async fn chunk(&mut self) -> Result<Option<Bytes>, UpstreamError> {
        self.0.chunk().await
    }

    /// All of it, if it is no longer than `limit` bytes.
    pub async fn whole(self, limit: usize) -> Result<Vec<u8>, UpstreamError> {
        self.0.whole(limit).await
    }
}

/// For a question that GeoServer has objected to. The request's own parameters may be the cause.
pub fn unanswered(what: &str) -> Exception {
    Exception::other(format!("Your limits depend on {what}, which GeoServer did not say; check the request"))
}
