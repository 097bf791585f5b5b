//! A request whose body streams to GeoServer. It has a connection of its own, and is never repeated.

use std::error::Error;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use bytes::Bytes;
use http::header::HOST;
use http::{Request, Response};
use http_body_util::BodyExt;
use parking_lot::Mutex;
use tokio::time::{Instant, timeout_at};

use super::connections::broken;
use super::failover::Pool;
use super::{Body, UpstreamError};

impl Pool {
    pub(super) async fn upload<B>(&self, mut request: Request<B>) -> Result<Response<Body>, UpstreamError>
    where
        B: http_body::Body<Data = Bytes, Error: Into<Box<dyn Error + Send + Sync>>> + Send + 'static,
    {
        let (up, down): (Vec<_>, Vec<_>) = self.servers.iter().partition(|server| server.is_up());
        let mut opened = Err(UpstreamError::Unreachable(String::new()));
        for server in up.into_iter().chain(down) {
            opened = server.connections.open().await.map(|connection| (server, connection));
            match &opened {
                Ok(_) => break,
                Err(error) => server.mark_down(error),
            }
        }
        let (server, mut connection) = opened?;
        request.headers_mut().insert(HOST, server.host.clone());

        // The timeout runs from the last piece that GeoServer took, so a long upload does not count against it.
        let (started, progress) = (Instant::now(), Arc::new(Mutex::new(Instant::now())));
        let noted = progress.clone();
        let note = move |frame| {
            *noted.lock() = Instant::now();
            frame
        };
        let mut sent = pin!(connection.send_request(request.map(|body| body.map_frame(note))));
        let answer = loop {
            let latest = *progress.lock();
            match timeout_at(latest + self.timeout, &mut sent).await {
                Ok(answer) => break answer.map_err(|error| broken(&error)),
                Err(_) if *progress.lock() == latest => break Err(UpstreamError::Slow(self.timeout)),
                Err(_) => {}
            }
        };
        self.writes.fetch_add(1, Ordering::Release);
        server.count(started.elapsed(), answer.is_err());
        Ok(answer?.map(|body| Body::new(body, self.timeout, None)))
    }
}
