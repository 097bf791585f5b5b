//! The users, roles, addresses and dates that a reach report is evaluated for.

use std::collections::BTreeSet;
use std::fmt;
use std::net::IpAddr;

use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::Deployment;
use super::operation::Operation;
use crate::geoserver::catalog::Name;
use crate::policy::{Caller, DecisionQuery, Policy, ROLE_ADMINISTRATOR, Scope, User, is_implicit};

#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Party")]
#[serde(tag = "kind", content = "name", rename_all = "snake_case")]
pub enum Subject {
    Anonymous,
    /// Someone who has signed in, and has no role and no rule of their own.
    SignedIn,
    /// Someone with this role and its parents alone.
    Role(SmolStr),
    User(SmolStr),
}

impl Subject {
    /// Every subject that the policies can tell apart, the most general first.
    pub fn all(policies: &[&Policy]) -> BTreeSet<Self> {
        let (mut roles, mut users) = (BTreeSet::new(), BTreeSet::new());
        for policy in policies {
            let (directory, acls) = (policy.directory(), policy.acls());
            users.extend(directory.users.keys());
            roles.extend(directory.roles.keys());
            roles.extend(acls.layers.values().chain(acls.services.values()).flat_map(|roles| &roles.0));
            for entry in policy.rules().iter() {
                users.extend(&entry.rule.scope.user);
                roles.extend(&entry.rule.scope.role);
            }
        }
        let roles = roles
            .into_iter()
            .filter(|role| *role != "*" && !is_implicit(role) && *role != ROLE_ADMINISTRATOR);
        let named = roles.cloned().map(Self::Role).chain(users.into_iter().cloned().map(Self::User));
        [Self::Anonymous, Self::SignedIn].into_iter().chain(named).collect()
    }

    /// `None` for a disabled user. One who is not in the directory may still sign in elsewhere.
    pub fn caller(&self, policy: &Policy) -> Option<Caller> {
        let directory = policy.directory();
        match self {
            Self::Anonymous => Some(Caller::default()),
            Self::SignedIn => Some(unnamed_user(Vec::new())),
            Self::Role(role) => Some(unnamed_user(directory.with_parents([role.clone()]))),
            Self::User(name) if directory.user(name).is_some() => directory.caller(name),
            Self::User(name) => Some(directory.as_caller(&User::named(name))),
        }
    }
}

/// Signed in under a name that no rule can hold.
pub fn unnamed_user(roles: Vec<SmolStr>) -> Caller {
    Caller { user: Some(SmolStr::default()), roles, ..Caller::default() }
}

impl fmt::Display for Subject {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Anonymous => out.write_str("anonymous"),
            Self::SignedIn => out.write_str("anyone signed in"),
            Self::Role(role) => write!(out, "role {role}"),
            Self::User(user) => write!(out, "user {user}"),
        }
    }
}

/// From where, when and through which instance a request comes.
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct RequestContext {
    /// How it differs from the default context, in words.
    pub condition: Option<String>,
    pub address: Option<IpAddr>,
    pub date: Date,
    pub instance: SmolStr,
}

impl RequestContext {
    /// Today, at this proxy, from an address that no rule names.
    pub fn plain(deployment: &Deployment) -> Self {
        Self {
            condition: None,
            address: None,
            date: deployment.today,
            instance: deployment.settings.instance.as_str().into(),
        }
    }

    /// The nearest context in which the scope matches. A date in the past is never chosen.
    pub fn matching(&self, scope: &Scope) -> Self {
        let (mut context, mut words) = (self.clone(), Vec::new());
        if let Some(range) = scope.address_range {
            context.address = Some(range.network());
            words.push(format!("from {range}"));
        }
        if let Some(first) =
            scope.valid_after.and_then(|after| after.tomorrow().ok()).filter(|first| *first > self.date)
        {
            context.date = first;
            words.push(format!("on {first}"));
        }
        if let Some(instance) = scope.instance.as_ref().filter(|instance| **instance != self.instance) {
            context.instance = instance.clone();
            words.push(format!("at the instance {instance}"));
        }
        Self { condition: (!words.is_empty()).then(|| words.join(", ")), ..context }
    }

    /// The same context on the day when the scope expires.
    pub fn after_expiry_of(&self, scope: &Scope) -> Option<Self> {
        let date = scope.valid_before.filter(|before| *before > self.date)?;
        let met = self.matching(&Scope { valid_after: None, ..scope.clone() });
        let words: Vec<_> = met.condition.iter().cloned().chain([format!("on {date}")]).collect();
        Some(Self { date, condition: Some(words.join(", ")), ..met })
    }

    pub fn question<'a>(
        &'a self,
        caller: &'a Caller,
        operation: &'a Operation,
        layer: &'a Name,
    ) -> DecisionQuery<'a> {
        DecisionQuery {
            caller,
            instance: &self.instance,
            address: self.address,
            date: self.date,
            service: &operation.service,
            request: &operation.request,
            subfield: operation.subfield.as_deref(),
            workspace: layer.workspace.as_deref(),
            layer: Some(&layer.local),
        }
    }
}
