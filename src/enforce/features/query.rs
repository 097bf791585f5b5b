//! A query on one feature type.

use super::extent;
use super::granted_type::{Filtered, GrantedType};
use crate::enforce::core::{Context, Discharged, Output};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Query, Version};

/// What a query's limits depend on of the request around it.
#[derive(Clone, Copy)]
pub struct Reading {
    pub version: Version,
    /// Whether a question of ours sees the same rows, which it may not of a view with parameters.
    pub can_list: bool,
}

impl Reading {
    pub fn of(request: &GetFeature) -> Self {
        Self { version: request.version, can_list: request.view_parameters.is_none() }
    }
}

/// Checks all that the client wrote, and adds the limits on rows.
pub async fn limit(
    context: &Context<'_>,
    query: &mut Query,
    features: &GrantedType,
    request: Reading,
    output: Output,
) -> Result<Discharged, Exception> {
    let authority_order = request.version != Version::V1_0;
    let asked = features.check_read(context, &query.filter, authority_order, request.can_list).await?;
    let filtered = features.filter(output, |area| extent::part(features, area, &asked, authority_order))?;
    // The rule's part comes first, so that the client's is not tried on hidden rows where order counts.
    query.filter = Filter::all([Filtered::condition(&filtered), asked]);
    let sorted = query.sort.iter_mut().map(|sort| &mut sort.property);
    for property in query.properties.iter_mut().chain(sorted) {
        *property = features.column(property)?;
    }
    features.discharge(filtered)
}
