//! Walks a GeoJSON collection, bare or inside a JSONP call. One feature is held at a time.

use memchr::memchr;

use super::error::ReplyError;
use super::json::{self, MALFORMED};
use super::rewrite::MAX_FEATURE;
use super::rewrite::Rewrite;

/// A reply filter that works on whole features. [`Collection`] makes a [`Rewrite`] of it.
pub trait CollectionFilter: Send {
    fn feature(&mut self, feature: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError>;

    /// Writes the value of another member of the collection, or returns false to leave it out. The key has its quotes.
    fn member(&mut self, key: &[u8], value: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError>;
}

pub struct Collection<F> {
    filter: F,
    place: Place,
    held: Vec<u8>,
    /// How much to hold before looking again for the end of a long value, so that the work stays linear.
    wanted: usize,
    needs_comma: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Before,
    Collection,
    Features,
    After,
}

/// What is left of the input after one step, or `None` if the step needs more.
type Step<'a> = Result<Option<&'a [u8]>, ReplyError>;

impl<F: CollectionFilter> Collection<F> {
    pub fn new(filter: F) -> Self {
        Self { filter, place: Place::Before, held: Vec::new(), wanted: 0, needs_comma: false }
    }

    fn drain(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let mut held = std::mem::take(&mut self.held);
        let mut rest = held.as_slice();
        while let Some(after) = self.step(rest, out)? {
            rest = after;
        }
        held.drain(..held.len() - rest.len());
        self.wanted = held.len() * 2;
        self.held = held;
        if self.held.len() > MAX_FEATURE { Err(ReplyError::TooLarge("a feature")) } else { Ok(()) }
    }

    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        match (self.place, json::after_comma(input)) {
            (_, []) => Ok(None),
            (Place::Before, _) => {
                let opening = memchr(b'{', input).and_then(|brace| input.split_at_checked(brace + 1));
                let Some((opening, rest)) = opening else { return Ok(None) };
                if !matches!(opening.trim_ascii(), b"{" | [.., b'(', b'{']) {
                    return Err(MALFORMED);
                }
                self.enter(Place::Collection, opening, rest, out)
            }
            (Place::Collection, [b'}', rest @ ..]) => self.enter(Place::After, b"}", rest, out),
            (Place::Collection, input) => self.member(input, out),
            (Place::Features, [b']', rest @ ..]) => self.enter(Place::Collection, b"]", rest, out),
            (Place::Features, input @ [b'{', ..]) => {
                let Some((feature, rest)) = json::split_value(input) else { return Ok(None) };
                self.separate(out);
                self.filter.feature(feature, out)?;
                Ok(Some(rest))
            }
            (Place::After, [b')', rest @ ..]) => self.enter(Place::After, b")", rest, out),
            (Place::Features | Place::After, _) => Err(MALFORMED),
        }
    }

    fn enter<'a>(&mut self, place: Place, mark: &[u8], rest: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        out.extend_from_slice(mark);
        self.needs_comma = mark == b"]";
        self.place = place;
        Ok(Some(rest))
    }

    fn separate(&mut self, out: &mut Vec<u8>) {
        if std::mem::replace(&mut self.needs_comma, true) {
            out.push(b',');
        }
    }

    /// One member of the collection.
    fn member<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let Some((key, rest)) = json::split_key(input)? else { return Ok(None) };
        if let (b"\"features\"", [b'[', rest @ ..]) = (key, rest) {
            self.separate(out);
            return self.enter(Place::Features, b"\"features\":[", rest, out);
        }
        let Some((value, rest)) = json::split_value(rest) else { return Ok(None) };
        let before = (out.len(), self.needs_comma);
        self.separate(out);
        out.extend_from_slice(key);
        out.push(b':');
        if !self.filter.member(key, value, out)? {
            out.truncate(before.0);
            self.needs_comma = before.1;
        }
        Ok(Some(rest))
    }
}

impl<F: CollectionFilter> Rewrite for Collection<F> {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        if self.held.len() >= self.wanted { self.drain(out) } else { Ok(()) }
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.drain(out)?;
        if self.place == Place::After { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}
