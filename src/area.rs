//! Geometry, coordinate systems and axis order.
//!
//! Inside mapwarden x is always east. Axes are swapped only where text is read or written.

mod borders;
#[cfg(test)]
pub mod boundary;
mod calibration;
mod clip;
mod correction;
mod crs;
mod densify;
mod edges;
mod epsg;
mod error;
pub mod file;
mod mask;
mod mesh;
mod notation;
mod outline;
mod overlay;
mod patch;
mod polygons;
mod project;
mod repair;
mod shift_grid;
mod shrink;
mod srs_name;
#[cfg(test)]
mod tests;
mod validity;

pub use calibration::{Calibration, Missing};
pub use clip::Clipped;
pub use densify::densified;
pub use edges::Cover;
pub use epsg::{Crs, Unit};
pub use error::AreaError;
pub use mask::{Grid, Mask, View};
pub use outline::{Room, Surroundings};
pub use overlay::grown;
pub use patch::Cell;
pub use polygons::Area;
pub use project::{estimate_bounds, reproject, reproject_bounds};
pub use shift_grid::Subgrid;
pub use srs_name::SrsName;
