//! Reads GeoServer's answers about positions and coordinate systems.

use geo::Coord;
use serde_json::Value;

use crate::area::{Crs, SrsName, Unit};
use crate::support::xml;

const QUOTED_CHARACTERS: usize = 300;
/// What GeoServer says of a position that a projection does not reach.
const OUT_OF_REACH: [&str; 3] = ["A transformation exception occurred", "is too high", "non-finite numbers"];

/// Why an answer gives no positions.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum Unusable {
    #[error("it found no feature")]
    NotFound,
    #[error("{0}")]
    OutOfReach(String),
    #[error("{0}")]
    Other(String),
}

/// The line in a GetFeatureInfo, and the system that it is said to be in, if we know that.
pub fn read_geojson(answer: &str) -> Result<(Vec<Coord>, Option<Crs>), Unusable> {
    let other = |cause: &str| Unusable::Other(cause.into());
    let collection = collection(answer)?;
    let line = collection.pointer("/features/0/geometry/coordinates").ok_or(Unusable::NotFound)?;
    let line: Vec<[f64; 2]> = serde::Deserialize::deserialize(line).map_err(|_| other("it gave no line"))?;
    let name = collection.pointer("/crs/properties/name").and_then(Value::as_str);
    let name = SrsName::parse(name.ok_or_else(|| other("it names no CRS"))?);
    Ok((line.into_iter().map(Coord::from).collect(), name.ok().map(|name| name.crs)))
}

/// The unit of a system and whether it has north first, from the features of `description` that were found.
pub fn read_description(answer: &str) -> Result<(Unit, bool), Unusable> {
    let collection = collection(answer)?;
    let features = collection.get("features").and_then(Value::as_array).map_or(&[][..], Vec::as_slice);
    let has = |key: &str, value: &str| {
        features.iter().any(|it| it.pointer(&format!("/properties/{key}")).is_some_and(|it| it == value))
    };
    let unit = match (has("unit", "angle"), has("unit", "metre")) {
        (true, _) => Unit::Angle,
        (false, true) => Unit::Metre,
        (false, false) => Unit::OtherLength,
    };
    match (has("first", "north"), has("first", "east")) {
        (north, east) if north != east => Ok((unit, north)),
        _ => Err(Unusable::NotFound),
    }
}

fn collection(answer: &str) -> Result<Value, Unusable> {
    serde_json::from_str(answer).map_err(|_| match OUT_OF_REACH.iter().any(|words| answer.contains(words)) {
        true => Unusable::OutOfReach(quoted(answer)),
        false => Unusable::Other(quoted(answer)),
    })
}

pub fn read_georss(answer: &str) -> Option<Vec<Coord>> {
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
