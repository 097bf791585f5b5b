//! Query parameters. Names match in any letter case, and a blank value counts as absent.

use std::fmt::Display;
use std::str::FromStr;

use super::{Error, body};

pub struct Query(Vec<(String, String)>);

impl Query {
    pub fn new(query: Option<&str>) -> Self {
        Self(form_urlencoded::parse(query.unwrap_or_default().as_bytes()).into_owned().collect())
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        let named = self.0.iter().filter(move |(key, _)| key.eq_ignore_ascii_case(name));
        named.map(|(_, value)| value.trim()).filter(|value| !value.is_empty())
    }

    pub fn text(&self, name: &str) -> Result<Option<&str>, Error> {
        let mut values = self.0.iter().filter(|(key, _)| key.eq_ignore_ascii_case(name));
        let first = values.next().map(|(_, value)| value);
        if values.any(|(_, value)| Some(value) != first) {
            return Err(Error::invalid(format!("the parameter {name} has two values; send one")));
        }
        Ok(first.map(|value| value.trim()).filter(|value| !value.is_empty()))
    }

    pub fn parsed<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>, Error> {
        self.text(name)?.map(|text| body::parse(name, text)).transpose()
    }

    pub fn flag(&self, name: &str) -> Result<Option<bool>, Error> {
        self.text(name)?.map(|text| body::flag(name, text)).transpose()
    }

    /// A misspelt `dry_run` would make the change, and a misspelt `secrets` would give them out.
    pub fn only(&self, known: &[&str]) -> Result<(), Error> {
        match self.names().all(|name| known.contains(&name)) {
            true => Ok(()),
            false => Err(Error::invalid(format!("the only parameters here are: {}", known.join(", ")))),
        }
    }

    /// Also for `?dry_run` with no value.
    pub fn is_dry_run(&self) -> Result<bool, Error> {
        Ok(self.flag("dry_run")?.unwrap_or(self.names().any(|name| name == "dry_run")))
    }

    /// GeoFence's `page` and `entries`.
    pub fn page(&self) -> Result<Page, Error> {
        match (self.parsed::<i64>("page")?, self.parsed::<usize>("entries")?) {
            (None, None) | (Some(0..), Some(0)) => Ok(Page { skip: 0, take: usize::MAX }),
            (Some(page), Some(entries)) => Ok(match usize::try_from(page) {
                Ok(page) => Page { skip: page.saturating_mul(entries), take: entries },
                // GeoNode asks for the last page, `count - 1`, of an empty list too.
                Err(_) => Page { skip: 0, take: 0 },
            }),
            _ => Err(Error::invalid("page and entries go together; send both or neither")),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Page {
    pub skip: usize,
    pub take: usize,
}

impl Page {
    pub fn of<I: IntoIterator>(self, items: I) -> impl Iterator<Item = I::Item> {
        items.into_iter().skip(self.skip).take(self.take)
    }
}
