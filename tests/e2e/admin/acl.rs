use serde_json::json;

use super::{Api, empty};
use crate::rig::Rig;

#[test]
fn the_catalog_mode_is_read_and_set() {
    let rig = empty();
    let api = Api::new(&rig, "/rest/security/acl");
    assert_eq!(api.get("/catalog").json(), json!({"mode": "HIDE"}));
    api.send("PUT /catalog.xml", "<catalog><mode>challenge</mode></catalog>", 200);
    api.send("PUT /catalog", r#"{"mode": "LOUD"}"#, 422).assert_contains("Not a valid mode: LOUD");
    api.send("PUT /catalog", r#"{"mood": "HIDE"}"#, 404);
    api.call("POST /catalog/reload", 200);
    assert_eq!(api.get("/catalog.xml").select("catalog/mode"), ["CHALLENGE"]);
}

#[test]
fn rules_are_added_changed_and_deleted_in_each_list() {
    let rig = empty();
    let api = Api::new(&rig, "/rest/security/acl");
    for (list, key, other, invalid, in_path) in [
        ("layers", "city.wells.r", "city.*.w", "city.wells.rw", "city.wells.r"),
        ("services", "wfs.GetFeature", "wms.*", "wfs", "wfs.GetFeature"),
        ("rest", "/rest/geofence/**:GET", "/rest/x:PUT", "/rest/**:FETCH", "%2Frest%2Fgeofence%2F**;GET"),
    ] {
        let send = |method: &str, body: serde_json::Value, status| {
            api.send(&format!("{method} /{list}"), &body.to_string(), status)
        };
        let before = api.json(&format!("/{list}"));
        send("POST", json!({key: "A", invalid: "A"}), 422);
        send("PUT", json!({key: "A"}), 409).assert_contains("Unknown rules");
        api.send(
            &format!("POST /{list}.xml"),
            &format!("<rules><rule resource='{key}'>B, A</rule></rules>"),
            200,
        );
        assert_eq!(api.get(&format!("/{list}.json")).json()[key], "A,B");
        send("POST", json!({other: "C", key: "C"}), 409).assert_contains("Already existing rules");
        send("PUT", json!({key: "*"}), 200);
        api.get(&format!("/{list}.xml")).assert_contains(&format!(r#"<rule resource="{key}">*</rule>"#));
        api.call(&format!("DELETE /{list}/{invalid}"), 422);
        api.call(&format!("DELETE /{list}/{in_path}"), 200);
        api.call(&format!("DELETE /{list}/{in_path}"), 404);
        assert_eq!(api.json(&format!("/{list}")), before);
    }
    api.call("GET /styles", 404);
}

#[test]
fn an_empty_list_shows_as_the_rules_that_it_amounts_to() {
    let rig = empty();
    let api = Api::new(&rig, "/rest/security/acl");
    api.send("PUT /layers", r#"{"*.*.w": "EDITOR"}"#, 200);
    assert_eq!(api.json("/layers"), json!({"*.*.r": "*", "*.*.w": "EDITOR"}));
    api.call("DELETE /rest/**:GET", 200);
    assert_eq!(api.json("/rest"), json!({"/**:POST,DELETE,PUT": "ADMIN"}));
}

#[test]
fn a_change_holds_for_the_next_proxied_request() {
    let rig = Rig::start();
    let api = Api::new(&rig, "/rest");
    let hits = "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:buoys&resultType=hits";
    let statuses = || ["guest", "full"].map(|user| rig.user(user).get(hits).status);
    assert_eq!(statuses(), [200, 200]);

    api.send("POST /security/acl/layers", r#"{"coast.buoys.r": "NOBODY"}"#, 200);
    assert_eq!(statuses(), [400, 400]);
    for mode in ["MIXED", "CHALLENGE"] {
        api.send("PUT /security/acl/catalog", &json!({"mode": mode}).to_string(), 200);
        assert_eq!(statuses(), [401, 403]);
    }
    api.call("DELETE /security/acl/layers/coast.buoys.r", 200);
    api.send("POST /security/acl/services", r#"{"wfs.*": "FULL"}"#, 200);
    assert_eq!(statuses(), [401, 200]);
    api.create("/geofence/rules", r#"{"userName": "full", "layer": "buoys", "access": "DENY"}"#);
    assert_eq!(rig.user("full").get(hits).header("mapwarden-decision"), "deny");
}

#[test]
fn a_key_with_a_prefix_is_refused() {
    let rig = empty();
    let refused = rig.admin().post("/rest/security/acl/layers", r#"{"coast:buoys.r": "NOBODY"}"#);
    assert!(refused.status >= 400 && refused.text().contains("write coast.buoys.r"), "{refused:?}");
}
