//! GeoServer's own kind of rules: lists of roles for layers, services and REST paths.

mod key;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

pub use key::{LayerKey, Permission, RestKey, ServiceKey};

use super::{Caller, CatalogMode, GroupName, GroupPlacement, covers_service, is_same_service};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Acls {
    pub mode: CatalogMode,
    pub layers: BTreeMap<LayerKey, Roles>,
    pub services: BTreeMap<ServiceKey, Roles>,
    /// The first that matches decides.
    pub rest: Vec<(RestKey, Roles)>,
}

/// Written `A,B`. A `*` among them is everyone, and an empty list is no one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Roles(pub BTreeSet<SmolStr>);

impl Default for Acls {
    fn default() -> Self {
        Self { mode: CatalogMode::Hide, layers: BTreeMap::new(), services: BTreeMap::new(), rest: Vec::new() }
    }
}

impl Roles {
    pub fn admit(&self, caller: &Caller) -> bool {
        self.0.iter().any(|role| role == "*" || caller.holds(role))
    }
}

impl From<&str> for Roles {
    fn from(list: &str) -> Self {
        let names = list.split(|c: char| c == ',' || c.is_whitespace());
        Self(names.filter(|name| !name.is_empty()).map(SmolStr::new).collect())
    }
}

impl fmt::Display for Roles {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.iter().map(SmolStr::as_str).collect::<Vec<_>>().join(","))
    }
}

impl Acls {
    pub fn roles(&self) -> impl Iterator<Item = &SmolStr> {
        let lists =
            self.layers.values().chain(self.services.values()).chain(self.rest.iter().map(|rule| &rule.1));
        lists.flat_map(|roles| &roles.0).filter(|role| *role != "*")
    }

    /// The nearest rule: the layer's, else the workspace's, else the root's.
    /// A global group, which has no workspace, stands at the level of the workspaces.
    pub fn layer_rule(
        &self,
        workspace: Option<&str>,
        layer: Option<&str>,
        permission: Permission,
    ) -> Option<(&LayerKey, &Roles)> {
        if self.layers.is_empty() {
            return None;
        }
        let find = |workspace: Option<&str>, layer: Option<&str>| {
            let (workspace, layer) = (workspace.map(SmolStr::new), layer.map(SmolStr::new));
            self.layers.get_key_value(&LayerKey { workspace, layer, permission })
        };
        find(workspace, layer).or_else(|| find(workspace.or(layer), None)).or_else(|| find(None, None))
    }

    pub fn permits_layer(
        &self,
        caller: &Caller,
        workspace: Option<&str>,
        layer: Option<&str>,
        permission: Permission,
    ) -> bool {
        match self.layer_rule(workspace, layer, permission) {
            _ if caller.is_administrator() => true,
            Some((_, roles)) => roles.admit(caller),
            None => permission != Permission::Admin,
        }
    }

    /// In a map, a tree group's own rule stands in for a less specific one of the layer.
    pub fn permits_reading(
        &self,
        caller: &Caller,
        workspace: Option<&str>,
        layer: Option<&str>,
        placement: GroupPlacement<'_>,
    ) -> bool {
        if self.layers.is_empty() {
            return true;
        }
        let reads = |(workspace, name): &GroupName<'_>| {
            self.permits_layer(caller, *workspace, Some(name), Permission::Read)
        };
        let depth = self.depth(workspace, layer);
        let has_nearer_rule = |(workspace, name): &&GroupName<'_>| {
            let own_depth = 1 + usize::from(workspace.is_some());
            own_depth > depth && self.depth(*workspace, Some(name)) == own_depth
        };
        let mut nearer = placement.trees.iter().filter(has_nearer_rule).peekable();
        let readable = match nearer.peek() {
            Some(_) => nearer.any(reads),
            None => self.permits_layer(caller, workspace, layer, Permission::Read),
        };
        readable && placement.through.iter().all(reads)
    }

    /// How specific the nearest rule of any permission is: 2 for a layer's, 1 for a workspace's or a global group's.
    fn depth(&self, workspace: Option<&str>, layer: Option<&str>) -> usize {
        let permissions = [Permission::Read, Permission::Write, Permission::Admin].into_iter();
        let keys = permissions.filter_map(|permission| self.layer_rule(workspace, layer, permission));
        keys.map(|(key, _)| key.workspace.iter().chain(&key.layer).count()).max().unwrap_or(0)
    }

    /// The rule of the operation, else of the service, else of all services.
    pub fn service_rule(&self, service: &str, request: &str) -> Option<(&ServiceKey, &Roles)> {
        let rules = self.services.iter().filter(|(key, _)| {
            key.service.as_ref().is_none_or(|name| covers_service(name, service))
                && key.request.as_ref().is_none_or(|name| name.eq_ignore_ascii_case(request))
        });
        let is_own =
            |key: &ServiceKey| key.service.as_ref().is_some_and(|name| is_same_service(name, service));
        rules.max_by_key(|(key, _)| (key.service.is_some(), key.request.is_some(), is_own(key)))
    }

    /// As in GeoServer, an administrator needs a listed role here like anyone else.
    pub fn permits_service(&self, caller: &Caller, service: &str, request: &str) -> bool {
        self.service_rule(service, request).is_none_or(|(_, roles)| roles.admit(caller))
    }

    /// `path` starts with `/rest`. Without a rule for it, only administrators pass.
    /// No rule keeps them from the ACLs themselves, so a mistake can always be undone.
    pub fn permits_rest(&self, caller: &Caller, method: &str, path: &str) -> bool {
        if path.to_lowercase().starts_with("/rest/security/acl") {
            return caller.is_administrator();
        }
        let Some((_, roles)) = self.rest.iter().find(|(key, _)| key.matches(method, path)) else {
            return caller.is_administrator();
        };
        roles.admit(caller)
            || roles.0.iter().any(|role| match role.as_str() {
                "IS_AUTHENTICATED_ANONYMOUSLY" => true,
                "IS_AUTHENTICATED_REMEMBERED" | "IS_AUTHENTICATED_FULLY" => caller.user.is_some(),
                super::ADMIN => caller.is_administrator(),
                _ => false,
            })
    }
}
