//! Why a caller was not recognised.

use http::{HeaderName, StatusCode};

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
    #[error("This user is disabled")]
    Disabled,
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
    #[error("The credentials cannot be checked now, because {0} does not answer")]
    Unavailable(&'static str),
}

impl AuthError {
    pub fn status(&self) -> StatusCode {
        match self {
            Self::UnreadableAddress(_) => StatusCode::BAD_REQUEST,
            Self::Busy => StatusCode::TOO_MANY_REQUESTS,
            Self::Unavailable(_) => StatusCode::SERVICE_UNAVAILABLE,
            _ => StatusCode::UNAUTHORIZED,
        }
    }
}
