//! Entities, which are our users, and permissions, which are our rules. Both are read-only.

use serde_json::Value;

use super::envelope::Outcome;
use super::fields::Kind;
use super::object::{Object, object};
use super::paging::{Key, SortField};
use super::request::{Request, find_subject, status};
use super::{folders, groups, name};
use crate::admin::Error;
use crate::admin::directory::local_users;
use crate::policy::{Entry, Policy, Rule, User};

pub const ENTITY: Kind = Kind {
    name: "entity",
    plural: "entities",
    fields: &["displayName", "email", "groups", "id", "name", "roles", "status", "uri"],
    extra: &["email", "groups", "roles"],
};

pub const PERMISSION: Kind = Kind {
    name: "permission",
    plural: "permissions",
    fields: &[
        "access",
        "addressRange",
        "id",
        "instance",
        "layer",
        "limited",
        "priority",
        "request",
        "role",
        "service",
        "subfield",
        "uri",
        "user",
        "validAfter",
        "validBefore",
        "workspace",
    ],
    extra: &[],
};

fn display_name(user: &User) -> &str {
    user.full_name.as_deref().unwrap_or(&user.name)
}

fn describe_user(request: &Request, user: &User) -> Object {
    object([
        ("displayName", display_name(user).into()),
        ("email", user.email.as_deref().into()),
        ("groups", user.groups.iter().map(|name| name.as_str()).collect()),
        ("id", user.id.to_string().into()),
        ("name", user.name.as_str().into()),
        ("roles", user.roles.iter().map(|name| name.as_str()).collect()),
        ("status", status(user.enabled)),
        ("uri", request.envelope.link(&format!("/v1/entities/{}", name::segment(&user.name))).into()),
    ])
}

fn search<'a>(request: &Request, users: impl Iterator<Item = &'a User>) -> Outcome {
    let (has_name, has_status) = (request.name_filter()?, request.status_filter()?);
    let sorts: [SortField<&User>; 3] = [
        ("name", |user| Key::Text(&user.name)),
        ("id", |user| Key::Number(user.id.into())),
        ("displayName", |user| Key::Text(display_name(user))),
    ];
    let users = users.filter(|user| has_name(&user.name) && has_status(user.enabled));
    request.search(users.collect(), &sorts, |user| describe_user(request, user))
}

pub fn entities(request: &Request, policy: &Policy) -> Outcome {
    search(request, local_users(policy))
}

pub fn members(request: &Request, policy: &Policy) -> Outcome {
    search(request, policy.directory().members(&groups::addressed(request, policy)?.name))
}

/// Folders have no rights of their own, so those who may change one are the administrators.
pub fn administrators(request: &Request, policy: &Policy) -> Outcome {
    folders::check_exists(request, policy)?;
    search(request, local_users(policy).filter(|user| policy.directory().as_caller(user).is_administrator()))
}

pub fn entity(request: &Request, policy: &Policy) -> Outcome {
    Ok(request.one("Container", describe_user(request, find_subject(policy, request.call.named("name"))?)))
}

fn describe_rule(request: &Request, entry: &Entry<Rule>) -> Object {
    let scope = &entry.rule.scope;
    let date = |date: Option<jiff::civil::Date>| Value::from(date.map(|date| date.to_string()));
    object([
        ("access", entry.rule.access.as_str().into()),
        ("addressRange", scope.address_range.map(|range| range.to_string()).into()),
        ("id", entry.id.to_string().into()),
        ("instance", scope.instance.as_deref().into()),
        ("layer", scope.layer.as_deref().into()),
        ("limited", entry.rule.limits.is_some().into()),
        ("priority", entry.priority.into()),
        ("request", scope.request.as_deref().into()),
        ("role", scope.role.as_deref().into()),
        ("service", scope.service.as_deref().into()),
        ("subfield", scope.subfield.as_deref().into()),
        ("uri", request.envelope.link(&format!("/v1/permissions/id%3A{}", entry.id)).into()),
        ("user", scope.user.as_deref().into()),
        ("validAfter", date(scope.valid_after)),
        ("validBefore", date(scope.valid_before)),
        ("workspace", scope.workspace.as_deref().into()),
    ])
}

pub fn permissions(request: &Request, policy: &Policy) -> Outcome {
    let wanted = [
        request.filter("user")?,
        request.filter("role")?,
        request.filter("workspace")?,
        request.filter("layer")?,
    ];
    let rules = policy.rules().iter().filter(|entry| {
        let scope = &entry.rule.scope;
        let mut pairs = wanted.iter().zip([&scope.user, &scope.role, &scope.workspace, &scope.layer]);
        pairs.all(|(wanted, field)| wanted.is_none() || *wanted == field.as_deref())
    });
    let sorts: [SortField<Entry<Rule>>; 2] = [
        ("priority", |entry| Key::Number(entry.priority.into())),
        ("id", |entry| Key::Number(entry.id.into())),
    ];
    request.search(rules.collect(), &sorts, |entry| describe_rule(request, entry))
}

pub fn permission(request: &Request, policy: &Policy) -> Outcome {
    let sent = request.call.named("name");
    let entry = sent.trim_start_matches("id:").parse().ok().and_then(|id| policy.rules().entry(id));
    let entry =
        entry.ok_or_else(|| Error::unknown("permission", sent).coded("ERROR_PERMISSION_NOT_FOUND"))?;
    Ok(request.one("Container", describe_rule(request, &entry)))
}
