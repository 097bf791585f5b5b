//! A reverse proxy that puts GeoFence's access rules in front of a stock GeoServer.
//!
//! The product is the `mapwarden` program; this library exposes only [`run`].
//! `docs/architecture.md` gives the order in which the modules may use each other.

mod admin;
mod area;
mod auth;
mod cli;
mod enforce;
mod filter;
#[cfg(any(fuzzing, test))]
pub mod fuzz;
mod geoserver;
mod insight;
mod monitor;
mod ows;
mod policy;
mod proxy;
mod reply;
mod server;
mod store;
mod support;

pub use cli::run;
