//! Whether lint and explain name the true cause, and no more than their caller may know.

use serde_json::{Value, json};

use super::{LEASES, explain};
use crate::rig::{PASSWORD, Rig};

fn findings(rig: &Rig, lint: &str) -> Vec<Value> {
    let all = rig.admin().get("/api/v1/lint").assert_ok().json()["findings"].clone();
    all.as_array().unwrap().iter().filter(|finding| finding["lint"] == lint).cloned().collect()
}

fn voided(rules: &str) -> Vec<Value> {
    let policy = format!(
        "format = 1\nusers.ana.roles = ['A', 'B']\nusers.bo.roles = ['B']\nrules = [\n\
         {{ access = 'limit', role = 'A', workspace = 'town', read = 'a = 1' }},\n{rules}]"
    );
    findings(&Rig::with().without_upstream().policy(&policy).start(), "voided")
}

#[test]
fn an_allow_for_an_unrelated_user_voids_nothing() {
    let rules = "{ access = 'allow', role = 'A' }, { access = 'allow', user = 'bo' },
        { access = 'allow', user = 'eve', role = 'B' }";
    assert_eq!(voided(rules), Vec::<Value>::new());
    assert_eq!(voided(&format!("{rules}, {{ access = 'allow', user = 'ana' }}"))[0]["rules"], json!([1, 5]));
}

#[test]
fn a_voided_limit_is_reported_with_what_the_user_gets() {
    for (rules, outcome) in [
        ("{ access = 'allow', role = 'A' }, { access = 'allow', role = 'B' }", "They get everything"),
        ("{ access = 'allow', role = 'B' }", "They get everything"),
        ("{ access = 'allow', role = 'B', workspace = 'town', write = 'EXCLUDE' }", "can read everything"),
        ("{ access = 'allow', role = 'B', workspace = 'town', hide = ['b'] }", "the limits of rule 2"),
    ] {
        let found = voided(rules);
        let message = found[0]["message"].as_str().unwrap();
        assert!(message.contains(outcome) && message.contains("the user ana"), "{message}");
    }
}

#[test]
fn lint_finds_a_default_style_that_shows_a_hidden_column() {
    let rule = |role: &str, more: &str| {
        format!(
            "[[rules]]\naccess = 'allow'\nrole = '{role}'\nworkspace = 'coast'\nlayer = 'leases'\n{more}\n"
        )
    };
    let rules = [
        rule("A", "hide = ['fee']\ndefault_style = 'leases_by_fee'"),
        rule("B", "hide = ['holder']\ndefault_style = 'leases_by_fee'"),
        rule("C", "hide = ['fee']"),
        rule("D", "attributes.geom = 'readonly'\ndefault_style = 'coast:leases_by_fee'"),
        rule("E", "hide = ['fee']\ndefault_style = 'leases_by_fee'\nservice = 'WFS'"),
    ];
    let rig = Rig::with().policy(&format!("format = 1\n{}", rules.concat())).start();
    let found = findings(&rig, "style-shows-hidden");
    assert_eq!(json!(Vec::from_iter(found.iter().map(|it| &it["rules"]))), json!([[1], [4]]));
    assert!(found[0]["fix"].as_str().unwrap().ends_with("does not use fee."));
}

#[test]
fn a_rule_outside_its_dates_is_named_as_the_cause() {
    let policy = "format = 1\nrules = [
        { access = 'deny', layer = 'mines' },
        { access = 'allow', role = 'A', valid_before = 2020-01-01 },
        { access = 'allow', role = 'B', valid_after = 2999-01-01 },
        { access = 'deny', layer = 'roads' }]";
    let rig = Rig::with().without_upstream().policy(policy).start();
    for (role, layer, reason) in [
        ("A", "town:wells", "rule 2 would allow it, but expired on 2020-01-01"),
        ("A", "town:roads", "rule 2 would allow it, but expired on 2020-01-01"),
        ("B", "town:wells", "rule 3 would allow it, but is valid only after 2999-01-01"),
        ("A", "town:mines", "by rule 1"),
        ("C", "town:wells", "no rule matches"),
    ] {
        assert_eq!(explain(&rig, &json!({"roles": [role], "layer": layer}))["reason"], reason);
    }
}

#[test]
fn a_url_under_the_public_url_is_explained() {
    let rig = Rig::with().args(["--public-url", "https://maps.example/maps/"]).start();
    for base in ["https://maps.example/maps", "/maps/coast", "/geoserver"] {
        let explained = explain(&rig, &json!({"user": "full", "url": format!("{base}{LEASES}")}));
        assert_eq!(explained["decision"], "allow", "{explained}");
    }
    let denied = explain(&rig, &json!({"url": format!("/maps{LEASES}")}));
    assert!(denied["reason"].as_str().unwrap().contains("coast:leases is denied"), "{denied}");
}

#[test]
fn a_delegate_learns_nothing_of_what_the_ceiling_hides() {
    let policy = format!(
        "format = 1\nusers.ana = {{ password = {PASSWORD:?}, roles = ['CREW'] }}
        rules = [{{ access = 'allow', role = 'CREW', workspace = 'coast' }}]
        [[admin_rules]]\naccess = 'admin'\nuser = 'ana'\nworkspace = 'coast'\nmanages = ['CREW']
        ceiling = {{ layers = ['leases'], hide = ['fee', 'holder'], read = 'fee > 0' }}"
    );
    let rig = Rig::with().policy(&policy).start();
    let ask = |layer: &str| {
        let question = json!({"user": "ana", "layer": layer}).to_string();
        rig.admin().login("ana", PASSWORD).post("/api/v1/explain", question)
    };
    ask("coast:leases").assert_ok().assert_contains("harvest").assert_lacks("fee").assert_lacks("holder");
    for prefix in ["coast:", ""] {
        let [missing, outside, concealed] = ["absent", "wrecks", "shoals"].map(|name| {
            let reply = ask(&format!("{prefix}{name}"));
            (reply.status, reply.text().replace(name, ""))
        });
        assert_eq!([&outside, &concealed], [&missing; 2]);
    }
}
