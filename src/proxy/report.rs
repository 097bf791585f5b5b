//! What happened to one request, and the headers that say so.

use std::net::IpAddr;

use http::{HeaderMap, HeaderName, HeaderValue};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use smol_str::SmolStr;

use crate::enforce::Verdict;
use crate::ows::Service;

pub const HEADERS: &str = "X-Request-Id, Mapwarden-Decision, Mapwarden-Limits, Mapwarden-Rules, Mapwarden-User, Mapwarden-Policy-Version";
/// A map of a large group can cite more rules than a front proxy's header buffer holds.
const MAX_CITED_RULES: usize = 200;
const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');

#[derive(Debug)]
pub struct Report {
    pub id: String,
    pub policy_version: u64,
    pub address: IpAddr,
    pub user: Option<SmolStr>,
    pub service: Option<Service>,
    /// As the client spelt it.
    pub operation: SmolStr,
    pub verdict: Verdict,
    /// Whether the request was let through. A failure after that is no denial.
    pub planned: bool,
    /// What the client was told, if the request was refused or failed here.
    pub reason: Option<String>,
}

impl Report {
    pub(super) fn new(policy_version: u64, address: IpAddr) -> Self {
        Self {
            id: format!("{:032x}", rand::random::<u128>()),
            policy_version,
            address,
            user: None,
            service: None,
            operation: SmolStr::default(),
            verdict: Verdict::default(),
            planned: false,
            reason: None,
        }
    }

    pub(super) fn write_headers(&self, headers: &mut HeaderMap) {
        let mut write = |name: &'static str, value: &str| {
            if let Ok(value) = HeaderValue::from_str(value)
                && !value.is_empty()
            {
                headers.insert(HeaderName::from_static(name), value);
            }
        };
        let user = self.user.as_deref().unwrap_or("anonymous");
        let rules = self.verdict.rules().iter().take(MAX_CITED_RULES);
        write("x-request-id", &self.id);
        write("mapwarden-decision", self.verdict.outcome().name());
        write("mapwarden-limits", &self.verdict.limits().collect::<Vec<_>>().join(", "));
        write("mapwarden-rules", &rules.map(ToString::to_string).collect::<Vec<_>>().join(", "));
        write("mapwarden-user", &std::borrow::Cow::from(utf8_percent_encode(user, ESCAPED)));
        write("mapwarden-policy-version", &self.policy_version.to_string());
    }
}
