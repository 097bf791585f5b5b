//! A GeoServer that keeps its REST API from the proxy, or offers layers in WMS alone.

use super::{in_format, map, styled};
use crate::rig::Rig;
use crate::rig::visitors::Visitors;

const FILL: &str = "<PolygonSymbolizer><Fill/></PolygonSymbolizer>";

pub fn without_account() -> Rig {
    Rig::with().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD").start()
}

/// A click on a naval lease, a route and a buoy.
fn click(layers: &str) -> String {
    let asked = super::qualified(layers);
    map(layers).replace("GetMap", "GetFeatureInfo")
        + &format!("&query_layers={asked}&x=50&y=68&feature_count=9")
}

#[test]
fn without_an_account_a_workspaces_group_is_drawn_and_limited() {
    let rig = without_account();
    rig.assert_map_like_twin("rows", &map("traffic"));
    rig.assert_map_like_twin("mixed", &map("traffic"));
    rig.assert_map_like_twin("rows", &map("atlas"));
    rig.assert_map_like_twin("area", &map("atlas"));
    assert!(!rig.user("rows").get(map("overview")).assert_no_secret("rows").picture().is_blank());
}

#[test]
fn a_group_that_goes_by_name_does_not_shift_the_filter_off_a_layer() {
    let rig = without_account();
    let path = click("traffic,leases") + &styled("leases", FILL);
    rig.user("full").get(&path).assert_contains("naval");
    rig.user("rows").get(&path).assert_contains("Färja 1").assert_contains("B3").assert_lacks("naval");
}

#[test]
fn a_limited_opaque_group_is_not_asked_about_beside_a_supplied_style() {
    let rig = Rig::start();
    rig.user("area").get(click("basemap,leases") + &styled("leases", FILL)).assert_refused("supplied style");
}

#[test]
fn a_feature_type_that_wfs_does_not_offer_is_given_only_as_a_masked_picture() {
    let rig = Rig::with().rerouted("/wfs?", "/schemas/off?").start();
    let label = "<TextSymbolizer><Label><PropertyName>holder</PropertyName></Label></TextSymbolizer>";
    let inside = map("leases").replace("20,60,22,61", "20.6,60.15,20.8,60.25");
    let legend = "/wms?request=GetLegendGraphic&format=image/png&layer=coast:leases";
    for (user, path) in [
        ("columns", in_format(&map("leases"), "kml")),
        ("columns", map("leases") + &styled("leases", label)),
        ("columns", map("leases") + "&cql_filter=fee>1000"),
        ("columns", "/wms?request=GetStyles&version=1.1.1&layers=coast:leases".into()),
        ("area", click("leases") + "&buffer=99"),
        ("area", map("leases") + &styled("leases", FILL)),
        ("area", format!("{legend}&legend_options=countMatched:true")),
        ("rows", format!("{legend}&legend_options=countMatched:true")),
        ("clip", in_format(&inside, "kml")),
        ("clip", map("leases") + "&cql_filter=INTERSECTS(geom,POINT(21.2+60.2))"),
    ] {
        rig.user(user).get(path).assert_refused("have WFS switched on");
    }
    rig.assert_map_like_twin("area", &map("leases"));
    rig.user("area").get(legend).assert_ok();
    rig.user("full").get(click("leases")).assert_contains("naval");
}

#[test]
fn a_cascaded_layer_is_given_only_as_a_masked_picture() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'columns'\nworkspace = 'coast'\nlayer = 'remote'\n\
        attributes = { geom = 'readonly' }\n";
    let rig = Rig::with().rules(rule).editing().start();
    let _remote = Visitors::cascade("leases");
    rig.user("full").get(click("remote")).assert_contains("naval");
    rig.user("area").get(click("remote")).assert_refused("another server");
    rig.user("columns").get(map("remote")).assert_refused("another server");
    assert!(!rig.user("area").get(map("remote")).picture().is_blank());
}
