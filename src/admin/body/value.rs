//! The tree that a body is read into.

use smol_str::SmolStr;

use super::scalar::is_one_of;
use crate::admin::Error;

/// The field that holds the text of an XML element which also has attributes.
pub const TEXT: &str = "$";

#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    Null,
    /// Any scalar. XML has no types, so numbers and booleans are text in JSON too.
    Text(String),
    List(Vec<Value>),
    /// In document order, repeats included. XML attributes and child elements are both fields.
    Fields(Vec<(SmolStr, Value)>),
}

/// Takes the items of a long list as they are parsed, so that the list is never held whole.
pub(super) struct Sink<'a> {
    pub(super) names: &'a [&'a str],
    pub(super) accept: &'a mut dyn FnMut(Value) -> Result<(), Error>,
}

impl Sink<'_> {
    pub(super) fn wants(&self, name: &str) -> bool {
        self.names.iter().any(|wanted| wanted.eq_ignore_ascii_case(name))
    }
}

impl Value {
    /// The trimmed text of a scalar; `None` for null.
    pub fn into_text(self, what: &str) -> Result<Option<String>, Error> {
        Ok(self.into_exact_text(what)?.map(|text| match text.trim() {
            trimmed if trimmed.len() == text.len() => text,
            trimmed => trimmed.to_owned(),
        }))
    }

    pub(super) fn into_exact_text(self, what: &str) -> Result<Option<String>, Error> {
        match self {
            Self::Null => Ok(None),
            Self::Text(text) => Ok(Some(text)),
            Self::List(_) => Err(Error::invalid(format!("{what} takes one value, not a list"))),
            Self::Fields(_) => {
                Err(Error::invalid(format!("{what} takes a plain value, not fields of its own")))
            }
        }
    }

    /// Appends the items that this value stands for: itself, its elements, or the `item`s it wraps.
    pub(super) fn flatten(self, item: &[&str], items: &mut Vec<Value>) {
        match self {
            Self::Null => {}
            Self::Text(text) if text.trim().is_empty() => {}
            Self::List(list) => items.extend(list),
            Self::Fields(fields) if fields.iter().all(|(name, _)| is_one_of(name, item)) => {
                for (_, value) in fields {
                    match value {
                        Self::List(list) => items.extend(list),
                        value => items.push(value),
                    }
                }
            }
            value => items.push(value),
        }
    }
}
