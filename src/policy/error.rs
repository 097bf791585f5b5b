//! Why a change of the policy is refused.

use std::fmt::Display;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum PolicyError {
    #[error("{0}")]
    Invalid(String),
    #[error("the {kind} {name:?} does not exist")]
    NotFound { kind: &'static str, name: String },
    #[error("the {kind} {name:?} already exists")]
    Exists { kind: &'static str, name: String },
    /// GeoNode recognises this error by the first two words of its message.
    #[error("Duplicate {kind}: the one with the id {of} matches exactly the same requests")]
    Duplicate { kind: &'static str, of: u64 },
    #[error("the {kind} {name:?} is named by {rules} rule(s); delete those first, or ask for a cascade")]
    InUse { kind: &'static str, name: String, rules: usize },
    #[error("this change would leave no administrator who can sign in; make another one first")]
    LockOut,
}

impl PolicyError {
    pub fn invalid(cause: impl Display) -> Self {
        Self::Invalid(cause.to_string())
    }

    pub fn not_found(kind: &'static str, name: impl Display) -> Self {
        Self::NotFound { kind, name: name.to_string() }
    }

    pub fn exists(kind: &'static str, name: impl Display) -> Self {
        Self::Exists { kind, name: name.to_string() }
    }
}
