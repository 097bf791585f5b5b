//! Areas and filters together with the text that they were written in, so that they read back unchanged.

use std::collections::HashMap;
use std::fmt;
use std::ops::Deref;
use std::sync::{Arc, LazyLock, Weak};

use parking_lot::Mutex;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::PolicyError;
use crate::area::Area;
use crate::filter::Filter;

pub type Wkt = Parsed<Area>;
pub type Cql = Parsed<Filter>;

/// Equal texts share one value, since thousands of rules may hold the same border.
pub struct Parsed<T>(Arc<(Arc<str>, T)>);

type Known<T> = LazyLock<Mutex<HashMap<Arc<str>, Weak<(Arc<str>, T)>>>>;

pub trait Language: Sized + 'static {
    fn read(text: &str) -> Result<Self, PolicyError>;
    fn known() -> &'static Known<Self>;
}

impl Language for Area {
    fn read(text: &str) -> Result<Self, PolicyError> {
        Area::from_wkt(text).map_err(PolicyError::invalid)
    }

    fn known() -> &'static Known<Self> {
        static KNOWN: Known<Area> = LazyLock::new(Mutex::default);
        &KNOWN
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
}

impl<T: Language> Parsed<T> {
    pub fn parse(text: &str) -> Result<Self, PolicyError> {
        let known = T::known().lock().get(text).and_then(Weak::upgrade);
        known.map_or_else(|| Ok(Self::share(text, T::read(text)?)), |shared| Ok(Self(shared)))
    }

    fn share(text: &str, value: T) -> Self {
        let shared = Arc::new((Arc::<str>::from(text), value));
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

impl<T> Deref for Parsed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0.1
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
