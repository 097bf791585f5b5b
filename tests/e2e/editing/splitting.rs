//! New features with read-only values, which QGIS sends when it splits one.

use geo::{LineString, Rect};
use serde_json::{Value, json};

use super::request::*;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

const NO_PIECE: &str = "only as a piece of one that you may change";

/// Pipe 101 is the user's, 102 crosses the border, 103 is another crew's, 104 lies outside, and 105 to 116 are the user's.
fn start() -> (Desk, Visitors) {
    let keys = "area = 'west'\nwrite = \"crew = 'north'\"\nwrite_inside = true\n\
        attributes = { geom = 'readwrite', label = 'readwrite', name = 'readonly', crew = 'readwrite', \
        permit = 'readonly', laid = 'readonly', bore = 'readonly', checked = 'readonly' }";
    let desk = Desk::start(&(rule("pipes", keys) + &rule("plots", keys)));
    let values = |id| {
        json!({"name": "old", "label": "old", "crew": if id == 103 { "south" } else { "north" }, "permit": format!("P{id}"),
            "laid": "2024-06-01", "bore": 0.1, "checked": "2024-06-01T12:00:00.123456Z", "cost": 7})
    };
    let pipe = |id: u32| {
        let (x, y) = (
            match id {
                102 => 19.9,
                104 => 21.5,
                _ => 20.6,
            },
            f64::from(6020 + id - 101) / 100.0,
        );
        Row { id, shape: LineString::from(vec![(x, y), (x + 0.3, y)]).into(), values: values(id) }
    };
    let plot = geo::MultiPolygon::from(Rect::new((20.6, 60.5), (20.8, 60.6)).to_polygon());
    let columns = vec![
        ("name", "TEXT"),
        ("label", "TEXT"),
        ("crew", "TEXT"),
        ("permit", "TEXT"),
        ("laid", "DATE"),
        ("bore", "real"),
        ("checked", "timestamptz"),
        ("cost", "MEDIUMINT"),
    ];
    let pipes = Layer {
        name: "pipes",
        epsg: 4326,
        geometry: ("geom", "LINESTRING"),
        columns,
        rows: (101..117).map(pipe).collect(),
    };
    let rows = vec![Row { id: 101, shape: plot.into(), values: values(101) }];
    let plots = Layer { name: "plots", geometry: ("geom", "MULTIPOLYGON"), rows, ..pipes.clone() };
    (desk, Visitors::publish(Store::Postgis, &[pipes, plots]))
}

/// The line has these coordinates, and the read-only values of the pipes but for those in `others`.
fn piece(line: &str, others: &[(&str, &str)]) -> String {
    let line =
        format!(r#"<gml:LineString srsName="EPSG:4326"><gml:posList>{line}</gml:posList></gml:LineString>"#);
    let mut values = vec![
        ("geom", &*line),
        ("crew", "north"),
        ("permit", "P101"),
        ("laid", "2024-06-01"),
        ("bore", "0.1"),
        ("checked", "2024-06-01T12:00:00.123Z"),
    ];
    values.retain(|(column, _)| others.iter().all(|(other, _)| other != column));
    values.extend(others.iter().filter(|(_, value)| !value.is_empty()));
    insert("pipes", &values)
}

#[test]
fn read_only_values_come_only_from_a_row_that_the_caller_may_reshape() {
    let (desk, _layers) = start();
    let adjoining = "20.9 60.2 20.95 60.2";
    for forged in [
        piece(adjoining, &[("permit", "P999")]),
        piece(adjoining, &[("permit", "P105")]),
        piece(adjoining, &[("bore", "0.2")]),
        piece(adjoining, &[("laid", "")]),
        piece("20.91 60.2 20.95 60.2", &[]),
        piece("20.15 60.21 20.25 60.21", &[("permit", "P102")]),
        piece("20.9 60.22 20.95 60.22", &[("permit", "P103")]),
        piece(adjoining, &[]) + &piece(adjoining, &[("permit", "P104")]),
    ] {
        desk.assert_refused("rows", V1_1, &forged, NO_PIECE);
    }
    desk.assert_refused("rows", V1_1, &piece("20.9 60.2 21.5 60.2", &[]), "wholly inside");
    desk.assert_refused("rows", V1_1, &piece(adjoining, &[("crew", "south")]), super::OUT_OF_REACH);
    desk.send("rows", V1_1, &piece(adjoining, &[("label", "new")])).assert_ok();
    assert_eq!(ids_with(&desk.rows("pipes"), "permit", "P101").len(), 2);
}

/// QGIS splits pipe 101 in three and the plot in two, reshapes 105, and labels 105 to 116. Then it stretches 102 and deletes 103.
fn assert_session(session: &str) {
    let (desk, _layers) = start();
    let replies = calls(session).into_iter().map(|call| desk.rig.user("rows").call(call));
    let refusals: Vec<_> = replies.filter(|reply| reply.is_refusal()).collect();
    assert_eq!(refusals.len(), 2, "{refusals:?}");
    refusals[0].assert_refused("must lie wholly inside your area");
    refusals[1].assert_refused("may not change the feature pipes.103");
    let (pipes, plots) = (desk.rows("pipes"), desk.rows("plots"));
    let with = |permit: &'static str| pipes.iter().filter(move |row| row["properties"]["permit"] == permit);
    let line = |row: &Value| {
        serde_json::from_value::<Vec<[f64; 2]>>(row["geometry"]["coordinates"].clone()).unwrap()
    };
    let mut pieces: Vec<_> =
        with("P101").map(|row| line(row).iter().map(|at| at[0]).collect::<Vec<_>>()).collect();
    pieces.sort_by(|one, other| one[0].total_cmp(&other[0]));
    assert_eq!(pieces, [[20.6, 20.7], [20.7, 20.8], [20.8, 20.9]]);
    assert_eq!(ids_with(&pipes, "laid", pipes[0]["properties"]["laid"].clone()).len(), 18);
    assert_eq!(ids_with(&plots, "permit", "P101").len(), 2);
    assert!(with("P105").all(|row| line(row).contains(&[20.75, 60.245])));
    assert_eq!(with("P102").chain(with("P103")).map(|row| line(row)[1][0]).collect::<Vec<_>>(), [20.2, 20.9]);
    assert!((105..117).all(|id| ids_with(&pipes, "label", format!("pipe P{id}")) == [id]));
}

#[test]
fn qgis_splits_reshapes_and_edits_in_bulk() {
    assert_session(include_str!("clients/qgis-postgis-1.0.0.toml"));
    assert_session(include_str!("clients/qgis-postgis-1.1.0.toml"));
}
