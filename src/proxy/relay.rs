//! Paths that the operator has chosen to pass on unchecked, for GeoServer's own login to guard.

use bytes::Bytes;
use http::request::Parts;
use http::{HeaderMap, Request, Response};
use percent_encoding::percent_decode_str;

use crate::auth;
use crate::ows::{Exception, Route};
use crate::reply::{self, Body};
use crate::upstream;

/// `Host` goes along, so that GeoServer's redirects and its check of `Origin` fit the client.
const REQUEST_HEADERS: [&str; 13] = [
    "accept",
    "accept-language",
    "authorization",
    "content-type",
    "cookie",
    "host",
    "if-modified-since",
    "if-none-match",
    "origin",
    "referer",
    "user-agent",
    "wicket-ajax",
    "wicket-ajax-baseurl",
];
const CONNECTION_HEADERS: [&str; 5] = ["connection", "keep-alive", "trailer", "transfer-encoding", "upgrade"];

/// Whether the path lies under one of the prefixes however GeoServer reads it, and is none that we enforce.
pub fn covers(prefixes: &[String], path: &str) -> bool {
    let under = |prefix: &String| {
        let rest = path.strip_prefix(prefix.trim_end_matches('/'));
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', ';']))
    };
    if !prefixes.iter().any(under) {
        return false;
    }
    let decoded = percent_decode_str(path).decode_utf8_lossy();
    let segments: Vec<_> =
        decoded.split(['/', '\\']).filter_map(|segment| segment.split(';').next()).collect();
    !segments.iter().any(|segment| matches!(*segment, "." | ".."))
        && Route::parse(&segments.join("/")).is_none()
}

pub fn request(head: &Parts, path: &str, body: Bytes) -> Result<Request<Bytes>, Exception> {
    let is_ours =
        |pair: &str| form_urlencoded::parse(pair.as_bytes()).any(|(name, _)| auth::is_credential(&name));
    let passed = |query: &str| query.split('&').filter(|pair| !is_ours(pair)).collect::<Vec<_>>().join("&");
    let target = head.uri.query().map_or_else(|| path.into(), |query| format!("{path}?{}", passed(query)));
    let mut request =
        Request::builder().method(&head.method).uri(target).body(body).map_err(Exception::malformed)?;
    let passed = head.headers.iter().filter(|(name, _)| REQUEST_HEADERS.contains(&name.as_str()));
    *request.headers_mut() = passed.map(|(name, value)| (name.clone(), value.clone())).collect::<HeaderMap>();
    Ok(request)
}

pub fn response(mut response: Response<upstream::Body>) -> Response<Body> {
    CONNECTION_HEADERS.into_iter().for_each(|name| drop(response.headers_mut().remove(name)));
    response.map(reply::untouched)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_or_token_stays_behind() {
        let (head, ()) =
            Request::get("/web?0-1&AuthKey=k&a=%20&access_token=t").body(()).unwrap().into_parts();
        assert_eq!(request(&head, "/web", Bytes::new()).unwrap().uri(), "/web?0-1&a=%20");
    }

    #[test]
    fn no_spelling_leads_from_a_passed_path_to_a_service() {
        let prefixes = ["/web".into(), "/rest/".into(), "/city".into()];
        for path in ["/web", "/web/;jsessionid=1", "/rest/workspaces/wms"] {
            assert!(covers(&prefixes, path), "{path}");
        }
        for path in
            ["/webby", "/web/../wms", "/web/%2e%2e/wms", "/web/..;/wms", "/city/wms", "/city;a/%77ms;b"]
        {
            assert!(!covers(&prefixes, path), "{path}");
        }
    }
}
