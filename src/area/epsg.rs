//! The identity of a coordinate system. `crs` has what can be done with one.

use std::fmt;

/// A coordinate system that has an EPSG code, in the register or in GeoServer alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Crs {
    pub(super) code: u32,
    pub(super) unit: Unit,
    pub(super) north_first: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Unit {
    Angle,
    Metre,
    OtherLength,
}

impl Crs {
    /// As GeoServer describes it.
    pub const fn new(code: u32, unit: Unit, north_first: bool) -> Self {
        Self { code, unit, north_first }
    }
}

impl fmt::Display for Crs {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "EPSG:{}", self.code)
    }
}
