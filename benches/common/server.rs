//! The real binary on free ports, in a folder of its own.

use std::fs::{self, File};
use std::process::Command;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::client::{self, PASSWORD};
use super::process::{Process, free_port};

pub struct Mapwarden {
    pub port: u16,
    pub admin_port: u16,
    pub process: Process,
    pub folder: TempDir,
}

/// The one that was built with the benchmark, unless `MAPWARDEN` names another.
pub fn program() -> String {
    std::env::var("MAPWARDEN").unwrap_or(env!("CARGO_BIN_EXE_mapwarden").into())
}

/// A folder whose `seed.toml` holds this policy.
pub fn seeded(policy: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("seed.toml"), policy).unwrap();
    folder
}

impl Mapwarden {
    /// `command` runs [`program`], and has no arguments for it yet. Returns once the store is open.
    pub fn serve(command: &mut Command, folder: TempDir, upstream: &str, arguments: &[&str]) -> Self {
        let (port, admin_port) = (free_port(), free_port());
        command.current_dir(&folder).stderr(File::create(folder.path().join("log")).unwrap());
        command.args(["serve", "--upstream", upstream, "--catalog-refresh=86400"]).args(arguments);
        command
            .arg(format!("--listen=127.0.0.1:{port}"))
            .arg(format!("--admin-listen=127.0.0.1:{admin_port}"));
        let process = Process::serve(command.env("MAPWARDEN_ADMIN_PASSWORD", PASSWORD), admin_port);
        Self { port, admin_port, process, folder }.once_it_answers("/healthz")
    }

    /// Returns once the catalog is read.
    pub fn ready(self) -> Self {
        self.once_it_answers("/readyz")
    }

    fn once_it_answers(self, path: &str) -> Self {
        let started = Instant::now();
        while !client::call(self.admin_port, "", &format!("GET {path}"), "").is_success() {
            let log = || fs::read_to_string(self.folder.path().join("log")).unwrap();
            assert!(started.elapsed().as_secs() < 300, "it did not get ready:\n{}", log());
            std::thread::sleep(Duration::from_millis(10));
        }
        self
    }
}
