//! Causes of a denial that the passes do not show: a rule's dates, and columns that are all read-only.

use crate::insight::describe;
use crate::insight::explainer::{Explainer, LayerQuery};
use crate::insight::explanation::LayerExplanation;
use crate::policy::{DecisionQuery, Effect, Entry, Level, Pass, Policy, Rule, Scope};

pub fn explain_layer(explainer: &Explainer<'_>, query: &LayerQuery) -> LayerExplanation {
    let (mut layer, policy) = (explainer.layer(query), explainer.policy);
    let question = explainer.context.question(explainer.caller, &query.operation, &query.layer);
    let is_concealed = query.through.is_empty() && explainer.deployment.trees(&question).is_none();
    if layer.decision != Level::Deny
        || is_concealed
        || !layer.read_acl.passed
        || explainer.caller.has_ended_on(question.date)
    {
        return layer;
    }
    let cause = match &layer.limits {
        None => untimely_allow(policy, &question, &policy.passes(&question)),
        Some(limits) => (limits.write.as_deref() != Some("EXCLUDE"))
            .then(|| format!("no column may be written under {}", describe::rules(&layer.rules))),
    };
    if let Some(cause) = cause {
        layer.reason = cause;
    }
    layer
}

/// An ALLOW that would decide, were it not for its dates.
fn untimely_allow(policy: &Policy, question: &DecisionQuery<'_>, passes: &[Pass<'_>]) -> Option<String> {
    let DecisionQuery { caller, service, workspace, layer, date, .. } = *question;
    let is_reached = |allow: &Entry<'_, Rule>| {
        passes.iter().any(|pass| {
            allow.rule.scope.is_in_pass(pass.role) && pass.end.is_none_or(|end| allow.rank() < end.rank())
        })
    };
    let roles = caller.roles.iter().map(|role| role.as_str()).chain([caller.implicit_role()]);
    let mut untimely = Vec::new();
    policy.rules().visit_candidates(
        caller.user.as_deref(),
        roles,
        Some(service),
        workspace,
        layer,
        |entry| {
            let scope = &entry.rule.scope;
            let timeless = Scope { valid_after: None, valid_before: None, ..scope.clone() };
            if entry.rule.access == Effect::Allow && !scope.is_valid_on(date) && timeless.matches(question) {
                untimely.push(entry);
            }
        },
    );
    let first = untimely.into_iter().filter(is_reached).min_by_key(|entry| entry.rank())?;
    let (id, scope) = (first.id, &first.rule.scope);
    Some(match scope.valid_before.filter(|end| *end <= date) {
        Some(end) => format!("rule {id} would allow it, but expired on {end}"),
        None => format!("rule {id} would allow it, but is valid only after {}", scope.valid_after?),
    })
}
