//! Carries out a plan.

use http::header::{CACHE_CONTROL, CONTENT_TYPE, VARY, WARNING, X_CONTENT_TYPE_OPTIONS};
use http::{HeaderMap, HeaderValue, Response};
use http_body::Body as _;

use super::handover::hand_over;
use super::shared::Shared;
use super::write_outcome::WriteOutcome;
use super::writes::WriteProgress;
use super::{compose, weight};
use crate::enforce::{Metatile, Plan};
use crate::geoserver::upstream::Upstream;
use crate::ows::Exception;
use crate::reply::ogc_api::OwnHeaders;
use crate::reply::{self, Body, Links};
use crate::server::Client;
use crate::server::budget::{Reservation, Stage};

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

/// They keep a browser from running what a feature or a style has put into a page. A bitmap is spared them.
const PAGE_HEADERS: [&str; 3] =
    ["content-security-policy", "content-security-policy-report-only", "x-frame-options"];

/// With ours, so that the map need not grow.
const USUAL_HEADERS: usize = 20;

/// Whether carrying it out sends a write.
pub fn writes(plan: &Plan) -> bool {
    match plan {
        Plan::Forward(permitted) => permitted.request().writes,
        Plan::Tagged { plan, .. } => writes(plan),
        _ => false,
    }
}

/// `links` is called only for a reply that can hold any.
pub async fn carry_out(
    mut plan: Plan,
    upstream: &Upstream,
    (shared, client): (&Shared, &Client),
    share: &Reservation<'_>,
    write: &WriteProgress,
    links: &(impl Fn() -> Links + Sync),
) -> Result<Response<Body>, Exception> {
    let mut tagging = None;
    let mut response = loop {
        break match plan {
            Plan::Forward(permitted) => {
                let (is_limited, kept) = (permitted.is_limited(), weight::of_finish(permitted.transform()));
                keep_only(share, || weight::of_outgoing(permitted.request()) + kept).await?;
                write_with_the_others().await;
                let write = permitted.request().writes.then_some(write);
                write.map(WriteProgress::begin).transpose()?;
                let (mut response, finish) = upstream.forward(permitted).await.inspect_err(|error| {
                    write.inspect(|write| write.end(WriteOutcome::of_error(error)));
                })?;
                if is_limited {
                    // It names a default or nearest time that GeoServer picked from all rows.
                    response.headers_mut().remove(WARNING);
                }
                keep_only(share, || kept).await?;
                let response = reply::finish(response, finish, links).await?;
                let Some(write) = write else { break response };
                let (outcome, inserted, response) = Box::pin(WriteOutcome::of_reply(response)).await?;
                write.end(outcome);
                write.note_inserted(inserted);
                response
            }
            Plan::Compose(map) => {
                let response =
                    Box::pin(compose::map(*map, upstream, share, Some((&shared.maps, client)), links))
                        .await?;
                let length = usize::try_from(response.body().size_hint().lower()).unwrap_or(usize::MAX);
                keep_only(share, || length).await?;
                response
            }
            Plan::Metatile(metatile) => {
                Box::pin(tile(*metatile, upstream, (shared, client), share, links)).await?
            }
            Plan::VectorTile(parts) => Box::pin(compose::vector_tile(parts, upstream, links)).await?,
            Plan::Stack(legends) => Box::pin(compose::legends(legends, upstream, links)).await?,
            Plan::Tagged { plan: inner, held, failure } => {
                (plan, tagging) = (*inner, Some((held, failure)));
                continue;
            }
            Plan::Resource { content_type, body } => reply::ogc_api::resource(content_type, body, &links()),
            Plan::Answer { content_type, body } => reply::text(&content_type, &body, links)?,
        };
    };
    if let Some((held, failure)) = tagging {
        response = Box::pin(reply::tag(response, &held, failure)).await?;
    }
    *response.headers_mut() = passed(response.headers());
    if let Some(OwnHeaders(own)) = response.extensions_mut().remove() {
        response.headers_mut().extend(own);
    }
    if share.is_large()
        && let Some(holding) = share.take_leaving().await
    {
        return Ok(hand_over(response, holding));
    }
    Ok(response)
}

async fn tile(
    metatile: Metatile,
    upstream: &Upstream,
    (shared, client): (&Shared, &Client),
    share: &Reservation<'_>,
    links: &(impl Fn() -> Links + Sync),
) -> Result<Response<Body>, Exception> {
    let bytes = weight::of_map(&metatile.layout.grid, 1);
    let draw = |plan| async move {
        let permit = compose::wait_for_memory((&shared.maps, client), bytes).await?;
        let image = match plan {
            Plan::Compose(map) => compose::map(*map, upstream, share, None, links).await?,
            Plan::Forward(permitted) => {
                let (response, finish) = upstream.forward(permitted).await?;
                reply::finish(response, finish, links).await?
            }
            _ => return Err(Exception::unenforced("this tile", "its metatile is no image")),
        };
        Ok((image, permit))
    };
    shared.tiles.tile(metatile, (upstream.writes(), client), draw).await
}

/// Ends a large request's work, and leaves it so many bytes. To keep less than before never fails.
async fn keep_only(share: &Reservation<'_>, bytes: impl FnOnce() -> usize) -> Result<(), Exception> {
    if share.is_large() {
        share.hold(Stage::Leaving, weight::if_large(bytes())).await?;
    }
    Ok(())
}

/// Lets the other requests that are ready catch up, so that their writes come in a burst. Waking the
/// receiving program for each one costs, on a virtual machine, about as much as checking a request.
pub async fn write_with_the_others() {
    tokio::task::yield_now().await;
}

fn passed(theirs: &HeaderMap) -> HeaderMap {
    let mut headers = HeaderMap::with_capacity(USUAL_HEADERS);
    let is_bitmap = || {
        let kind = theirs.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default();
        kind.starts_with("image/") && !kind.contains("svg")
    };
    for (name, value) in theirs {
        if PASSED_HEADERS.contains(&name.as_str())
            || name.as_str().starts_with("geowebcache-")
            || (PAGE_HEADERS.contains(&name.as_str()) && !is_bitmap())
        {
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
    fn a_page_keeps_geoservers_guards_against_scripts() {
        let guards = [("content-security-policy", "script-src 'self'"), ("x-frame-options", "SAMEORIGIN")];
        for (kind, is_page) in
            [("text/html", true), ("image/svg+xml", true), ("text/xml", true), ("image/png", false)]
        {
            let theirs = guards.into_iter().chain([("content-type", kind)]);
            let ours = passed(
                &theirs.map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap())).collect(),
            );
            for (name, value) in guards {
                assert_eq!(ours.get(name).is_some_and(|it| it == value), is_page, "{kind} {name}");
            }
        }
    }

    #[test]
    fn a_lifetime_is_kept_but_only_for_the_client() {
        let mut headers = HeaderMap::new();
        keep_private(&mut headers, Some("Public, max-age=3600, s-maxage=60"));
        assert_eq!(headers[CACHE_CONTROL], "private, max-age=3600");
    }
}
