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
    pub fn from_ecql(text: &str) -> Self {
        Self::read(text, '%', '_', Some('\\'))
    }

    /// A pattern whose only wildcard is `*`.
    pub fn with_stars(text: &str) -> Self {
        Self(text.chars().map(|c| if c == '*' { Part::AnyRun } else { Part::Char(c) }).collect())
    }

    pub(super) fn lowered(&self) -> Self {
        Self::from_ecql(&self.to_string().to_lowercase())
    }

    pub fn matches_in_any_case(&self, text: &str) -> bool {
        fits(&self.0, text, |a, b| a.to_lowercase().eq(b.to_lowercase()))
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

    /// `None` where stores differ: some ignore case or escapes, and some let no wildcard cross a line.
    pub(super) fn matches(&self, text: &str, match_case: bool) -> Option<bool> {
        let is_plain =
            |c: char| !matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}') && c.len_utf16() == 1;
        let strictly = fits(&self.0, text, |a, b| a == b || (!match_case && a.eq_ignore_ascii_case(&b)));
        let unescaped = self.0.iter().map(|part| match part {
            Part::Char('%') => Part::AnyRun,
            Part::Char('_') => Part::AnyChar,
            other => *other,
        });
        let loosely =
            fits(&unescaped.collect::<Vec<_>>(), text, |a, b| a.to_lowercase().eq(b.to_lowercase()));
        (strictly == loosely && text.chars().all(is_plain)).then_some(strictly)
    }
}

/// Only the last `%` is ever backtracked to, so the time is at most the product of the two lengths.
fn fits(mut parts: &[Part], text: &str, same: impl Fn(char, char) -> bool) -> bool {
    let mut text = text.chars();
    let mut last_run = None;
    loop {
        if let [Part::AnyRun, rest @ ..] = parts {
            parts = rest;
            last_run = Some((rest, text.clone()));
            continue;
        }
        match (parts, text.next(), &mut last_run) {
            ([], None, _) => return true,
            ([Part::AnyChar, rest @ ..], Some(_), _) => parts = rest,
            ([Part::Char(wanted), rest @ ..], Some(c), _) if same(*wanted, c) => parts = rest,
            (_, Some(_), Some((rest, from))) => {
                from.next();
                (parts, text) = (rest, from.clone());
            }
            _ => return false,
        }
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
