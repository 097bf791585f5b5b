//! Rules, the directory, ACLs, and decisions with their reasons. No I/O.

mod decision;

use std::sync::Arc;

pub use decision::{Access, Caller, CatalogMode, Decision, Grant, Question, RuleId};

/// A group's workspace and name.
pub type GroupName<'a> = (Option<&'a str>, &'a str);

/// An immutable snapshot. It holds no rules yet, and no matching rule denies.
#[derive(Default)]
pub struct Policy {
    version: u64,
}

impl Policy {
    pub fn version(&self) -> u64 {
        self.version
    }

    pub fn decide(&self, question: &Question<'_>) -> Arc<Decision> {
        let grant = question.caller.is_administrator().then(Grant::everything);
        Arc::new(Decision { grant, mode: CatalogMode::Hide, rules: Vec::new() })
    }

    /// The decision on a layer that is asked for by name and lies in these tree groups.
    pub fn decide_under_trees(&self, question: &Question<'_>, _trees: &[GroupName<'_>]) -> Arc<Decision> {
        self.decide(question)
    }

    /// The decision on a member that is drawn through these groups, outermost first.
    pub fn decide_within(&self, question: &Question<'_>, _groups: &[GroupName<'_>]) -> Arc<Decision> {
        self.decide(question)
    }

    pub fn permits_service(&self, _caller: &Caller, _service: &str, _request: &str) -> bool {
        true
    }
}
