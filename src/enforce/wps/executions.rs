//! Stored executions. GeoServer sees them all as the upstream account's, so their owners are kept here.

use std::sync::Arc;
use std::time::Duration;

use moka::sync::Cache;
use smol_str::SmolStr;

use crate::enforce::{Asker, Context, Finish, Granted};
use crate::ows::{Exception, Incoming, Kvp, wps};
use crate::policy::Grant;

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
    pub(super) fn new(context: &Context<'_>, uses: Vec<Use>) -> Self {
        let record = Arc::new(Record { owner: context.asker.caller.user.clone(), uses });
        Self { executions: context.executions.clone(), record }
    }

    pub fn is_limited(&self) -> bool {
        self.record.uses.iter().any(|used| used.granted.limits_data())
    }

    /// An id that has an owner keeps that one.
    pub fn settle(&self, id: &str) {
        self.executions.0.entry(id.into()).or_insert(self.record.clone());
    }
}

/// A request about an earlier execution. Another user's looks like one that never was.
pub async fn revisit(
    context: &mut Context<'_>,
    incoming: &Incoming<'_>,
    operation: &str,
) -> Result<(Kvp, Finish), Exception> {
    let id = plain(incoming.kvp, "EXECUTIONID")?;
    let mut kvp = wps::kvp(operation);
    kvp.set("EXECUTIONID", id);
    if operation == "GetExecutionResult" {
        kvp.set("OUTPUTID", plain(incoming.kvp, "OUTPUTID")?)
            .set_some("MIMETYPE", incoming.kvp.get("MIMETYPE")?);
    }
    if context.asker.caller.is_administrator() {
        return Ok((kvp, Finish::Links));
    }
    let record = context.executions.0.get(id).filter(|record| record.owner == context.asker.caller.user);
    let record = record.ok_or_else(|| Exception::other(format!("Unknown execution id {id}")))?;
    for Use { process, granted } in record.uses.iter().filter(|_| operation != "Dismiss") {
        let asker = Asker { request: "Execute".into(), subfield: process.clone(), ..context.asker.clone() };
        let now = asker.decide(&granted.layer.name, &context.catalog);
        if !now.is_some_and(|now| now.grant.as_ref().is_some_and(|now| still_shows(now, granted.grant()))) {
            return Err(Exception::refused("Your rules have changed since this execution. Run it again"));
        }
        context.note(granted);
    }
    let claim = Claim { executions: context.executions.clone(), record };
    let finish = if operation == "GetExecutionResult" { Finish::Links } else { Finish::Execution(claim) };
    Ok((kvp, finish))
}

/// Whether each limit is gone or the same as it was.
fn still_shows(now: &Grant, then: &Grant) -> bool {
    (now.read == crate::filter::Filter::Include || now.read == then.read)
        && (now.attributes.is_none() || now.attributes == then.attributes)
        && (now.area().is_none() || now.area() == then.area())
        && now.clip_area().is_none()
}

/// GeoServer makes a file's path of it.
fn plain<'a>(kvp: &'a Kvp, key: &str) -> Result<&'a str, Exception> {
    let value = kvp.require(key)?;
    if value.contains("..") || !value.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c)) {
        return Err(Exception::invalid(
            key,
            format!("{key} must be as it stands in the link that Execute gave"),
        ));
    }
    Ok(value)
}
