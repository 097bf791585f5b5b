//! What the holder of a delegation, and an auditor, can do on the admin port.

use serde_json::{Value, json};

use super::{columns_in, features, ids_in, policy, utility};
use crate::rig::{Call, PASSWORD, Reply, Rig};

const RULES: &str = "/rest/geofence/rules";

fn call(rig: &Rig, user: &str, line: &str, body: Value) -> Reply {
    let (method, path) = line.split_once(' ').unwrap();
    let body = if body.is_null() { String::new() } else { body.to_string() };
    rig.admin().login(user, PASSWORD).call(Call { method: method.into(), ..Call::post(path, &body) })
}

fn for_crew(details: Value) -> Value {
    json!({"access": "ALLOW", "roleName": "NORTH_CREW", "workspace": "coast", "layer": "valves", "layerDetails": details})
}

#[test]
fn a_manager_cannot_grant_himself_the_whole_network() {
    let delegation = "[[admin_rules]]\naccess = 'admin'\nuser = 'ana'\nworkspace = 'coast'\nmanages = ['CREW']\n\
        ceiling = { layers = ['leases'], area = 'POLYGON((20 60, 20.5 60, 20.5 60.25, 20 60.25, 20 60))', hide = ['fee'] }";
    let rig = Rig::with().policy(&policy(delegation)).start();
    features(&rig, "ana", "leases").assert_refused("unknown");
    let all = json!({"access": "ALLOW", "roleName": "CREW", "workspace": "coast"});
    assert_eq!(call(&rig, "ana", &format!("POST {RULES}"), all).status, 201);
    assert_eq!(ids_in(features(&rig, "ana", "leases")), [1, 2]);
    assert!(!columns_in(features(&rig, "ana", "leases")).contains(&"fee".into()));
    features(&rig, "ana", "wrecks").assert_refused("unknown");
}

#[test]
fn a_manager_has_the_rules_of_her_roles_and_cannot_probe_what_the_ceiling_hides() {
    let rig = Rig::with().without_upstream().policy(&utility()).start();
    let listed = call(&rig, "nora", &format!("GET {RULES}.json"), Value::Null).json();
    assert_eq!((&listed["count"], &listed["rules"][0]["id"]), (&json!(1), &json!(9)));
    let carrying = |json: &str| for_crew(json!({"cqlFilterRead": format!("'mapwarden' = '{json}'")}));
    for (line, body, cause) in [
        ("DELETE /id/3", Value::Null, "you manage only"),
        ("POST /id/9", json!({"roleName": "CONTRACTOR"}), "you manage only"),
        ("POST ", json!({"access": "ALLOW", "userName": "nora", "workspace": "coast"}), "you manage only"),
        (
            "POST ",
            for_crew(json!({"cqlFilterRead": "Bank_Account LIKE 'FI%'"})),
            "columns that the ceiling shows",
        ),
        (
            "POST ",
            for_crew(json!({"cqlFilterWrite": "\"coast:birth_date\" > '1970'"})),
            "columns that the ceiling shows",
        ),
        ("POST ", for_crew(json!({"cqlFilterRead": "BBOX(geom, 21, 60, 22, 61)"})), "no geometry"),
        ("POST ", for_crew(json!({"cqlFilterRead": "geomLength(geom) > 1"})), "no geometry"),
        ("POST ", carrying(r#"{"area_from":{"layer":"coast:customers"}}"#), "only an administrator"),
        ("POST ", carrying(r#"{"set":{"bank_account":"mine"}}"#), "does not let your rules set"),
    ] {
        let reply = call(&rig, "nora", &line.replacen(' ', &format!(" {RULES}"), 1), body);
        assert_eq!(reply.assert_contains(cause).status, 403);
    }
    let own = for_crew(json!({"cqlFilterRead": "state = 'open'"}));
    assert_eq!(call(&rig, "nora", &format!("POST {RULES}"), own).status, 201);
}

#[test]
fn a_manager_gets_explain_lint_and_history_for_her_part_alone() {
    let rig = Rig::with().without_upstream().policy(&utility()).start();
    let expired =
        |role| json!({"access": "DENY", "roleName": role, "workspace": "coast", "validBefore": "2001-01-01"});
    call(&rig, "admin", &format!("POST {RULES}"), expired("CONTRACTOR"));
    call(&rig, "nora", &format!("POST {RULES}"), expired("NORTH_CREW"));
    let get = |path: &str| call(&rig, "nora", &format!("GET /api/v1/{path}"), Value::Null);
    let findings = get("lint").assert_ok().json()["findings"].clone();
    assert_eq!((findings.as_array().unwrap().len(), &findings[0]["rules"]), (1, &json!([11])));

    let explain = |question| call(&rig, "nora", "POST /api/v1/explain", question);
    let own = explain(json!({"user": "nora", "layer": "coast:valves"}));
    own.assert_contains("The north crew")
        .assert_contains("under the ceiling of NORTH_CREW")
        .assert_lacks("No bank details");
    for question in [
        json!({"user": "aino", "layer": "coast:valves"}),
        json!({"user": "nora", "layer": "inland:lakes"}),
        json!({"user": "nora", "url": "/geoserver/wms?request=GetCapabilities"}),
    ] {
        assert_eq!(explain(question).status, 403);
    }

    let versions = get("history").assert_ok().json()["versions"].clone();
    let seen = versions.as_array().unwrap().iter().map(|it| json!([it["version"], it["change_count"]]));
    assert_eq!(json!(seen.collect::<Vec<_>>()), json!([[4, 1], [1, 1]]));
    get("history/1").assert_contains("The north crew").assert_lacks("CONTRACTOR").assert_lacks("aino");
    assert_eq!(get("history/3").status, 404);
    for line in ["POST /api/v1/history/4/revert", "DELETE /api/v1/history?before=2"] {
        assert_eq!(call(&rig, "nora", line, Value::Null).status, 403, "{line}");
    }
    for path in ["policy", "who?layer=coast:valves", "decisions", "audit"] {
        assert_eq!(get(path).status, 403, "{path}");
    }
}

#[test]
fn a_revert_does_not_lift_a_ceiling_from_the_rules_written_under_it() {
    let rig = Rig::with().without_upstream().policy(&policy("")).start();
    let delegation =
        "[[admin_rules]]\naccess = 'admin'\nuser = 'ana'\nmanages = ['NORTH_CREW']\nceiling.hide = ['fee']";
    let apply = crate::rig::Call::new("PUT", "/api/v1/policy").body("application/toml", policy(delegation));
    let version = rig.admin().call(apply).assert_ok().json()["version"].clone();
    assert_eq!(call(&rig, "ana", &format!("POST {RULES}"), for_crew(Value::Null)).status, 201);
    let reply = rig.admin().post(format!("/api/v1/history/{version}/revert"), "");
    assert_eq!(reply.assert_contains("lift the ceiling").status, 409);
}

#[test]
fn a_delegation_opens_nothing_of_geoservers_rest_api() {
    let start = |keys: &str| {
        let rule = format!("[[admin_rules]]\naccess = 'admin'\nuser = 'ana'\nworkspace = 'coast'\n{keys}");
        let setup = Rig::with().without_upstream().policy(&policy(&rule)).args(["--geoserver-rest"]);
        setup.env("MAPWARDEN_REST_USER", "rest").env("MAPWARDEN_REST_PASSWORD", "secret").start()
    };
    for (keys, is_refused) in
        [("", false), ("manages = ['CREW']", true), ("manages = ['CREW']\nceiling.hide = ['fee']", true)]
    {
        let rig = start(keys);
        for line in
            ["GET /geoserver/rest/workspaces", "DELETE /geoserver/rest/workspaces/coast/layers/leases"]
        {
            let reply = call(&rig, "ana", line, Value::Null);
            // What is let through finds no GeoServer.
            assert_eq!(
                (reply.status == 403, reply.status >= 500),
                (is_refused, !is_refused),
                "{keys} {line}: {reply:?}"
            );
        }
    }
}

#[test]
fn an_auditor_reads_the_policy_and_its_records_but_no_secret_and_changes_nothing() {
    let rig = Rig::with().without_upstream().policy(&utility()).start();
    let ask = |line: &str| call(&rig, "otto", line, Value::Null);
    for path in [
        "/",
        "/console/calls/users",
        "/api/v1/policy?secrets=false",
        "/api/v1/history/1",
        "/api/v1/audit",
        "/api/v1/decisions",
        "/api/v1/lint",
        "/api/v1/who?layer=coast:customers",
        "/api/v1/users/aino/keys",
        "/rest/geofence/adminrules",
        "/geoserver/rest/security/usergroup/users",
        "/rest/security/acl/layers",
        "/geofence/rest/users/name/aino",
        "/authzStandardApi/v1/entities",
    ] {
        ask(&format!("GET {path}")).assert_ok().assert_lacks("argon2");
    }
    call(&rig, "otto", "POST /api/v1/explain", json!({"user": "carla", "layer": "coast:customers"}))
        .assert_contains("No bank details");
    for line in [
        "GET /api/v1/policy",
        "GET /api/v1/policy?secrets=false&secrets=true",
        "PUT /api/v1/policy?secrets=false",
        "GET /geofence/rest/config/backup",
        "GET /console/calls/features?layer=coast:customers&whole=true",
        "GET /rest/geofence/rules/move?rulesIds=1&targetPriority=5",
        "GET /authzStandardApi/v1/groups/a?method=PUT",
        "DELETE /rest/geofence/rules/id/1",
        "POST /api/v1/users/aino/keys",
        "POST /api/v1/history/1/revert",
        "POST /api/v1/catalog/refresh",
    ] {
        assert_eq!(ask(line).status, 403, "{line}");
    }
    call(&rig, "otto", "PUT /rest/security/self/password", json!({"newPassword": "another"})).assert_ok();
}

#[test]
fn the_care_of_users_does_not_make_an_auditor() {
    let desk = "[roles.ROLE_AUDITOR]\n[acl.rest]\n'/**:POST' = ['CREW']";
    let rig = Rig::with().without_upstream().policy(&policy(desk)).start();
    let grant =
        |user| call(&rig, user, "POST /rest/security/roles/role/ROLE_AUDITOR/user/ana", Value::Null).status;
    assert_eq!([grant("ana"), grant("admin")], [403, 200]);
}
