//! Explanations and lint for the holder of an admin rule, with nothing of the rules that are not theirs.

use super::explain::by_fields;
use super::explainer::Explainer;
use super::explanation::MergedLimits;
use super::lint::{Finding, Kind};
use super::query::given;
use super::{Deployment, Explanation, InsightError, Lint, PolicyQuery};
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::policy::{Access, Authority, Policy, RuleId, is_same_column};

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
        let Ok(Name { workspace: Some(workspace), local }) = query.layer(self.policy, deployment) else {
            return Ok(None);
        };
        let authority = (self.authority)(&workspace);
        let mut caller = query.caller(self.policy, deployment.unknown_roles, &mut Vec::new());
        caller.roles.retain(|role| authority.manages(Some(role)));
        caller.ignored_roles.clear();
        if caller.roles.is_empty() && !authority.manages(None) {
            return Ok(None);
        }
        let reaches = |role: &str| {
            self.policy.ceilings(role, Some(&workspace)).iter().all(|ceiling| ceiling.reaches(Some(&local)))
        };
        // Nothing may tell a layer outside the ceiling from one that does not exist, so the catalog is left out.
        let is_outside = !authority.manages(None) && !caller.roles.iter().any(|role| reaches(role));
        let is_bare =
            given(&query.workspace).is_none() && given(&query.layer).is_some_and(|it| it == local.as_str());
        if is_outside && is_bare {
            return Ok(None);
        }
        let offline = Deployment { geoserver: Err(String::new()), ..deployment.clone() };
        let deployment = if is_outside { &offline } else { deployment };
        let context = query.context(deployment);
        let explainer = Explainer { policy: self.policy, deployment, caller: &caller, context: &context };
        let mut explanation = deployment.with_facts(|| by_fields(&explainer, query)).await?;
        explanation.service_acl.rule = None;
        if is_outside {
            explanation.notes = vec!["The ceiling does not list this layer.".into()];
        }
        for layer in &mut explanation.layers {
            (layer.read_acl.rule, layer.write_acl.rule) = (None, None);
            if !authority.manages(None) {
                layer.limits.iter_mut().for_each(without_hidden_columns);
            }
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
        // The usual advice lists columns, also those that a ceiling hides.
        for finding in &mut lint.findings {
            finding.fix = match finding.lint {
                Kind::UnknownColumn => "Correct the name, minding its case.".into(),
                Kind::StyleShowsHidden => "Let the ALLOW on that layer name another default style.".into(),
                _ => continue,
            };
        }
        lint
    }
}

/// Leaves out the name of every column that the caller cannot read.
fn without_hidden_columns(limits: &mut MergedLimits) {
    let hidden = std::mem::take(&mut limits.hide);
    limits.attributes.iter_mut().for_each(|listed| listed.retain(|_, access| *access != Access::None));
    let is_hidden = |column: &str| {
        limits.attributes.as_ref().is_some_and(|listed| !column.is_empty() && !listed.contains_key(column))
            || hidden.iter().any(|name| is_same_column(name, column))
    };
    limits.set.retain(|column, _| !is_hidden(column));
    for text in limits.read.iter_mut().chain(&mut limits.write) {
        if !Filter::from_ecql(text).is_ok_and(|filter| !filter.names_property(is_hidden)) {
            *text = "a filter that names a hidden column".into();
        }
    }
}
