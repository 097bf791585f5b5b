//! GeoServer's own answers where a coverage ends, in each version.

use http::StatusCode;

use crate::ows::Exception;
use crate::ows::wcs::Version;

pub fn outside(version: Version) -> Exception {
    let message = "The request lies outside the part of the coverage that you may read";
    match version {
        Version::V1_0 => Exception::invalid("bbox", message),
        Version::V1_1 => Exception::invalid("BoundingBox", message),
        Version::V2_0 => not_found("InvalidSubsetting", Exception::invalid("subset", message)),
    }
}

/// WCS 2.0 gives its own codes the status 404.
pub fn not_found(code: &'static str, exception: Exception) -> Exception {
    Exception { code, ..exception }.with_status(StatusCode::NOT_FOUND)
}
