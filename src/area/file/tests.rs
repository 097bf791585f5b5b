//! GDAL wrote the fixtures. Each has a square of 1,000 m with a hole and an island in that, a neighbour that shares
//! a side, and a feature without a geometry: 1.85 square kilometres in all.

use std::io::{Cursor, Read, Write};

use geo::Area as _;
use serde_json::{Value, json};

use super::*;
use crate::area::Area;

const SHAPEFILE: &[u8] = include_bytes!("../../../tests/fixtures/areas/plots.zip");
const GEOPACKAGE: &[u8] = include_bytes!("../../../tests/fixtures/areas/plots.gpkg");

fn area(bytes: &[u8], crs: Option<&str>, layer: Option<&str>) -> Result<(u32, f64), String> {
    let area = read(bytes, None, Choice { crs, layer }).and_then(|text| Area::from_wkt(&text));
    area.map(|area| (area.crs().code(), area.shape().unsigned_area())).map_err(|error| error.to_string())
}

#[track_caller]
fn assert_refused(result: Result<(u32, f64), String>, cause: &str) {
    assert!(result.as_ref().is_err_and(|error| error.contains(cause)), "{result:?}");
}

fn part(extension: &str) -> Vec<u8> {
    let (mut zip, mut bytes) = (zip::ZipArchive::new(Cursor::new(SHAPEFILE)).unwrap(), Vec::new());
    zip.by_name(&format!("plots.{extension}")).unwrap().read_to_end(&mut bytes).unwrap();
    bytes
}

fn zipped(files: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn square(x: f64, crs: Value) -> Value {
    json!({"type": "Polygon", "crs": crs, "coordinates": [[[x, 0], [x + 1.0, 0], [x + 1.0, 1], [x, 1], [x, 0]]]})
}

fn named(name: &str) -> Value {
    json!({"type": "name", "properties": {"name": name}})
}

fn collection(crs: Value, features: &[(Value, Value)]) -> Vec<u8> {
    let feature =
        |(crs, geometry): &(Value, Value)| json!({"type": "Feature", "crs": crs, "geometry": geometry});
    let features: Vec<_> = features.iter().map(feature).collect();
    json!({"type": "FeatureCollection", "crs": crs, "features": features}).to_string().into()
}

#[test]
fn only_the_geometries_of_geojson_matter() {
    let polygons =
        r#"{"type":"MultiPolygon","bbox":"","coordinates":[[],[[[0,0,7],[2,0,7],[2,2,7],[0,0,7]]]]}"#;
    let feature = format!(r#"{{"type":"Feature","id":{{}},"properties":[],"geometry":{polygons}}}"#);
    for member in [polygons, &feature] {
        let collection =
            format!(r#"{{"type":"FeatureCollection","features":[{{"type":"Feature"}},{member}]}}"#);
        assert_eq!(area(collection.as_bytes(), None, None), Ok((4326, 2.0)));
    }
    assert_refused(area(br#"{"type": "Point", "coordinates": [1, 2]}"#, None, None), "only polygons");
    assert_refused(area(&collection(Value::Null, &[(Value::Null, Value::Null)]), None, None), "no polygon");
}

#[test]
fn neighbours_in_a_collection_are_united_and_need_no_repair() {
    let file = collection(Value::Null, &[0.1, 1.1].map(|x| (Value::Null, square(x, Value::Null))));
    let united = Area::from_wkt(&read(&file, None, Choice::default()).unwrap()).unwrap();
    assert_eq!((united.vertices(), united.repaired_fault()), (5, None));
}

#[test]
fn a_crs_counts_at_any_level_and_a_mixture_is_refused() {
    let (utm, none) = (|| named("urn:ogc:def:crs:EPSG::32632"), || Value::Null);
    let plain = || square(0.0, none());
    for file in [
        collection(utm(), &[(none(), plain())]),
        collection(none(), &[(utm(), plain()), (named("EPSG:3857"), none())]),
        collection(none(), &[(none(), square(0.0, utm()))]),
        collection(json!({"type": "EPSG", "properties": {"code": 32632}}), &[(none(), plain())]),
    ] {
        assert_eq!(area(&file, None, None), Ok((32632, 1.0)));
        assert_refused(area(&file, Some("EPSG:3857"), None), "in EPSG:32632, and not in EPSG:3857");
    }
    let mixed = collection(none(), &[(utm(), plain()), (none(), square(1.0, none()))]);
    assert_refused(area(&mixed, None, None), "mixes EPSG:32632 and EPSG:4326");
    assert_eq!(area(&mixed, Some("EPSG:32632"), None), Ok((32632, 2.0)));
    assert_eq!(area(b"POLYGON((0 0,2 0,2 2,0 0))", Some("3857"), None), Ok((3857, 2.0)));
}

#[test]
fn a_shapefile_is_read_as_people_zip_it() {
    let expected = Ok((26985, 1.85e6));
    assert_eq!(area(SHAPEFILE, None, None), expected);
    let on_a_mac = [("a/P.SHP", part("shp")), ("a/P.PRJ", part("prj")), ("__MACOSX/a/._P.SHP", vec![0; 9])];
    assert_eq!(area(&zipped(&on_a_mac), None, None), expected);

    for bare in [zipped(&[("p.shp", part("shp"))]), part("shp")] {
        assert_refused(area(&bare, None, None), "give its crs");
        assert_eq!(area(&bare, Some("EPSG:26985"), None), expected);
    }
    let two = zipped(&[("p.shp", part("shp")), ("p.prj", part("prj")), ("q.shp", Vec::new())]);
    assert_refused(area(&two, None, None), r#"give one as layer: "p", "q""#);
    assert_eq!(area(&two, None, Some("p")), expected);
}

#[test]
fn a_deleted_or_replaced_record_grants_nothing() {
    let mut table = part("dbf");
    let start = usize::from(u16::from_le_bytes([table[8], table[9]]));
    table[start] = b'*';
    let mut index = part("shx");
    index.drain(100..108);
    for other in [("p.dbf", table), ("p.shx", index)] {
        let file = zipped(&[("p.shp", part("shp")), ("p.prj", part("prj")), other]);
        assert_eq!(area(&file, None, None), Ok((26985, 1e6)));
    }
}

#[test]
fn a_geopackage_gives_the_layer_that_is_chosen() {
    assert_refused(area(GEOPACKAGE, None, None), r#"several layers; give one as layer: "heights", "plots""#);
    for layer in ["plots", "heights"] {
        assert_eq!(area(GEOPACKAGE, None, Some(layer)), Ok((26985, 1.85e6)));
    }
    assert_refused(area(GEOPACKAGE, None, Some("wells")), "no layer \"wells\" with polygons");
    let mut with_log = GEOPACKAGE.to_vec();
    with_log[18..20].fill(2);
    assert!(area(&with_log, None, Some("plots")).is_ok());
}

#[test]
fn a_geopackage_cannot_make_us_run_its_sql() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, GEOPACKAGE).unwrap();
    let endless = "DROP TABLE plots;
        CREATE VIEW plots AS WITH RECURSIVE n(geom) AS (SELECT NULL UNION ALL SELECT NULL FROM n) SELECT * FROM n";
    rusqlite::Connection::open(&file).unwrap().execute_batch(endless).unwrap();
    assert_refused(area(&std::fs::read(&file).unwrap(), None, Some("plots")), "cannot be read");
}

#[test]
fn a_file_that_is_cut_short_or_claims_too_much_is_refused() {
    let shapes = part("shp");
    for end in 4..shapes.len() {
        assert_refused(area(&shapes[..end], Some("26985"), None), "cut short");
    }
    for place in [144, 148] {
        let mut boastful = shapes.clone();
        boastful[place..place + 4].fill(0x7f);
        assert_refused(area(&boastful, Some("26985"), None), "cut short");
    }
    assert!(area(&SHAPEFILE[..SHAPEFILE.len() / 2], None, None).is_err());
    assert!(area(&GEOPACKAGE[..GEOPACKAGE.len() / 2], None, Some("plots")).is_err());

    let mut bomb = zipped(&[("p.shp", shapes)]);
    let directory = bomb.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[directory + 24..directory + 28].fill(0x7f);
    assert_refused(area(&bomb, Some("26985"), None), "limit of 256 MiB");
}

/// Each line is the right code, or `-` where there is none, and what GDAL writes to a `.prj` file.
#[test]
fn esri_wkt_is_matched_with_its_epsg_code() {
    for line in include_str!("../../../tests/fixtures/areas/esri.txt").lines() {
        let (code, definition) = line.split_once(' ').unwrap();
        assert_eq!(identify(definition).map(Crs::code), code.parse().ok(), "{line}");
    }
}
