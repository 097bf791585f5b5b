//! Runs the expectations of a policy file.

use super::operation::{Operation, sum_up};
use super::subject::Subject;
use super::{Deployment, PolicyQuery, describe};
use crate::policy::{Expectation, Policy, ROLE_ADMINISTRATOR, is_implicit};

/// The lines of those that do not hold, and why.
pub fn unmet(policy: &Policy, deployment: &Deployment, expectations: &[Expectation]) -> Vec<(usize, String)> {
    let known = Subject::all(&[policy]);
    let failure = |expected: &Expectation| {
        // A misspelt name would meet every expectation of a denial.
        let roles = expected.roles.iter().filter(|role| !is_implicit(role) && *role != ROLE_ADMINISTRATOR);
        let mut named = roles.cloned().map(Subject::Role).chain(expected.user.clone().map(Subject::User));
        match named.find(|subject| !known.contains(subject)) {
            Some(subject) => Err(format!("the policy knows no {subject}")),
            None => check(policy, deployment, expected),
        }
    };
    expectations.iter().filter_map(|expected| Some((expected.line, failure(expected).err()?))).collect()
}

/// Of several operations, the one that gives the most counts.
fn check(policy: &Policy, deployment: &Deployment, expected: &Expectation) -> Result<(), String> {
    let Expectation { user, roles, service, request, subfield, workspace, layer, ip, date, .. } =
        expected.clone();
    let (roles, layer) = (Some(roles), Some(layer));
    let query =
        PolicyQuery { user, roles, service, request, subfield, workspace, layer, ip, date, url: None };
    let layer = query.layer(policy, deployment).map_err(|error| error.to_string())?;
    if deployment.catalog().is_some()
        && deployment.kind(&layer).is_none()
        && layer.local != super::deployment::OTHER
    {
        return Err(format!("GeoServer does not list a layer {layer}"));
    }
    let (caller, context) =
        (query.caller(policy, deployment.unknown_roles, &mut Vec::new()), query.context(deployment));
    let operations = Operation::under(policy, &query.scope());
    let answers = operations.iter().filter(|operation| operation.applies_to(deployment.kind(&layer))).map(
        |operation| {
            let decision = deployment.decide(policy, &context.question(&caller, operation, &layer));
            let (level, limits) = sum_up(operation.share(decision.as_ref()).as_ref());
            (level, limits, operation, decision.map(|decision| decision.rules).unwrap_or_default())
        },
    );
    let most = answers.min_by_key(|(level, limits, ..)| (std::cmp::Reverse(*level), limits.len()));
    let (level, limits, operation, rules) =
        most.ok_or_else(|| format!("that service does not offer {layer}"))?;
    if level == expected.decision && expected.limits.as_ref().is_none_or(|wanted| *wanted == limits) {
        return Ok(());
    }
    let wanted = describe::level(expected.decision, &expected.limits.clone().unwrap_or_default());
    let by = if rules.is_empty() { String::new() } else { format!(", by {}", describe::rules(&rules)) };
    Err(format!(
        "expected {wanted} on {layer}, but {operation} gives {}{by}",
        describe::level(level, &limits)
    ))
}
