//! The processes that a caller may run at all.

use std::collections::{HashMap, HashSet};

use crate::enforce::core::{AccessQuery, Context};
use crate::geoserver::catalog::PinnedCatalog;
use crate::ows::Exception;

/// A process is on offer if a rule allows it for no layer in particular, or for some layer.
pub struct Offer {
    access: AccessQuery,
    catalog: PinnedCatalog,
    /// The subfields of all rules, in upper case. Every other process is decided alike.
    named: Option<HashSet<String>>,
    on_some_layer: HashMap<Option<String>, bool>,
}

impl Offer {
    pub fn new(context: &Context<'_>) -> Self {
        let access = context.access.about("Execute");
        Self { access, catalog: context.catalog.clone(), named: None, on_some_layer: HashMap::new() }
    }

    pub fn has(&mut self, name: &str) -> bool {
        let Self { access, catalog, named, on_some_layer } = self;
        if access.is_administrator() {
            return true;
        } else if !access.settings.knows_process(name) {
            return false;
        }
        access.subfield = Some(name.into());
        if access.permits_without_layer() {
            return true;
        }
        let named = named.get_or_insert_with(|| access.subfields().map(str::to_uppercase).collect());
        *on_some_layer
            .entry(named.get(&name.to_uppercase()).cloned())
            .or_insert_with(|| catalog.listing.layers().any(|layer| access.allow(layer, catalog).is_some()))
    }

    /// Fails as GeoServer does for a process that it lacks.
    pub fn require(&mut self, name: &str) -> Result<(), Exception> {
        if self.has(name) {
            Ok(())
        } else {
            Err(Exception::invalid("Identifier", format!("No such process: {name}")))
        }
    }
}
