//! The versions of WCS, and the parameters that each has.

use crate::ows::Exception;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    V1_0,
    V1_1,
    V2_0,
}

impl Version {
    pub(super) fn parse(version: &str) -> Result<Self, Exception> {
        match version {
            "1.0.0" => Ok(Self::V1_0),
            "1.1.0" | "1.1.1" => Ok(Self::V1_1),
            "2.0.0" | "2.0.1" => Ok(Self::V2_0),
            _ => Err(Exception::invalid(
                "version",
                format!("WCS has the versions 1.0.0, 1.1.1 and 2.0.1, not {version}"),
            )),
        }
    }

    /// The parameter that names coverages, as exceptions spell it.
    pub fn coverage_key(self, describes: bool) -> &'static str {
        match self {
            Self::V1_0 => "coverage",
            Self::V1_1 if describes => "identifiers",
            Self::V1_1 => "identifier",
            Self::V2_0 => "coverageId",
        }
    }

    /// The parameters of GetCoverage that go upstream as they are.
    pub(super) fn passes(self, key: &str) -> bool {
        let known = match self {
            Self::V1_0 => {
                "FORMAT CRS RESPONSE_CRS WIDTH HEIGHT DEPTH RESX RESY RESZ TIME ELEVATION BAND INTERPOLATION"
            }
            Self::V1_1 => {
                "FORMAT TIMESEQUENCE RANGESUBSET GRIDBASECRS GRIDTYPE GRIDCS GRIDORIGIN GRIDOFFSETS"
            }
            Self::V2_0 => {
                "FORMAT MEDIATYPE SUBSETTINGCRS OUTPUTCRS SCALEFACTOR SCALEAXES SCALESIZE SCALEEXTENT RANGESUBSET \
                 INTERPOLATION OVERVIEWPOLICY SORTBY"
            }
        };
        known.split(' ').any(|name| name == key)
    }
}

/// The options of WCS 2.0's GeoTIFF encoding. Each may have `GEOTIFF:` before it.
pub(super) const GEOTIFF_OPTIONS: [&str; 7] =
    ["COMPRESSION", "JPEG_QUALITY", "PREDICTOR", "INTERLEAVE", "TILING", "TILEHEIGHT", "TILEWIDTH"];
