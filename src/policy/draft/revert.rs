//! Undoing one version's changes, while keeping those that were made since.

use std::collections::HashSet;
use std::sync::Arc;

use super::Draft;
use crate::policy::list::Entry;
use crate::policy::{
    AdminRule, Change, Listed, Policy, PolicyError, Ranked, Record, Role, Rule, RuleId, User,
};

impl Draft {
    /// `touched` are the records that differ from `before` to `after`. Users keep their passwords and keys.
    ///
    /// Fails if one of them has been changed again since.
    pub fn revert(&mut self, before: &Policy, after: &Policy, touched: &[Record]) -> Result<(), PolicyError> {
        let (mut rules, mut admin_rules, mut roles) = (HashSet::new(), HashSet::new(), Vec::new());
        let mut is_directory_touched = false;
        for record in touched {
            let [old, new, now] = [before, after, self].map(|policy| policy.counterpart(record).map(content));
            if old != new && now != new && now != old {
                let (kind, key) = record.key();
                let name = format!("{} {key}", kind.replace('_', " "));
                return Err(PolicyError::Invalid(format!(
                    "the {} has been changed again since; revert that change first",
                    name.trim_end()
                )));
            }
            match (record, old) {
                (Record::Rule(ranked), _) => _ = rules.insert(ranked.id),
                (Record::AdminRule(ranked), _) => _ = admin_rules.insert(ranked.id),
                (_, old) if old == new || old == now => {}
                (_, old) => {
                    is_directory_touched = true;
                    self.put_back(record, old, &mut roles);
                }
            }
        }
        roles.into_iter().try_for_each(|role| self.put_role(role))?;
        if is_directory_touched {
            self.check_references()?;
        }
        self.revert_list::<AdminRule>(before, after, &admin_rules)?;
        self.revert_list::<Rule>(before, after, &rules)?;
        let mut undone = admin_rules.iter().filter_map(|id| after.admin_rules().entry(*id));
        undone.try_for_each(|entry| self.require_ceiling(&**entry.rule))
    }

    /// A role's parent is left to the caller, who checks it for a cycle.
    fn put_back(&mut self, record: &Record, old: Option<Record>, roles: &mut Vec<Role>) {
        match (old, self.counterpart(record)) {
            (None, now) => now.into_iter().for_each(|now| self.make(Change::Delete(now))),
            (Some(Record::User(old)), Some(Record::User(now))) => {
                let (password, keys) = (now.password.clone(), now.keys.clone());
                self.put(Record::User(User { id: now.id, password, keys, ..User::clone(&old) }.into()));
            }
            (Some(Record::Role(old)), _) => {
                self.put(Record::Role(Role::named(&old.name).into()));
                roles.push(Role::clone(&old));
            }
            (Some(old), _) => self.put(old),
        }
    }

    /// Fails if a user, a group or a role names a group or a role that is not there.
    pub fn check_references(&mut self) -> Result<(), PolicyError> {
        let directory = self.directory.clone();
        let needed_by = |kind: &str, name: &str, error| {
            PolicyError::Invalid(format!("{error}, but the {kind} {name:?} needs it"))
        };
        for role in directory.roles.values() {
            self.put_role(Role::clone(role)).map_err(|error| needed_by("role", &role.name, error))?;
        }
        for group in directory.groups.values() {
            self.update_group(&group.name, |_| {}).map_err(|error| needed_by("group", &group.name, error))?;
        }
        for user in directory.users.values() {
            self.update_user(&user.name, |_| {}).map_err(|error| needed_by("user", &user.name, error))?;
        }
        Ok(())
    }

    fn revert_list<R: Listed>(
        &mut self,
        before: &Policy,
        after: &Policy,
        touched: &HashSet<RuleId>,
    ) -> Result<(), PolicyError> {
        let (old, new) = (R::list(before), R::list(after));
        if R::list(self).iter().map(Entry::owned).eq(new.iter().map(Entry::owned)) {
            self.set_list(old.iter().map(Entry::owned).collect());
            return Ok(());
        }
        for entry in new.iter().filter(|entry| old.entry(entry.id).is_none()) {
            if R::list(self).entry(entry.id).is_some() {
                self.delete::<R>(entry.id)?;
            }
        }
        // Priorities have moved on since, so a rule goes back behind the one that it followed.
        let (is_reordered, mut previous) = (!old.keeps_order(new), None);
        for entry in old.iter() {
            let (then, now) = (new.entry(entry.id), R::list(self).entry(entry.id).map(Entry::owned));
            let is_touched = touched.contains(&entry.id);
            let was_moved =
                is_touched && is_reordered && then.is_some_and(|then| then.priority != entry.priority);
            let rule = match (then, &now) {
                (Some(_), None) => continue,
                (Some(then), Some(now)) if then.rule == entry.rule => now.rule.clone(),
                _ => entry.rule.clone(),
            };
            let priority = match now {
                Some(now) if !was_moved => now.priority,
                _ => self.make_room::<R>(previous, entry.priority)?,
            };
            if is_touched {
                self.put(R::record(Ranked { id: entry.id, priority, rule }));
            }
            previous = Some(priority);
        }
        let list = R::list(self);
        let restored = touched.iter().filter_map(|id| list.entry(*id));
        match restored.filter_map(|entry| list.duplicate_of(entry.rule, Some(entry.id))).min() {
            Some(of) => Err(PolicyError::Duplicate { kind: R::KIND, of }),
            None => Ok(()),
        }
    }

    /// Frees a priority that comes next after `previous`, which is `wished` if it can be.
    fn make_room<R: Listed>(&mut self, previous: Option<i64>, wished: i64) -> Result<i64, PolicyError> {
        let lowest = previous.map_or(i64::MIN, |previous| previous.saturating_add(1));
        let next = R::list(self).starting_at_priority(lowest).next().map_or(i64::MAX, |next| next.priority);
        let priority = wished.clamp(lowest, next);
        self.shift::<R>(priority, 1).map(|()| priority)
    }
}

/// Without what history does not keep, and without a rule's priority, which other changes shift.
fn content(record: Record) -> Record {
    match record {
        Record::Rule(ranked) => Record::Rule(Ranked { priority: 0, ..ranked }),
        Record::AdminRule(ranked) => Record::AdminRule(Ranked { priority: 0, ..ranked }),
        Record::User(user) => {
            Record::User(Arc::new(User { password: None, keys: Vec::new(), ..User::clone(&user) }))
        }
        other => other,
    }
}
