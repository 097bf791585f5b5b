//! What GeoServer does otherwise on PostGIS and on files than on a GeoPackage.

mod filters;
mod joins;

use geo::{LineString, MultiPolygon, Polygon};
use serde_json::json;

use crate::rig::data::layers::{self, Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::data::{Reach, WEST};
use crate::rig::visitors::Visitors;
use crate::rig::{Reply, Rig, View};

const PLOTS: &str =
    "service=WMS&version=1.1.1&layers=coast:plots&srs=EPSG:4326&bbox=20,60,21.2,61.2&width=200&height=200";
/// Of GeoServer's style for polygons.
const GREY: [u8; 3] = [170, 170, 170];

/// Kites that start at their top, 5 to a row. PostGIS's rounded steps along such a ring do not quite add up to nothing.
fn plots() -> Layer {
    let row = |n: u32| {
        let (x, y) = (20.113 + f64::from(n % 5) * 0.231, 60.217 + f64::from(n / 5) * 0.193);
        let skew = f64::from(n * n % 17) * 0.0011;
        let (east, west) = ((x + 0.087 + skew, y - 0.063 - skew * 0.7), (x - 0.093 - skew, y - 0.071 + skew));
        let ring = [(x, y), east, (x + 0.017, y - 0.149), west];
        let shape = MultiPolygon::from(Polygon::new(LineString::from(ring.to_vec()), Vec::new())).into();
        Row { id: n + 1, shape, values: json!({"label": format!("plot {}", n + 1)}) }
    };
    let (geometry, columns) = (("geom", "MULTIPOLYGON"), vec![("label", "TEXT")]);
    Layer { name: "plots", epsg: 4326, geometry, columns, rows: (0..20).map(row).collect() }
}

fn ids(reply: &Reply) -> Vec<String> {
    let features = reply.assert_ok().json()["features"].as_array().unwrap().clone();
    features.iter().map(|feature| feature["id"].as_str().unwrap().into()).collect()
}

#[test]
fn a_clients_clip_that_covers_the_view_changes_nothing() {
    let rig = Rig::with().editing().start();
    let _plots = Visitors::publish(Store::Postgis, &[plots()]);
    let map = format!("/wms?request=GetMap&{PLOTS}&format=image/png&transparent=true");
    let clipped = rig.user("clip").get(format!("{map}&clip=POLYGON((19+59,23+59,23+63,19+63,19+59))"));
    assert!(clipped.picture().0 == rig.user("clip").get(&map).picture().0);
}

#[test]
fn polygons_from_postgis_are_cut_without_geoservers_clip() {
    let rig = Rig::with().editing().start();
    let _plots = Visitors::publish(Store::Postgis, &[plots()]);
    let map = format!("/wms?request=GetMap&{PLOTS}&format=image/png&transparent=true");
    let area = Reach::of("clip").area("plots").unwrap();
    let expected = rig.geoserver().get(&map).picture().cropped(&area, &View::of_map(&map));
    let got = rig.user("clip").get(&map).picture();
    assert!((85..=100).contains(&(got.count(GREY) * 100 / expected.count(GREY))));
    assert!(got.0.pixels().zip(expected.0.pixels()).all(|(got, expected)| got[3] == 0 || got == expected));

    let theirs = rig.geoserver().get(format!("{map}&clip={}", WEST.replace(' ', "+")));
    assert!(
        theirs.is_refusal()
            || theirs.picture().count(GREY).abs_diff(expected.count(GREY)) > expected.count(GREY) / 4,
        "the clip works here"
    );

    // The first plot lies across the area's corner. Its western tip is outside.
    let click = |rest: &str| {
        rig.user("clip").get(format!("/wms?request=GetFeatureInfo&{PLOTS}&query_layers=coast:plots&{rest}"))
    };
    let inside = click("x=22&y=176&info_format=application/json");
    assert_eq!(ids(&inside), ["plots.1"]);
    assert_eq!(inside.json()["bbox"][0], 20.1);
    assert!(ids(&click("x=7&y=176&info_format=application/json")).is_empty());
    assert_eq!(ids(&click("x=7&y=176&buffer=12&info_format=application/json")), ["plots.1"]);
    click("x=7&y=176&info_format=text/html").assert_ok().assert_lacks("plot 1");
    click("x=96&y=143&info_format=text/html").assert_contains("plot 8");
}

#[test]
fn a_style_that_reaches_far_is_still_clipped_by_geoserver() {
    let rig = Rig::with().editing().start();
    let _plots = Visitors::publish(Store::Postgis, &[plots()]);
    for (more, is_clipped) in [("", false), ("&styles=point", true), ("&format_options=dpi:2000", true)] {
        rig.user("clip").get(format!("/wms?request=GetMap&{PLOTS}&format=image/png{more}"));
        assert_eq!(
            rig.upstream().take_requests().pop().unwrap().parameter("CLIP").is_some(),
            is_clipped,
            "{more}"
        );
    }
}

#[test]
fn a_second_geometry_is_cut_like_the_first() {
    let rig = Rig::with().editing().start();
    let values = json!({"wake": "SRID=4326;LINESTRING(20.2 60.2,21.9375 60.2)"});
    let rows = vec![Row { id: 1, shape: geo::Point::new(20.2, 60.2).into(), values }];
    let columns = vec![("wake", "geometry(LineString, 4326)")];
    let ships = Layer { name: "ships", epsg: 4326, geometry: ("geom", "POINT"), columns, rows };
    let _ships = Visitors::publish(Store::Postgis, &[ships]);
    for rest in ["", "&outputFormat=json", "&outputFormat=csv", "&outputFormat=json&propertyName=wake"] {
        let path = format!("/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:ships{rest}");
        rig.user("area").get(&path).assert_contains("21.9375");
        rig.user("clip")
            .get(&path)
            .assert_ok()
            .assert_contains("wake")
            .assert_contains("21.1")
            .assert_lacks("21.9375");
    }
}

fn filed_leases() -> Layer {
    let mut leases = layers::coast().remove(0);
    leases.columns.retain(|(column, _)| ["kind", "harvest"].contains(column));
    Layer { name: "filed", ..leases }
}

#[test]
fn a_page_over_two_types_in_files_skips_each_row_once() {
    let rig = Rig::with().editing().start();
    let _filed = Visitors::publish(Store::Files, &[filed_leases()]);
    let ask = |rest: &str| {
        let query = "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=(coast:filed)(coast:filed)";
        rig.user("area").get(format!("{query}&propertyName=(kind)(kind)&{rest}"))
    };
    // To skip rows of a file, GeoServer sorts them by id, as text.
    let all = ids(&ask("outputFormat=json&startIndex=0"));
    assert_eq!(all.len(), 32);
    for start in [16, 29] {
        let page = ask(&format!("outputFormat=json&startIndex={start}"));
        assert_eq!((ids(&page), &page.json()["numberMatched"]), (all[start..].to_vec(), &json!(32)));
        assert!(
            page.json()["links"][0]["href"]
                .as_str()
                .unwrap()
                .ends_with(&format!("COUNT={start}&STARTINDEX=0"))
        );
    }
    let page = ask("startIndex=16&count=16");
    assert_eq!(page.select("FeatureCollection/@numberMatched"), ["32", "0", "32"]);
    for (link, index) in [("previous", 0), ("next", 32)] {
        let link = &page.select(&format!("FeatureCollection/@{link}"))[0];
        assert!(
            link.starts_with(&format!("{}/wfs?", rig.url()))
                && link.ends_with(&format!("STARTINDEX={index}")),
            "{link}"
        );
    }
}

#[test]
fn a_null_in_a_file_is_not_equal_to_a_value() {
    let rule =
        "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'filed'";
    let rig = Rig::with().rules(rule).editing().start();
    let _filed = Visitors::publish(Store::Files, &[filed_leases()]);
    let filter = r#"<Filter xmlns="http://www.opengis.net/ogc"><PropertyIsNotEqualTo><PropertyName>harvest</PropertyName>
        <Literal>0</Literal></PropertyIsNotEqualTo></Filter>"#;
    let features = format!(
        r#"<GetFeature service="WFS" version="1.1.0" outputFormat="json" xmlns="http://www.opengis.net/wfs"
        xmlns:coast="https://example.org/coast"><Query typeName="coast:filed" srsName="EPSG:4326">{filter}</Query></GetFeature>"#
    );
    let filter: String = form_urlencoded::byte_serialize(filter.as_bytes()).collect();
    let click = format!(
        "/wms?service=WMS&version=1.1.1&request=GetFeatureInfo&layers=coast:filed&query_layers=coast:filed&srs=EPSG:4326\
        &bbox=20,60,21,61&width=100&height=100&x=80&y=44&info_format=application/json&filter={filter}"
    );
    let beside_a_limit = click
        .replace("=coast:filed", "=coast:filed,coast:leases")
        .replace(&filter, &format!("({filter})({filter})"));
    let (area, rows) = (rig.user("area"), rig.user("rows"));
    // Lease 20 has no harvest.
    for reply in [area.post("/wfs", features), area.get(click), rows.get(beside_a_limit)] {
        assert!(ids(&reply).contains(&"filed.20".into()));
    }
}

#[test]
fn a_layer_that_keeps_its_native_crs_is_cut_in_the_declared_one() {
    let rig = Rig::with().editing().start();
    let visitors = Visitors::publish(Store::Postgis, &[plots()]);
    visitors.configure("plots", json!({"srs": "EPSG:32634", "projectionPolicy": "NONE"}));
    for (version, format) in [("1.0.0", "csv"), ("2.0.0", "csv"), ("1.1.0", "json"), ("2.0.0", "gml32")] {
        let path = format!(
            "/wfs?service=WFS&version={version}&request=GetFeature&typeName=coast:plots&featureId=plots.1&outputFormat={format}"
        );
        let named = rig.user("clip").get(format!("{path}&srsName=EPSG:32634"));
        // The area's corner, at 20.1°E 60.1°N.
        for reply in [named, rig.user("clip").get(path)] {
            reply.assert_contains("44995").assert_contains("666288");
        }
    }
}

#[test]
fn columns_whose_names_xml_does_not_allow_are_read_under_a_column_limit() {
    let odd = ["a b", "2020", "area (m2)", "addr:street"];
    let listed: String = odd.iter().map(|name| format!("'{name}' = 'readonly', ")).collect();
    let rule = format!(
        "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'columns'\nworkspace = 'coast'\nlayer = 'plots'\n\
        attributes = {{ {listed}geom = 'readonly' }}\n"
    );
    let rig = Rig::with().rules(&rule).editing().start();
    let mut layer = plots();
    layer.rows.truncate(1);
    for name in odd {
        layer.columns.push((name, "TEXT"));
        layer.rows[0].values[name] = json!(format!("value of {name}"));
    }
    let _plots = Visitors::publish(Store::Postgis, &[layer]);
    let features = "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:plots";
    let zip = rig.user("columns").get(format!("{features}&outputFormat=shape-zip"));
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(&zip.assert_ok().body)).unwrap();
    let mut table = Vec::new();
    std::io::copy(&mut archive.by_name("plots.dbf").unwrap(), &mut table).unwrap();
    let table = String::from_utf8_lossy(&table);
    assert!(table.contains("value of a b") && !table.contains("label") && !table.contains("plot 1"));
    for format in ["json", "csv", "KML"] {
        let reply = rig.user("columns").get(format!("{features}&outputFormat={format}"));
        reply.assert_ok().assert_lacks("label").assert_lacks("plot 1");
        odd.iter().for_each(|name| _ = reply.assert_contains(&format!("value of {name}")));
    }
    let count = rig.user("columns").get(format!("{features}&resultType=hits"));
    assert_eq!(count.select("FeatureCollection/@numberMatched"), ["1"]);
}

#[test]
fn a_stored_style_does_not_see_the_whole_geometry_from_a_view_inside() {
    let rig = Rig::with().editing().start();
    // Its centre lies in the view, and that of its permitted part further east.
    let shape = MultiPolygon::from(geo::Rect::new((19.7, 60.6), (20.8, 60.7)).to_polygon()).into();
    let layer = Layer { rows: vec![Row { id: 1, shape, values: json!({}) }], ..plots() };
    let _plots = Visitors::publish(Store::Geopackage, &[layer]);
    let map = format!("/wms?request=GetMap&{PLOTS}&format=image/png&transparent=true")
        .replace("20,60,21.2,61.2", "20.23,60.63,20.27,60.67");
    assert!(!rig.user("area").get(format!("{map}&styles=point")).picture().is_blank());
    assert!(rig.user("clip").get(format!("{map}&styles=point")).picture().is_blank());
    assert_eq!(rig.user("clip").get(&map).picture().count(GREY), 200 * 200);
    assert_eq!(rig.upstream().take_requests().pop().unwrap().parameter("CLIP"), None);
}

#[test]
fn a_layer_with_customised_columns_is_cut_without_geoservers_clip() {
    let rig = Rig::with().editing().start();
    let visitors = Visitors::publish(Store::Geopackage, &[plots()]);
    let columns = [("shape", "geom", "org.locationtech.jts.geom.MultiPolygon"), ("title", "label", "java.lang.String")]
        .map(|(name, source, binding)| json!({"name": name, "source": source, "binding": binding, "nillable": true}));
    visitors.configure("plots", json!({"attributes": {"attribute": columns}}));
    let map = format!("/wms?request=GetMap&{PLOTS}&format=image/png&transparent=true");
    let [cut, whole] = ["clip", "area"].map(|user| rig.user(user).get(&map).picture().count(GREY));
    assert!((85..=100).contains(&(cut * 100 / whole)));
    let click = format!(
        "/wms?request=GetFeatureInfo&{PLOTS}&query_layers=coast:plots&x=22&y=176&info_format=application/json"
    );
    assert_eq!(rig.user("clip").get(click).json()["bbox"][0], 20.1);
}

#[test]
fn a_clip_for_a_wide_stroke_or_a_pdf_does_not_cover_the_view() {
    let rig = Rig::with().editing().start();
    let shape = MultiPolygon::from(geo::Rect::new((20.0, 59.0), (23.0, 62.0)).to_polygon()).into();
    let layer = Layer { rows: vec![Row { id: 1, shape, values: json!({}) }], ..plots() };
    let _plots = Visitors::publish(Store::Geopackage, &[layer]);
    let map = "/wms?request=GetMap&service=WMS&version=1.1.1&layers=coast:plots&srs=EPSG:4326&bbox=20.15,60.6,20.19,60.64\
        &width=20&height=20";
    for (rest, is_clipped) in
        [("image/png", false), ("image/png&format_options=dpi:9000", true), ("application/pdf", true)]
    {
        rig.user("clip").get(format!("{map}&format={rest}")).assert_ok();
        let clip = rig.upstream().take_requests().pop().unwrap().parameter("CLIP");
        // The area has one hole of its own.
        assert_eq!(clip.map(|clip| clip.matches("), (").count()), is_clipped.then_some(2), "{rest}");
    }
}

#[test]
fn a_negated_ilike_holds_for_a_null_in_every_version_of_xml() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'plots'\n\
        read = \"label NOT ILIKE 'PLOT 2%'\"\n";
    let rig = Rig::with().rules(rule).editing().start();
    let mut layer = plots();
    layer.rows.truncate(3);
    layer.rows[0].values = json!({});
    let _plots = Visitors::publish(Store::Postgis, &[layer]);
    for version in ["1.0.0", "1.1.0"] {
        let request = format!(
            r#"<GetFeature service="WFS" version="{version}" outputFormat="json" xmlns="http://www.opengis.net/wfs"
            xmlns:coast="https://example.org/coast"><Query typeName="coast:plots"/></GetFeature>"#
        );
        assert_eq!(ids(&rig.user("rows").post("/wfs", request)), ["plots.1", "plots.3"], "{version}");
    }
}

#[test]
fn a_long_edge_stays_in_place_on_a_reprojected_layer() {
    // In UTM, the straight line between the area's corners runs 1.7 km north of its edges.
    let area = "area = 'POLYGON((19 60,23 60,23 61,19 61,19 60))'";
    let rules = format!("[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nlayer = 'poles'\n{area}");
    let rig = Rig::with().rules(&rules).editing().start();
    let row = |(id, y)| {
        let shape = crate::rig::data::project(&geo::Point::new(21.0, y), 32634).into();
        Row { id, shape, values: json!({"note": "old"}) }
    };
    let rows = [(1, 59.9999), (2, 60.0001), (3, 60.9999), (4, 61.0001)].map(row).into();
    let (geometry, columns) = (("geom", "POINT"), vec![("note", "TEXT")]);
    let poles =
        Visitors::publish(Store::Postgis, &[Layer { name: "poles", epsg: 32634, geometry, columns, rows }]);
    poles.configure("poles", json!({"srs": "EPSG:4326", "projectionPolicy": "REPROJECT_TO_DECLARED"}));
    let features =
        "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:poles&outputFormat=json";
    assert_eq!(ids(&rig.user("rows").get(features)), ["poles.2", "poles.3"]);
    let click = "/wms?service=WMS&version=1.1.1&request=GetFeatureInfo&layers=coast:poles&query_layers=coast:poles\
        &srs=EPSG:4326&bbox=20.9,60.9,21.1,61.1&width=20&height=20&x=10&y=10&feature_count=9&info_format=application/json";
    assert_eq!(ids(&rig.user("rows").get(click)), ["poles.3"]);
}

#[test]
fn a_filter_on_the_whole_feature_does_not_read_a_hidden_part() {
    let rig = Rig::with().editing().start();
    let mut filed = filed_leases();
    filed.columns.retain(|(column, _)| *column == "kind");
    let _filed = Visitors::publish(Store::Files, &[filed]);
    // Lease 5 reaches to 21.22 degrees east, and the area to 21.1.
    let path = "/wfs?service=WFS&version=1.1.0&request=GetFeature&typeName=coast:filed&outputFormat=json&filter=<Filter>\
        <PropertyIsLike wildCard='*' singleChar='?' escapeChar='!'><PropertyName>.</PropertyName>\
        <Literal>*21.22*</Literal></PropertyIsLike></Filter>";
    assert!(ids(&rig.user("area").get(path)).contains(&"filed.5".into()));
    rig.user("clip").get(path).assert_refused("Illegal property name");
}
