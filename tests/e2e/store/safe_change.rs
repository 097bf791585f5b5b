//! Undoing a change, and not overwriting one.

use serde_json::json;

use crate::rig::{Call, Reply, Rig};

const DENY: &str = r#"{"Rule": {"priority": 1, "access": "DENY", "layer": "a"}}"#;

fn server() -> Rig {
    Rig::with().without_upstream().start()
}

fn version(rig: &Rig) -> u64 {
    rig.admin().get("/api/v1/history").json()["versions"][0]["version"].as_u64().unwrap()
}

#[test]
fn a_version_is_exported_reverted_and_pruned() {
    let rig = server();
    let (admin, first) = (rig.admin(), version(&rig));
    let policy = |more: &str| admin.get(format!("/api/v1/policy?secrets=false{more}"));
    let (before, rules) = (policy("").text(), admin.get("/rest/geofence/rules").text());
    admin.post("/rest/geofence/rules", DENY).assert_ok();
    assert_eq!(policy(&format!("&version={first}")).text(), before);
    admin.get(format!("/api/v1/policy?version={first}")).assert_ok().assert_lacks("argon2");

    let revert = |more: &str| admin.post(format!("/api/v1/history/{}/revert{more}", first + 1), "");
    assert_eq!(revert("?dry_run").assert_contains("- rule").json()["version"], first + 1);
    assert_eq!(revert("?dryrun=true").status, 400);
    assert_eq!(revert("").json()["version"], first + 2);
    assert_eq!(admin.get("/rest/geofence/rules").text(), rules);
    assert_eq!(revert("").assert_contains("undone already").status, 409);
    for unknown in ["0", "99", "x"] {
        assert_eq!(admin.post(format!("/api/v1/history/{unknown}/revert"), "").status, 404);
    }

    assert_eq!(admin.delete("/api/v1/history").status, 400);
    assert_eq!(
        admin.delete(format!("/api/v1/history?before={}", first + 2)).json(),
        json!({"pruned": first + 1})
    );
    assert_eq!(policy(&format!("&version={first}")).assert_contains("pruned").status, 404);
    assert_eq!(policy("").text(), before);
}

#[test]
fn an_update_with_an_outdated_tag_changes_nothing() {
    let rig = server();
    let admin = rig.admin();
    let id = admin.post("/rest/geofence/rules", DENY).text();
    let scope = r#"{"AdminRule": {"priority": 1, "access": "ADMIN", "workspace": "a"}}"#;
    let admin_id = admin.post("/rest/geofence/adminrules", scope).text();
    for (method, path, body) in [
        ("POST", format!("/rest/geofence/rules/id/{id}"), r#"{"Rule": {"layer": "VALUE"}}"#),
        ("PUT", format!("/geofence/rest/rules/id/{id}"), "<rule><service>VALUE</service></rule>"),
        (
            "POST",
            format!("/rest/geofence/adminrules/id/{admin_id}"),
            r#"{"AdminRule": {"workspace": "VALUE"}}"#,
        ),
        ("PUT", "/geofence/rest/users/name/rows".into(), "<user><fullName>VALUE</fullName></user>"),
        ("POST", "/rest/security/usergroup/user/full".into(), "<user><password>VALUE</password></user>"),
    ] {
        let send = |method: &str, tag: &str, value| -> Reply {
            admin.call(
                Call { method: method.into(), ..Call::post(&path, &body.replace("VALUE", value)) }
                    .header("if-match", tag),
            )
        };
        let read = admin.get(&path).header("etag").to_owned();
        let written =
            send(method, &format!("\"other\", W/{read}"), "first").assert_ok().header("etag").to_owned();
        let before = version(&rig);
        assert_eq!(
            [send(method, &read, "second").status, send("DELETE", &read, "").status],
            [412, 412],
            "{path}"
        );
        assert_eq!((version(&rig), admin.get(&path).header("etag")), (before, written.as_str()));
        send(method, "*", "third").assert_ok();
    }

    let exported = admin.get("/api/v1/policy");
    let apply = || {
        admin
            .clone()
            .header("if-match", exported.header("etag"))
            .call(Call::new("PUT", "/api/v1/policy").body("application/toml", exported.text()))
            .status
    };
    assert_eq!(apply(), 200);
    admin.delete(format!("/rest/geofence/rules/id/{id}")).assert_ok();
    assert_eq!(apply(), 412);
}
