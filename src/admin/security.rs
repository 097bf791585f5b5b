//! GeoServer's security API, `/rest/security`. The other spellings of its paths are normalised by `target`.

mod acl;
mod replies;
mod roles;
mod users;

use axum::Router;
use axum::routing::{any, put};

pub use self::acl::Table as AclTable;
use super::call::{Call, Outcome, edit, read};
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
