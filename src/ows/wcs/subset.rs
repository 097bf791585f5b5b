//! The part of a coverage that is asked for.

use std::fmt;

use super::Version;
use crate::ows::kvp::split_list;
use crate::ows::{Exception, Kvp};
use crate::support::text::finite;

/// Two corners in the axis order that the CRS's spelling implies.
#[derive(Debug, PartialEq)]
pub struct BoundingBox {
    pub low: [f64; 2],
    pub high: [f64; 2],
    pub srs: String,
}

impl BoundingBox {
    pub(super) fn read(kvp: &Kvp, version: Version) -> Result<Option<Self>, Exception> {
        let (key, form) = match version {
            Version::V1_0 => ("bbox", "four numbers"),
            Version::V1_1 => ("BoundingBox", "four numbers and a CRS"),
            Version::V2_0 => return Ok(None),
        };
        let Some(value) = kvp.get(&key.to_ascii_uppercase())? else { return Ok(None) };
        let invalid = || Exception::invalid(key, format!("{key} takes {form}, not {value:?}"));
        let items: Vec<&str> = split_list(value).collect();
        let (corners, srs) = match (version, items.as_slice()) {
            (Version::V1_0, corners) => (corners, kvp.require("CRS")?),
            (_, [corners @ .., srs]) => (corners, *srs),
            _ => return Err(invalid()),
        };
        let numbers: Option<Vec<f64>> = corners.iter().map(|corner| finite(corner)).collect();
        match numbers.as_deref() {
            Some(&[a, b, c, d]) => Ok(Some(Self { low: [a, b], high: [c, d], srs: srs.into() })),
            _ => Err(invalid()),
        }
    }

    pub(super) fn write(&self, version: Version, kvp: &mut Kvp) {
        let Self { low: [a, b], high: [c, d], srs } = self;
        match version {
            Version::V1_0 => kvp.set("BBOX", format!("{a:?},{b:?},{c:?},{d:?}")),
            _ => kvp.set("BOUNDINGBOX", format!("{a:?},{b:?},{c:?},{d:?},{srs}")),
        };
    }
}

/// A trim from `low` to `high` along one axis, or without `high` a slice.
#[derive(Debug, PartialEq)]
pub struct Subset {
    axis: String,
    low: String,
    high: Option<String>,
}

impl Subset {
    pub fn trim(axis: &str, low: f64, high: f64) -> Self {
        Self { axis: axis.into(), low: format!("{low:?}"), high: Some(format!("{high:?}")) }
    }

    pub(super) fn new(axis: &str, low: &str, high: Option<&str>) -> Result<Self, Exception> {
        let value = |text: &str| {
            let text = text.trim();
            let text = text.strip_prefix('"').and_then(|text| text.strip_suffix('"')).unwrap_or(text);
            if text.is_empty() || text.contains(['(', ')', '"']) {
                Err(malformed(text))
            } else {
                Ok(text.to_owned())
            }
        };
        if axis.trim().is_empty() || axis.contains(['(', ')', ',']) {
            return Err(malformed(axis));
        }
        Ok(Self { axis: axis.trim().into(), low: value(low)?, high: high.map(value).transpose()? })
    }

    /// Reads `axis(low,high)` or `axis(point)`. A CRS may follow the axis; GeoServer ignores it.
    pub(super) fn parse(text: &str) -> Result<Self, Exception> {
        let (axis, values) =
            text.strip_suffix(')').and_then(|text| text.split_once('(')).ok_or_else(|| malformed(text))?;
        let mut quoted = false;
        let values = values.split(|character| {
            quoted ^= character == '"';
            character == ',' && !quoted
        });
        let axis = axis.split(',').next().unwrap_or_default();
        match values.collect::<Vec<_>>().as_slice() {
            [point] => Self::new(axis, point, None),
            [low, high] => Self::new(axis, low, Some(high)),
            _ => Err(malformed(text)),
        }
    }

    /// The label of the axis, which may have been given as a URL.
    pub fn label(&self) -> &str {
        self.axis.rsplit('/').next().unwrap_or_default()
    }

    pub fn is_slice(&self) -> bool {
        self.high.is_none()
    }

    /// Its ends along a spatial axis.
    pub fn span(&self) -> Result<(f64, f64), Exception> {
        let end = |text: &str, open: f64| match text {
            "*" if !self.is_slice() => Ok(open),
            _ => finite(text).ok_or_else(|| {
                Exception::new("InvalidEncodingSyntax", format!("{text:?} is not a number")).at("subset")
            }),
        };
        Ok((end(&self.low, f64::NEG_INFINITY)?, end(self.high.as_ref().unwrap_or(&self.low), f64::INFINITY)?))
    }
}

impl fmt::Display for Subset {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values = [&self.low].into_iter().chain(&self.high).map(|value| match value.as_str() {
            bare if bare == "*" || finite(bare).is_some() => bare.to_owned(),
            text => format!("\"{text}\""),
        });
        write!(out, "{}({})", self.axis, values.collect::<Vec<_>>().join(","))
    }
}

fn malformed(text: &str) -> Exception {
    let message =
        format!("A subset is written axis(low,high) or axis(point), and {text:?} does not fit that");
    Exception::new("InvalidEncodingSyntax", message).at("subset")
}
