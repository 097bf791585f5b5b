//! GeoFence's standalone API, `/geofence/rest`.

mod access;
pub mod backup;
pub mod batch;
mod entity;
mod groups;
mod instances;
pub mod payload;
mod permissions;
mod replies;
mod restore;
mod rules;
#[cfg(test)]
mod tests;
mod users;
mod version;

use axum::Router;
use axum::routing::{get, post, put};

pub use self::version::StandaloneVersion;
use super::State;
use super::call::{edit, read};
use crate::policy::{AdminRule, Group, Instance, Rule, User};

pub fn routes() -> Router<State> {
    let rules = rules::routes::<Rule>()
        .route("/access", get(read(access::access)))
        .route("/perms", get(read(permissions::permissions)));
    Router::new()
        .nest("/users", entity::routes::<User>().merge(users::membership_routes()))
        .nest("/groups", entity::routes::<Group>())
        .nest("/instances", entity::routes::<Instance>())
        .nest("/rules", rules)
        .nest("/adminrules", rules::routes::<AdminRule>())
        .route("/batch/exec", post(edit(batch::execute)))
        .route("/config/backup", get(read(backup::backup)))
        .route("/config/backup/{kind}", get(read(backup::backup)))
        .route("/config/restore", put(edit(restore::restore)))
        .route("/config/cleanup", put(edit(restore::cleanup)))
}
