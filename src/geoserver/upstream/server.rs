//! One GeoServer among the replicas: where it is, and how it has been answering.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Duration;

use http::HeaderValue;
use url::Url;

use super::UpstreamError;
use super::connections::Connections;
use super::error::unwritable;

pub struct Server {
    /// Its URL, without a final slash.
    pub base: String,
    pub(super) host: HeaderValue,
    pub(super) connections: Arc<Connections>,
    up: AtomicBool,
    pub requests: AtomicU64,
    pub failures: AtomicU64,
    pub waited_micros: AtomicU64,
}

impl Server {
    pub(super) fn new(url: &Url, tls: &rustls::ClientConfig) -> Result<Self, UpstreamError> {
        let origin = format!("{}://{}", url.scheme(), url.authority()).parse().map_err(unwritable)?;
        Ok(Self {
            base: url.as_str().trim_end_matches('/').into(),
            connections: Connections::new(origin, tls.clone()).into(),
            host: url.authority().parse().map_err(unwritable)?,
            up: true.into(),
            requests: 0.into(),
            failures: 0.into(),
            waited_micros: 0.into(),
        })
    }

    pub fn is_up(&self) -> bool {
        self.up.load(Relaxed)
    }

    pub(super) fn count(&self, waited: Duration, failed: bool) {
        self.requests.fetch_add(1, Relaxed);
        self.waited_micros.fetch_add(waited.as_micros() as u64, Relaxed);
        if failed {
            self.failures.fetch_add(1, Relaxed);
        }
    }

    pub(super) fn mark_up(&self) {
        if !self.is_up() && !self.up.swap(true, Relaxed) {
            tracing::info!("GeoServer at {} is up", self.base);
        }
    }

    pub(super) fn mark_down(&self, cause: &UpstreamError) {
        if self.up.swap(false, Relaxed) {
            tracing::warn!("GeoServer at {} is down: {cause}", self.base);
        }
    }
}
