//! What the admin port's handlers share.

use std::sync::Arc;

use http::header::HOST;
use http::uri::Authority;
use http::{HeaderMap, HeaderValue, Uri};

use super::standalone::StandaloneVersion;
use crate::auth::Authenticator;
use crate::enforce;
use crate::geoserver::catalog::Catalog;
use crate::geoserver::upstream::Upstream;
use crate::insight::Deployment;
use crate::monitor::Monitor;
use crate::store::Store;

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub standalone_version: StandaloneVersion,
    /// Whether the port speaks TLS, for the links in replies.
    pub tls: bool,
    /// What links start with behind another proxy, without a final slash.
    pub public_url: Option<String>,
    pub geoserver_rest: Option<GeoServerRest>,
}

#[derive(Clone, Debug)]
pub struct GeoServerRest {
    /// The REST account. The data port never has it.
    pub authorization: HeaderValue,
    /// Whether a workspace's administrators manage its stores and SQL views.
    pub workspace_stores: bool,
}

impl Settings {
    /// What links to this port start with.
    pub fn origin(&self, uri: &Uri, headers: &HeaderMap) -> String {
        self.public_url.clone().unwrap_or_else(|| {
            let named = || Authority::try_from(headers.get(HOST)?.as_bytes()).ok();
            let host = uri.authority().cloned().or_else(named).filter(|host| !host.as_str().contains('@'));
            let scheme = if self.tls { "https" } else { "http" };
            format!("{scheme}://{}", host.as_ref().map_or("localhost", Authority::as_str))
        })
    }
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

impl State {
    pub async fn deployment(&self) -> Deployment {
        let site = Deployment::of(self.enforce.clone(), self.upstream.clone(), self.catalog.clone()).await;
        Deployment { unknown_roles: self.authenticator.unknown_roles, ..site }
    }
}
