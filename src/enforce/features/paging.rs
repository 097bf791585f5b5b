//! A page that starts past the last row of a query.
//!
//! When GeoServer tests the filter outside its database, as it does with an area on a GeoPackage, it fails on one. On
//! files it cannot count the rows of a filtered query, and skips them again in the next. So it is not asked for those queries.

use super::granted_type::GrantedType;
use super::reply::Skipped;
use crate::enforce::core::{Context, Limit};
use crate::filter::Filter;
use crate::geoserver::quirks::paging::{matched, overruns, passed_over};
use crate::ows::Exception;
use crate::ows::wfs::{Expression, GetFeature, Operation, Version};

pub async fn skip_queries(
    context: &Context<'_>,
    request: &mut GetFeature,
    types: &[GrantedType],
) -> Result<Skipped, Exception> {
    let (Some(start @ 1..), Operation::GetFeature) = (request.start_index, &request.operation) else {
        return Ok(Skipped::default());
    };
    if types.len() != request.expressions.len() {
        return Ok(Skipped::default());
    }
    let fails =
        types.iter().any(may_leave_database) && overruns(context.upstream, &context.scope, request).await?;
    let mut counts = Vec::new();
    let mut left = start;
    for (at, (query, features)) in request.queries().zip(types).enumerate() {
        // With a filter of the client's own, GeoServer would miscount for anyone.
        let miscounts = || {
            at + 1 < types.len()
                && query.filter != Filter::Include
                && features.rows().is_ok_and(|it| it == query.filter)
        };
        if left == 0 || !(fails || miscounts()) {
            break;
        }
        let matched = match matched(context.upstream, &context.scope, request, query).await? {
            Some(matched) if matched <= left => matched,
            None if fails && types.len() == 1 => 0,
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

fn may_leave_database(features: &GrantedType) -> bool {
    features.has(Limit::Area) || !features.granted().read_filter().is_plain()
}
