//! Loads and lookups that fail in part.

use serde_json::json;

use super::*;
use crate::rig::data::layers::{self, Layer};
use crate::rig::data::store::Store;
use crate::rig::postgres::Postgres;
use crate::rig::publish::{GEOSERVER, bounds, send};
use crate::rig::{Call, Fault, PASSWORD, eventually};

const FAILURE: &str = r#"<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows"><ows:Exception
    exceptionCode="NoApplicableCode"><ows:ExceptionText>java.io.IOException</ows:ExceptionText></ows:Exception></ows:ExceptionReport>"#;

fn start_spoilt(rules: &str, part: &'static str, status: u16, body: &'static str) -> (Rig, Wire) {
    let wire = Wire::start();
    spoil(&wire, part, status, body);
    (Rig::with().rules(rules).through(&wire).start(), wire)
}

#[test]
fn a_member_keeps_the_area_of_a_group_that_cannot_be_read() {
    let area = rule(1, "allow", "coast:navigation", "area = 'west'");
    for (part, status, body) in [
        ("/layergroups/navigation.xml", 404, ""),
        ("/layergroups/navigation.xml", 200, "<html/>"),
        ("/coast/layergroups.xml", 404, ""),
        ("/coast/layergroups.xml", 500, ""),
    ] {
        let (rig, wire) = start_spoilt(&area, part, status, body);
        rig.user("rows")
            .get(map("lights"))
            .assert_contains("does not know which layer groups hold")
            .assert_lacks("navigation");
        // No limit of these depends on the group.
        for user in ["full", "columns", "area"] {
            assert!(rig.user(user).get(map("lights")).picture().count(BLUE) > 0);
        }
        rig.user("rows").get("/wfs?request=GetFeature&version=2.0.0&typeNames=coast:lights").assert_ok();
        rig.log_with("the catalog is incomplete");
        assert_eq!(gaps(&rig), 1);
        wire.mend();
        eventually(|| gaps(&rig) == 0);
        assert_only_the_west(&rig, &map("lights"));
    }
}

#[test]
fn a_layer_that_an_unread_group_may_hide_looks_missing() {
    let acl = "[acl]\nlayers.'coast.navigation.r' = ['FULL']\n";
    let (rig, _wire) = start_spoilt(acl, "/layergroups/navigation.xml", 404, "");
    let [hidden, missing] = ["lights", "absent"].map(|layer| rig.user("rows").get(map(layer)));
    assert_eq!((hidden.status, hidden.text().replace("lights", "absent")), (missing.status, missing.text()));
    rig.user("rows").get("/wms?request=GetCapabilities").assert_ok().assert_lacks("coast:lights");
    assert!(rig.user("full").get(map("lights")).picture().count(BLUE) > 0);
}

/// As all are after a load from an empty data directory.
#[test]
fn a_member_keeps_its_groups_area_in_a_workspace_that_capabilities_do_not_show() {
    let rules =
        rule(1, "allow", "twin_full:navigation", "area = 'west'") + &rule(2, "allow", "twin_full:lights", "");
    let rig = Rig::with().rules(&rules).start();
    assert_only_the_west(&rig, &format!("/twin_full{}", map("lights").replace("coast:", "twin_full:")));
}

/// Its layer is advertised while it runs, so record it alone.
#[test]
fn a_member_keeps_its_groups_area_when_the_catalog_loads_while_postgis_is_down() {
    let rules = rule(1, "allow", "quay:tree", "area = 'west'") + &rule(2, "allow", "quay:lights", "");
    let rig = without_account(&rules).editing().start();
    let run = |calls: Vec<Call>| GEOSERVER.iter().for_each(|geoserver| geoserver.run(calls.clone()));
    let remove = || run(vec![Call::new("DELETE", "/rest/workspaces/quay?recurse=true")]);
    let database = GEOSERVER.as_ref().map(|_| Postgres::start());
    if let Some(database) = &database {
        database.sql("CREATE EXTENSION postgis");
        let lights: Vec<Layer> = layers::coast().into_iter().filter(|layer| layer.name == "lights").collect();
        let layer =
            json!({"name": "lights", "nativeBoundingBox": bounds(4326), "latLonBoundingBox": bounds(4326)});
        let members = json!({"published": [{"@type": "layer", "name": "quay:lights"}]});
        let tree = json!({"name": "tree", "mode": "NAMED", "publishables": members});
        remove();
        run(vec![send("POST", "/rest/workspaces", json!({"workspace": {"name": "quay"}}))]);
        run(Store::Postgis.fill("quay", &lights, Some(database)));
        run(vec![
            send("POST", "/rest/workspaces/quay/datastores/data/featuretypes", json!({"featureType": layer})),
            send("POST", "/rest/workspaces/quay/layergroups", json!({"layerGroup": tree})),
        ]);
        database.stop();
        run(vec![Call::new("POST", "/rest/workspaces/quay/datastores/data/reset")]);
    }
    let east = map("lights").replace("coast:", "quay:").replace("20,60,22,61", "21.5,60,22,60.25");
    let summary = rig.admin().post("/api/v1/catalog/refresh", "");
    let early = rig.user("rows").get(&east);
    database.iter().for_each(Postgres::resume);
    eventually(|| gaps(&rig) == 0);
    let [limited, whole] = ["rows", "full"].map(|user| rig.user(user).get(&east));
    remove();
    summary.assert_contains("the layer quay:lights");
    // On a slow machine the replayed retry may have come first.
    assert!(early.text().contains("which layer groups hold") || early.picture().is_blank());
    assert!(limited.picture().is_blank() && !whole.picture().is_blank());
}

#[test]
fn feature_types_stay_online_when_wfs_fails_to_list_them() {
    let features = "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:leases";
    let (rig, wire) =
        start_spoilt("", "/geoserver/wfs?SERVICE=WFS&VERSION=1.1.0&REQUEST=GetCapabilities", 200, FAILURE);
    rig.assert_like_twin("rows", features).assert_ok();
    rig.assert_map_like_twin("mixed", &map("leases"));
    assert!(rig.log_with("the catalog is incomplete").contains("WFS capabilities"));
    assert_eq!(gaps(&rig), 1);
    wire.mend();
    eventually(|| gaps(&rig) == 0);
    rig.admin().get("/metrics").assert_lacks("mapwarden_catalog_load_failures_total 0");

    // Even if a type's own endpoint fails too, what was listed under the same configuration holds.
    spoil(&wire, "SERVICE=WFS&VERSION=1.1.0&REQUEST=GetCapabilities", 503, "");
    rig.admin().post("/api/v1/catalog/refresh", "").assert_contains("WFS capabilities");
    rig.assert_like_twin("rows", features).assert_ok();
}

#[test]
fn a_failed_lookup_is_refused_and_not_remembered() {
    let (rig, wire) = start_spoilt("", "/featuretypes/patrols.xml", 404, "");
    let hidden_day = map("patrols") + "&time=2024-05-02";
    rig.user("rows").get(&hidden_day).assert_contains("does not know the dimensions");
    assert!(!rig.user("full").get(&hidden_day).picture().is_blank());
    // The default time is the last that a permitted row has, and an exception is not "no such row".
    spoil(&wire, "REQUEST=GetFeature&", 200, FAILURE);
    rig.user("rows").get(map("patrols")).assert_refused("the values of a dimension");
    wire.mend();
    rig.user("rows").get(&hidden_day).assert_refused("Could not find a match");
    rig.assert_map_like_twin("rows", &map("patrols"));
}

#[test]
fn an_administrator_can_have_the_catalog_read_anew() {
    let (rig, path) = (Rig::start(), "/api/v1/catalog/refresh");
    let describes = || {
        rig.user("area").get(map("leases")).assert_ok();
        rig.upstream().take_requests().iter().any(|sent| sent.0.path.contains("DescribeFeatureType"))
    };
    assert_eq!([describes(), describes()], [true, false]);
    assert_eq!(rig.admin().login("full", PASSWORD).post(path, "").status, 403);
    let summary = rig.admin().post(path, "").assert_ok().json();
    assert!(summary["layers"].as_u64() > Some(10) && summary["gaps"] == serde_json::json!([]), "{summary}");
    assert!(describes());

    rig.upstream().set_fault(Fault::Status(500));
    assert_eq!(rig.admin().post(path, "").status, 502);
    rig.upstream().set_fault(None);
    rig.user("area").get(map("leases")).assert_ok();
    rig.log_with("the catalog can be read again");
}
