//! Reading whole features, and writing only those that lie inside the area.

use serde_json::{Value, json};

use super::request::*;
use crate::rig::{Call, Rig};

/// The border runs through the second mooring.
const INSIDE: &str = "area = 'POLYGON((20 60,20.72 60,20.72 61,20 61,20 60))'\nwrite_inside = true";

#[test]
fn a_feature_across_the_border_is_read_whole_and_not_changed() {
    for version in VERSIONS {
        let desk = Desk::start(&rule("moorings", INSIDE));
        let (before, second) = (desk.rows("moorings"), version.ids("moorings", &[2]));
        let read = "/wfs?service=WFS&version=1.0.0&request=GetFeature&outputFormat=json&srsName=EPSG:4326&typeName=coast:moorings";
        assert_eq!(desk.rig.user("rows").get(read).json()["features"], json!(before[..2]));
        let to = |x, filter: &str| {
            version.update("moorings", &[("outline", &version.square(x, 60.5, 0.1))], filter)
        };
        let rename = |filter: &str| version.update("moorings", &[("berth", "new")], filter);
        for action in
            [to(20.5, &second), rename(&second), rename(&second).repeat(10), delete("moorings", &second)]
        {
            desk.assert_refused(
                "rows",
                version,
                &action,
                "moorings.2: it does not lie wholly inside your area",
            );
        }
        let across = insert("moorings", &[("outline", &version.square(20.65, 60.5, 0.1)), ("berth", "M5")]);
        for action in [across, to(20.65, &version.ids("moorings", &[1]))] {
            desk.assert_refused("rows", version, &action, "must lie wholly inside your area");
        }
        let south = delete("moorings", &version.equal("crew", "south"));
        desk.send("rows", version, &(to(20.5, "") + &rename("") + &south)).assert_ok();
        let rows = desk.rows("moorings");
        assert_eq!((ids_with(&rows, "berth", "new"), &rows[1..]), (vec![1], &before[1..]));
    }
}

#[test]
fn a_role_without_the_setting_writes_what_touches_its_own_area() {
    let role =
        |name: &str, keys| rule("moorings", keys).replace("user = 'rows'", &format!("role = '{name}'"));
    // Only the third mooring touches the second area.
    let rules = role("ROWS", INSIDE)
        + &role("EAST", "area = 'POLYGON((21.22 60,21.5 60,21.5 61,21.22 61,21.22 60))'");
    let desk = Desk::start(&rules);
    for path in ["/rest/security/roles/role/EAST", "/rest/security/roles/role/EAST/user/rows"] {
        desk.rig.admin().post(path, "").assert_ok();
    }
    desk.send("rows", V2_0, &V2_0.update("moorings", &[("berth", "new")], "")).assert_ok();
    assert_eq!(ids_with(&desk.rows("moorings"), "berth", "new"), [1, 3]);
    let add = |x| insert("moorings", &[("outline", &V2_0.square(x, 60.5, 0.1)), ("berth", "M5")]);
    desk.assert_refused("rows", V2_0, &add(20.65), "must lie wholly inside your area");
    desk.send("rows", V2_0, &add(21.15)).assert_ok();
}

#[test]
fn the_setting_outlasts_geofences_apis() {
    for filter in ["", "write = \"crew = 'north' OR berth = 'M2'\""] {
        let rules = rule("moorings", &format!("priority = 1\n{INSIDE}\n{filter}"));
        let mut rig = Rig::with().rules(&rules).without_upstream().start();
        let assert_kept = |rig: &Rig| {
            let exported = rig.admin().get("/api/v1/policy");
            exported
                .assert_contains("write_inside = true")
                .assert_contains(filter)
                .assert_lacks("'write_inside'");
        };
        let send = |path: &str, rule: &Value| {
            let body = json!({"Rule": rule}).to_string();
            rig.admin().call(Call::new("POST", path).body("application/json", body)).assert_ok();
        };
        let read = rig.admin().get("/rest/geofence/rules.json?layer=moorings&userName=rows").json()["rules"]
            [0]
        .clone();
        let path = format!("/rest/geofence/rules/id/{}", read["id"]);
        let shown = read["layerDetails"]["cqlFilterWrite"].as_str().unwrap();
        assert!(shown.ends_with("'write_inside' = 'true'"), "{shown}");
        send(&path, &read);
        assert_kept(&rig);
        send(&path, &json!({"layerDetails": {"spatialFilterType": "INTERSECT"}}));
        assert_kept(&rig);
        rig.admin().delete(&path).assert_ok();
        rig.admin().get("/api/v1/policy").assert_lacks("write_inside");
        send("/rest/geofence/rules", &read);
        assert_kept(&rig);
        rig.restart();
        assert_kept(&rig);
        let inquiry =
            json!({"user": "rows", "service": "WFS", "request": "Transaction", "layer": "coast:moorings"});
        let explained = rig.admin().post("/api/v1/explain", inquiry.to_string());
        assert_eq!(explained.json()["layers"][0]["limits"]["write_inside"], true);
    }
}

#[test]
fn a_role_that_could_not_write_across_the_border_does_not_lift_the_setting() {
    let area = INSIDE.lines().next().unwrap();
    for keys in ["attributes = { outline = 'readonly', berth = 'readonly' }", "spatial_filter = 'clip'"] {
        let role =
            |name: &str, keys| rule("moorings", keys).replace("user = 'rows'", &format!("role = '{name}'"));
        let other = format!("{area}\n{keys}");
        let desk = Desk::start(&(role("ROWS", INSIDE) + &role("OTHER", &other)));
        for path in ["/rest/security/roles/role/OTHER", "/rest/security/roles/role/OTHER/user/rows"] {
            desk.rig.admin().post(path, "").assert_ok();
        }
        desk.assert_refused("rows", V2_0, &delete("moorings", &V2_0.ids("moorings", &[2])), "wholly inside");
    }
}
