//! How a command ends, and how it prints.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

/// How a command ends. An error is shown to the user, and the exit status is then 1.
pub(super) type Outcome = Result<ExitCode, Failure>;

pub(super) type Failure = Box<dyn Error + Send + Sync>;

/// Unlike `print!`, it does not panic on a full disk, nor when a reader such as `head` has had enough.
pub(super) fn print(text: &str) -> io::Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}
