//! What can be wrong with an area or a coordinate system.

use super::epsg::Crs;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum AreaError {
    #[error("the coordinate system {0:?} is not known; name one by its EPSG code, such as EPSG:4326")]
    UnknownCrs(String),
    #[error("coordinates in {0} cannot be transformed; use another system, such as EPSG:4326")]
    UnsupportedCrs(Crs),
    #[error("the position {x} {y} cannot be transformed from {from} to {to}")]
    OutOfDomain { x: f64, y: f64, from: Crs, to: Crs },
    #[error("GeoServer's transformation from {from} to {to} has not been measured here")]
    Uncalibrated { from: Crs, to: Crs },
    #[error("GeoServer transforms {from} to {to} in a way that cannot be followed here")]
    Disagreement { from: Crs, to: Crs },
    #[error("the area is not valid WKT: {0}")]
    Wkt(String),
    #[error("the area is not valid GeoJSON: {0}")]
    GeoJson(String),
    #[error("the file gives no area: {0}")]
    File(String),
    #[error("the area is not a valid polygon: {0}")]
    Invalid(String),
    #[error("the bounds must be finite numbers that go round the world a few times at most")]
    Bounds,
}
