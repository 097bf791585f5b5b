//! Shapefiles and KML under CLIP and under hidden columns that GeoServer forces in.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use geo::{Area, BoundingRect, Euclidean, Geometry, Length};
use serde_json::json;
use shapefile::ShapeReader;
use wkt::TryFromWkt;

use super::*;
use crate::rig::Reply;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

type Files = BTreeMap<String, Vec<u8>>;

#[track_caller]
fn unzip(reply: &Reply) -> Files {
    let mut archive = zip::ZipArchive::new(Cursor::new(&reply.assert_ok().body)).unwrap();
    let count = archive.len();
    let file = |index| {
        let (mut entry, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut content).unwrap();
        (entry.name().unwrap().to_string(), content)
    };
    (0..count).map(file).collect()
}

/// The header's bounds, and then each shape's bounds and size, read by way of the index.
fn measures(files: &Files, stem: &str) -> Vec<f64> {
    let [shp, shx] = ["shp", "shx"].map(|extension| &files[&format!("{stem}.{extension}")]);
    assert_eq!(shp[32..100], shx[32..100]);
    let reader = ShapeReader::with_shx(Cursor::new(shp), Cursor::new(shx)).unwrap();
    assert_eq!(reader.header().file_length as usize * 2, shp.len());
    let bounds = reader.header().bbox;
    let mut all = vec![bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y];
    for shape in reader.read().unwrap().into_iter().filter_map(|shape| Geometry::try_from(shape).ok()) {
        let bounds = shape.bounding_rect().unwrap();
        let size = match &shape {
            Geometry::MultiLineString(lines) => Euclidean.length(lines),
            other => other.unsigned_area().sqrt(),
        };
        all.extend([bounds.min().x, bounds.min().y, bounds.max().x, bounds.max().y, size]);
    }
    all
}

/// The same files with the same bytes, but for the request and for where a cut ring starts.
#[track_caller]
fn assert_same_files(got: &Files, expected: &Files) {
    assert_eq!(Vec::from_iter(got.keys()), Vec::from_iter(expected.keys()));
    for (name, content) in got {
        match name.rsplit_once('.').unwrap() {
            (stem, "shp") => {
                let (got, expected) = (measures(got, stem), measures(expected, stem));
                // In another CRS the twin's cut edges are chords, and ours follow the border.
                let is_near =
                    |(a, b): (&f64, &f64)| (a - b).abs() < if b.abs() < 100.0 { 1e-5 } else { 200.0 };
                let is_same = got.len() == expected.len() && got.iter().zip(&expected).all(is_near);
                assert!(is_same, "{name}: {got:?}\nis not {expected:?}");
            }
            (_, "shx") => assert_eq!(content.len(), expected[name].len()),
            (_, "txt") => assert!(!String::from_utf8_lossy(content).to_uppercase().contains("INTERSECTS")),
            _ => assert_eq!(
                content.escape_ascii().to_string(),
                expected[name].escape_ascii().to_string(),
                "{name}"
            ),
        }
    }
}

#[track_caller]
fn assert_archive_like_twin(rig: &Rig, user: &str, path: &str) -> Files {
    let path = format!("{path}&outputFormat=shape-zip");
    let (got, twin) = (rig.user(user).get(&path), rig.twin(user).get(&path));
    assert_eq!(got.header("content-disposition"), twin.header("content-disposition"));
    assert_same_files(&unzip(&got), &unzip(&twin));
    unzip(&got)
}

/// The text without its coordinates, and the bounds of each list of them.
fn outline(reply: &Reply) -> (String, Vec<String>) {
    let (mut text, mut bounds) = (String::new(), Vec::new());
    for line in reply.assert_ok().text().lines() {
        let (start, list) = line.split_once("<coordinates>").unwrap_or((line, ""));
        let tuples = list.trim_end_matches("</coordinates>").split_whitespace();
        let position =
            |tuple: &str| tuple.split(',').map(|number| number.parse().unwrap()).collect::<Vec<f64>>();
        let line: geo::LineString = tuples.map(position).map(|at| (at[0], at[1])).collect();
        bounds.extend(line.bounding_rect().map(|it| format!("{:.5?}", [it.min().x_y(), it.max().x_y()])));
        text.extend([start, "\n"]);
    }
    bounds.sort();
    (text, bounds)
}

#[test]
fn a_join_beside_a_type_with_hidden_columns_is_refused_as_a_download() {
    let join = "<Query typeNames='coast:routes coast:buoys' aliases='a b'><Filter xmlns='http://www.opengis.net/fes/2.0'>\
        <PropertyIsEqualTo><ValueReference>a/title</ValueReference><ValueReference>b/code</ValueReference>\
        </PropertyIsEqualTo></Filter></Query>";
    let rules = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'full'\nworkspace = 'coast'\nlayer = 'leases'\n\
        attributes = { geom = 'readonly', holder = 'readonly' }";
    let rig = Rig::with().rules(rules).start();
    for format in ["KML", "SHAPE-ZIP"] {
        let body = format!(
            "<GetFeature xmlns='http://www.opengis.net/wfs/2.0' service='WFS' version='2.0.0' outputFormat='{format}'>\
            <Query typeNames='coast:leases'/>{join}</GetFeature>"
        );
        rig.user("full").post("/wfs", body).assert_refused("the join and the limited type apart");
    }
}

#[test]
fn a_shapefile_lacks_a_hidden_column_that_geoserver_forces_in() {
    let rig = Rig::start();
    for (user, version, rest) in [
        ("columns", "1.0.0", "coast:leases&maxFeatures=3"),
        ("mixed", "2.0.0", "coast:leases&format_options=CHARSET:UTF-8;filename:mine.zip;PRJFILEFORMAT:ESRI"),
        ("mixed", "1.1.0", "coast:leases&propertyName=geom"),
        ("columns", "1.0.0", "coast:routes,coast:leases&maxFeatures=6"),
        ("columns", "1.0.0", "coast:leases&cql_filter=depth<-99"),
    ] {
        assert!(assert_archive_like_twin(&rig, user, &get(version, rest)).contains_key("leases.dbf"));
    }
}

#[test]
fn a_shapefile_is_clipped_in_any_crs_and_axis_order() {
    let rig = Rig::start();
    for (version, rest) in [
        ("1.0.0", "coast:leases"),
        ("2.0.0", "coast:routes"),
        ("1.1.0", "coast:routes&srsName=EPSG:3857"),
        ("1.1.0", "coast:routes&srsName=urn:ogc:def:crs:EPSG::3035"),
        ("1.0.0", "coast:buoys,coast:routes"),
        ("1.0.0", "coast:routes&cql_filter=knots<0"),
    ] {
        assert_archive_like_twin(&rig, "clip", &get(version, rest));
    }
}

#[test]
fn kml_lacks_a_hidden_column_that_geoserver_forces_in() {
    let rig = Rig::start();
    for rest in ["coast:leases&maxFeatures=2", "coast:leases&propertyName=geom", "coast:routes,coast:leases"]
    {
        let path = get("1.1.0", &format!("{rest}&outputFormat=KML"));
        assert_eq!(
            rig.user("mixed").get(&path).assert_contains("leases.").text(),
            rig.twin("mixed").get(&path).text()
        );
    }
}

#[test]
fn kml_is_clipped_whatever_crs_is_asked_for() {
    let rig = Rig::start();
    for (version, rest) in [
        ("1.0.0", "coast:leases&propertyName=geom&outputFormat=KML"),
        ("2.0.0", "coast:routes&outputFormat=application/vnd.google-earth.kml%2Bxml"),
        ("1.1.0", "coast:routes&srsName=EPSG:3857&outputFormat=KML"),
    ] {
        let path = get(version, rest);
        assert_eq!(outline(&rig.user("clip").get(&path)), outline(&rig.twin("clip").get(&path)), "{path}");
    }
}

/// A twin has the geometries clipped, and lacks the columns that are NOT NULL.
fn farms(name: &'static str, is_twin: bool) -> Layer {
    let shapes = [
        ("LINESTRING(20.2 60.2,21.5 60.2)", "LINESTRING(20.2 60.2,21.1 60.2)"),
        ("MULTIPOINT(20.2 60.2,21.5 60.2)", "MULTIPOINT(20.2 60.2)"),
        (
            "POLYGON((21 60.15,21.5 60.15,21.5 60.35,21 60.35,21 60.3,21.2 60.3,21.2 60.2,21 60.2,21 60.15))",
            "MULTIPOLYGON(((21 60.15,21.1 60.15,21.1 60.2,21 60.2,21 60.15)),((21 60.3,21.1 60.3,21.1 60.35,21 60.35,21 60.3)))",
        ),
        (
            "POLYGON((20.9 60.2,21.5 60.2,21.5 60.3,20.9 60.3,20.9 60.2),(21 60.22,21.05 60.22,21.05 60.28,21 60.22))",
            "POLYGON((20.9 60.2,21.1 60.2,21.1 60.3,20.9 60.3,20.9 60.2),(21 60.22,21.05 60.22,21.05 60.28,21 60.22))",
        ),
    ];
    let values = json!({"harvest_by_owner": "SECRET", "harvest_by_year": "åtta", "photo": null, "größe_der_fläche": 7,
        "größe_der_farm": 8, "home": "SRID=4326;POINT(20.25 60.25)"});
    let row = |(id, (whole, cut)): (u32, (&str, &str))| {
        let shape = Geometry::try_from_wkt_str(if is_twin { cut } else { whole }).unwrap();
        Row { id, shape, values: values.clone() }
    };
    let columns = [
        ("harvest_by_owner", "TEXT NOT NULL"),
        ("harvest_by_year", "TEXT"),
        ("photo", "bytea"),
        ("größe_der_fläche", "MEDIUMINT NOT NULL"),
        ("größe_der_farm", "MEDIUMINT"),
        ("home", "geometry(Point, 4326) NOT NULL"),
    ];
    let columns = columns.into_iter().filter(|(_, kind)| !is_twin || !kind.contains("NOT NULL")).collect();
    Layer {
        name,
        epsg: 4326,
        geometry: ("geom", "GEOMETRY"),
        columns,
        rows: (1..).zip(shapes).map(row).collect(),
    }
}

fn with_farms(limits: &str) -> Rig {
    let rule = format!(
        "[[rules]]\npriority = 1\nworkspace = 'coast'\nlayer = 'farms'\naccess = 'allow'\n{limits}\n"
    );
    Rig::with().rules(&rule).editing().start()
}

#[test]
fn hidden_columns_leave_no_trace_in_the_names_of_fields_and_files() {
    let rig = with_farms(&format!(
        "area = '{}'\nspatial_filter = 'clip'\nattributes = {{ geom = 'readonly', harvest_by_year = 'readonly', \
        photo = 'readonly', 'größe_der_farm' = 'readonly' }}",
        crate::rig::data::WEST
    ));
    let _farms = Visitors::publish(Store::Postgis, &[farms("farms", false), farms("twins", true)]);
    for rest in ["shape-zip", "shape-zip&format_options=CHARSET:UTF-8"] {
        let path = get("1.0.0", &format!("coast:farms&outputFormat={rest}"));
        let twin = unzip(&rig.geoserver().get(path.replace("farms", "twins")));
        let twin: Files =
            twin.into_iter().map(|(name, file)| (name.replace("twins", "farms"), file)).collect();
        assert!(
            ["Line", "MPoint", "Polygon"].iter().all(|kind| twin.contains_key(&format!("farms{kind}.shp")))
        );
        assert_same_files(&unzip(&rig.user("guest").get(&path)), &twin);
    }
    let path = get("2.0.0", "coast:farms&outputFormat=KML");
    let (text, bounds) = outline(&rig.geoserver().get(path.replace("farms", "twins")));
    assert_eq!(outline(&rig.user("guest").get(&path)), (text.replace("twins", "farms"), bounds));
    // The one geometry that GeoServer would then write is the hidden one.
    let rest = "coast:farms&propertyName=harvest_by_year&outputFormat=";
    rig.user("guest").get(get("2.0.0", &format!("{rest}KML"))).assert_contains("åtta").assert_lacks("20.25");
    rig.user("guest").get(get("2.0.0", &format!("{rest}shape-zip"))).assert_refused("geometryless");
}

#[test]
fn kml_has_no_geometry_if_it_is_hidden() {
    let rig = with_guest_rule("routes", "attributes = { title = 'readonly' }");
    let path = get("2.0.0", "coast:routes&outputFormat=KML");
    let expected = rig.geoserver().get(format!("{path}&propertyName=title"));
    assert_eq!(rig.user("guest").get(&path).assert_contains("Färja").text(), expected.text());
}

#[test]
fn a_csv_separator_is_applied_here_and_never_reaches_geoserver() {
    let rig = Rig::start();
    for (user, separator) in
        [("full", "semicolon"), ("full", "%7C%7C"), ("mixed", "SPACE"), ("mixed", "tab"), ("rows", "%7C")]
    {
        let path = get(
            "1.1.0",
            &format!("coast:leases&maxFeatures=3&outputFormat=csv&format_options=csvSeparator:{separator}"),
        );
        let got = rig.user(user).get(&path);
        assert_eq!(rig.upstream().take_requests().pop().unwrap().parameter("FORMAT_OPTIONS"), None);
        assert_eq!(got.assert_contains("leases.").text(), rig.twin(user).get(&path).text());
    }
}

#[test]
fn an_archive_does_not_hold_the_rewritten_request() {
    let rig = Rig::start();
    for user in ["rows", "mixed"] {
        let files =
            assert_archive_like_twin(&rig, user, &get("1.0.0", "coast:leases&propertyName=geom,kind"));
        let request = String::from_utf8_lossy(&files["wfsrequest.txt"]);
        assert!(request.contains("leases") && !request.contains("FILTER"), "{request}");
    }
}

#[test]
fn a_full_page_of_kml_ends_with_its_query_though_the_geometry_is_not_asked_for() {
    let rig = Rig::start();
    let path = get(
        "2.0.0",
        "(coast:routes)(coast:routes)&propertyName=(title)(knots,track)&count=2&outputFormat=KML",
    );
    assert_eq!(
        rig.user("clip").get(&path).assert_contains("routes.").text(),
        rig.twin("clip").get(&path).text()
    );
}
