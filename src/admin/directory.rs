//! What several APIs do with users, groups and roles.

use std::sync::Arc;

use super::Error;
use crate::policy::{Draft, Group, Hashing, Password, Policy, Role, User};

/// Excludes the names that were only given roles, for people who sign in elsewhere.
pub fn local_users(policy: &Policy) -> impl Iterator<Item = &User> {
    policy.directory().users.values().map(Arc::as_ref).filter(|user| !user.external)
}

pub fn local_groups(policy: &Policy) -> impl Iterator<Item = &Group> {
    policy.directory().groups.values().map(Arc::as_ref).filter(|group| !group.external)
}

pub fn local_user<'a>(policy: &'a Policy, name: &str) -> Result<&'a User, Error> {
    policy.directory().user(name).filter(|user| !user.external).ok_or_else(|| Error::unknown("user", name))
}

pub fn local_group<'a>(policy: &'a Policy, name: &str) -> Result<&'a Group, Error> {
    policy
        .directory()
        .group(name)
        .filter(|group| !group.external)
        .ok_or_else(|| Error::unknown("group", name))
}

pub fn set_member(draft: &mut Draft, user: &str, group: &str, is_member: bool) -> Result<(), Error> {
    local_user(draft, user)?;
    local_group(draft, group)?;
    Ok(draft.update_user(user, |user| {
        _ = if is_member { user.groups.insert(group.into()) } else { user.groups.remove(group) };
    })?)
}

pub fn ensure_role(draft: &mut Draft, name: &str) -> Result<(), Error> {
    if !draft.directory().roles.contains_key(name) {
        draft.add_role(Role::named(name))?;
    }
    Ok(())
}

/// A password in one of GeoServer's encodings; `None` if it has none of their prefixes.
pub fn encoded_password(text: &str, hashing: &mut Hashing) -> Option<Result<Option<Password>, Error>> {
    let password = match text.split_once(':')? {
        ("plain", clear) => hashing.hash(clear),
        ("digest1", _) => Password::from_hash(text),
        ("empty", _) => return Some(Ok(None)),
        ("crypt1" | "crypt2", _) => {
            return Some(Err(Error::invalid(
                "the password is encrypted with GeoServer's own key; set a new one",
            )));
        }
        _ => return None,
    };
    Some(password.map(Some).map_err(Error::from))
}
