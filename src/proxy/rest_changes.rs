//! Changes through GeoServer's REST API. Like the data port's writes, they outlive their clients and are recorded.

use std::net::IpAddr;
use std::sync::Arc;

use http::{Response, StatusCode};
use smol_str::SmolStr;

use super::report::Report;
use super::write_outcome::WriteOutcome;
use super::writes::WriteProgress;
use crate::geoserver::upstream::{Body, UpstreamError};
use crate::ows::Exception;

/// Who asks for which change.
pub struct RestChange {
    pub user: Option<SmolStr>,
    pub address: IpAddr,
    /// The method and the path.
    pub operation: SmolStr,
}

impl super::Proxy {
    /// `send` is not polled unless the change may be sent. The catalog is read anew before this returns, if `refresh`.
    pub async fn change_by_rest(
        self: Arc<Self>,
        change: RestChange,
        refresh: bool,
        send: impl Future<Output = Result<Response<Body>, UpstreamError>> + Send + 'static,
    ) -> Result<Response<Body>, Exception> {
        let run = move |proxy: Arc<Self>, write: Arc<WriteProgress>| async move {
            let mut recording = proxy.recorder.begin(proxy.report(change), &write);
            recording.report.planned = true;
            let answer = async {
                proxy.recorder.write_ahead(&mut recording.report).await?;
                write.begin()?;
                let response = send.await;
                let status = response.as_ref().map(Response::status);
                write.end(status.map_or_else(WriteOutcome::of_error, WriteOutcome::of_status));
                Ok::<_, Exception>(response?)
            };
            let answer = answer.await;
            let failed = |failure: &Exception| failure.status.unwrap_or(StatusCode::BAD_GATEWAY);
            let status = answer.as_ref().map_or_else(failed, Response::status);
            recording.status = Some(status);
            recording.report.reason = answer.as_ref().err().map(|failure| failure.message.to_string());
            let Report { user, operation, .. } = &recording.report;
            tracing::info!(
                "{:?} sent {operation:?} to GeoServer: {status}",
                user.as_deref().unwrap_or("anonymous")
            );
            // A call that failed within GeoServer may be half applied. A failed load is logged and retried.
            if refresh && !status.is_client_error() {
                proxy.catalog.refresh().await.ok();
            }
            answer
        };
        self.abandoned_writes.clone().run(|write| run(self, write)).await
    }

    pub fn record_refused(&self, change: RestChange, status: StatusCode, reason: &str) {
        let write = self.abandoned_writes.clone().progress();
        let mut recording = self.recorder.begin(self.report(change), &write);
        recording.report.fail(reason.into(), status.is_server_error());
        recording.status = Some(status);
    }

    fn report(&self, RestChange { user, address, operation }: RestChange) -> Report {
        Report { user, operation, is_rest: true, ..Report::new(self.store.snapshot().version(), address) }
    }
}
