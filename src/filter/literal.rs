//! Plain values: what a filter compares with, and what a user's attributes hold.

use std::fmt;
use std::hash::{Hash, Hasher};

use serde::{Deserialize, Serialize};

/// Serialised as the JSON or TOML scalar that it is.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(untagged, expecting = "text, a number, true or false")]
pub enum Literal {
    Text(String),
    Integer(i64),
    Decimal(f64),
    Boolean(bool),
}

#[derive(PartialEq, Hash)]
enum Identity<'a> {
    Text(&'a str),
    Integer(i64),
    Bits(u64),
    Boolean(bool),
}

impl Literal {
    fn identity(&self) -> Identity<'_> {
        match self {
            Self::Text(text) => Identity::Text(text),
            Self::Integer(integer) => Identity::Integer(*integer),
            Self::Decimal(decimal) => Identity::Bits(decimal.to_bits()),
            Self::Boolean(boolean) => Identity::Boolean(*boolean),
        }
    }
}

impl PartialEq for Literal {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Literal {}

impl Hash for Literal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

/// The value without quotes.
impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Integer(integer) => write!(f, "{integer}"),
            // Keeps the point or the exponent, without which the number reads back as an integer.
            Self::Decimal(decimal) => write!(f, "{decimal:?}"),
            Self::Boolean(boolean) => write!(f, "{boolean}"),
        }
    }
}

impl From<&str> for Literal {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Literal {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<i64> for Literal {
    fn from(integer: i64) -> Self {
        Self::Integer(integer)
    }
}

impl From<bool> for Literal {
    fn from(boolean: bool) -> Self {
        Self::Boolean(boolean)
    }
}
