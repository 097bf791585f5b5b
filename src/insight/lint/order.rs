//! Rules that their place in the list keeps from ever applying.

use super::rules::{RuleEntry, Rules};
use super::{Finding, Kind};
use crate::insight::overlap::common;
use crate::policy::{Effect, Limits};

pub fn never_applies(rules: &Rules<'_>, rule: RuleEntry<'_>) -> Option<Finding> {
    let earlier = rules.first_end(&rules.ahead(&rule.rule.scope)).filter(|end| end.rank() < rule.rank());
    match (rule.rule.access, earlier) {
        (Effect::Limit, _) => idle_limit(rules, rule, earlier),
        (_, Some(earlier)) => Some(shadowed(rule, earlier)),
        (_, None) => None,
    }
}

fn shadowed(rule: RuleEntry<'_>, earlier: RuleEntry<'_>) -> Finding {
    let message = format!(
        "The {} of rule {} is never reached, because the {} of rule {} comes first and matches all that it does.",
        rule.rule.access, rule.id, earlier.rule.access, earlier.id
    );
    let fix = format!("Move rule {} above rule {}, or delete it.", rule.id, earlier.id);
    let would_differ = (rule.rule.access, &rule.rule.limits) != (earlier.rule.access, &earlier.rule.limits);
    Finding::warning(Kind::Shadowed, [rule.id, earlier.id], message, fix).note_unless(would_differ)
}

fn idle_limit(rules: &Rules<'_>, limit: RuleEntry<'_>, earlier: Option<RuleEntry<'_>>) -> Option<Finding> {
    let (id, kind) = (limit.id, Kind::LimitWithoutAllow);
    if let Some(earlier) = earlier {
        let message = format!(
            "The LIMIT of rule {id} limits nothing, because the {} of rule {} comes before it and ends the pass.",
            earlier.rule.access, earlier.id
        );
        return Some(Finding::warning(
            kind,
            [id, earlier.id],
            message,
            format!("Move rule {id} above rule {}.", earlier.id),
        ));
    }
    if limit.rule.limits.as_deref().is_none_or(|limits| *limits == Limits::default()) {
        let message = format!("The LIMIT of rule {id} holds no limits.");
        return Some(Finding::warning(kind, [id], message, "Give it an area, or delete it."));
    }
    let scope = rules.ahead(&limit.rule.scope);
    let mut shared =
        rules.allows.near(&scope, Some(limit.rank())).filter_map(|allow| common(&scope, &allow.rule.scope));
    let is_limited = |end: RuleEntry<'_>| end.rule.access == Effect::Allow && end.rank() > limit.rank();
    (!shared.any(|shared| rules.first_end(&shared).is_some_and(is_limited))).then(|| {
        let message =
            format!("No ALLOW follows the LIMIT of rule {id}, and a LIMIT grants nothing by itself.");
        let fix = format!(
            "Add an ALLOW for the same requests below rule {id}, or move it above the ALLOW that it is for."
        );
        Finding::warning(kind, [id], message, fix)
    })
}
