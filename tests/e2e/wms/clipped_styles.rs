//! Styles and a client's own `clip` under CLIP, where they could tell of a geometry's hidden part.

use super::{escaped, map, map_of, styled};
use crate::rig::{Rig, View};

const RED: [u8; 3] = [255, 0, 0];
const GEOMETRY: &str = "<PropertyName>geom</PropertyName>";

fn mark(geometry: &str, size: u32) -> String {
    let fill = r##"<Fill><CssParameter name="fill">#ff0000</CssParameter></Fill>"##;
    let graphic = format!("<Graphic><Mark>{fill}</Mark><Size>{size}</Size></Graphic>");
    format!("<PointSymbolizer>{geometry}{graphic}</PointSymbolizer>")
}

fn at(function: &str, arguments: &str) -> String {
    format!(r#"<Geometry><Function name="{function}">{arguments}</Function></Geometry>"#)
}

fn info(map: &str, (x, y): (u32, u32)) -> String {
    map.replace("GetMap", "GetFeatureInfo")
        + &format!("&query_layers=coast:leases&x={x}&y={y}&info_format=application/json")
}

#[test]
fn a_label_or_mark_stands_at_the_centroid_of_the_permitted_part() {
    let rig = Rig::start();
    let label = format!(
        r#"<TextSymbolizer>{}<Label><PropertyName>depth</PropertyName></Label></TextSymbolizer>"#,
        at("centroid", GEOMETRY)
    );
    let corner = map_of("leases", "version=1.1.1&srs=EPSG:4326&bbox=20,60,20.5,60.25");
    for rule in [label, mark(&at("centroid", GEOMETRY), 6), mark(&at("interiorPoint", GEOMETRY), 6)] {
        let style = styled("leases", &rule);
        let reply = rig.user("clip").get(corner.clone() + &style);
        assert!(!reply.picture().is_blank());
        let twin = [("leases", corner.clone() + &style.replace("coast:", ""))];
        rig.assert_drawn_like_twin("clip", &reply, &View::of_map(&corner), &twin);
        assert!(reply.picture().0 != rig.user("area").get(corner.clone() + &style).picture().0);
    }
    // The first lease is clipped to 20.1 to 20.22 east, and 60.1 to 60.22 north.
    let marked = corner + &styled("leases", &mark(&at("centroid", GEOMETRY), 6));
    rig.user("clip").get(info(&marked, (51, 29))).assert_contains("leases.1");
    rig.user("clip").get(info(&marked, (40, 40))).assert_ok().assert_lacks("leases.1");
}

#[test]
fn a_supplied_style_cannot_select_by_a_clipped_geometry() {
    let rig = Rig::start();
    let area = format!(r#"<Function name="area">{GEOMETRY}</Function>"#);
    let large = format!(
        "<Filter><PropertyIsGreaterThan>{area}<Literal>0.03</Literal></PropertyIsGreaterThan></Filter>"
    );
    let wrapped = large.replace(GEOMETRY, &format!("<Geometry>{GEOMETRY}</Geometry>")) + &mark("", 6);
    for rule in [large + &mark("", 6), wrapped, r#"<VendorOption name="sortBy">geom</VendorOption>"#.into()] {
        rig.user("clip")
            .get(map("leases") + &styled("leases", &rule))
            .assert_refused("filter or sort by them");
    }
}

#[test]
fn a_large_mark_does_not_tell_that_a_hidden_part_is_in_view() {
    // One square lies on the first lease, and the other on nothing. The lease starts at 20.03 east and 60.03 north.
    let rules = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nspatial_filter = 'clip'\narea = \
        'MULTIPOLYGON(((20.2 60.2,20.21 60.2,20.21 60.21,20.2 60.2)),((20 60,20.02 60,20.02 60.02,20 60)))'";
    let rig = Rig::with().rules(rules).start();
    let is_marked = |reach: &str| {
        let view = format!("version=1.1.1&srs=EPSG:4326&bbox=20,60,20{reach},60{reach}&buffer=1");
        let view = view + "&format_options=mapWrapping:false";
        !rig.user("rows")
            .get(map_of("leases", &view) + &styled("leases", &mark("", 3000)))
            .picture()
            .is_blank()
    };
    assert_eq!([".025", ".05", ".25"].map(is_marked), [false, false, true]);
}

#[test]
fn under_areas_of_both_types_a_clipped_features_mark_is_on_its_permitted_part() {
    let rules = "[users.both]\nroles = ['CLIP', 'EAST']\npassword_hash = 'HASH'\n\
        [[rules]]\npriority = 1\naccess = 'allow'\nrole = 'EAST'\nworkspace = 'coast'\narea = 'east'";
    let rig = Rig::with().rules(&rules.replace("HASH", crate::rig::PASSWORD_HASH)).start();
    let marks = |user: &str, bbox: &str| {
        let view = format!("version=1.1.1&srs=EPSG:4326&bbox={bbox}");
        rig.user(user).get(map_of("leases", &view) + &styled("leases", &mark("", 6))).picture()
    };
    // The first lease's hidden western edge is 70 pixels from this view, so its outline would reach in.
    let wide = r#"<LineSymbolizer><Stroke><CssParameter name="stroke-width">150</CssParameter></Stroke></LineSymbolizer>"#;
    let outlined =
        map_of("leases", "version=1.1.1&srs=EPSG:4326&bbox=20.1,60.1,20.26,60.18") + &styled("leases", wide);
    assert!(rig.user("both").get(&outlined).picture().0 == rig.user("clip").get(&outlined).picture().0);
    let (west, east) = ("20,60,20.5,60.25", "21.3,60.25,21.8,60.5");
    assert!(marks("both", west).count(RED) > 0 && marks("both", west).0 == marks("clip", west).0);
    assert!(marks("both", east).count(RED) > 0 && marks("both", east).0 == marks("full", east).0);
}

#[test]
fn a_clients_clip_needs_no_confining_for_points() {
    let clip = escaped("POLYGON((20 60,21 60,21 61,20 61,20 60))");
    let asked = "&query_layers=coast:buoys,inland:lakes&x=30&y=69&info_format=application/json";
    let path = map("buoys").replace("GetMap", "GetFeatureInfo") + ",inland:lakes" + asked + "&clip=" + &clip;
    let rules = "[[rules]]\npriority = 1\naccess = 'allow'\nrole = 'CLIP'\nworkspace = 'inland'";
    Rig::with().rules(rules).start().user("clip").get(path).assert_contains("buoys.2");
}

#[test]
fn a_hidden_part_takes_no_place_in_a_page() {
    let rig = Rig::start();
    // The third route comes first, and only its hidden part is in this view.
    let path = map_of("routes", "version=1.1.1&srs=EPSG:4326&bbox=20.9,60.4,21.7,60.8") + "&sortBy=knots+D";
    assert!(!rig.assert_map_like_twin("clip", &format!("{path}&maxFeatures=1")).picture().is_blank());
    assert!(rig.assert_map_like_twin("clip", &format!("{path}&startIndex=1")).picture().is_blank());
    rig.user("clip").get(map("basemap") + "&maxFeatures=1").assert_refused("MAXFEATURES");
}
