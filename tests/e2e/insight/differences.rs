//! Which way a dry run says that a limit has moved.

use serde_json::{Value, json};

use crate::rig::{Call, Rig};

fn policy(limits: &str) -> String {
    let limits = limits.replace("; ", "\n");
    format!(
        "format = 1\n[[rules]]\naccess = 'allow'\nrole = 'A'\nworkspace = 'town'\nlayer = 'wells'\n{limits}\n"
    )
}

fn changes(rig: &Rig, before: &str, after: &str) -> Vec<Value> {
    std::fs::write(rig.path("before.toml"), policy(before)).unwrap();
    rig.run("policy apply before.toml --server SERVER").assert_ok();
    let call = Call::new("POST", "/api/v1/dry-run").body("application/toml", policy(after));
    rig.admin().call(call).assert_ok().json()["changes"].as_array().unwrap().clone()
}

fn rig() -> Rig {
    Rig::with().without_upstream().policy(&policy("")).start()
}

/// For reading, from the first to the second and back.
fn assert_effects(cases: &[(String, String, &str)]) {
    let rig = rig();
    let effect = |before: &str, after: &str| {
        let first = changes(&rig, before, after)
            .into_iter()
            .find(|it| it["operations"].to_string().contains("GetMap"));
        first.map_or("same".to_owned(), |change| change["effect"].as_str().unwrap().to_owned())
    };
    for (one, other, expected) in cases {
        assert_eq!(format!("{} {}", effect(one, other), effect(other, one)), *expected, "{one} -> {other}");
    }
}

#[test]
fn a_wider_filter_is_a_gain() {
    let cases = [
        ("depth < 50", "depth < 80", "gains loses"),
        ("depth <= 1", "depth < 2", "gains loses"),
        ("depth BETWEEN 2 AND 3", "depth > 1.5", "gains loses"),
        ("kind = 'a'", "kind IN ('a','b')", "gains loses"),
        ("kind NOT IN ('a','b')", "kind <> 'a'", "gains loses"),
        ("day > 2024-01-01", "day > '2023-01-01'", "gains loses"),
        ("kind LIKE 'a%' AND depth < 5", "kind LIKE 'a%'", "gains loses"),
        ("kind = 'a'", "kind = 'b'", "gains gains"),
        ("kind LIKE 'a%'", "kind LIKE 'b%'", "changes changes"),
        ("kind = 'a' OR kind = 'b'", "kind IN ('b','a')", "same same"),
    ];
    assert_effects(
        &cases.map(|(one, other, effects)| (format!("read = {one:?}"), format!("read = {other:?}"), effects)),
    );
}

#[test]
fn a_new_column_place_or_style_is_a_gain_whatever_is_taken() {
    let square = |west, east| format!("area = 'POLYGON(({west} 0, {east} 0, {east} 1, {west} 1, {west} 0))'");
    let zones = |filter| format!("area = {{ layer = 'town:zones', filter = '{filter}' }}");
    assert_effects(&[
        ("hide = ['a', 'b']".into(), "hide = ['a']".into(), "gains loses"),
        ("attributes.a = 'readonly'".into(), "hide = ['b']".into(), "gains loses"),
        ("attributes.a = 'readonly'".into(), "attributes.b = 'readonly'".into(), "gains gains"),
        ("allowed_styles = ['a']".into(), "allowed_styles = ['a', 'b']".into(), "gains loses"),
        (square(0, 1), square(0, 2), "gains loses"),
        (square(0, 2), square(1, 3), "gains gains"),
        (square(0, 1) + "; spatial_filter = 'clip'", square(0, 1), "gains loses"),
        (square(0, 1), "hide = ['a']".into(), "gains gains"),
        (zones("code = 1"), zones("code IN (1,2)"), "gains loses"),
        (zones("code = 1"), square(0, 1), "changes changes"),
    ]);
}

#[test]
fn a_gain_is_shown_with_before_and_after() {
    let rig = rig();
    let found = changes(&rig, "hide = ['owner', 'phone']", "hide = ['phone']");
    let detail = json!({"limit": "attributes", "effect": "gains", "before": "all but owner, phone", "after": "all but phone"});
    assert_eq!(found[0]["details"], json!([detail]));
    std::fs::write(rig.path("after.toml"), policy("hide = ['phone']")).unwrap();
    let printed = rig.run("policy diff after.toml --server SERVER").assert_ok();
    assert!(printed.contains("\n  attributes, wider: all but owner, phone -> all but phone\n"), "{printed}");
}

#[test]
fn no_write_is_reported_that_the_proxy_would_refuse() {
    let rig = rig();
    let writes = |before, after| -> Vec<_> {
        let all = changes(&rig, before, after).into_iter();
        all.filter(|it| it["operations"].to_string().contains("Transaction"))
            .map(|it| it["effect"].clone())
            .collect()
    };
    let read_only = "attributes.a = 'readonly'";
    assert!(writes("read = 'EXCLUDE'", read_only).is_empty());
    assert!(writes(read_only, "attributes = { a = 'readonly', b = 'readonly' }").is_empty());
    assert_eq!(writes(read_only, "attributes.a = 'readwrite'"), ["gains"]);
    assert_eq!(writes("write = 'a = 1'", "write = 'a > 0'"), ["gains"]);
    assert_eq!(writes("set.a = 'x'", ""), ["gains"]);
}
