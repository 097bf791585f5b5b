//! A damaged store stops the start, or gives the whole policy. With a seed at hand, it must not pass for a new one.

use std::collections::HashMap;
use std::fs;

use super::batch;
use super::site::Site;

pub const TABLES: [&str; 6] = [
    "mapwarden_head",
    "mapwarden_pages",
    "mapwarden_versions",
    "mapwarden_audit",
    "mapwarden_audit_layers",
    "mapwarden_sessions",
];

/// Statements that spoil a store on either engine, and what the start then says.
pub const SPOILERS: [(&str, &str); 9] = [
    ("DELETE FROM mapwarden_pages WHERE book = 'journal' AND entry = 3", "damaged"),
    ("DELETE FROM mapwarden_pages WHERE book = 'journal' AND entry = 2", "damaged"),
    ("UPDATE mapwarden_pages SET body = substr(body, 2) WHERE book = 'journal' AND entry = 2", "checksum"),
    ("DELETE FROM mapwarden_pages", "damaged"),
    ("DELETE FROM mapwarden_versions", "damaged"),
    ("DELETE FROM mapwarden_head", "damaged"),
    ("UPDATE mapwarden_head SET version = version - 1", "damaged"),
    ("UPDATE mapwarden_head SET version = 0, stamp = 0", "damaged"),
    ("UPDATE mapwarden_head SET format = 99", "run a newer mapwarden"),
];

/// Adds two changes to the seed.
pub fn fill(site: &Site) -> HashMap<String, usize> {
    let (_server, admin) = site.start();
    for name in ["second", "third"] {
        admin.call(batch(name, 3)).assert_ok();
    }
    super::count_rules(&admin)
}

#[test]
fn missing_or_changed_rows_stop_the_start() {
    let site = Site::new("policy.db", 5);
    fill(&site);
    let (path, sound) = (site.path("policy.db"), fs::read(site.path("policy.db")).unwrap());
    let tables = [
        ("DROP TABLE mapwarden_head", "not a mapwarden store"),
        ("DROP TABLE mapwarden_pages", "mapwarden_pages"),
    ];
    let drop_all = TABLES.map(|table| format!("DROP TABLE {table};")).concat();
    let all = (drop_all.as_str(), "emptied");
    for (sql, reason) in SPOILERS.into_iter().chain(tables).chain([all]) {
        fs::write(&path, &sound).unwrap();
        rusqlite::Connection::open(&path).unwrap().execute_batch(sql).unwrap();
        site.assert_stops(reason);
    }
}

#[test]
fn a_cut_or_emptied_file_stops_the_start_and_a_deleted_one_is_made_anew() {
    let site = Site::new("policy.db", 5);
    fill(&site);
    let (path, sound) = (site.path("policy.db"), fs::read(site.path("policy.db")).unwrap());
    for length in [0, 1, 100, 4096, sound.len() / 2, sound.len() - 4096] {
        fs::write(&path, &sound[..length]).unwrap();
        site.assert_stops(if length == 0 { "has been emptied" } else { "policy.db: " });
        assert_eq!(fs::read(&path).unwrap(), sound[..length]);
    }
    fs::write(&path, vec![0; sound.len()]).unwrap();
    site.assert_stops("not a mapwarden store");

    fs::remove_file(&path).unwrap();
    assert_eq!(site.rules(), [("seeded".into(), 5)].into());
    let prepared = Site::new("policy.db", 5);
    fs::write(prepared.path("policy.db"), "").unwrap();
    assert_eq!(prepared.rules(), [("seeded".into(), 5)].into());
}

#[test]
fn a_flipped_bit_never_starts_another_policy() {
    let site = Site::new("policy.db", 5);
    let expected = fill(&site);
    let (path, sound) = (site.path("policy.db"), fs::read(site.path("policy.db")).unwrap());
    let mut stopped = 0;
    for offset in
        memchr::memmem::find_iter(&sound, b"DENY").chain(memchr::memmem::find_iter(&sound, b"journal"))
    {
        let mut bytes = sound.clone();
        bytes[offset] ^= 1;
        fs::write(&path, bytes).unwrap();
        match site.try_start("") {
            Ok((_server, admin)) => assert_eq!(super::count_rules(&admin), expected),
            Err((code, log)) => {
                assert!(code == Some(1) && log.contains("damaged"), "{log}");
                stopped += 1;
            }
        }
    }
    assert!(stopped >= 5);
}

#[test]
fn the_one_file_holds_every_acknowledged_change() {
    let site = Site::new("policy.db", 5);
    let expected = fill(&site);
    let journal_magic = [0xd9, 0xd5, 0x05, 0xf9, 0x20, 0xa1, 0x63, 0xd7];
    for name in ["policy.db-journal", "policy.db-wal", "policy.db-shm", "policy.db.lock"] {
        fs::remove_file(site.path(name)).ok();
        assert_eq!(site.rules(), expected, "without {name}");
        for garbage in [vec![0x55; 9000], [&journal_magic[..], &[0x55; 9000]].concat()] {
            fs::write(site.path(name), garbage).unwrap();
            assert_eq!(site.rules(), expected, "with garbage in {name}");
        }
    }
}
