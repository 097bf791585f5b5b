//! The real binary, with the site's users.

use std::fmt::Write;
use std::fs::{self, File};
use std::time::{Duration, Instant};

use argon2::password_hash::PasswordHasher;
use argon2::{Argon2, Params};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::client::{self, PASSWORD, Reply};
use crate::geonode;
use crate::process::{PROXY_CORE, Process, free_port, on_cores};

const RULES_PER_BATCH: usize = 10_000;

pub struct Mapwarden {
    pub port: u16,
    pub admin_port: u16,
    pub process: Process,
    pub folder: TempDir,
}

impl Mapwarden {
    /// Ready, with the users and `more` of a policy file, and no other rules.
    pub fn start(upstream: &str, more: &str) -> Self {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join("seed.toml"), users() + more).unwrap();
        Self::start_in(folder, upstream)
    }

    /// On the store that is in the folder.
    pub fn start_in(folder: TempDir, upstream: &str) -> Self {
        let (port, admin_port) = (free_port(), free_port());
        let program = std::env::var("MAPWARDEN").unwrap_or(env!("CARGO_BIN_EXE_mapwarden").into());
        let mut command = on_cores(PROXY_CORE, &program);
        command.current_dir(&folder).stderr(File::create(folder.path().join("log")).unwrap());
        command.args(["serve", "--upstream", upstream, "--seed", "seed.toml", "--catalog-refresh", "86400"]);
        command.args(["--pass-through", "/web"]);
        command.args(["--listen", &format!("127.0.0.1:{port}")]);
        command.args(["--admin-listen", &format!("127.0.0.1:{admin_port}")]);
        let process = Process::serve(command.env("MAPWARDEN_ADMIN_PASSWORD", PASSWORD), admin_port);
        let started = Instant::now();
        while !client::call(admin_port, "", "GET /readyz", "").is_success() {
            let log = || fs::read_to_string(folder.path().join("log")).unwrap();
            assert!(started.elapsed().as_secs() < 300, "it did not get ready:\n{}", log());
            std::thread::sleep(Duration::from_millis(10));
        }
        Self { port, admin_port, process, folder }
    }

    /// A call of the embedded GeoFence API, such as `GET /rules/count.json`.
    pub fn geofence(&self, line: &str, body: &str) -> Reply {
        let line = line.replacen(' ', " /rest/geofence", 1);
        client::call(self.admin_port, "admin", &line, body).expect_success()
    }

    /// Adds the site's first rules by batch. Gives the time spent waiting for the server.
    pub fn load(&self, count: usize) -> Duration {
        let insert = |(at, rule): (usize, geonode::Rule)| json!({"@service": "rules", "@type": "insert", "Rule": rule.json(at + 1)});
        let (mut operations, mut waited) = (geonode::rules(count).enumerate().map(insert), Duration::ZERO);
        for _ in 0..count.div_ceil(RULES_PER_BATCH) {
            let batch: Vec<Value> = operations.by_ref().take(RULES_PER_BATCH).collect();
            let (body, started) = (json!({"Batch": {"operations": batch}}).to_string(), Instant::now());
            self.geofence("POST /batch/exec", &body);
            waited += started.elapsed();
        }
        waited
    }
}

/// A login is checked once and then remembered, so the cheapest hash only shortens the warm-up.
fn users() -> String {
    let cheapest = Argon2::from(Params::new(8, 1, 1, None).unwrap());
    (0..geonode::USERS).fold(String::from("format = 1\n"), |mut file, number| {
        let (user, role) = (geonode::user(number), geonode::role(number));
        let hash = cheapest.hash_password(PASSWORD.as_bytes()).unwrap();
        writeln!(file, "[users.{user}]\npassword_hash = '{hash}'\nroles = ['{role}']").unwrap();
        file
    })
}
