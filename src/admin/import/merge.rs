//! Adds one policy to another. Nothing is deleted, and a second run adds nothing.

use std::collections::HashMap;

use super::Report;
use crate::admin::{Error, directory};
use crate::policy::{
    Acls, AdminRule, Draft, Group, Listed, Policy, PolicyError, Position, Rule, Scope, User,
};

pub fn merge(draft: &mut Draft, source: &Policy, report: &mut Report) -> Result<(), Error> {
    let before = sizes(draft);
    merge_directory(draft, source, report)?;
    merge_users(draft, source, report)?;
    merge_rules::<Rule>(draft, source, report)?;
    merge_rules::<AdminRule>(draft, source, report)?;
    draft.set_acls(merged_acls(draft.acls().clone(), source.acls(), report));
    let added = sizes(draft)
        .into_iter()
        .zip(before)
        .map(|((kind, now), (_, then))| (kind.into(), now.saturating_sub(then)));
    report.added = added.collect();
    if draft.rules().is_empty() {
        let note =
            "The policy has no rule, so only administrators can read a layer. Add rules, or see --open-rule.";
        report.notes.push(note.into());
    }
    Ok(())
}

fn sizes(policy: &Policy) -> [(&'static str, usize); 7] {
    let (all, acls) = (policy.directory(), policy.acls());
    [
        ("users", directory::local_users(policy).count()),
        ("groups", directory::local_groups(policy).count()),
        ("roles", all.roles.len()),
        ("instances", all.instances.len()),
        ("rules", policy.rules().len()),
        ("admin rules", policy.admin_rules().len()),
        ("ACL rules", acls.layers.len() + acls.services.len() + acls.rest.len()),
    ]
}

fn merge_directory(draft: &mut Draft, source: &Policy, report: &mut Report) -> Result<(), Error> {
    let (from, here) = (source.directory(), draft.directory().clone());
    from.roles.keys().try_for_each(|name| directory::ensure_role(draft, name))?;
    for role in from.roles.values().filter(|role| role.parent.is_some()) {
        match here.roles.get(&role.name) {
            None => draft.put_role((**role).clone())?,
            Some(kept) if kept.parent == role.parent => {}
            Some(_) => report
                .losses
                .push(format!("role {:?}: it is here already, and keeps the parent it has here", role.name)),
        }
    }
    for group in from.groups.values() {
        match here.group(&group.name).filter(|kept| !kept.external || group.external) {
            None => _ = draft.add_group(Group { id: 0, ..(**group).clone() })?,
            Some(_) => {
                draft.update_group(&group.name, |kept| kept.roles.extend(group.roles.iter().cloned()))?
            }
        }
    }
    for instance in from.instances.values().filter(|instance| !here.instances.contains_key(&instance.name)) {
        draft.add_instance((**instance).clone())?;
    }
    for folder in from.folders.values().filter(|folder| !here.folders.contains_key(&folder.name)) {
        draft.put_folder((**folder).clone())?;
    }
    for area in from.areas.values().filter(|area| !here.areas.contains_key(&area.name)) {
        draft.put_area((**area).clone())?;
    }
    Ok(())
}

fn merge_users(draft: &mut Draft, source: &Policy, report: &mut Report) -> Result<(), Error> {
    let is_administrator =
        |draft: &Draft, user: &User| !user.external && draft.directory().as_caller(user).is_administrator();
    for user in source.directory().users.values() {
        let mut lose = |why: &str| report.losses.push(format!("user {:?}: {why}", user.name));
        let Some(kept) =
            draft.directory().user(&user.name).filter(|kept| !kept.external || user.external).cloned()
        else {
            draft.add_user(User { id: 0, ..(**user).clone() })?;
            if is_administrator(draft, user) {
                report.notes.push(format!(
                    "The user {:?} is an administrator, and so can use the admin port.",
                    user.name
                ));
            }
            continue;
        };
        let mut joined = kept.clone();
        joined.groups.extend(user.groups.iter().cloned());
        joined.roles.extend(user.roles.iter().cloned());
        if is_administrator(draft, &joined) != is_administrator(draft, &kept) {
            lose("it is here already, and is not made an administrator");
            continue;
        }
        if !user.external
            && (kept.password != user.password || kept.enabled != user.enabled || kept.admin != user.admin)
        {
            lose("it is here already, so it gets the groups and roles, but keeps its password and its flags");
        }
        draft.put_user(joined)?;
    }
    Ok(())
}

/// Into an empty list the rules come with their ids and priorities. Otherwise they come last, in their order.
fn merge_rules<R: Listed>(draft: &mut Draft, source: &Policy, report: &mut Report) -> Result<(), Error> {
    let here = R::list(draft).clone();
    let mut by_scope: HashMap<&Scope, Vec<&R>> = HashMap::new();
    here.iter().for_each(|entry| by_scope.entry(entry.rule.scope()).or_default().push(entry.rule));
    let is_new = |rule: &R| by_scope.get(rule.scope()).is_none_or(|rules| !rules.contains(&rule));
    for entry in R::list(source).iter().filter(|entry| is_new(entry.rule)) {
        let rule = R::clone(entry.rule);
        let added = if here.is_empty() {
            draft.restore(Some(entry.id), entry.priority, rule)
        } else {
            draft.insert(rule, Position::LAST)
        };
        if let Err(PolicyError::Duplicate { of, .. }) = added {
            let noun = R::NOUN;
            report.losses.push(format!(
                "{noun} {}: the {noun} {of} here matches the same requests, and stays",
                entry.id
            ));
        } else {
            added?;
        }
    }
    if !here.is_empty() && R::list(draft).len() > here.len() {
        report.notes.push(format!(
            "The new {}s come after the {} that were here, which decide first.",
            R::NOUN,
            here.len()
        ));
    }
    Ok(())
}

/// A rule from the source replaces the one with the same key.
fn merged_acls(mut acls: Acls, source: &Acls, report: &mut Report) -> Acls {
    let mut replaced = Vec::new();
    for (key, roles) in &source.layers {
        replaced.extend(
            acls.layers
                .insert(key.clone(), roles.clone())
                .filter(|old| old != roles)
                .map(|old| (key.to_string(), old)),
        );
    }
    for (key, roles) in &source.services {
        replaced.extend(
            acls.services
                .insert(key.clone(), roles.clone())
                .filter(|old| old != roles)
                .map(|old| (key.to_string(), old)),
        );
    }
    for (key, roles) in &source.rest {
        match acls.rest.iter_mut().find(|(known, _)| known == key) {
            None => acls.rest.push((key.clone(), roles.clone())),
            Some((_, old)) if old == roles => {}
            Some((_, old)) => replaced.push((key.to_string(), std::mem::replace(old, roles.clone()))),
        }
    }
    report
        .notes
        .extend(replaced.iter().map(|(key, old)| format!("The ACL rule {key} was {old}, and is replaced.")));
    if *source != Acls::default() {
        acls.mode = source.mode;
    }
    acls
}
