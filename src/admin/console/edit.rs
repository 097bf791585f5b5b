//! One change of one record, as the page asks for it: only the fields that differ, and the version that it saw.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use smol_str::SmolStr;

use crate::admin::Error;
use crate::policy::{PolicyError, RuleId};

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Rule,
    AdminRule,
    User,
    Group,
    Role,
    /// Its key is the list's name, a blank, and the ACL rule's key.
    Acl,
    CatalogMode,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Add,
    Change,
    Delete,
    MoveAbove,
    MoveBelow,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Edit {
    pub kind: Kind,
    /// A name, or a rule's id.
    #[serde(default)]
    pub key: SmolStr,
    pub action: Action,
    /// Of the record that the form showed. A change needs it.
    pub version: Option<String>,
    /// A JSON merge patch (RFC 7396).
    #[serde(default)]
    pub patch: Map<String, Value>,
    /// A user's new one, in clear.
    pub password: Option<String>,
    /// Whether a delete takes the rules that name the record along.
    #[serde(default)]
    pub cascade: bool,
    /// The rule that a move passes.
    pub neighbour: Option<RuleId>,
}

/// Why an edit cannot be made. The page has a remedy for all but the last.
pub enum Obstacle {
    /// The record as it now is, with its version.
    Changed(Value),
    Field {
        path: String,
        message: String,
    },
    InUse(PolicyError),
    Refused(Error),
}

impl Edit {
    /// `record` with the patch, which may touch only the given fields.
    pub fn patched<T: DeserializeOwned>(
        &self,
        record: impl Serialize,
        fields: &[&str],
    ) -> Result<T, Obstacle> {
        if let Some(name) = self.patch.keys().find(|name| !fields.contains(&name.as_str())) {
            return Err(Obstacle::Field { path: name.clone(), message: "it cannot be changed here".into() });
        }
        let mut value = serde_json::to_value(record).map_err(Error::internal)?;
        merge(&mut value, &self.patch);
        serde_path_to_error::deserialize(value).map_err(|error| {
            let path = error.path().to_string();
            let message = match path.rsplit('.').next() {
                Some("address_range") => {
                    "give a range of addresses, such as 10.1.0.0/16 or 10.1.2.3/32".into()
                }
                Some("valid_after" | "valid_before") => {
                    "give a day of the calendar, such as 2030-12-31".into()
                }
                _ => error.inner().to_string(),
            };
            Obstacle::Field { path, message }
        })
    }
}

fn merge(target: &mut Value, patch: &Map<String, Value>) {
    let mut fields = if let Value::Object(fields) = target.take() { fields } else { Map::new() };
    for (name, value) in patch {
        match value {
            Value::Null => _ = fields.remove(name),
            Value::Object(inner) => merge(fields.entry(name).or_insert(Value::Null), inner),
            value => _ = fields.insert(name.clone(), value.clone()),
        }
    }
    *target = Value::Object(fields);
}

impl From<Error> for Obstacle {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<PolicyError> for Obstacle {
    fn from(error: PolicyError) -> Self {
        match error {
            PolicyError::InUse { .. } => Self::InUse(error),
            error => Self::Refused(error.into()),
        }
    }
}

impl From<Obstacle> for Error {
    fn from(obstacle: Obstacle) -> Self {
        match obstacle {
            Obstacle::Changed(_) => Self::conflict("someone else has changed this since you opened it"),
            Obstacle::Field { path, message } => Self::invalid(format!("{path}: {message}")),
            Obstacle::InUse(error) => error.into(),
            Obstacle::Refused(error) => error,
        }
    }
}
