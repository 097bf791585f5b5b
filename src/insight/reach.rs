//! What someone can reach, and who can reach a layer.

use std::collections::BTreeSet;
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::operation::{Operation, sum_up};
use super::query::given;
use super::subject::{RequestContext, Subject};
use super::{Deployment, InsightError, PolicyQuery, describe};
use crate::geoserver::catalog::Name;
use crate::policy::{Aspect, Caller, Effect, Level, Policy, RuleId, Scope};

/// How many address ranges and starting dates are tried in addition to the default context.
const MAX_CONTEXTS: usize = 32;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Census")]
pub struct ReachReport {
    /// Only what is granted is listed.
    pub entries: Vec<ReachEntry>,
    pub notes: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Reach")]
pub struct ReachEntry {
    /// Absent when the question was about one caller.
    pub who: Option<Subject>,
    pub layer: String,
    /// Such as `from 10.0.0.0/8`, for what holds only then.
    pub condition: Option<String>,
    /// The most that any way of reading gives. Absent, like `write`, if none was asked about.
    pub read: Option<Level>,
    pub write: Option<Level>,
    pub ways: Vec<OperationGroup>,
}

/// Operations that are granted alike.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Way")]
pub struct OperationGroup {
    pub operations: Vec<String>,
    pub decision: Level,
    pub limits: BTreeSet<Aspect>,
    pub rules: Vec<RuleId>,
}

/// The layers that the query's caller can use, within its workspace and service if it names those.
pub fn reach(
    policy: &Policy,
    deployment: &Deployment,
    query: &PolicyQuery,
) -> Result<ReachReport, InsightError> {
    if given(&query.layer).is_some() || query.url.is_some() {
        return Err(InsightError::Invalid("what someone can reach is asked without a layer or a url".into()));
    }
    let mut notes = Vec::from_iter(deployment.catalog_note());
    let caller = query.caller(policy, deployment.unknown_roles, &mut notes);
    let concerns = |scope: &Scope| {
        scope.role.as_ref().is_none_or(|role| caller.holds(role))
            && (scope.user.is_none() || scope.user == caller.user)
    };
    let evaluator = ReachEvaluator::new(policy, deployment, query, concerns, &mut notes);
    let mut layers = deployment.layers(&[policy]);
    if let Some(workspace) = given(&query.workspace) {
        layers.retain(|layer| layer.workspace.as_deref() == Some(workspace));
    }
    Ok(ReachReport {
        entries: layers.iter().flat_map(|layer| evaluator.of(None, &caller, layer)).collect(),
        notes,
    })
}

/// The subjects that can use the query's layer.
pub fn who(
    policy: &Policy,
    deployment: &Deployment,
    query: &PolicyQuery,
) -> Result<ReachReport, InsightError> {
    let has_caller =
        given(&query.user).is_some() || query.roles.as_ref().is_some_and(|roles| !roles.is_empty());
    if given(&query.layer).is_none() || has_caller || query.url.is_some() {
        return Err(InsightError::Invalid(
            "who can use a layer is asked with a layer, and no user, roles or url".into(),
        ));
    }
    let layer = query.layer(policy, deployment)?;
    let mut notes = Vec::from_iter(deployment.catalog_note());
    if deployment.catalog().is_some() && deployment.kind(&layer).is_none() {
        notes.push(format!("GeoServer does not list a layer {layer}."));
    }
    let evaluator = ReachEvaluator::new(
        policy,
        deployment,
        query,
        |scope| super::overlap::is_about(scope, &layer),
        &mut notes,
    );
    let subjects = Subject::all(&[policy]);
    let callers = subjects.iter().filter_map(|subject| Some((subject, subject.caller(policy)?)));
    Ok(ReachReport {
        entries: callers.flat_map(|(subject, caller)| evaluator.of(Some(subject), &caller, &layer)).collect(),
        notes,
    })
}

struct ReachEvaluator<'a> {
    policy: &'a Policy,
    deployment: &'a Deployment,
    operations: Vec<Operation>,
    /// The default context comes first.
    contexts: Vec<RequestContext>,
}

impl<'a> ReachEvaluator<'a> {
    /// Where the query leaves the address or the date open, those that an ALLOW asks for are tried too.
    fn new(
        policy: &'a Policy,
        deployment: &'a Deployment,
        query: &PolicyQuery,
        concerns: impl Fn(&Scope) -> bool,
        notes: &mut Vec<String>,
    ) -> Self {
        let plain = query.context(deployment);
        let allows = policy
            .rules()
            .iter()
            .filter(|entry| entry.rule.access == Effect::Allow)
            .map(|entry| &entry.rule.scope);
        let open = allows.filter(|scope| concerns(scope)).map(|scope| Scope {
            address_range: scope.address_range.filter(|_| query.ip.is_none()),
            valid_after: scope.valid_after.filter(|_| query.date.is_none()),
            ..Scope::default()
        });
        let contexts: BTreeSet<_> = open.map(|scope| plain.matching(&scope)).chain([plain.clone()]).collect();
        if contexts.len() > MAX_CONTEXTS {
            notes.push(format!(
                "Only {MAX_CONTEXTS} address ranges and dates were tried; give an ip and a date for others."
            ));
        }
        let contexts = contexts.into_iter().take(MAX_CONTEXTS).collect();
        Self { policy, deployment, operations: Operation::under(policy, &query.scope()), contexts }
    }

    fn of(&self, who: Option<&Subject>, caller: &Caller, layer: &Name) -> Vec<ReachEntry> {
        let mut entries: Vec<ReachEntry> = Vec::new();
        for context in &self.contexts {
            let reach = ReachEntry { who: who.cloned(), ..self.on(context, caller, layer) };
            if entries.first().is_none_or(|plain| plain.ways != reach.ways) {
                entries.push(reach);
            }
        }
        entries.retain(|reach| !reach.ways.is_empty());
        entries
    }

    fn on(&self, context: &RequestContext, caller: &Caller, layer: &Name) -> ReachEntry {
        let (mut read, mut write, mut ways) = (None, None, Vec::<OperationGroup>::new());
        let kind = self.deployment.kind(layer);
        for operation in self.operations.iter().filter(|operation| operation.applies_to(kind)) {
            let answer = self.deployment.decide(self.policy, &context.question(caller, operation, layer));
            let (decision, limits) = sum_up(operation.share(answer.as_ref()).as_ref());
            let most = if operation.writes() { &mut write } else { &mut read };
            *most = Some(decision).max(*most);
            let Some(rules) = answer.map(|answer| answer.rules).filter(|_| decision != Level::Deny) else {
                continue;
            };
            match ways.iter_mut().find(|way| way.limits == limits && way.rules == rules) {
                Some(way) => way.operations.push(operation.to_string()),
                None => ways.push(OperationGroup {
                    operations: vec![operation.to_string()],
                    decision,
                    limits,
                    rules,
                }),
            }
        }
        ReachEntry {
            who: None,
            layer: layer.to_string(),
            condition: context.condition.clone(),
            read,
            write,
            ways,
        }
    }
}

impl fmt::Display for ReachReport {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.entries.is_empty() {
            writeln!(out, "Nothing is granted.")?;
        }
        for ReachEntry { who, layer, condition, read, write, ways } in &self.entries {
            let subject = who.as_ref().map_or_else(|| layer.clone(), ToString::to_string);
            let condition = condition.as_ref().map(|condition| format!(", {condition}")).unwrap_or_default();
            let most =
                [read.map(|level| format!("read {level}")), write.map(|level| format!("write {level}"))];
            writeln!(out, "{subject}{condition}: {}", describe::list(most.iter().flatten()))?;
            for OperationGroup { operations, decision, limits, rules } in ways {
                let by = if rules.is_empty() {
                    "as an administrator".into()
                } else {
                    format!("by {}", describe::rules(rules))
                };
                writeln!(
                    out,
                    "  {} {by}: {}",
                    describe::level(*decision, limits),
                    describe::list(operations)
                )?;
            }
        }
        self.notes.iter().try_for_each(|note| writeln!(out, "\nnote: {note}"))
    }
}
