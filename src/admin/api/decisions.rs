//! This node's latest decisions.

use serde_json::json;

use crate::admin::Error;
use crate::admin::call::{Call, Outcome};
use crate::admin::error::quoted;
use crate::admin::reply::Reply;
use crate::policy::Policy;

const PARAMETERS: [&str; 4] = ["user", "decision", "id", "limit"];

pub fn recent<'a>(call: &'a Call, _: &'a Policy) -> Outcome<'a> {
    let query = &call.query;
    if let Some(name) = query.names().find(|name| !PARAMETERS.contains(name)) {
        return Err(Error::invalid(format!("{} is not one of {}", quoted(name), PARAMETERS.join(", "))));
    }
    let (user, decision, id) = (query.text("user")?, query.text("decision")?, query.text("id")?);
    if !matches!(decision, None | Some("allow" | "limit" | "deny")) {
        return Err(Error::invalid("decision must be allow, limit or deny"));
    }
    let limit = query.parsed("limit")?.unwrap_or(100);
    Ok(Reply::json(&call.state.monitor.decisions.recent(|entries| {
        let wanted = entries.filter(|entry| {
            let report = &entry.report;
            (user.is_none() || user == report.user.as_deref())
                && decision.is_none_or(|decision| decision == report.verdict.outcome().name())
                && id.is_none_or(|id| id == report.id)
        });
        json!({"decisions": wanted.take(limit).collect::<Vec<_>>()})
    })))
}
