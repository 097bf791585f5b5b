//! A full disk under PostgreSQL. A file that it has yet to write becomes a link to `/dev/full`, where the kernel
//! refuses every write for lack of space.

use std::fs;
use std::os::unix::fs::symlink;

use super::site::Site;
use super::{batch, count_rules};
use crate::rig::postgres::Postgres;
use crate::rig::{Client, Reply, eventually};

/// Waits until the node has found the restarted database.
fn insert(admin: &Client, workspace: &str, size: usize) -> Reply {
    let mut answer = None;
    eventually(|| answer.insert(admin.call(batch(workspace, size))).status != 503);
    answer.unwrap()
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_table_that_cannot_grow_refuses_a_change_whole() {
    let database = Postgres::start();
    let site = Site::new(&database.url(), 1);
    let (server, admin) = site.start();
    let mut expected = count_rules(&admin);
    // Long values have a file of their own, which is still empty.
    let long_values =
        "SELECT pg_relation_filepath(reltoastrelid) FROM pg_class WHERE relname = 'mapwarden_pages'";
    let (file, aside) = (database.file(&database.sql(long_values)), database.file("aside"));
    database.stop();
    assert_eq!(fs::metadata(&file).unwrap().len(), 0);
    fs::rename(&file, &aside).unwrap();
    symlink("/dev/full", &file).unwrap();
    database.resume();

    let refusal = insert(&admin, "large", 1000);
    assert!(refusal.status == 507 && refusal.text().contains("nothing was changed"), "{refusal:?}");
    assert_eq!(count_rules(&admin), expected);
    insert(&admin, "small", 1).assert_ok();
    expected.insert("small".into(), 1);
    assert_eq!(site.rules(), expected, "a start on the full disk");

    database.stop();
    fs::rename(&aside, &file).unwrap();
    database.resume();
    insert(&admin, "roomy", 1000).assert_ok();
    expected.insert("roomy".into(), 1000);
    drop(server);
    assert_eq!(site.rules(), expected);
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_full_log_loses_no_acknowledged_change() {
    let database = Postgres::start();
    // Nothing but the change below is to write to the log, and the database is to stay down.
    for setting in
        ["restart_after_crash = off", "wal_level = minimal", "max_wal_senders = 0", "autovacuum = off"]
    {
        database.sql(&format!("ALTER SYSTEM SET {setting}"));
    }
    database.stop();
    database.resume();
    let site = Site::new(&database.url(), 1);
    let (server, admin) = site.start();
    admin.call(batch("before", 40)).assert_ok();
    let mut expected = count_rules(&admin);
    let next = database.sql("SELECT pg_walfile_name(pg_current_wal_insert_lsn() + 16 * 1024 * 1024)");
    let next = database.file(&format!("pg_wal/{next}"));
    fs::remove_file(&next).ok();
    symlink("/dev/full", &next).unwrap();
    database.sql("SELECT pg_switch_wal()");

    // The database ends as it commits, so nobody may promise that nothing was changed.
    let refusal = admin.call(batch("cut off", 1));
    assert_eq!(refusal.status, 503, "{refusal:?}");
    eventually(|| !database.file("postmaster.pid").exists());
    assert!(fs::read_to_string(database.file("../log")).unwrap().contains("No space left on device"));
    assert_eq!(count_rules(&admin), expected);

    fs::remove_file(&next).unwrap();
    database.resume();
    insert(&admin, "roomy", 40).assert_ok();
    expected.insert("roomy".into(), 40);
    drop(server);
    assert_eq!(site.rules(), expected);
}
