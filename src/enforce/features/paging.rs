//! A page that starts past the last row of a query.
//!
//! When GeoServer tests the filter outside its database, as it does with an area on a GeoPackage, it fails on one. On
//! files it cannot count the rows of a filtered query, nor on a reprojected layer those in an area, and skips them again in
//! the next. So it is not asked for those queries.

use super::granted_type::GrantedType;
use super::reply::Skipped;
use crate::enforce::core::{Context, Limit};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Projection, Storage};
use crate::geoserver::quirks::joins::stored_crs;
use crate::geoserver::quirks::paging::{first_ids, matched, overruns, passed_over};
use crate::ows::Exception;
use crate::ows::wfs::{Expression, GetFeature, Operation, Query, Version};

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
        if left == 0 || !(fails || (at + 1 < types.len() && miscounts(context, query, features).await?)) {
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
    let passed = counts.len();
    // In WFS 1.0 it fails on any later page that it must reproject, so the rows before that are left out by their ids.
    if fails
        && request.version == Version::V1_0
        && let Some(ids) = first_ids(context.upstream, &context.scope, request, passed, left).await?
        && let Some(Expression::AdHoc(query)) = request.expressions.get_mut(passed)
    {
        query.filter = Filter::all([query.filter.clone(), Filter::ids(ids).negated()]);
        counts.push(std::mem::take(&mut left));
    }
    if counts.is_empty() {
        return Ok(Skipped::default());
    }
    for expression in request.expressions.iter_mut().take(passed) {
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

/// Whether it is the limits that make GeoServer miscount the rows that it skips. With some filters it does so for anyone.
async fn miscounts(context: &Context<'_>, query: &Query, features: &GrantedType) -> Result<bool, Exception> {
    let (layer, rows) = (features.layer(), features.rows()?);
    if rows == Filter::Include || rows == query.filter {
        return Ok(rows != Filter::Include);
    }
    // For that count, it does not bring a geometry into the CRS of the table.
    let is_ours = rows.vertex_count() > 0 && rows.vertex_count() == query.filter.vertex_count();
    let Some(table) = features.table(context).filter(|_| is_ours) else { return Ok(false) };
    if matches!(context.catalog.feature_type(&layer.name).await, Fact::Known(it) if it.projection == Projection::Same)
    {
        return Ok(false);
    }
    Ok(match context.catalog.storage(&layer.name).await {
        Fact::Known(storage) => storage != Storage::Files,
        // Only a database tells this.
        Fact::Absent | Fact::Unknown(_) => stored_crs(table).await?.is_some_and(|crs| Some(crs) != layer.crs),
    })
}

fn may_leave_database(features: &GrantedType) -> bool {
    features.has(Limit::Area) || !features.granted().read_filter().is_plain()
}
