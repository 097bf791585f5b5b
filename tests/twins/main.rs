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

mod capabilities;
mod case;
mod condition;
mod document;
#[allow(dead_code, unused_imports, reason = "the end-to-end tests use the rest")]
#[path = "../e2e"]
mod e2e {
    pub mod rig;
}
mod excuses;
mod geoserver;
mod join;
mod judge;
mod picture;
mod policy;
mod reach;
mod sea;
mod tally;
mod tiles;
mod wcs;
mod wfs;
mod wms;
mod wording;

use std::collections::{BTreeMap, BTreeSet};
use std::process::ExitCode;
use std::time::Instant;

use case::Scene;
use clap::Parser;
use e2e::rig;
use geoserver::GeoServer;
use judge::{Difference, Judge, Outcome};
use parking_lot::Mutex;
use policy::Policy;
use reach::Reach;
use rig::Rig;
use rig::data::store::Store;
use rig::dice::Dice;
use tally::Tally;

/// Case `n` is asked under policy `n / CASES_PER_POLICY`.
const CASES_PER_POLICY: u64 = 250;

#[derive(Parser)]
struct Options {
    /// A throwaway GeoServer on loopback
    #[arg(long, env = "GEOSERVER_URL")]
    geoserver: String,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many cases to run
    #[arg(long, default_value_t = 20_000)]
    count: u64,
    /// Run only these cases, and shrink each that differs
    #[arg(long, value_delimiter = ',')]
    case: Vec<u64>,
    /// Print both replies of each case that is shown
    #[arg(long)]
    replies: bool,
    /// The policies take these in turn
    #[arg(long, value_delimiter = ',', default_value = "geopackage,postgis,files")]
    stores: Vec<Store>,
    /// How many cases run at once
    #[arg(long, default_value_t = 2)]
    jobs: usize,
    /// Leave the lines with this key out of the proxy's rules, to see the comparison fail
    #[arg(long, value_parser = ["read", "area", "spatial_filter", "attributes", "default_style"])]
    sabotage: Option<String>,
}

fn main() -> ExitCode {
    let (options, started) = (Options::parse(), Instant::now());
    let mut batches: BTreeMap<u64, Vec<u64>> = BTreeMap::new();
    for number in if options.case.is_empty() { (0..options.count).collect() } else { options.case.clone() } {
        batches.entry(number / CASES_PER_POLICY).or_default().push(number);
    }
    let policies: Vec<_> =
        batches.keys().map(|number| Policy::generate(options.seed, *number, &options.stores)).collect();
    let mut stores = options.stores.clone();
    stores.retain(|store| policies.iter().any(|policy| policy.store == *store));
    let geoserver = GeoServer::prepare(&options.geoserver, &stores);
    let rig = start_proxy(&options, &policies);
    let (all, tally) = (sea::layers(), Mutex::new(Tally::default()));
    for (policy, cases) in policies.iter().zip(batches.into_values()) {
        let reach = Reach::of(policy, |layer, filter| geoserver.find(policy.store, layer, filter));
        let (workspace, twin) = (policy.store.workspace(), format!("sea_twin{}x", policy.number));
        geoserver.set_bounding(policy.number % 2 == 1);
        geoserver.publish(&twin, policy.store, &reach);
        let scene = Scene { store: policy.store, workspace: workspace.clone(), all: &all, reach: &reach };
        let judge = Judge {
            proxy: rig.user(&policy.user()),
            geoserver: &geoserver.client,
            workspace,
            twin,
            reach: &reach,
            wording: wording::Wording::AsAsked,
        };
        let (trial, cases) =
            (Trial { options: &options, policy, scene, judge }, Mutex::new(cases.into_iter()));
        let work = || std::iter::from_fn(|| cases.lock().next()).for_each(|number| trial.run(number, &tally));
        std::thread::scope(|scope| (0..options.jobs).for_each(|_| drop(scope.spawn(work))));
        geoserver.remove(&trial.judge.twin);
        eprintln!(
            "policy {} done at {:.0?}: {} differences so far",
            policy.number,
            started.elapsed(),
            tally.lock().differences()
        );
    }
    stores.iter().for_each(|store| geoserver.remove(&store.workspace()));
    let tally = tally.into_inner();
    tally.print();
    if tally.differences() == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn start_proxy(options: &Options, policies: &[Policy]) -> Rig {
    let toml: String = policies.iter().map(|policy| policy.account() + &policy.rules(|_| true)).collect();
    let is_kept = |line: &&str| options.sabotage.as_ref().is_none_or(|key| !line.starts_with(key.as_str()));
    let toml: Vec<_> = ["format = 1"].into_iter().chain(toml.lines().filter(is_kept)).collect();
    let (user, password) = rig::publish::login();
    let setup =
        Rig::with().policy(&toml.join("\n")).without_upstream().args(["--upstream", &options.geoserver]);
    let rig =
        setup.env("MAPWARDEN_UPSTREAM_USER", &user).env("MAPWARDEN_UPSTREAM_PASSWORD", &password).start();
    rig.wait_until_ready();
    rig
}

/// One policy, with its twin published.
struct Trial<'a> {
    options: &'a Options,
    policy: &'a Policy,
    scene: Scene<'a>,
    judge: Judge<'a>,
}

impl Trial<'_> {
    fn dice(&self, number: u64, fixed: &BTreeSet<u64>) -> Dice {
        Dice::loaded(&[self.options.seed, self.policy.number, number], fixed.clone())
    }

    fn run(&self, number: u64, tally: &Mutex<Tally>) {
        let case = self.scene.case(&self.dice(number, &BTreeSet::new()));
        let outcome = self.judge.decide(&case);
        let is_new = tally.lock().add(number, case.operation, &outcome) && self.options.sabotage.is_none();
        if let (true, Outcome::Different(difference)) = (is_new || !self.options.case.is_empty(), outcome) {
            self.show_smallest(number, difference);
        }
    }

    /// Takes the simplest choice wherever the same kind of difference remains.
    fn show_smallest(&self, number: u64, mut difference: Difference) {
        let mut fixed = BTreeSet::new();
        let (dice, mut tried) = (self.dice(number, &fixed), BTreeSet::new());
        let mut case = self.scene.case(&dice);
        for key in dice.thrown() {
            fixed.insert(key);
            let smaller = self.scene.case(&self.dice(number, &fixed));
            let text = smaller.request.to_string();
            match (text != case.request.to_string() && tried.insert(text))
                .then(|| self.judge.decide(&smaller))
            {
                Some(Outcome::Different(found)) if found.kind == difference.kind => {
                    (case, difference) = (smaller, found)
                }
                _ => drop(fixed.remove(&key)),
            }
        }
        let Difference { kind, detail } = difference;
        let mut report = format!(
            "\n=== case {number} on {:?}: {}, {kind}\n{}\n{detail}\n",
            self.policy.store, case.operation, case.request
        );
        if !self.options.case.is_empty() {
            report += &self.policy.rules(|layer| case.layers.contains(&layer));
        }
        if self.options.replies {
            let (got, twin) = (self.judge.ask_proxy(&case.request).ok(), self.judge.ask_twin(&case.request));
            let text = |reply: rig::Reply| String::from_utf8(reply.body).unwrap_or("(not text)".into());
            report += &format!(
                "--- the proxy\n{}\n--- the twin\n{}\n",
                got.map(text).unwrap_or_default(),
                text(twin)
            );
        }
        print!("{report}");
    }
}
