//! The parameters of explain, reach and who. Most are optional.

use std::net::IpAddr;

use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::Deployment;
use super::deployment::OTHER;
use super::subject::RequestContext;
use crate::geoserver::catalog::Name;
use crate::policy::{Caller, Policy, ROLE_ANONYMOUS, RuleQuery, Scope, Select, UnknownRoles, User};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Inquiry")]
#[serde(default, deny_unknown_fields)]
pub struct PolicyQuery {
    /// With neither a user nor roles, the caller is anonymous.
    pub user: Option<SmolStr>,
    /// Beside the user's own.
    pub roles: Option<Vec<SmolStr>>,
    pub service: Option<SmolStr>,
    pub request: Option<SmolStr>,
    /// The name of a WPS process.
    pub subfield: Option<SmolStr>,
    pub workspace: Option<SmolStr>,
    /// Bare, or as `workspace:layer`.
    pub layer: Option<SmolStr>,
    pub ip: Option<IpAddr>,
    #[schemars(with = "Option<String>", extend("format" = "date"))]
    pub date: Option<Date>,
    /// A whole OGC request, in place of the service, request, subfield, workspace and layer.
    pub url: Option<String>,
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum InsightError {
    #[error("{0}")]
    Invalid(String),
    #[error("a URL can be explained only with GeoServer's catalog, and that is not known: {0}")]
    NoCatalog(String),
}

/// An empty field of a form is one that was left out.
pub fn given(field: &Option<SmolStr>) -> Option<&str> {
    field.as_deref().map(str::trim).filter(|text| !text.is_empty())
}

impl PolicyQuery {
    pub fn caller(&self, policy: &Policy, unknown_roles: UnknownRoles, notes: &mut Vec<String>) -> Caller {
        let roles = self.roles.iter().flatten().map(|role| role.trim()).filter(|role| !role.is_empty());
        let roles: Vec<SmolStr> = roles.filter(|role| *role != ROLE_ANONYMOUS).map(SmolStr::new).collect();
        let user = match given(&self.user).map(|name| (name, policy.directory().user(name))) {
            None if roles.is_empty() => return Caller::default(),
            None => User::default(),
            Some((name, Some(user))) if !user.enabled => {
                notes.push(format!(
                    "The user {name} is disabled and cannot sign in; this is what anonymous gets."
                ));
                return Caller::default();
            }
            Some((_, Some(user))) => user.clone(),
            Some((name, None)) => {
                notes.push(format!("There is no user {name} here; this is for one who signs in elsewhere."));
                User::named(name)
            }
        };
        let caller = policy.with_external_roles(user, roles, unknown_roles);
        notes.extend(
            caller.ignored_roles.iter().map(|role| {
                format!("No rule, ACL or role record names the role {role}, so it gets no pass.")
            }),
        );
        caller
    }

    pub(super) fn context(&self, deployment: &Deployment) -> RequestContext {
        RequestContext {
            address: self.ip,
            date: self.date.unwrap_or(deployment.today),
            ..RequestContext::plain(deployment)
        }
    }

    /// The service, request and subfield.
    pub(super) fn scope(&self) -> Scope {
        let [service, request, subfield] = [&self.service, &self.request, &self.subfield]
            .map(|word| given(word).filter(|word| *word != OTHER).map(SmolStr::new));
        Scope {
            service: service.map(|name| name.to_ascii_uppercase().into()),
            request,
            subfield,
            ..Scope::default()
        }
    }

    /// A bare name means the one layer that the catalog, or else the rules, know by it.
    pub(super) fn layer(&self, policy: &Policy, deployment: &Deployment) -> Result<Name, InsightError> {
        let mut name = Name::parse(given(&self.layer).unwrap_or(OTHER));
        match (given(&self.workspace), name.workspace.as_deref()) {
            (Some(one), Some(other)) if one != other => {
                return Err(InsightError::Invalid(format!("the layer {name} is not in the workspace {one}")));
            }
            (Some(workspace), _) => name.workspace = Some(workspace.into()),
            (None, _) => {}
        }
        if name.workspace.is_some() || deployment.kind(&name).is_some() {
            return Ok(name);
        }
        let query = RuleQuery { layer: Select::Exactly(name.local.clone()), ..RuleQuery::default() };
        let mut workspaces: Vec<_> = match deployment.catalog() {
            Some(catalog) => {
                catalog.listing.called(&name.local).iter().map(|it| it.name.workspace.clone()).collect()
            }
            None => policy.rules().select(&query).map(|entry| entry.rule.scope.workspace.clone()).collect(),
        };
        workspaces.retain(Option::is_some);
        workspaces.sort();
        workspaces.dedup();
        match workspaces.as_slice() {
            [] => Ok(name),
            [workspace] => Ok(Name { workspace: workspace.clone(), ..name }),
            several => Err(InsightError::Invalid(format!(
                "there is a layer {name} in several workspaces ({}); name one",
                super::describe::list(several.iter().flatten().take(10))
            ))),
        }
    }
}
