//! Listening, TLS, and the sharing of memory and GeoServer among callers.

pub mod budget;
mod client;
pub mod fair_queue;
pub mod listen;
pub mod tls;

pub use client::Client;
