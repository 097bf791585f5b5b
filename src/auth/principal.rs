//! Someone whose credential has been accepted, and the caller that the policy makes of them.

use std::sync::Arc;

use arc_swap::ArcSwapOption;
use smol_str::SmolStr;

use super::AuthError;
use crate::policy::{Caller, Claims, Policy};

pub struct Principal {
    source: Source,
    /// The caller under one version of the policy, so that a change of roles counts at once.
    latest: ArcSwapOption<(u64, Arc<Caller>)>,
}

enum Source {
    Local(SmolStr),
    Outside(Claims),
}

impl Principal {
    pub fn local(name: &str) -> Self {
        Self { source: Source::Local(name.into()), latest: ArcSwapOption::empty() }
    }

    /// A user for whom a token or a directory vouches.
    pub fn outside(claims: Claims) -> Self {
        Self { source: Source::Outside(claims), latest: ArcSwapOption::empty() }
    }

    pub fn caller(&self, policy: &Policy) -> Result<Arc<Caller>, AuthError> {
        if let Some((version, caller)) = self.latest.load().as_deref()
            && *version == policy.version()
        {
            return Ok(caller.clone());
        }
        let caller = match &self.source {
            Source::Local(name) => policy.directory().caller(name),
            Source::Outside(claims) => policy.directory().caller_from(claims.clone()),
        };
        let caller = Arc::new(caller.ok_or(AuthError::Disabled)?);
        self.latest.store(Some(Arc::new((policy.version(), caller.clone()))));
        Ok(caller)
    }
}
