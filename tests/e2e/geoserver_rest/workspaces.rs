//! What the administrator of `inland` can do there. Each test removes what it adds.

use super::*;

const TABLES: &str = "/rest/workspaces/inland/datastores/fixed/featuretypes";

fn publish_ponds(keeper: &Client) {
    let ponds = "<featureType><name>ponds</name><nativeName>lakes</nativeName><title>Ponds &amp; é</title></featureType>";
    assert_eq!(keeper.post(TABLES, ponds).assert_ok().status, 201);
}

/// What GeoServer gives out is taken back as it is.
#[track_caller]
fn send_back(keeper: &Client, path: &str, formats: &[&str]) {
    for format in formats {
        keeper.put(path, keeper.get(format!("{path}.{format}")).assert_ok().text()).assert_ok();
    }
}

#[test]
fn a_workspaces_administrator_manages_layers_styles_groups_and_tiles() {
    let rig = with_keepers().start();
    let keeper = client(&rig, "keeper");
    publish_ponds(&keeper);
    let dot = br#"<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><circle r="2"/></svg>"#;
    let package = zip(&[("dots.sld", graphic("dot.svg").as_bytes()), ("dot.svg", dot), ("notes.txt", b"a")]);
    keeper
        .call(upload("POST /rest/workspaces/inland/styles?name=dots.v1", "application/zip", package))
        .assert_ok();
    keeper.get("/rest/workspaces/inland/styles/dots.v1.sld").assert_contains("dot.svg");
    let styles = r#"{"layer": {"defaultStyle": {"name": "dots.v1"}, "styles": {"style": ["leases_plain", {"name": "polygon"}]}}}"#;
    keeper.put("/rest/workspaces/inland/layers/ponds", styles).assert_ok();
    let group = "<layerGroup><name>waters</name><workspace><name>inland</name></workspace><publishables>\
                 <published type='layer'><name>ponds</name></published><published type='layer'><name>leases</name></published>\
                 </publishables></layerGroup>";
    keeper.post("/rest/layergroups/", group).assert_ok();

    send_back(&keeper, &format!("{TABLES}/ponds"), &["json"]);
    send_back(&keeper, "/rest/layers/inland:ponds", &["xml"]);
    send_back(&keeper, "/rest/workspaces/inland/layergroups/waters", &["json", "xml"]);
    send_back(&keeper, "/gwc/rest/layers/inland:ponds", &["xml"]);
    let seed = r#"{"seedRequest": {"name": "inland:ponds", "gridSetId": "EPSG:4326", "zoomStart": 0, "zoomStop": 1,
                   "format": "image/png", "type": "truncate", "threadCount": 1}}"#;
    keeper.post("/gwc/rest/seed/inland:ponds.json", seed).assert_ok();
    keeper.post("/gwc/rest/seed/inland:ponds", "kill_all=all").assert_ok();
    keeper
        .post("/gwc/rest/masstruncate", "<truncateLayer><layerName>inland:ponds</layerName></truncateLayer>")
        .assert_ok();

    let layer = rig.geoserver().get("/rest/layers/inland:ponds.xml");
    let members =
        rig.geoserver().get("/rest/workspaces/inland/layergroups/waters.xml").select("published/name");
    let title = keeper.get(format!("{TABLES}/ponds.xml")).select("title");
    for path in ["layergroups/waters", "layers/ponds?recurse=true", "styles/dots.v1?purge=true"] {
        keeper.delete(format!("/rest/workspaces/inland/{path}")).assert_ok();
    }
    let mut styles = layer.select("style/name");
    styles.sort();
    assert_eq!(layer.select("defaultStyle/name"), ["inland:dots.v1"]);
    assert_eq!(styles, ["inland:leases_plain", "polygon"]);
    assert_eq!(members, ["inland:ponds", "inland:leases"]);
    assert_eq!(title, ["Ponds & é"]);
}

#[test]
fn a_setting_opens_the_workspaces_own_stores() {
    let rig = with_keepers().args(["--workspace-stores"]).start();
    let keeper = client(&rig, "keeper");
    keeper.get("/rest/workspaces/inland/datastores/fixed.xml").assert_contains("connectionParameters");
    assert_eq!(keeper.get("/rest/workspaces/coast/datastores/fixed.xml").status, 403);
    let moved = "<dataStore><workspace><name>coast</name></workspace></dataStore>";
    assert_eq!(keeper.put("/rest/workspaces/inland/datastores/fixed", moved).status, 403);
    let view = "<featureType><name>view</name><srs>EPSG:4326</srs><metadata><entry key='JDBC_VIRTUAL_TABLE'><virtualTable>\
                <name>view</name><sql>select * from lakes</sql></virtualTable></entry></metadata></featureType>";
    keeper.post(TABLES, view).assert_ok();
    let stored = keeper.get(format!("{TABLES}/view.xml"));
    keeper.delete(format!("{TABLES}/view?recurse=true")).assert_ok();
    stored.assert_contains("select * from lakes");
}

#[test]
#[ignore = "needs python3 with tests/clients/requirements.txt"]
fn a_workspaces_administrator_publishes_a_style_with_geoserver_rest() {
    let rig = with_keepers().start();
    let keeper = client(&rig, "keeper");
    publish_ponds(&keeper);
    let mut script = std::process::Command::new("python3");
    script.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/clients/publish_style.py"));
    script.arg(format!("http://{}/geoserver", rig.admin_address())).current_dir(rig.path(""));
    let output = script.env("MAPWARDEN_PASSWORD", PASSWORD).env("no_proxy", "127.0.0.1").output().unwrap();
    let layer = rig.geoserver().get("/rest/layers/inland:ponds.xml");
    let style = rig.geoserver().get("/rest/workspaces/inland/styles/shore.sld");
    for path in ["layers/ponds?recurse=true", "styles/shore?purge=true"] {
        keeper.delete(format!("/rest/workspaces/inland/{path}"));
    }
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(layer.select("defaultStyle/name"), ["inland:shore"]);
    style.assert_contains("#123456");
}
