//! Text, XML, WKT, size limits and blocking work, for every other module.

pub mod blocking;
pub mod limits;
pub mod text;
pub mod wkt;
pub mod xml;
