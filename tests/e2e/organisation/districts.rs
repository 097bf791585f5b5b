//! Areas that come from a layer.

use geo::{MultiPolygon, Point, Rect};
use serde_json::json;

use super::{columns_in, explain, features, ids_in, policy, utility};
use crate::editing::request::{V1_1, V2_0, ids_with};
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;
use crate::rig::{Fault, Rig};

/// The district `N` lies over the valves 1 and 2, `S` over 3, and `E` over 4.
fn network() -> [Layer; 3] {
    let district = |(id, code, west, east)| Row {
        id,
        shape: MultiPolygon::from(Rect::new((west, 60.0), (east, 60.5))).into(),
        values: json!({"code": code}),
    };
    let point =
        |id: u32, values| Row { id, shape: Point::new(19.95 + f64::from(id) * 0.25, 60.2).into(), values };
    let layer = |name, shape, columns: &[&'static str], rows| Layer {
        name,
        epsg: 4326,
        geometry: ("geom", shape),
        columns: columns.iter().map(|column| (*column, "TEXT")).collect(),
        rows,
    };
    let districts = [(1, "N", 20.0, 20.5), (2, "S", 20.5, 20.75), (3, "E", 20.75, 21.0)].map(district);
    let valves = (1..=4).map(|id| point(id, json!({"state": "open", "updated_by": "nobody"})));
    let customer = point(1, json!({"surname": "Lind", "bank_account": "SECRET-1", "birth_date": "SECRET-2"}));
    [
        layer("districts", "MULTIPOLYGON", &["code"], districts.into()),
        layer("valves", "POINT", &["state", "updated_by"], valves.collect()),
        layer("customers", "POINT", &["surname", "bank_account", "birth_date"], vec![customer]),
    ]
}

fn border(west: f64, size: f64) -> String {
    let update =
        V1_1.update("districts", &[("geom", &V1_1.square(west, 60.0, size))], &V1_1.equal("code", "N"));
    V1_1.transaction(&update)
}

#[test]
fn access_follows_a_border_that_is_moved_in_geoserver() {
    let rig = Rig::with().policy(&utility()).editing().start();
    let _layers = Visitors::publish(Store::Geopackage, &network());
    let valves = |user| ids_in(features(&rig, user, "valves"));
    assert_eq!([valves("aino"), valves("bruno"), valves("nora")], [[1, 2], [3, 4], [1, 2]]);

    rig.geoserver().post("/wfs", border(20.0, 0.75)).assert_ok();
    rig.admin().post("/api/v1/catalog/refresh", "").assert_ok();
    assert_eq!([valves("aino"), valves("nora")], [[1, 2, 3], [1, 2, 3]]);

    // An edit through the proxy counts at once.
    rig.user("dev").post("/wfs", border(20.0, 0.3)).assert_ok();
    assert_eq!((valves("aino"), valves("bruno")), (vec![1], vec![3, 4]));
    let limits = &explain(&rig, "aino", "coast:valves", "GetFeature")["layers"][0]["limits"];
    assert_eq!(limits["area_from"], json!(["coast:districts where \"code\" = 'N'"]));
    assert!(limits["clip_area"].as_str().unwrap().contains("20.3 60.3"), "{limits}");
}

#[test]
fn the_utility_gives_each_its_part() {
    let rig = Rig::with().policy(&utility()).editing().start();
    let _layers = Visitors::publish(Store::Geopackage, &network());
    assert_eq!(columns_in(features(&rig, "carla", "customers")), ["surname"]);
    for user in ["aino", "nora", "otto"] {
        features(&rig, user, "customers").assert_refused("unknown");
    }
    let close = V2_0.transaction(&V2_0.update("valves", &[("state", "closed"), ("updated_by", "dev")], ""));
    rig.user("carla").post("/wfs", close.clone()).assert_refused("may not change");
    rig.user("aino").post("/wfs", close).assert_ok();
    let rows = features(&rig, "dev", "valves").json()["features"].as_array().unwrap().clone();
    assert_eq!([ids_with(&rows, "state", "closed"), ids_with(&rows, "updated_by", "aino")], [[1, 2], [1, 2]]);
}

fn with_area(attributes: &str, area: &str) -> Rig {
    let rules = format!(
        "attributes = {attributes}\n[[rules]]\naccess = 'allow'\nrole = 'CREW'\nworkspace = 'coast'\nlayer = 'leases'\n\
         area = {area}\n[[rules]]\naccess = 'allow'\nrole = 'CREW'\nworkspace = 'coast'\nlayer = 'routes'\n"
    );
    Rig::with().policy(&policy(&rules)).start()
}

const BY_BERTH: &str = "{ layer = 'coast:moorings', filter = 'berth = ${user.berth}' }";

#[test]
fn the_area_is_the_union_of_the_matching_features_in_their_own_crs() {
    let rig = with_area("{ berth = ['M1', 'M3'] }", BY_BERTH);
    assert_eq!(ids_in(features(&rig, "ana", "leases")), [1, 5]);
    let access =
        rig.admin().get("/geofence/rest/rules/access?userName=ana&groupName=*&workspace=coast&layer=leases");
    access.assert_contains("SRID=32634;MULTIPOLYGON");
}

#[test]
fn no_match_and_a_missing_attribute_grant_nothing() {
    for (attributes, cause) in
        [("{ berth = \"x' OR '1'='1\" }", "has no polygon"), ("{}", "lacks an attribute")]
    {
        let rig = with_area(attributes, BY_BERTH);
        features(&rig, "ana", "leases").assert_refused("unknown");
        let explained = explain(&rig, "ana", "coast:leases", "GetMap");
        assert!(explained["reason"].as_str().unwrap().contains(cause), "{explained}");
    }
}

#[test]
fn an_area_that_cannot_be_loaded_gives_503_where_it_is_needed() {
    for (area, finding) in [
        ("{ layer = 'coast:nowhere' }", "which GeoServer's WFS does not have"),
        ("{ layer = 'coast:buoys' }", "which has no polygons"),
        ("{ layer = 'coast:moorings', filter = 'pier = 1' }", "which has no column pier"),
    ] {
        let rig = with_area("{}", area);
        let reply = features(&rig, "ana", "leases");
        assert_eq!(reply.assert_contains("cannot be read at present").assert_lacks("coast:").status, 503);
        assert_eq!(ids_in(features(&rig, "ana", "routes")).len(), 4);
        rig.admin().get("/api/v1/lint").assert_contains(finding);
    }
}

#[test]
fn a_failed_load_is_not_kept() {
    let rig = with_area("{ berth = 'M1' }", BY_BERTH);
    features(&rig, "ana", "routes").assert_ok();
    rig.upstream().set_fault(Some(Fault::Status(500)));
    assert_eq!(features(&rig, "ana", "leases").status, 503);
    rig.upstream().set_fault(None);
    assert_eq!(ids_in(features(&rig, "ana", "leases")), [1]);
}
