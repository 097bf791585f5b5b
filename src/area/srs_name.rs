//! The names of coordinate systems.

use super::calibration::Basis;
use super::epsg::Crs;
use super::error::AreaError;

const AUTO_UTM: u32 = 42001;

impl Crs {
    /// One of our own definitions, or else one that GeoServer has described.
    pub fn epsg(code: u32) -> Result<Self, AreaError> {
        let known = Self::built_in(code).or_else(|| Basis::in_force().description(code));
        known.ok_or_else(|| AreaError::UnknownCrs(format!("EPSG:{code}")))
    }
}

/// A coordinate system as a request or a document spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SrsName {
    pub crs: Crs,
    /// Whether GeoServer takes this spelling to mean EPSG's own axis order.
    pub authority_order: bool,
}

impl SrsName {
    pub fn parse(name: &str) -> Result<Self, AreaError> {
        let unknown = || AreaError::UnknownCrs(name.chars().take(100).collect());
        let lower = name.trim().to_ascii_lowercase();
        let after = |prefixes: &[&str]| prefixes.iter().find_map(|prefix| lower.strip_prefix(prefix));
        // A version, possibly empty, may stand before the code.
        fn last(rest: &str, separator: char) -> &str {
            rest.split_once(separator).map_or(rest, |(_, code)| code)
        }
        let ogc = after(&["urn:ogc:def:crs:ogc:", "urn:x-ogc:def:crs:ogc:"])
            .map(|rest| last(rest, ':'))
            .or(after(&["http://www.opengis.net/def/crs/ogc/"]).map(|rest| last(rest, '/')))
            .or(after(&["crs:", "ogc:"]));
        let (code, authority_order) = if let Some(code) = ogc {
            match code.trim_start_matches("crs") {
                "84" => ("4326", false),
                "83" => ("4269", false),
                "27" => ("4267", false),
                _ => return Err(unknown()),
            }
        } else if let Some(rest) = after(&["urn:ogc:def:crs:epsg:", "urn:x-ogc:def:crs:epsg:"]) {
            (last(rest, ':'), true)
        } else if let Some(rest) = after(&["http://www.opengis.net/def/crs/epsg/"]) {
            (last(rest, '/'), true)
        } else {
            (after(&["epsg:", "http://www.opengis.net/gml/srs/epsg.xml#"]).unwrap_or(&lower), false)
        };
        if !code.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(unknown());
        }
        let crs = code.parse().ok().and_then(|code| Crs::epsg(code).ok()).ok_or_else(unknown)?;
        Ok(Self { crs, authority_order })
    }

    /// WMS also has systems that are made for a place, as in `AUTO:42001,9001,10,50`. GeoServer ignores the unit.
    /// Only UTM is known here, since GeoServer gives no positions in the others to check a border by.
    pub fn parse_for_map(name: &str) -> Result<Self, AreaError> {
        let upper = name.trim().to_ascii_uppercase();
        let Some(rest) = upper.strip_prefix("AUTO:").or(upper.strip_prefix("AUTO2:")) else {
            return Self::parse(name);
        };
        let unknown = || AreaError::UnknownCrs(name.chars().take(100).collect());
        let fields: Vec<_> = rest.split(',').map(str::trim).collect();
        let (&[code, _, lon, lat] | &[code, lon, lat]) = fields.as_slice() else { return Err(unknown()) };
        let degrees = |text: &str, most: f64| text.parse().ok().filter(|it: &f64| it.abs() <= most);
        let (lon, lat) = degrees(lon, 180.0).zip(degrees(lat, 90.0)).ok_or_else(unknown)?;
        if code.parse() != Ok(AUTO_UTM) {
            return Err(unknown());
        }
        let zone = (((lon + 180.0) / 6.0) as u32 + 1).min(60);
        Ok(Self { crs: Crs::epsg(if lat < 0.0 { 32700 } else { 32600 } + zone)?, authority_order: false })
    }

    /// Whether coordinates under this name have north first.
    pub fn swaps_axes(self) -> bool {
        self.authority_order && self.crs.is_north_first()
    }
}
