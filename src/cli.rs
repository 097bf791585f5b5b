//! Commands and configuration.

mod audit;
pub mod config;
mod demo;
mod deployment;
mod doctor;
mod explain;
mod health;
pub mod import;
mod logging;
mod outcome;
mod policy;
mod remote;
mod runtime;
mod serve;
mod store;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use clap_complete::Shell;

use self::outcome::Outcome;

#[derive(Parser)]
#[command(name = "mapwarden", version, about)]
enum Command {
    /// Run the proxy and its admin port
    Serve(Box<config::Settings>),
    /// Check the settings of `serve` against GeoServer and the other services, and say what to fix
    Doctor(Box<config::Settings>),
    /// Show why a request is decided as it is, what someone can reach, or who can reach a layer
    Explain(Box<explain::Command>),
    /// List the downloads, writes and denials in the audit trail, newest first
    Audit(Box<audit::Command>),
    /// Work with the policy as a TOML file
    #[command(subcommand)]
    Policy(Box<policy::Command>),
    /// Add the policy of a GeoFence or a GeoServer to this one
    Import(Box<import::Args>),
    /// Work on a store as a whole
    #[command(subcommand)]
    Store(store::Command),
    /// Show an allowed, a limited and a denied request, in front of recordings of a GeoServer
    Demo,
    /// Exit with the status 0 if a running server is ready, and otherwise with 1
    Health(Box<health::Args>),
    /// Print the script that makes a shell complete commands and flags
    Completions { shell: Shell },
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
        Command::Audit(command) => runtime::block_on(audit::run(*command))?,
        Command::Policy(command) => runtime::block_on(policy::run(*command))?,
        Command::Import(args) => runtime::block_on(import::run(*args))?,
        Command::Store(command) => runtime::block_on(store::run(command))?,
        Command::Demo => runtime::block_on(demo::run())?,
        Command::Health(args) => runtime::block_on(health::run(*args))?,
        Command::Completions { shell } => completions(shell),
    }
}

fn completions(shell: Shell) -> Outcome {
    // The library panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "mapwarden", &mut script);
    outcome::print(&String::from_utf8_lossy(&script))?;
    Ok(ExitCode::SUCCESS)
}
