//! Rules that GeoFence's APIs cannot express, as those APIs show them and take them back.
//!
//! A client drops a field that it does not know, and would then write back a wider rule. So such limits travel in
//! `cqlFilterRead`, as a condition that never holds: read here it becomes the limits again. Where GeoFence has no
//! layer details either, the area is shown as an empty one. What a client leaves out of an update stays as it is.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use crate::admin::Error;
use crate::policy::{
    AdminEffect, AdminRule, Cql, Delegation, Effect, LayerArea, Limits, Rule, SetValue, Wkt,
};

const CONDITION: &str = "'mapwarden' = '";
/// In a filter's text, a quote ends it, a backslash starts an escape, and a placeholder is refused.
const ENCODED: &AsciiSet = &CONTROLS.add(b'%').add(b'\'').add(b'\\').add(b'$');
/// Spelt as no real area is, since these APIs write every one as a MULTIPOLYGON.
const NO_AREA: &str = "SRID=4326;POLYGON EMPTY";

/// What the condition holds.
#[derive(Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
struct Carried {
    #[serde(skip_serializing_if = "Option::is_none")]
    area: Option<Wkt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    area_from: Option<Box<LayerArea>>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    hide: BTreeSet<SmolStr>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    set: BTreeMap<SmolStr, SetValue>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Label {
    name: Option<Arc<String>>,
    description: Option<Arc<String>>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Delegated {
    access: AdminEffect,
    delegation: Arc<Delegation>,
}

pub fn is_extended(rule: &Rule) -> bool {
    rule.limits.as_ref().is_some_and(|limits| {
        limits.area_from.is_some()
            || !limits.hide.is_empty()
            || !limits.set.is_empty()
            || (limits.limits_rows_or_columns() && !rule.allows_layer())
    })
}

/// Whether limits that were sent are those of such a rule, or are to replace some.
pub fn is_meant(sent: &Limits, old: Option<&Rule>) -> bool {
    old.is_some_and(is_extended) || sent.read.as_ref().is_some_and(|read| read.text().contains(CONDITION))
}

fn withholds_area(rule: &Rule) -> bool {
    rule.limits.as_ref().is_some_and(|it| it.area_from.is_some())
        || (is_extended(rule) && !rule.allows_layer())
}

fn carried(rule: &Rule, limits: &Limits) -> Carried {
    Carried {
        area: limits.area.clone().filter(|_| withholds_area(rule)),
        area_from: limits.area_from.clone(),
        hide: limits.hide.clone(),
        set: limits.set.clone(),
    }
}

pub fn area(rule: &Rule, write: impl FnOnce(&Wkt) -> String) -> Option<String> {
    if withholds_area(rule) { Some(NO_AREA.into()) } else { rule.limits.as_ref()?.area.as_ref().map(write) }
}

pub fn read_filter(rule: &Rule) -> Option<String> {
    let limits = rule.limits.as_deref()?;
    let read = limits.read.as_ref().map(Cql::text);
    if !is_extended(rule) {
        return read.map(Into::into);
    }
    let json = utf8_percent_encode(&json(&carried(rule, limits)), ENCODED).to_string();
    Some(format!("{}{CONDITION}{json}'", read.map(|read| format!("({read}) AND ")).unwrap_or_default()))
}

/// A rule with the limits that were sent for it, and with what `old` has that could not have been sent.
pub fn read(mut rule: Rule, mut limits: Limits, old: Option<&Rule>) -> Result<Rule, Error> {
    (rule.name, rule.description) =
        old.map(|old| (old.name.clone(), old.description.clone())).unwrap_or_default();
    let old = old.filter(|old| is_extended(old) && rule.access != Effect::Deny);
    let sent = take_condition(&mut limits)?;
    let kept = match (sent, old.and_then(|old| Some((old, old.limits.as_deref()?)))) {
        (Some(sent), _) => Some(sent),
        (None, Some((old, kept))) => {
            if !old.allows_layer() {
                limits.read = limits.read.or(kept.read.clone());
                limits.write = limits.write.or(kept.write.clone());
                limits.write_inside |= kept.write_inside;
            }
            Some(carried(old, kept))
        }
        (None, None) => None,
    };
    match kept {
        Some(Carried { area, area_from, hide, set }) => {
            let stands_in = area.is_some() || area_from.is_some() || !rule.allows_layer();
            limits.area.take_if(|sent| sent.text() == NO_AREA || (stands_in && sent.is_empty()));
            limits = Limits { area: limits.area.or(area), area_from, hide, set, ..limits };
        }
        None if limits.area.as_ref().is_some_and(|area| area.text() == NO_AREA) => {
            return Err(Error::invalid(
                "this area stands for limits that GeoFence cannot express; send the rule's cqlFilterRead along with it",
            ));
        }
        None if limits.limits_rows_or_columns() && !rule.allows_layer() && rule.access != Effect::Deny => {
            return Err(Error::invalid(
                "only an ALLOW rule that names a layer can have filters in this API; use a policy file or the console",
            ));
        }
        None => {}
    }
    Ok(Rule { limits: (limits != Limits::default()).then(|| limits.into()), ..rule })
}

fn take_condition(limits: &mut Limits) -> Result<Option<Carried>, Error> {
    let Some(sent) = limits.read.clone() else { return Ok(None) };
    let Some((before, json)) = sent.text().rsplit_once(CONDITION) else { return Ok(None) };
    let edited = || {
        Error::invalid(format!(
            "write cqlFilterRead as (FILTER) AND {CONDITION}...', with that last part unchanged"
        ))
    };
    limits.read = match before.strip_prefix('(').and_then(|rest| rest.strip_suffix(") AND ")) {
        Some(filter) => Some(Cql::parse(filter).map_err(|_| edited())?),
        None if before.is_empty() => None,
        None => return Err(edited()),
    };
    let json = json.strip_suffix('\'').and_then(|json| percent_decode_str(json).decode_utf8().ok());
    from_json(&json.ok_or_else(edited)?).map(Some)
}

/// What a backup adds to a rule. An older release refuses the field, so every extended rule has it.
pub fn supplement(rule: &Rule) -> Option<String> {
    let Rule { name, description, .. } = rule;
    (name.is_some() || description.is_some() || is_extended(rule))
        .then(|| json(&Label { name: name.clone(), description: description.clone() }))
}

pub fn supplemented(rule: Rule, supplement: Option<String>) -> Result<Rule, Error> {
    let Some(text) = supplement else { return Ok(rule) };
    from_json(&text).map(|Label { name, description }| Rule { name, description, ..rule })
}

/// The holder of a delegation does not administer the workspace, so a copy of the rule must not say so.
pub fn admin_access(rule: &AdminRule) -> AdminEffect {
    if rule.delegation.is_some() { AdminEffect::User } else { rule.access }
}

pub fn read_admin_rule(sent: AdminRule, old: Option<&AdminRule>) -> AdminRule {
    match old.filter(|old| old.delegation.is_some()) {
        Some(old) => AdminRule { scope: sent.scope, ..old.clone() },
        None => sent,
    }
}

pub fn admin_supplement(rule: &AdminRule) -> Option<String> {
    Some(json(&Delegated { access: rule.access, delegation: rule.delegation.clone()? }))
}

pub fn admin_supplemented(rule: AdminRule, supplement: Option<String>) -> Result<AdminRule, Error> {
    let Some(text) = supplement else { return Ok(rule) };
    from_json(&text).map(|Delegated { access, delegation }| AdminRule {
        access,
        delegation: Some(delegation),
        ..rule
    })
}

fn json(value: &impl Serialize) -> String {
    serde_json::json!(value).to_string()
}

fn from_json<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    serde_json::from_str(text)
        .map_err(|error| Error::invalid(format!("what mapwarden adds to the rule is not valid: {error}")))
}
