//! An action that changes rows which are already there.

use std::sync::Arc;

use super::target::Target;
use crate::enforce::core::{Operation, Tested};
use crate::filter::Filter;
use crate::ows::Exception;

pub struct Selection {
    pub target: Arc<Target>,
    pub kind: Kind,
    /// The client's filter, which by now reaches nothing hidden.
    pub asked: Filter,
    pub handle: Option<String>,
}

pub enum Kind {
    Update(Tested),
    Replace(Tested),
    /// GeoServer no longer checks that this one selects a single row.
    ReplaceAsUpdate(Tested),
    Delete,
}

impl Selection {
    pub fn tested(&self) -> Option<&Tested> {
        match &self.kind {
            Kind::Update(tested) | Kind::Replace(tested) | Kind::ReplaceAsUpdate(tested) => Some(tested),
            Kind::Delete => None,
        }
    }

    pub fn operation(&self) -> Operation {
        if self.tested().is_some() { Operation::Update } else { Operation::Delete }
    }

    pub fn destroys_geometry(&self) -> bool {
        matches!(self.kind, Kind::Replace(_)) || self.tested().is_none_or(Tested::moves)
    }

    pub fn remaining(&self) -> &Filter {
        self.tested().map_or(&Filter::Include, Tested::remaining)
    }

    pub fn needs_one_row(&self) -> bool {
        matches!(self.kind, Kind::ReplaceAsUpdate(_))
    }
}

/// GeoServer's own exceptions name an action by its handle.
pub fn at(handle: Option<&String>) -> impl Fn(Exception) -> Exception {
    move |refusal| match handle {
        Some(handle) => refusal.at(handle),
        None => refusal,
    }
}
