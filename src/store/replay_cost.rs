//! What replaying the journal would cost, and when that makes a checkpoint worth writing.

use std::sync::Arc;

use super::tables::Head;
use crate::policy::{Change, Policy};

/// A journal that costs less than this to replay is never worth a checkpoint.
pub(super) const SLACK: i64 = 2000;

/// A version whose journal has become expensive to replay.
pub struct PendingCheckpoint {
    pub(super) head: Head,
    pub(super) policy: Arc<Policy>,
}

impl PendingCheckpoint {
    pub fn after(head: Head, policy: Arc<Policy>) -> Option<Self> {
        (head.weight > SLACK + size(&policy) * 3 / 2).then_some(Self { head, policy })
    }
}

/// What replaying a version costs, where reading one record costs 1.
pub fn weight(policy: &Policy, changes: &[Change]) -> i64 {
    let each = changes.iter().map(|change| match change {
        Change::Put { .. } | Change::Delete(_) => 1,
        Change::ShiftRules { .. } => 1 + policy.rules().len() / 200,
        Change::ShiftAdminRules { .. } => 1 + policy.admin_rules().len() / 200,
    });
    1 + each.sum::<usize>() as i64
}

pub(super) fn size(policy: &Policy) -> i64 {
    let directory = policy.directory();
    let named = directory.users.len() + directory.groups.len() + directory.roles.len();
    (policy.rules().len() + policy.admin_rules().len() + named) as i64
}
