//! What is known of GeoServer: a thing is known, absent or unknown, and these are three values.

use http::StatusCode;

use crate::geoserver::upstream::UpstreamError;
use crate::ows::Exception;

/// It has no `Default` and no way to an `Option`, so that each use must say what unknown means for it.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub enum Fact<T> {
    Known(T),
    /// GeoServer has said that there is no such thing.
    Absent,
    Unknown(Cause),
}

/// Which fact is unknown, and why. Callers read it, so it names only what they have asked for.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("The proxy does not know {fact}. {reason}")]
pub struct Cause {
    fact: Box<str>,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Reason {
    /// With the path as GeoServer's `rest.properties` has it.
    #[error("Its upstream account needs permission to GET {0} in GeoServer's REST API")]
    Forbidden(&'static str),
    #[error("GeoServer's capabilities do not list it")]
    NotListed,
    #[error(transparent)]
    Failed(#[from] UpstreamError),
}

/// The outcome of one question to GeoServer, inside the catalog. `None` only where GeoServer says so.
pub(super) type Answer<T> = Result<Option<T>, Reason>;

impl<T> Fact<T> {
    /// `fact` completes "The proxy does not know".
    pub(super) fn of(answer: Answer<T>, fact: impl FnOnce() -> String) -> Self {
        match answer {
            Ok(Some(value)) => Self::Known(value),
            Ok(None) => Self::Absent,
            Err(reason) => Self::Unknown(Cause::new(fact(), reason)),
        }
    }

    /// For a fact that the request cannot do without.
    pub fn require(self) -> Result<T, Exception> {
        match self {
            Self::Known(value) => Ok(value),
            Self::Absent => Err(unexpected("it no longer has a layer or group that it has listed").into()),
            Self::Unknown(cause) => Err(cause.into()),
        }
    }
}

impl Cause {
    pub fn new(fact: impl Into<Box<str>>, reason: Reason) -> Self {
        Self { fact: fact.into(), reason }
    }

    /// Whether asking again will not help until the account or the layer is set up otherwise.
    pub fn is_lasting(&self) -> bool {
        !matches!(self.reason, Reason::Failed(_))
    }
}

impl From<Cause> for Exception {
    fn from(cause: Cause) -> Self {
        let status = match &cause.reason {
            Reason::Failed(error) => Self::from(error.clone()).status.unwrap_or(StatusCode::BAD_GATEWAY),
            Reason::Forbidden(_) | Reason::NotListed => StatusCode::FORBIDDEN,
        };
        Self::other(cause).with_status(status)
    }
}

pub(super) fn unexpected(cause: impl ToString) -> UpstreamError {
    UpstreamError::Unexpected(cause.to_string())
}
