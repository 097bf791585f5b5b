//! The caller of a request, with their roles, groups and attributes.

use std::collections::BTreeSet;

use jiff::civil::Date;
use smol_str::SmolStr;

use super::{Attributes, Directory, User};
use crate::filter::Literal;

pub const ROLE_ADMINISTRATOR: &str = "ROLE_ADMINISTRATOR";
pub const ROLE_AUTHENTICATED: &str = "ROLE_AUTHENTICATED";
pub const ROLE_ANONYMOUS: &str = "ROLE_ANONYMOUS";
/// May read the policy, its history and the audit trail on the admin port.
pub const ROLE_AUDITOR: &str = "ROLE_AUDITOR";
/// GeoServer's stock role of administrators.
pub const ADMIN: &str = "ADMIN";

/// The default is the anonymous caller.
#[derive(Clone, Debug, Default, Hash, PartialEq)]
pub struct Caller {
    pub user: Option<SmolStr>,
    /// Sorted, and without the one that [`Caller::implicit_role`] gives.
    pub roles: Vec<SmolStr>,
    /// External roles that the policy does not know. They get no pass, and count only in `${user.roles}`.
    pub ignored_roles: Vec<SmolStr>,
    pub groups: Vec<SmolStr>,
    /// Whether some groups had to be left out, because other groups have their names.
    pub has_ambiguous_groups: bool,
    pub attributes: Attributes,
    /// The first day on which the user has no access.
    pub valid_before: Option<Date>,
}

impl Caller {
    pub fn is_administrator(&self) -> bool {
        self.roles.iter().any(|role| role == ROLE_ADMINISTRATOR)
    }

    pub fn is_auditor(&self) -> bool {
        self.roles.iter().any(|role| role == ROLE_AUDITOR)
    }

    pub fn has_ended_on(&self, date: Date) -> bool {
        self.valid_before.is_some_and(|end| end <= date)
    }

    /// By the server's local date.
    pub fn has_ended(&self) -> bool {
        self.valid_before.is_some() && self.has_ended_on(jiff::ZonedDateTime::now().date())
    }

    pub fn implicit_role(&self) -> &'static str {
        if self.user.is_some() { ROLE_AUTHENTICATED } else { ROLE_ANONYMOUS }
    }

    pub fn holds(&self, role: &str) -> bool {
        role == self.implicit_role() || self.roles.iter().chain(&self.ignored_roles).any(|held| held == role)
    }

    /// The values of `${user.NAME}`. No attribute can stand in for the name, the roles or the groups.
    pub fn values(&self, name: &str) -> Vec<Literal> {
        let texts = |names: &[SmolStr]| names.iter().map(|name| name.as_str().into()).collect();
        match name {
            "name" => texts(self.user.as_slice()),
            // Under NOT, a list that lacks a name would grant more. A missing attribute grants nothing.
            "roles" | "groups" if self.has_ambiguous_groups => Vec::new(),
            "roles" => texts(&[&self.roles[..], &self.ignored_roles].concat()),
            "groups" => texts(&self.groups),
            _ => self.attributes.get(name).cloned().unwrap_or_default(),
        }
    }
}

pub fn is_implicit(role: &str) -> bool {
    role == ROLE_AUTHENTICATED || role == ROLE_ANONYMOUS
}

impl Directory {
    /// `None` unless the user is here, is enabled, and has not reached their end date.
    pub fn caller(&self, name: &str) -> Option<Caller> {
        let user = self.user(name).filter(|user| user.enabled)?;
        Some(self.as_caller(user)).filter(|caller| !caller.has_ended())
    }

    pub fn as_caller(&self, user: &User) -> Caller {
        let groups = user.groups.iter().filter(|name| self.group(name).is_none_or(|group| group.enabled));
        let groups: Vec<SmolStr> = groups.cloned().collect();
        let inherited = groups.iter().filter_map(|name| self.group(name)).flat_map(|group| &group.roles);
        let flagged = user.admin.then(|| SmolStr::new_static(ROLE_ADMINISTRATOR));
        let roles = self.with_parents(user.roles.iter().chain(inherited).cloned().chain(flagged));
        Caller {
            user: Some(user.name.clone()),
            roles,
            groups,
            attributes: user.attributes.clone(),
            valid_before: user.valid_before,
            ..Caller::default()
        }
    }

    /// All the roles that come with these, as [`Caller::roles`] holds them.
    pub fn with_parents(&self, roles: impl IntoIterator<Item = SmolStr>) -> Vec<SmolStr> {
        let mut held = BTreeSet::new();
        for role in roles {
            let mut next = Some(role);
            while let Some(role) = next.filter(|role| held.insert(role.clone())) {
                next = self.roles.get(&role).and_then(|role| role.parent.clone());
            }
        }
        if held.contains(ADMIN) {
            held.insert(SmolStr::new_static(ROLE_ADMINISTRATOR));
        }
        held.into_iter().filter(|role| !is_implicit(role)).collect()
    }

    /// One with an end date does not count, since nobody could sign in after it.
    pub fn has_administrator(&self) -> bool {
        let mut able = self
            .users
            .values()
            .filter(|user| user.enabled && user.password.is_some() && user.valid_before.is_none());
        able.any(|user| self.as_caller(user).is_administrator())
    }
}
