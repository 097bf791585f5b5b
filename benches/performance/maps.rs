//! Signed-in GetMap with a row filter, under wrk.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use crate::geonode::{self, LAYERS, READERS, RULES, WORKSPACE};
use crate::mapwarden::Mapwarden;
use crate::peers::{Traffic, Upstream};
use crate::process::{LOAD_CORE, Process, on_cores};
use crate::{client, interleave, median, ratio};

const ROUNDS: usize = 11;
const SECONDS: &str = "3";
const CONNECTIONS: &str = "64";
const FEW_RULES: usize = 100;

/// Sends a file's requests in turn from a place of its own, so that no run repeats the last one's.
const SCRIPT: &str = r#"
local requests, at = {}, 0
function init(arguments)
    for line in io.lines(arguments[1]) do requests[#requests + 1] = line:gsub("\t", "\r\n") end
    at = tonumber(arguments[2])
end
function request()
    at = at % #requests + 1
    return requests[at]
end
function done(summary)
    local errors = summary.errors
    local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
    print(summary.requests, summary.duration, failed)
end
"#;

struct Subject<'a> {
    name: &'a str,
    port: u16,
    process: &'a Process,
    requests: &'a Path,
    sent: std::cell::Cell<usize>,
}

pub fn run(upstream: &Upstream) {
    let script = upstream.file("requests.lua");
    fs::write(&script, SCRIPT).unwrap();
    let large = Mapwarden::start(&upstream.url(), "");
    large.load(RULES);
    let varied = requests(upstream, &large, LAYERS);
    let small = Mapwarden::start(&upstream.url(), &few_rules());
    let few = requests(upstream, &small, FEW_RULES);
    let unchecked = upstream.file("requests-unchecked");
    fs::write(&unchecked, fs::read_to_string(&varied).unwrap().replace("/ows?", "/web?")).unwrap();
    let (nginx, haproxy) = (upstream.behind_nginx(Traffic::Small), upstream.behind_haproxy(Traffic::Small));
    let subjects = [
        ("mapwarden, 1,000,000 rules", large.port, &large.process, &varied),
        ("mapwarden, 100 rules", small.port, &small.process, &few),
        ("nginx", nginx.port, &nginx.process, &varied),
        ("HAProxy", haproxy.port, &haproxy.process, &varied),
        ("mapwarden, checking nothing", small.port, &small.process, &unchecked),
    ]
    .map(|(name, port, process, requests)| Subject { name, port, process, requests, sent: 0.into() });

    interleave(&subjects, 1, |subject| measure(subject, &script));
    let rounds = interleave(&subjects, ROUNDS, |subject| measure(subject, &script));
    let (rates, costs): (Vec<Vec<_>>, Vec<Vec<_>>) =
        rounds.into_iter().map(|results| results.into_iter().unzip()).unzip();
    for (at, subject) in subjects.iter().enumerate() {
        let (rate, cost) = (median(rates[at].clone()), median(costs[at].clone()));
        println!("{:28} {rate:6.0} requests/s, {cost:5.1} µs of CPU each", subject.name);
    }
    println!("{:.0} MB resident after it, with 1,000,000 rules", large.process.memory());
    for (ours, theirs) in [(0, 2), (0, 3), (0, 1), (1, 2), (4, 2)] {
        let (rate, cost) = (ratio(&rates[ours], &rates[theirs]), ratio(&costs[theirs], &costs[ours]));
        println!("{} against {}:", subjects[ours].name, subjects[theirs].name);
        println!("  {rate} the requests a second, {cost} for the same CPU time");
    }
}

/// A row filter needs a rule that names its layer, so these cover as many layers, for every user.
fn few_rules() -> String {
    let rule = |number| {
        let (layer, read) = (geonode::layer(number), geonode::row_filter(number));
        format!(
            "[[rules]]\naccess = 'allow'\nrole = 'ROLE_AUTHENTICATED'\nservice = 'WMS'\n\
             workspace = '{WORKSPACE}'\nlayer = '{layer}'\nread = \"{read}\"\n"
        )
    };
    (0..FEW_RULES).map(rule).collect()
}

/// A file of requests by all users for the first layers, each of which the server limits by a row filter.
fn requests(upstream: &Upstream, server: &Mapwarden, layers: usize) -> PathBuf {
    let mut random = StdRng::seed_from_u64(7);
    let mut requests: Vec<_> = (0..LAYERS * READERS)
        .map(|at| (at / READERS, at % READERS))
        .map(|(layer, which)| {
            (geonode::user(geonode::reader(layer, which)), path(layer % layers, &mut random))
        })
        .collect();
    requests.shuffle(&mut random);
    // Each user signs in once, and is seen to be limited.
    for (user, path) in requests.iter().cloned().collect::<HashMap<_, _>>() {
        let head = client::call(server.port, &user, &format!("GET {path}"), "").expect_success().head;
        assert!(head.contains("mapwarden-limits: rows") && head.contains("image/png"), "{head}");
    }
    let file = upstream.file(&format!("requests-{layers}"));
    let line = |(user, path): &(String, String)| {
        let headers =
            "Host: maps.example.org\tUser-Agent: Mozilla/5.0 QGIS/34400\tAccept-Encoding: gzip, deflate";
        format!("GET {path} HTTP/1.1\t{headers}\t{}\t\t\n", client::login(user))
    };
    fs::write(&file, requests.iter().map(line).collect::<String>()).unwrap();
    file
}

fn path(layer: usize, random: &mut StdRng) -> String {
    let (x, y) = (random.random_range(-1.5e7..1.5e7), random.random_range(-5e6..5e6));
    let side = 40_075_016.686 / f64::from(1 << random.random_range(4..18));
    format!(
        "/geoserver/ows?SERVICE=WMS&VERSION=1.3.0&REQUEST=GetMap&FORMAT=image%2Fpng&TRANSPARENT=true\
         &LAYERS={WORKSPACE}%3A{}&STYLES=&WIDTH=256&HEIGHT=256&CRS=EPSG%3A3857&BBOX={x}%2C{y}%2C{}%2C{}",
        geonode::layer(layer),
        x + side,
        y + side
    )
}

/// Requests a second, and microseconds of the proxy's CPU time for each.
fn measure(subject: &Subject, script: &Path) -> (f64, f64) {
    let mut wrk = on_cores(LOAD_CORE, "wrk");
    wrk.args(["-t1", "-c", CONNECTIONS, "-d", SECONDS, "-s"]).arg(script);
    wrk.arg(format!("http://127.0.0.1:{}", subject.port)).arg("--").arg(subject.requests);
    let before = subject.process.cpu_time();
    let output = wrk.arg(subject.sent.get().to_string()).output().unwrap();
    let used = subject.process.cpu_time() - before;
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    let numbers: Vec<f64> =
        text.lines().last().unwrap().split('\t').filter_map(|it| it.parse().ok()).collect();
    let [requests, microseconds, 0.0] = numbers[..] else {
        panic!("{} failed requests:\n{text}", subject.name)
    };
    subject.sent.update(|sent| sent + requests as usize);
    (requests / microseconds * 1e6, used / requests * 1e6)
}
