//! Puts one caller's questions to one snapshot of the policy.

use std::net::IpAddr;
use std::sync::Arc;

use jiff::civil::Date;
use smol_str::SmolStr;

use super::granted::Granted;
use super::settings::Settings;
use super::trace::{DecisionTrace, Traced};
use crate::geoserver::catalog::{CatalogSnapshot, DecisionFacts, Layer, Name};
use crate::policy::{Caller, Decision, DecisionQuery, Facts, GroupPlacement, NoFacts, Policy};

/// Cheap to clone, and free of borrows, so that a reply filter can go on asking as it streams.
#[derive(Clone)]
pub struct AccessQuery {
    pub(super) policy: Arc<Policy>,
    pub settings: Arc<Settings>,
    pub(super) caller: Arc<Caller>,
    address: Option<IpAddr>,
    pub date: Date,
    pub service: &'static str,
    pub request: SmolStr,
    /// The WPS process.
    pub subfield: Option<SmolStr>,
    pub trace: Option<DecisionTrace>,
    /// Set by the resolver. Without it, a rule that depends on a fact grants nothing.
    pub(super) facts: Option<Arc<DecisionFacts>>,
}

impl AccessQuery {
    /// Asks about today. The adapter of a protocol sets the service and the request.
    pub fn new(
        policy: Arc<Policy>,
        settings: Arc<Settings>,
        caller: Arc<Caller>,
        address: Option<IpAddr>,
    ) -> Self {
        let date = jiff::ZonedDateTime::now().date();
        Self {
            policy,
            settings,
            caller,
            address,
            date,
            service: "",
            request: "".into(),
            subfield: None,
            trace: None,
            facts: None,
        }
    }

    /// The same caller, asking about another operation of the service.
    pub fn about(&self, request: &str) -> Self {
        Self { request: request.into(), ..self.clone() }
    }

    pub fn user(&self) -> Option<&SmolStr> {
        self.caller.user.as_ref()
    }

    pub fn is_administrator(&self) -> bool {
        self.caller.is_administrator()
    }

    pub fn policy_version(&self) -> u64 {
        self.policy.version()
    }

    /// Whether the service ACL lets the caller use the operation.
    pub fn permits_service(&self) -> bool {
        self.policy.permits_service(&self.caller, self.service, &self.request)
    }

    /// Whether a rule allows the operation for no layer in particular.
    pub fn permits_without_layer(&self) -> bool {
        self.ask(None, GroupPlacement::default()).grant.is_some()
    }

    /// The subfields that any rule names.
    pub fn subfields(&self) -> impl Iterator<Item = &str> {
        self.policy.rules().iter().filter_map(|ranked| ranked.rule.scope.subfield.as_deref())
    }

    /// For a layer that is asked for by name. `None` when only an opaque group may draw it.
    pub fn decide(&self, layer: &Arc<Layer>, catalog: &CatalogSnapshot) -> Option<Granted> {
        Some(Granted::new(layer.clone(), self.decide_name(&layer.name, catalog)?))
    }

    /// The same, but `None` also for a layer that is denied.
    pub fn allow(&self, layer: &Arc<Layer>, catalog: &CatalogSnapshot) -> Option<Granted> {
        self.decide(layer, catalog).filter(|granted| !granted.is_denied())
    }

    /// For a member that is drawn through these groups, outermost first.
    pub(super) fn decide_member(
        &self,
        name: &Name,
        groups: &[Name],
        catalog: &CatalogSnapshot,
    ) -> Arc<Decision> {
        self.note(name, groups);
        self.decide_placed(name, &catalog.ancestors(name).trees, groups)
    }

    pub(super) fn decide_name(&self, name: &Name, catalog: &CatalogSnapshot) -> Option<Arc<Decision>> {
        self.note(name, &[]);
        if !self.draws() || self.is_administrator() {
            return Some(self.ask(Some(name), GroupPlacement::default()));
        }
        let ancestors = catalog.ancestors(name);
        (!ancestors.conceal()).then(|| self.decide_placed(name, &ancestors.trees, &[]))
    }

    pub(super) fn decide_placed(&self, name: &Name, trees: &[Name], through: &[Name]) -> Arc<Decision> {
        let [trees, through] =
            [trees, through].map(|names| names.iter().map(Name::parts).collect::<Vec<_>>());
        self.ask(Some(name), GroupPlacement { trees: &trees, through: &through })
    }

    fn ask(&self, layer: Option<&Name>, placement: GroupPlacement<'_>) -> Arc<Decision> {
        let facts = self.facts.as_deref().map_or::<&dyn Facts, _>(&NoFacts, |facts| facts);
        self.policy.decide_placed(&self.question(layer), placement, facts)
    }

    pub(super) fn draws(&self) -> bool {
        crate::policy::draws(self.service)
    }

    pub fn question<'a>(&'a self, layer: Option<&'a Name>) -> DecisionQuery<'a> {
        DecisionQuery {
            caller: &self.caller,
            instance: &self.settings.instance,
            address: self.address,
            date: self.date,
            service: self.service,
            request: &self.request,
            subfield: self.subfield.as_deref(),
            workspace: layer.and_then(|name| name.workspace.as_deref()),
            layer: layer.map(|name| name.local.as_str()),
        }
    }

    fn note(&self, layer: &Name, through: &[Name]) {
        if let Some(trace) = &self.trace {
            let (service, request, subfield) = (self.service, self.request.clone(), self.subfield.clone());
            trace.push(Traced { service, request, subfield, layer: layer.clone(), through: through.into() });
        }
    }
}
