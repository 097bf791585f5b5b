//! Rasters under an area, where GeoServer reads more cells than a pixel shows.

use super::{escaped, in_format, map, map_of};
use crate::rig::Rig;

#[test]
fn a_stretched_pixel_does_not_depend_on_hidden_cells() {
    let rig = Rig::start();
    let pixel = |user, path: String, at| rig.user(user).get(path).picture().0[at];
    let clipped = |user, x: f64| {
        let square = |x: f64| format!("(({x} 60.55,{0} 60.55,{0} 60.7,{x} 60.7,{x} 60.55))", x + 0.15);
        let clip = format!("MULTIPOLYGON({},{})", square(20.55), square(x));
        pixel(user, map("depths") + "&clip=" + &escaped(&clip), (50, 30))
    };
    assert_ne!(clipped("full", 21.3), clipped("full", 21.8));
    assert_eq!(clipped("area", 21.3), clipped("area", 21.8));
    let shifted = map("depths").replace("20,60,22,61", "19.5,60,21.5,61");
    assert_ne!(pixel("full", map("depths"), (50, 30)), pixel("full", shifted.clone(), (90, 30)));
    assert_eq!(pixel("area", map("depths"), (50, 30)), pixel("area", shifted, (90, 30)));
    assert_eq!(clipped("area", 21.3)[3], u8::MAX);
}

#[test]
fn a_stretched_raster_is_drawn_in_any_system_and_blank_where_it_has_no_cells() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'depths'\n\
        area = 'POLYGON((19 60.2,19.8 60.2,19.8 60.8,19 60.8,19 60.2))'";
    let rig = Rig::with().rules(rule).start();
    assert!(rig.user("rows").get(map("depths").replace("20,60,22,61", "19,60,21,61")).picture().is_blank());
    for view in ["EPSG:3035&bbox=4850000,4130000,4970000,4250000", "EPSG:4326&bbox=20.7,60.15,20.8,60.2"] {
        let path = map_of("depths", &format!("version=1.1.1&srs={view}"));
        assert!(!rig.user("area").get(path).picture().is_blank(), "{view}");
    }
}

#[test]
fn a_raster_of_bytes_needs_no_clip() {
    let rig = Rig::start();
    rig.assert_map_like_twin("area", &map("chart"));
    assert!(rig.upstream().take_requests().iter().all(|sent| sent.parameter("CLIP").is_none()));
}

/// GeoServer would answer with what the transformation makes of the whole view.
#[test]
fn a_click_transforms_no_cell_beyond_the_area() {
    let wire = crate::rig::wire::Wire::with_transforming_styles();
    let rig = Rig::with().through(&wire).start();
    let click = |bbox: &str| {
        rig.user("area").get(format!(
            "/wms?service=WMS&version=1.1.1&request=GetFeatureInfo&layers=coast:depths&query_layers=coast:depths&styles=\
            &srs=EPSG:4326&bbox={bbox}&width=160&height=80&x=60&y=60&info_format=application/json"
        ))
    };
    click("20,60,22,61").assert_refused("may transform cells beyond your area");
    assert_eq!(
        click("20.745,60.172,20.755,60.177").assert_ok().json()["features"].as_array().unwrap().len(),
        1
    );
}

#[test]
fn a_ground_overlay_lies_inside_the_area() {
    let rig = Rig::start();
    let centre = crate::rig::data::project(&geo::Point::new(20.74, 60.57), 3413).0;
    let view = |x: f64, y: f64| {
        let corners = [centre.x - x, centre.y - y, centre.x + x, centre.y + y].map(|it| it.to_string());
        map_of("chart", &format!("version=1.1.1&srs=EPSG:3413&bbox={}", corners.join(",")))
    };
    // It runs along the slanting border, which the box around it in degrees crosses.
    let along = view(15_000.0, 1000.0);
    assert_eq!(rig.user("area").get(&along).body, rig.user("full").get(&along).body);
    rig.user("area").get(in_format(&along, "kmz")).assert_refused("ask for image/png");
    assert!(
        rig.user("area").get(in_format(&view(1000.0, 1000.0), "kmz")).assert_ok().body.starts_with(b"PK")
    );
}

/// GeoServer turns the box in ground units to choose what it reads, and so reads beyond the area here.
#[test]
fn a_turned_view_is_judged_by_the_ground_that_is_read() {
    let rig = Rig::start();
    let strip =
        map_of("chart", "version=1.1.1&srs=EPSG:4326&bbox=20.55,60.15,21.05,60.2").replace("=160", "=80");
    rig.user("area").get(in_format(&strip, "application/pdf")).assert_ok();
    let turned = in_format(&format!("{strip}&angle=90"), "application/pdf");
    rig.user("area").get(turned).assert_refused("ask for image/png");
}

#[test]
fn a_turned_map_of_odd_size_is_masked_where_geoserver_draws_it() {
    let rig = Rig::start();
    // GeoServer turns it about its western edge, so it shows 19.94 to 20.22 degrees.
    let path =
        map_of("leases", "version=1.1.1&srs=EPSG:4326&bbox=20.22,60.55,20.5,60.7").replace("=160", "=1");
    let path = path + "&angle=180";
    assert!(!rig.user("full").get(&path).picture().is_blank());
    assert!(rig.user("area").get(&path).picture().is_blank());
}
