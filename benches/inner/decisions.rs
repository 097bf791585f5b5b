//! One decision on a map with a row filter, for users and layers in random order.

use std::cell::LazyCell;
use std::hint::black_box;

use criterion::Criterion;
use rand::SeedableRng;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use serde_json::json;
use smol_str::SmolStr;

use crate::filter::Filter;
use crate::geonode::{self, READERS, RULES, RULES_PER_LAYER, USERS, WORKSPACE};
use crate::policy::{
    Caller, DecisionQuery, GroupPlacement, NoFacts, Policy, Position, Rule, cache_statistics,
};

struct Site {
    policy: Policy,
    /// Every reader of every layer.
    visits: Vec<(Caller, SmolStr)>,
}

pub fn run(criterion: &mut Criterion) {
    for rules in [100, RULES] {
        let site = LazyCell::new(|| Site::with(rules));
        let mut group = criterion.benchmark_group(format!("decision, {rules} rules"));
        group.bench_function("cached", |bencher| {
            let mut visits = site.visits.iter().take(USERS).cycle();
            let before = cache_statistics();
            bencher.iter(|| site.policy.decide(&question(visits.next().unwrap())));
            let misses = cache_statistics().misses - before.misses;
            assert!(misses <= 3 * USERS as u64, "{misses} decisions were not cached");
        });
        // Each is put to a version that has not seen it. Asked twice, it is made twice and then stored.
        let mut turn = 0;
        for (name, times) in [("uncached", 1), ("uncached twice, and stored", 2)] {
            group.bench_function(name, |bencher| {
                let (mut policy, before) = (site.policy.successor(0), cache_statistics());
                bencher.iter(|| {
                    turn = (turn + 1) % site.visits.len();
                    if turn == 0 {
                        policy = policy.successor(0);
                    }
                    (0..times).for_each(|_| _ = black_box(policy.decide(&question(&site.visits[turn]))));
                });
                assert_eq!(cache_statistics().hits, before.hits);
            });
        }
        group.bench_function("without the cache", |bencher| {
            bencher.iter(|| {
                turn = (turn + 1) % site.visits.len();
                site.policy.evaluate(&question(&site.visits[turn]), GroupPlacement::default(), &NoFacts)
            });
        });
    }
}

impl Site {
    fn with(rules: usize) -> Self {
        let mut draft = Policy::default().draft();
        geonode::rules(rules).for_each(|it| _ = draft.insert(rule(it), Position::LAST).unwrap());
        let visit = |at: usize| {
            let (layer, user) = (at / READERS, geonode::reader(at / READERS, at % READERS));
            let (user, roles) = (Some(geonode::user(user).into()), vec![geonode::role(user).into()]);
            (Caller { user, roles, ..Caller::default() }, geonode::layer(layer).into())
        };
        let mut order: Vec<_> = (0..rules / RULES_PER_LAYER * READERS).collect();
        order.shuffle(&mut StdRng::seed_from_u64(7));
        let site = Self { policy: draft.finish().unwrap().0, visits: order.into_iter().map(visit).collect() };
        for visit in &site.visits {
            let decision = site.policy.evaluate(&question(visit), GroupPlacement::default(), &NoFacts);
            assert!(matches!(decision.grant.unwrap().read, Filter::And(_)));
        }
        site
    }
}

fn rule(rule: geonode::Rule) -> Rule {
    let geonode::Rule { access, user, role, service, request, subfield, layer, read, area } = rule;
    let scope = json!({
        "user": user, "role": role, "service": service, "request": request, "subfield": subfield,
        "workspace": WORKSPACE, "layer": layer,
    });
    let limits = (read.is_some() || area.is_some()).then(|| json!({"read": read, "area": area}));
    serde_json::from_value(json!({"access": access, "scope": scope, "limits": limits})).unwrap()
}

fn question((caller, layer): &(Caller, SmolStr)) -> DecisionQuery<'_> {
    DecisionQuery {
        caller,
        instance: "default-gs",
        address: None,
        date: jiff::civil::Date::MAX,
        service: "WMS",
        request: "GetMap",
        subfield: None,
        workspace: Some(WORKSPACE),
        layer: Some(layer),
    }
}
