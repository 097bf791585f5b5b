//! Making a policy equal to another one, by changing only what differs.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Draft, checked_id};
use crate::policy::list::Entry;
use crate::policy::{AdminRule, Change, Listed, Policy, PolicyError, Ranked, Record, Rule, Scope};

impl Draft {
    /// `wanted` comes from a draft of an empty policy, and its ids do not count: a rule whose scope
    /// is here already keeps the id that it has here, as does anything else whose name is.
    pub fn replace_with(&mut self, wanted: &Policy) -> Result<(), PolicyError> {
        let is_named = |record: &Record| !matches!(record, Record::Rule(_) | Record::AdminRule(_));
        let gone = self.records().take_while(is_named).filter(|record| wanted.counterpart(record).is_none());
        gone.collect::<Vec<_>>().into_iter().for_each(|record| self.make(Change::Delete(record)));
        for mut record in wanted.records().take_while(is_named) {
            if let Some(mut old) = self.counterpart(&record) {
                id_of(&mut record).zip(id_of(&mut old)).into_iter().for_each(|(id, old)| *id = *old);
            } else if let Some(id) = id_of(&mut record) {
                *id = checked_id(self.directory.highest_id + 1)?;
            }
            if !matches!(record, Record::HighestIds(_)) {
                self.put(record);
            }
        }
        self.replace_list::<AdminRule>(wanted)?;
        self.replace_list::<Rule>(wanted)
    }

    fn replace_list<R: Listed>(&mut self, wanted: &Policy) -> Result<(), PolicyError> {
        let old = R::list(self).clone();
        let mut unclaimed: HashMap<(&Scope, bool), Vec<u64>> = HashMap::new();
        for entry in old.iter().collect::<Vec<_>>().into_iter().rev() {
            unclaimed.entry((entry.rule.scope(), entry.rule.may_repeat())).or_default().push(entry.id);
        }
        let (mut list, mut previous, mut highest) = (Vec::new(), None, old.highest_id());
        for Entry { priority, rule, .. } in R::list(wanted).iter() {
            let id = unclaimed.get_mut(&(rule.scope(), rule.may_repeat())).and_then(Vec::pop);
            // Among equal priorities the ids give the order.
            let id = match id.filter(|id| previous < Some((priority, *id))) {
                Some(id) => id,
                None => checked_id(highest + 1)?,
            };
            (previous, highest) = (Some((priority, id)), highest.max(id));
            list.push(Ranked { id, priority, rule: rule.clone() });
        }
        self.set_list(list);
        Ok(())
    }
}

fn id_of(record: &mut Record) -> Option<&mut u64> {
    match record {
        Record::User(user) => Some(&mut Arc::make_mut(user).id),
        Record::Group(group) => Some(&mut Arc::make_mut(group).id),
        Record::Folder(folder) => Some(&mut Arc::make_mut(folder).id),
        Record::Instance(instance) => Some(&mut Arc::make_mut(instance).id),
        _ => None,
    }
}
