use serde_json::{Value, json};

use super::{Api, SQUARE, column, empty};
use crate::rig::{Call, Rig};

fn api(rig: &Rig) -> Api {
    Api::new(rig, "/geoserver/rest/geofence")
}

fn add(api: &Api, rule: Value) -> String {
    api.create("/rules", &json!({"Rule": rule}).to_string())
}

fn layers(api: &Api, query: &str) -> Value {
    column(&api.json(&format!("/rules?{query}"))["rules"], "layer")
}

#[test]
fn a_rule_reads_back_whole_in_both_formats() {
    let rig = empty();
    let api = api(&rig);
    let mut rule = json!({
        "priority": 3, "userName": "ana", "roleName": "SURVEY", "addressRange": "10.1.0.7/16",
        "validAfter": "2020-01-31", "validBefore": "2090-01-01", "service": "WFS", "request": "GETFEATURE",
        "subfield": "GS:DOWNLOAD", "workspace": "city", "layer": "wells", "access": "ALLOW", "limits": null,
        "layerDetails": {
            "layerType": "VECTOR", "defaultStyle": "dots", "cqlFilterRead": "depth < 50", "cqlFilterWrite": "EXCLUDE",
            "allowedArea": SQUARE, "spatialFilterType": "CLIP", "catalogMode": "MIXED", "allowedStyles": ["dots"],
            "attributes": [{"name": "depth", "dataType": "java.lang.Integer", "accessType": "READONLY"}],
        },
    });
    let created = api.send("POST /rules/", &json!({"Rule": rule}).to_string(), 201);
    assert_eq!((created.text().as_str(), created.header("id")), ("1", "1"));
    rule["id"] = 1.into();
    assert_eq!(api.get("/rules/id/1.json").json(), rule);

    let xml = api.get("/rules/id/1");
    assert_eq!([xml.select("Rule/@id"), xml.select("Rule/id")], [["1"]; 2]);
    assert_eq!(xml.select("layerDetails/allowedStyle"), ["dots"]);
    api.call("DELETE /rules/id/1", 200);
    rule["id"] = 2.into();
    assert_eq!(api.json(&format!("/rules/id/{}", api.create("/rules", &xml.text()))), rule);
}

#[test]
fn post_changes_part_of_a_rule_and_put_all_of_it() {
    let rig = empty();
    let api = api(&rig);
    add(
        &api,
        json!({"priority": 5, "userName": "ana", "service": "wms", "layer": "a", "access": "LIMIT", "limits": {"allowedArea": SQUARE}}),
    );
    api.send(
        "POST /rules/id/1",
        "<Rule><userName>*</userName><limits><catalogMode>hide</catalogMode></limits></Rule>",
        200,
    );
    let rule = api.json("/rules/id/1");
    assert_eq!(json!([rule["userName"], rule["service"], rule["priority"]]), json!([null, "WMS", 5]));
    assert_eq!(
        rule["limits"],
        json!({"allowedArea": SQUARE, "catalogMode": "HIDE", "spatialFilterType": "INTERSECT"})
    );

    api.send("PUT /rules/id/1", r#"{"Rule": {"access": "DENY"}}"#, 200);
    let rule = api.json("/rules/id/1");
    assert_eq!(json!([rule["layer"], rule["limits"], rule["priority"]]), json!([null, null, 0]));
    for line in
        ["GET /rules/id/9", "POST /rules/id/9", "PUT /rules/id/9", "DELETE /rules/id/9", "GET /rules/id/-1"]
    {
        api.send(line, r#"{"access": "DENY"}"#, 404);
    }
    api.call("GET /rules/id/one", 400);
    api.call("DELETE /rules", 405);
}

#[test]
fn a_restriction_that_cannot_be_kept_refuses_the_rule() {
    let rig = empty();
    let api = api(&rig);
    let allow = |details: Value| json!({"access": "ALLOW", "layer": "a", "layerDetails": details});
    for (rule, cause) in [
        (json!({"access": "ALLOW", "layr": "a"}), "layr"),
        (json!({"layer": "a"}), "needs access"),
        (json!({"access": "PERHAPS"}), "PERHAPS"),
        (json!({"access": "DENY", "addressRange": "10.0.0.0/33"}), "addressRange"),
        (json!({"access": "DENY", "validAfter": "31/01/2026"}), "validAfter"),
        (json!({"access": "DENY", "limits": {"allowedArea": SQUARE}}), "DENY"),
        (json!({"access": "LIMIT", "limits": {"allowedArea": "POINT (1 1)"}}), "allowedArea"),
        (json!({"access": "LIMIT", "limits": {"area": SQUARE}}), "no field"),
        (json!({"access": "ALLOW", "layerDetails": {"cqlFilterRead": "a = 1"}}), "names a layer"),
        (allow(json!({"cqlFilterRead": "a ="})), "cqlFilterRead"),
        (allow(json!({"cqlFilter": "a = 1"})), "cqlFilter"),
        (allow(json!({"allowedStyles": [" "]})), "blank"),
        (allow(json!({"attributes": [{"name": "a"}]})), "access type"),
    ] {
        api.send("POST /rules", &json!({"Rule": rule}).to_string(), 400).assert_contains(cause);
    }
    assert_eq!(api.get("/rules/count.json").json(), json!({"count": 0, "rules": null}));
}

#[test]
fn a_body_is_read_as_people_save_it() {
    let rig = empty();
    let xml = "<Rule>\r\n <layer>caff\u{e8}</layer>\r\n <access>limit</access>\r\n \
        <limits><allowedArea>polygon((0 0,2 0,2 2,0 2,0 0))</allowedArea></limits></Rule>";
    let latin: Vec<u8> = xml.chars().map(|c| c as u8).collect();
    let utf16: Vec<u8> = format!("\u{feff}{xml}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let post =
        |kind, body: Vec<u8>| rig.admin().call(Call::new("POST", "/rest/geofence/rules").body(kind, body));
    for (kind, body) in [
        ("text/xml", format!("\u{feff}{xml}").into()),
        ("text/xml", utf16),
        ("text/xml; charset=latin1", latin.clone()),
    ] {
        let rule = api(&rig).json(&format!("/rules/id/{}", post(kind, body).assert_ok().text()));
        assert_eq!(json!([rule["layer"], rule["limits"]["allowedArea"]]), json!(["caff\u{e8}", SQUARE]));
    }
    post("text/xml", latin).assert_refused("line 2 is not valid UTF-8");
}

#[test]
fn filters_select_by_value_and_by_wildcard() {
    let rig = empty();
    let api = api(&rig);
    add(
        &api,
        json!({"priority": 1, "layer": "a", "access": "ALLOW", "userName": "ana", "roleName": "R", "service": "WMS",
        "request": "GetMap", "subfield": "x", "workspace": "w", "addressRange": "10.0.0.0/8", "validAfter": "2020-01-01"}),
    );
    add(&api, json!({"priority": 2, "layer": "b", "access": "ALLOW"}));
    for (name, any, value, other) in [
        ("userName", "userAny", "ana", "bo"),
        ("roleName", "roleAny", "R", "r"),
        ("service", "serviceAny", "wms", "WFS"),
        ("request", "requestAny", "getmap", "GetTile"),
        ("subfield", "subfieldAny", "X", "y"),
        ("workspace", "workspaceAny", "w", "v"),
        ("ipAddress", "ipAddressAny", "10.1.1.1", "11.0.0.1"),
        ("date", "dateAny", "2020-01-02", "2020-01-01"),
    ] {
        assert_eq!(layers(&api, &format!("{name}={value}")), json!(["a", "b"]), "{name}");
        assert_eq!(layers(&api, &format!("{name}={value}&{any}=0")), json!(["a"]), "{name}");
        assert_eq!(layers(&api, &format!("{name}={other}&{any}=1")), json!(["b"]), "{name}");
        assert_eq!(layers(&api, &format!("{any}=true")), json!(["b"]), "{name}");
    }
    assert_eq!(api.get("/rules/count?layer=b&layerAny=0").select("Rules/@count"), ["1"]);
    assert_eq!(layers(&api, "page=1&entries=1"), json!(["b"]));
    for query in ["page=1", "entries=1", "userAny=maybe", "ipAddress=x", "date=x"] {
        api.call(&format!("GET /rules?{query}"), 400);
    }
}

#[test]
fn a_taken_priority_shifts_and_rules_move() {
    let rig = empty();
    let api = api(&rig);
    for layer in ["c", "b", "a"] {
        add(&api, json!({"priority": 1, "layer": layer, "access": "DENY"}));
    }
    assert_eq!(layers(&api, ""), json!(["a", "b", "c"]));
    assert_eq!(
        column(&api.json("/rules/move?targetPriority=1&rulesIds=1,2")["rules"], "priority"),
        json!([1, 2])
    );
    assert_eq!(layers(&api, ""), json!(["b", "c", "a"]));
    api.call("GET /rules/move?targetPriority=1&rulesIds=x", 400);
    api.call("GET /rules/move?rulesIds=1", 400);
    api.call("GET /rules/move?targetPriority=1&rulesIds=3,9", 404);
    api.call("HEAD /rules/move?targetPriority=1&rulesIds=3", 405);
    assert_eq!(layers(&api, ""), json!(["b", "c", "a"]));
}

#[test]
fn admin_rules_have_the_same_calls() {
    let rig = empty();
    let api = api(&rig);
    let rule = r#"{"AdminRule": {"priority": 4, "userName": "ana", "workspace": "w", "access": "ADMIN"}}"#;
    api.create("/adminrules", rule);
    assert!(api.send("POST /adminrules", rule, 409).text().starts_with("Duplicate AdminRule"));
    api.send("POST /adminrules", r#"{"access": "ALLOW"}"#, 400);
    api.send("POST /adminrules", r#"{"access": "ADMIN", "layer": "a"}"#, 400);
    api.send("POST /adminrules/id/1", "<AdminRule><userName/><roleName>R</roleName></AdminRule>", 200);
    api.get("/adminrules/move?targetPriority=9&rulesIds=1");
    let expected = json!({"id": 1, "priority": 9, "userName": null, "roleName": "R", "addressRange": null, "workspace": "w", "access": "ADMIN"});
    assert_eq!(api.json("/adminrules?roleName=R"), json!({"count": 1, "rules": [expected]}));
    assert_eq!(api.get("/adminrules/count?workspaceDefault=true").select("AdminRules/@count"), ["0"]);
    api.call("DELETE /adminrules/id/1", 200);
    api.call("GET /adminrules/id/1", 404);
}

#[test]
fn a_batch_is_applied_whole_or_not_at_all() {
    let rig = empty();
    let api = api(&rig);
    let insert = "<operations service='rules' type='insert'><Rule><layer>a</layer><access>DENY</access></Rule></operations>";
    for (operation, status) in [
        (insert, 400),
        ("<operations service='rules' type='delete' id='9'/>", 404),
        ("<operations service='rules' type='delete'/>", 400),
        ("<operations service='rules' type='insert'/>", 400),
        ("<operations service='rules' type='shuffle'/>", 400),
        ("<operations type='delete' id='1'/>", 400),
    ] {
        api.send("POST /batch/exec", &format!("<Batch>{insert}{operation}</Batch>"), status)
            .assert_contains("operation 2");
    }
    assert_eq!(layers(&api, ""), json!([]));
    let more = "<operations service='rules' type='update' id='1'><Rule><layer>b</layer></Rule></operations>\
        <operations service='adminrules' type='insert'><AdminRule><access>USER</access></AdminRule></operations>";
    api.send("POST /batch/exec", &format!("<Batch>{insert}{more}</Batch>"), 200);
    assert_eq!(layers(&api, ""), json!(["b"]));
    assert_eq!(api.json("/adminrules/count")["count"], 1);
}

#[test]
fn geonodes_calls_work_as_it_sends_them() {
    let rig = empty();
    let api = api(&rig).with_header("accept", "*/*");
    assert_eq!(api.get("/rules.json?page=-1&entries=1").json()["rules"], json!([]));
    add(&api, json!({"priority": -1, "workspace": "geonode", "layer": "old", "access": "ALLOW"}));
    let insert = |priority: i64, mut rule: Value| {
        (rule["priority"], rule["workspace"], rule["layer"]) =
            (priority.into(), "geonode".into(), "wells".into());
        json!({"@service": "rules", "@type": "insert", "Rule": rule})
    };
    let batch = json!({"Batch": {"operations": [
        {"@service": "rules", "@type": "delete", "@id": 1},
        insert(0, json!({"userName": "ana", "access": "LIMIT", "limits": {"allowedArea": SQUARE, "catalogMode": "MIXED"}})),
        insert(1, json!({"userName": "ana", "access": "ALLOW", "service": "GWC"})),
        insert(2, json!({"userName": "ana", "access": "DENY", "service": "WPS", "subfield": "GS:DOWNLOAD"})),
        insert(3, json!({"userName": "ana", "access": "ALLOW"})),
    ]}});
    api.send("POST /batch/exec", &batch.to_string(), 200);
    assert_eq!(api.get("/rules/count.json").json()["count"], 4);
    assert_eq!(api.get("/rules.json?page=3&entries=1").json()["rules"][0]["priority"], 3);
    let own = api.get("/rules.json?workspace=geonode&workspaceAny=False&layer=wells&layerAny=False").json();
    assert_eq!(own["rules"][0]["limits"]["allowedArea"], SQUARE);
    assert_eq!(api.get("/rules.json?").json(), own);
    assert_eq!(api.call("PUT /ruleCache/invalidate", 200).text(), "OK");
    api.get("/ruleCache/info").assert_contains("RuleStats[ size:");

    let older = "<Rule><userName></userName><workspace>geonode</workspace><layer>wells</layer><access>ALLOW</access><priority>3</priority></Rule>";
    api.create("/rules", older);
    assert!(api.send("POST /rules", older, 409).text().starts_with("Duplicate Rule"));
    rig.admin().put("/geoserver/rest/ruleCache/invalidate", "").assert_ok();
    assert_eq!(rig.admin().get("/geoserver/geofence/rest/rules/count.json").json()["count"], 5);
}
