//! WMS maps and GetFeatureInfo.

use geo::Rect;
use serde_json::json;

use super::direct::{GeoServer, QUARTER, SEA, configure, copy, feature_info, map};
use crate::rig::Call;
use crate::rig::data::store::Store;
use crate::rig::publish::send;
use crate::rig::visitors::Visitors;

const KML: &str = "application/vnd.google-earth.kml%2Bxml";
const FIRST_LEASE: &str = "x=5&y=35";

fn leases_as(format: &str) -> String {
    map(SEA, "coast:leases").replace("image/png", format)
}

#[test]
fn a_clip_that_cannot_be_reprojected_is_ignored() {
    let geoserver = GeoServer::start();
    let map = map("srs=EPSG:3857&bbox=2226000,8399000,2449000,8626000&width=80&height=80", "coast:leases");
    let (whole, clipped) = (geoserver.painted(&map), geoserver.painted(format!("{map}&clip={QUARTER}")));
    let to_the_pole = QUARTER.replace(" 61", " 90");
    geoserver.assert_quirk(geoserver.painted(format!("{map}&clip={to_the_pole}")), whole, clipped);
}

#[test]
fn a_clip_that_covers_the_view_is_ignored() {
    let geoserver = GeoServer::start();
    // The style marks the centre of the first lease. That of its clipped part is out of view.
    let map = map("srs=EPSG:4326&bbox=20.12,60.12,20.13,60.13&width=20&height=20", "coast:leases")
        + "&styles=point";
    let clipped_at = |west| {
        let clip = wkt::ToWkt::wkt_string(&Rect::new((west, 60.11), (20.22, 60.22)).to_polygon());
        geoserver.painted(format!("{map}&clip={clip}"))
    };
    geoserver.assert_quirk(clipped_at(20.119), geoserver.painted(&map), clipped_at(20.121));
}

#[test]
fn a_clip_fails_in_svg() {
    let geoserver = GeoServer::start();
    let svg = leases_as("image/svg%2Bxml");
    geoserver.get(&svg).assert_contains("<svg");
    let clipped = geoserver.get(format!("{svg}&clip={QUARTER}")).text();
    let seen = ["ClassCastException", "<svg"].into_iter().find(|text| clipped.contains(text));
    geoserver.assert_quirk(seen, Some("ClassCastException"), Some("<svg"));
}

#[test]
fn feature_info_gives_filters_to_the_queried_layers() {
    let geoserver = GeoServer::start();
    let both = feature_info("coast:rocks,coast:leases", FIRST_LEASE);
    let second = both.replace("query_layers=coast:rocks,", "query_layers=");
    geoserver.assert_quirk(geoserver.ids(second + "&cql_filter=INCLUDE%3BEXCLUDE").as_str(), "leases.1", "");
}

#[test]
fn feature_info_skips_a_member_but_not_its_filter() {
    let geoserver = GeoServer::editing();
    // The group goes with its members.
    let _members = Visitors::publish(Store::Geopackage, &[copy("rocks", "mute"), copy("mines", "asked")]);
    let members = ["coast:mute", "coast:asked"].map(|name| json!({"@type": "layer", "name": name}));
    let group = json!({"name": "pair", "advertised": false, "publishables": {"published": members}});
    configure([
        send("PUT", "/rest/layers/coast:mute", json!({"layer": {"queryable": false}})),
        send("POST", "/rest/workspaces/coast/layergroups", json!({"layerGroup": group})),
        Call::new("DELETE", "/gwc/rest/layers/coast:pair"),
    ]);
    let asked = feature_info("coast:pair,coast:leases", FIRST_LEASE) + "&cql_filter=INCLUDE%3BEXCLUDE";
    geoserver.assert_quirk(geoserver.ids(asked).as_str(), "leases.1", "");
}

#[test]
fn feature_info_ignores_the_angle() {
    let geoserver = GeoServer::start();
    let found = geoserver.ids(feature_info("coast:leases", FIRST_LEASE) + "&angle=180");
    geoserver.assert_quirk(found.as_str(), "leases.1", "leases.32");
}

#[test]
fn a_member_of_an_opaque_group_is_not_drawn_alone() {
    let geoserver = GeoServer::start();
    assert_ne!(geoserver.painted(map(SEA, "coast:basemap")), 0);
    let alone = geoserver.get(map(SEA, "coast:shoals"));
    let seen = if alone.is_refusal() {
        alone.select("ServiceException/@code").concat()
    } else {
        alone.kind().into()
    };
    geoserver.assert_quirk(seen.as_str(), "LayerNotDefined", "image/png");
}

#[test]
fn kml_links_repeat_the_filter() {
    let geoserver = GeoServer::start();
    let reply = geoserver.get(leases_as(&format!("{KML}%3Bmode=networklink")) + "&cql_filter=depth=5");
    geoserver.assert_quirk(reply.select("href")[0].contains("cql_filter=depth"), true, false);
}

#[test]
fn kml_ignores_the_list_of_columns() {
    let geoserver = GeoServer::start();
    let reply = geoserver.get(leases_as(KML) + "&featureid=leases.1&propertyName=kind");
    geoserver.assert_quirk(reply.assert_contains("mussel").text().contains("harvest"), true, false);
}

#[test]
fn a_style_answers_to_other_spellings() {
    let geoserver = GeoServer::start();
    let drawn = |style| {
        let reply = geoserver.get(format!("{}&styles={style}", map(SEA, "coast:leases")));
        (!reply.is_refusal()).then(|| reply.picture().count([255, 204, 0]))
    };
    let bold = drawn("coast:leases_bold");
    assert!(bold > Some(0));
    for spelling in ["leases_bold", "coast:leases_bold%01"] {
        geoserver.assert_quirk(drawn(spelling), bold, None);
    }
}
