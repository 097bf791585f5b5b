//! Lets rules share their long names and their limits. Short names are stored inline and cost nothing more.

use std::collections::HashSet;
use std::sync::Arc;

use smol_str::SmolStr;

use super::{Limits, RuleKind};

#[derive(Default)]
pub struct Interner {
    long: HashSet<SmolStr>,
    /// A grant is often a run of rules, one for each service, with the same limits.
    last_limits: Option<Arc<Limits>>,
}

impl Interner {
    pub fn share(&mut self, rule: &mut impl RuleKind) {
        for name in rule.scope_mut().names_mut().into_iter().flatten().filter(|name| name.is_heap_allocated())
        {
            match self.long.get(name) {
                Some(known) => *name = known.clone(),
                None => drop(self.long.insert(name.clone())),
            }
        }
        match (rule.limits_mut(), &self.last_limits) {
            (Some(own), Some(last)) if *own == *last => *own = last.clone(),
            (Some(own), _) => self.last_limits = Some(own.clone()),
            (None, _) => {}
        }
    }
}
