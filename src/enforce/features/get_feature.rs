//! A request for features or their values, with any number of queries.

use std::convert::Infallible;

use super::granted_type::GrantedType;
use super::reply::FeatureReply;
use super::vertex_budget::VertexBudget;
use super::{join, output, query};
use crate::enforce::core::{self, Context, Discharged, Granted, LayerRequest, Limit, Named, Output, Reads};
use crate::geoserver::catalog::{Fact, Name};
use crate::geoserver::quirks::filters;
use crate::ows::wfs::{Expression, Format, GetFeature, Notation, Operation, Query, Version};
use crate::ows::{Exception, Outgoing, Scope};
use crate::support::xml::is_plain_name;

/// A request with every limit in it.
pub struct Limited {
    pub request: GetFeature,
    pub proofs: Vec<Discharged>,
    /// `None` if no limit applies.
    pub reply: Option<FeatureReply>,
}

/// `expressions` take the place of the request's own, each with the types that it names.
pub async fn limit(
    context: &Context<'_>,
    mut request: GetFeature,
    expressions: Vec<(Expression, Vec<GrantedType>)>,
    output_of: fn(&GetFeature, &Query) -> Output,
) -> Result<Limited, Exception> {
    let is_limited = expressions
        .iter()
        .flat_map(|(_, types)| types)
        .flat_map(GrantedType::grants)
        .any(Granted::limits_data);
    let asked = is_limited.then(|| request.to_kvp().unwrap_or_default());
    let is_for_values = matches!(request.operation, Operation::GetPropertyValue { .. });
    // GeoServer gives values in GML whatever is asked for.
    if is_limited && is_for_values && request.format() != Format::Gml {
        request.output_format = None;
    }
    let is_stripped = request.hits || !matches!(request.format(), Format::Gml | Format::Other);
    let lends_crs = filters::lends_crs(&request);
    // No limit may go in `FILTER`. A document is read as that is, unless it lends its CRS or cannot sort.
    let differs = |query: &Query| {
        (request.version != Version::V2_0 && query.srs_name.is_some())
            || (request.version == Version::V1_0 && !query.sort.is_empty())
    };
    let leaves_filter = is_limited && request.notation == Notation::Filter;
    let is_translated = leaves_filter && request.queries().any(differs);
    let (mut all, mut proofs, mut budget) = (Vec::new(), Vec::new(), VertexBudget::default());
    let (reading, mut joins) = (query::Reading::of(&request), Vec::new());
    // What a join can be given as depends on whether it stands alone.
    if expressions.len() != request.expressions.len() {
        request.expressions = expressions.iter().map(|(expression, _)| expression.clone()).collect();
    }
    let mut limited = Vec::new();
    for (mut expression, types) in expressions {
        if let Expression::AdHoc(query) = &mut expression {
            let output = output_of(&request, query);
            if request.version == Version::V2_0 {
                query.properties.iter_mut().for_each(|path| drop_hidden_prefixes(context, path));
            }
            if let [features] = types.as_slice() {
                if is_limited {
                    name_default_geometry(context, query, features).await;
                }
                if lends_crs {
                    filters::inherit_crs(query, request.version);
                }
                if lends_crs || is_translated {
                    let Context { upstream, catalog, .. } = context;
                    filters::keep_nulls_unequal(upstream, catalog, features.layer(), &mut query.filter)
                        .await?;
                }
                proofs.push(query::limit(context, query, features, reading, output).await?);
                if !is_for_values {
                    list_columns(query, features, is_stripped);
                }
            } else {
                let (own, joined) = join::limit(context, query, &types, reading, output).await?;
                proofs.extend(own);
                joins.extend(joined);
            }
            budget.add(&query.filter, context.share).await?;
        }
        limited.push(expression);
        all.extend(types);
    }
    request.expressions = limited;
    // GeoServer would check the rings of our own geometries against that CRS too, and fail.
    if lends_crs && is_limited && request.operation == Operation::GetFeature {
        request.notation = Notation::Cql;
    }
    if leaves_filter {
        request.notation = if is_translated { Notation::Cql } else { Notation::Document };
    }
    let mut reply = match asked {
        Some(asked) => Some(output::plan(context, &mut request, &all, &asked).await?),
        None => None,
    };
    if let Some(reply) = &mut reply {
        joins.into_iter().for_each(|joined| joined.add_to(reply, &mut request));
    }
    Ok(Limited { request, proofs, reply })
}

/// Beside a limited type, the filter of an unlimited one goes as ECQL too, which cannot leave a geometry unnamed.
async fn name_default_geometry(context: &Context<'_>, query: &mut Query, features: &GrantedType) {
    if features.schema.is_none()
        && query.filter.names_property(str::is_empty)
        && let Fact::Known(schema) = context.catalog.schema(features.layer()).await
        && let Some(geometry) = schema.geometry()
    {
        let named =
            |name: &str| Ok::<_, Infallible>(if name.is_empty() { &geometry.name } else { name }.into());
        let Ok(filter) = query.filter.try_map_properties(named);
        query.filter = filter;
    }
}

/// GeoServer ignores a column's prefix, but complains of one that is no workspace's, and so tells which exist.
fn drop_hidden_prefixes(context: &Context, path: &mut String) {
    let is_shown = |prefix: &str| {
        prefix == "gml"
            || context.access.is_administrator()
            || context.catalog.listing.in_workspace(prefix).iter().any(|it| context.allow(it).is_some())
    };
    if path.contains(':') {
        let steps = path.split('/').map(|mut step| {
            while let Some((_, rest)) = step.split_once(':').filter(|(prefix, _)| !is_shown(prefix)) {
                step = rest;
            }
            step
        });
        *path = steps.collect::<Vec<_>>().join("/");
    }
}

/// Leaves hidden columns out upstream. GeoServer cannot be asked for a column such as `a b` or `addr:street`, so
/// where the reply's filter will do, one of those leaves the list out.
fn list_columns(query: &mut Query, features: &GrantedType, is_stripped: bool) {
    if features.has(Limit::Attributes)
        && query.properties.is_empty()
        && !(is_stripped && features.readable().any(|column| !is_plain_name(&column.name)))
    {
        query.properties = features.readable().map(|column| column.name.clone()).collect();
    }
}

pub fn output_of(request: &GetFeature, query: &Query) -> Output {
    let is_join = query.types.len() > 1;
    let is_flattened_alone = (request.version, query.types.len(), request.expressions.len())
        == (Version::V2_0, 2, 1)
        && matches!(request.format(), Format::Gml | Format::Json | Format::Csv);
    let format = match request.format() {
        // A count is XML whatever the format.
        _ if request.hits => core::Format::Streamed,
        _ if is_join && !request.is_gml_3_2() && !is_flattened_alone => core::Format::Other,
        Format::Gml | Format::Json | Format::Csv | Format::ShapeZip | Format::Kml => core::Format::Streamed,
        Format::Other => core::Format::Other,
    };
    if is_join { core::Operation::Join } else { core::Operation::Features }.to(format)
}

/// The types of a query, as its layers.
pub fn named_in(query: &Query, output: Output) -> impl Iterator<Item = Named<'_>> {
    let named =
        move |name| Named { filter: &query.filter, columns: &query.properties, ..Named::new(name, output) };
    query.types.iter().map(Name::from).map(named)
}

impl LayerRequest for GetFeature {
    fn reads(&self) -> Reads<'_> {
        if self.queries().count() < self.expressions.len() {
            return Reads::Unknown;
        }
        Reads::Layers(self.queries().flat_map(|query| named_in(query, output_of(self, query))).collect())
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        self.write(scope.path("wfs"))
    }
}
