//! JWTs signed by an OpenID Connect provider.

use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};

use super::claims::{self, ClaimError};
use super::client::Client;
use super::jws::Jws;
use super::provider::{Keys, Provider};
use super::settings::{ClaimSettings, Issuer};
use crate::auth::AuthError;
use crate::auth::principal::Principal;
use crate::policy::UnknownRoles;

const REFRESH_EVERY: Duration = Duration::from_secs(60);

pub struct Jwts {
    pub(super) settings: Arc<ClaimSettings>,
    unknown_roles: UnknownRoles,
    pub(super) provider: Arc<Provider>,
    verified: Cache<[u8; 32], Verified>,
}

#[derive(Clone)]
struct Verified {
    principal: Arc<Principal>,
    expires: f64,
    under: Arc<Keys>,
}

impl Jwts {
    pub fn new(
        issuer: Issuer,
        client: Arc<Client>,
        settings: Arc<ClaimSettings>,
        unknown_roles: UnknownRoles,
    ) -> Self {
        let verified = Cache::builder().max_capacity(20_000).time_to_idle(Duration::from_secs(600)).build();
        Self { settings, unknown_roles, provider: Arc::new(Provider::new(issuer, client)), verified }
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

    pub async fn verify(&self, token: &str) -> Result<Arc<Principal>, AuthError> {
        let digest = Sha256::digest(token).into();
        if let Some(known) = self.verified.get(&digest)
            && Arc::ptr_eq(&known.under, &self.provider.keys())
            && claims::now() <= known.expires
        {
            return Ok(known.principal);
        }
        let jws = Jws::parse(token).map_err(AuthError::token)?;
        let (claims, keys) = self.signed_claims(&jws).await?;
        let (user, expires) =
            claims::accept(&claims, jws.typ.as_deref(), &self.settings).map_err(AuthError::token)?;
        let expires = expires.ok_or_else(|| AuthError::token(ClaimError::Missing("exp")))?;
        let principal = Arc::new(Principal::external(user, self.unknown_roles));
        self.verified.insert(digest, Verified { principal: principal.clone(), expires, under: keys });
        Ok(principal)
    }

    /// The claims of a token that the provider has issued, and the keys that show it. Nothing else is checked.
    pub(super) async fn signed_claims(
        &self,
        jws: &Jws<'_>,
    ) -> Result<(Map<String, Value>, Arc<Keys>), AuthError> {
        let mut keys = self.provider.keys();
        if jws.candidates(&keys.keys).next().is_none() {
            self.provider.refresh().await.map_err(|_| AuthError::Unavailable("the OIDC provider"))?;
            keys = self.provider.keys();
        }
        let claims = jws.verified_claims(&keys.keys).map_err(AuthError::token)?;
        let issuer = claims.get("iss").ok_or_else(|| AuthError::token(ClaimError::Missing("iss")))?;
        if !keys.issuers.iter().any(|known| issuer == known.as_str()) {
            return Err(AuthError::token(ClaimError::OtherIssuer));
        }
        Ok((claims, keys))
    }
}
