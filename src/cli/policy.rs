//! `mapwarden policy`: the policy as a file.

mod server;
mod target;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Subcommand;
use target::Target;

use super::{Outcome, print};
use crate::store::file::{PolicyFile, Secrets};

/// Apart from 1 for an error and 2 for wrong usage.
const DIFFERENT: u8 = 3;

#[derive(Subcommand)]
pub enum Command {
    /// Print the whole policy as TOML
    Export {
        /// Leave out the hashes of passwords and URL keys. Applying the file then keeps the stored ones
        #[arg(long)]
        no_secrets: bool,
        #[command(flatten)]
        target: Target,
    },
    /// Check a policy file, without a store or a server
    Check { file: PathBuf },
    /// Show what applying a file would change
    Diff {
        file: PathBuf,
        /// End with the status 3 if anything would change
        #[arg(long)]
        exit_code: bool,
        #[command(flatten)]
        target: Target,
    },
    /// Make the policy what a file says, all at once. What the file lacks is deleted
    Apply {
        file: PathBuf,
        #[command(flatten)]
        target: Target,
    },
}

pub async fn run(command: Command) -> Outcome {
    match command {
        Command::Export { no_secrets, target } => {
            print(&target.export(if no_secrets { Secrets::LeftOut } else { Secrets::Included }).await?)?;
        }
        Command::Check { file } => {
            let read = PolicyFile::read(&file)?;
            let (rules, users) = (read.policy().rules().len(), read.policy().directory().users.len());
            print(&format!("{} is valid: {rules} rule(s), {users} user(s)\n", file.display()))?;
        }
        Command::Diff { file, exit_code, target } => {
            let changes = target.apply(PolicyFile::read(&file)?, true).await?.changes;
            print(&listing(&changes))?;
            if exit_code && !changes.is_empty() {
                return Ok(DIFFERENT.into());
            }
        }
        Command::Apply { file, target } => {
            let applied = target.apply(PolicyFile::read(&file)?, false).await?;
            print(&format!("{}The policy is at version {}\n", listing(&applied.changes), applied.version))?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn listing(changes: &[String]) -> String {
    if changes.is_empty() { "No changes\n".into() } else { changes.join("\n") + "\n" }
}
