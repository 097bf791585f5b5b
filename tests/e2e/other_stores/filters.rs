//! A client's filter under CLIP and on reprojected layers, against tables that hold only what is permitted.

use serde_json::json;

use super::ids;
use crate::rig::Rig;
use crate::rig::data::layers::{self, Layer};
use crate::rig::data::store::Store;
use crate::rig::data::{Reach, project};
use crate::rig::visitors::Visitors;

const FEATURES: &str =
    "/wfs?service=WFS&version=2.0.0&request=GetFeature&outputFormat=json&propertyName=depth";
const MAP: &str = "/wms?service=WMS&version=1.1.1&request=GetMap&srs=EPSG:4326&bbox=20,60,22,61&width=80&height=40\
    &format=image/png&transparent=true";

/// `plots` has all the leases, and `plotz` those of a user's twin. In EPSG:32634 they are reprojected.
fn publish(store: Store, user: &str, epsg: u16) -> Visitors {
    let leases = |(name, user)| {
        let mut layer = layers::coast().remove(0).within(Reach::of(user)).unwrap();
        layer.columns.retain(|(column, _)| ["kind", "depth", "harvest"].contains(column));
        layer.rows.iter_mut().for_each(|row| row.shape = project(&row.shape, epsg));
        Layer { name, epsg, ..layer }
    };
    let visitors = Visitors::publish(store, &[("plots", "full"), ("plotz", user)].map(leases));
    for name in ["plots", "plotz"].into_iter().filter(|_| epsg != 4326) {
        visitors.configure(name, json!({"srs": "EPSG:4326", "projectionPolicy": "REPROJECT_TO_DECLARED"}));
    }
    visitors
}

/// Lease 5 reaches from 21.03 to 21.22 degrees east, and the area to 21.1. Each filter must tell the clipped from the whole.
#[track_caller]
fn assert_like_twin(rig: &Rig, filters: &[String]) {
    for filter in filters {
        let path = |layer: &str| {
            format!("{FEATURES}&typeNames=coast:{layer}&cql_filter={}", filter.replace(';', "%3B"))
        };
        let sorted = |reply| {
            let mut keys: Vec<_> = ids(&reply).iter().map(|id| id[6..].to_owned()).collect();
            keys.sort();
            keys
        };
        let twin = sorted(rig.geoserver().get(path("plotz")));
        assert_eq!(sorted(rig.user("clip").get(path("plots"))), twin, "{filter}");
        assert_ne!(sorted(rig.user("area").get(path("plots"))), twin, "{filter} sees no difference");
    }
}

/// `reach` takes in what is left of lease 5, but only the hidden part of lease 13.
fn distances(reach: f64) -> Vec<String> {
    let test = |name: &str| format!("{name}(geom,SRID=4326;POINT(21.24 60.24),{reach},meters)");
    vec![test("DWITHIN"), test("BEYOND"), format!("{} OR depth = 5", test("DWITHIN"))]
}

fn relations() -> Vec<String> {
    [
        "CROSSES(geom,SRID=4326;LINESTRING(21.15 60,21.15 60.25,20.9 60.35))",
        "NOT CROSSES(geom,LINESTRING(60 21.15,60.25 21.15,60.35 20.9))",
        "OVERLAPS(geom,SRID=4326;POLYGON((21 60.05,21.15 60.05,21.15 60.24,20.9 60.24,21 60.05)))",
        "INTERSECTS(geom,SRID=4326;LINESTRING(21.15 60,21.15 60.25,20.9 60.35))",
        "isWithinDistance(geom,SRID=4326;POINT(21.2 60.15),0) = true OR depth = 5",
    ]
    .map(String::from)
    .into()
}

#[test]
fn a_distance_on_postgis_is_in_the_units_that_it_names() {
    let rig = Rig::with().editing().start();
    let _plots = publish(Store::Postgis, "clip", 4326);
    assert_like_twin(&rig, &distances(12_550.0));
    assert_like_twin(&rig, &["DWITHIN(geom,POINT(60.24 21.24),12.55,kilometers)".into()]);
    assert_like_twin(&rig, &relations());
}

#[test]
fn a_distance_on_a_geopackage_is_in_degrees() {
    let rig = Rig::with().editing().start();
    let _plots = publish(Store::Geopackage, "clip", 4326);
    assert_like_twin(&rig, &distances(0.1435));
    assert_like_twin(&rig, &relations());
    assert_like_twin(&rig, &["area(geom) < 0.01".into(), "getX(centroid(geom)) BETWEEN 21 AND 21.1".into()]);
}

#[test]
fn a_reprojected_layer_is_tested_in_the_crs_of_its_table() {
    let rig = Rig::with().editing().start();
    let _plots = publish(Store::Files, "clip", 32634);
    assert_like_twin(&rig, &distances(8500.0));
    assert_like_twin(&rig, &relations());
    assert_like_twin(&rig, &["area(geom) < 60000000".into()]);
    // Straight in EPSG:32634, this line passes 7 km north of the parallel that it would follow in degrees.
    let path = format!(
        "{FEATURES}&typeNames=coast:plots&cql_filter=INTERSECTS(geom,LINESTRING(60.245 17,60.245 25))"
    );
    let expected = ids(&rig.geoserver().get(path.replace("plots", "plotz")));
    assert!(!expected.is_empty());
    assert_eq!(ids(&rig.user("clip").get(path)).len(), expected.len());
}

#[test]
fn a_function_sees_the_clipped_geometry_in_each_version_of_xml_and_in_maps() {
    let rig = Rig::start();
    let shorter = |column: &str| {
        format!(
            "<Filter><PropertyIsLessThan><Function name='geomLength'><{column}>track</{column}></Function>\
            <Literal>0.9</Literal></PropertyIsLessThan></Filter>"
        )
    };
    for (version, [wfs, filter, types, column]) in [
        ("1.0.0", ["wfs", "ogc", "typeName", "PropertyName"]),
        ("1.1.0", ["wfs", "ogc", "typeName", "PropertyName"]),
        ("2.0.0", ["wfs/2.0", "fes/2.0", "typeNames", "ValueReference"]),
    ] {
        let request = format!(
            "<w:GetFeature service='WFS' version='{version}' outputFormat='json' xmlns:w='http://www.opengis.net/{wfs}' \
            xmlns='http://www.opengis.net/{filter}' xmlns:coast='https://example.org/coast'>\
            <w:Query {types}='coast:routes'>{}</w:Query></w:GetFeature>",
            shorter(column)
        );
        let expected = ids(&rig.twin("clip").post("/wfs", &request));
        assert_eq!(
            (expected.len(), ids(&rig.user("clip").post("/wfs", &request))),
            (2, expected),
            "{version}"
        );
    }
    for filter in [
        "geomLength(track) < 0.9",
        "CROSSES(track,LINESTRING(21 60,21 61))",
        "DWITHIN(track,POINT(21.2 60.3),0.25,meters)",
    ] {
        let map = format!("{MAP}&layers=coast:routes&cql_filter={filter}");
        assert!(!rig.assert_map_like_twin("clip", &map).picture().is_blank(), "{filter}");
    }
}

fn xml(condition: &str) -> String {
    format!(
        "&filter=<Filter xmlns='http://www.opengis.net/ogc' xmlns:gml='http://www.opengis.net/gml'>{condition}</Filter>"
    )
}

#[test]
fn a_geometry_without_a_crs_means_the_same_for_whole_and_clipped_features_of_a_reprojected_map() {
    let rule = |role: &str, area: &str, filter: &str| {
        format!(
            "[[rules]]\naccess = 'allow'\nrole = '{role}'\nworkspace = 'coast'\nlayer = 'plots'\narea = '{area}'\nspatial_filter = '{filter}'\n"
        )
    };
    let user = format!("[users.both]\nroles = ['CUT', 'WHOLE']\npassword = '{}'\n", crate::rig::PASSWORD);
    let rules = [user, rule("CUT", "west", "clip"), rule("WHOLE", "east", "intersect")].concat();
    let rig = Rig::with().rules(&rules).editing().start();
    let _plots = publish(Store::Files, "full", 32634);
    let sea = |operator: &str| {
        let ring = "<gml:LinearRing><gml:coordinates>19,59 23,59 23,62 19,62 19,59</gml:coordinates></gml:LinearRing>";
        let polygon = format!("<gml:Polygon><gml:outerBoundaryIs>{ring}</gml:outerBoundaryIs></gml:Polygon>");
        xml(&format!("<{operator}><PropertyName>geom</PropertyName>{polygon}</{operator}>"))
    };
    for user in ["both", "area"] {
        let map = |filter: &str| rig.user(user).get(format!("{MAP}&layers=coast:plots{filter}")).picture();
        assert!(map(&sea("Disjoint")).is_blank(), "{user}");
        assert!(!map("").is_blank() && map(&sea("Intersects")).0 == map("").0, "{user}");
    }
}

#[test]
fn without_rest_a_null_in_a_file_still_differs_from_a_value() {
    let setup = Rig::with().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD");
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'plots'\n\
        attributes = { geom = 'readonly', harvest = 'readonly' }\n";
    let rig = setup.rules(rule).editing().start();
    let _plots = publish(Store::Files, "full", 4326);
    // With an srsName, the filter goes to GeoServer as CQL, as it does in any map.
    let request = "<w:GetFeature service='WFS' version='1.1.0' outputFormat='json' xmlns:w='http://www.opengis.net/wfs' \
        xmlns='http://www.opengis.net/ogc' xmlns:coast='https://example.org/coast'>\
        <w:Query typeName='coast:plots' srsName='EPSG:3857'><Filter><PropertyIsNotEqualTo>\
        <PropertyName>harvest</PropertyName><Literal>0</Literal></PropertyIsNotEqualTo></Filter></w:Query></w:GetFeature>";
    let expected = ids(&rig.geoserver().post("/wfs", request));
    assert_eq!((expected.len(), ids(&rig.user("rows").post("/wfs", request))), (31, expected));
}

#[test]
fn a_page_skips_the_rows_of_a_reprojected_layer_once() {
    assert_skips_once(&Rig::with().editing().start());
}

#[test]
fn without_rest_a_page_skips_the_rows_of_a_reprojected_layer_once() {
    let setup = Rig::with().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD");
    assert_skips_once(&setup.editing().start());
}

fn assert_skips_once(rig: &Rig) {
    let _plots = publish(Store::Postgis, "area", 32634);
    let path = "/wfs?service=WFS&version=2.0.0&request=GetFeature&outputFormat=json&typeNames=(coast:plots)(coast:plots)\
        &propertyName=(depth)(depth)&cql_filter=kind='kelp'%3Bdepth>0&count=9&startIndex=9";
    let twin = ids(&rig.geoserver().get(path.replace("plots", "plotz"))).join(" ").replace("plotz", "plots");
    assert_eq!(ids(&rig.user("area").get(path)).join(" "), twin);
}

#[test]
fn a_later_page_of_a_geopackage_may_be_reprojected_in_wfs_1_0() {
    let rig = Rig::start();
    for rest in ["outputFormat=json", "sortBy=depth+D,name"] {
        let path =
            "/wfs?service=WFS&version=1.0.0&request=GetFeature&typeName=coast:leases&srsName=EPSG:3857";
        rig.assert_like_twin("area", format!("{path}&startIndex=3&maxFeatures=2&{rest}"))
            .assert_contains("leases.");
    }
}

#[test]
fn a_later_page_of_csv_may_have_another_separator() {
    let path = "/wfs?service=WFS&version=1.1.0&request=GetFeature&typeName=coast:leases&outputFormat=csv&startIndex=1\
        &format_options=csvSeparator:semicolon&propertyName=depth";
    Rig::start().assert_like_twin("area", path).assert_contains("leases.2;");
}
