//! GetLegendGraphic.

use super::{escaped, styled};
use crate::rig::Rig;

fn legend(layer: &str, format: &str) -> String {
    format!("/wms?service=WMS&version=1.1.1&request=GetLegendGraphic&layer=coast:{layer}&format={format}")
}

#[test]
fn a_legend_counts_only_permitted_features() {
    let rig = Rig::start();
    let path = legend("leases", "application/json")
        + "&legend_options=countMatched:true&srs=EPSG:4326&bbox=20,60,22,61";
    for (user, count) in [("full", 32), ("rows", 22), ("area", 16), ("clip", 16), ("mixed", 11)] {
        rig.user(user).get(&path).assert_contains(&format!("({count})"));
    }
}

#[test]
fn a_legend_counts_a_clipped_feature_only_where_its_permitted_part_is() {
    let rig = Rig::start();
    let counted = legend("leases", "application/json")
        + "&legend_options=countMatched:true&srs=EPSG:4326&srcwidth=500&srcheight=500&bbox=";
    let mark = "<PointSymbolizer><Graphic><Mark/><Size>6</Size></Graphic></PointSymbolizer>";
    let marked = styled("leases", mark).replace("coast:", "");
    // The first lease's hidden part, its permitted part, the two centroids, and a wide view.
    for (bbox, style, count) in [
        ("20.04,60.04,20.09,60.2", "", 0),
        ("20.04,60.04,20.12,60.12", "", 1),
        ("20.11,60.11,20.14,60.14", &marked, 0),
        ("20.15,60.15,20.17,60.17", &marked, 1),
        ("0,40,40,80", "", 16),
    ] {
        let path = format!("/coast{counted}{bbox}{style}");
        rig.user("clip").get(&path).assert_contains(&format!("({count})"));
        rig.twin("clip").get(&path).assert_contains(&format!("({count})"));
    }
}

/// GeoServer then counts in the layer's bounds, which an angle would turn.
#[test]
fn a_count_without_a_box_does_not_follow_hidden_parts() {
    let rig = Rig::start();
    let mark = "<PointSymbolizer><Graphic><Mark><Fill/></Mark><Size>1</Size></Graphic></PointSymbolizer>";
    let counted = legend("routes", "image/png") + "&legend_options=countMatched:true;forceLabels:on";
    for style in [String::new(), styled("routes", mark).replace("coast:", "")] {
        let path = format!("/coast{counted}&srcwidth=2000&srcheight=1000{style}");
        let twin = rig.twin("clip").get(&path).picture().0;
        for angle in [0, 60] {
            assert!(
                rig.user("clip").get(format!("{path}&angle={angle}")).picture().0 == twin,
                "{angle}{style}"
            );
            let sent = rig.upstream().take_requests().pop().unwrap();
            assert!(sent.parameter("BBOX").is_some() && sent.parameter("ANGLE").is_none());
        }
    }
}

#[test]
fn large_pixels_do_not_count_a_hidden_part_beside_the_box() {
    // The box lies in the area, and the fourth route passes north of it, outside.
    let counted = legend("routes", "application/json")
        + "&legend_options=countMatched:true&srs=EPSG:4326&bbox=20.15,60.75,20.55,60.89&featureid=routes.2";
    let rig = Rig::start();
    rig.user("clip").get(counted + "&srcwidth=1").assert_contains("(0)");
}

#[test]
fn a_legend_is_in_the_style_that_the_map_gets() {
    let rig = Rig::start();
    rig.user("styles").get(legend("leases", "application/json")).assert_contains("#FFCC00");
    let by_fee = legend("leases", "application/json") + "&style=coast:leases_by_fee";
    rig.user("styles").get(&by_fee).assert_refused("No such style");
    rig.user("columns").get(&by_fee).assert_refused("hidden column");
    rig.user("columns")
        .get(by_fee.replace("layer=coast:leases", "strict=false"))
        .assert_refused("No such style");
    let fill = r##"<PolygonSymbolizer><Fill><CssParameter name="fill">#0000ff</CssParameter></Fill></PolygonSymbolizer>"##;
    rig.user("mixed")
        .get(legend("leases", "application/json") + &styled("leases", fill))
        .assert_contains("#0000FF");
}

#[test]
fn a_groups_legend_leaves_hidden_members_out() {
    let rig = Rig::start();
    let names = |reply: crate::rig::Reply| {
        reply.json()["Legend"]
            .as_array()
            .unwrap()
            .iter()
            .map(|layer| layer["layerName"].clone())
            .collect::<Vec<_>>()
    };
    let path = legend("overview", "application/json");
    assert_eq!(names(rig.user("rows").get(&path)), names(rig.twin("rows").get(&path)));
    let picture = rig.user("rows").get(legend("overview", "image/png"));
    assert!(picture.assert_no_secret("rows").picture().count([0xff, 0xcc, 0]) > 100);
    assert!(rig.user("full").get(legend("overview", "image/png")).picture().count([255, 0, 255]) > 100);
}

#[test]
fn a_limited_groups_legend_is_laid_out_as_geoserver_does_it() {
    let rig = Rig::start();
    let counted = "&srs=EPSG:4326&bbox=20,60,22,61&legend_options=countMatched:true";
    for options in [
        "",
        counted,
        "&legend_options=forceTitles:off",
        "&legend_options=forceLabels:on;fontStyle:bold;fontAntiAliasing:true;bgColor:0xFFFFEE;dpi:180",
        "&legend_options=groupLayout:horizontal;fontSize:20&width=40&height=10&transparent=true",
    ] {
        let path = legend("overview", "image/png") + options;
        let [got, twin] = [rig.user("rows"), rig.twin("rows")].map(|it| it.get(&path).picture().0);
        assert_eq!(got.dimensions(), twin.dimensions(), "{options}");
        assert!(got == twin, "{options}");
    }
}

#[test]
fn a_groups_legend_keeps_its_titles_under_an_area() {
    Rig::start().assert_like_twin("area", legend("traffic", "image/png")).assert_ok();
}

#[test]
fn a_groups_legend_may_have_members_with_no_rule_left() {
    let counted = "&legend_options=hideEmptyRules:true&srs=EPSG:4326&bbox=21.6,60.9,21.9,60.95";
    let rig = Rig::start();
    rig.assert_like_twin("area", legend("traffic", "application/json") + counted).assert_ok();
    let empty = legend("traffic", "image/png") + &counted.replace("21.6,60.9,21.9,60.95", "1,1,2,2");
    let [got, twin] = [rig.user("area"), rig.twin("area")].map(|it| it.get(&empty).picture().0.dimensions());
    assert_eq!(got, twin);
}

#[test]
fn a_clip_does_not_trace_the_hidden_part_of_a_counted_feature() {
    let rig = Rig::start();
    let count = |user: &str, (x, y): (f64, f64)| {
        let (east, north) = (x + 0.01, y + 0.01);
        let clip = format!("SRID=4326;POLYGON(({x} {y},{east} {y},{east} {north},{x} {north},{x} {y}))");
        let options = "&legend_options=countMatched:true;forceLabels:on&srs=EPSG:4326&srcwidth=1000&srcheight=500&clip=";
        rig.user(user).get(legend("leases", "image/png") + options + &escaped(&clip)).assert_ok().body.clone()
    };
    let (beside_it, hidden_part, visible_part) = ((19.9, 60.05), (20.04, 60.05), (20.37, 60.15));
    assert!(count("full", hidden_part) != count("full", beside_it));
    assert!(count("clip", hidden_part) == count("clip", beside_it));
    assert!(count("clip", visible_part) == count("full", visible_part));
}

#[test]
fn a_legend_in_another_crs_counts_what_the_twin_counts() {
    let rig = Rig::start();
    let counted = legend("leases", "application/json") + "&legend_options=countMatched:true&srs=EPSG:3035";
    for (x, y) in (0..8).map(|step| (4_880_000 + step * 5_000, 4_150_000 + step * 7_000)) {
        let view = format!("&srcwidth=48&srcheight=48&bbox={x},{y},{},{}", x + 30_000, y + 30_000);
        rig.assert_like_twin("clip", format!("{counted}{view}"));
    }
}
