//! Actions that name their rows by id.

use super::request::*;

const READ_ONLY_ROW: &str =
    "may not change the feature sightings.2: your rules for coast:sightings let you read it";

fn rename(version: Wfs, id: u32) -> String {
    version.update("sightings", &[("name", "new")], &version.ids("sightings", &[id]))
}

#[test]
fn a_row_that_may_only_be_read_is_refused_with_the_reason() {
    let desk = Desk::start("");
    for version in VERSIONS {
        let removal = |ids: &[u32]| delete("sightings", &version.ids("sightings", ids));
        let either = removal(&[1, 2])
            .replace("<f:Filter>", "<f:Filter><f:Or>")
            .replace("</f:Filter>", "</f:Or></f:Filter>");
        for actions in [
            rename(version, 1) + &rename(version, 2),
            rename(version, 2).replace("sightings.2", "sightings.02"),
            rename(version, 1).repeat(10) + &rename(version, 2),
            removal(&[1, 2, 5]),
            either,
            delete("sightings", &version.equal("name", "none")) + &removal(&[2]),
        ] {
            desk.assert_refused("editor", version, &actions, READ_ONLY_ROW);
        }
    }
    let named = rename(V2_0, 1) + &rename(V2_0, 2).replace("<Update ", "<Update handle='second' ");
    assert_eq!(desk.send("editor", V2_0, &named).select("Exception/@locator"), ["second"]);
    let by_filter = V2_0.update("sightings", &[("name", "new")], &V2_0.equal("species", "seal"));
    assert_eq!(desk.send("editor", V2_0, &by_filter).select("totalUpdated"), ["1"]);
}

#[test]
fn a_hidden_row_looks_missing() {
    let desk = Desk::start("");
    for version in VERSIONS {
        for count in [1, 10] {
            // The fifth passes the write filter and the sixth does not. Both lie outside the area.
            let [missing, fifth, sixth] =
                [99, 5, 6].map(|id| desk.send("editor", version, &rename(version, id).repeat(count)));
            assert_eq!([fifth.text(), sixth.text()], [0, 1].map(|_| missing.assert_ok().text()));
        }
    }
    assert!(ids_with(&desk.rows("sightings"), "name", "new").is_empty());
}

#[test]
fn a_clipped_feature_keeps_its_geometry() {
    let clip = "area = 'POLYGON((20 60,20.72 60,20.72 61,20 61,20 60))'\nspatial_filter = 'clip'";
    let (desk, second) = (Desk::start(&rule("moorings", clip)), V2_0.ids("moorings", &[2]));
    let moved = V2_0.update("moorings", &[("outline", &V2_0.square(20.5, 60.5, 0.1))], &second);
    for action in [moved, delete("moorings", &second)] {
        desk.assert_refused("rows", V2_0, &action, "moorings.2: it does not lie wholly inside your area");
    }
    let renamed = V2_0.update("moorings", &[("berth", "new")], &second);
    assert_eq!(desk.send("rows", V2_0, &renamed).select("totalUpdated"), ["1"]);
}

#[test]
fn values_that_take_a_row_out_of_reach_are_refused_in_the_order_of_the_actions() {
    let desk = Desk::start(&rule("sightings", r#"write = "animals <= 2 OR species = 'eider'""#));
    let set = |column, value| V2_0.update("sightings", &[(column, value)], &V2_0.ids("sightings", &[1]));
    let (many, eider, seal) = (set("animals", "20"), set("species", "eider"), set("species", "seal"));
    for padding in [String::new(), rename(V2_0, 3).repeat(10)] {
        for actions in [many.clone(), format!("{eider}{many}{seal}")] {
            desk.assert_refused(
                "rows",
                V2_0,
                &(actions + &padding),
                "the feature sightings.1 to have these values",
            );
        }
    }
    // After an update by filter, GeoServer decides.
    let seals = V2_0.update("sightings", &[("species", "seal")], &V2_0.equal("animals", "1"));
    desk.send("rows", V2_0, &format!("{eider}{seals}{}", many.repeat(10))).assert_ok();
    assert!(ids_with(&desk.rows("sightings"), "animals", 20).is_empty());
    assert_eq!(desk.send("rows", V2_0, &(eider + &many)).select("totalUpdated"), ["2"]);
    assert_eq!(ids_with(&desk.rows("sightings"), "animals", 20), [1]);
}

#[test]
fn many_updates_go_by_their_ids_alone() {
    for version in VERSIONS {
        let desk = Desk::start("");
        let actions: String = [1].into_iter().chain(5..605).map(|id| rename(version, id)).collect();
        desk.send("editor", version, &actions).assert_ok();
        let sent = desk.rig.upstream().take_requests().pop().unwrap().text();
        assert!(sent.contains("sightings.1\"") && !sent.contains("Intersects") && !sent.contains("crew"));
        assert_eq!(ids_with(&desk.rows("sightings"), "name", "new"), [1]);
        let respelt =
            rename(version, 1).repeat(10) + &rename(version, 3).replace("sightings.3", "sightings.03");
        desk.send("editor", version, &respelt).assert_ok();
        assert_eq!(ids_with(&desk.rows("sightings"), "name", "new"), [1, 3]);
    }
}
