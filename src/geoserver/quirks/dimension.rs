//! GeoServer picks and tests the values of a dimension among all of a layer's rows. This does the same among some.

mod default;
mod matching;
mod rows;

pub use matching::matching;
pub use rows::Rows;
