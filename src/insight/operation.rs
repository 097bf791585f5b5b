//! The operations that a reach report covers, and what a grant means for each.

use std::collections::BTreeSet;
use std::fmt;

use smol_str::SmolStr;

use super::deployment::OTHER;
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::policy::{Aspect, Decision, FEATURES, Grant, Level, Policy, Scope, draws, is_same_service};

#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct Operation {
    pub service: SmolStr,
    pub request: SmolStr,
    pub subfield: Option<SmolStr>,
}

/// The operations that read or write a layer's data. Each service's first one is its default.
pub static USUAL: [Operation; 8] = [
    Operation::new("WMS", "GetMap"),
    Operation::new("WMS", "GetFeatureInfo"),
    Operation::new("GWC", "GetTile"),
    Operation::new("WFS", "GetFeature"),
    Operation::new("WFS", "GetPropertyValue"),
    Operation::new("WCS", "GetCoverage"),
    Operation::new("WPS", "Execute"),
    TRANSACTION,
];
const ITEMS: Operation = Operation::new(FEATURES, "GetFeature");
pub const TRANSACTION: Operation = Operation::new("WFS", "Transaction");

impl Operation {
    const fn new(service: &'static str, request: &'static str) -> Self {
        Self { service: SmolStr::new_static(service), request: SmolStr::new_static(request), subfield: None }
    }

    /// The usual operations that a scope is about or, if there is none, the one that it names.
    pub fn within(scope: &Scope) -> Vec<Self> {
        let subfield = scope.subfield.clone();
        let usual =
            USUAL.iter().filter(|usual| usual.fits(scope) && (subfield.is_none() || usual.service == "WPS"));
        let mut all: Vec<_> =
            usual.map(|usual| Self { subfield: subfield.clone(), ..usual.clone() }).collect();
        all.extend((scope.service.is_some() && ITEMS.fits(scope)).then_some(ITEMS));
        if all.is_empty() {
            let [service, request] =
                [&scope.service, &scope.request].map(|word| word.clone().unwrap_or(OTHER.into()));
            all.push(Self { service, request, subfield });
        }
        all
    }

    /// The same, and the items of OGC API if the policy treats those otherwise than WFS.
    pub fn under(policy: &Policy, scope: &Scope) -> Vec<Self> {
        let is_named =
            |service: &Option<SmolStr>| service.as_ref().is_some_and(|it| is_same_service(it, FEATURES));
        let is_apart = || {
            policy.acls().services.keys().any(|key| is_named(&key.service))
                || policy.rules().iter().any(|ranked| is_named(&ranked.rule.scope.service))
        };
        let is_open = scope.service.is_none() && scope.subfield.is_none() && ITEMS.fits(scope);
        Self::within(scope).into_iter().chain((is_open && is_apart()).then_some(ITEMS)).collect()
    }

    pub fn fits(&self, scope: &Scope) -> bool {
        scope.service.as_ref().is_none_or(|service| is_same_service(service, &self.service))
            && scope.request.as_ref().is_none_or(|request| request.eq_ignore_ascii_case(&self.request))
    }

    pub fn writes(&self) -> bool {
        self.request.eq_ignore_ascii_case(&TRANSACTION.request)
    }

    pub fn applies_to(&self, kind: Option<Kind>) -> bool {
        match (self.service.as_str(), kind) {
            ("WFS" | FEATURES, Some(kind)) => kind == Kind::Vector,
            ("WCS", Some(kind)) => kind == Kind::Raster,
            ("WPS", Some(kind)) => matches!(kind, Kind::Vector | Kind::Raster),
            _ => true,
        }
    }

    /// The grant without the limits that do not apply to this operation. `None` if it does not permit the operation.
    pub fn share(&self, decision: Option<&Decision>) -> Option<Grant> {
        let mut grant = decision?.grant.clone()?;
        if !draws(&self.service) {
            (grant.allowed_styles, grant.default_style) = Default::default();
        }
        if self.writes() {
            return (!grant.is_read_only()).then_some(grant);
        }
        grant.clear_write_limits();
        Some(grant)
    }
}

/// The level and the kinds of limit of an operation's grant.
pub fn sum_up(share: Option<&Grant>) -> (Level, BTreeSet<Aspect>) {
    let Some(grant) = share else { return (Level::Deny, BTreeSet::new()) };
    let aspects = [
        (Aspect::Rows, grant.read != Filter::Include || grant.write != Filter::Include),
        (Aspect::Area, grant.area().is_some()),
        (Aspect::Attributes, grant.attributes.is_some()),
        (Aspect::Styles, grant.limits_styles()),
    ];
    let limits: BTreeSet<_> =
        aspects.into_iter().filter_map(|(aspect, limited)| limited.then_some(aspect)).collect();
    (if limits.is_empty() { Level::Allow } else { Level::Limit }, limits)
}

impl fmt::Display for Operation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.service, self.request)?;
        self.subfield.iter().try_for_each(|subfield| write!(out, " {subfield}"))
    }
}
