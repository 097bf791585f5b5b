//! Filters and geometries that no schema allows.

use super::*;
use crate::editing::request::{Desk, VERSIONS, delete};

const URI: &str = "https://example.org/coast";
const DEEP: &str =
    "<PropertyIsGreaterThan><PropertyName>depth</PropertyName><Literal>12</Literal></PropertyIsGreaterThan>";
const KELP: &str =
    "<PropertyIsEqualTo><PropertyName>kind</PropertyName><Literal>kelp</Literal></PropertyIsEqualTo>";

/// In every version for a user without limits, and in one under them.
#[track_caller]
fn assert_read_alike(rig: &Rig, versions: &[&str], content: &str) -> usize {
    for version in versions {
        assert_answered(rig, "full", Call::post("/wfs", &get_feature(version, URI, content)));
    }
    rows(&assert_answered(rig, "mixed", Call::post("/wfs", &get_feature("1.1.0", URI, content))))
}

fn ring(name: &str, [x, y, size]: [f64; 3]) -> String {
    let (right, top) = (x + size, y + size);
    let list = format!("<gml:posList>{x} {y} {right} {y} {right} {top} {x} {top} {x} {y}</gml:posList>");
    format!("<gml:{name}><gml:LinearRing>{list}</gml:LinearRing></gml:{name}>")
}

#[test]
fn an_empty_and_holds_and_an_empty_or_does_not() {
    let rig = Rig::start();
    for (condition, selects) in [
        ("<And/>".into(), true),
        ("<Or/>".into(), false),
        ("<Not><And/></Not>".into(), false),
        (format!("<And><And/>{DEEP}</And>"), true),
        (format!("<Or><Or/>{DEEP}</Or>"), true),
    ] {
        let found =
            assert_read_alike(&rig, &["1.0.0", "1.1.0", "2.0.0"], &format!("<Filter>{condition}</Filter>"));
        assert_eq!(found > 0, selects, "{condition}");
    }
    let filter = escaped(r#"<Filter xmlns="http://www.opengis.net/ogc"><And/></Filter>"#);
    assert_answered(&rig, "mixed", format!("{LEASES}&filter={filter}"));
    rig.assert_map_like_twin("mixed", &format!("{MAP}&filter={filter}"));
}

#[test]
fn a_query_drops_what_geoserver_drops() {
    let rig = Rig::start();
    let conditions = [
        format!("<Note/>{DEEP}"),
        format!("{DEEP}{KELP}"),
        format!("<And>{DEEP}, <Note>x</Note><Filter>{KELP}</Filter></And>"),
        format!("<Group>{KELP}</Group>"),
        format!("<Not>{KELP}{DEEP}</Not>"),
        KELP.replace("</Literal>", "</Literal><Literal>naval</Literal>"),
    ];
    let contents = [
        format!("<Note>x</Note><Filter>{KELP}</Filter>"),
        format!("<Filter>{KELP}</Filter><Filter>{DEEP}</Filter>"),
        KELP.into(),
    ];
    for content in conditions.map(|it| format!("<Filter>{it}</Filter>")).iter().chain(&contents) {
        assert!(
            (1..11).contains(&assert_read_alike(&rig, &["1.0.0", "1.1.0", "2.0.0"], content)),
            "{content}"
        );
    }
    let beside = get_feature("2.0.0", URI, "").replace("<wfs:Query", "<Note/><wfs:Query");
    assert_answered(&rig, "mixed", Call::post("/wfs", &beside));
    let alone =
        get_feature("1.1.0", URI, &format!("<Filter>{}</Filter>", KELP.replace("PropertyIs", "propertyIs")));
    rig.user("full").post("/wfs", alone).assert_refused("names are case-sensitive");
}

#[test]
fn a_polygon_has_its_first_outer_ring() {
    let rig = Rig::start();
    let (outer, hole, far) = ([20.01, 60.01, 0.9], [20.02, 60.02, 0.6], [21.2, 60.1, 0.5]);
    let polygon = |rings: &str| format!(r#"<gml:Polygon srsName="EPSG:4326">{rings}</gml:Polygon>"#);
    let touching = |shape: &str| {
        format!("<Filter><Intersects><PropertyName>geom</PropertyName>{shape}</Intersects></Filter>")
    };
    for rings in [
        ring("exterior", outer) + &ring("exterior", far),
        ring("interior", hole) + &ring("exterior", outer),
        format!("<Note>1</Note>{}", ring("exterior", outer).replace("<gml:posList>", "<Note/><gml:posList>")),
    ] {
        assert!(assert_read_alike(&rig, &["1.1.0", "2.0.0"], &touching(&polygon(&rings))) > 0, "{rings}");
    }
    let plain = polygon(&ring("exterior", outer));
    for shape in [
        format!("<Note/>{plain}"),
        format!(r#"<gml:MultiPolygon srsName="EPSG:4326">{plain}</gml:MultiPolygon>"#),
    ] {
        assert!(assert_read_alike(&rig, &["1.1.0"], &touching(&shape)) > 0, "{shape}");
    }
}

#[test]
fn a_delete_never_loses_a_condition() {
    let desk = Desk::start("");
    let version = VERSIONS[1];
    let inside = |filter: String, before: &str, after: &str| {
        let (start, end) = (filter.find('>').unwrap() + 1, filter.rfind('<').unwrap());
        let condition = if after.is_empty() { "" } else { &filter[start..end] };
        delete("sightings", &format!("{}{before}{condition}{after}{}", &filter[..start], &filter[end..]))
    };
    let north = || version.equal("crew", "north");
    desk.assert_refused("editor", version, &inside(north(), "<And/>", ""), "selects every feature");
    desk.assert_refused("full", version, &inside(north(), "<And><Mispelt/>", "</And>"), "not a condition");
    desk.send("editor", version, &inside(north(), "<And><And/>", "</And>")).assert_ok();
    assert_eq!(desk.rows("sightings").len(), 6);
}
