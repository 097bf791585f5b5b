//! GetMap's `clip` on a raster.

use crate::ows::Outgoing;

/// How much of an exception report tells its cause.
pub const CAUSE_LENGTH: usize = 4096;

/// GeoServer fails a map in which a raster has no cell within the `clip`. With one layer, that map is blank.
pub fn may_miss_raster(request: &Outgoing) -> bool {
    let parameters = request.parameters();
    parameters.all("CLIP").next().is_some() && parameters.all("LAYERS").all(|names| !names.contains(','))
}

pub fn has_missed_raster(report: &[u8]) -> bool {
    String::from_utf8_lossy(report).contains("org.geotools.coverage.processing.EmptyIntersectionException")
}
