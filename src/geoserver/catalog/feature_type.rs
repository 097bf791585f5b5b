//! What only the REST API tells of a feature type.

use super::Dimension;
use crate::area::{Crs, SrsName};
use crate::support::xml::{Element, Node};

#[derive(Debug)]
pub struct FeatureType {
    pub dimensions: Vec<Dimension>,
    pub projection: Projection,
    /// Whether its columns are customised. GeoServer's `clip` then fails.
    pub is_customised: bool,
    /// The name of its table.
    pub native_name: Option<String>,
}

/// How the CRS that a layer declares relates to that of its stored coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Projection {
    Same,
    /// What is read is reprojected. What is written is not, and neither is the filter of a write.
    /// It has the native CRS, if that is known.
    Reprojected(Option<Crs>),
    /// A request that names no CRS gets the stored one.
    KeptNative,
}

impl FeatureType {
    pub(super) fn read(root: Node) -> Self {
        let declared = root.child_text("srs").and_then(|name| code(&name));
        // GeoServer goes by the store's CRS, also where it has not noted that.
        let native = root.child_text("nativeCRS").and_then(|crs| code(&crs));
        let differs = declared.is_none() || native != declared;
        let projection = match root.child_text("projectionPolicy").as_deref() {
            Some("REPROJECT_TO_DECLARED") if differs => {
                Projection::Reprojected(native.and_then(|code| Crs::epsg(code.parse().ok()?).ok()))
            }
            Some("NONE") if differs => Projection::KeptNative,
            _ => Projection::Same,
        };
        let is_customised =
            root.all("attributes").flat_map(Element::elements).any(|it| it.child("source").is_some());
        Self {
            dimensions: Dimension::read_all(root),
            projection,
            is_customised,
            native_name: root.child_text("nativeName"),
        }
    }
}

/// The EPSG code in a CRS's name, or at the end of its WKT.
fn code(crs: &str) -> Option<String> {
    match crs.rsplit_once(r#"AUTHORITY["EPSG",""#) {
        Some((_, rest)) => {
            rest.strip_suffix("\"]]").filter(|code| code.parse::<u32>().is_ok()).map(Into::into)
        }
        None => match SrsName::parse(crs) {
            Ok(name) => Some(name.crs.code().to_string()),
            Err(_) => crs.strip_prefix("EPSG:").map(Into::into),
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_native_crs_counts_as_another_unless_it_has_the_declared_code() {
        let projection = |native: &str, policy: &str| {
            let text = format!(
                "<featureType><nativeCRS>{native}</nativeCRS><srs>EPSG:4326</srs>\
                <projectionPolicy>{policy}</projectionPolicy></featureType>"
            );
            FeatureType::read(crate::support::xml::parse_trusted(&text).unwrap().root_element()).projection
        };
        for same in ["EPSG:4326", r#"GEOGCS["WGS 84", AUTHORITY["EPSG","4326"]]"#] {
            assert_eq!(projection(same, "REPROJECT_TO_DECLARED"), Projection::Same);
        }
        for other in
            ["", "EPSG:32634", r#"PROJCS["x", GEOGCS["y", AUTHORITY["EPSG","4326"]], UNIT["m", 1.0]]"#]
        {
            let all = ["FORCE_DECLARED", "REPROJECT_TO_DECLARED", "NONE"].map(|it| projection(other, it));
            let native = SrsName::parse(other).ok().map(|name| name.crs);
            assert_eq!(all, [Projection::Same, Projection::Reprojected(native), Projection::KeptNative]);
        }
    }
}
