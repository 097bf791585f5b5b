use crate::area::Area;
use crate::filter::Filter;
use crate::policy::fixture::{caller, edited, policy, question, rule};
use crate::policy::*;

fn grant(rules: &[&str], roles: &[&str]) -> Option<Grant> {
    policy(rules).decide(&question(&caller(roles))).grant.clone()
}

/// From west to east.
fn span(area: Option<&Area>) -> Option<(f64, f64)> {
    area.map(|area| area.bounds().unwrap()).map(|bounds| (bounds.min().x.round(), bounds.max().x.round()))
}

#[test]
fn each_field_matches_or_does_not() {
    for (matching, other) in [
        ("user=ana", "user=Ana"),
        ("role=A", "role=a"),
        ("role=ROLE_AUTHENTICATED", "role=ROLE_ANONYMOUS"),
        ("user=ana role=A", "user=ana role=B"),
        ("instance=gs", "instance=other"),
        ("address_range=10.1.2.9/24", "address_range=10.1.3.0/24"),
        ("address_range=::ffff:10.0.0.0/104", "address_range=::/0"),
        ("valid_after=2026-06-14", "valid_after=2026-06-15"),
        ("valid_before=2026-06-16", "valid_before=2026-06-15"),
        ("service=wms", "service=WFS"),
        ("request=GETMAP", "request=GetFeatureInfo"),
        ("subfield=*", "subfield=gs:Download"),
        ("workspace=town", "workspace=Town"),
        ("layer=roads", "layer=road*"),
    ] {
        assert!(grant(&[&format!("ALLOW {matching}")], &["A"]).is_some(), "{matching}");
        assert!(grant(&[&format!("ALLOW {other}")], &["A"]).is_none(), "{other}");
    }
}

#[test]
fn other_spellings_of_a_question_meet_the_same_rules() {
    let rules = ["DENY address_range=10.0.0.0/8", "DENY address_range=2001:db8::/32", "DENY service=WMTS"];
    let policy = policy(&[&rules[..], &["DENY subfield=gs:download", "ALLOW"]].concat());
    let ana = caller(&[]);
    let plain = DecisionQuery { address: "192.0.2.1".parse().ok(), ..question(&ana) };
    for (question, by) in [
        (DecisionQuery { address: "::ffff:10.9.9.9".parse().ok(), ..plain }, 1),
        (DecisionQuery { address: "2001:db8::1".parse().ok(), ..plain }, 2),
        (DecisionQuery { service: "GWC", ..plain }, 3),
        (DecisionQuery { subfield: Some("GS:Download"), ..plain }, 4),
        (plain, 5),
    ] {
        assert_eq!(policy.decide(&question).rules, [by]);
    }
}

#[test]
fn a_deny_binds_only_its_own_pass() {
    let rules = ["DENY role=A", "ALLOW"];
    assert!(grant(&rules, &["A"]).is_none(), "being signed in gives no pass of its own");
    assert!(grant(&rules, &["A", "B"]).is_some());
    assert!(grant(&["DENY role=ROLE_AUTHENTICATED", "ALLOW role=A"], &["A"]).is_none());
    assert_eq!(grant(&["DENY"], &[ROLE_ADMINISTRATOR]), Some(Grant::everything()));
}

#[test]
fn limits_add_up_until_the_allow() {
    let rules = [
        r#"LIMIT {"area": WEST}"#,
        r#"LIMIT {"spatial_filter": "clip", "catalog_mode": "CHALLENGE"}"#,
        r#"ALLOW layer=roads {"area": EAST, "catalog_mode": "MIXED"}"#,
        r#"LIMIT {"catalog_mode": "HIDE"}"#,
    ];
    let decision = policy(&rules).decide(&question(&caller(&[])));
    let granted = decision.grant.as_ref().unwrap();
    assert_eq!((span(granted.clip_area()), span(granted.intersect_area())), (Some((1.0, 2.0)), None));
    assert_eq!((decision.mode, &decision.rules[..]), (CatalogMode::Mixed, &[1, 2, 3][..]));
    assert!(grant(&rules[..2], &[]).is_none());
}

#[test]
fn areas_in_other_systems_combine() {
    let mercator = r#"LIMIT {"area": "SRID=3857;POLYGON((111319 0, 500000 0, 500000 200000, 111319 200000, 111319 0))"}"#;
    let granted = grant(&[r#"LIMIT {"area": WEST}"#, mercator, "ALLOW"], &[]).unwrap();
    assert_eq!(span(granted.area()), Some((1.0, 2.0)));
}

#[test]
fn roles_merge_aspect_by_aspect() {
    let rules = [
        r#"ALLOW role=A layer=roads {"area": WEST, "read": "a = 1", "write": "EXCLUDE", "allowed_styles": ["x"],
            "attributes": [{"name": "a", "access": "READWRITE"}, {"name": "b", "access": "NONE"}]}"#,
        r#"ALLOW role=B layer=roads {"area": EAST, "spatial_filter": "CLIP", "read": "b = 2", "write": "b = 3",
            "allowed_styles": ["y"], "default_style": "z", "attributes": [{"name": "b", "access": "READONLY"}]}"#,
        r#"ALLOW role=ROWS layer=roads {"read": "a = 1"}"#,
        r#"ALLOW role=AREA {"area": WEST}"#,
    ];
    let both = grant(&rules, &["A", "B"]).unwrap();
    assert_eq!(both.read, Filter::from_ecql("a = 1 OR b = 2").unwrap());
    assert_eq!(both.write, Filter::from_ecql("b = 3").unwrap());
    let areas = [both.intersect_area(), both.clip_area(), both.area()].map(span);
    assert_eq!(areas, [Some((0.0, 2.0)), Some((1.0, 4.0)), Some((0.0, 4.0))]);
    assert!(both.writes("a") && both.reads("b") && !both.writes("b") && !both.reads("c"));
    assert!(["x", "y", "z"].iter().all(|style| both.permits_style(style)) && !both.permits_style("w"));
    assert_eq!(both.default_style, None);
    assert_eq!(grant(&rules, &["AREA", "ROWS"]), Some(Grant::everything()));
}

#[test]
fn writing_inside_holds_in_the_areas_of_the_roles_that_have_it() {
    let rules = [
        r#"ALLOW role=INSIDE layer=roads {"area": WEST, "write_inside": true}"#,
        r#"ALLOW role=TOUCHING layer=roads {"area": EAST}"#,
        r#"ALLOW role=READER layer=roads {"area": WEST, "write": "EXCLUDE"}"#,
        r#"ALLOW role=ANYWHERE layer=roads"#,
    ];
    let merged = |roles: &[&str]| {
        let grant = grant(&rules, roles).unwrap();
        (grant.writes_inside(), span(grant.write_intersect_area()))
    };
    assert_eq!(merged(&["INSIDE"]), (true, None));
    assert_eq!(merged(&["INSIDE", "READER"]), (true, None));
    assert_eq!(merged(&["INSIDE", "TOUCHING"]), (true, Some((1.0, 4.0))));
    assert_eq!(merged(&["INSIDE", "ANYWHERE"]), (false, None));
    assert_eq!(merged(&["TOUCHING"]), (false, None));
}

#[test]
fn a_default_style_alone_permits_only_itself() {
    let granted = grant(&[r#"ALLOW layer=roads {"default_style": "plain"}"#], &[]).unwrap();
    assert!(granted.permits_style("plain") && !granted.permits_style("other"));
}

#[test]
fn an_excluding_filter_denies_in_the_rules_own_mode() {
    let policy = policy(&[r#"ALLOW layer=roads {"read": "EXCLUDE", "catalog_mode": "CHALLENGE"}"#]);
    let denial = Decision { grant: None, mode: CatalogMode::Challenge, rules: vec![1] };
    assert_eq!(*policy.decide(&question(&caller(&[]))), denial);
}

#[test]
fn each_caller_gets_their_own_attributes() {
    let policy = policy(&[
        r#"ALLOW role=A layer=roads {"read": "region = ${user.region} AND owner = ${user.name}"}"#,
        r#"ALLOW role=B {"area": WEST}"#,
    ]);
    for region in ["north", "south"] {
        let attributes =
            [("region".into(), vec![region.into()]), ("name".into(), vec!["forged".into()])].into();
        let read =
            policy.decide(&question(&Caller { attributes, ..caller(&["A"]) })).grant.clone().unwrap().read;
        assert_eq!(read, Filter::from_ecql(&format!("region = '{region}' AND owner = 'ana'")).unwrap());
    }
    assert!(policy.decide(&question(&caller(&["A"]))).grant.is_none());
    let other_role = policy.decide(&question(&caller(&["A", "B"])));
    assert_eq!(span(other_role.grant.as_ref().unwrap().area()), Some((0.0, 2.0)));
}

#[test]
fn a_group_passes_on_its_area_and_nothing_else() {
    let policy = policy(&[
        r#"ALLOW layer=west {"area": WEST, "read": "a = 1"}"#,
        "DENY layer=closed",
        r#"ALLOW layer=roads {"area": EAST}"#,
        "ALLOW",
    ]);
    let ana = caller(&[]);
    let (west, closed, open) = ((None, "west"), (None, "closed"), (None, "open"));
    let reach = |trees: &[_], through: &[_]| {
        let decision = policy.decide_placed(&question(&ana), GroupPlacement { trees, through }, &NoFacts);
        assert!(decision.grant.iter().all(|grant| grant.read == Filter::Include));
        span(decision.grant.as_ref()?.area())
    };
    assert_eq!(reach(&[], &[open, west]), Some((1.0, 2.0)));
    assert_eq!(reach(&[], &[closed]), None);
    assert_eq!(reach(&[west, closed], &[]), Some((1.0, 2.0)));
    assert_eq!(reach(&[closed], &[]), Some((1.0, 4.0)));
    assert_eq!(reach(&[west, open], &[]), Some((1.0, 4.0)));
}

#[test]
fn a_role_without_the_group_does_not_lift_its_area() {
    let policy = policy(&[r#"ALLOW role=A layer=west {"area": WEST}"#, "ALLOW layer=roads"]);
    let placement = GroupPlacement { trees: &[], through: &[(None, "west")] };
    let decision = policy.decide_placed(&question(&caller(&["A", "B"])), placement, &NoFacts);
    assert_eq!(span(decision.grant.as_ref().unwrap().area()), Some((0.0, 2.0)));
}

#[test]
fn two_policies_of_one_version_share_no_decision() {
    let (allowing, denying, ana) = (policy(&["ALLOW"]), policy(&["DENY"]), caller(&[]));
    assert_eq!(allowing.version(), denying.version());
    let [_, first] = [(); 2].map(|()| allowing.decide(&question(&ana)));
    assert!(std::sync::Arc::ptr_eq(&first, &allowing.decide(&question(&ana))));
    assert!(first.grant.is_some() && denying.decide(&question(&ana)).grant.is_none());
    let mut draft = allowing.draft();
    assert!(draft.decide(&question(&ana)).grant.is_some());
    draft.delete::<Rule>(1).unwrap();
    assert!(draft.decide(&question(&ana)).grant.is_none());
}

#[test]
fn an_admin_rule_gives_one_workspace_and_no_data() {
    let policy = edited(&Policy::default(), |draft| {
        let admin = |access, text| AdminRule::new(access, rule(text).scope);
        draft.insert(admin(AdminEffect::User, "ALLOW role=B"), Position::LAST)?;
        draft.insert(admin(AdminEffect::Admin, "ALLOW workspace=town"), Position::LAST)
    });
    let (both, only_b) = (caller(&["A", "B"]), caller(&["B"]));
    assert!(policy.administers(&question(&both)) && !policy.administers(&question(&only_b)));
    assert!(!policy.administers(&DecisionQuery { workspace: None, ..question(&both) }));
    assert!(policy.decide(&question(&both)).grant.is_none());
}
