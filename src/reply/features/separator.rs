//! CSV with the client's separator in place of GeoServer's commas.
//!
//! GeoServer keeps one rule for quoting for all the requests that it is answering, and each changes it for its own
//! separator. So one client's could unquote another's values, and shift them into other columns. It gets none.

use memchr::{memchr, memchr3};

use super::feature::MAX_FEATURE;
use crate::reply::error::ReplyError;
use crate::reply::rewrite::{RecordFilter, Rewrite, Step, records};

pub fn filter(separator: String) -> Box<dyn Rewrite> {
    records("a value", MAX_FEATURE, Separated { separator })
}

struct Separated {
    separator: String,
}

impl Separated {
    fn needs_quotes(&self, value: &[u8]) -> bool {
        let holds = |letter: char| match u8::try_from(letter).ok().filter(u8::is_ascii) {
            Some(byte) => memchr(byte, value).is_some(),
            None => memchr::memmem::find(value, letter.encode_utf8(&mut [0; 4]).as_bytes()).is_some(),
        };
        "\"\n\r\t".chars().chain(self.separator.chars()).any(holds)
    }
}

/// The field that `input` starts with, and all that follows it, if its end is there.
fn field(input: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut at = 0;
    loop {
        at += memchr3(b'"', b'\n', b',', input.get(at..)?)?;
        if input.get(at) != Some(&b'"') {
            return input.split_at_checked(at);
        }
        at += memchr(b'"', input.get(at + 1..)?)? + 2;
    }
}

impl RecordFilter for Separated {
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let Some((field, [end, rest @ ..])) = field(input) else { return Ok(None) };
        let (field, after) = match (end, field.strip_suffix(b"\r")) {
            (b',', _) => (field, self.separator.as_str()),
            (_, Some(field)) => (field, "\r\n"),
            (_, None) => return Err(ReplyError::Malformed("a row does not end in CRLF")),
        };
        let ([b'"', value @ .., b'"'] | value) = field;
        let quote: &[u8] = if self.needs_quotes(value) { b"\"" } else { b"" };
        [quote, value, quote, after.as_bytes()].into_iter().for_each(|part| out.extend_from_slice(part));
        Ok(Some(rest))
    }

    fn finish(&mut self, rest: &mut [u8], _: &mut Vec<u8>) -> Result<(), ReplyError> {
        if rest.is_empty() { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::rewrite::rewrite_in_chunks;

    #[test]
    fn values_are_quoted_for_the_new_separator_wherever_the_chunks_are_split() {
        let theirs = "FID,a|b,c\r\nx.1,\"1,2\",\"say \"\"hi\"\"\"\r\nx.2,,\"two\r\nlines\"\r\nx.3,§,\r\n";
        for (separator, ours) in [
            ("|", "FID|\"a|b\"|c\r\nx.1|1,2|\"say \"\"hi\"\"\"\r\nx.2||\"two\r\nlines\"\r\nx.3|§|\r\n"),
            ("§", "FID§a|b§c\r\nx.1§1,2§\"say \"\"hi\"\"\"\r\nx.2§§\"two\r\nlines\"\r\nx.3§\"§\"§\r\n"),
        ] {
            for size in 1..theirs.len() {
                assert_eq!(rewrite_in_chunks(filter(separator.into()), theirs, size).as_deref(), Ok(ours));
            }
        }
        assert_eq!(rewrite_in_chunks(filter("|".into()), "FID,\"a\r\n", 1), Err(ReplyError::Truncated));
    }
}
