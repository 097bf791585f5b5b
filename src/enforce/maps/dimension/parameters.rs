//! The values that a layer's dimensions are sent with. A request has one `TIME` for all its layers.

use std::collections::BTreeMap;

use crate::ows::{Exception, Kvp};

/// By parameter. `None` asks for GeoServer's default. Empty where the client's values go upstream as they are.
#[derive(Clone, Default)]
pub struct Values(BTreeMap<String, Option<String>>);

/// The parameter of which two layers need different values.
pub struct Clash(pub String);

impl Values {
    pub fn shared_by<'a>(each: impl IntoIterator<Item = &'a Self>) -> Result<Self, Clash> {
        let mut shared = Self::default();
        each.into_iter().try_for_each(|values| shared.add(values))?;
        Ok(shared)
    }

    /// Adds all of another layer's, or none.
    pub fn add(&mut self, other: &Self) -> Result<(), Clash> {
        let clash = other.0.iter().find(|(key, value)| self.0.get(*key).is_some_and(|own| own != *value));
        clash.map_or(Ok(()), |(key, _)| Err(Clash(key.clone())))?;
        self.0.extend(other.0.clone());
        Ok(())
    }

    pub fn has(&self, parameter: &str) -> bool {
        self.0.contains_key(parameter)
    }

    pub fn get(&self, parameter: &str) -> Option<&str> {
        self.0.get(parameter)?.as_deref()
    }

    pub fn set(&mut self, parameter: &str, value: Option<String>) {
        self.0.insert(parameter.into(), value);
    }

    pub fn write(&self, kvp: &mut Kvp) {
        self.0.iter().for_each(|(key, value)| _ = kvp.set_some(key, value.as_deref()));
    }
}

impl From<Clash> for Exception {
    fn from(Clash(parameter): Clash) -> Self {
        Self::refused(format!(
            "Under your limits these layers each have their own default or nearest {parameter}. \
             Give one that they all have, or ask for one layer at a time"
        ))
    }
}
