//! The policy as a TOML file. `docs/policy-files.md` describes the format.

mod areas;
mod build;
mod content;
mod diff;
mod document;
mod expect;
mod export;
mod ownership;
mod passwords;
mod spanned_error;
mod table;

use std::fmt;
use std::path::Path;

use smol_str::SmolStr;

pub use self::content::PolicyFile;
pub(super) use self::diff::describe;
pub use self::export::{Secrets, export, export_part};
pub use self::ownership::Ownership;
use self::spanned_error::SpannedError;
use crate::area;
use crate::policy::{Change, Draft, Expectation, Policy, PolicyError, Record, Role, User};
use crate::support::text;

/// The administrator whom a first start makes. A file that lacks this user, or its password, leaves that alone.
pub const FIRST_ADMINISTRATOR: &str = "admin";

#[derive(Debug, PartialEq, thiserror::Error)]
pub struct FileError {
    pub name: String,
    pub line: Option<usize>,
    pub problem: String,
}

impl fmt::Display for FileError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let line = self.line.map(|line| format!(", line {line}")).unwrap_or_default();
        write!(out, "{}{line}: {}", self.name, self.problem)
    }
}

impl PolicyFile {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::read_noting(path, &mut |_| {})
    }

    /// Tells `note` of each area file before it is read.
    pub(super) fn read_noting(path: &Path, note: &mut dyn FnMut(&Path)) -> Result<Self, FileError> {
        let name = path.display().to_string();
        let text =
            text::read_file(path).map_err(|problem| FileError { name: name.clone(), line: None, problem })?;
        Self::parse_with(&name, &text, &mut |file| {
            let path = path.with_file_name(file.replace('\\', "/"));
            note(&path);
            area::file::load(&path).map_err(|problem| format!("{}: {problem}", path.display()))
        })
    }

    /// Reads a text that lies in no folder, and so cannot name area files. `name` is for errors.
    pub fn parse(name: &str, text: &str) -> Result<Self, FileError> {
        Self::parse_with(name, text, &mut |_| {
            Err("only a policy in a file can name another file; give the area as WKT".into())
        })
    }

    fn parse_with(name: &str, text: &str, open: areas::Open) -> Result<Self, FileError> {
        // Also within a filter of several lines, so that a checkout on Windows is no change.
        let text = &text.replace("\r\n", "\n");
        document::parse(text).and_then(|document| build::build(document, text, open)).map_err(
            |SpannedError(offset, problem)| {
                let line = text::line_at(text, offset);
                FileError { name: name.into(), line: Some(line), problem }
            },
        )
    }

    /// The policy, but for passwords that are given in clear.
    pub fn policy(&self) -> &Policy {
        &self.policy
    }

    /// They belong to the file, and are not stored.
    pub fn expectations(&self) -> &[Expectation] {
        &self.expectations
    }

    /// The same policy as one text, with its area files worked in.
    pub fn to_text(&self) -> String {
        export::write(
            &self.policy,
            Secrets::Included,
            self.keep_secrets,
            self.owns.as_ref(),
            &self.clear_passwords,
        )
    }

    /// `current` as this file would leave it, but for the passwords that are given in clear.
    pub fn applied_to(&self, current: &Policy) -> Result<Draft, PolicyError> {
        let mut draft = current.draft();
        HashedFile {
            policy: self.policy.successor(0),
            keep_secrets: self.keep_secrets,
            owns: self.owns.clone(),
        }
        .apply(&mut draft)?;
        Ok(draft)
    }

    /// Turns clear passwords into hashes, which is too slow for within an edit.
    pub(super) fn hashed(self, current: &Policy) -> Result<HashedFile, PolicyError> {
        let mut users = Vec::new();
        for (name, clear) in &self.clear_passwords {
            let stored = current.directory().user(name).and_then(|stored| stored.password.as_ref());
            let password = Some(passwords::hash(clear, stored)?);
            users.extend(
                self.policy
                    .directory()
                    .user(name)
                    .map(|user| Record::User(User { password, ..user.clone() }.into())),
            );
        }
        Ok(HashedFile { policy: with(&self.policy, users), keep_secrets: self.keep_secrets, owns: self.owns })
    }
}

/// A file that is ready to be applied.
pub(super) struct HashedFile {
    policy: Policy,
    keep_secrets: bool,
    pub(super) owns: Option<Ownership>,
}

impl HashedFile {
    pub fn apply(&self, draft: &mut Draft) -> Result<(), PolicyError> {
        let completed = self.owns.as_ref().map(|owns| owns.complete(&self.policy, draft)).transpose()?;
        let policy = completed.as_ref().unwrap_or(&self.policy);
        let (wanted, current) = (policy.directory(), draft.directory());
        let mut kept = Vec::new();
        for user in wanted.users.values().filter(|user| self.keep_secrets || user.name == FIRST_ADMINISTRATOR)
        {
            let Some(stored) = current.user(&user.name) else { continue };
            let password = user.password.clone().or_else(|| stored.password.clone());
            let keys =
                if self.keep_secrets && user.keys.is_empty() { &stored.keys } else { &user.keys }.clone();
            kept.push(Record::User(User { password, keys, ..User::clone(user) }.into()));
        }
        if let (None, Some(stored)) = (wanted.user(FIRST_ADMINISTRATOR), current.user(FIRST_ADMINISTRATOR)) {
            let mut user = stored.clone();
            user.groups.retain(|group| wanted.groups.contains_key(group));
            let missing =
                |role: &&SmolStr| current.roles.contains_key(*role) && !wanted.roles.contains_key(*role);
            kept.extend(user.roles.iter().filter(missing).map(|role| Record::Role(Role::named(role).into())));
            kept.push(Record::User(user.into()));
        }
        draft.replace_with(&with(policy, kept))?;
        completed.map_or(Ok(()), |_| draft.check_references())
    }
}

fn with(policy: &Policy, records: Vec<Record>) -> Policy {
    policy
        .with_changes(policy.version(), records.into_iter().map(|after| Change::Put { before: None, after }))
}
