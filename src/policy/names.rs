//! Lets rules share their long names. Short ones are stored inline and cost nothing more.

use std::collections::HashSet;

use smol_str::SmolStr;

use super::Scope;

#[derive(Default)]
pub struct Names(HashSet<SmolStr>);

impl Names {
    pub fn share(&mut self, scope: &mut Scope) {
        for name in scope.names_mut().into_iter().flatten().filter(|name| name.is_heap_allocated()) {
            match self.0.get(name) {
                Some(known) => *name = known.clone(),
                None => drop(self.0.insert(name.clone())),
            }
        }
    }
}
