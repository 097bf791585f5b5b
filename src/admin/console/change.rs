//! Reads a record for a form, and makes the edit that comes back. A preview makes the same edit on a copy.

use serde::Deserialize;
use serde_json::{Value, json};

use super::edit::{Action, Edit, Kind, Obstacle};
use super::{acls, directory, record, rules};
use crate::admin::Error;
use crate::admin::call::precondition::digest;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::policy::{AdminRule, Draft, Policy, Record, Rule};

pub fn current<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let kind = json!(call.query.text("kind")?);
    let kind = Kind::deserialize(kind).map_err(Error::invalid)?;
    Ok(Reply::json(&read(call, policy, kind, call.query.text("key")?.unwrap_or_default())?))
}

/// The page sends the version of the policy that it has previewed in `If-Match`.
pub fn apply(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    make(call, &call.document()?.json()?, draft)?;
    Ok(Reply::json(&json!({})))
}

pub fn make(call: &Call, edit: &Edit, draft: &mut Draft) -> Result<(), Obstacle> {
    check_kind(call, edit.kind)?;
    if edit.action == Action::Change {
        let now = read(call, draft, edit.kind, &edit.key)?;
        if now.get("version").and_then(Value::as_str) != edit.version.as_deref() {
            return Err(Obstacle::Changed(now));
        }
    }
    match (edit.kind, edit.action) {
        (Kind::Rule, _) => rules::make::<Rule>(call, edit, draft),
        (Kind::AdminRule, _) => rules::make::<AdminRule>(call, edit, draft),
        (_, Action::MoveAbove | Action::MoveBelow) => Err(Error::invalid("only a rule can be moved").into()),
        (Kind::User, _) => directory::make_user(edit, draft),
        (Kind::Group, _) => directory::make_group(edit, draft),
        (Kind::Role, _) => directory::make_role(edit, draft),
        (Kind::Acl, _) => acls::make(edit, draft),
        (Kind::CatalogMode, _) => acls::set_mode(edit, draft),
    }
}

fn read(call: &Call, policy: &Policy, kind: Kind, key: &str) -> Result<Value, Error> {
    check_kind(call, kind)?;
    let directory = policy.directory();
    let named = |noun, found: Option<Record>| {
        found.as_ref().map(record::show).ok_or_else(|| Error::unknown(noun, key))
    };
    let record = match kind {
        Kind::Rule => json!(rules::find::<Rule>(call, policy, key)?),
        Kind::AdminRule => json!(rules::find::<AdminRule>(call, policy, key)?),
        Kind::User => named("user", directory.users.get(key).cloned().map(Record::User))?,
        Kind::Group => named("group", directory.groups.get(key).cloned().map(Record::Group))?,
        Kind::Role => named("role", directory.roles.get(key).cloned().map(Record::Role))?,
        Kind::Acl => acls::find(policy, key)?,
        Kind::CatalogMode => json!({"mode": policy.acls().mode}),
    };
    let version = digest(&record).ok_or_else(|| Error::internal("the record cannot be written"))?;
    Ok(json!({"version": version, "record": record}))
}

fn check_kind(call: &Call, kind: Kind) -> Result<(), Error> {
    match call.session.confined && kind != Kind::Rule {
        true => Err(Error::forbidden("you manage data rules only")),
        false => Ok(()),
    }
}
