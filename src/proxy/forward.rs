//! Carries out a plan.

use http::header::{CACHE_CONTROL, CONTENT_TYPE, VARY, X_CONTENT_TYPE_OPTIONS};
use http::{HeaderMap, HeaderValue, Response};

use crate::enforce::Plan;
use crate::ows::Exception;
use crate::reply::{self, Body, Links};
use crate::upstream::Upstream;

/// GeoServer's other headers, above all its session cookie, stay behind.
const PASSED_HEADERS: [&str; 8] = [
    "content-crs",
    "content-disposition",
    "content-language",
    "content-length",
    "content-type",
    "etag",
    "last-modified",
    "warning",
];

/// With ours, so that the map need not grow.
const USUAL_HEADERS: usize = 20;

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
                write_with_the_others().await;
                let response = upstream.send(request.into_outgoing()).await?;
                let links = if Links::may_be_in(response.headers()) { links() } else { Links::default() };
                reply::finish(response, finish, &links).await?
            }
            Plan::Compose(map) => Box::pin(super::compose::map(*map, upstream, &links())).await?,
            Plan::Stack(legends) => Box::pin(super::compose::legends(legends, upstream, &links())).await?,
            Plan::Tagged { plan: inner, held, failure } => {
                (plan, tagging) = (*inner, Some((held, failure)));
                continue;
            }
            Plan::Answer { content_type, body } => reply::text(&content_type, &body, &links())?,
        };
    };
    if let Some((held, failure)) = tagging {
        response = Box::pin(reply::tag(response, &held, failure)).await?;
    }
    *response.headers_mut() = passed(response.headers());
    Ok(response)
}

/// Lets the other requests that are ready catch up, so that their writes come in a burst. Waking the
/// receiving program for each one costs, on a virtual machine, about as much as checking a request.
pub async fn write_with_the_others() {
    tokio::task::yield_now().await;
}

fn passed(theirs: &HeaderMap) -> HeaderMap {
    let mut headers = HeaderMap::with_capacity(USUAL_HEADERS);
    for (name, value) in theirs {
        if PASSED_HEADERS.contains(&name.as_str()) || name.as_str().starts_with("geowebcache-") {
            headers.append(name, value.clone());
        }
    }
    keep_private(&mut headers, theirs.get(CACHE_CONTROL).and_then(|value| value.to_str().ok()));
    headers
}

/// Every reply depends on who asked, or from where, so no shared cache may keep it.
pub fn keep_private(headers: &mut HeaderMap, caching: Option<&str>) {
    let for_shared_caches = |directive: &&str| {
        let directive = directive.to_ascii_lowercase();
        directive == "public" || directive == "private" || directive.starts_with("s-maxage")
    };
    let value = caching.and_then(|caching| {
        let kept = caching.split(',').map(str::trim).filter(|it| !for_shared_caches(it));
        kept.fold(String::from("private"), |all, directive| all + ", " + directive).try_into().ok()
    });
    headers.insert(CACHE_CONTROL, value.unwrap_or(const { HeaderValue::from_static("private") }));
    headers.insert(VARY, const { HeaderValue::from_static("Authorization") });
    if headers.contains_key(CONTENT_TYPE) {
        headers.insert(X_CONTENT_TYPE_OPTIONS, const { HeaderValue::from_static("nosniff") });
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
