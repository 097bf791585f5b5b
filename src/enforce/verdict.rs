//! What was decided about one request, for the headers and the log.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::geoserver::catalog::Layer;
use crate::policy::RuleId;

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Outcome {
    Allow,
    Limit,
    Deny,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        match self {
            Self::Allow => "allow",
            Self::Limit => "limit",
            Self::Deny => "deny",
        }
    }
}

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Limit {
    Rows,
    Area,
    Attributes,
    Styles,
    Layers,
}

impl Limit {
    const NAMES: [&str; 5] = ["rows", "area", "attributes", "styles", "layers"];
}

/// So many rules are found sooner in a list than in a set.
const FEW_RULES: usize = 32;

#[derive(Debug, Default)]
pub struct Verdict {
    denied: bool,
    limits: [bool; Limit::NAMES.len()],
    rules: Vec<RuleId>,
    /// Those of `rules` after the first few.
    further_rules: BTreeSet<RuleId>,
    /// The layers that the caller was granted.
    pub layers: Vec<Arc<Layer>>,
    /// The rules that hid a layer: for the log, and never for the caller.
    pub hiding_rules: Vec<RuleId>,
}

impl Verdict {
    pub fn outcome(&self) -> Outcome {
        match self.denied {
            true => Outcome::Deny,
            false if self.limits.contains(&true) => Outcome::Limit,
            false => Outcome::Allow,
        }
    }

    pub fn limits(&self) -> impl Iterator<Item = &'static str> {
        Limit::NAMES.into_iter().zip(self.limits).filter_map(|(name, applies)| applies.then_some(name))
    }

    /// The deciding rules that the caller may know of.
    pub fn rules(&self) -> &[RuleId] {
        &self.rules
    }

    pub fn deny(&mut self) {
        self.denied = true;
    }

    pub(super) fn limit(&mut self, limit: Limit) {
        if let Some(applies) = self.limits.get_mut(limit as usize) {
            *applies = true;
        }
    }

    pub(super) fn withdraw(&mut self) {
        self.hiding_rules.append(&mut self.rules);
        self.further_rules.clear();
        self.limits = Default::default();
    }

    pub(super) fn cite(&mut self, rules: &[RuleId]) {
        for rule in rules {
            let is_early = self.rules.iter().take(FEW_RULES).any(|cited| cited == rule);
            if !is_early && (self.rules.len() < FEW_RULES || self.further_rules.insert(*rule)) {
                self.rules.push(*rule);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_is_cited_once_in_its_order() {
        let (mut verdict, rules) = (Verdict::default(), Vec::from_iter((0..100).rev()));
        for _ in 0..2 {
            [&rules[..40], &rules, &rules].into_iter().for_each(|some| verdict.cite(some));
            assert_eq!(verdict.rules(), rules);
            verdict.withdraw();
        }
    }
}
