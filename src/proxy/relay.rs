//! Paths that the operator has chosen to pass on unchecked, for GeoServer's own login to guard.

use bytes::Bytes;
use http::header::{ACCEPT_RANGES, CONNECTION, CONTENT_LENGTH, COOKIE, HOST, TRANSFER_ENCODING, VIA};
use http::request::Parts;
use http::{HeaderMap, HeaderValue, Request, Version};
use percent_encoding::percent_decode_str;

use crate::auth;
use crate::ows::{Endpoint, Exception, Route};

/// As in `workspace/layer/gwc/service`.
const SERVICE_DEPTH: usize = 4;

/// `Host` goes along, so that GeoServer's redirects and its check of `Origin` fit the client.
const REQUEST_HEADERS: [&str; 14] = [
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
    "wicket-focusedelementid",
];
const CONNECTION_HEADERS: [&str; 8] = [
    "connection",
    "keep-alive",
    "proxy-authenticate",
    "proxy-connection",
    "te",
    "trailer",
    "transfer-encoding",
    "upgrade",
];

/// Whether the path lies under one of the prefixes however GeoServer reads it, and is none that we enforce.
/// OGC API is the exception: an operator may pass that on to GeoServer's own extension.
pub fn covers(prefixes: &[String], path: &str) -> bool {
    let under = |prefix: &String| {
        let rest = path.strip_prefix(prefix.trim_end_matches('/'));
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', ';']))
    };
    if !prefixes.iter().any(under) {
        return false;
    }
    let decoded = percent_decode_str(path).decode_utf8_lossy();
    names_no_service(&decoded) && names_no_service(&percent_decode_str(&decoded).decode_utf8_lossy())
}

/// GeoServer serves paths that [`Route::parse`] refuses, so it is asked about each start of this one.
fn names_no_service(path: &str) -> bool {
    let steps = path.split(['/', '\\']).skip(1).filter_map(|segment| segment.split(';').next());
    let segments: Vec<_> = steps.map(str::trim).collect();
    let is_enforced = |length| {
        // At these, too, `service` picks any service.
        let as_ows = |step| if matches!(step, "kml" | "animate") { "ows" } else { step };
        let start = segments.get(..length).map(|start| Vec::from_iter(start.iter().copied().map(as_ows)));
        let route = start.and_then(|start| Route::parse(&start.join("/")));
        route.is_some_and(|route| route.endpoint != Endpoint::Features)
    };
    !path.contains(char::is_control)
        && !segments.iter().any(|segment| matches!(*segment, "." | ".."))
        && !segments.iter().rev().skip(1).any(|segment| segment.is_empty())
        && !(1..=SERVICE_DEPTH).chain([segments.len()]).any(is_enforced)
}

pub fn request(head: &Parts, path: &str, body: Bytes) -> Result<Request<Bytes>, Exception> {
    let is_ours =
        |pair: &str| form_urlencoded::parse(pair.as_bytes()).any(|(name, _)| auth::is_credential(&name));
    let passed = |query: &str| query.split('&').filter(|pair| !is_ours(pair)).collect::<Vec<_>>().join("&");
    let target = head.uri.query().map_or_else(|| path.into(), |query| format!("{path}?{}", passed(query)));
    let mut request =
        Request::builder().method(&head.method).uri(target).body(body).map_err(Exception::malformed)?;
    *request.headers_mut() = request_headers(head);
    Ok(request)
}

fn request_headers(head: &Parts) -> HeaderMap {
    let mut all = head.headers.clone();
    remove_connection_headers(&mut all);
    let passed = all.iter().filter(|(name, _)| REQUEST_HEADERS.contains(&name.as_str()));
    let mut headers: HeaderMap = passed.map(|(name, value)| (name.clone(), value.clone())).collect();
    // HTTP/2 has the host in the target, and may split the cookies (RFC 9113, 8.2.3 and 8.3.1).
    if let Some(host) = head.uri.authority().and_then(|host| HeaderValue::from_str(host.as_str()).ok()) {
        headers.insert(HOST, host);
    }
    let crumbs: Vec<_> = all.get_all(COOKIE).iter().map(HeaderValue::as_bytes).collect();
    if let (Ok(cookie), 2..) = (HeaderValue::from_bytes(&crumbs.join(&b"; "[..])), crumbs.len()) {
        headers.insert(COOKIE, cookie);
    }
    let via = match head.version {
        Version::HTTP_10 => "1.0 mapwarden",
        Version::HTTP_2 => "2 mapwarden",
        _ => "1.1 mapwarden",
    };
    headers.insert(VIA, HeaderValue::from_static(via));
    headers
}

pub fn adapt_response(headers: &mut HeaderMap) {
    remove_connection_headers(headers);
    // `Range` is not passed on.
    headers.remove(ACCEPT_RANGES);
}

/// Those that hold for one connection only (RFC 9110, 7.6.1), and a length that chunks overrule.
fn remove_connection_headers(headers: &mut HeaderMap) {
    if headers.contains_key(TRANSFER_ENCODING) {
        headers.remove(CONTENT_LENGTH);
    }
    let lists: Vec<_> = headers.get_all(CONNECTION).iter().cloned().collect();
    let named = lists.iter().filter_map(|list| list.to_str().ok()).flat_map(|list| list.split(','));
    named.map(str::trim).chain(CONNECTION_HEADERS).for_each(|name| drop(headers.remove(name)));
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
    fn headers_are_made_fit_for_the_next_connection() {
        let mut request = Request::get("https://maps.example.org/web").version(Version::HTTP_2);
        for (name, value) in
            [("cookie", "a=1"), ("cookie", "b=2"), ("connection", "x, Referer"), ("referer", "r")]
        {
            request = request.header(name, value);
        }
        let headers = request_headers(&request.body(()).unwrap().into_parts().0);
        let mut lines: Vec<_> =
            headers.iter().map(|(name, value)| (name.as_str(), value.to_str().unwrap())).collect();
        lines.sort_unstable();
        assert_eq!(lines, [("cookie", "a=1; b=2"), ("host", "maps.example.org"), ("via", "2 mapwarden")]);
    }

    #[test]
    fn no_spelling_leads_from_a_passed_path_to_a_service() {
        let prefixes = ["/web".into(), "/rest/".into(), "/city".into(), "/gwc".into()];
        for path in
            ["/web", "/web/;jsessionid=1", "/rest/workspaces/wms", "/gwc/", "/gwc/rest/layers/a:b.xml"]
        {
            assert!(covers(&prefixes, path), "{path}");
        }
        for path in [
            "/gwc//service/wmts",
            "/gwc/service/wmts/%C2%85",
            "/gwc/service/a/%25ff",
            "/city/wfs/a/b",
            "/city/kml",
            "/city/roads/animate/x",
            "/city/%2577ms",
        ] {
            assert!(!covers(&prefixes, path), "{path}");
        }
        for path in
            ["/webby", "/web/../wms", "/web/%2e%2e/wms", "/web/..;/wms", "/city/wms", "/city;a/%77ms;b"]
        {
            assert!(!covers(&prefixes, path), "{path}");
        }
    }
}
