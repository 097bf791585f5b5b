//! The parts of a policy that a file owns. Applying the file leaves the other parts alone.

use std::collections::{BTreeSet, HashMap};
use std::str::FromStr;

use serde::de::IntoDeserializer;
use serde::de::value::Error;
use serde::{Deserialize, Serialize};

use crate::policy::{
    Acls, AdminEffect, Change, Entry, Policy, PolicyError, Ranked, Record, Rule, RuleKind, User,
};

#[derive(Clone, Copy, Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Part {
    /// With the named areas, and without the delegated rules.
    Rules,
    /// Those that an admin rule lets its holder manage.
    DelegatedRules,
    AdminRules,
    Acl,
    Roles,
    /// With their folders.
    Groups,
    /// Without their passwords and keys, unless the file gives them.
    Users,
    Instances,
}

#[derive(Clone, Debug, Deserialize, PartialEq)]
#[serde(try_from = "BTreeSet<Part>")]
pub struct Ownership(BTreeSet<Part>);

impl TryFrom<BTreeSet<Part>> for Ownership {
    type Error = &'static str;

    fn try_from(parts: BTreeSet<Part>) -> Result<Self, Self::Error> {
        let lacks = |part, needed| parts.contains(&part) && !parts.contains(&needed);
        match () {
            () if parts.is_empty() => Err("name at least one part; without `owns`, a file owns everything"),
            () if lacks(Part::Users, Part::Groups) => {
                Err("a file that owns the users must own the groups too")
            }
            () if lacks(Part::DelegatedRules, Part::Rules) => {
                Err("a file that owns the delegated rules must own the rules too")
            }
            () => Ok(Self(parts)),
        }
    }
}

/// Reads names with commas between them.
impl FromStr for Ownership {
    type Err = Error;

    fn from_str(names: &str) -> Result<Self, Error> {
        Self::deserialize(Vec::from_iter(names.split(',').map(str::trim)).into_deserializer())
    }
}

impl Part {
    fn name(self) -> String {
        serde_json::to_string(&self).unwrap_or_default()
    }
}

impl Ownership {
    /// Whether the changes from `before` to `after` touch what it owns. A user's secrets are always free.
    pub fn is_touched(&self, before: &Policy, after: &Policy, changes: &[Change]) -> bool {
        let delegations = Delegations::of(before);
        let owned = |policy: &Policy, record| match policy
            .counterpart(record)
            .filter(|it| self.has(it, &delegations))?
        {
            Record::User(user) => {
                Some(Record::User(User { password: None, keys: Vec::new(), ..User::clone(&user) }.into()))
            }
            other => Some(other),
        };
        Change::touched(changes).iter().any(|record| owned(before, record) != owned(after, record))
    }

    /// The line of a file that says it.
    pub(super) fn line(&self) -> String {
        format!("owns = [{}]\n", Vec::from_iter(self.0.iter().map(|part| part.name())).join(", "))
    }

    /// `delegations` has the admin rules that count.
    fn has(&self, record: &Record, delegations: &Delegations) -> bool {
        delegations.part_of(record).is_some_and(|part| self.0.contains(&part))
    }

    /// Only the records that it owns.
    pub(super) fn extract(&self, policy: &Policy) -> Policy {
        let delegations = Delegations::of(policy);
        assemble(policy.records().filter(|record| self.has(record, &delegations)))
    }

    /// Refuses a file that holds what it does not own. Without a store, only its own admin rules can delegate.
    pub(super) fn check(&self, file: &Policy, current: &Policy) -> Result<(), PolicyError> {
        let delegations = Delegations::of(self.source(Part::AdminRules, file, current));
        for record in file.records() {
            let is_implied = match &record {
                Record::Role(role) => role.parent.is_none(),
                Record::Acls(acls) => **acls == Acls::default(),
                Record::Area(_) => true,
                _ => false,
            };
            let Some(part) =
                delegations.part_of(&record).filter(|part| !is_implied && !self.0.contains(part))
            else {
                continue;
            };
            let what = match &record {
                Record::Rule(Ranked { priority, .. }) if part == Part::DelegatedRules => {
                    format!("an admin rule lets somebody else manage the file's rule of priority {priority}")
                }
                _ => format!("the file holds {}", part.name().replace('"', "").replace('_', " ")),
            };
            return Err(PolicyError::Invalid(format!(
                "{what}; remove that, or add {} to `owns`",
                part.name()
            )));
        }
        Ok(())
    }

    /// The whole policy that results from the file's parts and the other parts of `current`.
    pub(super) fn complete(&self, file: &Policy, current: &Policy) -> Result<Policy, PolicyError> {
        self.check(file, current)?;
        let delegations = Delegations::of(self.source(Part::AdminRules, file, current));
        let is_owned = |record: &Record| self.has(record, &delegations);
        let is_rule = |record: &Record| matches!(record, Record::Rule(_));
        // Giving a role to a user or a group makes it.
        let is_new_role =
            |record: &Record| matches!(record, Record::Role(_)) && current.counterpart(record).is_none();
        let given = file
            .records()
            .take_while(|record| !is_rule(record))
            .filter(|record| is_owned(record) || is_new_role(record));
        let kept = current.records().take_while(|record| !is_rule(record)).filter(|record| !is_owned(record));
        let rules = match self.0.contains(&Part::Rules) && !self.0.contains(&Part::DelegatedRules) {
            true => interleave(file, current, &delegations),
            false => self.source(Part::Rules, file, current).rules().iter().map(Entry::owned).collect(),
        };
        Ok(assemble(given.chain(kept).chain(rules.into_iter().map(Record::Rule))))
    }

    fn source<'a>(&self, part: Part, file: &'a Policy, current: &'a Policy) -> &'a Policy {
        if self.0.contains(&part) { file } else { current }
    }
}

/// The workspaces and roles whose rules are delegated. `None` stands for all.
struct Delegations<'a>(BTreeSet<(Option<&'a str>, Option<&'a str>)>);

impl<'a> Delegations<'a> {
    fn of(policy: &'a Policy) -> Self {
        let mut all = BTreeSet::new();
        for Entry { rule, .. } in
            policy.admin_rules().iter().filter(|entry| entry.rule.access == AdminEffect::Admin)
        {
            let workspace = rule.scope.workspace.as_deref();
            match &rule.delegation {
                Some(delegation) => {
                    all.extend(delegation.manages.iter().map(|role| (workspace, Some(role.as_str()))))
                }
                None => _ = all.insert((workspace, None)),
            }
        }
        Self(all)
    }

    /// No admin rule covers a rule that names no workspace.
    fn covers(&self, Rule { scope, .. }: &Rule) -> bool {
        let (workspace, role) = (scope.workspace.as_deref(), scope.role.as_deref());
        workspace.is_some()
            && [(workspace, role), (workspace, None), (None, role), (None, None)]
                .iter()
                .any(|it| self.0.contains(it))
    }

    fn part_of(&self, record: &Record) -> Option<Part> {
        Some(match record {
            Record::Rule(ranked) if self.covers(&ranked.rule) => Part::DelegatedRules,
            Record::Rule(_) | Record::Area(_) => Part::Rules,
            Record::AdminRule(_) => Part::AdminRules,
            Record::Acls(_) => Part::Acl,
            Record::Role(_) => Part::Roles,
            Record::Group(_) | Record::Folder(_) => Part::Groups,
            Record::User(_) => Part::Users,
            Record::Instance(_) => Part::Instances,
            Record::HighestIds(_) => return None,
        })
    }
}

/// The file's rules, and among them the delegated ones. Each of those stays below all the rules that were above it,
/// and comes as late as the rules that were below it allow. So a rule that is new in the file takes precedence.
fn interleave(file: &Policy, current: &Policy, delegations: &Delegations) -> Vec<Ranked<Rule>> {
    let given = Vec::from_iter(file.rules().iter());
    let mut places: HashMap<_, Vec<usize>> = HashMap::new();
    for (place, entry) in given.iter().enumerate().rev() {
        places.entry((&entry.rule.scope, entry.rule.may_repeat())).or_default().push(place);
    }
    let (mut survivors, mut delegated, mut earliest) = (BTreeSet::new(), Vec::new(), 0);
    for entry in current.rules().iter() {
        if delegations.covers(entry.rule) {
            delegated.push((earliest, entry));
        } else if let Some(place) =
            places.get_mut(&(&entry.rule.scope, entry.rule.may_repeat())).and_then(Vec::pop)
        {
            survivors.insert(place);
            earliest = earliest.max(place + 1);
        }
    }
    let place_of = |earliest: usize| survivors.range(earliest..).next().copied().unwrap_or(given.len());
    let mut delegated = delegated.into_iter().map(|(earliest, entry)| (place_of(earliest), entry)).peekable();
    let (mut all, mut offset) = (Vec::<Ranked<Rule>>::new(), 0);
    for place in 0..=given.len() {
        let mut lowest = i64::MIN;
        while let Some((_, entry)) = delegated.next_if(|(wanted, _)| *wanted == place) {
            let priority =
                all.last().map_or(i64::MIN, |last| last.priority.saturating_add(1)).max(entry.priority);
            lowest = priority.saturating_add(1);
            all.push(Ranked { priority, ..entry.owned() });
        }
        if let Some(entry) = given.get(place) {
            offset = lowest.saturating_sub(entry.priority).max(offset);
            all.push(Ranked { priority: entry.priority.saturating_add(offset), ..entry.owned() });
        }
    }
    all.into_iter().zip(1..).map(|(ranked, id)| Ranked { id, ..ranked }).collect()
}

fn assemble(records: impl Iterator<Item = Record>) -> Policy {
    Policy::default().with_changes(0, records.map(|after| Change::Put { before: None, after }))
}
