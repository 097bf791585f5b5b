//! Where each kind of rule is kept in a policy and in its records.

use super::{AdminRule, Change, Policy, Ranked, Record, Rule, RuleKind, RuleList};

pub trait Listed: RuleKind {
    fn list(policy: &Policy) -> &RuleList<Self>;
    fn record(ranked: Ranked<Self>) -> Record;
    fn shift(from: i64, by: i64) -> Change;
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
