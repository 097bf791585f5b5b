//! The inner parts, each alone. The library exports none of them, so its source is compiled in.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

mod areas;
mod columns;
mod decisions;
#[allow(dead_code)]
#[path = "../performance/documents.rs"]
mod documents;
#[allow(dead_code)]
#[path = "../performance/geonode.rs"]
mod geonode;
mod requests;

#[allow(warnings, clippy::all, clippy::restriction, reason = "it is checked as the library")]
#[path = "../../src"]
mod source {
    pub mod area;
    pub mod enforce;
    pub mod filter;
    pub mod geoserver;
    pub mod ows;
    pub mod policy;
    pub mod reply;
    pub mod server;
    pub mod support;
}

use criterion::{criterion_group, criterion_main};
use source::*;

criterion_group!(inner, decisions::run, requests::run, areas::run, columns::run);
criterion_main!(inner);
