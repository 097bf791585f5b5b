//! Stored queries. A call becomes the queries that it stands for, which are limited like any other.

use std::collections::HashSet;

use http::StatusCode;

use crate::enforce::{Context, Finish, Limit, Plan, Purpose, Source};
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::ows::wfs::{Definition, GetFeature, Inquiry, Query, StoredQuery, TypeName, manage_stored};
use crate::ows::{Exception, Incoming};

/// The queries of a call, with their types. `None` for a private query, which only an administrator may run.
pub async fn expand(
    context: &mut Context<'_>,
    call: &mut StoredQuery,
) -> Result<Option<Vec<(Query, Vec<Source>)>>, Exception> {
    if StoredQuery::is_by_id(&call.id) {
        let (query, source) = by_id(context, call).await?;
        return Ok(Some(vec![(query, vec![source])]));
    }
    context.require_visible_scope().await?;
    let id = call.id.clone();
    let definition = definitions(context, vec![id.clone()]).await?.pop().ok_or_else(|| unknown(&id))?;
    call.keep_declared(&definition.parameter_names());
    if definition.is_private() {
        return if context.asker.caller.is_administrator() { Ok(None) } else { Err(unknown(&id)) };
    }
    // Nothing about a query on a hidden type may be told, not even that it lacks a parameter.
    let before = std::mem::take(context.verdict);
    let mut is_visible = true;
    for name in &definition.queried {
        is_visible &= Source::find(context, name, Purpose::Data).await?.is_some();
    }
    *context.verdict = before;
    if !is_visible {
        return Err(unknown(&id));
    }
    let mut queries = Vec::new();
    for mut query in definition.fill(call)? {
        let sources = super::features::resolve(context, &mut query).await?;
        queries.push((query, sources));
    }
    Ok(Some(queries))
}

/// GetFeatureById has a status of its own for a missing feature, which must be known before the reply starts.
pub async fn require_feature(context: &Context<'_>, request: &GetFeature) -> Result<(), Exception> {
    let counting = GetFeature { hits: true, ..request.clone() };
    let reply = context.inquire(counting.write(context.scope.path("wfs"))?).await?;
    if GetFeature::counted_any(&reply)? {
        Ok(())
    } else {
        Err(not_found("No feature matching the requested id found"))
    }
}

async fn by_id(context: &mut Context<'_>, call: &mut StoredQuery) -> Result<(Query, Source), Exception> {
    let id =
        call.parameter("ID").filter(|id| !id.is_empty()).ok_or_else(|| Exception::missing("ID"))?.to_owned();
    *call = StoredQuery::by_id(&id);
    let source = match TypeName::of_id(&id) {
        Some(name) => Source::find(context, &name, Purpose::Data).await?,
        None => None,
    };
    let source = source.ok_or_else(|| not_found("Could not find feature with specified id"))?;
    Ok((Query { filter: Filter::ids(vec![id]), ..Query::new(vec![source.type_name()]) }, source))
}

/// ListStoredQueries and DescribeStoredQueries: those that the caller can run, without their text.
pub async fn list(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let inquiry = Inquiry::read(incoming)?;
    if context.asker.caller.is_administrator() {
        return Ok(Plan::forward(inquiry.write(context.scope.path("wfs")), Finish::Links));
    }
    context.require_visible_scope().await?;
    context.limit(Limit::Layers);
    let vectors = context.visible().filter(|granted| granted.layer.kind == Kind::Vector);
    let visible: Vec<TypeName> =
        vectors.map(|granted| Source { granted, schema: None }.type_name()).collect();
    // GeoServer declares no namespace for the prefixes in a definition.
    let known: HashSet<_> = visible.iter().flat_map(|name| [name.to_string(), name.local.clone()]).collect();
    let is_visible = |name: &TypeName| known.contains(&name.to_string());
    let mut shown = definitions(context, Vec::new()).await?;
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
    if !context.asker.caller.is_administrator() {
        return Err(context.challenge("Only an administrator may create or drop a stored query"));
    }
    Ok(Plan::forward(manage_stored(incoming, context.scope.path("wfs"))?, Finish::Links))
}

async fn definitions(context: &Context<'_>, ids: Vec<String>) -> Result<Vec<Definition>, Exception> {
    let reply = context.inquire(Inquiry::Describe(ids).write(context.scope.path("wfs"))).await?;
    Ok(Definition::read_all(&String::from_utf8_lossy(&reply)))
}

fn unknown(id: &str) -> Exception {
    Exception::invalid("STOREDQUERY_ID", format!("Stored query '{id}' does not exist."))
}

fn not_found(message: &str) -> Exception {
    Exception::new("NotFound", message).with_status(StatusCode::NOT_FOUND)
}
