//! Where each kind of rule is kept in a policy and in its records.

use super::{AdminRule, Change, Policy, Ranked, Record, Rule, RuleKind, RuleList};

pub trait Listed: RuleKind {
    fn list(policy: &Policy) -> &RuleList<Self>;
    fn record(ranked: Ranked<Self>) -> Record;
    fn shift(from: i64, by: i64) -> Change;
}

impl<R: RuleKind> RuleList<R> {
    /// Whether the rules that both lists have come in the same order.
    pub fn keeps_order(&self, other: &Self) -> bool {
        let shared = |one: &Self, other: &Self| {
            Vec::from_iter(one.iter().map(|entry| entry.id).filter(|id| other.entry(*id).is_some()))
        };
        shared(self, other) == shared(other, self)
    }
}

impl Listed for Rule {
    fn list(policy: &Policy) -> &RuleList<Self> {
        &policy.rules
    }

    fn record(ranked: Ranked<Self>) -> Record {
        Record::Rule(ranked)
    }

    fn shift(from: i64, by: i64) -> Change {
        Change::ShiftRules { from, by }
    }
}

impl Listed for AdminRule {
    fn list(policy: &Policy) -> &RuleList<Self> {
        &policy.admin_rules
    }

    fn record(ranked: Ranked<Self>) -> Record {
        Record::AdminRule(ranked)
    }

    fn shift(from: i64, by: i64) -> Change {
        Change::ShiftAdminRules { from, by }
    }
}
