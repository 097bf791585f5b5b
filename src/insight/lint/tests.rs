use super::facts::LayerFacts;
use super::*;
use crate::geoserver::catalog::{self, Column, Name, Schema};
use crate::insight::tests::{deployment, with_user};
use crate::policy::fixture::{edited, policy, with_acls};
use crate::policy::{Effect, Position, Role, Rule, RuleId, Scope};

const NONE: [Vec<RuleId>; 0] = [];

/// The workspace `town` with one layer, `roads`, whose columns are `track` and `name`.
fn town() -> CatalogFacts {
    let column = |name: &str, is_geometry| Column {
        name: name.into(),
        type_name: String::new(),
        is_geometry,
        is_default_geometry: is_geometry,
        required: false,
    };
    let schema = Some(Arc::new(Schema { columns: vec![column("track", true), column("name", false)] }));
    let name = Name::parse("town:roads");
    let roads = LayerFacts {
        name: name.clone(),
        kind: catalog::Kind::Vector,
        schema,
        missing_styles: ["gone".into()].into(),
        styled_columns: Default::default(),
    };
    let layers = [(name, vec![roads]), (Name::parse("town:Roads"), Vec::new())].into();
    CatalogFacts { workspaces: Some(["town".into()].into()), layers, ..CatalogFacts::default() }
}

fn findings(policy: &Policy, facts: CatalogFacts, kind: Kind) -> Vec<(Severity, Vec<RuleId>)> {
    let findings =
        with_facts(policy, &deployment(), facts).findings.into_iter().filter(|finding| finding.lint == kind);
    findings.map(|finding| (finding.severity, finding.rules)).collect()
}

fn found(kind: Kind, rules: &[&str]) -> Vec<Vec<RuleId>> {
    findings(&policy(rules), town(), kind).into_iter().map(|(_, rules)| rules).collect()
}

#[test]
fn a_rule_below_a_wider_one_is_shadowed() {
    for rules in [
        ["ALLOW workspace=town", "DENY role=A workspace=town layer=roads"],
        ["ALLOW role=ROLE_AUTHENTICATED", "DENY user=ana"],
        ["DENY address_range=10.0.0.0/8", "ALLOW address_range=10.1.0.0/16"],
        ["DENY service=GWC", "ALLOW service=WMTS"],
        ["DENY valid_after=2020-01-01", "ALLOW role=A"],
    ] {
        assert_eq!(found(Kind::Shadowed, &rules), [[2, 1]], "{rules:?}");
    }
}

#[test]
fn a_rule_that_some_request_reaches_is_not_shadowed() {
    for rules in [
        ["DENY role=A layer=roads", "ALLOW layer=roads"],
        ["ALLOW role=A", "DENY role=B"],
        ["ALLOW role=ROLE_AUTHENTICATED", "DENY role=ROLE_ANONYMOUS"],
        ["DENY address_range=10.1.0.0/16", "ALLOW address_range=10.0.0.0/8"],
        ["DENY valid_before=2030-01-01", "ALLOW"],
        ["LIMIT", "ALLOW"],
    ] {
        assert_eq!(found(Kind::Shadowed, &rules), NONE, "{rules:?}");
    }
}

const LIMIT_A: &str = r#"LIMIT role=A workspace=town {"area": WEST}"#;

#[test]
fn a_limit_needs_an_allow_below_it() {
    assert_eq!(found(Kind::LimitWithoutAllow, &[LIMIT_A, "ALLOW role=B"]), [[1]]);
    assert_eq!(found(Kind::LimitWithoutAllow, &["ALLOW role=A", LIMIT_A]), [[2, 1]]);
    assert_eq!(found(Kind::LimitWithoutAllow, &[LIMIT_A, "DENY workspace=town", "ALLOW role=A"]), [[1]]);
    assert_eq!(found(Kind::LimitWithoutAllow, &["LIMIT", "ALLOW"]), [[1]]);
}

#[test]
fn a_limit_that_any_allow_follows_is_fine() {
    for allow in
        ["ALLOW role=A", "ALLOW", "ALLOW user=ana service=WMS layer=roads", "ALLOW role=ROLE_AUTHENTICATED"]
    {
        assert_eq!(found(Kind::LimitWithoutAllow, &[LIMIT_A, allow]), NONE, "{allow}");
    }
}

#[test]
fn another_pass_voids_a_roles_deny_or_limit() {
    let voided = |policy: &Policy| findings(policy, town(), Kind::Voided);
    for own in ["DENY role=A layer=roads", LIMIT_A] {
        let open = policy(&[own, "ALLOW workspace=town"]);
        assert_eq!(voided(&open), [(Severity::Note, vec![1, 2])]);
        assert_eq!(voided(&with_user(&open, "ana", &["A", "B"])), [(Severity::Warning, vec![1, 2])]);
    }
    let inheriting = edited(&policy(&["DENY role=A layer=roads", "ALLOW role=STAFF"]), |draft| {
        draft.add_role(Role::named("STAFF"))?;
        draft.add_role(Role { name: "A".into(), parent: Some("STAFF".into()) })
    });
    assert_eq!(voided(&inheriting), [(Severity::Warning, vec![1, 2])]);
}

#[test]
fn nothing_is_voided_where_no_other_pass_gives_more() {
    assert_eq!(found(Kind::Voided, &["DENY role=A layer=roads", "ALLOW role=B"]), NONE);
    for rules in [
        &[LIMIT_A, "ALLOW role=A"][..],
        &["DENY user=ana layer=roads", "ALLOW role=B"],
        &["DENY role=A layer=roads", "DENY role=B layer=roads", "ALLOW role=B"],
        &[LIMIT_A, r#"LIMIT {"area": EAST}"#, "ALLOW"],
    ] {
        assert_eq!(
            findings(&with_user(&policy(rules), "ana", &["A", "B"]), town(), Kind::Voided),
            [],
            "{rules:?}"
        );
    }
}

const ROWS_B: &str = r#"ALLOW role=B workspace=town layer=roads {"read": "name = 'b'"}"#;

#[test]
fn a_row_limit_and_an_area_limit_merge_into_none() {
    let merging = policy(&[LIMIT_A, ROWS_B, "ALLOW role=A"]);
    assert_eq!(findings(&merging, town(), Kind::WideningMerge), [(Severity::Note, vec![1, 2])]);
    let held = with_user(&merging, "ana", &["A", "B"]);
    assert_eq!(findings(&held, town(), Kind::WideningMerge), [(Severity::Warning, vec![1, 2])]);
    let crossed = [
        r#"ALLOW role=A layer=roads {"read": "a = 1", "area": WEST}"#,
        r#"ALLOW role=B layer=roads {"read": "a = 2", "area": EAST}"#,
    ];
    assert_eq!(found(Kind::WideningMerge, &crossed), [[1, 2]]);
}

#[test]
fn limits_of_one_kind_only_add_up() {
    let inside = r#"ALLOW role=B layer=roads {"read": "a = 1", "area": "POLYGON((0 0, 1 0, 1 1, 0 0))"}"#;
    for rules in [
        &[r#"ALLOW role=A layer=roads {"read": "name = 'a'"}"#, ROWS_B][..],
        &[LIMIT_A, r#"LIMIT role=B {"area": EAST}"#, "ALLOW"],
        &[LIMIT_A, inside, "ALLOW role=A"],
        &[LIMIT_A, ROWS_B, "ALLOW role=A layer=wells"],
    ] {
        assert_eq!(found(Kind::WideningMerge, rules), NONE, "{rules:?}");
    }
}

#[test]
fn an_allow_without_a_caller_or_request_lets_anyone_write() {
    for rule in
        ["ALLOW layer=roads", "ALLOW role=ROLE_ANONYMOUS service=WFS", "ALLOW address_range=10.0.0.0/8"]
    {
        assert_eq!(found(Kind::AnonymousWrite, &[rule]), [[1]], "{rule}");
    }
}

#[test]
fn anonymous_reading_is_no_anonymous_write() {
    for rules in [
        &["ALLOW service=WMS"][..],
        &["ALLOW role=A"],
        &["DENY service=WFS request=Transaction", "ALLOW"],
        &[r#"ALLOW layer=roads {"write": "EXCLUDE"}"#],
    ] {
        assert_eq!(found(Kind::AnonymousWrite, rules), NONE, "{rules:?}");
    }
    let gated = with_acls(&policy(&["ALLOW"]), &[("*.*.w", "EDIT")], &[]);
    assert_eq!(findings(&gated, town(), Kind::AnonymousWrite), []);
}

#[test]
fn a_wildcard_that_leaves_layers_public_is_found() {
    assert_eq!(found(Kind::PublicWildcard, &["ALLOW user=* role=* service=WMS"]), [[1]]);
}

#[test]
fn what_is_made_public_by_name_is_no_stray_wildcard() {
    assert_eq!(found(Kind::PublicWildcard, &["ALLOW layer=roads", "ALLOW role=ROLE_ANONYMOUS"]), NONE);
}

#[test]
fn a_rule_with_no_day_left_has_expired() {
    let rules = ["DENY valid_before=2026-06-15", "DENY valid_after=2030-01-01 valid_before=2030-01-02"];
    assert_eq!(found(Kind::Expired, &rules), [[1], [2]]);
}

#[test]
fn a_rule_has_not_expired_on_its_last_day() {
    let rules = ["DENY valid_before=2026-06-16", "DENY valid_after=2030-01-01 valid_before=2030-01-03"];
    assert_eq!(found(Kind::Expired, &rules), NONE);
}

fn listing(column: &str, access: &str) -> String {
    format!(
        r#"ALLOW workspace=town layer=roads {{"attributes": [{{"name": "{column}", "access": "{access}"}}]}}"#
    )
}

#[test]
fn an_attribute_list_without_the_geometry_is_found() {
    assert_eq!(found(Kind::NoGeometry, &[&listing("name", "READONLY")]), [[1]]);
    assert_eq!(found(Kind::NoGeometry, &[&listing("track", "NONE")]), [[1]]);
    let guessed =
        findings(&policy(&[&listing("name", "READONLY")]), CatalogFacts::default(), Kind::NoGeometry);
    assert_eq!(guessed, [(Severity::Note, vec![1])]);
}

#[test]
fn an_attribute_list_with_the_geometry_is_fine() {
    assert_eq!(found(Kind::NoGeometry, &[&listing("track", "READONLY"), ROWS_B]), NONE);
    assert_eq!(
        findings(&policy(&[&listing("the_geom", "READONLY")]), CatalogFacts::default(), Kind::NoGeometry),
        []
    );
}

#[test]
fn names_that_geoserver_lacks_are_found() {
    let rules = ["DENY workspace=twon", "DENY workspace=town layer=Roads", "DENY layer=town:roads"];
    assert_eq!(found(Kind::UnknownLayer, &rules), [[1], [2], [3]]);
    let filtered =
        r#"ALLOW role=A workspace=town layer=roads {"write": "nmae = 'a'", "default_style": "gone"}"#;
    assert_eq!(found(Kind::UnknownColumn, &[filtered, &listing("Name", "NONE")]), [[1], [2]]);
    assert_eq!(found(Kind::UnknownStyle, &[filtered]), [[1]]);
    assert_eq!(found(Kind::UnknownService, &["DENY service=WSM"]), [[1]]);
}

#[test]
fn names_that_geoserver_has_are_fine() {
    let rule = r#"ALLOW role=A service=wms workspace=town layer=roads
        {"read": "name = ${user.name}", "allowed_styles": ["line"], "attributes": [{"name": "track", "access": "READONLY"}]}"#;
    assert_eq!(with_facts(&policy(&[rule]), &deployment(), town()).to_string(), "");
}

#[test]
fn a_finding_is_printed_with_its_rules_and_its_fix() {
    insta::assert_snapshot!(with_facts(&policy(&["ALLOW role=A", "DENY role=A layer=roads"]), &deployment(), town()), @r"
    warning[shadowed] rules 2, 1: The DENY of rule 2 is never reached, because the ALLOW of rule 1 comes first and matches all that it does.
      fix: Move rule 2 above rule 1, or delete it.
    ");
}

/// Comparing each rule with each other would not end here.
#[test]
fn one_fault_is_found_among_many_rules() {
    let policy = edited(&Policy::default(), |draft| {
        for layer in 0..5000 {
            let scope = Scope {
                layer: Some(format!("l{layer}").into()),
                role: Some(format!("R{}", layer % 50).into()),
                ..Scope::default()
            };
            let with = |service: &str| Scope { service: Some(service.into()), ..scope.clone() };
            for (access, scope) in
                [(Effect::Allow, with("WMS")), (Effect::Allow, with("GWC")), (Effect::Deny, with("WPS"))]
            {
                draft.insert(Rule::new(access, scope), Position::LAST)?;
            }
            draft.insert(Rule::new(Effect::Allow, scope), Position::LAST)?;
        }
        draft.insert(crate::policy::fixture::rule("DENY role=R7 layer=l7 service=WFS"), Position::LAST)
    });
    let findings = with_facts(&policy, &deployment(), CatalogFacts::default()).findings;
    assert_eq!(findings.iter().map(|finding| &finding.rules[..]).collect::<Vec<_>>(), [[20_001, 32]]);
}

#[test]
fn an_acl_rule_that_guards_nothing_is_found() {
    let layers = ["town:roads.r", "Town.*.r", "town.roads.r", "region.r", "*.*.w"].map(|key| (key, "A"));
    let policy = with_acls(&policy(&[]), &layers, &["wsf.*", "wfs.Transaction", "*.*"].map(|key| (key, "A")));
    let fixes: Vec<_> =
        with_facts(&policy, &deployment(), town()).findings.into_iter().map(|it| it.fix).collect();
    assert_eq!(
        fixes.iter().map(|fix| fix.split(' ').nth(1).unwrap()).collect::<Vec<_>>(),
        ["town.roads.r.", "the", "one"]
    );
}
