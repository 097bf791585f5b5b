//! Someone whose credential has been accepted, and the caller that the policy makes of them.

use std::sync::Arc;

use arc_swap::ArcSwapOption;
use smol_str::SmolStr;

use super::AuthError;
use crate::policy::{Caller, Claims, Policy, Stamp, UnknownRoles};

pub struct Principal {
    origin: Origin,
    /// The caller under one policy, so that a change of roles counts at once.
    latest: ArcSwapOption<(Stamp, Arc<Caller>)>,
}

enum Origin {
    Local(SmolStr),
    External(Claims, UnknownRoles),
}

impl Principal {
    pub fn local(name: &str) -> Self {
        Self { origin: Origin::Local(name.into()), latest: ArcSwapOption::empty() }
    }

    /// A user for whom a token or a directory vouches.
    pub fn external(claims: Claims, unknown_roles: UnknownRoles) -> Self {
        Self { origin: Origin::External(claims, unknown_roles), latest: ArcSwapOption::empty() }
    }

    /// `None` for a user of the policy's own directory.
    pub fn claims(&self) -> Option<&Claims> {
        match &self.origin {
            Origin::Local(_) => None,
            Origin::External(claims, _) => Some(claims),
        }
    }

    pub fn caller(&self, policy: &Policy) -> Result<Arc<Caller>, AuthError> {
        if let Some((stamp, caller)) = self.latest.load().as_deref()
            && Some(*stamp) == policy.stamp()
            && !caller.has_ended()
        {
            return Ok(caller.clone());
        }
        let caller = Arc::new(match &self.origin {
            Origin::Local(name) => policy.directory().caller(name).ok_or(AuthError::Disabled)?,
            Origin::External(claims, unknown_roles) => policy.caller_from(claims.clone(), *unknown_roles)?,
        });
        self.latest.store(policy.stamp().map(|stamp| Arc::new((stamp, caller.clone()))));
        Ok(caller)
    }
}
