//! Bearer tokens: JWTs that an OpenID Connect provider has signed, and opaque ones that their issuer is asked about.

pub mod claims;
mod client;
mod code_flow;
mod geonode;
mod introspection;
pub mod jwk;
pub mod jws;
mod jwt;
mod opaque;
mod provider;
pub mod session;
mod settings;
mod sign_in;
mod status;
mod token_type;

use std::sync::Arc;

use self::client::Client;
pub use self::code_flow::CodeFlow;
use self::jws::Jws;
use self::jwt::Jwts;
use self::opaque::OpaqueTokens;
pub use self::settings::{ClaimSettings, Endpoint, Issuer, OidcClient, Settings};
use super::AuthError;
use super::principal::Principal;
use super::turns::Source;
use crate::policy::UnknownRoles;

pub struct Tokens {
    jwts: Option<Jwts>,
    opaque: Option<OpaqueTokens>,
}

impl Tokens {
    pub fn new(settings: Settings, unknown_roles: UnknownRoles) -> Self {
        let Settings { issuer, endpoint, claims, remember_for, tls } = settings;
        let (client, claims) = (Arc::new(Client::new(tls)), Arc::new(claims));
        Self {
            jwts: issuer.map(|issuer| Jwts::new(issuer, client.clone(), claims.clone(), unknown_roles)),
            opaque: endpoint.map(|it| OpaqueTokens::new(it, client, claims, unknown_roles, remember_for)),
        }
    }

    /// Whether the provider publishes signing keys. `None` without a provider.
    pub async fn check_issuer(&self) -> Option<Result<(), String>> {
        Some(self.jwts.as_ref()?.check().await)
    }

    /// Whether the endpoint turns away a token that it cannot know. `None` without an endpoint.
    pub async fn check_endpoint(&self) -> Option<Result<(), String>> {
        Some(self.opaque.as_ref()?.check().await)
    }

    fn code_flow(&self) -> Option<CodeFlow<'_>> {
        let jwts = self.jwts.as_ref()?;
        Some(CodeFlow { jwts, client: jwts.provider.issuer.client.as_ref()? })
    }

    pub async fn keep_fresh(&self) {
        if let Some(jwts) = &self.jwts {
            jwts.keep_fresh().await;
        }
    }

    pub(super) async fn verify(&self, token: &str, source: Source) -> Result<Arc<Principal>, AuthError> {
        let Some(opaque) = &self.opaque else { return self.verify_signed(token).await };
        if self.jwts.is_none() || !Jws::is_one(token) {
            return opaque.verify(token, source).await;
        }
        // The signature comes first, so that a forged token costs the provider nothing.
        let principal = self.verify_signed(token).await?;
        opaque.ensure_not_revoked(token, source).await?;
        Ok(principal)
    }

    async fn verify_signed(&self, token: &str) -> Result<Arc<Principal>, AuthError> {
        self.jwts.as_ref().ok_or_else(AuthError::no_tokens)?.verify(token).await
    }
}
