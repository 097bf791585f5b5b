//! The two versions of WMS that GeoServer tells apart.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Version {
    V1_1_1,
    V1_3_0,
}

impl Version {
    /// GeoServer draws by the rules of 1.1.1 unless the version is exactly 1.3.0.
    pub(super) fn of(version: Option<&str>) -> Self {
        if version == Some("1.3.0") { Self::V1_3_0 } else { Self::V1_1_1 }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::V1_1_1 => "1.1.1",
            Self::V1_3_0 => "1.3.0",
        }
    }
}
