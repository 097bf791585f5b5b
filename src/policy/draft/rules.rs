//! Changes to either list of rules. The type of the rule says which: `draft.delete::<AdminRule>(id)`.

use std::sync::Arc;

use super::{Draft, checked_id};
use crate::policy::list::Entry;
use crate::policy::{Change, Effect, Listed, PolicyError, Ranked, RuleId, RuleKind, RuleQuery, Select};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    /// If a rule has this priority, it and all after it move down by one.
    Priority(i64),
    /// With this many rules above it, or else last.
    FromTop(usize),
    /// With this many rules below it, or else first.
    FromBottom(usize),
}

impl Position {
    pub const LAST: Self = Self::FromBottom(0);
}

impl Draft {
    pub fn insert<R: Listed>(&mut self, rule: R, position: Position) -> Result<RuleId, PolicyError> {
        let rule = self.admitted(rule, None)?;
        let id = checked_id(R::list(self).highest_id() + 1)?;
        let priority = self.priority_at::<R>(position)?;
        self.shift::<R>(priority, 1)?;
        self.put(R::record(Ranked { id, priority, rule }));
        Ok(id)
    }

    /// Puts a rule at exactly this priority and moves no other, for a backup or a file. Without an id it gets a new one.
    pub fn restore<R: Listed>(
        &mut self,
        id: Option<RuleId>,
        priority: i64,
        rule: R,
    ) -> Result<RuleId, PolicyError> {
        let id = checked_id(id.unwrap_or(R::list(self).highest_id() + 1))?;
        if R::list(self).entry(id).is_some() {
            return Err(PolicyError::exists(R::NOUN, id));
        }
        let rule = self.admitted(rule, None)?;
        self.put(R::record(Ranked { id, priority, rule }));
        Ok(id)
    }

    /// Replaces a rule, and moves it if a priority is given.
    pub fn update<R: Listed>(
        &mut self,
        id: RuleId,
        rule: R,
        priority: Option<i64>,
    ) -> Result<(), PolicyError> {
        let old = R::list(self).get(id)?;
        let rule = self.admitted(rule, Some(id))?;
        let priority = priority.unwrap_or(old.priority);
        if priority != old.priority {
            self.shift::<R>(priority, 1)?;
        }
        self.put(R::record(Ranked { id, priority, rule }));
        self.require_ceiling(&*old.rule)
    }

    pub fn delete<R: Listed>(&mut self, id: RuleId) -> Result<(), PolicyError> {
        let old = R::list(self).get(id)?;
        self.make(Change::Delete(R::record(old.clone())));
        self.require_ceiling(&*old.rule)
    }

    /// After an admin rule has gone: the rules that were written under its ceiling must not be left without one.
    pub(super) fn require_ceiling(&self, gone: &impl RuleKind) -> Result<(), PolicyError> {
        let workspace = gone.scope().workspace.clone().map_or(Select::Any, Select::Exactly);
        for role in gone.delegation().iter().filter(|it| it.ceiling.is_some()).flat_map(|it| &it.manages) {
            let query = RuleQuery {
                role: Select::Exactly(role.clone()),
                workspace: workspace.clone(),
                ..RuleQuery::default()
            };
            let mut allows = self.rules().select(&query).filter(|entry| entry.rule.access == Effect::Allow);
            if let Some(entry) =
                allows.find(|it| self.ceilings(role, it.rule.scope.workspace.as_deref()).is_empty())
            {
                return Err(PolicyError::Invalid(format!(
                    "this would lift the ceiling from rule {} of the role {role}; delete that role's ALLOW rules \
                     first, or give the admin rule to someone else",
                    entry.id
                )));
            }
        }
        Ok(())
    }

    /// Returns how many there were.
    pub fn delete_selected<R: Listed>(&mut self, query: &RuleQuery) -> usize {
        let selected: Vec<_> = R::list(self).select(query).map(Entry::owned).collect();
        let count = selected.len();
        selected.into_iter().rev().for_each(|ranked| self.make(Change::Delete(R::record(ranked))));
        count
    }

    /// Gives the rules, in their present order, the priorities from `target` on. Returns them as they now are.
    pub fn move_to<R: Listed>(&mut self, ids: &[RuleId], target: i64) -> Result<Vec<Ranked<R>>, PolicyError> {
        let mut moved = ids.iter().map(|id| R::list(self).get(*id)).collect::<Result<Vec<_>, _>>()?;
        moved.sort_by_key(|ranked| (ranked.priority, ranked.id));
        moved.dedup_by_key(|ranked| ranked.id);
        self.shift::<R>(target, moved.len() as i64)?;
        for (offset, ranked) in (0..).zip(&mut moved) {
            ranked.priority = sum(target, offset)?;
            self.put(R::record(ranked.clone()));
        }
        Ok(moved)
    }

    /// Frees `count` priorities from `from` on. If one is taken, every rule from there on moves by `count`.
    pub fn shift<R: Listed>(&mut self, from: i64, count: i64) -> Result<(), PolicyError> {
        let list = R::list(self);
        let next = list.starting_at_priority(from).next();
        let taken = next.is_some_and(|next| i128::from(next.priority) < i128::from(from) + i128::from(count));
        if let Some(last) = list.last().filter(|_| taken) {
            sum(last.priority, count)?;
            self.make(R::shift(from, count));
        }
        Ok(())
    }

    fn priority_at<R: Listed>(&self, position: Position) -> Result<i64, PolicyError> {
        let list = R::list(self);
        let at = |offset| list.starting_at_offset(offset).next().map(|entry| entry.priority);
        let last = || list.last().map_or(Ok(1), |last| sum(last.priority, 1));
        match position {
            Position::Priority(priority) => Ok(priority),
            Position::FromTop(above) => at(above).map_or_else(last, Ok),
            Position::FromBottom(0) => last(),
            Position::FromBottom(below) => match list.len().saturating_sub(below).checked_sub(1).and_then(at)
            {
                Some(above) => sum(above, 1),
                None => Ok(at(0).unwrap_or(1)),
            },
        }
    }

    fn admitted<R: Listed>(&mut self, rule: R, replaced: Option<RuleId>) -> Result<Arc<R>, PolicyError> {
        let mut rule = rule.checked()?;
        if let Some(of) = R::list(self).duplicate_of(&rule, replaced) {
            return Err(PolicyError::Duplicate { kind: R::KIND, of });
        }
        self.names.share(&mut rule);
        Ok(Arc::new(rule))
    }
}

fn sum(priority: i64, more: i64) -> Result<i64, PolicyError> {
    priority
        .checked_add(more)
        .ok_or_else(|| PolicyError::Invalid(format!("no priority is left after {priority}")))
}
