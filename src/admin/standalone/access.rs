//! `rules/access`: what the rules answer to one question.

use smol_str::SmolStr;

use super::replies::document;
use crate::admin::call::{Call, Outcome};
use crate::admin::{Error, write_filter};
use crate::filter::Filter;
use crate::policy::{Caller, DecisionQuery, Policy};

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

pub fn access<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let caller = caller(call, policy)?;
    let question = question(call, &caller)?;
    let (decision, administers) = (policy.decide(&question), policy.administers(&question));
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
                .repeated("attributes", grant.attributes.iter().flatten(), |writer, (name, access)| {
                    writer.object("attributes", |writer| {
                        _ = writer.attribute("access", access.as_str()).field("name", name)
                    });
                });
        });
    })
}
