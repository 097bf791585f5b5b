//! Areas and filters together with the text that they were written in, so that they read back unchanged.

use std::collections::HashMap;
use std::fmt;
use std::ops::Deref;
use std::sync::{Arc, LazyLock, OnceLock, Weak};

use parking_lot::Mutex;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::PolicyError;
use crate::area::Area;
use crate::filter::Filter;
use crate::support::blocking::without_stalling;

/// Checking a longer text takes more than a millisecond.
const LONG: usize = 20_000;

pub type Wkt = Parsed<Area>;
pub type Cql = Parsed<Filter>;

/// Equal texts share one value, since thousands of rules may hold the same border.
pub struct Parsed<T>(Arc<(Arc<str>, OnceLock<T>)>);

type Known<T> = LazyLock<Mutex<HashMap<Arc<str>, Weak<(Arc<str>, OnceLock<T>)>>>>;

pub trait Language: Sized + 'static {
    fn read(text: &str) -> Result<Self, PolicyError>;
    fn known() -> &'static Known<Self>;
    /// What grants nothing.
    fn nothing() -> Self;
}

impl Language for Area {
    fn read(text: &str) -> Result<Self, PolicyError> {
        Area::from_wkt(text).map_err(PolicyError::invalid)
    }

    fn known() -> &'static Known<Self> {
        static KNOWN: Known<Area> = LazyLock::new(Mutex::default);
        &KNOWN
    }

    fn nothing() -> Self {
        Area::nowhere()
    }
}

impl Language for Filter {
    fn read(text: &str) -> Result<Self, PolicyError> {
        Filter::from_rule_ecql(text).map_err(PolicyError::invalid)
    }

    fn known() -> &'static Known<Self> {
        static KNOWN: Known<Filter> = LazyLock::new(Mutex::default);
        &KNOWN
    }

    fn nothing() -> Self {
        Filter::Exclude
    }
}

impl<T: Language> Parsed<T> {
    pub fn parse(text: &str) -> Result<Self, PolicyError> {
        let parsed = Self::known(text).unwrap_or_else(|| Self::share(text));
        if parsed.0.1.get().is_none() {
            _ = parsed.0.1.set(T::read(text)?);
        }
        Ok(parsed)
    }

    /// For a text that was read before it was stored. It is read again only when it is first used, so that a start does
    /// not wait for thousands of borders to be checked.
    pub fn deserialize_stored<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        Ok(Self::known(&text).unwrap_or_else(|| Self::share(&text)))
    }

    fn known(text: &str) -> Option<Self> {
        T::known().lock().get(text).and_then(Weak::upgrade).map(Self)
    }

    fn share(text: &str) -> Self {
        let shared = Arc::new((Arc::<str>::from(text), OnceLock::new()));
        let mut known = T::known().lock();
        if known.len() == known.capacity() {
            known.retain(|_, value| value.strong_count() > 0);
            let room = known.len();
            known.reserve(room);
        }
        known.insert(shared.0.clone(), Arc::downgrade(&shared));
        Self(shared)
    }
}

impl<T> Parsed<T> {
    pub fn text(&self) -> &str {
        &self.0.0
    }
}

impl<T: Language> Deref for Parsed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        let (text, value) = &*self.0;
        let read = || {
            T::read(text).unwrap_or_else(|error| {
                tracing::error!("a stored limit cannot be read, and so grants nothing: {error}");
                T::nothing()
            })
        };
        match value.get() {
            Some(value) => value,
            None if text.len() > LONG => without_stalling(|| value.get_or_init(read)),
            None => value.get_or_init(read),
        }
    }
}

impl<T> Clone for Parsed<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Parsed<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.text() == other.text()
    }
}

impl<T> fmt::Debug for Parsed<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().fmt(formatter)
    }
}

impl<T> Serialize for Parsed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.text())
    }
}

impl<'de, T: Language> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parse(&String::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stored_area_is_read_when_it_is_used_and_grants_nothing_if_it_cannot_be() {
        let stored = |text: &str| Wkt::deserialize_stored(serde_json::Value::from(text)).unwrap();
        let (whole, broken) = (stored("POLYGON((0 0,7 0,7 7,0 0))"), stored("POLYGON((0 0,7 0"));
        assert!(whole.0.1.get().is_none() && Wkt::parse(broken.text()).is_err());
        assert_eq!((whole.vertices(), broken.is_empty()), (4, true));
    }
}
