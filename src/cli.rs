//! Commands and configuration.

mod config;
mod doctor;
mod logging;
mod serve;

use std::error::Error;
use std::process::ExitCode;

use clap::Parser;

/// How a command ends. An error is shown to the user, and the exit status is then 1.
type Outcome = Result<ExitCode, Failure>;
type Failure = Box<dyn Error + Send + Sync>;

#[derive(Parser)]
#[command(name = "mapwarden", version, about)]
enum Command {
    /// Run the proxy and its admin port
    Serve(Box<config::Settings>),
    /// Check the settings of `serve` against GeoServer and the other services, and say what to fix
    Doctor(Box<config::Settings>),
}

/// Runs the `mapwarden` command line with this process's arguments.
pub fn run() -> ExitCode {
    dispatch().unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn dispatch() -> Outcome {
    let command = config::parse()?;
    let runtime = tokio::runtime::Runtime::new()?;
    let outcome = runtime.block_on(async {
        match command {
            Command::Serve(settings) => serve::run(*settings).await,
            Command::Doctor(settings) => doctor::run(*settings).await,
        }
    });
    // A name lookup that hangs must not keep the process alive.
    runtime.shutdown_timeout(std::time::Duration::from_secs(2));
    outcome
}
