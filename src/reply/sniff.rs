//! Tells by its bytes what a reply is, whatever its headers say.

use memchr::memmem;

use super::error::ReplyError;
use super::rewrite::Rewrite;

pub const FOREIGN: &str = "it is neither what was asked for nor an exception";
/// How reports start, up to a point before their text.
const REPORT_STARTS: [&[u8]; 3] =
    [b"<ServiceExceptionReport", b"<ows:ExceptionReport", br#","exceptions":[{"code""#];
/// What all of those hold, so that one search finds them.
const COMMON: &[u8] = b"xception";
const LONGEST_START: usize = 23;

/// Without a byte-order mark and white space.
pub fn content(head: &[u8]) -> &[u8] {
    head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(head).trim_ascii_start()
}

/// The local name of the root element, if this is the start of XML.
pub fn root(head: &[u8]) -> Option<&[u8]> {
    let mut tags = content(head).strip_prefix(b"<")?.split(|byte| *byte == b'<');
    let tag = tags.find(|tag| tag.first().is_some_and(|first| !matches!(first, b'?' | b'!')))?;
    let name = tag.split(|byte| matches!(byte, 0..=b' ' | b'>' | b'/')).next()?;
    Some(super::markup::split_name(name).1)
}

/// Whether this is text in UTF-16 or UTF-32, in which no filter would find anything.
pub fn is_wide(head: &[u8]) -> bool {
    matches!(
        head,
        [0xfe, 0xff, ..]
            | [0xff, 0xfe, ..]
            | [0, 0, 0xfe, 0xff, ..]
            | [b'<' | b'{', 0, ..]
            | [0, b'<' | b'{', ..]
            | [0, 0, 0, b'<' | b'{', ..]
    )
}

/// Lets nothing through.
pub struct Foreign;

impl Rewrite for Foreign {
    fn push(&mut self, _: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.finish(out)
    }

    fn finish(&mut self, _: &mut Vec<u8>) -> Result<(), ReplyError> {
        Err(ReplyError::Unexpected(FOREIGN.into()))
    }
}

/// Lets everything through but the report that GeoServer appends when it fails midway.
#[derive(Default)]
pub struct UntilReport {
    /// The last bytes that have passed, in which a report may have begun.
    seam: Vec<u8>,
}

fn holds_report(bytes: &[u8]) -> bool {
    memmem::find(bytes, COMMON).is_some() && REPORT_STARTS.iter().any(|it| memmem::find(bytes, it).is_some())
}

impl Rewrite for UntilReport {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let (start, rest) = chunk.split_at(chunk.len().min(LONGEST_START));
        self.seam.extend_from_slice(start);
        if holds_report(&self.seam) || holds_report(chunk) {
            return Err(ReplyError::Truncated);
        }
        self.seam.extend_from_slice(rest.get(rest.len().saturating_sub(LONGEST_START)..).unwrap_or_default());
        self.seam.drain(..self.seam.len().saturating_sub(LONGEST_START));
        out.extend_from_slice(chunk);
        Ok(())
    }

    fn finish(&mut self, _: &mut Vec<u8>) -> Result<(), ReplyError> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::rewrite::rewrite_in_chunks;

    #[test]
    fn an_appended_report_is_found_wherever_the_chunks_are_split() {
        let rows = "id,text\r\n1,an exception to the ExceptionReport\r\n".repeat(3);
        for size in 1..rows.len() {
            assert_eq!(rewrite_in_chunks(UntilReport::default(), &rows, size).as_ref(), Ok(&rows));
            for start in REPORT_STARTS {
                let failed = format!("{rows}{} and its text", str::from_utf8(start).unwrap());
                assert_eq!(
                    rewrite_in_chunks(UntilReport::default(), &failed, size),
                    Err(ReplyError::Truncated)
                );
            }
        }
    }
}
