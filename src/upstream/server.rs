//! One GeoServer among the replicas: where it is, and how it has been answering.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Duration;

use http::header::HOST;
use http::uri::{Authority, Parts, Scheme};
use http::{HeaderValue, Request, Uri};
use url::Url;

use super::{UpstreamError, unwritable};

pub struct Server {
    /// Its URL, without a final slash.
    pub base: String,
    scheme: Scheme,
    authority: Authority,
    host: HeaderValue,
    up: AtomicBool,
    pub requests: AtomicU64,
    pub failures: AtomicU64,
    pub waited_micros: AtomicU64,
}

impl Server {
    pub(super) fn new(url: &Url) -> Result<Self, UpstreamError> {
        Ok(Self {
            base: url.as_str().trim_end_matches('/').into(),
            scheme: url.scheme().parse().map_err(unwritable)?,
            authority: url.authority().parse().map_err(unwritable)?,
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

    /// Points a request, whose URI is a whole path, at this server.
    pub(super) fn address<B>(&self, request: &mut Request<B>) -> Result<(), UpstreamError> {
        let mut parts = Parts::from(std::mem::take(request.uri_mut()));
        (parts.scheme, parts.authority) = (Some(self.scheme.clone()), Some(self.authority.clone()));
        *request.uri_mut() = Uri::from_parts(parts).map_err(unwritable)?;
        request.headers_mut().entry(HOST).or_insert_with(|| self.host.clone());
        Ok(())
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
