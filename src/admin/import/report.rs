//! What an import has done.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Default, Deserialize, JsonSchema, Serialize)]
pub struct Report {
    /// How many of each kind were added.
    pub added: Vec<(String, usize)>,
    /// What was not carried over as it is, and why.
    pub losses: Vec<String>,
    /// What else the operator should know.
    pub notes: Vec<String>,
}
