//! Who gains and who loses what, from one policy to another.

mod limits;
mod rows;

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::limits::LimitChange;
pub use self::limits::Shift;
use super::operation::{Operation, sum_up};
use super::overlap::is_about;
use super::subject::{RequestContext, Subject};
use super::{Deployment, describe};
use crate::geoserver::catalog::Name;
use crate::policy::{
    AdminRule, Aspect, Caller, Entry, Grant, Level, Policy, PolicyError, Position, Rule, RuleId, Scope,
};

/// This many decisions take a few seconds. A rule for everyone on every layer of a large site would take hours.
const QUESTIONS: usize = 3_000_000;
const CHANGES: usize = 10_000;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct AccessDifference {
    pub changes: Vec<AccessChange>,
    /// False if there was too much to compare. The most general subjects come first.
    pub complete: bool,
    pub notes: Vec<String>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct AccessChange {
    pub who: Subject,
    pub layer: String,
    /// Such as `from 10.0.0.0/8`, for what holds only then.
    pub condition: Option<String>,
    pub effect: Shift,
    pub before: Level,
    pub after: Level,
    pub limits_before: BTreeSet<Aspect>,
    pub limits_after: BTreeSet<Aspect>,
    /// Each limit that differs. Empty if either side is a denial.
    #[serde(default)]
    pub details: Vec<LimitChange>,
    pub operations: Vec<String>,
    /// The questions whose answers differ, one for each operation.
    #[serde(skip)]
    asked: Vec<(RequestContext, Operation)>,
}

impl AccessChange {
    /// Each operation, with what it is granted before and after.
    pub fn grants(&self, sides: [&Policy; 2], deployment: &Deployment) -> Vec<(String, [Option<Grant>; 2])> {
        let layer = Name::parse(&self.layer);
        let each = self.asked.iter().map(|(context, operation)| {
            let share = |policy: &Policy| {
                let caller = self.who.caller(policy)?;
                operation
                    .share(deployment.decide(policy, &context.question(&caller, operation, &layer)).as_ref())
            };
            (operation.to_string(), sides.map(share))
        });
        each.collect()
    }
}

/// Changes of rules, made in their order on a copy of the policy.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DryRun {
    pub changes: Vec<RuleChange>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum RuleChange {
    /// Last, unless a priority is given.
    Insert {
        rule: Rule,
        priority: Option<i64>,
    },
    Update {
        id: RuleId,
        rule: Rule,
        priority: Option<i64>,
    },
    Move {
        ids: Vec<RuleId>,
        priority: i64,
    },
    Delete {
        id: RuleId,
    },
}

impl DryRun {
    pub fn run(self, policy: &Policy, deployment: &Deployment) -> Result<AccessDifference, PolicyError> {
        let mut draft = policy.draft();
        self.apply(&mut draft)?;
        Ok(compare(policy, &draft, deployment))
    }

    fn apply(self, draft: &mut crate::policy::Draft) -> Result<(), PolicyError> {
        for change in self.changes {
            match change {
                RuleChange::Insert { rule, priority } => {
                    draft.insert(rule, priority.map_or(Position::LAST, Position::Priority)).map(drop)
                }
                RuleChange::Update { id, rule, priority } => draft.update(id, rule, priority),
                RuleChange::Move { ids, priority } => draft.move_to::<Rule>(&ids, priority).map(drop),
                RuleChange::Delete { id } => draft.delete::<Rule>(id),
            }?;
        }
        Ok(())
    }
}

/// The questions whose answers may differ.
type Probes<'a> = BTreeMap<&'a Name, BTreeSet<(RequestContext, Operation)>>;

/// Quick where `after` was made from `before`, since then the rules that stayed have kept their ids.
pub fn compare(before: &Policy, after: &Policy, deployment: &Deployment) -> AccessDifference {
    let (layers, plain) = (deployment.layers(&[before, after]), RequestContext::plain(deployment));
    let changed = changed_scopes(before, after);
    let mut by_user: BTreeMap<_, Vec<_>> = BTreeMap::new();
    changed.iter().for_each(|scope| by_user.entry(scope.user.as_ref()).or_default().push(scope));
    let conditional = conditional_scopes(before, after);
    let mut difference = AccessDifference {
        changes: Vec::new(),
        complete: true,
        notes: deployment.catalog_note().into_iter().collect(),
    };
    let (mut budget, mut places) = (QUESTIONS, HashMap::new());
    for subject in Subject::all(&[before, after]) {
        let callers = [subject.caller(before), subject.caller(after)];
        let concerns = |scope: &&Scope| {
            callers.iter().flatten().any(|caller| {
                scope.role.as_ref().is_none_or(|role| caller.holds(role))
                    && (scope.user.is_none() || scope.user == caller.user)
            })
        };
        let name = if let Subject::User(name) = &subject { by_user.get(&Some(name)) } else { None };
        let mut scopes: Vec<&Scope> = by_user.get(&None).into_iter().chain(name).flatten().copied().collect();
        let (everything, [old, new]) = (Scope::default(), &callers);
        if old != new {
            scopes.extend(conditional.iter().chain([&everything]));
        }
        let mut probes = Probes::new();
        for scope in scopes.into_iter().filter(concerns) {
            let contexts: Vec<_> =
                [plain.matching(scope)].into_iter().chain(plain.after_expiry_of(scope)).collect();
            let operations = Operation::within(scope);
            let place = (scope.workspace.clone(), scope.layer.clone());
            let within = places.entry(place).or_insert_with(|| covered(&layers, scope).collect::<Vec<_>>());
            for layer in within.iter().copied().take(budget) {
                let each = contexts
                    .iter()
                    .flat_map(|context| operations.iter().map(|it| (context.clone(), it.clone())));
                probes.entry(layer).or_default().extend(each);
                budget = budget.saturating_sub(2 * contexts.len() * operations.len());
            }
        }
        for (layer, probes) in probes {
            let sides = [(before, old.as_ref()), (after, new.as_ref())];
            difference.changes.extend(changes(deployment, sides, &subject, layer, &probes));
        }
        if budget == 0 || difference.changes.len() > CHANGES {
            difference.changes.truncate(CHANGES);
            difference.complete = false;
            difference.notes.push(format!("There is too much to compare; the list ends within {subject}."));
            break;
        }
    }
    difference
}

fn covered<'a>(layers: &'a BTreeSet<Name>, scope: &Scope) -> impl Iterator<Item = &'a Name> {
    let one = scope.layer.as_ref().filter(|_| scope.workspace.is_some());
    let several = one.is_none().then(|| layers.iter().filter(|layer| is_about(scope, layer)));
    let one = one.and_then(|local| layers.get(&Name::new(scope.workspace.as_deref(), local)));
    one.into_iter().chain(several.into_iter().flatten())
}

fn changes(
    deployment: &Deployment,
    sides: [(&Policy, Option<&Caller>); 2],
    who: &Subject,
    layer: &Name,
    probes: &BTreeSet<(RequestContext, Operation)>,
) -> Vec<AccessChange> {
    let (mut changes, mut plain) = (Vec::<AccessChange>::new(), BTreeMap::<_, [Option<Grant>; 2]>::new());
    for (context, operation) in
        probes.iter().filter(|(_, operation)| operation.applies_to(deployment.kind(layer)))
    {
        let shares = sides.map(|(policy, caller)| {
            operation.share(deployment.decide(policy, &context.question(caller?, operation, layer)).as_ref())
        });
        let [old, new] = &shares;
        if old == new || plain.get(operation) == Some(&shares) {
            continue;
        }
        let ((before, limits_before), (after, limits_after)) = (sum_up(old.as_ref()), sum_up(new.as_ref()));
        let details = match (old, new) {
            (Some(old), Some(new)) => limits::compare(deployment, [old, new], operation.writes()),
            _ => Vec::new(),
        };
        let effect = match (old, new) {
            (None, _) => Some(Shift::Gains),
            (_, None) => Some(Shift::Loses),
            _ => Shift::of_all(details.iter().map(|detail| detail.effect)),
        };
        let Some(effect) = effect else { continue };
        let key = (&context.condition, before, after, &limits_before, &limits_after);
        match changes.iter_mut().find(|it| {
            (&it.condition, it.before, it.after, &it.limits_before, &it.limits_after) == key
                && it.details == details
        }) {
            Some(change) => {
                change.operations.push(operation.to_string());
                change.asked.push((context.clone(), operation.clone()));
            }
            None => changes.push(AccessChange {
                who: who.clone(),
                layer: layer.to_string(),
                condition: context.condition.clone(),
                effect,
                before,
                after,
                limits_before,
                limits_after,
                details,
                operations: vec![operation.to_string()],
                asked: vec![(context.clone(), operation.clone())],
            }),
        }
        if context.condition.is_none() {
            plain.insert(operation, shares);
        }
    }
    changes
}

/// Only a request within one of these can be decided differently for the same caller.
fn changed_scopes(before: &Policy, after: &Policy) -> HashSet<Scope> {
    let twin = |entry: &Entry<'_, Rule>, policy: &Policy| {
        let twin = policy.rules().entry(entry.id)?;
        (std::sync::Arc::ptr_eq(twin.rule, entry.rule) || twin.rule == entry.rule).then(|| twin.rank())
    };
    let (mut kept, mut changed) = (Vec::new(), Vec::new());
    for entry in after.rules().iter() {
        match twin(&entry, before) {
            Some(old_rank) => kept.push((old_rank, entry)),
            None => changed.push(entry),
        }
    }
    changed.extend(before.rules().iter().filter(|entry| twin(entry, after).is_none()));
    // Either list holds one of every two rules that swapped. After a single move, one of them is short.
    let (risen, sunk) =
        (out_of_step(kept.iter(), |a, b| a < b), out_of_step(kept.iter().rev(), |a, b| a > b));
    changed.extend(if risen.len() < sunk.len() { risen } else { sunk });
    let mut scopes: HashSet<_> = changed.iter().map(|entry| entry.rule.scope.clone()).collect();

    let (old, new) = (before.acls(), after.acls());
    let layers =
        old.layers.keys().chain(new.layers.keys()).filter(|key| old.layers.get(key) != new.layers.get(key));
    let services = old.services.keys().chain(new.services.keys());
    let services = services.filter(|key| old.services.get(key) != new.services.get(key));
    let gated: Vec<_> = (layers.map(|key| Scope {
        workspace: key.workspace.clone(),
        layer: key.layer.clone(),
        ..Scope::default()
    }))
    .chain(services.map(|key| Scope {
        service: key.service.clone(),
        request: key.request.clone(),
        ..Scope::default()
    }))
    .collect();
    scopes.extend(gated);
    for (one, other) in [(before, after), (after, before)] {
        let is_changed = |entry: &Entry<'_, AdminRule>| {
            other.admin_rules().entry(entry.id).is_none_or(|twin| twin.rule != entry.rule)
        };
        for Entry { rule, .. } in one.admin_rules().iter().filter(is_changed) {
            scopes.extend(rule.delegation.iter().flat_map(|it| &it.manages).map(|role| Scope {
                role: Some(role.clone()),
                workspace: rule.scope.workspace.clone(),
                ..Scope::default()
            }));
        }
    }
    scopes
}

/// The rules that are out of order: their old rank is not above that of every rule before them.
fn out_of_step<'a: 'k, 'k>(
    kept: impl Iterator<Item = &'k ((i64, RuleId), Entry<'a, Rule>)>,
    follows: impl Fn((i64, RuleId), (i64, RuleId)) -> bool,
) -> Vec<Entry<'a, Rule>> {
    let (mut furthest, mut out) = (None, Vec::new());
    for (rank, entry) in kept {
        match furthest.is_none_or(|furthest| follows(furthest, *rank)) {
            true => furthest = Some(*rank),
            false => out.push(*entry),
        }
    }
    out
}

/// The rules that a question in the default context would miss.
fn conditional_scopes(before: &Policy, after: &Policy) -> HashSet<Scope> {
    let scopes = before.rules().iter().chain(after.rules().iter()).map(|entry| &entry.rule.scope);
    scopes.filter(|scope| scope.address_range.is_some() || scope.valid_after.is_some()).cloned().collect()
}

impl fmt::Display for AccessDifference {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.changes.is_empty() && self.complete {
            return writeln!(out, "Nobody gains or loses access.");
        }
        for change in &self.changes {
            let verb = match change.effect {
                Shift::Gains => "gains on",
                Shift::Loses => "loses on",
                Shift::Changes => "has other limits on",
            };
            let condition =
                change.condition.as_ref().map(|condition| format!(", {condition}")).unwrap_or_default();
            let (before, after) = (
                describe::level(change.before, &change.limits_before),
                describe::level(change.after, &change.limits_after),
            );
            let operations = describe::list(&change.operations);
            writeln!(
                out,
                "{} {verb} {}{condition}: {before} -> {after} for {operations}",
                change.who, change.layer
            )?;
            for LimitChange { limit, effect, before, after } in &change.details {
                let way = match effect {
                    Shift::Gains => "wider",
                    Shift::Loses => "narrower",
                    Shift::Changes => "different",
                };
                writeln!(out, "  {limit}, {way}: {before} -> {after}")?;
            }
        }
        self.notes.iter().try_for_each(|note| writeln!(out, "note: {note}"))
    }
}
