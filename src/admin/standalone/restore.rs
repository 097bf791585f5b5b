//! Restore and cleanup. Each is one change, and neither removes an administrator.

use smol_str::SmolStr;

use super::StandaloneVersion;
use super::backup::{Item, is_administrator, put_record, read, write};
use super::batch::{Kind, Operation, Service};
use super::entity::Entity;
use super::replies::{document, updated};
use crate::admin::body::Document;
use crate::admin::call::{Call, Outcome};
use crate::admin::rules::RuleManager;
use crate::admin::{Error, directory};
use crate::policy::{ADMIN, AdminRule, Draft, Record, Rule, RuleQuery, User};
use crate::store::file::FIRST_ADMINISTRATOR;

/// Replaces the policy, but for its administrators, with the backup's. `run` does what a backup has no use for.
pub fn replace(
    draft: &mut Draft,
    actor: &str,
    backup: &Document,
    mut run: impl FnMut(&mut Draft, Operation) -> Result<(), Error>,
) -> Result<(), Error> {
    // Read twice, since what comes last decides how much is cleared first, and a backup may not fit in memory twice.
    let (mut is_whole, mut has_admin_rules) = (false, false);
    read(backup, |item| {
        match item? {
            Item::Record(record) => is_whole |= matches!(record, Record::Acls(_)),
            Item::Operation(operation) => has_admin_rules |= operation.service == Service::AdminRules,
        }
        Ok(())
    })?;
    let mut administrators = clear(draft, is_whole)?;
    if is_whole || has_admin_rules {
        draft.delete_selected::<AdminRule>(&RuleQuery::default());
    }
    read(backup, |item| match item? {
        Item::Record(record) => put_record(draft, record),
        Item::Operation(operation) => match (operation.service, operation.kind) {
            (Service::Rules, Kind::Insert) => operation.restore_rule::<Rule>(draft),
            (Service::AdminRules, Kind::Insert) => operation.restore_rule::<AdminRule>(draft),
            _ => run(draft, *operation),
        },
    })?;
    administrators.retain(|user| {
        [actor, FIRST_ADMINISTRATOR].contains(&&*user.name)
            || directory::local_user(draft, &user.name).is_err()
    });
    reinstate(draft, administrators)
}

/// Deletes all users, groups, instances and rules, and with `everything` also roles and folders.
/// Returns the administrators.
fn clear(draft: &mut Draft, everything: bool) -> Result<Vec<User>, Error> {
    let administrators = User::all(draft).filter(|user| is_administrator(draft, user)).cloned().collect();
    let old = draft.directory().clone();
    draft.delete_selected::<Rule>(&RuleQuery::default());
    old.users
        .values()
        .filter(|user| everything || !user.external)
        .try_for_each(|user| draft.delete_user(&user.name))?;
    for group in old.groups.values().filter(|group| everything || !group.external) {
        draft.delete_group(&group.name)?;
    }
    let is_of_group =
        |name: &SmolStr| old.group(name).is_some_and(|group| !group.external && group.roles.contains(name));
    old.roles
        .keys()
        .filter(|name| everything || is_of_group(name))
        .try_for_each(|name| draft.delete_role(name))?;
    old.folders.keys().filter(|_| everything).try_for_each(|name| draft.delete_folder(name))?;
    // Admin rules stay, also those that name an instance.
    let admin_rules: Vec<_> = draft.admin_rules().iter().map(|entry| entry.owned()).collect();
    old.instances.keys().try_for_each(|name| draft.delete_instance(name, true))?;
    for ranked in admin_rules {
        if draft.admin_rules().entry(ranked.id).is_none() {
            draft.restore(Some(ranked.id), ranked.priority, AdminRule::clone(&ranked.rule))?;
        }
    }
    Ok(administrators)
}

/// They stay administrators, also if that came from a group or a role that is now gone.
fn reinstate(draft: &mut Draft, administrators: Vec<User>) -> Result<(), Error> {
    for mut user in administrators {
        user.groups.retain(|name| draft.directory().groups.contains_key(name));
        user.roles.retain(|name| draft.directory().roles.contains_key(name));
        if !is_administrator(draft, &user) {
            user.roles.insert(ADMIN.into());
        }
        draft.put_user(user)?;
    }
    Ok(())
}

pub fn restore(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let manager = RuleManager::new(call);
    replace(draft, call.session.actor(), &call.document()?, |draft, operation| {
        operation.run(call, &manager, draft)
    })?;
    if StandaloneVersion::of(call) == StandaloneVersion::Release {
        return updated(call);
    }
    let restored = draft.successor(draft.version());
    document(call, move |writer| write(writer, &restored, None))
}

pub fn cleanup(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let administrators = clear(draft, false)?;
    reinstate(draft, administrators)?;
    updated(call)
}
