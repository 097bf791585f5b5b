//! CSV with any separator of one byte. One row is held at a time.

use memchr::{memchr, memchr3};

use super::MAX_FEATURE;
use crate::enforce::wfs::{FeatureReply, Shown};
use crate::reply::{ReplyError, Rewrite};

pub struct Csv {
    types: Vec<Shown>,
    separator: Option<u8>,
    /// For each column, whether it stays. Empty until the header has been read.
    kept: Vec<bool>,
    held: Vec<u8>,
    /// Where each field of the row in `held` ends, and how far the row has been read.
    ends: Vec<usize>,
    scanned: usize,
    in_quotes: bool,
}

impl Csv {
    pub fn new(limits: FeatureReply) -> Self {
        // GeoServer writes only the first query's features.
        let types = limits.types.into_iter().take(1).collect();
        Self {
            types,
            separator: None,
            kept: Vec::new(),
            held: Vec::new(),
            ends: Vec::new(),
            scanned: 0,
            in_quotes: false,
        }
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
        let row = row.strip_suffix(b"\r\n").ok_or(ReplyError::Malformed("a row does not end in CRLF"))?;
        self.ends.push(row.len());
        let starts = std::iter::once(0).chain(self.ends.iter().map(|end| end + 1));
        let fields = starts.zip(&self.ends).map(|(start, end)| row.get(start..*end).unwrap_or_default());
        if self.kept.is_empty() {
            let shows = |name: &[u8]| Shown::all_show(self.types.iter(), &unquote(name));
            self.kept = std::iter::once(true).chain(fields.clone().skip(1).map(shows)).collect();
        }
        // A separator that was not quoted would shift a hidden value into a column that stays.
        if self.kept.len() != self.ends.len() {
            return Err(ReplyError::Malformed("a row has more or fewer fields than the header"));
        }
        let mut written = 0;
        for (field, _) in fields.zip(&self.kept).filter(|(_, kept)| **kept) {
            out.extend_from_slice(field);
            out.push(separator);
            written += 1;
        }
        // GeoServer follows the id with a separator even when no column comes after it.
        if written > 1 {
            out.pop();
        }
        out.extend_from_slice(b"\r\n");
        self.ends.clear();
        Ok(())
    }
}

fn unquote(field: &[u8]) -> String {
    match field {
        [b'"', inner @ .., b'"'] => String::from_utf8_lossy(inner).replace("\"\"", "\""),
        _ => String::from_utf8_lossy(field).into_owned(),
    }
}

impl Rewrite for Csv {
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
        if self.held.is_empty() && !self.kept.is_empty() { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}
