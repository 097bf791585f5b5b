//! Transactions. `editor` reads sightings 1 to 4 and moorings 1 and 2, and writes the odd ones among them.

mod areas;
mod by_id;
mod clients;
mod evaluation;
mod generated;
mod locks;
mod outcomes;
#[cfg(unix)]
mod postgis;
#[cfg(unix)]
mod projections;
mod replace;
pub mod request;
#[cfg(unix)]
mod splitting;
mod write_inside;

use request::*;
use serde_json::json;

use crate::rig::Rig;

const OUT_OF_REACH: &str = "do not allow a feature with these values";

fn sighting(version: Wfs, x: f64, crew: &str) -> String {
    insert("sightings", &[("geom", &version.point(x, 60.15)), ("name", "new"), ("crew", crew)])
}

#[test]
fn an_insert_must_satisfy_the_filter_and_the_area() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let good = sighting(version, 20.5, "north");
        desk.assert_refused("editor", version, &sighting(version, 20.5, "south"), OUT_OF_REACH);
        desk.assert_refused(
            "editor",
            version,
            &insert("sightings", &[("geom", &version.point(20.5, 60.15))]),
            OUT_OF_REACH,
        );
        desk.assert_refused("editor", version, &sighting(version, 21.5, "north"), "outside your area");
        desk.assert_refused(
            "editor",
            version,
            &insert("sightings", &[("crew", "north")]),
            "needs a geometry",
        );
        desk.assert_refused(
            "editor",
            version,
            &(good.clone() + &sighting(version, 21.5, "north")),
            "outside your area",
        );
        desk.send("editor", version, &good).assert_ok().assert_contains("sightings.");
    }
    let rows = desk.rows("sightings");
    assert_eq!(ids_with(&rows, "name", "new"), [9, 10, 11]);
    assert!(rows[8..].iter().all(|row| row["geometry"]["coordinates"] == json!([20.5, 60.15])));
}

#[test]
fn an_update_reaches_only_rows_that_are_read_and_written() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let reply = desk.send("editor", version, &version.update("sightings", &[("name", version.0)], ""));
        assert_eq!(reply.assert_ok().header("mapwarden-limits"), "rows, area, attributes");
        assert_eq!(ids_with(&desk.rows("sightings"), "name", version.0), [1, 3]);
        let named = version.ids("sightings", &[3, 5]);
        desk.send("editor", version, &version.update("sightings", &[("species", version.0)], &named))
            .assert_ok();
        assert_eq!(ids_with(&desk.rows("sightings"), "species", version.0), [3]);
        let one = version.ids("sightings", &[1]);
        desk.send("editor", version, &version.update("sightings", &[("species", "one")], &one)).assert_ok();
        assert_eq!(ids_with(&desk.rows("sightings"), "species", "one"), [1]);
    }
}

#[test]
fn an_update_cannot_move_a_feature_out_of_reach() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let set = |column, value: &str| {
            version.update("sightings", &[(column, value)], &version.ids("sightings", &[1]))
        };
        desk.assert_refused("editor", version, &set("crew", "south"), OUT_OF_REACH);
        desk.assert_refused("editor", version, &set("coast:crew[1]", "south"), OUT_OF_REACH);
        desk.assert_refused("editor", version, &set("crew", ""), OUT_OF_REACH);
        desk.assert_refused("editor", version, &set("crew", "<![CDATA[north ]]>"), OUT_OF_REACH);
        desk.assert_refused("editor", version, &set("geom", &version.point(21.5, 60.2)), "outside your area");
        desk.assert_refused("editor", version, &set("geom", &version.point(20.3, 60.3)), "outside your area");
        desk.assert_refused("editor", version, &set("geom", ""), "needs a geometry");
        desk.assert_refused("editor", version, &set("geom", "POINT(21.5 60.2)"), "needs a geometry");
    }
}

#[test]
fn what_is_left_of_the_filter_picks_the_rows() {
    let desk = Desk::start(&rule("sightings", r#"write = "animals <= 2 OR species = 'eider'""#));
    for (version, animals, rows) in
        [(V1_0, 20, &[3, 4, 7, 8][..]), (V1_1, 21, &[3, 4, 7, 8]), (V2_0, 0, &[1, 2, 3, 4, 7, 8])]
    {
        desk.send("rows", version, &version.update("sightings", &[("animals", &animals.to_string())], ""))
            .assert_ok();
        assert_eq!(ids_with(&desk.rows("sightings"), "animals", animals), rows);
    }
    desk.assert_refused(
        "rows",
        V2_0,
        &V2_0.update("sightings", &[("animals", "3"), ("species", "seal")], ""),
        OUT_OF_REACH,
    );
}

#[test]
fn a_delete_reaches_only_rows_that_are_read_and_written() {
    for version in VERSIONS {
        let desk = Desk::start("");
        desk.assert_refused("editor", version, &delete("sightings", ""), "Must specify filter for delete");
        let both = delete("sightings", &version.ids("sightings", &[1]))
            + &delete("sightings", &version.ids("sightings", &[5, 6]))
            + &delete("moorings", &version.equal("crew", "north"));
        desk.send("editor", version, &both).assert_ok();
        assert_eq!(ids(&desk.rows("sightings")), [2, 3, 4, 5, 6, 7, 8]);
        assert_eq!(ids(&desk.rows("moorings")), [2, 3, 4]);
    }
}

/// Beside a test that is made outside the database, GeoServer keeps the later of two conditions that differ only in `matchCase`.
#[test]
fn a_condition_that_ignores_case_does_not_displace_the_rules() {
    let desk = Desk::start("");
    for version in [V1_1, V2_0] {
        desk.rig.geoserver().post("/wfs", version.transaction(&sighting(version, 20.5, "NORTH"))).assert_ok();
        let name = version.pick("f:PropertyName", "f:ValueReference");
        let filter = format!(
            "<f:Filter><f:And><f:PropertyIsEqualTo matchCase='false'><{name}>crew</{name}><f:Literal>north</f:Literal>\
            </f:PropertyIsEqualTo><f:PropertyIsEqualTo><f:Function name='strMatches'><{name}>name</{name}>\
            <f:Literal>.*</f:Literal></f:Function><f:Literal>true</f:Literal></f:PropertyIsEqualTo></f:And></f:Filter>"
        );
        desk.send("editor", version, &version.update("sightings", &[("species", version.0)], &filter))
            .assert_ok();
        assert_eq!(ids_with(&desk.rows("sightings"), "species", version.0), [1, 3]);
    }
}

#[test]
fn one_delete_for_each_of_many_features_works() {
    for version in VERSIONS {
        let desk = Desk::start("");
        let deletes: String = (5..106)
            .rev()
            .chain([3, 1])
            .map(|id| delete("sightings", &version.ids("sightings", &[id])))
            .collect();
        desk.send("editor", version, &deletes).assert_ok();
        assert_eq!(ids(&desk.rows("sightings")), [2, 4, 5, 6, 7, 8]);
    }
}

#[test]
fn only_writable_columns_can_be_set() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let with = |column| {
            insert("sightings", &[("geom", &version.point(20.5, 60.15)), ("crew", "north"), (column, "x")])
        };
        let set = |values: &[(&str, &str)]| version.update("sightings", values, "");
        desk.assert_refused("editor", version, &with("verdict"), "may not set the column verdict");
        desk.assert_refused(
            "editor",
            version,
            &set(&[("verdict", "open")]),
            "may not set the column verdict",
        );
        desk.assert_refused(
            "editor",
            version,
            &set(&[("name", "x"), ("verdict", "x")]),
            "may not set the column verdict",
        );
        desk.assert_refused(
            "editor",
            version,
            &set(&[("name", "x"), ("verdict", "")]),
            "may not set the column verdict",
        );
        desk.send("editor", version, &set(&[("name", version.0), ("verdict", "open")])).assert_ok();
        assert_eq!(ids_with(&desk.rows("sightings"), "name", version.0), [1, 3]);
    }
}

#[test]
fn a_read_only_value_may_be_repeated_in_each_type() {
    let columns = "geom = 'readonly', animals = 'readonly', seen = 'readonly', crew = 'readwrite'";
    let desk = Desk::start(&rule("sightings", &format!("attributes = {{ {columns} }}")));
    let set = |x, animals, seen| {
        let values = [("crew", "east"), ("geom", &V1_1.point(x, 60.2)), ("animals", animals), ("seen", seen)];
        V1_1.update("sightings", &values, &V1_1.ids("sightings", &[1]))
    };
    for altered in [set(20.4, "1", "2024-06-01"), set(20.3, "2", "2024-06-01"), set(20.3, "1", "2024-06-02")]
    {
        desk.assert_refused("rows", V1_1, &altered, "may not set the column");
    }
    desk.send("rows", V1_1, &set(20.3, "1", "2024/06/01")).assert_ok();
    assert_eq!(ids_with(&desk.rows("sightings"), "crew", "east"), [1]);
}

#[test]
fn what_is_hidden_looks_missing() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let alike = |hidden: &str, action: &dyn Fn(&str) -> String| {
            let [one, other] = [hidden, "absent"].map(|name| desk.send("editor", version, &action(name)));
            assert_eq!(one.assert_refused(hidden).text().replace(hidden, "absent"), other.text());
            assert_eq!(
                (one.status, one.header("mapwarden-rules")),
                (other.status, other.header("mapwarden-rules"))
            );
        };
        alike("informant", &|column| version.update("sightings", &[(column, "x")], ""));
        alike("informant", &|column| {
            version.update("sightings", &[("name", "x")], &version.equal(column, "x"))
        });
        alike("informant", &|column| delete("sightings", &version.equal(column, "x")));
        alike("wrecks", &|layer| insert(layer, &[]));
        alike("wrecks", &|layer| delete(layer, &version.equal("name", "x")));
    }
}

#[test]
fn an_insert_leaves_out_a_missing_property_and_a_hidden_one() {
    let desk =
        Desk::start(&(rule("sightings", "area = 'west'") + &rule("moorings", r#"write = "crew = 'north'""#)));
    for version in VERSIONS {
        let with = |name| {
            let place = version.point(20.5, 60.15);
            insert("sightings", &[("geom", &place), ("name", "new"), ("crew", "north"), (name, "x")])
        };
        desk.send("rows", version, &with("absent")).assert_ok();
        let sent = ["informant", "absent"].map(|name| {
            desk.send("editor", version, &with(name)).assert_ok();
            desk.rig.upstream().take_requests().pop().unwrap().0.body
        });
        assert!(sent[0] == sent[1]);
        let mooring = insert("moorings", &[("berth", "new"), ("crew", "north"), ("CREW", "south")]);
        desk.send("rows", version, &mooring).assert_ok();
    }
    let rows = desk.rows("sightings");
    assert_eq!(ids_with(&rows, "informant", json!(null)), Vec::from_iter(9..18));
    assert_eq!(ids_with(&desk.rows("moorings"), "crew", "north"), [1, 3, 5, 6, 7]);
}

#[test]
fn a_read_filter_bounds_what_is_written() {
    let desk = Desk::start(
        &(rule("sightings", r#"read = "crew = 'north'""#)
            + &rule("moorings", "read = \"crew = 'north'\"\nwrite = \"berth LIKE 'M%'\"")),
    );
    desk.assert_refused("rows", V1_1, &sighting(V1_1, 21.5, "south"), OUT_OF_REACH);
    desk.assert_refused("rows", V1_1, &V1_1.update("moorings", &[("crew", "south")], ""), OUT_OF_REACH);
    desk.assert_refused(
        "rows",
        V1_1,
        &V1_1.update("moorings", &[("x: crew", "south")], ""),
        "No such property",
    );
    desk.send("rows", V1_1, &V1_1.update("moorings", &[("berth", "M")], "")).assert_ok();
    desk.send("rows", V1_1, &insert("moorings", &[("berth", "M"), ("crew", "south")])).assert_ok();
    assert_eq!(ids_with(&desk.rows("moorings"), "berth", "M"), [1, 3, 5]);
}

#[test]
fn the_rule_for_reading_counts_where_it_is_another() {
    let writing = |layer| rule(layer, r#"request = "Transaction""#);
    let reading = rule("sightings", r#"read = "animals > 6""#);
    let desk = Desk::start(&(writing("sightings") + &writing("moorings") + &reading));
    desk.send("rows", V2_0, &V2_0.update("sightings", &[("name", "x")], "")).assert_ok();
    assert_eq!(ids_with(&desk.rows("sightings"), "name", "x"), [7, 8]);
    desk.assert_refused("rows", V2_0, &delete("moorings", &V2_0.ids("moorings", &[1])), "can only add to it");
    desk.send("rows", V2_0, &insert("moorings", &[("berth", "M5")])).assert_ok();
}

#[test]
fn a_reader_changes_nothing() {
    let action = |layer| delete(layer, &V1_1.ids(layer, &[1]));
    for rules in [
        rule("sightings", r#"write = "EXCLUDE""#),
        rule("sightings", r#"attributes = { name = "readonly" }"#),
        rule("sightings", r#"request = "GetFeature""#),
    ] {
        let desk = Desk::start(&rules);
        let reply = desk.assert_refused("rows", V1_1, &action("sightings"), "may not change coast:sightings");
        assert_eq!((reply.status, reply.header("mapwarden-decision")), (403, "deny"));
    }
}

#[test]
fn a_rule_that_reads_columns_unseen_allows_no_new_value() {
    let desk = Desk::start(&rule("sightings", r#"write = "property('crew') = 'north'""#));
    desk.assert_refused("rows", V1_1, &V1_1.update("sightings", &[("crew", "south")], ""), "call a function");
}

#[test]
fn an_unlimited_writer_gets_what_geoserver_does() {
    for version in VERSIONS {
        let bare = |gml: String| gml.replace(r#" srsName="EPSG:4326""#, "");
        let values = [
            ("geom", &*bare(version.point(21.5, 60.5))),
            ("name", " a  &lt;b&gt; è "),
            ("species", ""),
            ("unknown", "1"),
        ];
        let actions = insert("sightings", &values)
            + &version.update(
                "sightings",
                &[("geom", &bare(version.point(60.6, 21.6)))],
                &version.ids("sightings", &[2]),
            )
            + &version.update(
                "sightings",
                &[("name", " a  b "), ("seen", "2025-01-02")],
                &version.equal("species", "eider"),
            )
            + &delete("sightings", &version.ids("sightings", &[1]));
        let outcome = |proxied: bool| {
            let desk = Desk::start("");
            let client = if proxied { desk.rig.user("full") } else { desk.rig.geoserver() };
            (client.post("/wfs", version.transaction(&actions)), desk.rows("sightings"))
        };
        let ((reply, rows), (direct, expected)) = (outcome(true), outcome(false));
        reply.assert_ok().assert_like(&direct);
        assert_eq!(rows, expected);
    }
}

#[test]
fn native_actions_and_chosen_ids_are_not_for_limited_writers() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let native = r#"<Native vendorId="x" safeToIgnore="true">anything</Native>"#;
        desk.assert_refused("full", version, native, "Only an administrator");
        desk.send("admin", version, native).assert_ok();
    }
    let chosen = sighting(V1_1, 20.5, "north").replace("<Insert>", r#"<Insert idgen="UseExisting">"#);
    desk.assert_refused("editor", V1_1, &chosen, "Leave out idgen");
}

#[test]
fn a_failure_tells_nothing_of_the_store() {
    let desk = Desk::start(&rule("sightings", r#"write = "crew = 'north'""#));
    for version in VERSIONS {
        let action = version.update("sightings", &[("geom", "POINT(20 60)")], "");
        desk.send("full", version, &action).assert_contains("Update error");
        desk.send("rows", version, &action).assert_lacks("Update error").assert_contains("log instead");
    }
}

#[test]
fn a_transaction_must_be_xml() {
    let path = "/wfs?service=WFS&version=1.1.0&request=Transaction&operation=Delete&featureId=sightings.1";
    Rig::start().user("full").get(path).assert_refused("must be posted as XML");
}
