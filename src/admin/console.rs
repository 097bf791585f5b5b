//! The console: its page, and the calls that only that page makes. Those are no API, and change with it.

mod acls;
mod change;
mod directory;
mod edit;
mod effects;
mod files;
mod history;
mod layers;
mod paging;
mod part;
mod preview;
mod record;
mod rules;
mod session;
mod view;
mod warnings;

use axum::Router;
use axum::extract::Path;
use axum::routing::{get, post};

use super::State;
use super::call::{edit, read};
use super::target::Target;
use crate::policy::{AdminRule, Rule};

/// Whether the path is one of [`public_routes`].
pub fn is_public(target: &Target) -> bool {
    target.path == "/" || target.is_under("/console/page") || target.is_under("/console/session")
}

/// What a browser needs before it has signed in. The files hold nothing of the site.
pub fn public_routes() -> Router<State> {
    Router::new()
        .route("/", get(async || files::serve("index.html")))
        .route("/console/page/{*name}", get(async |Path(name): Path<String>| files::serve(&name)))
        .route("/console/session", get(session::describe).post(session::sign_in).delete(session::sign_out))
        .route("/console/session/provider", post(session::leave_for_provider))
}

pub fn routes() -> Router<State> {
    let calls = Router::new()
        .route("/rules", get(read(rules::page::<Rule>)))
        .route("/admin-rules", get(read(rules::page::<AdminRule>)))
        .route("/users", get(read(directory::users)))
        .route("/groups", get(read(directory::groups)))
        .route("/roles", get(read(directory::roles)))
        .route("/acls", get(read(acls::page)))
        .route("/record", get(read(change::current)))
        .route("/preview", post(preview::of_edit))
        .route("/change", post(edit(change::apply)))
        .route("/history", get(history::search))
        .route("/history/{version}/preview", post(preview::of_revert))
        .route("/history/{version}/revert", post(history::revert))
        .route("/layers", get(layers::search))
        .route("/layer", get(layers::describe))
        .route("/filter", post(layers::check_filter))
        .route("/area", post(read(layers::check_area)))
        .route("/map", get(view::map))
        .route("/features", get(view::features));
    Router::new().nest("/console/calls", calls)
}
