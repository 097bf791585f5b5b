//! What a query is to be, where that depends on the layer's store. The answers are kept with the catalog.

use super::granted_type::GrantedType;
use crate::enforce::core::{Context, Limit};
use crate::filter::{Expr, Filter};
use crate::geoserver::catalog::Fact;
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Query, Sort, Version};
use crate::support::xml::is_plain_name;

/// Holds for the permitted rows that have no geometry. The test costs most stores their index, so it is `Exclude`
/// where there is no such row.
pub async fn without_geometry(
    context: &Context<'_>,
    features: &GrantedType,
    column: &str,
) -> Result<Filter, Exception> {
    if features.has(Limit::Area) || features.geometry().is_some_and(|geometry| geometry.required) {
        return Ok(Filter::Exclude);
    }
    let is_null = Filter::IsNull(Expr::Property(column.into()));
    let found = any_row(context, features, Filter::all([features.rows()?, is_null.clone()]), None).await;
    Ok(if found == Fact::Absent { Filter::Exclude } else { is_null })
}

/// Whether pages of the query keep to one order. Without a primary key, GeoServer needs columns to sort by.
pub async fn order_for_pages(context: &Context<'_>, features: &GrantedType, query: &mut Query) -> bool {
    let fails =
        async |start| matches!(any_row(context, features, Filter::Include, start).await, Fact::Unknown(_));
    if query.sort.is_empty() && fails(Some(0)).await && !fails(None).await {
        let sortable = features.readable().filter(|it| !it.is_geometry && is_plain_name(&it.name));
        query.sort = sortable.map(|it| Sort { property: it.name.clone(), descending: false }).collect();
        return !query.sort.is_empty();
    }
    true
}

async fn any_row(
    context: &Context<'_>,
    features: &GrantedType,
    filter: Filter,
    start_index: Option<u64>,
) -> Fact<()> {
    let layer = features.layer();
    let query = Query { filter, ..Query::new(vec![layer.type_name()]) };
    match (GetFeature { start_index, ..GetFeature::listing(Version::V1_1, query, 1) })
        .write(layer.name.home().path("wfs"))
    {
        Ok(question) => context.catalog.any_row(question).await,
        Err(_) => Fact::Known(()),
    }
}
