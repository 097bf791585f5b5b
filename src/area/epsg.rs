//! The identity of a coordinate system. `crs` has what can be done with one.

use std::fmt;

/// The parts of a degree in which the centre of an `AUTO` system is kept. One is a centimetre.
const CENTRE_STEPS: f64 = 1e7;

/// A coordinate system that has an EPSG code, in the register or in GeoServer alone, or one of WMS's `AUTO` systems.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Crs {
    pub(super) code: u32,
    pub(super) unit: Unit,
    pub(super) north_first: bool,
    pub(super) centre: Option<[i32; 2]>,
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
        Self { code, unit, north_first, centre: None }
    }

    pub(super) fn auto(code: u32, lon_lat: [f64; 2]) -> Self {
        let centre = Some(lon_lat.map(|degrees| (degrees * CENTRE_STEPS).round() as i32));
        Self { centre, ..Self::new(code, Unit::Metre, false) }
    }

    /// The longitude and latitude that an `AUTO` system is made for.
    pub fn centre(self) -> Option<[f64; 2]> {
        self.centre.map(|centre| centre.map(|steps| f64::from(steps) / CENTRE_STEPS))
    }
}

impl fmt::Display for Crs {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.centre() {
            Some([lon, lat]) => write!(formatter, "AUTO:{},9001,{lon},{lat}", self.code),
            None => write!(formatter, "EPSG:{}", self.code),
        }
    }
}
