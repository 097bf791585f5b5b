//! What was decided about one request, for the headers and the log.

use std::collections::BTreeSet;
use std::sync::Arc;

use smol_str::SmolStr;

use super::granted::Granted;
use super::mechanism::Limit;
use crate::geoserver::catalog::{Layer, Name};
use crate::policy::{CatalogMode, Decision, RuleId};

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

/// As the headers and the log name them.
const LIMITS: [&str; 5] = ["rows", "area", "attributes", "styles", "layers"];

/// So many rules are found sooner in a list than in a set.
const FEW_RULES: usize = 32;

/// So many tell enough of why a request was denied.
const MOST_MISSES: usize = 20;

/// A name that led to no layer that the caller is granted.
#[derive(Debug)]
pub struct Miss {
    /// The layers that it may mean.
    pub candidates: Vec<Name>,
    pub request: SmolStr,
}

#[derive(Debug, Default)]
pub struct Verdict {
    denied: bool,
    limits: [bool; LIMITS.len()],
    rules: Vec<RuleId>,
    /// Those of `rules` after the first few.
    further_rules: BTreeSet<RuleId>,
    marked: ([bool; LIMITS.len()], usize),
    /// The layers that the caller was granted.
    pub layers: Vec<Arc<Layer>>,
    /// The rules that hid a layer: for the log, and never for the caller.
    pub hiding_rules: Vec<RuleId>,
    /// For the log too, and never for the caller.
    pub misses: Vec<Miss>,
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
        LIMITS.into_iter().zip(self.limits).filter_map(|(name, applies)| applies.then_some(name))
    }

    /// The deciding rules that the caller may know of.
    pub fn rules(&self) -> &[RuleId] {
        &self.rules
    }

    pub fn deny(&mut self) {
        self.denied = true;
    }

    /// A limit on styles counts only in a service that `draws`.
    pub(super) fn add(&mut self, granted: &Granted, draws: bool) {
        let [rows, area, attributes, styles, _] = &mut self.limits;
        *rows |= granted.has(Limit::Rows);
        *area |= granted.has(Limit::Area);
        *attributes |= granted.has(Limit::Attributes);
        *styles |= granted.has(Limit::Styles) && draws;
        self.cite(granted.rules());
        self.layers.push(granted.layer().clone());
    }

    /// Whether the decision hides its layer. Its rules then go to the log alone.
    pub(super) fn hides(&mut self, decision: &Decision) -> bool {
        let hides = decision.grant.is_none() && decision.mode == CatalogMode::Hide;
        self.hiding_rules.extend(decision.rules.iter().filter(|_| hides));
        hides
    }

    pub(super) fn miss(&mut self, candidates: Vec<Name>, request: SmolStr) {
        if self.misses.len() < MOST_MISSES {
            self.misses.push(Miss { candidates, request });
        }
    }

    pub(super) fn limit_rows(&mut self) {
        let [rows, ..] = &mut self.limits;
        *rows = true;
    }

    pub(super) fn limit_layers(&mut self) {
        let [.., layers] = &mut self.limits;
        *layers = true;
    }

    /// With their limits and rules, which a later withdrawal would not reach.
    pub(super) fn forget_layers(&mut self) {
        self.layers.clear();
        self.rules.clear();
        self.further_rules.clear();
        (self.limits, self.marked) = Default::default();
    }

    /// Notes how things stand before a name is looked up.
    pub(super) fn mark(&mut self) {
        self.marked = (self.limits, self.rules.len());
    }

    /// Takes back what the caller would have been told since then.
    pub(super) fn withdraw(&mut self) {
        let (limits, cited) = self.marked;
        for rule in self.rules.drain(cited.min(self.rules.len())..) {
            self.further_rules.remove(&rule);
            self.hiding_rules.push(rule);
        }
        self.limits = limits;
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
