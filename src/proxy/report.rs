//! What happened to one request, and the headers that say so.

use std::borrow::Cow;
use std::fmt::{Display, Write};
use std::net::IpAddr;
use std::sync::Arc;
use std::time::SystemTime;

use http::header::InvalidHeaderValue;
use http::{HeaderMap, HeaderName, HeaderValue};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use smol_str::{SmolStr, SmolStrBuilder};

use super::actions;
use super::cause::Cause;
use super::details::Details;
use super::metered::Sent;
use super::write_outcome::WriteOutcome;
use crate::auth::credential::{self, Credential};
use crate::auth::{AuthError, Identity};
use crate::enforce::{AccessQuery, Outcome, Verdict};
use crate::geoserver::catalog::{CatalogSnapshot, DecisionFacts};
use crate::ows::{Incoming, Service};
use crate::policy::{Caller, Policy};

pub const HEADERS: &str = "X-Request-Id, Mapwarden-Decision, Mapwarden-Limits, Mapwarden-Rules, Mapwarden-User, Mapwarden-Policy-Version, Content-Crs, Link, Retry-After";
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
/// Anybody can send a long transaction, so little is kept of one that is refused.
const REFUSED_ACTIONS_BYTES: usize = 2 << 10;
const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');

/// The requests that the audit trail keeps.
#[derive(Clone, Copy)]
pub enum AuditKind {
    Download,
    Write,
    Denial,
}

impl AuditKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Download => "download",
            Self::Write => "write",
            Self::Denial => "denial",
        }
    }
}

pub struct SignedIn {
    pub policy: Arc<Policy>,
    pub caller: Arc<Caller>,
}

pub struct Report {
    pub id: String,
    /// When the reply began, or when a write was about to be sent.
    pub time: SystemTime,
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
    /// Whether the audit trail has been given an entry, which the final one must replace.
    pub is_written_ahead: bool,
    /// The id of the URL key that signed the caller in.
    pub key: Option<SmolStr>,
    /// The name that rules know the operation by, if the client has used another.
    pub rule_operation: Option<SmolStr>,
    pub process: Option<SmolStr>,
    pub details: Option<Box<Details>>,
    /// Whether some of the actions in `details` have been left out.
    pub is_abridged: bool,
    pub sent: Option<Box<Sent>>,
    pub cause: Option<Box<Cause>>,
    /// For the decision log to tell what the caller has from outside the policy.
    pub signed_in: Option<SignedIn>,
}

impl Report {
    pub(super) fn new(policy_version: u64, address: IpAddr) -> Self {
        Self { id: format!("{:032x}", rand::random::<u128>()), ..Self::blank(policy_version, address) }
    }

    fn blank(policy_version: u64, address: IpAddr) -> Self {
        Self {
            id: String::new(),
            time: SystemTime::UNIX_EPOCH,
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
            is_written_ahead: false,
            key: None,
            rule_operation: None,
            process: None,
            details: None,
            is_abridged: false,
            sent: None,
            cause: None,
            signed_in: None,
        }
    }

    pub fn kind(&self) -> Option<AuditKind> {
        let is_download = self.details.as_ref().is_some_and(|details| details.is_download);
        // What is not even a request to a service is no denial.
        let is_refused = !self.undecided && (self.cause.is_some() || self.service_name().is_some());
        match self.verdict.outcome() {
            Outcome::Deny => is_refused.then_some(AuditKind::Denial),
            _ if is_download => Some(AuditKind::Download),
            _ => self.is_written_ahead.then_some(AuditKind::Write),
        }
    }

    pub(super) fn note_sign_in(&mut self, policy: &Arc<Policy>, identity: &Identity) {
        (self.user, self.address) = (identity.caller.user.clone(), identity.address);
        self.key = credential::linked_key(policy, &identity.link_parameters).map(|key| key.id.clone());
        self.signed_in =
            self.user.is_some().then(|| SignedIn { policy: policy.clone(), caller: identity.caller.clone() });
    }

    pub(super) fn note_failed_sign_in(
        &mut self,
        error: &AuthError,
        policy: &Policy,
        headers: &HeaderMap,
        query: Option<&str>,
    ) {
        let (cause, key) =
            Cause::of_credentials(error, policy, &Credential::all(headers, query).unwrap_or_default());
        (self.cause, self.key) = (Some(cause), key);
    }

    /// Names the operation and the actions' layers as rules do, and finds the cause of a refusal.
    pub(super) fn note_decision(
        &mut self,
        incoming: &Incoming,
        policy: &Policy,
        (access, facts): (AccessQuery, Arc<DecisionFacts>),
        catalog: &CatalogSnapshot,
        is_refused: bool,
    ) {
        if is_refused {
            let writes = incoming.is("Transaction");
            self.cause = Cause::of_refusal(policy, &access, catalog, &*facts, &self.verdict, writes);
        }
        // They hold the client's names at any length.
        self.verdict.misses = Vec::new();
        let AccessQuery { request, subfield, .. } = &access;
        let has_aliases = matches!(incoming.service, Service::Wms | Service::Tiles);
        self.rule_operation =
            (has_aliases && !request.is_empty() && !incoming.is(request)).then(|| request.clone());
        self.process.clone_from(subfield);
        let actions = self.details.iter_mut().flat_map(|details| &mut details.actions);
        actions.for_each(|action| action.resolve(catalog, &self.verdict));
    }

    /// Keeps about so many bytes of a transaction's actions.
    pub fn abridge_actions(&mut self, bytes: usize) {
        if let Some(details) = &mut self.details {
            self.is_abridged |= actions::abridge(&mut details.actions, bytes);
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
            self.cause.take_if(|_| is_fault);
            self.abridge_actions(REFUSED_ACTIONS_BYTES);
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
