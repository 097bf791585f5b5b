//! Commands and configuration.

use std::process::ExitCode;

/// Runs the `mapwarden` command line with this process's arguments.
pub fn run() -> ExitCode {
    ExitCode::FAILURE
}
