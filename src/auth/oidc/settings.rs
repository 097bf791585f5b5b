//! Whose tokens are accepted, and how they are read.

pub struct Settings {
    pub issuer: String,
    pub audiences: Vec<String>,
    pub user_claim: String,
    pub role_claims: Vec<String>,
    pub admin_roles: Vec<String>,
    pub accepts_id_tokens: bool,
    pub tls: rustls::ClientConfig,
}
