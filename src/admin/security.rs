//! GeoServer's security API, `/rest/security`. The other spellings of its paths are folded by `target`.

mod acl;
mod roles;
mod users;

use axum::Router;
use axum::routing::{any, put};
use http::StatusCode;

use super::call::{Call, Outcome, edit, read};
use super::reply::Reply;
use super::{Error, State};
use crate::policy::Policy;

pub fn routes() -> Router<State> {
    let with_services = |routes: Router<State>| {
        let unknown = || any(read(unknown_service));
        routes.route("/service/{service}", unknown()).route("/service/{service}/{*rest}", unknown())
    };
    Router::new()
        .nest("/usergroup", with_services(users::routes()))
        .nest("/roles", with_services(roles::routes()))
        .nest("/acl", acl::routes())
        .route("/self/password", put(edit(users::change_own_password)))
}

fn unknown_service<'a>(call: &'a Call, _: &'a Policy) -> Outcome<'a> {
    Err(Error::unknown("service", call.named("service")).at("the only one is \"default\""))
}

/// For a new group or role the manual says 200, and GeoServer answers 201.
fn created(call: &Call) -> Outcome<'static> {
    Ok(Reply::done().status(if call.target.follows_manual() { StatusCode::OK } else { StatusCode::CREATED }))
}

/// `<roles><role>A</role></roles>` or `{"roles": ["A"]}`.
fn name_list<'a>(call: &Call, list: &'a str, item: &'a str, names: Vec<&'a str>) -> Outcome<'a> {
    call.reply(move |writer| {
        writer.object(list, |writer| {
            _ = writer.repeated(list, names, |writer, name| _ = writer.field(item, name))
        });
    })
}
