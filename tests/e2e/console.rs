//! The console: its page, and the calls behind it.

mod provider;
mod sessions;

use serde_json::{Value, json};

use self::provider::Provider;
use crate::rig::{Call, PASSWORD, Reply, Rig};

const CHANGE: &str = "/console/calls/change";

#[track_caller]
fn browse(rig: &Rig, script: &str) {
    let output = std::process::Command::new("node")
        .arg(format!("{}/tests/console/{script}.js", env!("CARGO_MANIFEST_DIR")))
        .args([&format!("http://{}/", rig.admin_address()), &rig.url(), PASSWORD])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&[output.stdout, output.stderr].concat()));
}

fn change(rig: &Rig, edit: Value) -> Reply {
    rig.admin().post(CHANGE, edit.to_string())
}

#[test]
#[ignore = "needs Chromium, Node, and `npm ci` in tests/console"]
fn a_browser_makes_an_area_limited_rule_and_sees_its_effect() {
    browse(&Rig::start(), "view-as");
}

#[test]
#[ignore = "needs Chromium, Node, and `npm ci` in tests/console"]
fn a_browser_saves_only_what_was_meant() {
    let rig = Rig::start();
    rig.admin().post("/rest/security/roles/role/FULL/user/visitor", "").assert_ok();
    browse(&rig, "saving");
}

#[test]
#[ignore = "needs Chromium, Node, and `npm ci` in tests/console"]
fn a_browser_does_the_daily_work() {
    browse(&Rig::start(), "daily-work");
}

#[test]
#[ignore = "needs Chromium, Node, and `npm ci` in tests/console"]
fn a_browser_signs_in_and_out() {
    let provider = Provider::start();
    browse(&provider.rig().start(), "sign-in");
}

#[test]
fn anyone_gets_the_page_but_not_its_calls() {
    let rig = Rig::with().without_upstream().start();
    for path in ["users", "rules", "record?kind=user&key=full", "history", "features?layer=coast:wrecks"] {
        let path = format!("/console/calls/{path}");
        assert_eq!(rig.admin().anonymous().get(&path).status, 401, "{path}");
        assert_eq!(rig.admin().login("full", PASSWORD).get(&path).status, 403, "{path}");
    }
    let page = rig.admin().anonymous().get("/");
    assert!(page.assert_ok().header("content-security-policy").starts_with("default-src 'none'"));
    assert_eq!(rig.admin().anonymous().get("/console/page/../calls/users").status, 404);
    for path in ["users", "record?kind=user&key=editor"] {
        rig.admin().get(format!("/console/calls/{path}")).assert_contains("editor").assert_lacks("argon2");
    }
}

#[test]
fn another_sites_page_cannot_change_a_rule() {
    let rig = Rig::with().without_upstream().start();
    let total = || rig.admin().get("/console/calls/rules").json()["total"].as_u64().unwrap();
    let (before, edit) =
        (total(), json!({"kind": "rule", "action": "add", "patch": {"rule": {"access": "ALLOW"}}}));
    let from = |site| Call::post(CHANGE, &edit.to_string()).header("sec-fetch-site", site);
    assert_eq!(rig.admin().call(from("cross-site")).status, 403);
    assert_eq!(total(), before);
    rig.admin().call(from("same-origin")).assert_ok();
    assert_eq!(total(), before + 1);
}

fn layers_found(rig: &Rig, query: &str) -> String {
    let page = rig.admin().get(format!("/console/calls/rules?{query}")).json();
    let layers =
        page["items"].as_array().unwrap().iter().map(|rule| rule["scope"]["layer"].as_str().unwrap());
    format!("{}: {}", page["total"], layers.collect::<Vec<_>>().join(" "))
}

#[test]
fn rules_are_found_by_any_of_their_words_and_by_id() {
    let rule = |layer: &str, access: &str| {
        format!("[[rules]]\naccess = '{access}'\nrole = 'Överste'\nworkspace = 'town'\nlayer = '{layer}'\n")
    };
    let policy =
        ["format = 1\n".into(), rule("Roads", "allow"), rule("railroads", "deny"), rule("rivers", "allow")];
    let rig = Rig::with().without_upstream().policy(&policy.concat()).start();
    let found = |query| layers_found(&rig, query);
    assert_eq!(found("search=ROAD+%C3%B6verste"), "2: Roads railroads");
    assert_eq!(found("search=road&access=DENY"), "1: railroads");
    assert_eq!(found("search=town:ri"), "1: rivers");
    assert_eq!(found("search=r&offset=1&limit=1"), "3: railroads");
    assert_eq!(found("offset=2"), "3: rivers");
    assert_eq!(found("search=%233+%231"), "2: Roads rivers");
}

#[test]
fn a_move_passes_one_rule_even_among_equal_priorities() {
    let rule = |layer| format!("[[rules]]\npriority = 5\naccess = 'deny'\nlayer = '{layer}'\n");
    let policy = format!("format = 1\n{}", ["a", "b", "c", "d"].map(rule).concat());
    for (key, action, neighbour, order) in [
        ("3", "move_above", 2, "4: a c b d"),
        ("2", "move_below", 3, "4: a c b d"),
        ("2", "move_above", 3, "4: a b c d"),
    ] {
        let rig = Rig::with().without_upstream().policy(&policy).start();
        let reply =
            change(&rig, json!({"kind": "rule", "key": key, "action": action, "neighbour": neighbour}));
        assert_eq!((layers_found(&rig, "").as_str(), reply.status == 409), (order, order.ends_with("b c d")));
    }
}

#[test]
fn a_change_needs_the_version_in_force_and_touches_only_a_forms_fields() {
    let rig = Rig::with().without_upstream().start();
    let version = rig.admin().get("/console/calls/record?kind=user&key=rows").json()["version"].clone();
    let edit = |version: &Value, patch| {
        change(
            &rig,
            json!({"kind": "user", "key": "rows", "action": "change", "version": version, "patch": patch}),
        )
    };
    assert_eq!(edit(&Value::Null, json!({"enabled": false})).status, 409);
    assert_eq!(
        edit(&version, json!({"password": null})).assert_contains("cannot be changed here").status,
        400
    );
    edit(&version, json!({"enabled": false})).assert_ok();
    assert_eq!(edit(&version, json!({"email": "r@example.org"})).status, 409);
}

#[test]
fn the_holder_of_a_delegation_learns_nothing_beyond_her_part() {
    let delegation = "[[admin_rules]]\naccess = 'admin'\nuser = 'rows'\nworkspace = 'coast'\nmanages = ['CREW']\n\
        ceiling = { layers = ['leases'], hide = ['fee'] }";
    let rig = Rig::with().rules(delegation).start();
    let her = rig.admin().login("rows", PASSWORD);
    let get = |path: &str| her.get(format!("/console/calls/{path}"));
    for path in [
        "users",
        "acls",
        "admin-rules",
        "record?kind=user&key=full",
        "record?kind=rule&key=1",
        "features?layer=coast:leases",
        "map?user=full&layer=coast:leases",
    ] {
        assert_eq!(get(path).status, 403, "{path}");
    }
    assert_eq!(
        (get("rules").json()["total"].clone(), get("layers").json()["total"].clone()),
        (json!(0), json!(1))
    );
    get("layer?name=coast:leases").assert_contains("holder").assert_lacks("\"fee\"");
    assert_eq!(get("layer?name=coast:wrecks").status, 404);
    assert_eq!(get("history").json()["items"], json!([]));

    let promotion =
        json!({"kind": "user", "key": "rows", "action": "add", "patch": {"admin": true}}).to_string();
    for path in [
        CHANGE,
        "/console/calls/preview",
        "/console/calls/history/1/preview",
        "/console/calls/history/1/revert",
    ] {
        assert_eq!(her.post(path, &promotion).status, 403, "{path}");
    }
    let rule = json!({"access": "ALLOW", "scope": {"role": "CREW", "workspace": "coast"}});
    let preview = her.post(
        "/console/calls/preview",
        json!({"kind": "rule", "action": "add", "patch": {"rule": rule}}).to_string(),
    );
    assert_eq!(preview.assert_lacks("fee").json()["effects"]["subjects"], 1);

    let limit = json!({"access": "LIMIT", "scope": {"workspace": "coast", "layer": "leases"}, "limits": {"read": "fee < 4711"}});
    let add = |patch| json!({"kind": "rule", "action": "add", "patch": patch}).to_string();
    rig.admin().post(CHANGE, add(json!({"priority": 0, "rule": limit}))).assert_ok();
    let preview = her.post("/console/calls/preview", add(json!({"rule": rule})));
    preview.assert_contains("a filter that names a hidden column").assert_lacks("4711");
}

#[test]
fn view_as_gives_what_the_user_gets() {
    let rig = Rig::start();
    let seen = rig.admin().get("/console/calls/features?user=mixed&layer=coast:leases");
    assert_eq!(seen.assert_no_secret("mixed").json()["numberMatched"], 11);
    assert_eq!(seen.header("mapwarden-user"), "mixed");
    rig.admin().get("/console/calls/features?layer=coast:leases").assert_contains("unknown");
}
