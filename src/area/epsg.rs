//! The identity of a coordinate system. `crs` has what can be done with one.

use std::fmt;

/// A coordinate system of the EPSG register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Crs {
    pub(super) code: u16,
    pub(super) geographic: bool,
    pub(super) north_first: bool,
}

impl fmt::Display for Crs {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "EPSG:{}", self.code)
    }
}
