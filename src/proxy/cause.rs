//! Why a request was denied. This is for the administrator: the caller must not learn it.

mod sign_in;

use smol_str::SmolStr;

use crate::enforce::{AccessQuery, Miss, Verdict};
use crate::geoserver::catalog::{CatalogSnapshot, Name};
use crate::policy::{
    DecisionQuery, Effect, Entry, Facts, GroupPlacement, Permission, Policy, Rule, Scope, is_implicit,
};
use crate::support::text::abridged;

const LONGEST_NAME: usize = 400;

#[derive(Debug)]
pub struct Cause {
    /// One of the words that `docs/audit.md` lists.
    pub code: &'static str,
    pub detail: String,
    /// Those that were asked for and not granted.
    pub layers: Vec<String>,
    /// The user whose credentials were refused.
    pub account: Option<SmolStr>,
}

type Finding = (&'static str, String);

impl Cause {
    fn new((code, detail): Finding, layers: Vec<String>) -> Box<Self> {
        Box::new(Self { code, detail, layers, account: None })
    }

    /// For a request that got no plan. `None` if it was faulty, whoever had sent it.
    pub(super) fn of_refusal(
        policy: &Policy,
        access: &AccessQuery,
        catalog: &CatalogSnapshot,
        facts: &dyn Facts,
        verdict: &Verdict,
        writes: bool,
    ) -> Option<Box<Self>> {
        let (mut findings, mut layers) = (Vec::new(), Vec::new());
        for Miss { candidates, request } in &verdict.misses {
            let listed = candidates.iter().find(|name| catalog.listing.get(name).is_some());
            let Some(name) = listed.or(candidates.first()) else { continue };
            let shown = abridged(&name.to_string(), LONGEST_NAME);
            let question = DecisionQuery { request, ..access.question(Some(name)) };
            let finding = match (denial(policy, facts, &question, &shown), listed) {
                (None, _) if verdict.layers.iter().any(|layer| layer.name == *name) => continue,
                (None, None) => ("missing_layer", format!("GeoServer has no layer {shown}")),
                (Some(("no_rule", _)), None) => (
                    "missing_layer",
                    format!("GeoServer advertises no layer {shown}, and no rule would allow it"),
                ),
                (Some(finding), _) => finding,
                (None, Some(_)) => (
                    "layer_group",
                    format!("A layer group withholds {shown}, or this service does not offer it"),
                ),
            };
            findings.push(finding);
            layers.extend((!layers.contains(&shown)).then_some(shown));
        }
        let by_service = || {
            let detail = format!(
                "A service ACL forbids {} {}",
                access.service,
                abridged(&access.request, LONGEST_NAME)
            );
            (!access.permits_service() && verdict.layers.is_empty()).then_some(("service_acl", detail))
        };
        let granted = || verdict.layers.iter().map(|layer| &layer.name);
        let by_write = || granted().filter(|_| writes).find_map(|name| read_only(policy, access, name));
        let by_process = || {
            let process =
                abridged(access.subfield.as_deref().filter(|_| verdict.layers.is_empty())?, LONGEST_NAME);
            denial(policy, facts, &access.question(None), &process)
        };
        let by_limit = || {
            let limits = Vec::from_iter(verdict.limits()).join(", ");
            (!limits.is_empty())
                .then(|| ("limited", format!("The layers are granted with limits on {limits}")))
        };
        let finding = findings.into_iter().next().or_else(by_service).or_else(by_write).or_else(by_process);
        Some(Self::new(finding.or_else(by_limit)?, layers))
    }
}

fn read_only(policy: &Policy, access: &AccessQuery, name: &Name) -> Option<Finding> {
    let DecisionQuery { caller, workspace, layer, .. } = access.question(Some(name));
    (!policy.acls().permits_layer(caller, workspace, layer, Permission::Write))
        .then(|| ("layer_acl", format!("A layer ACL forbids writing to {name}")))
}

/// `None` if the policy allows it, leaving layer groups aside.
fn denial(policy: &Policy, facts: &dyn Facts, question: &DecisionQuery<'_>, name: &str) -> Option<Finding> {
    let DecisionQuery { caller, workspace, layer, request, .. } = *question;
    if !policy.acls().permits_reading(caller, workspace, layer, GroupPlacement::default()) {
        return Some(("layer_acl", format!("A layer ACL forbids reading {name}")));
    }
    if policy.decide_placed(question, GroupPlacement::default(), facts).grant.is_some() {
        return None;
    }
    let ends = Vec::from_iter(policy.passes(question).into_iter().filter_map(|pass| pass.end));
    if let Some(allow) = ends.iter().find(|end| end.rule.access == Effect::Allow) {
        return Some((
            "nothing_granted",
            format!("Rule {} allows {name}, but its limits leave this user nothing", allow.id),
        ));
    }
    // An ALLOW that lacks only its date is the cause, unless a DENY comes before it.
    let mut untimely = Vec::new();
    let roles = caller.roles.iter().map(SmolStr::as_str).chain([caller.implicit_role()]);
    policy.rules().visit_candidates(caller.user.as_deref(), roles, None, workspace, layer, |entry| {
        let Rule { access, scope, .. } = &**entry.rule;
        let timeless = || Scope { valid_after: None, valid_before: None, ..scope.clone() };
        if *access == Effect::Allow && !scope.is_valid_on(question.date) && timeless().matches(question) {
            untimely.push(entry);
        }
    });
    let is_reached = |allow: &Entry<'_, Rule>| {
        let role = allow.rule.scope.role.as_deref().filter(|role| !is_implicit(role));
        let mut ahead = ends.iter().filter(|end| end.rank() < allow.rank());
        !ahead.any(|end| role.is_none() || end.rule.scope.is_in_pass(role))
    };
    let first = untimely.into_iter().filter(is_reached).min_by_key(|entry| entry.rank());
    Some(match (first, ends.first()) {
        (Some(entry), _) => match entry.rule.scope.valid_before.filter(|end| *end <= question.date) {
            Some(end) => {
                ("expired_rule", format!("Rule {} allowed {name} until it expired on {end}", entry.id))
            }
            None => ("future_rule", format!("Rule {} will allow {name}, but is not valid yet", entry.id)),
        },
        (None, Some(deny)) => ("deny_rule", format!("Rule {} denies {name}", deny.id)),
        (None, None) => ("no_rule", format!("No rule allows {} on {name}", abridged(request, LONGEST_NAME))),
    })
}
