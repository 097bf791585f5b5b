//! The console: its page, and the calls behind it.

use serde_json::json;

use crate::rig::{Call, PASSWORD, Rig};

#[test]
#[ignore = "needs Chromium, Node, and `npm ci` in tests/console"]
fn a_browser_makes_an_area_limited_rule_and_sees_its_effect() {
    let rig = Rig::start();
    rig.user("guest").get("/wms?request=GetMap&layers=coast:wrecks").assert_refused("wrecks");
    let status = std::process::Command::new("node")
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/console/view-as.js"))
        .args([&format!("http://{}/", rig.admin_address()), PASSWORD])
        .status();
    assert!(status.unwrap().success());
}

#[test]
fn only_an_administrator_gets_the_page_and_its_calls() {
    let rig = Rig::with().without_upstream().start();
    for path in
        ["/", "/console/page/main.js", "/console/calls/users", "/console/calls/features?layer=coast:wrecks"]
    {
        assert_eq!(rig.admin().anonymous().get(path).status, 401, "{path}");
        assert_eq!(rig.admin().login("full", PASSWORD).get(path).status, 403, "{path}");
    }
    let page = rig.admin().get("/");
    assert!(page.header("content-security-policy").starts_with("default-src 'none'"));
    rig.admin().get("/console/calls/users").assert_contains("editor").assert_lacks("argon2");
}

#[test]
fn another_sites_page_cannot_change_a_rule() {
    let rig = Rig::with().without_upstream().start();
    let total = || rig.admin().get("/console/calls/rules").json()["total"].as_u64().unwrap();
    let (before, change) = (total(), json!({"changes": [{"insert": {"rule": {"access": "ALLOW"}}}]}));
    let from = |site| Call::post("/console/calls/rules", &change.to_string()).header("sec-fetch-site", site);
    assert_eq!(rig.admin().call(from("cross-site")).status, 403);
    assert_eq!(total(), before);
    rig.admin().call(from("same-origin")).assert_ok();
    assert_eq!(total(), before + 1);
}

#[test]
fn rules_are_found_by_any_of_their_words_and_by_id() {
    let rule = |layer: &str, access: &str| {
        format!("[[rules]]\naccess = \"{access}\"\nrole = \"Överste\"\nlayer = \"{layer}\"\n")
    };
    let policy = format!(
        "format = 1\n{}{}{}",
        rule("Roads", "allow"),
        rule("railroads", "deny"),
        rule("rivers", "allow")
    );
    let rig = Rig::with().without_upstream().policy(&policy).start();
    let found = |query: &str| {
        let page = rig.admin().get(format!("/console/calls/rules?{query}")).json();
        let layers =
            page["items"].as_array().unwrap().iter().map(|rule| rule["scope"]["layer"].as_str().unwrap());
        format!("{}: {}", page["total"], layers.collect::<Vec<_>>().join(" "))
    };
    assert_eq!(found("search=ROAD+%C3%B6verste"), "2: Roads railroads");
    assert_eq!(found("search=road&access=DENY"), "1: railroads");
    assert_eq!(found("search=r&offset=1&limit=1"), "3: railroads");
    assert_eq!(found("offset=2"), "3: rivers");
    assert_eq!(found("search=%233"), "1: rivers");
}

#[test]
fn view_as_gives_what_the_user_gets() {
    let rig = Rig::start();
    let seen = rig.admin().get("/console/calls/features?user=mixed&layer=coast:leases");
    assert_eq!(seen.assert_no_secret("mixed").json()["numberMatched"], 11);
    assert_eq!(seen.header("mapwarden-user"), "mixed");
    rig.admin().get("/console/calls/features?layer=coast:leases").assert_contains("unknown");
}
