//! A page that starts past the last row of a query.
//!
//! When GeoServer tests the filter outside its database, as it does with an area on a GeoPackage, it fails on one. On
//! files it cannot count the rows of a filtered query, and skips them again in the next. So it is not asked for those queries.

use memchr::memmem;

use crate::enforce::{Context, Source};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::{Expression, GetFeature, Operation, Query, Version};

/// What the reply lacks, since GeoServer was not asked for the queries before the page.
#[derive(Clone, Debug, Default)]
pub struct Skipped {
    /// How many rows they match.
    pub rows: u64,
    /// By how much the page's index was lowered.
    pub shift: u64,
    /// The link to the page before, in GeoServer's words.
    pub previous: Option<String>,
}

pub async fn skip_queries(
    context: &Context<'_>,
    request: &mut GetFeature,
    sources: &[Source],
) -> Result<Skipped, Exception> {
    let (Some(start @ 1..), Operation::GetFeature) = (request.start_index, &request.operation) else {
        return Ok(Skipped::default());
    };
    if sources.len() != request.expressions.len() {
        return Ok(Skipped::default());
    }
    let fails = sources.iter().any(may_leave_database) && overruns(context, request).await?;
    let mut counts = Vec::new();
    let mut left = start;
    for (at, (query, source)) in request.queries().zip(sources).enumerate() {
        // With a filter of the client's own, GeoServer would miscount for anyone.
        let miscounts = || {
            at + 1 < sources.len()
                && query.filter != Filter::Include
                && source.rows().is_ok_and(|it| it == query.filter)
        };
        if left == 0 || !(fails || miscounts()) {
            break;
        }
        let matched = match matched(context, request, query).await? {
            Some(matched) if matched <= left => matched,
            None if fails && sources.len() == 1 => 0,
            _ => break,
        };
        left -= passed_over(request, matched);
        counts.push(matched);
    }
    if counts.is_empty() {
        return Ok(Skipped::default());
    }
    for expression in request.expressions.iter_mut().take(counts.len()) {
        if let Expression::AdHoc(query) = expression {
            query.filter = Filter::Exclude;
        }
    }
    request.start_index = Some(left);
    let first = start.saturating_sub(request.count.unwrap_or(start));
    let link =
        |base| format!("{base}{}?COUNT={}&STARTINDEX={first}", context.scope.path("wfs"), start - first);
    let has_links = request.version == Version::V2_0 && !request.hits;
    Ok(Skipped {
        rows: counts.into_iter().fold(0, u64::saturating_add),
        shift: if has_links { start - left } else { 0 },
        previous: context.catalog.link_base().filter(|_| has_links).map(link),
    })
}

/// How many features each query but the last will have in the reply, were there no end to the page.
pub async fn shares(context: &Context<'_>, request: &GetFeature) -> Result<Option<Vec<u64>>, Exception> {
    let (mut shares, mut left) = (Vec::new(), request.start_index.unwrap_or_default());
    for query in request.queries().take(request.expressions.len().saturating_sub(1)) {
        let Some(matched) = matched(context, request, query).await? else { return Ok(None) };
        shares.push(matched.saturating_sub(left));
        left = if matched > left { 0 } else { left - passed_over(request, matched) };
    }
    Ok(Some(shares))
}

/// GeoServer counts no more of the rows that it skips than a page holds.
fn passed_over(request: &GetFeature, matched: u64) -> u64 {
    matched.min(request.count.unwrap_or(matched))
}

fn may_leave_database(source: &Source) -> bool {
    let grant = source.granted.grant();
    grant.area().is_some() || !grant.read.is_plain()
}

async fn overruns(context: &Context<'_>, request: &GetFeature) -> Result<bool, Exception> {
    let count = if request.expressions.len() == 1 { Some(1) } else { request.count };
    let probe = GetFeature { hits: true, count, output_format: None, ..request.clone() };
    let reply = context.inquire(probe.write(context.scope.path("wfs"))?).await?;
    Ok(memmem::find(&reply, b"Reader has already been closed").is_some())
}

async fn matched(
    context: &Context<'_>,
    request: &GetFeature,
    query: &Query,
) -> Result<Option<u64>, Exception> {
    let query = Query { properties: Vec::new(), srs_name: None, ..query.clone() };
    let listing = GetFeature {
        notation: request.notation,
        view_parameters: request.view_parameters.clone(),
        passed: request.passed.clone(),
        ..GetFeature::listing(request.version, query, 1)
    };
    let reply = context.inquire(listing.write(context.scope.path("wfs"))?).await?;
    Ok(GetFeature::listed(&reply).and_then(|(_, matched)| matched))
}
