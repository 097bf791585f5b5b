//! What happened to one request, and the headers that say so.

use std::borrow::Cow;
use std::fmt::{Display, Write};
use std::net::IpAddr;

use http::header::InvalidHeaderValue;
use http::{HeaderMap, HeaderName, HeaderValue};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use smol_str::{SmolStr, SmolStrBuilder};

use super::write_outcome::WriteOutcome;
use crate::enforce::Verdict;
use crate::ows::Service;

pub const HEADERS: &str = "X-Request-Id, Mapwarden-Decision, Mapwarden-Limits, Mapwarden-Rules, Mapwarden-User, Mapwarden-Policy-Version, Content-Crs, Link";
static NAMES: [HeaderName; 6] = [
    HeaderName::from_static("x-request-id"),
    HeaderName::from_static("mapwarden-decision"),
    HeaderName::from_static("mapwarden-limits"),
    HeaderName::from_static("mapwarden-rules"),
    HeaderName::from_static("mapwarden-user"),
    HeaderName::from_static("mapwarden-policy-version"),
];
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
    /// Whether it is a change through GeoServer's REST API, on the admin port.
    pub is_rest: bool,
    /// As the client spelt it, or the method and path of a REST call.
    pub operation: SmolStr,
    pub verdict: Verdict,
    /// Whether the request was let through. A failure after that is no denial.
    pub planned: bool,
    /// Whether a fault or the client's leaving came before any decision.
    pub undecided: bool,
    /// What the client was told, if the request was refused or failed here.
    pub reason: Option<String>,
    /// `None` unless a write was sent to GeoServer.
    pub write: Option<WriteOutcome>,
}

impl Report {
    pub(super) fn new(policy_version: u64, address: IpAddr) -> Self {
        Self { id: format!("{:032x}", rand::random::<u128>()), ..Self::blank(policy_version, address) }
    }

    fn blank(policy_version: u64, address: IpAddr) -> Self {
        Self {
            id: String::new(),
            policy_version,
            address,
            user: None,
            service: None,
            is_rest: false,
            operation: SmolStr::default(),
            verdict: Verdict::default(),
            planned: false,
            undecided: false,
            reason: None,
            write: None,
        }
    }

    pub fn service_name(&self) -> Option<&'static str> {
        self.service.map(Service::name).or(self.is_rest.then_some("REST"))
    }

    pub(super) fn take(&mut self) -> Self {
        std::mem::replace(self, Self::blank(self.policy_version, self.address))
    }

    /// The request ends here, by a refusal or else by a fault.
    pub(super) fn fail(&mut self, reason: String, is_fault: bool) {
        if !self.planned {
            self.verdict.deny();
            self.undecided = is_fault;
        }
        self.reason = Some(reason);
    }

    pub(super) fn write_headers(&self, headers: &mut HeaderMap) {
        let user = self.user.as_deref().unwrap_or("anonymous");
        let rules = self.verdict.rules().iter().take(MAX_CITED_RULES);
        let values = [
            HeaderValue::from_str(&self.id),
            Ok(HeaderValue::from_static(self.verdict.outcome().name())),
            list(self.verdict.limits()),
            list(rules),
            HeaderValue::from_str(&Cow::from(utf8_percent_encode(user, ESCAPED))),
            Ok(self.policy_version.into()),
        ];
        for (name, value) in NAMES.iter().zip(values) {
            if let Some(value) = value.ok().filter(|value| !value.is_empty()) {
                headers.insert(name, value);
            }
        }
    }
}

fn list(items: impl Iterator<Item = impl Display>) -> Result<HeaderValue, InvalidHeaderValue> {
    let mut text = SmolStrBuilder::new();
    for (at, item) in items.enumerate() {
        text.push_str(if at == 0 { "" } else { ", " });
        write!(text, "{item}").ok();
    }
    HeaderValue::from_str(&text.finish())
}
