//! The figures of docs/limits.md: how a request's cost grows with its size, and what a refusal costs.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

mod cases;
#[path = "../common/mod.rs"]
mod common;
mod isolation;
mod site;

use std::time::{Duration, Instant};

use cases::{GROWING, LARGEST, REFUSED, Single};
use common::client::Reply;
use site::{Allocator, Call, Server, Upstream};

/// The kernel counts time in hundredths of a second, so a quick request is repeated for this long.
const SECONDS: f64 = 0.5;
const AT_ONCE: usize = 8;

/// Milliseconds of CPU time for one call, after a first.
fn time(server: &Server, send: impl Fn(&Server)) -> f64 {
    let (before, mut calls) = (server.process().cpu_time(), 0.0);
    while server.process().cpu_time() - before < SECONDS {
        send(server);
        calls += 1.0;
    }
    (server.process().cpu_time() - before) * 1000.0 / calls
}

/// A new server that has had one call, and the megabytes that it took.
fn first_call(upstream: &Upstream, allocator: Allocator, send: impl Fn(&Server)) -> (Server, f64) {
    let server = Server::start(upstream, allocator);
    let memory = server.process().growth(|| send(&server));
    (server, memory)
}

fn start_of(reply: &Reply) -> String {
    String::from_utf8_lossy(&reply.body[..reply.body.len().min(800)]).into()
}

fn growing(upstream: &Upstream, name: &str, usual: usize, write: fn(usize) -> Call) {
    let [(time, memory, as_xml), (more_time, more_memory, more_as_xml)] = [usual, usual * 10].map(|size| {
        let call = write(size);
        let send = |server: &Server| {
            let reply = server.send(&call);
            assert!(
                reply.is_success() && !start_of(&reply).contains("Exception"),
                "{name}: {}",
                start_of(&reply)
            );
        };
        let (_, memory) = first_call(upstream, Allocator::Usual, send);
        (time(&first_call(upstream, Allocator::Keeping, send).0, send), memory, upstream.last_got_xml())
    });
    assert_eq!(
        as_xml, more_as_xml,
        "{name}: only one of the sizes goes upstream as XML, which is other work"
    );
    let ratio = more_time / time;
    println!(
        "| {name} | {usual} | {time:.2} | {more_time:.1} | {ratio:.1} | {memory:.1} | {more_memory:.1} |"
    );
}

fn send_expecting(server: &Server, call: &Call, (name, expected, _): &Single) {
    let reply = server.send(call);
    assert!(reply.status() < 500 && start_of(&reply).contains(expected), "{name}: {}", start_of(&reply));
}

fn single(upstream: &Upstream, case @ (name, _, write): &Single) {
    let call = write();
    let send = |server: &Server| send_expecting(server, &call, case);
    let (server, memory) = first_call(upstream, Allocator::Usual, send);
    let sent = (call.line.len() + call.body.len()).div_ceil(1000);
    println!("| {name} | {sent} | {:.1} | {memory:.1} |", time(&server, send));
}

/// With a client beside them that sends small requests, and notes its longest wait.
fn at_once(upstream: &Upstream, case @ (name, _, write): &Single) {
    let (call, small, server) = (write(), cases::types(1), Server::start(upstream, Allocator::Usual));
    let (started, mut longest) = (Instant::now(), Duration::ZERO);
    let memory = server.process().growth(|| {
        std::thread::scope(|scope| {
            let senders = [(); AT_ONCE].map(|()| scope.spawn(|| send_expecting(&server, &call, case)));
            while senders.iter().any(|sender| !sender.is_finished()) {
                let asked = Instant::now();
                server.send(&small).expect_success();
                longest = longest.max(asked.elapsed());
                std::thread::sleep(Duration::from_millis(20));
            }
        });
    });
    println!("| {name} | {:.1} | {memory:.0} | {} |", started.elapsed().as_secs_f64(), longest.as_millis());
}

fn main() {
    let words: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let is_wanted = |name: &str| words.is_empty() || words.iter().any(|word| name.contains(word));
    let upstream = Upstream::start();
    println!(
        "| A request with | Usual | CPU, ms | At ten times | Ratio | Memory, MB | At ten times |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    for (name, usual, write) in GROWING.iter().filter(|(name, ..)| is_wanted(name)) {
        growing(&upstream, name, *usual, *write);
    }
    for (title, cases) in [("Served", LARGEST), ("Refused", REFUSED)] {
        println!("\n| {title} | Sent, KB | CPU, ms | Memory, MB |\n|---|--:|--:|--:|");
        cases.iter().filter(|(name, ..)| is_wanted(name)).for_each(|case| single(&upstream, case));
    }
    println!(
        "\n| {AT_ONCE} at once | All served in, s | Memory, MB | Longest wait of a small request, ms |\n|---|--:|--:|--:|"
    );
    LARGEST.iter().filter(|(name, ..)| is_wanted(name)).for_each(|case| at_once(&upstream, case));
    println!("\n| Load | Effect |\n|---|---|");
    for (name, measure) in isolation::CASES.iter().filter(|(name, _)| is_wanted(name)) {
        println!("| {name} | {} |", measure(&Upstream::start()));
    }
}
