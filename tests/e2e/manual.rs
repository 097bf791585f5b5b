//! The manual says what the program does: its refusals, its links and its commands.

#[cfg(unix)]
mod guides;
mod links;
mod refusals;
mod session;

use std::fs;

use crate::layout::root;

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}
