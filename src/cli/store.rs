//! `mapwarden store`: work on a store as a whole.

use std::process::ExitCode;

use clap::Subcommand;

use super::outcome::{Outcome, print};
use crate::store::{Location, Store};

#[derive(Subcommand)]
pub enum Command {
    /// Copy a store with its history into a new one: to move to PostgreSQL, or as a backup of a running server
    Copy {
        /// A SQLite file, or a postgres:// URL
        from: Location,
        /// The same. It must hold no policy yet
        to: Location,
    },
}

pub async fn run(Command::Copy { from, to }: Command) -> Outcome {
    let source = Store::inspect(&from).await.map_err(|error| format!("{from}: {error}"))?;
    let copy =
        source.copy_to(&to).await.map_err(|error| format!("cannot copy {from} to {to}: {error}"))?.snapshot();
    let (version, rules, users) = (copy.version(), copy.rules().len(), copy.directory().users.len());
    print(&format!("Copied version {version}, with {rules} rule(s) and {users} user(s), to {to}\n"))?;
    Ok(ExitCode::SUCCESS)
}
