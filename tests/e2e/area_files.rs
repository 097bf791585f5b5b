//! Areas as people have them, by every way in which one comes in.

use serde_json::{Value, json};

use crate::rig::{Call, Rig};

/// A bow-tie, and a square that shares an edge with it.
const FAULTY: &str =
    "MULTIPOLYGON (((20 60, 21 61, 21 60, 20 61, 20 60)), ((21 60, 21.5 60, 21.5 61, 21 61, 21 60)))";
const SHAPEFILE: &[u8] = include_bytes!("../fixtures/areas/plots.zip");
const GEOPACKAGE: &[u8] = include_bytes!("../fixtures/areas/plots.gpkg");

fn repairs(rig: &Rig) -> Vec<Value> {
    let lint = rig.admin().get("/api/v1/lint").assert_ok().json();
    lint["findings"].as_array().unwrap().iter().filter(|it| it["lint"] == "repaired-area").cloned().collect()
}

#[test]
fn a_faulty_polygon_does_not_void_a_batch_and_lint_reports_its_repair() {
    let mut rig = Rig::with().unseeded().without_upstream().start();
    let revoked = json!({"Rule": {"priority": 9, "layer": "old", "access": "ALLOW"}});
    assert_eq!(rig.admin().post("/rest/geofence/rules", revoked.to_string()).text(), "1");
    let limit =
        json!({"priority": 1, "userName": "ana", "access": "LIMIT", "limits": {"allowedArea": FAULTY}});
    let batch = json!({"Batch": {"operations": [
        {"@service": "rules", "@type": "delete", "@id": 1},
        {"@service": "rules", "@type": "insert", "Rule": limit},
    ]}});
    rig.admin().post("/rest/geofence/batch/exec", batch.to_string()).assert_ok();
    let standalone = format!(
        "<batch><operation service='rules' type='insert'><rule grant='LIMIT'><position position='fixedPriority' \
         value='2'/><layer>b</layer><constraints><restrictedAreaWkt>{FAULTY}</restrictedAreaWkt></constraints></rule>\
         </operation></batch>"
    );
    rig.admin().post("/geofence/rest/batch/exec", standalone).assert_ok();

    rig.restart();
    let rules = rig.admin().get("/rest/geofence/rules.json");
    rules.assert_lacks("old").assert_contains("20.5 60.5");
    assert_eq!(repairs(&rig).len(), 2);
}

#[test]
fn a_repaired_area_gives_the_features_that_its_rings_enclose() {
    let ring = |corners: &str| format!("POLYGON(({corners}))");
    let wings =
        "MULTIPOLYGON(((20 60,20.5 60.5,20 61,20 60)),((20.5 60.5,21 60,21.5 60,21.5 61,21 61,20.5 60.5)))";
    let codes = |area: &str| {
        let rule = format!(
            "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nlayer = 'buoys'\narea = '{area}'"
        );
        let path = "/wfs?service=WFS&version=1.0.0&request=GetFeature&typeName=coast:buoys";
        Rig::with().rules(&rule).start().user("rows").get(path).assert_ok().select("code")
    };
    let repaired = codes(FAULTY);
    assert_eq!(repaired, codes(wings));
    assert!((1..codes(&ring("20 60,21.5 60,21.5 61,20 61,20 60")).len()).contains(&repaired.len()));
}

#[test]
fn a_policy_file_takes_each_kind_of_file() {
    let bow_tie =
        json!({"type": "Polygon", "coordinates": [[[0, 0], [2000, 2000], [2000, 0], [0, 2000], [0, 0]]]});
    let features = [Value::Null, bow_tie].map(|geometry| json!({"type": "Feature", "geometry": geometry}));
    let entries = ["file = 'a.zip'", "file = 'a.gpkg', layer = 'plots'", "file = 'a.json', crs = 26985"];
    let rule = |(n, entry)| format!("[[rules]]\naccess = 'limit'\nlayer = 'l{n}'\narea = {{ {entry} }}\n");
    let rules: String = entries.into_iter().enumerate().map(rule).collect();
    let rig = Rig::with()
        .unseeded()
        .without_upstream()
        .file("a.zip", SHAPEFILE)
        .file("a.gpkg", GEOPACKAGE)
        .file("a.json", json!({"type": "FeatureCollection", "features": features}).to_string())
        .file("areas.toml", format!("format = 1\n{rules}"))
        .file("vague.toml", format!("format = 1\n{}", rules.replace(", layer = 'plots'", "")))
        .start();
    rig.run("policy apply vague.toml --server SERVER")
        .assert_fails("a.gpkg: the file gives no area: it has several");
    rig.run("policy apply areas.toml --server SERVER").assert_ok();
    let rules = rig.admin().get("/rest/geofence/rules.json").json();
    let area = |n: usize| rules["rules"][n]["limits"]["allowedArea"].as_str().unwrap().to_owned();
    assert!(
        (0..3).all(|n| area(n).starts_with("SRID=26985;")) && area(0).contains("400450 100450"),
        "{rules}"
    );
    assert_eq!(area(0), area(1));
    let repairs = repairs(&rig);
    assert_eq!(repairs.len(), 1);
    assert!(repairs[0]["message"].as_str().unwrap().contains("self-intersection at 1000.0 1000.0"));
}

#[test]
fn the_console_takes_each_kind_of_file() {
    let rig = Rig::with().without_upstream().start();
    let upload = |query: &str, bytes: &[u8]| {
        let call = Call::new("POST", &format!("/console/calls/area?{query}"));
        rig.admin().call(call.body("application/octet-stream", bytes))
    };
    for (query, bytes) in [("", SHAPEFILE), ("layer=heights", GEOPACKAGE)] {
        let area = upload(query, bytes).assert_ok().json();
        let [lat, lon] = [0, 1].map(|axis| area["outline"][0][0][0][axis].as_f64().unwrap());
        assert!(
            (lat - 38.57).abs() < 0.02 && (lon + 77.0).abs() < 0.03 && area["repaired"].is_null(),
            "{area}"
        );
    }
    assert!(upload("", FAULTY.as_bytes()).assert_ok().json()["repaired"].is_string());
    upload("crs=EPSG:3857", FAULTY.as_bytes()).assert_contains("SRID=3857;");
    assert_eq!(upload("", GEOPACKAGE).assert_contains("several layers").status, 400);
}
