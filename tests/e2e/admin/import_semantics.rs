//! What an import from a running GeoFence keeps, and what it says of access that changes.

use axum::Router;
use axum::routing::get;
use serde_json::json;

use super::{Api, SQUARE, column, empty};
use crate::rig::{Rig, Stub};

fn import(rig: &Rig, source: &Stub) -> String {
    rig.run(&format!("import {} --server SERVER", source.url(""))).assert_ok()
}

#[test]
fn the_pass_of_role_authenticated_is_reported_and_can_be_kept() {
    let rules = "<Rules count='3'>\
        <Rule id='1'><priority>1</priority><access>DENY</access><roleName>CREW</roleName><workspace>sea</workspace></Rule>\
        <Rule id='2'><priority>2</priority><access>ALLOW</access><workspace>sea</workspace><layer>wells</layer></Rule>\
        <Rule id='3'><priority>0</priority><access>DENY</access><roleName>ROLE_AUTHENTICATED</roleName><layer>wells</layer>\
        <service>WFS</service></Rule></Rules>";
    let source = Router::new().route("/rules/count", get("<Rules count='3'/>")).route("/rules", get(rules));
    let source = Stub::start(source, None);
    let grants = |rig: &Rig| {
        let api = Api::new(rig, "/geofence/rest/rules/access?userName=ana&workspace=sea&layer=wells");
        super::add_user(rig, "ana", &["CREW", "PILOT"]);
        ["CREW&service=WMS", "PILOT&service=WFS"]
            .map(|it| api.json(&format!("&groupName={it}"))["grant"].clone())
    };

    let rig = empty();
    let report = import(&rig, &source);
    assert!(
        report.contains("role CREW loses on sea:wells") && report.contains("--authenticated-pass"),
        "{report}"
    );
    assert_eq!(grants(&rig), ["DENY", "DENY"]);

    let rig = Rig::with().unseeded().without_upstream().args(["--authenticated-pass"]).start();
    import(&rig, &source);
    assert_eq!(grants(&rig), ["ALLOW", "ALLOW"]);
}

#[test]
fn a_standalone_geofence_keeps_its_instances_and_says_who_gains_or_loses() {
    let insert = |service: &str, item: &str| {
        format!("<operation service='{service}' type='insert'>{item}</operation>")
    };
    let batch = |operations: String| get(format!("<batch>{operations}</batch>"));
    let instance = |name| insert("instances", &format!("<instance><name>{name}</name></instance>"));
    let rules = format!(
        "<RuleList>\
         <rule grant='ALLOW'><id>1</id><priority>1</priority><instance><id>41</id><name>default-gs</name></instance>\
           <rolename>crew</rolename><workspace>sea</workspace><layer>wells</layer>\
           <constraints><restrictedAreaWkt>{SQUARE}</restrictedAreaWkt></constraints></rule>\
         <rule grant='DENY'><id>2</id><priority>2</priority><instance><id>1</id><name>north</name></instance></rule>\
         <rule grant='ALLOW'><id>3</id><priority>3</priority><instance><id>1</id></instance></rule>\
         <rule grant='ALLOW'><id>4</id><priority>4</priority><rolename>ROLE_ANONYMOUS</rolename>\
           <workspace>sea</workspace><layer>lakes</layer></rule>\
         <rule grant='ALLOW'><id>5</id><priority>5</priority><username>cy</username><subfield>gs:Download</subfield>\
           <workspace>sea</workspace><layer>ponds</layer></rule></RuleList>"
    );
    let user =
        "<user enabled='false'><name>bo</name><groups><group><name>crew</name></group></groups></user>";
    let source = Router::new()
        .route("/rules/count", get("5"))
        .route("/rules", get(rules))
        .route("/config/backup/groups", batch(insert("groups", "<userGroup><name>crew</name></userGroup>")))
        .route("/config/backup/users", batch(insert("users", user)))
        .route("/config/backup/instances", batch(instance("default-gs") + &instance("north")));
    let rig = empty();
    let report = import(&rig, &Stub::start(source, None));
    for line in [
        "its instance is given only by an id",
        "The instance \"north\" is named by 1",
        "maps and tiles are cropped",
        "user bo loses on sea:wells",
        "anonymous gains on sea:lakes",
        "user cy loses on sea:ponds",
    ] {
        assert!(report.contains(line), "no {line:?} in {report}");
    }
    let stored = &Api::new(&rig, "/rest/geofence").json("/rules")["rules"];
    assert_eq!(column(stored, "instance"), json!(["default-gs", "north", null, null]));
    assert_eq!(column(stored, "access"), json!(["ALLOW", "DENY", "ALLOW", "ALLOW"]));
}
