//! Repeated parameters, and queries that are not quite URLs.

use std::io::{Read, Write};

use serde_json::json;

use super::*;
use crate::rig::{PASSWORD, basic};

#[test]
fn the_spelling_that_is_new_last_counts() {
    let rig = Rig::start();
    for user in ["full", "mixed"] {
        assert_answered(
            &rig,
            user,
            LEASES.replace('?', "?REQUEST=GetCapabilities&SERVICE=WMS&VERSION=1.3.0&"),
        );
        for (more, expected) in [
            ("&maxFeatures=1&MAXFEATURES=2", 2),
            ("&MAXFEATURES=3&maxFeatures=1", 1),
            ("&maxFeatures=1&MAXFEATURES=2&maxFeatures=3", 2),
            ("&maxFeatures=4&cql_filter=EXCLUDE&CQL_FILTER=", 4),
            ("&maxFeatures=3&typeNames=coast:routes", 3),
        ] {
            assert_eq!(rows(&assert_answered(&rig, user, format!("{LEASES}{more}"))), expected, "{more}");
        }
        let form = Call::post(&format!("{LEASES}&maxFeatures=1"), "MAXFEATURES=2");
        assert_eq!(rows(&assert_answered(&rig, user, form)), 2);
        rig.assert_map_like_twin(user, &format!("{MAP}&TRANSPARENT=TRUE"));
        rig.assert_map_like_twin(user, &MAP.replace('?', "?REQUEST=GetCapabilities&STYLES=nothing&styles=&"));
    }
    let old = MAP.replace("version=1.1.1", "wmtver=1.0.0&version=1.3.0");
    rig.user("full").get(&old).picture().assert_like(&[rig.geoserver().get(&old).picture()]);
    let disagreeing = format!("{LEASES}&maxFeatures=1&maxFeatures=2");
    assert!(rig.geoserver().get(&disagreeing).is_refusal());
    rig.user("full").get(&disagreeing).assert_refused("more than once");
}

#[test]
fn the_value_that_counts_is_the_one_that_is_decided() {
    let rig = Rig::start();
    rig.user("rows").get(format!("{LEASES}&TYPENAME=coast:wrecks")).assert_refused("coast:wrecks unknown");
    rig.user("rows").get(format!("{MAP}&LAYERS=coast:wrecks")).assert_refused("Could not find layer");
    assert_answered(&rig, "rows", LEASES.replace('?', "?TYPENAME=coast:wrecks&"));
    assert!(!format!("{:?}", rig.upstream().take_requests()).contains("wrecks"));
}

#[test]
fn the_tile_cache_takes_the_first_value() {
    let rig = Rig::start();
    let tile = "/gwc/service/wmts?REQUEST=GetCapabilities&service=WMTS&request=GetTile&version=1.0.0&layer=coast:leases\
        &style=&format=image/png&tilematrixset=EPSG:4326&tilematrix=EPSG:4326:6&tilerow=10&tilecol=71&tilecol=0&layer=coast:wrecks";
    let ours = rig.user("full").get(tile).picture();
    assert!(!ours.is_blank());
    ours.assert_like(&[rig.geoserver().get(tile).picture()]);
}

#[test]
fn a_second_question_mark_may_follow_one_of_our_links() {
    let rig = Rig::start();
    let key = rig.admin().post("/api/v1/users/rows/keys", json!({}).to_string()).json()["key"].clone();
    let (key, expected) = (key.as_str().unwrap(), rig.twin("rows").get(LEASES));
    let path = LEASES.replace("/wfs", "/ows");
    for link in
        [format!("?authkey={key}?"), format!("?authkey={key}&?"), format!("?authkey={key}&REQUIREAUTH=1?")]
    {
        rig.user("guest").get(path.replace('?', &link)).assert_like(&expected);
    }
    assert_eq!(rig.user("guest").get(path.replace('?', "?REQUIREAUTH=1?")).status, 401);
}

#[test]
fn a_query_may_hold_unescaped_brackets_and_quotes() {
    let rig = Rig::start();
    let filter = r#""depth">12+AND+kind<>'kelp'"#;
    let expected =
        rig.twin("rows").get(format!("{LEASES}&cql_filter={}", escaped(&filter.replace('+', " "))));
    assert!(rows(&expected) > 0);
    let head = format!("HTTP/1.1\r\nHost: proxy.test\r\nAuthorization: {}\r\n", basic("rows", PASSWORD));
    let get = format!("GET /geoserver{LEASES}&cql_filter={filter} {head}");
    // The body between the two holds the same characters, after a question mark.
    let condition = "<PropertyIsGreaterThan><PropertyName>depth</PropertyName><Literal>12</Literal></PropertyIsGreaterThan>\
        <PropertyIsNotEqualTo><PropertyName>kind</PropertyName><Literal>kelp</Literal></PropertyIsNotEqualTo>";
    let query = get_feature(
        "1.1.0",
        "https://example.org/coast",
        &format!("<Filter><And>{condition}</And></Filter>"),
    );
    let body = format!("<?xml version=\"1.0\"?>\r\n\r\n{query}");
    let post = format!("POST /geoserver/wfs {head}Content-Length: {}\r\n\r\n{body}", body.len());
    let (mut stream, mut replies) =
        (std::net::TcpStream::connect(rig.data_address()).unwrap(), String::new());
    write!(stream, "{get}\r\n{post}{get}Connection: close\r\n\r\n").unwrap();
    stream.read_to_string(&mut replies).unwrap();
    assert_eq!(replies.matches(&expected.text()).count(), 3, "{replies}");
}

#[test]
fn a_description_takes_only_known_options() {
    let rig = Rig::start();
    for operation in ["DescribeLayer", "GetStyles"] {
        let path = format!("/wms?version=1.1.1&request={operation}&layers=coast:leases");
        rig.user("mixed").get(path + "&format_options=callback:f;regionateAttr:fee").assert_ok();
        let sent = rig.upstream().take_requests();
        let options: Vec<_> = sent.iter().filter_map(|it| it.parameter("FORMAT_OPTIONS")).collect();
        assert_eq!(options, ["CALLBACK:f"]);
    }
}
