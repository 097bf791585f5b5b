//! The programs under measurement: where they run, and what they use. Linux only.

use std::fs;
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

/// Shared by the clients and the upstream.
pub const LOAD_CORE: &str = "0";
/// Each proxy has it to itself in turn.
pub const PROXY_CORE: &str = "1";

pub struct Process(Child);

pub fn keep_to_load_core() {
    let id = std::process::id().to_string();
    let pinned = Command::new("taskset").args(["-pc", LOAD_CORE, &id]).stdout(Stdio::null()).status();
    assert!(pinned.expect("taskset is not installed").success());
}

pub fn on_cores(cores: &str, program: &str) -> Command {
    let mut command = Command::new("taskset");
    // Debian keeps nginx and HAProxy off an ordinary user's path.
    command.env("PATH", std::env::var("PATH").unwrap_or_default() + ":/usr/sbin");
    command.args(["-c", cores, program]);
    command
}

pub fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

impl Process {
    /// Returns once the port is open.
    pub fn serve(command: &mut Command, port: u16) -> Self {
        let (mut process, started) = (Self(command.spawn().unwrap()), Instant::now());
        while TcpStream::connect(("127.0.0.1", port)).is_err() {
            let is_running = process.0.try_wait().unwrap().is_none();
            assert!(is_running && started.elapsed().as_secs() < 60, "{command:?} did not start");
            std::thread::sleep(Duration::from_millis(5));
        }
        process
    }

    /// Seconds of user and system time, of all its threads.
    pub fn cpu_time(&self) -> f64 {
        let stat = self.read("stat");
        let fields = stat.rsplit_once(')').unwrap().1.split_whitespace();
        fields.skip(11).take(2).map(|ticks| ticks.parse::<f64>().unwrap()).sum::<f64>() / 100.0
    }

    /// Resident megabytes.
    pub fn memory(&self) -> f64 {
        self.megabytes("VmRSS:")
    }

    /// The most megabytes that were resident during `work`, beyond those before it.
    pub fn growth(&self, work: impl FnOnce()) -> f64 {
        fs::write(format!("/proc/{}/clear_refs", self.0.id()), "5").unwrap();
        let before = self.memory();
        work();
        self.megabytes("VmHWM:") - before
    }

    fn megabytes(&self, key: &str) -> f64 {
        let status = self.read("status");
        let value = status.lines().find_map(|line| line.strip_prefix(key)).unwrap();
        value.trim_end_matches("kB").trim().parse::<f64>().unwrap() * 1024.0 / 1e6
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(format!("/proc/{}/{file}", self.0.id())).unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}
