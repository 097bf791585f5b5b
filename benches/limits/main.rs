//! The figures of docs/limits.md: how a request's cost grows with its size, and what a refusal costs.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

mod cases;
#[allow(dead_code, reason = "the performance benchmarks use the rest")]
#[path = "../performance/process.rs"]
mod process;
mod site;

use cases::{GROWING, LARGEST, REFUSED};
use site::{Call, Server, Upstream};

/// The kernel counts time in hundredths of a second, so a quick request is repeated for this long.
const SECONDS: f64 = 0.2;

/// Milliseconds of CPU time for one call, and the megabytes that the first one takes in a new server.
fn cost(upstream: &Upstream, call: &Call, check: impl Fn(u16, &str)) -> (f64, f64) {
    let server = Server::start(upstream);
    let send = || {
        let (status, reply) = server.send(call);
        check(status, &reply.chars().take(800).collect::<String>());
    };
    let (before, mut calls) = (server.process.cpu_time(), 1.0);
    let memory = server.process.growth(send);
    while server.process.cpu_time() - before < SECONDS {
        send();
        calls += 1.0;
    }
    ((server.process.cpu_time() - before) * 1000.0 / calls, memory)
}

fn main() {
    let words: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let is_wanted = |name: &str| words.is_empty() || words.iter().any(|word| name.contains(word));
    let upstream = Upstream::start();
    println!(
        "| A request with | Usual | CPU, ms | At ten times | Ratio | Memory, MB | At ten times |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    for (name, usual, write) in GROWING.iter().filter(|(name, ..)| is_wanted(name)) {
        let check =
            |status, reply: &str| assert!(status < 300 && !reply.contains("Exception"), "{name}: {reply}");
        let [(time, memory), (more_time, more_memory)] =
            [*usual, usual * 10].map(|size| cost(&upstream, &write(size), check));
        let ratio = more_time / time;
        println!(
            "| {name} | {usual} | {time:.1} | {more_time:.1} | {ratio:.1} | {memory:.1} | {more_memory:.1} |"
        );
    }
    for (title, cases) in [("Served", LARGEST), ("Refused", REFUSED)] {
        println!("\n| {title} | Sent, KB | CPU, ms | Memory, MB |\n|---|--:|--:|--:|");
        for (name, reason, write) in cases.iter().filter(|(name, ..)| is_wanted(name)) {
            let call = write();
            let check =
                |status, reply: &str| assert!(status < 500 && reply.contains(reason), "{name}: {reply}");
            let (time, memory) = cost(&upstream, &call, check);
            println!(
                "| {name} | {} | {time:.1} | {memory:.1} |",
                (call.line.len() + call.body.len()).div_ceil(1000)
            );
        }
    }
}
