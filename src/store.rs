//! The policy in force.

use std::sync::Arc;

use crate::policy::Policy;

#[derive(Clone, Default)]
pub struct Store(Arc<Policy>);

impl Store {
    pub fn snapshot(&self) -> Arc<Policy> {
        self.0.clone()
    }
}
