//! GetFeature and GetPropertyValue.

use super::{FeatureReply, extent, join, output, stored};
use crate::enforce::growth::Growth;
use crate::enforce::source::prepare_for_cql;
use crate::enforce::{Context, Finish, Plan, Purpose, Source};
use crate::filter::{Filter, Shape};
use crate::ows::Exception;
use crate::ows::wfs::{Expression, Format, GetFeature, Notation, Operation, Query, Version};
use crate::support::limits::Limits;
use crate::support::xml::is_plain_name;

/// A request with every limit in it.
pub struct Limited {
    pub request: GetFeature,
    /// `None` if no limit applies.
    pub reply: Option<FeatureReply>,
}

pub async fn plan(context: &mut Context<'_>, mut request: GetFeature) -> Result<Plan, Exception> {
    let is_bare = request.wants_bare_feature();
    if is_bare {
        (request.start_index, request.count) = (None, None);
    }
    let Limited { request, reply } = limit(context, request).await?;
    let finish = if is_bare {
        stored::require_feature(context, &request).await?;
        Finish::BareFeature(reply)
    } else {
        reply.map_or(Finish::Links, Finish::Features)
    };
    Ok(Plan::forward(request.write(context.scope.path("wfs"))?, finish))
}

pub async fn limit(context: &mut Context<'_>, mut request: GetFeature) -> Result<Limited, Exception> {
    let (mut expressions, mut sources) = (Vec::new(), Vec::new());
    let mut growth = Growth::default();
    let is_for_values = matches!(request.operation, Operation::GetPropertyValue { .. });
    let is_filtered_here = request.hits || matches!(request.format(), Format::Json | Format::Csv);
    let lends_crs = request.notation == Notation::Document
        && request.version != Version::V2_0
        && request.queries().any(|query| query.srs_name.is_some());
    for expression in &mut request.expressions {
        let queries = match expression {
            Expression::AdHoc(query) => {
                let types = resolve(context, query).await?;
                vec![(query.clone(), types)]
            }
            Expression::Stored(call) => match stored::expand(context, call).await? {
                Some(queries) => queries,
                None => {
                    expressions.push(expression.clone());
                    continue;
                }
            },
        };
        for (mut query, types) in queries {
            match types.as_slice() {
                [source] => {
                    if lends_crs {
                        inherit_crs(&mut query, request.version);
                        prepare_for_cql(context, &source.granted, &mut query.filter).await?;
                    }
                    limit_query(context, &mut query, source, request.version)?;
                    if !is_for_values {
                        list_columns(&mut query, source, is_filtered_here);
                    }
                }
                types => join::limit(context, &mut query, types).await?,
            }
            growth.add(&query.filter, context.share).await?;
            expressions.push(Expression::AdHoc(query));
            sources.extend(types);
            Limits::in_force().check_layers(sources.len())?;
        }
    }
    let is_limited = sources.iter().any(|source| source.granted.limits_data());
    let asked = is_limited.then(|| request.to_kvp().unwrap_or_default());
    request.expressions = expressions;
    // GeoServer would check the rings of our own geometries against that CRS too, and fail.
    if lends_crs && is_limited && request.operation == Operation::GetFeature {
        request.notation = Notation::Cql;
    }
    let reply = match asked {
        Some(asked) => Some(output::plan(context, &mut request, &sources, &asked).await?),
        None => None,
    };
    Ok(Limited { request, reply })
}

/// Finds a query's types, and gives them their full names.
pub(super) async fn resolve(context: &mut Context<'_>, query: &mut Query) -> Result<Vec<Source>, Exception> {
    let mut sources = Vec::new();
    for name in &query.types {
        sources.push(Source::require(context, name, Purpose::Data).await?);
    }
    query.rename(sources.iter().map(Source::type_name).collect());
    Ok(sources)
}

/// In XML before WFS 2.0, GeoServer reads a geometry without a CRS in the query's. From 1.1 on, not so a box.
fn inherit_crs(query: &mut Query, version: Version) {
    if let Some(name) = query.srs_name.as_deref() {
        let inherits = |shape: &Shape| version == Version::V1_0 || !matches!(shape, Shape::Envelope(..));
        query.filter = query.filter.with_srs_name(name, inherits);
    }
}

fn limit_query(
    context: &Context<'_>,
    query: &mut Query,
    source: &Source,
    version: Version,
) -> Result<(), Exception> {
    let checked = source.check(context, &std::mem::replace(&mut query.filter, Filter::Include))?;
    let asked = source.confine(checked, version != Version::V1_0)?;
    // The rule's part comes first, so that the client's is not tried on hidden rows where order counts.
    query.filter = Filter::all([extent::rows(source, &asked, version != Version::V1_0)?, asked]);
    let sorted = query.sort.iter_mut().map(|sort| &mut sort.property);
    for property in query.properties.iter_mut().chain(sorted) {
        *property = source.column(property)?;
    }
    Ok(())
}

/// Leaves hidden columns out upstream. GeoServer cannot be asked for a column such as `a b` or `addr:street`, so
/// where the reply's filter will do, one of those leaves the list out.
fn list_columns(query: &mut Query, source: &Source, is_filtered_here: bool) {
    if source.limits_columns()
        && query.properties.is_empty()
        && !(is_filtered_here && source.readable().any(|column| !is_plain_name(&column.name)))
    {
        query.properties = source.readable().map(|column| column.name.clone()).collect();
    }
}
