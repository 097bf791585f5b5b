use std::sync::Arc;

use serde_json::{Value, json};

use super::*;
use crate::policy::fixture::{edited, policy, with_acls};
use crate::policy::{Policy, Role, User};
use crate::store::file::PolicyFile;

pub fn deployment() -> Deployment {
    Deployment { today: "2026-06-15".parse().unwrap(), ..Deployment::offline(Arc::default()) }
}

pub fn with_user(policy: &Policy, name: &str, roles: &[&str]) -> Policy {
    edited(policy, |draft| {
        roles.iter().try_for_each(|role| draft.put_role(Role::named(role)))?;
        draft.put_user(User { roles: roles.iter().map(|role| (*role).into()).collect(), ..User::named(name) })
    })
}

fn town() -> Policy {
    let rules = [
        r#"LIMIT role=WEST {"area": WEST}"#,
        r#"ALLOW role=ROWS workspace=town layer=roads {"read": "kind = 'lane'", "write": "EXCLUDE"}"#,
        "DENY workspace=town layer=bunkers",
        "ALLOW role=WEST workspace=town",
        "ALLOW service=WMS address_range=10.0.0.0/8 workspace=town layer=roads",
    ];
    with_user(&policy(&rules), "ana", &["ROWS", "WEST"])
}

fn query(fields: Value) -> PolicyQuery {
    serde_json::from_value(fields).unwrap()
}

/// Without the notes.
fn printed(answer: impl ToString) -> String {
    answer.to_string().split("note: ").next().unwrap().into()
}

#[tokio::test]
async fn an_explanation_shows_each_pass_and_a_merge_that_widens() {
    let asked = query(json!({"user": "ana", "layer": "roads", "request": "getfeature"}));
    insta::assert_snapshot!(printed(explain(&Arc::new(town()), &deployment(), &asked).await.unwrap()), @r"
    allow: by rules 1, 2, 4

    Caller   ana, with ROWS, WEST, ROLE_AUTHENTICATED
    Request  WFS GetFeature, on 2026-06-15

    town:roads: allow
      pass for ROWS: ALLOW
        rule 2, priority 2: ALLOW role=ROWS workspace=town layer=roads, with read kind = 'lane'; write EXCLUDE
      pass for WEST: ALLOW
        rule 1, priority 1: LIMIT role=WEST, with an area
        rule 4, priority 4: ALLOW role=WEST workspace=town
      warning: The LIMIT of rule 1 has no effect, because the pass for ROWS reaches the ALLOW of rule 2.
      warning: The roles ROWS and WEST together may read more than either: WEST loosens the limit that ROWS has on rows, and ROWS loosens the limit that WEST has on area.
    ");
}

#[tokio::test]
async fn a_denial_says_why() {
    let policy =
        Arc::new(with_acls(&town(), &[("town.wells.r", "ROWS"), ("town.*.w", "ROWS")], &[("wcs.*", "")]));
    for (asked, reason) in [
        (json!({"layer": "town:roads"}), "no rule matches"),
        (json!({"user": "ana", "layer": "town:bunkers"}), "by rule 3"),
        (json!({"roles": ["WEST"], "layer": "farm:barns"}), "a LIMIT matches, but no ALLOW follows it"),
        (json!({"roles": ["WEST"], "layer": "town:wells"}), "the layer ACL does not let the caller read it"),
        (
            json!({"roles": ["WEST"], "layer": "roads", "request": "Transaction"}),
            "the layer ACL does not let the caller write it",
        ),
        (
            json!({"roles": ["ROWS"], "layer": "roads", "request": "Transaction"}),
            "the write filter of rule 2 lets nothing be written",
        ),
        (
            json!({"user": "ana", "layer": "roads", "service": "wcs"}),
            "the service ACL does not let the caller use WCS GetCoverage",
        ),
    ] {
        let explanation = explain(&policy, &deployment(), &query(asked)).await.unwrap();
        assert_eq!((explanation.decision.as_str(), explanation.reason.as_str()), ("deny", reason));
    }
}

#[tokio::test]
async fn a_question_that_cannot_be_answered_is_refused() {
    let policy = Arc::new(policy(&["ALLOW workspace=a layer=roads", "ALLOW workspace=b layer=roads"]));
    for (asked, cause) in [
        (json!({"layer": "roads"}), "in several workspaces (a, b)"),
        (json!({"workspace": "a", "layer": "b:roads"}), "not in the workspace a"),
        (json!({"request": "DescribeFeatureType"}), "name the service"),
        (json!({"url": "/wms?request=GetMap", "layer": "roads"}), "either a url"),
        (json!({"url": "/wms?request=GetMap"}), "only with GeoServer's catalog"),
    ] {
        let error = explain(&policy, &deployment(), &query(asked)).await.unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn reach_lists_only_what_is_granted() {
    let asked = query(json!({"roles": ["WEST"], "service": "WFS"}));
    insta::assert_snapshot!(printed(reach(&town(), &deployment(), &asked).unwrap()), @r"
    town:*: read limit, write limit
      limit (area) by rules 1, 4: WFS GetFeature, WFS GetPropertyValue, WFS Transaction
    town:roads: read limit, write limit
      limit (area) by rules 1, 4: WFS GetFeature, WFS GetPropertyValue, WFS Transaction
    ");
}

#[test]
fn who_finds_those_who_are_let_in_only_from_somewhere() {
    let asked = query(json!({"layer": "town:roads", "request": "GetMap"}));
    insta::assert_snapshot!(printed(who(&town(), &deployment(), &asked).unwrap()), @r"
    anonymous, from 10.0.0.0/8: read allow
      allow by rule 5: WMS GetMap
    anyone signed in, from 10.0.0.0/8: read allow
      allow by rule 5: WMS GetMap
    role ROWS: read limit
      limit (rows) by rule 2: WMS GetMap
    role WEST: read limit
      limit (area) by rules 1, 4: WMS GetMap
    user ana: read allow
      allow by rules 1, 2, 4: WMS GetMap
    ");
}

fn dry_run(changes: Value) -> String {
    let run: DryRun = serde_json::from_value(json!({"changes": changes})).unwrap();
    summary(&run.run(&town(), &deployment()).unwrap())
}

fn summary(difference: &AccessDifference) -> String {
    assert!(difference.complete);
    printed(difference)
        .lines()
        .filter_map(|line| Some(format!("{}\n", line.split_once(" for ")?.0)))
        .collect()
}

#[test]
fn a_dry_run_says_who_gains_and_who_loses() {
    insta::assert_snapshot!(dry_run(json!([{"delete": {"id": 1}}])), @r"
    role WEST gains on town:*: limit (area) -> allow
    role WEST gains on town:roads: limit (area) -> allow
    user ana gains on town:*: limit (area) -> allow
    ");
    insta::assert_snapshot!(dry_run(json!([{"move": {"ids": [3], "priority": 9}}])), @r"
    role WEST gains on town:bunkers: deny -> limit (area)
    user ana gains on town:bunkers: deny -> limit (area)
    ");
    let rule = json!({"access": "DENY", "scope": {"user": "ana", "layer": "roads", "address_range": "192.0.2.0/24"}});
    insta::assert_snapshot!(dry_run(json!([{"insert": {"priority": 0, "rule": rule}}])), @"user ana loses on town:roads, from 192.0.2.0/24: allow -> deny");
    assert_eq!(dry_run(json!([{"insert": {"rule": {"access": "DENY"}}}])), "");
}

#[test]
fn changes_of_roles_and_acls_count_too() {
    insta::assert_snapshot!(summary(&compare(&town(), &with_user(&town(), "ana", &["ROWS"]), &deployment())), @r"
    user ana loses on town:*: limit (area) -> deny
    user ana loses on town:roads: allow -> limit (rows)
    user ana loses on town:roads: allow -> deny
    ");
    insta::assert_snapshot!(summary(&compare(&town(), &with_acls(&town(), &[("town.roads.w", "ROWS")], &[]), &deployment())), @"role WEST loses on town:roads: limit (area) -> deny");
}

#[test]
fn only_expectations_that_do_not_hold_are_reported() {
    let text = r#"format = 1
        rules = [{ access = "allow", role = "A", service = "WFS", workspace = "town", layer = "roads", read = "a = 1" }]
        expect = [
          { layer = "town:roads", decision = "deny" },
          { role = "A", layer = "roads", decision = "LIMIT", limits = ["rows"] },
          { role = "A", layer = "roads", service = "WMS", decision = "deny" },
          { role = "A", layer = "roads", decision = "deny" },
          { role = "A", layer = "roads", decision = "limit", limits = ["area"] },
          { role = "a", layer = "roads", decision = "deny" },
        ]"#;
    let file = PolicyFile::parse("policy.toml", text).unwrap();
    let expected = [
        (7, "expected deny on town:roads, but WFS GetFeature gives limit (rows), by rule 1"),
        (8, "expected limit (area) on town:roads, but WFS GetFeature gives limit (rows), by rule 1"),
        (9, "the policy knows no role a"),
    ];
    assert_eq!(
        unmet(file.policy(), &deployment(), file.expectations()),
        expected.map(|(line, why)| (line, why.into()))
    );
}
