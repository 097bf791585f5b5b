//! What can go wrong with a request to GeoServer.

use std::time::Duration;

use http::StatusCode;

use crate::ows::Exception;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum UpstreamError {
    #[error("GeoServer cannot be reached: {0}")]
    Unreachable(String),
    #[error("GeoServer sent nothing for {} seconds", .0.as_secs_f32())]
    Slow(Duration),
    #[error("GeoServer is busy: this request waited {} seconds for its turn. Send fewer at a time", .0.as_secs_f32())]
    Busy(Duration),
    #[error("GeoServer broke off its reply: {0}")]
    Broken(String),
    #[error("GeoServer does not accept the proxy's upstream account (HTTP {0})")]
    Account(u16),
    #[error("GeoServer does not accept the account in MAPWARDEN_REST_USER")]
    RestAccount,
    #[error("GeoServer's reply is not the expected one: {0}")]
    Unexpected(String),
    #[error("With its limits the request is {0} bytes long, more than GeoServer takes; send a shorter one")]
    TooLong(usize),
    #[error("The request for GeoServer cannot be written: {0}")]
    Unwritable(String),
    #[error("every upstream URL must have the same path, such as /geoserver")]
    Paths,
}

impl From<UpstreamError> for Exception {
    fn from(error: UpstreamError) -> Self {
        let status = match error {
            UpstreamError::Slow(_) => StatusCode::GATEWAY_TIMEOUT,
            UpstreamError::Busy(_) => StatusCode::SERVICE_UNAVAILABLE,
            UpstreamError::TooLong(_) => StatusCode::PAYLOAD_TOO_LARGE,
            UpstreamError::Unwritable(_) => StatusCode::BAD_REQUEST,
            _ => StatusCode::BAD_GATEWAY,
        };
        Self::other(error).with_status(status)
    }
}

pub(super) fn unwritable(error: impl ToString) -> UpstreamError {
    UpstreamError::Unwritable(error.to_string())
}
