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
