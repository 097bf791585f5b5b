//! Callers for whom a token, a directory or a gateway vouches.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::Policy;
use super::caller::{ADMIN, Caller, ROLE_ADMINISTRATOR, ROLE_AUDITOR};
use super::directory::{Attributes, User};

/// What an identity provider says of someone.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub struct Claims {
    pub name: SmolStr,
    pub roles: Vec<SmolStr>,
    pub groups: Vec<SmolStr>,
    pub attributes: Attributes,
    pub administrator: bool,
    /// Groups of the user's whose names other groups have too. They are in neither `roles` nor `groups`.
    pub ambiguous: Vec<AmbiguousGroup>,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct AmbiguousGroup {
    pub name: SmolStr,
    /// The role that it would give.
    pub role: SmolStr,
}

/// What becomes of an external role that no rule, ACL or role record names.
#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub enum UnknownRoles {
    /// It gets no pass over the rules
    #[default]
    Ignore,
    /// It gets a pass like any other role, as in GeoFence
    Evaluate,
}

#[derive(Debug, PartialEq)]
pub enum ClaimsError {
    Disabled,
    /// Counting the group could give another's rights, and leaving it out could escape a DENY.
    AmbiguousGroup(SmolStr),
}

impl Policy {
    /// Whether a rule, an ACL or a role record names it.
    pub fn knows_role(&self, role: &str) -> bool {
        self.rules.names_role(role)
            || self.directory.roles.contains_key(role)
            || self.admin_rules.names_role(role)
            || self.admin_rules.managing(role).next().is_some()
            || self.acl_roles.contains(role)
            || [ADMIN, ROLE_ADMINISTRATOR].contains(&role)
    }

    /// Joins the claims with the user of that name, if there is one.
    ///
    /// Only the claims' own flag makes an administrator, since names and roles may be the caller's choice. For the same
    /// reason only the policy makes an auditor, though it may do so as the parent of a role that is claimed.
    pub fn caller_from(&self, claims: Claims, unknown: UnknownRoles) -> Result<Caller, ClaimsError> {
        let directory = &self.directory;
        let mut user = directory.user(&claims.name).cloned().unwrap_or_else(|| User::named(&claims.name));
        if !user.enabled || (user.valid_before.is_some() && directory.as_caller(&user).has_ended()) {
            return Err(ClaimsError::Disabled);
        }
        let matters = |it: &&AmbiguousGroup| self.knows_role(&it.role) || directory.group(&it.name).is_some();
        if let Some(group) = claims.ambiguous.iter().find(matters).filter(|_| !claims.administrator) {
            return Err(ClaimsError::AmbiguousGroup(group.name.clone()));
        }
        user.groups.extend(claims.groups);
        user.attributes = claims.attributes.into_iter().chain(user.attributes).collect();
        user.admin = claims.administrator;
        let mut roles = claims.roles;
        roles.retain(|role| role != ROLE_AUDITOR && (claims.administrator || !makes_administrator(role)));
        let mut caller = self.with_external_roles(user, roles, unknown);
        caller.roles.retain(|role| claims.administrator || !makes_administrator(role));
        caller.has_ambiguous_groups = !claims.ambiguous.is_empty();
        Ok(caller)
    }

    /// The user's own roles, and those of its groups, always get a pass.
    pub fn with_external_roles(&self, mut user: User, roles: Vec<SmolStr>, unknown: UnknownRoles) -> Caller {
        let is_ignored = |role: &&SmolStr| unknown == UnknownRoles::Ignore && !self.knows_role(role);
        let mut ignored: BTreeSet<_> = roles.iter().filter(is_ignored).cloned().collect();
        if !ignored.is_empty() {
            self.directory.as_caller(&user).roles.iter().for_each(|own| _ = ignored.remove(own));
        }
        user.roles.extend(roles);
        let mut caller = self.directory.as_caller(&user);
        caller.ignored_roles = caller.roles.extract_if(.., |role| ignored.contains(role)).collect();
        caller
    }
}

fn makes_administrator(role: &str) -> bool {
    role == ADMIN || role == ROLE_ADMINISTRATOR
}
