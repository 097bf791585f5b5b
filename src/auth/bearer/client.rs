//! Calls to an identity provider, through the HTTP proxy that the environment names.

use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use bytes::Bytes;
use http::header::{ACCEPT, AUTHORIZATION, CONTENT_TYPE, HOST, PROXY_AUTHORIZATION, USER_AGENT};
use http::uri::Scheme;
use http::{HeaderValue, Request, StatusCode, Uri};
use http_body_util::{BodyExt, Limited};
use hyper::rt::{Read, Write};
use hyper_rustls::HttpsConnector;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::client::legacy::connect::proxy::Tunnel;
use hyper_util::client::proxy::matcher::{Intercept, Matcher};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::de::DeserializeOwned;
use tokio::time::timeout;
use tower::{BoxError, ServiceExt};

use crate::support::text;

const TIMEOUT: Duration = Duration::from_secs(10);
const LARGEST_DOCUMENT: usize = 4 << 20;

/// A client's id and secret are escaped inside Basic (RFC 6749, 2.3.1), though not every server undoes that.
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// The `Authorization` of an OAuth 2 client.
pub fn basic(id: &str, secret: &str) -> String {
    let [id, secret] = [id, secret].map(|text| utf8_percent_encode(text, RESERVED));
    format!("Basic {}", BASE64_STANDARD.encode(format!("{id}:{secret}")))
}

/// Answers are cached, so calls are few, and each has a connection of its own.
pub struct Client {
    tls: rustls::ClientConfig,
    proxies: Matcher,
}

pub struct Answer {
    url: String,
    pub status: StatusCode,
    body: Bytes,
}

impl Answer {
    /// The document of a 200.
    pub fn json<T: DeserializeOwned>(&self) -> Result<T, String> {
        let Self { url, status, .. } = self;
        if *status != StatusCode::OK {
            return Err(format!("cannot read {url}: the answer was {status}"));
        }
        // The parser's own message would quote the document, which may hold a token.
        self.json_of_any_status().ok_or_else(|| format!("cannot read {url}: it is not the expected JSON"))
    }

    pub fn json_of_any_status<T: DeserializeOwned>(&self) -> Option<T> {
        serde_json::from_str(&text::decode(&self.body, None).ok()?).ok()
    }
}

impl Client {
    pub fn new(tls: rustls::ClientConfig) -> Self {
        Self { tls, proxies: Matcher::from_env() }
    }

    pub async fn get(&self, url: &str, authorization: Option<&str>) -> Result<Answer, String> {
        self.call(Request::get(url), url, authorization, String::new()).await
    }

    pub async fn post(
        &self,
        url: &str,
        authorization: Option<&str>,
        form: &[(&str, &str)],
    ) -> Result<Answer, String> {
        let request = Request::post(url).header(CONTENT_TYPE, "application/x-www-form-urlencoded");
        let form = form_urlencoded::Serializer::new(String::new()).extend_pairs(form).finish();
        self.call(request, url, authorization, form).await
    }

    async fn call(
        &self,
        mut request: http::request::Builder,
        url: &str,
        authorization: Option<&str>,
        body: String,
    ) -> Result<Answer, String> {
        if let Some(authorization) = authorization {
            request = request.header(AUTHORIZATION, authorization);
        }
        let request = request.header(ACCEPT, "application/json").header(USER_AGENT, "mapwarden");
        let request = request.body(body).map_err(|error| format!("cannot ask {url}: {error}"))?;
        let proxy = self.proxies.intercept(request.uri());
        let through = proxy.as_ref().map(|it| format!(" through the proxy {}", it.uri())).unwrap_or_default();
        let answer = timeout(TIMEOUT, self.exchange(request, proxy)).await;
        let (status, body) = answer
            .unwrap_or_else(|elapsed| Err(elapsed.into()))
            .map_err(|error| format!("cannot read {url}{through}: {}", text::root_cause(&*error)))?;
        Ok(Answer { url: url.into(), status, body })
    }

    async fn exchange(
        &self,
        mut request: Request<String>,
        proxy: Option<Intercept>,
    ) -> Result<(StatusCode, Bytes), BoxError> {
        let uri = request.uri().clone();
        let host = HeaderValue::from_str(uri.authority().ok_or("the URL has no host")?.as_str())?;
        request.headers_mut().insert(HOST, host);
        let mut tcp = HttpConnector::new();
        tcp.enforce_http(false);
        let direct = HttpsConnector::from((tcp, self.tls.clone()));
        let origin_form = |mut request: Request<String>| {
            *request.uri_mut() = uri.path_and_query().cloned().map(Uri::from).unwrap_or_default();
            request
        };
        let Some(proxy) = proxy else {
            return send(direct.oneshot(uri.clone()).await?, origin_form(request)).await;
        };
        if uri.scheme() == Some(&Scheme::HTTPS) {
            let mut tunnel = Tunnel::new(proxy.uri().clone(), direct);
            if let Some(login) = proxy.basic_auth() {
                tunnel = tunnel.with_auth(login.clone());
            }
            let connection = HttpsConnector::from((tunnel, self.tls.clone())).oneshot(uri.clone()).await?;
            return send(connection, origin_form(request)).await;
        }
        // Most proxies allow a tunnel only to port 443.
        request.headers_mut().extend(proxy.basic_auth().map(|login| (PROXY_AUTHORIZATION, login.clone())));
        send(direct.oneshot(proxy.uri().clone()).await?, request).await
    }
}

async fn send(
    connection: impl Read + Write + Unpin + Send + 'static,
    request: Request<String>,
) -> Result<(StatusCode, Bytes), BoxError> {
    let (mut sender, connection) = hyper::client::conn::http1::handshake(connection).await?;
    // It ends when `sender` and the reply are dropped.
    tokio::spawn(connection);
    let (head, body) = sender.send_request(request).await?.into_parts();
    Ok((head.status, Limited::new(body, LARGEST_DOCUMENT).collect().await?.to_bytes()))
}
