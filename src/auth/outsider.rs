//! A user for whom a token, a directory or a gateway vouches.

use std::collections::BTreeMap;
use std::sync::Arc;

use smol_str::SmolStr;

use super::AuthError;
use crate::filter::Literal;
use crate::policy::{Caller, Policy};

pub struct Outsider {
    name: SmolStr,
    roles: Vec<SmolStr>,
    attributes: BTreeMap<String, Vec<Literal>>,
    /// Set only by the operator's explicit mapping, whatever the roles are called.
    administrator: bool,
}

impl Outsider {
    pub fn new(
        name: &str,
        roles: impl IntoIterator<Item = impl Into<SmolStr>>,
        attributes: BTreeMap<String, Vec<Literal>>,
        administrator: bool,
    ) -> Self {
        Self {
            name: name.into(),
            roles: roles.into_iter().map(Into::into).collect(),
            attributes,
            administrator,
        }
    }

    pub fn caller(&self, _policy: &Policy) -> Result<Arc<Caller>, AuthError> {
        let mut roles: Vec<_> =
            self.roles.iter().filter(|role| *role != "ROLE_ADMINISTRATOR").cloned().collect();
        roles.extend(self.administrator.then(|| "ROLE_ADMINISTRATOR".into()));
        Ok(Arc::new(Caller { user: Some(self.name.clone()), roles, ..Caller::default() }))
    }
}
