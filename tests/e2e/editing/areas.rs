//! New geometries against an area.

use serde_json::json;

use super::request::*;

fn point(srs: &str, position: &str) -> String {
    format!(r#"<gml:Point srsName="{srs}"><gml:pos>{position}</gml:pos></gml:Point>"#)
        .replace(r#" srsName="""#, "")
}

#[test]
fn a_geometry_is_stored_where_it_was_checked() {
    let desk = Desk::start("");
    for version in VERSIONS {
        for (srs, inside, outside) in [
            ("urn:ogc:def:crs:EPSG::4326", "60.15 20.5", "20.5 60.15"),
            ("http://www.opengis.net/gml/srs/epsg.xml#4326", "20.5 60.15", "60.15 20.5"),
            ("urn:ogc:def:crs:OGC:1.3:CRS84", "20.5 60.15", "21.5 60.15"),
            ("EPSG:3857", "2282049.56 8433209.73", "20.5 60.15"),
            ("", "20.5 60.15", "60.15 20.5"),
        ] {
            let add = |position| insert("sightings", &[("geom", &point(srs, position)), ("crew", "north")]);
            desk.assert_refused("editor", version, &add(outside), "outside your area");
            desk.send("editor", version, &add(inside)).assert_ok();
        }
    }
    let rows = desk.rows("sightings");
    assert_eq!(rows.len(), 8 + 15);
    assert!(rows[8..].iter().all(|row| row["geometry"]["coordinates"] == json!([20.5, 60.15])), "{rows:?}");
}

#[test]
fn an_update_without_a_crs_has_the_axis_order_of_its_version() {
    let desk = Desk::start("");
    for (version, x, right, wrong) in [
        (V1_0, 20.5, "20.5 60.15", "60.15 20.5"),
        (V1_1, 20.6, "60.15 20.6", "20.6 60.15"),
        (V2_0, 20.7, "60.15 20.7", "20.7 60.15"),
    ] {
        let to = |position| {
            version.update("sightings", &[("geom", &point("", position))], &version.ids("sightings", &[1]))
        };
        desk.assert_refused("editor", version, &to(wrong), "outside your area");
        desk.send("editor", version, &to(right)).assert_ok();
        assert_eq!(desk.rows("sightings")[0]["geometry"]["coordinates"], json!([x, 60.15]));
    }
}

#[test]
fn a_shape_that_geoserver_would_convert_is_refused() {
    let line = r#"<gml:LineString srsName="EPSG:4326"><gml:posList>20.5 60.15 23 60.15</gml:posList></gml:LineString>"#;
    let action = insert("sightings", &[("geom", line), ("crew", "north")]);
    Desk::start("").assert_refused("editor", V1_1, &action, "holds geometries of the type Point");
}

#[test]
fn a_feature_may_cross_the_border_of_an_area_that_does_not_clip() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let add = |x| {
            insert(
                "moorings",
                &[("outline", &version.square(x, 60.15, 0.1)), ("berth", "new"), ("crew", "north")],
            )
        };
        desk.assert_refused("editor", version, &add(21.11), "outside your area");
        desk.send("editor", version, &add(21.05)).assert_ok();
    }
    let rows = desk.rows("moorings");
    assert_eq!(ids_with(&rows, "berth", "new"), [5, 6, 7]);
    assert!(
        rows[4..].iter().all(|row| row["geometry"]["coordinates"][0][0][0] == json!([21.05, 60.15])),
        "{rows:?}"
    );
}

#[test]
fn nothing_that_a_clip_hides_is_made_or_destroyed() {
    // The border runs through the second mooring.
    let clip = "area = 'POLYGON((20 60,20.72 60,20.72 61,20 61,20 60))'\nspatial_filter = 'clip'";
    for version in VERSIONS {
        let desk = Desk::start(&rule("moorings", clip));
        let before = desk.rows("moorings");
        let to = |x| version.update("moorings", &[("outline", &version.square(x, 60.5, 0.1))], "");
        desk.assert_refused("rows", version, &to(20.65), "wholly inside your area");
        desk.send("rows", version, &(to(20.6) + &version.update("moorings", &[("berth", "seen")], "")))
            .assert_ok();
        let rows = desk.rows("moorings");
        assert_eq!(ids_with(&rows, "berth", "seen"), [1, 2]);
        assert_eq!(rows[0]["geometry"]["coordinates"][0][0][0], json!([20.6, 60.5]));
        assert_eq!(rows[1]["geometry"], before[1]["geometry"]);
        desk.send("rows", version, &delete("moorings", &version.equal("berth", "seen"))).assert_ok();
        assert_eq!(ids(&desk.rows("moorings")), [2, 3, 4]);
    }
}

#[test]
fn an_action_tests_a_relation_on_the_clipped_geometry() {
    // The border runs through the second mooring. The first square overlaps only its hidden part.
    let clip = "area = 'POLYGON((20 60,20.72 60,20.72 61,20 61,20 60))'\nspatial_filter = 'clip'";
    let desk = Desk::start(&rule("moorings", clip));
    for version in VERSIONS {
        let name = version.pick("f:PropertyName", "f:ValueReference");
        for (west, expected) in [(20.73, &[][..]), (20.71, &[2])] {
            let square = version.square(west, 60.17, 0.1);
            let filter =
                format!("<f:Filter><f:Overlaps><{name}>outline</{name}>{square}</f:Overlaps></f:Filter>");
            desk.send("rows", version, &version.update("moorings", &[("berth", version.0)], &filter))
                .assert_ok();
            assert_eq!(ids_with(&desk.rows("moorings"), "berth", version.0), expected);
        }
    }
}

#[test]
fn a_write_filter_can_keep_geometries_inside() {
    let desk = Desk::start(&rule(
        "moorings",
        r#"write = "WITHIN(outline, SRID=4326;POLYGON((20 60,21 60,21 61,20 61,20 60)))""#,
    ));
    let add = |x| insert("moorings", &[("outline", &V2_0.square(x, 60.15, 0.1)), ("berth", "new")]);
    desk.assert_refused("rows", V2_0, &add(20.95), "do not allow");
    desk.send("rows", V2_0, &(add(20.8) + &V2_0.update("moorings", &[("crew", "west")], ""))).assert_ok();
    assert_eq!(ids_with(&desk.rows("moorings"), "crew", "west"), [1, 2, 5]);
}

#[test]
fn edits_by_id_do_not_repeat_a_large_area() {
    let desk = Desk { rig: crate::large_areas::setup().editing().start() };
    let named = |id, values: &[(&str, &str)]| V2_0.update("sightings", values, &V2_0.ids("sightings", &[id]));
    let rename = |id| named(id, &[("name", "seen")]);
    // Only these lie in the area.
    let actions = [3, 4].map(rename).concat().repeat(40);
    desk.send("area", V2_0, &actions).assert_ok().assert_contains("totalUpdated>80<");
    assert!(desk.rig.upstream().take_requests().last().unwrap().0.body.len() < 40_000);

    let far = V2_0.point(20.9, 60.6);
    let actions = [named(4, &[("geom", &far)]), named(4, &[("name", "moved")]), rename(8)].concat();
    desk.send("area", V2_0, &actions).assert_ok();
    let rows = desk.rows("sightings");
    assert_eq!((ids_with(&rows, "name", "seen"), ids_with(&rows, "name", "moved")), (vec![3], vec![4]));
}
