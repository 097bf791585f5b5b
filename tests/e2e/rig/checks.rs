//! The rig's own promises.

use super::data::Reach;
use super::{Client, Rig, Upstream, View};

fn features(layer: &str) -> String {
    format!("/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:{layer}&outputFormat=json")
}

fn twin(upstream: &Upstream, user: &str) -> Client {
    upstream.client().twin(Reach::of(user).twin())
}

#[test]
fn twins_hold_only_what_their_user_may_see() {
    let upstream = Upstream::start(false);
    for (user, rows) in [("full", 32), ("rows", 22), ("area", 16), ("mixed", 11)] {
        let reply = twin(&upstream, user).get(features("leases"));
        assert_eq!(reply.assert_no_secret(user).json()["numberMatched"], rows, "{user}");
    }
    twin(&upstream, "rows").get(features("wrecks")).assert_refused("wrecks");
}

#[test]
fn a_cropped_picture_matches_geometries_that_were_cut() {
    let upstream = Upstream::start(false);
    let map = "/wms?request=GetMap&version=1.1.1&layers=coast:leases&srs=EPSG:32634\
        &bbox=444000,6651000,556000,6764000&width=200&height=200&format=image/png";
    let whole = upstream.client().get(map).picture();
    let cropped = whole.cropped(&Reach::of("clip").area("leases").unwrap(), &View::of_map(map));
    assert!(!cropped.is_blank());
    twin(&upstream, "clip").get(map).picture().assert_like(&[cropped]);
}

#[test]
fn each_editing_test_starts_from_the_original_rows() {
    let delete = r#"<Transaction service="WFS" version="1.1.0" xmlns="http://www.opengis.net/wfs">
        <Delete typeName="coast:sightings" xmlns:coast="https://example.org/coast">
        <Filter xmlns="http://www.opengis.net/ogc"><FeatureId fid="sightings.1"/></Filter></Delete></Transaction>"#;
    for _ in 0..2 {
        let upstream = Upstream::start(true);
        let count = || upstream.client().get(features("sightings")).json()["numberMatched"].clone();
        assert_eq!(count(), 8);
        upstream.client().post("/wfs", delete).assert_ok();
        assert_eq!(count(), 7);
    }
}

#[test]
fn the_test_policy_grants_what_the_twins_hold() {
    let rig = Rig::start();
    for user in super::data::USERS {
        rig.assert_like_twin(user, features("leases") + "&propertyName=kind,depth&resultType=hits");
    }
}

#[test]
fn a_restarted_server_replays_its_start() {
    let mut rig = Rig::start();
    rig.restart();
    rig.assert_like_twin("guest", features("buoys") + "&count=1");
}
