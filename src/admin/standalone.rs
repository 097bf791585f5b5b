//! GeoFence's standalone API, `/geofence/rest`.

mod access;
pub mod backup;
pub mod batch;
mod entity;
mod groups;
mod instances;
pub mod payload;
mod permissions;
mod restore;
mod rules;
#[cfg(test)]
mod tests;
mod users;

use axum::Router;
use axum::routing::{get, post, put};
use http::StatusCode;
use http::header::{CONTENT_TYPE, ETAG};

use super::State;
use super::call::{Call, Outcome, edit, read};
use super::render::{Format, Writer};
use super::reply::Reply;
use crate::policy::{AdminRule, Group, Instance, Rule, User};

/// Which to follow where GeoFence's wiki and GeoFence 3.8 cannot both be.
#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub enum Forms {
    #[default]
    Wiki,
    #[value(name = "3.8")]
    Release,
}

impl Forms {
    fn of(call: &Call) -> Self {
        call.state.settings.standalone_forms
    }

    fn pick<T>(self, wiki: T, release: T) -> T {
        if self == Self::Wiki { wiki } else { release }
    }
}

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

fn document<'a>(call: &Call, describe: impl FnOnce(&mut Writer) + 'a) -> Outcome<'a> {
    let reply = call.reply(describe)?;
    Ok(match (Forms::of(call), call.format_or(Format::Xml)) {
        (Forms::Wiki, Format::Xml) => reply.header(CONTENT_TYPE, "text/xml; charset=UTF-8"),
        _ => reply,
    })
}

fn created(id: u64) -> Outcome<'static> {
    Ok(Reply::text(id).status(StatusCode::CREATED).header(ETAG, format_args!("\"{id}\"")))
}

fn updated(call: &Call) -> Outcome<'static> {
    Ok(Reply::done().status(Forms::of(call).pick(StatusCode::OK, StatusCode::NO_CONTENT)))
}

fn ok() -> Outcome<'static> {
    Ok(Reply::text("OK\n"))
}
