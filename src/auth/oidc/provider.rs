//! The provider's signing keys, found by discovery and followed as they rotate.

use std::sync::Arc;
use std::time::Duration;

use arc_swap::ArcSwap;
use bytes::Bytes;
use http::{StatusCode, Uri};
use http_body_util::{BodyExt, Empty, Limited};
use hyper_rustls::{HttpsConnector, HttpsConnectorBuilder};
use hyper_util::client::legacy::Client;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::rt::TokioExecutor;
use jsonwebtoken::jwk::{Jwk, KeyOperations, PublicKeyUse};
use jsonwebtoken::{Algorithm, AlgorithmFamily, DecodingKey, Header};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use tokio::sync::Mutex;
use tokio::time::{Instant, sleep_until, timeout};
use tower::BoxError;

use crate::support::text;

/// Tokens that name unknown keys cannot make us ask more often than this.
const SPACING: Duration = Duration::from_secs(2);
const TIMEOUT: Duration = Duration::from_secs(10);
const LARGEST_DOCUMENT: usize = 1 << 20;

pub struct Provider {
    issuer: String,
    client: Client<HttpsConnector<HttpConnector>, Empty<Bytes>>,
    keys: ArcSwap<Keys>,
    last_fetch: Mutex<Option<(Instant, Result<(), String>)>>,
}

#[derive(Default)]
pub struct Keys(Vec<(Jwk, DecodingKey)>);

impl Keys {
    /// The keys that may have signed a token with this header.
    pub fn matching<'a>(&'a self, header: &'a Header) -> impl Iterator<Item = &'a DecodingKey> {
        let fits = |jwk: &Jwk| {
            let algorithm = jwk.common.key_algorithm.map(|name| name.to_string().parse::<Algorithm>().ok());
            (header.kid.is_none() || header.kid == jwk.common.key_id)
                && algorithm.is_none_or(|algorithm| algorithm == Some(header.alg))
        };
        self.0.iter().filter(move |(jwk, _)| fits(jwk)).map(|(_, key)| key)
    }
}

impl Provider {
    pub fn new(issuer: String, tls: rustls::ClientConfig) -> Self {
        let connector =
            HttpsConnectorBuilder::new().with_tls_config(tls).https_or_http().enable_http1().build();
        let client = Client::builder(TokioExecutor::new()).pool_max_idle_per_host(0).build(connector);
        Self { issuer, client, keys: ArcSwap::default(), last_fetch: Mutex::default() }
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

    async fn fetch(&self) -> Result<(), String> {
        #[derive(Deserialize)]
        struct Discovery {
            issuer: String,
            jwks_uri: String,
        }
        #[derive(Deserialize)]
        struct KeySet {
            keys: Vec<serde_json::Value>,
        }

        let url = format!("{}/.well-known/openid-configuration", self.issuer.trim_end_matches('/'));
        let Discovery { issuer, jwks_uri } = self.get(&url).await?;
        if issuer != self.issuer {
            return Err(format!("the provider calls itself {issuer:?}; set --oidc-issuer to exactly that"));
        }
        if issuer.starts_with("https:") && !jwks_uri.starts_with("https:") {
            return Err(format!("the provider's keys are at {jwks_uri:?}, which is not protected by TLS"));
        }
        let KeySet { keys } = self.get(&jwks_uri).await?;
        let keys: Vec<_> = keys.into_iter().filter_map(signing_key).collect();
        let none = keys.is_empty();
        if !keys.iter().map(|(jwk, _)| jwk).eq(self.keys.load().0.iter().map(|(jwk, _)| jwk)) {
            self.keys.store(Arc::new(Keys(keys)));
        }
        if none { Err(format!("{jwks_uri} holds no RSA, EC or Ed25519 signing key")) } else { Ok(()) }
    }

    async fn get<T: DeserializeOwned>(&self, url: &str) -> Result<T, String> {
        let document = timeout(TIMEOUT, async {
            let response = self.client.get(url.parse::<Uri>()?).await?;
            if response.status() != StatusCode::OK {
                return Err(BoxError::from(format!("the answer was {}", response.status())));
            }
            let body = Limited::new(response.into_body(), LARGEST_DOCUMENT).collect().await?.to_bytes();
            Ok(serde_json::from_str(&text::decode(&body, None)?)?)
        });
        let document = document.await.unwrap_or_else(|elapsed| Err(elapsed.into()));
        document.map_err(|error| format!("cannot read {url}: {}", text::root_cause(&*error)))
    }
}

/// A set also holds keys for encryption and of kinds unknown here; those are passed over.
fn signing_key(published: serde_json::Value) -> Option<(Jwk, DecodingKey)> {
    let jwk: Jwk = serde_json::from_value(published).ok()?;
    let key = DecodingKey::from_jwk(&jwk).ok().filter(|key| key.family() != AlgorithmFamily::Hmac)?;
    let signs = |operation: &KeyOperations| matches!(operation, KeyOperations::Verify | KeyOperations::Sign);
    let is_for_signing = matches!(jwk.common.public_key_use, None | Some(PublicKeyUse::Signature))
        && jwk.common.key_operations.as_ref().is_none_or(|operations| operations.iter().any(signs));
    is_for_signing.then_some((jwk, key))
}
