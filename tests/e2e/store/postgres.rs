//! The same faults on PostgreSQL.

use super::damage::{SPOILERS, TABLES, fill};
use super::site::Site;
use super::{batch, kill_during_writes};
use crate::rig::postgres::Postgres;
use crate::rig::{RUNTIME, Rig, eventually};

/// Makes a node wait at a chosen statement, inside its transaction.
const TRAP: &str = "CREATE FUNCTION trap() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END'";

fn node(database: &Postgres) -> Rig {
    Rig::with().without_upstream().unseeded().args(["--store", &database.url()]).start()
}

/// Runs `work` while another session has run `sql`, and kills what it gives once that waits for the session.
fn kill_when_held_up<T>(database: &Postgres, sql: &str, work: impl FnOnce() -> T) {
    let (client, connection) =
        RUNTIME.block_on(tokio_postgres::connect(&database.url(), tokio_postgres::NoTls)).unwrap();
    RUNTIME.spawn(connection);
    RUNTIME.block_on(client.batch_execute(sql)).unwrap();
    let server = work();
    eventually(|| database.sql("SELECT count(*) FROM pg_locks WHERE NOT granted") != "0");
    drop(server);
    drop(client);
    eventually(|| {
        database.sql("SELECT count(*) FROM pg_stat_activity WHERE application_name = 'mapwarden'") == "0"
    });
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_kill_of_the_node_or_the_database_loses_no_acknowledged_change() {
    let database = Postgres::start();
    kill_during_writes(node(&database), Rig::restart);
    // Even where the database is set to acknowledge early.
    database.sql(&format!("DROP TABLE {}", TABLES.join(", ")));
    database.sql("ALTER DATABASE postgres SET synchronous_commit = off");
    kill_during_writes(node(&database), |rig| {
        database.crash();
        database.resume();
        rig.restart();
    });
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_kill_within_creating_seeding_a_batch_or_a_checkpoint_leaves_nothing_of_it() {
    let database = Postgres::start();
    let site = Site::new(&database.url(), 2000);
    let hold = "SELECT pg_advisory_lock(1)";
    let trap = |event: &str| {
        database.sql(&format!("CREATE TRIGGER trap {event} FOR EACH STATEMENT EXECUTE FUNCTION trap()"))
    };
    database.sql(TRAP);

    // The last of the tables is held up by another of its name.
    kill_when_held_up(&database, "BEGIN; CREATE TABLE mapwarden_pages ()", || site.spawn(""));
    assert_eq!(database.sql("SELECT count(*) FROM pg_tables WHERE tablename LIKE 'mapwarden%'"), "0");

    let unseeded = Site::new(&database.url(), 0);
    std::fs::remove_file(unseeded.path("seed.toml")).unwrap();
    unseeded.assert_stops("seed.toml");
    trap("AFTER UPDATE ON mapwarden_head");
    kill_when_held_up(&database, hold, || site.spawn(""));
    assert_eq!(database.sql("SELECT count(*) FROM mapwarden_pages"), "0");
    let mut expected = site.rules();
    assert_eq!(expected, [("seeded".into(), 2000)].into());

    kill_when_held_up(&database, hold, || {
        let (server, admin) = site.start();
        std::thread::spawn(move || admin.try_call(batch("killed", 40)).is_ok());
        server
    });
    assert_eq!(site.rules(), expected);

    database.sql("DROP TRIGGER trap ON mapwarden_head");
    trap("AFTER DELETE ON mapwarden_pages");
    kill_when_held_up(&database, hold, || {
        let (server, admin) = site.start();
        admin.call(batch("heavy", 400)).assert_ok();
        server
    });
    expected.insert("heavy".into(), 400);
    assert_eq!(site.rules(), expected);
    assert_eq!(database.sql("SELECT checkpoint_version FROM mapwarden_head"), "0");
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn missing_or_changed_rows_stop_the_start() {
    let database = Postgres::start();
    let site = Site::new(&database.url(), 5);
    let tables =
        [("DROP TABLE mapwarden_head", "already exists"), ("DROP TABLE mapwarden_pages", "mapwarden_pages")];
    for (sql, reason) in SPOILERS.into_iter().chain(tables) {
        fill(&site);
        database.sql(sql);
        site.assert_stops(reason);
        database.sql(&format!("DROP TABLE IF EXISTS {}", TABLES.join(", ")));
    }
}
