//! The bounds and counts that a process takes from the store, without reading the rows.

use geo::Point;
use serde_json::json;

use super::*;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

const RULE: &str = "read = \"kind = 'open'\"";
const FUNCTION_RULE: &str = "read = \"strMatches(kind, 'open') = true AND label <> 'ä'\"";
/// It holds for every row, and no database tests it.
const FUNCTION: &str = "strMatches(label,'.*')=true";
const SEA: &str = "POLYGON((19 59,23 59,23 62,19 62,19 59))";
/// The bounds of the open rows.
const OPEN: [f64; 4] = [20.125, 60.125, 20.25, 60.25];
const GML: &str = "application/wfs-collection-1.1";

/// On a diagonal. Of the first four, two are open.
fn posts(count: u32) -> Layer {
    let row = |id: u32| {
        let step = f64::from(id.min(4)) / 8.0;
        let values = json!({"label": format!("post {id}"), "kind": if id < 3 { "open" } else { "shut" }});
        Row { id, shape: Point::new(20.0 + step, 60.0 + step).into(), values }
    };
    let (geometry, columns) = (("geom", "POINT"), vec![("label", "TEXT"), ("kind", "TEXT")]);
    Layer { name: "posts", epsg: 4326, geometry, columns, rows: (1..=count).map(row).collect() }
}

/// `rows` has these limits on `posts`.
fn start_on(store: Store, layer: Layer, limits: &str) -> (Visitors, Rig) {
    let rules =
        rule(&format!("priority = 1\naccess = 'allow'\nworkspace = 'coast'\nlayer = 'posts'\n{limits}"));
    let rig = Rig::with().editing().rules(&rules).start();
    (Visitors::publish(store, &[layer]), rig)
}

fn url(more: &str) -> String {
    format!("http://geoserver/wfs?version=1.0.0&typeName=coast:posts&{more}")
}

fn on_posts(process: &str, query: &str, more: &str) -> String {
    execute(process, &(linked("features", &url(query)) + more))
}

fn raw(request: &str, output: &str, attributes: &str) -> String {
    let form =
        format!("<RawDataOutput {attributes}><ows:Identifier>{output}</ows:Identifier></RawDataOutput>");
    responding(request, &form)
}

fn wkt(name: &str, shape: &str) -> String {
    input(name, &format!(r#"<Data><ComplexData mimeType="application/wkt">{shape}</ComplexData></Data>"#))
}

/// The first pair of corners in a document.
#[track_caller]
fn corners(reply: &Reply) -> Vec<f64> {
    let text = reply.text();
    let rest = text.split_once("owerCorner>").unwrap_or_else(|| panic!("{text}")).1;
    rest.split(['<', '>', ' ']).filter_map(|word| word.parse().ok()).take(4).collect()
}

fn bounds(rig: &Rig, query: &str) -> Vec<f64> {
    corners(&rig.user("rows").post("/wps", raw(&on_posts("vec:Bounds", query, ""), "bounds", "")))
}

fn in_gml(rig: &Rig, request: &str) -> Vec<f64> {
    corners(&rig.user("rows").post("/wps", raw(request, "result", &format!("mimeType='{GML}'"))))
}

fn download(format: &str, more: &str) -> String {
    let inputs = literal("layerName", "coast:posts") + &literal("outputFormat", format) + more;
    raw(&execute("gs:Download", &inputs), "result", "")
}

fn cropped() -> String {
    wkt("ROI", SEA) + &literal("RoiCRS", "EPSG:4326") + &literal("cropToROI", "true")
}

fn assert_bounds_are_of_open_rows(rig: &Rig) {
    let function = format!("cql_filter={FUNCTION}");
    for query in ["", &function, "bbox=19,59,23,62"] {
        assert_eq!(bounds(rig, query), OPEN, "{query}");
    }
    let tolerance = literal("distance", "0.001") + &literal("preserveTopology", "true");
    let simplified = on_posts("vec:Simplify", "", &tolerance);
    for request in [
        on_posts("vec:Query", &function, ""),
        on_posts("vec:Query", "", &complex("filter", FUNCTION)),
        on_posts("vec:Clip", "", &wkt("clip", SEA)),
        execute("gs:Clip", &(posted("wps", &simplified) + &wkt("clip", SEA))),
    ] {
        assert_eq!(in_gml(rig, &request), OPEN, "{request}");
    }
    let href: String = form_urlencoded::byte_serialize(url(&function).as_bytes()).collect();
    let path = "/wps?service=WPS&request=Execute&identifier=vec:Bounds&RawDataOutput=bounds";
    assert_eq!(
        corners(&rig.user("rows").get(format!("{path}&DataInputs=features=@xlink:href={href}"))),
        OPEN
    );
    for more in [String::new(), complex("filter", FUNCTION), cropped()] {
        assert_eq!(corners(&rig.user("rows").post("/wps", download(GML, &more))), OPEN, "{more}");
    }
    let inputs = format!("layerName=coast:posts;outputFormat={GML};filter={FUNCTION}");
    let path = "/wps?service=WPS&request=Execute&identifier=gs:Download&RawDataOutput=result";
    assert_eq!(corners(&rig.user("rows").get(format!("{path}&DataInputs={inputs}"))), OPEN);
}

#[test]
fn bounds_on_a_geopackage_are_of_permitted_rows() {
    assert_bounds_are_of_open_rows(&start_on(Store::Geopackage, posts(4), RULE).1);
}

#[test]
fn bounds_on_postgis_are_of_permitted_rows() {
    assert_bounds_are_of_open_rows(&start_on(Store::Postgis, posts(4), RULE).1);
}

#[test]
fn bounds_in_files_are_of_permitted_rows() {
    assert_bounds_are_of_open_rows(&start_on(Store::Files, posts(4), RULE).1);
}

#[test]
fn bounds_hold_under_a_rule_that_the_database_tests_in_part() {
    let limits = "read = \"strMatches(label, '.*') = true AND kind = 'open' AND label <> 'ä'\"";
    assert_bounds_are_of_open_rows(&start_on(Store::Postgis, posts(4), limits).1);
}

#[test]
fn bounds_hold_under_an_area_on_a_geopackage() {
    let limits = format!("{RULE}\narea = '{SEA}'");
    assert_bounds_are_of_open_rows(&start_on(Store::Geopackage, posts(4), &limits).1);
}

#[test]
fn bounds_hold_on_a_layer_with_a_filter_of_its_own() {
    let (posts, rig) = start_on(Store::Postgis, posts(4), RULE);
    posts.configure("posts", json!({"cqlFilter": FUNCTION}));
    assert_bounds_are_of_open_rows(&rig);
}

/// Each test holds for every row.
fn assert_left_to_the_database(rig: &Rig, more: &[&str]) {
    let tests = [
        "1=1",
        "label LIKE 'post%'",
        "label NOT IN ('a','b')",
        "label BETWEEN 'a' AND 'z'",
        "kind <> label",
        "geom IS NOT NULL OR EXCLUDE",
        "NOT (label IS NULL AND INCLUDE)",
    ];
    for test in tests.iter().chain(more) {
        let cql = percent_encoding::utf8_percent_encode(test, percent_encoding::NON_ALPHANUMERIC);
        let request = raw(&on_posts("vec:Bounds", &format!("cql_filter={cql}"), ""), "bounds", "");
        let (reply, sent) = run(rig, "rows", Call::post("/wps", &request));
        assert_eq!(corners(&reply), OPEN, "{test}");
        assert!(!String::from_utf8_lossy(&sent.unwrap().0.body).contains("vec:Query"), "{test}");
    }
}

#[test]
fn a_geopackage_gives_the_bounds_for_plain_tests() {
    assert_left_to_the_database(&start_on(Store::Geopackage, posts(4), RULE).1, &[]);
}

#[test]
fn postgis_gives_the_bounds_for_spatial_tests_too() {
    let (_posts, rig) = start_on(Store::Postgis, posts(4), &format!("{RULE}\narea = '{SEA}'"));
    let tests = [
        "BBOX(geom,19,59,23,62)",
        "DISJOINT(geom,POINT(0 0))",
        "NOT EQUALS(geom,POINT(0 0))",
        "NOT (TOUCHES(geom,POINT(0 0)) OR CROSSES(geom,POINT(0 0)) OR OVERLAPS(geom,POINT(0 0)))",
        &format!("NOT CONTAINS(geom,{SEA}) AND WITHIN(geom,{SEA})"),
    ];
    assert_left_to_the_database(&rig, &tests);
}

#[test]
fn a_download_too_long_to_list_needs_a_format_without_bounds() {
    let (_posts, rig) = start_on(Store::Geopackage, posts(5010), "read = \"kind = 'shut'\"");
    let filter = complex("filter", FUNCTION);
    assert_refused(&rig, "rows", &download(GML, &filter), "Ask for application/zip");
    // Neither of these needs a list.
    rig.user("rows")
        .post("/wps", download(GML, &complex("filter", "label = 'post 3'")))
        .assert_contains("post 3");
    let narrow = complex("filter", "strMatches(label,'post 3')=true");
    rig.user("rows").post("/wps", download("application/json", &narrow)).assert_contains("post 3");
    assert!(rig.upstream().take_requests().iter().all(|sent| !sent.0.path.contains("/wfs")));
}

#[test]
fn a_hidden_geometry_gives_no_bounds() {
    let limits = "attributes = { label = 'readonly', kind = 'readonly' }";
    let (_posts, rig) = start_on(Store::Geopackage, posts(4), limits);
    let request = raw(&on_posts("vec:Bounds", "featureid=posts.1", ""), "bounds", "");
    assert_refused(&rig, "rows", &request, "column limits on coast:posts cannot be applied");
}

#[test]
fn a_count_of_some_columns_is_right() {
    let limits = format!("{FUNCTION_RULE}\nattributes = {{ geom = 'readonly', label = 'readonly' }}");
    let (_posts, rig) = start_on(Store::Geopackage, posts(4), &limits);
    for query in ["", "propertyName=label"] {
        let request = raw(&on_posts("vec:Count", query, ""), "result", "");
        assert_eq!(rig.user("rows").post("/wps", request).text(), "2", "{query}");
    }
}

fn with_filter(filter: &str) -> [String; 2] {
    let namespaces = r#"xmlns="http://www.opengis.net/ogc" xmlns:gml="http://www.opengis.net/gml""#;
    let filter = format!("<Filter {namespaces}>{filter}</Filter>");
    let escaped = percent_encoding::utf8_percent_encode(&filter, percent_encoding::NON_ALPHANUMERIC);
    let linked = on_posts("vec:Count", &format!("filter={escaped}"), "");
    [linked, execute("vec:Count", &posted("wfs", &get_feature("posts", &filter)))]
        .map(|it| raw(&it, "result", ""))
}

#[test]
fn a_limit_never_goes_in_the_parameter_filter() {
    let (_posts, rig) = start_on(Store::Geopackage, posts(4), RULE);
    let test = "<PropertyName>label</PropertyName><Literal>post 1</Literal>";
    for request in with_filter(&format!("<PropertyIsNotEqualTo>{test}</PropertyIsNotEqualTo>")) {
        let (reply, sent) = run(&rig, "rows", Call::post("/wps", &request));
        assert_eq!(reply.text(), "1");
        assert!(String::from_utf8_lossy(&sent.unwrap().0.body).contains("CQL_FILTER="));
    }
    // CQL cannot name this system.
    let corners = "<gml:coordinates>-180,-90 180,90</gml:coordinates>";
    let test = format!("<PropertyName>geom</PropertyName><gml:Box srsName='a b'>{corners}</gml:Box>");
    for request in with_filter(&format!("<Intersects>{test}</Intersects>")) {
        assert_refused(&rig, "rows", &request, "Write the filter in CQL");
        assert!(embedded(&sent(&rig, "full", &request)).contains("&FILTER="));
    }
}

#[test]
fn a_null_in_a_file_stays_unequal() {
    let mut layer = posts(4);
    layer.rows[0].values["label"] = json!(null);
    let (_posts, rig) = start_on(Store::Files, layer, RULE);
    let test = "<PropertyName>label</PropertyName><Literal>none</Literal>";
    for request in with_filter(&format!("<PropertyIsNotEqualTo>{test}</PropertyIsNotEqualTo>")) {
        assert_eq!(rig.user("rows").post("/wps", request).text(), "2");
    }
}
