//! One published layer or layer group.

use std::fmt;

use geo::Rect;
use smol_str::SmolStr;

use super::fact::{Cause, Fact, Reason};
use crate::area::Crs;
use crate::ows::Scope;
use crate::ows::wfs::TypeName;

/// Printed as GeoServer qualifies it. Only a global layer group has no workspace.
#[derive(Clone, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct Name {
    pub workspace: Option<SmolStr>,
    pub local: SmolStr,
}

impl Name {
    pub fn new(workspace: Option<&str>, local: &str) -> Self {
        Self { workspace: workspace.map(Into::into), local: local.into() }
    }

    /// Reads `workspace:name` or a bare name.
    pub fn parse(name: &str) -> Self {
        match name.trim().split_once(':') {
            Some((workspace, local)) => Self::new(Some(workspace), local),
            None => Self::new(None, name.trim()),
        }
    }

    /// A bare name gets this workspace.
    pub(super) fn or_in(self, workspace: Option<&str>) -> Self {
        Self { workspace: self.workspace.or(workspace.map(Into::into)), local: self.local }
    }

    /// Its workspace's endpoint, which also answers when that is isolated or global services are off.
    pub fn home(&self) -> Scope {
        Scope { workspace: self.workspace.clone(), layer: None }
    }

    /// The endpoint for it alone. A global group's looks like a workspace's.
    pub(super) fn endpoint(&self) -> Scope {
        match self.workspace.clone() {
            None => Scope { workspace: Some(self.local.clone()), layer: None },
            workspace => Scope { workspace, layer: Some(self.local.clone()) },
        }
    }

    /// As rules name it.
    pub fn parts(&self) -> (Option<&str>, &str) {
        (self.workspace.as_deref(), &self.local)
    }
}

impl From<&TypeName> for Name {
    fn from(name: &TypeName) -> Self {
        Self::new(name.prefix.as_deref(), &name.local)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.workspace {
            Some(workspace) => write!(out, "{workspace}:{}", self.local),
            None => out.write_str(&self.local),
        }
    }
}

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Kind {
    /// A feature type.
    Vector,
    /// A coverage.
    Raster,
    Group,
    /// Offered by WMS alone: cascaded from another server, or with WFS and WCS switched off.
    WmsOnly,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    pub name: Name,
    pub kind: Kind,
    /// As WMS lists it. Empty where it does not.
    pub title: SmolStr,
    /// Whether it is drawn by another server, which may ignore our filters.
    pub cascaded: bool,
    /// For a group that goes upstream by its name: whether a filter works on all its members.
    pub filterable: bool,
    /// A feature type's namespace URI.
    pub namespace: Option<SmolStr>,
    /// The declared CRS. Every layer has one, so `None` always means unknown.
    pub crs: Option<Crs>,
    /// In `crs`, east first.
    pub bounds: Option<Rect>,
    pub lon_lat_bounds: Option<Rect>,
    /// Qualified names, the default style first. Empty where WMS does not list the layer.
    pub styles: Vec<String>,
    pub queryable: bool,
    /// As WMS names them: `time`, `elevation` or a custom name.
    /// Unknown if WMS does not list the layer, as it does not one that is unadvertised or in an opaque group.
    pub dimensions: Fact<Vec<String>>,
    /// Set if a service that may have listed it did not answer. Its kind may then be another.
    pub incomplete: Option<Cause>,
}

impl Layer {
    /// The name that WFS cannot take for another type's.
    pub fn type_name(&self) -> TypeName {
        TypeName {
            namespace: self.namespace.as_deref().map(String::from),
            prefix: self.name.workspace.as_deref().map(String::from),
            local: self.name.local.to_string(),
        }
    }

    /// A bare name means the layer's own style of that name, if it has one.
    pub fn qualify_style<'a>(&'a self, style: &'a str) -> &'a str {
        let prefixed =
            || self.styles.iter().find(|own| own.split_once(':').is_some_and(|(_, bare)| bare == style));
        self.styles.iter().find(|own| *own == style).or_else(prefixed).map_or(style, String::as_str)
    }

    pub fn is_group(&self) -> bool {
        self.kind == Kind::Group
    }

    pub fn new(name: Name, kind: Kind) -> Self {
        Self {
            name,
            kind,
            title: SmolStr::default(),
            cascaded: false,
            filterable: false,
            namespace: None,
            crs: None,
            bounds: None,
            lon_lat_bounds: None,
            styles: Vec::new(),
            queryable: true,
            dimensions: Fact::Unknown(Cause::new("the dimensions of a layer", Reason::NotListed)),
            incomplete: None,
        }
    }
}
