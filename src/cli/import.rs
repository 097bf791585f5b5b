//! `mapwarden import`: reads another system's policy, adds it to ours, and reports what could not be imported.

pub mod folder;
mod remote;

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use super::config::{DEFAULT_INSTANCE, secret, web_url};
use super::deployment;
use super::outcome::{Failure, Outcome, print};
use super::policy::Target;
use crate::admin::import::{Imported, Listing, Report};
use crate::policy::{Effect, Position, ROLE_AUTHENTICATED, Rule, Scope};
use crate::store::file::FIRST_ADMINISTRATOR;

const LOSSY_BACKUP: &str = "GeoFence's backups hold no address ranges, dates, areas of ALLOW rules, SRIDs, CLIP, \
    catalog modes or admin rules. A rule that had one of these may now grant more. Import the running GeoFence \
    instead, if you can.";

#[derive(clap::Args)]
pub struct Args {
    /// A GeoFence backup, the URL of a running GeoFence or of the GeoServer that embeds it,
    /// or a GeoServer data directory or its security folder
    source: String,
    /// Say what would be imported, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// For a security folder: add a last rule that allows everything, so that its ACLs alone decide
    #[arg(long)]
    open_rule: bool,
    /// The account to sign in to a running source with. Its password is MAPWARDEN_SOURCE_PASSWORD
    #[arg(long, value_name = "NAME")]
    source_user: Option<String>,
    /// That password, in place of MAPWARDEN_SOURCE_PASSWORD
    #[arg(long, value_name = "FILE")]
    source_password_file: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
}

pub async fn run(args: Args) -> Outcome {
    let mut shown = Instant::now();
    let mut found = Imported::new(move |items| {
        if shown.elapsed() > Duration::from_secs(1) {
            shown = Instant::now();
            eprintln!("  {items} items read");
        }
    });
    read(&args, &mut found).await?;
    if found.draft.delete_user(FIRST_ADMINISTRATOR).is_ok() {
        found.lose(
            format!("user {FIRST_ADMINISTRATOR:?}"),
            "that is the name of this installation's own administrator",
        );
    }
    let instance = std::env::var("MAPWARDEN_INSTANCE").ok().filter(|name| !name.is_empty());
    let difference =
        found.compare_with_geofence(&deployment::offline(instance.as_deref().unwrap_or(DEFAULT_INSTANCE)))?;
    eprintln!("{}", if args.dry_run { "Comparing with the policy" } else { "Adding to the policy" });
    let report = args.target.import(found, args.dry_run).await?;
    print(&describe(&report, args.dry_run)?)?;
    if let Some(difference) = difference {
        let lines: String = difference.to_string().lines().map(|line| format!("  {line}\n")).collect();
        print(&format!("Compared with GeoFence:\n{lines}"))?;
    }
    Ok(ExitCode::SUCCESS)
}

async fn read(args: &Args, found: &mut Imported) -> Result<(), Failure> {
    let path = Path::new(&args.source);
    if args.open_rule && !path.is_dir() {
        return Err("--open-rule goes with a security folder".into());
    }
    if args.source.contains("://") {
        let password = secret::read("source-password", args.source_password_file.as_deref())?;
        let login = match (&args.source_user, password) {
            (Some(_), None) => {
                return Err("set MAPWARDEN_SOURCE_PASSWORD, or give --source-password-file".into());
            }
            (user, password) => password.map(|password| (user.as_deref().unwrap_or("admin"), password)),
        };
        return remote::read(&web_url(&args.source)?, login, args.target.authorities(), found).await;
    }
    eprintln!("Reading {}", path.display());
    if path.is_dir() {
        let admits_anonymous = folder::read(path, found)?;
        if args.open_rule {
            let role = (!admits_anonymous).then(|| ROLE_AUTHENTICATED.into());
            found
                .draft
                .insert(Rule::new(Effect::Allow, Scope { role, ..Scope::default() }), Position::LAST)?;
        }
        return Ok(());
    }
    let named = |error: &dyn std::fmt::Display| format!("{}: {error}", path.display());
    let bytes = std::fs::read(path).map_err(|error| named(&error))?;
    if !found.read_backup(&bytes).map_err(|error| named(&error))? && !found.draft.rules().is_empty() {
        found.note(LOSSY_BACKUP);
        found.engine = Some(Listing::Standalone);
    }
    Ok(())
}

fn describe(report: &Report, dry_run: bool) -> Result<String, std::fmt::Error> {
    let mut text =
        String::from(if dry_run { "Dry run: nothing was changed. It would add:\n" } else { "Added:\n" });
    for (kind, count) in &report.added {
        writeln!(text, "  {count} {kind}")?;
    }
    for (title, lines) in [("Not carried over", &report.losses), ("Notes", &report.notes)] {
        if !lines.is_empty() {
            writeln!(text, "{title}:")?;
        }
        lines.iter().try_for_each(|line| writeln!(text, "  {}", line.replace(char::is_control, " ")))?;
    }
    Ok(text)
}
