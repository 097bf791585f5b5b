//! What a decision needs to know of GeoServer. It is loaded beforehand, so that deciding does no I/O.

use std::cell::Cell;
use std::fmt;
use std::sync::Arc;

use smol_str::SmolStr;

use super::AreaQuery;
use crate::area::Area;

#[derive(Clone, Debug)]
pub enum LayerColumns {
    Of(Arc<[SmolStr]>),
    Raster,
    Group,
    /// A layer that only WMS offers. It may have columns, but their names cannot be had.
    Undescribed,
    /// For a report that is made without GeoServer: the layer has whichever columns the rules name.
    Assumed,
}

/// A pass that depends on a fact that is `None` grants nothing.
pub trait Facts {
    fn columns(&self, workspace: Option<&str>, layer: &str) -> Option<LayerColumns>;

    /// Empty if no feature matches.
    fn area(&self, query: &AreaQuery) -> Option<Area>;

    /// Is told why a pass grants less than its rules seem to.
    fn note(&self, _cause: fmt::Arguments<'_>) {}
}

pub struct NoFacts;

impl Facts for NoFacts {
    fn columns(&self, _: Option<&str>, _: &str) -> Option<LayerColumns> {
        None
    }

    fn area(&self, _: &AreaQuery) -> Option<Area> {
        None
    }
}

/// Tells whether a decision has depended on any fact.
pub struct Watched<'a> {
    pub facts: &'a dyn Facts,
    pub were_used: Cell<bool>,
}

impl Facts for Watched<'_> {
    fn columns(&self, workspace: Option<&str>, layer: &str) -> Option<LayerColumns> {
        self.were_used.set(true);
        self.facts.columns(workspace, layer)
    }

    fn area(&self, query: &AreaQuery) -> Option<Area> {
        self.were_used.set(true);
        self.facts.area(query)
    }
}
