//! The console: its page, and the calls that only that page makes. Those are no API, and change with it.

mod directory;
mod layers;
mod paging;
mod rules;
mod view;

use axum::Router;
use axum::extract::Path;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post, put};
use http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE, REFERRER_POLICY};

use super::call::{edit, read};
use super::{Error, State};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

macro_rules! files {
    ($($name:literal),+ $(,)?) => { &[$(($name, include_str!(concat!("console/page/", $name)))),+] };
}

const FILES: &[(&str, &str)] = files![
    "index.html",
    "icon.svg",
    "console.css",
    "main.js",
    "dom.js",
    "server.js",
    "map.js",
    "area.js",
    "changes.js",
    "rules.js",
    "editor.js",
    "columns.js",
    "view.js",
    "explanation.js",
    "directory.js",
    "keys.js",
    "findings.js",
    "decisions.js",
    "history.js",
    "leaflet/leaflet.js",
    "leaflet/leaflet.css",
    "leaflet/LICENSE",
];

pub fn routes() -> Router<State> {
    let calls = Router::new()
        .route("/rules", get(read(rules::page)).post(edit(rules::change)))
        .route("/rules/{id}", get(read(rules::one)))
        .route("/layers", get(layers::search))
        .route("/layer", get(layers::describe))
        .route("/filter", post(layers::check_filter))
        .route("/area", post(read(layers::check_area)))
        .route("/map", get(view::map))
        .route("/features", get(view::features))
        .route("/{kind}", get(read(directory::page)).delete(edit(directory::delete)))
        .route("/users/save", put(edit(directory::save_user)))
        .route("/groups/save", put(edit(directory::save_group)))
        .route("/roles/save", put(edit(directory::save_role)));
    Router::new()
        .route("/", get(async || file("index.html")))
        .route("/console/page/{*name}", get(async |Path(name): Path<String>| file(&name)))
        .nest("/console/calls", calls)
}

fn file(name: &str) -> Result<Response, Error> {
    let found = FILES.iter().find(|(known, _)| *known == name);
    let (_, content) = found.ok_or_else(|| Error::not_found("the console has no such file"))?;
    let content_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    };
    let headers =
        [(CONTENT_TYPE, content_type), (CONTENT_SECURITY_POLICY, POLICY), (REFERRER_POLICY, "same-origin")];
    Ok((headers, *content).into_response())
}
