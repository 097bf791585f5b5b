//! A reverse proxy that puts GeoFence's access rules in front of a stock GeoServer.
//!
//! The product is the `mapwarden` program; this library exposes only [`run`].
//! `docs/architecture.md` gives the order in which the modules may use each other.

mod admin;
mod area;
mod auth;
mod blocking;
mod budget;
mod catalog;
mod cli;
mod enforce;
mod filter;
#[cfg(any(fuzzing, test))]
pub mod fuzz;
mod insight;
mod limits;
mod listen;
mod monitor;
mod ows;
mod policy;
mod proxy;
mod reply;
mod store;
mod text;
mod tls;
mod upstream;
mod xml;

pub use cli::run;
