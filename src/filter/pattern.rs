//! The patterns of `LIKE`, whichever wildcards they were written with.

use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub struct Pattern(Vec<Part>);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Char(char),
    AnyRun,
    AnyChar,
}

impl Pattern {
    /// Reads ECQL's spelling, which is also the one that is printed.
    pub(super) fn from_ecql(text: &str) -> Self {
        Self::read(text, '%', '_', Some('\\'))
    }

    pub(super) fn read(text: &str, any_run: char, any_char: char, escape: Option<char>) -> Self {
        let mut chars = text.chars();
        let mut parts = Vec::new();
        while let Some(c) = chars.next() {
            parts.push(match c {
                _ if Some(c) == escape => Part::Char(chars.next().unwrap_or(c)),
                _ if c == any_run => Part::AnyRun,
                _ if c == any_char => Part::AnyChar,
                _ => Part::Char(c),
            });
        }
        Self(parts)
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|part| match part {
            Part::Char(c @ ('%' | '_' | '\\')) => write!(f, "\\{c}"),
            Part::Char(c) => write!(f, "{c}"),
            Part::AnyRun => f.write_str("%"),
            Part::AnyChar => f.write_str("_"),
        })
    }
}
