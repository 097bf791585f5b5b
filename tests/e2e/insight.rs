//! Explain, reach, who, lint and dry runs, over the admin API and from the command line.

mod causes;
mod differences;
mod expectations;

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::rig::{Call, Rig};

const LEASES: &str = "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:leases&count=1";

fn explain(rig: &Rig, inquiry: &Value) -> Value {
    rig.admin().post("/api/v1/explain", inquiry.to_string()).assert_ok().json()
}

fn texts<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap()).collect()
}

#[test]
fn a_url_is_explained_with_the_request_that_the_proxy_would_send() {
    let rig = Rig::start();
    let reply = rig.user("rows").get(LEASES);
    let sent = rig.upstream().take_requests().pop().unwrap();
    let explanation =
        explain(&rig, &json!({"user": "rows", "url": format!("https://maps.example/gis/geoserver{LEASES}")}));
    assert_eq!(rig.upstream().take_requests().len(), 0);
    assert_eq!(explanation["decision"], reply.header("Mapwarden-Decision"));
    assert_eq!(explanation["layers"][0]["rules"][0].to_string(), reply.header("Mapwarden-Rules"));
    let shown = explanation["upstream"][0]["parameters"].as_object().unwrap();
    assert!(shown.values().any(|value| value.as_str().unwrap().contains("naval")), "{explanation}");
    for (name, value) in shown {
        assert_eq!(sent.parameter(name).as_deref(), value.as_str(), "{name}");
    }
}

#[test]
fn an_explanation_tells_what_the_proxy_hides() {
    let rig = Rig::start();
    let hidden = explain(&rig, &json!({"user": "rows", "url": LEASES.replace("leases", "wrecks")}));
    assert_eq!((&hidden["decision"], &hidden["upstream"]), (&json!("deny"), &json!([])));
    assert_eq!(hidden["layers"][0]["passes"][0]["rules"][0]["summary"], "DENY workspace=coast layer=wrecks");

    let map = "/wms?version=1.1.1&request=GetMap&layers=coast:overview&srs=EPSG:4326&bbox=20,60,22,61&width=64&height=32&format=image/png";
    let group = explain(&rig, &json!({"user": "rows", "url": map}));
    let members: Vec<_> =
        texts(&group["layers"], "layer").into_iter().zip(texts(&group["layers"], "decision")).collect();
    assert!(
        members.contains(&("coast:leases", "limit")) && members.contains(&("coast:wrecks", "deny")),
        "{members:?}"
    );

    let concealed = explain(&rig, &json!({"user": "full", "layer": "shoals"}));
    assert_eq!(concealed["reason"], "the layer can be drawn only through an opaque group");
}

#[test]
fn reach_and_who_go_by_the_catalog() {
    let rig = Rig::start();
    let anonymous = rig.admin().get("/api/v1/reach").json();
    assert_eq!(texts(&anonymous["entries"], "layer"), ["coast:buoys"]);
    let who = rig.admin().get("/api/v1/who?layer=wrecks").json();
    let names: Vec<_> =
        who["entries"].as_array().unwrap().iter().map(|entry| entry["who"]["name"].clone()).collect();
    assert_eq!(names, ["FULL", "admin", "full"]);
}

#[test]
fn lint_holds_rules_against_geoserver() {
    let rig = Rig::with()
        .policy(
            r#"format = 1
            rules = [
              { access = "allow", role = "A", workspace = "coast", layer = "leases", read = "knid = 'kelp'", default_style = "gone" },
              { access = "allow", role = "A", workspace = "coast", layer = "routes", attributes = { title = "readonly" } },
              { access = "allow", role = "A", workspace = "coast", layer = "laeses" },
              { access = "allow", role = "A", workspace = "coast", layer = "soundings" },
              { access = "allow", role = "A", workspace = "coast", layer = "hazards" },
              { access = "allow", role = "A", layer = "leases", read = "1 = 1" },
              { access = "allow", role = "A", workspace = "coast", layer = "buoys", allowed_styles = ["buoys_plain", "coast:leases_bold", "point"] },
            ]"#,
        )
        .start();
    let lint = rig.admin().get("/api/v1/lint").json();
    let found = lint["findings"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| format!("{} {}", it["lint"].as_str().unwrap(), it["rules"]));
    assert_eq!(
        found.collect::<Vec<_>>(),
        ["unknown-style [1]", "unknown-column [1]", "no-geometry [2]", "unknown-layer [3]"]
    );
    assert_eq!(lint["notes"], json!([]));
}

#[test]
fn a_dry_run_names_real_layers_and_changes_nothing() {
    let rig = Rig::start();
    let rule = json!({"access": "allow", "scope": {"role": "ROLE_ANONYMOUS", "workspace": "inland", "request": "GetMap"}});
    let changes = json!({"changes": [{"insert": {"rule": rule}}]}).to_string();
    let difference = rig.admin().post("/api/v1/dry-run", changes).assert_ok().json();
    assert_eq!(texts(&difference["changes"], "layer"), ["inland:lakes", "inland:leases"]);
    assert_eq!(texts(&difference["changes"], "effect"), ["gains", "gains"]);
    assert_eq!(explain(&rig, &json!({"layer": "inland:lakes"}))["decision"], "deny");
}

#[test]
fn bad_questions_and_other_callers_are_refused() {
    let rig = Rig::with().without_upstream().start();
    let admin = rig.admin();
    for (reply, status, cause) in [
        (admin.post("/api/v1/explain", r#"{"date": "13/01/2030"}"#), 400, "JSON: date: "),
        (admin.post("/api/v1/explain", "{} {}"), 400, "trailing"),
        (admin.post("/api/v1/explain", r#"{"usr": "rows"}"#), 400, "usr"),
        (admin.post("/api/v1/explain", r#"{"ip": "10.0.0"}"#), 400, "IP address"),
        (admin.post("/api/v1/explain", r#"{"url": "/wms?request=GetMap"}"#), 503, "catalog"),
        (admin.get("/api/v1/reach?usr=rows"), 400, "usr"),
        (admin.get("/api/v1/who"), 400, "with a layer"),
        (admin.post("/api/v1/dry-run", r#"{"changes": [{"delete": {"id": 999}}]}"#), 404, "999"),
        (rig.admin().anonymous().get("/api/v1/lint"), 401, "sign in"),
        (rig.admin().login("full", crate::rig::PASSWORD).post("/api/v1/explain", "{}"), 403, "administrator"),
    ] {
        assert_eq!(reply.assert_contains(cause).status, status);
    }
    assert_eq!(explain(&rig, &json!({"user": "rows", "layer": "coast:leases"}))["decision"], "limit");
}

const FILE: &str = r#"format = 1
[users.ana]
roles = ["A"]

[[rules]]
access = "allow"
role = "A"
workspace = "town"
layer = "roads"

[[expect]]
user = "ana"
layer = "town:roads"
decision = "allow"
"#;

#[test]
fn the_commands_answer_from_a_file_and_from_a_server() {
    let shadowing = FILE.replace("[[rules]]", "[[rules]]\naccess = 'deny'\nlayer = 'roads'\n[[rules]]");
    let rig = Rig::with()
        .without_upstream()
        .policy(FILE)
        .file("good.toml", FILE)
        .file("bad.toml", shadowing)
        .start();
    let expect = |line: &str, status, text: &str| {
        let run = rig.run(line);
        assert!(run.status == Some(status) && run.out.contains(text), "{line}: {run:?}");
    };
    for explain in ["explain --policy good.toml", "explain --server SERVER"] {
        expect(&format!("{explain} --user ana --layer roads"), 0, "allow: by rule 1");
        expect(&format!("{explain} --reach --role A"), 0, "town:roads: read allow, write allow");
        expect(&format!("{explain} --who --layer roads"), 0, "user ana: read allow");
    }
    expect("policy check --strict good.toml", 0, "is valid");
    expect("policy check bad.toml", 0, "warning[shadowed] rules 2, 1");
    expect("policy check --strict bad.toml", 3, "warning[shadowed]");
    expect("policy test good.toml", 0, "1 of 1");
    expect("policy test bad.toml", 3, "bad.toml, line 14: expected allow");
    expect("policy diff bad.toml --server SERVER", 0, "user ana loses on town:roads: allow -> deny");
}

#[test]
fn every_described_operation_is_served() {
    let rig = Rig::with().without_upstream().start();
    let document = rig.admin().get("/api/v1/openapi.json").assert_ok().json();
    for (path, methods) in document["paths"].as_object().unwrap() {
        for method in methods.as_object().unwrap().keys() {
            let path = format!("/api/v1{}", path.replace(['{', '}'], ""));
            let reply = rig.admin().call(Call::new(&method.to_uppercase(), &path));
            assert!(reply.assert_lacks("nothing is served").status != 405, "{method} {path}");
        }
    }
    let described = &document["components"]["schemas"]["Explanation"]["properties"];
    let names = |object: &Value| object.as_object().unwrap().keys().cloned().collect::<BTreeSet<_>>();
    assert_eq!(names(described), names(&explain(&rig, &json!({}))));
}
