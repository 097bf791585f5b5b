//! The `[[expect]]` tables of a policy file.

use std::collections::BTreeSet;
use std::net::IpAddr;

use jiff::civil::Date;
use serde::Deserialize;
use toml::Spanned;

use super::Fault;
use super::document::{Moment, Name};
use crate::policy::{Aspect, Expectation, Level};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an expectation, under [[expect]]")]
pub struct ExpectEntry {
    user: Option<Name>,
    role: Option<Name>,
    #[serde(default)]
    roles: Vec<Name>,
    service: Option<Name>,
    request: Option<Name>,
    subfield: Option<Name>,
    workspace: Option<Name>,
    layer: Name,
    ip: Option<IpAddr>,
    date: Option<Moment<Date>>,
    decision: Level,
    limits: Option<BTreeSet<Aspect>>,
}

pub(super) fn read(entries: Vec<Spanned<ExpectEntry>>, text: &str) -> Result<Vec<Expectation>, Fault> {
    let (mut line, mut counted) = (1, 0);
    let expectation = |entry: Spanned<ExpectEntry>| {
        let (start, entry) = (entry.span().start, entry.into_inner());
        if entry.limits.as_ref().is_some_and(|limits| limits.is_empty() == (entry.decision == Level::Limit)) {
            return Err(Fault(start, "limits are listed for decision = \"limit\", and only for that".into()));
        }
        line += text.get(counted..start).unwrap_or_default().matches('\n').count();
        counted = start;
        let [user, service, request, subfield, workspace] =
            [entry.user, entry.service, entry.request, entry.subfield, entry.workspace]
                .map(|name| Some(name?.0));
        let roles = entry.role.into_iter().chain(entry.roles).map(|role| role.0).collect();
        let ExpectEntry { layer: Name(layer), ip, date, decision, limits, .. } = entry;
        let date = date.map(|date| date.0);
        Ok(Expectation {
            line,
            user,
            roles,
            service,
            request,
            subfield,
            workspace,
            layer,
            ip,
            date,
            decision,
            limits,
        })
    };
    entries.into_iter().map(expectation).collect()
}
