//! Walks GeoServer's CSV, with any separator of one byte. One row is held at a time.

use memchr::{memchr, memchr3};

use super::error::ReplyError;
use super::rewrite::MAX_FEATURE;
use super::rewrite::Rewrite;

/// A reply filter that works on whole rows, of which the first is the header. [`Rows`] makes a [`Rewrite`] of it.
pub trait RowFilter: Send {
    /// Writes the row without its line's end.
    fn row(&mut self, row: Row<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError>;
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// Without the line's end.
    bytes: &'a [u8],
    ends: &'a [usize],
    pub separator: u8,
}

impl<'a> Row<'a> {
    /// With their quotes. There are as many as in the header, and the first is the id.
    pub fn fields(self) -> impl Iterator<Item = &'a [u8]> {
        let starts = std::iter::once(0).chain(self.ends.iter().map(|end| end + 1));
        starts.zip(self.ends).map(move |(start, end)| self.bytes.get(start..*end).unwrap_or_default())
    }
}

pub fn unquote(field: &[u8]) -> String {
    match field {
        [b'"', inner @ .., b'"'] => String::from_utf8_lossy(inner).replace("\"\"", "\""),
        _ => String::from_utf8_lossy(field).into_owned(),
    }
}

pub struct Rows<F> {
    filter: F,
    separator: Option<u8>,
    /// The header's count of fields, once it has been read.
    width: Option<usize>,
    held: Vec<u8>,
    /// Where each field of the row in `held` ends, and how far the row has been read.
    ends: Vec<usize>,
    scanned: usize,
    in_quotes: bool,
}

impl<F: RowFilter> Rows<F> {
    pub fn new(filter: F) -> Self {
        let (separator, width, held, ends, scanned, in_quotes) = Default::default();
        Self { filter, separator, width, held, ends, scanned, in_quotes }
    }

    /// Reads on in a row, and gives its length once its end is found.
    fn scan(&mut self, row: &[u8], separator: u8) -> Option<usize> {
        loop {
            let rest = row.get(self.scanned..)?;
            let found =
                if self.in_quotes { memchr(b'"', rest) } else { memchr3(b'"', b'\n', separator, rest) };
            let Some(offset) = found else {
                self.scanned = row.len();
                return None;
            };
            let at = self.scanned + offset;
            self.scanned = at + 1;
            match *row.get(at)? {
                b'"' => self.in_quotes = !self.in_quotes,
                b'\n' => return Some(std::mem::take(&mut self.scanned)),
                _ => self.ends.push(at),
            }
        }
    }

    fn write(&mut self, row: &[u8], separator: u8, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let bytes = row.strip_suffix(b"\r\n").ok_or(ReplyError::Malformed("a row does not end in CRLF"))?;
        self.ends.push(bytes.len());
        // A separator that was not quoted would shift a hidden value into a column that stays.
        if *self.width.get_or_insert(self.ends.len()) != self.ends.len() {
            return Err(ReplyError::Malformed("a row has more or fewer fields than the header"));
        }
        self.filter.row(Row { bytes, ends: &self.ends, separator }, out)?;
        out.extend_from_slice(b"\r\n");
        self.ends.clear();
        Ok(())
    }
}

impl<F: RowFilter> Rewrite for Rows<F> {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        let separator = match (self.separator, self.held.as_slice()) {
            (Some(separator), _) => separator,
            (None, [b'F', b'I', b'D', separator, ..]) => *self.separator.insert(*separator),
            (None, [_, _, _, _, ..]) => {
                return Err(ReplyError::Malformed("its header does not start with FID"));
            }
            (None, _) => return Ok(()),
        };
        let mut held = std::mem::take(&mut self.held);
        let mut rest = held.as_slice();
        while let Some((row, after)) = self.scan(rest, separator).and_then(|end| rest.split_at_checked(end)) {
            self.write(row, separator, out)?;
            rest = after;
        }
        held.drain(..held.len() - rest.len());
        self.held = held;
        if self.held.len() > MAX_FEATURE { Err(ReplyError::TooLarge("a row")) } else { Ok(()) }
    }

    fn finish(&mut self, _: &mut Vec<u8>) -> Result<(), ReplyError> {
        if self.held.is_empty() && self.width.is_some() { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}
