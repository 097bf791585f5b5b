//! Names that look like something else.

use serde_json::{Value, json};

use super::{Api, column, empty};
use crate::rig::{PASSWORD, Rig};

const NAMES: [&str; 9] = ["null", "NULL", "None", "nil", "undefined", "any", "default", "anonymous", "false"];
const FIELDS: [&str; 4] = ["userName", "roleName", "workspace", "layer"];

fn embedded(rig: &Rig) -> Api {
    Api::new(rig, "/rest/geofence")
}

/// Each rule has one of the names in every field, and the rules are in the order of the names.
#[track_caller]
fn assert_named(rig: &Rig, list: &str, fields: &[&str]) {
    let rules = &embedded(rig).json(list)["rules"];
    fields.iter().for_each(|field| assert_eq!(column(rules, field), json!(NAMES), "{field} in {list}"));
}

fn rules(access: &str, fields: &[&str]) -> impl Iterator<Item = Value> {
    NAMES.into_iter().enumerate().map(move |(priority, name)| {
        let mut rule = json!({"priority": priority, "access": access});
        fields.iter().for_each(|field| rule[field] = name.into());
        rule
    })
}

#[test]
fn a_dataset_or_user_named_null_opens_nothing_else() {
    let rig = empty();
    let insert = |rule| json!({"@service": "rules", "@type": "insert", "Rule": rule});
    let operations = [
        insert(json!({"userName": "owner", "workspace": "geonode", "layer": "null", "access": "ALLOW"})),
        insert(json!({"userName": "null", "workspace": "geonode", "layer": "shared", "access": "ALLOW"})),
    ];
    embedded(&rig).send("POST /batch/exec", &json!({"Batch": {"operations": operations}}).to_string(), 200);
    let decisions =
        [("owner", "null"), ("owner", "other"), ("null", "shared"), ("", "shared")].map(|(user, layer)| {
            let inquiry = json!({"user": user, "workspace": "geonode", "layer": layer});
            rig.admin().post("/api/v1/explain", inquiry.to_string()).json()["decision"].clone()
        });
    assert_eq!(decisions, ["allow", "deny", "allow", "deny"]);
    assert_eq!(embedded(&rig).json("/rules?layer=null&layerAny=false")["count"], 1);
}

#[test]
fn a_name_stays_a_name_in_every_way_to_write_a_rule() {
    let rig = empty();
    let api = embedded(&rig);
    for rule in rules("ALLOW", &FIELDS) {
        let id = api.create("/rules", &json!({"Rule": rule}).to_string());
        let xml = api.get(&format!("/rules/id/{id}")).text();
        ["PUT", "POST"]
            .iter()
            .for_each(|method| _ = api.send(&format!("{method} /rules/id/{id}"), &xml, 200));
    }
    rules("ADMIN", &FIELDS[..3])
        .for_each(|rule| _ = api.create("/adminrules", &json!({"AdminRule": rule}).to_string()));
    assert_named(&rig, "/rules", &FIELDS);
    assert_named(&rig, "/adminrules", &FIELDS[..3]);
    api.send(
        "POST /rules/id/1",
        r#"{"Rule": {"layerDetails": {"defaultStyle": "null", "allowedArea": "null"}}}"#,
        200,
    );
    let details = &api.json("/rules/id/1")["layerDetails"];
    assert_eq!(json!([details["defaultStyle"], details["allowedArea"]]), json!(["null", null]));

    let copies = [empty(), empty(), empty()];
    let save = |copy: &Rig, name: &str, text: String| std::fs::write(copy.path(name), text).unwrap();
    save(&copies[0], "password", PASSWORD.into());
    let source = format!("http://{}/rest/geofence --source-password-file password", rig.admin_address());
    copies[0].run(&format!("import {source} --server SERVER")).assert_ok();
    save(&copies[1], "policy.toml", rig.run("policy export --server SERVER").assert_ok());
    copies[1].run("policy apply policy.toml --server SERVER").assert_ok();
    let backup = Api::new(&rig, "/geofence/rest").get("/config/backup").text();
    Api::new(&copies[2], "/geofence/rest").send("PUT /config/restore", &backup, 200);
    copies.iter().for_each(|copy| assert_named(copy, "/rules", &FIELDS));
}

#[test]
fn an_imported_rule_that_is_closed_keeps_its_names() {
    let rig = empty();
    let backup = "<batch><operation service='rules' type='insert'><rule grant='ALLOW'><layer>null</layer>\
        <constraints><cqlFilterRead>depth &lt;</cqlFilterRead></constraints></rule></operation></batch>";
    std::fs::write(rig.path("backup.xml"), backup).unwrap();
    rig.run("import backup.xml --server SERVER").assert_ok();
    let rule = &embedded(&rig).json("/rules")["rules"][0];
    assert_eq!(json!([rule["access"], rule["layer"]]), json!(["DENY", "null"]));
}

#[test]
fn a_name_of_unusual_blanks_is_no_wildcard() {
    let rig = empty();
    for name in ["\u{a0}", "\u{3000}*"] {
        let rule = format!("<Rule><access>ALLOW</access><userName>{name}</userName></Rule>");
        embedded(&rig).send("POST /rules", &rule, 400).assert_contains("not ASCII");
        let position = "<position position='offsetFromTop' value='0'/>";
        let rule = format!("<rule grant='ALLOW'>{position}<username>{name}</username></rule>");
        Api::new(&rig, "/geofence/rest").send("POST /rules", &rule, 400).assert_contains("not ASCII");
        std::fs::write(
            rig.path("a.toml"),
            format!("format = 1\n[[rules]]\naccess = 'allow'\nuser = '{name}'"),
        )
        .unwrap();
        assert_eq!(rig.run("policy apply a.toml --server SERVER").status, Some(1));
    }
    assert_eq!(embedded(&rig).json("/rules")["count"], 0);
}
