//! A policy as the records that a store keeps, and the changes that lead from one version to the next.

use std::collections::HashSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use smol_str::{SmolStr, ToSmolStr};

use super::list::Entry;
use super::{Acls, AdminRule, Folder, Group, Instance, NamedArea, Policy, Ranked, Role, Rule, RuleId, User};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Record {
    Rule(Ranked<Rule>),
    AdminRule(Ranked<AdminRule>),
    User(Arc<User>),
    Group(Arc<Group>),
    Role(Arc<Role>),
    Folder(Arc<Folder>),
    Instance(Arc<Instance>),
    Area(Arc<NamedArea>),
    Acls(Arc<Acls>),
    HighestIds(HighestIds),
}

/// Kept so that the id of something deleted is never given again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct HighestIds {
    pub rule: RuleId,
    pub admin_rule: RuleId,
    pub directory: u64,
}

/// Changes are applied in their order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Change {
    Put {
        before: Option<Record>,
        after: Record,
    },
    Delete(Record),
    /// Adds `by` to every priority from `from` on. If it is negative, no rule has a priority that they pass.
    ShiftRules {
        from: i64,
        by: i64,
    },
    ShiftAdminRules {
        from: i64,
        by: i64,
    },
}

impl Change {
    /// The change that undoes it. A put must know what it replaced.
    pub fn inverse(&self) -> Self {
        match self.clone() {
            Self::Put { before: None, after } => Self::Delete(after),
            Self::Put { before: Some(before), after } => Self::Put { before: Some(after), after: before },
            Self::Delete(after) => Self::Put { before: None, after },
            Self::ShiftRules { from, by } => {
                Self::ShiftRules { from: from.saturating_add(by), by: by.saturating_neg() }
            }
            Self::ShiftAdminRules { from, by } => {
                Self::ShiftAdminRules { from: from.saturating_add(by), by: by.saturating_neg() }
            }
        }
    }

    /// The records that are put or deleted, each once and in some state that it had.
    pub fn touched(changes: &[Self]) -> Vec<Record> {
        let records = changes.iter().filter_map(|change| match change {
            Self::Put { after: record, .. } | Self::Delete(record) => Some(record),
            Self::ShiftRules { .. } | Self::ShiftAdminRules { .. } => None,
        });
        let mut seen = HashSet::new();
        records.filter(|record| seen.insert(record.key())).cloned().collect()
    }
}

impl Record {
    /// Its kind, and what tells it from the others of that kind.
    pub fn key(&self) -> (&'static str, SmolStr) {
        match self {
            Self::Rule(ranked) => ("rule", ranked.id.to_smolstr()),
            Self::AdminRule(ranked) => ("admin_rule", ranked.id.to_smolstr()),
            Self::User(user) => ("user", user.name.clone()),
            Self::Group(group) => ("group", group.name.clone()),
            Self::Role(role) => ("role", role.name.clone()),
            Self::Folder(folder) => ("folder", folder.name.clone()),
            Self::Instance(instance) => ("instance", instance.name.clone()),
            Self::Area(area) => ("area", area.name.clone()),
            Self::Acls(_) => ("acls", SmolStr::default()),
            Self::HighestIds(_) => ("highest_ids", SmolStr::default()),
        }
    }
}

impl Policy {
    /// Everything that has to be stored, with the rules last and by priority.
    pub fn records(&self) -> impl Iterator<Item = Record> {
        let directory = &self.directory;
        [Record::HighestIds(self.highest_ids()), Record::Acls(self.acls.clone())]
            .into_iter()
            .chain(directory.roles.values().cloned().map(Record::Role))
            .chain(directory.folders.values().cloned().map(Record::Folder))
            .chain(directory.groups.values().cloned().map(Record::Group))
            .chain(directory.users.values().cloned().map(Record::User))
            .chain(directory.instances.values().cloned().map(Record::Instance))
            .chain(directory.areas.values().cloned().map(Record::Area))
            .chain(self.admin_rules.iter().map(Entry::owned).map(Record::AdminRule))
            .chain(self.rules.iter().map(Entry::owned).map(Record::Rule))
    }

    /// Replays stored changes, which are not checked again. Rules come in quickest by priority.
    pub fn with_changes(&self, version: u64, changes: impl IntoIterator<Item = Change>) -> Self {
        let mut policy = self.successor(version);
        let mut names = super::interner::Interner::default();
        for change in changes {
            match change {
                Change::Put { after: Record::Rule(mut ranked), .. } => {
                    names.share(Arc::make_mut(&mut ranked.rule));
                    policy.put(Record::Rule(ranked));
                }
                other => policy.apply(&other),
            }
        }
        policy
    }

    pub(super) fn highest_ids(&self) -> HighestIds {
        let (rule, admin_rule) = (self.rules.highest_id(), self.admin_rules.highest_id());
        HighestIds { rule, admin_rule, directory: self.directory.highest_id }
    }

    /// The record that this one would replace.
    pub fn counterpart(&self, record: &Record) -> Option<Record> {
        let directory = &self.directory;
        match record {
            Record::Rule(ranked) => self.rules.entry(ranked.id).map(Entry::owned).map(Record::Rule),
            Record::AdminRule(ranked) => {
                self.admin_rules.entry(ranked.id).map(Entry::owned).map(Record::AdminRule)
            }
            Record::User(user) => directory.users.get(&user.name).cloned().map(Record::User),
            Record::Group(group) => directory.groups.get(&group.name).cloned().map(Record::Group),
            Record::Role(role) => directory.roles.get(&role.name).cloned().map(Record::Role),
            Record::Folder(folder) => directory.folders.get(&folder.name).cloned().map(Record::Folder),
            Record::Instance(instance) => {
                directory.instances.get(&instance.name).cloned().map(Record::Instance)
            }
            Record::Area(area) => directory.areas.get(&area.name).cloned().map(Record::Area),
            Record::Acls(_) => Some(Record::Acls(self.acls.clone())),
            Record::HighestIds(_) => Some(Record::HighestIds(self.highest_ids())),
        }
    }

    pub(super) fn apply(&mut self, change: &Change) {
        match change {
            Change::Put { after, .. } => self.put(after.clone()),
            Change::Delete(record) => self.remove(record),
            Change::ShiftRules { from, by } => self.rules.shift(*from, *by),
            Change::ShiftAdminRules { from, by } => self.admin_rules.shift(*from, *by),
        }
    }

    fn put(&mut self, record: Record) {
        let directory = &mut self.directory;
        let id = match &record {
            Record::User(user) => user.id,
            Record::Group(group) => group.id,
            Record::Folder(folder) => folder.id,
            Record::Instance(instance) => instance.id,
            Record::HighestIds(highest) => highest.directory,
            _ => 0,
        };
        directory.highest_id = directory.highest_id.max(id);
        match record {
            Record::Rule(ranked) => self.rules.put(ranked),
            Record::AdminRule(ranked) => self.admin_rules.put(ranked),
            Record::User(user) => directory.put_user(user),
            Record::Group(group) => drop(directory.groups.insert(group.name.clone(), group)),
            Record::Role(role) => drop(directory.roles.insert(role.name.clone(), role)),
            Record::Folder(folder) => drop(directory.folders.insert(folder.name.clone(), folder)),
            Record::Instance(instance) => drop(directory.instances.insert(instance.name.clone(), instance)),
            Record::Area(area) => drop(directory.areas.insert(area.name.clone(), area)),
            Record::Acls(acls) => {
                (self.acl_roles, self.acls) = (Arc::new(acls.roles().cloned().collect()), acls)
            }
            Record::HighestIds(highest) => {
                self.rules.reserve_ids(highest.rule);
                self.admin_rules.reserve_ids(highest.admin_rule);
            }
        }
    }

    fn remove(&mut self, record: &Record) {
        let directory = &mut self.directory;
        match record {
            Record::Rule(ranked) => self.rules.remove(ranked.id),
            Record::AdminRule(ranked) => self.admin_rules.remove(ranked.id),
            Record::User(user) => directory.remove_user(&user.name),
            Record::Group(group) => drop(directory.groups.remove(&group.name)),
            Record::Role(role) => drop(directory.roles.remove(&role.name)),
            Record::Folder(folder) => drop(directory.folders.remove(&folder.name)),
            Record::Instance(instance) => drop(directory.instances.remove(&instance.name)),
            Record::Area(area) => drop(directory.areas.remove(&area.name)),
            Record::Acls(_) => (self.acl_roles, self.acls) = Default::default(),
            Record::HighestIds(_) => {}
        }
    }
}
