//! `hide`, `set`, and filters on a whole workspace.

use serde_json::json;

use super::{columns_in, explain, features, ids_in, policy};
use crate::editing::request::{Desk, V1_1, V2_0, VERSIONS, ids_with, insert, replace, rule};
use crate::rig::Rig;

const MAP: &str = "/wms?service=WMS&version=1.1.1&request=GetMap&srs=EPSG:4326&bbox=20,60,22,61&width=200&height=100&format=image/png";

fn on_coast(keys: &str) -> String {
    policy(&format!("[[rules]]\naccess = 'allow'\nrole = 'CREW'\nworkspace = 'coast'\n{keys}\n"))
}

#[test]
fn hidden_columns_are_like_those_that_the_twin_lacks() {
    let rules = "[[rules]]\npriority = 1\naccess = 'limit'\nuser = 'columns'\nworkspace = 'coast'\nhide = ['holder', 'FEE']\n\
                 [[rules]]\naccess = 'allow'\nuser = 'columns'\nworkspace = 'coast'\nlayer = 'leases'\n";
    let rig = Rig::with().rules(rules).start();
    let wfs = "/wfs?service=WFS&version=2.0.0&typeNames=coast:leases&request=";
    for request in ["GetFeature", "GetFeature&outputFormat=csv", "DescribeFeatureType"] {
        rig.assert_like_twin("columns", format!("{wfs}{request}"));
    }
    for request in
        ["cql_filter=fee>1", "sortBy=fee", "propertyName=coast:holder", "cql_filter=%22fee[1]%22>1"]
    {
        rig.user("columns").get(format!("{wfs}GetFeature&{request}")).assert_refused("Illegal property name");
    }
    rig.user("columns").get(format!("{MAP}&layers=coast:leases&styles=leases_by_fee")).assert_refused("");
    for layers in ["coast:leases", "coast:chart", "coast:overview"] {
        rig.assert_map_like_twin("columns", &format!("{MAP}&layers={layers}"));
    }
}

#[test]
fn a_filter_on_a_workspace_denies_the_layers_that_lack_its_column() {
    let rig = Rig::with().policy(&on_coast("read = \"kind = 'naval'\"\nhide = ['fee', 'fie']")).start();
    assert_eq!(ids_in(features(&rig, "ana", "patrols")), [2, 4, 6]);
    assert_eq!(ids_in(features(&rig, "ana", "leases")).len(), 10);
    assert!(columns_in(features(&rig, "ana", "leases")).ends_with(&["granted".into(), "holder".into()]));
    let [lacking, missing] =
        ["routes", "ruotes"].map(|layer| features(&rig, "ana", layer).text().replace(layer, ""));
    assert_eq!(lacking, missing);
    rig.user("ana").get(format!("{MAP}&layers=coast:chart")).assert_refused("Could not find layer");
    let listed = rig.user("ana").get("/wfs?service=WFS&version=2.0.0&request=GetCapabilities");
    assert_eq!(listed.select("FeatureType/Name"), ["coast:leases", "coast:patrols"]);
    let listed = rig.user("ana").get("/wms?service=WMS&version=1.3.0&request=GetCapabilities");
    listed.assert_contains("coast:atlas").assert_lacks("coast:traffic").assert_lacks("coast:chart");

    let reason = &explain(&rig, "ana", "coast:routes", "GetMap")["reason"];
    assert_eq!(reason, "for the role CREW, the layer lacks a column of kind = 'naval'");
    let reached = rig.admin().get("/api/v1/reach?user=ana&service=WFS").json();
    assert_eq!(reached["entries"].as_array().unwrap().len(), 2);
    let lint = rig.admin().get("/api/v1/lint");
    lint.assert_contains("needs the column(s) kind, so it denies the layers that lack one: coast:beacons, coast:buoys, coast:chart")
        .assert_contains("hides columns that none of its layers has: fie.");
}

#[test]
fn a_write_filter_on_a_workspace_leaves_the_other_layers_to_be_read() {
    let desk = Desk { rig: Rig::with().policy(&on_coast("write = \"species = 'seal'\"")).editing().start() };
    assert_eq!(ids_in(features(&desk.rig, "ana", "moorings")).len(), 4);
    desk.assert_refused("ana", V2_0, &V2_0.update("moorings", &[("crew", "x")], ""), "may not change");
    desk.send("ana", V2_0, &V2_0.update("sightings", &[("crew", "x")], "")).assert_ok();
    assert_eq!(ids_with(&desk.rows("sightings"), "crew", "x"), [1, 2, 5, 6]);
}

#[test]
fn a_column_is_set_on_every_write_whatever_the_client_sends() {
    let desk = Desk::start(&rule("sightings", "set = { crew = '${user.name}', animals = 7 }"));
    for (version, id) in VERSIONS.into_iter().zip(1..) {
        let new = insert("sightings", &[("geom", &version.point(20.5, 60.15)), ("crew", "forged")]);
        let update = version.update("sightings", &[("name", "changed")], &version.ids("sightings", &[id]));
        desk.send("rows", version, &(new + &update)).assert_ok();
    }
    desk.send(
        "rows",
        V1_1,
        &V1_1.update("sightings", &[("coast:crew", "forged")], &V1_1.ids("sightings", &[4])),
    )
    .assert_ok();
    let whole = [("geom", &*V2_0.point(20.5, 60.15)), ("crew", "forged")];
    desk.send("rows", V2_0, &replace("sightings", &whole, &V2_0.ids("sightings", &[5]))).assert_ok();
    let rows = desk.rows("sightings");
    assert_eq!(ids_with(&rows, "crew", "rows"), [1, 2, 3, 4, 5, 9, 10, 11]);
    assert_eq!(ids_with(&rows, "animals", 7), [1, 2, 3, 4, 5, 7, 9, 10, 11]);
}

#[test]
fn a_column_that_is_set_may_be_hidden_or_read_only_and_counts_for_the_write_filter() {
    let keys = "write = 'crew = ${user.name}'\nset = { crew = '${user.name}', informant = 'a <proxy>' }\n\
                attributes = { geom = 'readwrite', name = 'readwrite', crew = 'readonly' }";
    let desk = Desk::start(&rule("sightings", keys));
    let new = insert(
        "sightings",
        &[("geom", &V2_0.point(20.5, 60.15)), ("crew", "north"), ("informant", "forged")],
    );
    desk.send("rows", V2_0, &new).assert_ok();
    desk.send("rows", V2_0, &V2_0.update("sightings", &[("name", "mine"), ("crew", "north")], ""))
        .assert_ok();
    desk.assert_refused(
        "rows",
        V2_0,
        &V2_0.update("sightings", &[("informant", "x")], ""),
        "No such property",
    );
    let rows = desk.rows("sightings");
    assert_eq!(ids_with(&rows, "name", "mine"), [9]);
    assert_eq!(
        [&rows[8]["properties"]["crew"], &rows[8]["properties"]["informant"]],
        [&json!("rows"), &json!("a <proxy>")]
    );
}

#[test]
fn nothing_is_written_without_the_column_or_the_value_to_set() {
    let rules =
        rule("sightings", "set = { crew = '${user.team}' }") + &rule("moorings", "set = { Crew = 'x' }");
    let desk = Desk::start(&rules);
    for layer in ["sightings", "moorings"] {
        desk.assert_refused("rows", V2_0, &V2_0.update(layer, &[("crew", "x")], ""), "may not change");
        features(&desk.rig, "rows", layer).assert_ok();
    }
}
