//! Our own API, under `/api/v1`, for administrators. Handlers find the caller in `Extension<Session>`.

mod catalog;
mod decisions;
mod description;
mod insight;
mod keys;
mod openapi;
mod policy;
mod problem;

use axum::routing::{get, post};
use axum::{Json, Router};

pub use self::problem::problem;
use super::call::{edit, read};
use super::{State, import};

pub fn routes() -> Router<State> {
    Router::new()
        .merge(insight::routes())
        .route("/openapi.json", get(async || Json(openapi::document())))
        .route("/policy", get(policy::export).put(policy::apply))
        .route("/import", post(edit(import::add_backup)))
        .route("/history", get(policy::history))
        .route("/history/{version}", get(policy::version))
        .route("/decisions", get(read(decisions::recent)))
        .merge(keys::routes())
        .merge(catalog::routes())
}
