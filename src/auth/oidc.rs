//! Bearer tokens signed by an OpenID Connect provider.

pub mod claims;
mod provider;
mod settings;
mod signature;
pub mod token_type;

use std::sync::Arc;
use std::time::Duration;

use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{AlgorithmFamily, Header, Validation, get_current_timestamp};
use moka::sync::Cache;
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};

use super::AuthError;
use super::principal::Principal;
use crate::policy::UnknownRoles;
use provider::{Keys, Provider};
pub use settings::Settings;
use token_type::TokenType;

/// Seconds by which the provider's clock may differ from ours.
const LEEWAY: u64 = 5;
const REFRESH_EVERY: Duration = Duration::from_secs(60);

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
                tracing::warn!("cannot load the OIDC provider's keys: {error}");
            }
            tokio::time::sleep(REFRESH_EVERY).await;
        }
    }

    pub async fn verify(
        &self,
        token: &str,
        unknown_roles: UnknownRoles,
    ) -> Result<Arc<Principal>, AuthError> {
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
        match TokenType::of(header.typ.as_deref(), &claims) {
            TokenType::Access => {}
            TokenType::Id if self.settings.accepts_id_tokens => {}
            TokenType::Id => return Err(refusal("it is an ID token, not an access token")),
            TokenType::Other => return Err(refusal("it is not an access token")),
        }
        let user = claims::read(&claims, &self.settings).map_err(|error| refusal(error.to_string()))?;
        let principal = Arc::new(Principal::external(user, unknown_roles));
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

fn refusal(reason: impl Into<String>) -> AuthError {
    AuthError::Token(reason.into())
}
