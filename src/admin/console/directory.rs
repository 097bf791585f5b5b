//! Users, groups and roles: their tables, and their edits.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::edit::{Action, Edit, Obstacle};
use super::paging::Paging;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::policy::{Draft, Group, Policy, ROLE_ADMINISTRATOR, Role, RuleQuery, Select, User};

const USER_FIELDS: [&str; 8] =
    ["enabled", "valid_before", "admin", "full_name", "email", "groups", "roles", "attributes"];

fn list(total: usize, items: impl Iterator<Item = Value>) -> Outcome<'static> {
    Ok(Reply::json(&json!({"total": total, "items": items.collect::<Vec<_>>()})))
}

/// `group` selects its members, and `role` its holders, also those through a group or another role.
pub fn users<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let (paging, directory) = (Paging::of(&call.query)?, policy.directory());
    let (group, role) = (call.query.text("group")?, call.query.text("role")?);
    let (total, users) = paging.page_of(directory.users.values().filter(|user| {
        paging.finds(&[Some(&user.name), user.full_name.as_deref(), user.email.as_deref()])
            && group.is_none_or(|group| user.groups.contains(group))
            && role.is_none_or(|role| directory.as_caller(user).holds(role))
    }));
    let row = |user: &User| {
        let User { name, enabled, external, full_name, groups, roles, keys, valid_before, .. } = user;
        let caller = directory.as_caller(user);
        let inherited: Vec<_> = caller.roles.iter().filter(|role| !roles.contains(*role)).collect();
        json!({
            "name": name, "enabled": enabled, "external": external, "full_name": full_name, "groups": groups,
            "roles": roles, "inherited_roles": inherited, "keys": keys.len(), "valid_before": valid_before,
            "has_ended": caller.has_ended(), "is_administrator": caller.is_administrator(),
            "is_auditor": caller.is_auditor(),
        })
    };
    list(total, users.into_iter().map(|user| row(user)))
}

pub fn groups<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let (paging, directory, role) = (Paging::of(&call.query)?, policy.directory(), call.query.text("role")?);
    let given = |group: &Group| directory.with_parents(group.roles.iter().cloned());
    let (total, groups) = paging.page_of(directory.groups.values().filter(|group| {
        paging.finds(&[Some(&group.name), group.description.as_deref()])
            && role.is_none_or(|role| given(group).iter().any(|held| held == role))
    }));
    let row = |group: &Group| {
        let Group { name, enabled, external, description, roles, .. } = group;
        json!({
            "name": name, "enabled": enabled, "external": external, "description": description, "roles": roles,
            "members": directory.members(name).count(),
            "is_administrator": given(group).iter().any(|role| role == ROLE_ADMINISTRATOR),
        })
    };
    list(total, groups.into_iter().map(|group| row(group)))
}

pub fn roles<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let (paging, directory) = (Paging::of(&call.query)?, policy.directory());
    let (total, roles) =
        paging.page_of(directory.roles.values().filter(|it| paging.finds(&[Some(&it.name)])));
    let (mut users, mut groups) = (HashMap::<_, usize>::new(), HashMap::<_, usize>::new());
    for role in directory.users.values().flat_map(|user| directory.as_caller(user).roles) {
        *users.entry(role).or_default() += 1;
    }
    for role in directory.groups.values().flat_map(|it| directory.with_parents(it.roles.iter().cloned())) {
        *groups.entry(role).or_default() += 1;
    }
    let row = |Role { name, parent }: &Role| {
        let query = RuleQuery { role: Select::Exactly(name.clone()), ..RuleQuery::default() };
        let held = directory.with_parents([name.clone()]);
        json!({
            "name": name, "parent": parent, "rules": policy.rules().count(&query),
            "users": users.get(name).unwrap_or(&0), "groups": groups.get(name).unwrap_or(&0),
            "is_administrator": held.iter().any(|role| role == ROLE_ADMINISTRATOR),
        })
    };
    list(total, roles.into_iter().map(|role| row(role)))
}

/// A new user with the name of an external one keeps all that the name had.
pub fn make_user(edit: &Edit, draft: &mut Draft) -> Result<(), Obstacle> {
    let name = &edit.key;
    if edit.action == Action::Delete {
        // Whoever got the name next would inherit its rules.
        draft.release_user(name, edit.cascade)?;
        return Ok(draft.delete_user(name)?);
    }
    let old = draft.directory().user(name).cloned().unwrap_or_else(|| User::named(name));
    let mut user: User = edit.patched(&old, &USER_FIELDS)?;
    if let Some(clear) = &edit.password {
        user.password = Some(draft.hashing.hash(clear)?);
    }
    match edit.action {
        Action::Add => draft.add_user(User { external: false, ..user }),
        _ => draft.put_user(user),
    }?;
    Ok(())
}

pub fn make_group(edit: &Edit, draft: &mut Draft) -> Result<(), Obstacle> {
    let name = &edit.key;
    if edit.action == Action::Delete {
        return Ok(draft.delete_group(name)?);
    }
    let old = draft.directory().group(name).cloned().unwrap_or_else(|| Group::named(name));
    let group: Group = edit.patched(old, &["enabled", "description", "roles"])?;
    match edit.action {
        Action::Add => draft.add_group(Group { external: false, ..group }),
        _ => draft.put_group(group),
    }?;
    Ok(())
}

pub fn make_role(edit: &Edit, draft: &mut Draft) -> Result<(), Obstacle> {
    let name = &edit.key;
    if edit.action == Action::Delete {
        draft.release_role(name, edit.cascade)?;
        return Ok(draft.delete_role(name)?);
    }
    let old = draft.directory().roles.get(name).cloned().unwrap_or_else(|| Role::named(name).into());
    let role = edit.patched(old, &["parent"])?;
    Ok(if edit.action == Action::Add { draft.add_role(role) } else { draft.put_role(role) }?)
}
