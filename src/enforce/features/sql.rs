//! Whether a filter is tested in the database, or in part by GeoServer itself.

use super::granted_type::GrantedType;
use crate::enforce::core::Context;
use crate::filter::{Expr, Filter};
use crate::geoserver::catalog::{Fact, Name, Schema, Storage};
use crate::geoserver::upstream::Probe;
use crate::ows::{Kvp, Outgoing, encode_segment};
use crate::support::xml::{self, Element};

/// Whether a database that has spatial tests surely tests it. Ids are read by the table's name.
pub fn is_sql(filter: &Filter) -> bool {
    filter.predicates().into_iter().all(|test| {
        let is_known = matches!(
            test,
            Filter::Compare { .. }
                | Filter::Between { .. }
                | Filter::In { .. }
                | Filter::IsNull(_)
                | Filter::Like { .. }
                | Filter::Spatial { .. }
                | Filter::Include
                | Filter::Exclude
        );
        let is_operand = |it: &&Expr| matches!(it, Expr::Property(_) | Expr::Literal(_) | Expr::Geometry(_));
        is_known && test.operands().iter().all(is_operand)
    })
}

/// Whether GeoServer surely tests all of it in one place. `adds_place` if a process adds a spatial test.
pub async fn is_tested_whole(
    context: &Context<'_>,
    features: &GrantedType,
    filter: &Filter,
    adds_place: bool,
) -> bool {
    let name = &features.layer().name;
    let has_spatial_tests = match context.catalog.storage(name).await {
        Fact::Known(Storage::Files) => return true,
        Fact::Known(storage) => storage == Storage::Simplifying,
        Fact::Absent | Fact::Unknown(_) => false,
    };
    (has_spatial_tests || (filter.is_plain() && !adds_place))
        && features.schema.as_ref().is_some_and(|schema| stays_sql(filter, schema))
        && matches!(context.catalog.feature_type(name).await, Fact::Known(it) if !it.is_customised)
        && lacks_own_filter(context, name).await
}

/// Some tests become functions when they are written out.
fn stays_sql(filter: &Filter, schema: &Schema) -> bool {
    let heeds_case = |test: &Filter| match test {
        Filter::Compare { matching, .. } => !matching.ignore_case,
        Filter::Like { match_case, .. } => *match_case,
        _ => true,
    };
    is_sql(filter)
        && filter.predicates().into_iter().all(heeds_case)
        && !filter.names_property(|name| !name.is_empty() && schema.column(name).is_none())
        && filter.to_ecql().and_then(|text| Filter::from_ecql(&text)).is_ok_and(|written| is_sql(&written))
}

/// GeoServer adds the filter in a layer's settings to every other.
async fn lacks_own_filter(context: &Context<'_>, name: &Name) -> bool {
    let workspace = encode_segment(name.workspace.as_deref().unwrap_or_default());
    let path = format!("/rest/workspaces/{workspace}/featuretypes/{}.xml", encode_segment(&name.local));
    let answer = context.upstream.ask(Probe(Outgoing::kvp(path, Kvp::default()))).await.unwrap_or_default();
    xml::parse_trusted(&String::from_utf8_lossy(&answer)).is_ok_and(|document| {
        let root = document.root_element();
        root.name() == "featureType" && root.child_text("cqlFilter").is_none_or(|it| it.trim().is_empty())
    })
}
