//! A border lies where GeoServer puts it. What is expected comes from GeoServer's own coordinates of points
//! that are 4 m apart.

use std::io::Cursor;

use geo::{Coord, Geometry, LineString, MultiLineString, Point, Rect, coord};
use serde_json::{Value, json};
use tiff::decoder::{Decoder, DecodingResult};

use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::project;
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;
use crate::rig::{Client, Fault, Rig};

const FEATURES: &str = "/wfs?service=WFS&version=1.0.0&request=GetFeature&outputFormat=json";
/// The south-western corners of areas of a tenth of a degree.
pub const BUCHAREST: Coord = coord! { x: 26.1, y: 44.4 };
pub const PRAGUE: Coord = coord! { x: 14.4, y: 50.0 };
pub const BOURGES: Coord = coord! { x: 2.3, y: 47.0 };

pub fn square(corner: Coord) -> String {
    wkt::ToWkt::wkt_string(&Rect::new(corner, corner + coord! { x: 0.1, y: 0.1 }).to_polygon())
}

pub fn rule(access: &str, priority: u32, area: &str, more: &str) -> String {
    format!(
        "[[rules]]\npriority = {priority}\naccess = '{access}'\nuser = 'rows'\nworkspace = 'coast'\n\
         area = '{area}'\n{more}\n"
    )
}

/// In a national grid: one row that enters the area from the west, and one from the south.
pub fn rows_across(corner: Coord, epsg: u16) -> [Vec<Coord>; 2] {
    [(0.0, 0.002, 1.0, 0.0), (0.002, 0.0, 0.0, 1.0)].map(|(east, north, x, y)| {
        let middle = project(&Point(corner + coord! { x: east, y: north }), epsg).0;
        (-10..10).map(|step| middle + Coord { x, y } * f64::from(4 * step + 2)).collect()
    })
}

pub fn layer(name: &'static str, epsg: u16, kind: &'static str, shapes: Vec<Geometry>) -> Layer {
    let rows = (1..).zip(shapes).map(|(id, shape)| Row { id, shape, values: json!({"label": "mark"}) });
    Layer { name, epsg, geometry: ("geom", kind), columns: vec![("label", "TEXT")], rows: rows.collect() }
}

fn marks(corner: Coord, epsg: u16) -> Layer {
    let points = rows_across(corner, epsg).concat().into_iter().map(|at| Point(at).into());
    layer("marks", epsg, "POINT", points.collect())
}

pub fn start(rules: &str, layers: &[Layer]) -> (Rig, Visitors) {
    let rig = Rig::with().rules(rules).editing().start();
    let visitors = Visitors::publish(Store::Files, layers);
    for Layer { name, epsg, .. } in layers {
        let all =
            json!({"minx": -9e6, "miny": -9e6, "maxx": 9e6, "maxy": 9e6, "crs": format!("EPSG:{epsg}")});
        visitors.configure(name, json!({"nativeBoundingBox": all}));
    }
    (rig, visitors)
}

pub fn position(value: &Value) -> Coord {
    serde_json::from_value::<[f64; 2]>(value.clone()).unwrap().into()
}

/// Each feature's id and coordinates.
pub fn features(client: &Client, name: &str, epsg: u16) -> Vec<(String, Value)> {
    let reply =
        client.get(format!("{FEATURES}&typeName=coast:{name}&srsName=EPSG:{epsg}")).assert_ok().json();
    let feature = |it: &Value| (it["id"].as_str().unwrap().into(), it["geometry"]["coordinates"].clone());
    reply["features"].as_array().unwrap().iter().map(feature).collect()
}

pub fn is_within(at: Coord, corner: Coord) -> bool {
    at.x >= corner.x && at.y >= corner.y
}

/// For each mark, whether GeoServer puts it north-east of a corner in that system.
pub fn sides(rig: &Rig, corner: Coord, epsg: u16) -> Vec<bool> {
    let all = features(&rig.geoserver(), "marks", epsg);
    let sides: Vec<_> = all.iter().map(|(_, at)| is_within(position(at), corner)).collect();
    assert!(sides.contains(&true) && sides.contains(&false));
    sides
}

pub fn given(rig: &Rig, epsg: u16) -> Vec<bool> {
    let given = features(&rig.user("rows"), "marks", epsg);
    (1..=40).map(|id| given.iter().any(|(other, _)| *other == format!("marks.{id}"))).collect()
}

pub fn probes(rig: &Rig) -> usize {
    rig.upstream().take_requests().iter().filter(|sent| sent.text().contains("InlineFeature")).count()
}

#[test]
fn rows_in_a_national_grid_end_at_the_border() {
    for (corner, epsg) in [(BUCHAREST, 3844), (PRAGUE, 5514)] {
        let (rig, _marks) = start(&rule("allow", 1, &square(corner), ""), &[marks(corner, epsg)]);
        assert_eq!(given(&rig, epsg), sides(&rig, corner, 4326), "{epsg}");
    }
}

#[test]
fn an_area_in_a_national_grid_is_applied_where_geoserver_has_it() {
    let points = rows_across(BUCHAREST, 3857).concat().into_iter().map(|at| Point(at).into());
    let corner = project(&Point(BUCHAREST), 3844).0;
    let area = Rect::new(corner, corner + coord! { x: 9e3, y: 9e3 }).to_polygon();
    let area = format!("SRID=3844;{}", wkt::ToWkt::wkt_string(&area));
    let (rig, _marks) =
        start(&rule("allow", 1, &area, ""), &[layer("marks", 3857, "POINT", points.collect())]);
    assert_eq!(given(&rig, 3857), sides(&rig, corner, 3844));
}

/// EPSG:4179 has the longitudes and latitudes of EPSG:3844.
#[test]
fn areas_on_different_datums_are_merged_as_geoserver_has_them() {
    let (wide, other) = (BUCHAREST - coord! { x: 0.0, y: 0.05 }, coord! { x: 26.05, y: 44.4003 });
    let rules =
        rule("limit", 1, &format!("SRID=4179;{}", square(other)), "") + &rule("allow", 2, &square(wide), "");
    let (rig, _marks) = start(&rules, &[marks(BUCHAREST, 3844)]);
    let both = sides(&rig, wide, 4326).into_iter().zip(sides(&rig, other, 4179));
    assert_eq!(given(&rig, 3844), both.map(|(one, other)| one && other).collect::<Vec<_>>());
}

/// From EPSG:27572, GeoServer's way to EPSG:2154 ends 346 m from its way there through EPSG:4326.
#[test]
fn a_line_is_cut_at_the_same_place_in_any_reply() {
    for (corner, epsg, replies) in [(BUCHAREST, 3844, [3844, 3857]), (BOURGES, 27572, [4326, 2154])] {
        let lines = rows_across(corner, epsg).map(|row| MultiLineString(vec![LineString(row)]).into());
        let rules = rule("allow", 1, &square(corner), "spatial_filter = 'clip'");
        let (rig, _lines) = start(&rules, &[layer("lines", epsg, "MULTILINESTRING", lines.into())]);
        let lines = |client: &Client, epsg| -> Vec<Vec<Coord>> {
            let line = |(_, parts): &(_, Value)| parts[0].as_array().unwrap().iter().map(position).collect();
            features(client, "lines", epsg).iter().map(line).collect()
        };
        let in_degrees = lines(&rig.geoserver(), 4326);
        for reply in replies {
            let (whole, cut) = (lines(&rig.geoserver(), reply), lines(&rig.user("rows"), reply));
            assert_eq!(cut.len(), 2);
            for ((whole, cut), in_degrees) in whole.iter().zip(cut).zip(&in_degrees) {
                let first = in_degrees.iter().position(|at| is_within(*at, corner)).unwrap();
                assert!(first > 0);
                assert_eq!(cut[1..], whole[first..], "{epsg} in {reply}");
            }
        }
    }
}

#[test]
fn a_map_and_its_feature_info_end_at_the_border() {
    let corner = project(&Point(BUCHAREST), 3844).0;
    let ground = Rect::new(corner - coord! { x: 900.0, y: 900.0 }, corner + coord! { x: 900.0, y: 900.0 });
    let ground = layer("ground", 3844, "MULTIPOLYGON", vec![geo::MultiPolygon::from(ground).into()]);
    let rules = rule("allow", 1, &square(BUCHAREST), "spatial_filter = 'clip'");
    let (rig, _layers) = start(&rules, &[marks(BUCHAREST, 3844), ground]);
    let sides = sides(&rig, BUCHAREST, 4326);
    // Each mark of a row is at the centre of a pixel of 1 m.
    for (row, sides) in rows_across(BUCHAREST, 3844).iter().zip(sides.chunks(20)) {
        let (west, south) = (row[0].x - 0.5, row[0].y - 0.5);
        let map = format!(
            "service=WMS&version=1.1.1&layers=coast:ground&srs=EPSG:3844&bbox={west},{south},{},{}&width=80&height=80\
             &format=image/png&transparent=true",
            west + 80.0,
            south + 80.0
        );
        let pixel = |at: &Coord| ((at.x - west) as u32, 79 - (at.y - south) as u32);
        let picture = rig.user("rows").get(format!("/wms?request=GetMap&{map}")).picture().0;
        assert_eq!(row.iter().map(|at| picture[pixel(at)][3] > 0).collect::<Vec<_>>(), sides);

        let first = sides.iter().position(|is_inside| *is_inside).unwrap();
        for (mark, found) in [(first - 2, 0), (first, 1)] {
            let (x, y) = pixel(&row[mark]);
            let click =
                format!("query_layers=coast:ground&x={x}&y={y}&buffer=1&info_format=application/json");
            let reply = rig.user("rows").get(format!("/wms?request=GetFeatureInfo&{map}&{click}"));
            assert_eq!(reply.assert_ok().json()["features"].as_array().unwrap().len(), found);
        }
    }
}

/// The areas begin 4 m to either side of the centre of a cell of `depths`, which is in column 40.
#[test]
fn a_coverage_and_a_tile_end_at_a_border_on_another_datum() {
    let centre = coord! { x: 20.50625, y: 60.50625 };
    let there = {
        let (rig, _mark) = start("", &[layer("marks", 4326, "POINT", vec![Point(centre).into()])]);
        position(&features(&rig.geoserver(), "marks", 4156)[0].1)
    };
    for (metres, is_inside) in [(-4.0, true), (4.0, false)] {
        let corner = there + coord! { x: metres / 54_800.0, y: -0.05 };
        let rig = Rig::with().rules(&rule("allow", 1, &format!("SRID=4156;{}", square(corner)), "")).start();
        let ask = |path: &str| rig.user("rows").get(path).assert_ok().clone();

        let file = ask("/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=coast__depths").body;
        let Ok(DecodingResult::F32(cells)) = Decoder::new(Cursor::new(file)).unwrap().read_image() else {
            panic!("the cells are not floats")
        };
        let columns = cells.iter().filter(|value| **value > 0.0).map(|value| *value as u32 - 1);
        assert_eq!(columns.min(), Some(if is_inside { 40 } else { 41 }));

        let side = 180.0 / f64::from(1 << 16);
        let (column, row) = ((centre.x + 180.0) / side, (90.0 - centre.y) / side);
        let tile = ask(&format!(
            "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetTile&layer=coast:chart&format=image/png\
             &tileMatrixSet=EPSG:4326&tileMatrix=EPSG:4326:16&tileCol={}&tileRow={}",
            column as u32, row as u32
        ));
        let pixel = ((column.fract() * 256.0) as u32, (row.fract() * 256.0) as u32);
        assert_eq!(tile.picture().0[pixel][3] > 0, is_inside);
    }
}

#[test]
fn an_insert_is_checked_and_placed_as_geoserver_has_it() {
    let (rig, _marks) = start(&rule("allow", 1, &square(BUCHAREST), ""), &[marks(BUCHAREST, 3844)]);
    let insert = |Coord { x, y }, epsg: u16| {
        let transaction = format!(
            r#"<Transaction service="WFS" version="1.0.0" xmlns="http://www.opengis.net/wfs"
            xmlns:gml="http://www.opengis.net/gml" xmlns:coast="https://example.org/coast"><Insert><coast:marks>
            <coast:geom><gml:Point srsName="EPSG:{epsg}"><gml:coordinates>{x},{y}</gml:coordinates></gml:Point>
            </coast:geom><coast:label>new</coast:label></coast:marks></Insert></Transaction>"#
        );
        rig.user("rows").post("/wfs", transaction)
    };
    let sides = sides(&rig, BUCHAREST, 4326);
    for (row, sides) in rows_across(BUCHAREST, 3844).iter().zip(sides.chunks(20)) {
        let first = sides.iter().position(|is_inside| *is_inside).unwrap();
        insert(row[first - 1], 3844).assert_refused("outside your area");
        insert(row[first], 3844).assert_contains("SUCCESS");
    }
    let near = BUCHAREST + coord! { x: 2e-5, y: 2e-5 };
    insert(near, 4326).assert_contains("SUCCESS");
    let stored = features(&rig.geoserver(), "marks", 4326);
    let is_it = |(_, at): &(_, Value)| (position(at) - near).x.hypot((position(at) - near).y) < 3e-7;
    assert!(stored.iter().any(is_it), "{stored:?}");
}

#[test]
fn a_shift_is_measured_once_and_a_failure_is_not_kept() {
    let (rig, _marks) = start(&rule("allow", 1, &square(BUCHAREST), ""), &[marks(BUCHAREST, 3844)]);
    let path = format!("{FEATURES}&typeName=coast:marks");
    // This loads what the catalog knows of the layer, so that the faults meet the control points.
    rig.user("rows").get("/wfs?service=WFS&version=1.0.0&request=DescribeFeatureType&typeName=coast:marks");
    rig.user("columns").get(format!("{path}&cql_filter=label%3D'none'")).assert_ok();
    rig.upstream().take_requests();
    for (status, reason) in
        [(403, "does not tell how it transforms EPSG:3844 to EPSG:4326"), (503, "HTTP 503")]
    {
        rig.upstream().set_fault(Fault::Status(status));
        rig.user("rows").get(&path).assert_contains(reason).assert_lacks("marks.");
        assert!(probes(&rig) > 0);
    }
    rig.log_with("must allow dynamic styling");
    rig.upstream().set_fault(None);
    assert_eq!(given(&rig, 3844), sides(&rig, BUCHAREST, 4326));
    assert_eq!(probes(&rig), 2, "the area touches two subgrids");
    given(&rig, 3844);
    assert_eq!(probes(&rig), 0);
}

#[test]
fn systems_on_wgs_84_need_no_control_points() {
    let rig = Rig::start();
    for epsg in [4326, 3857, 32634, 32635] {
        assert!(!features(&rig.user("clip"), "routes", epsg).is_empty());
        assert!(!features(&rig.user("area"), "buoys", epsg).is_empty());
    }
    assert_eq!(probes(&rig), 0);
}

#[test]
fn one_area_serves_a_pdf_of_layers_on_different_datums() {
    let other = layer("others", 4326, "POINT", vec![Point(BUCHAREST + coord! { x: 0.05, y: 0.05 }).into()]);
    let (rig, _visitors) = start(&rule("allow", 1, &square(BUCHAREST), ""), &[marks(BUCHAREST, 3844), other]);
    let map = "/wms?service=WMS&version=1.1.1&request=GetMap&layers=coast:marks,coast:others&srs=EPSG:4326\
        &bbox=26,44.3,26.3,44.6&width=90&height=90&format=application/pdf";
    assert_eq!(rig.user("rows").get(map).kind(), "application/pdf");
    let clip = rig.upstream().take_requests().iter().find_map(|seen| seen.parameter("CLIP")).unwrap();
    assert!(clip.contains("26.1"), "{clip}");
}
