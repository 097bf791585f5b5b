//! A running mapwarden's `/api/v1`.

use std::path::Path;

use http::header::CONTENT_TYPE;
use http::{Method, Request};
use serde::de::DeserializeOwned;
use url::Url;

use crate::cli::config::secret;
use crate::cli::outcome::Failure;
use crate::cli::remote::Remote;

pub struct Server(Remote);

impl Server {
    pub fn new(
        url: &Url,
        user: &str,
        password_file: Option<&Path>,
        authorities: Option<&Path>,
    ) -> Result<Self, Failure> {
        let password = secret::read("admin-password", password_file)?;
        let password = password.ok_or("set MAPWARDEN_ADMIN_PASSWORD, or give --admin-password-file")?;
        Remote::new(url, Some((user, &password)), authorities).map(Self)
    }

    pub async fn text(&self, path: &str) -> Result<String, Failure> {
        self.send(Method::GET, path, "application/toml", String::new()).await
    }

    pub async fn call<T: DeserializeOwned>(
        &self,
        method: Method,
        path: &str,
        body: String,
    ) -> Result<T, Failure> {
        parsed(&self.send(method, path, "application/toml", body).await?)
    }

    pub async fn post_json<T: DeserializeOwned>(&self, path: &str, body: String) -> Result<T, Failure> {
        parsed(&self.send(Method::POST, path, "application/json", body).await?)
    }

    async fn send(&self, method: Method, path: &str, kind: &str, body: String) -> Result<String, Failure> {
        let request = Request::builder().method(method).uri(format!("{}/api/v1/{path}", self.0.base));
        let (status, body) = self.0.exchange(request.header(CONTENT_TYPE, kind), body).await?;
        let (base, text) = (&self.0.base, String::from_utf8(body.into())?);
        if status.is_success() {
            return Ok(text);
        }
        let problem: serde_json::Value = serde_json::from_str(&text).unwrap_or_default();
        let problem = problem.get("error").and_then(|error| error.as_str());
        Err(format!("{base} answers {status}: {}", problem.unwrap_or("is this mapwarden's admin port?"))
            .into())
    }
}

fn parsed<T: DeserializeOwned>(reply: &str) -> Result<T, Failure> {
    Ok(serde_json::from_str(reply).map_err(|_| "the server's reply is not mapwarden's")?)
}
