//! Units of distance.

/// The units of distance that ECQL has, with their spellings in XML.
pub(super) const UNITS: [(&str, &[&str]); 5] = [
    ("meters", &["m", "meter", "metre", "metres", "urn:ogc:def:uom:EPSG::9001"]),
    ("kilometers", &["km", "kilometer", "kilometre", "kilometres"]),
    ("feet", &["ft", "foot"]),
    ("statute miles", &["mi", "mile", "miles"]),
    ("nautical miles", &["NM"]),
];
