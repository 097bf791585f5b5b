//! DescribeCoverage, with each extent and grid narrowed to the cells that the area reaches.

use std::ops::Range;

use geo::Coord;

use crate::area::{Area, AreaError, reproject_bounds};
use crate::enforce::coverages::Described;
use crate::geoserver::catalog::{Coverage, Name, numbers};
use crate::reply::error::ReplyError;
use crate::reply::rewrite::{Rewrite, buffered};
use crate::support::text;
use crate::support::xml::{self, Element, Node};

const MAX_DOCUMENT: usize = 64 << 20;
const UNREADABLE: ReplyError = ReplyError::Malformed("a coverage's grid or CRS is not understood");

type Edits = Vec<(Range<usize>, String)>;

pub fn filter(coverages: Vec<Described>) -> Box<dyn Rewrite> {
    buffered("the description", MAX_DOCUMENT, move |reply, out| {
        edit(reply, out, |root| edits(&coverages, root))
    })
}

fn edits(coverages: &[Described], root: Node) -> Result<Edits, ReplyError> {
    let mut edits = Edits::new();
    for description in root.elements() {
        let id =
            ["CoverageId", "Identifier", "name"].into_iter().find_map(|name| description.child_text(name));
        let id = id.unwrap_or_default();
        let Described { area, hides_granules, .. } =
            coverages.iter().find(|one| is_called(&one.name, &id)).ok_or_else(|| {
                ReplyError::Unexpected("it describes a coverage that was not asked about".into())
            })?;
        if let Some(area) = area {
            narrow(description, area, &mut edits)?;
        }
        if *hides_granules {
            hide_dimensions(description, &mut edits);
        }
    }
    Ok(edits)
}

/// A workspace's own endpoint may leave the workspace out.
fn is_called(name: &Name, id: &str) -> bool {
    let (workspace, local) = name.parts();
    let rest = id.strip_suffix(local).map(|prefix| prefix.strip_prefix(workspace.unwrap_or_default()));
    id == local || matches!(rest, Some(Some(":" | "__")))
}

fn narrow(description: Node, area: &Area, edits: &mut Edits) -> Result<(), ReplyError> {
    let inapplicable = |error: AreaError| ReplyError::Unexpected(error.to_string());
    let coverage = Coverage::read(description).ok_or(UNREADABLE)?;
    let Some(window) = coverage.window(area).map_err(inapplicable)? else {
        edits.push((description.range(), String::new()));
        return Ok(());
    };
    let position = |Coord { x, y }, north_first| if north_first { [y, x] } else { [x, y] };
    for envelope in description.descendants().filter(|node| Coverage::is_envelope(*node)) {
        let srs = Coverage::srs_name(envelope).ok_or(UNREADABLE)?;
        let bounds = reproject_bounds(window.bounds(), coverage.crs, srs.crs).map_err(inapplicable)?;
        for (corner, value) in envelope.elements().zip([bounds.min(), bounds.max()]) {
            set_position(corner, position(value, srs.swaps_axes()), edits)?;
        }
    }
    let origin = window.to_ground.apply(Coord { x: 0.5, y: 0.5 });
    set_position(
        Coverage::origin(description).ok_or(UNREADABLE)?,
        position(origin, coverage.north_first),
        edits,
    )?;
    set_limits(description, [window.width, window.height].map(|count| f64::from(count) - 1.0), edits)
}

fn hide_dimensions(description: Node, edits: &mut Edits) {
    let is_elevation =
        |axis: Node| axis.descendants().any(|node| node.name() == "name" && node.content() == "ELEVATION");
    edits.extend(description.descendants().filter_map(|node| {
        let replacement = match node.name() {
            name @ ("beginPosition" | "endPosition") => {
                format!(r#"<gml:{name} indeterminatePosition="unknown"/>"#)
            }
            "timePosition" | "temporalDomain" | "TemporalDomain" => String::new(),
            "TimeDomain" | "ElevationDomain" | "DimensionDomain" => String::new(),
            "axisDescription" if is_elevation(node) => String::new(),
            _ => return None,
        };
        Some((node.range(), replacement))
    }));
}

/// The GML before a WCS 2.0 image counts cells from the whole coverage's corner. This makes it count from its own.
pub(super) fn rebase(gml: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
    edit(gml, out, |root| {
        let mut edits = Edits::new();
        let Some(origin) = Coverage::origin(root) else { return Ok(edits) };
        let pair = |node: Node| numbers(node)?.first_chunk::<2>().copied();
        let named =
            |name: &'static str| root.descendants().filter(move |node| node.name() == name).filter_map(pair);
        let mut pairs =
            pair(origin).into_iter().chain(["low", "high", "offsetVector"].into_iter().flat_map(named));
        let mut next = || pairs.next().map(Coord::<f64>::from).ok_or(UNREADABLE);
        let (corner, low, high, across, down) = (next()?, next()?, next()?, next()?, next()?);
        set_position(origin, (corner + across * low.x + down * low.y).into(), &mut edits)?;
        set_limits(root, (high - low).into(), &mut edits)?;
        Ok(edits)
    })
}

fn set_limits(description: Node, [right, bottom]: [f64; 2], edits: &mut Edits) -> Result<(), ReplyError> {
    description.descendants().try_for_each(|node| match node.name() {
        "low" | "startPoint" => set_pair(node, "0 0".into(), edits),
        "high" => set_pair(node, format!("{right} {bottom}"), edits),
        _ => Ok(()),
    })
}

fn set_position(node: Node, [first, second]: [f64; 2], edits: &mut Edits) -> Result<(), ReplyError> {
    set_pair(node, format!("{first:?} {second:?}"), edits)
}

/// Any further numbers, such as an elevation, stay.
fn set_pair(node: Node, pair: String, edits: &mut Edits) -> Result<(), ReplyError> {
    let text = node
        .first_child()
        .filter(|text| text.is_text() && text.next_sibling().is_none())
        .ok_or(UNREADABLE)?;
    let further = numbers(node).ok_or(UNREADABLE)?.into_iter().skip(2);
    edits.push((text.range(), further.fold(pair, |all, number| format!("{all} {number}"))));
    Ok(())
}

/// Writes a document with some of its byte ranges replaced, in the encoding that it came in.
fn edit(
    document: &[u8],
    out: &mut Vec<u8>,
    edits: impl FnOnce(Node) -> Result<Edits, ReplyError>,
) -> Result<(), ReplyError> {
    const MALFORMED: ReplyError = ReplyError::Malformed("it is not well-formed XML");
    // Windows-1252 maps every byte to one character and back, and all that is edited is ASCII.
    let decoded = text::decode(document, None).map_err(|_| MALFORMED)?;
    let is_utf8 = decoded.as_bytes() == document;
    let bytewise = encoding_rs::WINDOWS_1252;
    let source = if is_utf8 { decoded } else { bytewise.decode_without_bom_handling(document).0 };
    let source = source.trim_start();
    let mut edits = edits(xml::parse_trusted(source).map_err(|_| MALFORMED)?.root_element())?;
    edits.sort_by_key(|(range, _)| range.start);
    let (mut edited, mut done) = (String::new(), 0);
    for (range, replacement) in edits {
        // It lies in an element that was replaced.
        if range.end <= done {
            continue;
        }
        edited.extend([source.get(done..range.start).ok_or(MALFORMED)?, &replacement]);
        done = range.end;
    }
    edited.push_str(source.get(done..).ok_or(MALFORMED)?);
    out.extend_from_slice(&if is_utf8 { edited.as_bytes().into() } else { bytewise.encode(&edited).0 });
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::rewrite::rewrite_in_chunks;

    fn description(low: &str, high: &str, last: &str, origin: &str) -> String {
        format!(
            "<All><CoverageDescription><Envelope srsName='http://www.opengis.net/def/crs/EPSG/0/3035' axisLabels='X Y'>\
             <lowerCorner>{low}</lowerCorner><upperCorner>{high}</upperCorner></Envelope><CoverageId>a__b</CoverageId>\
             <low>0 0</low><high>{last}</high><origin><Point><pos>{origin}</pos></Point></origin>\
             <offsetVector>0 100</offsetVector><offsetVector>-50 0</offsetVector></CoverageDescription></All>"
        )
    }

    fn narrowed(name: &str, ring: &str) -> Result<String, ReplyError> {
        let area = Area::from_wkt(&format!("SRID=3035;POLYGON(({ring}))")).unwrap();
        let whole = description("2000 4000", "3000 6000", "19 19", "2975 4050");
        rewrite_in_chunks(
            filter(vec![Described { name: Name::parse(name), area: Some(area), hides_granules: false }]),
            &whole,
            7,
        )
    }

    #[test]
    fn a_north_first_grid_is_narrowed_to_whole_cells() {
        let expected = description("2100.0 4200.0", "2500.0 6000.0", "17 7", "2475.0 4250.0");
        assert_eq!(narrowed("a:b", "4210 2110, 9000 2110, 4210 2500, 4210 2110").unwrap(), expected);
    }

    #[test]
    fn a_coverage_outside_the_area_or_not_asked_about_is_not_shown() {
        assert_eq!(narrowed("a:b", "0 0, 1 0, 1 1, 0 0").unwrap(), "<All></All>");
        assert!(narrowed("c:b", "0 0, 1 0, 1 1, 0 0").is_err());
    }

    #[test]
    fn a_filtered_mosaic_lists_no_times() {
        let whole = "<All xmlns:gml='g'><One><name>b</name><gml:endPosition>2024</gml:endPosition>\
            <temporalDomain><gml:timePosition>2024</gml:timePosition></temporalDomain></One></All>";
        let described = Described { name: Name::parse("a:b"), area: None, hides_granules: true };
        let expected = r#"<All xmlns:gml='g'><One><name>b</name><gml:endPosition indeterminatePosition="unknown"/></One></All>"#;
        assert_eq!(rewrite_in_chunks(filter(vec![described]), whole, 7).unwrap(), expected);
    }
}
