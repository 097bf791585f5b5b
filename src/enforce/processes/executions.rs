//! Stored executions. GeoServer sees them all as the upstream account's, so their owners are kept here.

use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use smol_str::SmolStr;

use crate::enforce::core::{AccessQuery, Granted, Resolver};
use crate::ows::Exception;

const MAX_EXECUTIONS: u64 = 100_000;
/// Counted from the last request for it. GeoServer itself deletes results after minutes by default.
const KEPT_FOR: Duration = Duration::from_secs(7 * 24 * 60 * 60);

#[derive(Clone)]
pub struct Executions(Cache<String, Arc<Record>>);

struct Record {
    owner: Option<SmolStr>,
    uses: Vec<Use>,
}

/// A layer that an execution read, and the grant that it had.
pub struct Use {
    pub process: Option<SmolStr>,
    pub granted: Granted,
}

/// An execution whose id only GeoServer's reply will tell.
pub struct Claim {
    executions: Executions,
    record: Arc<Record>,
}

impl Default for Executions {
    fn default() -> Self {
        Self(Cache::builder().max_capacity(MAX_EXECUTIONS).time_to_idle(KEPT_FOR).build())
    }
}

impl Claim {
    pub fn new(executions: &Executions, access: &AccessQuery, uses: Vec<Use>) -> Self {
        Self {
            executions: executions.clone(),
            record: Arc::new(Record { owner: access.user().cloned(), uses }),
        }
    }

    /// Refuses unless the caller may still see all that the execution read.
    pub fn check(&self, resolver: &mut Resolver<'_>) -> Result<(), Exception> {
        for Use { process, granted } in &self.record.uses {
            let mut access = resolver.access.about("Execute");
            access.subfield.clone_from(process);
            if !access.decide(granted.layer(), &resolver.catalog).is_some_and(|now| now.still_shows(granted))
            {
                return Err(Exception::refused("Your rules have changed since this execution. Run it again"));
            }
            resolver.report(granted);
        }
        Ok(())
    }

    pub fn is_limited(&self) -> bool {
        self.record.uses.iter().any(|used| used.granted.limits_data())
    }

    /// An id that has an owner keeps that one.
    pub fn settle(&self, id: &str) {
        self.executions.0.entry(id.into()).or_insert(self.record.clone());
    }
}

impl Executions {
    /// For a request about an earlier execution. Another user's looks like one that never was.
    pub fn claim(&self, access: &AccessQuery, id: &str) -> Result<Claim, Exception> {
        let record = self.0.get(id).filter(|record| record.owner.as_ref() == access.user());
        let record = record.ok_or_else(|| Exception::other(format!("Unknown execution id {id}")))?;
        Ok(Claim { executions: self.clone(), record })
    }
}
