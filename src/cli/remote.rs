//! Calls a running server for a command: our own admin port, or the source of an import.

use std::path::Path;
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use bytes::Bytes;
use http::header::AUTHORIZATION;
use http::{Request, StatusCode};
use http_body_util::BodyExt;
use hyper_rustls::{HttpsConnector, HttpsConnectorBuilder};
use hyper_util::client::legacy::Client;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::rt::TokioExecutor;
use url::Url;

use super::config::has_login;
use super::outcome::Failure;
use crate::server::tls;
use crate::support::text;

/// Enough for a policy of millions of rules.
const TIMEOUT: Duration = Duration::from_secs(600);

pub struct Remote {
    client: Client<HttpsConnector<HttpConnector>, String>,
    pub base: String,
    login: Option<String>,
}

impl Remote {
    pub fn new(url: &Url, login: Option<(&str, &str)>, authorities: Option<&Path>) -> Result<Self, Failure> {
        if has_login(url) {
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

    pub async fn exchange(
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
        let answer = tokio::time::timeout(TIMEOUT, exchange).await.unwrap_or_else(|late| Err(late.into()));
        Ok(answer.map_err(|error| format!("no answer from {base}: {}", text::root_cause(&*error)))?)
    }
}
