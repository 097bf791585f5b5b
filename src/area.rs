//! Geometry, coordinate systems and axis order.
//!
//! Inside mapwarden x is always east. Axes are swapped only where text is read or written.

#[cfg(test)]
pub mod boundary;
mod calibration;
mod clip;
mod correction;
mod crs;
mod edges;
mod epsg;
mod error;
mod mask;
mod notation;
mod outline;
mod overlay;
mod polygons;
mod project;
mod shift_grid;
mod shrink;
#[cfg(test)]
mod tests;
mod validity;

pub use calibration::Calibration;
pub use clip::Clipped;
pub use crs::SrsName;
pub use edges::Cover;
pub use epsg::Crs;
pub use error::AreaError;
pub use mask::{Grid, Mask, View};
pub use outline::{Room, Surroundings};
pub use overlay::grown;
pub use polygons::Area;
pub use project::{estimate_bounds, reproject, reproject_bounds};
pub use shift_grid::Subgrid;
