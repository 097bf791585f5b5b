//! Rows and areas in pictures.

use super::{WHOLE_SEA, escaped, in_format, map, map_of};
use crate::rig::{Call, Fault, Rig, View};

#[test]
fn each_user_sees_the_twins_map_with_each_layer_cropped_to_its_own_area() {
    let rig = Rig::start();
    for user in ["full", "rows", "columns", "area", "clip", "mixed", "styles"] {
        rig.assert_map_like_twin(user, &map("chart,leases,routes,buoys"));
    }
}

#[test]
fn the_area_holds_in_every_version_and_crs() {
    let rig = Rig::start();
    for view in [
        "version=1.3.0&crs=EPSG:4326&bbox=60,20,61,22",
        "version=1.3.0&crs=CRS:84&bbox=20,60,22,61",
        "version=1.3.0&crs=EPSG:3857&bbox=2226390,8399738,2449029,8625823",
        "version=1.1.1&srs=EPSG:32634&bbox=444000,6651000,556000,6764000",
        "version=1.3.0&crs=EPSG:3035&bbox=4140000,4870000,4280000,5010000",
    ] {
        let reply = rig.assert_map_like_twin("area", &map_of("chart,leases", view));
        assert!(!reply.picture().is_blank(), "{view}");
    }
}

#[test]
fn a_crs_in_which_the_area_is_not_known_is_refused_only_under_an_area() {
    let rig = Rig::start();
    let path = map_of("leases", "version=1.1.1&srs=AUTO:42003,9001,21,60.5&bbox=-70000,-70000,70000,70000");
    rig.user("area").get(&path).assert_refused("Ask in EPSG:4326");
    assert!(!rig.user("rows").get(&path).picture().is_blank());
}

#[test]
fn a_view_inside_the_area_is_passed_on_and_one_outside_asks_nothing() {
    let rig = Rig::start();
    let inside = map_of("chart", "version=1.1.1&srs=EPSG:4326&bbox=20.55,60.15,20.95,60.35");
    assert_eq!(rig.user("area").get(&inside).body, rig.user("full").get(&inside).body);
    let outside = map_of("chart,leases", "version=1.1.1&srs=EPSG:4326&bbox=21.2,60.1,21.9,60.5");
    // This loads what the catalog knows of the layers.
    rig.user("area").get(&outside);
    rig.upstream().take_requests();
    let blank = rig.user("area").get(outside.replace("&transparent=true", "") + "&bgcolor=0x102030");
    assert_eq!(blank.picture().count([0x10, 0x20, 0x30]), 160 * 80);
    assert!(rig.upstream().take_requests().is_empty());
}

#[test]
fn a_cropped_map_comes_in_the_format_that_was_asked_for() {
    let rig = Rig::start();
    for format in ["image/jpeg", "image/gif", "image/png; mode=8bit", "image/tiff", "image/geotiff"] {
        let reply = rig.user("area").get(in_format(&map("leases"), format));
        assert_eq!(reply.header("content-type"), format);
        let view = View::of_map(&map("leases"));
        rig.assert_drawn_like_twin("area", &reply, &view, &[("leases", map("leases"))]);
    }
}

#[test]
fn a_turned_map_has_a_turned_mask() {
    let rig = Rig::start();
    let upright = rig.user("area").get(map("chart")).picture();
    let turned = rig.user("area").get(map("chart") + "&angle=180").picture();
    turned.assert_like(&[crate::rig::Picture(image::imageops::rotate180(&upright.0))]);
}

#[test]
fn a_clients_filter_narrows_the_rules_in_every_language() {
    let rig = Rig::start();
    let xml = "<Filter><PropertyIsLessThan><PropertyName>depth</PropertyName><Literal>15</Literal></PropertyIsLessThan></Filter>";
    for filter in [
        format!("cql_filter={}", escaped("depth < 15 OR kind = 'naval'")),
        format!("filter={}", escaped(xml)),
        "featureid=leases.2,leases.3,leases.4".into(),
    ] {
        for user in ["rows", "mixed"] {
            let reply = rig.assert_map_like_twin(user, &format!("{}&{filter}", map("leases")));
            assert!(!reply.picture().is_blank(), "{filter}");
        }
    }
}

#[test]
fn an_xml_filter_keeps_its_axis_order_beside_the_area() {
    let rig = Rig::start();
    let path = map_of("leases", "version=1.3.0&crs=EPSG:4326&bbox=60,20,61,22");
    let corners = "<gml:lowerCorner>60 20</gml:lowerCorner><gml:upperCorner>60.4 20.7</gml:upperCorner>";
    let filter = format!(
        r#"<Filter xmlns="http://www.opengis.net/ogc" xmlns:gml="http://www.opengis.net/gml"><BBOX><PropertyName>geom</PropertyName><gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326">{corners}</gml:Envelope></BBOX></Filter>"#
    );
    assert!(
        !rig.assert_map_like_twin("area", &format!("{path}&filter={}", escaped(&filter)))
            .picture()
            .is_blank()
    );
}

#[test]
fn a_hidden_column_cannot_filter_or_order_a_map() {
    let rig = Rig::start();
    for parameter in ["cql_filter=NAME%3E1", "cql_filter=coast:NAME%3E1", "sortBy=NAME+D"] {
        let ask =
            |name| rig.user("columns").get(format!("{}&{}", map("leases"), parameter.replace("NAME", name)));
        assert_eq!(
            ask("fee").assert_refused("Illegal property name").text(),
            ask("fie").text().replace("fie", "fee")
        );
    }
    rig.user("columns").get(map("leases") + "&cql_filter=property('fee')%3E1").assert_refused("not allowed");
}

#[test]
fn a_hidden_layer_looks_missing_in_every_operation() {
    let rig = Rig::start();
    for path in [
        map("NAME"),
        map("leases,NAME"),
        map("leases").replace("GetMap", "GetFeatureInfo") + "&x=1&y=1&query_layers=coast:NAME",
        format!("/coast/NAME/wms?request=GetMap&{WHOLE_SEA}&width=9&height=9&format=image/png&layers=NAME"),
        "/wms?request=GetLegendGraphic&format=image/png&layer=coast:NAME".into(),
        "/wms?request=DescribeLayer&version=1.1.1&layers=coast:NAME".into(),
        "/wms?request=GetStyles&version=1.1.1&layers=coast:NAME".into(),
        "/wms/reflect?layers=NAME".into(),
        "/wms/kml?layers=coast:NAME".into(),
    ] {
        let [hidden, missing] =
            ["wrecks", "wracks"].map(|name| rig.user("rows").get(path.replace("NAME", name)));
        assert_eq!(
            hidden.assert_refused("wrecks").text(),
            missing.text().replace("wracks", "wrecks"),
            "{path}"
        );
        assert_eq!(hidden.status, missing.status);
        for header in ["mapwarden-decision", "mapwarden-rules", "mapwarden-limits"] {
            assert_eq!(hidden.headers.get(header), missing.headers.get(header), "{path}");
        }
    }
}

#[test]
fn a_form_a_scoped_endpoint_and_an_old_name_ask_for_the_same_map() {
    let rig = Rig::start();
    let (user, path) = (rig.user("mixed"), map("leases"));
    let expected = user.get(&path).body;
    let form = Call::new("POST", "/ows").body("application/x-www-form-urlencoded", &path[5..]);
    assert_eq!(user.call(form).body, expected);
    for other in [format!("/coast{path}"), format!("/coast/leases{path}"), path.replace("GetMap", "map")] {
        assert_eq!(user.get(other.replace("layers=coast:", "layers=")).body, expected, "{other}");
    }
}

#[test]
fn a_map_in_xml_is_limited_too() {
    let rig = Rig::start();
    let body = |layer: &str| {
        format!(
            r#"<GetMap xmlns="http://www.opengis.net/ows" xmlns:gml="http://www.opengis.net/gml" version="1.1.1" service="WMS">
            <StyledLayerDescriptor version="1.0.0"><NamedLayer><Name>coast:{layer}</Name></NamedLayer></StyledLayerDescriptor>
            <BoundingBox srsName="http://www.opengis.net/gml/srs/epsg.xml#4326">
            <gml:coord><gml:X>20</gml:X><gml:Y>60</gml:Y></gml:coord><gml:coord><gml:X>22</gml:X><gml:Y>61</gml:Y></gml:coord></BoundingBox>
            <Output><Format>image/png</Format><Size><Width>160</Width><Height>80</Height></Size></Output></GetMap>"#
        )
    };
    let reply = rig.user("mixed").post("/wms", body("leases"));
    rig.assert_drawn_like_twin("mixed", &reply, &View::of_map(&map("leases")), &[("leases", map("leases"))]);
    rig.user("mixed").post("/wms", body("wrecks")).assert_refused("Unknown layer");
}

#[test]
fn the_reflector_frames_what_the_user_may_see() {
    let rig = Rig::start();
    let path = "/wms/reflect?layers=coast:leases&width=120";
    rig.user("rows").get(path).picture().assert_like(&[rig.twin("rows").get(path).picture()]);
    let reply = rig.user("mixed").get("/wms/reflect?layers=coast:chart&width=120");
    let framed = "/wms?request=GetMap&version=1.1.1&srs=EPSG:4326&bbox=21.3,60.2,21.9,60.8&layers=coast:chart&format=image/png";
    let (width, height) = reply.picture().0.dimensions();
    assert!(width == 120 && height.abs_diff(120) <= 1);
    reply
        .picture()
        .assert_like(&[rig.twin("mixed").get(format!("{framed}&width=120&height={height}")).picture()]);
}

#[test]
fn time_and_tiling_do_not_get_round_a_row_filter() {
    let rig = Rig::start();
    rig.user("rows").get(map("patrols") + "&time=2024-05-02").assert_refused("Could not find a match");
    assert!(!rig.assert_map_like_twin("rows", &(map("patrols") + "&time=2024-05-03")).picture().is_blank());
    rig.upstream().take_requests();
    rig.user("rows").get(map("leases") + "&tiled=true&tilesorigin=20,60").assert_ok();
    assert!(rig.upstream().take_requests().iter().all(|seen| seen.parameter("TILED").is_none()));
}

#[test]
fn geoservers_errors_do_not_quote_the_limits() {
    let rig = Rig::start();
    for exceptions in ["XML", "application/vnd.ogc.se_inimage", "application/json"] {
        for (user, mistake) in [("rows", "cql_filter=no_such_column=1"), ("mixed", "startIndex=many")] {
            let path = format!("{}&exceptions={exceptions}&{mistake}", map("leases"));
            let reply = rig.user(user).get(path);
            assert!(!reply.kind().starts_with("image/"), "{reply:?}");
            reply.assert_lacks("naval").assert_contains("proxy's log");
        }
    }
}

#[test]
fn a_broken_picture_is_never_passed_on_uncropped() {
    let rig = Rig::start();
    rig.user("area").get(map("chart")).assert_ok();
    for fault in [Fault::Truncated, Fault::Halved, Fault::Status(500), Fault::Down] {
        rig.upstream().set_fault(fault);
        let reply = rig.user("area").get(map("chart"));
        assert_eq!((reply.status, reply.kind()), (502, "application/vnd.ogc.se_xml"));
    }
}

#[test]
fn a_filter_cannot_find_the_part_of_a_feature_that_is_cut_off() {
    let rig = Rig::start();
    let path = format!("{}&cql_filter={}", map("leases"), escaped("INTERSECTS(geom, POINT(20.05 60.05))"));
    assert!(!rig.assert_map_like_twin("area", &path).picture().is_blank());
    assert!(rig.user("clip").get(&path).picture().is_blank());
}

#[test]
fn a_request_that_would_grow_with_the_square_of_its_size_is_refused() {
    let rig = Rig::start();
    let ids = format!("layers={}a&featureid={}1", "a,".repeat(900), "a.1,".repeat(900));
    let keys: String = (0..600).map(|n| format!("dim_{n}=1&")).collect();
    for (form, reason) in [(ids, "bytes for its parameters"), (keys, "500 parameters")] {
        let call = Call::new("POST", "/wms?request=GetMap").body("application/x-www-form-urlencoded", form);
        rig.user("guest").call(call).assert_refused(reason);
    }
}

#[test]
fn a_slow_geoserver_is_waited_for_and_a_hung_one_gives_504() {
    let rig = Rig::with().args(["--upstream-timeout", "3"]).start();
    rig.upstream().set_fault(Fault::Slow(std::time::Duration::from_millis(100)));
    rig.user("full").get(map("leases")).assert_ok();
    rig.upstream().set_fault(Fault::Hung);
    assert_eq!(rig.user("full").get(map("leases")).assert_contains("sent nothing for 3 seconds").status, 504);
}

#[test]
fn a_large_pixel_does_not_fetch_a_cell_from_outside_the_area() {
    let rig = Rig::start();
    let around = map_of("chart", "version=1.1.1&srs=EPSG:4326&bbox=19.75,59.25,21.75,61.25");
    let one_pixel = around.replace("width=160&height=80", "width=1&height=1");
    assert!(!rig.user("full").get(&one_pixel).picture().is_blank());
    assert!(rig.user("area").get(&one_pixel).picture().is_blank());
}

#[test]
fn an_xml_filter_by_id_works_under_an_area() {
    let filter = r#"<Filter xmlns="http://www.opengis.net/ogc"><FeatureId fid="leases.2"/></Filter>"#;
    let path = format!("{}&filter={}", map("leases"), escaped(filter));
    assert!(!Rig::start().assert_map_like_twin("area", &path).picture().is_blank());
}
