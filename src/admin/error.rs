//! Why a call failed.

use std::fmt::Display;

use axum::response::{IntoResponse, Response};
use http::StatusCode;

use crate::ows::Exception;
use crate::policy::PolicyError;
use crate::store::{EditError, StoreError};

/// How much of a client's text an error repeats.
const QUOTED_CHARACTERS: usize = 80;

#[derive(Debug, Clone, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub status: StatusCode,
    pub message: String,
    /// The result code of the groups API, where the status alone does not tell it.
    pub code: Option<&'static str>,
}

impl Error {
    pub fn new(status: StatusCode, message: impl Display) -> Self {
        Self { status, message: message.to_string(), code: None }
    }

    pub fn invalid(message: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    pub fn forbidden(message: impl Display) -> Self {
        Self::new(StatusCode::FORBIDDEN, message)
    }

    pub fn not_found(message: impl Display) -> Self {
        Self::new(StatusCode::NOT_FOUND, message)
    }

    pub fn unknown(kind: &str, name: impl Display) -> Self {
        Self::not_found(format!("the {kind} {} does not exist", quoted(&name.to_string())))
    }

    pub fn conflict(message: impl Display) -> Self {
        Self::new(StatusCode::CONFLICT, message)
    }

    pub fn internal(message: impl Display) -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, message)
    }

    /// A call to GeoServer has failed.
    pub fn upstream(cause: impl Into<Exception>) -> Self {
        let cause = cause.into();
        Self::new(cause.status.unwrap_or(StatusCode::BAD_GATEWAY), cause)
    }

    pub fn coded(self, code: &'static str) -> Self {
        Self { code: Some(code), ..self }
    }

    /// For an API that gives the same fault another status.
    pub fn restated(self, from: StatusCode, to: StatusCode) -> Self {
        Self { status: if self.status == from { to } else { self.status }, ..self }
    }

    /// Says where it happened, at the end, since clients look at how a message starts.
    pub fn at(self, place: impl Display) -> Self {
        Self { message: format!("{} ({place})", self.message), ..self }
    }
}

impl From<PolicyError> for Error {
    fn from(error: PolicyError) -> Self {
        match error {
            PolicyError::Invalid(_) => Self::invalid(error),
            PolicyError::NotFound { .. } => Self::not_found(error),
            PolicyError::Exists { .. }
            | PolicyError::Duplicate { .. }
            | PolicyError::InUse { .. }
            | PolicyError::LockOut => Self::conflict(error),
        }
    }
}

impl From<StoreError> for Error {
    fn from(error: StoreError) -> Self {
        Self::new(error.status(), error)
    }
}

impl<E: Into<Error>> From<EditError<E>> for Error {
    fn from(error: EditError<E>) -> Self {
        match error {
            EditError::Refused(error) => error.into(),
            EditError::Store(error) => error.into(),
        }
    }
}

impl IntoResponse for Error {
    /// Plain text, as GeoServer and GeoFence answer. The error is attached as an extension, for the APIs that wrap it.
    fn into_response(self) -> Response {
        let mut response = (self.status, format!("{}\n", self.message)).into_response();
        response.extensions_mut().insert(self);
        response
    }
}

/// A client's text, short and on one line.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(QUOTED_CHARACTERS).collect();
    format!("{start:?}{}", if start.len() < text.len() { "..." } else { "" })
}
