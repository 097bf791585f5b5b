//! `TIME`, `ELEVATION` and custom dimensions, by which GeoServer adds a filter of its own to a vector layer.

mod parameters;
mod settle;
mod validate;

pub use parameters::Values;
pub use settle::{settle, unite};
pub use validate::{check_columns, is_limited};
