//! Has GeoServer transform positions of our own.
//!
//! They go to WMS as a line in a style's `InlineFeature`, which needs no layer, no account and no extension.

use std::f64::consts::{FRAC_1_PI, LN_2, LOG10_2};
use std::fmt::Write;

use geo::{BoundingRect, Coord, LineString, Rect};
use serde_json::Value;

use crate::area::{AreaError, Crs, SrsName, Subgrid};
use crate::geoserver::upstream::{Probe, Upstream, UpstreamError};
use crate::ows::{Kvp, Outgoing};
use crate::support::xml;

const MAX_ANSWER: usize = 1 << 20;
const QUOTED_CHARACTERS: usize = 300;
/// In metres and in degrees: how far from ours GeoServer's positions are looked for.
const REACH: (f64, f64) = (200_000.0, 2.0);

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    Upstream(#[from] UpstreamError),
    #[error(transparent)]
    Area(#[from] AreaError),
    #[error("{0}")]
    Answer(String),
}

/// The subgrid's control points in its target system.
pub(super) async fn transform(upstream: &Upstream, subgrid: Subgrid) -> Result<Vec<Coord>, Failure> {
    let (mut points, expected): (Vec<_>, Vec<_>) = subgrid.control_points()?.into_iter().unzip();
    let view = view(expected, subgrid.to).ok_or(AreaError::Bounds)?;
    let count = points.len();
    // Control points have round degrees. These do not, and so show whether GeoServer rounds.
    if let [first, .., last] = *points.as_slice() {
        points.extend([FRAC_1_PI, LOG10_2, LN_2].map(|share| first + (last - first) * share));
    }
    let complete = |found: Vec<Coord>| match found.len() == points.len() {
        true => Ok(found.into_iter().take(count).collect()),
        false => Err(format!("{} positions came back for {}", found.len(), points.len())),
    };
    let mut kvp = map(subgrid, &points, view);
    kvp.set("REQUEST", "GetFeatureInfo").set("FORMAT", "image/png").set("INFO_FORMAT", "application/json");
    kvp.set("X", "4").set("Y", "4").set("BUFFER", "5");
    let found = read_geojson(&ask(upstream, kvp).await?, subgrid.to).and_then(complete);
    match found {
        // GeoRSS has only this system, but it is never rounded, and few of GeoServer's settings touch it.
        Err(cause) if subgrid.to == Crs::WGS84 => {
            let mut kvp = map(subgrid, &points, view);
            kvp.set("REQUEST", "GetMap").set("FORMAT", "application/rss+xml");
            let found = read_georss(&ask(upstream, kvp).await?).and_then(|found| complete(found).ok());
            found.ok_or(Failure::Answer(cause))
        }
        found => found.map_err(Failure::Answer),
    }
}

async fn ask(upstream: &Upstream, kvp: Kvp) -> Result<String, UpstreamError> {
    let (head, body) = upstream.probe(Probe(Outgoing::kvp("/wms".into(), kvp))).await?.into_parts();
    if head.status.is_server_error() {
        return Err(UpstreamError::Unexpected(format!("HTTP {}", head.status)));
    }
    Ok(String::from_utf8_lossy(&body.whole(MAX_ANSWER).await?).into_owned())
}

fn view(expected: Vec<Coord>, crs: Crs) -> Option<Rect> {
    let bounds = LineString(expected).bounding_rect()?;
    let (reach, [east, north]) = match crs.is_geographic() {
        true => (REACH.1, [180.0, 90.0]),
        false => (REACH.0, [f64::MAX; 2]),
    };
    let corner = |at: Coord, by: f64| {
        ((at.x + by).round().clamp(-east, east), (at.y + by).round().clamp(-north, north))
    };
    Some(Rect::new(corner(bounds.min(), -reach), corner(bounds.max(), reach)))
}

/// A map that the line's one mark fills. The line itself would not be drawn where it is shorter than a pixel.
fn map(subgrid: Subgrid, points: &[Coord], view: Rect) -> Kvp {
    let decimals = if subgrid.from.is_geographic() { 10 } else { 4 };
    let mut line = String::new();
    for Coord { x, y } in points {
        _ = write!(line, "{x:.decimals$},{y:.decimals$} ");
    }
    let style = format!(
        "<StyledLayerDescriptor version=\"1.0.0\" xmlns:gml=\"http://www.opengis.net/gml\"><UserLayer>\
         <Name>control</Name><InlineFeature><FeatureCollection><featureMember><control><points>\
         <gml:LineString srsName=\"http://www.opengis.net/gml/srs/epsg.xml#{}\"><gml:coordinates>{}\
         </gml:coordinates></gml:LineString></points></control></featureMember></FeatureCollection>\
         </InlineFeature><UserStyle><FeatureTypeStyle><Rule><PointSymbolizer><Graphic><Mark>\
         <WellKnownName>square</WellKnownName><Fill/></Mark><Size>18</Size></Graphic></PointSymbolizer></Rule>\
         </FeatureTypeStyle></UserStyle></UserLayer></StyledLayerDescriptor>",
        subgrid.from.code(),
        line.trim_end(),
    );
    let (min, max) = (view.min(), view.max());
    let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("WIDTH", "9"), ("HEIGHT", "9")]);
    kvp.set("SRS", subgrid.to.to_string()).set("BBOX", format!("{},{},{},{}", min.x, min.y, max.x, max.y));
    kvp.set("FORMAT_OPTIONS", "advancedProjectionHandling:false;mapWrapping:false").set("SLD_BODY", style);
    kvp
}

fn read_geojson(answer: &str, crs: Crs) -> Result<Vec<Coord>, String> {
    let collection: Value = serde_json::from_str(answer).map_err(|_| quoted(answer))?;
    let line = collection.pointer("/features/0/geometry/coordinates").ok_or("it found no feature")?;
    let line: Vec<[f64; 2]> = serde::Deserialize::deserialize(line).map_err(|_| "it gave no line")?;
    let name = collection.pointer("/crs/properties/name").and_then(Value::as_str);
    if name.and_then(|name| SrsName::parse(name).ok()).is_none_or(|name| name.crs != crs) {
        return Err("GetFeatureInfo does not reproject features".into());
    }
    // Rounded to a decimetre or more, they would show neither agreement nor its lack.
    let scale = if crs.is_geographic() { 1e6 } else { 1e1 };
    let is_rounded = |number: &f64| (number * scale).round() / scale == *number;
    if line.as_flattened().iter().all(is_rounded) {
        return Err("its global settings give too few decimals; set 8".into());
    }
    Ok(line.into_iter().map(Coord::from).collect())
}

fn read_georss(answer: &str) -> Option<Vec<Coord>> {
    let feed = xml::parse_trusted(answer).ok()?;
    let line = feed.descendants().find(|node| node.has_tag_name(("http://www.georss.org/georss", "line")))?;
    let numbers: Vec<f64> = line.text()?.split_whitespace().map(str::parse).collect::<Result<_, _>>().ok()?;
    Some(numbers.as_chunks().0.iter().map(|&[y, x]| Coord { x, y }).collect())
}

/// The text of an exception report, or the start of anything else.
fn quoted(answer: &str) -> String {
    let report = xml::parse_trusted(answer).ok();
    let text = report.as_ref().and_then(|report| {
        report
            .descendants()
            .filter(|node| node.is_text())
            .find_map(|node| node.text().filter(|it| !it.trim().is_empty()))
    });
    text.unwrap_or(answer).trim().chars().take(QUOTED_CHARACTERS).collect()
}
