//! What GeoServer does that its standards do not say, and that limits must allow for.
//!
//! `docs/quirks.md` gives the versions that have each quirk, and the test that shows it.

pub mod clip;
pub mod coverage_id;
pub mod dimension;
pub mod distance;
pub mod filters;
pub mod ids;
pub mod joins;
pub mod listing;
pub mod literals;
pub mod mosaic;
pub mod paging;
pub mod processes;
pub mod writes;
