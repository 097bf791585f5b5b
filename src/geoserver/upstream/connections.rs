//! The open connections to one server. A general pool costs a tenth of a small request.

use std::collections::VecDeque;
use std::error::Error;
use std::time::{Duration, Instant};

use bytes::Bytes;
use http::{Request, Response, Uri};
use http_body_util::Full;
use hyper::body::Incoming;
use hyper::client::conn::http1::{self, SendRequest};
use hyper_rustls::{HttpsConnector, HttpsConnectorBuilder};
use hyper_util::client::legacy::connect::HttpConnector;
use parking_lot::Mutex;
use tower::ServiceExt;

use super::UpstreamError;
use crate::support::text::root_cause;

const CONNECT_TIMEOUT: Duration = Duration::from_secs(5);
/// Jetty closes a connection that has been idle for 30 seconds.
const MAX_IDLE: Duration = Duration::from_secs(15);

pub type Connection = SendRequest<Full<Bytes>>;

pub struct Connections {
    connector: HttpsConnector<HttpConnector>,
    origin: Uri,
    /// With the time that each became idle, the latest last.
    idle: Mutex<VecDeque<(Connection, Instant)>>,
}

impl Connections {
    pub fn new(origin: Uri, tls: rustls::ClientConfig) -> Self {
        let mut tcp = HttpConnector::new();
        tcp.enforce_http(false);
        tcp.set_nodelay(true);
        tcp.set_connect_timeout(Some(CONNECT_TIMEOUT));
        let connector = HttpsConnectorBuilder::new().with_tls_config(tls).https_or_http().enable_http1();
        Self { connector: connector.wrap_connector(tcp), origin, idle: Mutex::default() }
    }

    /// Gives the reply, and the connection to [`Connections::keep`] once all of it has been read.
    ///
    /// The server may close an idle connection just as a request sets out on it. That request goes again
    /// on a new one if it never left, or if it is `repeatable`.
    pub async fn send(
        &self,
        mut request: Request<Full<Bytes>>,
        repeatable: bool,
    ) -> Result<(Response<Incoming>, Connection), UpstreamError> {
        if let Some(mut connection) = self.take() {
            let copy = repeatable.then(|| request.clone());
            let mut failure = match connection.try_send_request(request).await {
                Ok(response) => return Ok((response, connection)),
                Err(failure) => failure,
            };
            let unsent = failure.take_message();
            let error = failure.into_error();
            request = unsent.or(copy.filter(|_| !error.is_parse())).ok_or_else(|| broken(&error))?;
        }
        let mut connection = Box::pin(self.open()).await?;
        Ok((connection.send_request(request).await.map_err(|error| broken(&error))?, connection))
    }

    pub fn keep(&self, connection: Connection) {
        self.idle.lock().push_back((connection, Instant::now()));
    }

    fn take(&self) -> Option<Connection> {
        let (mut idle, now) = (self.idle.lock(), Instant::now());
        while idle.pop_front_if(|(oldest, since)| oldest.is_closed() || now - *since > MAX_IDLE).is_some() {}
        // The latest may not have finished with its last reply yet.
        let ready = idle.iter().rposition(|(connection, _)| connection.is_ready())?;
        idle.remove(ready).map(|(connection, _)| connection)
    }

    pub async fn open<B>(&self) -> Result<SendRequest<B>, UpstreamError>
    where
        B: http_body::Body<Data = Bytes, Error: Into<Box<dyn Error + Send + Sync>>> + Send + 'static,
    {
        let stream = self.connector.clone().oneshot(self.origin.clone()).await;
        let stream = stream.map_err(|error| UpstreamError::Unreachable(root_cause(&*error)))?;
        let (connection, driver) = http1::handshake(stream).await.map_err(|error| broken(&error))?;
        // It ends, and closes the socket, when a request or a reply on it is abandoned.
        tokio::spawn(driver);
        Ok(connection)
    }
}

pub fn broken(error: &hyper::Error) -> UpstreamError {
    UpstreamError::Broken(root_cause(error))
}
