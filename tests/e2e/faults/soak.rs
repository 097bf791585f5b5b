//! Mixed load while the rules change. `SOAK_SECONDS` makes the run long: see docs/faults.md.

mod model;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rand::prelude::*;

use self::model::{Editor, GRANTS, Model, USERS};
use super::*;
use crate::rig::PASSWORD_HASH;

const REQUESTS: [&str; 8] = [
    "open GML",
    "rows JSON",
    "rows CSV",
    "XML schema",
    "open map",
    "edge tile",
    "cut info",
    "WFS capabilities",
];
const CLIENTS: [Version; 4] = [Version::HTTP_11, Version::HTTP_11, Version::HTTP_2, Version::HTTP_2];
const BETWEEN_REQUESTS: Duration = Duration::from_millis(25);
const BETWEEN_CHANGES: Duration = Duration::from_millis(100);
/// A shorter run is over before caches and the allocator have settled.
const SHORTEST_FOR_MEMORY: u64 = 300;

struct Soak {
    bench: Bench,
    /// Each request, with the reply that each of [`GRANTS`] gets from a policy at rest.
    expected: Vec<(Case, [Reply; GRANTS.len()])>,
    first_version: usize,
    model: Mutex<Model>,
    checked: [AtomicUsize; GRANTS.len()],
    /// Requests during which a change took effect, and those that were given up.
    overtaken: AtomicUsize,
    left: AtomicUsize,
}

fn version(reply: &Reply) -> usize {
    reply.header("mapwarden-policy-version").parse().unwrap()
}

impl Soak {
    fn start() -> Self {
        let user = |number| format!("[users.{}]\npassword_hash = '{PASSWORD_HASH}'\n", model::user(number));
        let wire = Wire::start();
        let rig = Rig::with().through(&wire).rules(&(0..USERS).map(user).collect::<String>());
        let bench =
            Bench { rig: rig.args(["--decision-log", "decisions"]).start(), wire, failures: Vec::new() };
        let replies = |case: Case| {
            (case.clone(), GRANTS.map(|user| bench.ask(&Case { user, ..case.clone() }).unwrap()))
        };
        let expected = Vec::from(REQUESTS.map(cases::named).map(replies));
        let first_version = version(&expected[0].1[0]);
        let model = Mutex::new(Model { versions: vec![[0; USERS]], acknowledged: 0 });
        let (checked, overtaken, left) = Default::default();
        Self { bench, expected, first_version, model, checked, overtaken, left }
    }

    fn request(&self, session: &mut Session, random: &mut StdRng) {
        let (who, (case, expected)) = (random.random_range(0..USERS), self.expected.choose(random).unwrap());
        let mut call = case.call.clone();
        call.path += &format!("&_={}", random.random::<u64>());
        if random.random_ratio(1, 4) {
            call = call.header("accept-encoding", "gzip");
        }
        if random.random_ratio(1, 20) {
            drop(Session::open(&self.bench.rig, Version::HTTP_11).send(&model::user(who), &call).begin());
            self.left.fetch_add(1, Relaxed);
            return;
        }
        let earliest = self.model.lock().acknowledged;
        let mut reply = session.call(&model::user(who), &call);
        if reply.header("content-encoding") == "gzip" {
            reply.body =
                std::io::read_to_string(flate2::read::GzDecoder::new(&reply.body[..])).unwrap().into();
        }
        let decided = version(&reply) - self.first_version;
        assert!(decided >= earliest, "version {decided} decided after {earliest} was acknowledged");
        let (grant, latest) = {
            let model = self.model.lock();
            (model.versions[decided][who], model.acknowledged)
        };
        let (expected, what) =
            (&expected[grant], format!("{} as {} in version {decided}", case.name, GRANTS[grant]));
        if case.name.ends_with("capabilities") {
            // The users at rest see other layers too.
            assert_eq!(reply.assert_ok().text().contains("coast:leases"), grant > 0, "{what}");
        } else {
            assert!((reply.status, &reply.body) == (expected.status, &expected.body), "{what}: {reply:?}");
            for name in ["mapwarden-decision", "mapwarden-limits"] {
                assert_eq!(reply.header(name), expected.header(name), "{what}");
            }
        }
        self.checked[grant].fetch_add(1, Relaxed);
        self.overtaken.fetch_add(usize::from(latest > earliest), Relaxed);
    }

    fn replies(&self) -> usize {
        self.checked.iter().map(|count| count.load(Relaxed)).sum()
    }

    /// Resident megabytes and open files, on Linux.
    fn usage(&self) -> Option<(f64, usize)> {
        let folder = format!("/proc/{}", self.bench.rig.process_id());
        let status = std::fs::read_to_string(format!("{folder}/status")).ok()?;
        let kibibytes: f64 = status.split_once("VmRSS:")?.1.split_whitespace().next()?.parse().ok()?;
        Some((kibibytes * 1024.0 / 1e6, std::fs::read_dir(format!("{folder}/fd")).ok()?.count()))
    }
}

#[test]
fn every_reply_is_that_of_the_version_which_decided_it() {
    let seconds = std::env::var("SOAK_SECONDS").map_or(3, |text| text.parse().expect("SOAK_SECONDS"));
    let (soak, mut memory) = (&Soak::start(), Vec::new());
    let started = Instant::now();
    let is_thin = || soak.checked.iter().any(|count| count.load(Relaxed) < 5);
    let is_over = &std::sync::atomic::AtomicBool::new(false);
    thread::scope(|scope| {
        let mut threads = vec![scope.spawn(move || {
            let mut editor = Editor::new(soak.bench.rig.admin());
            while !is_over.load(Relaxed) {
                editor.change(&soak.model);
                thread::sleep(BETWEEN_CHANGES);
            }
        })];
        threads.extend(CLIENTS.into_iter().zip(1..).map(|(version, seed)| {
            scope.spawn(move || {
                let mut random = StdRng::seed_from_u64(seed);
                let mut session = Session::open(&soak.bench.rig, version);
                while !is_over.load(Relaxed) {
                    if random.random_ratio(1, 50) {
                        session = Session::open(&soak.bench.rig, version);
                    }
                    soak.request(&mut session, &mut random);
                    thread::sleep(BETWEEN_REQUESTS);
                }
            })
        }));
        for second in 1.. {
            thread::sleep(Duration::from_secs(second).saturating_sub(started.elapsed()));
            // Both keep every request.
            soak.bench.wire.mend();
            soak.bench.rig.upstream().take_requests();
            if let Some((megabytes, files)) = soak.usage() {
                memory.push(megabytes);
                if second % 30 == 0 {
                    println!(
                        "{second:4} s {:7} replies {megabytes:6.1} MB resident {files:3} open files",
                        soak.replies()
                    );
                }
            }
            // A thread ends early only by failing.
            if (second >= seconds && !is_thin()) || threads.iter().any(|thread| thread.is_finished()) {
                break;
            }
        }
        is_over.store(true, Relaxed);
    });
    println!(
        "{} replies checked, {:?} as {GRANTS:?}; {:?} overtaken by a change; {:?} given up; {} changes",
        soak.replies(),
        soak.checked,
        soak.overtaken,
        soak.left,
        soak.model.lock().acknowledged
    );
    if seconds >= SHORTEST_FOR_MEMORY && !memory.is_empty() {
        let means = memory.chunks_exact(memory.len() / 4).map(|it| it.iter().sum::<f64>() / it.len() as f64);
        let means: Vec<_> = means.collect();
        println!("mean resident MB by quarter: {means:.1?}");
        assert!(means[3] <= means[1] * 1.1, "memory grows");
    }
}
