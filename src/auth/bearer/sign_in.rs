//! The ways in which a session begins.

use std::net::IpAddr;

use super::CodeFlow;
use super::session::{Login, Sessions};
use crate::auth::turns::Source;
use crate::auth::{AuthError, Authenticator};

impl Authenticator {
    pub fn sessions(&self) -> &Sessions {
        &self.logins.sessions
    }

    pub async fn sign_in(&self, user: &str, password: &str, address: IpAddr) -> Result<Login, AuthError> {
        self.logins.sign_in(user, password, Source { address, port: self.port }).await
    }

    /// `None` unless single sign-on is set up.
    pub fn code_flow(&self) -> Option<CodeFlow<'_>> {
        self.tokens.as_ref()?.code_flow()
    }
}
