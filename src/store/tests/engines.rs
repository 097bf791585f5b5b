//! What holds on SQLite and on PostgreSQL alike.

use serde_json::json;

use super::*;
use crate::policy::{Password, Rule, RuleQuery};
use crate::store::file::{Secrets, export};

macro_rules! on_both_engines {
    ($($test:ident),+ $(,)?) => {
        mod on_sqlite {$(
            #[tokio::test]
            async fn $test() {
                let (_folder, location) = super::file_store();
                super::$test(&location).await;
            }
        )+}

        #[cfg(unix)]
        mod on_postgres {$(
            #[tokio::test]
            #[ignore = "needs PostgreSQL's programs"]
            async fn $test() {
                let server = crate::store::tests::postgres::Postgres::start();
                super::$test(&server.url().parse().unwrap()).await;
            }
        )+}
    };
}

on_both_engines!(
    every_kind_of_record_outlives_a_restart,
    a_refused_or_empty_edit_leaves_no_trace,
    a_checkpoint_replaces_the_journal_and_keeps_the_history,
    a_shift_and_a_shared_area_are_stored_once,
    history_tells_before_and_after_without_secrets,
    only_a_new_store_is_seeded,
    a_newer_format_is_refused,
    a_changed_or_missing_row_is_noticed,
    a_failed_migration_changes_nothing,
    a_copy_has_everything_and_overwrites_nothing,
    a_store_of_format_1_opens_whole,
    pruning_forgets_old_versions_and_keeps_the_policy,
    the_audit_trail_is_searched_copied_and_expired,
);

async fn filled(location: &Location) -> Store {
    let store = Store::open(location).await.unwrap();
    store.apply("ana", file(EVERY_KEY)).await.unwrap();
    store
}

async fn assert_stored(store: &Store, location: &Location) {
    assert_eq!(records(&Store::inspect(location).await.unwrap()), records(store));
}

async fn every_kind_of_record_outlives_a_restart(location: &Location) {
    let store = filled(location).await;
    let top = add(&store, "DENY layer=a", Position::FromTop(0)).await.unwrap();
    store
        .edit("ana", |draft| draft.delete::<Rule>(top).and_then(|()| draft.delete_user("visitor")))
        .await
        .unwrap();
    let before = records(&store);
    drop(store);

    let store = Store::open(location).await.unwrap();
    assert_eq!(records(&store), before);
    assert_eq!(store.snapshot().rules().iter().map(|entry| entry.priority).collect::<Vec<_>>(), [11, 12, 21]);
    assert_eq!(add(&store, "DENY layer=a", Position::LAST).await, Ok(top + 1), "an id is never given twice");
}

async fn a_refused_or_empty_edit_leaves_no_trace(location: &Location) {
    let store = filled(location).await;
    let before = records(&store);
    let twice = |draft: &mut Draft| {
        (0..2).try_for_each(|_| draft.insert(rule("DENY"), Position::FromTop(0)).map(drop))
    };
    assert!(matches!(store.edit("ana", twice).await, Err(EditError::Refused(PolicyError::Duplicate { .. }))));
    assert_eq!(
        store.edit("ana", |draft| draft.delete_user("admin")).await,
        Err(EditError::Refused(PolicyError::LockOut))
    );
    assert_eq!(store.apply("ana", file(EVERY_KEY)).await.unwrap().changes, [""; 0]);
    assert_eq!(records(&store), before);
    assert_stored(&store, location).await;
}

async fn a_checkpoint_replaces_the_journal_and_keeps_the_history(location: &Location) {
    let store = filled(location).await;
    for round in ["a", "b"] {
        add_many(&store, round, 12_000).await.unwrap();
        store
            .edit("ana", |draft| Ok::<_, PolicyError>(draft.delete_selected::<Rule>(&RuleQuery::default())))
            .await
            .unwrap();
        // This one competes with the checkpoint.
        add(&store, "DENY layer=late", Position::LAST).await.unwrap();
        store.settle().await;
        assert_stored(&store, location).await;
    }
    assert_eq!(sql(&store, "SELECT checkpoint_version FROM mapwarden_head").await, Some(6));
    assert_eq!(sql(&store, "SELECT count(*) FROM mapwarden_pages WHERE book <> 'history'").await, Some(2));
    assert_eq!(store.history(i64::MAX, 100).await.unwrap().len(), 7);
    assert_eq!(
        store.changes(2, 11).await.unwrap().unwrap()["changes"][999]["after"]["rule"]["scope"]["layer"],
        "a11999"
    );
}

async fn a_shift_and_a_shared_area_are_stored_once(location: &Location) {
    let store = Store::open(location).await.unwrap();
    let edge: Vec<_> = (0..2000).map(|step| format!("{} 1", 2.0 - f64::from(step) / 1000.0)).collect();
    let border = format!("POLYGON((0 0, 2 0, {}, 0 0))", edge.join(", "));
    let limit = rule(&format!(r#"LIMIT {{"area": "{border}"}}"#));
    let add_all =
        |draft: &mut Draft| (0..100).try_for_each(|_| draft.insert(limit.clone(), Position::LAST).map(drop));
    store.edit("ana", add_all).await.unwrap();
    add(&store, "DENY", Position::FromTop(0)).await.unwrap();

    let bytes = sql(&store, "SELECT CAST(sum(length(body)) AS BIGINT) FROM mapwarden_pages").await.unwrap();
    assert!(bytes < 3 * border.len() as i64, "{bytes} bytes");
    let page = store.changes(1, 0).await.unwrap().unwrap();
    assert_eq!(
        (&page["changes"][99]["after"]["rule"]["limits"]["area"], &page["areas"]),
        (&json!(0), &json!([border]))
    );
    let shift = &store.changes(2, 0).await.unwrap().unwrap()["changes"][0];
    assert_eq!(shift, &json!({"action": "shift", "kind": "rule", "from": 1, "by": 1}));
    store.edit("ana", |draft| draft.delete::<Rule>(7)).await.unwrap();
    assert_eq!(*store.policy_at(1).await.unwrap().rules().get(7).unwrap().rule, limit);
    assert_stored(&store, location).await;
}

async fn history_tells_before_and_after_without_secrets(location: &Location) {
    let store = filled(location).await;
    let password = Password::hash("new").ok();
    let change =
        |draft: &mut Draft| draft.update_user("åsa", |user| (user.password, user.email) = (password, None));
    store.edit("bo'; --", change).await.unwrap();
    store.edit("bo", |draft| draft.delete_user("åsa")).await.unwrap();

    let told: Vec<_> = store
        .history(2, 10)
        .await
        .unwrap()
        .into_iter()
        .map(|it| (it.version, it.actor, it.change_count))
        .collect();
    assert_eq!(told, [(2, "bo'; --".into(), 1), (1, "ana".into(), 15)]);
    let change = &store.changes(2, 0).await.unwrap().unwrap()["changes"][0];
    let seen = ["/action", "/key", "/before/email", "/after/email", "/before/password", "/after/password"];
    let seen: Vec<_> = seen.map(|pointer| change.pointer(pointer).unwrap()).into();
    assert_eq!(json!(seen), json!(["change", "åsa", "asa@example.org", null, "set", "changed"]));
    for version in 1..=3 {
        let text = json!(store.changes(version, 0).await.unwrap().unwrap()).to_string();
        assert!(!["argon2", "digest1", "9f86d081"].iter().any(|secret| text.contains(secret)), "{text}");
    }
}

async fn only_a_new_store_is_seeded(location: &Location) {
    let store = Store::open(location).await.unwrap();
    assert!(store.seed(|| PolicyFile::parse("bad.toml", "")).await.is_err());
    assert!(store.seed(|| Ok(file("format = 1\n[[rules]]\naccess = 'allow'"))).await.unwrap());
    store.edit("ana", |draft| draft.delete::<Rule>(1)).await.unwrap();
    assert!(!store.seed(|| Ok(file(EVERY_KEY))).await.unwrap());
    assert!(store.snapshot().rules().is_empty());
}

async fn a_newer_format_is_refused(location: &Location) {
    let store = filled(location).await;
    sql(&store, "UPDATE mapwarden_head SET format = 99").await;
    let newer = StoreError::Newer { found: 99, known: schema::FORMAT };
    assert_eq!(add(&store, "DENY", Position::LAST).await, Err(newer.clone().into()));
    drop(store);
    assert_eq!(Store::open(location).await.err(), Some(newer));
}

async fn a_changed_or_missing_row_is_noticed(location: &Location) {
    let store = filled(location).await;
    add(&store, "DENY layer=a", Position::FromTop(0)).await.unwrap();
    add(&store, "DENY layer=b", Position::FromTop(0)).await.unwrap();
    for (damage, repair) in [
        (
            "UPDATE mapwarden_pages SET checksum = checksum + 1",
            "UPDATE mapwarden_pages SET checksum = checksum - 1",
        ),
        (
            "UPDATE mapwarden_pages SET entry = -2 WHERE entry = 2",
            "UPDATE mapwarden_pages SET entry = 2 WHERE entry = -2",
        ),
        (
            "UPDATE mapwarden_pages SET entry = -3 WHERE entry = 3",
            "UPDATE mapwarden_pages SET entry = 3 WHERE entry = -3",
        ),
        ("UPDATE mapwarden_head SET version = 2", "UPDATE mapwarden_head SET version = 3"),
        (
            "UPDATE mapwarden_head SET checkpoint_version = 2",
            "UPDATE mapwarden_head SET checkpoint_version = 0",
        ),
    ] {
        sql(&store, damage).await;
        assert!(matches!(Store::inspect(location).await, Err(StoreError::Damaged(_))), "{damage}");
        sql(&store, repair).await;
        assert_stored(&store, location).await;
    }
}

async fn a_failed_migration_changes_nothing(location: &Location) {
    let store = filled(location).await;
    let empties: schema::Migration = |connection| connection.execute("DELETE FROM mapwarden_pages", &[]);
    let fails: schema::Migration =
        |connection| connection.execute("SELECT no_such_column FROM mapwarden_head", &[]);
    let migrate = |more: Vec<schema::Migration>| {
        let steps = [schema::MIGRATIONS, &more].concat();
        store.with_journal(move |journal| schema::prepare(journal.connection.as_mut(), OpenMode::Own, &steps))
    };
    assert!(migrate(vec![empties, fails]).await.is_err());
    assert_stored(&store, location).await;

    migrate(vec![empties]).await.unwrap();
    assert_eq!(sql(&store, "SELECT format FROM mapwarden_head").await, Some(schema::FORMAT + 1));
    assert_eq!(sql(&store, "SELECT count(*) FROM mapwarden_pages").await, Some(0));
}

async fn a_copy_has_everything_and_overwrites_nothing(location: &Location) {
    let ((_first, there), (_second, back)) = (file_store(), file_store());
    let source = filled(&there).await;
    add(&source, "DENY", Position::FromTop(0)).await.unwrap();
    let copy = source.copy_to(location).await.unwrap().copy_to(&back).await.unwrap();
    assert_eq!(records(&copy), records(&source));
    assert_eq!(copy.changes(1, 0).await, source.changes(1, 0).await);
    assert_eq!(copy.history(2, 10).await.unwrap().len(), 2);
    assert_eq!(source.copy_to(location).await.err(), Some(StoreError::NotEmpty));
}

/// The fixture has a checkpoint, and after it a journal with every kind of line. Never make it anew.
async fn write_format_1(location: &Location) {
    let (folder, source) = file_store();
    let fixture = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/format-1.db");
    std::fs::copy(fixture, folder.path().join("policy.db")).unwrap();
    if let Some(path) = location.file() {
        std::fs::copy(fixture, path).unwrap();
        return;
    }
    let location = location.clone();
    let transfer = move || {
        let (mut from, mut to) = (source.connect(OpenMode::Inspect)?, location.connect(OpenMode::Own)?);
        schema::prepare(to.as_mut(), OpenMode::Own, &schema::MIGRATIONS[..1])?;
        to.transaction(sql::Access::Write, |to| {
            ["mapwarden_head", "mapwarden_versions", "mapwarden_pages"].iter().try_for_each(|table| {
                to.execute(&format!("DELETE FROM {table}"), &[])?;
                from.query(&format!("SELECT * FROM {table}"), &[], &mut |row| {
                    let numbers = Vec::from_iter((1..=row.len()).map(|number| format!("${number}")));
                    to.execute(&format!("INSERT INTO {table} VALUES ({})", numbers.join(", ")), row)
                })
            })
        })
    };
    blocking(transfer).await.unwrap();
}

async fn a_store_of_format_1_opens_whole(location: &Location) {
    write_format_1(location).await;
    let old = Store::inspect(location).await.unwrap();
    let history = json!(old.history(i64::MAX, 100).await.unwrap());
    assert_eq!(old.audit(AuditQuery::default(), 1).await, Ok(Vec::new()));
    let (_folder, backup) = file_store();
    assert_eq!(records(&old.copy_to(&backup).await.unwrap()), records(&old));
    assert!(Store::diagnose(location).await.unwrap().is_outdated, "reading it must not migrate it");

    let store = Store::open(location).await.unwrap();
    assert_eq!(records(&store), records(&old));
    assert_eq!(
        export(&store.snapshot(), Secrets::Included),
        export(file(EVERY_KEY).policy(), Secrets::Included)
    );
    assert_eq!(json!(store.history(i64::MAX, 100).await.unwrap()), history);
    assert_eq!(store.changes(1, 0).await.unwrap().unwrap()["changes"].as_array().unwrap().len(), 15);
    assert_eq!(store.policy_at(0).await.unwrap().records().count(), 2, "its history leads back to nothing");
    let as_released = |journal: &mut Journal| {
        schema::prepare(journal.connection.as_mut(), OpenMode::Own, &schema::MIGRATIONS[..1])
    };
    assert_eq!(
        store.with_journal(as_released).await,
        Err(StoreError::Newer { found: schema::FORMAT, known: 1 })
    );
    add(&store, "DENY", Position::LAST).await.unwrap();
    with_audit(location, |writer| writer.append(&[audited(1, "ana", "a")])).await;
    assert_stored(&store, location).await;
}

fn audited(time: i64, user: &str, layers: &str) -> AuditRecord {
    let position = AuditPosition { time, id: format!("{user}{time}").replace('\0', "") };
    let layers = layers.split(' ').map(Into::into).collect();
    AuditRecord { entry: position.id.clone(), position, kind: "download", user: user.into(), layers }
}

async fn with_audit(location: &Location, work: impl FnOnce(&mut AuditWriter) -> Result<()> + Send + 'static) {
    let location = location.clone();
    blocking(move || work(&mut AuditWriter::open(&location)?)).await.unwrap();
}

async fn the_audit_trail_is_searched_copied_and_expired(location: &Location) {
    let store = filled(location).await;
    let mut records = Vec::from_iter((0..5000).map(|time| audited(time, "old", "c")));
    records.extend([audited(6000, "ana", "a b a"), audited(6000, "bo", "b"), audited(7000, "o'\0", "a")]);
    let write = AuditRecord { kind: "write", ..audited(8000, "ana", "b") };
    records.extend([write.clone(), write.clone()]);
    with_audit(location, move |writer| writer.append(&records)).await;
    with_audit(location, move |writer| writer.append(&[AuditRecord { entry: "done".into(), ..write }])).await;

    let (_folder, backup) = file_store();
    let copy = store.copy_to(&backup).await.unwrap();
    let found = async |store: &Store, query, limit| {
        Vec::from_iter(store.audit(query, limit).await.unwrap().into_iter().map(|(_, entry)| entry))
    };
    let (all, some) = (AuditQuery::default, |text: &str| Some(text.to_owned()));
    let before = |id: &str| Some(AuditPosition { time: 6000, id: id.into() });
    for (query, expected) in [
        (all(), ["done", "o'7000", "bo6000"].as_slice()),
        (AuditQuery { layer: some("a"), ..all() }, &["o'7000", "ana6000"]),
        (AuditQuery { layer: some("b"), user: some("ana"), ..all() }, &["done", "ana6000"]),
        (AuditQuery { user: some("o'\0"), ..all() }, &["o'7000"]),
        (AuditQuery { kind: some("write"), ..all() }, &["done"]),
        (AuditQuery { id: some("old7"), ..all() }, &["old7"]),
        (AuditQuery { from: Some(4999), before: before("bo6000"), ..all() }, &["ana6000", "old4999"]),
        (AuditQuery { layer: some("b"), before: before(""), ..all() }, &[]),
    ] {
        assert_eq!(found(&store, query.clone(), 3).await, expected, "{query:?}");
        assert_eq!(found(&copy, query, 3).await, expected);
    }
    assert_eq!(found(&copy, AuditQuery { layer: some("c"), ..all() }, 9999).await.len(), 5000);

    with_audit(location, |writer| {
        while writer.expire(7000)? {}
        Ok(())
    })
    .await;
    assert_eq!(found(&store, all(), 9).await, ["done", "o'7000"]);
    assert_eq!(sql(&store, "SELECT count(*) FROM mapwarden_audit_layers").await, Some(2));
}

async fn pruning_forgets_old_versions_and_keeps_the_policy(location: &Location) {
    let store = filled(location).await;
    let behind = Store::inspect(location).await.unwrap();
    for layer in ["a", "b", "c"] {
        add(&store, &format!("DENY layer={layer}"), Position::FromTop(0)).await.unwrap();
    }
    assert_eq!(store.prune(3).await, Ok(2));
    assert_eq!(Vec::from_iter(store.history(9, 9).await.unwrap().iter().map(|it| it.version)), [4, 3]);
    assert_eq!(store.changes(2, 0).await, Ok(None));
    assert_eq!(store.policy_at(2).await.unwrap().rules().len(), 4);
    assert_eq!(store.policy_at(1).await.err(), Some(StoreError::Pruned(2)));
    assert_eq!(store.revert(Some("bo"), 2).await.err(), Some(StoreError::Pruned(2).into()));
    assert_eq!(store.prune(u64::MAX).await, Ok(1));
    behind.with_journal(Journal::refresh).await.unwrap();
    assert_eq!(records(&behind), records(&store));
    let (_folder, backup) = file_store();
    assert_eq!(records(&store.copy_to(&backup).await.unwrap()), records(&store));
    store.revert(Some("bo"), 4).await.unwrap();
    assert_stored(&store, location).await;
}
