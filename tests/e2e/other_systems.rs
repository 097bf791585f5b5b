//! Systems that only GeoServer defines. What is expected comes from GeoServer's own coordinates and images.

use std::io::Cursor;

use geo::{Contains, Coord, Distance, Euclidean, Geometry, LineString, MultiLineString, Point, coord};
use serde_json::json;
use tiff::decoder::{Decoder, DecodingResult};

use crate::datum_shifts::{
    BOURGES, PRAGUE, features, given, is_within, layer, position, probes, rows_across, rule, sides, square,
    start,
};
use crate::rig::data::Reach;
use crate::rig::{Client, Fault, Rig};

const MAP: &str = "/wms?service=WMS&request=GetMap&format=image/png&transparent=true&width=160&height=120";
const MOLLWEIDE: &str = "1260000,6860000,1440000,6990000";
const OTTAWA: Coord = coord! { x: -75.7, y: 45.4 };

/// The chart's colours say where each pixel lies, so the whole chart tells which ones the user must get.
#[track_caller]
fn assert_chart_is_cropped(rig: &Rig, view: &str) {
    let area = Reach::of("area").area("chart").unwrap();
    let path = format!("{MAP}&layers=coast:chart&{view}");
    let [whole, cropped] =
        [rig.geoserver(), rig.user("area")].map(|client| client.get(&path).assert_ok().picture().0);
    let mut counts = [0; 2];
    for (whole, cropped) in whole.pixels().zip(cropped.pixels()).filter(|(whole, _)| whole[3] > 0) {
        let (column, row) = (f64::from(whole[0]) - 19.5, f64::from(whole[1]) - 99.5);
        let around = [(-4.0, -4.0), (4.0, -4.0), (4.0, 4.0), (-4.0, 4.0)].map(|(x, y)| {
            area.contains(&coord! { x: 20.0 + (column + x) / 80.0, y: 61.0 - (row + y) / 80.0 })
        });
        if around == [around[0]; 4] {
            assert_eq!(cropped[3] > 0, around[0], "{view}: column {column}, row {row}");
            counts[usize::from(around[0])] += 1;
        }
    }
    assert!(counts.iter().all(|count| *count > 100), "{view}: {counts:?}");
}

#[test]
fn a_map_is_cropped_in_a_system_that_we_lack() {
    let rig = Rig::start();
    for view in [
        &format!("version=1.1.1&srs=EPSG:54009&bbox={MOLLWEIDE}"),
        "version=1.3.0&crs=EPSG:54012&bbox=1440000,6980000,1630000,7090000",
        "version=1.1.1&srs=EPSG:41001&bbox=2220000,8350000,2460000,8600000",
        // In grads from Paris, with the latitude first.
        "version=1.3.0&crs=EPSG:4807&bbox=66.6,19.5,67.8,21.9",
    ] {
        assert_chart_is_cropped(&rig, view);
    }
}

#[test]
fn a_map_is_cropped_in_the_automatic_utm_zone() {
    let view = "version=1.1.1&srs=AUTO:42001,9001,21,60&bbox=440000,6640000,560000,6770000";
    assert_chart_is_cropped(&Rig::start(), view);
}

#[test]
fn feature_info_is_asked_in_the_zone_that_its_limits_were_made_for() {
    let rig = Rig::start();
    let view = "version=1.1.1&srs=AUTO:42001,9001,180,60&bbox=490000,6640000,620000,6770000&x=9&y=9";
    let path = format!("{MAP}&layers=coast:leases&query_layers=coast:leases&{view}");
    rig.user("area").get(path.replace("GetMap", "GetFeatureInfo"));
    let seen = rig.upstream().take_requests();
    let info = seen.iter().rfind(|seen| seen.parameter("QUERY_LAYERS").is_some()).unwrap();
    assert_eq!(info.parameter("SRS").unwrap(), "EPSG:32660");
}

/// Points 4 m apart across the corner of an area, as GeoServer has them in that system.
fn rows_in(corner: Coord, epsg: u16) -> Vec<Coord> {
    let points = rows_across(corner, 3857).concat().into_iter().map(|at| Point(at).into());
    let (rig, _marks) = start("", &[layer("marks", 3857, "POINT", points.collect())]);
    features(&rig.geoserver(), "marks", epsg).iter().map(|(_, at)| position(at)).collect()
}

fn insert(client: &Client, Coord { x, y }: Coord, epsg: u16) -> crate::rig::Reply {
    let transaction = format!(
        r#"<Transaction service="WFS" version="1.0.0" xmlns="http://www.opengis.net/wfs"
        xmlns:gml="http://www.opengis.net/gml" xmlns:coast="https://example.org/coast"><Insert><coast:marks>
        <coast:geom><gml:Point srsName="EPSG:{epsg}"><gml:coordinates>{x},{y}</gml:coordinates></gml:Point>
        </coast:geom><coast:label>new</coast:label></coast:marks></Insert></Transaction>"#
    );
    client.post("/wfs", transaction)
}

#[test]
fn a_layer_in_such_a_system_is_read_cut_and_edited_at_the_border() {
    for (corner, epsg) in [(OTTAWA, 42304), (PRAGUE, 2065), (BOURGES, 4807)] {
        let rows = rows_in(corner, epsg);
        let line = |row: &[Coord]| Geometry::from(MultiLineString(vec![LineString(row.to_vec())]));
        let layers = [
            layer("marks", epsg, "POINT", rows.iter().map(|at| Point(*at).into()).collect()),
            layer("lines", epsg, "MULTILINESTRING", rows.chunks(20).map(line).collect()),
        ];
        let (rig, _layers) = start(&rule("allow", 1, &square(corner), "spatial_filter = 'clip'"), &layers);
        let (user, sides) = (rig.user("rows"), sides(&rig, corner, 4326));
        assert_eq!(given(&rig, epsg), sides, "{epsg}");

        for reply in [epsg, 4326, 54009] {
            let [whole, cut] = [&rig.geoserver(), &user].map(|client| features(client, "lines", reply));
            assert_eq!(cut.len(), 2);
            for ((whole, cut), sides) in whole.iter().zip(&cut).zip(sides.chunks(20)) {
                let first = sides.iter().position(|is_inside| *is_inside).unwrap();
                let [whole, cut] = [whole, cut].map(|(_, parts)| parts[0].as_array().unwrap());
                assert_eq!(cut[1..], whole[first..], "{epsg} in {reply}");
            }
        }
        // GML 3.2 has the axis order of GeoServer's database.
        let gml = user.get("/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:lines");
        let counts =
            gml.assert_ok().select("posList").into_iter().map(|it| it.split_whitespace().count() / 2);
        let inside = sides.chunks(20).map(|sides| 1 + sides.iter().filter(|is_inside| **is_inside).count());
        assert_eq!(Vec::from_iter(counts), Vec::from_iter(inside), "{epsg}");

        let first = sides.iter().position(|is_inside| *is_inside).unwrap();
        insert(&user, rows[first - 1], epsg).assert_refused("your area");
        insert(&user, rows[first], epsg).assert_contains("SUCCESS");
        let near = corner + coord! { x: 3e-5, y: 3e-5 };
        insert(&user, corner - coord! { x: 3e-5, y: 3e-5 }, 4326).assert_refused("your area");
        insert(&user, near, 4326).assert_contains("SUCCESS");
        let is_it = |at: Coord| is_within(at, corner) && (at - near).x.hypot((at - near).y) < 3e-6;
        assert!(
            features(&rig.geoserver(), "marks", 4326).iter().any(|(_, at)| is_it(position(at))),
            "{epsg}"
        );
    }
}

#[test]
fn feature_info_finds_only_what_lies_in_the_area() {
    let rig = Rig::start();
    let [all, permitted] = [rig.geoserver(), rig.twin("area")].map(|client| {
        let path = "/wfs?service=WFS&version=1.0.0&request=GetFeature&outputFormat=json&srsName=EPSG:54009";
        client.get(format!("{path}&typeName=coast:buoys")).assert_ok().json()["features"].clone()
    });
    let mut found = Vec::new();
    for buoy in all.as_array().unwrap().iter().step_by(3) {
        let Coord { x, y } = position(&buoy["geometry"]["coordinates"]);
        let (x, y) = (x.round(), y.round());
        let reply = rig.user("area").get(format!(
            "/wms?service=WMS&version=1.1.1&request=GetFeatureInfo&layers=coast:buoys&query_layers=coast:buoys\
             &srs=EPSG:54009&bbox={},{},{},{}&width=21&height=21&x=10&y=10&info_format=application/json",
            x - 100.0,
            y - 100.0,
            x + 100.0,
            y + 100.0
        ));
        let is_permitted =
            permitted.as_array().unwrap().iter().any(|it| it["properties"] == buoy["properties"]);
        assert_eq!(reply.assert_ok().json()["features"] != json!([]), is_permitted, "{buoy}");
        found.push(is_permitted);
    }
    assert!(found.contains(&true) && found.contains(&false));
}

#[test]
fn a_system_is_measured_once_and_a_failure_is_not_kept() {
    let rig = Rig::start();
    let map = |code: u32| format!("{MAP}&layers=coast:chart&version=1.1.1&srs=EPSG:{code}&bbox={MOLLWEIDE}");
    rig.user("area").get(map(3857)).assert_ok();
    rig.user("full").get(map(54009)).assert_ok();
    assert_eq!(probes(&rig), 0, "a user without an area needs no definition");

    rig.upstream().set_fault(Fault::Status(403));
    rig.user("area").get(map(54009)).assert_refused("EPSG:54009");
    rig.upstream().set_fault(None);
    rig.user("area").get(map(99999)).assert_refused("EPSG:99999");
    rig.upstream().take_requests();
    assert!(!rig.user("area").get(map(54009)).assert_ok().picture().is_blank());
    assert_eq!(probes(&rig), 2, "one for each way");
    rig.user("area").get(map(54009)).assert_ok();
    assert_eq!(probes(&rig), 0);
}

/// Each cell of `depths` holds its own column and row.
#[test]
fn a_coverage_is_masked_in_a_system_that_we_lack() {
    let (rig, area) = (Rig::start(), Reach::of("area").area("depths").unwrap());
    for epsg in [41001, 42101] {
        let reply = rig.user("area").get(format!(
            "/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=coast__depths\
             &outputCrs=http://www.opengis.net/def/crs/EPSG/0/{epsg}"
        ));
        let file = Decoder::new(Cursor::new(&reply.assert_ok().body)).unwrap().read_image();
        let Ok(DecodingResult::F32(cells)) = file else { panic!("the cells are not floats") };
        let centre = |value: f64| {
            Point::new(20.0 + (value.floor() - 0.5) / 80.0, 61.0 - (value.fract() * 128.0 + 0.5) / 80.0)
        };
        let shown: Vec<_> =
            cells.into_iter().filter(|value| *value > 0.0).map(|value| centre(value.into())).collect();
        assert!(shown.iter().all(|at| Euclidean.distance(&area, at) < 0.0125), "{epsg}");
        let has = |x: f64, y: f64| shown.iter().any(|at| Euclidean.distance(*at, Point::new(x, y)) < 0.04);
        assert!(has(20.13, 60.13) && has(21.07, 60.13) && has(20.13, 60.87), "{epsg}");
    }
}
