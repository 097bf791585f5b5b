//! LockFeature and GetFeatureWithLock.

use super::request::*;
use crate::rig::{Call, Reply};

/// Each way to lock all sightings. A lock that a failed test leaves behind ends within a minute.
fn ways(version: Wfs, operation: &str) -> [Call; 2] {
    let (expiry, key) = version.pick((1, "typeName"), (60, "typeNames"));
    let element = if operation == "LockFeature" { version.pick("Lock", "Query") } else { "Query" };
    let document = version.request(
        operation,
        &format!(r#"expiry="{expiry}""#),
        &format!(r#"<{element} {key}="coast:sightings"/>"#),
    );
    let path = format!(
        "/wfs?service=WFS&version={}&request={operation}&{key}=coast:sightings&expiry={expiry}",
        version.0
    );
    [Call::post("/wfs", &document), Call::new("GET", &path)]
}

fn lock_id(reply: &Reply) -> String {
    let places = ["LockId", "LockFeatureResponse/@lockId", "FeatureCollection/@lockId"];
    places
        .iter()
        .flat_map(|place| reply.select(place))
        .next()
        .unwrap_or_else(|| panic!("no lock in {reply:?}"))
}

fn sightings(reply: &Reply) -> Vec<u32> {
    (1..=8).filter(|id| reply.text().contains(&format!("\"sightings.{id}\""))).collect()
}

/// Renames the first sighting, and so releases the lock.
fn rename(desk: &Desk, user: &str, version: Wfs, id: &str) -> Reply {
    let update = version.update("sightings", &[("name", "renamed")], &version.ids("sightings", &[1]));
    let request = match version {
        V2_0 => version.request("Transaction", &format!(r#"lockId="{id}""#), &update),
        _ => version.transaction(&format!("<LockId>{id}</LockId>{update}")),
    };
    desk.rig.user(user).post("/wfs", request)
}

#[test]
fn only_rows_that_can_be_changed_are_locked() {
    let desk = Desk::start("");
    for version in VERSIONS {
        for call in
            ["LockFeature", "GetFeatureWithLock"].into_iter().flat_map(|operation| ways(version, operation))
        {
            let reply = desk.rig.user("editor").call(call);
            rename(&desk, "editor", version, &lock_id(&reply)).assert_ok().assert_lacks("FAILED");
            assert_eq!(sightings(reply.assert_lacks("SECRET")), [1, 3]);
        }
    }
}

#[test]
fn a_lock_serves_only_its_owner() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let [call, _] = ways(version, "LockFeature");
        let id = lock_id(&desk.rig.user("full").call(call));
        let stolen = rename(&desk, "editor", version, &id);
        let blocked = desk.send("editor", version, &version.update("sightings", &[("name", "x")], ""));
        rename(&desk, "full", version, &id).assert_ok().assert_lacks("FAILED");
        stolen.assert_refused("lockID that does not exist");
        blocked.assert_contains("A feature is locked").assert_lacks("sightings.");
    }
}

#[test]
fn only_its_owner_renews_a_lock() {
    let desk = Desk::start("");
    let [call, _] = ways(V2_0, "LockFeature");
    let id = lock_id(&desk.rig.user("editor").call(call));
    let renew = |user| {
        desk.rig.user(user).post("/wfs", V2_0.request("LockFeature", &format!(r#"lockId="{id}""#), ""))
    };
    let (own, other) = (renew("editor"), renew("full"));
    rename(&desk, "admin", V2_0, &id).assert_ok();
    assert_eq!(lock_id(&own), id);
    other.assert_refused("Unknown lock id");
}

#[test]
fn a_write_filter_stays_out_of_the_paging_links() {
    let desk = Desk::start(&rule("sightings", r#"write = "informant LIKE 'SECRET%' AND animals < 4""#));
    let path = "/wfs?service=WFS&version=2.0.0&request=GetFeatureWithLock&typeNames=coast:sightings&expiry=60&count=1";
    let reply = desk.rig.user("rows").get(path);
    rename(&desk, "rows", V2_0, &lock_id(&reply)).assert_ok();
    assert_eq!(reply.select("FeatureCollection/@numberMatched"), ["3"]);
    assert!(reply.select("FeatureCollection/@next").iter().all(|link| !link.contains("SECRET")), "{reply:?}");
}

#[test]
fn a_reader_locks_nothing() {
    let desk = Desk::start(&rule("sightings", r#"write = "EXCLUDE""#));
    for version in VERSIONS {
        for call in
            ["LockFeature", "GetFeatureWithLock"].into_iter().flat_map(|operation| ways(version, operation))
        {
            desk.rig.user("rows").call(call.clone()).assert_refused("may not change");
            desk.rig.user("area").call(call).assert_refused("sightings unknown");
        }
    }
}

#[test]
fn no_lock_is_taken_for_a_reply_that_cannot_be_clipped() {
    let open = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'clip'\nrequest = 'GetFeatureWithLock'\n";
    let rig = crate::rig::Rig::with().rules(open).start();
    let path =
        "/wfs?service=WFS&version=2.0.0&request=GetFeatureWithLock&typeNames=coast:routes&outputFormat=gpkg";
    rig.user("clip").get(path).assert_refused("ask for GML, GeoJSON, CSV");
}

#[test]
fn a_lock_neither_gives_nor_tests_a_column_that_reading_hides() {
    let reading =
        rule("sightings", "request = 'GetFeature'\nattributes = { geom = 'readonly', name = 'readonly' }");
    let desk = Desk::start(&(reading + &rule("sightings", "")));
    let ask = |operation: &str, more: &str| {
        let path = "/wfs?service=WFS&version=1.1.0&typeName=coast:sightings&expiry=1&request=";
        desk.rig.user("rows").get(format!("{path}{operation}{more}"))
    };
    ask("LockFeature", "&cql_filter=informant+LIKE+'S%25'").assert_refused("Illegal property name");
    let locked = ask("GetFeatureWithLock", "");
    desk.rig.geoserver().post("/wfs", V1_1.transaction(&format!("<LockId>{}</LockId>", lock_id(&locked))));
    locked.assert_contains("sighting 1").assert_lacks("SECRET");
}

#[test]
fn a_lock_is_not_clipped_to_only_one_of_two_areas() {
    let clip = |area| format!("spatial_filter = 'clip'\narea = '{area}'");
    let narrow = clip("POLYGON((20.1 60.1,20.4 60.1,20.4 60.9,20.1 60.9,20.1 60.1))");
    let desk = Desk::start(
        &(rule("routes", &format!("request = 'GetFeature'\n{narrow}")) + &rule("routes", &clip("west"))),
    );
    let path = "/wfs?service=WFS&version=2.0.0&request=GetFeatureWithLock&typeNames=coast:routes&resourceId=routes.1";
    desk.rig.user("rows").get(path).assert_refused("different areas");
}

#[test]
fn an_old_lock_may_ask_for_all() {
    let desk = Desk::start("");
    let lock = |action| {
        let query = r#"<Lock typeName="coast:sightings"/>"#;
        let request = V1_1.request("LockFeature", &format!(r#"expiry="1" lockAction="{action}""#), query);
        desk.rig.user("editor").post("/wfs", request)
    };
    lock("SOME").assert_refused("Use version 2.0.0");
    rename(&desk, "editor", V1_1, &lock_id(&lock("ALL"))).assert_ok();
}
