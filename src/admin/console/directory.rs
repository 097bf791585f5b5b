//! Users, groups and roles.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::{Value, json};
use smol_str::SmolStr;

use super::paging::Paging;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::admin::{Error, rules};
use crate::policy::{Attributes, Draft, Group, Policy, Role, User};

pub fn page<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let (paging, directory) = (Paging::of(&call.query)?, policy.directory());
    let list = |total: usize, items: Vec<Value>| Ok(Reply::json(&json!({"total": total, "items": items})));
    match call.named("kind") {
        "users" => {
            let is_found = |it: &&std::sync::Arc<User>| {
                paging.finds(&[Some(&it.name), it.full_name.as_deref(), it.email.as_deref()])
            };
            let (total, users) = paging.page_of(directory.users.values().filter(is_found));
            list(total, users.into_iter().map(|user| without_secrets(user)).collect())
        }
        "groups" => {
            let (total, groups) =
                paging.page_of(directory.groups.values().filter(|it| paging.finds(&[Some(&it.name)])));
            list(total, groups.into_iter().map(|group| json!(group)).collect())
        }
        "roles" => {
            let (total, roles) =
                paging.page_of(directory.roles.values().filter(|it| paging.finds(&[Some(&it.name)])));
            list(total, roles.into_iter().map(|role| json!(role)).collect())
        }
        other => Err(Error::unknown("list", other)),
    }
}

fn without_secrets(user: &User) -> Value {
    let User { name, enabled, admin, external, full_name, email, groups, roles, attributes, keys, .. } = user;
    json!({
        "name": name, "enabled": enabled, "admin": admin, "external": external, "full_name": full_name, "email": email,
        "groups": groups, "roles": roles, "attributes": attributes, "keys": keys.len(), "valid_before": user.valid_before,
    })
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct UserForm {
    is_new: bool,
    name: SmolStr,
    /// Absent keeps the old one.
    password: Option<String>,
    enabled: bool,
    /// Absent keeps the old one, and empty removes it.
    valid_before: Option<String>,
    admin: bool,
    full_name: Option<String>,
    email: Option<String>,
    groups: BTreeSet<SmolStr>,
    roles: BTreeSet<SmolStr>,
    attributes: Attributes,
}

pub fn save_user(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let UserForm {
        is_new,
        name,
        password,
        enabled,
        valid_before,
        admin,
        full_name,
        email,
        groups,
        roles,
        attributes,
    } = call.document()?.json()?;
    let end = valid_before.map(|text| (!text.is_empty()).then(|| rules::date(&text)).transpose());
    let end = end.transpose().map_err(Error::invalid)?;
    let password = password.as_deref().map(|clear| draft.hashing.hash(clear)).transpose()?;
    if is_new {
        draft.add_user(User::named(&name))?;
    }
    draft.update_user(&name, |user| {
        let password = password.or(user.password.take());
        user.valid_before = end.unwrap_or(user.valid_before);
        *user =
            User { password, enabled, admin, full_name, email, groups, roles, attributes, ..user.clone() };
    })?;
    Ok(Reply::json(&json!({})))
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct GroupForm {
    is_new: bool,
    name: SmolStr,
    enabled: bool,
    description: Option<String>,
    roles: BTreeSet<SmolStr>,
}

pub fn save_group(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let GroupForm { is_new, name, enabled, description, roles } = call.document()?.json()?;
    if is_new {
        draft.add_group(Group::named(&name))?;
    }
    draft.update_group(&name, |group| *group = Group { enabled, description, roles, ..group.clone() })?;
    Ok(Reply::json(&json!({})))
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RoleForm {
    is_new: bool,
    name: SmolStr,
    parent: Option<SmolStr>,
}

pub fn save_role(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let RoleForm { is_new, name, parent } = call.document()?.json()?;
    let role = Role { name, parent };
    if is_new { draft.add_role(role) } else { draft.put_role(role) }?;
    Ok(Reply::json(&json!({})))
}

/// What rules still name stays, since whoever got the name next would inherit them.
pub fn delete(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let name = call.query.text("name")?.unwrap_or_default();
    match call.named("kind") {
        "users" => draft.release_user(name, false).and_then(|()| draft.delete_user(name)),
        "groups" => draft.delete_group(name),
        "roles" => draft.release_role(name, false).and_then(|()| draft.delete_role(name)),
        other => return Err(Error::unknown("list", other)),
    }?;
    Ok(Reply::json(&json!({})))
}
