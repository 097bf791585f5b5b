//! Stands in for GeoServer with its recorded answers, and notes what it is asked.

use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;

use http::header::CONTENT_TYPE;
use http::{Request, Response, StatusCode};
use http_body_util::BodyExt;
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use parking_lot::Mutex;
use serde::Deserialize;
use tokio::net::TcpListener;

use crate::cli::outcome::Failure;

/// The test `manual::demo` writes it from the recordings of the end-to-end tests.
const EXCHANGES: &str = include_str!("exchanges.json");

#[derive(Deserialize)]
struct Exchange {
    /// The method and the target, and then any body after a line end.
    request: String,
    status: u16,
    content_type: String,
    reply: String,
}

pub struct Replay {
    pub address: SocketAddr,
    exchanges: Vec<Exchange>,
    asked: Mutex<Vec<String>>,
}

impl Replay {
    pub async fn start() -> Result<Arc<Self>, Failure> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
        let (address, exchanges) = (listener.local_addr()?, serde_json::from_str(EXCHANGES)?);
        let replay = Arc::new(Self { address, exchanges, asked: Mutex::default() });
        tokio::spawn(replay.clone().serve(listener));
        Ok(replay)
    }

    /// The requests since the last call of this.
    pub fn take_requests(&self) -> Vec<String> {
        std::mem::take(&mut self.asked.lock())
    }

    async fn serve(self: Arc<Self>, listener: TcpListener) -> io::Result<()> {
        loop {
            let (replay, (stream, _)) = (self.clone(), listener.accept().await?);
            let service = service_fn(move |request| replay.clone().answer(request));
            tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
        }
    }

    async fn answer(self: Arc<Self>, request: Request<Incoming>) -> Result<Response<String>, Failure> {
        let (head, body) = request.into_parts();
        let body = body.collect().await?.to_bytes();
        let text = format!("{} {}\n{}", head.method, head.uri, String::from_utf8_lossy(&body));
        let recorded = self.exchanges.iter().find(|exchange| exchange.request == text.trim_end());
        self.asked.lock().push(text.trim_end().into());
        Ok(match recorded {
            Some(Exchange { status, content_type, reply, .. }) => {
                Response::builder().status(*status).header(CONTENT_TYPE, content_type).body(reply.clone())?
            }
            None => Response::builder().status(StatusCode::NOT_IMPLEMENTED).body("not recorded".into())?,
        })
    }
}
