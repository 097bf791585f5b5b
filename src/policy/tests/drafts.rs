use crate::policy::fixture::{edited, policy, rule};
use crate::policy::*;

fn order(policy: &Policy) -> Vec<(RuleId, i64)> {
    policy.rules().iter().map(|entry| (entry.id, entry.priority)).collect()
}

fn spaced() -> Policy {
    edited(&Policy::default(), |draft| {
        (1..=3).try_for_each(|n| draft.restore(None, n * 10, rule(&format!("ALLOW layer={n}"))).map(drop))
    })
}

fn administered() -> Policy {
    let password = Password::from_hash(&format!("digest1:{}", "A".repeat(64))).ok();
    edited(&Policy::default(), |draft| {
        draft.add_role(Role { name: "CHIEF".into(), parent: Some(ADMIN.into()) })?;
        draft.add_group(Group { roles: ["CHIEF".into()].into(), ..Group::named("chiefs") })?;
        draft.add_user(User { password, groups: ["chiefs".into()].into(), ..User::named("root") })
    })
}

#[test]
fn positions_give_geofences_priorities() {
    for (position, expected) in [
        (Position::Priority(15), [(1, 10), (4, 15), (2, 20), (3, 30)]),
        (Position::Priority(20), [(1, 10), (4, 20), (2, 21), (3, 31)]),
        (Position::FromTop(0), [(4, 10), (1, 11), (2, 21), (3, 31)]),
        (Position::FromTop(9), [(1, 10), (2, 20), (3, 30), (4, 31)]),
        (Position::FromBottom(0), [(1, 10), (2, 20), (3, 30), (4, 31)]),
        (Position::FromBottom(1), [(1, 10), (2, 20), (4, 21), (3, 30)]),
        (Position::FromBottom(9), [(4, 10), (1, 11), (2, 21), (3, 31)]),
    ] {
        assert_eq!(
            order(&edited(&spaced(), |draft| draft.insert(rule("DENY"), position))),
            expected,
            "{position:?}"
        );
    }
}

#[test]
fn moved_rules_keep_their_order() {
    let moved = edited(&spaced(), |draft| draft.move_to::<Rule>(&[3, 2, 3], 9));
    assert_eq!(order(&moved), [(2, 9), (3, 10), (1, 12)]);
}

#[test]
fn only_limits_may_share_a_scope() {
    let mut draft = policy(&["ALLOW service=WMS", "LIMIT service=WMS", "LIMIT service=WMS"]).draft();
    let refused = draft.insert(rule("DENY service=wms layer=*"), Position::LAST).unwrap_err();
    assert!(refused.to_string().starts_with("Duplicate Rule"), "{refused}");
    assert!(draft.update(2, rule("DENY service=WMS"), None).is_err());
    assert_eq!(draft.update(1, rule("DENY service=WMS"), None), Ok(()));
}

#[test]
fn a_limit_that_would_not_be_enforced_is_refused() {
    for text in [
        r#"DENY {"area": WEST}"#,
        r#"LIMIT {"read": "a = 1"}"#,
        r#"LIMIT layer=a {"default_style": "a"}"#,
        r#"ALLOW {"allowed_styles": ["a"]}"#,
    ] {
        assert!(matches!(rule(text).checked(), Err(PolicyError::Invalid(_))), "{text}");
    }
    assert!(AdminRule::new(AdminEffect::Admin, rule("ALLOW layer=a").scope).checked().is_err());
}

#[test]
fn priorities_do_not_overflow() {
    let mut draft = Policy::default().draft();
    draft.insert(rule("DENY"), Position::Priority(i64::MAX)).unwrap();
    for position in [Position::LAST, Position::FromTop(0)] {
        assert!(matches!(draft.insert(rule("LIMIT"), position), Err(PolicyError::Invalid(_))));
    }
}

#[test]
fn an_id_is_never_given_twice() {
    let shortened = edited(&spaced(), |draft| draft.delete::<Rule>(3));
    let loaded = Policy::default()
        .with_changes(2, shortened.records().map(|after| Change::Put { before: None, after }));
    assert_eq!(loaded.draft().insert(rule("DENY"), Position::LAST), Ok(4));
}

#[test]
fn the_last_administrator_stays() {
    type Edit = fn(&mut Draft) -> Result<(), PolicyError>;
    let edits: [Edit; 6] = [
        |draft| draft.delete_user("root"),
        |draft| draft.delete_group("chiefs"),
        |draft| draft.delete_role("CHIEF"),
        |draft| draft.put_role(Role::named("CHIEF")),
        |draft| draft.update_user("root", |user| user.enabled = false),
        |draft| draft.update_group("chiefs", |group| group.enabled = false),
    ];
    for edit in edits {
        let mut draft = administered().draft();
        edit(&mut draft).unwrap();
        assert_eq!(draft.finish().err(), Some(PolicyError::LockOut));
    }
}

#[test]
fn claims_make_an_administrator_only_by_their_flag() {
    let policy = administered();
    let claims = Claims { name: "root".into(), roles: vec![ROLE_ADMINISTRATOR.into()], ..Claims::default() };
    assert_eq!(policy.caller_from(claims.clone(), Default::default()).unwrap().roles, ["CHIEF"]);
    assert!(
        policy
            .caller_from(Claims { administrator: true, ..claims }, Default::default())
            .unwrap()
            .is_administrator()
    );
}

#[test]
fn a_role_cannot_be_its_own_ancestor() {
    let mut draft = administered().draft();
    assert!(draft.put_role(Role { name: ADMIN.into(), parent: Some("CHIEF".into()) }).is_err());
}

#[test]
fn a_cascade_takes_only_the_rules_that_name_the_role() {
    let mut draft = policy(&["ALLOW role=A", "DENY"]).draft();
    assert!(matches!(draft.release_role("A", false), Err(PolicyError::InUse { rules: 1, .. })));
    assert_eq!(draft.release_role("B", false), Ok(()));
    draft.release_role("A", true).unwrap();
    assert_eq!(order(&draft), [(2, 2)]);
}

#[test]
fn replacing_changes_only_what_differs() {
    let old = policy(&["ALLOW role=A", "LIMIT", "ALLOW role=B"]);
    let mut draft = old.draft();
    draft.replace_with(&policy(&["ALLOW role=A", "LIMIT", "ALLOW role=B"])).unwrap();
    let (same, changes) = draft.finish().unwrap();
    assert_eq!((same.version(), changes), (old.version(), vec![]));
    let new = edited(&old, |draft| draft.replace_with(&policy(&["DENY", "DENY role=B", "LIMIT"])));
    assert_eq!(order(&new), [(4, 1), (3, 2), (2, 3)]);
}

#[test]
fn a_run_of_rules_holds_equal_limits_once() {
    let rules = [("WMS", 1), ("WFS", 1), ("WCS", 2)]
        .map(|(service, value)| format!(r#"ALLOW service={service} layer=roads {{"read": "a = {value}"}}"#));
    let made = policy(&rules.each_ref().map(String::as_str));
    let limits: Vec<_> = made.rules().iter().map(|entry| entry.rule.limits.clone().unwrap()).collect();
    assert!(std::sync::Arc::ptr_eq(&limits[0], &limits[1]));
    assert_eq!(limits[2].read.as_ref().unwrap().text(), "a = 2");
}
