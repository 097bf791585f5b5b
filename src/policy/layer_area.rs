//! An area that is the union of a layer's matching features.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::{Cql, PolicyError};
use crate::filter::Filter;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LayerArea {
    /// As `workspace:layer`.
    pub layer: SmolStr,
    /// ECQL, which may name the caller's attributes. Without it, all features count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub filter: Option<Cql>,
}

/// A [`LayerArea`] with one caller's attributes in its filter.
#[derive(Clone, Debug, PartialEq)]
pub struct AreaQuery {
    pub layer: SmolStr,
    pub filter: Filter,
}

impl LayerArea {
    pub fn check(&self) -> Result<(), PolicyError> {
        let is_name = |part: &str| {
            !part.is_empty()
                && part.trim() == part
                && !part.contains(|c: char| c.is_control() || ":*,".contains(c))
        };
        match self.layer.split_once(':') {
            Some((workspace, layer)) if is_name(workspace) && is_name(layer) => Ok(()),
            _ => Err(PolicyError::Invalid(format!(
                "{:?} is not a layer's full name; give the layer of an area as workspace:layer",
                self.layer
            ))),
        }
    }
}

impl fmt::Display for LayerArea {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.layer)?;
        self.filter.iter().try_for_each(|filter| write!(out, " where {}", filter.text()))
    }
}

impl fmt::Display for AreaQuery {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.filter.to_ecql() {
            _ if self.filter == Filter::Include => out.write_str(&self.layer),
            Ok(text) => write!(out, "{} where {text}", self.layer),
            Err(_) => write!(out, "{} where {:?}", self.layer, self.filter),
        }
    }
}
