//! Maps that are not pictures.

use super::{in_format, map};
use crate::rig::Rig;

const KML: &str = "application/vnd.google-earth.kml+xml";
const WITH_FEATURES: [&str; 4] =
    [KML, "application/atom+xml", "application/rss+xml", "application/json;type=utfgrid"];

#[test]
fn formats_with_features_hold_only_permitted_rows_and_not_the_filter() {
    let rig = Rig::start();
    let path = map("leases") + "&cql_filter=depth%3C9";
    for format in WITH_FEATURES {
        let reply = rig.user("rows").get(in_format(&path, format));
        reply.assert_ok().assert_no_secret("rows").assert_contains("mussel").assert_lacks("naval");
        rig.user("area").get(in_format(&path, format)).assert_contains("Skär 1").assert_lacks("Skär 7");
    }
    rig.user("rows")
        .get("/wms/kml?layers=coast:leases&cql_filter=depth%3C9")
        .assert_contains("mussel")
        .assert_lacks("naval");
}

#[test]
fn the_link_to_a_raster_holds_no_other_layers_limit() {
    let rig = Rig::start();
    let shifted = map("buoys,patrols,depths") + "&cql_filter=code='a%3Bb'%3BINCLUDE%3BINCLUDE";
    let inside = map("leases,chart").replace("20,60,22,61", "20.6,60.2,20.7,60.3");
    for (user, path) in [("rows", shifted), ("area", inside)] {
        rig.user(user)
            .get(in_format(&path, KML))
            .assert_contains("</GroundOverlay>")
            .assert_lacks("cql_filter");
    }
}

#[test]
fn a_format_that_ignores_a_limit_is_refused() {
    let rig = Rig::start();
    for format in WITH_FEATURES {
        rig.user("columns").get(in_format(&map("leases"), format)).assert_refused("ask for image/png");
        rig.user("clip").get(in_format(&map("leases"), format)).assert_refused("ask for image/png");
    }
    for format in ["application/vnd.google-earth.kmz", "application/pdf", "image/svg+xml"] {
        rig.user("area").get(in_format(&map("chart"), format)).assert_refused("ask for image/png");
    }
    rig.user("rows")
        .get(in_format(&map("leases"), &format!("{KML};mode=networklink")))
        .assert_refused("ask for image/png");
}

#[test]
fn a_drawing_holds_only_what_touches_the_area() {
    let rig = Rig::start();
    let svg = in_format(&map("leases"), "image/svg+xml");
    for user in ["area", "mixed"] {
        assert_eq!(
            rig.user(user).get(&svg).assert_no_secret(user).select("path/@d"),
            rig.twin(user).get(&svg).select("path/@d")
        );
    }
    rig.user("clip").get(&svg).assert_refused("ask for image/png");
    rig.upstream().take_requests();
    assert_eq!(rig.user("clip").get(in_format(&map("leases"), "application/pdf")).kind(), "application/pdf");
    assert!(rig.upstream().take_requests().iter().any(|seen| seen.parameter("CLIP").is_some()));
    rig.user("mixed").get(in_format(&map("leases,routes"), "application/pdf")).assert_refused("differs");
}

#[test]
fn the_preview_page_does_not_repeat_the_filter() {
    let rig = Rig::start();
    let page = rig.user("mixed").get(in_format(&map("leases"), "application/openlayers"));
    page.assert_contains("coast:leases").assert_lacks("naval").assert_lacks("20.26");
    rig.user("guest").get("/openlayers3/ol.css").assert_contains(".ol-");
}
