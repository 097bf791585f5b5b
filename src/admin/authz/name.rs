//! Names as paths. A colon separates the parts; inside a part, `\:` is a colon and `\\` a backslash.

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::admin::Error;
use crate::admin::error::quoted;

pub const ROOT: &str = ":";

/// How a path names a group, a folder or an entity.
#[derive(Debug, PartialEq)]
pub enum Identifier {
    Id(String),
    Name(String),
}

impl Identifier {
    pub fn read(text: &str, separator: char) -> Result<Self, Error> {
        match text.strip_prefix("id:") {
            Some(id) => Ok(Self::Id(id.to_owned())),
            None => read(text.strip_prefix("name:").unwrap_or(text), separator).map(Self::Name),
        }
    }
}

/// A name as the client wrote it, to the form with colons.
pub fn read(text: &str, separator: char) -> Result<String, Error> {
    let invalid = |cause: &str| Error::invalid(format!("the name {} {cause}", quoted(text)));
    if text.chars().eq([separator]) {
        return Ok(ROOT.into());
    }
    if separator == ':' {
        return Ok(text.into());
    }
    if text.contains(':') {
        return Err(invalid("holds a colon, which another pathSeparator forbids; write %3a"));
    }
    let parts = text.split(separator).map(|part| {
        let part = percent_decode_str(part).decode_utf8().map_err(|_| invalid("is not UTF-8"))?;
        Ok(part.replace('\\', r"\\").replace(':', r"\:"))
    });
    Ok(parts.collect::<Result<Vec<_>, Error>>()?.join(":"))
}

/// Refuses a name that cannot be given to something new.
pub fn check(name: &str) -> Result<(), Error> {
    let invalid = |cause: &str| Err(Error::invalid(format!("the name {} {cause}", quoted(name))));
    let mut characters = name.chars();
    while let Some(character) = characters.next() {
        if character == '\\' && !matches!(characters.next(), Some(':' | '\\')) {
            return invalid(r"has a backslash that is neither \: nor \\");
        }
    }
    let mut cuts = separators(name);
    let mut start = 0;
    while start <= name.len() {
        let end = cuts.next().unwrap_or(name.len());
        if name.get(start..end).is_none_or(|part| part.trim().is_empty()) {
            return invalid("has an empty part");
        }
        start = end + 1;
    }
    Ok(())
}

fn separators(name: &str) -> impl Iterator<Item = usize> {
    let mut escaped = false;
    name.char_indices().filter_map(move |(index, character)| {
        let separates = character == ':' && !escaped;
        escaped = character == '\\' && !escaped;
        separates.then_some(index)
    })
}

/// The folders above a name, outermost first, without the root.
pub fn ancestors(name: &str) -> impl Iterator<Item = &str> {
    separators(name).filter(|page_of| *page_of > 0).filter_map(|page_of| name.get(..page_of))
}

pub fn parent(name: &str) -> &str {
    ancestors(name).last().unwrap_or(ROOT)
}

pub fn is_within(name: &str, folder: &str) -> bool {
    name != ROOT && (folder == ROOT || ancestors(name).any(|ancestor| ancestor == folder))
}

/// The path segment that addresses a name.
pub fn segment(name: &str) -> String {
    const RESERVED: &percent_encoding::AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');
    format!("name%3A{}", utf8_percent_encode(name, RESERVED))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn another_separator_is_translated() {
        assert_eq!(read("a_b_c", '_').unwrap(), "a:b:c");
        assert_eq!(read("a%5f_b%255f_c", '_').unwrap(), "a_:b%5f:c");
        assert_eq!(read("a%3ab/c", '/').unwrap(), r"a\:b:c");
        assert_eq!(read("/", '/').unwrap(), ROOT);
        assert!(read("a:b_c", '_').is_err());
    }

    #[test]
    fn an_escaped_colon_does_not_separate() {
        assert_eq!(ancestors(r"a\:b:c\\:d").collect::<Vec<_>>(), [r"a\:b", r"a\:b:c\\"]);
        assert_eq!(parent(r"a\:b"), ROOT);
        assert!(is_within("a:b:c", "a") && !is_within("ab:c", "a") && !is_within("a", "a"));
    }

    #[test]
    fn empty_parts_and_unknown_escapes_are_refused() {
        assert!(check(r"a\:b:c").is_ok());
        for name in ["", ":", "a:", ":a", "a::b", r"a\b", "a\\"] {
            assert!(check(name).is_err(), "{name}");
        }
    }
}
