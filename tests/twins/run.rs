//! A run: a proxy for each account, a twin for each policy, and a verdict on each case.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::time::Instant;

use parking_lot::Mutex;

use crate::account::Account;
use crate::case::{Case, Scene};
use crate::edits::{self, Editor};
use crate::geoserver::GeoServer;
use crate::judge::Judge;
use crate::policy::Policy;
use crate::reach::Reach;
use crate::rig::Rig;
use crate::rig::dice::Dice;
use crate::store::Store;
use crate::tally::Tally;
use crate::verdict::{Difference, Verdict};
use crate::wording::Wording;
use crate::{capabilities, items, join, legend, tiles, wcs, wfs, wms};

/// Case `n` is asked under policy `n / CASES_PER_POLICY`.
pub const CASES_PER_POLICY: u64 = 250;

#[derive(Clone, Copy, PartialEq)]
pub enum Shown {
    Nothing,
    /// The first few of each kind, as they were generated.
    Faults,
    /// Every fault, at its smallest and with its rules.
    Shrunk {
        replies: bool,
    },
}

#[derive(Clone)]
pub struct Plan {
    pub seed: u64,
    pub cases: Vec<u64>,
    pub stores: Vec<Store>,
    pub accounts: Vec<Account>,
    pub jobs: usize,
    /// A part of the name of the operations that are run.
    pub only: String,
    pub sabotage: Option<String>,
    pub shown: Shown,
}

impl Plan {
    /// The numbers of `count` cases, the first few of each policy.
    pub fn first(count: u64, of_each: u64) -> Vec<u64> {
        (0..count).map(|at| at / of_each * CASES_PER_POLICY + at % of_each).collect()
    }

    fn store(&self, policy: u64) -> Store {
        self.stores[policy as usize % self.stores.len()]
    }

    fn account(&self, policy: u64) -> Account {
        self.accounts[policy as usize / self.stores.len() % self.accounts.len()]
    }

    pub fn stores_in_use(&self) -> Vec<Store> {
        let used: BTreeSet<_> = self.cases.iter().map(|case| self.store(case / CASES_PER_POLICY)).collect();
        used.into_iter().collect()
    }

    /// `step` is called before each start of a proxy, each policy and each case.
    pub fn run(&self, geoserver: &GeoServer, step: &(dyn Fn() + Sync)) -> Tally {
        let (started, tally) = (Instant::now(), Mutex::new(Tally::default()));
        let mut rounds: BTreeMap<Account, BTreeMap<u64, Vec<u64>>> = BTreeMap::new();
        for case in &self.cases {
            let policy = case / CASES_PER_POLICY;
            rounds.entry(self.account(policy)).or_default().entry(policy).or_default().push(*case);
        }
        for (account, batches) in rounds {
            let generate = |number: &u64| {
                let store = self.store(*number);
                Policy::generate(self.seed, *number, store, account, geoserver.layers(store))
            };
            let policies: Vec<_> = batches.keys().map(generate).collect();
            step();
            geoserver.admit(account);
            let rig = self.start_proxy(geoserver, account, &policies);
            for (policy, cases) in policies.iter().zip(batches.into_values()) {
                step();
                let begun = started.elapsed();
                let (store, all) = (policy.store, geoserver.layers(policy.store));
                let reach = Reach::of(policy, all, |layer, filter| geoserver.find(store, layer, filter));
                let (workspace, twin) = (store.workspace(), format!("sea_twin{}x", policy.number));
                geoserver.set_bounding(Dice::new(&[self.seed, policy.number, u64::MAX]).chance(50));
                geoserver.publish(&twin, store, &reach);
                let judge = Judge {
                    proxy: rig.user(&policy.user()),
                    geoserver: &geoserver.client,
                    scene: &Scene { policy, workspace, all, reach: &reach },
                    twin: &twin,
                    wording: Wording::AsAsked,
                };
                let editor = Editor::new(geoserver, policy, judge.proxy.clone(), &twin);
                let published = started.elapsed() - begun;
                Trial { plan: self, judge, editor, log: rig.path("server.log") }.run_all(cases, step, &tally);
                geoserver.remove(&twin);
                if geoserver.is_live() {
                    let (number, faults, now) = (policy.number, tally.lock().faults(), started.elapsed());
                    eprintln!(
                        "policy {number} done at {now:.0?} ({published:.1?} to publish): {faults} faults so far"
                    );
                }
            }
        }
        tally.into_inner()
    }

    fn start_proxy(&self, geoserver: &GeoServer, account: Account, policies: &[Policy]) -> Rig {
        let toml: String = policies.iter().map(|policy| policy.login() + &policy.rules(|_| true)).collect();
        let mode = (self.sabotage.as_deref() == Some("mode")).then_some("[acl]\nmode = 'mixed'");
        let is_kept = |line: &&str| match self.sabotage.as_deref() {
            // A rule cannot say how an area applies without having one.
            Some("area") if line.starts_with("spatial_filter") => false,
            key => key.is_none_or(|key| !line.starts_with(key)),
        };
        let toml: Vec<_> =
            ["format = 1"].into_iter().chain(toml.lines().filter(is_kept)).chain(mode).collect();
        let setup =
            Rig::with().policy(&toml.join("\n")).without_upstream().args(["--upstream", &geoserver.url]);
        let rig = account.give_to(setup).start();
        rig.wait_until_ready();
        rig
    }
}

/// One policy, with its twin published.
struct Trial<'a> {
    plan: &'a Plan,
    judge: Judge<'a>,
    editor: Editor<'a>,
    log: PathBuf,
}

enum Generated {
    Read(Box<Case>),
    Write(edits::Transaction),
}

impl Generated {
    fn text(&self) -> String {
        match self {
            Self::Read(case) => case.request.to_string(),
            Self::Write(transaction) => transaction.request().to_string(),
        }
    }

    fn operation(&self) -> &'static str {
        if let Self::Read(case) = self { case.operation } else { "WFS Transaction" }
    }
}

impl Trial<'_> {
    fn dice(&self, number: u64, fixed: &BTreeSet<u64>) -> Dice {
        Dice::loaded(&[self.plan.seed, self.judge.scene.policy.number, number], fixed.clone())
    }

    /// A transaction or a tile costs several times as much as a query, so they are few.
    fn generate(&self, dice: &Dice) -> Generated {
        let scene = self.judge.scene;
        let mut case = match dice.between(0.0, 100.0) as u8 {
            39..47 if scene.policy.store == Store::Postgis => join::features(scene, dice),
            0..7 => items::items(scene, dice),
            7..10 => wms::map(scene, dice, true),
            10..12 => tiles::tile(scene, dice, true),
            12 => tiles::tile(scene, dice, false),
            13..47 => wfs::features(scene, dice),
            47 => capabilities::listing(dice),
            48..51 => wfs::by_id(scene, dice),
            51..53 => wfs::description(scene, dice),
            53..69 => wms::map(scene, dice, false),
            69..85 => wms::click(scene, dice),
            85..93 => legend::legend(scene, dice),
            93..95 => tiles::tile(scene, dice, false),
            95..97 => wcs::coverage(scene, dice),
            _ => return Generated::Write(edits::Transaction::generate(dice, scene.policy)),
        };
        dice.maybe(15, |dice| case.respell(dice));
        Generated::Read(Box::new(case))
    }

    fn decide(&self, generated: &Generated) -> Verdict {
        match generated {
            Generated::Read(case) => self.judge.decide(case),
            Generated::Write(transaction) => self.editor.decide(transaction).unwrap_or_else(Verdict::Fault),
        }
    }

    /// Transactions come last and one at a time: a change of GeoServer's catalog can break a reply that it is writing.
    fn run_all(&self, numbers: Vec<u64>, step: &(dyn Fn() + Sync), tally: &Mutex<Tally>) {
        let (numbers, writes) = (Mutex::new(numbers.into_iter()), Mutex::new(BTreeMap::new()));
        let run = |number, generated: &Generated| {
            step();
            self.run(number, generated, tally);
        };
        let work = || {
            for number in std::iter::from_fn(|| numbers.lock().next()) {
                match self.generate(&self.dice(number, &BTreeSet::new())) {
                    other if !other.operation().contains(&self.plan.only) => {}
                    write @ Generated::Write(_) => drop(writes.lock().insert(number, write)),
                    read => run(number, &read),
                }
            }
        };
        std::thread::scope(|scope| (0..self.plan.jobs).for_each(|_| drop(scope.spawn(work))));
        writes.into_inner().iter().for_each(|(number, write)| run(*number, write));
    }

    fn run(&self, number: u64, generated: &Generated, tally: &Mutex<Tally>) {
        let (verdict, policy) = (self.decide(generated), self.judge.scene.policy);
        let rows = [
            generated.operation().into(),
            format!("On {:?}", policy.store),
            format!("As {:?}", policy.account),
        ];
        let is_new = tally.lock().add(number, rows, &verdict);
        match (verdict, self.plan.shown) {
            (Verdict::Fault(fault), Shown::Faults) if is_new => self.show(number, generated, &fault),
            (Verdict::Fault(fault), Shown::Shrunk { .. }) => {
                let (smallest, fault) = self.shrink(number, fault);
                self.show(number, &smallest, &fault);
            }
            _ => {}
        }
    }

    /// Takes the simplest choice wherever the same kind of fault remains.
    fn shrink(&self, number: u64, mut fault: Difference) -> (Generated, Difference) {
        let mut fixed = BTreeSet::new();
        let (dice, mut tried) = (self.dice(number, &fixed), BTreeSet::new());
        let mut smallest = self.generate(&dice);
        for key in dice.thrown() {
            fixed.insert(key);
            let smaller = self.generate(&self.dice(number, &fixed));
            let text = smaller.text();
            match (text != smallest.text() && tried.insert(text)).then(|| self.decide(&smaller)) {
                Some(Verdict::Fault(found)) if (found.harm, &found.kind) == (fault.harm, &fault.kind) => {
                    (smallest, fault) = (smaller, found);
                }
                _ => drop(fixed.remove(&key)),
            }
        }
        (smallest, fault)
    }

    fn show(&self, number: u64, generated: &Generated, Difference { harm, kind, detail }: &Difference) {
        let Policy { store, account, .. } = self.judge.scene.policy;
        let mut report = format!(
            "\n=== {harm:?}: --seed {} --case {number}, on {store:?} as {account:?}: {kind}\n{}\n{detail}\n",
            self.plan.seed,
            generated.text()
        );
        if let Shown::Shrunk { replies } = self.plan.shown {
            report += &self.judge.scene.policy.rules(|name| match generated {
                Generated::Read(case) => case.concerns(name),
                Generated::Write(transaction) => transaction.concerns(name),
            });
            if let (true, Generated::Read(case)) = (replies, generated) {
                let (got, twin) = (self.judge.ask_proxy(&case.request), self.judge.ask_twin(case.for_twin()));
                let log = std::fs::read_to_string(&self.log).unwrap();
                let logged: Vec<_> =
                    log.lines().filter(|line| line.contains(got.header("x-request-id"))).collect();
                let warned = log.lines().rfind(|line| line.contains("WARN")).unwrap_or_default();
                report += &format!(
                    "--- the log, and its last warning\n{:.2000}\n{warned:.2000}\n",
                    logged.join("\n")
                );
                let text = |side: &str, reply: crate::rig::Reply| {
                    String::from_utf8(reply.body).unwrap_or_else(|binary| {
                        let file = format!("{}/twins-{number}-{side}", env!("CARGO_TARGET_TMPDIR"));
                        std::fs::write(&file, binary.into_bytes()).unwrap();
                        format!("(saved as {file})")
                    })
                };
                report +=
                    &format!("--- the proxy\n{}\n--- the twin\n{}\n", text("proxy", got), text("twin", twin));
            }
        }
        print!("{report}");
    }
}
