//! What a token's issuer says of it.

use std::time::Duration;

use super::claims::ClaimError;
use crate::policy::Claims;

pub enum TokenStatus {
    Inactive,
    /// The issuer keeps no record of such tokens, as some do not of JWTs, and so it cannot revoke them.
    Unsupported,
    Active {
        /// A token may be active, and still not be one to sign in with here.
        user: Result<Claims, ClaimError>,
        /// The time that it has left, if the issuer tells.
        lifetime: Option<Duration>,
    },
}

/// Negative times are zero.
pub fn lifetime(seconds: f64) -> Duration {
    Duration::try_from_secs_f64(seconds.max(0.0)).unwrap_or(Duration::MAX)
}
