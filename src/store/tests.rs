//! What the store's tests share.

mod engines;
mod faults;
mod files;
mod past;
#[cfg(unix)]
#[allow(dead_code, reason = "the end-to-end tests use the rest")]
#[path = "../../tests/e2e/rig/postgres.rs"]
mod postgres;
mod round_trip;

use super::file::PolicyFile;
use super::*;
use crate::policy::fixture::rule;
use crate::policy::{Position, Record, RuleId};

const EVERY_KEY: &str = include_str!("../../tests/fixtures/format-1.toml");

fn file(text: &str) -> PolicyFile {
    PolicyFile::parse("policy.toml", text).unwrap()
}

fn file_store() -> (tempfile::TempDir, Location) {
    let folder = tempfile::tempdir().unwrap();
    let location = folder.path().join("policy.db").to_str().unwrap().parse().unwrap();
    (folder, location)
}

fn records(store: &Store) -> (u64, Vec<Record>) {
    let policy = store.snapshot();
    (policy.version(), policy.records().collect())
}

async fn add(store: &Store, text: &str, position: Position) -> Result<RuleId, EditError<PolicyError>> {
    store.edit("ana", |draft| draft.insert(rule(text), position)).await
}

/// Rules for the layers `PREFIX0`, `PREFIX1` and so on, in one edit.
async fn add_many(store: &Store, prefix: &str, count: usize) -> Result<(), EditError<PolicyError>> {
    let template = rule("ALLOW");
    let add = |draft: &mut Draft| {
        (0..count).try_for_each(|number| {
            let mut rule = template.clone();
            rule.scope.layer = Some(format!("{prefix}{number}").into());
            draft.insert(rule, Position::LAST).map(drop)
        })
    };
    store.edit("ana", add).await
}

async fn sql(store: &Store, sql: &'static str) -> Option<i64> {
    let run = move |connection: &mut dyn Connection| connection.integer(sql, &[]);
    store
        .with_journal(move |journal| {
            journal.connection.transaction(sql::Access::Write, |connection| run(connection))
        })
        .await
        .unwrap()
}
