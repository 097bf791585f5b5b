//! Layers that are stored in another CRS than they declare, with and without the REST API to say so.

use geo::Point;
use serde_json::json;

use super::request::*;
use crate::rig::Rig;
use crate::rig::data::WEST;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;
use crate::rig::wire::Wire;

/// They are stored in UTM and declare EPSG:4326. In each, 101 and 102 lie in the western area, and 103 does not.
fn publish(names: &[&'static str]) -> Visitors {
    let row = |(id, x)| Row { id, shape: Point::new(x, 6_675_000.0).into(), values: json!({"note": "old"}) };
    let rows = || [(101, 465_000.0), (102, 470_000.0), (103, 540_000.0)].map(row).into();
    let layer = |name| Layer {
        name,
        epsg: 32634,
        geometry: ("geom", "POINT"),
        columns: vec![("note", "TEXT")],
        rows: rows(),
    };
    let visitors = Visitors::publish(Store::Postgis, &names.iter().copied().map(layer).collect::<Vec<_>>());
    for name in names {
        let settings = match *name {
            "kept" => json!({"srs": "EPSG:4326", "projectionPolicy": "NONE"}),
            _ => {
                json!({"srs": "EPSG:4326", "nativeCRS": "EPSG:32634", "projectionPolicy": "REPROJECT_TO_DECLARED"})
            }
        };
        visitors.configure(name, settings);
    }
    visitors
}

/// To the nearest metre or so.
fn place(desk: &Desk, layer: &str, id: u32) -> [f64; 2] {
    let rows = desk.rows(layer);
    let row = &rows[ids(&rows).iter().position(|other| *other == id).unwrap()];
    [0, 1].map(|axis| (row["geometry"]["coordinates"][axis].as_f64().unwrap() * 1e5).round() / 1e5)
}

#[test]
fn a_reprojected_layer_is_changed_only_within_the_limits() {
    let by_place = format!("read = 'NOT DISJOINT(geom, {WEST})'");
    let desk = Desk::start(
        &(rule("by_area", "area = 'west'") + &rule("by_place", &by_place) + &rule("kept", "area = 'west'")),
    );
    let _layers = publish(&["by_area", "by_place", "kept"]);
    for layer in ["by_area", "by_place", "kept"] {
        for (version, added, x) in [(V1_0, 1, 20.5), (V1_1, 2, 20.6), (V2_0, 3, 20.7)] {
            let to = |x| {
                version.update(layer, &[("geom", &version.point(x, 60.15))], &version.ids(layer, &[101, 103]))
            };
            assert!(desk.send("rows", version, &to(21.5)).is_refusal());
            desk.send("rows", version, &(to(x) + &insert(layer, &[("geom", &version.point(x, 60.2))])))
                .assert_ok();
            assert_eq!(
                [place(&desk, layer, 101), place(&desk, layer, added)],
                [[x, 60.15], [x, 60.2]],
                "{layer}"
            );
        }
        let replacement = replace(layer, &[("geom", &V2_0.point(20.8, 60.3))], &V2_0.ids(layer, &[101]));
        assert_eq!(desk.send("rows", V2_0, &replacement).select("totalReplaced"), ["1"]);
        assert_eq!(place(&desk, layer, 101), [20.8, 60.3]);
        // The second filter selects what the first action has made.
        let actions = V2_0.update(layer, &[("note", "gone")], &V2_0.equal("note", "old"))
            + &delete(layer, &V2_0.equal("note", "gone"));
        assert_eq!(desk.send("rows", V2_0, &actions).select("totalDeleted"), ["1"]);
        assert_eq!(ids_with(&desk.rows(layer), "note", "old"), [103]);
    }
}

#[test]
fn without_rest_a_feature_tells_whether_its_layer_is_reprojected() {
    let wire = Wire::start();
    wire.script(|exchange| match exchange.call.path.contains("/rest/") {
        true => {
            vec![crate::rig::Reply { status: 403, headers: Default::default(), body: Vec::new() }.whole()]
        }
        false => vec![exchange.reply.whole()],
    });
    let rules = rule("by_area", "priority = 1\narea = 'west'") + &rule("kept", "area = 'west'");
    let desk = Desk { rig: Rig::with().rules(&rules).through(&wire).editing().start() };
    let _layers = publish(&["by_area", "kept"]);
    let mooring = insert("moorings", &[("outline", &V1_1.square(20.5, 60.15, 0.01)), ("crew", "north")]);
    desk.send("editor", V1_1, &(super::sighting(V1_1, 20.5, "north") + &mooring)).assert_ok();
    assert_eq!(place(&desk, "sightings", 9), [20.5, 60.15]);

    let add = |layer| insert(layer, &[("geom", &V1_1.point(20.5, 60.2))]);
    desk.send("rows", V1_1, &add("kept")).assert_ok();
    assert_eq!(place(&desk, "kept", 1), [20.5, 60.2]);
    desk.assert_refused("rows", V1_1, &add("by_area"), "may be stored in another CRS");
    desk.send("rows", V1_1, &delete("by_area", &V1_1.equal("note", "old"))).assert_ok();
    assert_eq!(ids(&desk.rows("by_area")), [103]);
}

#[test]
fn a_spatial_filter_sees_what_an_earlier_action_has_set() {
    let desk = Desk::start(&rule("by_area", "area = 'west'"));
    let _layer = publish(&["by_area"]);
    let near = "<f:BBOX><f:ValueReference>geom</f:ValueReference><gml:Envelope srsName='EPSG:4326'>\
        <gml:lowerCorner>20 60</gml:lowerCorner><gml:upperCorner>21 61</gml:upperCorner></gml:Envelope></f:BBOX>";
    let old = V2_0.equal("note", "old").replace("<f:Filter>", &format!("<f:Filter><f:And>{near}"));
    let clear = delete("by_area", &old.replace("</f:Filter>", "</f:And></f:Filter>"));
    let first = V2_0.ids("by_area", &[101]);
    let moved = V2_0.update("by_area", &[("geom", &V2_0.point(20.5, 60.15))], &first);
    desk.assert_refused("rows", V2_0, &(moved + &clear), "a transaction of its own");
    desk.send("rows", V2_0, &(V2_0.update("by_area", &[("note", "kept")], &first) + &clear)).assert_ok();
    assert_eq!(ids(&desk.rows("by_area")), [103, 101]);
}
