use serde_json::json;

use super::{Api, add_user, column, empty};
use crate::rig::PASSWORD;

const READS: [&str; 9] = [
    "/rest/geofence/rules",
    "/rest/security/usergroup/users",
    "/rest/roles",
    "/geofence/rest/users",
    "/authzStandardApi/v1/groups.json",
    "/rest/security/acl/catalog",
    "/rest/security/acl/layers",
    "/geofence/rest/config/backup",
    "/geofence/rest/config/backup/users",
];

#[test]
fn every_api_needs_an_administrator() {
    let rig = empty();
    add_user(&rig, "ana", &["SURVEY"]);
    for path in READS.into_iter().chain(["/api/v1/import", "/rest/nothing"]) {
        for client in [rig.admin().anonymous(), rig.admin().login("admin", "wrong")] {
            let reply = client.get(path);
            assert_eq!((reply.status, &reply.header("www-authenticate")[..5]), (401, "Basic"), "{path}");
        }
        assert_eq!(rig.admin().login("ana", PASSWORD).get(path).status, 403, "{path}");
    }
}

#[test]
fn a_rest_rule_opens_what_it_names_but_never_acls_or_backups() {
    let rig = empty();
    add_user(&rig, "ana", &["AUDIT"]);
    let (admin, ana) = (Api::new(&rig, ""), Api::new(&rig, "").login("ana"));
    admin.send("PUT /rest/security/acl/rest", r#"{"/**:GET": "AUDIT"}"#, 200);
    for (place, path) in READS.iter().enumerate() {
        ana.call(&format!("GET {path}"), if place < 5 { 200 } else { 403 });
        admin.get(path);
    }
    ana.send("POST /rest/geofence/rules", r#"{"access": "ALLOW"}"#, 403);
    ana.call("GET /rest/geofence/rules/move?rulesIds=1&targetPriority=1", 403);
    ana.call("GET /authzStandardApi/v1/groups/a.json?method=PUT", 403);

    admin.send("POST /rest/security/acl/rest", r#"{"/rest/security/usergroup/users:GET": "ADMIN"}"#, 200);
    for path in ["/geoserver/rest/security/usergroup/users.json", "/rest/usergroup/service/default/users/"] {
        ana.call(&format!("GET {path}"), 403);
    }
}

#[test]
fn the_care_of_users_does_not_reach_administrators() {
    let rig = empty();
    add_user(&rig, "ana", &["DESK"]);
    Api::new(&rig, "/rest/security/acl").send("PUT /rest", r#"{"/**:POST,DELETE,PUT": "DESK"}"#, 200);
    let ana = Api::new(&rig, "").login("ana");
    ana.create("/rest/usergroup/users", r#"{"userName": "bo"}"#);
    ana.call("POST /rest/roles/role/ADMIN/user/ana", 403);
    ana.send("POST /rest/usergroup/user/admin", r#"{"password": "mine"}"#, 403);
    ana.send("PUT /geofence/rest/users/name/bo", "<user admin='true'/>", 403);
}

#[test]
fn the_last_administrator_cannot_be_locked_out() {
    let rig = empty();
    let api = Api::new(&rig, "");
    assert_eq!(api.get("/rest/roles/user/admin").select("role"), ["ADMIN"]);
    api.call("DELETE /rest/roles/role/ADMIN/user/admin", 409);
    api.call("DELETE /rest/usergroup/user/admin", 409);
    api.send("POST /rest/usergroup/user/admin", r#"{"enabled": false}"#, 409);
    api.send("PUT /geofence/rest/users/name/admin", "<user admin='false'/>", 409);
    api.send("PUT /rest/security/acl/rest", r#"{"/**:GET": "NOBODY", "/**:POST,DELETE,PUT": ""}"#, 200);
    add_user(&rig, "ana", &["ADMIN"]);
    api.call("DELETE /rest/usergroup/user/admin", 200);
    api.login("ana").call("DELETE /rest/roles/role/ADMIN/user/ana", 409);
}

#[test]
fn an_admin_rule_gives_the_rules_of_its_workspace_and_no_others() {
    let rig = empty();
    add_user(&rig, "ana", &["CITY"]);
    let admin = Api::new(&rig, "/rest/geofence");
    admin.create("/adminrules", r#"{"roleName": "CITY", "workspace": "city", "access": "ADMIN"}"#);
    admin.create("/rules", r#"{"priority": 1, "workspace": "army", "access": "DENY"}"#);
    admin.create("/rules", r#"{"priority": 2, "access": "DENY"}"#);

    let ana = Api::new(&rig, "/rest/geofence").login("ana");
    assert_eq!(ana.create("/rules", r#"{"workspace": "city", "access": "ALLOW"}"#), "3");
    ana.send("POST /rules/id/3", r#"{"layer": "wells"}"#, 200);
    assert_eq!(column(&ana.json("/rules")["rules"], "id"), json!([3]));
    assert_eq!(ana.json("/rules/count")["count"], 1);
    for (line, body) in [
        ("POST /rules", r#"{"workspace": "army", "layer": "a", "access": "ALLOW"}"#),
        ("POST /rules", r#"{"workspace": " * ", "layer": "a", "access": "ALLOW"}"#),
        ("POST /rules/id/3", r#"{"workspace": ""}"#),
        ("POST /rules/id/1", r#"{"workspace": "city"}"#),
        ("POST /rules/id/3", r#"{"layerDetails": {"defaultStyle": "army:camps"}}"#),
        (
            "POST /rules/id/3",
            r#"{"layerDetails": {"cqlFilterRead": "querySingle('army:a', 'b', 'INCLUDE') = 1"}}"#,
        ),
        ("GET /rules/id/1", ""),
        ("DELETE /rules/id/2", ""),
        ("GET /rules/move?rulesIds=3,1&targetPriority=9", ""),
        ("GET /adminrules", ""),
        ("POST /batch/exec", "<Batch><operations service='rules' type='delete' id='1'/></Batch>"),
        ("POST /batch/exec", "<Batch><operations service='adminrules' type='delete' id='1'/></Batch>"),
    ] {
        ana.send(line, body, 403);
    }
    let ana = Api::new(&rig, "/geofence/rest").login("ana");
    assert_eq!(ana.get("/rules/count").text(), "1");
    ana.call("GET /rules/access?workspace=army", 403);
    ana.send("POST /batch/exec", "<batch><operation service='groups' type='insert'><userGroup><name>g</name></userGroup></operation></batch>", 403);
    ana.call("DELETE /rules/id/3", 200);
    admin.call("DELETE /adminrules/id/1", 200);
    ana.call("GET /rules", 403);
}

#[test]
fn another_sites_page_cannot_make_a_change() {
    let rig = empty();
    let api = Api::new(&rig, "/rest");
    api.with_header("origin", "https://example.org").call("POST /roles/role/A", 403);
    api.with_header("sec-fetch-site", "cross-site")
        .call("GET /geofence/rules/move?rulesIds=1&targetPriority=1", 403);
    api.with_header("sec-fetch-site", "same-origin").call("POST /roles/role/A", 200);
}

#[test]
fn a_page_behind_a_gateway_that_removes_fetch_metadata_can_make_a_change() {
    let rig = empty();
    let api =
        Api::new(&rig, "/rest/geofence").with_header("x-forwarded-host", "other.example, maps.example.org");
    let browser = api.with_header("user-agent", "Mozilla/5.0");
    browser.with_header("origin", "https://other.example").send("POST /rules", r#"{"access": "DENY"}"#, 403);
    browser.with_header("origin", "https://maps.example.org").send(
        "POST /rules",
        r#"{"access": "DENY"}"#,
        201,
    );
    for (referrer, accept, status) in [
        ("https://maps.example.org/mapstore/", "application/json, text/plain, */*", 200),
        ("https://maps.example.org/", "text/html,application/xml", 403),
        ("https://maps.example.org.other.example/", "application/json", 403),
        ("https://other.example/https://maps.example.org/", "application/json", 403),
    ] {
        let page = browser.with_header("referer", referrer).with_header("accept", accept);
        page.call("GET /rules/move?rulesIds=1&targetPriority=1", status);
    }
}
