use crate::filter::Filter;
use crate::policy::fixture::{caller, policy, question, with_acls};
use crate::policy::*;

#[test]
fn the_nearest_layer_rule_decides_beside_the_rules() {
    let layers = [("*.*.r", "ROOT"), ("town.*.r", "TOWN,EDIT"), ("town.wells.r", "WELLS"), ("*.*.w", "EDIT")];
    let gated = with_acls(&policy(&["DENY layer=bunkers", "ALLOW"]), &layers, &[]);
    let write = |role, workspace, layer| {
        let caller = caller(&[role]);
        let decision = gated.decide(&DecisionQuery {
            workspace: Some(workspace),
            layer: Some(layer),
            ..question(&caller)
        });
        decision.grant.clone().map(|grant| grant.write)
    };
    assert_eq!(write("ROOT", "farm", "roads"), Some(Filter::Exclude));
    assert_eq!(write("ROOT", "town", "roads"), None);
    assert_eq!(write("EDIT", "town", "roads"), Some(Filter::Include));
    assert_eq!(write("TOWN", "town", "wells"), None);
    assert_eq!(write("TOWN", "town", "bunkers"), None);
    assert_eq!(write(ROLE_ADMINISTRATOR, "town", "wells"), Some(Filter::Include));
}

#[test]
fn a_tree_groups_rule_stands_in_for_a_less_specific_one() {
    let reads = |layers: &[_], trees: &[_], through: &[_]| {
        let gated = with_acls(&policy(&["ALLOW"]), layers, &[]);
        gated
            .decide_placed(&question(&caller(&["A"])), GroupPlacement { trees, through }, &NoFacts)
            .grant
            .is_some()
    };
    let (global, local) = ((None, "tree"), (Some("town"), "tree"));
    assert!(!reads(&[("tree.r", "B")], &[global], &[]));
    assert!(!reads(&[("tree.r", "B")], &[], &[global]));
    assert!(reads(&[("tree.r", "B"), ("town.*.r", "A")], &[global], &[]));
    assert!(reads(&[("town.tree.r", "A"), ("town.*.r", "B")], &[local], &[]));
    assert!(!reads(&[("town.tree.r", "A"), ("town.roads.r", "B")], &[local], &[]));
    assert!(!reads(&[("town.*.r", "B")], &[global], &[]), "a group without a rule opens nothing");
}

#[test]
fn the_most_specific_service_rule_decides() {
    let gated =
        with_acls(&Policy::default(), &[], &[("wfs.*", "A"), ("WFS.Transaction", "B"), ("wmts.*", "")]);
    let permits = |service, request| gated.permits_service(&caller(&["A"]), service, request);
    assert!(permits("WFS", "GetFeature") && permits("WMS", "GetMap"));
    assert!(!permits("WFS", "TRANSACTION") && !permits("GWC", "GetTile"));
}

#[test]
fn the_first_rest_rule_decides_and_none_locks_the_acls() {
    let rest = [("/rest/geofence/r?les*/**:GET", "AUDIT"), ("/**;GET,PUT", "OTHER")];
    let rest = rest.iter().map(|(key, roles)| (key.parse().unwrap(), (*roles).into())).collect();
    let (acls, auditor, admin) =
        (Acls { rest, ..Acls::default() }, caller(&["AUDIT"]), caller(&[ROLE_ADMINISTRATOR]));
    assert!(acls.permits_rest(&auditor, "GET", "/rest/geofence/Rules.json/"));
    assert!(acls.permits_rest(&auditor, "GET", "/rest/geofence/rules/id/1"));
    assert!(!acls.permits_rest(&auditor, "GET", "/rest/geofence/adminrules"));
    assert!(!acls.permits_rest(&auditor, "POST", "/rest/geofence/rules"));
    assert!(acls.permits_rest(&admin, "POST", "/rest/geofence/rules"));
    assert!(acls.permits_rest(&admin, "PUT", "/rest/security/acl/rest"));
    assert!(!acls.permits_rest(&caller(&["OTHER"]), "PUT", "/rest/security/acl/rest"));
}

#[test]
fn keys_read_back_and_bad_ones_are_refused() {
    for key in ["*.*.r", "town.*.a", "town.a\\.b.w", "base.r"] {
        assert_eq!(key.parse::<LayerKey>().unwrap().to_string(), key);
    }
    for key in ["town", "*.roads.r", "town.roads.a", "town.roads.rw", "town..r", "a.b.c.r"] {
        assert!(key.parse::<LayerKey>().is_err(), "{key}");
    }
    assert!(["wfs", "*.GetMap", "wms."].iter().all(|key| key.parse::<ServiceKey>().is_err()));
    assert!(["/**", "/**:", "/**:FETCH", "rest:GET"].iter().all(|key| key.parse::<RestKey>().is_err()));
}
