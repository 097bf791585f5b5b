//! GeoFence's embedded API, `/rest/geofence`.

mod invalid_area;
mod payload;

use axum::Router;
use axum::routing::{get, post, put};
use http::{HeaderName, StatusCode};

pub use payload::Payload;

use super::body::{Fields, Value};
use super::call::{Call, Outcome, edit, read};
use super::error::quoted;
use super::render::{Scalar, Writer};
use super::reply::Reply;
use super::rules::{self, Filters, RuleManager};
use super::{Error, State};
use crate::policy::{AdminRule, Draft, Policy, Position, Ranked, Rule, RuleId, RuleQuery};

pub fn routes() -> Router<State> {
    // A change is in force when its call returns, so there is never anything to invalidate.
    let invalidate = || read(|_, _| Ok(Reply::text("OK")));
    Router::new()
        .nest("/rules", list_routes::<Rule>())
        .nest("/adminrules", list_routes::<AdminRule>())
        .route("/info", get(read(|call, _| Ok(Reply::text(&call.state.enforce.instance)))))
        .route("/batch/exec", post(edit(batch)))
        .route("/ruleCache/invalidate", put(invalidate()).post(invalidate()).get(invalidate()))
        .route("/ruleCache/info", get(read(cache_info)))
}

fn list_routes<R: Payload>() -> Router<State> {
    Router::new()
        .route("/", get(read(list::<R>)).post(edit(create::<R>)))
        .route("/count", get(read(count::<R>)))
        .route("/move", get(edit(relocate::<R>)).post(edit(relocate::<R>)))
        .route(
            "/id/{id}",
            get(read(show::<R>)).post(edit(change::<R>)).put(edit(replace::<R>)).delete(edit(delete::<R>)),
        )
}

fn filters(call: &Call) -> Result<RuleQuery, Error> {
    let filters = Filters { query: &call.query, unset_by_default: true };
    let mut query = filters.read()?;
    let RuleQuery { user, role, service, request, subfield, workspace, layer, .. } = &mut query;
    for (select, name, stem) in [
        (user, "userName", "user"),
        (role, "roleName", "role"),
        (service, "service", "service"),
        (request, "request", "request"),
        (subfield, "subfield", "subfield"),
        (workspace, "workspace", "workspace"),
        (layer, "layer", "layer"),
    ] {
        // To GeoFence, an empty name is one that no rule has.
        if call.query.names().any(|given| given.eq_ignore_ascii_case(name))
            && call.query.text(name)?.is_none()
        {
            *select = filters.select(Some("".into()), stem)?;
        }
    }
    Ok(query)
}

fn id<R: Payload>(call: &Call) -> Result<RuleId, Error> {
    rules::id(R::NOUN, call.named("id"))
}

fn write_list<R: Payload>(writer: &mut Writer, rules: &[Ranked<R>]) {
    writer.object(R::LIST, |writer| {
        writer
            .attribute("count", rules.len())
            .repeated("rules", rules, |writer, rule| R::write(writer, rule));
    });
}

fn list<'a, R: Payload>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let rules = RuleManager::new(call).page::<R>(policy, &filters(call)?)?;
    call.reply(move |writer| write_list(writer, &rules))
}

fn count<'a, R: Payload>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let count = RuleManager::new(call).count::<R>(policy, &filters(call)?);
    call.reply(move |writer| {
        writer.object(R::LIST, |writer| _ = writer.attribute("count", count).field("rules", Scalar::Null));
    })
}

fn show<'a, R: Payload>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let rule = RuleManager::new(call).get::<R>(policy, id::<R>(call)?)?;
    call.reply(move |writer| R::write(writer, &rule))
}

fn insert<R: Payload>(manager: &RuleManager, draft: &mut Draft, fields: Fields) -> Result<RuleId, Error> {
    let (rule, priority) = R::read(fields, None)?;
    manager.insert(draft, rule, Position::Priority(priority.unwrap_or(0)))
}

fn update<R: Payload>(
    manager: &RuleManager,
    draft: &mut Draft,
    id: RuleId,
    fields: Fields,
) -> Result<(), Error> {
    let old = manager.get::<R>(draft, id)?;
    let (rule, priority) = R::read(fields, Some(&old.rule))?;
    manager.update(draft, &old, rule, priority)
}

fn create<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let id = insert::<R>(&RuleManager::new(call), draft, call.payload(R::ROOTS)?)?;
    Ok(Reply::text(id).status(StatusCode::CREATED).header(HeaderName::from_static("id"), id))
}

fn change<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    update::<R>(&RuleManager::new(call), draft, id::<R>(call)?, call.payload(R::ROOTS)?)?;
    Ok(Reply::done())
}

fn replace<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let manager = RuleManager::new(call);
    let old = manager.get::<R>(draft, id::<R>(call)?)?;
    let (mut rule, priority) = R::read_whole(call.payload(R::ROOTS)?, &old.rule)?;
    // This API's clients know of no instance, so leaving it out does not ask for its removal.
    let instance = &mut rule.scope_mut().instance;
    *instance = instance.take().or_else(|| old.rule.scope().instance.clone());
    manager.update(draft, &old, rule, priority.or(Some(0)))?;
    Ok(Reply::done())
}

fn delete<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    RuleManager::new(call).delete::<R>(draft, id::<R>(call)?)?;
    Ok(Reply::done())
}

fn relocate<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let moved = RuleManager::new(call).relocate::<R>(draft)?;
    call.reply(move |writer| write_list(writer, &moved))
}

fn batch(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let (manager, mut number) = (RuleManager::new(call), 0_u64);
    let mut run = |operation: Value| {
        number += 1;
        let outcome = operation.into_fields("operation").and_then(|mut fields| {
            match fields.choice("service", &[("rules", false), ("adminrules", true)])? {
                Some(false) => operate::<Rule>(&manager, draft, fields),
                Some(true) => operate::<AdminRule>(&manager, draft, fields),
                None => Err(fields.missing("service")),
            }
        });
        outcome.map_err(|error| {
            error
                .restated(StatusCode::CONFLICT, StatusCode::BAD_REQUEST)
                .at(format_args!("operation {number}"))
        })
    };
    call.document()?
        .root_streaming(&["Batch"], &["operations", "operation", "BatchOperation"], &mut run)?
        .finish()?;
    Ok(Reply::text("OK"))
}

fn operate<R: Payload>(manager: &RuleManager, draft: &mut Draft, mut fields: Fields) -> Result<(), Error> {
    let (kind, id, payload) =
        (fields.required::<String>("type")?, fields.filled("id")?, fields.object(R::IN_BATCH)?);
    fields.finish()?;
    let id = || rules::id(R::NOUN, id.as_deref().ok_or_else(|| fields.missing("id"))?);
    let payload = payload.ok_or_else(|| fields.missing(R::KIND));
    match kind.to_ascii_lowercase().as_str() {
        "insert" => insert_in_batch::<R>(manager, draft, payload?).map(drop),
        "update" => update::<R>(manager, draft, id()?, payload?),
        "delete" => manager.delete::<R>(draft, id()?),
        _ => Err(Error::invalid(format!("type is {}; write one of insert, update, delete", quoted(&kind)))),
    }
}

fn insert_in_batch<R: Payload>(
    manager: &RuleManager,
    draft: &mut Draft,
    rule: Fields,
) -> Result<RuleId, Error> {
    let limited = rule.has("limits").then(|| rule.clone());
    insert::<R>(manager, draft, rule).or_else(|error| {
        let (rule, fault) = limited.and_then(invalid_area::emptied).ok_or(error)?;
        let id = insert::<R>(manager, draft, rule)?;
        tracing::warn!("the rule {id} of a batch gets an empty area, and so grants nothing: {fault}");
        Ok(id)
    })
}

/// Our cache is bounded by weight, not by count, so its size stands for its capacity too.
/// Decisions are the only thing that is cached, so GeoFence's other two caches show as empty.
fn cache_info<'a>(_: &'a Call, _: &'a Policy) -> Outcome<'a> {
    let line = |name: &str, size: u64, hits: u64, misses: u64| {
        format!(
            "{name}[ size:{size}/{size} hitCount:{hits} missCount:{misses} loadSuccessCount:{misses} \
             loadExceptionCount:0 totalLoadTime:0 evictionCount:0]\n"
        )
    };
    let cache = crate::policy::cache_statistics();
    let decisions = line("RuleStats", cache.entries, cache.hits, cache.misses);
    Ok(Reply::text([decisions, line("AdminAuthStats", 0, 0, 0), line("ContStats", 0, 0, 0)].concat()))
}
