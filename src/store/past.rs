//! Past versions of the policy, which come from undoing its history, and the end of that history.

use std::collections::BTreeMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::file::describe;
use super::history::{self, SecretsChange, Told};
use super::sql::{Access, Connection, Result};
use super::tables::{Head, PageKind, Version};
use super::{EditError, Store, StoreError, without_stalling};
use crate::policy::{Change, Draft, Policy, PolicyError};

const VERSIONS_AT_A_TIME: i64 = 500;

/// What reverting a version did, or would do.
#[derive(Debug, Deserialize, Serialize, JsonSchema)]
pub struct Reverted {
    /// The version in force afterwards.
    pub version: u64,
    pub changes: Vec<String>,
    /// What cannot be undone, because history keeps no secret.
    pub notes: Vec<String>,
}

/// What it takes to undo one version.
pub struct Reversal {
    before: Arc<Policy>,
    after: Arc<Policy>,
    told: Told,
}

impl Reversal {
    pub fn apply(&self, draft: &mut Draft) -> Result<Reverted, PolicyError> {
        draft.revert(&self.before, &self.after, &Change::touched(&self.told.changes))?;
        let notes = revert_secrets(draft, &self.told.secrets)?;
        let changes = describe(draft);
        if changes.is_empty() {
            let (version, why) =
                (self.after.version(), notes.first().map_or("it has been undone already", String::as_str));
            return Err(PolicyError::Invalid(format!("nothing of version {version} can be undone: {why}")));
        }
        Ok(Reverted { version: draft.version(), changes, notes })
    }
}

impl Store {
    /// The policy as it was. Its passwords and URL keys are not those of the time, and must not be given out.
    pub async fn policy_at(&self, version: u64) -> Result<Arc<Policy>> {
        let mut policy = self.snapshot();
        if version > policy.version() {
            return Err(StoreError::UnknownVersion(version));
        }
        while policy.version() > version {
            let first = (policy.version() as i64 - VERSIONS_AT_A_TIME).max(version as i64) + 1;
            let told = self.told(first, policy.version() as i64).await?;
            policy = without_stalling(|| undo(&policy, first, &told.changes));
        }
        Ok(policy)
    }

    /// Undoes one version's changes in a new version. Without an actor it only says what that would do.
    pub async fn revert(
        &self,
        actor: Option<&str>,
        version: u64,
    ) -> Result<Reverted, EditError<PolicyError>> {
        let reversal = self.reversal(version).await?;
        let revert = |draft: &mut Draft| reversal.apply(draft);
        let Some(actor) = actor else {
            let current = self.snapshot();
            let mut draft = current.draft();
            let tried =
                without_stalling(|| revert(&mut draft).and_then(|reverted| draft.finish().map(|_| reverted)));
            return Ok(Reverted { version: current.version(), ..tried.map_err(EditError::Refused)? });
        };
        self.edit(actor, revert).await
    }

    pub async fn reversal(&self, version: u64) -> Result<Reversal> {
        if version == 0 {
            return Err(StoreError::UnknownVersion(version));
        }
        let after = self.policy_at(version).await?;
        let told = self.told(version as i64, version as i64).await?;
        let before = without_stalling(|| undo(&after, version as i64, &told.changes));
        Ok(Reversal { before, after, told })
    }

    /// Forgets the versions below `first`, but never the newest. Returns how many there were.
    pub async fn prune(&self, first: u64) -> Result<u64> {
        self.check_connection()?;
        let prune = move |connection: &mut dyn Connection| {
            let head = Head::read(connection)?;
            let last = i64::try_from(first).unwrap_or(i64::MAX).min(head.version) - 1;
            PageKind::History.delete(connection, 0, last)?;
            Version::delete_up_to(connection, last)
        };
        self.with_journal(move |journal| {
            journal.connection.transaction(Access::Write, |connection| prune(connection))
        })
        .await
    }

    async fn told(&self, first: i64, last: i64) -> Result<Told> {
        self.reading(move |connection| history::read(connection, first, last)).await
    }
}

fn undo(policy: &Policy, first: i64, changes: &[Change]) -> Arc<Policy> {
    policy.with_changes(first as u64 - 1, changes.iter().rev().map(Change::inverse)).into()
}

/// Takes away the passwords and keys that were added, and tells of those that cannot come back.
fn revert_secrets(
    draft: &mut Draft,
    secrets: &BTreeMap<SmolStr, SecretsChange>,
) -> Result<Vec<String>, PolicyError> {
    let mut notes = Vec::new();
    for (name, change) in secrets {
        if draft.directory().user(name).is_none() {
            continue;
        }
        draft.update_user(name, |user| {
            user.keys
                .retain(|key| change.keys_before.contains(&key.id) || !change.keys_after.contains(&key.id));
            user.password.take_if(|_| change.is_password_changed && !change.had_password);
        })?;
        if change.is_password_changed && change.had_password {
            notes.push(format!("history does not keep the earlier password of {name:?}; set a new one"));
        }
        for id in change.keys_before.difference(&change.keys_after) {
            notes.push(format!("history does not keep the URL key {id} of {name:?}; issue a new one"));
        }
    }
    Ok(notes)
}
