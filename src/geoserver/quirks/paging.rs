//! How GeoServer counts and skips the rows of a page.

use memchr::memmem;

use super::listing::{MAX_ROWS, features, ids_of};
use crate::geoserver::upstream::{Probe, Upstream};
use crate::ows::wfs::{GetFeature, Query};
use crate::ows::{Exception, Scope};

/// How many features each query but the last will have in the reply, were there no end to the page.
pub async fn shares(
    upstream: &Upstream,
    scope: &Scope,
    request: &GetFeature,
) -> Result<Option<Vec<u64>>, Exception> {
    let (mut shares, mut left) = (Vec::new(), request.start_index.unwrap_or_default());
    for query in request.queries().take(request.expressions.len().saturating_sub(1)) {
        let Some(matched) = matched(upstream, scope, request, query).await? else { return Ok(None) };
        shares.push(matched.saturating_sub(left));
        left = if matched > left { 0 } else { left - passed_over(request, matched) };
    }
    Ok(Some(shares))
}

/// GeoServer counts no more of the rows that it skips than a page holds.
pub fn passed_over(request: &GetFeature, matched: u64) -> u64 {
    matched.min(request.count.unwrap_or(matched))
}

/// Whether GeoServer fails on the page because it starts past the last row.
pub async fn overruns(upstream: &Upstream, scope: &Scope, request: &GetFeature) -> Result<bool, Exception> {
    let count = if request.expressions.len() == 1 { Some(1) } else { request.count };
    let probe = GetFeature { hits: true, count, output_format: None, ..request.clone() };
    let reply = upstream.ask(Probe(probe.write(scope.path("wfs"))?)).await?;
    Ok(memmem::find(&reply, b"Reader has already been closed").is_some())
}

/// The ids of the first `count` rows of the query at this place, in the order of its pages, if it has so many.
pub async fn first_ids(
    upstream: &Upstream,
    scope: &Scope,
    request: &GetFeature,
    place: usize,
    count: u64,
) -> Result<Option<Vec<String>>, Exception> {
    let Some(query) = request.queries().nth(place).filter(|_| (1..=MAX_ROWS).contains(&count)) else {
        return Ok(None);
    };
    let listing = GetFeature { start_index: Some(0), ..listing(request, query, count) };
    let reply = upstream.ask(Probe(listing.write(scope.path("wfs"))?)).await?;
    Ok(features(&reply).and_then(|(rows, _)| ids_of(&rows)).filter(|ids| ids.len() as u64 == count))
}

/// How many rows one of the queries matches, if GeoServer can tell.
pub async fn matched(
    upstream: &Upstream,
    scope: &Scope,
    request: &GetFeature,
    query: &Query,
) -> Result<Option<u64>, Exception> {
    let reply = upstream.ask(Probe(listing(request, query, 1).write(scope.path("wfs"))?)).await?;
    Ok(GetFeature::listed(&reply).and_then(|(_, matched)| matched))
}

fn listing(request: &GetFeature, query: &Query, count: u64) -> GetFeature {
    let query = Query { properties: Vec::new(), srs_name: None, ..query.clone() };
    GetFeature {
        notation: request.notation,
        view_parameters: request.view_parameters.clone(),
        passed: request.passed.clone(),
        ..GetFeature::listing(request.version, query, count)
    }
}
