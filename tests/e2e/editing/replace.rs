//! Replace, which goes to GeoServer as an Update wherever it would do harm.

use serde_json::json;

use super::request::*;
use super::{OUT_OF_REACH, sighting};
use crate::rig::Reply;

#[test]
fn a_replace_keeps_hidden_columns_and_may_repeat_read_only_ones() {
    let desk = Desk::start("");
    let place = V2_0.point(20.5, 60.15);
    let with = |more: &[(&str, &str)], filter: &str| {
        replace(
            "sightings",
            &[&[("geom", &*place), ("crew", "north"), ("informant", "x")], more].concat(),
            filter,
        )
    };
    let (first, open) = (V2_0.ids("sightings", &[1]), [("verdict", "open")]);
    for altered in [&[("verdict", "closed")][..], &[]] {
        desk.assert_refused("editor", V2_0, &with(altered, &first), "may not set the column verdict");
    }
    let absent = with(&open, &V2_0.ids("sightings", &[99]));
    let [missing, hidden] =
        [&absent, &with(&open, &V2_0.ids("sightings", &[5]))].map(|it| desk.send("editor", V2_0, it));
    let direct = desk.rig.geoserver().post("/wfs", V2_0.transaction(&absent));
    let gist = |reply: &Reply| {
        (reply.status, reply.select("Exception/@exceptionCode"), reply.select("ExceptionText"))
    };
    assert_eq!((gist(&missing), missing.text()), (gist(&direct), hidden.text()));
    desk.send("editor", V2_0, &with(&open, &V2_0.equal("crew", "north")))
        .assert_contains("matched 2 features");

    let update = V2_0.update("sightings", &[("name", "third")], &V2_0.ids("sightings", &[3]));
    let by_filter = with(&open, &V2_0.equal("animals", "1"));
    let actions = by_filter.replace("<Replace>", "<Replace handle='a &amp; b'>") + &update;
    let reply = desk.send("editor", V2_0, &actions);
    let rows = desk.rows("sightings");
    assert_eq!(
        json!([
            rows[0]["geometry"]["coordinates"],
            rows[0]["properties"]["name"],
            rows[0]["properties"]["informant"]
        ]),
        json!([[20.5, 60.15], null, "SECRET-informant-1"])
    );
    drop(desk);
    reply.assert_ok().assert_like(&Desk::start("").rig.geoserver().post("/wfs", V2_0.transaction(&actions)));
}

#[test]
fn a_replace_is_checked_like_an_update_of_every_column() {
    let desk = Desk::start("");
    let mooring = |x, crew, id| {
        let values = [("outline", &*V2_0.square(x, 60.15, 0.01)), ("berth", "new"), ("crew", crew)];
        replace("moorings", &values, &V2_0.ids("moorings", &[id]))
    };
    desk.assert_refused("editor", V2_0, &mooring(20.5, "south", 1), OUT_OF_REACH);
    desk.assert_refused("editor", V2_0, &mooring(21.5, "north", 1), "outside your area");
    desk.assert_refused("editor", V2_0, &mooring(20.5, "north", 2), "may not change the feature moorings.2");
    for other in [3, 99] {
        desk.send("editor", V2_0, &mooring(20.5, "north", other)).assert_contains("matched 0 features");
    }
    assert_eq!(desk.send("editor", V2_0, &mooring(20.5, "north", 1)).select("totalReplaced"), ["1"]);
    let rows = desk.rows("moorings");
    assert_eq!(ids_with(&rows, "berth", "new"), [1]);
    assert_eq!(rows[0]["geometry"]["coordinates"][0][0][0], json!([20.5, 60.15]));
}

#[test]
fn a_replace_beside_a_limited_type_changes_its_own() {
    let desk = Desk::start(&(rule("moorings", "") + &rule("sightings", "read = \"crew = 'north'\"")));
    let values = [("outline", &*V2_0.square(20.2, 60.2, 0.01)), ("berth", "new")];
    let both = sighting(V2_0, 20.5, "north") + &replace("moorings", &values, &V2_0.equal("berth", "M2"));
    assert_eq!(
        desk.send("rows", V2_0, &both).assert_ok().select("ReplaceResults/Feature/ResourceId/@rid"),
        ["moorings.2"]
    );
    assert_eq!(ids_with(&desk.rows("moorings"), "berth", "new"), [2]);
    assert_eq!(ids_with(&desk.rows("sightings"), "crew", "south"), [2, 4, 6, 8]);
}
