//! Notes which layers a plan asks the policy about, for an explanation.

use std::collections::HashSet;
use std::sync::Arc;

use parking_lot::Mutex;
use smol_str::SmolStr;

use crate::geoserver::catalog::Name;

#[derive(Clone, Default)]
pub struct DecisionTrace(Arc<Mutex<Vec<Traced>>>);

#[derive(Clone, Eq, Hash, PartialEq)]
pub struct Traced {
    pub service: &'static str,
    pub request: SmolStr,
    pub subfield: Option<SmolStr>,
    pub layer: Name,
    /// The groups through which it is drawn, outermost first.
    pub through: Vec<Name>,
}

impl DecisionTrace {
    pub(super) fn push(&self, question: Traced) {
        self.0.lock().push(question);
    }

    /// Each question once, in the order of asking.
    pub fn questions(&self) -> Vec<Traced> {
        let (all, mut seen) = (self.0.lock(), HashSet::new());
        all.iter().filter(|question| seen.insert(*question)).cloned().collect()
    }
}
