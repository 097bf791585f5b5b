//! The one set of operations that changes a policy.

mod directory;
mod renumber;
mod replace;
mod revert;
mod rules;

use std::ops::Deref;
use std::sync::Arc;

pub use self::rules::Position;
use super::interner::Interner;
use super::{Acls, Change, Hashing, Policy, PolicyError, Record};

/// Ids are stored as signed numbers, and read by JavaScript.
const MAX_ID: u64 = (1 << 53) - 1;

/// The next version of a policy in the making. It reads like a [`Policy`] that has the changes so far.
///
/// After an operation fails, drop the draft: that is what makes a batch atomic.
pub struct Draft {
    base: Policy,
    policy: Policy,
    changes: Vec<Change>,
    names: Interner,
    pub hashing: Hashing,
}

impl Policy {
    pub fn draft(&self) -> Draft {
        let base = Policy { stamp: self.stamp, ..self.successor(self.version) };
        let policy = Policy { stamp: None, ..self.successor(self.version + 1) };
        Draft { base, policy, changes: Vec::new(), names: Interner::default(), hashing: Hashing::default() }
    }
}

impl Draft {
    /// The next policy and the changes that lead to it. Without any change, the version stays.
    pub fn finish(mut self) -> Result<(Policy, Vec<Change>), PolicyError> {
        if self.changes.is_empty() {
            return Ok((self.base, self.changes));
        }
        let (before, after) = (&self.base.directory, &self.policy.directory);
        let untouched = before.users.ptr_eq(&after.users)
            && before.groups.ptr_eq(&after.groups)
            && before.roles.ptr_eq(&after.roles);
        if !untouched && !after.has_administrator() && before.has_administrator() {
            return Err(PolicyError::LockOut);
        }
        let (before, after) = (self.base.highest_ids(), self.policy.highest_ids());
        if before != after {
            let (before, after) = (Some(Record::HighestIds(before)), Record::HighestIds(after));
            self.changes.push(Change::Put { before, after });
        }
        Ok((self.policy.successor(self.policy.version), self.changes))
    }

    /// The policy without the changes.
    pub fn base(&self) -> &Policy {
        &self.base
    }

    /// The changes so far.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    pub fn set_acls(&mut self, acls: Acls) {
        self.put(Record::Acls(Arc::new(acls)));
    }

    fn put(&mut self, after: Record) {
        let before = self.policy.counterpart(&after);
        if before.as_ref() != Some(&after) {
            self.make(Change::Put { before, after });
        }
    }

    fn make(&mut self, change: Change) {
        self.policy.apply(&change);
        self.changes.push(change);
    }
}

impl Deref for Draft {
    type Target = Policy;

    fn deref(&self) -> &Policy {
        &self.policy
    }
}

fn checked_id(id: u64) -> Result<u64, PolicyError> {
    if id > MAX_ID {
        Err(PolicyError::Invalid(format!("the id {id} is above the highest, {MAX_ID}")))
    } else {
        Ok(id)
    }
}
