//! A query on one feature type.

use super::extent;
use super::granted_type::{Filtered, GrantedType};
use crate::enforce::core::{Context, Discharged, Output};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::{Query, Version};

/// Checks all that the client wrote, and adds the limits on rows.
pub fn limit(
    context: &Context<'_>,
    query: &mut Query,
    features: &GrantedType,
    version: Version,
    output: Output,
) -> Result<Discharged, Exception> {
    let authority_order = version != Version::V1_0;
    let asked = features.check(context, &query.filter, authority_order)?;
    let filtered = features.filter(output, |area| extent::part(features, area, &asked, authority_order))?;
    // The rule's part comes first, so that the client's is not tried on hidden rows where order counts.
    query.filter = Filter::all([Filtered::condition(&filtered), asked]);
    let sorted = query.sort.iter_mut().map(|sort| &mut sort.property);
    for property in query.properties.iter_mut().chain(sorted) {
        *property = features.column(property)?;
    }
    features.discharge(filtered)
}
