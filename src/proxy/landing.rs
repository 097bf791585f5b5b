//! The page that a person gets who opens the data port's root in a browser. It is the same for every caller.

use http::header::{CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS};
use http::request::Parts;
use http::{HeaderValue, Method, Response};

use super::forward;
use crate::reply::{self, Body};

/// `base` is GeoServer's path.
pub fn is_asked_for(head: &Parts, base: &str) -> bool {
    let path = head.uri.path();
    matches!(head.method, Method::GET | Method::HEAD)
        && head.uri.query().is_none()
        && (path == "/" || matches!(path.strip_prefix(base), Some("" | "/")))
}

/// It is plain text, since `url` may come from the client's `Host`.
pub fn page(url: &str, serves_ogc_api: bool) -> Response<Body> {
    let url = url.trim_end_matches('/');
    let mut text = format!(
        "This is mapwarden. It serves a GeoServer's maps and data under access rules.\n\
         Give one of these URLs to a client such as QGIS:\n\n  \
         WMS, WFS, WCS, WPS   {url}/ows\n  \
         WMTS                 {url}/gwc/service/wmts?request=GetCapabilities\n  \
         TMS                  {url}/gwc/service/tms/1.0.0\n"
    );
    if serves_ogc_api {
        text += &format!("  OGC API Features     {url}/ogc/features/v1\n");
    }
    text +=
        "\nWhat you see depends on who you are. Add the parameter REQUIREAUTH=1 to be asked for a login.\n";
    let mut response = Response::new(reply::whole(text));
    let headers = response.headers_mut();
    headers.insert(CONTENT_TYPE, HeaderValue::from_static("text/plain;charset=utf-8"));
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    forward::keep_private(headers, Some("no-store"));
    response
}
