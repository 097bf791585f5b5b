//! Calls to GeoServer under the REST account.

use axum::body::Body;
use bytes::Bytes;
use http::header::{AUTHORIZATION, CONTENT_LENGTH};
use http::{HeaderMap, HeaderValue, Method, Request, Response, StatusCode};

use super::path::RestPath;
use crate::geoserver::upstream::{self, Upstream, UpstreamError};

/// Room for the list of a million layers.
pub const MAX_DOCUMENT: usize = 256 << 20;
/// Cookies, method overrides and forwarding headers stay behind.
const PASSED_HEADERS: [&str; 7] = [
    "accept",
    "accept-language",
    "content-disposition",
    "content-encoding",
    "content-type",
    "if-modified-since",
    "if-none-match",
];

#[derive(Clone)]
pub struct RestClient {
    upstream: Upstream,
    authorization: HeaderValue,
}

pub enum Content {
    Whole(Bytes),
    Streamed(Body),
}

/// What is to be sent.
pub struct RestRequest {
    pub method: Method,
    pub path: RestPath,
    /// Decoded, and without the caller's credentials.
    pub query: Vec<(String, String)>,
    pub headers: HeaderMap,
    pub content: Content,
}

impl RestClient {
    pub fn new(upstream: Upstream, authorization: HeaderValue) -> Self {
        Self { upstream, authorization }
    }

    /// A question of our own. `None` if GeoServer has no such object.
    pub async fn get_json(&self, path: RestPath) -> Result<Option<serde_json::Value>, UpstreamError> {
        let query = vec![("quietOnNotFound".into(), "true".into())];
        let (headers, content) = (HeaderMap::new(), Content::Whole(Bytes::new()));
        let response =
            self.clone().send(RestRequest { method: Method::GET, path, query, headers, content }).await?;
        let (status, body) = (response.status(), response.into_body().whole(MAX_DOCUMENT).await?);
        match serde_json::from_slice(&body) {
            Ok(json) if status == StatusCode::OK => Ok(Some(json)),
            _ if status == StatusCode::NOT_FOUND => Ok(None),
            _ => Err(UpstreamError::Unexpected(format!("HTTP {status} for an object that the call names"))),
        }
    }

    pub async fn send(self, request: RestRequest) -> Result<Response<upstream::Body>, UpstreamError> {
        let RestRequest { method, path, query, headers, content } = request;
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(query).finish();
        let target = [path.encoded().as_str(), if query.is_empty() { "" } else { "?" }, &query].concat();
        let mut head =
            Request::builder().method(method).uri(target).header(AUTHORIZATION, self.authorization);
        let is_streamed = matches!(content, Content::Streamed(_));
        for (name, value) in &headers {
            if PASSED_HEADERS.contains(&name.as_str()) || (is_streamed && name == CONTENT_LENGTH) {
                head = head.header(name, value);
            }
        }
        let unwritable = |error: http::Error| UpstreamError::Unwritable(error.to_string());
        let response = match content {
            Content::Whole(bytes) => self.upstream.relay(head.body(bytes).map_err(unwritable)?).await?,
            Content::Streamed(body) => self.upstream.upload(head.body(body).map_err(unwritable)?).await?,
        };
        if response.status() == StatusCode::UNAUTHORIZED {
            return Err(UpstreamError::RestAccount);
        }
        Ok(response)
    }
}
