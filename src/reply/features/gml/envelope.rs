//! Reads the numbers of a `boundedBy`, and writes GeoServer's element again with ours in their places.

use std::ops::Range;

use geo::Rect;
use memchr::memmem;

use crate::reply::features::bounds::{self, Extents};

/// GML 2 requires a collection to have bounds.
const UNKNOWN: &[u8] = b"<gml:boundedBy><gml:null>unknown</gml:null></gml:boundedBy>";
/// How GML 2 writes the bounds of nothing.
const EMPTY: [&str; 4] = ["-1", "-1", "0", "0"];

/// Its `srsName` and its corners, if it bounds anything.
pub fn read(element: &[u8]) -> Option<(&str, Vec<&str>)> {
    let text = str::from_utf8(element).ok()?;
    let corners: Vec<_> = words(element).into_iter().filter_map(|word| text.get(word)).collect();
    (corners.len() >= 4 && corners != EMPTY).then(|| (srs_name(element), corners))
}

/// `None` if it has corners and none can stand for them.
pub fn of_feature(theirs: &[u8], bounds: Option<Rect>) -> Option<Vec<u8>> {
    let mut text = words(theirs).into_iter().filter_map(|word| theirs.get(word)).flatten();
    if text.any(u8::is_ascii_digit) {
        with_corners(theirs, &bounds::corners(bounds?))
    } else {
        Some(theirs.into())
    }
}

/// `extents` is `None` if not all features have been seen.
pub fn of_collection(theirs: &[u8], extents: Option<Extents>) -> Vec<u8> {
    let is_gml2 = memmem::find(theirs, b"<gml:Box").is_some() || theirs == UNKNOWN;
    let ours = match extents.and_then(|extents| extents.united(srs_name(theirs))) {
        Some(corners) if !corners.is_empty() => with_corners(theirs, &corners),
        Some(_) if is_gml2 => with_corners(theirs, &EMPTY.map(String::from)),
        _ => None,
    };
    ours.unwrap_or_else(|| if is_gml2 { UNKNOWN.into() } else { Vec::new() })
}

fn with_corners(theirs: &[u8], corners: &[String]) -> Option<Vec<u8>> {
    let places = Some(words(theirs)).filter(|places| places.len() == corners.len())?;
    let (mut ours, mut done) = (Vec::new(), 0);
    for (place, number) in places.into_iter().zip(corners) {
        ours.extend_from_slice(theirs.get(done..place.start)?);
        ours.extend_from_slice(number.as_bytes());
        done = place.end;
    }
    ours.extend_from_slice(theirs.get(done..)?);
    Some(ours)
}

/// Where the words between an element's tags are.
fn words(element: &[u8]) -> Vec<Range<usize>> {
    let (mut found, mut in_tag) = (Vec::<Range<usize>>::new(), false);
    for (at, byte) in element.iter().enumerate() {
        match (byte, found.last_mut()) {
            (b'<' | b'>', _) => in_tag = *byte == b'<',
            (b',' | 0..=b' ', _) => {}
            _ if in_tag => {}
            (_, Some(last)) if last.end == at => last.end += 1,
            _ => found.push(at..at + 1),
        }
    }
    found
}

fn srs_name(element: &[u8]) -> &str {
    let rest = str::from_utf8(element).ok().and_then(|text| text.split_once(" srsName=\""));
    rest.and_then(|(_, rest)| rest.split('"').next()).unwrap_or_default()
}
