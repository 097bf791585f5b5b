//! The store under a running server: its audit trail, its history, kills and damage.

mod audit;
#[cfg(unix)]
mod damage;
#[cfg(unix)]
mod disk;
#[cfg(unix)]
mod postgres;
#[cfg(target_os = "linux")]
mod postgres_disk;
mod safe_change;
#[cfg(unix)]
mod site;

use std::collections::HashMap;
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, thread};

use serde_json::json;

use crate::rig::{Call, Client, Rig};

/// Inserts `size` rules at the top of the list, all for one workspace.
pub fn batch(workspace: &str, size: usize) -> Call {
    let rule = |number| json!({"priority": 1, "access": "ALLOW", "workspace": workspace, "layer": format!("l{number}")});
    let insert = |number| json!({"@service": "rules", "@type": "insert", "Rule": rule(number)});
    let body = json!({"Batch": {"operations": (0..size).map(insert).collect::<Vec<_>>()}});
    Call::post("/rest/geofence/batch/exec", &body.to_string())
}

/// How many rules each workspace has. The priorities must be 1, 2, 3 and so on.
pub fn rules_by_workspace(rig: &Rig) -> HashMap<String, usize> {
    count_rules(&rig.admin())
}

fn count_rules(admin: &Client) -> HashMap<String, usize> {
    let (list, mut counts) = (admin.get("/rest/geofence/rules.json").json(), HashMap::new());
    for (rule, priority) in list["rules"].as_array().unwrap().iter().zip(1..) {
        assert_eq!(rule["priority"], priority);
        *counts.entry(rule["workspace"].as_str().unwrap().into()).or_default() += 1;
    }
    counts
}

fn serve(rig: &Rig, flags: &str) -> crate::rig::Run {
    let upstream = rig.upstream().url();
    rig.run(&format!("serve --upstream {upstream} --listen 127.0.0.1:0 --admin-listen 127.0.0.1:0 {flags}"))
}

#[test]
fn a_kill_loses_no_acknowledged_change_and_leaves_none_half_made() {
    kill_during_writes(Rig::with().without_upstream().unseeded().start(), Rig::restart);
}

/// `kill` ends the writes that are under way, and brings the server back.
fn kill_during_writes(mut rig: Rig, kill: impl Fn(&mut Rig)) {
    let mut acknowledged = Vec::new();
    for round in 0..12 {
        let (sender, answers) = mpsc::channel();
        let writers = [1, 40].map(|size| {
            let (admin, sender) = (rig.admin(), sender.clone());
            thread::spawn(move || {
                for name in (0..).map(|number| format!("{size}-{round}-{number}")) {
                    let Ok(reply) = admin.try_call(batch(&name, size)) else { return };
                    if reply.status == 503 {
                        return;
                    }
                    reply.assert_ok();
                    sender.send(name).unwrap();
                }
            })
        });
        drop(sender);
        acknowledged.extend(answers.iter().take(4));
        // Moves the kill through the phases of a write.
        thread::sleep(Duration::from_millis(round * 3));
        kill(&mut rig);
        writers.into_iter().for_each(|writer| writer.join().unwrap());
        acknowledged.extend(answers);

        assert!(acknowledged.len() as u64 >= 4 * (round + 1));
        let counts = rules_by_workspace(&rig);
        assert!(acknowledged.iter().all(|name| counts.contains_key(name)), "round {round}");
        assert!(counts.iter().all(|(name, count)| name.starts_with(&format!("{count}-"))), "round {round}");
    }
}

#[test]
fn a_store_or_a_seed_that_cannot_be_trusted_stops_the_start() {
    let rig =
        Rig::with().without_upstream().file("bad.toml", "format = 1\n[[rules]]\nacess = 'deny'").start();
    let mut bytes = fs::read(rig.path("policy.db")).unwrap();
    let denied = bytes.windows(6).position(|word| word == b"wrecks").unwrap();
    bytes[denied] = b'v';
    fs::write(rig.path("damaged.db"), bytes).unwrap();

    serve(&rig, "--store damaged.db --seed seed.toml").assert_fails("damaged.db: the store is damaged");
    serve(&rig, "--store seed.toml").assert_fails("seed.toml: this is not a mapwarden store");
    serve(&rig, "--store policy.db").assert_fails("another mapwarden has the store open");
    serve(&rig, "--store new.db --seed bad.toml").assert_fails("bad.toml, line 3: unknown key `acess`");
    fs::write(rig.path("headless.toml"), "format = 1\n[users.admin]").unwrap();
    serve(&rig, "--store other.db --seed headless.toml").assert_fails("the policy has no administrator");
    serve(&rig, "--store new.db --max-staleness 0.5").assert_fails("at least 2");
    serve(&rig, "--store new.db --policy bad.toml").assert_fails("bad.toml, line 3");
}

#[test]
fn a_first_start_makes_up_a_password_and_shows_it_once() {
    let mut rig = Rig::with().without_upstream().without_env("MAPWARDEN_ADMIN_PASSWORD").start();
    let log = rig.log_with("has the password ");
    let password = log.split_once("has the password ").unwrap().1.split(' ').next().unwrap();
    rig.restart();
    rig.admin().anonymous().login("admin", password).get("/api/v1/history").assert_ok();
    assert!(!rig.log_with("policy loaded").contains("has the password"));
}
