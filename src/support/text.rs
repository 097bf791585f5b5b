//! Bytes as people save and send them, to text; and small helpers on text.

use std::borrow::Cow;
use std::error::Error;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum DecodeError {
    #[error("the character encoding {0:?} is not known; use UTF-8")]
    UnknownEncoding(String),
    #[error("line {line} is not valid {encoding}; save the text as UTF-8, or declare its encoding")]
    Malformed { encoding: &'static str, line: usize },
}

/// Decodes by the first of these that is there: a byte-order mark, the zero bytes of UTF-16,
/// the `charset` that came with the bytes, an XML declaration. Otherwise the bytes must be UTF-8.
pub fn decode<'a>(bytes: &'a [u8], charset: Option<&str>) -> Result<Cow<'a, str>, DecodeError> {
    let (encoding, mark) = match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        (None, [1..=127, 0, ..]) => (UTF_16LE, 0),
        (None, [0, 1..=127, ..]) => (UTF_16BE, 0),
        (None, _) => match charset.or_else(|| declared_encoding(bytes)) {
            // Text without zero bytes is not UTF-16, whatever its label says.
            Some(label) => (labelled(label)?.output_encoding(), 0),
            None => (UTF_8, 0),
        },
    };
    let bytes = bytes.get(mark..).unwrap_or_default();
    encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
        let (lossy, _) = encoding.decode_without_bom_handling(bytes);
        let before = lossy.chars().take_while(|c| *c != char::REPLACEMENT_CHARACTER);
        DecodeError::Malformed { encoding: encoding.name(), line: 1 + before.filter(|c| *c == '\n').count() }
    })
}

/// A piece of a longer text, whose first bytes say nothing of the encoding.
pub fn decode_piece<'a>(bytes: &'a [u8], charset: &str) -> Option<Cow<'a, str>> {
    labelled(charset).ok()?.output_encoding().decode_without_bom_handling_and_without_replacement(bytes)
}

/// A file of a format that cannot declare its encoding, such as TOML.
pub fn read_file(path: &Path) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    decode(&bytes, None).map(Into::into).map_err(|error| match error {
        DecodeError::Malformed { encoding, line } => {
            format!("line {line} is not valid {encoding}; save the file as UTF-8")
        }
        other => other.to_string(),
    })
}

/// The one line of a file that holds a secret, or what is wrong with it.
pub fn secret(content: &str) -> Result<&str, &'static str> {
    match content.trim_end_matches(['\r', '\n']) {
        "" => Err("is empty"),
        // A blank may belong to the password, or be an editor's.
        secret if secret.trim() != secret || secret.contains('\n') => {
            Err("has a second line, or a blank at an end; remove it")
        }
        secret => Ok(secret),
    }
}

/// The text, or its first so many characters and an ellipsis.
pub fn abridged(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters).and_then(|(end, _)| text.get(..end)) {
        Some(start) => format!("{start}…"),
        None => text.into(),
    }
}

/// The line that a byte is on, counted from 1.
pub fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|byte| *byte == b'\n').count()
}

/// Rust alone would also take `NaN` and `inf`.
pub fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// The `charset` parameter of a `Content-Type` value.
pub fn charset(content_type: &str) -> Option<&str> {
    content_type.split(';').skip(1).find_map(|parameter| {
        let (name, value) = parameter.split_once('=')?;
        name.trim().eq_ignore_ascii_case("charset").then(|| value.trim().trim_matches('"'))
    })
}

/// The message of the innermost error, which for a network fault is the one that says something.
pub fn root_cause(mut error: &(dyn Error + 'static)) -> String {
    while let Some(source) = error.source() {
        error = source;
    }
    error.to_string()
}

fn labelled(label: &str) -> Result<&'static Encoding, DecodeError> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| DecodeError::UnknownEncoding(label.into()))
}

fn declared_encoding(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    rest.split(['"', '\'']).nth(1)
}

/// A table of which bytes are among these.
pub const fn byte_set(mut bytes: &[u8]) -> [bool; 256] {
    let mut table = [false; 256];
    while let [byte, rest @ ..] = bytes {
        if let (_, [entry, ..]) = table.split_at_mut(*byte as usize) {
            *entry = true;
        }
        bytes = rest;
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf16_is_read_with_or_without_a_mark() {
        let bytes: Vec<u8> = "<a>è</a>".encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(decode(&bytes, None).unwrap(), "<a>è</a>");
        assert_eq!(decode(&[&[0xff, 0xfe], &bytes[..]].concat(), Some("utf-8")).unwrap(), "<a>è</a>");
    }

    #[test]
    fn a_declared_encoding_is_honoured() {
        let bytes = b"<?xml version='1.0' encoding='ISO-8859-1'?><a>\xe8</a>";
        assert!(decode(bytes, None).unwrap().ends_with("<a>è</a>"));
        assert_eq!(decode(b"\xe8", charset("text/xml; Charset=\"latin1\"")).unwrap(), "è");
    }

    #[test]
    fn an_undeclared_code_page_is_not_guessed() {
        assert_eq!(decode(b"a\nb\xe8", None), Err(DecodeError::Malformed { encoding: "UTF-8", line: 2 }));
    }
}
