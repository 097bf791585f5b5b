//! An upstream account that may not read the REST API.

use super::*;

fn legend(layer: &str) -> String {
    format!(
        "/wms?service=WMS&version=1.1.1&request=GetLegendGraphic&layer=coast:{layer}&format=application/json"
    )
}

/// Under these rules, `rows` gets the same from a proxy without an account as from one that reads the REST API.
#[track_caller]
fn assert_as_with_rest(rules: &str, paths: &[String]) -> Vec<Reply> {
    let ask = |setup: Setup| {
        let rig = setup.start();
        paths.iter().map(|path| rig.user("rows").get(path)).collect::<Vec<_>>()
    };
    let (expected, got) = (ask(Rig::with().rules(rules)), ask(without_account(rules)));
    for ((expected, got), path) in expected.iter().zip(&got).zip(paths) {
        assert_eq!((got.status, got.kind()), (expected.status, expected.kind()), "{path}: {}", got.text());
        match got.kind() {
            "image/png" => assert!(got.picture().0 == expected.picture().0, "{path}"),
            _ if path.contains("GetCapabilities") => {
                for item in ["Layer/Name", "westBoundLongitude", "eastBoundLongitude"] {
                    assert_eq!(got.select(item), expected.select(item), "{path}");
                }
            }
            _ if got.is_refusal() => {
                assert_eq!(got.select("ServiceException"), expected.select("ServiceException"))
            }
            // An icon's link has the proxy's port.
            _ => {
                let unlinked = |reply: &Reply| {
                    reply.text().lines().filter(|it| !it.contains("\"url\"")).collect::<String>()
                };
                assert_eq!(unlinked(got).replace(' ', ""), unlinked(expected).replace(' ', ""), "{path}");
            }
        }
    }
    got
}

const CAPABILITIES: &str = "/coast/wms?service=WMS&version=1.3.0&request=GetCapabilities";

#[test]
fn the_rules_of_a_nested_group_hold() {
    let paths = [map("atlas"), map("leases"), map("leases,traffic"), legend("atlas"), map("overview")];
    let denied = assert_as_with_rest(
        &(rule(1, "deny", "coast:traffic", "") + &rule(2, "deny", "coast:absent", "")),
        &paths,
    );
    assert!(denied[0].picture().0 == denied[1].picture().0);
    denied[3].assert_contains("leases").assert_lacks("routes");
    let confined = assert_as_with_rest(&rule(1, "allow", "coast:traffic", "area = 'west'"), &paths);
    assert!(confined[0].picture().0 == confined[2].picture().0);
    // It has the same layers, and not through that group.
    assert!(confined[4].picture().0 == denied[4].picture().0);
}

#[test]
fn a_nested_group_that_no_rule_names_is_denied_by_default() {
    let allowed = (1..).zip(["atlas", "leases", "routes", "buoys"]);
    let rules: String = allowed.map(|(at, name)| rule(at, "allow", &format!("coast:{name}"), "")).collect();
    let rules = rules + "[[rules]]\npriority = 9\naccess = 'deny'\nuser = 'rows'\n";
    let got = assert_as_with_rest(&rules, &[map("atlas"), map("leases"), legend("atlas")]);
    assert!(got[0].picture().0 == got[1].picture().0);
    got[2].assert_contains("leases").assert_lacks("routes");
}

#[test]
fn a_group_whose_layers_are_all_in_a_denied_one_looks_missing() {
    let rules = rule(1, "deny", "coast:traffic", "") + &rule(2, "deny", "coast:leases", "");
    let paths = |name| [map(name), map(name) + "&styles=night", legend(name)];
    let got = assert_as_with_rest(&rules, &[paths("atlas"), paths("absent")].concat());
    for (hidden, missing) in got[..3].iter().zip(&got[3..]) {
        let words = |reply: &Reply| reply.select("ServiceException").concat().replace("atlas", "absent");
        assert!(hidden.is_refusal());
        assert_eq!((hidden.status, words(hidden)), (missing.status, words(missing)));
    }
    assert_as_with_rest(&rules, &[CAPABILITIES.into()])[0].assert_lacks("atlas");
}

#[test]
fn a_nested_group_that_cannot_be_asked_about_does_not_tell_of_a_hidden_one() {
    let wire = Wire::start();
    spoil(&wire, "/coast/atlas/wms", 500, "");
    let rules = rule(1, "deny", "coast:traffic", "");
    let status = |rules: &str| {
        let reply = without_account(rules).through(&wire).start().user("rows").get(map("atlas"));
        (reply.status, reply.select("ServiceException/@code").concat())
    };
    assert_eq!(status(&rules).0, 502);
    assert_eq!(status(&(rules + &rule(2, "deny", "coast:leases", ""))), (200, "LayerNotDefined".into()));
}

#[test]
fn an_area_on_a_whole_workspace_holds_in_any_group() {
    let rules = "[[rules]]\npriority = 1\naccess = 'limit'\nuser = 'rows'\nworkspace = 'coast'\n\
        area = 'SRID=32634;POLYGON((440000 6650000,540000 6660000,470000 6760000,440000 6650000))'\n";
    let own = "area = 'SRID=4326;POLYGON((19.9 59.93,21.7 59.99,20.33 61.17,19.9 59.93))'";
    let rules =
        rules.to_owned() + &rule(2, "allow", "coast:routes", own) + &rule(3, "allow", "coast:rocks", own);
    let paths = ["atlas", "traffic", "rocks"].map(map);
    assert!(assert_as_with_rest(&rules, &paths).iter().all(|reply| !reply.picture().is_blank()));
}

#[test]
fn the_area_of_a_container_holds() {
    let rules = rule(1, "allow", "coast:hazards", "area = 'west'")
        + &rule(2, "allow", "coast:navigation", "area = 'west'");
    assert_as_with_rest(&rules, &[map("rocks"), map("soundings"), map("traffic"), CAPABILITIES.into()]);
    let rig = without_account(&rules).start();
    assert_only_the_west(&rig, &map("rocks"));
    assert_only_the_west(&rig, &map("lights"));
    rig.assert_map_like_twin("rows", &map("routes"));
}

#[test]
fn a_container_is_found_though_capabilities_do_not_name_its_style() {
    let wire = Wire::start();
    wire.script(|exchange| {
        let body = match std::str::from_utf8(&exchange.reply.body) {
            Ok(text) => text.replace("default-style-", "default-other-").into_bytes(),
            Err(_) => exchange.reply.body.clone(),
        };
        vec![Reply { body, ..exchange.reply.clone() }.whole()]
    });
    let rig = without_account(&rule(1, "allow", "coast:hazards", "area = 'west'")).through(&wire).start();
    assert_only_the_west(&rig, &map("rocks"));
}

#[test]
fn a_limited_group_keeps_the_styles_of_its_members() {
    let rig = without_account("").start();
    for user in ["rows", "area", "columns"] {
        assert!(rig.assert_map_like_twin(user, &map("overview")).picture().count([0xff, 0xcc, 0]) > 100);
    }
}

#[test]
fn a_groups_legend_is_not_in_a_style_that_is_denied() {
    let rules = rule(1, "allow", "coast:wrecks", "")
        + &rule(2, "allow", "coast:leases", "allowed_styles = ['coast:leases_plain']");
    assert_as_with_rest(&rules, &[legend("overview")])[0].assert_contains("leases").assert_lacks("#FFCC00");
    // A GeoServer that writes no KML does not tell the styles.
    let wire = Wire::start();
    spoil(&wire, "networklink", 400, "");
    let rig = without_account(&rules).through(&wire).start();
    rig.user("rows").get(legend("overview")).assert_contains("leases").assert_lacks("#FFCC00");
}

#[test]
fn a_dimension_does_not_tell_the_times_of_hidden_rows() {
    let rig = without_account("").start();
    for (user, hidden) in [("rows", "2024-05-02"), ("area", "2024-05-06")] {
        for time in ["", "&time=2024"] {
            assert!(!rig.assert_map_like_twin(user, &(map("patrols") + time)).picture().is_blank());
        }
        for time in [hidden, "2024-05-20"] {
            rig.user(user).get(map("patrols") + "&time=" + time).assert_refused("Could not find a match");
        }
    }
}

#[test]
fn a_row_filter_is_refused_on_a_raster_that_ignores_it() {
    let rig = without_account(&rule(1, "allow", "coast:chart", "read = \"location = 'a'\"")).start();
    rig.user("rows").get(map("chart")).assert_refused("only for a mosaic");
    assert!(!rig.user("area").get(map("chart")).picture().is_blank());
}

#[test]
fn a_wide_click_on_a_clipped_layer_finds_as_much() {
    let rules = rule(1, "allow", "coast:leases", "area = 'west'\nspatial_filter = 'clip'");
    let click = map("leases").replace("GetMap", "GetFeatureInfo")
        + "&query_layers=coast:leases&x=60&y=60&buffer=20&feature_count=20&info_format=text/html";
    let found = assert_as_with_rest(&rules, &[click]).remove(0);
    assert!(found.text().matches("leases.").count() > 3, "{found:?}");
}

/// It adds groups that other tests would see, so record it alone.
#[test]
fn the_rules_of_a_group_hold_where_wms_does_not_show_it_as_nested() {
    let rules = rule(1, "deny", "coast:inner", "") + &rule(2, "deny", "coast:sealed", "");
    let rig = without_account(&rules).editing().start();
    let (geoserver, folder) = (rig.geoserver(), "/rest/workspaces/coast/layergroups");
    let groups = [
        ("inner", "SINGLE", vec![("layer", "routes")]),
        ("middle", "SINGLE", vec![("layerGroup", "inner")]),
        ("outer", "SINGLE", vec![("layer", "leases"), ("layerGroup", "middle")]),
        ("sealed", "SINGLE", vec![("layer", "shoals")]),
        ("vault", "OPAQUE_CONTAINER", vec![("layerGroup", "sealed")]),
    ];
    for (name, mode, members) in &groups {
        let member =
            |(kind, name): &(&str, &str)| serde_json::json!({"@type": kind, "name": format!("coast:{name}")});
        let group = serde_json::json!({"name": name, "mode": mode, "advertised": *name != "middle",
            "publishables": {"published": members.iter().map(member).collect::<Vec<_>>()}});
        geoserver
            .call(crate::rig::publish::send("POST", folder, serde_json::json!({"layerGroup": group})))
            .assert_ok();
    }
    rig.admin().post("/api/v1/catalog/refresh", "");
    let [outer, leases, vault] = ["outer", "leases", "vault"].map(|name| rig.user("rows").get(map(name)));
    let whole = rig.user("full").get(map("vault"));
    groups.iter().rev().for_each(|(name, ..)| _ = geoserver.delete(format!("{folder}/{name}")).assert_ok());
    assert!(outer.picture().0 == leases.picture().0);
    assert!(!whole.picture().is_blank());
    assert_eq!(vault.select("ServiceException/@code"), ["LayerNotDefined"]);
}
