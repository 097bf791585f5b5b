//! The pooled client for GeoServer.

mod body;
mod connections;
mod error;
mod failover;
mod probe;
mod server;
mod upload;

use std::error::Error;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use bytes::Bytes;
use http::header::{AUTHORIZATION, CONTENT_TYPE, IF_MODIFIED_SINCE, IF_NONE_MATCH};
use http::{HeaderValue, Method, Request, Response, StatusCode};
use url::Url;

pub use self::body::Body;
pub use self::error::UpstreamError;
use self::error::unwritable;
use self::failover::{Delivery, Pool};
pub use self::probe::{Answer, Probe, unanswered};
pub use self::server::Server;
use crate::ows::{Content, Exception, Outgoing};
use crate::server::Client;
use crate::server::fair_queue::{FairQueue, TimedOut};

/// Jetty allows 8 KB for the request line and the headers together.
const MAX_URL: usize = 7_000;
const MAX_ANSWER: usize = 8 << 20;

/// Names the one type of request that [`Upstream::forward`] takes. `enforce` implements it, and a second
/// implementation would not compile.
pub trait Forwards {
    type Permitted<T>;

    fn open<T>(permitted: Self::Permitted<T>) -> (Outgoing, T);
}

#[derive(Clone)]
pub struct Settings {
    /// Replicas that publish the same catalog under the same path.
    pub urls: Vec<Url>,
    /// The account that every enforced request is sent under.
    pub login: Option<(String, String)>,
    /// The longest wait for a reply to begin, and for each further piece of it.
    pub timeout: Duration,
    pub tls: rustls::ClientConfig,
}

#[derive(Clone)]
pub struct Upstream {
    pool: Arc<Pool>,
    /// How requests that change nothing are delivered.
    reads: Delivery,
    /// The queue that callers' requests wait in, and whose these are.
    queue: Option<(Arc<FairQueue>, Client)>,
}

impl Upstream {
    pub fn new(settings: Settings) -> Result<Self, UpstreamError> {
        let authorization = settings.login.and_then(|(user, password)| basic(&user, &password));
        let mut paths = settings.urls.iter().map(|url| url.path().trim_end_matches('/'));
        let path =
            paths.next().filter(|first| paths.all(|other| other == *first)).ok_or(UpstreamError::Paths)?;
        let pool = Pool {
            servers: settings
                .urls
                .iter()
                .map(|url| Server::new(url, &settings.tls))
                .collect::<Result<_, _>>()?,
            turn: 0.into(),
            writes: 0.into(),
            path: path.into(),
            authorization,
            timeout: settings.timeout,
        };
        Ok(Self { pool: Arc::new(pool), reads: Delivery::Spread, queue: None })
    }

    /// The same pool, but keeping to one replica while it is up.
    pub fn pinned(&self) -> Self {
        Self { reads: Delivery::First, ..self.clone() }
    }

    /// The same pool, for requests that wait their turn as this client's.
    pub fn queued(&self, queue: &Arc<FairQueue>, client: Client) -> Self {
        Self { pool: self.pool.clone(), reads: self.reads, queue: Some((queue.clone(), client)) }
    }

    /// How many requests that may have changed something have ended.
    pub fn writes(&self) -> u64 {
        self.pool.writes.load(Ordering::Acquire)
    }

    pub fn servers(&self) -> &[Server] {
        &self.pool.servers
    }

    /// The URLs that GeoServer's links start with, without a final slash.
    pub fn bases(&self) -> Vec<String> {
        self.servers().iter().map(|server| server.base.clone()).collect()
    }

    /// GeoServer's context path, such as `/geoserver`; empty at the root.
    pub fn path(&self) -> &str {
        &self.pool.path
    }

    /// Checks the replicas' health, for as long as there is a choice between them.
    pub async fn watch_health(self) {
        self.pool.watch_health().await;
    }

    /// Sends a caller's request, and gives back what must be done to the reply.
    pub async fn forward<T>(
        &self,
        permitted: <Self as Forwards>::Permitted<T>,
    ) -> Result<(Response<Body>, T), UpstreamError> {
        let (request, transform) = Self::open(permitted);
        Ok((self.send(request).await?, transform))
    }

    pub async fn probe(&self, Probe(question): Probe) -> Result<Response<Answer>, UpstreamError> {
        if question.writes {
            return Err(unwritable("a question may change nothing"));
        }
        Ok(self.send(question).await?.map(Answer))
    }

    /// The whole answer to a question that a plan depends on.
    pub async fn ask(&self, question: Probe) -> Result<Vec<u8>, Exception> {
        Ok(self.probe(question).await?.into_body().whole(MAX_ANSWER).await?)
    }

    /// The same for GeoJSON. An exception must not pass for an empty collection.
    pub async fn ask_for_features(
        &self,
        question: Probe,
        what: &str,
    ) -> Result<serde_json::Value, Exception> {
        let answer = serde_json::from_slice::<serde_json::Value>(&self.ask(question).await?).ok();
        let answer = answer.filter(|answer| answer.get("features").is_some_and(serde_json::Value::is_array));
        answer.ok_or_else(|| unanswered(what))
    }

    /// Sends a request under the upstream account. Redirects are never followed.
    async fn send(&self, outgoing: Outgoing) -> Result<Response<Body>, UpstreamError> {
        let delivery = match outgoing.writes {
            true => Delivery::Once,
            // Only the replica that runs a process knows of it.
            false if outgoing.path.ends_with("/wps") => Delivery::First,
            false => self.reads,
        };
        let mut request = write(self.path(), outgoing)?;
        let is_conditional =
            [IF_NONE_MATCH, IF_MODIFIED_SINCE].iter().any(|it| request.headers().contains_key(it));
        if let Some(authorization) = &self.pool.authorization {
            request.headers_mut().insert(AUTHORIZATION, authorization.clone());
        }
        let response = self.deliver(request, delivery).await?;
        match response.status() {
            StatusCode::UNAUTHORIZED => Err(UpstreamError::Account(401)),
            StatusCode::NOT_MODIFIED if is_conditional => Ok(response),
            StatusCode::NOT_MODIFIED => {
                Err(UpstreamError::Unexpected("HTTP 304, which was not asked for".into()))
            }
            status if status.is_redirection() => {
                Err(UpstreamError::Unexpected(format!("a redirect (HTTP {})", status.as_u16())))
            }
            _ => Ok(response),
        }
    }

    /// Sends a request as it is, without the upstream account. Its URI is a path below the base.
    pub async fn relay(&self, mut request: Request<Bytes>) -> Result<Response<Body>, UpstreamError> {
        *request.uri_mut() = format!("{}{}", self.path(), request.uri()).try_into().map_err(unwritable)?;
        let delivery = if request.method().is_safe() { Delivery::First } else { Delivery::Once };
        self.deliver(request, delivery).await
    }

    /// The same with a body that streams.
    pub async fn upload<B>(&self, mut request: Request<B>) -> Result<Response<Body>, UpstreamError>
    where
        B: http_body::Body<Data = Bytes, Error: Into<Box<dyn Error + Send + Sync>>> + Send + 'static,
    {
        *request.uri_mut() = format!("{}{}", self.path(), request.uri()).try_into().map_err(unwritable)?;
        self.pool.upload(request).await
    }

    /// The request is in flight until its reply has been read or dropped.
    async fn deliver(
        &self,
        request: Request<Bytes>,
        delivery: Delivery,
    ) -> Result<Response<Body>, UpstreamError> {
        let Some((queue, client)) = &self.queue else { return self.pool.deliver(request, delivery).await };
        let permit =
            queue.acquire(client, 1).await.map_err(|TimedOut(waited)| UpstreamError::Busy(waited))?;
        Ok(self.pool.deliver(request, delivery).await?.map(|body| body.holding(permit)))
    }
}

/// The `Authorization` header of an account.
pub fn basic(user: &str, password: &str) -> Option<HeaderValue> {
    let encoded = BASE64_STANDARD.encode(format!("{user}:{password}"));
    let mut value = HeaderValue::try_from(format!("Basic {encoded}")).ok()?;
    value.set_sensitive(true);
    Some(value)
}

fn write(base: &str, outgoing: Outgoing) -> Result<Request<Bytes>, UpstreamError> {
    let Outgoing { path, content, mut headers, .. } = outgoing;
    let (query, body) = match content {
        Content::Xml { body, query } => (query.encode(), Some(("application/xml; charset=UTF-8", body))),
        Content::Kvp(kvp) => match kvp.encode() {
            query if path.len() + query.len() <= MAX_URL => (query, None),
            form if form.len() > Outgoing::MAX_FORM => return Err(UpstreamError::TooLong(form.len())),
            form => (String::new(), Some(("application/x-www-form-urlencoded; charset=UTF-8", form))),
        },
    };
    let target = [base, &path, if query.is_empty() { "" } else { "?" }, &query].concat();
    let mut request = Request::new(Bytes::new());
    if let Some((content_type, body)) = body {
        headers.insert(CONTENT_TYPE, HeaderValue::from_static(content_type));
        *request.method_mut() = Method::POST;
        *request.body_mut() = body.into();
    }
    *request.uri_mut() = target.try_into().map_err(unwritable)?;
    *request.headers_mut() = headers;
    Ok(request)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ows::Kvp;

    fn written(length: usize) -> Result<Request<Bytes>, UpstreamError> {
        write("", Outgoing::kvp("/wms".into(), Kvp::from([("A", "x".repeat(length).as_str())])))
    }

    #[test]
    fn a_long_request_becomes_a_form() {
        assert_eq!(written(1).unwrap().uri(), "/wms?A=x");
        let form = written(9_000).unwrap();
        assert_eq!((form.method(), form.uri().query(), form.body().len()), (&Method::POST, None, 9_002));
        assert!(matches!(written(200_000), Err(UpstreamError::TooLong(200_002))));
    }
}
