//! What goes wrong when someone holds two roles. Each finding is confirmed by a real evaluation.

use std::collections::{BTreeMap, HashMap, HashSet};

use smol_str::SmolStr;

use super::rules::{RuleEntry, Rules, own_role, place};
use super::{Finding, Kind};
use crate::insight::overlap::{common, common_but_for_roles};
use crate::insight::widening::{outcome, voiding, widening};
use crate::policy::{Caller, Effect, Policy, ROLE_ANONYMOUS, Scope, UnknownRoles};

/// How many other rules are tried against one rule, and how many of those for roles that nobody holds together.
const TRIALS: usize = 200;
const SUPPOSED_TRIALS: usize = 20;
/// Stands for a role that gets a pass, but has no rule on the layer.
const ANOTHER_ROLE: &str = "";

/// For each role, the roles that someone holds with it, and who.
pub struct RolePairs(HashMap<SmolStr, BTreeMap<SmolStr, String>>);

impl RolePairs {
    pub fn of(policy: &Policy) -> Self {
        let directory = policy.directory();
        let children = directory
            .roles
            .keys()
            .map(|role| (directory.with_parents([role.clone()]), format!("everyone with {role}")));
        let users = directory
            .users
            .keys()
            .filter_map(|name| directory.caller(name))
            .filter(|user| !user.is_administrator());
        let users = users.filter_map(|user| Some((user.roles, format!("the user {}", user.user?))));
        let (mut together, mut seen) = (HashMap::<_, BTreeMap<_, _>>::new(), HashSet::new());
        for (roles, who) in children.chain(users).filter(|(roles, _)| seen.insert(roles.clone())) {
            for role in &roles {
                let others = together.entry(role.clone()).or_default();
                for other in roles.iter().filter(|other| *other != role) {
                    others.entry(other.clone()).or_insert_with(|| who.clone());
                }
            }
        }
        Self(together)
    }

    /// Someone who holds both. If the scope names a user, nobody else counts.
    fn of_both(&self, policy: &Policy, scope: &Scope, role: &str, other: &str) -> Option<String> {
        match &scope.user {
            Some(user) => {
                (holds(policy, user, role) && holds(policy, user, other)).then(|| format!("the user {user}"))
            }
            None => self.0.get(role)?.get(other).cloned(),
        }
    }

    fn companions(&self, role: &str) -> impl Iterator<Item = &str> {
        self.0.get(role).into_iter().flat_map(BTreeMap::keys).map(SmolStr::as_str)
    }
}

fn who(holder: Option<&str>) -> String {
    holder.map_or("No user here holds both.".into(), |who| format!("Both are held by {who}."))
}

fn holds(policy: &Policy, user: &str, role: &str) -> bool {
    policy.directory().caller(user).is_some_and(|caller| caller.holds(role) && !caller.is_administrator())
}

/// Whether the user whom only the other rule names has anything to do with this one.
fn concerns(policy: &Policy, own: &Scope, shared: &Scope, role: &str) -> bool {
    own.user.is_some() || shared.user.as_ref().is_none_or(|user| holds(policy, user, role))
}

fn holding(roles: [&str; 2], scope: &Scope) -> Caller {
    Caller {
        user: scope.user.clone().or(Some(SmolStr::default())),
        roles: roles.map(SmolStr::new).into(),
        ..Caller::default()
    }
}

pub fn voided(
    rules: &Rules<'_>,
    role_pairs: &RolePairs,
    rule: RuleEntry<'_>,
    unknown: UnknownRoles,
) -> Option<Finding> {
    let role = own_role(&rule.rule.scope).filter(|_| rule.rule.access != Effect::Allow)?;
    let scope = Scope { role: None, ..rules.ahead(&rule.rule.scope) };
    let trial = |(allow, other): (RuleEntry<'_>, &str)| {
        let shared = common_but_for_roles(&scope, &allow.rule.scope)?;
        let holder = role_pairs.of_both(rules.policy, &shared, role, other);
        (holder.is_some() || (other == ANOTHER_ROLE && concerns(rules.policy, &scope, &shared, role)))
            .then(|| (shared, SmolStr::new(other), holder))
    };
    // An ALLOW without a role that comes first ends this role's pass too.
    let for_all = || {
        let later = rules.allows.near(&scope, Some(rule.rank()));
        later.filter(|allow| {
            own_role(&allow.rule.scope).is_none() && allow.rule.scope.role.as_deref() != Some(ROLE_ANONYMOUS)
        })
    };
    let held = role_pairs.companions(role).flat_map(|other| {
        let theirs = Scope { role: Some(other.into()), ..scope.clone() };
        let allows =
            rules.allows.near(&theirs, None).filter(|allow| common(&theirs, &allow.rule.scope).is_some());
        allows.take(TRIALS).map(|allow| (allow, other)).collect::<Vec<_>>()
    });
    let supposed = for_all().map(|allow| (allow, ANOTHER_ROLE)).filter_map(trial).take(SUPPOSED_TRIALS);
    held.filter_map(trial).take(TRIALS).chain(supposed).find_map(|(shared, other, holder)| {
        let (allow, outcome) = rules.find_example(&shared, &holding([role, &other], &shared), |question, _| {
            let passes = rules.policy.passes(question);
            Some((voiding(rule, passes.first()?, passes.last()?)?.id, outcome(passes.last()?)))
        })?;
        let (id, access, place) = (rule.id, rule.rule.access, place(&shared));
        let second = match other.as_str() {
            ANOTHER_ROLE if unknown == UnknownRoles::Ignore => "any second role that the policy knows, whose pass".into(),
            ANOTHER_ROLE => "any second role, whose pass".into(),
            other => format!("the role {other} too, whose pass"),
        };
        let who = holder.map(|holder| format!(" {}", who(Some(&holder)))).unwrap_or_default();
        let message = format!(
            "On {place}, the {access} of rule {id} for {role} has no effect on someone with {second} reaches the \
             ALLOW of rule {allow}. {outcome}{who}"
        );
        let fix = format!(
            "Let rule {allow} name only roles that are never held with {role}, or let rule {id} name the users, or no role."
        );
        Some(Finding::warning(Kind::Voided, [id, allow], message, fix).note_unless(other != ANOTHER_ROLE))
    })
}

pub fn widened(rules: &Rules<'_>, role_pairs: &RolePairs, rule: RuleEntry<'_>) -> Option<Finding> {
    let role = own_role(&rule.rule.scope).filter(|_| rule.rule.limits.is_some())?;
    let own = rules.ahead(&rule.rule.scope);
    let scope = Scope { role: None, ..own.clone() };
    let trial = |other: RuleEntry<'_>| {
        let other_role = own_role(&other.rule.scope).filter(|other| *other != role)?;
        let shared = common_but_for_roles(&scope, &other.rule.scope)?;
        concerns(rules.policy, &scope, &shared, role).then(|| (shared, other.id, SmolStr::new(other_role)))
    };
    let later = |scope: &Scope| -> Vec<_> {
        let others = rules.limiting.near(scope, Some(rule.rank()));
        let others = others.filter(|other| scope.role.is_none() || scope.role == other.rule.scope.role);
        others.filter_map(trial).take(SUPPOSED_TRIALS).collect()
    };
    let held = role_pairs
        .companions(role)
        .flat_map(|other| later(&Scope { role: Some(other.into()), ..scope.clone() }));
    held.take(TRIALS).chain(later(&scope)).find_map(|(shared, other_id, other)| {
        // Two LIMITs on whole workspaces show their effect only on a layer that is allowed.
        let allows = shared.layer.is_none().then(|| rules.allows.near(&own, Some(rule.rank())));
        let allowed = allows.into_iter().flatten().filter(|allow| common(&own, &allow.rule.scope).is_some());
        let allowed = allowed.filter_map(|allow| common_but_for_roles(&shared, &allow.rule.scope)).filter(|shared| concerns(rules.policy, &scope, shared, role));
        let (found, example) = [shared.clone()].into_iter().chain(allowed.take(SUPPOSED_TRIALS)).find_map(|shared| {
            rules.find_example(&shared, &holding([role, &other], &shared), |question, operation| {
                let passes = rules.policy.passes(question);
                let found = widening(passes.first()?, passes.last()?, operation.writes())?;
                [rule.id, other_id].iter().all(|id| found.rules.contains(id)).then(|| (found, shared.clone()))
            })
        })?;
        let holder = role_pairs.of_both(rules.policy, &example, role, &other);
        let message = format!("{}, on {}. {}", found.message, place(&example), who(holder.as_deref()));
        let fix = "Give both roles the same kinds of limit, or put a rule with all the limits for those users above these.";
        let ids: Vec<_> = [rule.id].into_iter().chain(found.rules.into_iter().filter(|id| *id != rule.id)).collect();
        Some(Finding::warning(Kind::WideningMerge, ids, message, fix).note_unless(holder.is_some()))
    })
}
