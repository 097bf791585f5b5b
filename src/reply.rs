//! What is done to GeoServer's reply on its way to the client.

mod body;
mod capabilities;
mod clip;
mod collection;
mod coverage;
mod csv;
mod failures;
pub mod features;
mod feed;
mod finish;
mod fitness;
mod json;
pub mod legend;
mod links;
mod markup;
pub mod pixels;
mod processes;
mod report;
mod schema;
mod sniff;
mod tag;

use std::ops::Range;

pub use body::{Body, untouched, whole};
pub use finish::finish;
use http::header::CONTENT_TYPE;
use http::{Response, StatusCode};
pub use links::Links;
pub use sniff::root as root_element;
pub use tag::tag;

use crate::geoserver::upstream::UpstreamError;
use crate::ows::Exception;
use crate::server::budget::Shortage;

/// The most that is held of one feature or CSV row.
const MAX_FEATURE: usize = 128 << 20;

/// Why a reply was abandoned. The message never quotes the reply, which may hold hidden data.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ReplyError {
    #[error("GeoServer's reply is malformed: {0}")]
    Malformed(&'static str),
    #[error("GeoServer's reply ends too early")]
    Truncated,
    #[error("{0} in GeoServer's reply is too large to check")]
    TooLarge(&'static str),
    #[error("GeoServer's reply cannot be limited: {0}")]
    Unexpected(String),
    #[error(transparent)]
    Upstream(#[from] UpstreamError),
    #[error(transparent)]
    Shortage(#[from] Shortage),
}

impl From<ReplyError> for Exception {
    fn from(error: ReplyError) -> Self {
        match error {
            ReplyError::Upstream(error) => error.into(),
            error => Self::other(error).with_status(StatusCode::BAD_GATEWAY),
        }
    }
}

/// Whether a reply that starts like this is an exception report.
pub fn is_exception_report(head: &[u8]) -> bool {
    report::Report::begins(head)
}

/// A reply that is complete in memory.
pub fn document(content_type: &str, bytes: impl Into<bytes::Bytes>) -> Response<Body> {
    let mut response = Response::new(whole(bytes));
    response.headers_mut().extend(content_type.parse().ok().map(|value| (CONTENT_TYPE, value)));
    response
}

/// The same for text that came from GeoServer, and so may link to it.
pub fn text(
    content_type: &str,
    text: &[u8],
    links: impl FnOnce() -> Links,
) -> Result<Response<Body>, ReplyError> {
    let Some(mut relink) = Links::rewrite(content_type, links) else {
        return Ok(document(content_type, text.to_vec()));
    };
    let mut out = Vec::new();
    relink.push(text, &mut out)?;
    relink.finish(&mut out)?;
    Ok(document(content_type, out))
}

/// A filter over a reply that arrives in chunks, cut anywhere.
///
/// An error aborts the reply, so that the client can tell. Unchecked bytes are never written.
pub trait Rewrite: Send {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError>;
    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError>;

    /// As `push`, but the output goes on with the given part of the chunk, which is spared a copy.
    fn skim(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<Range<usize>, ReplyError> {
        out.reserve(chunk.len());
        self.push(chunk, out).map(|()| 0..0)
    }
}

/// Runs a filter over a reply cut into chunks of `size` bytes.
#[cfg(test)]
fn rewrite_in_chunks(mut rewrite: impl Rewrite, reply: &str, size: usize) -> Result<String, ReplyError> {
    let mut out = Vec::new();
    reply.as_bytes().chunks(size).try_for_each(|chunk| rewrite.push(chunk, &mut out))?;
    rewrite.finish(&mut out)?;
    Ok(String::from_utf8(out).unwrap())
}
