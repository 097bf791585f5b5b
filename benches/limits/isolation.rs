//! What one user's load costs the others: the table on isolation in docs/performance.md.

use std::sync::atomic::Ordering::Relaxed;
use std::thread::scope;
use std::time::{Duration, Instant};

use crate::cases::{self, ring};
use crate::site::{Allocator, Call, Server, Upstream};

type Measure = fn(&Upstream) -> String;

pub const CASES: [(&str, Measure); 5] = [
    ("Isolation: capabilities under 50 areas of 2,000 vertices", many_areas),
    ("Isolation: two downloads of 3,000 polygons", downloads),
    ("Isolation: 200 masked maps of 2,048 pixels", masked_maps),
    ("Isolation: 4,000 maps of one user", flood),
    ("Isolation: a restart with 5,000 areas of 1,000 vertices", restart),
];

fn get(query: &str) -> Call {
    Call { is_for_admin: false, line: format!("GET /geoserver/ows?{query}"), body: String::new() }
}

fn map(side: u32) -> Call {
    get(&format!(
        "service=WMS&version=1.1.1&request=GetMap&layers=a:l0&srs=EPSG:4326&bbox=-1,-1,1,1&width={side}&height={side}&format=image/png"
    ))
}

fn area_rule(role: &str, east: f64, vertices: usize, more: &str) -> String {
    let area = ring(east, vertices, 1, ",");
    format!("[[rules]]\naccess = 'allow'\nrole = '{role}'\narea = 'POLYGON(({area}))'\n{more}\n")
}

/// `client` has no limit.
fn policy(rules: impl IntoIterator<Item = String>) -> String {
    format!("format = 1\n[[rules]]\naccess = 'allow'\nuser = 'client'\n{}", String::from_iter(rules))
}

/// Sends so many calls at once. Gives their seconds, their statuses, and the longest wait of another user's small request.
fn beside(server: &Server, roles: &str, call: &Call, count: usize) -> (f64, Vec<u16>, Duration) {
    let (started, mut longest) = (Instant::now(), Duration::ZERO);
    let statuses = scope(|threads| {
        let send = || server.send_as("greedy", roles, call).status();
        let spawn = || std::thread::Builder::new().stack_size(256 << 10).spawn_scoped(threads, send).unwrap();
        let senders = Vec::from_iter((0..count).map(|_| spawn()));
        while senders.iter().any(|sender| !sender.is_finished()) {
            let asked = Instant::now();
            server.send(&cases::types(1)).expect_success();
            longest = longest.max(asked.elapsed());
            std::thread::sleep(Duration::from_millis(5));
        }
        senders.into_iter().map(|sender| sender.join().unwrap()).collect()
    });
    (started.elapsed().as_secs_f64(), statuses, longest)
}

fn served((seconds, statuses, longest): (f64, Vec<u16>, Duration)) -> String {
    let served = statuses.iter().filter(|status| **status == 200).count();
    format!(
        "{served} of {} served in {seconds:.2} s, and others waited {} ms at most",
        statuses.len(),
        longest.as_millis()
    )
}

fn many_areas(upstream: &Upstream) -> String {
    let roles = Vec::from_iter((0..50).map(|at| format!("R{at}")));
    let rules = roles.iter().zip(0..).map(|(role, at)| area_rule(role, f64::from(at) * 1.5, 2000, ""));
    let server = Server::with_policy(upstream, Allocator::Usual, &policy(rules));
    served(beside(&server, &roles.join(","), &get("service=WMS&request=GetCapabilities"), 2))
}

fn downloads(upstream: &Upstream) -> String {
    let rules = [area_rule("CLIP", 0.0, 2000, "spatial_filter = 'clip'"), area_rule("WHOLE", 0.0, 2000, "")];
    let server = Server::with_policy(upstream, Allocator::Usual, &policy(rules));
    let call = get("service=WFS&version=1.0.0&request=GetFeature&typeName=a:l0&outputFormat=json");
    let [clipped, whole] = ["CLIP", "WHOLE"].map(|role| served(beside(&server, role, &call, 2)));
    format!("Clipped: {clipped}. Unclipped: {whole}")
}

fn masked_maps(upstream: &Upstream) -> String {
    let server = Server::with_policy(upstream, Allocator::Usual, &policy([area_rule("AREA", 0.0, 100, "")]));
    let mut outcome = String::new();
    let memory = server.process().growth(|| outcome = served(beside(&server, "AREA", &map(2048), 200)));
    format!("{outcome}, with {memory:.0} MB")
}

fn flood(upstream: &Upstream) -> String {
    let rule = "[[rules]]\naccess = 'allow'\nrole = 'ALL'\n".to_owned();
    let server = Server::with_policy(upstream, Allocator::Usual, &policy([rule]));
    upstream.load().millis_per_map.store(200, Relaxed);
    let outcome = served(beside(&server, "ALL", &map(16), 4000));
    upstream.load().millis_per_map.store(0, Relaxed);
    format!("{outcome}. The upstream had {} at once", upstream.load().most_maps.load(Relaxed))
}

fn restart(upstream: &Upstream) -> String {
    let rules = (0..5000).map(|at| area_rule(&format!("R{at}"), f64::from(at) / 100.0, 1000, ""));
    let server = Server::with_policy(upstream, Allocator::Usual, &policy(rules));
    let started = Instant::now();
    server.restarted(upstream).send_as("greedy", "R7", &map(16)).expect_success();
    format!("The first map came after {:.2} s", started.elapsed().as_secs_f64())
}
