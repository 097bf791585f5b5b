//! GeoServer's reply as the caller gets it: with links that lead to this port, and without GeoServer's session.

use axum::body::Body;
use axum::response::{IntoResponse, Response};
use http::header::{CONTENT_LENGTH, CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use http::request::Parts;
use http::{HeaderMap, HeaderValue, Method, StatusCode};

use super::client::MAX_DOCUMENT;
use super::lists;
use crate::admin::{Error, Session, State};
use crate::geoserver::upstream::{self, UpstreamError};
use crate::reply::{self, Links};
use crate::support::blocking::without_stalling;

const PASSED_HEADERS: [&str; 9] = [
    "allow",
    "content-disposition",
    "content-language",
    "content-length",
    "content-type",
    "etag",
    "last-modified",
    "resource-type",
    "warning",
];
const MAX_LOGGED: usize = 1000;
const LINK_HEADERS: [&str; 3] = ["content-location", "location", "resource-parent"];

/// Only the links of the two APIs change. Another, such as a metadata link, is data that a client sends back.
pub fn links(state: &State, head: &Parts) -> Vec<Links> {
    let own = state.settings.origin(&head.uri, &head.headers);
    let mut bases = state.upstream.bases();
    bases.extend(state.catalog.link_base());
    let of = |api: &str| {
        Links::exact(
            bases.iter().map(|base| format!("{}{api}", base.trim_end_matches('/'))),
            &format!("{own}/geoserver{api}"),
        )
    };
    vec![of("/rest"), of("/gwc/rest")]
}

fn headers(sent: &HeaderMap, links: &[Links]) -> HeaderMap {
    let mut headers = HeaderMap::new();
    for (name, value) in sent {
        if PASSED_HEADERS.contains(&name.as_str()) {
            headers.append(name, value.clone());
        } else if LINK_HEADERS.contains(&name.as_str()) {
            headers.append(name, links.iter().fold(value.clone(), |value, links| links.in_header(&value)));
        }
    }
    // Others write these pages and files, and the console shares their origin.
    headers.insert(CONTENT_SECURITY_POLICY, HeaderValue::from_static("sandbox; frame-ancestors 'none'"));
    headers
}

/// GeoServer's words for a fault or a failed deletion may name what another workspace holds. Only the log gets them.
pub async fn screened(
    response: http::Response<upstream::Body>,
    session: &Session,
    method: &Method,
) -> Result<http::Response<upstream::Body>, Error> {
    let status = response.status();
    let is_in_use = method == Method::DELETE && status.is_client_error() && status != StatusCode::NOT_FOUND;
    if session.caller.is_administrator() || !(status.is_server_error() || is_in_use) {
        return Ok(response);
    }
    let mut body = response.into_body();
    let cause = String::from_utf8_lossy(body.peek(MAX_LOGGED).await.map_err(Error::upstream)?);
    let cause: String = cause.chars().take(MAX_LOGGED).collect();
    tracing::warn!("GeoServer answered a {method} of {:?} with {status}: {cause:?}", session.actor());
    let advice =
        if method == Method::DELETE { "it may be in use" } else { "a name may be taken, or a value wrong" };
    Err(Error::new(
        status,
        format!("GeoServer has failed to do this; {advice}. The server's log has its reason"),
    ))
}

pub async fn streamed(response: http::Response<upstream::Body>, links: &[Links]) -> Result<Response, Error> {
    let (head, body) = response.into_parts();
    let mut headers = headers(&head.headers, links);
    let is_file = headers.get("resource-type").is_some_and(|kind| kind == "resource");
    let content_type = headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).filter(|_| !is_file);
    let content_type = content_type.unwrap_or_default().to_owned();
    let body = reply::relinked(&content_type, body, links).await.map_err(Error::upstream)?;
    headers.remove(CONTENT_LENGTH);
    let mut response = Response::new(Body::new(body));
    (*response.status_mut(), *response.headers_mut()) = (head.status, headers);
    Ok(response)
}

/// A list, with only the names that the caller may see.
pub async fn listed(
    response: http::Response<upstream::Body>,
    links: &[Links],
    keeps: impl Fn(&str) -> bool,
) -> Result<Response, Error> {
    let (head, body) = response.into_parts();
    let list = body.whole(MAX_DOCUMENT).await.map_err(Error::upstream)?;
    let list = without_stalling(|| lists::retain(&list, keeps)).filter(|_| head.status.is_success());
    let unexpected = || UpstreamError::Unexpected(format!("HTTP {}, and no list", head.status));
    let list = list.ok_or_else(|| Error::upstream(unexpected()))?;
    let content_type = if list.starts_with(b"<") { "application/xml" } else { "application/json" };
    let list = links.iter().fold(list, |list, links| links.in_text(&list));
    Ok(([(CONTENT_TYPE, content_type)], list).into_response())
}
