//! The page's files, which are built into the program.

use axum::response::{IntoResponse, Response};
use http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE, REFERRER_POLICY};

use crate::admin::Error;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

macro_rules! files {
    ($($name:literal),+ $(,)?) => { &[$(($name, include_str!(concat!("page/", $name)))),+] };
}

const FILES: &[(&str, &str)] = files![
    "change/edit.js",
    "change/effects.js",
    "change/patch.js",
    "change/records.js",
    "change/review.js",
    "console.css",
    "icon.svg",
    "index.html",
    "leaflet/LICENSE",
    "leaflet/leaflet.css",
    "leaflet/leaflet.js",
    "main.js",
    "pages/acls.js",
    "pages/directory.js",
    "pages/explanation.js",
    "pages/findings.js",
    "pages/groups.js",
    "pages/history.js",
    "pages/keys.js",
    "pages/layers.js",
    "pages/requests.js",
    "pages/roles.js",
    "pages/rules.js",
    "pages/users.js",
    "pages/view.js",
    "rule/admin.js",
    "rule/area.js",
    "rule/columns.js",
    "rule/editor.js",
    "rule/filter.js",
    "rule/limits.js",
    "rule/scope.js",
    "server.js",
    "session.js",
    "ui/controls.js",
    "ui/dialog.js",
    "ui/dom.js",
    "ui/list.js",
    "ui/map.js",
    "ui/validation.js",
];

pub fn serve(name: &str) -> Result<Response, Error> {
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
