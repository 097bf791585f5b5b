//! What a rule sets a column to on every write.

use std::fmt;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::PolicyError;
use crate::filter::Literal;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Literal", into = "Literal")]
pub enum SetValue {
    Constant(Literal),
    /// The `NAME` of `${user.NAME}`.
    OfUser(SmolStr),
}

impl TryFrom<Literal> for SetValue {
    type Error = PolicyError;

    fn try_from(value: Literal) -> Result<Self, PolicyError> {
        let text = match &value {
            Literal::Decimal(number) if !number.is_finite() => {
                return Err(PolicyError::invalid("a column cannot be set to a number that is not finite"));
            }
            // GeoServer stores no blank text, and XML holds few control characters.
            Literal::Text(text) if text.trim().is_empty() || text.contains(char::is_control) => {
                return Err(PolicyError::invalid(
                    "a column cannot be set to a blank text or a control character",
                ));
            }
            Literal::Text(text) if text.contains("${") => text,
            _ => return Ok(Self::Constant(value)),
        };
        let name = text.trim().strip_prefix("${user.").and_then(|rest| rest.strip_suffix('}'));
        match name.filter(|name| !name.is_empty() && !name.contains(['{', '}']) && name.trim() == *name) {
            Some(name) => Ok(Self::OfUser(name.into())),
            None => Err(PolicyError::Invalid(format!(
                "cannot set a column to {text:?}; give a constant, or one ${{user.NAME}} with no text around it"
            ))),
        }
    }
}

impl From<SetValue> for Literal {
    fn from(value: SetValue) -> Self {
        match value {
            SetValue::Constant(literal) => literal,
            of_user => Self::Text(of_user.to_string()),
        }
    }
}

impl fmt::Display for SetValue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Constant(literal) => literal.fmt(out),
            Self::OfUser(name) => write!(out, "${{user.{name}}}"),
        }
    }
}
