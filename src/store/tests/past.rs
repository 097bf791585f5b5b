//! Past versions, reverting, pruning, and how few changes a file makes.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::policy::{Password, Rule};
use crate::store::file::{Secrets, export};

fn rules_file(layers: impl IntoIterator<Item = impl std::fmt::Display>) -> PolicyFile {
    let rules = layers.into_iter().map(|layer| format!("[[rules]]\naccess = 'deny'\nlayer = '{layer}'\n"));
    file(&format!("format = 1\n{}", String::from_iter(rules)))
}

fn layers(store: &Store) -> String {
    store.snapshot().rules().iter().filter_map(|entry| entry.rule.scope.layer.as_deref()).collect()
}

fn text(policy: &Policy) -> String {
    export(policy, Secrets::LeftOut)
}

async fn refusal(store: &Store, version: u64) -> String {
    let before = records(store);
    let error = store.revert(Some("bo"), version).await.unwrap_err().to_string();
    assert_eq!(records(store), before);
    error
}

#[tokio::test]
async fn a_rule_added_removed_or_moved_in_a_file_shifts_the_others() {
    let store = Store::in_memory();
    let all = || (1..=3000).map(|number| number.to_string());
    store.apply("ana", rules_file(all())).await.unwrap();
    let new = || std::iter::once("new".to_owned());
    for (layers, expected) in [
        (Vec::from_iter(new().chain(all())), "shift add"),
        (all().collect(), "delete shift"),
        (all().skip(1).chain(all().take(1)).collect(), "change shift"),
        (all().collect(), "shift change"),
        (
            all()
                .take(1000)
                .chain(new())
                .chain(all().skip(1000).take(1000))
                .chain(all().skip(2001))
                .collect(),
            "delete shift shift add",
        ),
    ] {
        let version = store.apply("ana", rules_file(&layers)).await.unwrap().version;
        let page = store.changes(version as i64, 0).await.unwrap().unwrap();
        let actions =
            page["changes"].as_array().unwrap().iter().map(|change| change["action"].as_str().unwrap());
        assert_eq!(Vec::from_iter(actions).join(" "), expected);
        assert_eq!(text(&store.snapshot()), text(rules_file(&layers).policy()));
    }
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(18), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_version_can_be_had_again_and_the_newest_undone(
        edits in prop::collection::vec((0..4, 0..12_usize, 0..12_usize, 0..3_i64), 1..12),
    ) {
        tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
            let (_folder, location) = file_store();
            let store = Store::open(&location).await.unwrap();
            let (mut list, mut seen) = (Vec::from_iter((0..10).map(|layer| (layer, 1))), vec![store.snapshot()]);
            for (fresh, (action, one, other, step)) in (10..).zip(edits) {
                let (one, other) = (one % list.len().max(1), other % list.len().max(1));
                match action {
                    0 => list.insert(one, (fresh, step)),
                    1 if !list.is_empty() => drop(list.remove(one)),
                    2 => list[one..].rotate_left(other.saturating_sub(one)),
                    _ => list.iter_mut().skip(one).take(1).for_each(|rule| rule.1 = step),
                }
                let rules = list.iter().scan(0, |priority, (layer, step)| {
                    *priority += step;
                    Some(format!("[[rules]]\naccess = 'deny'\npriority = {priority}\nlayer = 'l{layer}'\n"))
                });
                let wanted = file(&format!("format = 1\n{}", String::from_iter(rules)));
                let expected = text(wanted.policy());
                if !store.apply("ana", wanted).await.unwrap().changes.is_empty() {
                    seen.push(store.snapshot());
                }
                assert_eq!(text(&store.snapshot()), expected);
            }
            let ranked = |policy: &Policy| Vec::from_iter(policy.rules().iter().map(|entry| entry.owned()));
            for past in &seen {
                assert_eq!(ranked(&store.policy_at(past.version()).await.unwrap()), ranked(past));
            }
            store.revert(Some("bo"), store.snapshot().version()).await.unwrap();
            assert_eq!(ranked(&store.snapshot()), ranked(&seen[seen.len() - 2]));
            assert_eq!(records(&Store::inspect(&location).await.unwrap()), records(&store));
        });
    }
}

#[tokio::test]
async fn an_older_change_is_undone_and_later_ones_stay() {
    let store = Store::in_memory();
    for order in ["abcde", "abde", "eabd", "xeabd", "xeaybd"] {
        store.apply("ana", rules_file(order.chars())).await.unwrap();
    }
    for (version, order) in [(2, "xeaybcd"), (3, "xaybcde"), (4, "aybcde")] {
        assert!(!store.revert(None, version).await.unwrap().changes.is_empty());
        assert_ne!(layers(&store), order, "a dry run changes nothing");
        store.revert(Some("bo"), version).await.unwrap();
        assert_eq!(layers(&store), order);
    }
    assert_eq!(store.snapshot().rules().get(3).unwrap().rule.scope.layer.as_deref(), Some("c"));
    assert!(refusal(&store, 2).await.contains("undone already"));
    assert!(refusal(&store, 99).await.contains("does not exist"));
}

#[tokio::test]
async fn a_revert_that_would_undo_or_break_a_later_change_is_refused() {
    let store = Store::in_memory();
    store.apply("ana", rules_file(["a", "b"])).await.unwrap();
    for layer in ["c", "d"] {
        store.edit("ana", |draft| draft.update(1, rule(&format!("DENY layer={layer}")), None)).await.unwrap();
    }
    assert!(refusal(&store, 2).await.contains("the rule 1 has been changed again"));
    store.edit("ana", |draft| draft.delete::<Rule>(2)).await.unwrap();
    add(&store, "ALLOW layer=b", Position::LAST).await.unwrap();
    assert!(matches!(
        store.revert(Some("bo"), 4).await,
        Err(EditError::Refused(PolicyError::Duplicate { .. }))
    ));

    let store = Store::in_memory();
    store.apply("ana", file("format = 1\n[roles.CREW]")).await.unwrap();
    store.apply("ana", file("format = 1\n[users.bo]\nroles = ['CREW']")).await.unwrap();
    assert!(refusal(&store, 1).await.contains("the user \"bo\" needs it"));
}

#[tokio::test]
async fn a_revert_brings_no_secret_back_and_takes_new_ones_away() {
    let store = Store::in_memory();
    store.apply("ana", file(EVERY_KEY)).await.unwrap();
    let user = || store.snapshot().directory().user("åsa").cloned().unwrap();
    let (first, password) = (user(), Password::hash("new").ok());
    let change = |user: &mut crate::policy::User| {
        user.keys.push(crate::policy::UrlKey {
            id: "more".into(),
            hash: "0".repeat(64).into(),
            ..user.keys[0].clone()
        });
        (user.password, user.email) = (password.clone(), None);
    };
    store.edit("ana", |draft| draft.update_user("åsa", change)).await.unwrap();
    let notes = store.revert(Some("bo"), 2).await.unwrap().notes;
    assert_eq!(notes, ["history does not keep the earlier password of \"åsa\"; set a new one"]);
    assert_eq!(user(), crate::policy::User { password, ..first.clone() });

    store.edit("ana", |draft| draft.delete_user("åsa")).await.unwrap();
    assert_eq!(store.revert(Some("bo"), 4).await.unwrap().notes.len(), 1 + first.keys.len());
    assert_eq!(user(), crate::policy::User { password: None, keys: Vec::new(), ..first });

    // Every kind of record comes back.
    let whole = text(&store.snapshot());
    let version = store.apply("ana", file("format = 1")).await.unwrap().version;
    assert_eq!(text(&store.policy_at(version - 1).await.unwrap()), whole);
    store.revert(Some("bo"), version).await.unwrap();
    assert_eq!(text(&store.snapshot()), whole);
}
