//! The formats of maps and feature info, by what they can hold.

use crate::ows::ImageFormat;

pub const VECTOR_TILE: &str = "application/vnd.mapbox-vector-tile";

/// A value as the client spelt it, which is how it goes upstream, and what it means.
#[derive(Clone, Debug)]
pub struct Spelt<T> {
    pub name: String,
    pub kind: T,
}

impl<T> Spelt<T> {
    pub(super) fn new(name: &str, parse: impl FnOnce(&str) -> T) -> Self {
        Self { name: name.into(), kind: parse(name) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExceptionFormat {
    /// XML, JSON, or a blank image.
    Checkable,
    /// Any other, which may draw the message into an image.
    Other,
}

impl ExceptionFormat {
    pub(super) fn parse(name: &str) -> Self {
        let name = name.to_ascii_lowercase();
        if ["xml", "json", "blank"].iter().any(|end| name.ends_with(end)) {
            Self::Checkable
        } else {
            Self::Other
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MapFormat {
    Image(ImageFormat),
    Pdf,
    /// Whole geometries without their columns. GeoServer fails to clip it.
    Svg,
    /// Whole features, with all their columns.
    Features,
    /// The same, with the images of rasters inside and not linked to.
    Kmz,
    /// A Mapbox vector tile.
    VectorTile,
    /// A page that goes on to ask for images.
    Preview,
    Other,
}

impl MapFormat {
    /// Whether a format's name or extension is that of UTFGrid, or of a tile in GeoJSON or TopoJSON.
    pub fn is_json_tile(name: &str) -> bool {
        ["utfgrid", "geojson", "topojson"].iter().any(|kind| name.trim().ends_with(kind))
    }

    pub fn parse(name: &str) -> Self {
        if let Some(format) = ImageFormat::parse(name) {
            return Self::Image(format);
        }
        // An unescaped `+` arrives as a space, and GeoServer takes either.
        match name.to_ascii_lowercase().replace("; ", ";").replace(' ', "+").as_str() {
            "application/pdf" => Self::Pdf,
            "image/svg" | "image/svg+xml" => Self::Svg,
            "kml" | "atom" | "rss" | "utfgrid" | "geojson" | "topojson" => Self::Features,
            "application/atom+xml" | "application/rss+xml" => Self::Features,
            "pbf" | VECTOR_TILE | "application/x-protobuf;type=mapbox-vector" => Self::VectorTile,
            "application/vnd.google-earth.kml" | "application/vnd.google-earth.kml+xml" => Self::Features,
            "kmz" | "application/vnd.google-earth.kmz" | "application/vnd.google-earth.kmz+xml" => Self::Kmz,
            "application/json;type=utfgrid" | "application/json;type=geojson" => Self::Features,
            "application/json;type=topojson" => Self::Features,
            other => match other.trim_end_matches(|c: char| c.is_ascii_digit()) {
                "openlayers" | "application/openlayers" | "text/html;subtype=openlayers" => Self::Preview,
                _ => Self::Other,
            },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum InfoFormat {
    Text,
    Html,
    Json,
    Jsonp,
    Gml2,
    Gml3,
}

impl InfoFormat {
    pub fn parse(name: &str) -> Option<Self> {
        Some(match name.to_ascii_lowercase().replace(' ', "").as_str() {
            "text/plain" => Self::Text,
            "text/html" => Self::Html,
            "application/json" => Self::Json,
            "text/javascript" => Self::Jsonp,
            "application/vnd.ogc.gml" | "text/xml" => Self::Gml2,
            "application/vnd.ogc.gml/3.1.1" | "text/xml;subtype=gml/3.1.1" => Self::Gml3,
            _ => return None,
        })
    }

    /// The content type and body of an answer without features.
    pub fn nothing_found(self) -> Option<(&'static str, String)> {
        let collection = |content: &str| {
            let namespaces =
                r#"xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml""#;
            format!(r#"<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection {namespaces}{content}"#)
        };
        Some(match self {
            Self::Text => ("text/plain;charset=utf-8", "no features were found\n".into()),
            Self::Html => {
                ("text/html;charset=utf-8", "<html><head><title></title></head><body></body></html>".into())
            }
            Self::Json => {
                let empty = serde_json::json!({
                    "type": "FeatureCollection", "features": [], "totalFeatures": "unknown", "numberReturned": 0,
                    "timeStamp": format!("{:.3}", jiff::Timestamp::now()), "crs": null,
                });
                ("application/json;charset=utf-8", empty.to_string())
            }
            Self::Jsonp => return None,
            Self::Gml2 => {
                let bounds =
                    "><gml:boundedBy><gml:null>unknown</gml:null></gml:boundedBy></wfs:FeatureCollection>";
                ("application/vnd.ogc.gml;charset=utf-8", collection(bounds))
            }
            Self::Gml3 => {
                ("application/vnd.ogc.gml/3.1.1;charset=utf-8", collection(r#" numberOfFeatures="0"/>"#))
            }
        })
    }
}
