//! The requests of real editors, each captured during the same session as `editor`: read the
//! sightings, read the eiders in a box, add a sighting, add one outside the area, count and move the
//! first, set its verdict, delete the third, delete the other crew's second, and add a mooring.

use serde_json::json;

use super::request::*;

/// Checks what is read, and returns the reasons for which transactions were refused.
fn replay(desk: &Desk, session: &str) -> Vec<String> {
    let (mut refusals, mut read) = (Vec::new(), Vec::new());
    for call in calls(session) {
        let is_read = call.path.contains("GetFeature");
        let reply = desk.rig.user("editor").call(call);
        reply.assert_lacks("informant").assert_lacks("wrecks");
        if reply.is_refusal() {
            refusals.extend(["ExceptionText", "ServiceException"].iter().flat_map(|text| reply.select(text)));
        } else if is_read {
            read.extend(reply.select("sightings/animals"));
        }
    }
    assert_eq!(read[..6], ["1", "2", "3", "4", "3", "4"]);
    refusals
}

fn assert_edits(session: &str) {
    let desk = Desk::start("");
    let expected = [
        "The geometry lies outside your area for coast:sightings",
        "You may not set the column verdict of coast:sightings",
        "You may not change the feature sightings.2: your rules for coast:sightings let you read it, \
         but it does not pass their write filter",
    ];
    assert_eq!(replay(&desk, session), expected);
    let rows = desk.rows("sightings");
    assert_eq!(ids(&rows), [1, 2, 4, 5, 6, 7, 8, 9]);
    let facts = |at: usize, columns: [&str; 3]| {
        json!([rows[at]["geometry"]["coordinates"], columns.map(|column| &rows[at]["properties"][column])])
    };
    assert_eq!(
        facts(0, ["animals", "verdict", "informant"]),
        json!([[20.35, 60.15], [40, "open", "SECRET-informant-1"]])
    );
    assert_eq!(facts(7, ["animals", "species", "crew"]), json!([[20.6, 60.15], [2, "otter & cub", "north"]]));
    assert_eq!(ids_with(&desk.rows("moorings"), "berth", "M9"), [5]);
}

#[test]
fn gdal_reads_and_edits() {
    assert_edits(include_str!("clients/gdal-1.0.0.toml"));
    assert_edits(include_str!("clients/gdal-1.1.0.toml"));
}

#[test]
fn qgis_reads_and_edits() {
    assert_edits(include_str!("clients/qgis-1.0.0.toml"));
    assert_edits(include_str!("clients/qgis-1.1.0.toml"));
}

/// GeoServer fails on these transactions too.
#[test]
fn gdal_reads_wfs_2_and_is_told_how_to_edit() {
    let desk = Desk::start("");
    let refusals = replay(&desk, include_str!("clients/gdal-2.0.0.toml"));
    assert_eq!(refusals.iter().filter(|reason| reason.ends_with("Connect with version 1.1.0")).count(), 7);
}

/// It writes longitude first under a name that means latitude first, and GeoServer would store that.
#[test]
fn qgis_reads_wfs_2_and_its_exchanged_axes_stay_out() {
    let desk = Desk::start("");
    let refusals = replay(&desk, include_str!("clients/qgis-2.0.0.toml"));
    assert_eq!(refusals.iter().filter(|reason| reason.contains("outside your area")).count(), 3);
    assert_eq!(ids(&desk.rows("sightings")), [1, 2, 4, 5, 6, 7, 8]);
}
