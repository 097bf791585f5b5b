//! An upstream account that may not read the REST API.

use super::*;

const FEATURE_TYPES: &str = "permission to GET /rest/workspaces/*/featuretypes/*";
const GROUPS: &str = "permission to GET /rest/layergroups*";

#[test]
fn a_write_under_an_area_needs_to_know_the_native_crs() {
    let wire = Wire::start();
    spoil(&wire, "/rest/", 403, "");
    let by_value = rule(1, "allow", "coast:sightings", "write = \"crew = 'north'\"");
    let rig = Rig::with().rules(&by_value).through(&wire).editing().start();
    let delete = r#"<Transaction service="WFS" version="1.1.0" xmlns="http://www.opengis.net/wfs">
        <Delete typeName="coast:sightings" xmlns:coast="https://example.org/coast">
        <Filter xmlns="http://www.opengis.net/ogc"><FeatureId fid="sightings.1"/></Filter></Delete></Transaction>"#;
    rig.user("editor").post("/wfs", delete).assert_refused(FEATURE_TYPES);
    assert_eq!(rig.user("rows").post("/wfs", delete).select("totalDeleted"), ["1"]);
}

#[test]
fn a_group_is_refused_if_the_rules_of_a_nested_one_would_be_skipped() {
    for rules in [rule(1, "deny", "coast:traffic", ""), rule(1, "allow", "coast:traffic", "area = 'west'")] {
        let rig = without_account(&(rules + &rule(2, "deny", "coast:absent", ""))).start();
        rig.user("rows").get(map("atlas")).assert_refused(GROUPS).assert_lacks("traffic");
        for (user, layers) in
            [("rows", "navigation"), ("rows", "leases"), ("full", "atlas"), ("area", "atlas")]
        {
            assert!(!rig.user(user).get(map(layers)).picture().is_blank(), "{user} {layers}");
        }
    }
}

#[test]
fn a_container_has_no_name_in_capabilities_and_its_area_is_not_skipped() {
    let rules = rule(1, "allow", "coast:hazards", "area = 'west'")
        + &rule(2, "allow", "coast:navigation", "area = 'west'");
    let rig = without_account(&rules).start();
    rig.user("rows").get(map("rocks")).assert_refused(GROUPS);
    assert_only_the_west(&rig, &map("lights"));
    rig.assert_map_like_twin("rows", &map("routes"));
}

#[test]
fn a_dimension_does_not_tell_the_times_of_hidden_rows() {
    let rig = without_account("").start();
    for user in ["rows", "area"] {
        for time in ["", "&time=2024-05-02", "&time=2024-05-20"] {
            rig.user(user).get(map("patrols") + time).assert_refused(FEATURE_TYPES);
        }
    }
    assert!(!rig.user("columns").get(map("patrols")).picture().is_blank());
    rig.assert_like_twin("rows", "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:patrols");
}

#[test]
fn a_row_filter_on_a_raster_needs_to_know_that_it_is_a_mosaic() {
    let rig = without_account(&rule(1, "allow", "coast:chart", "read = \"location = 'a'\"")).start();
    rig.user("rows").get(map("chart")).assert_refused("permission to GET /rest/workspaces/*/coverages/*");
    assert!(!rig.user("area").get(map("chart")).picture().is_blank());
}
