//! What the harness has in GeoServer's place: the recordings of the end-to-end tests, on loopback.

use std::collections::HashMap;
use std::convert::Infallible;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use bytes::Bytes;
use http::header::CONTENT_TYPE;
use http::{Request, Response, StatusCode};
use http_body::Frame;
use http_body_util::{BodyExt, StreamBody};
use hyper::body::Incoming;
use hyper_util::rt::TokioIo;
use parking_lot::Mutex;
use serde::Deserialize;
use tokio::net::TcpListener;

use crate::geoserver::upstream::{self, Upstream};

#[derive(Clone)]
pub struct Answer {
    pub status: StatusCode,
    pub content_type: String,
    pub body: Bytes,
    /// The body is sent in pieces of this many bytes.
    pub piece: usize,
}

#[derive(Default)]
pub struct Script {
    /// Given to every request, in place of what was recorded.
    pub answer: Option<Answer>,
    /// Keeps that answer to the requests whose URL ends so.
    pub only: String,
    /// The requests that have arrived.
    pub seen: Vec<Request<Bytes>>,
}

/// Starts a server, and gives the client for it.
pub async fn start(script: Option<Arc<Mutex<Script>>>) -> Upstream {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}/geoserver", listener.local_addr().unwrap()).parse().unwrap();
    tokio::spawn(async move {
        while let Ok((stream, _)) = listener.accept().await {
            stream.set_nodelay(true).unwrap();
            let script = script.clone();
            let service = hyper::service::service_fn(move |request| answer(request, script.clone()));
            let builder = hyper::server::conn::http1::Builder::new();
            tokio::spawn(builder.serve_connection(TokioIo::new(stream), service));
        }
    });
    let (timeout, tls) = (Duration::from_secs(60), crate::server::tls::client(None).unwrap());
    Upstream::new(upstream::Settings { urls: vec![url], login: None, timeout, tls }).unwrap()
}

async fn answer(
    request: Request<Incoming>,
    script: Option<Arc<Mutex<Script>>>,
) -> Result<Response<impl http_body::Body<Data = Bytes, Error = Infallible>>, hyper::Error> {
    let (head, body) = request.into_parts();
    let (line, body) = (format!("{} {}", head.method, head.uri), body.collect().await?.to_bytes());
    let scripted = script.and_then(|script| {
        let mut script = script.lock();
        script.seen.push(Request::from_parts(head, body.clone()));
        script.answer.clone().filter(|_| line.ends_with(&script.only))
    });
    let Answer { status, content_type, body, piece } = scripted.unwrap_or_else(|| recorded(line, body));
    let end = body.len();
    let pieces = (0..end).step_by(piece).map(move |at| body.slice(at..end.min(at.saturating_add(piece))));
    let body = StreamBody::new(futures_util::stream::iter(pieces.map(|piece| Ok(Frame::data(piece)))));
    let mut response = Response::new(body);
    *response.status_mut() = status;
    response.headers_mut().extend(content_type.parse().ok().map(|value| (CONTENT_TYPE, value)));
    Ok(response)
}

fn recorded(line: String, body: Bytes) -> Answer {
    static RECORDED: LazyLock<HashMap<(String, Bytes), Message>> = LazyLock::new(|| {
        // The last answer to a request stands, and other tests change the catalog that this one has.
        let files = files(&folder()).into_iter().chain([folder().join("startup.toml")]);
        let read = |file| toml::from_str::<Recording>(&fs::read_to_string(file).unwrap()).unwrap().exchange;
        let exchanges = files.flat_map(read).filter(|it| !it.request.direct && it.request.is_whole());
        exchanges.map(|it| ((it.request.line.clone(), it.request.body()), it.response)).collect()
    });
    let missing = Message { status: 404, ..Message::default() };
    let found = RECORDED.get(&(line, body)).unwrap_or(&missing);
    let content_type = found.headers.iter().find_map(|header| header.strip_prefix("content-type: "));
    Answer {
        status: found.status.try_into().unwrap(),
        content_type: content_type.unwrap_or_default().into(),
        body: found.body(),
        piece: usize::MAX,
    }
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/e2e/recordings")
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let all = paths.into_iter().flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] });
    all.filter(|path| path.extension().is_some_and(|extension| extension == "toml")).collect()
}

#[derive(Deserialize)]
struct Recording {
    exchange: Vec<Exchange>,
}

#[derive(Deserialize)]
struct Exchange {
    request: Message,
    response: Message,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Message {
    line: String,
    direct: bool,
    status: u16,
    headers: Vec<String>,
    body: Option<Stored>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Stored {
    Text(String),
    Shared { file: String },
}

impl Message {
    /// Of a long request, only the hash is recorded.
    fn is_whole(&self) -> bool {
        !matches!(&self.body, Some(Stored::Shared { file }) if file.ends_with(".request"))
    }

    fn body(&self) -> Bytes {
        match &self.body {
            None => Bytes::new(),
            Some(Stored::Text(text)) => text.clone().into(),
            Some(Stored::Shared { file }) => fs::read(folder().join("bodies").join(file)).unwrap().into(),
        }
    }
}
