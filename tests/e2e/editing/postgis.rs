//! Transactions on what a GeoPackage does not have.

use geo::Point;
use serde_json::json;

use super::request::*;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

/// The first lies in the western area.
fn posts() -> Layer {
    let row = |(id, x)| Row {
        id,
        shape: Point::new(x, 60.2).into(),
        values: json!({"note": "old", "made": "2024-06-01T12:00:00.123456Z", "height": 0.1,
            "owner": "bbbbbbbb-0000-0000-0000-000000000000"}),
    };
    let columns = vec![("note", "TEXT"), ("made", "timestamptz"), ("height", "real"), ("owner", "uuid")];
    Layer {
        name: "posts",
        epsg: 4326,
        geometry: ("geom", "POINT"),
        columns,
        rows: [(1, 20.2), (2, 21.8)].map(row).into(),
    }
}

#[test]
fn a_read_only_value_may_come_back_as_geoserver_has_rounded_it() {
    let desk = Desk::start(&rule(
        "posts",
        "attributes = { note = 'readwrite', made = 'readonly', height = 'readonly' }",
    ));
    let _posts = Visitors::publish(Store::Postgis, &[posts()]);
    let update = |made, height| {
        V1_1.update("posts", &[("note", "new"), ("made", made), ("height", height)], &V1_1.ids("posts", &[1]))
    };
    for (made, height) in [("2024-06-01T12:00:00.124Z", "0.1"), ("2024-06-01T12:00:00.123Z", "0.10001")] {
        desk.assert_refused("rows", V1_1, &update(made, height), "may not set the column");
    }
    desk.send("rows", V1_1, &update("2024-06-01T12:00:00.123Z", "0.1")).assert_ok();
    assert_eq!(ids_with(&desk.rows("posts"), "note", "new"), [1]);
}

#[test]
fn another_spelling_of_a_forbidden_value_is_refused() {
    let desk = Desk::start(&rule("posts", "write = \"owner <> 'aaaaaaaa-0000-0000-0000-000000000000'\""));
    let _posts = Visitors::publish(Store::Postgis, &[posts()]);
    let update = |owner| V1_1.update("posts", &[("owner", owner)], &V1_1.ids("posts", &[1]));
    desk.assert_refused("rows", V1_1, &update("AAAAAAAA-0000-0000-0000-000000000000"), super::OUT_OF_REACH);
    desk.send("rows", V1_1, &update("CCCCCCCC-0000-0000-0000-000000000000")).assert_ok();
    assert_eq!(ids_with(&desk.rows("posts"), "owner", "cccccccc-0000-0000-0000-000000000000"), [1]);
}

#[test]
fn a_column_named_identifier_does_not_choose_the_id() {
    let desk = Desk::start(&rule("posts", "area = 'west'"));
    let mut posts = posts();
    posts.columns.push(("identifier", "TEXT"));
    let _posts = Visitors::publish(Store::Postgis, &[posts]);
    let add = |id| insert("posts", &[("geom", &V2_0.point(20.5, 60.15)), ("identifier", id)]);
    desk.rig.geoserver().post("/wfs", V2_0.transaction(&add("posts.77"))).assert_contains("posts.77");
    desk.assert_refused("rows", V2_0, &add("posts.2"), "cannot choose the ids");
}

#[test]
fn an_id_that_geoserver_decodes_does_not_stand_for_the_limits() {
    let desk = Desk::start(&rule("posts", "area = 'west'"));
    let posts = Visitors::publish(Store::Postgis, &[posts()]);
    posts.alter(
        "ALTER TABLE coast.posts ALTER fid DROP DEFAULT, ALTER fid TYPE text;
        UPDATE coast.posts SET fid = CASE fid WHEN '1' THEN 'A+B' ELSE 'A B' END",
    );
    let update = |id| {
        V2_0.update(
            "posts",
            &[("note", "new")],
            &format!(r#"<f:Filter><f:ResourceId rid="posts.{id}"/></f:Filter>"#),
        )
    };
    desk.assert_refused("rows", V2_0, &(update("A%2BB") + &update("A+B").repeat(9)), "id with + or %");
    desk.send("rows", V2_0, &update("A+B").repeat(10)).assert_ok();
    assert!(desk.rows("posts").iter().all(|row| row["properties"]["note"] == "old"));
}

/// Both lie in the western area, but the first one's wake leaves it.
fn ships() -> Layer {
    let row = |(id, east)| Row {
        id,
        shape: Point::new(20.2, 60.2).into(),
        values: json!({"note": "old", "wake": format!("SRID=4326;LINESTRING(20.2 60.2,{east} 60.2)")}),
    };
    let columns = vec![("note", "TEXT"), ("wake", "geometry(LineString, 4326)")];
    Layer {
        name: "ships",
        epsg: 4326,
        geometry: ("geom", "POINT"),
        columns,
        rows: [(1, 21.9), (2, 20.3)].map(row).into(),
    }
}

fn wake(east: f64) -> String {
    format!(
        r#"<gml:LineString srsName="EPSG:4326"><gml:coordinates>20.2,60.2 {east},60.2</gml:coordinates></gml:LineString>"#
    )
}

const CLIP: &str = "area = 'west'\nspatial_filter = 'clip'\n";

#[test]
fn the_hidden_part_of_a_second_geometry_is_not_destroyed() {
    let desk = Desk::start(&rule("ships", CLIP));
    let _ships = Visitors::publish(Store::Postgis, &[ships()]);
    let shorten = |id| V1_0.update("ships", &[("wake", &wake(20.25))], &V1_0.ids("ships", &[id]));
    for action in [shorten(1), delete("ships", &V1_0.ids("ships", &[1]))] {
        desk.assert_refused("rows", V1_0, &action, "does not lie wholly inside");
    }
    desk.send("rows", V1_0, &(shorten(2) + &delete("ships", &V1_0.equal("note", "old")))).assert_ok();
    assert_eq!(ids(&desk.rows("ships")), [1]);
}

#[test]
fn a_guess_at_a_clipped_read_only_geometry_is_not_confirmed() {
    let columns = "attributes = { geom = 'readonly', wake = 'readonly', note = 'readwrite' }";
    let desk = Desk::start(&rule("ships", &format!("{CLIP}{columns}")));
    let _ships = Visitors::publish(Store::Postgis, &[ships()]);
    let update =
        |id, east| V1_0.update("ships", &[("note", "new"), ("wake", &wake(east))], &V1_0.ids("ships", &[id]));
    for east in [21.1, 21.9] {
        desk.send("rows", V1_0, &update(1, east)).assert_ok();
    }
    desk.assert_refused("rows", V1_0, &update(2, 20.4), "may not set the column");
}

#[test]
fn a_line_is_no_piece_of_a_point() {
    let desk = Desk::start(&rule("posts", "attributes = { geom = 'readwrite', note = 'readonly' }"));
    let _posts = Visitors::publish(Store::Postgis, &[posts()]);
    let piece = insert("posts", &[("geom", &wake(20.9)), ("note", "old")]);
    desk.assert_refused("rows", V1_0, &piece, "may not set the column note");
}

#[test]
fn a_filter_does_not_reach_a_hidden_row_through_a_decoded_id() {
    let desk = Desk::start(&rule("posts", "area = 'west'"));
    let posts = Visitors::publish(Store::Postgis, &[posts()]);
    posts.alter(
        "ALTER TABLE coast.posts ALTER fid DROP DEFAULT, ALTER fid TYPE text;
        UPDATE coast.posts SET fid = CASE fid WHEN '1' THEN 'A+B' ELSE 'A B' END",
    );
    let by_function = r#"<f:Filter><f:PropertyIsEqualTo><f:Function name="strMatches"><f:PropertyName>note</f:PropertyName>
        <f:Literal>old</f:Literal></f:Function><f:Literal>true</f:Literal></f:PropertyIsEqualTo></f:Filter>"#;
    desk.assert_refused("rows", V1_1, &delete("posts", by_function), "id with + or %");
    let lock = "/wfs?service=WFS&version=1.1.0&request=LockFeature&typeName=coast:posts&expiry=1";
    desk.rig.user("rows").get(lock).assert_refused("id with + or %");
    desk.send("rows", V1_1, &delete("posts", &V1_1.equal("note", "none"))).assert_ok();
    assert_eq!(desk.rows("posts").len(), 2);
}

#[test]
fn a_second_geometry_cannot_leave_a_clipping_area() {
    let desk = Desk::start(&rule("ships", CLIP));
    let _ships = Visitors::publish(Store::Postgis, &[ships()]);
    let add = |east| insert("ships", &[("geom", &V1_0.point(20.2, 60.2)), ("wake", &wake(east))]);
    for action in [V1_0.update("ships", &[("wake", &wake(21.9))], &V1_0.ids("ships", &[2])), add(21.9)] {
        desk.assert_refused("rows", V1_0, &action, "wake must lie wholly inside");
    }
    let lengthen = V1_0.update("ships", &[("wake", &wake(20.4))], &V1_0.ids("ships", &[2]));
    desk.send("rows", V1_0, &lengthen).assert_contains("SUCCESS");
}

#[test]
fn a_stray_hole_cannot_leave_a_clipping_area() {
    let desk = Desk::start(&rule("posts", CLIP));
    let _plots = Visitors::publish(Store::Postgis, &[Layer { geometry: ("geom", "GEOMETRY"), ..posts() }]);
    let ring = |name, x: f64, side: f64| {
        let corners = format!("{x},60.15 {0},60.15 {0},60.2 {x},60.15", x + side);
        format!(
            "<gml:{name}><gml:LinearRing><gml:coordinates>{corners}</gml:coordinates></gml:LinearRing></gml:{name}>"
        )
    };
    let rings = ring("outerBoundaryIs", 20.6, 0.1) + &ring("innerBoundaryIs", 21.5, 0.3);
    let action = insert("posts", &[("geom", &format!("<gml:Polygon>{rings}</gml:Polygon>"))]);
    desk.assert_refused("rows", V1_0, &action, "must lie wholly inside");
}

#[test]
fn an_id_cannot_be_chosen_beside_a_column_that_is_not_writable() {
    let desk = Desk::start(&rule("posts", "attributes = { geom = 'readwrite', note = 'readonly' }"));
    let _posts = Visitors::publish(Store::Postgis, &[posts()]);
    let action = insert("posts", &[("geom", &V1_1.point(20.5, 60.15))]);
    let action = action.replace("<Insert>", r#"<Insert idgen="UseExisting">"#);
    desk.assert_refused("rows", V1_1, &action, "cannot choose the ids");
}

#[test]
fn no_other_spelling_of_a_key_reaches_a_hidden_row() {
    let desk = Desk::start(&rule("posts", "area = 'west'"));
    let posts = Visitors::publish(Store::Postgis, &[posts()]);
    posts.alter("ALTER TABLE coast.posts ALTER fid DROP DEFAULT, ALTER fid TYPE text");
    for (own, is_refused) in [("a  b", true), ("posts.2", true), ("2.", true), ("FI.2", false)] {
        posts.alter(&format!("UPDATE coast.posts SET fid = '{own}' WHERE fid <> '2'"));
        let action = V1_1.update("posts", &[("height", "1")], &V1_1.equal("note", "old"));
        assert_eq!(
            desk.send("rows", V1_1, &action).text().contains("takes for another one"),
            is_refused,
            "{own}"
        );
    }
}

#[test]
fn blank_text_is_tested_as_the_null_that_it_becomes() {
    let desk = Desk::start(&rule("posts", "read = 'note IS NOT NULL'"));
    let _posts = Visitors::publish(Store::Postgis, &[posts()]);
    let action = V1_1.update("posts", &[("note", "<![CDATA[ ]]>")], &V1_1.ids("posts", &[1]));
    desk.assert_refused("rows", V1_1, &action, super::OUT_OF_REACH);
}

#[test]
fn a_column_named_bounded_by_is_not_taken_to_hold_what_is_given() {
    let desk = Desk::start(&rule("posts", "write = \"boundedBy = 'north'\""));
    let mut posts = posts();
    posts.columns.push(("boundedBy", "TEXT"));
    let _posts = Visitors::publish(Store::Postgis, &[posts]);
    let action = insert("posts", &[("geom", &V1_1.point(20.5, 60.15)), ("boundedBy", "north")]);
    desk.assert_refused("rows", V1_1, &action, super::OUT_OF_REACH);
}

#[test]
fn a_time_is_stored_as_it_was_tested_in_any_spelling() {
    let desk = Desk::start(&rule("posts", "read = \"made > '2024-01-01T12:00:00Z'\""));
    let _posts = Visitors::publish(Store::Postgis, &[posts()]);
    for spelling in ["2024-01-01t18:00:00Z", "2024-01-01T10:00:00-0800", "2024-01-01T18:00:00.000456789Z"] {
        desk.send("rows", V1_1, &V1_1.update("posts", &[("made", spelling)], &V1_1.ids("posts", &[1])))
            .assert_ok();
        assert_eq!(ids_with(&desk.rows("posts"), "made", "2024-01-01T18:00:00Z"), [1], "{spelling}");
    }
}

#[test]
fn a_second_geometry_of_which_nothing_is_left_is_null() {
    let desk = Desk::start(&rule("ships", CLIP));
    let ships = Visitors::publish(Store::Postgis, &[ships()]);
    ships.alter("UPDATE coast.ships SET wake = 'SRID=4326;LINESTRING(21.5 60.2,21.9 60.2)' WHERE fid = 1");
    let ask = |more: &str| {
        desk.rig
            .user("rows")
            .get(format!("/wfs?service=WFS&version=2.0.0&typeNames=coast:ships&request={more}"))
    };
    for (test, id) in [("IS+NULL", 1), ("IS+NOT+NULL", 2)] {
        let found = ask(&format!("GetFeature&outputFormat=json&cql_filter=wake+{test}")).assert_ok().json();
        assert_eq!(ids(found["features"].as_array().unwrap()), [id]);
    }
    assert_eq!(ask("GetPropertyValue&valueReference=wake").assert_ok().select("member").len(), 1);
}
