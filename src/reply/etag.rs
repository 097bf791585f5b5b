//! Validators for a tile that is not GeoServer's cached one, or not always the same one.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use http::header::{CONTENT_LENGTH, CONTENT_TYPE, ETAG, LAST_MODIFIED};
use http::{HeaderValue, Response, StatusCode};
use http_body_util::BodyExt;
use sha2::{Digest, Sha256};

use super::body::{Body, whole};
use super::error::ReplyError;

const MAX_TILE: usize = 32 << 20;

/// Tags the reply by its own bytes, so that a 304 confirms only what the client would get now.
///
/// `held` are the client's `If-None-Match` headers. An exception report gets the status `failure`.
pub async fn tag(
    response: Response<Body>,
    held: &[HeaderValue],
    failure: StatusCode,
) -> Result<Response<Body>, ReplyError> {
    let (mut head, mut body) = response.into_parts();
    head.headers.remove(LAST_MODIFIED);
    head.headers.remove(ETAG);
    let kind = head.headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default();
    if head.status != StatusCode::OK || kind.contains("xml") {
        head.status = if head.status == StatusCode::OK { failure } else { head.status };
        return Ok(Response::from_parts(head, body));
    }
    let mut bytes = Vec::new();
    while let Some(frame) = body.frame().await {
        bytes.extend_from_slice(&frame?.into_data().unwrap_or_default());
        if bytes.len() > MAX_TILE {
            return Err(ReplyError::TooLarge("the tile"));
        }
    }
    let tag = format!("\"{}\"", BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(&bytes)));
    // A front proxy that compresses makes a tag weak.
    let mut tags = held.iter().filter_map(|value| value.to_str().ok()).flat_map(|list| list.split(','));
    if tags.any(|held| held.trim() == "*" || held.trim().trim_start_matches("W/") == tag) {
        head.status = StatusCode::NOT_MODIFIED;
        head.headers.remove(CONTENT_LENGTH);
        bytes.clear();
    }
    head.headers.extend(HeaderValue::try_from(tag).ok().map(|tag| (ETAG, tag)));
    Ok(Response::from_parts(head, whole(bytes)))
}
