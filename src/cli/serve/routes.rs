//! The admin port: the admin API, and beside it the routes that report on this process.

use std::sync::Arc;

use axum::Router;
use axum::extract::{ConnectInfo, State};
use axum::response::Response;
use axum::routing::get;
use http::{Request, StatusCode};
use tower::ServiceExt;

use crate::admin;
use crate::auth::Authenticator;
use crate::enforce;
use crate::listen::{Paced, Peer};
use crate::monitor::Sources;

pub fn router(
    sources: Sources,
    authenticator: Arc<Authenticator>,
    enforce: Arc<enforce::Settings>,
    settings: admin::Settings,
) -> Router {
    let (store, catalog) = (sources.store.clone(), sources.catalog.clone());
    Router::new()
        .route("/healthz", get(async || "alive\n"))
        .route("/readyz", get(ready))
        .with_state(sources)
        .merge(admin::router(admin::State { store, authenticator, catalog, enforce, settings }))
}

/// Handlers find the connection's address as `ConnectInfo<SocketAddr>`.
pub async fn answer(router: Router, mut request: Request<Paced>, peer: Peer) -> Response {
    request.extensions_mut().insert(ConnectInfo(peer.address));
    let Ok(response) = router.oneshot(request).await;
    response
}

async fn ready(State(sources): State<Sources>) -> (StatusCode, String) {
    match (sources.store.check_fresh(), sources.catalog.is_loaded()) {
        (Err(stale), _) => (stale.status(), format!("{stale}\n")),
        (_, false) => (StatusCode::SERVICE_UNAVAILABLE, "GeoServer's catalog has not been read yet\n".into()),
        (_, true) => (StatusCode::OK, "ready\n".into()),
    }
}
