//! GetFeatureInfo.

use super::{escaped, map, qualified};
use crate::rig::Rig;

const FORMATS: [&str; 5] = [
    "application/json",
    "text/plain",
    "text/html",
    "application/vnd.ogc.gml",
    "application/vnd.ogc.gml/3.1.1",
];
const ON_KELP: (u32, u32) = (30, 68);
const ON_NAVAL: (u32, u32) = (50, 68);
const IN_THE_EAST: (u32, u32) = (130, 30);
/// On the part of the first lease that lies outside the western area.
const BESIDE_THE_AREA: (u32, u32) = (3, 76);

fn info(layers: &str, (x, y): (u32, u32), format: &str) -> String {
    let asked = format!("&query_layers={}&x={x}&y={y}&info_format={}", qualified(layers), escaped(format));
    map(layers).replace("GetMap", "GetFeatureInfo") + &asked + "&feature_count=9&buffer=1"
}

#[test]
fn a_click_finds_the_twins_features() {
    let rig = Rig::start();
    for user in ["rows", "columns", "area", "mixed"] {
        for pixel in [ON_KELP, ON_NAVAL, IN_THE_EAST, BESIDE_THE_AREA] {
            rig.assert_like_twin(user, info("leases", pixel, "application/json"));
        }
    }
}

#[test]
fn no_format_shows_a_hidden_column() {
    let rig = Rig::start();
    for format in FORMATS {
        rig.assert_like_twin("mixed", info("leases", ON_KELP, format))
            .assert_contains("kelp")
            .assert_lacks("holder");
    }
}

#[test]
fn columns_can_be_chosen_but_not_hidden_ones() {
    let rig = Rig::start();
    let path = info("leases", ON_KELP, "application/json");
    rig.assert_like_twin("columns", format!("{path}&propertyName=kind,depth")).assert_lacks("harvest");
    rig.user("columns").get(format!("{path}&propertyName=kind,fee")).assert_refused("Illegal property name");
}

#[test]
fn a_raster_beside_a_column_limited_layer_keeps_its_bands() {
    let rig = Rig::start();
    for layers in ["chart,leases", "overview"] {
        let reply = rig.assert_like_twin("columns", info(layers, ON_KELP, "application/json"));
        reply.assert_contains("RED_BAND").assert_contains("kelp");
    }
}

#[test]
fn a_raster_has_no_values_outside_the_area() {
    let rig = Rig::start();
    rig.assert_like_twin("area", info("depths", ON_KELP, "application/json")).assert_contains("GRAY_INDEX");
    for format in FORMATS {
        rig.upstream().take_requests();
        rig.user("area").get(info("depths", IN_THE_EAST, format)).assert_ok().assert_lacks("GRAY_INDEX");
        assert!(rig.upstream().take_requests().is_empty());
    }
}

#[test]
fn a_click_on_a_part_that_is_cut_off_finds_nothing() {
    let rig = Rig::start();
    for layers in ["leases", "chart,leases"] {
        rig.user("clip").get(info(layers, BESIDE_THE_AREA, "text/html")).assert_ok().assert_lacks("mussel");
        rig.user("clip").get(info(layers, ON_KELP, "text/html")).assert_contains("kelp");
    }
}

#[test]
fn a_clip_does_not_trace_the_hidden_part_of_a_feature_beside_another_layer() {
    let rig = Rig::start();
    let found = |x: f64| {
        let visible = "((20.11 60.11,20.2 60.11,20.2 60.2,20.11 60.2,20.11 60.11))";
        let probe = format!("(({x} 60.05,{0} 60.05,{0} 60.06,{x} 60.06,{x} 60.05))", x + 0.01);
        let clip = escaped(&format!("SRID=4326;MULTIPOLYGON({visible},{probe})"));
        rig.user("clip")
            .get(info("chart,leases", (10, 70), "text/plain") + "&clip=" + &clip)
            .assert_ok()
            .text()
    };
    let (on_the_hidden_part, beside_it) = (found(20.04), found(19.9));
    assert!(beside_it.contains("mussel"), "{beside_it}");
    assert_eq!(on_the_hidden_part, beside_it);
}

#[test]
fn a_layer_that_is_not_drawn_cannot_be_asked_about() {
    let rig = Rig::start();
    let path = info("leases", ON_NAVAL, "text/plain").replace("&layers=coast:leases", "&layers=coast:routes");
    rig.user("rows").get(path).assert_refused("not cited in LAYERS");
}

#[test]
fn geometries_are_cut_to_a_clip_area() {
    let rig = Rig::start();
    for format in ["application/json", "application/vnd.ogc.gml", "application/vnd.ogc.gml/3.1.1"] {
        for layers in ["leases", "chart,leases"] {
            let old = info(layers, ON_KELP, format);
            let new = old.replace(super::WHOLE_SEA, "version=1.3.0&crs=EPSG:4326&bbox=60,20,61,22");
            for path in [old, new] {
                rig.user("clip")
                    .get(path)
                    .assert_contains("60.22")
                    .assert_contains("60.1")
                    .assert_lacks("60.03");
            }
        }
    }
}

#[test]
fn neither_an_angle_nor_an_id_policy_reaches_beyond_the_area() {
    let rig = Rig::start();
    let turned = info("depths", (144, 16), "application/json") + "&angle=180";
    rig.user("area").get(turned).assert_ok().assert_lacks("GRAY_INDEX");
    let as_id = info("routes,buoys", ON_KELP, "application/json") + "&format_options=id_policy:track";
    rig.user("clip").get(as_id).assert_refused("id_policy");
}

#[test]
fn a_cut_layer_beside_a_raster_is_found_as_in_the_twin() {
    const ABOVE_THE_HOLE: (u32, u32) = (30, 39);
    let rig = Rig::start();
    let near = |layers, pixel| info(layers, pixel, "text/plain").replace("buffer=1", "buffer=6");
    rig.user("area").get(near("chart,routes", ABOVE_THE_HOLE)).assert_contains("Färja 2");
    rig.user("clip").get(near("chart,routes", ABOVE_THE_HOLE)).assert_ok().assert_lacks("Färja");
    rig.user("clip").get(near("chart,leases", (6, 68))).assert_contains("mussel");
}

#[test]
fn a_role_that_gives_features_whole_does_not_open_those_that_are_cut() {
    let both = format!(
        "[users.both]\nroles = ['CLIP', 'EAST']\npassword_hash = '{}'\n\
        [[rules]]\naccess = 'allow'\nrole = 'EAST'\nworkspace = 'coast'\nlayer = 'leases'\narea = 'east'",
        crate::rig::PASSWORD_HASH
    );
    let rig = Rig::with().rules(&both).start();
    let found =
        |pixel| rig.user("both").get(info("leases", pixel, "application/json")).json()["features"].clone();
    assert_eq!(found(BESIDE_THE_AREA), serde_json::json!([]));
    assert_eq!(found(ON_KELP)[0]["id"], "leases.2");
    // Outside the eastern area, on a lease that touches it.
    assert_eq!(found((155, 30))[0]["id"], "leases.24");
}

#[test]
fn a_layer_that_is_drawn_twice_is_asked_with_each_filter() {
    let path = info("leases,leases", ON_KELP, "application/json") + "&cql_filter=depth<0;depth>0";
    Rig::start().assert_like_twin("rows", path).assert_contains("kelp");
}

#[test]
fn features_in_an_area_keep_the_axis_order_of_wms_1_3() {
    let view = "version=1.3.0&crs=EPSG:3035&bbox=4150000,4890000,4170000,4930000";
    let path = info("leases", (80, 40), "application/vnd.ogc.gml/3.1.1").replace(super::WHOLE_SEA, view);
    let path = path.replace("&x=", "&i=").replace("&y=", "&j=").replace("buffer=1", "buffer=20");
    Rig::start().assert_like_twin("area", path).assert_contains("posList");
}

#[test]
fn a_click_far_from_a_clip_area_gets_geoservers_own_empty_answer() {
    let far = "version=1.1.1&srs=EPSG:4326&bbox=21.8,60.5,21.9,60.55";
    let path = info("leases", (9, 9), "text/html").replace(super::WHOLE_SEA, far);
    Rig::start().assert_like_twin("clip", path).assert_ok();
}

#[test]
fn a_click_in_a_close_view_gives_all_of_a_feature_that_a_detailed_area_holds() {
    let top: Vec<_> = (0..=120)
        .map(|step| format!("{} {}", 21.9 - f64::from(step) / 70.0, 60.3 + f64::from(step % 2) / 64.0))
        .collect();
    let area = format!("POLYGON((20.1 60.1,21.9 60.1,{},20.1 60.1))", top.join(","));
    let rule =
        "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'routes'";
    let rig = Rig::with().rules(&format!("{rule}\nspatial_filter = 'clip'\narea = '{area}'")).start();
    let close = "version=1.1.1&srs=EPSG:4326&bbox=20.78,60.2,20.82,60.22";
    let path = info("routes", (80, 40), "application/json").replace(super::WHOLE_SEA, close);
    let line = &rig.user("rows").get(path).json()["features"][0]["geometry"]["coordinates"][0];
    assert_eq!(line[2][0], 21.9, "{line}");
}

#[test]
fn plain_text_does_not_count_the_vertices_of_a_whole_geometry() {
    let rig = Rig::start();
    // The first lease crosses the border, and the twelfth lies inside.
    let click = |pixel| rig.user("clip").get(info("chart,leases", pixel, "text/plain"));
    click((15, 66)).assert_contains("Skär 1\n").assert_lacks("GEOMETRY");
    click((70, 50)).assert_contains("naval").assert_contains("(Polygon) with 5 points");
}

#[test]
fn a_click_finds_nothing_in_a_layer_whose_geometry_is_hidden() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'leases'\n\
        attributes = { kind = 'readonly' }";
    let rig = Rig::with().rules(rule).start();
    let found = rig.user("rows").get(info("leases", ON_KELP, "application/json"));
    assert_eq!(found.assert_ok().json()["features"], serde_json::json!([]));
    rig.user("rows")
        .get(info("leases,chart", ON_KELP, "text/plain"))
        .assert_contains("RED_BAND")
        .assert_lacks("kelp");
}
