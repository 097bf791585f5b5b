//! An object of this API, before it is written as JSON or XML.

use serde_json::{Map, Value};

pub type Object = Map<String, Value>;

/// An object of the fields that are set.
pub fn object<const N: usize>(fields: [(&str, Value); N]) -> Object {
    let set = fields.into_iter().filter(|(_, value)| !value.is_null());
    set.map(|(name, value)| (name.to_owned(), value)).collect()
}
