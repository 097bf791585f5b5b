//! Policies and questions for tests, in few words.

use serde_json::{Map, Value, json};

use super::{Acls, Caller, DecisionQuery, Draft, Policy, PolicyError, Position, Rule};

pub const WEST: &str = "POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))";
pub const EAST: &str = "POLYGON((1 0, 4 0, 4 2, 1 2, 1 0))";

/// `ALLOW role=A layer=roads`, then any limits as JSON: `{"read": "a = 1"}`.
pub fn rule(text: &str) -> Rule {
    let (words, limits) = text.split_at(text.find('{').unwrap_or(text.len()));
    let mut words = words.split_whitespace();
    let access = words.next();
    let scope: Map<_, _> =
        words.map(|word| word.split_once('=').unwrap()).map(|(k, v)| (k.into(), v.into())).collect();
    let limits = limits.replace("WEST", &format!("{WEST:?}")).replace("EAST", &format!("{EAST:?}"));
    let limits = (!limits.is_empty()).then(|| serde_json::from_str::<Value>(&limits).unwrap());
    serde_json::from_value(json!({"access": access, "scope": scope, "limits": limits})).unwrap()
}

/// The rules get the ids and priorities 1, 2, 3 and so on.
pub fn policy(rules: &[&str]) -> Policy {
    edited(&Policy::default(), |draft| {
        rules.iter().try_for_each(|text| draft.insert(rule(text), Position::LAST).map(drop))
    })
}

pub fn edited<T>(policy: &Policy, edit: impl FnOnce(&mut Draft) -> Result<T, PolicyError>) -> Policy {
    let mut draft = policy.draft();
    edit(&mut draft).unwrap();
    draft.finish().unwrap().0
}

pub fn with_acls(policy: &Policy, layers: &[(&str, &str)], services: &[(&str, &str)]) -> Policy {
    let layers = layers.iter().map(|(key, roles)| (key.parse().unwrap(), (*roles).into())).collect();
    let services = services.iter().map(|(key, roles)| (key.parse().unwrap(), (*roles).into())).collect();
    edited(policy, |draft| {
        draft.set_acls(Acls { layers, services, ..Acls::default() });
        Ok(())
    })
}

/// The user `ana`.
pub fn caller(roles: &[&str]) -> Caller {
    Caller {
        user: Some("ana".into()),
        roles: roles.iter().map(|role| (*role).into()).collect(),
        ..Caller::default()
    }
}

/// A map of `town:roads`.
pub fn question(caller: &Caller) -> DecisionQuery<'_> {
    DecisionQuery {
        caller,
        instance: "gs",
        address: "10.1.2.3".parse().ok(),
        date: "2026-06-15".parse().unwrap(),
        service: "WMS",
        request: "GetMap",
        subfield: None,
        workspace: Some("town"),
        layer: Some("roads"),
    }
}
