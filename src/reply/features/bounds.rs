//! A collection's bounds, worked out from those of its features.
//!
//! When its database cannot test all of a filter, GeoServer takes the bounds of the rows that pass
//! the rest alone. They would show where hidden rows lie, and answer questions about their values.

use std::ops::Range;

use geo::Rect;
use memchr::memmem;

use crate::area::{SrsName, reproject_bounds};
use crate::reply::error::ReplyError;
use crate::reply::markup::{Kind, Token, TokenFilter};

/// GML 2 requires a collection to have bounds.
const UNKNOWN: &[u8] = b"<gml:boundedBy><gml:null>unknown</gml:null></gml:boundedBy>";
/// How GML 2 writes the bounds of nothing.
const EMPTY: [&str; 4] = ["-1", "-1", "0", "0"];
/// In GML the bounds come first. This much is held to work them out; a longer collection goes without.
const MAX_HELD: usize = 4 << 20;

/// The lower corner and then the upper, each number with the text that it came as.
#[derive(Default)]
pub struct Extent(Vec<(f64, String)>);

impl Extent {
    pub fn include(&mut self, corners: &[&str]) {
        let numbers = corners.iter().map(|text| (text.trim().parse().unwrap_or(f64::NAN), text.trim()));
        if self.0.is_empty() {
            self.0 = numbers.map(|(number, text)| (number, text.into())).collect();
        } else if self.0.len() == corners.len() {
            for (index, (known, (number, text))) in self.0.iter_mut().zip(numbers).enumerate() {
                let is_beyond = if index < corners.len() / 2 { number < known.0 } else { number > known.0 };
                if is_beyond {
                    *known = (number, text.into());
                }
            }
        }
    }

    pub fn texts(&self) -> Vec<&str> {
        self.0.iter().map(|(_, text)| text.as_str()).collect()
    }

    fn reprojected(&self, from: &str, to: &str) -> Option<[String; 4]> {
        let (from, to) = (SrsName::parse(from).ok()?, SrsName::parse(to).ok()?);
        let [(a, _), (b, _), (c, _), (d, _)] = self.0.as_slice() else { return None };
        let bounds =
            if from.swaps_axes() { Rect::new((*b, *a), (*d, *c)) } else { Rect::new((*a, *b), (*c, *d)) };
        let bounds = reproject_bounds(bounds, from.crs, to.crs).ok()?;
        let (low, high) = (bounds.min(), bounds.max());
        let corners =
            if to.swaps_axes() { [low.y, low.x, high.y, high.x] } else { [low.x, low.y, high.x, high.y] };
        Some(corners.map(|number| number.to_string()))
    }
}

/// Replaces the bounds of every GML collection by those of its features that `inner` lets through.
pub struct Rebound<F> {
    inner: F,
    /// The open collections, outermost first.
    collections: Vec<Collection>,
    /// The depth of the `boundedBy` being read, and where it starts in what is held.
    reading: Option<(usize, usize)>,
    held: Vec<u8>,
}

struct Collection {
    depth: usize,
    /// GeoServer's `boundedBy`, and its place in what is held.
    pending: Option<(usize, Vec<u8>)>,
    /// Of the features so far, for each `srsName`.
    extents: Vec<(String, Extent)>,
}

impl<F> Rebound<F> {
    pub fn new(inner: F) -> Self {
        Self { inner, collections: Vec::new(), reading: None, held: Vec::new() }
    }

    fn is_waiting(&self) -> bool {
        self.collections.iter().any(|collection| collection.pending.is_some())
    }

    /// The innermost collection, if an element at this depth is its child.
    fn parent(&mut self, depth: usize) -> Option<&mut Collection> {
        self.collections.last_mut().filter(|collection| collection.depth + 1 == depth)
    }
}

impl<F: TokenFilter> Rebound<F> {
    /// Reads on in a `boundedBy`.
    fn read(&mut self, token: Token<'_>, depth: usize, start: usize) -> Result<(), ReplyError> {
        let is_last = token.closes() && token.depth == depth;
        match self.parent(depth) {
            Some(_) => self.held.extend_from_slice(token.raw),
            None => self.inner.token(token, &mut self.held)?,
        }
        if self.held.len() > start + MAX_HELD {
            return Err(ReplyError::TooLarge("a bounding box"));
        }
        if is_last {
            self.reading = None;
            let bytes = self.held.split_off(start.min(self.held.len()));
            if let Some(collection) = self.parent(depth) {
                collection.pending = Some((start, bytes));
            } else {
                self.collections.iter_mut().for_each(|collection| collection.include(&bytes));
                self.held.extend(bytes);
            }
        }
        Ok(())
    }
}

impl<F: TokenFilter> TokenFilter for Rebound<F> {
    #[inline]
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        match (token.kind, token.name) {
            _ if self.reading.is_some() => {}
            (Kind::Start, b"wfs:FeatureCollection") => {
                self.collections.push(Collection { depth: token.depth, pending: None, extents: Vec::new() });
            }
            (Kind::End, b"wfs:FeatureCollection") => {
                if let Some(mut closed) = self.collections.pop() {
                    closed.settle(&mut self.held, true);
                }
            }
            (Kind::Start, b"gml:boundedBy" | b"wfs:boundedBy") => {
                let counts = self.parent(token.depth).is_some() || self.is_waiting();
                self.reading = counts.then_some((token.depth, self.held.len()));
            }
            _ => {}
        }
        if let Some((depth, start)) = self.reading {
            return self.read(token, depth, start);
        }
        if self.held.len() > MAX_HELD {
            self.collections.iter_mut().rev().for_each(|open| open.settle(&mut self.held, false));
        }
        if self.is_waiting() {
            return self.inner.token(token, &mut self.held);
        }
        out.append(&mut self.held);
        self.inner.token(token, out)
    }
}

impl Collection {
    fn include(&mut self, bounded_by: &[u8]) {
        let text = |range: Range<usize>| str::from_utf8(bounded_by.get(range)?).ok();
        let corners: Vec<&str> = numbers(bounded_by).into_iter().filter_map(text).collect();
        if corners.len() < 4 || corners == EMPTY {
            return;
        }
        let srs = srs_name(bounded_by);
        if self.extents.iter().all(|(known, _)| known != srs) {
            self.extents.push((srs.into(), Extent::default()));
        }
        self.extents
            .iter_mut()
            .filter(|(known, _)| known == srs)
            .for_each(|(_, extent)| extent.include(&corners));
    }

    /// Puts the bounds in their place. Inner collections must be settled first.
    fn settle(&mut self, held: &mut Vec<u8>, is_complete: bool) {
        let Some((place, theirs)) = self.pending.take() else { return };
        let is_gml2 = memmem::find(&theirs, b"<gml:Box").is_some() || theirs == UNKNOWN;
        let ours = self.write(&theirs, is_gml2).filter(|_| is_complete);
        let place = place.min(held.len());
        held.splice(place..place, ours.unwrap_or_else(|| if is_gml2 { UNKNOWN.into() } else { Vec::new() }));
    }

    /// GeoServer's element with our numbers in it.
    fn write(&self, theirs: &[u8], is_gml2: bool) -> Option<Vec<u8>> {
        let mut whole = Extent::default();
        for (srs, extent) in &self.extents {
            if srs == srs_name(theirs) {
                whole.include(&extent.texts());
            } else {
                whole.include(&extent.reprojected(srs, srs_name(theirs))?.each_ref().map(String::as_str));
            }
        }
        let corners = if is_gml2 && whole.0.is_empty() { EMPTY.into() } else { whole.texts() };
        let places = numbers(theirs);
        if corners.is_empty() || places.len() != corners.len() {
            return None;
        }
        let (mut ours, mut done) = (Vec::new(), 0);
        for (place, number) in places.into_iter().zip(corners) {
            ours.extend_from_slice(theirs.get(done..place.start)?);
            ours.extend_from_slice(number.as_bytes());
            done = place.end;
        }
        ours.extend_from_slice(theirs.get(done..)?);
        Some(ours)
    }
}

/// Where the words between an element's tags are.
fn numbers(element: &[u8]) -> Vec<Range<usize>> {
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
