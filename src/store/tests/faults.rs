//! What can happen to a store's file.

use std::fs;
use std::path::Path;

use super::*;

fn at(path: &Path) -> Location {
    path.to_str().unwrap().parse().unwrap()
}

#[tokio::test]
async fn a_file_has_one_owner_by_any_name() {
    let (folder, location) = file_store();
    let store = Store::open(&location).await.unwrap();
    assert_eq!(Store::open(&location).await.err(), Some(StoreError::InUse));
    #[cfg(unix)]
    {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let (path, link) = (folder.path().join("policy.db"), folder.path().join("link.db"));
        symlink(&path, &link).unwrap();
        assert_eq!(Store::open(&at(&link)).await.err(), Some(StoreError::InUse));
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }
    drop(store);
    Store::open(&location).await.unwrap();
}

#[tokio::test]
async fn a_file_that_is_not_ours_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let [text, short, database] = ["policy.toml", "short", "roads.gpkg"].map(|name| folder.path().join(name));
    fs::write(&text, EVERY_KEY).unwrap();
    fs::write(&short, "x").unwrap();
    rusqlite::Connection::open(&database).unwrap().execute_batch("CREATE TABLE roads (name)").unwrap();
    for path in [text, short, database] {
        let before = fs::read(&path).unwrap();
        assert_eq!(Store::open(&at(&path)).await.err(), Some(StoreError::Foreign), "{path:?}");
        assert_eq!(fs::read(&path).unwrap(), before);
    }
    assert_eq!(Store::inspect(&at(&folder.path().join("typo.db"))).await.err(), Some(StoreError::Missing));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[tokio::test]
async fn a_flipped_bit_or_a_cut_never_gives_another_policy() {
    let (folder, location) = file_store();
    let store = Store::open(&location).await.unwrap();
    store.apply("ana", file(EVERY_KEY)).await.unwrap();
    add(&store, "DENY", Position::FromTop(0)).await.unwrap();
    let (path, sound) =
        (folder.path().join("damaged.db"), fs::read(folder.path().join("policy.db")).unwrap());

    let in_use = (0..sound.len()).filter(|offset| sound[*offset] != 0);
    let flips = in_use.step_by(7).map(|offset| {
        let mut bytes = sound.clone();
        bytes[offset] ^= 1 << (offset % 8);
        bytes
    });
    let cuts = (1..sound.len()).step_by(509).map(|length| sound[..length].to_vec());
    let mut refused = 0;
    for bytes in flips.chain(cuts) {
        fs::write(&path, bytes).unwrap();
        match Store::inspect(&at(&path)).await {
            Ok(opened) => assert_eq!(records(&opened), records(&store)),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 400, "only {refused} were refused");
}

/// The process died in a commit, and then its journal was lost: some pages are new, and the others old.
#[tokio::test]
async fn a_torn_write_gives_the_policy_before_or_after_it_or_none() {
    let (folder, location) = file_store();
    let store = Store::open(&location).await.unwrap();
    let state = || (fs::read(folder.path().join("policy.db")).unwrap(), records(&store));
    add_many(&store, "a", 50).await.unwrap();
    let before = state();
    add_many(&store, "b", 50).await.unwrap();
    let after = state();
    let page = |number: usize| number * 4096..(number + 1) * 4096;
    let changed = (0..after.0.len() / 4096).filter(|it| before.0.get(page(*it)) != after.0.get(page(*it)));
    let (changed, path, mut refused) = (changed.collect::<Vec<_>>(), folder.path().join("torn.db"), 0);
    for written in (0..1_usize << changed.len()).step_by(1 + (1 << changed.len()) / 1024 * 2) {
        let mut bytes = before.0.clone();
        for (_, number) in changed.iter().enumerate().filter(|(bit, _)| written >> bit & 1 == 1) {
            bytes.resize(bytes.len().max(page(*number).end), 0);
            bytes[page(*number)].copy_from_slice(&after.0[page(*number)]);
        }
        fs::write(&path, bytes).unwrap();
        match Store::inspect(&at(&path)).await {
            Ok(opened) => assert!([&before.1, &after.1].contains(&&records(&opened)), "pages {written:b}"),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 20, "only {refused} were refused");
}

#[tokio::test]
async fn a_full_disk_refuses_the_whole_edit_and_loses_nothing() {
    let (_folder, location) = file_store();
    let store = Store::open(&location).await.unwrap();
    add_many(&store, "a", 10).await.unwrap();
    let before = records(&store);
    // SQLite fails at this limit as it does when the disk refuses a page.
    sql(&store, "PRAGMA max_page_count = 300").await;
    assert_eq!(add_many(&store, "b", 20_000).await, Err(StoreError::Full.into()));
    assert_eq!(records(&store), before);
    assert_eq!(records(&Store::inspect(&location).await.unwrap()), before);

    sql(&store, "PRAGMA max_page_count = 100000").await;
    add_many(&store, "b", 20_000).await.unwrap();
    assert_eq!(Store::inspect(&location).await.unwrap().snapshot().rules().len(), 20_010);
}

/// A copy of the files in the middle of a step is what a killed process leaves behind.
#[tokio::test]
async fn a_crash_within_a_migration_leaves_the_old_store() {
    let (folder, location) = file_store();
    let store = Store::open(&location).await.unwrap();
    add_many(&store, "a", 1000).await.unwrap();
    let sound = fs::read(folder.path().join("policy.db")).unwrap();
    let crashes: schema::Migration = |connection| {
        connection.execute("PRAGMA cache_size = 1", &[])?;
        connection.execute("UPDATE mapwarden_pages SET body = zeroblob(length(body))", &[])?;
        connection.query("SELECT file FROM pragma_database_list", &[], &mut |row| {
            let [sql::Value::Text(path)] = row else { panic!() };
            for suffix in ["", "-journal"] {
                fs::copy(format!("{path}{suffix}"), format!("{path}.crashed{suffix}")).unwrap();
            }
            Err(StoreError::unavailable("killed"))
        })
    };
    let steps = [schema::MIGRATIONS, &[crashes]].concat();
    store
        .with_journal(move |journal| schema::prepare(journal.connection.as_mut(), OpenMode::Own, &steps))
        .await
        .unwrap_err();

    let crashed = folder.path().join("policy.db.crashed");
    assert!(!fs::read(&crashed).unwrap().starts_with(&sound), "the step had not reached the file");
    assert_eq!(records(&Store::open(&at(&crashed)).await.unwrap()), records(&store));
}

#[tokio::test]
async fn an_edit_whose_caller_leaves_is_whole_or_absent() {
    let (_folder, location) = file_store();
    let store = Store::open(&location).await.unwrap();
    for wakes in 0..8 {
        let prefix = format!("{wakes}-");
        let (mut edit, mut polls) = (Box::pin(add_many(&store, &prefix, 100)), 0..wakes);
        let impatient = |context: &mut std::task::Context| match edit.as_mut().poll(context) {
            std::task::Poll::Pending if polls.next().is_some() => std::task::Poll::Pending,
            _ => std::task::Poll::Ready(()),
        };
        std::future::poll_fn(impatient).await;
        drop(edit);
        store.with_journal(|_| Ok(())).await.unwrap();
        assert_eq!(store.snapshot().rules().len() % 100, 0);
        assert_eq!(records(&Store::inspect(&location).await.unwrap()), records(&store));
    }
    assert!(!store.snapshot().rules().is_empty(), "the last caller waits long enough");
}
