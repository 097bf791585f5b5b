//! Credentials to an identity.

use std::net::IpAddr;
use std::sync::Arc;

use http::{HeaderMap, HeaderValue, StatusCode};

use crate::policy::{Caller, Policy};

pub struct Identity {
    pub caller: Arc<Caller>,
    pub address: IpAddr,
    /// What advertised links must repeat.
    pub link_parameters: Vec<(&'static str, String)>,
}

#[derive(Debug, thiserror::Error)]
#[error("The credentials are wrong")]
pub struct AuthError;

impl AuthError {
    pub fn status(&self) -> StatusCode {
        StatusCode::UNAUTHORIZED
    }

    pub fn challenge(&self) -> Option<HeaderValue> {
        None
    }
}

/// Knows only the anonymous caller.
pub struct Authenticator;

impl Authenticator {
    pub async fn authenticate(
        &self,
        _policy: &Policy,
        headers: &HeaderMap,
        _query: Option<&str>,
        address: IpAddr,
    ) -> Result<Identity, AuthError> {
        match headers.contains_key(http::header::AUTHORIZATION) {
            true => Err(AuthError),
            false => Ok(Identity { caller: Arc::default(), address, link_parameters: Vec::new() }),
        }
    }
}
