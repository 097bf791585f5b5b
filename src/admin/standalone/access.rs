//! `rules/access`: what the rules answer to one question.

use smol_str::SmolStr;
use tokio::runtime::Handle;

use super::replies::document;
use crate::admin::call::{Call, Outcome};
use crate::admin::{Error, State, write_filter};
use crate::filter::Filter;
use crate::geoserver::catalog::DecisionFacts;
use crate::policy::{Caller, Decision, DecisionQuery, Facts, GroupPlacement, NoFacts, Policy, Watched};

/// Who is asked about. As in GeoFence, only the roles in `groupName` count; `*` is all that the user has.
pub fn caller(call: &Call, policy: &Policy) -> Result<Caller, Error> {
    if call.session.confined {
        return Err(Error::forbidden("this needs an administrator"));
    }
    let listed = call.query.text("groupName")?.or(call.query.text("roleName")?).unwrap_or_default();
    let roles = listed.split(',').map(str::trim).filter(|role| !matches!(*role, "" | "*")).map(SmolStr::new);
    let (all, roles) = (policy.directory(), policy.directory().with_parents(roles));
    let Some(name) = call.query.text("userName")?.filter(|name| *name != "*") else {
        return Ok(Caller { roles, ..Caller::default() });
    };
    let mut caller = match all.user(name) {
        Some(_) => all.caller(name).unwrap_or_default(),
        None => Caller { user: Some(name.into()), ..Caller::default() },
    };
    caller.roles.retain(|role| listed == "*" || roles.contains(role));
    Ok(caller)
}

/// A parameter that is left out matches only the rules that leave its field unset. The date is then today.
pub fn question<'a>(call: &'a Call, caller: &'a Caller) -> Result<DecisionQuery<'a>, Error> {
    let query = &call.query;
    Ok(DecisionQuery {
        caller,
        instance: query.text("instanceName")?.unwrap_or_default(),
        address: query.parsed("ipAddress")?,
        date: query.parsed("date")?.unwrap_or_else(|| jiff::ZonedDateTime::now().date()),
        service: query.text("service")?.unwrap_or_default(),
        request: query.text("request")?.unwrap_or_default(),
        subfield: query.text("subfield")?,
        workspace: query.text("workspace")?,
        layer: query.text("layer")?,
    })
}

/// GeoServer is asked only if a rule depends on an area or on columns of its layers.
async fn decide_with_catalog(
    state: &State,
    decide: impl Fn(&dyn Facts) -> Decision,
) -> Result<Decision, Error> {
    let unknown = Watched { facts: &NoFacts, were_used: false.into() };
    let decision = decide(&unknown);
    if !unknown.were_used.get() {
        return Ok(decision);
    }
    let unavailable =
        |cause: &dyn std::fmt::Display| Error::new(http::StatusCode::SERVICE_UNAVAILABLE, cause);
    let facts = DecisionFacts::new(state.catalog.pin().await.map_err(|error| unavailable(&error))?);
    loop {
        let decision = decide(&facts);
        if !facts.lacks_any() {
            return Ok(decision);
        }
        facts.load_missing().await;
        facts
            .require_areas()
            .and(facts.require_columns())
            .map_err(|exception| unavailable(&exception.message))?;
    }
}

pub fn access<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let caller = caller(call, policy)?;
    let question = question(call, &caller)?;
    let decision = Handle::current().block_on(async {
        let decide = |facts: &dyn Facts| policy.evaluate(&question, GroupPlacement::default(), facts);
        decide_with_catalog(&call.state, decide).await
    })?;
    let administers = policy.administers(&question);
    let cql = |filter: Option<&Filter>| {
        filter
            .filter(|filter| **filter != Filter::Include)
            .map(Filter::to_ecql)
            .transpose()
            .map_err(Error::internal)
    };
    let grant = decision.grant.as_ref();
    let (read, write) = (cql(grant.map(|grant| &grant.read))?, cql(grant.map(|grant| &grant.write))?);
    document(call, move |writer| {
        writer.object("AccessInfo", |writer| {
            writer.field("grant", if decision.grant.is_some() { "ALLOW" } else { "DENY" });
            writer.field("adminRights", administers);
            let Some(grant) = &decision.grant else { return };
            writer
                .field("areaWkt", grant.intersect_area().map(|area| area.to_ewkt()))
                .field("clipAreaWkt", grant.clip_area().map(|area| area.to_ewkt()))
                .field("catalogMode", decision.mode.as_str())
                .field("cqlFilterRead", read)
                .field("cqlFilterWrite", write_filter::text(write.as_deref(), grant.writes_inside()))
                .field("defaultStyle", grant.default_style.as_ref())
                .repeated("allowedStyles", &grant.allowed_styles, |writer, style| {
                    _ = writer.field("allowedStyles", style)
                })
                .repeated(
                    "attributes",
                    grant.attributes.iter().flat_map(|it| &it.listed),
                    |writer, (name, access)| {
                        writer.object("attributes", |writer| {
                            _ = writer.attribute("access", access.as_str()).field("name", name)
                        });
                    },
                );
        });
    })
}
