//! What the admin port's handlers share.

use std::sync::Arc;

use super::standalone::StandaloneVersion;
use crate::auth::Authenticator;
use crate::enforce;
use crate::geoserver::catalog::Catalog;
use crate::geoserver::upstream::Upstream;
use crate::monitor::Monitor;
use crate::store::Store;

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub standalone_version: StandaloneVersion,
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
