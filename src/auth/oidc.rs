//! The ways to check tokens, as `doctor` tries them.

use super::bearer::{self, Tokens};
use crate::policy::UnknownRoles;

pub struct OidcSettings {
    pub issuer: String,
    pub tokens: bearer::Settings,
}

impl From<bearer::Settings> for OidcSettings {
    fn from(tokens: bearer::Settings) -> Self {
        Self { issuer: tokens.issuer.as_ref().map(|it| it.discovery_url.clone()).unwrap_or_default(), tokens }
    }
}

pub struct Oidc(Tokens);

impl Oidc {
    pub fn new(settings: OidcSettings) -> Self {
        Self(Tokens::new(settings.tokens, UnknownRoles::default()))
    }

    pub async fn check(&self) -> Result<(), String> {
        self.0.check_issuer().await.into_iter().chain(self.0.check_endpoint().await).collect()
    }
}
