//! Limits that add up within a pass, limits that depend on facts, and ceilings.

use std::cell::Cell;

use serde_json::json;

use crate::area::Area;
use crate::policy::fixture::*;
use crate::policy::*;

struct Wards(Cell<&'static str>);

impl Facts for Wards {
    fn columns(&self, _: Option<&str>, _: &str) -> Option<LayerColumns> {
        Some(LayerColumns::Of(["n", "fee", "owner"].map(Into::into).into()))
    }

    fn area(&self, _: &AreaQuery) -> Option<Area> {
        Area::from_wkt(self.0.get()).ok()
    }
}

fn grant(policy: &Policy, roles: &[&str], request: &str) -> Option<Grant> {
    let (caller, facts) = (caller(roles), Wards(WEST.into()));
    policy.evaluate(&DecisionQuery { request, ..question(&caller) }, GroupPlacement::default(), &facts).grant
}

fn readable(grant: &Grant) -> Vec<&'static str> {
    ["n", "fee", "owner", "town:fee"].into_iter().filter(|column| grant.reads(column)).collect()
}

fn with_ceiling(policy: &Policy, role: &str, limits: serde_json::Value) -> Policy {
    let delegation = json!({"manages": [role], "ceiling": {"limits": limits}});
    let rule =
        json!({"access": "ADMIN", "scope": {"user": "ana", "workspace": "town"}, "delegation": delegation});
    edited(policy, |draft| draft.insert::<AdminRule>(serde_json::from_value(rule).unwrap(), Position::LAST))
}

#[test]
fn limits_add_up_within_a_pass_and_the_widest_role_wins() {
    let policy = policy(&[
        r#"LIMIT workspace=town {"hide": ["FEE"], "read": "n > 0"}"#,
        r#"ALLOW role=A workspace=town {"hide": ["owner"], "write": "n < 9"}"#,
        "ALLOW role=B",
    ]);
    let alone = grant(&policy, &["A"], "Transaction").unwrap();
    assert_eq!(
        (readable(&alone), alone.write.to_ecql().unwrap().as_str()),
        (vec!["n"], r#""n" < 9 AND "n" > 0"#)
    );
    assert_eq!(readable(&grant(&policy, &["A", "B"], "GetMap").unwrap()), ["n", "owner"]);
}

#[test]
fn a_decision_that_depends_on_a_fact_is_not_cached_and_denies_without_it() {
    let policy = policy(&[r#"ALLOW {"area_from": {"layer": "town:wards"}}"#]);
    let (ana, facts) = (caller(&[]), Wards(WEST.into()));
    for area in [WEST, WEST, WEST, EAST] {
        facts.0.set(area);
        let decision = policy.decide_placed(&question(&ana), GroupPlacement::default(), &facts);
        assert_eq!(decision.grant.as_ref().unwrap().area(), Area::from_wkt(area).ok().as_ref());
    }
    assert_eq!(policy.decide(&question(&ana)).grant, None);
}

#[test]
fn a_role_whose_area_matches_nothing_lifts_no_limit_of_another() {
    let policy = policy(&[
        r#"ALLOW role=A {"area_from": {"layer": "town:wards"}}"#,
        r#"ALLOW role=B layer=roads {"hide": ["fee"]}"#,
    ]);
    let facts = Wards("MULTIPOLYGON EMPTY".into());
    let decision = policy.evaluate(&question(&caller(&["A", "B"])), GroupPlacement::default(), &facts);
    assert_eq!((readable(&decision.grant.unwrap()), decision.rules), (vec!["n", "owner"], vec![2]));
}

#[test]
fn a_role_under_a_ceiling_adds_to_the_others_only_within_it() {
    let rules = policy(&[
        "ALLOW role=NORTH",
        "ALLOW role=SOUTH",
        r#"ALLOW role=DESK workspace=town {"hide": ["fee", "owner"], "write": "EXCLUDE"}"#,
    ]);
    let policy = with_ceiling(&rules, "NORTH", json!({"area": WEST, "hide": ["fee"]}));
    let policy = with_ceiling(&policy, "SOUTH", json!({"area": EAST, "hide": ["fee"]}));
    let width = |grant: &Grant| grant.area().map(|area| area.bounds().unwrap().width());
    let shown =
        |roles, request| grant(&policy, roles, request).map(|it| (width(&it), readable(&it))).unwrap();
    assert_eq!(shown(&["NORTH", "SOUTH"], "GetMap"), (Some(4.0), vec!["n", "owner"]));
    // Merged as in GeoFence, this would show `owner` everywhere, and let everything be written.
    assert_eq!(shown(&["DESK", "NORTH"], "GetMap"), (None, vec!["n"]));
    assert_eq!(shown(&["DESK", "NORTH"], "Transaction"), (Some(2.0), vec!["n", "owner"]));
}

#[test]
fn no_rule_under_a_ceiling_has_a_denied_layer_described() {
    let rules = policy(&[r#"ALLOW role=A layer=roads {"read": "EXCLUDE", "catalog_mode": "CHALLENGE"}"#]);
    let modes = [&rules, &with_ceiling(&rules, "A", json!({"area": WEST}))]
        .map(|it| it.decide(&question(&caller(&["A"]))).mode);
    assert_eq!(modes, [CatalogMode::Challenge, CatalogMode::Hide]);
}

#[test]
fn a_delegation_never_administers_the_workspace_even_above_a_rule_that_would() {
    let whole = AdminRule::new(AdminEffect::Admin, rule("ALLOW role=A workspace=town").scope);
    let policy = edited(&with_ceiling(&Policy::default(), "CREW", json!({})), |draft| {
        draft.insert(whole, Position::LAST)
    });
    let (ana, bo) = (caller(&["A"]), Caller { user: Some("bo".into()), ..caller(&["A"]) });
    assert_eq!([&ana, &bo].map(|caller| policy.administers(&question(caller))), [false, true]);
    assert_eq!(
        [Some("CREW"), Some("A"), None].map(|role| policy.authority(&question(&ana)).manages(role)),
        [true, false, false]
    );
}

#[test]
fn only_the_policy_makes_an_auditor() {
    let policy = edited(&policy(&["DENY role=ROLE_AUDITOR"]), |draft| {
        draft.add_role(Role::named("ROLE_AUDITOR"))?;
        draft.add_role(Role { parent: Some("ROLE_AUDITOR".into()), ..Role::named("audit") })
    });
    let is_auditor = |role: &str| {
        let claims = Claims { name: "ana".into(), roles: vec![role.into()], ..Claims::default() };
        policy.caller_from(claims, UnknownRoles::Evaluate).unwrap().is_auditor()
    };
    assert_eq!(["ROLE_AUDITOR", "audit"].map(is_auditor), [false, true]);
}
