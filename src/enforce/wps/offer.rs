//! The processes that a caller may run at all.

use super::process;
use crate::enforce::{Asker, Context};
use crate::geoserver::catalog::PinnedCatalog;
use crate::ows::Exception;
use std::collections::{HashMap, HashSet};

/// A process is on offer if a rule allows it for no layer in particular, or for some layer.
pub struct Offer {
    asker: Asker,
    catalog: PinnedCatalog,
    /// The subfields of all rules, in upper case. Every other process is decided alike.
    named: Option<HashSet<String>>,
    on_some_layer: HashMap<Option<String>, bool>,
}

impl Offer {
    pub(super) fn new(context: &Context<'_>) -> Self {
        let asker = Asker { request: "Execute".into(), ..context.asker.clone() };
        Self { asker, catalog: context.catalog.clone(), named: None, on_some_layer: HashMap::new() }
    }

    pub fn has(&mut self, name: &str) -> bool {
        let Self { asker, catalog, named, on_some_layer } = self;
        if asker.caller.is_administrator() {
            return true;
        } else if !process::is_known(asker, name) {
            return false;
        }
        asker.subfield = Some(name.into());
        if asker.policy.decide(&asker.question(None, None)).grant.is_some() {
            return true;
        }
        let subfields =
            || asker.policy.rules().iter().filter_map(|ranked| ranked.rule.scope.subfield.as_deref());
        let named = named.get_or_insert_with(|| subfields().map(str::to_uppercase).collect());
        let is_granted = |name| asker.decide(name, catalog).is_some_and(|decision| decision.grant.is_some());
        *on_some_layer
            .entry(named.get(&name.to_uppercase()).cloned())
            .or_insert_with(|| catalog.listing.layers().any(|layer| is_granted(&layer.name)))
    }

    /// Fails as GeoServer does for a process that it lacks.
    pub(super) fn require(&mut self, name: &str) -> Result<(), Exception> {
        if self.has(name) {
            Ok(())
        } else {
            Err(Exception::invalid("Identifier", format!("No such process: {name}")))
        }
    }
}
