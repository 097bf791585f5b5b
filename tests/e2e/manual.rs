//! The manual says what the program does: its refusals, its links and its commands.

mod demo;
#[cfg(unix)]
mod guides;
mod links;
mod packaging;
mod reference;
mod refusals;
#[cfg_attr(not(unix), allow(dead_code, reason = "only the guides run commands"))]
mod session;

use std::fs;

use crate::layout::root;

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

#[track_caller]
fn assert_generated(path: &str, text: &str) {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(root().join(path), text).unwrap();
    }
    assert!(read(path) == text, "{path} is out of date: run this test with UPDATE_DOCS=1");
}
