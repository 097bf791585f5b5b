//! Backup then restore changes nothing, whatever the policy.

use std::sync::Arc;

use proptest::collection::{btree_set, vec};
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use smol_str::SmolStr;

use super::{backup, restore};
use crate::admin::body::Document;
use crate::admin::render::{Format, Writer};
use crate::filter::Literal;
use crate::policy::{
    Access, Acls, AdminEffect, AdminRule, Attribute, Caller, CatalogMode, Ceiling, Change, Cql,
    DecisionQuery, Delegation, Effect, Group, Instance, LayerArea, LayerType, Limits, Policy, Record, Role,
    Rule, Scope, SpatialFilter, User, Wkt,
};

const USERS: &[&str] = &["ana", "null", "<b & \"c\">"];
const ROLES: &[&str] = &["CREW", "\u{c9}QUIPE", "ROLE_AUTHENTICATED"];
const LAYERS: &[&str] = &["wells", "a b"];
const AREAS: &[&str] = &[
    "POLYGON((0 0,2.1 0,2 2,0 0))",
    "SRID=3857;MULTIPOLYGON(((0 0,1e5 0,0 1e5,0 0)))",
    "MULTIPOLYGON EMPTY",
];
const FILTERS: &[&str] = &["a < 1 AND b = ']]> &amp;'", "a = 'x\r\n\ty'", "owner = ${user.team}", "EXCLUDE"];

fn sometimes<T: std::fmt::Debug>(
    values: &'static [&'static str],
    read: fn(&str) -> T,
) -> impl Strategy<Value = Option<T>> {
    weighted(0.3, select(values).prop_map(read))
}

fn name(values: &'static [&'static str]) -> impl Strategy<Value = Option<SmolStr>> {
    sometimes(values, |text| text.into())
}

prop_compose! {
    fn scope()(
        (user, role, instance) in (name(USERS), name(ROLES), name(&["here", "unregistered"])),
        address_range in sometimes(&["10.1.2.3/16", "2001:db8::/32"], |text| text.parse().unwrap()),
        valid_after in sometimes(&["2020-01-01", "2040-01-01"], |text| text.parse().unwrap()),
        valid_before in sometimes(&["2020-01-01", "2040-01-01"], |text| text.parse().unwrap()),
        (service, request, subfield) in (name(&["WMS", "wfs"]), name(&["GetMap"]), name(&["gs:x"])),
        (workspace, layer) in (name(&["city"]), weighted(0.7, select(LAYERS).prop_map(SmolStr::new))),
    ) -> Scope {
        Scope { user, role, instance, address_range, valid_after, valid_before, service, request, subfield, workspace, layer }
    }
}

prop_compose! {
    fn rule()(
        scope in scope(),
        access in select(&[Effect::Allow, Effect::Allow, Effect::Limit, Effect::Deny][..]),
        area in sometimes(AREAS, |text| Wkt::parse(text).unwrap()),
        spatial_filter in weighted(0.5, select(&[SpatialFilter::Clip, SpatialFilter::Intersect][..])),
        write_inside in any::<bool>(),
        catalog_mode in weighted(0.3, Just(CatalogMode::Mixed)),
        [read, write] in [0, 1].map(|_| sometimes(FILTERS, |text| Cql::parse(text).unwrap())),
        (default_style, allowed_styles) in (name(LAYERS), btree_set(select(USERS).prop_map(SmolStr::new), 0..3)),
        columns in vec((select(&[Access::None, Access::ReadOnly, Access::ReadWrite][..]), name(&["int"])), 0..3),
        (is_extended, hidden, label, wide, set) in (
            any::<bool>(),
            name(USERS),
            name(USERS),
            sometimes(FILTERS, |text| Cql::parse(text).unwrap()),
            sometimes(&["${user.name}", "it's \\ $1"], |text| Literal::from(text).try_into().unwrap()),
        ),
    ) -> Rule {
        let mut limits = Limits { area, spatial_filter, catalog_mode, ..Limits::default() };
        if access == Effect::Allow && scope.layer.is_some() {
            let columns = USERS.iter().zip(columns);
            let attributes = columns.map(|(name, (access, data_type))| Attribute { name: (*name).into(), access, data_type }).collect();
            limits = Limits { layer_type: Some(LayerType::Vector), read, write, write_inside, default_style, allowed_styles, attributes, ..limits };
        }
        if scope.workspace.is_some() && is_extended {
            let (hide, set) = (hidden.into_iter().collect(), set.into_iter().map(|value| ("by".into(), value)).collect());
            let area_from = limits.area.is_none().then(|| LayerArea { layer: "city:wards".into(), filter: wide.clone() }.into());
            limits = Limits { read: limits.read.or(wide), hide, set, area_from, ..limits };
        }
        let limits = (access != Effect::Deny && limits != Limits::default()).then(|| Arc::new(limits));
        Rule { limits, name: label.map(|name| name.to_string().into()), ..Rule::new(access, scope) }
    }
}

prop_compose! {
    fn policy()(rules in vec((-2..4_i64, rule()), 0..12), flags in any::<[[bool; 5]; 3]>(), is_enabled in any::<bool>()) -> Vec<Record> {
        let mut draft = Policy::default().draft();
        draft.add_role(Role::named(ROLES[1])).unwrap();
        draft.add_role(Role { parent: Some(ROLES[1].into()), ..Role::named(ROLES[0]) }).unwrap();
        draft.add_group(Group { enabled: is_enabled, roles: [ROLES[0].into()].into(), ..Group::named("team") }).unwrap();
        draft.add_instance(Instance { name: "here".into(), ..Instance::default() }).unwrap();
        for (name, [enabled, external, in_group, has_role, has_team]) in USERS.iter().zip(flags) {
            let mut user = User { enabled, external, valid_before: in_group.then_some(jiff::civil::Date::MAX), ..User::named(name) };
            user.groups.extend(in_group.then(|| SmolStr::new("team")));
            user.roles.extend(has_role.then(|| SmolStr::new(ROLES[1])));
            user.attributes.extend(has_team.then(|| ("team".into(), vec!["it's <7>".into()])));
            draft.add_user(user).unwrap();
        }
        for (priority, rule) in rules {
            let Scope { user, role, address_range, workspace, .. } = rule.scope.clone();
            let scope = Scope { user, role, address_range, workspace, ..Scope::default() };
            let access = if rule.access == Effect::Allow { AdminEffect::Admin } else { AdminEffect::User };
            let limits = rule.limits.as_deref().filter(|it| it.layer_type.is_none() && it.catalog_mode.is_none());
            let ceiling = limits.map(|limits| Ceiling { limits: limits.clone(), ..Ceiling::default() });
            let delegation = ceiling.is_some().then(|| Delegation { manages: [ROLES[0].into()].into(), ceiling }.into());
            // Duplicates are refused, and equal priorities are wanted.
            draft.restore(None, priority, AdminRule { access, scope, delegation }).ok();
            draft.restore(None, priority, rule).ok();
        }
        let layers = [("city.a b.r".parse().unwrap(), "CREW".into())].into();
        draft.set_acls(Acls { mode: CatalogMode::Challenge, layers, ..Acls::default() });
        draft.records().collect()
    }
}

fn load(records: Vec<Record>) -> Policy {
    Policy::default().with_changes(1, records.into_iter().map(|after| Change::Put { before: None, after }))
}

fn decisions(policy: &Policy) -> Vec<String> {
    let callers = USERS
        .iter()
        .map(|name| policy.directory().caller(name).unwrap_or_default())
        .chain([Caller::default()]);
    let of = |caller: Caller| {
        let ask = |layer: &str| {
            let question = DecisionQuery {
                caller: &caller,
                instance: "here",
                address: "10.1.9.9".parse().ok(),
                date: jiff::civil::date(2030, 1, 1),
                service: "WMS",
                request: "GetMap",
                subfield: None,
                workspace: Some("city"),
                layer: Some(layer),
            };
            let decision = policy.decide(&question);
            let area = decision.grant.as_ref().and_then(|grant| grant.area()).map(|area| area.to_ewkt());
            format!("{decision:?} {area:?} {}", policy.administers(&question))
        };
        format!("{caller:?} {:?}", LAYERS.iter().map(|layer| ask(layer)).collect::<Vec<_>>())
    };
    callers.map(of).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn backup_then_restore_changes_no_rule_and_no_decision(
        policy in policy(),
        other in policy(),
        format in select(&[Format::Xml, Format::Json][..]),
    ) {
        let (policy, other) = (load(policy), load(other));
        let text = Writer::whole(format, |writer| backup::write(writer, &policy, None));
        let mut draft = other.draft();
        let document = Document::decode(text.as_bytes(), None).unwrap();
        restore::replace(&mut draft, "admin", &document, |draft, operation| operation.on_directory(draft)).unwrap();
        let (restored, _) = draft.finish().unwrap();

        let rules = |policy: &Policy| policy.rules().iter().map(|entry| entry.owned()).collect::<Vec<_>>();
        prop_assert_eq!(rules(&restored), rules(&policy));
        let admin_rules = |policy: &Policy| policy.admin_rules().iter().map(|entry| entry.owned()).collect::<Vec<_>>();
        prop_assert_eq!(admin_rules(&restored), admin_rules(&policy));
        prop_assert_eq!(decisions(&restored), decisions(&policy));
    }
}
