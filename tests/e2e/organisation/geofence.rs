//! Reading a rule through GeoFence's APIs and writing it back never widens it.

use serde_json::{Value, json};

use super::policy;
use crate::rig::{Call, Reply, Rig};

const RULES: &str = r#"
[[rules]]
name = "One layer"
description = "It has all that GeoFence lacks."
access = "allow"
role = "CREW"
workspace = "coast"
layer = "leases"
area = { layer = "coast:moorings", filter = "berth = ${user.berth} OR crew = 'it''s'" }
spatial_filter = "intersect"
read = "depth < 9"
write_inside = true
hide = ["fee"]
set = { holder = "${user.name}" }

[[rules]]
access = "limit"
role = "CREW"
area = { layer = "coast:moorings" }
spatial_filter = "clip"

[[rules]]
access = "allow"
role = "CREW"
workspace = "coast"
area = "POLYGON((0 0, 1 0, 1 1, 0 0))"
spatial_filter = "intersect"
read = "kind = 'kelp'"
write = "EXCLUDE"

[[admin_rules]]
access = "admin"
user = "ana"
workspace = "coast"
manages = ["CREW"]
ceiling = { hide = ["holder"] }
"#;

fn start() -> Rig {
    Rig::with().without_upstream().policy(&policy(RULES)).start()
}

fn export(rig: &Rig) -> String {
    rig.admin().get("/api/v1/policy").text()
}

fn send(rig: &Rig, method: &str, path: &str, body: &str) -> Reply {
    rig.admin().call(Call { method: method.into(), ..Call::post(path, body) })
}

/// Both APIs in both formats, with the methods that change a rule.
const APIS: [(&str, &[&str]); 2] = [("/rest/geofence", &["POST", "PUT"]), ("/geofence/rest", &["PUT"])];

#[test]
fn a_rule_that_is_written_back_or_made_anew_stays_what_it_was() {
    let rig = start();
    let before = export(&rig);
    for ((base, methods), format) in APIS.into_iter().flat_map(|api| [(api, "xml"), (api, "json")]) {
        for path in ["rules/id/1", "rules/id/2", "rules/id/3", "adminrules/id/1"] {
            let path = format!("{base}/{path}");
            let shown = rig.admin().header("accept", &format!("application/{format}")).get(&path).text();
            for method in methods {
                send(&rig, method, &path, &shown).assert_ok();
                assert_eq!(export(&rig), before, "{method} {path} {shown}");
            }
        }
    }
    let unlabelled: Vec<_> =
        before.lines().filter(|it| !it.starts_with("name") && !it.starts_with("descr")).collect();
    for (base, first) in [(APIS[0].0, 1), (APIS[1].0, 4)] {
        for id in first..first + 3 {
            let path = format!("{base}/rules/id/{id}");
            let shown = rig.admin().get(&path).text();
            rig.admin().delete(&path).assert_ok();
            assert_eq!(send(&rig, "POST", &format!("{base}/rules"), &shown).status, 201, "{shown}");
        }
        assert_eq!(export(&rig).lines().collect::<Vec<_>>(), unlabelled);
    }
}

#[test]
fn a_client_that_drops_what_it_does_not_expect_widens_nothing() {
    let rig = start();
    let before = export(&rig);
    for id in [2, 3] {
        let path = format!("/rest/geofence/rules/id/{id}");
        let mut shown = rig.admin().get(format!("{path}.json")).json();
        shown["layerDetails"] = Value::Null;
        assert!(shown["limits"]["allowedArea"].as_str().unwrap().ends_with("EMPTY"));
        send(&rig, "PUT", &path, &shown.to_string()).assert_ok();
        shown["userName"] = json!("copy");
        assert_eq!(send(&rig, "POST", "/rest/geofence/rules", &shown.to_string()).status, 400);
    }
    assert_eq!(export(&rig), before);

    let bare = json!({"priority": 1, "access": "ALLOW", "roleName": "CREW", "workspace": "coast", "layer": "leases"});
    send(&rig, "PUT", "/rest/geofence/rules/id/1", &bare.to_string()).assert_ok();
    for kept in ["One layer", "berth = ${user.berth}", "hide = [\"fee\"]", "set.holder"] {
        assert!(export(&rig).contains(kept), "{kept}");
    }
    let edited = json!({"layerDetails": {"cqlFilterRead": "depth < 5 OR 'mapwarden' = '{}'"}});
    assert_eq!(send(&rig, "POST", "/rest/geofence/rules/id/1", &edited.to_string()).status, 400);
}

#[test]
fn a_ceiling_is_neither_lost_in_a_copy_nor_lifted_from_its_rules() {
    let rig = start();
    let mut shown = rig.admin().get("/rest/geofence/adminrules/id/1.json").json();
    assert_eq!(shown["access"], "USER");
    let before = export(&rig);
    shown["access"] = json!("ADMIN");
    send(&rig, "PUT", "/rest/geofence/adminrules/id/1", &shown.to_string()).assert_ok();
    for (method, path, body) in [
        ("DELETE", "/rest/geofence/adminrules/id/1", ""),
        ("POST", "/rest/geofence/adminrules/id/1", r#"{"workspace": "inland"}"#),
        ("DELETE", "/geofence/rest/users/name/ana?cascade=true", ""),
    ] {
        assert_eq!(send(&rig, method, path, body).assert_contains("lift the ceiling").status, 400);
    }
    assert_eq!(export(&rig), before);
    send(&rig, "POST", "/rest/geofence/adminrules/id/1", r#"{"userName": "bo"}"#).assert_ok();
    assert!(
        export(&rig).contains("user = \"bo\"\nworkspace = \"coast\"\nmanages = [\"CREW\"]\nceiling.hide")
    );
}
