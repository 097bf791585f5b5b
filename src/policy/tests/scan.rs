//! Compares the paged list and its index with a plain vector.

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use smol_str::SmolStr;

use crate::policy::fixture::{caller, question};
use crate::policy::*;

const NAMES: [&str; 3] = ["ana", "b", "a name that is too long to be stored inline"];
const ROLES: [&str; 5] = ["A", "B", "C", ROLE_ANONYMOUS, ROLE_AUTHENTICATED];
const SERVICES: [&str; 6] = ["WMS", "WFS", "GWC", "WMTS", "CSW", "OWS"];

fn some(random: &mut StdRng, names: &[&'static str]) -> Option<&'static str> {
    names.choose(random).copied().filter(|_| random.random_bool(0.7))
}

fn any_rule(random: &mut StdRng) -> Rule {
    let access = *[Effect::Allow, Effect::Deny, Effect::Limit, Effect::Limit].choose(random).unwrap();
    let [user, role, service, workspace, layer] =
        [&NAMES[..], &ROLES, &SERVICES, &NAMES, &NAMES].map(|names| some(random, names).map(SmolStr::new));
    let address_range = some(random, &["10.0.0.0/8", "11.0.0.0/8"]).map(|range| range.parse().unwrap());
    Rule::new(access, Scope { user, role, service, workspace, layer, address_range, ..Scope::default() })
}

fn shift(plain: &mut [Ranked<Rule>], from: i64) {
    if plain.iter().any(|ranked| ranked.priority == from) {
        plain.iter_mut().filter(|ranked| ranked.priority >= from).for_each(|ranked| ranked.priority += 1);
    }
}

fn change(random: &mut StdRng, draft: &mut Draft, plain: &mut Vec<Ranked<Rule>>) {
    let (rule, priority) = (any_rule(random), random.random_range(-20..=plain.len() as i64));
    let old = plain.choose(random).filter(|_| random.random_bool(0.25)).cloned();
    let others = plain.iter().filter(|other| Some(other.id) != old.as_ref().map(|old| old.id));
    let mut rivals =
        others.filter(|other| other.rule.access != Effect::Limit && rule.access != Effect::Limit);
    let duplicate = rivals.any(|other| other.rule.scope == rule.scope);
    let id = match &old {
        Some(old) if random.random_bool(0.5) => {
            draft.delete::<Rule>(old.id).unwrap();
            return plain.retain(|other| other.id != old.id);
        }
        Some(old) => draft.update(old.id, rule.clone(), Some(priority)).map(|()| old.id),
        None => draft.insert(rule.clone(), Position::Priority(priority)),
    };
    assert_eq!(id.is_err(), duplicate);
    let Ok(id) = id else { return };
    if old.is_none_or(|old| old.priority != priority) {
        shift(plain, priority);
    }
    plain.retain(|other| other.id != id);
    plain.push(Ranked { id, priority, rule: rule.into() });
}

/// Whether it is allowed, and by which rules.
fn scan(plain: &[Ranked<Rule>], question: &DecisionQuery<'_>) -> (bool, Vec<RuleId>) {
    let implicit = if question.caller.user.is_some() { ROLE_AUTHENTICATED } else { ROLE_ANONYMOUS };
    let (mut allowing, mut denying) = (Vec::new(), Vec::new());
    for role in question
        .caller
        .roles
        .iter()
        .map(SmolStr::as_str)
        .chain(question.caller.roles.is_empty().then_some(""))
    {
        let mut met = Vec::new();
        for Ranked { id, rule, .. } in plain {
            let fits = |field: &Option<SmolStr>, asked| field.is_none() || field.as_deref() == asked;
            let scope = &rule.scope;
            if fits(&scope.user, question.caller.user.as_deref())
                && (fits(&scope.role, Some(role)) || fits(&scope.role, Some(implicit)))
                && scope.service.as_ref().is_none_or(|service| is_same_service(service, question.service))
                && fits(&scope.workspace, question.workspace)
                && fits(&scope.layer, question.layer)
                && scope.address_range.is_none_or(|range| range.contains(&question.address.unwrap()))
            {
                met.push(*id);
                match rule.access {
                    Effect::Limit => continue,
                    Effect::Allow => allowing.extend(met),
                    Effect::Deny => denying.push(*id),
                }
                break;
            }
        }
    }
    let cited = if allowing.is_empty() { &denying } else { &allowing };
    (!allowing.is_empty(), plain.iter().map(|ranked| ranked.id).filter(|id| cited.contains(id)).collect())
}

fn compare(random: &mut StdRng, policy: &Policy, plain: &[Ranked<Rule>]) {
    assert_eq!(policy.rules().page(&RuleQuery::default(), 0, usize::MAX), plain);
    for _ in 0..40 {
        let roles: Vec<_> = ROLES[..3].iter().copied().filter(|_| random.random_bool(0.4)).collect();
        let caller = Caller { user: some(random, &NAMES).map(SmolStr::new), ..caller(&roles) };
        let (workspace, layer) = (some(random, &NAMES), some(random, &NAMES));
        let address = ["10.0.0.1", "11.0.0.1"].choose(random).unwrap().parse().ok();
        let service = SERVICES.choose(random).unwrap();
        let question = DecisionQuery { workspace, layer, address, service, ..question(&caller) };
        // The third comes from the cache.
        let [.., decision] = [(); 3].map(|()| policy.decide(&question));
        assert_eq!(
            (decision.grant.is_some(), decision.rules.clone()),
            scan(plain, &question),
            "{question:?}"
        );

        let [workspace, layer] = [workspace, layer].map(|name| match (name, random.random_bool(0.5)) {
            (None, true) => Select::Any,
            (None, false) => Select::Unset,
            (Some(name), true) => Select::Exactly(name.into()),
            (Some(name), false) => Select::OrUnset(name.into()),
        });
        let query = RuleQuery { workspace, layer, ..RuleQuery::default() };
        let selected: Vec<_> =
            plain.iter().filter(|ranked| query.selects(&ranked.rule.scope)).cloned().collect();
        let offset = random.random_range(0..=selected.len());
        assert_eq!(policy.rules().count(&query), selected.len());
        assert_eq!(policy.rules().page(&query, offset, 5), selected[offset..selected.len().min(offset + 5)]);
    }
}

#[test]
fn the_index_answers_like_a_plain_scan_after_any_changes() {
    for (seed, rounds, changes_per_round) in (0..12).map(|seed| (seed, 12, 8)).chain([(99, 5, 700)]) {
        let random = &mut StdRng::seed_from_u64(seed);
        let (mut policy, mut follower, mut plain) = (Policy::default(), Policy::default(), Vec::new());
        for _ in 0..rounds {
            let (mut draft, before) = (policy.draft(), plain.clone());
            (0..changes_per_round).for_each(|_| change(random, &mut draft, &mut plain));
            plain.sort_by_key(|ranked| (ranked.priority, ranked.id));
            let (next, changes) = draft.finish().unwrap();
            compare(random, &policy, &before);
            (follower, policy) = (follower.with_changes(next.version(), changes), next);
        }
        let mut records: Vec<_> = policy.records().collect();
        records.reverse();
        let loaded = Policy::default().with_changes(
            policy.version(),
            records.into_iter().map(|after| Change::Put { before: None, after }),
        );
        [policy, follower, loaded].iter().for_each(|policy| compare(random, policy, &plain));
    }
}
