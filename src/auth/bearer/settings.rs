//! Whose tokens are accepted, and how they are read.

use std::time::Duration;

use url::Url;

pub struct Settings {
    pub issuer: Option<Issuer>,
    pub endpoint: Option<Endpoint>,
    pub claims: ClaimSettings,
    /// How long the endpoint's answer is believed.
    pub remember_for: Duration,
    pub tls: rustls::ClientConfig,
}

/// A provider that signs JWTs.
pub struct Issuer {
    /// What its tokens have as `iss`.
    pub name: String,
    pub discovery_url: String,
    pub client: Option<OidcClient>,
}

/// The console, as the provider knows it.
pub struct OidcClient {
    pub id: String,
    /// A public client has none.
    pub secret: Option<String>,
    pub scope: String,
}

/// Who is asked about a token.
pub enum Endpoint {
    Introspection {
        url: Url,
        /// Our client id and secret there.
        login: Option<(String, String)>,
    },
    GeoNode {
        url: Url,
        api_key: Option<String>,
    },
}

#[derive(Default)]
pub struct ClaimSettings {
    /// If there is none, any audience will do.
    pub audiences: Vec<String>,
    /// If there is none, `username` names the user, or else `sub`.
    pub user_claim: Option<String>,
    pub role_claims: Vec<String>,
    pub admin_roles: Vec<String>,
    pub accepts_id_tokens: bool,
}
