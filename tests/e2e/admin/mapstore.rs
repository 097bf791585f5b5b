//! The calls of MapStore's rules manager, with its `Accept` and its habit of sending back what it has read.

use serde_json::json;

use super::{Api, column, empty};
use crate::rig::Rig;

fn manager(rig: &Rig, base: &'static str) -> Api {
    Api::new(rig, base).with_header("accept", "application/json, text/plain, */*")
}

#[test]
fn it_manages_the_rules_of_a_standalone_geofence() {
    let rig = empty();
    let api = manager(&rig, "/geofence/rest");
    let instance =
        api.create("/instances", r#"{"name": "default-gs", "baseURL": "/geoserver/", "password": "a"}"#);
    api.create("/groups", r#"{"name": "crew"}"#);
    assert_eq!(api.get("/instances").select("GSInstanceList/Instance/name"), ["default-gs"]);
    assert_eq!(
        api.get("/groups?page=0&entries=10&nameLike=%25%25").select("UserGroupList/UserGroup/name"),
        ["crew"]
    );
    assert_eq!(api.get("/users/count/%25%25").text(), "1");

    let add = |layer: &str| {
        let rule = json!({"grant": "ALLOW", "position": {"value": 0, "position": "offsetFromTop"}, "rolename": "crew",
            "layer": layer, "instance": {"id": instance},
            "constraints": {"cqlFilterRead": "a = 1", "allowedStyles": [], "attributes": [], "restrictedAreaWkt": null}});
        api.create("/rules", &rule.to_string())
    };
    let (first, second) = (add("wells"), add("lakes"));
    let list = || api.get("/rules?page=0&entries=10");
    assert_eq!(list().select("RuleList/rule/constraints/cqlFilterRead"), ["a = 1", "a = 1"]);
    assert_eq!(list().select("rule/group/name"), [""; 0]);

    let edited = json!({"constraints": {}, "ipaddress": "", "layer": "wells", "request": "", "rolename": "pilots",
        "service": "", "username": "", "workspace": "", "validbefore": "", "validafter": "",
        "instance": {"id": instance, "name": "default-gs"}});
    api.send(&format!("PUT /rules/id/{first}"), &edited.to_string(), 200);
    api.get(&format!("/rules/move?targetPriority=1&rulesIds={first}"));
    assert_eq!(list().select("rule/rolename"), ["pilots", "crew"]);
    api.call(&format!("DELETE /rules/id/{second}"), 200);
    api.create("/rules", r#"{"grant": "DENY"}"#);
    assert_eq!(list().select("rule/@grant"), ["ALLOW", "DENY"]);
    assert_eq!(api.get("/rules/count").text(), "2");
    assert_eq!(api.get("/rules.json").json()["rules"][0]["layer"], "wells");
}

#[test]
fn it_manages_the_rules_of_an_embedded_geofence() {
    let rig = empty();
    let api = manager(&rig, "/geoserver/rest/geofence");
    let first =
        api.create("/rules", r#"{"Rule": {"access": "ALLOW", "layer": "wells", "roleName": "crew"}}"#);
    let second =
        api.create("/rules", r#"{"Rule": {"access": "LIMIT", "layer": "lakes", "roleName": "crew"}}"#);
    let edited = json!({"Rule": {"id": first, "priority": 1, "access": "ALLOW", "layer": "wells", "workspace": "",
        "service": "", "request": "", "userName": "", "roleName": "pilots", "addressRange": ""}});
    api.send(&format!("PUT /rules/id/{first}"), &edited.to_string(), 200);
    api.get(&format!("/rules/move?targetPriority=0&rulesIds={first}"));
    assert_eq!(
        column(&api.get("/rules?page=0&entries=10").json()["rules"], "roleName"),
        json!(["pilots", "crew"])
    );
    api.call(&format!("DELETE /rules/id/{second}"), 200);
    assert_eq!(api.get("/rules/count").json()["count"], 1);
    api.get("/ruleCache/invalidate");
}

#[test]
fn of_two_spellings_the_one_that_was_changed_counts() {
    let rig = empty();
    let api = Api::new(&rig, "/geofence/rest");
    for group in ["crew", "pilots"] {
        api.create("/groups", &json!({"name": group}).to_string());
    }
    let id = api.create("/rules", r#"{"grant": "DENY", "priority": 1, "rolename": "crew"}"#);
    for (rolename, group, status, stored) in
        [("pilots", "crew", 200, "pilots"), ("pilots", "crew", 200, "crew"), ("other", "pilots", 400, "crew")]
    {
        let rule = json!({"rolename": rolename, "group": {"name": group}});
        api.send(&format!("PUT /rules/id/{id}"), &rule.to_string(), status);
        assert_eq!(api.json(&format!("/rules/id/{id}"))["rolename"], stored);
    }
}
