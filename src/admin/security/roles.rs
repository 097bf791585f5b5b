//! Roles, and who holds them. As in GeoServer, a role can be given to a name that is kept elsewhere.

use std::collections::BTreeSet;

use axum::Router;
use axum::routing::{get, post};
use http::Method;
use smol_str::SmolStr;

use super::replies::{created, name_list};
use crate::admin::call::{Call, Outcome, edit, read};
use crate::admin::reply::Reply;
use crate::admin::{Error, State};
use crate::policy::{ADMIN, Draft, Group, Policy, Role, User};

pub fn routes() -> Router<State> {
    Router::new()
        .route("/", get(read(list)))
        .route("/user/{user}", get(read(of_user)))
        .route("/group/{group}", get(read(of_group)))
        .route("/role/{role}", post(edit(create)).delete(edit(delete)))
        .route("/role/{role}/user/{user}", post(edit(assign_to_user)).delete(edit(assign_to_user)))
        .route("/role/{role}/group/{group}", post(edit(assign_to_group)).delete(edit(assign_to_group)))
}

fn list<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let roles: BTreeSet<&str> = policy.directory().roles.keys().map(SmolStr::as_str).chain([ADMIN]).collect();
    name_list(call, "roles", "role", roles.into_iter().collect())
}

fn of_user<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let user = policy.directory().user(call.named("user"));
    // GeoServer has no flag for an administrator, only the role.
    let flagged = user.filter(|user| user.admin).map(|_| ADMIN);
    let roles: BTreeSet<&str> =
        user.into_iter().flat_map(|user| &user.roles).map(SmolStr::as_str).chain(flagged).collect();
    name_list(call, "roles", "role", roles.into_iter().collect())
}

fn of_group<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let roles = policy.directory().group(call.named("group")).into_iter().flat_map(|group| &group.roles);
    name_list(call, "roles", "role", roles.map(SmolStr::as_str).collect())
}

fn create(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    match call.named("role") {
        ADMIN => return Err(Error::conflict("the role ADMIN already exists")),
        name => draft.add_role(Role::named(name))?,
    }
    created(call)
}

fn delete(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    match call.named("role") {
        ADMIN => return Err(Error::conflict("the role ADMIN is built in; take it from its holders instead")),
        name => draft.delete_role(name)?,
    }
    Ok(Reply::done())
}

/// POST gives the role, and DELETE takes it away.
fn assign(call: &Call, policy: &Policy, roles: &mut BTreeSet<SmolStr>) -> Result<(), Error> {
    let role = call.named("role");
    if role != ADMIN && !policy.directory().roles.contains_key(role) && !roles.contains(role) {
        return Err(Error::unknown("role", role));
    }
    _ = if call.method == Method::POST { roles.insert(role.into()) } else { roles.remove(role) };
    Ok(())
}

fn assign_to_user(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let name = call.named("user");
    let stranger = User { external: true, ..User::named(name) };
    let mut user = draft.directory().user(name).unwrap_or(&stranger).clone();
    assign(call, draft, &mut user.roles)?;
    user.admin &= call.method == Method::POST || call.named("role") != ADMIN;
    if user != (User { id: user.id, ..stranger }) {
        draft.put_user(user)?;
    } else if draft.directory().user(name).is_some() {
        draft.delete_user(name)?;
    }
    Ok(Reply::done())
}

fn assign_to_group(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let name = call.named("group");
    let stranger = Group { external: true, ..Group::named(name) };
    let mut group = draft.directory().group(name).unwrap_or(&stranger).clone();
    assign(call, draft, &mut group.roles)?;
    if group != (Group { id: group.id, ..stranger }) {
        draft.put_group(group)?;
    } else if draft.directory().group(name).is_some() {
        draft.delete_group(name)?;
    }
    Ok(Reply::done())
}
