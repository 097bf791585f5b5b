//! The facts that a report decides with: GeoServer's where they are known, and otherwise what the rules expect.

use std::cell::RefCell;
use std::fmt;
use std::sync::LazyLock;

use crate::area::Area;
use crate::geoserver::catalog::{DecisionFacts, Fact, Name};
use crate::policy::{AreaQuery, Facts, LayerColumns};

/// Stands for an area that has not been read.
static WORLD: LazyLock<Option<Area>> =
    LazyLock::new(|| Area::from_wkt("POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90))").ok());

pub struct KnownFacts<'a> {
    loaded: Option<&'a DecisionFacts>,
    /// Why passes grant less than their rules seem to, if someone wants to know.
    causes: Option<RefCell<Vec<String>>>,
}

impl<'a> KnownFacts<'a> {
    pub fn new(loaded: Option<&'a DecisionFacts>) -> Self {
        Self { loaded, causes: None }
    }

    pub fn noting(self) -> Self {
        Self { causes: Some(RefCell::default()), ..self }
    }

    pub fn causes(self) -> Vec<String> {
        self.causes.map(RefCell::into_inner).unwrap_or_default()
    }

    pub fn has_read(&self, query: &AreaQuery) -> bool {
        self.loaded.is_some_and(|loaded| loaded.area_of(query).is_some())
    }
}

impl Facts for KnownFacts<'_> {
    fn columns(&self, workspace: Option<&str>, layer: &str) -> Option<LayerColumns> {
        // No layer has a `*`, which stands for any name that no rule has.
        let loaded = self.loaded.filter(|_| layer != "*" && workspace != Some("*"));
        match loaded.and_then(|loaded| loaded.columns_of(Name::new(workspace, layer))) {
            Some(Fact::Known(columns)) => Some(columns),
            Some(Fact::Absent) | None => Some(LayerColumns::Assumed),
            Some(Fact::Unknown(cause)) => {
                self.note(format_args!("{cause}"));
                None
            }
        }
    }

    fn area(&self, query: &AreaQuery) -> Option<Area> {
        match self.loaded.and_then(|loaded| loaded.area_of(query)) {
            Some(area) => area.inspect_err(|cause| self.note(format_args!("{cause}"))).ok(),
            None => WORLD.clone(),
        }
    }

    fn note(&self, cause: fmt::Arguments<'_>) {
        if let Some(mut causes) = self.causes.as_ref().map(RefCell::borrow_mut) {
            let cause = cause.to_string();
            if !causes.contains(&cause) {
                causes.push(cause);
            }
        }
    }
}
