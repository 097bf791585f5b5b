//! `mapwarden policy`: the policy as a file.

mod history;
mod replay;
pub mod server;
mod target;

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use clap::Subcommand;

pub use self::target::Target;
use super::config::DEFAULT_INSTANCE;
use super::deployment::{self, DeploymentSettings};
use super::outcome::{Outcome, print};
use crate::insight::{self, Deployment, Severity};
use crate::policy::UnknownRoles;
use crate::store::Reverted;
use crate::store::file::{PolicyFile, Secrets};

/// The exit status of a failed check. It differs from 1 for an error and 2 for wrong usage.
const DIFFERENT: u8 = 3;

#[derive(Subcommand)]
pub enum Command {
    /// Print the whole policy as TOML
    Export {
        /// Leave out the hashes of passwords and URL keys. Applying the file then keeps the stored ones
        #[arg(long)]
        no_secrets: bool,
        /// The policy as it was at this version, without those hashes
        #[arg(long)]
        version: Option<u64>,
        /// Only these parts, such as rules,acl. Applying the file then leaves the others alone
        #[arg(long, value_name = "PARTS")]
        owns: Option<String>,
        #[command(flatten)]
        target: Target,
    },
    /// Check a policy file, and point out rules that do not do what they seem to
    Check {
        file: PathBuf,
        /// End with the status 3 if there is a warning
        #[arg(long)]
        strict: bool,
        #[command(flatten)]
        site: DeploymentSettings,
    },
    /// Run a policy file's expectations, and end with the status 3 if one does not hold
    Test {
        file: PathBuf,
        #[command(flatten)]
        site: DeploymentSettings,
    },
    /// Show what applying a file would change, and who would gain or lose access
    Diff {
        file: PathBuf,
        /// End with the status 3 if anything would change
        #[arg(long)]
        exit_code: bool,
        /// Without --server: the proxy's name, in rules that name an instance
        #[arg(long, value_name = "NAME", default_value = DEFAULT_INSTANCE)]
        instance: String,
        #[command(flatten)]
        target: Target,
    },
    /// Show which requests of a decision log a file would decide otherwise than the policy in force
    Replay {
        file: PathBuf,
        /// What --decision-log has written, also compressed with gzip
        #[arg(required = true)]
        logs: Vec<PathBuf>,
        /// End with the status 3 if any request would be decided otherwise
        #[arg(long)]
        exit_code: bool,
        /// The proxy's name, in rules that name an instance
        #[arg(long, value_name = "NAME", default_value = DEFAULT_INSTANCE)]
        instance: String,
        /// As the proxy has it
        #[arg(long, value_name = "MODE", default_value = "ignore", ignore_case = true)]
        unknown_roles: UnknownRoles,
        #[command(flatten)]
        target: Target,
    },
    /// Make the policy what a file says, all at once. What the file owns and lacks is deleted
    Apply {
        file: PathBuf,
        #[command(flatten)]
        target: Target,
    },
    /// List the policy's versions, newest first
    History {
        #[arg(long, value_name = "COUNT", default_value_t = 20)]
        limit: u32,
        #[command(flatten)]
        target: Target,
    },
    /// Undo what one version changed, as a new version
    Revert {
        version: u64,
        /// Only show what would change
        #[arg(long)]
        dry_run: bool,
        #[command(flatten)]
        target: Target,
    },
    /// Forget old versions. The policy stays as it is
    Prune {
        /// The oldest version to keep
        #[arg(long, value_name = "VERSION")]
        before: u64,
        #[command(flatten)]
        target: Target,
    },
}

pub async fn run(command: Command) -> Outcome {
    match command {
        Command::Export { no_secrets, version, owns, target } => {
            let secrets = if no_secrets { Secrets::LeftOut } else { Secrets::Included };
            print(&target.export(secrets, version, owns.as_deref()).await?)?;
        }
        Command::Check { file, strict, site } => {
            let read = PolicyFile::read(&file)?;
            let (rules, users) = (read.policy().rules().len(), read.policy().directory().users.len());
            print(&format!("{} is valid: {rules} rule(s), {users} user(s)\n", file.display()))?;
            let lint = insight::lint(Arc::new(read.policy().successor(0)), site.open().await?).await?;
            print(&lint.to_string())?;
            if strict && lint.findings.iter().any(|finding| finding.severity == Severity::Warning) {
                return Ok(DIFFERENT.into());
            }
        }
        Command::Test { file, site } => {
            let (read, name) = (PolicyFile::read(&file)?, file.display());
            let total = read.expectations().len();
            if total == 0 {
                return Err(format!("{name} has no expectations; write each under [[expect]]").into());
            }
            let site = site.open().await?;
            let unmet = site.with_facts(|| insight::unmet(read.policy(), &site, read.expectations())).await;
            unmet.iter().try_for_each(|(line, why)| print(&format!("{name}, line {line}: {why}\n")))?;
            print(&format!("{} of {total} expectation(s) hold\n", total - unmet.len()))?;
            if !unmet.is_empty() {
                return Ok(DIFFERENT.into());
            }
        }
        Command::Diff { file, exit_code, instance, target } => {
            let read = PolicyFile::read(&file)?;
            let access = target.access_difference(&read, &instance).await?;
            let changes = target.apply(read, true).await?.changes;
            print(&listing(&changes))?;
            if !changes.is_empty() {
                print(&format!("\n{access}"))?;
            }
            if exit_code && !changes.is_empty() {
                return Ok(DIFFERENT.into());
            }
        }
        Command::Replay { file, logs, exit_code, instance, unknown_roles, target } => {
            let site = Deployment { unknown_roles, ..deployment::offline(&instance) };
            let (report, differs) = replay::run(&PolicyFile::read(&file)?, &logs, &target, &site).await?;
            print(&report)?;
            if exit_code && differs {
                return Ok(DIFFERENT.into());
            }
        }
        Command::History { limit, target } => print(&history::list(&target, limit).await?)?,
        Command::Revert { version, dry_run, target } => {
            let Reverted { version, changes, notes } = history::revert(&target, version, dry_run).await?;
            let notes = String::from_iter(notes.iter().map(|note| format!("note: {note}\n")));
            let state = if dry_run { "stays" } else { "is" };
            print(&format!("{}{notes}The policy {state} at version {version}\n", listing(&changes)))?;
        }
        Command::Prune { before, target } => {
            print(&format!("Pruned {} version(s)\n", history::prune(&target, before).await?))?;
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
