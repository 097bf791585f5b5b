//! The admin port: the admin API, and beside it the routes that report on this process.

use std::net::SocketAddr;
use std::sync::Arc;

use axum::Router;
use axum::extract::{ConnectInfo, State};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use http::header::CONTENT_TYPE;
use http::{HeaderMap, Request, StatusCode};
use tower::ServiceExt;

use crate::admin;
use crate::auth::{AuthError, Authenticator};
use crate::enforce;
use crate::monitor::{self, MetricSources};
use crate::server::listen::{Peer, RequestBody};

/// May read the metrics, so that a scraper need not be an administrator.
const ROLE_MONITOR: &str = "ROLE_MONITOR";

pub fn router(
    sources: MetricSources,
    authenticator: Arc<Authenticator>,
    enforce: Arc<enforce::Settings>,
    settings: admin::Settings,
    proxy: Arc<crate::proxy::Proxy>,
) -> Router {
    let authenticator = Arc::new(authenticator.for_admin_port());
    let MetricSources { store, catalog, monitor, upstream, .. } = sources.clone();
    Router::new()
        .route("/healthz", get(async || "alive\n"))
        .route("/readyz", get(ready))
        .with_state(sources.clone())
        .route("/metrics", get(metrics).with_state((sources, authenticator.clone())))
        .merge(admin::router(admin::State {
            store,
            authenticator,
            catalog,
            monitor,
            upstream,
            enforce,
            settings,
            proxy,
        }))
}

/// Handlers find the connection's address as `ConnectInfo<SocketAddr>`.
pub async fn answer(router: Router, mut request: Request<RequestBody>, peer: Peer) -> Response {
    request.extensions_mut().insert(ConnectInfo(peer.address));
    let Ok(response) = router.oneshot(request).await;
    response
}

async fn ready(State(sources): State<MetricSources>) -> (StatusCode, String) {
    match (sources.store.check_fresh(), sources.catalog.is_loaded()) {
        (Err(stale), _) => (stale.status(), format!("{stale}\n")),
        (_, false) => (StatusCode::SERVICE_UNAVAILABLE, "GeoServer's catalog has not been read yet\n".into()),
        (_, true) => (StatusCode::OK, "ready\n".into()),
    }
}

async fn metrics(
    State((sources, authenticator)): State<(MetricSources, Arc<Authenticator>)>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    headers: HeaderMap,
) -> Response {
    let identity = authenticator.authenticate(&sources.store.snapshot(), &headers, None, peer.ip()).await;
    match identity.map(|identity| identity.caller) {
        Ok(caller) if caller.is_administrator() || caller.holds(ROLE_MONITOR) => {
            let page = sources.scrape().map_err(admin::Error::internal);
            page.map(|page| ([(CONTENT_TYPE, monitor::CONTENT_TYPE)], page)).into_response()
        }
        Ok(caller) if caller.user.is_some() => {
            admin::Error::forbidden(format!("this needs an administrator or {ROLE_MONITOR}")).into_response()
        }
        Ok(_) => turn_away(&authenticator, &AuthError::Missing),
        Err(error) => turn_away(&authenticator, &error),
    }
}

fn turn_away(authenticator: &Authenticator, error: &AuthError) -> Response {
    let mut response = admin::Error::new(error.status(), error).into_response();
    authenticator.challenge(&mut response, Some(error));
    response
}
