//! Which replica gets a request, and when another may be tried.

use std::sync::atomic::Ordering::{Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};
use std::time::{Duration, Instant};

use bytes::Bytes;
use futures_util::future::join_all;
use http::header::HOST;
use http::{HeaderValue, Request, Response, StatusCode};
use http_body_util::Full;

use super::error::unwritable;
use super::{Body, Server, UpstreamError};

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
            return self.attempt(only, request, delivery).await;
        }
        Box::pin(self.try_in_turn(request, delivery)).await
    }

    async fn try_in_turn(&self, request: Request<Bytes>, delivery: Delivery) -> Answer {
        let (mut order, down): (Vec<_>, Vec<_>) = self.servers.iter().partition(|server| server.is_up());
        if delivery == Delivery::Spread {
            let turn = self.turn.fetch_add(1, Relaxed).checked_rem(order.len());
            order.rotate_left(turn.unwrap_or_default());
        }
        let mut answer = Err(UpstreamError::Unreachable(String::new()));
        // One that was down a moment ago is still better than none.
        for server in order.into_iter().chain(down) {
            answer = self.attempt(server, request.clone(), delivery).await;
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
            self.check_all().await;
            tokio::time::sleep(CHECK_EVERY).await;
        }
    }

    async fn check_all(&self) {
        let checks = self.servers.iter().map(async |server| match self.check(server).await {
            Ok(()) => server.mark_up(),
            Err(error) => server.mark_down(&error),
        });
        join_all(checks).await;
    }

    async fn check(&self, server: &Server) -> Result<(), UpstreamError> {
        let request =
            Request::get(format!("{}{CHECK_PATH}", self.path)).body(Bytes::new()).map_err(unwritable)?;
        let response = exchange(server, request, Delivery::First, CHECK_TIMEOUT).await?;
        match response.status() {
            // A servlet container answers 404 until GeoServer is deployed in it.
            status if status.is_server_error() || status == StatusCode::NOT_FOUND => {
                Err(UpstreamError::Unexpected(format!("HTTP {status}")))
            }
            _ => response.into_body().whole(1 << 20).await.map(drop),
        }
    }

    async fn attempt(&self, server: &Server, request: Request<Bytes>, delivery: Delivery) -> Answer {
        let started = Instant::now();
        let answer = exchange(server, request, delivery, self.timeout).await;
        if delivery == Delivery::Once {
            self.writes.fetch_add(1, Release);
        }
        let served = answer.as_ref().is_ok_and(|response| !is_unavailable(response.status()));
        server.count(started.elapsed(), !served);
        match &answer {
            Err(error @ UpstreamError::Unreachable(_)) => server.mark_down(error),
            Ok(_) if served && self.servers.len() == 1 => server.mark_up(),
            _ => {}
        }
        answer
    }
}

async fn exchange(
    server: &Server,
    mut request: Request<Bytes>,
    delivery: Delivery,
    timeout: Duration,
) -> Answer {
    request.headers_mut().entry(HOST).or_insert_with(|| server.host.clone());
    let sent = server.connections.send(request.map(Full::new), delivery != Delivery::Once);
    let (response, connection) =
        tokio::time::timeout(timeout, sent).await.map_err(|_| UpstreamError::Slow(timeout))??;
    Ok(response.map(|body| Body::new(body, timeout, Some((server.connections.clone(), connection)))))
}

fn is_unavailable(status: StatusCode) -> bool {
    matches!(status, StatusCode::BAD_GATEWAY | StatusCode::SERVICE_UNAVAILABLE)
}

pub(super) struct Pool {
    pub(super) servers: Vec<Server>,
    pub(super) turn: AtomicUsize,
    pub(super) writes: AtomicU64,
    pub(super) path: String,
    pub(super) authorization: Option<HeaderValue>,
    pub(super) timeout: Duration,
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicU16, AtomicUsize};

    use tokio::io::{AsyncReadExt, AsyncWriteExt};
    use tokio::net::TcpSocket;

    use super::*;
    use crate::geoserver::upstream::{Settings, Upstream};
    use crate::ows::{Kvp, Outgoing};

    /// In place of a status: the port is closed, or the connection is once the request has arrived.
    const REFUSES: u16 = 0;
    const HANGS_UP: u16 = 1;

    struct Replica {
        status: AtomicU16,
        received: AtomicUsize,
    }

    fn start<const N: usize>(statuses: [u16; N]) -> (Upstream, [Arc<Replica>; N]) {
        let mut urls = Vec::new();
        let replicas = statuses.map(|status| {
            let socket = TcpSocket::new_v4().unwrap();
            socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
            urls.push(format!("http://{}/geoserver", socket.local_addr().unwrap()).parse().unwrap());
            let replica = Arc::new(Replica { status: status.into(), received: 0.into() });
            let listener = if status == REFUSES { Err(socket) } else { Ok(socket.listen(8).unwrap()) };
            let this = replica.clone();
            tokio::spawn(async move {
                let Ok(listener) = &listener else { return std::future::pending().await };
                while let Ok((mut stream, _)) = listener.accept().await {
                    assert!(stream.read(&mut [0; 4096]).await.unwrap() > 0);
                    this.received.fetch_add(1, Relaxed);
                    let status = this.status.load(Relaxed);
                    if status != HANGS_UP {
                        let reply = format!("HTTP/1.1 {status} \r\nconnection: close\r\n\r\n");
                        stream.write_all(reply.as_bytes()).await.unwrap();
                    }
                }
            });
            replica
        });
        let (timeout, tls) = (Duration::from_secs(60), crate::server::tls::client(None).unwrap());
        (Upstream::new(Settings { urls, login: None, timeout, tls }).unwrap(), replicas)
    }

    async fn send(upstream: &Upstream, writes: bool) -> Option<u16> {
        let outgoing = Outgoing { writes, ..Outgoing::kvp("/wfs".into(), Kvp::default()) };
        upstream.send(outgoing).await.ok().map(|reply| reply.status().as_u16())
    }

    fn received<const N: usize>(replicas: &[Arc<Replica>; N]) -> [usize; N] {
        replicas.each_ref().map(|replica| replica.received.swap(0, Relaxed))
    }

    #[tokio::test]
    async fn reads_take_turns_and_writes_keep_to_the_first() {
        let (upstream, replicas) = start([200, 200]);
        for (writes, expected) in [(false, [2, 2]), (true, [4, 0])] {
            for _ in 0..4 {
                assert_eq!(send(&upstream, writes).await, Some(200));
            }
            assert_eq!(received(&replicas), expected);
        }
    }

    #[tokio::test]
    async fn a_read_is_tried_until_one_serves_it() {
        let (upstream, replicas) = start([REFUSES, HANGS_UP, 503, 500, 200]);
        assert_eq!(send(&upstream, false).await, Some(500));
        assert_eq!(received(&replicas), [0, 1, 1, 1, 0]);
    }

    #[tokio::test]
    async fn a_write_that_may_have_arrived_is_never_repeated() {
        for (fault, outcome) in [(HANGS_UP, None), (503, Some(503))] {
            let (upstream, replicas) = start([REFUSES, fault, 200]);
            assert_eq!(send(&upstream, true).await, outcome);
            assert_eq!(received(&replicas), [0, 1, 0]);
        }
    }

    #[tokio::test]
    async fn a_replica_is_left_out_while_it_fails_its_check() {
        let (upstream, replicas) = start([404, 200]);
        for (status, expected) in [(404, [0, 2]), (200, [1, 1])] {
            replicas[0].status.store(status, Relaxed);
            upstream.pool.check_all().await;
            received(&replicas);
            send(&upstream, false).await;
            send(&upstream, false).await;
            assert_eq!(received(&replicas), expected);
        }
    }
}
