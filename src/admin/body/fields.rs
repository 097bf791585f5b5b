//! Taking the fields of an object, one by one.

use std::fmt::Display;
use std::str::FromStr;

use smol_str::SmolStr;

use super::scalar::{is_one_of, unreadable};
use super::{Error, TEXT, Value, choice, flag, parse, quoted};

const UNUSUAL_BLANK: &str = "it holds a blank that is not ASCII; send an empty text to leave it unset";

/// An object being read. Names match in any letter case; `"a|b"` names one field with two spellings.
#[derive(Clone, Debug)]
pub struct Fields {
    what: &'static str,
    entries: Vec<(SmolStr, Value)>,
    known: Vec<&'static str>,
}

fn first_spelling(name: &str) -> &str {
    name.split('|').next().unwrap_or(name)
}

fn is_spelling(key: &str, name: &str) -> bool {
    name.split('|').any(|spelling| is_one_of(key, &[spelling]))
}

impl Fields {
    pub(super) fn new(what: &'static str, entries: Vec<(SmolStr, Value)>) -> Self {
        Self { what, entries, known: Vec::new() }
    }

    fn take_all(&mut self, name: &'static str) -> impl Iterator<Item = Value> {
        self.known.push(name);
        let taken = self.entries.extract_if(.., move |(key, _)| is_spelling(key, name));
        taken.map(|(_, value)| value).filter(|value| *value != Value::Null)
    }

    fn set(&self) -> impl Iterator<Item = &(SmolStr, Value)> {
        self.entries.iter().filter(|(_, value)| *value != Value::Null)
    }

    /// The text of a field, which is left to be taken.
    pub fn peek(&self, name: &str) -> Option<&str> {
        self.set().find_map(|(key, value)| match value {
            Value::Text(text) if is_spelling(key, name) => Some(text.trim()).filter(|text| !text.is_empty()),
            _ => None,
        })
    }

    pub fn has(&self, name: &str) -> bool {
        self.set().any(|(key, _)| is_spelling(key, name))
    }

    pub fn has_other_than(&self, names: &str) -> bool {
        self.set().any(|(key, _)| !is_spelling(key, names))
    }

    pub fn add(&mut self, name: &str, value: Value) {
        self.entries.push((name.into(), value));
    }

    /// `None` when the field is absent or null.
    pub fn value(&mut self, name: &'static str) -> Result<Option<Value>, Error> {
        let what = self.what;
        let mut values = self.take_all(name);
        // Our own replies carry two spellings of some fields, and may be sent back.
        let first = values.next();
        if values.any(|other| Some(&other) != first.as_ref()) {
            return Err(Error::invalid(format!("{what} has {} more than once", first_spelling(name))));
        }
        Ok(first)
    }

    pub fn text(&mut self, name: &'static str) -> Result<Option<String>, Error> {
        self.value(name)?.map_or(Ok(None), |value| value.into_text(first_spelling(name)))
    }

    /// Text that is not trimmed, for passwords.
    pub fn exact_text(&mut self, name: &'static str) -> Result<Option<String>, Error> {
        self.value(name)?.map_or(Ok(None), |value| value.into_exact_text(first_spelling(name)))
    }

    /// Text that is there and not blank.
    pub fn filled(&mut self, name: &'static str) -> Result<Option<String>, Error> {
        Ok(self.text(name)?.filter(|text| !text.is_empty()))
    }

    pub fn parsed<T: FromStr<Err: Display>>(&mut self, name: &'static str) -> Result<Option<T>, Error> {
        self.filled(name)?.map(|text| parse(first_spelling(name), &text)).transpose()
    }

    pub fn required<T: FromStr<Err: Display>>(&mut self, name: &'static str) -> Result<T, Error> {
        self.parsed(name)?.ok_or_else(|| self.missing(first_spelling(name)))
    }

    /// A partial update: an absent field keeps what is there, and an empty one clears it.
    pub fn patch<T: FromStr<Err: Display>>(
        &mut self,
        name: &'static str,
        slot: &mut Option<T>,
    ) -> Result<(), Error> {
        self.patch_with(name, slot, &[""], |text| text.parse())
    }

    /// As [`Self::patch`], where each of the texts in `unset` clears the field.
    pub fn patch_with<T, E: Display>(
        &mut self,
        name: &'static str,
        slot: &mut Option<T>,
        unset: &[&str],
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<(), Error> {
        let (Some(text), name) = (self.exact_text(name)?, first_spelling(name)) else { return Ok(()) };
        *slot = match text.trim() {
            _ if unset.contains(&text.trim_ascii()) => None,
            // A name such as one no-break space must not become a wildcard.
            trimmed if unset.contains(&trimmed) => return Err(unreadable(name, &text, UNUSUAL_BLANK)),
            trimmed => Some(read(trimmed).map_err(|error| unreadable(name, trimmed, error))?),
        };
        Ok(())
    }

    /// Takes a field that only a reply has any use for.
    pub fn ignore(&mut self, name: &'static str) {
        self.take_all(name).for_each(drop);
        self.known.pop();
    }

    pub fn flag(&mut self, name: &'static str) -> Result<Option<bool>, Error> {
        self.filled(name)?.map(|text| flag(first_spelling(name), &text)).transpose()
    }

    pub fn choice<T: Copy>(&mut self, name: &'static str, choices: &[(&str, T)]) -> Result<Option<T>, Error> {
        self.filled(name)?.map(|text| choice(first_spelling(name), &text, choices)).transpose()
    }

    pub fn object(&mut self, name: &'static str) -> Result<Option<Fields>, Error> {
        self.value(name)?.map(|value| value.into_fields(first_spelling(name))).transpose()
    }

    /// A list in any of its spellings: an array, one value, a repeated field, or a wrapper around `item`s.
    /// `None` when the field is absent or null.
    pub fn list(&mut self, name: &'static str, item: &[&str]) -> Option<Vec<Value>> {
        let mut items = None;
        for value in self.take_all(name) {
            value.flatten(item, items.get_or_insert_default());
        }
        items
    }

    /// A list of names. A blank one is refused: dropped, it could leave an empty list, which limits nothing.
    pub fn names(&mut self, name: &'static str, item: &[&str]) -> Result<Option<Vec<String>>, Error> {
        let what = first_spelling(name);
        let read = |value: Value| {
            let text = value.into_text(what)?.filter(|text| !text.is_empty());
            text.ok_or_else(|| Error::invalid(format!("{what} holds a blank name")))
        };
        self.list(name, item).map(|items| items.into_iter().map(read).collect()).transpose()
    }

    /// The error for a mandatory field that is not there.
    pub fn missing(&self, name: &str) -> Error {
        Error::invalid(format!("{} needs {name}", self.what))
    }

    /// The fields that were not asked for.
    pub fn rest(self) -> Vec<(SmolStr, Value)> {
        self.entries
    }

    /// Refuses any field that was not asked for.
    pub fn finish(&self) -> Result<(), Error> {
        let Some((name, _)) = self.entries.first() else { return Ok(()) };
        if name == TEXT {
            return Err(Error::invalid(format!("{} holds text outside its fields", self.what)));
        }
        let known: Vec<_> = self.known.iter().map(|name| first_spelling(name)).collect();
        let hint = if known.is_empty() { String::new() } else { format!("; it has {}", known.join(", ")) };
        Err(Error::invalid(format!("{} has no field {}{hint}", self.what, quoted(name))))
    }
}

impl Value {
    pub fn into_fields(self, what: &'static str) -> Result<Fields, Error> {
        let entries = match self {
            Self::Fields(entries) => entries,
            // An empty XML element.
            Self::Text(text) if text.trim().is_empty() => Vec::new(),
            Self::Null | Self::Text(_) | Self::List(_) => {
                return Err(Error::invalid(format!("{what} must be one object with fields")));
            }
        };
        Ok(Fields::new(what, entries))
    }
}
