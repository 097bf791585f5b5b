//! Puts one caller's questions to one snapshot of the policy.

use std::net::IpAddr;
use std::sync::Arc;

use jiff::civil::Date;
use smol_str::SmolStr;

use super::{Settings, Witness};
use crate::geoserver::catalog::{CatalogSnapshot, Name};
use crate::policy::{Caller, Decision, Placement, Policy, Question};

/// Cheap to clone, and free of borrows, so that a reply filter can go on asking as it streams.
#[derive(Clone)]
pub struct Asker {
    pub policy: Arc<Policy>,
    pub settings: Arc<Settings>,
    pub caller: Arc<Caller>,
    pub address: Option<IpAddr>,
    pub date: Date,
    pub service: &'static str,
    pub request: SmolStr,
    /// The WPS process.
    pub subfield: Option<SmolStr>,
    pub witness: Option<Witness>,
}

impl Asker {
    /// Asks about today. [`super::plan`] sets the service and the request.
    pub fn new(
        policy: Arc<Policy>,
        settings: Arc<Settings>,
        caller: Arc<Caller>,
        address: Option<IpAddr>,
    ) -> Self {
        Self {
            policy,
            settings,
            caller,
            address,
            date: jiff::ZonedDateTime::now().date(),
            service: "",
            subfield: None,
            witness: None,
            request: "".into(),
        }
    }

    pub fn question<'a>(&'a self, workspace: Option<&'a str>, layer: Option<&'a str>) -> Question<'a> {
        Question {
            caller: &self.caller,
            instance: &self.settings.instance,
            address: self.address,
            date: self.date,
            service: self.service,
            request: &self.request,
            subfield: self.subfield.as_deref(),
            workspace,
            layer,
        }
    }

    /// The decision on a layer that is asked for by name. `None` when only an opaque group may draw it.
    pub fn decide(&self, name: &Name, catalog: &CatalogSnapshot) -> Option<Arc<Decision>> {
        self.witness.iter().for_each(|witness| witness.hear(self, name, &[]));
        let question = self.question(name.workspace.as_deref(), Some(&name.local));
        if !self.draws() || self.caller.is_administrator() {
            return Some(self.policy.decide(&question));
        }
        let ancestors = catalog.ancestors(name);
        let trees: Vec<_> = ancestors.trees.iter().map(Name::parts).collect();
        let placement = Placement { trees: &trees, through: &[] };
        (!ancestors.conceal()).then(|| self.policy.decide_placed(&question, placement))
    }

    /// The decision on a member that is drawn through these groups, outermost first.
    pub fn decide_within(&self, name: &Name, groups: &[Name], catalog: &CatalogSnapshot) -> Arc<Decision> {
        self.witness.iter().for_each(|witness| witness.hear(self, name, groups));
        let ancestors = catalog.ancestors(name);
        let trees: Vec<_> = ancestors.trees.iter().map(Name::parts).collect();
        let groups: Vec<_> = groups.iter().map(Name::parts).collect();
        let question = self.question(name.workspace.as_deref(), Some(&name.local));
        self.policy.decide_placed(&question, Placement { trees: &trees, through: &groups })
    }

    pub fn draws(&self) -> bool {
        crate::policy::draws(self.service)
    }
}
