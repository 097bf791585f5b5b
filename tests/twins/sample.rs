//! The fixed sample that `cargo test` replays with no GeoServer.

use std::fs;
use std::path::{Path, PathBuf};

use clap::ValueEnum;

use crate::account::Account;
use crate::geoserver::GeoServer;
use crate::run::{Plan, Shown};
use crate::store::Store;
use crate::tape::Tape;
use crate::verdict::Harm;

const SEED: u64 = 1;
/// Each store with each account.
const POLICIES: u64 = 12;
const CASES_OF_EACH: u64 = 30;

fn file(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/twins/sample").join(name)
}

/// Gives the summary, and how many cases leak and how many are faults of any kind.
fn run(tape: &Tape, live: Option<&str>) -> (String, usize, usize) {
    let plan = Plan {
        seed: SEED,
        cases: Plan::first(POLICIES * CASES_OF_EACH, CASES_OF_EACH),
        stores: Store::value_variants().into(),
        accounts: Account::value_variants().into(),
        jobs: 1,
        only: String::new(),
        sabotage: None,
        shown: Shown::Faults,
    };
    let geoserver = GeoServer::prepare(&tape.url(), live, &plan.stores);
    let tally = plan.run(&geoserver, &|| tape.next_step());
    let mut summary = tally.to_string();
    for sabotage in ["read", "area", "attributes", "mode"] {
        // A wrong mode shows only in the few requests that name a denied layer.
        let policies = if sabotage == "mode" { 6 } else { 2 };
        let cases = Plan::first(policies * CASES_OF_EACH, CASES_OF_EACH);
        let wrong = Plan { cases, sabotage: Some(sabotage.into()), shown: Shown::Nothing, ..plan.clone() };
        let leaks = wrong.run(&geoserver, &|| tape.next_step()).count(Harm::Leak);
        assert!(leaks > 0, "the judge sees no leak with --sabotage {sabotage}");
        summary += &format!("Leaks in {} cases with --sabotage {sabotage}: {leaks}\n", wrong.cases.len());
    }
    tape.next_step();
    (summary, tally.count(Harm::Leak), tally.faults())
}

/// Whether the sample has no fault. It is saved in any case.
pub fn record(url: &str) -> bool {
    let tape = Tape::recording(crate::rig::publish::locate(url));
    let (summary, _, faults) = run(&tape, Some(url));
    fs::create_dir_all(file("")).unwrap();
    tape.save(&file("answers.json.gz"));
    fs::write(file("summary.txt"), &summary).unwrap();
    print!("{summary}");
    faults == 0
}

/// Whether nothing leaks, and all else comes out as when it was recorded.
pub fn replay() -> bool {
    let (summary, leaks, _) = run(&Tape::replaying(&file("answers.json.gz")), None);
    let recorded = fs::read_to_string(file("summary.txt")).unwrap();
    print!("{summary}");
    for line in recorded.lines().filter(|line| !summary.lines().any(|other| other == *line)) {
        println!("When it was recorded: {line}");
    }
    leaks == 0 && summary.lines().eq(recorded.lines())
}
