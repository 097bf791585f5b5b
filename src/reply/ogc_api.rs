//! The replies of OGC API Features: its documents with whole links, and WFS's replies in its forms.

mod items;

use http::header::{CONTENT_TYPE, HeaderName, LINK};
use http::{HeaderMap, Response, StatusCode};
use http_body_util::BodyExt;
use serde_json::Value;

use super::body::{self, Body};
use super::error::ReplyError;
use super::links::Links;
use super::rewrite::Rewrite;
use crate::geoserver::upstream;
use crate::ows::Exception;
use crate::ows::ogc_api::{GEOJSON, Page, QUERYABLES, crs, documents};
use crate::support::xml::{self, Element};

const MAX_REPORT: usize = 1 << 20;

/// Headers that we have written, and that are not among those which may pass from GeoServer.
#[derive(Clone)]
pub struct OwnHeaders(pub HeaderMap);

pub fn resource(content_type: &str, mut document: Value, links: &Links) -> Response<Body> {
    complete_links(&mut document, links);
    body::document(content_type, document.to_string())
}

fn complete_links(value: &mut Value, links: &Links) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| complete_links(item, links)),
        Value::Object(members) => {
            for (key, value) in members {
                match (key.as_str(), value) {
                    ("href", Value::String(path)) => *path = links.to(path, &[]),
                    // These name something, and paths are added to them.
                    ("$id" | "url", Value::String(path)) => *path = links.bare(path),
                    (_, value) => complete_links(value, links),
                }
            }
        }
        _ => {}
    }
}

/// `filters` are those for the reply of WFS.
pub(super) async fn items(
    response: Response<upstream::Body>,
    mut filters: Vec<Box<dyn Rewrite>>,
    page: Page,
    links: Links,
) -> Result<Response<Body>, ReplyError> {
    let (head, source) = response.into_parts();
    let is_json =
        head.headers.get(CONTENT_TYPE).is_some_and(|kind| kind.as_bytes().starts_with(b"application/json"));
    if !head.status.is_success() || !is_json {
        let report =
            http_body_util::Limited::new(body::filtered(source, filters).await?, MAX_REPORT).collect().await;
        let report = report.map(|body| body.to_bytes()).unwrap_or_default();
        return Err(ReplyError::Reported(exception_in(&report, head.status)));
    }
    let queryables = links.to(&format!("{}/queryables", page.collection), &[]);
    let headers = [
        (HeaderName::from_static("content-crs"), format!("<{}>", crs::uri(page.crs))),
        (LINK, format!(r#"<{queryables}>; rel="{QUERYABLES}"; type="{}""#, documents::SCHEMA)),
    ];
    let headers = headers.into_iter().filter_map(|(name, value)| Some((name, value.try_into().ok()?)));
    filters.push(items::filter(page, links));
    let mut response = body::document(GEOJSON, "");
    response.extensions_mut().insert(OwnHeaders(headers.collect()));
    *response.body_mut() = body::filtered(source, filters).await?;
    Ok(response)
}

fn exception_in(report: &[u8], status: StatusCode) -> Exception {
    let text = String::from_utf8_lossy(report);
    let document = xml::parse_trusted(&text).ok();
    let message =
        document.as_ref().and_then(|it| it.root_element().child("Exception")?.child_text("ExceptionText"));
    match (message, status) {
        (Some(message), StatusCode::BAD_REQUEST) => Exception::other(message),
        (message, _) => {
            let cause = message.unwrap_or_else(|| format!("HTTP {}", status.as_u16()));
            Exception::other(format!("GeoServer gave no features: {cause}"))
                .with_status(StatusCode::BAD_GATEWAY)
        }
    }
}
