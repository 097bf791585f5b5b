//! Explanations and lint for the holder of an admin rule, with nothing of the rules that are not theirs.

use super::explain::by_fields;
use super::explainer::Explainer;
use super::lint::{Finding, Kind};
use super::{Deployment, Explanation, InsightError, Lint, PolicyQuery};
use crate::policy::{Authority, Policy, RuleId};

pub struct Part<'a> {
    pub policy: &'a Policy,
    /// The holder's authority in a workspace.
    pub authority: &'a (dyn Fn(&str) -> Authority + Sync),
}

impl Part<'_> {
    fn holds(&self, id: RuleId) -> bool {
        self.policy.rules().entry(id).is_some_and(|entry| {
            let scope = &entry.rule.scope;
            scope.workspace.as_ref().is_some_and(|name| (self.authority)(name).manages(scope.role.as_deref()))
        })
    }

    /// What the caller gets through the managed roles alone. `None` if the question lies outside the part.
    pub async fn explain(
        &self,
        deployment: &Deployment,
        query: &PolicyQuery,
    ) -> Result<Option<Explanation>, InsightError> {
        let workspace = query.layer(self.policy, deployment).ok().and_then(|layer| layer.workspace);
        let Some(authority) = workspace.map(|name| (self.authority)(&name)) else { return Ok(None) };
        let mut caller = query.caller(self.policy, deployment.unknown_roles, &mut Vec::new());
        caller.roles.retain(|role| authority.manages(Some(role)));
        caller.ignored_roles.clear();
        if caller.roles.is_empty() && !authority.manages(None) {
            return Ok(None);
        }
        let context = query.context(deployment);
        let explainer = Explainer { policy: self.policy, deployment, caller: &caller, context: &context };
        let mut explanation = deployment.with_facts(|| by_fields(&explainer, query)).await?;
        explanation.service_acl.rule = None;
        for layer in &mut explanation.layers {
            (layer.read_acl.rule, layer.write_acl.rule) = (None, None);
            for pass in &mut layer.passes {
                pass.unreached.retain(|rule| self.holds(rule.id));
                for rule in pass.rules.iter_mut().filter(|rule| !self.holds(rule.id)) {
                    rule.summary = format!("{}, by a rule that you do not manage", rule.access);
                }
            }
        }
        if !authority.manages(None) {
            explanation.notes.push("Only the roles that you manage have been taken into account.".into());
        }
        Ok(Some(explanation))
    }

    /// A finding that rests on other rules would name their roles and users, unless it only says that one comes first.
    pub fn lint(&self, mut lint: Lint) -> Lint {
        lint.findings.retain(|Finding { lint, rules, .. }| match rules.split_first() {
            Some((first, others)) => {
                self.holds(*first) && (*lint == Kind::Shadowed || others.iter().all(|id| self.holds(*id)))
            }
            None => false,
        });
        for finding in lint.findings.iter_mut().filter(|finding| finding.lint == Kind::UnknownColumn) {
            // The usual advice lists every column, also those that a ceiling hides.
            finding.fix = "Correct the name, minding its case.".into();
        }
        lint
    }
}
