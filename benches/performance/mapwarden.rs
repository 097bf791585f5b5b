//! The real binary, with the site's users.

use std::fmt::Write;
use std::time::{Duration, Instant};

use argon2::password_hash::PasswordHasher;
use argon2::{Argon2, Params};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::client::{self, PASSWORD, Reply};
pub use crate::common::server::Mapwarden;
use crate::common::server::{program, seeded};
use crate::geonode;
use crate::process::{PROXY_CORE, on_cores};

const RULES_PER_BATCH: usize = 10_000;

impl Mapwarden {
    /// Ready, with the users and `more` of a policy file, and no other rules.
    pub fn start(upstream: &str, more: &str) -> Self {
        Self::start_in(seeded(&(users() + more)), upstream)
    }

    /// On the store that is in the folder.
    pub fn start_in(folder: TempDir, upstream: &str) -> Self {
        let arguments = ["--seed=seed.toml", "--pass-through=/web"];
        Self::serve(&mut on_cores(PROXY_CORE, &program()), folder, upstream, &arguments).ready()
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
