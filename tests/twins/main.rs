//! Generated policies and requests, put to the proxy and to a live GeoServer that holds only the permitted data.
//! See docs/twins.md.

#![allow(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::unwrap_used,
    reason = "a panic ends the run"
)]

mod account;
mod area;
mod capabilities;
mod case;
mod condition;
mod document;
#[allow(dead_code, unused_imports, reason = "the end-to-end tests use the rest")]
#[path = "../e2e"]
mod e2e {
    pub mod rig;
}
mod edits;
mod failure;
mod geoserver;
mod grids;
mod groups;
mod items;
mod join;
mod judge;
mod legend;
mod mosaic;
mod picture;
mod policy;
mod reach;
mod refusals;
mod replies;
mod request;
mod run;
mod sample;
mod sea;
mod shapefiles;
mod spelling;
mod store;
mod tally;
mod tape;
mod tiles;
mod verdict;
mod wcs;
mod wfs;
mod wms;
mod wording;

use std::process::ExitCode;

use account::Account;
use clap::Parser;
use e2e::rig;
use geoserver::GeoServer;
use run::{CASES_PER_POLICY, Plan, Shown};
use store::Store;

/// The name under which the replay of the sample answers to the filters of `cargo test`.
const TEST: &str = "twins::sample";

/// With neither --live nor --record, the recorded sample is replayed.
#[derive(Parser)]
struct Options {
    /// Generate cases, and put them to GeoServer
    #[arg(long)]
    live: bool,
    /// Record the sample anew
    #[arg(long, conflicts_with_all = ["live", "seed", "count", "case"])]
    record: bool,
    /// A throwaway GeoServer on loopback
    #[arg(long, env = "GEOSERVER_URL")]
    geoserver: String,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many cases to run
    #[arg(long, default_value_t = 20_000)]
    count: u64,
    /// Take only so many of each policy's cases, so that a short run meets more policies
    #[arg(long, default_value_t = CASES_PER_POLICY, value_parser = clap::value_parser!(u64).range(1..=CASES_PER_POLICY))]
    per_policy: u64,
    /// Run only these cases, and show each fault shrunk, with its rules
    #[arg(long, value_delimiter = ',')]
    case: Vec<u64>,
    /// Of those cases, run only the ones whose operation has this in its name, such as `Legend`
    #[arg(long, default_value = "")]
    only: String,
    /// Print both replies of each such fault
    #[arg(long, requires = "case")]
    replies: bool,
    /// The policies take these in turn
    #[arg(long, value_delimiter = ',', default_value = "geopackage,postgis,files,shapefiles")]
    stores: Vec<Store>,
    /// Who the proxy is to GeoServer. Each round of the stores takes the next
    #[arg(long, value_delimiter = ',', default_value = "administrator,least-privilege,none")]
    accounts: Vec<Account>,
    /// How many cases run at once
    #[arg(long, default_value_t = 3)]
    jobs: usize,
    /// Leave the lines with this key out of the proxy's rules, to see the judge say no. `mode` makes denials show
    #[arg(long, value_parser = ["read", "write", "area", "spatial_filter", "attributes", "default_style", "mode"])]
    sabotage: Option<String>,
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let has = |flag: &str| arguments.iter().any(|argument| argument == flag);
    let is_own = ["--live", "--record", "--seed", "--count", "--case", "--help"].into_iter().any(has);
    let has_passed = match is_own.then(Options::parse) {
        Some(Options { record: true, geoserver, .. }) => sample::record(&geoserver),
        Some(options) => run_live(options),
        None if !is_selected(&arguments) => true,
        None if has("--list") => {
            println!("{TEST}: test");
            true
        }
        None => sample::replay(),
    };
    if has_passed { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Reads the arguments that `cargo test` gives to every test program.
fn is_selected(arguments: &[String]) -> bool {
    let (mut filters, mut arguments) = (Vec::new(), arguments.iter().map(String::as_str));
    while let Some(argument) = arguments.next() {
        match argument {
            "--ignored" => return false,
            "--skip" if arguments.next().is_some_and(|skipped| TEST.contains(skipped)) => return false,
            "--test-threads" | "--format" | "--color" => drop(arguments.next()),
            _ => filters.extend((!argument.starts_with('-')).then_some(argument)),
        }
    }
    filters.is_empty() || filters.iter().any(|filter| TEST.contains(filter))
}

fn run_live(options: Options) -> bool {
    let Options { geoserver: url, seed, stores, accounts, jobs, sabotage, only, .. } = options;
    let (cases, shown) = match options.case {
        named if !named.is_empty() => (named, Shown::Shrunk { replies: options.replies }),
        _ => (Plan::first(options.count, options.per_policy), Shown::Faults),
    };
    let plan = Plan { seed, cases, stores, accounts, jobs, sabotage, only, shown };
    let tally = plan.run(&GeoServer::prepare(&url, Some(&url), &plan.stores_in_use()), &|| ());
    print!("\n{tally}");
    tally.faults() == 0
}
