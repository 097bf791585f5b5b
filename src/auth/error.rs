//! Why a caller was not recognised.

use http::{HeaderName, StatusCode};
use smol_str::SmolStr;

use crate::policy::ClaimsError;

#[derive(Debug, thiserror::Error)]
pub enum AuthError {
    #[error("Sign in to use this URL")]
    Missing,
    /// Also for an unknown or disabled user, so that names cannot be probed.
    #[error("The user name or password is wrong")]
    WrongPassword,
    #[error("The URL key is unknown, has expired or has been revoked")]
    WrongKey,
    #[error("The token is refused: {0}")]
    Token(String),
    #[error("The single sign-on has failed: {0}")]
    SingleSignOn(String),
    #[error("This user is disabled")]
    Disabled,
    #[error(
        "Several groups in the directory have the name of your group {0:?}, so its rules cannot be applied. \
         Ask an administrator to rename one, or to narrow --ldap-group-base"
    )]
    AmbiguousGroup(SmolStr),
    #[error("The credentials cannot be read: {0}")]
    Malformed(&'static str),
    #[error("The request carries several credentials that disagree; send one")]
    Conflicting,
    #[error("The header {0} is believed only from the gateway")]
    UntrustedGateway(HeaderName),
    #[error("The proxy in front gave no readable client address in {0}")]
    UnreadableAddress(&'static str),
    #[error("Too many sign-ins from this address have failed; try again later")]
    Busy,
    #[error("The credentials cannot be checked now, because {0} gives no usable answer")]
    Unavailable(&'static str),
}

impl From<ClaimsError> for AuthError {
    fn from(error: ClaimsError) -> Self {
        match error {
            ClaimsError::Disabled => Self::Disabled,
            ClaimsError::AmbiguousGroup(name) => Self::AmbiguousGroup(name),
        }
    }
}

impl AuthError {
    pub(super) fn token(reason: impl ToString) -> Self {
        Self::Token(reason.to_string())
    }

    pub(super) fn no_tokens() -> Self {
        Self::token("no OIDC provider, introspection endpoint or GeoNode is set up")
    }

    pub fn status(&self) -> StatusCode {
        match self {
            Self::UnreadableAddress(_) => StatusCode::BAD_REQUEST,
            Self::AmbiguousGroup(_) => StatusCode::FORBIDDEN,
            Self::Busy => StatusCode::TOO_MANY_REQUESTS,
            Self::Unavailable(_) => StatusCode::SERVICE_UNAVAILABLE,
            _ => StatusCode::UNAUTHORIZED,
        }
    }
}
