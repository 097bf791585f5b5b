//! Bearer tokens signed by an OpenID Connect provider.

pub mod claims;
mod provider;
mod signature;

use std::sync::Arc;
use std::time::Duration;

use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{AlgorithmFamily, Header, Validation, get_current_timestamp};
use moka::sync::Cache;
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};

use super::AuthError;
use super::principal::Principal;
use provider::{Keys, Provider};

/// Seconds by which the provider's clock may differ from ours.
const LEEWAY: u64 = 5;
const REFRESH_EVERY: Duration = Duration::from_secs(60);

pub struct Settings {
    pub issuer: String,
    pub audiences: Vec<String>,
    pub user_claim: String,
    pub role_claims: Vec<String>,
    pub admin_roles: Vec<String>,
    pub tls: rustls::ClientConfig,
}

pub struct Oidc {
    settings: Settings,
    provider: Arc<Provider>,
    verified: Cache<[u8; 32], Verified>,
}

#[derive(Clone)]
struct Verified {
    principal: Arc<Principal>,
    expires: u64,
    under: Arc<Keys>,
}

impl Oidc {
    pub fn new(settings: Settings) -> Self {
        signature::install();
        let provider = Arc::new(Provider::new(settings.issuer.clone(), settings.tls.clone()));
        let verified = Cache::builder().max_capacity(20_000).time_to_idle(Duration::from_secs(600)).build();
        Self { settings, provider, verified }
    }

    pub async fn check(&self) -> Result<(), String> {
        self.provider.refresh().await
    }

    /// Notices a key that the provider has withdrawn.
    pub async fn keep_fresh(&self) {
        loop {
            if let Err(error) = self.check().await {
                tracing::warn!("cannot learn the OIDC provider's keys: {error}");
            }
            tokio::time::sleep(REFRESH_EVERY).await;
        }
    }

    pub async fn verify(&self, token: &str) -> Result<Arc<Principal>, AuthError> {
        let digest = Sha256::digest(token).into();
        let mut keys = self.provider.keys();
        if let Some(known) = self.verified.get(&digest)
            && Arc::ptr_eq(&known.under, &keys)
            && get_current_timestamp() <= known.expires
        {
            return Ok(known.principal);
        }
        let header = jsonwebtoken::decode_header(token).map_err(|_| refusal("it is not a signed JWT"))?;
        if AlgorithmFamily::Hmac.algorithms().contains(&header.alg) {
            return Err(refusal("it is signed with a shared secret, not a public-key algorithm"));
        }
        if keys.matching(&header).next().is_none() {
            self.provider.refresh().await.map_err(|_| AuthError::Unavailable("the OIDC provider"))?;
            keys = self.provider.keys();
        }
        let claims = self.claims(token, &header, &keys)?;
        // The library would also take a list with the issuer in it.
        if !claims.get("iss").is_some_and(Value::is_string) {
            return Err(refusal("it comes from another issuer"));
        }
        if is_of_another_kind(&header, &claims) {
            return Err(refusal("it is not an access token"));
        }
        let user = claims::read(&claims, &self.settings).ok_or_else(|| {
            refusal(format!("it has no claim {:?} to name its user", self.settings.user_claim))
        })?;
        let principal = Arc::new(Principal::outside(user));
        let expires = claims.get("exp").and_then(Value::as_f64).unwrap_or_default() as u64;
        self.verified.insert(digest, Verified { principal: principal.clone(), expires, under: keys });
        Ok(principal)
    }

    fn claims(&self, token: &str, header: &Header, keys: &Keys) -> Result<Map<String, Value>, AuthError> {
        let mut validation = Validation::new(header.alg);
        validation.set_required_spec_claims(&["exp", "iss", "aud"]);
        validation.set_issuer(&[&self.settings.issuer]);
        validation.set_audience(&self.settings.audiences);
        validation.validate_nbf = true;
        validation.leeway = LEEWAY;
        for key in keys.matching(header) {
            let error = match jsonwebtoken::decode(token, key, &validation) {
                Ok(token) => return Ok(token.claims),
                Err(error) => error,
            };
            return Err(match error.kind() {
                ErrorKind::InvalidSignature | ErrorKind::InvalidAlgorithm => continue,
                ErrorKind::ExpiredSignature => refusal("it has expired"),
                ErrorKind::ImmatureSignature => refusal("it is not valid yet"),
                ErrorKind::InvalidIssuer => refusal("it comes from another issuer"),
                ErrorKind::InvalidAudience => refusal("it is meant for another audience"),
                ErrorKind::MissingRequiredClaim(claim) => refusal(format!("it has no claim {claim:?}")),
                _ => refusal("it is malformed"),
            });
        }
        Err(refusal("none of the provider's keys signed it"))
    }
}

/// A provider signs more with the same keys, such as notices of a logout (RFC 8725, 3.11). Many providers
/// give access tokens no type of their own, so only what says that it is something else is turned away.
fn is_of_another_kind(header: &Header, claims: &Map<String, Value>) -> bool {
    let kind = header.typ.as_deref().unwrap_or_default().to_ascii_lowercase();
    let kind = kind.trim_start_matches("application/");
    (kind.ends_with("+jwt") && kind != "at+jwt") || claims.get("events").is_some_and(Value::is_object)
}

fn refusal(reason: impl Into<String>) -> AuthError {
    AuthError::Token(reason.into())
}
