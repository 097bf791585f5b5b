//! End-to-end tests: the real binary in front of recordings of a real GeoServer. See docs/testing.md.

#![allow(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::unwrap_used,
    reason = "a panic is how a test fails"
)]

mod admin;
mod area_files;
mod capabilities;
mod clip;
#[cfg(unix)]
mod cluster;
mod compile_fail;
mod conformance;
mod console;
#[cfg(unix)]
mod datum_shifts;
mod editing;
mod faults;
mod geoserver_rest;
mod habits;
mod identity;
mod insight;
mod large_areas;
mod layout;
mod manual;
mod ogc_api;
mod operations;
mod organisation;
#[cfg(unix)]
mod other_stores;
#[cfg(unix)]
mod other_systems;
mod policy_files;
mod processes;
#[cfg(unix)]
mod quirks;
mod rig;
mod store;
mod tiles;
mod wcs;
mod wfs;
mod wms;
