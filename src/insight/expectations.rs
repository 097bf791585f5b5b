//! Runs the expectations of a policy file.

use super::operation::{Operation, sum_up};
use super::party::Party;
use super::{Inquiry, Site, wording};
use crate::policy::{Expectation, Policy, ROLE_ADMINISTRATOR, is_implicit};

/// The lines of those that do not hold, and why.
pub fn unmet(policy: &Policy, site: &Site, expectations: &[Expectation]) -> Vec<(usize, String)> {
    let known = Party::all(&[policy]);
    let failure = |expected: &Expectation| {
        // A misspelt name would meet every expectation of a denial.
        let roles = expected.roles.iter().filter(|role| !is_implicit(role) && *role != ROLE_ADMINISTRATOR);
        let mut named = roles.cloned().map(Party::Role).chain(expected.user.clone().map(Party::User));
        match named.find(|party| !known.contains(party)) {
            Some(party) => Err(format!("the policy knows no {party}")),
            None => check(policy, site, expected),
        }
    };
    expectations.iter().filter_map(|expected| Some((expected.line, failure(expected).err()?))).collect()
}

/// Of several operations, the one that gives the most counts.
fn check(policy: &Policy, site: &Site, expected: &Expectation) -> Result<(), String> {
    let Expectation { user, roles, service, request, subfield, workspace, layer, ip, date, .. } =
        expected.clone();
    let (roles, layer) = (Some(roles), Some(layer));
    let inquiry = Inquiry { user, roles, service, request, subfield, workspace, layer, ip, date, url: None };
    let layer = inquiry.layer(policy, site).map_err(|error| error.to_string())?;
    if site.catalog().is_some() && site.kind(&layer).is_none() && layer.local != super::site::OTHER {
        return Err(format!("GeoServer does not list a layer {layer}"));
    }
    let (caller, occasion) =
        (inquiry.caller(policy, site.unknown_roles, &mut Vec::new()), inquiry.occasion(site));
    let operations = Operation::within(&inquiry.scope());
    let answers =
        operations.iter().filter(|operation| operation.applies_to(site.kind(&layer))).map(|operation| {
            let decision = site.decide(policy, &occasion.question(&caller, operation, &layer));
            let (level, limits) = sum_up(operation.share(decision.as_ref()).as_ref());
            (level, limits, operation, decision.map(|decision| decision.rules).unwrap_or_default())
        });
    let most = answers.min_by_key(|(level, limits, ..)| (std::cmp::Reverse(*level), limits.len()));
    let (level, limits, operation, rules) =
        most.ok_or_else(|| format!("that service does not offer {layer}"))?;
    if level == expected.decision && expected.limits.as_ref().is_none_or(|wanted| *wanted == limits) {
        return Ok(());
    }
    let wanted = wording::level(expected.decision, &expected.limits.clone().unwrap_or_default());
    let by = if rules.is_empty() { String::new() } else { format!(", by {}", wording::rules(&rules)) };
    Err(format!("expected {wanted} on {layer}, but {operation} gives {}{by}", wording::level(level, &limits)))
}
