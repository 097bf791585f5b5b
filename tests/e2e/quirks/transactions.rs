//! WFS transactions and locks.

use serde_json::{Value, json};

use super::direct::{FEATURES, GeoServer, copy};
use crate::editing::request::{V2_0, insert, replace};
use crate::rig::Reply;
use crate::rig::data::layers::Layer;
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

fn write(geoserver: &GeoServer, actions: &str) -> Reply {
    geoserver.post("/wfs", V2_0.transaction(actions))
}

fn rows(geoserver: &GeoServer, layer: &str, filter: &str) -> Vec<Value> {
    let reply = geoserver.get(format!("{FEATURES}&typeNames=coast:{layer}&cql_filter={filter}"));
    reply.assert_ok().json()["features"].as_array().unwrap().clone()
}

/// Where the first sighting is, to a tenth of a unit.
fn position(geoserver: &GeoServer) -> [f64; 2] {
    let point = &rows(geoserver, "sightings", "IN('sightings.1')")[0]["geometry"]["coordinates"];
    [0, 1].map(|axis| (point[axis].as_f64().unwrap() * 10.0).round() / 10.0)
}

/// One row in PostGIS, with one column.
fn posts(column: (&'static str, &'static str), value: Value) -> Visitors {
    let mut layer = Layer { columns: vec![column], ..copy("patrols", "posts") };
    layer.rows.truncate(1);
    layer.rows[0].values[column.0] = value;
    Visitors::publish(Store::Postgis, &[layer])
}

#[test]
fn a_replace_may_run_on_another_type() {
    let geoserver = GeoServer::editing();
    let _layers = Visitors::publish(Store::Geopackage, &[copy("lights", "piers"), copy("lights", "quays")]);
    let actions = [("piers", "light 1"), ("quays", "light 2")]
        .map(|(layer, old)| replace(layer, &[("label", "new")], &V2_0.equal("label", old)));
    write(&geoserver, &actions.concat()).assert_ok();
    let mut replaced = ["piers", "quays"].map(|layer| rows(&geoserver, layer, "label='new'").len());
    replaced.sort_unstable();
    geoserver.assert_quirk(replaced, [0, 2], [1, 1]);
}

#[test]
fn a_replace_ignores_the_crs() {
    let geoserver = GeoServer::editing();
    let point = V2_0.point(2_237_522.0, 8_422_000.0).replace("4326", "3857");
    write(&geoserver, &replace("sightings", &[("geom", &point)], &V2_0.ids("sightings", &[1]))).assert_ok();
    geoserver.assert_quirk(position(&geoserver), [2_237_522.0, 8_422_000.0], [20.1, 60.1]);
}

#[test]
fn a_geometry_of_another_type_is_made_to_fit() {
    let geoserver = GeoServer::editing();
    let members = [(20.0, 60.0), (21.0, 61.0)]
        .map(|(x, y)| format!("<gml:pointMember>{}</gml:pointMember>", V2_0.point(x, y)));
    let points = format!("<gml:MultiPoint srsName='EPSG:4326'>{}</gml:MultiPoint>", members.concat());
    let before = position(&geoserver);
    write(&geoserver, &V2_0.update("sightings", &[("geom", &points)], &V2_0.ids("sightings", &[1])));
    geoserver.assert_quirk(position(&geoserver), [20.5, 60.5], before);
}

#[test]
fn an_insert_makes_up_a_missing_value() {
    let geoserver = GeoServer::editing();
    write(&geoserver, &insert("moorings", &[("crew", "west")]));
    let berth =
        rows(&geoserver, "moorings", "crew='west'").pop().map(|row| row["properties"]["berth"].clone());
    geoserver.assert_quirk(berth, Some(json!("")), None);
}

#[test]
fn locks_without_a_handle_share_an_id() {
    let geoserver = GeoServer::editing();
    let [first, second] = [1, 2].map(|id| {
        let query = format!("<Query typeNames='coast:sightings'>{}</Query>", V2_0.ids("sightings", &[id]));
        let reply = geoserver.post("/wfs", V2_0.request("LockFeature", "", &query));
        reply.assert_ok().select("LockFeatureResponse/@lockId").remove(0)
    });
    // A lock outlasts the restoring of the rows.
    for id in [&first, &second] {
        geoserver
            .post("/wfs", V2_0.request("Transaction", &format!("lockId='{id}' releaseAction='ALL'"), ""));
    }
    geoserver.assert_quirk(first == second, true, false);
}

#[test]
fn a_float_is_not_equal_to_what_is_shown() {
    let geoserver = GeoServer::editing();
    let _posts = posts(("height", "real"), json!(0.1));
    let shown = &rows(&geoserver, "posts", "INCLUDE")[0]["properties"]["height"];
    let equal = V2_0.equal("height", &shown.to_string());
    let reply = write(&geoserver, &V2_0.update("posts", &[("height", "2")], &equal));
    geoserver.assert_quirk(reply.assert_ok().select("totalUpdated").concat().as_str(), "0", "1");
}

#[test]
fn a_time_is_not_equal_to_what_is_shown() {
    let geoserver = GeoServer::editing();
    let _posts = posts(("made", "timestamptz"), json!("2024-06-01T12:00:00.123456Z"));
    let shown = &rows(&geoserver, "posts", "INCLUDE")[0]["properties"]["made"];
    let equal = V2_0.equal("made", shown.as_str().unwrap());
    let reply = write(&geoserver, &V2_0.update("posts", &[("made", "2025-01-01T00:00:00Z")], &equal));
    geoserver.assert_quirk(reply.assert_ok().select("totalUpdated").concat().as_str(), "0", "1");
}
