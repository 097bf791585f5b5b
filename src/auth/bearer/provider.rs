//! The provider's signing keys, found by discovery and followed as they rotate.

use std::sync::Arc;
use std::time::Duration;

use arc_swap::{ArcSwap, ArcSwapOption};
use serde::Deserialize;
use tokio::sync::Mutex;
use tokio::time::{Instant, sleep_until};
use url::Url;

use super::client::Client;
use super::jwk::Jwk;
use super::settings::Issuer;

/// Tokens that name unknown keys cannot make us ask more often than this.
const SPACING: Duration = Duration::from_secs(2);

pub struct Provider {
    pub issuer: Issuer,
    pub client: Arc<Client>,
    keys: ArcSwap<Keys>,
    /// Those of the last discovery.
    endpoints: ArcSwapOption<Endpoints>,
    last_fetch: Mutex<Option<(Instant, Result<(), String>)>>,
}

#[derive(Default, PartialEq)]
pub struct Keys {
    pub keys: Vec<Jwk>,
    /// What a token that they sign may have as `iss`.
    pub issuers: Vec<String>,
}

#[derive(Deserialize)]
struct Discovery {
    issuer: String,
    /// AD FS gives its access tokens this `iss`.
    access_token_issuer: Option<String>,
    jwks_uri: String,
    authorization_endpoint: Option<String>,
    token_endpoint: Option<String>,
}

pub struct Endpoints {
    pub authorization: Url,
    pub token: Url,
}

#[derive(Deserialize)]
struct KeySet {
    keys: Vec<serde_json::Value>,
}

impl Provider {
    pub fn new(issuer: Issuer, client: Arc<Client>) -> Self {
        Self {
            issuer,
            client,
            keys: ArcSwap::default(),
            endpoints: ArcSwapOption::empty(),
            last_fetch: Mutex::default(),
        }
    }

    /// The same `Arc` for as long as the provider publishes the same keys.
    pub fn keys(&self) -> Arc<Keys> {
        self.keys.load_full()
    }

    /// Loads the provider's current keys. Callers that wait together share one fetch.
    pub async fn refresh(self: &Arc<Self>) -> Result<(), String> {
        let (this, asked) = (self.clone(), Instant::now());
        // In a task, so that a client that hangs up cannot cut it short and have it start again.
        let fetch = tokio::spawn(async move {
            let mut last = this.last_fetch.lock().await;
            match &*last {
                Some((ended, result)) if *ended > asked => return result.clone(),
                Some((ended, _)) => sleep_until(*ended + SPACING).await,
                None => {}
            }
            let result = this.fetch().await;
            last.insert((Instant::now(), result)).1.clone()
        });
        fetch.await.map_err(|error| error.to_string())?
    }

    /// Where a browser signs in, and where its code is redeemed.
    pub async fn endpoints(self: &Arc<Self>) -> Result<Arc<Endpoints>, String> {
        if self.endpoints.load().is_none() {
            self.refresh().await?;
        }
        let lacking = "the discovery document has no usable authorization_endpoint and token_endpoint";
        self.endpoints.load_full().ok_or_else(|| lacking.into())
    }

    async fn fetch(&self) -> Result<(), String> {
        let Issuer { name, discovery_url, .. } = &self.issuer;
        let Discovery { issuer, access_token_issuer, jwks_uri, authorization_endpoint, token_endpoint } =
            self.client.get(discovery_url, None).await?.json()?;
        if issuer != *name && access_token_issuer.as_ref() != Some(name) {
            return Err(format!(
                "the provider calls itself {issuer:?}; set --oidc-issuer to exactly that, \
                 and --oidc-discovery-url to {discovery_url} if the document is not found there"
            ));
        }
        if discovery_url.starts_with("https:") && !jwks_uri.starts_with("https:") {
            return Err(format!("the provider's keys are at {jwks_uri:?}, which is not protected by TLS"));
        }
        let is_safe = |url: &Url| {
            url.scheme() == "https" || (url.scheme() == "http" && discovery_url.starts_with("http:"))
        };
        let [authorization, token] =
            [authorization_endpoint, token_endpoint].map(|url| Url::parse(&url?).ok().filter(is_safe));
        self.endpoints.store(
            authorization.zip(token).map(|(authorization, token)| Endpoints { authorization, token }.into()),
        );
        let KeySet { keys } = self.client.get(&jwks_uri, None).await?.json()?;
        let keys = Keys {
            keys: keys.into_iter().filter_map(Jwk::for_signatures).collect(),
            issuers: access_token_issuer.into_iter().chain([name.clone()]).collect(),
        };
        let none = keys.keys.is_empty();
        if keys != **self.keys.load() {
            self.keys.store(Arc::new(keys));
        }
        if none { Err(format!("{jwks_uri} holds no RSA, EC or Ed25519 signing key")) } else { Ok(()) }
    }
}
