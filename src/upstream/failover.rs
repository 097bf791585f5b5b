//! Which replica gets a request, and when another may be tried.

use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use bytes::Bytes;
use futures_util::future::join_all;
use http::{Request, Response, StatusCode};
use http_body_util::Full;

use super::{Body, Pool, Server, UpstreamError, unwritable};
use crate::text::root_cause;

const CHECK_EVERY: Duration = Duration::from_secs(2);
const CHECK_TIMEOUT: Duration = Duration::from_secs(5);
/// Small, served by GeoServer's own dispatcher, and not logged by it.
const CHECK_PATH: &str = "/schemas/xlink/1.0.0/xlinks.xsd";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delivery {
    /// To each healthy replica in turn.
    Spread,
    /// To the first healthy one, since the answer depends on what that one remembers.
    First,
    /// The same, and never again once it may have arrived.
    Once,
}

type Answer = Result<Response<Body>, UpstreamError>;

impl Pool {
    pub(super) async fn deliver(&self, request: Request<Bytes>, delivery: Delivery) -> Answer {
        if let [only] = self.servers.as_slice() {
            return self.attempt(only, request).await;
        }
        let (mut order, down): (Vec<_>, Vec<_>) = self.servers.iter().partition(|server| server.is_up());
        if delivery == Delivery::Spread {
            let turn = self.turn.fetch_add(1, Relaxed).checked_rem(order.len());
            order.rotate_left(turn.unwrap_or_default());
        }
        let mut answer = Err(UpstreamError::Unreachable(String::new()));
        // One that was down a moment ago is still better than none.
        for server in order.into_iter().chain(down) {
            answer = Box::pin(self.attempt(server, request.clone())).await;
            let again = match &answer {
                Err(UpstreamError::Unreachable(_)) => true,
                // A request that keeps one replica busy for so long would do the same to the next.
                Err(UpstreamError::Slow(_)) => false,
                Err(_) => delivery != Delivery::Once,
                Ok(response) => delivery != Delivery::Once && is_unavailable(response.status()),
            };
            if !again {
                break;
            }
        }
        answer
    }

    /// A lone server gets every request anyway, so it is spared the checks.
    pub(super) async fn watch_health(&self) {
        while self.servers.len() > 1 {
            let checks = self.servers.iter().map(async |server| match self.check(server).await {
                Ok(()) => server.mark_up(),
                Err(error) => server.mark_down(&error),
            });
            join_all(checks).await;
            tokio::time::sleep(CHECK_EVERY).await;
        }
    }

    async fn check(&self, server: &Server) -> Result<(), UpstreamError> {
        let request =
            Request::get(format!("{}{CHECK_PATH}", self.path)).body(Bytes::new()).map_err(unwritable)?;
        let response = self.exchange(server, request, CHECK_TIMEOUT).await?;
        match response.status() {
            // A servlet container answers 404 until GeoServer is deployed in it.
            status if status.is_server_error() || status == StatusCode::NOT_FOUND => {
                Err(UpstreamError::Unexpected(format!("HTTP {status}")))
            }
            _ => response.into_body().whole(1 << 20).await.map(drop),
        }
    }

    async fn attempt(&self, server: &Server, request: Request<Bytes>) -> Answer {
        let started = Instant::now();
        let answer = self.exchange(server, request, self.timeout).await;
        let served = answer.as_ref().is_ok_and(|response| !is_unavailable(response.status()));
        server.count(started.elapsed(), !served);
        match &answer {
            Err(error @ UpstreamError::Unreachable(_)) => server.mark_down(error),
            Ok(_) if served && self.servers.len() == 1 => server.mark_up(),
            _ => {}
        }
        answer
    }

    async fn exchange(&self, server: &Server, mut request: Request<Bytes>, timeout: Duration) -> Answer {
        server.address(&mut request)?;
        match tokio::time::timeout(timeout, self.client.request(request.map(Full::new))).await {
            Ok(Ok(response)) => Ok(response.map(|body| Body::new(body, timeout))),
            Ok(Err(error)) if error.is_connect() => Err(UpstreamError::Unreachable(root_cause(&error))),
            Ok(Err(error)) => Err(UpstreamError::Broken(root_cause(&error))),
            Err(_) => Err(UpstreamError::Slow(timeout)),
        }
    }
}

fn is_unavailable(status: StatusCode) -> bool {
    matches!(status, StatusCode::BAD_GATEWAY | StatusCode::SERVICE_UNAVAILABLE)
}
