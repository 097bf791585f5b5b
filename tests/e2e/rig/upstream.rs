//! The server that mapwarden takes for GeoServer. It answers from recordings, or fails as scripted.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use futures_util::{StreamExt, stream};
use http_body_util::{BodyExt, Full, StreamBody, combinators::UnsyncBoxBody};
use hyper::body::{Frame, Incoming};
use hyper_util::rt::TokioIo;
use parking_lot::Mutex;
use tokio::net::{TcpListener, TcpSocket};

use super::client::parameter;
use super::recording::{ACCOUNT, Tape};
use super::{Call, Client, RUNTIME, Reply};

/// Marks the calls that a test makes to GeoServer itself.
const DIRECT: &str = "x-rig-direct";

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    /// Connections are closed with no answer.
    Down,
    /// The answer never comes.
    Hung,
    /// The real answer comes this late.
    Slow(Duration),
    /// The connection breaks after half of the real body.
    Truncated,
    /// Half of the real body comes, as if it were all.
    Halved,
    /// This status with no body.
    Status(u16),
}

/// A request that mapwarden sent upstream.
#[derive(Clone, Debug)]
pub struct Seen(pub Call);

impl Seen {
    /// A decoded parameter of the query or the form, by its name in any case.
    pub fn parameter(&self, name: &str) -> Option<String> {
        parameter(&self.0.path, name).or_else(|| parameter(&format!("?{}", self.text()), name))
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.0.body).into_owned()
    }
}

#[derive(Default)]
struct State {
    fault: Option<Fault>,
    seen: Vec<Seen>,
    rerouted: Option<(&'static str, &'static str)>,
}

pub struct Upstream {
    pub(super) address: SocketAddr,
    state: Arc<Mutex<State>>,
    serving: Option<(Arc<Tape>, tokio::task::JoinHandle<()>)>,
    /// A port that is bound but not listening refuses connections, and nobody else can take it.
    _reserved: Option<TcpSocket>,
}

impl Upstream {
    /// Without a [`Rig`](super::Rig), it serves a test that asks only GeoServer.
    pub fn start(edits: bool) -> Self {
        let listener = RUNTIME.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let address = listener.local_addr().unwrap();
        let (state, tape) = (Arc::default(), Arc::new(Tape::of_this_test(address, edits)));
        let server = RUNTIME.spawn(serve(listener, Arc::clone(&state), Arc::clone(&tape)));
        Self { address, state, serving: Some((tape, server)), _reserved: None }
    }

    pub(super) fn refusing() -> Self {
        let socket = TcpSocket::new_v4().unwrap();
        socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
        Self {
            address: socket.local_addr().unwrap(),
            state: Arc::default(),
            serving: None,
            _reserved: Some(socket),
        }
    }

    pub fn url(&self) -> String {
        format!("http://{}/geoserver", self.address)
    }

    /// Applies to mapwarden's requests from now on. `None` mends it.
    pub fn set_fault(&self, fault: impl Into<Option<Fault>>) {
        self.state.lock().fault = fault.into();
    }

    /// What mapwarden has sent since it was ready, or since the last call of this.
    pub fn take_requests(&self) -> Vec<Seen> {
        std::mem::take(&mut self.state.lock().seen)
    }

    pub(super) fn reroute(&self, change: Option<(&'static str, &'static str)>) {
        self.state.lock().rerouted = change;
    }

    pub(super) fn fault(&self) -> Option<Fault> {
        self.state.lock().fault
    }

    pub fn client(&self) -> Client {
        Client::new(self.address, "/geoserver").login(ACCOUNT.0, ACCOUNT.1).header(DIRECT, "1")
    }

    pub(super) fn set_starting(&self, starting: bool) {
        self.serving.iter().for_each(|(tape, _)| tape.set_starting(starting));
    }

    pub(super) fn assert_all_recorded(&self) {
        let missing = self.serving.as_ref().map(|(tape, _)| tape.missing()).unwrap_or_default();
        assert!(missing.is_empty(), "{missing}");
    }
}

impl Drop for Upstream {
    fn drop(&mut self) {
        let Some((tape, server)) = &self.serving else { return };
        server.abort();
        tape.eject();
        if std::thread::panicking() {
            eprintln!("{}", tape.missing());
        } else {
            self.assert_all_recorded();
        }
    }
}

async fn serve(listener: TcpListener, state: Arc<Mutex<State>>, tape: Arc<Tape>) {
    let mut connections = tokio::task::JoinSet::new();
    while let Ok((stream, _)) = listener.accept().await {
        stream.set_nodelay(true).ok();
        let (state, tape) = (Arc::clone(&state), Arc::clone(&tape));
        let service = hyper::service::service_fn(move |request| answer(request, state.clone(), tape.clone()));
        connections.spawn(
            hyper::server::conn::http1::Builder::new().serve_connection(TokioIo::new(stream), service),
        );
    }
}

async fn answer(
    request: http::Request<Incoming>,
    state: Arc<Mutex<State>>,
    tape: Arc<Tape>,
) -> io::Result<http::Response<UnsyncBoxBody<Bytes, io::Error>>> {
    let (head, body) = request.into_parts();
    let text = |value: &http::HeaderValue| String::from_utf8_lossy(value.as_bytes()).into_owned();
    let mut call = Call {
        method: head.method.to_string(),
        path: head.uri.path_and_query().map(ToString::to_string).unwrap_or_default(),
        headers: head.headers.iter().map(|(name, value)| (name.to_string(), text(value))).collect(),
        body: body.collect().await.map_err(io::Error::other)?.to_bytes().to_vec(),
    };
    let direct = head.headers.contains_key(DIRECT);
    let fault = (!direct).then(|| {
        let mut state = state.lock();
        state.seen.push(Seen(call.clone()));
        state.fault
    });
    let fault = fault.flatten();
    if let Some((from, to)) = state.lock().rerouted.filter(|_| !direct) {
        call.path = call.path.replace(from, to);
    }
    let mut reply = match fault {
        Some(Fault::Down) => return Err(io::ErrorKind::ConnectionReset.into()),
        Some(Fault::Hung) => std::future::pending().await,
        Some(Fault::Status(status)) => Reply { status, headers: Default::default(), body: Vec::new() },
        _ => tape.answer(call, direct).await,
    };
    match fault {
        Some(Fault::Slow(delay)) => tokio::time::sleep(delay).await,
        Some(Fault::Truncated | Fault::Halved) => reply.body.truncate(reply.body.len() / 2),
        _ => {}
    }
    let data = Bytes::from(reply.body);
    let body = if matches!(fault, Some(Fault::Truncated)) {
        // The pause lets the first half be flushed.
        let broken = stream::once(tokio::time::sleep(Duration::from_millis(50)));
        let broken = broken.map(|()| Err(io::ErrorKind::ConnectionReset.into()));
        StreamBody::new(stream::iter([Ok(Frame::data(data))]).chain(broken)).boxed_unsync()
    } else {
        Full::new(data).map_err(io::Error::other).boxed_unsync()
    };
    let mut response = http::Response::new(body);
    *response.status_mut() = reply.status.try_into().unwrap();
    *response.headers_mut() = reply.headers;
    Ok(response)
}
