//! Prints what the doctor finds, and counts the faults.

use std::fmt::Display;
use std::io::{self, Write};

#[derive(Default)]
pub(super) struct Findings {
    pub(super) warnings: usize,
    pub(super) faults: usize,
}

impl Findings {
    pub(super) fn fine(&mut self, what: impl Display) {
        say(format_args!("ok    {what}"));
    }

    pub(super) fn warn(&mut self, what: impl Display, fix: impl Display) {
        self.warnings += 1;
        say(format_args!("WARN  {what}\n      Fix: {fix}"));
    }

    pub(super) fn fault(&mut self, what: impl Display, fix: impl Display) {
        self.faults += 1;
        say(format_args!("FAIL  {what}\n      Fix: {fix}"));
    }
}

/// The exit status tells the result also to a reader that has gone away.
pub(super) fn say(line: impl Display) {
    writeln!(io::stdout(), "{line}").ok();
}
