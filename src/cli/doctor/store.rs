//! Opens the store as the server would, but only to read.

use super::findings::Findings;
use crate::store::{Diagnosis, Location, Store, StoreError};

pub(super) async fn check(findings: &mut Findings, location: &Location) {
    let fix = match location.is_url() {
        true => "check the URL in --store, its password, and the account's right to create and change tables",
        false => "name a store in --store, in a folder that this user may write to",
    };
    let Diagnosis { policy, is_outdated, obstacle } = match Store::diagnose(location).await {
        Ok(diagnosis) => diagnosis,
        Err(error) => return findings.fault(format!("{location}: {error}"), fix),
    };
    if let Some(policy) = &policy {
        let (version, rules) = (policy.version(), policy.rules().len());
        findings.fine(format!("The store {location} holds version {version}, with {rules} rule(s)"));
    }
    match (obstacle, policy) {
        (Some(StoreError::ReadOnly), Some(_)) => findings.warn(
            "The database is read-only, so this node can neither change the policy nor add to the audit trail",
            "list the primary in the URL too, or set --no-audit on a node that is meant only to follow",
        ),
        (Some(error), _) => findings.fault(format!("{location}: {error}"), fix),
        (None, None) => findings.fine(format!("There is no store at {location} yet, and one can be made")),
        (None, Some(_)) if is_outdated => findings.warn(
            "The store has an older format. The next start migrates it, and older releases then refuse it",
            "take a backup first, with `mapwarden store copy`",
        ),
        (None, Some(_)) => {}
    }
}
