//! Limits on coverages. GeoServer ignores `clip` here, so an area becomes bounds and a mask.

mod crop;
mod exceptions;
mod limit;

pub use crop::{Compression, Crop};
pub use exceptions::not_found;
pub use limit::{CoverageReply, CoverageRequest, Described, describe, is_reached, limit};
