//! Commands and configuration.

pub mod config;
mod doctor;
mod explain;
pub mod import;
mod logging;
mod policy;
mod remote;
mod runtime;
mod serve;
mod site;
mod store;

use std::error::Error;
use std::io::{self, Write};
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
    /// Show why a request is decided as it is, what someone can reach, or who can reach a layer
    Explain(Box<explain::Command>),
    /// Work with the policy as a TOML file
    #[command(subcommand)]
    Policy(Box<policy::Command>),
    /// Add the policy of a GeoFence or a GeoServer to this one
    Import(Box<import::Args>),
    /// Work on a store as a whole
    #[command(subcommand)]
    Store(store::Command),
}

/// Runs the `mapwarden` command line with this process's arguments.
pub fn run() -> ExitCode {
    dispatch().unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn dispatch() -> Outcome {
    match config::parse()? {
        Command::Serve(settings) => serve::run(&settings),
        Command::Doctor(settings) => runtime::block_on(doctor::run(*settings))?,
        Command::Explain(command) => runtime::block_on(explain::run(*command))?,
        Command::Policy(command) => runtime::block_on(policy::run(*command))?,
        Command::Import(args) => runtime::block_on(import::run(*args))?,
        Command::Store(command) => runtime::block_on(store::run(command))?,
    }
}

/// Unlike `print!`, it does not panic on a full disk, nor when a reader such as `head` has had enough.
fn print(text: &str) -> io::Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}
