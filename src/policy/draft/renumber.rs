//! Giving a list of rules other priorities with few changes: a run of rules that move alike is one shift.

use std::collections::HashMap;

use super::Draft;
use crate::policy::list::Entry;
use crate::policy::{Change, Listed, Ranked, RuleId};

/// A shift visits the whole list, so a long list gets at most about so many.
const MOST_SHIFTS: usize = 1000;

impl Draft {
    /// Makes the list hold exactly these rules, under these ids and priorities.
    pub(super) fn set_list<R: Listed>(&mut self, wanted: Vec<Ranked<R>>) {
        let targets: HashMap<RuleId, i64> =
            wanted.iter().map(|ranked| (ranked.id, ranked.priority)).collect();
        let (old, mut kept) = (R::list(self).clone(), Vec::new());
        for entry in old.iter() {
            match targets.get(&entry.id) {
                Some(target) => {
                    kept.push((entry.id, *target, i128::from(*target) - i128::from(entry.priority)))
                }
                None => self.make(Change::Delete(R::record(entry.owned()))),
            }
        }
        let shortest = kept.len().div_ceil(MOST_SHIFTS).max(2);
        for run in kept.chunk_by(|one, next| one.2 == next.2).filter(|run| run.len() >= shortest) {
            if let Some(&(first, target, _)) = run.first() {
                self.shift_run::<R>(first, target, run.len());
            }
        }
        // This alone makes the list right. The shifts only leave it less to do.
        wanted.into_iter().for_each(|ranked| self.put(R::record(ranked)));
    }

    /// Moves a rule to `target`, and all after it alike. `None` if that is not worth it or not possible.
    fn shift_run<R: Listed>(&mut self, first: RuleId, target: i64, length: usize) -> Option<()> {
        let list = R::list(self);
        let (from, last) = (list.entry(first)?.priority, list.last()?.priority);
        let by = target.checked_sub(from).filter(|by| by.checked_neg().is_some_and(|back| back != 0))?;
        last.checked_add(by)?;
        // No shift may pass a rule, or the list would lose its order and history could not undo it.
        let in_the_way = list.starting_at_priority(target).take_while(|entry| entry.priority < from);
        let in_the_way = Vec::from_iter(in_the_way.take(length).map(Entry::owned));
        let end = last.checked_add(1).filter(|_| in_the_way.len() < length / 2 + 1)?;
        for ranked in in_the_way {
            self.put(R::record(Ranked { priority: end, ..ranked }));
        }
        self.make(R::shift(from, by));
        Some(())
    }
}
