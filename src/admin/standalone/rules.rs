//! The calls on rules and on admin rules.

use axum::Router;
use axum::routing::get;
use smol_str::SmolStr;

use super::StandaloneVersion;
use super::entity::{Entity, Reference};
use super::groups::give_own_role;
use super::payload::{Depth, Payload, Submitted, write_rule};
use super::replies::{created, document, falls_back_to_xml, ok, updated};
use crate::admin::body::Fields;
use crate::admin::call::{Call, Outcome, edit, read};
use crate::admin::render::Writer;
use crate::admin::reply::Reply;
use crate::admin::rules::{Filters, RuleManager};
use crate::admin::{Error, State};
use crate::policy::{Draft, Group, Instance, Policy, Position, Ranked, RuleId, RuleQuery, Select, User};

pub fn routes<R: Payload>() -> Router<State> {
    Router::new()
        .route("/", get(read(list::<R>)).post(edit(create::<R>)))
        .route("/count", get(read(count::<R>)))
        .route("/move", get(edit(relocate::<R>)).post(edit(relocate::<R>)))
        .route("/id/{id}", get(read(show::<R>)).put(edit(change::<R>)).delete(edit(delete::<R>)))
}

fn filters(call: &Call, policy: &Policy) -> Result<RuleQuery, Error> {
    let filters =
        Filters { query: &call.query, unset_by_default: StandaloneVersion::of(call).pick(false, true) };
    let mut query = filters.read()?;
    by_id::<User>(&filters, policy, &mut query.user)?;
    by_id::<Group>(&filters, policy, &mut query.role)?;
    by_id::<Instance>(&filters, policy, &mut query.instance)?;
    Ok(query)
}

fn by_id<E: Entity>(filters: &Filters, policy: &Policy, select: &mut Select<SmolStr>) -> Result<(), Error> {
    let kind = E::KIND;
    let Some(id) = filters.query.parsed::<i64>(&format!("{kind}Id"))? else { return Ok(()) };
    if filters.query.text(&format!("{kind}Name"))?.is_some() {
        return Err(Error::invalid(format!("send {kind}Id or {kind}Name, not both")));
    }
    // No rule has an empty name, so an unknown id selects none.
    let name = Reference { id: Some(id.to_string()), name: None }.find::<E>(policy).map_or("", E::name);
    *select = filters.select(Some(name.into()), kind)?;
    Ok(())
}

fn id<R: Payload>(call: &Call) -> Result<RuleId, Error> {
    call.named("id").parse().map_err(|_| Error::unknown(R::NOUN, call.named("id")))
}

fn write<R: Payload>(writer: &mut Writer, element: &str, policy: &Policy, ranked: &Ranked<R>, depth: Depth) {
    writer.object(element, |writer| {
        writer
            .attribute("grant", ranked.rule.grant())
            .field("id", ranked.id)
            .field("priority", ranked.priority);
        write_rule(writer, policy, &*ranked.rule, depth);
    });
}

fn list<'a, R: Payload>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let page = RuleManager::new(call).page::<R>(policy, &filters(call, policy)?)?;
    let (version, depth) = match StandaloneVersion::of(call) {
        _ if falls_back_to_xml(call) => (StandaloneVersion::Release, Depth::Flat),
        StandaloneVersion::Wiki if call.query.flag("full")? != Some(true) => {
            (StandaloneVersion::Wiki, Depth::Brief)
        }
        version => (version, Depth::Full),
    };
    let element = if R::IN_BATCH == "rule" { version.pick("Rule", "rule") } else { R::IN_BATCH };
    document(call, move |writer| {
        writer.object(R::LIST, |writer| {
            writer.repeated("rules", &page, |writer, ranked| write(writer, element, policy, ranked, depth));
        });
    })
}

fn count<'a, R: Payload>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    Ok(Reply::text(RuleManager::new(call).count::<R>(policy, &filters(call, policy)?)))
}

fn show<'a, R: Payload>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let ranked = RuleManager::new(call).get::<R>(policy, id::<R>(call)?)?;
    document(call, move |writer| write(writer, "Rule", policy, &ranked, Depth::Full))
}

/// A group that was made through another API may lack the role by which a rule reaches its members.
pub fn bind_group<R: Payload>(
    draft: &mut Draft,
    sent: &Submitted<R>,
    may_change_groups: bool,
) -> Result<(), Error> {
    let role = sent.rule.scope().role.as_ref().filter(|_| sent.names_group);
    match role.filter(|name| draft.directory().group(name).is_some_and(|group| !group.roles.contains(*name)))
    {
        None => Ok(()),
        Some(name) if may_change_groups => give_own_role(draft, name),
        Some(name) => {
            Err(Error::forbidden(format!("the group {name:?} has no role of its name; send a rolename")))
        }
    }
}

pub fn insert<R: Payload>(
    call: &Call,
    manager: &RuleManager,
    draft: &mut Draft,
    fields: Fields,
) -> Result<RuleId, Error> {
    let sent = Submitted::<R>::read(draft, fields, None)?;
    // To change a priority, MapStore adds the rule anew without a position, and then moves it.
    let position = sent.position.or(falls_back_to_xml(call).then_some(Position::LAST));
    let position = position.ok_or_else(|| Error::invalid(format!("a new {} needs position", R::NOUN)))?;
    bind_group(draft, &sent, call.session.caller.is_administrator())?;
    manager.insert(draft, sent.rule, position)
}

pub fn update<R: Payload>(
    call: &Call,
    manager: &RuleManager,
    draft: &mut Draft,
    id: RuleId,
    fields: Fields,
) -> Result<(), Error> {
    let old = manager.get::<R>(draft, id)?;
    let sent = Submitted::read(draft, fields, Some(&*old.rule))?;
    if sent.position.is_some_and(|position| position != Position::Priority(old.priority)) {
        return Err(Error::invalid("position cannot be changed here; use move"));
    }
    bind_group(draft, &sent, call.session.caller.is_administrator())?;
    manager.update(draft, &old, sent.rule, None)
}

fn create<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    created(insert::<R>(call, &RuleManager::new(call), draft, call.payload(R::ROOTS)?)?)
}

fn change<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    update::<R>(call, &RuleManager::new(call), draft, id::<R>(call)?, call.payload(R::ROOTS)?)?;
    updated(call)
}

fn delete<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    RuleManager::new(call).delete::<R>(draft, id::<R>(call)?)?;
    ok()
}

fn relocate<R: Payload>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    RuleManager::new(call).relocate::<R>(draft)?;
    ok()
}
