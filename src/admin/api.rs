//! Our own API, under `/api/v1`, for administrators. Handlers find the caller in `Extension<Session>`.

mod audit;
mod catalog;
mod decisions;
mod description;
mod history;
mod insight;
mod keys;
mod openapi;
mod policy;
mod problem;

use axum::routing::{get, post};
use axum::{Json, Router};

pub use self::history::part::changes as own_changes;
pub use self::problem::problem;
use super::call::{edit, read};
use super::{State, import};

pub fn routes() -> Router<State> {
    Router::new()
        .merge(insight::routes())
        .route("/openapi.json", get(async || Json(openapi::document())))
        .route("/policy", get(policy::export).put(policy::apply))
        .route("/import", post(edit(import::add_backup)))
        .merge(history::routes())
        .route("/audit", get(audit::entries))
        .route("/decisions", get(read(decisions::recent)))
        .merge(keys::routes())
        .merge(catalog::routes())
}
