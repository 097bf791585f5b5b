//! A disk that takes no more, and a death at a chosen byte of a write. A limit on the size of files gives both.

use std::fs;

use super::site::Site;
use super::{batch, count_rules};
use crate::rig::eventually;

/// The write that would pass the limit ends the process on the spot, as `kill -9` does.
fn dying_at(bytes: u64) -> String {
    format!("ulimit -f {}", bytes / 512)
}

/// That write fails instead.
fn full_at(bytes: u64) -> String {
    format!("trap '' XFSZ; {}", dying_at(bytes))
}

fn size(site: &Site) -> u64 {
    fs::metadata(site.path("policy.db")).unwrap().len()
}

#[test]
fn a_first_start_that_dies_or_fills_the_disk_is_made_good_by_the_next() {
    let whole = Site::new("policy.db", 100);
    drop(whole.start());
    // An odd step, so that pages are also cut in two.
    for limit in (0..size(&whole)).step_by(5 * 512) {
        for (prelude, code) in [(dying_at(limit), None), (full_at(limit), Some(1))] {
            let site = Site::new("policy.db", 100);
            let (ended, log) = site.try_start(&prelude).err().expect(&prelude);
            assert!(
                ended == code && (code.is_none() || log.contains("the store")),
                "{prelude}: {ended:?} {log}"
            );
            let (_server, admin) = site.start();
            assert_eq!(count_rules(&admin), [("seeded".into(), 100)].into(), "{prelude}");
        }
    }
}

#[test]
fn a_death_at_any_point_of_a_batch_loses_no_acknowledged_change() {
    let site = Site::new("policy.db", 1);
    let mut expected = site.rules();
    for round in 0..16 {
        let (server, admin) = site.try_start(&dying_at(size(&site) + round * 5 * 512)).unwrap();
        let mut is_acknowledged = |name: &String| {
            let Ok(reply) = admin.try_call(batch(name, 30)) else { return false };
            reply.assert_ok();
            expected.insert(name.clone(), 30);
            true
        };
        let cut_off =
            (0..).map(|number| format!("{round}-{number}")).find(|name| !is_acknowledged(name)).unwrap();
        drop(server);
        let stored = site.rules();
        // A death in the checkpoint that follows a commit cuts off only the answer. That batch is there whole.
        expected.extend(stored.contains_key(&cut_off).then_some((cut_off, 30)));
        assert_eq!(stored, expected, "round {round}");
    }
    assert!(expected.len() > 8);
}

#[test]
fn a_full_disk_refuses_a_change_whole_and_keeps_serving() {
    let site = Site::new("policy.db", 1);
    let mut expected = site.rules();
    let (server, admin) = site.try_start(&full_at(size(&site) + 100_000)).unwrap();
    // Smaller changes still fit after a large one has failed.
    for (count, least) in [(1000, 0), (30, 1), (1, 0)] {
        for number in 0.. {
            let name = format!("{count}-{number}");
            let reply = admin.call(batch(&name, count));
            if reply.status >= 500 {
                assert!(number >= least && reply.text().contains("the store"), "{name}: {reply:?}");
                break;
            }
            reply.assert_ok();
            expected.insert(name, count);
        }
        assert_eq!(count_rules(&admin), expected);
    }
    drop(server);
    let (_server, admin) = site.start();
    assert_eq!(count_rules(&admin), expected);
    admin.call(batch("roomy", 1000)).assert_ok();
}

#[test]
fn a_checkpoint_that_dies_or_fills_the_disk_loses_nothing() {
    let checkpoint = |site: &Site| -> i64 {
        let database = rusqlite::Connection::open(site.path("policy.db")).unwrap();
        database.query_row("SELECT checkpoint_version FROM mapwarden_head", [], |row| row.get(0)).unwrap()
    };
    // Each rule that goes in at the top moves all others, which soon makes a checkpoint due.
    let heavy = || batch("heavy", 400);
    let first = Site::new("policy.db", 2000);
    let (server, admin) = first.start();
    let (seeded, before) = (size(&first), fs::read(first.path("policy.db")).unwrap());
    admin.call(heavy()).assert_ok();
    let expected = count_rules(&admin);
    eventually(|| checkpoint(&first) > 0);
    drop(server);

    // The checkpoint is the last that is written, and the larger part.
    let (grown, growth) = (size(&first), size(&first) - seeded);
    for limit in [grown - 512, grown - growth / 4] {
        for (prelude, dies) in [(dying_at(limit), true), (full_at(limit), false)] {
            let site = Site::new("policy.db", 0);
            fs::write(site.path("policy.db"), &before).unwrap();
            let (server, admin) = site.try_start(&prelude).unwrap();
            // Its answer may be cut off by the death that follows.
            admin.try_call(heavy()).ok();
            match dies {
                true => eventually(|| admin.try_call("/healthz").is_err()),
                false => server.await_line("cannot write a checkpoint"),
            }
            drop(server);
            assert_eq!((site.rules(), checkpoint(&site)), (expected.clone(), 0), "{prelude}");
        }
    }
}
