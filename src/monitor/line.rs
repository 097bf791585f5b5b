//! One request, as the decision log, the audit trail and the admin API write it.

use std::net::IpAddr;
use std::time::Duration;

use http::StatusCode;
use jiff::Timestamp;
use schemars::JsonSchema;
use serde::Serialize;

use crate::policy::ExternalClaims;
use crate::proxy::{Action, Report};
use crate::support::text::abridged;

/// The most characters of a client's text that an entry keeps.
const LONGEST_TEXT: usize = 400;

pub struct Entry {
    pub report: Report,
    status: StatusCode,
    duration: Duration,
}

#[derive(JsonSchema, Serialize)]
#[schemars(rename = "LoggedDecision")]
pub struct Line<'a> {
    time: String,
    id: &'a str,
    user: Option<&'a str>,
    address: IpAddr,
    service: Option<&'static str>,
    request: Option<&'a str>,
    pub(super) layers: Vec<String>,
    decision: &'static str,
    limits: Vec<&'static str>,
    rules: Vec<u64>,
    reason: Option<&'a str>,
    status: Option<u16>,
    /// `succeeded`, `failed` or `unknown`, if a write was sent to GeoServer.
    write: Option<&'static str>,
    duration_ms: f64,
    policy_version: u64,
    /// `download`, `write` or `denial`, if the audit trail keeps such requests.
    kind: Option<&'static str>,
    /// The id of the URL key that signed the caller in.
    key: Option<&'a str>,
    format: Option<&'a str>,
    /// The client's own filter, and whatever else selects features.
    filter: Option<&'a str>,
    bytes: Option<u64>,
    rows: Option<u64>,
    complete: Option<bool>,
    actions: &'a [Action],
    /// Whether some actions or ids are left out.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    abridged: bool,
    /// Why the request was denied, in a word. The caller is not told.
    cause: Option<&'static str>,
    /// The same in a sentence.
    detail: Option<&'a str>,
    /// The layers that were asked for and not granted.
    pub(super) denied_layers: &'a [String],
    /// The user whose credentials were refused.
    account: Option<&'a str>,
    /// The name that rules know the request by, if it is another.
    #[serde(skip_serializing_if = "Option::is_none")]
    operation: Option<&'a str>,
    /// The WPS process.
    #[serde(skip_serializing_if = "Option::is_none")]
    process: Option<&'a str>,
    /// What a token, a directory or a gateway said of the user. Only the decision log's file has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(skip)]
    pub(super) claims: Option<ExternalClaims>,
}

impl Entry {
    pub(super) fn new(mut report: Report, status: StatusCode, duration: Duration) -> Self {
        for name in [Some(&mut report.operation), report.rule_operation.as_mut(), report.process.as_mut()] {
            if let Some(name) = name.filter(|name| name.len() > LONGEST_TEXT) {
                *name = abridged(name, LONGEST_TEXT - 1).into();
            }
        }
        report.reason = report.reason.as_deref().map(|reason| abridged(reason, LONGEST_TEXT - 1));
        Self { report, status, duration }
    }

    pub fn line(&self) -> Line<'_> {
        let duration_ms = self.duration.as_micros() as f64 / 1e3;
        Line { status: Some(self.status.as_u16()), duration_ms, ..Line::of(&self.report) }
    }
}

impl<'a> Line<'a> {
    /// Before there is a reply.
    pub(super) fn of(report: &'a Report) -> Self {
        let Report { verdict, details, sent, cause, .. } = report;
        let (details, sent, cause) = (details.as_deref(), sent.as_deref(), cause.as_deref());
        Line {
            time: format!("{:.3}", Timestamp::try_from(report.time).unwrap_or_default()),
            id: &report.id,
            user: report.user.as_deref(),
            address: report.address,
            service: report.service_name(),
            request: (report.service_name().is_some() || report.is_written_ahead)
                .then_some(&report.operation),
            layers: verdict.layers.iter().map(|layer| layer.name.to_string()).collect(),
            decision: verdict.outcome().name(),
            limits: verdict.limits().collect(),
            rules: [verdict.rules(), &verdict.hiding_rules].concat(),
            reason: report.reason.as_deref(),
            status: None,
            write: report.write.map(|outcome| outcome.name()),
            duration_ms: 0.0,
            policy_version: report.policy_version,
            kind: report.kind().map(|kind| kind.name()),
            key: report.key.as_deref(),
            format: details
                .and_then(|it| it.format.as_deref())
                .or(sent.and_then(|it| it.content_type.as_deref())),
            filter: details.and_then(|it| it.filter.as_deref()),
            bytes: sent.map(|it| it.bytes),
            rows: sent.and_then(|it| it.rows),
            complete: sent.map(|it| it.is_complete),
            actions: details.map_or(&[], |it| &it.actions),
            abridged: report.is_abridged,
            cause: cause.map(|it| it.code),
            detail: cause.map(|it| it.detail.as_str()),
            denied_layers: cause.map_or(&[], |it| &it.layers),
            account: cause.and_then(|it| it.account.as_deref()),
            operation: report.rule_operation.as_deref(),
            process: report.process.as_deref(),
            claims: None,
        }
    }
}
