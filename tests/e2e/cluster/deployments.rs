//! PostgreSQL as it is run: behind a pooler, with a standby, and with a password that is rotated.

use std::{fs, thread};

use super::{MAP, node};
use crate::rig::postgres::{PASSWORD, Postgres};
use crate::rig::{Rig, eventually};
use crate::store::{batch, rules_by_workspace};

fn doctor(rig: &Rig, store: &str) -> String {
    rig.run(&format!("doctor --upstream {} --store {store}", rig.upstream().url())).out
}

fn await_replay(primary: &Postgres, standby: &Postgres) {
    let position = primary.sql("SELECT pg_current_wal_flush_lsn()");
    eventually(|| standby.sql(&format!("SELECT pg_last_wal_replay_lsn() >= '{position}'")) == "t");
}

#[test]
#[ignore = "needs PostgreSQL's programs and PgBouncer"]
fn nodes_share_a_store_through_pgbouncer_in_transaction_mode() {
    let database = Postgres::start();
    let pooler = database.pooler("transaction");
    let url = &pooler.url;
    let nodes = thread::scope(|scope| {
        let work = |name| {
            let rig = node(url).start();
            (0..30)
                .for_each(|number| _ = rig.admin().call(batch(&format!("{name}{number}"), 20)).assert_ok());
            rig
        };
        ["a", "b", "c"].map(|name| scope.spawn(move || work(name))).map(|node| node.join().unwrap())
    });
    nodes.iter().for_each(|node| eventually(|| rules_by_workspace(node).len() == 90));
    eventually(|| database.sql("SELECT checkpoint_version FROM mapwarden_head") != "0");
    let denied = nodes[0].user("nobody").get(MAP);
    let path = format!("/api/v1/audit?id={}", denied.header("x-request-id"));
    eventually(|| nodes[1].admin().get(&path).json()["entries"][0]["status"] == 401);
    assert!(nodes[2].run(&format!("policy export --store {url}")).assert_ok().contains("c29"));

    // The pool's other clients must inherit nothing.
    let left = "SELECT count(*) + current_setting('idle_in_transaction_session_timeout')::int FROM pg_prepared_statements";
    (0..4).for_each(|_| assert_eq!(database.sql_at(url, left), "0"));
    let by_statement = database.pooler("statement");
    nodes[0]
        .run(&format!("policy export --store {}", by_statement.url))
        .assert_fails("statement pooling mode");
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_node_on_a_standby_follows_and_takes_changes_once_it_is_promoted() {
    let primary = Postgres::start();
    let standby = primary.standby();
    let writer = node(&primary.url()).start();
    await_replay(&primary, &standby);
    let follower = node(&standby.url()).args(["--max-staleness", "2"]).start();
    writer.admin().call(batch("followed", 1)).assert_ok();
    eventually(|| follower.admin().get("/rest/geofence/rules").text().contains("followed"));
    eventually(|| follower.admin().call(batch("refused", 1)).text().contains("the database is read-only"));
    assert!(doctor(&writer, &standby.url()).contains("WARN  The database is read-only"));
    writer
        .run(&format!("policy export --store {}?target_session_attrs=primary", standby.url()))
        .assert_fails("does not allow writes");

    // A standby that is cut off still answers, but cannot know whether its policy is the newest.
    primary.crash();
    eventually(|| follower.user("guest").get(MAP).text().contains("may be out of date"));
    standby.promote();
    eventually(|| follower.admin().call(batch("promoted", 1)).status == 200);
    assert_eq!(rules_by_workspace(&follower).len(), 2);
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_node_prefers_the_primary_and_does_not_go_back_to_a_standbys_past() {
    let primary = Postgres::start();
    let standby = primary.standby();
    let url = standby
        .url()
        .replace(&format!(":{}/", standby.port), &format!(":{},127.0.0.1:{}/", standby.port, primary.port));
    let rig = node(&url).start();
    await_replay(&primary, &standby);
    standby.sql("SELECT pg_wal_replay_pause()");
    eventually(|| standby.sql("SELECT pg_get_wal_replay_pause_state()") == "paused");
    rig.admin().call(batch("newer", 1)).assert_ok();

    primary.crash();
    rig.log_with("the database is read-only");
    eventually(|| rig.admin().get("/api/v1/history").status == 200);
    assert!(rules_by_workspace(&rig).contains_key("newer"));
    assert!(rules_by_workspace(&node(&url).start()).is_empty(), "a new node has only the standby to go by");
    primary.resume();
    rig.log_with("the database takes writes again");
    rig.admin().call(batch("after", 1)).assert_ok();
    assert_eq!(rules_by_workspace(&rig).len(), 2);
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_password_file_is_read_again_on_reconnecting() {
    let database = Postgres::start();
    database.sql("CREATE ROLE node LOGIN SUPERUSER PASSWORD 'first:one'");
    let url = format!("postgres://node@127.0.0.1:{}/postgres", database.port);
    let plain = node(&url).file("secret", "first:one\r\n").args(["--store-password-file", "secret"]).start();
    let passfile = "\u{feff}# A comment\r\n*:*:*:other:no\r\n127.0.0.1:*:postgres:node:first\\:one\r\n";
    let libpq = node(&url).file("secret", passfile).env("PGPASSFILE", "secret").start();

    database.sql("ALTER ROLE node PASSWORD 'second'");
    database.sql("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'node'");
    for (rig, content) in [(&plain, "second"), (&libpq, "*:*:*:*:second")] {
        rig.log_with("password authentication failed");
        fs::write(rig.path("secret"), content).unwrap();
        assert!(!rig.log_with("the store is back").contains("second"));
        rig.admin().call(batch(&format!("w{}", content.len()), 1)).assert_ok();
    }
    let export = |more: &str| plain.run(&format!("policy export --store {more}"));
    export(&format!("{url}?passfile=missing")).assert_fails("the password file missing cannot be read");
    export(&format!("{} --store-password-file secret", database.url())).assert_fails("keep one");
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn doctor_opens_the_database_and_changes_nothing() {
    let (database, rig) = (Postgres::start(), Rig::with().without_upstream().start());
    let url = database.url();
    database.sql(&format!(
        "CREATE ROLE reader LOGIN PASSWORD '{PASSWORD}'; REVOKE CREATE ON SCHEMA public FROM public"
    ));
    let as_reader = url.replace("warden", "reader");
    assert!(doctor(&rig, &url).contains("yet, and one can be made"));
    assert!(doctor(&rig, &as_reader).contains("may create no table"));
    assert!(doctor(&rig, &url.replace("tide", "tidy")).contains("password authentication failed"));
    assert_eq!(database.sql("SELECT count(*) FROM pg_tables WHERE tablename LIKE 'mapwarden%'"), "0");
    rig.run(&format!("store copy policy.db {url}")).assert_ok();
    assert!(doctor(&rig, &url).contains("holds version"));
    database.sql("GRANT SELECT ON ALL TABLES IN SCHEMA public TO reader");
    assert!(doctor(&rig, &as_reader).contains("may not change the store's tables"));
}

#[test]
fn doctor_opens_a_file_and_names_an_unknown_parameter() {
    let rig = Rig::with().without_upstream().file("other.db", "not a database at all").start();
    for (store, finding) in [
        ("policy.db", "ok    The store policy.db holds version"),
        ("new.db", "ok    There is no store at new.db yet"),
        ("missing/new.db", "FAIL  missing/new.db: the store cannot be used: cannot write to missing"),
        ("other.db", "FAIL  other.db: this is not a mapwarden store"),
        ("postgres://127.0.0.1:1/maps?pgbouncer=true", "unknown parameter \"pgbouncer\""),
    ] {
        let output = doctor(&rig, store);
        assert!(output.contains(finding), "{output}");
    }
    assert!(!rig.path("new.db").exists());
}
