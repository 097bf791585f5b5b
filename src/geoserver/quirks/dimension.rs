//! GeoServer picks and tests the values of a dimension among all of a layer's rows. This does the same among some.

mod default;
mod hidden;
mod matching;
mod rows;

pub use hidden::{on_hidden_columns, whole_range};
pub use matching::matching;
pub use rows::Rows;
