//! GML 2, 3.1 and 3.2: collections, tuples, lists of values and a feature on its own.

mod element;
mod envelope;
mod geometry;

use self::element::{Element, is_bounds};
use self::geometry::Values;
use super::feature::Origin;
use super::paging;
use super::transform::Transform;
use crate::enforce::features::FeatureReply;
use crate::reply::error::ReplyError;
use crate::reply::markup::{Edit, Kind, Markup, Token, TokenFilter, split_name, unescape};
use crate::reply::rewrite::Rewrite;

/// In GML the bounds come first. This much is held to work them out; a longer collection goes without.
const MAX_HELD: usize = 4 << 20;
const STRAY_TEXT: ReplyError = ReplyError::Malformed("there is text between its elements");

pub fn filter(limits: FeatureReply) -> Box<dyn Rewrite> {
    let transform = Transform::new(limits);
    let element = Element::new(transform.clips());
    let (values, lists_values, members, counts, waiting, held) = Default::default();
    Box::new(Markup::new(Gml { transform, element, values, lists_values, members, counts, waiting, held }))
}

struct Gml {
    transform: Transform,
    /// A feature or a collection's bounds, while it is read.
    element: Element,
    values: Values,
    lists_values: bool,
    /// Within a tuple, how many of its members have begun.
    members: Option<usize>,
    counts: Counts,
    /// The bounds of the open collections, outermost first. While there are any, output goes to `held`.
    waiting: Vec<Waiting>,
    held: Vec<u8>,
}

struct Waiting {
    depth: usize,
    /// In what is held.
    place: usize,
    theirs: Vec<u8>,
}

impl TokenFilter for Gml {
    #[inline]
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        // GeoServer appends a report to what it has already sent when it fails midway.
        if token.kind == Kind::Other && token.depth > 0 && token.raw.starts_with(b"<?xml ") {
            return Err(ReplyError::Truncated);
        }
        if !self.element.is_open() && !self.starts_element(&token)? {
            return self.structure(&token, out);
        }
        if self.element.add(&token)? { self.write_element(&token, out) } else { Ok(()) }
    }
}

impl Gml {
    fn starts_element(&self, token: &Token<'_>) -> Result<bool, ReplyError> {
        if !token.opens() {
            return Ok(false);
        }
        let is_requested = || self.transform.is_requested(origin(token));
        match token.local_name() {
            b"FeatureCollection" | b"ValueCollection" | b"member" | b"featureMember" | b"featureMembers"
            | b"Tuple" => Ok(self.lists_values || is_requested()),
            b"ExceptionReport" | b"ServiceExceptionReport" if !is_requested() => Err(ReplyError::Truncated),
            _ => Ok(true),
        }
    }

    /// A token that is in no feature.
    fn structure(&mut self, token: &Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if token.kind == Kind::End || self.held.len() > MAX_HELD {
            self.settle(token.depth + 1, out);
        }
        match (token.kind, &mut self.members) {
            (Kind::Start | Kind::End, _) if token.local_name() == b"Tuple" => {
                self.members = (token.kind == Kind::Start).then_some(0);
            }
            (Kind::Start | Kind::Empty, Some(members)) => *members += 1,
            _ => {}
        }
        self.transform.set_joined(self.members > Some(1));
        let out = if self.waiting.is_empty() { out } else { &mut self.held };
        match token.kind {
            Kind::Start | Kind::Empty if token.local_name() == b"FeatureCollection" => {
                self.counts.write_collection(token, self.transform.limits(), out);
                return Ok(());
            }
            Kind::Start => self.lists_values = token.local_name() == b"ValueCollection",
            Kind::End | Kind::Empty => self.lists_values = false,
            Kind::Text | Kind::Other if token.depth == 0 => {}
            Kind::Text if token.raw.trim_ascii().is_empty() => {}
            _ => return Err(STRAY_TEXT),
        }
        out.extend_from_slice(token.raw);
        Ok(())
    }

    /// `token` is its last.
    fn write_element(&mut self, token: &Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if self.held.len() > MAX_HELD {
            self.settle(0, out);
        }
        let feature = self.element.feature(if self.lists_values { Origin::Value } else { origin(token) });
        let out = if self.waiting.is_empty() { out } else { &mut self.held };
        if !is_bounds(token) {
            if self.element.has_text() && self.transform.hides_columns() && !self.lists_values {
                return Err(STRAY_TEXT);
            }
            self.transform.write(&feature, &mut self.values, out)?;
        } else if !self.transform.limits().distrusts_bounds {
            out.extend_from_slice(feature.bytes);
        } else if feature.bytes.len() > MAX_HELD {
            return Err(ReplyError::TooLarge("a bounding box"));
        } else if self.waiting.last().is_none_or(|last| last.depth < token.depth) {
            self.waiting.push(Waiting {
                depth: token.depth,
                place: self.held.len(),
                theirs: feature.bytes.into(),
            });
            self.transform.begin_bounds();
        }
        Ok(())
    }

    /// Puts the bounds that wait at this depth or deeper in their places. If too much is held, all are given up.
    fn settle(&mut self, depth: usize, out: &mut Vec<u8>) {
        let gives_up = self.held.len() > MAX_HELD;
        while let Some(Waiting { place, theirs, .. }) =
            self.waiting.pop_if(|it| gives_up || it.depth >= depth)
        {
            let extents = Some(self.transform.end_bounds()).filter(|_| !gives_up);
            let place = place.min(self.held.len());
            self.held.splice(place..place, envelope::of_collection(&theirs, extents));
        }
        if self.waiting.is_empty() {
            out.append(&mut self.held);
        }
    }
}

fn origin<'a>(token: &Token<'a>) -> Origin<'a> {
    let (workspace, name) = split_name(token.name);
    Origin::Type { workspace, name }
}

/// With several queries, each has a collection within the outermost.
#[derive(Default)]
struct Counts {
    inner_collections: usize,
    /// On a full page, how many features those have yet to hold.
    unfilled: Option<u64>,
}

impl Counts {
    fn write_collection(&mut self, token: &Token<'_>, limits: &FeatureReply, out: &mut Vec<u8>) {
        let value = |name: &[u8]| token.attributes().find(|it| it.name == name).map(|it| it.value);
        let returned = value(b"numberReturned").and_then(paging::number);
        // The last of the inner collections counts all the rows that the others do not hold.
        let counts_skipped = if token.depth == 0 {
            self.unfilled = returned.filter(|_| value(b"next").is_some());
            true
        } else {
            self.inner_collections += 1;
            self.unfilled = self.unfilled.zip(returned).map(|(left, held)| left.saturating_sub(held));
            self.inner_collections == limits.types.len() || self.unfilled == Some(0)
        };
        token.write_edited(out, |attribute| {
            let theirs = || unescape(attribute.value);
            let ours = match attribute.name {
                b"next" => Some(paging::next(&theirs(), limits)),
                b"previous" => paging::previous(Some(&theirs()), limits),
                b"numberMatched" if counts_skipped => paging::matched(attribute.value, limits),
                _ => None,
            };
            ours.map_or(Edit::Keep, Edit::Set)
        });
        // Only GML 3.2's collection has links, and a count by that name.
        if token.depth == 0
            && returned.is_some()
            && value(b"previous").is_none()
            && let Some(link) = paging::previous(None, limits)
        {
            let end = out.len().saturating_sub(if token.kind == Kind::Empty { "/>" } else { ">" }.len());
            out.splice(end..end, format!(r#" previous="{}""#, quick_xml::escape::escape(link)).into_bytes());
        }
    }
}
