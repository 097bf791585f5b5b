//! This node's latest decisions.

use schemars::JsonSchema;
use serde::Serialize;
use serde_json::json;

use super::description::Description;
use crate::admin::Error;
use crate::admin::call::{Call, Outcome};
use crate::admin::error::quoted;
use crate::admin::reply::Reply;
use crate::monitor::Line;
use crate::policy::{Level, Policy};

const PARAMETERS: [&str; 4] = ["user", "decision", "id", "limit"];

#[derive(JsonSchema, Serialize)]
struct Decisions<'a> {
    decisions: Vec<Line<'a>>,
}

pub fn describe(api: &mut Description) {
    api.route("get", "/decisions", "This node's latest decisions, newest first")
        .query::<String>("user", "Only this user's")
        .query::<Level>("decision", "Only those with this outcome")
        .query::<String>("id", "The one with this X-Request-Id")
        .query::<u32>("limit", "100 if absent")
        .gives::<Decisions<'static>>();
}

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
        json!(Decisions { decisions: wanted.take(limit).map(|entry| entry.line()).collect() })
    })))
}
