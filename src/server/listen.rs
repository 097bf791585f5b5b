//! A port: accepts connections, speaks HTTP/1.1 and HTTP/2 on them, and lets them finish at shutdown.

mod compression;
mod escape_query;
mod per_address;
mod request_body;
mod response_body;
mod write_timeout;

use std::convert::Infallible;
use std::io;
use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use bytes::Bytes;
use http::header::{ACCEPT_ENCODING, HOST, RETRY_AFTER};
use http::uri::Authority;
use http::{Method, Request, Response, StatusCode, Version};
use http_body_util::Full;
use hyper::body::{Body, Incoming};
use hyper_util::rt::{TokioExecutor, TokioIo, TokioTimer};
use hyper_util::server::conn::auto;
use hyper_util::service::TowerToHyperService;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};
use tokio_rustls::TlsAcceptor;
use tokio_util::sync::CancellationToken;
use tower::{BoxError, Layer, ServiceExt};

use self::per_address::ConnectionCounts;
pub use self::per_address::PerAddress;
pub use self::request_body::RequestBody;
use self::response_body::ResponseBody;

const HANDSHAKE_TIMEOUT: Duration = Duration::from_secs(10);
/// How many clients past the limit are told so at a time. Further ones are only disconnected.
const REFUSALS: usize = 128;
/// In HTTP/2: room for the longest URL and a large token.
const MAX_HEADER: u32 = 128 << 10;

#[derive(Clone, Copy, Debug)]
pub struct Peer {
    pub address: SocketAddr,
    pub tls: bool,
}

pub struct Port {
    socket: TcpListener,
    options: Options,
}

#[derive(Clone)]
pub struct Options {
    pub tls: Option<TlsAcceptor>,
    pub max_connections: u32,
    pub per_address: PerAddress,
    /// How long a client may be idle, take over a header, or fall behind with a body.
    pub timeout: Duration,
    pub compress: bool,
}

impl Port {
    pub async fn bind(address: SocketAddr, options: Options) -> io::Result<Self> {
        Ok(Self { socket: TcpListener::bind(address).await?, options })
    }

    pub fn url(&self) -> io::Result<String> {
        let scheme = if self.options.tls.is_some() { "https" } else { "http" };
        Ok(format!("{scheme}://{}", self.socket.local_addr()?))
    }

    /// Answers requests until `stop`, then returns when the running ones have been answered in full.
    pub async fn serve<H, F, B>(self, handle: H, stop: CancellationToken)
    where
        H: Fn(Request<RequestBody>, Peer) -> F + Clone + Send + 'static,
        F: Future<Output = Response<B>> + Send + 'static,
        B: Body<Data = Bytes, Error: Into<BoxError> + Send> + Unpin + Send + 'static,
    {
        let Self { socket, options } = self;
        let permits = Arc::new(Semaphore::new(options.max_connections as usize));
        let per_address = ConnectionCounts::default();
        let refusals = Arc::new(Semaphore::new(REFUSALS));
        while let Some((stream, address)) = stop.run_until_cancelled(accept(&socket)).await {
            let address = SocketAddr::new(address.ip().to_canonical(), address.port());
            let connection = Connection { address, options: options.clone(), stop: stop.child_token() };
            let own = per_address.take(address.ip(), &options.per_address);
            let permit = match (own, permits.clone().try_acquire_owned()) {
                (Ok(own), Ok(permit)) => (own, permit),
                (own, _) => {
                    if let Ok(permit) = refusals.clone().try_acquire_owned() {
                        let own_limit = own.err();
                        tokio::spawn(async move {
                            connection.refuse(stream, own_limit).await;
                            drop(permit);
                        });
                    }
                    continue;
                }
            };
            let handle = handle.clone();
            tokio::spawn(async move {
                if let Err(error) = connection.run(stream, handle).await {
                    tracing::debug!("the connection from {address} ended: {error}");
                }
                drop(permit);
            });
        }
        drop(socket);
        drop(permits.acquire_many(options.max_connections).await);
    }
}

async fn accept(socket: &TcpListener) -> (TcpStream, SocketAddr) {
    loop {
        match socket.accept().await {
            Ok(accepted) => return accepted,
            Err(error) if error.kind() == io::ErrorKind::ConnectionAborted => {}
            Err(error) => {
                // Out of file descriptors, as a rule: trying again at once would spin.
                tracing::warn!("cannot accept a connection: {error}");
                sleep(Duration::from_millis(500)).await;
            }
        }
    }
}

/// RFC 9112, 3.2 and RFC 9113, 8.3.1. With two hosts, a proxy in front may have checked the other one.
fn names_one_host<B>(request: &Request<B>) -> bool {
    let is_valid = |host: &[u8]| {
        host.iter().all(|byte| byte.is_ascii_alphanumeric() || b".:-_[]~%!$&'()*+,;=".contains(byte))
    };
    let (mut hosts, authority) = (request.headers().get_all(HOST).iter(), request.uri().authority());
    let agrees = |host: &[u8]| {
        let named = Authority::try_from(host);
        request.version() != Version::HTTP_2
            || authority
                .is_none_or(|own| named.is_ok_and(|named| named.host().eq_ignore_ascii_case(own.host())))
    };
    authority.is_none_or(|own| is_valid(own.as_str().as_bytes()))
        && match hosts.next().map(|host| host.as_bytes()) {
            None => request.version() != Version::HTTP_11,
            Some(host) => hosts.next().is_none() && is_valid(host) && agrees(host),
        }
}

fn bad_host<B>() -> Response<ResponseBody<B>> {
    let mut response =
        Response::new(ResponseBody::Own(Some("The request must have one valid Host header\n".into())));
    *response.status_mut() = StatusCode::BAD_REQUEST;
    response
}

trait Stream: AsyncRead + AsyncWrite + Unpin + Send {}
impl<T: AsyncRead + AsyncWrite + Unpin + Send> Stream for T {}

struct Connection {
    address: SocketAddr,
    options: Options,
    stop: CancellationToken,
}

impl Connection {
    /// `own_limit` is that of the client's address, if it is the one that has been reached.
    async fn refuse(self, stream: TcpStream, own_limit: Option<u32>) {
        let (status, holder, limit) = match own_limit {
            Some(limit) => (StatusCode::TOO_MANY_REQUESTS, "Your address", limit),
            None => (StatusCode::SERVICE_UNAVAILABLE, "The server", self.options.max_connections),
        };
        let stop = self.stop.clone();
        let full = move |_, _| {
            stop.cancel();
            let message = format!("{holder} has its limit of {limit} connections open; try again\n");
            let mut response = Response::new(Full::from(message));
            *response.status_mut() = status;
            response.headers_mut().insert(RETRY_AFTER, 1.into());
            std::future::ready(response)
        };
        timeout(HANDSHAKE_TIMEOUT, self.run(stream, full)).await.ok();
    }

    async fn run<H, F, B>(self, stream: TcpStream, handle: H) -> Result<(), BoxError>
    where
        H: Fn(Request<RequestBody>, Peer) -> F + Clone + Send + 'static,
        F: Future<Output = Response<B>> + Send + 'static,
        B: Body<Data = Bytes, Error: Into<BoxError> + Send> + Unpin + Send + 'static,
    {
        stream.set_nodelay(true)?;
        let max_wait = self.options.timeout;
        let (longest_stall, is_unframed) = (max_wait * 4, Arc::new(AtomicBool::new(false)));
        let stream = write_timeout::WriteTimeout::new(stream, longest_stall, is_unframed.clone());
        let stream: Box<dyn Stream> = match &self.options.tls {
            Some(tls) => Box::new(timeout(HANDSHAKE_TIMEOUT, tls.accept(stream)).await??),
            None => Box::new(stream),
        };
        let stream = escape_query::EscapeQuery::new(stream);
        let (address, tls) = (self.address, self.options.tls.is_some());
        let used = Arc::new(AtomicBool::new(false));
        let service = compression::layer(self.options.compress).layer(tower::service_fn({
            let used = used.clone();
            move |request: Request<Incoming>| {
                used.store(true, Ordering::Relaxed);
                let (version, is_head) = (request.version(), request.method() == Method::HEAD);
                if version == Version::HTTP_10 {
                    is_unframed.store(true, Ordering::Relaxed);
                }
                let response = names_one_host(&request).then(|| {
                    handle(request.map(|body| RequestBody::new(body, max_wait)), Peer { address, tls })
                });
                async move {
                    let Some(response) = response else { return Ok(bad_host()) };
                    Ok::<_, Infallible>(match (response.await, version) {
                        (response, Version::HTTP_2) if is_head => ResponseBody::headers_only(response),
                        (response, Version::HTTP_2) => {
                            response.map(|body| ResponseBody::watched(body, longest_stall))
                        }
                        (response, _) => response.map(ResponseBody::Plain),
                    })
                }
            }
        }));
        let service = service.map_response(compression::weaken_tag);
        // A compressed empty body is not empty, and the reply to HEAD must be.
        let service = service.map_request(|mut request: Request<Incoming>| {
            if request.method() == Method::HEAD && request.version() == Version::HTTP_2 {
                request.headers_mut().remove(ACCEPT_ENCODING);
            }
            request
        });

        let mut builder = auto::Builder::new(TokioExecutor::new());
        builder.http1().timer(TokioTimer::new()).header_read_timeout(max_wait);
        builder.http2().timer(TokioTimer::new()).keep_alive_interval(max_wait);
        builder.http2().keep_alive_timeout(max_wait).max_header_list_size(MAX_HEADER);
        let mut connection =
            pin!(builder.serve_connection(TokioIo::new(stream), TowerToHyperService::new(service)));
        // The header timeout covers neither HTTP/2 nor a client that never sends its first byte.
        let idle = async {
            sleep(max_wait).await;
            while used.swap(false, Ordering::Relaxed) {
                sleep(max_wait).await;
            }
        };
        tokio::select! {
            biased;
            result = connection.as_mut() => return result,
            _ = self.stop.run_until_cancelled(idle) => connection.as_mut().graceful_shutdown(),
        }
        connection.await
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_authority_has_no_login_and_no_other_host_beside_it() {
        let passes = |uri: &str, host: &str| {
            names_one_host(&Request::get(uri).version(Version::HTTP_2).header(HOST, host).body(()).unwrap())
        };
        assert!(passes("https://maps.example.org/", "Maps.example.org:443"));
        assert!(!passes("https://maps.example.org/", "other.example.org"));
        assert!(!passes("https://ana@maps.example.org/", "maps.example.org"));
    }
}
