//! The time of a vector layer. The patrols are a day apart from 1 May 2024, and every second one is naval.

use serde_json::json;

use super::direct::{GeoServer, SEA, copy, feature_info, map};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

const EVERYWHERE: &str = "x=40&y=32&buffer=100";
const NOT_NAVAL: &str = "&cql_filter=kind='customs'";

#[test]
fn the_default_time_ignores_the_filter() {
    let geoserver = GeoServer::start();
    let latest = feature_info("coast:patrols", EVERYWHERE);
    assert_eq!(geoserver.ids(&latest), "patrols.6");
    geoserver.assert_quirk(geoserver.ids(latest + NOT_NAVAL).as_str(), "", "patrols.5");
}

#[test]
fn the_nearest_time_ignores_the_filter() {
    let geoserver = GeoServer::editing();
    let visitors = Visitors::publish(Store::Geopackage, &[copy("patrols", "rounds")]);
    let time =
        json!({"enabled": true, "attribute": "day", "presentation": "LIST", "nearestMatchEnabled": true});
    visitors.configure("rounds", json!({"metadata": {"entry": [{"@key": "time", "dimensionInfo": time}]}}));
    let nearest = feature_info("coast:rounds", EVERYWHERE) + "&time=2024-05-02T03:00:00.000Z";
    assert_eq!(geoserver.ids(&nearest), "rounds.2");
    geoserver.assert_quirk(geoserver.ids(nearest + NOT_NAVAL).as_str(), "", "rounds.3");
}

#[test]
fn only_a_time_that_no_row_has_is_an_error() {
    let geoserver = GeoServer::start();
    let at = |day| format!("{}{NOT_NAVAL}&time={day}", map(SEA, "coast:patrols"));
    assert_eq!(geoserver.painted(at("2024-05-02")), 0);
    let reply = geoserver.get(at("2024-05-20"));
    let code = reply.is_refusal().then(|| reply.select("ServiceException/@code").concat());
    geoserver.assert_quirk(code.as_deref(), Some("InvalidDimensionValue"), None);
}
