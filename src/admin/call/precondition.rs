//! `ETag` and `If-Match` (RFC 9110, 13.1.1), so that an update does not overwrite another that it has not seen.

use std::fmt::Write;

use http::header::IF_MATCH;
use http::{HeaderMap, StatusCode};
use percent_encoding::percent_decode_str;
use serde::Serialize;
use sha2::{Digest, Sha256};

use crate::admin::Error;
use crate::admin::target::{ApiFamily, Target};
use crate::policy::{AdminRule, Listed, Policy, Rule};

/// What a path stands for.
pub enum Resource {
    Rule(u64),
    AdminRule(u64),
    UserWithId(u64),
    User(String),
    Policy,
}

impl Resource {
    /// `None` for a path that is about neither one rule or user, nor the rules or the policy as a whole.
    pub fn of(target: &Target) -> Option<Self> {
        let segments = Vec::from_iter(target.path.split('/').skip(1));
        let user = |name| Self::User(percent_decode_str(name).decode_utf8_lossy().into());
        Some(match segments.as_slice() {
            ["rest", "geofence", rest @ ..] | ["geofence", "rest", rest @ ..] => match rest {
                ["rules", "id", id] | ["rules", id] if id.parse::<u64>().is_ok() => {
                    Self::Rule(id.parse().ok()?)
                }
                ["adminrules", "id", id] => Self::AdminRule(id.parse().ok()?),
                ["users", "id", id, ..] => Self::UserWithId(id.parse().ok()?),
                ["users", "name", name, ..] => user(name),
                ["rules" | "adminrules"] => Self::Policy,
                _ => return None,
            },
            ["rest", "security", "usergroup" | "roles", "user" | "users", name, ..]
            | ["rest", "security", "roles", "role", _, "user", name]
            | ["api", "v1", "users", name, ..] => user(name),
            ["api", "v1", "policy"] => Self::Policy,
            _ => return None,
        })
    }

    /// `None` if it does not exist.
    pub fn tag(&self, policy: &Policy) -> Option<String> {
        let users = &policy.directory().users;
        match self {
            Self::Rule(id) => digest(&Rule::list(policy).get(*id).ok()?),
            Self::AdminRule(id) => digest(&AdminRule::list(policy).get(*id).ok()?),
            Self::UserWithId(id) => digest(users.values().find(|user| user.id == *id)?),
            Self::User(name) => digest(users.get(name.as_str())?),
            Self::Policy => Some(policy_tag(policy)),
        }
    }
}

pub fn policy_tag(policy: &Policy) -> String {
    format!("\"v{}\"", policy.version())
}

/// Nothing of a password's hash can be learnt from it, since that has a secret salt.
pub fn digest(record: &impl Serialize) -> Option<String> {
    let mut tag = String::from('"');
    Sha256::digest(serde_json::to_vec(record).ok()?)
        .iter()
        .take(16)
        .try_for_each(|byte| write!(tag, "{byte:02x}"))
        .ok()?;
    Some(tag + "\"")
}

/// Where the path has no tag of its own, the whole policy's counts.
pub fn check(target: &Target, headers: &HeaderMap, policy: &Policy) -> Result<(), Error> {
    // The groups API has versions of its own.
    if !headers.contains_key(IF_MATCH) || target.family == ApiFamily::Authz {
        return Ok(());
    }
    let lists = headers.get_all(IF_MATCH).iter().filter_map(|list| list.to_str().ok());
    // Compression makes a tag weak, here or in a proxy in front, though the record is the same.
    let mut sent = lists.flat_map(|list| list.split(',')).map(|tag| tag.trim().trim_start_matches("W/"));
    match Resource::of(target).unwrap_or(Resource::Policy).tag(policy) {
        Some(tag) if sent.any(|sent| sent == "*" || sent.trim_matches('"') == tag.trim_matches('"')) => {
            Ok(())
        }
        _ => Err(Error::new(
            StatusCode::PRECONDITION_FAILED,
            "it has changed since the version in If-Match, so nothing was changed; read it again",
        )),
    }
}
