//! Zipped shapefiles, in which `wfsrequest.txt` repeats the request that GeoServer got.
//!
//! That entry is replaced as the archive streams by; the others keep their compressed bytes.

use memchr::memmem;

use super::paging;
use crate::enforce::features::FeatureReply;
use crate::reply::error::ReplyError;
use crate::reply::rewrite::{RecordFilter, Rewrite, Step, records};

const ENTRY: &[u8] = b"PK\x03\x04";
const DESCRIPTOR: &[u8] = b"PK\x07\x08";
const LISTING: &[u8] = b"PK\x01\x02";
const END: &[u8] = b"PK\x05\x06";
const DESCRIPTOR_LENGTH: usize = 16;
const MAX_DIRECTORY: usize = 16 << 20;
const MALFORMED: ReplyError = ReplyError::Malformed("it is not a streamed zip archive below 4 GB");

pub fn request_text(limits: &FeatureReply) -> String {
    format!("wfs?{}", paging::query_of(limits.request.iter()))
}

pub fn filter(limits: &FeatureReply) -> Box<dyn Rewrite> {
    let request = request_text(limits);
    records(
        "the list of files",
        MAX_DIRECTORY,
        ShapeZip { request, entry: None, written: 0, offsets: Vec::new() },
    )
}

struct ShapeZip {
    request: String,
    /// In an entry's data: how many bytes of it have gone by, and whether it is kept.
    entry: Option<(usize, bool)>,
    written: usize,
    /// Where each entry starts in the new archive.
    offsets: Vec<usize>,
}

impl ShapeZip {
    /// Handles a header or a run of data, and says how many bytes that took: none if it needs more.
    fn read(&mut self, input: &[u8], out: &mut Vec<u8>) -> Result<usize, ReplyError> {
        let Some((passed, is_kept)) = self.entry else { return self.header(input, out) };
        // Sizes follow the data. The real descriptor is the one that gives its own distance from the start.
        let end =
            memmem::find_iter(input, DESCRIPTOR).find(|at| number::<4>(input, at + 8) == Some(passed + at));
        let (used, entry) = match end {
            Some(end) if input.len() >= end + DESCRIPTOR_LENGTH => (end + DESCRIPTOR_LENGTH, None),
            _ => {
                let used = input.len().saturating_sub(DESCRIPTOR_LENGTH);
                (used, Some((passed + used, is_kept)))
            }
        };
        if is_kept {
            out.extend_from_slice(input.get(..used).unwrap_or_default());
        }
        self.entry = entry;
        Ok(used)
    }

    fn header(&mut self, input: &[u8], out: &mut Vec<u8>) -> Result<usize, ReplyError> {
        let (Some(name_length), Some(extra)) = (number::<2>(input, 26), number::<2>(input, 28)) else {
            return Ok(0);
        };
        if input.starts_with(LISTING) {
            return Ok(0);
        }
        if !input.starts_with(ENTRY) || number::<2>(input, 6).is_none_or(|flags| flags & 8 == 0) {
            return Err(MALFORMED);
        }
        let Some(header) = input.get(..30 + name_length + extra) else { return Ok(0) };
        let is_kept = !is_request(header.get(30..30 + name_length));
        self.offsets.push(self.written);
        self.entry = Some((0, is_kept));
        let mut header = header.to_vec();
        let used = header.len();
        if !is_kept {
            self.describe_request(&mut header, 6)?;
            header.extend_from_slice(self.request.as_bytes());
        }
        out.append(&mut header);
        Ok(used)
    }

    /// Makes a header, whose flags are at `flags`, describe the caller's request, uncompressed.
    fn describe_request(&self, header: &mut [u8], flags: usize) -> Result<(), ReplyError> {
        // No descriptor, names in UTF-8, no compression.
        put(header, flags, 0x800)?;
        put(header, flags + 8, crc32fast::hash(self.request.as_bytes()) as usize)?;
        put(header, flags + 12, self.request.len())?;
        put(header, flags + 16, self.request.len())
    }
}

pub fn is_request(name: Option<&[u8]>) -> bool {
    name.is_some_and(|name| name.ends_with(b".txt"))
}

fn number<const BYTES: usize>(input: &[u8], at: usize) -> Option<usize> {
    Some(input.get(at..at + BYTES)?.iter().rfold(0, |number, byte| number << 8 | usize::from(*byte)))
}

fn put(record: &mut [u8], at: usize, value: usize) -> Result<(), ReplyError> {
    let value = u32::try_from(value).map_err(|_| MALFORMED)?;
    record.get_mut(at..at + 4).ok_or(MALFORMED)?.copy_from_slice(&value.to_le_bytes());
    Ok(())
}

impl RecordFilter for ShapeZip {
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let before = out.len();
        let used = self.read(input, out)?;
        self.written += out.len() - before;
        Ok(input.get(used..).filter(|_| used > 0))
    }

    /// What is left is the central directory, whose offsets have moved.
    fn finish(&mut self, directory: &mut [u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let mut rest = &mut *directory;
        for offset in &self.offsets {
            let lengths = [28, 30, 32].map(|at| number::<2>(rest, at));
            let ([Some(name), Some(extra), Some(comment)], true) = (lengths, rest.starts_with(LISTING))
            else {
                return Err(ReplyError::Truncated);
            };
            let listing;
            (listing, rest) =
                rest.split_at_mut_checked(46 + name + extra + comment).ok_or(ReplyError::Truncated)?;
            put(listing, 42, *offset)?;
            if is_request(listing.get(46..46 + name)) {
                self.describe_request(listing, 8)?;
            }
        }
        if !rest.starts_with(END) || rest.len() < 22 {
            return Err(MALFORMED);
        }
        put(rest, 16, self.written)?;
        out.extend_from_slice(directory);
        Ok(())
    }
}
