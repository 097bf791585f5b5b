//! How long after a change returns on one node it is in force on another. See docs/cluster.md.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::unwrap_used, reason = "a panic ends the run")]

mod common;
#[allow(dead_code, reason = "the end-to-end tests use the rest")]
#[path = "../tests/e2e/rig/postgres.rs"]
mod postgres;

use std::net::TcpListener;
use std::process::Command;
use std::time::{Duration, Instant};

use common::client::call;
use common::server::{Mapwarden, program};
use tempfile::TempDir;

const CHANGES: usize = 500;

fn start(store: &str, upstream: &str) -> Mapwarden {
    let mut command = Command::new(program());
    Mapwarden::serve(command.env("MAPWARDEN_STORE", store), TempDir::new().unwrap(), upstream, &[])
}

fn add_rule(node: &Mapwarden, number: usize) {
    let rule = format!(r#"{{"Rule": {{"access": "DENY", "layer": "l{number}"}}}}"#);
    call(node.admin_port, "admin", "POST /rest/geofence/rules", &rule).expect_success();
}

/// The version that decides on the data port.
fn version(node: &Mapwarden) -> usize {
    let head = call(node.port, "", "GET /", "").head;
    head.lines().find_map(|line| line.strip_prefix("mapwarden-policy-version: ")).unwrap().parse().unwrap()
}

fn main() {
    let database = postgres::Postgres::start();
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let upstream = format!("http://{}/geoserver", silent.local_addr().unwrap());
    let [writer, reader] = [(); 2].map(|()| start(&database.url(), &upstream));
    let first = version(&writer);
    let measure = |number| {
        add_rule(&writer, number);
        let returned = Instant::now();
        while version(&reader) < first + number {}
        returned.elapsed()
    };
    let mut delays: Vec<Duration> = (1..=CHANGES).map(measure).collect();
    delays.sort();
    let [median, high, worst] = [CHANGES / 2, CHANGES * 99 / 100, CHANGES - 1].map(|rank| delays[rank]);
    println!("{CHANGES} changes: median {median:.1?}, 99th percentile {high:.1?}, worst {worst:.1?}");
}
