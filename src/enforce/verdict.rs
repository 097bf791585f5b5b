//! What was decided about one request, for the headers and the log.

use std::sync::Arc;

use crate::catalog::Layer;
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

#[derive(Debug, Default)]
pub struct Verdict {
    denied: bool,
    limits: [bool; Limit::NAMES.len()],
    rules: Vec<RuleId>,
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
        self.limits = Default::default();
    }

    pub(super) fn cite(&mut self, rules: &[RuleId]) {
        for rule in rules {
            if !self.rules.contains(rule) {
                self.rules.push(*rule);
            }
        }
    }
}
