//! Carries out a plan.

use http::header::{CACHE_CONTROL, CONTENT_TYPE, VARY, X_CONTENT_TYPE_OPTIONS};
use http::{HeaderMap, HeaderValue, Response};

use crate::enforce::Plan;
use crate::ows::Exception;
use crate::reply::{self, Body, Links};
use crate::upstream::Upstream;

/// GeoServer's other headers, above all its session cookie, stay behind.
const PASSED_HEADERS: [&str; 9] = [
    "cache-control",
    "content-crs",
    "content-disposition",
    "content-language",
    "content-length",
    "content-type",
    "etag",
    "last-modified",
    "warning",
];

/// `links` is called only for a reply that can hold any.
pub async fn carry_out(
    mut plan: Plan,
    upstream: &Upstream,
    links: impl FnOnce() -> Links,
) -> Result<Response<Body>, Exception> {
    let mut tagging = None;
    let mut response = loop {
        break match plan {
            Plan::Forward { request, finish } => {
                reply::finish(upstream.send(request.into_outgoing()).await?, finish, &links()).await?
            }
            Plan::Compose(map) => super::compose::map(*map, upstream, &links()).await?,
            Plan::Stack(legends) => super::compose::legends(legends, upstream, &links()).await?,
            Plan::Tagged { plan: inner, held, failure } => {
                (plan, tagging) = (*inner, Some((held, failure)));
                continue;
            }
            Plan::Answer { content_type, body } => reply::text(&content_type, &body, &links())?,
        };
    };
    if let Some((held, failure)) = tagging {
        response = reply::tag(response, &held, failure).await?;
    }
    let headers = response.headers_mut();
    let passed = |name: &str| PASSED_HEADERS.contains(&name) || name.starts_with("geowebcache-");
    let withheld: Vec<_> = headers.keys().filter(|name| !passed(name.as_str())).cloned().collect();
    withheld.into_iter().for_each(|name| drop(headers.remove(name)));
    let caching = headers.remove(CACHE_CONTROL);
    keep_private(headers, caching.as_ref().and_then(|value| value.to_str().ok()));
    Ok(response)
}

/// Every reply depends on who asked, or from where, so no shared cache may keep it.
pub fn keep_private(headers: &mut HeaderMap, caching: Option<&str>) {
    let for_shared_caches = |directive: &&str| {
        let directive = directive.to_ascii_lowercase();
        directive == "public" || directive == "private" || directive.starts_with("s-maxage")
    };
    let kept =
        caching.into_iter().flat_map(|it| it.split(',')).map(str::trim).filter(|it| !for_shared_caches(it));
    let value = kept.fold(String::from("private"), |all, directive| all + ", " + directive);
    headers.insert(CACHE_CONTROL, value.try_into().unwrap_or(HeaderValue::from_static("private")));
    headers.insert(VARY, HeaderValue::from_static("Authorization"));
    if headers.contains_key(CONTENT_TYPE) {
        headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lifetime_is_kept_but_only_for_the_client() {
        let mut headers = HeaderMap::new();
        keep_private(&mut headers, Some("Public, max-age=3600, s-maxage=60"));
        assert_eq!(headers[CACHE_CONTROL], "private, max-age=3600");
    }
}
