//! The admin port: one thin module per dialect over one set of operations.

mod api;
mod authz;
mod body;
mod call;
mod console;
mod directory;
mod embedded;
mod error;
mod guard;
pub mod import;
mod query;
mod render;
mod reply;
mod rules;
mod security;
mod standalone;
mod target;

use std::sync::Arc;

use axum::Router;
use axum::extract::Request;
use axum::response::{IntoResponse, Response};
use http::header::{CACHE_CONTROL, CONTENT_LENGTH, X_CONTENT_TYPE_OPTIONS};
use http::{HeaderValue, Method, StatusCode};
use tower::ServiceExt;

pub use error::Error;
pub use guard::Session;
pub use standalone::Forms;

use crate::auth::Authenticator;
use crate::enforce;
use crate::geoserver::catalog::Catalog;
use crate::geoserver::upstream::Upstream;
use crate::monitor::Monitor;
use crate::store::Store;
use target::{Dialect, Target};

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub standalone_forms: Forms,
    /// Whether the port speaks TLS, for the links in replies.
    pub tls: bool,
}

#[derive(Clone)]
pub struct State {
    pub store: Store,
    pub authenticator: Arc<Authenticator>,
    pub catalog: Catalog,
    pub monitor: Arc<Monitor>,
    pub upstream: Upstream,
    pub enforce: Arc<enforce::Settings>,
    pub settings: Settings,
    pub proxy: Arc<crate::proxy::Proxy>,
}

/// Everything on the admin port that needs a login. Requests must carry `ConnectInfo<SocketAddr>`.
pub fn router(state: State) -> Router {
    let routes = Router::new()
        .nest("/rest/geofence", embedded::routes())
        .nest("/rest/security", security::routes())
        .nest("/geofence/rest", standalone::routes())
        .merge(authz::routes())
        .merge(console::routes())
        .nest("/api/v1", api::routes())
        .fallback(async || Error::not_found("nothing is served at this path"))
        .method_not_allowed_fallback(async |method: Method| {
            Error::new(StatusCode::METHOD_NOT_ALLOWED, format!("this path does not take {method}"))
        })
        .with_state(state.clone());
    Router::new().fallback(move |request| answer(state, routes, request))
}

async fn answer(state: State, routes: Router, mut request: Request) -> Response {
    let (target, headers) = (Target::of(&request), request.headers().clone());
    let mut response = match guard::admit(&state, &target, &mut request).await {
        Ok(()) if let Err(stale) = state.store.check_fresh() => Error::from(stale).into_response(),
        Ok(()) => routes.oneshot(request).await.into_response(),
        Err(refusal) => *refusal,
    };
    if let Some(error) = response.extensions_mut().remove::<Error>() {
        let shaped = match target.dialect {
            Dialect::Authz => Some(authz::problem(&state, &target, &headers, &error)),
            Dialect::Own => Some(api::problem(&error)),
            Dialect::GeoServer | Dialect::Standalone => None,
        };
        if let Some((shaped, body)) = shaped.map(Response::into_parts) {
            response.headers_mut().remove(CONTENT_LENGTH);
            response.headers_mut().extend(shaped.headers);
            *response.body_mut() = body;
        }
    }
    response.headers_mut().entry(CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
    response.headers_mut().insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}
