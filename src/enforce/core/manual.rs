//! Writes the table into `docs/enforcement.md`.

use super::mechanism::{Format, Mechanism, Operation};
use super::table::{Cell, Row, TABLE};
use crate::geoserver::catalog::Kind;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/enforcement.md");
const START: &str = "<!-- Generated from src/enforce/core/table.rs. -->\n";
const END: &str = "<!-- End of the generated part. -->\n";

fn operation(operation: Operation) -> &'static str {
    match operation {
        Operation::Map => "[WMS](wms.md) GetMap, reflectors",
        Operation::FeatureInfo => "GetFeatureInfo",
        Operation::Legend => "GetLegendGraphic",
        Operation::Styles => "GetStyles",
        Operation::DescribeLayer => "DescribeLayer",
        Operation::Features => "[WFS](wfs.md) GetFeature, GetPropertyValue, stored queries, locks",
        Operation::Join => "Joins",
        Operation::Schema => "DescribeFeatureType",
        Operation::Insert => "[WFS-T](editing.md) Insert",
        Operation::Update => "Update, Replace",
        Operation::Delete => "Delete",
        Operation::Lock => "Taking a lock",
        Operation::CachedTile => "[Tiles](tiles.md) from the cache",
        Operation::TileJson => "TileJSON",
        Operation::TileMap => "TMS tile map",
        Operation::Coverage => "[WCS](wcs.md) GetCoverage",
        Operation::DescribeCoverage => "DescribeCoverage",
        Operation::ProcessFeatures => "[WPS](wps.md) Execute on an embedded GetFeature",
        Operation::ProcessCoverage => "Execute on an embedded GetCoverage",
        Operation::ProcessLayer => "Execute on a named layer",
    }
}

fn format(operation: Operation, format: Format) -> &'static str {
    match (format, operation) {
        (Format::Image, _) => "PNG, JPEG, GIF, TIFF",
        (Format::Pdf, _) => "PDF",
        (Format::Svg, _) => "SVG",
        (Format::Kml, _) => "KML, Atom, RSS, UTFGrid, GeoJSON, TopoJSON",
        (Format::VectorTile, _) => "[Vector tiles](vector-tiles.md)",
        (Format::Kmz, _) => "KMZ",
        (Format::Preview, _) => "OpenLayers page",
        (Format::Text, _) => "HTML, text",
        (Format::Streamed, Operation::FeatureInfo) => "JSON, GML",
        (Format::Streamed, Operation::Join) => {
            "GML 3.2, counts; GML, GeoJSON and CSV of one join of two types"
        }
        (Format::Streamed, _) => "GML, GeoJSON, JSONP, CSV, shapefile, KML, counts",
        (Format::Ids, _) => "The reply to LockFeature",
        (Format::GeoTiff, _) => "GeoTIFF",
        (Format::Counts, _) => "With counts",
        (Format::Other, _) => "Any other",
    }
}

fn kinds(kinds: &[Kind]) -> &'static str {
    match kinds {
        [Kind::Vector] => "vector",
        [Kind::Raster] => "raster",
        [Kind::WmsOnly] => "WMS only",
        [Kind::Raster, Kind::WmsOnly] => "raster, WMS only",
        [Kind::Group] => "opaque group",
        _ => "any",
    }
}

fn mechanism(mechanism: &Mechanism) -> &'static str {
    match mechanism {
        Mechanism::Filter => "filter",
        Mechanism::WriteFilter => "write filter",
        Mechanism::Mask => "mask",
        Mechanism::Clip => "clip",
        Mechanism::UpstreamClip => "`clip`",
        Mechanism::Inside => "inside",
        Mechanism::Points => "points",
        Mechanism::Strip => "strip",
        Mechanism::Select => "select",
        Mechanism::NoneHidden => "none hidden",
        Mechanism::CheckStyle => "style",
        Mechanism::CheckValues => "values",
        Mechanism::Ids => "ids",
        Mechanism::Split => "split",
    }
}

fn generated() -> String {
    let mut text = String::from("| Operation | Format | Layer | Rows | Area | Clip | Columns | Styles |\n");
    text += "|---|---|---|---|---|---|---|---|\n";
    let (mut reasons, mut previous) = (Vec::new(), None);
    for Row { operation: own, formats, kinds: layers, cells, .. } in TABLE {
        let is_first = previous.replace(own) != Some(own);
        let formats: Vec<_> = match formats {
            [] if is_first => vec!["Any"],
            [] => vec![format(*own, Format::Other)],
            listed => listed.iter().map(|it| format(*own, *it)).collect(),
        };
        let cells = cells.map(|cell| match cell {
            Cell::Refused => "refused".into(),
            Cell::By(ways) => {
                let way = |all: &&[Mechanism]| all.iter().map(mechanism).collect::<Vec<_>>().join(" and ");
                ways.iter().map(way).collect::<Vec<_>>().join(", or ")
            }
            Cell::NotApplicable(reason) => {
                if !reasons.contains(&reason) {
                    reasons.push(reason);
                }
                format!("– ({})", reasons.iter().take_while(|it| **it != reason).count() + 1)
            }
        });
        let name = if is_first { operation(*own) } else { "" };
        text += &format!("| {name} | {} | {} | {} |\n", formats.join("; "), kinds(layers), cells.join(" | "));
    }
    text += "\nA limit that is marked – has no bearing, for the reason that has its number:\n\n";
    text.extend(reasons.iter().zip(1..).map(|(reason, number)| format!("{number}. {reason}\n")));
    text
}

#[test]
fn the_manual_has_the_table() {
    let page = std::fs::read_to_string(PAGE).unwrap();
    let (before, rest) = page.split_once(START).unwrap();
    let current = [before, START, "\n", &generated(), "\n", END, rest.split_once(END).unwrap().1].concat();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        return std::fs::write(PAGE, current).unwrap();
    }
    assert!(page == current, "run UPDATE_DOCS=1 cargo test --lib the_manual_has_the_table");
}
