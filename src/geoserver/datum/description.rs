//! Asks GeoServer for the unit and the axis order of a system that we have no definition of.
//!
//! No service states them without a layer. But a map shows both: the order in which WMS 1.3.0 reads its box, and
//! the scale that GeoServer works out for it.

use super::answers::read_description;
use super::control_points::{Failure, MARK, ask, feature, feature_info, map};
use crate::area::Crs;
use crate::geoserver::upstream::Upstream;

/// Around 20 on the first axis and 0 on the second. In metres its scale is 1:500.
const BOX: &str = "19.37,-0.63,20.63,0.63";
const POINTS: [(&str, &str); 2] = [("east", "20,0"), ("north", "0,20")];
/// The scales at which each unit's features are drawn.
const SCALES: [(&str, f64, f64); 3] = [("angle", 1e6, 1e12), ("metre", 499.0, 501.0), ("length", 0.0, 1e6)];

pub(super) async fn describe(upstream: &Upstream, code: u32) -> Result<Crs, Failure> {
    let (mut features, mut rules) = (String::new(), String::new());
    for (unit, least, most) in SCALES {
        for (first, point) in POINTS {
            features += &feature("Point", code, point, &format!("<first>{first}</first><unit>{unit}</unit>"));
        }
        rules += &format!(
            "<Rule><Filter xmlns=\"http://www.opengis.net/ogc\"><PropertyIsEqualTo><PropertyName>unit</PropertyName>\
             <Literal>{unit}</Literal></PropertyIsEqualTo></Filter><MinScaleDenominator>{least}</MinScaleDenominator>\
             <MaxScaleDenominator>{most}</MaxScaleDenominator><PointSymbolizer>{MARK}</PointSymbolizer></Rule>"
        );
    }
    let crs = format!("EPSG:{code}");
    let mut kvp = feature_info(map(&features, &rules, "1.3.0", [("CRS", &crs), ("BBOX", BOX)]));
    kvp.set("I", "4").set("J", "4").set("FEATURE_COUNT", "6");
    let (unit, north_first) = read_description(&ask(upstream, kvp).await?)?;
    Ok(Crs::new(code, unit, north_first))
}
