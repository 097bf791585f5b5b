//! What can be seen from one rule.

use jiff::civil::Date;

use super::facts::CatalogFacts;
use super::rules::{RuleEntry, Rules, place};
use super::{Finding, Kind};
use crate::insight::operation::{Operation, TRANSACTION};
use crate::insight::overlap::has_a_day;
use crate::policy::{Caller, Effect, ROLE_ANONYMOUS, Scope};

pub const SERVICES: [&str; 7] = ["WMS", "WFS", "WCS", "WPS", "GWC", "WMTS", "FEATURES"];

pub fn expired(rule: RuleEntry<'_>, today: Date) -> Option<Finding> {
    let (id, before) = (rule.id, rule.rule.scope.valid_before?);
    let message = match has_a_day(&rule.rule.scope) {
        false => format!("No day lies between the dates of rule {id}; both are exclusive."),
        true if before <= today => {
            format!("The {} of rule {id} has not applied since {before}.", rule.rule.access)
        }
        true => return None,
    };
    Some(Finding::warning(Kind::Expired, [id], message, "Change its dates, or delete it."))
}

pub fn unknown_service(rule: RuleEntry<'_>) -> Option<Finding> {
    let service = rule.rule.scope.service.as_ref().filter(|service| !SERVICES.contains(&service.as_str()))?;
    let message =
        format!("Rule {} is for the service {service}, which no request is matched under.", rule.id);
    Some(Finding::warning(
        Kind::UnknownService,
        [rule.id],
        message,
        format!("Name one of {}, or none.", SERVICES.join(", ")),
    ))
}

pub fn repaired_area(rule: RuleEntry<'_>) -> Option<Finding> {
    let fault = rule.rule.limits.as_ref()?.area.as_ref()?.repaired_fault()?;
    let message =
        format!("The area of rule {} is not a valid polygon, and has been repaired: {fault}.", rule.id);
    let fix = "Check its outline in the console, or correct it in a GIS.";
    Some(Finding::warning(Kind::RepairedArea, [rule.id], message, fix).note_unless(false))
}

pub fn anonymous_write(rules: &Rules<'_>, rule: RuleEntry<'_>, facts: &CatalogFacts) -> Option<Finding> {
    let (id, scope) = (rule.id, &rule.rule.scope);
    if !TRANSACTION.fits(scope)
        || scope.subfield.is_some()
        || !TRANSACTION.applies_to(facts.kind(&place(scope)))
    {
        return None;
    }
    let writing =
        Scope { service: Some(TRANSACTION.service), request: Some(TRANSACTION.request), ..scope.clone() };
    grants_anonymous(rules, rule, &writing)?;
    let message = format!("Rule {id} lets anyone change {} without signing in.", place(scope));
    let fix =
        format!("Give rule {id} a role, or put a DENY of WFS Transaction for {ROLE_ANONYMOUS} above it.");
    Some(Finding::warning(Kind::AnonymousWrite, [id], message, fix))
}

pub fn public_wildcard(rules: &Rules<'_>, rule: RuleEntry<'_>) -> Option<Finding> {
    let (id, scope) = (rule.id, &rule.rule.scope);
    if scope.layer.is_some() || scope.role.is_some() || scope.address_range.is_some() {
        return None;
    }
    let operation =
        grants_anonymous(rules, rule, scope).filter(|operation| operation.request != "GETCAPABILITIES")?;
    let within = scope.workspace.as_ref().map(|workspace| format!(" of {workspace}")).unwrap_or_default();
    let message = format!(
        "Rule {id} names no user, role or layer, so every layer{within} that no earlier rule is about is public \
         ({operation}), as is each new one."
    );
    let fix = format!(
        "Name a role or a layer. If it is meant, say so with the roles {ROLE_ANONYMOUS} and ROLE_AUTHENTICATED."
    );
    Some(Finding::warning(Kind::PublicWildcard, [id], message, fix).note_unless(scope.workspace.is_none()))
}

/// The first operation within the scope that this very rule grants to an anonymous caller.
fn grants_anonymous(rules: &Rules<'_>, rule: RuleEntry<'_>, scope: &Scope) -> Option<Operation> {
    if rule.rule.access != Effect::Allow
        || scope.user.is_some()
        || scope.role.as_ref().is_some_and(|role| role != ROLE_ANONYMOUS)
    {
        return None;
    }
    rules.find_example(scope, &Caller::default(), |question, operation| {
        let decision = rules
            .deployment
            .decide(rules.policy, question)
            .filter(|decision| decision.rules.contains(&rule.id));
        operation.share(decision.as_ref()).map(|_| operation.clone())
    })
}
