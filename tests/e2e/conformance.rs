//! Mistakes that the OGC's test suites make on purpose. Where mapwarden answers one itself, it must answer as GeoServer does.

use crate::rig::{Reply, Rig};

const MAP: &str =
    "/wms?service=WMS&request=GetMap&width=8&height=5&format=image/png&srs=EPSG:4326&bbox=20,60,22,61";

fn summary(reply: &Reply) -> (u16, Vec<String>, Vec<String>) {
    let locators = reply.select("Exception/@locator").iter().map(|it| it.to_lowercase()).collect();
    (reply.status, reply.select("Exception/@exceptionCode"), locators)
}

#[track_caller]
fn assert_reported_like_geoserver(rig: &Rig, path: &str) {
    let expected = summary(&rig.geoserver().get(path));
    assert_eq!(expected.1.len(), 1, "{path}");
    for user in ["full", "mixed"] {
        assert_eq!(summary(&rig.user(user).get(path)), expected, "{user} {path}");
    }
}

#[test]
fn wmts_names_the_mistake_by_its_own_codes() {
    let rig = Rig::start();
    let good = "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetFeatureInfo&layer=coast:leases&style=\
        &format=image/png&tilematrixset=EPSG:4326&tilematrix=EPSG:4326:5&tilerow=5&tilecol=35\
        &i=150&j=180&infoformat=text/plain";
    for (from, to) in
        [("i=150", "i=-1"), ("j=180", "j=999"), ("text/plain", "bogus"), ("GetFeatureInfo", "Bogus")]
    {
        assert_reported_like_geoserver(&rig, &good.replace(from, to));
    }
    let tile = good.replace("GetFeatureInfo", "GetTile");
    for (from, to) in [("style=", "style=bogus"), ("row=5", "row=999"), ("row=5", "row=-1")] {
        assert_reported_like_geoserver(&rig, &tile.replace(from, to));
    }
    // The cache calls it TILECOLUMN until GeoServer 3.
    let beside = rig.user("mixed").get(tile.replace("col=35", "col=999"));
    assert_eq!(summary(&beside), (400, vec!["TileOutOfRange".into()], vec!["tilecol".into()]));
}

#[test]
fn wcs_and_wfs_name_the_mistake_by_their_own_codes() {
    let rig = Rig::start();
    for path in [
        "/wcs?service=WCS&version=2.0.1&request=DescribeCoverage&coverageId=",
        "/wcs?service=WCS&version=2.0.1&request=GetCoverage",
        "/wcs?service=WCS&version=2.0.1&request=Bogus",
        "/wfs?service=WFS&version=2.0.0&request=GetPropertyValue&typeNames=coast:leases&valueReference=",
    ] {
        assert_reported_like_geoserver(&rig, path);
    }
    let wordy = "/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=coast__depths&subset=Lat(a,b)";
    assert_eq!(summary(&rig.user("clip").get(wordy)), summary(&rig.geoserver().get(wordy)));
}

#[test]
fn a_blank_picture_stands_in_for_a_report_when_asked() {
    let rig = Rig::start();
    for looks in [
        "version=1.3.0&exceptions=BLANK",
        "version=1.3.0&exceptions=BLANK&transparent=true",
        "version=1.1.1&exceptions=application/vnd.ogc.se_blank&bgcolor=0xFF0000",
    ] {
        let path = |layer: &str| format!("{MAP}&{looks}&layers=coast:{layer}");
        let expected = rig.geoserver().get(path("nothing")).picture();
        for layer in ["nothing", "wrecks"] {
            let reply = rig.user("mixed").get(path(layer));
            assert_eq!((reply.status, reply.header("mapwarden-decision")), (200, "deny"));
            assert_eq!(reply.picture().0, expected.0, "{looks}");
        }
    }
    let blank = format!("{MAP}&version=1.3.0&exceptions=BLANK&layers=coast:wrecks");
    rig.user("mixed").get(blank.replace("width=8", "width=1000000")).assert_refused("wrecks");
    rig.user("mixed").get(blank + "&remote_ows_url=x").assert_refused("REMOTE_OWS_URL");
}

#[test]
fn a_limited_caller_is_told_of_mistakes_in_the_request() {
    let rig = Rig::start();
    let map = format!("{MAP}&version=1.3.0&layers=coast:leases");
    for (path, message) in [
        (map.replace("20,60,22,61", "22,61,20,60"), "illegal bbox"),
        (map.replace("srs=EPSG:4326", "crs=EPSG:99999"), "Could not decode CRS"),
        (
            map.replace("GetMap", "GetFeatureInfo") + "&query_layers=coast:leases&i=20&j=1",
            "not in dimensions",
        ),
    ] {
        rig.user("rows").get(path).assert_refused(message);
    }
}

#[test]
fn an_early_failure_is_reported_in_the_version_of_the_url() {
    let rig = Rig::start();
    for path in ["/wfs?service=WFS&version=1.1.0", "/ows?service=WMS&version=1.1.1"] {
        let form = |reply: Reply| (reply.kind().to_owned(), reply.text().contains("ows/1.1"));
        let expected = form(rig.geoserver().get(path));
        assert_eq!(form(rig.user("full").get(path)), expected, "{path}");
        assert_eq!(form(rig.user("full").login("full", "wrong").get(path)), expected, "{path}");
    }
}
