//! Why a reply is abandoned.

use std::io;

use http::StatusCode;

use crate::geoserver::upstream::UpstreamError;
use crate::ows::Exception;
use crate::server::budget::BudgetError;

/// The message never quotes the reply, which may hold hidden data.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ReplyError {
    #[error("GeoServer's reply is malformed: {0}")]
    Malformed(&'static str),
    #[error("GeoServer's reply ends too early")]
    Truncated,
    #[error("{0} in GeoServer's reply is too large to check")]
    TooLarge(&'static str),
    #[error("GeoServer's reply cannot be limited: {0}")]
    Unexpected(String),
    /// For a client that expects another form of exception than GeoServer's.
    #[error(transparent)]
    Reported(Exception),
    #[error(transparent)]
    Upstream(#[from] UpstreamError),
    #[error(transparent)]
    BudgetError(#[from] BudgetError),
}

/// Of a reply that is unpacked into temporary files.
impl From<io::Error> for ReplyError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Self::Truncated,
            io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput => {
                Self::Malformed("it cannot be unpacked")
            }
            kind => Self::Unexpected(format!(
                "a temporary file failed ({kind}). Ask for GML, GeoJSON, CSV or KML"
            )),
        }
    }
}

impl From<ReplyError> for Exception {
    fn from(error: ReplyError) -> Self {
        match error {
            ReplyError::Upstream(error) => error.into(),
            ReplyError::Reported(exception) => exception,
            error => Self::other(error).with_status(StatusCode::BAD_GATEWAY),
        }
    }
}
