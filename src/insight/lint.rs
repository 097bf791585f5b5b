//! Finds rules that do not do what they seem to.

mod acls;
mod catalog;
mod facts;
mod order;
mod roles;
mod rules;
mod single;
#[cfg(test)]
mod tests;

use std::fmt;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::facts::Facts;
use self::rules::Rules;
use super::{Site, wording};
use crate::policy::{Policy, RuleId};

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Lint {
    /// Warnings first, then by the priority of the first rule.
    pub findings: Vec<Finding>,
    /// What could not be checked.
    pub notes: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Finding {
    pub lint: Kind,
    pub severity: Severity,
    /// The rule to look at, then those that bring the finding about. Empty for a finding about an ACL.
    pub rules: Vec<RuleId>,
    pub message: String,
    pub fix: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "LintKind")]
pub enum Kind {
    Shadowed,
    LimitWithoutAllow,
    Voided,
    WideningMerge,
    AnonymousWrite,
    PublicWildcard,
    Expired,
    NoGeometry,
    UnknownService,
    UnknownLayer,
    UnknownColumn,
    UnknownStyle,
}

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    Warning,
    /// It may be meant, or needs a caller whom the directory does not hold.
    Note,
}

pub async fn lint(policy: Arc<Policy>, site: Site) -> Result<Lint, tokio::task::JoinError> {
    let facts = Facts::gather(&policy, &site).await;
    tokio::task::spawn_blocking(move || with_facts(&policy, &site, facts)).await
}

fn with_facts(policy: &Policy, site: &Site, facts: Facts) -> Lint {
    let rules = Rules::new(policy, site);
    let holders = roles::Holders::of(policy);
    let mut findings = Vec::new();
    for rule in policy.rules().iter() {
        findings.extend(single::unknown_service(rule));
        findings.extend(catalog::check(rule, &facts));
        // A rule that never applies can do no other harm.
        match single::expired(rule, site.today).or_else(|| order::never_applies(&rules, rule)) {
            Some(finding) => findings.push(finding),
            None => {
                findings.extend(single::anonymous_write(&rules, rule, &facts));
                findings.extend(single::public_wildcard(&rules, rule));
                findings.extend(roles::voided(&rules, &holders, rule, site.unknown_roles));
                findings.extend(roles::widened(&rules, &holders, rule));
            }
        }
    }
    findings.extend(acls::check(policy.acls(), &facts));
    findings.sort_by_key(|finding| finding.severity);
    Lint { findings, notes: facts.notes }
}

impl Finding {
    fn warning(lint: Kind, rules: impl Into<Vec<RuleId>>, message: String, fix: impl Into<String>) -> Self {
        Self { lint, severity: Severity::Warning, rules: rules.into(), message, fix: fix.into() }
    }

    fn note_unless(self, is_certain: bool) -> Self {
        Self { severity: if is_certain { self.severity } else { Severity::Note }, ..self }
    }
}

impl fmt::Display for Lint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Finding { lint, severity, rules, message, fix } in &self.findings {
            severity.serialize(&mut *out)?;
            out.write_str("[")?;
            lint.serialize(&mut *out)?;
            let place = if rules.is_empty() { "ACLs".into() } else { wording::rules(rules) };
            writeln!(out, "] {place}: {message}\n  fix: {fix}")?;
        }
        self.notes.iter().try_for_each(|note| writeln!(out, "note: {note}"))
    }
}
