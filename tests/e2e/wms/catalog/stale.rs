//! Changes in GeoServer that the catalog has not heard of.

use serde_json::json;

use super::*;
use crate::rig::Call;
use crate::rig::data::layers::{self, Layer};
use crate::rig::data::store::Store;
use crate::rig::publish::send;
use crate::rig::visitors::Visitors;

fn copy(original: &str) -> Layer {
    let layer = layers::coast().into_iter().find(|layer| layer.name == original).unwrap();
    Layer { name: "changing", geometry: ("geom", layer.geometry.1), ..layer }
}

#[test]
fn points_that_are_published_anew_as_lines_are_cut_at_once() {
    let rig = Rig::with().editing().start();
    let features = |format| {
        format!("/wfs?request=GetFeature&version=2.0.0&typeNames=coast:changing&outputFormat={format}")
    };
    let info = map("changing").replace("GetMap", "GetFeatureInfo")
        + "&query_layers=coast:changing&x=30&y=66&buffer=5&info_format=application/json";
    let points = Visitors::publish(Store::Geopackage, &[copy("patrols")]);
    assert_eq!(rig.user("clip").get(features("json")).json()["features"].as_array().unwrap().len(), 4);
    assert_eq!(rig.user("clip").get(features("shape-zip")).assert_ok().kind(), "application/zip");
    drop(points);

    let _lines = Visitors::publish(Store::Geopackage, &[copy("routes")]);
    // Each line ends at 21.95, and the area at 21.1.
    for path in [features("json"), features("gml3"), features("csv"), info] {
        rig.user("full").get(&path).assert_contains("21.95");
        rig.user("clip").get(&path).assert_contains("Färja 1").assert_lacks("21.95");
    }
    rig.user("clip").get(map("changing").replace("image/png", "image/svg")).assert_refused("your area");
}

#[test]
fn a_line_is_cut_even_if_the_schema_still_says_points() {
    let wire = Wire::start();
    wire.script(|exchange| {
        let mut reply = exchange.reply.clone();
        if exchange.call.path.contains("DescribeFeatureType") {
            reply.body = reply.text().replace("MultiLineString", "Point").into();
        }
        vec![reply.whole()]
    });
    let rig = Rig::with().through(&wire).start();
    let features = "/wfs?request=GetFeature&version=2.0.0&typeNames=coast:routes&outputFormat=";
    let info = map("routes").replace("GetMap", "GetFeatureInfo")
        + "&query_layers=coast:routes&x=30&y=66&info_format=";
    for path in [
        features.to_owned() + "json",
        features.to_owned() + "gml3",
        features.to_owned() + "csv",
        info + "application/json",
    ] {
        rig.user("clip").get(path).assert_contains("Färja 1").assert_lacks("21.95");
    }
}

#[test]
fn a_style_that_comes_to_show_a_hidden_column_is_refused_at_once() {
    let columns = rule(1, "allow", "coast:changing", "attributes = { geom = 'readonly', kind = 'readonly' }");
    let rig = Rig::with().rules(&columns).editing().start();
    let _layer = Visitors::publish(Store::Geopackage, &[copy("leases")]);
    let (geoserver, styles) = (rig.geoserver(), "/rest/workspaces/coast/styles");
    let sld = |method, path: String, like| {
        Call::new(method, &path).body("application/vnd.ogc.sld+xml", crate::rig::data::styles::sld(like))
    };
    let set_default = |style: &str| {
        let layer =
            json!({"defaultStyle": {"name": style}, "styles": {"style": [{"name": "coast:changing"}]}});
        geoserver.call(send("PUT", "/rest/layers/coast:changing", json!({"layer": layer}))).assert_ok();
    };
    geoserver.call(sld("POST", format!("{styles}?name=changing"), "leases_plain")).assert_ok();
    set_default("coast:leases_plain");
    let (default, named) = (map("changing"), map("changing") + "&styles=coast:changing");
    let before = [&default, &named].map(|path| rig.user("rows").get(path));
    set_default("coast:leases_by_fee");
    geoserver.call(sld("PUT", format!("{styles}/changing"), "leases_by_fee")).assert_ok();
    let after = [&default, &named].map(|path| rig.user("rows").get(path));
    geoserver.delete(format!("{styles}/changing?recurse=true&purge=true")).assert_ok();
    assert!(before.iter().all(|reply| !reply.picture().is_blank()));
    after.iter().for_each(|reply| _ = reply.assert_refused("shows a hidden column"));
}

#[test]
fn a_default_style_that_was_found_permitted_is_asked_for_by_name() {
    let rig = Rig::with()
        .rules(&rule(1, "allow", "coast:leases", "allowed_styles = ['coast:leases_plain']"))
        .start();
    rig.user("rows").get(map("leases")).assert_ok();
    assert_eq!(
        rig.upstream().take_requests().pop().unwrap().parameter("styles").unwrap(),
        "coast:leases_plain"
    );
}

#[test]
fn under_a_column_limit_a_groups_tile_comes_from_the_cache_only_while_the_group_is_confirmed() {
    let wire = Wire::start();
    let rig = Rig::with().through(&wire).start();
    let is_from_cache = || {
        let tile = "/gwc/service/wmts/rest/coast:atlas//EPSG:900913/EPSG:900913:9/147/285?format=image/png";
        assert!(!rig.user("columns").get(tile).picture().is_blank());
        wire.traffic().exchanges.last().unwrap().call.path.contains("/gwc/")
    };
    assert!(is_from_cache());
    spoil(&wire, "/layergroups/traffic.xml", 500, "");
    assert!(!is_from_cache());
}
