//! Stored queries. A call becomes the queries that it stands for, which are limited like any other.

use std::collections::HashSet;

use http::StatusCode;

use crate::enforce::core::{Context, ForAdministrator, Purpose, Resolver, Verdict};
use crate::enforce::features::{self, GrantedType};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::geoserver::upstream::Probe;
use crate::ows::wfs::{
    Definition, Expression, GetFeature, Inquiry, Query, StoredQuery, TypeName, manage_stored,
};
use crate::ows::{Exception, Incoming};

/// The queries of a call, with their types. A private query, which only an administrator may run, stays a call.
pub async fn expand(
    resolver: &mut Resolver<'_>,
    call: &mut StoredQuery,
) -> Result<Vec<(Expression, Vec<GrantedType>)>, Exception> {
    if StoredQuery::is_by_id(&call.id) {
        let (query, features) = by_id(resolver, call).await?;
        return Ok(vec![(Expression::AdHoc(query), vec![features])]);
    }
    resolver.require_visible_scope().await?;
    let id = call.id.clone();
    let definition = definitions(resolver, vec![id.clone()]).await?.pop().ok_or_else(|| unknown(&id))?;
    call.keep_declared(&definition.parameter_names());
    if definition.is_private() {
        let kept = vec![(Expression::Stored(call.clone()), Vec::new())];
        return if resolver.access.is_administrator() { Ok(kept) } else { Err(unknown(&id)) };
    }
    // Nothing about a query on a hidden type may be told, not even that it lacks a parameter.
    let mut unreported = Verdict::default();
    let (mut silent, mut is_visible) = (Resolver::new(Context::clone(resolver), &mut unreported), true);
    for name in &definition.queried {
        is_visible &= features::find(&mut silent, name, Purpose::Data).await?.is_some();
    }
    if !is_visible {
        return Err(unknown(&id));
    }
    let mut queries = Vec::new();
    for mut query in definition.fill(call)? {
        let types = features::resolve(resolver, &mut query).await?;
        queries.push((Expression::AdHoc(query), types));
    }
    Ok(queries)
}

/// GetFeatureById has a status of its own for a missing feature, which must be known before the reply starts.
pub async fn require_feature(context: &Context<'_>, request: &GetFeature) -> Result<(), Exception> {
    let counting = GetFeature { hits: true, ..request.clone() };
    let reply = context.upstream.ask(Probe(counting.write(context.scope.path("wfs"))?)).await?;
    if GetFeature::counted_any(&reply)? {
        Ok(())
    } else {
        Err(not_found("No feature matching the requested id found"))
    }
}

async fn by_id(
    resolver: &mut Resolver<'_>,
    call: &mut StoredQuery,
) -> Result<(Query, GrantedType), Exception> {
    let id =
        call.parameter("ID").filter(|id| !id.is_empty()).ok_or_else(|| Exception::missing("ID"))?.to_owned();
    *call = StoredQuery::by_id(&id);
    let features = match TypeName::of_id(&id) {
        Some(name) => features::find(resolver, &name, Purpose::Data).await?,
        None => None,
    };
    let features = features.ok_or_else(|| not_found("Could not find feature with specified id"))?;
    Ok((Query { filter: Filter::ids(vec![id]), ..Query::new(vec![features.layer().type_name()]) }, features))
}

/// ListStoredQueries and DescribeStoredQueries: those that the caller can run, without their text.
pub async fn list(resolver: &mut Resolver<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let inquiry = Inquiry::read(incoming)?;
    if resolver.access.is_administrator() {
        return Ok(resolver
            .permit(ForAdministrator(inquiry.write(resolver.scope.path("wfs"))), Vec::new(), Finish::Links)?
            .into());
    }
    resolver.require_visible_scope().await?;
    resolver.report_fewer_layers();
    let vectors = resolver.visible().filter(|granted| granted.layer().kind == Kind::Vector);
    let visible: Vec<TypeName> = vectors.map(|granted| granted.layer().type_name()).collect();
    // GeoServer declares no namespace for the prefixes in a definition.
    let known: HashSet<_> = visible.iter().flat_map(|name| [name.to_string(), name.local.clone()]).collect();
    let is_visible = |name: &TypeName| known.contains(&name.to_string());
    let mut shown = definitions(resolver, Vec::new()).await?;
    shown.retain(|it| {
        let is_runnable = !it.is_private() && it.queried.iter().chain(&it.returned).all(is_visible);
        StoredQuery::is_by_id(&it.id) || is_runnable
    });
    for name in shown.iter_mut().flat_map(|it| &mut it.returned) {
        name.namespace =
            visible.iter().find(|it| it.prefix == name.prefix).and_then(|it| it.namespace.clone());
    }
    let body = match inquiry {
        Inquiry::List => Definition::write_list(&shown, &visible),
        Inquiry::Describe(ids) if ids.is_empty() => Definition::write_descriptions(&shown),
        Inquiry::Describe(ids) => {
            let named = |id: &String| shown.iter().find(|it| it.is_called(id)).ok_or_else(|| unknown(id));
            Definition::write_descriptions(ids.iter().map(named).collect::<Result<Vec<_>, _>>()?)
        }
    };
    Ok(Plan::Answer { content_type: "text/xml".into(), body: body.into() })
}

pub fn manage(context: &Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    if !context.access.is_administrator() {
        return Err(context.challenge("Only an administrator may create or drop a stored query"));
    }
    let request = ForAdministrator(manage_stored(incoming, context.scope.path("wfs"))?);
    Ok(context.permit(request, Vec::new(), Finish::Links)?.into())
}

async fn definitions(context: &Context<'_>, ids: Vec<String>) -> Result<Vec<Definition>, Exception> {
    let reply = context.upstream.ask(Probe(Inquiry::Describe(ids).write(context.scope.path("wfs")))).await?;
    Ok(Definition::read_all(&String::from_utf8_lossy(&reply)))
}

fn unknown(id: &str) -> Exception {
    Exception::invalid("STOREDQUERY_ID", format!("Stored query '{id}' does not exist."))
}

fn not_found(message: &str) -> Exception {
    Exception::new("NotFound", message).with_status(StatusCode::NOT_FOUND)
}
