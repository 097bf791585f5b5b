//! A page past the last row of a query.
//!
//! GeoServer fails on one when it tests the filter outside its database, as it does with an area on a GeoPackage.

use memchr::memmem;

use crate::enforce::{Context, Source};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::{Expression, GetFeature, Operation};

/// If GeoServer would fail so, asks in another way. Gives the number of matching rows if the reply will lack it.
pub async fn avoid_overrun(
    context: &Context<'_>,
    request: &mut GetFeature,
    sources: &[Source],
) -> Result<Option<u64>, Exception> {
    let (Some(skipped @ 1..), Operation::GetFeature) = (request.start_index, &request.operation) else {
        return Ok(None);
    };
    let may_leave_database = |source: &Source| {
        let grant = source.granted.grant();
        grant.area().is_some() || !grant.read.is_plain()
    };
    if !sources.iter().any(may_leave_database) || sources.len() != request.expressions.len() {
        return Ok(None);
    }
    let path = || context.scope.path("wfs");
    // With several queries, the count bears on how many rows GeoServer skips in each.
    let count = if sources.len() == 1 { Some(1) } else { request.count };
    let probe = GetFeature { hits: true, count, output_format: None, ..request.clone() };
    if memmem::find(&context.inquire(probe.write(path())?).await?, b"Reader has already been closed")
        .is_none()
    {
        return Ok(None);
    }
    let (mut left, is_alone) = (skipped, sources.len() == 1);
    for expression in &mut request.expressions {
        let Expression::AdHoc(query) = expression else { break };
        let mut asked = query.clone();
        (asked.properties, asked.srs_name) = (Vec::new(), None);
        let listing = GetFeature {
            notation: probe.notation,
            view_parameters: probe.view_parameters.clone(),
            passed: probe.passed.clone(),
            ..GetFeature::listing(probe.version, asked, if is_alone { 1 } else { left.max(1) })
        };
        let Some((ids, matched)) = GetFeature::listed(&context.inquire(listing.write(path())?).await?) else {
            break;
        };
        if matched > left {
            break;
        }
        if is_alone {
            query.filter = Filter::Exclude;
            return Ok(Some(matched));
        }
        // The database can count rows that are named, so every number in the reply stays right.
        query.filter = Filter::ids(ids);
        left -= matched;
    }
    Ok(None)
}
