//! WFS reads. Most tests compare a user's reply with that of a GeoServer holding only that user's data.

mod columns;
mod exports;
mod formats;
mod names;
mod selectors;
mod stored;

use crate::rig::{Call, Rig};

const VERSIONS: [&str; 3] = ["1.0.0", "1.1.0", "2.0.0"];
/// Leases in a form that keeps recordings small.
const BRIEF: &str = "coast:leases&outputFormat=csv&propertyName=kind";

fn ask(version: &str, operation: &str, types: &str) -> String {
    let key = if version == "2.0.0" { "typeNames" } else { "typeName" };
    format!("/wfs?service=WFS&version={version}&request={operation}&{key}={types}")
}

fn get(version: &str, types: &str) -> String {
    ask(version, "GetFeature", types)
}

fn document(version: &str, operation: &str, attributes: &str, content: &str) -> String {
    let [wfs, filter, gml] =
        if version == "2.0.0" { ["wfs/2.0", "fes/2.0", "gml/3.2"] } else { ["wfs", "ogc", "gml"] };
    format!(
        r#"<wfs:{operation} service="WFS" version="{version}" xmlns:wfs="http://www.opengis.net/{wfs}"
        xmlns="http://www.opengis.net/{filter}" xmlns:gml="http://www.opengis.net/{gml}"
        xmlns:coast="https://example.org/coast" {attributes}>{content}</wfs:{operation}>"#
    )
}

/// A GetFeature of leases as CSV, with this inside its query.
fn query(version: &str, content: &str) -> String {
    let key = if version == "2.0.0" { "typeNames" } else { "typeName" };
    let query = format!(r#"<wfs:Query {key}="coast:leases">{content}</wfs:Query>"#);
    document(version, "GetFeature", r#"outputFormat="csv""#, &query)
}

fn column(version: &str, name: &str) -> String {
    let element = if version == "2.0.0" { "ValueReference" } else { "PropertyName" };
    format!("<{element}>{name}</{element}>")
}

fn above(version: &str, name: &str, value: u32) -> String {
    format!(
        "<PropertyIsGreaterThan>{}<Literal>{value}</Literal></PropertyIsGreaterThan>",
        column(version, name)
    )
}

/// Like the twin's reply, and with at least one feature in it.
#[track_caller]
fn assert_finds_like_twin(rig: &Rig, user: &str, call: impl Into<Call>) {
    let reply = rig.assert_like_twin(user, call);
    let text = reply.assert_ok().text();
    assert!(["leases.", "buoys.", "routes."].iter().any(|id| text.contains(id)), "nothing found: {reply:?}");
}

/// A rig in which one more rule decides a layer of `coast` for the guest.
fn with_guest_rule(layer: &str, rest: &str) -> Rig {
    let rule = format!(
        "[[rules]]\npriority = 1\nworkspace = 'coast'\nlayer = '{layer}'\naccess = 'allow'\n{rest}\n"
    );
    Rig::with().rules(&rule).start()
}

#[test]
fn each_kind_of_limit_holds_in_each_version() {
    let rig = Rig::start();
    for user in ["full", "rows", "columns", "area", "mixed"] {
        for version in VERSIONS {
            assert_finds_like_twin(
                &rig,
                user,
                get(version, "coast:leases&cql_filter=depth>16&sortBy=name D"),
            );
        }
        assert_finds_like_twin(&rig, user, get("2.0.0", BRIEF));
    }
}

#[test]
fn an_area_limits_lines_and_projected_points() {
    let rig = Rig::start();
    for version in VERSIONS {
        for layer in ["routes", "buoys"] {
            assert_finds_like_twin(&rig, "area", get(version, &format!("coast:{layer}&outputFormat=csv")));
        }
    }
}

#[test]
fn counts_leave_out_hidden_rows() {
    let rig = Rig::start();
    for (user, count) in [("full", "32"), ("rows", "22"), ("area", "16"), ("mixed", "11")] {
        let reply = rig.assert_like_twin(user, get("2.0.0", "coast:leases&resultType=hits"));
        assert_eq!(reply.select("FeatureCollection/@numberMatched"), [count]);
        reply.assert_lacks("FILTER");
    }
    rig.assert_like_twin("mixed", get("1.1.0", "coast:leases&resultType=hits&outputFormat=shape-zip"))
        .assert_ok();
}

#[test]
fn paging_links_repeat_only_the_callers_request() {
    let rig = Rig::start();
    let page =
        |start: u32| get("2.0.0", &format!("coast:leases&count=2&cql_filter=depth>5&startIndex={start}"));
    let gml = rig.assert_like_twin("mixed", page(2));
    let json = rig.assert_like_twin("mixed", page(2) + "&outputFormat=json").json();
    let links = json["links"].as_array().unwrap();
    let in_json = |rel: &str| links.iter().find(|link| link["rel"] == rel).unwrap()["href"].as_str().unwrap();
    for (rel, start) in [("previous", 0), ("next", 4)] {
        let in_gml = gml.select(&format!("FeatureCollection/@{rel}")).concat();
        for (link, format) in [(in_gml.as_str(), ""), (in_json(rel), "&outputFormat=json")] {
            assert!(link.contains("depth") && !link.contains("kind") && !link.contains("POLYGON"), "{link}");
            let followed = rig.user("mixed").get(link.strip_prefix(&rig.url()).unwrap());
            followed.assert_like(&rig.twin("mixed").get(page(start) + format));
        }
    }
}

#[test]
fn several_types_each_get_their_own_limits() {
    let rig = Rig::start();
    let lists = "&srsName=EPSG:4326&propertyName=(kind)(title)&cql_filter=depth<10;knots>10";
    assert_finds_like_twin(
        &rig,
        "mixed",
        get("1.1.0", "coast:leases,coast:routes&outputFormat=json") + lists,
    );
    let path = get("2.0.0", "(coast:routes)(coast:leases)&count=6&outputFormat=json");
    let (reply, twin) = (rig.user("mixed").get(&path).json(), rig.twin("mixed").get(&path).json());
    assert_eq!((&reply["features"], &reply["numberMatched"]), (&twin["features"], &twin["numberMatched"]));
    assert_eq!(reply["bbox"], twin["bbox"]);
    let queries = r#"<wfs:Query typeName="coast:routes"/><wfs:Query typeName="coast:leases"/>"#;
    let body = document("1.0.0", "GetFeature", r#"maxFeatures="7""#, queries);
    assert_finds_like_twin(&rig, "mixed", Call::post("/wfs", &body));
    rig.user("mixed").get(get("1.1.0", "coast:routes,coast:wrecks")).assert_refused("coast:wrecks unknown");
}

#[test]
fn geoservers_error_text_does_not_quote_the_rule() {
    let rig = Rig::start();
    let reply = rig.user("mixed").get(get("2.0.0", "coast:leases&cql_filter=INTERSECTS(kind,POINT(1 1))"));
    reply.assert_refused("in the proxy's log").assert_lacks("naval");
    rig.log_with("withheld from a limited caller");
    rig.user("mixed")
        .get(get("2.0.0", "coast:leases&srsName=EPSG:1"))
        .assert_refused("Unable to support srsName");
}

#[test]
fn a_collections_bounds_tell_nothing_of_hidden_rows() {
    let rig = Rig::start();
    for version in VERSIONS {
        let naval = get(version, "coast:leases&cql_filter=strMatches(name,'SECRET-naval-3')=true");
        rig.assert_like_twin("rows", naval).assert_ok().assert_lacks("20.53");
    }
    for format in ["GML2", "gml3", "gml32", "json"] {
        let rest = format!("coast:leases&cql_filter=strMatches(name,'.*[ -]1.')=true&outputFormat={format}");
        assert_finds_like_twin(&rig, "mixed", get("2.0.0", &rest));
    }
}

#[test]
fn a_page_past_the_last_row_is_empty() {
    let rig = Rig::start();
    for rest in [
        "startIndex=16",
        "startIndex=16&outputFormat=json",
        "startIndex=16&outputFormat=gml3",
        "startIndex=40&outputFormat=csv",
    ] {
        rig.assert_like_twin("area", get("2.0.0", &format!("coast:leases&count=8&{rest}"))).assert_ok();
    }
    rig.assert_like_twin("area", get("1.1.0", "coast:leases&startIndex=16")).assert_ok();
}

#[test]
fn a_page_may_skip_all_the_rows_of_one_type() {
    let rig = Rig::start();
    for (version, types) in
        [("2.0.0", "(coast:routes)(coast:lights)"), ("1.1.0", "coast:routes,coast:lights")]
    {
        for rest in ["startIndex=3", "startIndex=4", "startIndex=4&outputFormat=json", "startIndex=9"] {
            rig.assert_like_twin("area", get(version, &format!("{types}&{rest}"))).assert_ok();
        }
    }
    rig.assert_like_twin("area", get("1.0.0", "coast:routes,coast:lights&startIndex=4&maxFeatures=9"))
        .assert_ok();
}

#[test]
fn one_type_may_be_asked_for_twice_with_different_columns() {
    let rig = Rig::start();
    for columns in ["(code)(position,lit)", "(position)(code)"] {
        for rest in ["", "&outputFormat=json", "&outputFormat=csv", "&outputFormat=GML2&startIndex=1"] {
            let types = format!("(coast:buoys)(coast:buoys)&propertyName={columns}{rest}");
            rig.assert_like_twin("area", get("2.0.0", &types)).assert_ok();
        }
    }
}

#[test]
fn a_hidden_geometry_is_left_out_of_the_bounds_of_the_others() {
    let rule =
        "[[rules]]\npriority = 1\naccess = 'allow'\nrole = 'FULL'\nworkspace = 'coast'\nlayer = 'routes'
        attributes = { title = 'readonly' }";
    let rig = Rig::with().rules(rule).start();
    let ask = |types: &str, format: &str| {
        rig.user("full").get(get("2.0.0", &format!("{types}&outputFormat={format}")))
    };
    let [both, alone] = ["(coast:routes)(coast:lights)", "coast:lights"];
    assert_eq!(ask(both, "json").json()["bbox"], serde_json::json!([20.15, 60.12, 21.69, 60.22]));
    for (format, corners) in [("gml32", "upperCorner"), ("gml3", "lowerCorner"), ("GML2", "coordinates")] {
        assert_eq!(ask(both, format).select(corners)[0], ask(alone, format).select(corners)[0]);
        ask("coast:routes", format).assert_ok().assert_lacks("21.95");
    }
}

#[test]
fn geojson_of_several_types_has_their_bounds() {
    let path = get("2.0.0", "(coast:routes)(coast:lights)&outputFormat=json");
    assert!(Rig::start().assert_like_twin("area", path).json()["bbox"].is_array());
}

#[test]
fn rows_are_counted_by_columns_that_are_not_asked_for() {
    let read = "strToUpperCase(kind) <> 'NAVAL'";
    let rule =
        "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'leases'";
    let rig = Rig::with().rules(&format!("{rule}\nread = \"{read}\"")).start();
    for user in ["rows", "area"] {
        for rest in [
            "resultType=hits",
            "count=2",
            "count=2&startIndex=3&outputFormat=json&srsName=EPSG:4326",
            "startIndex=14&outputFormat=csv",
        ] {
            rig.assert_like_twin(user, get("2.0.0", &format!("coast:leases&propertyName=depth&{rest}")))
                .assert_ok();
        }
    }
}

#[test]
fn a_page_without_the_geometry_works_under_a_rule_with_a_function() {
    let rule =
        "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'buoys'";
    let rig = Rig::with().rules(&format!("{rule}\nread = \"strToUpperCase(colour) <> 'NONE'\"")).start();
    for rest in
        ["startIndex=1", "startIndex=32", "startIndex=30&outputFormat=json", "startIndex=30&outputFormat=csv"]
    {
        rig.assert_like_twin("rows", get("2.0.0", &format!("coast:buoys&propertyName=code&{rest}")))
            .assert_ok();
        // GeoServer fails without it, unless it is set to give bounds, as the recorded one is.
        let sent = rig.upstream().take_requests().pop().unwrap();
        assert!(sent.parameter("PROPERTYNAME").unwrap().contains("position"), "{sent:?}");
    }
}

#[test]
fn a_type_that_is_asked_for_twice_is_counted_rightly() {
    let path = get("2.0.0", "(coast:lights)(coast:lights)&propertyName=(label)(label)&startIndex=1");
    Rig::start().assert_like_twin("area", path).assert_ok();
}

#[test]
fn an_area_on_a_projected_layer_works_with_another_crs_in_xml() {
    let rig = Rig::start();
    for version in ["1.0.0", "1.1.0"] {
        let query = r#"<wfs:Query typeName="coast:buoys" srsName="EPSG:4326"/>"#;
        let request = document(version, "GetFeature", r#"outputFormat="csv""#, query);
        rig.assert_like_twin("area", Call::post("/wfs", &request)).assert_contains("buoys.2,");
    }
}
