//! Calls a running server: our own `/api/v1`, or the source of an import.

use std::error::Error;
use std::path::Path;
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use bytes::Bytes;
use http::header::{AUTHORIZATION, CONTENT_TYPE};
use http::{Method, Request, StatusCode};
use http_body_util::BodyExt;
use hyper_rustls::{HttpsConnector, HttpsConnectorBuilder};
use hyper_util::client::legacy::Client;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::rt::TokioExecutor;
use url::Url;

use crate::cli::Failure;
use crate::tls;

/// Enough for a policy of millions of rules.
const PATIENCE: Duration = Duration::from_secs(600);

pub struct Server {
    client: Client<HttpsConnector<HttpConnector>, String>,
    base: String,
    login: Option<String>,
}

impl Server {
    pub fn new(url: &Url, user: &str, password: &str, authorities: Option<&Path>) -> Result<Self, Failure> {
        Self::with_login(url, Some((user, password)), authorities)
    }

    pub fn with_login(
        url: &Url,
        login: Option<(&str, &str)>,
        authorities: Option<&Path>,
    ) -> Result<Self, Failure> {
        if !url.username().is_empty() || url.password().is_some() {
            return Err("keep the login out of the URL; the password goes in its variable or file".into());
        }
        let connector =
            HttpsConnectorBuilder::new().with_tls_config(tls::client(authorities)?).https_or_http();
        Ok(Self {
            client: Client::builder(TokioExecutor::new()).build(connector.enable_http1().build()),
            base: url.as_str().trim_end_matches('/').into(),
            login: login
                .map(|(user, password)| format!("Basic {}", STANDARD.encode(format!("{user}:{password}")))),
        })
    }

    /// Whatever it answers to a GET of a path below its URL.
    pub async fn get(&self, path: &str) -> Result<(StatusCode, Bytes), Failure> {
        self.exchange(Request::get(format!("{}{path}", self.base)), String::new()).await
    }

    async fn exchange(
        &self,
        mut request: http::request::Builder,
        body: String,
    ) -> Result<(StatusCode, Bytes), Failure> {
        let base = &self.base;
        if let Some(login) = &self.login {
            request = request.header(AUTHORIZATION, login);
        }
        let request = request.body(body)?;
        let exchange = async {
            let (head, body) = self.client.request(request).await?.into_parts();
            Ok::<_, Failure>((head.status, body.collect().await?.to_bytes()))
        };
        let answer = tokio::time::timeout(PATIENCE, exchange).await.unwrap_or_else(|late| Err(late.into()));
        Ok(answer.map_err(|error| format!("no answer from {base}: {}", root_cause(&*error)))?)
    }

    pub async fn call(&self, method: Method, path: &str, body: String) -> Result<String, Failure> {
        self.send(method, path, "application/toml", body).await
    }

    pub async fn post_json(&self, path: &str, body: String) -> Result<String, Failure> {
        self.send(Method::POST, path, "application/json", body).await
    }

    async fn send(&self, method: Method, path: &str, kind: &str, body: String) -> Result<String, Failure> {
        let request = Request::builder().method(method).uri(format!("{}/api/v1/{path}", self.base));
        let (status, body) = self.exchange(request.header(CONTENT_TYPE, kind), body).await?;
        let (base, text) = (&self.base, String::from_utf8(body.into())?);
        if status.is_success() {
            return Ok(text);
        }
        let problem: serde_json::Value = serde_json::from_str(&text).unwrap_or_default();
        let problem = problem.get("error").and_then(|error| error.as_str());
        Err(format!("{base} answers {status}: {}", problem.unwrap_or("is this mapwarden's admin port?"))
            .into())
    }
}

fn root_cause<'a>(error: &'a (dyn Error + 'static)) -> &'a dyn Error {
    std::iter::successors(Some(error), |error| (*error).source()).last().unwrap_or(error)
}
