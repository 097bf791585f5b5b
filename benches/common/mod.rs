//! What the benchmarks of the real binary share: starting it, calling it, and reading what it uses.

#![allow(dead_code, reason = "no benchmark uses all of it")]

pub mod client;
pub mod process;
pub mod server;
