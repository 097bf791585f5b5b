//! The CLIP limit on features, against a twin that holds the cut geometries.

use geo::{BoundingRect, Coord, CoordsIter, Distance, Euclidean, LineString, MultiLineString, Point};
use serde_json::Value;

use crate::rig::{PASSWORD, Reply, Rig};

fn features(version: &str, layer: &str) -> String {
    format!("/wfs?service=WFS&version={version}&request=GetFeature&typeName=coast:{layer}")
}

/// The lines, rings and corners of each geometry and each box, in the order of the reply.
fn outlines(reply: &Reply) -> Vec<MultiLineString> {
    fn line(numbers: impl Iterator<Item = f64>) -> LineString {
        numbers.collect::<Vec<_>>().chunks(2).map(|pair| Coord { x: pair[0], y: pair[1] }).collect()
    }
    fn numbers(text: &str) -> impl Iterator<Item = f64> {
        text.split([' ', ',', '[', ']', '(']).filter_map(|word| word.parse().ok())
    }
    let text = reply.assert_ok().text();
    if let Ok(json) = serde_json::from_str::<Value>(&text) {
        let features = json["features"].as_array().unwrap().iter();
        let parts =
            features.flat_map(|it| [&it["geometry"]["coordinates"], &it["bbox"]]).chain([&json["bbox"]]);
        return parts.map(|part| part.to_string().split("]]").map(numbers).map(line).collect()).collect();
    }
    if text.starts_with("FID") {
        let geometries = text.lines().filter_map(|row| row.get(row.find(" (")?..row.rfind(')')?));
        return geometries.map(|wkt| wkt.split(')').map(numbers).map(line).collect()).collect();
    }
    let document = roxmltree::Document::parse(&text).unwrap();
    let holders = document
        .descendants()
        .filter(|node| matches!(node.tag_name().name(), "boundedBy" | "geom" | "track"));
    let lines = |holder: roxmltree::Node| {
        holder.descendants().filter(|it| it.is_text()).map(|it| line(numbers(it.text().unwrap()))).collect()
    };
    holders.map(lines).collect()
}

/// A ring may start at another vertex, and a border that is reprojected has more of them.
#[track_caller]
fn assert_cut_like_twin(rig: &Rig, path: &str) {
    let (got, expected) = (outlines(&rig.user("clip").get(path)), outlines(&rig.twin("clip").get(path)));
    assert!(
        !expected.is_empty() && got.len() == expected.len(),
        "{path}: {} and {}",
        got.len(),
        expected.len()
    );
    for (got, expected) in got.iter().zip(&expected) {
        let size = expected.bounding_rect().map_or(0.0, |all| all.width() + all.height());
        let tolerance = if size < 10.0 { 2e-4 } else { size / 200.0 };
        for (one, other) in [(got, expected), (expected, got)] {
            for at in one.coords_iter().map(Point) {
                let to_lines =
                    other.iter().flat_map(LineString::lines).map(|line| Euclidean.distance(&at, &line));
                let mut distances =
                    to_lines.chain(other.coords_iter().map(|it| Euclidean.distance(at, Point(it))));
                assert!(
                    distances.any(|distance| distance < tolerance),
                    "{path}\n{got:?}\nis not\n{expected:?}"
                );
            }
        }
    }
}

fn ids(reply: &Reply) -> Vec<String> {
    reply.assert_ok().json()["features"].as_array().unwrap().iter().map(|it| it["id"].to_string()).collect()
}

#[test]
fn polygons_and_their_bounds_are_cut_in_each_version() {
    let rig = Rig::start();
    for version in ["1.0.0", "1.1.0", "2.0.0", "2.0.0&outputFormat=json"] {
        assert_cut_like_twin(&rig, &features(version, "leases"));
    }
    assert_cut_like_twin(&rig, &features("2.0.0&count=2&startIndex=3", "leases"));
}

#[test]
fn lines_are_cut_in_each_format_crs_and_axis_order() {
    let rig = Rig::start();
    for version in ["1.0.0", "2.0.0"] {
        for format in ["GML2", "gml3", "gml32", "json"] {
            for srs in
                ["", "EPSG:4326", "urn:ogc:def:crs:EPSG::4326", "EPSG:3857", "urn:ogc:def:crs:EPSG::3035"]
            {
                let srs = if srs.is_empty() { String::new() } else { format!("&srsName={srs}") };
                assert_cut_like_twin(
                    &rig,
                    &format!(
                        "{}&outputFormat={format}{srs}&cql_filter=knots=12",
                        features(version, "routes")
                    ),
                );
            }
        }
    }
}

#[test]
fn csv_is_cut_in_each_axis_order_and_with_each_separator() {
    let rig = Rig::start();
    for (version, layer, more) in [
        ("1.0.0", "leases&propertyName=geom", ""),
        ("2.0.0", "routes", ""),
        ("1.1.0", "routes", "&srsName=EPSG:4326&format_options=csvSeparator:semicolon"),
        ("1.0.0", "routes", "&srsName=urn:ogc:def:crs:EPSG::3035&format_options=csvSeparator:space"),
    ] {
        assert_cut_like_twin(&rig, &format!("{}&outputFormat=csv{more}", features(version, layer)));
    }
    let path = features("2.0.0&outputFormat=csv", "routes");
    rig.assert_like_twin("clip", format!("{path}&propertyName=title").as_str());
}

#[test]
fn values_single_features_and_several_queries_are_cut() {
    let rig = Rig::start();
    let wfs = "/wfs?service=WFS&version=2.0.0&request";
    assert_cut_like_twin(
        &rig,
        &format!("{wfs}=GetPropertyValue&typeNames=coast:routes&valueReference=track&outputFormat=json"),
    );
    assert_cut_like_twin(&rig, &format!("{wfs}=GetFeature&typeNames=(coast:routes)(coast:lights)"));
    let by_id = format!(
        "/coast{wfs}=GetFeature&storedQuery_id=urn:ogc:def:query:OGC-WFS::GetFeatureById&id=routes.1"
    );
    let reply = rig.user("clip").get(by_id);
    assert_eq!(reply.assert_ok().select("posList"), ["60.154 20.1 60.21 20.8 60.19434783 21.1"]);
    assert!(reply.select("FeatureCollection").is_empty() && reply.select("routes/@id") == ["routes.1"]);
    assert_eq!(reply.select("upperCorner"), ["60.21 21.1"]);
}

#[test]
fn bounds_do_not_betray_a_geometry_that_was_not_asked_for() {
    let rig = Rig::start();
    for format in ["GML2", "gml32", "json"] {
        let path = format!("{}&propertyName=title&outputFormat={format}", features("2.0.0", "routes"));
        rig.user("clip").get(path).assert_contains("Färja 1").assert_lacks("21.95").assert_lacks("20.05");
    }
}

#[test]
fn a_spatial_filter_sees_only_the_cut_geometry() {
    let rig = Rig::start();
    let east = "SRID=4326;POLYGON((21.5 60,21.9 60,21.9 61,21.5 61,21.5 60))";
    let south = "SRID=4326;POLYGON((20.08 60,21.2 60,21.2 60.3,20.08 60.3,20.08 60))";
    for (count, filter) in [
        (0, "bbox=60,21.5,61,22".to_owned()),
        (2, "bbox=60,21,61,22".to_owned()),
        (0, "bbox=2400000,8300000,2500000,8700000,EPSG:3857".to_owned()),
        (0, format!("cql_filter=INTERSECTS(track,{east})")),
        (3, format!("cql_filter=DISJOINT(track,{east})")),
        (1, format!("cql_filter=WITHIN(track,{south})")),
    ] {
        let path = format!(
            "{}&outputFormat=json&{}",
            features("2.0.0", "routes"),
            filter.replace(';', "%3B").replace(' ', "+")
        );
        let got = ids(&rig.user("clip").get(&path));
        assert_eq!(got, ids(&rig.twin("clip").get(&path)), "{filter}");
        assert_eq!(got.len(), count, "{filter}");
    }
    // Both points lie in the first lease, and only the second in the area.
    for (count, point) in [(0, "60.05+20.05"), (1, "60.15+20.15")] {
        let path = format!(
            "{}&outputFormat=json&cql_filter=CONTAINS(geom,POINT({point}))",
            features("2.0.0", "leases")
        );
        assert_eq!(ids(&rig.user("clip").get(path)).len(), count);
    }
}

#[test]
fn what_would_show_the_whole_geometry_is_refused() {
    let rig = Rig::start();
    for more in ["outputFormat=gpkg", "sortBy=track", "outputFormat=json&format_options=id_policy:track"] {
        rig.user("clip")
            .get(format!("{}&{more}", features("2.0.0", "routes")))
            .assert_refused("clipped to your area");
    }
}

#[test]
fn counts_and_layers_of_points_need_no_cutting() {
    let rig = Rig::start();
    rig.assert_like_twin("clip", features("2.0.0&resultType=hits", "leases").as_str());
    rig.assert_like_twin("clip", features("2.0.0&outputFormat=csv", "buoys").as_str());
}

#[test]
fn feature_info_is_cut_in_each_format_and_axis_order() {
    let rig = Rig::start();
    for frame in
        ["1.1.1&srs=EPSG:4326&bbox=20,60,21,61&x=50&y=81", "1.3.0&crs=EPSG:4326&bbox=60,20,61,21&i=50&j=81"]
    {
        for format in ["application/json", "application/vnd.ogc.gml", "application/vnd.ogc.gml/3.1.1"] {
            let path = format!(
                "/wms?service=WMS&request=GetFeatureInfo&layers=coast:routes&query_layers=coast:routes\
                 &width=100&height=100&info_format={format}&version={frame}"
            );
            assert_cut_like_twin(&rig, &path);
            rig.user("clip").get(&path).assert_contains("Färja 1").assert_lacks("21.95");
        }
    }
}

#[test]
fn a_feature_that_touches_an_intersect_area_stays_whole_and_columns_are_still_hidden() {
    let rule = |priority: u32, role: &str, area: &str, filter: &str| {
        format!(
            r#"[[rules]]
            priority = {priority}
            access = "allow"
            role = "{role}"
            workspace = "coast"
            layer = "routes"
            area = "{area}"
            spatial_filter = "{filter}"
            attributes = {{ track = "readonly", knots = "readonly" }}
            "#
        )
    };
    let user = format!("[users.both]\nroles = ['CUT', 'WHOLE']\npassword = '{PASSWORD}'\n");
    let corner = "POLYGON((21.8 60.1,22 60.1,22 60.2,21.8 60.2,21.8 60.1))";
    let rig = Rig::with()
        .rules(&[user, rule(1, "CUT", "west", "clip"), rule(2, "WHOLE", corner, "intersect")].concat())
        .start();
    let path = features("2.0.0&outputFormat=json", "routes");
    let json = rig.user("both").get(&path).assert_ok().assert_lacks("Färja").json();
    let east = |feature: usize| json["features"][feature]["bbox"][2].as_f64().unwrap();
    assert!(east(0) == 21.95 && east(1) < 21.1 && east(2) < 21.1, "{json}");
    assert_eq!(ids(&rig.user("both").get(format!("{path}&bbox=60,21.5,61,22"))), [r#""routes.1""#]);
}

#[test]
fn a_null_fares_the_same_when_some_features_are_whole_and_others_cut() {
    let rule = |role: &str, area: &str, filter: &str| {
        format!(
            "[[rules]]\naccess = 'allow'\nrole = '{role}'\nworkspace = 'coast'\nlayer = 'leases'\n\
            area = '{area}'\nspatial_filter = '{filter}'\n"
        )
    };
    let user = format!("[users.both]\nroles = ['CUT', 'WHOLE']\npassword = '{PASSWORD}'\n");
    let east = "POLYGON((21.01 60,22 60,22 61,21.01 61,21.01 60))";
    let rig = Rig::with()
        .rules(&[user, rule("CUT", "west", "clip"), rule("WHOLE", east, "intersect")].concat())
        .start();
    let far = "POLYGON((0 0,0 1,1 1,0 0))";
    let filter = format!("(WITHIN(geom,{far}) OR DISJOINT(geom,{far})) AND NOT (harvest > 0)");
    let found = ids(&rig
        .user("both")
        .get(format!("{}&cql_filter={filter}", features("2.0.0&outputFormat=json", "leases"))));
    // The first has no harvest, and the others a null. Lease 10 lies in the hole.
    assert_eq!(found, [1, 5, 15, 20, 25, 30].map(|id| format!(r#""leases.{id}""#)));
}

#[test]
fn a_geometry_without_a_crs_is_in_that_of_its_xml_query() {
    let ring = "444000,6651000 480000,6651000 444000,6700000 444000,6651000";
    let request = format!(
        r#"<GetFeature service="WFS" version="1.0.0" outputFormat="json" xmlns="http://www.opengis.net/wfs"
        xmlns:coast="https://example.org/coast"><Query typeName="coast:leases" srsName="EPSG:32634">
        <Filter xmlns="http://www.opengis.net/ogc"><Intersects><PropertyName>geom</PropertyName>
        <Polygon xmlns="http://www.opengis.net/gml"><outerBoundaryIs><LinearRing><coordinates>{ring}</coordinates>
        </LinearRing></outerBoundaryIs></Polygon></Intersects></Filter></Query></GetFeature>"#
    );
    let rig = Rig::start();
    let [got, twin] = [rig.user("clip"), rig.twin("clip")].map(|client| client.post("/wfs", &request).json());
    assert_eq!(got["totalFeatures"], twin["totalFeatures"]);
    assert!(got["totalFeatures"].as_u64() > Some(1));
}

#[test]
fn a_long_border_is_not_bent_on_its_way_to_the_layers_crs() {
    let rig = Rig::with()
        .rules(&area_rule(
            "leases",
            "SRID=32634;POLYGON((300000 6600000,700000 6600000,700000 6790000,300000 6600000))",
            "clip",
        ))
        .start();
    // A lease crosses the long side here.
    let map = "/wms?service=WMS&version=1.1.1&request=GetMap&layers=coast:leases&srs=EPSG:32634\
        &bbox=510000,6699000,516000,6705000&width=200&height=200&format=image/png&transparent=true";
    let area = wkt::TryFromWkt::try_from_wkt_str(
        "MULTIPOLYGON(((300000 6600000,700000 6600000,700000 6790000,300000 6600000)))",
    );
    let area: geo::MultiPolygon = area.unwrap();
    let pixels = rig.geoserver().get(map).picture().0;
    let is_inside = |x: u32, y: u32| {
        geo::Contains::contains(
            &area,
            &Point::new(510_015.0 + f64::from(x) * 30.0, 6_704_985.0 - f64::from(y) * 30.0),
        )
    };
    let expected = pixels
        .enumerate_pixels()
        .filter(|(x, y, pixel)| pixel.0 == [0, 128, 64, 255] && is_inside(*x, *y))
        .count();
    let got = rig.user("full").get(map).picture().count([0, 128, 64]);
    assert!(expected > 1000 && got.abs_diff(expected) < expected / 20, "{got} and {expected}");
}

#[test]
fn a_click_meets_a_whole_feature_that_touches_the_area_far_away() {
    let corners = (0..=120).map(|n| f64::from(n % 120) * 3_f64.to_radians());
    let circle: Vec<_> = corners
        .map(|angle| format!("{:.4} {:.4}", 20.2 + 0.1 * angle.cos(), 60.16 + 0.1 * angle.sin()))
        .collect();
    let rig = Rig::with()
        .rules(&area_rule("routes", &format!("POLYGON(({}))", circle.join(",")), "intersect"))
        .start();
    let click = "/wms?service=WMS&version=1.1.1&request=GetFeatureInfo&layers=coast:routes&query_layers=coast:routes\
        &srs=EPSG:4326&bbox=20.79,60.2,20.81,60.22&width=100&height=100&x=50&y=50&info_format=application/json";
    assert_eq!(ids(&rig.user("full").get(click)), [r#""routes.1""#]);
}

#[test]
fn a_click_on_points_needs_no_clip() {
    let rig = Rig::start();
    let click = "/wms?service=WMS&version=1.1.1&request=GetFeatureInfo&layers=coast:buoys&query_layers=coast:buoys\
        &srs=EPSG:4326&bbox=20,60,21,61&width=100&height=100&x=13&y=86&info_format=text/plain";
    rig.assert_like_twin("clip", click).assert_contains("B1");
    // GeoServer would round a point from PostGIS first, and may so move it out of the area.
    assert!(rig.upstream().take_requests().iter().all(|request| request.parameter("CLIP").is_none()));
}

/// Limits the user `full` on one layer.
fn area_rule(layer: &str, area: &str, filter: &str) -> String {
    format!(
        "[[rules]]\npriority = 1\naccess = 'allow'\nrole = 'FULL'\nworkspace = 'coast'\nlayer = '{layer}'
        area = '{area}'\nspatial_filter = '{filter}'"
    )
}

#[test]
fn the_bounds_of_cut_types_in_two_crss_are_in_one() {
    let reply = Rig::start()
        .user("clip")
        .get("/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=(coast:routes)(coast:buoys)");
    let upper: Vec<f64> =
        reply.assert_ok().select("upperCorner")[0].split(' ').map(|it| it.parse().unwrap()).collect();
    assert!((60.7..61.0).contains(&upper[0]) && (21.1..21.2).contains(&upper[1]), "{upper:?}");
}

#[test]
fn a_filter_on_the_bounds_does_not_test_those_of_the_whole() {
    let rig = Rig::start();
    let ask = |filter: &str| {
        rig.user("clip").get(features("1.0.0", "routes") + "&outputFormat=json&cql_filter=" + filter)
    };
    // The first route reaches 60.15 degrees only outside the area.
    for (top, count) in [(60.152, 0), (60.22, 1)] {
        let reply = ask(&format!("BBOX(%22gml:boundedBy%22,20.6,60.1,20.7,{top})")).assert_ok().json();
        assert_eq!(reply["features"].as_array().unwrap().len(), count);
    }
    ask("INTERSECTS(%22gml:boundedBy%22,POINT(20.7+60.152))").assert_refused("none of its geometries");
}
