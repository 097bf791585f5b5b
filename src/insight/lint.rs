//! Finds rules that do not do what they seem to.

mod acls;
mod catalog;
mod facts;
mod finding;
mod order;
mod roles;
mod rules;
mod single;
mod styles;
#[cfg(test)]
mod tests;
mod workspaces;

use std::fmt;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::facts::CatalogFacts;
pub use self::finding::{Finding, Kind, Severity};
use self::rules::Rules;
use super::{Deployment, describe};
use crate::policy::Policy;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Lint {
    /// Warnings first, then by the priority of the first rule.
    pub findings: Vec<Finding>,
    /// What could not be checked.
    pub notes: Vec<String>,
}

pub async fn lint(policy: Arc<Policy>, deployment: Deployment) -> Result<Lint, tokio::task::JoinError> {
    let facts = CatalogFacts::gather(&policy, &deployment).await;
    tokio::task::spawn_blocking(move || with_facts(&policy, &deployment, facts)).await
}

fn with_facts(policy: &Policy, deployment: &Deployment, facts: CatalogFacts) -> Lint {
    let rules = Rules::new(policy, deployment);
    let role_pairs = roles::RolePairs::of(policy);
    let mut findings = Vec::new();
    for rule in policy.rules().iter() {
        findings.extend(single::unknown_service(rule));
        findings.extend(single::repaired_area(rule));
        findings.extend(catalog::check(rule, &facts));
        findings.extend(workspaces::check_rule(rule, &facts));
        // A rule that never applies can do no other harm.
        match single::expired(rule, deployment.today).or_else(|| order::never_applies(&rules, rule)) {
            // Another role's ALLOW then gives what the LIMIT was meant to withhold.
            Some(finding) if finding.lint == Kind::LimitWithoutAllow => {
                findings.push(finding);
                findings.extend(roles::voided(&rules, &role_pairs, rule, deployment.unknown_roles));
            }
            Some(finding) => findings.push(finding),
            None => {
                findings.extend(single::anonymous_write(&rules, rule, &facts));
                findings.extend(styles::check(rule, &facts));
                findings.extend(single::public_wildcard(&rules, rule));
                findings.extend(roles::voided(&rules, &role_pairs, rule, deployment.unknown_roles));
                findings.extend(roles::widened(&rules, &role_pairs, rule));
            }
        }
    }
    findings.extend(acls::check(policy.acls(), &facts));
    findings.extend(workspaces::check_ceilings(policy, &facts));
    findings.sort_by_key(|finding| finding.severity);
    Lint { findings, notes: facts.notes }
}

impl fmt::Display for Lint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Finding { lint, severity, rules, message, fix } in &self.findings {
            severity.serialize(&mut *out)?;
            out.write_str("[")?;
            lint.serialize(&mut *out)?;
            let place = match lint {
                Kind::Ceiling => "admin rules".into(),
                _ if rules.is_empty() => "ACLs".into(),
                _ => describe::rules(rules),
            };
            writeln!(out, "] {place}: {message}\n  fix: {fix}")?;
        }
        self.notes.iter().try_for_each(|note| writeln!(out, "note: {note}"))
    }
}
