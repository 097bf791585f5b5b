//! The admin port: one thin module for each API over one set of operations.

mod api;
mod authz;
mod body;
mod call;
mod console;
mod directory;
mod embedded;
mod error;
mod geoserver_rest;
mod guard;
pub mod import;
mod query;
mod render;
mod reply;
mod rules;
mod security;
mod services;
mod standalone;
mod state;
mod target;
mod write_filter;

use axum::Router;
use axum::extract::Request;
use axum::response::{IntoResponse, Response};
use http::header::{CACHE_CONTROL, CONTENT_LENGTH, WWW_AUTHENTICATE, X_CONTENT_TYPE_OPTIONS};
use http::{HeaderValue, Method, StatusCode};
use tower::ServiceExt;

pub use self::error::Error;
use self::geoserver_rest::RestPath;
pub use self::guard::Session;
use self::guard::browser::Browser;
pub use self::standalone::StandaloneVersion;
pub use self::state::{GeoServerRest, Settings, State};
use self::target::{ApiFamily, Target};

/// The console, and everything on the admin port that needs a login.
/// Requests must carry `ConnectInfo<SocketAddr>`.
pub fn router(state: State) -> Router {
    let guarded = Router::new()
        .nest("/rest/geofence", embedded::routes())
        .nest("/rest/security", security::routes())
        .nest("/geofence/rest", standalone::routes())
        .merge(authz::routes())
        .merge(console::routes())
        .nest("/api/v1", api::routes());
    let finish = |routes: Router<State>| {
        routes
            .fallback(async || Error::not_found("nothing is served at this path"))
            .method_not_allowed_fallback(async |method: Method| {
                Error::new(StatusCode::METHOD_NOT_ALLOWED, format!("this path does not take {method}"))
            })
            .with_state(state.clone())
    };
    let routes = Routes { guarded: finish(guarded), public: finish(console::public_routes()) };
    Router::new().fallback(move |request| answer(state, routes, request))
}

#[derive(Clone)]
struct Routes {
    guarded: Router,
    public: Router,
}

async fn answer(state: State, routes: Routes, request: Request) -> Response {
    let rest = state.settings.geoserver_rest.as_ref();
    let mut response = match rest.and_then(|rest| Some((rest, RestPath::read(request.uri().path())?))) {
        Some((rest, path)) => geoserver_rest::answer(&state, rest, path, request).await,
        None if rest.is_some() && services::covers(&request) => {
            services::answer(&state, request).await.into_response()
        }
        None => answer_own(state, routes, request).await,
    };
    response.headers_mut().entry(CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
    response.headers_mut().insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}

async fn answer_own(state: State, routes: Routes, mut request: Request) -> Response {
    let (target, headers) = (Target::of(&request), request.headers().clone());
    let mut response = if console::is_public(&target) {
        routes.public.oneshot(request).await.into_response()
    } else {
        match guard::admit(&state, &target, &mut request).await {
            Ok(()) if let Err(stale) = state.store.check_fresh() => Error::from(stale).into_response(),
            Ok(()) => routes.guarded.oneshot(request).await.into_response(),
            Err(refusal) => *refusal,
        }
    };
    // The console has a form for this, and a challenge would open the browser's own.
    if Browser::of(&headers).is_some() {
        response.headers_mut().remove(WWW_AUTHENTICATE);
    }
    if let Some(error) = response.extensions_mut().remove::<Error>() {
        let shaped = match target.family {
            ApiFamily::Authz => Some(authz::problem(&state, &target, &headers, &error)),
            ApiFamily::Own => Some(api::problem(&error)),
            ApiFamily::GeoServer | ApiFamily::Standalone => None,
        };
        if let Some((shaped, body)) = shaped.map(Response::into_parts) {
            response.headers_mut().remove(CONTENT_LENGTH);
            response.headers_mut().extend(shaped.headers);
            *response.body_mut() = body;
        }
    }
    response
}
