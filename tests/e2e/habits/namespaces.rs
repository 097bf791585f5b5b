//! A prefix that is bound to something other than its workspace's URI.

use super::*;
use crate::editing::request::{Desk, VERSIONS, insert};

const URI: &str = "https://example.org/coast";

#[test]
fn a_workspaces_name_stands_for_its_namespace() {
    let rig = Rig::start();
    for version in ["1.0.0", "1.1.0", "2.0.0"] {
        let named = get_feature(version, "coast", "");
        rig.user("full").post("/wfs", &named).assert_ok().assert_like(&rig.geoserver().post("/wfs", &named));
        let expected = rig.twin("mixed").post("/wfs", get_feature(version, URI, ""));
        rig.user("mixed").post("/wfs", &named).assert_ok().assert_like(&expected);
    }
    // The name picks the workspace whatever the prefix says, and a workspace's endpoint takes any URI for its own.
    for (path, uri) in [("/wfs", "inland"), ("/coast/wfs", "http://other.example/")] {
        let body = get_feature("1.1.0", uri, "").replace(">name<", ">geom<");
        rig.user("full").post(path, &body).assert_ok().assert_like(&rig.geoserver().post(path, &body));
    }
}

#[test]
fn a_hidden_workspace_looks_missing_by_its_name_too() {
    let rig = Rig::start();
    let [hidden, missing] =
        ["inland", "nowhere"].map(|uri| rig.user("rows").post("/wfs", get_feature("1.1.0", uri, "")));
    assert_eq!(hidden.assert_refused("unknown").text(), missing.text());
    for header in ["mapwarden-rules", "mapwarden-decision"] {
        assert_eq!(hidden.headers.get(header), missing.headers.get(header));
    }
}

#[test]
fn an_insert_may_name_its_workspace_so() {
    let desk = Desk::start("");
    for (added, version) in (1..).zip(VERSIONS) {
        let send = |crew| {
            let feature = insert("sightings", &[("geom", &version.point(20.5, 60.15)), ("crew", crew)]);
            let body = version.transaction(&feature);
            assert!(body.contains(URI));
            desk.rig.user("editor").post("/wfs", body.replace(URI, "coast"))
        };
        send("south").assert_refused("do not allow a feature with these values");
        send("north").assert_ok();
        assert_eq!(desk.rows("sightings").len(), 8 + added);
    }
}
