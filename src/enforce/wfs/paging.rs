//! A page past the last row.
//!
//! GeoServer fails on one when it tests the filter outside its database, as it does with an area on a GeoPackage.

use memchr::memmem;

use crate::enforce::{Context, Source};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::{Expression, GetFeature, Operation};

/// If GeoServer would fail so, asks for no row instead and gives the number of those that match.
pub async fn avoid_overrun(
    context: &Context<'_>,
    request: &mut GetFeature,
    sources: &[Source],
) -> Result<Option<u64>, Exception> {
    let ([source], Some(1..), Operation::GetFeature) = (sources, request.start_index, &request.operation)
    else {
        return Ok(None);
    };
    if source.granted.grant().area().is_none() {
        return Ok(None);
    }
    let path = || context.scope.path("wfs");
    let mut probe = GetFeature { hits: true, count: Some(1), output_format: None, ..request.clone() };
    if memmem::find(&context.inquire(probe.write(path())?).await?, b"Reader has already been closed")
        .is_none()
    {
        return Ok(None);
    }
    probe.start_index = None;
    let matched = GetFeature::counted(&context.inquire(probe.write(path())?).await?);
    if let [Expression::AdHoc(query)] = request.expressions.as_mut_slice() {
        query.filter = Filter::Exclude;
    }
    Ok(matched)
}
