//! Finding the parts of JSON text without decoding it, so that what is kept keeps its bytes.

use std::borrow::Cow;

use memchr::memchr2;

use super::error::ReplyError;
use crate::support::text::byte_set;

pub const MALFORMED: ReplyError = ReplyError::Malformed("it is not the JSON that was asked for");

const STRUCTURAL: [bool; 256] = byte_set(b"\"{}[]");

/// Splits off the value that `input` starts with, if all of it is there.
pub fn split_value(input: &[u8]) -> Option<(&[u8], &[u8])> {
    let length = match input.first()? {
        b'"' => string_end(input, 0)?,
        b'{' | b'[' => container_end(input)?,
        _ => input.iter().position(|byte| matches!(byte, b',' | b'}' | b']' | 0..=b' '))?,
    };
    input.split_at_checked(length)
}

fn string_end(input: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    loop {
        at += memchr2(b'"', b'\\', input.get(at..)?)?;
        if *input.get(at)? == b'"' {
            return Some(at + 1);
        }
        at += 2;
    }
}

fn container_end(input: &[u8]) -> Option<usize> {
    let (mut at, mut depth) = (0, 0_usize);
    loop {
        at += input.get(at..)?.iter().position(|byte| STRUCTURAL.get(usize::from(*byte)) == Some(&true))?;
        match input.get(at)? {
            b'"' => at = string_end(input, at)? - 1,
            b'{' | b'[' => depth += 1,
            _ if depth == 1 => return Some(at + 1),
            _ => depth -= 1,
        }
        at += 1;
    }
}

/// What was split off, and the rest.
type Split<'a> = (&'a [u8], &'a [u8]);

/// Splits `"key":` off, giving the key with its quotes. `None` if not all of it is there.
pub fn split_key(input: &[u8]) -> Result<Option<Split<'_>>, ReplyError> {
    let Some((key, rest)) = split_value(input) else { return Ok(None) };
    match (key, rest.trim_ascii_start()) {
        (_, []) => Ok(None),
        ([b'"', ..], [b':', rest @ ..]) => Ok(Some((key, rest.trim_ascii_start()))),
        _ => Err(MALFORMED),
    }
}

/// What follows the comma between two items, if there is one.
pub fn after_comma(input: &[u8]) -> &[u8] {
    let input = input.trim_ascii_start();
    input.strip_prefix(b",").unwrap_or(input).trim_ascii_start()
}

/// Visits the keys, with their quotes, and the values of a whole object.
pub fn members<'a>(
    object: &'a [u8],
    mut each: impl FnMut(&'a [u8], &'a [u8]) -> Result<(), ReplyError>,
) -> Result<(), ReplyError> {
    let mut rest = object.strip_prefix(b"{").ok_or(MALFORMED)?.trim_ascii_start();
    while rest != b"}" {
        let (key, after) = split_key(rest)?.ok_or(MALFORMED)?;
        let (value, after) = split_value(after).ok_or(MALFORMED)?;
        each(key, value)?;
        rest = after_comma(after);
    }
    Ok(())
}

/// Writes a whole object anew. `each` writes a member's value, or returns false to leave the member out.
pub fn edit_object<'a>(
    object: &'a [u8],
    out: &mut Vec<u8>,
    mut each: impl FnMut(&'a [u8], &'a [u8], &mut Vec<u8>) -> Result<bool, ReplyError>,
) -> Result<(), ReplyError> {
    out.push(b'{');
    let start = out.len();
    members(object, |key, value| {
        let before = out.len();
        if before > start {
            out.push(b',');
        }
        out.extend_from_slice(key);
        out.push(b':');
        if !each(key, value, out)? {
            out.truncate(before);
        }
        Ok(())
    })?;
    out.push(b'}');
    Ok(())
}

/// Writes a whole array anew. `each` writes an item, or returns false to leave it out.
pub fn edit_array<'a>(
    array: &'a [u8],
    out: &mut Vec<u8>,
    mut each: impl FnMut(&'a [u8], &mut Vec<u8>) -> Result<bool, ReplyError>,
) -> Result<(), ReplyError> {
    let mut rest = array.strip_prefix(b"[").ok_or(MALFORMED)?.trim_ascii_start();
    out.push(b'[');
    let start = out.len();
    while rest != b"]" {
        let (item, after) = split_value(rest).filter(|(item, _)| !item.is_empty()).ok_or(MALFORMED)?;
        let before = out.len();
        if before > start {
            out.push(b',');
        }
        if !each(item, out)? {
            out.truncate(before);
        }
        rest = after_comma(after);
    }
    out.push(b']');
    Ok(())
}

/// Writes a value unchanged, as the editing functions expect.
pub fn keep(value: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
    out.extend_from_slice(value);
    Ok(true)
}

pub fn write_string(text: &str, out: &mut Vec<u8>) -> Result<bool, ReplyError> {
    serde_json::to_writer(out, text).map_err(|_| MALFORMED)?;
    Ok(true)
}

/// The text of a string; empty for any other value.
pub fn text(value: &[u8]) -> Cow<'_, str> {
    match value {
        [b'"', inner @ .., b'"'] if !inner.contains(&b'\\') => match str::from_utf8(inner) {
            Ok(text) => Cow::Borrowed(text),
            Err(_) => String::from_utf8_lossy(inner),
        },
        _ => Cow::Owned(serde_json::from_slice(value).unwrap_or_default()),
    }
}

/// The value of one member of a whole object.
pub fn member<'a>(object: &'a [u8], name: &str) -> Result<Option<&'a [u8]>, ReplyError> {
    let mut found = None;
    members(object, |key, value| {
        if text(key) == name {
            found = Some(value);
        }
        Ok(())
    })?;
    Ok(found)
}

/// [`edit_object`] for a whole reply, which may be the argument of a JSONP call.
pub fn edit_call<'a>(
    reply: &'a [u8],
    out: &mut Vec<u8>,
    each: impl FnMut(&'a [u8], &'a [u8], &mut Vec<u8>) -> Result<bool, ReplyError>,
) -> Result<(), ReplyError> {
    let (before, rest) =
        memchr::memchr(b'{', reply).and_then(|at| reply.split_at_checked(at)).ok_or(MALFORMED)?;
    let (object, after) = split_value(rest).ok_or(ReplyError::Truncated)?;
    if !matches!((before, after.trim_ascii()), ([], []) | ([.., b'('], b")")) {
        return Err(MALFORMED);
    }
    out.extend_from_slice(before);
    edit_object(object, out, each)?;
    out.extend_from_slice(after);
    Ok(())
}
