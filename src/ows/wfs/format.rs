//! Output formats, as far as they differ in what can be enforced.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// GML 2, 3.1 or 3.2.
    Gml,
    /// GeoJSON, bare or inside a JSONP call.
    Json,
    Csv,
    ShapeZip,
    Kml,
    Other,
}

impl Format {
    pub fn named(output_format: Option<&str>) -> Self {
        let Some(name) = output_format else { return Self::Gml };
        match name.to_ascii_lowercase().replace([' ', '+', '"'], "").as_str() {
            "gml2" | "gml3" | "gml32" | "application/gmlxml;version=3.2" => Self::Gml,
            "text/xml;subtype=gml/2.1.2" | "text/xml;subtype=gml/3.1.1" | "text/xml;subtype=gml/3.2" => {
                Self::Gml
            }
            "json" | "application/json" | "application/geojson" | "text/javascript" => Self::Json,
            "csv" | "text/csv" => Self::Csv,
            "shape-zip" | "application/zip" => Self::ShapeZip,
            "kml" | "application/vnd.google-earth.kmlxml" => Self::Kml,
            _ => Self::Other,
        }
    }
}
