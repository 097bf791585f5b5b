//! The client for GeoServer, and what is known of GeoServer.

pub mod catalog;
pub mod datum;
pub mod projection;
pub mod quirks;
pub mod tile_grid;
pub mod upstream;
