//! The ground that a map shows, and its size in pixels.

use geo::Rect;

use super::Version;
use crate::area::{Crs, SrsName, View};
use crate::ows::{Exception, Kvp, split_list};

/// As the client gave it. It is interpreted only where an area applies, so that maps in a CRS
/// which GeoServer knows and we do not still work for everyone else.
#[derive(Clone, Debug)]
pub struct MapView {
    pub version: Version,
    pub srs: Option<String>,
    bbox: Option<String>,
    pub width: Option<u32>,
    pub height: Option<u32>,
    /// Degrees clockwise.
    pub angle: f64,
}

impl MapView {
    pub(super) fn read(kvp: &Kvp, version: Version) -> Result<Self, Exception> {
        let angle: f64 = kvp.parse("ANGLE")?.unwrap_or_default();
        if !angle.is_finite() {
            return Err(Exception::invalid("ANGLE", "ANGLE is not a number"));
        }
        Ok(Self {
            version,
            srs: kvp.get("CRS")?.or(kvp.get("SRS")?).map(Into::into),
            bbox: kvp.get("BBOX")?.map(Into::into),
            width: kvp.parse("WIDTH")?,
            height: kvp.parse("HEIGHT")?,
            angle,
        })
    }

    pub(super) fn write(&self, kvp: &mut Kvp) {
        kvp.set_some(if self.version == Version::V1_3_0 { "CRS" } else { "SRS" }, self.srs.as_deref());
        kvp.set_some("BBOX", self.bbox.as_deref());
        kvp.set_some("WIDTH", self.width.map(|width| width.to_string()));
        kvp.set_some("HEIGHT", self.height.map(|height| height.to_string()));
        kvp.set_some("ANGLE", (self.angle != 0.0).then(|| self.angle.to_string()));
    }

    pub fn crs(&self) -> Result<Option<Crs>, Exception> {
        Ok(self.srs.as_deref().map(SrsName::parse_for_map).transpose()?.map(|name| name.crs))
    }

    pub fn is_auto(&self) -> bool {
        self.srs.as_ref().is_some_and(|srs| srs.trim().to_ascii_uppercase().starts_with("AUTO"))
    }

    /// East first.
    pub fn bounds(&self) -> Result<Option<Rect>, Exception> {
        let Some(text) = &self.bbox else { return Ok(None) };
        // GeoServer reads six items as a box with heights, and takes `61d` for a number.
        let items: Vec<_> = split_list(text).take(6).collect();
        let has_crs = items.len() == 5 && items.last().is_some_and(|last| last.contains(':'));
        let numbers = items.iter().take(if has_crs { 4 } else { 6 }).map(|number| number.parse::<f64>().ok());
        let numbers: Vec<f64> = numbers.collect::<Option<_>>().unwrap_or_default();
        match numbers[..] {
            [a, b, c, d] if a < c && b < d && (c - a).is_finite() && (d - b).is_finite() => {
                Ok(Some(if self.is_north_first()? {
                    Rect::new((b, a), (d, c))
                } else {
                    Rect::new((a, b), (c, d))
                }))
            }
            _ => Err(Exception::new(
                "InvalidBBox",
                format!("The BBOX {text} is not four numbers that enclose an area"),
            )),
        }
    }

    pub fn view(&self) -> Result<View, Exception> {
        let size = |pixels: Option<u32>| {
            let missing = || {
                Exception::new("MissingOrInvalidParameter", "WIDTH and HEIGHT must both be greater than 0")
            };
            pixels.filter(|pixels| *pixels > 0).ok_or_else(missing)
        };
        Ok(View {
            bounds: self
                .bounds()?
                .ok_or_else(|| Exception::new("MissingBBox", "The request must include a BBOX"))?,
            crs: self
                .crs()?
                .ok_or_else(|| Exception::new("MissingSRS", "The request must include an SRS or CRS"))?,
            width: size(self.width)?,
            height: size(self.height)?,
        })
    }

    /// Spells the view so that GeoServer draws exactly that ground.
    pub fn pin(&mut self, view: &View) {
        // WMS 1.1.1 is east first also where GeoServer's database has another axis order than ours.
        if view.crs != Crs::WGS84 && view.crs != Crs::WEB_MERCATOR {
            (self.version, self.srs) = (Version::V1_1_1, None);
        }
        self.srs.get_or_insert_with(|| view.crs.to_string());
        let (min, max) = (view.bounds.min(), view.bounds.max());
        self.bbox = Some(match self.is_north_first() {
            Ok(true) => format!("{},{},{},{}", min.y, min.x, max.y, max.x),
            _ => format!("{},{},{},{}", min.x, min.y, max.x, max.y),
        });
        (self.width, self.height) = (Some(view.width), Some(view.height));
    }

    /// The CRS, with the axis order of the box and of GML in feature info.
    pub fn srs_name(&self) -> Result<Option<SrsName>, Exception> {
        let Some(srs) = &self.srs else { return Ok(None) };
        let mut name = SrsName::parse_for_map(srs)?;
        let names_epsg = srs.to_ascii_uppercase().contains("EPSG");
        name.authority_order |= names_epsg && self.version == Version::V1_3_0;
        Ok(Some(name))
    }

    fn is_north_first(&self) -> Result<bool, Exception> {
        Ok(self.srs_name()?.is_some_and(SrsName::swaps_axes))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn frame(version: Version, srs: &str, bbox: &str) -> MapView {
        MapView::read(&Kvp::from([("SRS", srs), ("BBOX", bbox), ("WIDTH", "9"), ("HEIGHT", "9")]), version)
            .unwrap()
    }

    #[test]
    fn axis_order_follows_the_version_and_the_spelling() {
        for (version, srs, bbox) in [
            (Version::V1_1_1, "EPSG:4326", "1,2,3,4"),
            (Version::V1_1_1, "urn:ogc:def:crs:EPSG::4326", "2,1,4,3"),
            (Version::V1_3_0, "epsg:4326", "2,1,4,3"),
            (Version::V1_3_0, "http://www.opengis.net/gml/srs/epsg.xml#3035", "2,1,4,3"),
            (Version::V1_3_0, "CRS:84", "1,2,3,4"),
            (Version::V1_3_0, "EPSG:3857", "1,2,3,4,EPSG:4326"),
            (Version::V1_3_0, "EPSG:3035", "2,1,4,3"),
        ] {
            let mut frame = frame(version, srs, bbox);
            let view = frame.view().unwrap();
            assert_eq!(view.bounds, Rect::new((1.0, 2.0), (3.0, 4.0)), "{srs}");
            frame.pin(&view);
            assert_eq!(frame.view().unwrap().bounds, view.bounds, "{srs} pinned");
        }
    }

    #[test]
    fn a_box_that_encloses_nothing_is_an_error() {
        for bbox in ["1,2,3", "3,2,1,4", "1,2,3,NaN", "-inf,2,3,4", "1,2,3,4,5,6", "1,2,3,4,5d,6d"] {
            assert!(frame(Version::V1_1_1, "EPSG:4326", bbox).view().is_err(), "{bbox}");
        }
    }
}
