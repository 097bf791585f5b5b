//! Transaction: its actions, and the new values in them.

mod read;
#[cfg(test)]
mod tests;
mod write;

use std::sync::Arc;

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
    Update { type_name: TypeName, values: Arc<[Assignment]>, filter: Filter },
    Replace { feature: Feature, filter: Filter },
    Delete { type_name: TypeName, filter: Filter },
    Native { vendor: String, safe_to_ignore: String, text: String },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Feature {
    pub type_name: TypeName,
    pub id: Option<String>,
    pub values: Arc<[Assignment]>,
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

/// As many as GeoServer joins. Databases limit the depth of a condition.
const JOINED_DELETES: usize = 100;

impl Transaction {
    /// Joins deletes that follow each other on a type, so that a limit stands once for many. Those by id stay so.
    pub fn join_deletes(&mut self) {
        let (mut joined, mut count) = (Vec::<Action>::new(), 0);
        for action in std::mem::take(&mut self.actions) {
            count += 1;
            match (joined.last_mut().map(|last| &mut last.change), action.change) {
                (
                    Some(Change::Delete { type_name, filter }),
                    Change::Delete { type_name: same, filter: more },
                ) if *type_name == same
                    && count < JOINED_DELETES
                    && filter.named_ids().is_some() == more.named_ids().is_some() =>
                {
                    match (filter, more) {
                        (Filter::Ids(ids), Filter::Ids(more)) => ids.extend(more),
                        (filter, more) => {
                            *filter = Filter::any([std::mem::replace(filter, Filter::Exclude), more])
                        }
                    }
                }
                (_, change) => {
                    joined.push(Action { handle: action.handle, change });
                    count = 0;
                }
            }
        }
        self.actions = joined;
    }
}
