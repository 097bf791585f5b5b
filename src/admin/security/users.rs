//! Users, groups and membership.

use axum::Router;
use axum::routing::{get, post};
use http::{HeaderName, StatusCode};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::replies::{created, name_list};
use crate::admin::body::Fields;
use crate::admin::call::{Call, Outcome, edit, read};
use crate::admin::directory::{self, local_group, local_user};
use crate::admin::render::{Scalar, Writer};
use crate::admin::reply::Reply;
use crate::admin::{Error, State};
use crate::policy::{Draft, Group, Policy, User};

pub fn routes() -> Router<State> {
    Router::new()
        .route("/users", get(read(list)).post(edit(create)))
        .route("/user/{user}", get(read(show)).post(edit(change)).delete(edit(delete)))
        .route("/users/{user}", get(read(show)))
        .route("/user/{user}/groups", get(read(groups_of_user)))
        .route("/user/{user}/group/{group}", post(edit(join)).delete(edit(leave)))
        .route("/groups", get(read(groups)))
        .route("/group/{group}", post(edit(create_group)).delete(edit(delete_group)))
        .route("/group/{group}/users", get(read(members)))
}

fn write_user(writer: &mut Writer, user: &User) {
    writer.object("user", |writer| {
        writer.field("enabled", user.enabled).field("password", Scalar::Null).field("userName", &user.name);
    });
}

fn user_list<'a>(call: &Call, users: impl Iterator<Item = &'a User> + 'a) -> Outcome<'a> {
    call.reply(|writer| _ = writer.object("users", |writer| _ = writer.repeated("users", users, write_user)))
}

fn list<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    user_list(call, directory::local_users(policy))
}

fn members<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    user_list(call, policy.directory().members(&local_group(policy, call.named("group"))?.name))
}

fn show<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let user = local_user(policy, call.named("user"))?;
    call.reply(|writer| write_user(writer, user))
}

/// Applies the payload. GeoServer takes a password that starts with one of its prefixes as already encoded.
fn patch(draft: &mut Draft, mut fields: Fields, user: &mut User) -> Result<(), Error> {
    let (enabled, password) = (fields.flag("enabled")?, fields.exact_text("password")?);
    fields.finish()?;
    user.enabled = enabled.unwrap_or(user.enabled);
    if let Some(password) = password {
        user.password = match directory::encoded_password(&password, &mut draft.hashing) {
            Some(encoded) => encoded?,
            None => Some(draft.hashing.hash(&password)?),
        };
    }
    Ok(())
}

fn payload(call: &Call) -> Result<Fields, Error> {
    call.payload(&["user", "org.geoserver.rest.security.xml.JaxbUser"])
}

fn create(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let mut fields = payload(call)?;
    let mut user = User::named(&fields.required::<String>("userName")?);
    patch(draft, fields, &mut user)?;
    let id = utf8_percent_encode(&user.name, NAME).to_string();
    draft.add_user(user)?;
    Ok(Reply::done().status(StatusCode::CREATED).header(HeaderName::from_static("id"), id))
}

const NAME: &percent_encoding::AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'@');

fn change(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let mut user = local_user(draft, call.named("user"))?.clone();
    let mut fields = payload(call)?;
    fields.ignore("userName");
    patch(draft, fields, &mut user)?;
    draft.put_user(user)?;
    Ok(Reply::done())
}

fn delete(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    local_user(draft, call.named("user"))?;
    draft.delete_user(call.named("user"))?;
    Ok(Reply::done())
}

pub fn change_own_password(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    // A token or a gateway that names the user does not show that the caller knows the password.
    let by_password = call.session.by_password;
    let user =
        draft.directory().user(call.session.actor()).filter(|user| by_password && user.password.is_some());
    let name =
        user.ok_or_else(|| Error::forbidden("sign in with the password that is kept here"))?.name.clone();
    let mut fields = call.payload(&["userPassword"])?;
    let password = draft
        .hashing
        .hash(&fields.exact_text("newPassword")?.ok_or_else(|| fields.missing("newPassword"))?)?;
    fields.finish()?;
    draft.update_user(&name, |user| user.password = Some(password))?;
    Ok(Reply::done())
}

fn groups<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    name_list(call, "groups", "group", directory::local_groups(policy).map(|group| &*group.name).collect())
}

fn groups_of_user<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let user = local_user(policy, call.named("user"))?;
    name_list(call, "groups", "group", user.groups.iter().map(|name| &**name).collect())
}

fn create_group(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    draft.add_group(Group::named(call.named("group")))?;
    created(call)
}

fn delete_group(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    local_group(draft, call.named("group"))?;
    draft.delete_group(call.named("group"))?;
    Ok(Reply::done())
}

fn join(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    directory::set_member(draft, call.named("user"), call.named("group"), true)?;
    Ok(Reply::done())
}

fn leave(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    directory::set_member(draft, call.named("user"), call.named("group"), false)?;
    Ok(Reply::done())
}
