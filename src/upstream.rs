//! The pooled client for GeoServer.

mod body;

use std::error::Error;
use std::sync::Arc;
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
pub use body::Body;
use bytes::Bytes;
use http::header::{AUTHORIZATION, CONTENT_TYPE};
use http::{HeaderValue, Method, Request, Response, StatusCode};
use http_body_util::Full;
use hyper_rustls::{HttpsConnector, HttpsConnectorBuilder};
use hyper_util::client::legacy::Client;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::rt::{TokioExecutor, TokioTimer};
use url::Url;

use crate::ows::{Content, Exception, Outgoing};

/// Jetty allows 8 KB for the request line and the headers together.
const MAX_URL: usize = 7_000;

pub struct Settings {
    pub url: Url,
    /// The account that every enforced request is sent under.
    pub login: Option<(String, String)>,
    /// The longest wait for a reply to begin, and for each further piece of it.
    pub timeout: Duration,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum UpstreamError {
    #[error("GeoServer cannot be reached: {0}")]
    Unreachable(String),
    #[error("GeoServer sent nothing for {} seconds", .0.as_secs_f32())]
    Slow(Duration),
    #[error("GeoServer broke off its reply: {0}")]
    Broken(String),
    #[error("GeoServer does not accept the proxy's upstream account (HTTP {0})")]
    Account(u16),
    #[error("GeoServer's reply is not the expected one: {0}")]
    Unexpected(String),
    #[error("With its limits the request is {0} bytes long, more than GeoServer takes; send a shorter one")]
    TooLong(usize),
    #[error("The request for GeoServer cannot be written: {0}")]
    Unwritable(String),
}

impl From<UpstreamError> for Exception {
    fn from(error: UpstreamError) -> Self {
        let status = match error {
            UpstreamError::Slow(_) => StatusCode::GATEWAY_TIMEOUT,
            UpstreamError::TooLong(_) => StatusCode::PAYLOAD_TOO_LARGE,
            UpstreamError::Unwritable(_) => StatusCode::BAD_REQUEST,
            _ => StatusCode::BAD_GATEWAY,
        };
        Self::other(error).with_status(status)
    }
}

#[derive(Clone)]
pub struct Upstream(Arc<Pool>);

struct Pool {
    client: Client<HttpsConnector<HttpConnector>, Full<Bytes>>,
    base: String,
    path: String,
    authorization: Option<HeaderValue>,
    timeout: Duration,
}

impl Upstream {
    pub fn new(settings: Settings) -> Result<Self, UpstreamError> {
        let mut tcp = HttpConnector::new();
        tcp.enforce_http(false);
        tcp.set_nodelay(true);
        tcp.set_connect_timeout(Some(Duration::from_secs(5)));
        let tls = rustls::ClientConfig::builder();
        let connector = match settings.url.scheme() {
            "https" => HttpsConnectorBuilder::new()
                .with_native_roots()
                .map_err(|error| UpstreamError::Unreachable(error.to_string()))?,
            _ => HttpsConnectorBuilder::new().with_tls_config(
                tls.with_root_certificates(rustls::RootCertStore::empty()).with_no_client_auth(),
            ),
        };
        // Jetty closes a connection that has been idle for 30 seconds.
        let client = Client::builder(TokioExecutor::new())
            .pool_timer(TokioTimer::new())
            .pool_idle_timeout(Duration::from_secs(15))
            .build(connector.https_or_http().enable_http1().wrap_connector(tcp));
        let authorization = settings.login.and_then(|(user, password)| {
            let encoded = BASE64_STANDARD.encode(format!("{user}:{password}"));
            let mut value = HeaderValue::try_from(format!("Basic {encoded}")).ok()?;
            value.set_sensitive(true);
            Some(value)
        });
        Ok(Self(Arc::new(Pool {
            client,
            base: settings.url.as_str().trim_end_matches('/').into(),
            path: settings.url.path().trim_end_matches('/').into(),
            authorization,
            timeout: settings.timeout,
        })))
    }

    /// The URLs that GeoServer's links start with, without a final slash.
    pub fn bases(&self) -> Vec<String> {
        vec![self.0.base.clone()]
    }

    /// GeoServer's context path, such as `/geoserver`; empty at the root.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// Sends a request under the upstream account. Redirects are never followed.
    pub async fn send(&self, outgoing: Outgoing) -> Result<Response<Body>, UpstreamError> {
        let mut request = write(outgoing)?;
        if let Some(authorization) = &self.0.authorization {
            request.headers_mut().insert(AUTHORIZATION, authorization.clone());
        }
        let response = self.relay(request).await?;
        match response.status() {
            StatusCode::UNAUTHORIZED => Err(UpstreamError::Account(401)),
            status if status.is_redirection() && status != StatusCode::NOT_MODIFIED => {
                Err(UpstreamError::Unexpected(format!("a redirect (HTTP {})", status.as_u16())))
            }
            _ => Ok(response),
        }
    }

    /// Sends a request as it is, without the upstream account. Its URI is a path below the base.
    pub async fn relay(&self, request: Request<Bytes>) -> Result<Response<Body>, UpstreamError> {
        let Pool { client, base, timeout, .. } = &*self.0;
        let mut request = request.map(Full::new);
        *request.uri_mut() = format!("{base}{}", request.uri()).try_into().map_err(unwritable)?;
        match tokio::time::timeout(*timeout, client.request(request)).await {
            Ok(Ok(response)) => Ok(response.map(|body| Body::new(body, *timeout))),
            Ok(Err(error)) if error.is_connect() => Err(UpstreamError::Unreachable(root_cause(&error))),
            Ok(Err(error)) => Err(UpstreamError::Broken(root_cause(&error))),
            Err(_) => Err(UpstreamError::Slow(*timeout)),
        }
    }
}

fn write(outgoing: Outgoing) -> Result<Request<Bytes>, UpstreamError> {
    let Outgoing { mut path, content, mut headers, .. } = outgoing;
    let (query, body) = match content {
        Content::Xml { body, query } => (query.encode(), Some(("application/xml; charset=UTF-8", body))),
        Content::Kvp(kvp) => match kvp.encode() {
            query if path.len() + query.len() <= MAX_URL => (query, None),
            form if form.len() > Outgoing::MAX_FORM => return Err(UpstreamError::TooLong(form.len())),
            form => (String::new(), Some(("application/x-www-form-urlencoded; charset=UTF-8", form))),
        },
    };
    if !query.is_empty() {
        path.extend(["?", &query]);
    }
    let mut request = Request::new(Bytes::new());
    if let Some((content_type, body)) = body {
        headers.insert(CONTENT_TYPE, HeaderValue::from_static(content_type));
        *request.method_mut() = Method::POST;
        *request.body_mut() = body.into();
    }
    *request.uri_mut() = path.try_into().map_err(unwritable)?;
    *request.headers_mut() = headers;
    Ok(request)
}

fn unwritable(error: http::uri::InvalidUri) -> UpstreamError {
    UpstreamError::Unwritable(error.to_string())
}

fn root_cause(mut error: &(dyn Error + 'static)) -> String {
    while let Some(source) = error.source() {
        error = source;
    }
    error.to_string()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ows::Kvp;

    fn written(length: usize) -> Result<Request<Bytes>, UpstreamError> {
        write(Outgoing::kvp("/wms".into(), Kvp::from([("A", "x".repeat(length).as_str())])))
    }

    #[test]
    fn a_long_request_becomes_a_form() {
        assert_eq!(written(1).unwrap().uri(), "/wms?A=x");
        let form = written(9_000).unwrap();
        assert_eq!((form.method(), form.uri().query(), form.body().len()), (&Method::POST, None, 9_002));
        assert!(matches!(written(200_000), Err(UpstreamError::TooLong(200_002))));
    }
}
