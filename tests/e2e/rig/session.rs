//! One connection to the data port, in any version of HTTP, whose replies are read step by step.

use bytes::Bytes;
use http::{Response, Version};
use http_body_util::{BodyExt, Full};
use hyper::body::Incoming;
use hyper::client::conn::{http1, http2};
use hyper_util::rt::{TokioExecutor, TokioIo};
use tokio::task::JoinHandle;

use super::{Call, PASSWORD, PATIENCE, RUNTIME, Reply, Rig, client};

enum Sender {
    One(http1::SendRequest<Full<Bytes>>),
    Two(http2::SendRequest<Full<Bytes>>),
}

/// Dropping it closes the connection.
pub struct Session {
    version: Version,
    sender: Sender,
    connection: JoinHandle<hyper::Result<()>>,
}

/// A request that has been sent. Dropping it gives the request up.
pub struct Pending(JoinHandle<hyper::Result<Response<Incoming>>>);

/// A reply whose headers have come. Dropping it gives the reply up.
pub struct Begun(Response<Incoming>);

impl Session {
    pub fn open(rig: &Rig, version: Version) -> Self {
        RUNTIME.block_on(async {
            let stream = TokioIo::new(tokio::net::TcpStream::connect(rig.data_address()).await.unwrap());
            if version == Version::HTTP_2 {
                let (sender, connection) = http2::handshake(TokioExecutor::new(), stream).await.unwrap();
                Self { version, sender: Sender::Two(sender), connection: tokio::spawn(connection) }
            } else {
                let (sender, connection) = http1::handshake(stream).await.unwrap();
                Self { version, sender: Sender::One(sender), connection: tokio::spawn(connection) }
            }
        })
    }

    pub fn send(&mut self, user: &str, call: &Call) -> Pending {
        let origin = if self.version == Version::HTTP_2 { "http://proxy.test" } else { "" };
        let mut request = http::Request::builder()
            .method(call.method.as_str())
            .uri(format!("{origin}/geoserver{}", call.path))
            .version(self.version)
            .header("host", "proxy.test")
            .header("authorization", client::basic(user, PASSWORD));
        for (name, value) in &call.headers {
            request = request.header(name, value);
        }
        let request = request.body(Full::from(call.body.clone())).unwrap();
        Pending(match &mut self.sender {
            Sender::One(sender) => {
                RUNTIME.block_on(sender.ready()).expect("the server has closed the connection");
                RUNTIME.spawn(sender.send_request(request))
            }
            Sender::Two(sender) => RUNTIME.spawn(sender.send_request(request)),
        })
    }

    #[track_caller]
    pub fn call(&mut self, user: &str, call: &Call) -> Reply {
        self.send(user, call).finish().expect("no complete reply")
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.connection.abort();
    }
}

fn patiently<T>(work: impl Future<Output = T>) -> T {
    RUNTIME.block_on(async { tokio::time::timeout(PATIENCE / 4, work).await }).expect("the reply never came")
}

impl Pending {
    /// `None` if the connection fails first.
    pub fn begin(mut self) -> Option<Begun> {
        patiently(&mut self.0).unwrap().ok().map(Begun)
    }

    /// See [`Begun::finish`].
    pub fn finish(self) -> Result<Reply, Vec<u8>> {
        self.begin().ok_or_else(Vec::new)?.finish()
    }
}

impl Drop for Pending {
    fn drop(&mut self) {
        self.0.abort();
    }
}

impl Begun {
    pub fn status(&self) -> u16 {
        self.0.status().as_u16()
    }

    /// The reply, with its trailers among its headers; or what came of its body, if HTTP shows it to be incomplete.
    pub fn finish(self) -> Result<Reply, Vec<u8>> {
        let (head, mut source) = self.0.into_parts();
        let mut reply = Reply { status: head.status.as_u16(), headers: head.headers, body: Vec::new() };
        while let Some(frame) = patiently(source.frame()) {
            let Ok(frame) = frame else { return Err(reply.body) };
            match frame.into_data() {
                Ok(data) => reply.body.extend(data),
                Err(frame) => reply.headers.extend(frame.into_trailers().unwrap()),
            }
        }
        Ok(reply)
    }
}
