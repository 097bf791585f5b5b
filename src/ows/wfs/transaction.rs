//! Transaction: its actions, and the new values in them.

mod read;
#[cfg(test)]
mod tests;
mod write;

use super::{TypeName, Version};
use crate::filter::{Filter, Geometry};

#[derive(Clone, Debug, PartialEq)]
pub struct Transaction {
    pub version: Version,
    pub handle: Option<String>,
    pub lock_id: Option<String>,
    pub release_action: Option<String>,
    pub actions: Vec<Action>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub handle: Option<String>,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    Insert { features: Vec<Feature>, id_generation: Option<String> },
    Update { type_name: TypeName, values: Vec<Assignment>, filter: Filter },
    Replace { feature: Feature, filter: Filter },
    Delete { type_name: TypeName, filter: Filter },
    Native { vendor: String, safe_to_ignore: String, text: String },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Feature {
    pub type_name: TypeName,
    pub id: Option<String>,
    pub values: Vec<Assignment>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Assignment {
    /// Without a prefix. In a [`Feature`] it is a valid name for an element.
    pub column: String,
    pub value: NewValue,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NewValue {
    Null,
    /// As GeoServer will store it.
    Text(String),
    /// With the `srsName` of its action or transaction, if it has none of its own.
    Geometry(Geometry),
}
