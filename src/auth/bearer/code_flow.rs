//! Signing in at the OIDC provider: the authorization code flow, with PKCE (RFC 7636).
//!
//! The state, the nonce and the code verifier all derive from one secret that the browser keeps.

use serde::Deserialize;
use serde_json::{Map, Value};
use url::Url;

use super::claims;
use super::client::basic;
use super::jws::Jws;
use super::jwt::Jwts;
use super::session::{Login, digest};
use super::settings::OidcClient;
use crate::auth::AuthError;

pub struct CodeFlow<'a> {
    pub(super) jwts: &'a Jwts,
    pub(super) client: &'a OidcClient,
}

#[derive(Deserialize)]
struct TokenResponse {
    id_token: Option<String>,
    access_token: Option<String>,
    error: Option<String>,
}

fn derive(secret: &str, purpose: &str) -> String {
    digest(&format!("{purpose}:{secret}"))
}

impl CodeFlow<'_> {
    /// Where the browser is to go.
    pub async fn begin(&self, secret: &str, redirect_uri: &str) -> Result<Url, AuthError> {
        let mut url = self.jwts.provider.endpoints().await.map_err(unavailable)?.authorization.clone();
        url.query_pairs_mut().extend_pairs([
            ("response_type", "code"),
            ("client_id", &self.client.id),
            ("redirect_uri", redirect_uri),
            ("scope", &self.client.scope),
            ("state", &derive(secret, "state")),
            ("nonce", &derive(secret, "nonce")),
            ("code_challenge", &digest(&derive(secret, "verifier"))),
            ("code_challenge_method", "S256"),
        ]);
        Ok(url)
    }

    pub async fn finish(
        &self,
        secret: &str,
        redirect_uri: &str,
        code: &str,
        state: &str,
    ) -> Result<Login, AuthError> {
        if state != derive(secret, "state") {
            return Err(AuthError::SingleSignOn("it was not started in this browser".into()));
        }
        let TokenResponse { id_token, access_token, error } = self.redeem(secret, redirect_uri, code).await?;
        let id_token = id_token.ok_or_else(|| {
            let error = error.map(|code| format!(", but the error {code:?}")).unwrap_or_default();
            AuthError::SingleSignOn(format!("the provider gave no ID token{error}"))
        })?;
        let (identity, _) =
            self.jwts.signed_claims(&Jws::parse(&id_token).map_err(AuthError::token)?).await?;
        self.check(&identity, secret)
            .map_err(|fault| AuthError::SingleSignOn(format!("the ID token {fault}")))?;
        // Many providers put the roles into the access token alone. One that the data port takes gives the same user here.
        if let Some(token) = access_token
            && let Ok(principal) = self.jwts.verify(&token).await
            && let Some(claims) = principal.claims()
        {
            return Ok(Login::External(claims.clone()));
        }
        claims::read(&identity, &self.jwts.settings).map(Login::External).map_err(AuthError::token)
    }

    async fn redeem(&self, secret: &str, redirect_uri: &str, code: &str) -> Result<TokenResponse, AuthError> {
        let (provider, OidcClient { id, secret: client_secret, .. }) = (&self.jwts.provider, self.client);
        let (url, verifier) =
            (provider.endpoints().await.map_err(unavailable)?.token.clone(), derive(secret, "verifier"));
        let mut form = vec![
            ("grant_type", "authorization_code"),
            ("code", code),
            ("redirect_uri", redirect_uri),
            ("code_verifier", &verifier),
        ];
        form.extend(client_secret.is_none().then_some(("client_id", id.as_str())));
        let login = client_secret.as_ref().map(|client_secret| basic(id, client_secret));
        let answer =
            provider.client.post(url.as_str(), login.as_deref(), &form).await.map_err(unavailable)?;
        answer
            .json_of_any_status()
            .ok_or_else(|| unavailable(format!("{url} gave no JSON: {}", answer.status)))
    }

    /// OpenID Connect Core, 3.1.3.7.
    fn check(&self, identity: &Map<String, Value>, secret: &str) -> Result<(), &'static str> {
        let is_ours = |client: &Value| client == self.client.id.as_str();
        let audiences =
            identity.get("aud").map(|it| it.as_array().map_or(std::slice::from_ref(it), Vec::as_slice));
        if !audiences.unwrap_or_default().iter().any(is_ours) || !identity.get("azp").is_none_or(is_ours) {
            return Err("is meant for another client");
        }
        if identity.get("nonce").and_then(Value::as_str) != Some(&derive(secret, "nonce")) {
            return Err("belongs to another sign-in");
        }
        match claims::expiry(identity) {
            Ok(Some(_)) => Ok(()),
            _ => Err("is not valid at this time"),
        }
    }
}

fn unavailable(cause: String) -> AuthError {
    tracing::warn!("single sign-on has failed: {cause}");
    AuthError::Unavailable("the OIDC provider")
}
