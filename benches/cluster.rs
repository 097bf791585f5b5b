//! How long after a change returns on one node it is in force on another. See docs/cluster.md.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::unwrap_used, reason = "a panic ends the run")]

#[allow(dead_code, reason = "the end-to-end tests use the rest")]
#[path = "../tests/e2e/rig/postgres.rs"]
mod postgres;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

const CHANGES: usize = 500;
/// `admin:bench`
const LOGIN: &str = "Authorization: Basic YWRtaW46YmVuY2g=";

struct Node {
    process: Child,
    data: String,
    admin: String,
}

impl Node {
    fn start(store: &str, upstream: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mapwarden"));
        command.args([
            "serve",
            "--listen",
            "127.0.0.1:0",
            "--admin-listen",
            "127.0.0.1:0",
            "--upstream",
            upstream,
        ]);
        command.env("MAPWARDEN_STORE", store).env("MAPWARDEN_ADMIN_PASSWORD", "bench");
        let mut process = command.stderr(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(process.stderr.take().unwrap()).lines().map(Result::unwrap);
        let mut address = || log.find_map(|line| Some(line.split_once("listening on http://")?.1.to_owned()));
        let (data, admin) = (address().expect("the node did not start"), address().unwrap());
        std::thread::spawn(move || log.count());
        Self { process, data, admin }
    }

    fn add_rule(&self, number: usize) {
        let body = format!("<Rule><access>DENY</access><layer>l{number}</layer></Rule>");
        let head = format!("POST /rest/geofence/rules HTTP/1.0\r\n{LOGIN}\r\nContent-Type: text/xml");
        let reply = call(&self.admin, &format!("{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len()));
        assert!(reply.contains(" 201 "), "{reply}");
    }

    /// The version that decides on the data port.
    fn version(&self) -> usize {
        let reply = call(&self.data, "GET / HTTP/1.0\r\n\r\n");
        reply
            .lines()
            .find_map(|line| line.strip_prefix("mapwarden-policy-version: "))
            .unwrap()
            .parse()
            .unwrap()
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).ok();
    }
}

fn call(address: &str, request: &str) -> String {
    let (mut stream, mut reply) = (TcpStream::connect(address).unwrap(), String::new());
    stream.write_all(request.as_bytes()).unwrap();
    stream.read_to_string(&mut reply).unwrap();
    reply
}

fn main() {
    let database = postgres::Postgres::start();
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let upstream = format!("http://{}/geoserver", silent.local_addr().unwrap());
    let [writer, reader] = [(); 2].map(|()| Node::start(&database.url(), &upstream));
    let first = writer.version();
    let measure = |number| {
        writer.add_rule(number);
        let returned = Instant::now();
        while reader.version() < first + number {}
        returned.elapsed()
    };
    let mut delays: Vec<Duration> = (1..=CHANGES).map(measure).collect();
    delays.sort();
    let [median, high, worst] = [CHANGES / 2, CHANGES * 99 / 100, CHANGES - 1].map(|rank| delays[rank]);
    println!("{CHANGES} changes: median {median:.1?}, 99th percentile {high:.1?}, worst {worst:.1?}");
}
