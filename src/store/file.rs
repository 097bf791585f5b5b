//! The policy as a TOML file. `docs/policy-files.md` describes the format.

mod areas;
mod build;
mod document;
mod expect;

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use smol_str::SmolStr;

use crate::policy::{Change, Expectation, Password, Policy, PolicyError, Record, Role, User};
use crate::text;

const FORMAT: i64 = 1;
/// The administrator whom a first start makes. A file that does not name this user leaves it alone.
pub const FIRST_ADMINISTRATOR: &str = "admin";

/// A file that has been read and found valid.
pub struct PolicyFile {
    /// Without the passwords that are given in clear.
    policy: Policy,
    clear_passwords: BTreeMap<SmolStr, String>,
    keep_secrets: bool,
    expectations: Vec<Expectation>,
}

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

/// A problem, and the offset in the text that it is at.
struct Fault(usize, String);

impl Fault {
    fn at<T>(place: &toml::Spanned<T>, problem: impl ToString) -> Self {
        Self(place.span().start, problem.to_string())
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
            read_text(path).map_err(|problem| FileError { name: name.clone(), line: None, problem })?;
        Self::parse_with(&name, &text, &mut |file| {
            let path = path.with_file_name(file.replace('\\', "/"));
            note(&path);
            read_text(&path).map_err(|problem| format!("{}: {problem}", path.display()))
        })
    }

    /// Reads a text that lies in no folder, and so cannot name area files. `name` is for errors.
    pub fn parse(name: &str, text: &str) -> Result<Self, FileError> {
        Self::parse_with(name, text, &mut |_| {
            Err("only a policy in a file can name another file; give the area as WKT".into())
        })
    }

    fn parse_with(name: &str, text: &str, open: areas::Open) -> Result<Self, FileError> {
        document::parse(text).and_then(|document| build::build(document, text, open)).map_err(
            |Fault(offset, problem)| {
                let line = 1 + text.bytes().take(offset).filter(|byte| *byte == b'\n').count();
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

    /// What `current` is to become, for `Draft::replace_with`. It takes a hash's time for each clear password.
    pub fn resolve(&self, current: &Policy) -> Result<Policy, PolicyError> {
        let (wanted, current) = (self.policy.directory(), current.directory());
        let mut records = Vec::new();
        for user in wanted.users.values() {
            let (mut user, stored) = (User::clone(user), current.user(&user.name));
            let stored_password = stored.and_then(|stored| stored.password.clone());
            if let Some(clear) = self.clear_passwords.get(&user.name) {
                // A new salt would make every apply a change.
                let same = stored_password.filter(|stored| !stored.is_outdated() && stored.verify(clear));
                user.password = Some(same.map_or_else(|| Password::hash(clear), Ok)?);
            } else if self.keep_secrets {
                user.password = user.password.or(stored_password);
            }
            if let Some(stored) = stored.filter(|_| self.keep_secrets && user.keys.is_empty()) {
                user.keys.clone_from(&stored.keys);
            }
            records.push(Record::User(user.into()));
        }
        if let (None, Some(stored)) = (wanted.user(FIRST_ADMINISTRATOR), current.user(FIRST_ADMINISTRATOR)) {
            let mut user = stored.clone();
            user.groups.retain(|group| wanted.groups.contains_key(group));
            let missing =
                |role: &&SmolStr| current.roles.contains_key(*role) && !wanted.roles.contains_key(*role);
            records
                .extend(user.roles.iter().filter(missing).map(|role| Record::Role(Role::named(role).into())));
            records.push(Record::User(user.into()));
        }
        let changes = records.into_iter().map(|after| Change::Put { before: None, after });
        Ok(self.policy.with_changes(self.policy.version(), changes))
    }
}

fn read_text(path: &Path) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    Ok(text::decode(&bytes, None).map_err(|error| error.to_string())?.into_owned())
}
