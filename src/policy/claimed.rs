//! What a caller has from outside the policy. The decision log keeps it, so that a request can be decided again.

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::caller::{ADMIN, ROLE_ADMINISTRATOR};
use super::directory::{Attributes, User};
use super::external::{Claims, UnknownRoles};
use super::{Caller, Policy};

#[derive(Clone, Debug, Default, Deserialize, Hash, PartialEq, Serialize)]
#[serde(default)]
pub struct ExternalClaims {
    roles: Vec<SmolStr>,
    groups: Vec<SmolStr>,
    attributes: Attributes,
}

impl Policy {
    /// `None` for a caller who is just what the policy's own directory says.
    pub fn external_claims(&self, caller: &Caller) -> Option<ExternalClaims> {
        let name = caller.user.as_ref()?;
        let stored = self.directory.user(name);
        let mut user = stored.cloned().unwrap_or_else(|| User::named(name));
        let groups =
            Vec::from_iter(caller.groups.iter().filter(|group| !user.groups.contains(*group)).cloned());
        user.groups.extend(groups.iter().cloned());
        let own = self.directory.as_caller(&user);
        let roles = caller.roles.iter().chain(&caller.ignored_roles).filter(|role| !own.roles.contains(role));
        let attributes = caller.attributes.iter().filter(|(name, _)| !own.attributes.contains_key(*name));
        let attributes = attributes.map(|(name, values)| (name.clone(), values.clone())).collect();
        let claims = ExternalClaims { roles: roles.cloned().collect(), groups, attributes };
        (stored.is_none_or(|user| user.external) || claims != ExternalClaims::default()).then_some(claims)
    }

    /// Whom this policy would see in that user. `None` if it would not let the user sign in.
    pub fn caller_again(
        &self,
        name: &str,
        claims: Option<&ExternalClaims>,
        unknown: UnknownRoles,
    ) -> Option<Caller> {
        let Some(ExternalClaims { roles, groups, attributes }) = claims.cloned() else {
            return self.directory.caller(name);
        };
        let administrator = roles.iter().any(|role| role == ADMIN || role == ROLE_ADMINISTRATOR);
        let claims =
            Claims { name: name.into(), roles, groups, attributes, administrator, ..Claims::default() };
        self.caller_from(claims, unknown).ok()
    }
}
