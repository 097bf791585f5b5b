//! The `mapwarden` binary, started on free ports.

use std::fs::File;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use super::{PASSWORD, Setup, recording};

/// Only a hung server takes this long.
pub const PATIENCE: Duration = Duration::from_secs(120);

/// `MAPWARDEN` names another build to test, such as an optimised one.
pub fn program() -> PathBuf {
    let other = std::env::var_os("MAPWARDEN").map(|path| std::path::absolute(path).unwrap());
    other.unwrap_or(env!("CARGO_BIN_EXE_mapwarden").into())
}

/// Keeps the machine's own variables from changing what a test sees.
pub fn forget_settings(command: &mut Command) {
    for (name, _) in std::env::vars_os() {
        let upper = name.to_string_lossy().to_uppercase();
        if upper == "RUST_LOG" || upper.starts_with("MAPWARDEN_") || upper.ends_with("_PROXY") {
            command.env_remove(name);
        }
    }
}

pub struct Process {
    child: Child,
    log: PathBuf,
    pub data: SocketAddr,
    pub admin: SocketAddr,
}

impl Process {
    pub fn start(setup: &Setup, upstream: &str) -> Self {
        let mut command = Command::new(program());
        command.current_dir(setup.folder.path()).arg("serve").args(&setup.arguments);
        let mut flags = vec![
            ["--upstream", upstream],
            ["--listen", "127.0.0.1:0"],
            ["--admin-listen", "127.0.0.1:0"],
            ["--store", "policy.db"],
            // A slow test must ask GeoServer nothing that a quick one does not.
            ["--catalog-refresh", "86400"],
        ];
        flags.extend(setup.policy.as_ref().map(|_| ["--seed", "seed.toml"]));
        flags.retain(|[flag, _]| !setup.arguments.iter().any(|given| given == flag));
        command.args(flags.concat());

        forget_settings(&mut command);
        command.env("MAPWARDEN_ADMIN_PASSWORD", PASSWORD);
        // What a test asks GeoServer must not depend on how long it takes.
        command.env("MAPWARDEN_TILE_CACHE_MEMORY", "0");
        command.env("MAPWARDEN_UPSTREAM_USER", recording::ACCOUNT.0);
        command.env("MAPWARDEN_UPSTREAM_PASSWORD", recording::ACCOUNT.1);
        for (name, value) in &setup.environment {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }

        let log = setup.folder.path().join("server.log");
        let file = File::create(&log).unwrap();
        let child =
            command.stdin(Stdio::null()).stdout(file.try_clone().unwrap()).stderr(file).spawn().unwrap();
        let unknown = SocketAddr::from(([127, 0, 0, 1], 0));
        let mut process = Self { child, log, data: unknown, admin: unknown };
        process.data = process.address_of("data");
        process.admin = process.address_of("admin");
        process
    }

    fn address_of(&mut self, port: &str) -> SocketAddr {
        let started = Instant::now();
        loop {
            let log = self.log();
            let line = log.split_once(&format!("{port} port listening on http")).map(|(_, rest)| rest);
            if let Some((line, _)) = line.and_then(|rest| rest.split_once('\n')) {
                let address = line.split_once("://").unwrap().1;
                let in_address = |c: char| c.is_ascii_hexdigit() || ".:[]".contains(c);
                return address.split(|c| !in_address(c)).next().unwrap().parse().unwrap();
            }
            assert!(self.child.try_wait().unwrap().is_none(), "the server ended at start");
            assert!(started.elapsed() < PATIENCE, "the {port} port did not open");
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    fn log(&self) -> String {
        String::from_utf8_lossy(&std::fs::read(&self.log).unwrap_or_default()).into_owned()
    }

    pub fn log_with(&self, text: &str) -> String {
        let started = Instant::now();
        loop {
            let log = self.log();
            if log.contains(text) {
                return log;
            }
            assert!(started.elapsed() < PATIENCE / 4, "the server never wrote {text:?}");
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    #[cfg(unix)]
    pub fn terminate(&self) {
        assert!(
            Command::new("sh").args(["-c", &format!("kill {}", self.child.id())]).status().unwrap().success()
        );
    }

    #[cfg(unix)]
    pub fn wait(&mut self) -> std::process::ExitStatus {
        super::eventually(|| self.child.try_wait().unwrap().is_some());
        self.child.wait().unwrap()
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    pub fn kill(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        let log = self.log();
        if std::thread::panicking() {
            let lines: Vec<_> = log.lines().collect();
            eprintln!("--- end of the server's log\n{}", lines[lines.len().saturating_sub(12)..].join("\n"));
        } else {
            assert!(!log.contains("panicked at"), "the server panicked:\n{log}");
        }
    }
}
