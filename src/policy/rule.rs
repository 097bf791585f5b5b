//! Data rules and admin rules.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::sync::Arc;

use ipnet::IpNet;
use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::{SmolStr, StrExt};

use super::{
    ADMIN, Access, AdminEffect, CatalogMode, Cql, Effect, LayerArea, LayerType, PolicyError,
    ROLE_ADMINISTRATOR, SetValue, SpatialFilter, Wkt, is_implicit, is_same_column,
};

pub type RuleId = u64;

/// Which requests a rule is about. An unset field matches everything.
///
/// An admin rule has only a user, a role, an instance, an address range and a workspace.
#[derive(Clone, Debug, Default, Eq, Hash, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Scope {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub user: Option<SmolStr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role: Option<SmolStr>,
    /// By name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub instance: Option<SmolStr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub address_range: Option<IpNet>,
    /// Exclusive, like `valid_before`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>", extend("format" = "date"))]
    pub valid_after: Option<Date>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>", extend("format" = "date"))]
    pub valid_before: Option<Date>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub service: Option<SmolStr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub request: Option<SmolStr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subfield: Option<SmolStr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub workspace: Option<SmolStr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layer: Option<SmolStr>,
}

/// A rule without its id and priority.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    pub access: Effect,
    #[serde(default)]
    pub scope: Scope,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub limits: Option<Arc<Limits>>,
    /// Like the description, it decides nothing. Each is one pointer, since most of a million rules have neither.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<Arc<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub description: Option<Arc<String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AdminRule {
    pub access: AdminEffect,
    #[serde(default)]
    pub scope: Scope,
    /// With this, the holder manages only a part of the workspace's rules.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub delegation: Option<Arc<Delegation>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Delegation {
    /// The roles whose rules the holder manages.
    pub manages: BTreeSet<SmolStr>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ceiling: Option<Ceiling>,
}

/// The most that a managed role gets in the workspace, whichever rule allows it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Ceiling {
    /// If any is listed, the role gets no other layer or group.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub layers: BTreeSet<SmolStr>,
    pub limits: Limits,
}

/// GeoFence's "limits" and "layer details", and what it has no place for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub area: Option<Wkt>,
    /// In place of `area`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area_from: Option<Box<LayerArea>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spatial_filter: Option<SpatialFilter>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub catalog_mode: Option<CatalogMode>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layer_type: Option<LayerType>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub read: Option<Cql>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub write: Option<Cql>,
    /// Only features that lie wholly inside the area may be written. GeoFence has no such setting.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub write_inside: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_style: Option<SmolStr>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub allowed_styles: BTreeSet<SmolStr>,
    /// If any is listed, the others are hidden.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub attributes: Vec<Attribute>,
    /// These columns are hidden, and the others stay.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub hide: BTreeSet<SmolStr>,
    /// What these columns are set to on every write: a constant, or `${user.NAME}`.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    #[schemars(with = "BTreeMap<String, serde_json::Value>")]
    pub set: BTreeMap<SmolStr, SetValue>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Attribute {
    pub name: SmolStr,
    pub access: Access,
    /// Kept for GeoFence's clients; it decides nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub data_type: Option<SmolStr>,
}

/// A rule in its list. The lowest priority comes first, and the lowest id among equals.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Ranked<R> {
    pub id: RuleId,
    pub priority: i64,
    pub rule: Arc<R>,
}

impl<R> Clone for Ranked<R> {
    fn clone(&self) -> Self {
        Self { id: self.id, priority: self.priority, rule: self.rule.clone() }
    }
}

impl Rule {
    pub fn new(access: Effect, scope: Scope) -> Self {
        Self { access, scope, limits: None, name: None, description: None }
    }

    /// Whether it is an ALLOW on one layer, which alone has layer details in GeoFence.
    pub fn allows_layer(&self) -> bool {
        self.access == Effect::Allow && self.scope.layer.is_some()
    }

    /// The rule as it is stored, or the reason why it cannot be.
    pub fn checked(mut self) -> Result<Self, PolicyError> {
        self.scope.tidy()?;
        for text in [&mut self.name, &mut self.description] {
            text.take_if(|text| text.trim().is_empty());
        }
        if self.name.as_ref().is_some_and(|name| name.contains(char::is_control)) {
            return Err(PolicyError::invalid("a rule's name is one line, without control characters"));
        }
        let Some(limits) = &self.limits else { return Ok(self) };
        let names_place = self.scope.layer.is_some() || self.scope.workspace.is_some();
        let problem = if self.access == Effect::Deny {
            "a DENY rule cannot have limits or layer details"
        } else if limits.is_for_one_layer() && !self.allows_layer() {
            "only an ALLOW rule that names a layer can have attributes, styles or a layer type"
        } else if limits.limits_rows_or_columns() && !names_place {
            "only a rule that names a layer or a workspace can have filters, write_inside, hide or set"
        } else {
            return limits.check().map(|()| self);
        };
        Err(PolicyError::invalid(problem))
    }
}

impl AdminRule {
    pub fn new(access: AdminEffect, scope: Scope) -> Self {
        Self { access, scope, delegation: None }
    }

    /// The rule as it is stored, or the reason why it cannot be.
    pub fn checked(mut self) -> Result<Self, PolicyError> {
        self.scope.tidy()?;
        let Scope { valid_after, valid_before, service, request, subfield, layer, .. } = &self.scope;
        if valid_after.or(*valid_before).is_some() || [service, request, subfield, layer] != [&None; 4] {
            return Err(PolicyError::invalid(
                "an admin rule can name only a user, a role, an instance, an address range and a workspace",
            ));
        }
        self.delegation.iter().try_for_each(|delegation| delegation.check())?;
        Ok(self)
    }
}

impl Delegation {
    fn check(&self) -> Result<(), PolicyError> {
        if self.manages.is_empty() {
            return Err(PolicyError::invalid("name the roles that the holder of this admin rule manages"));
        }
        // An implicit role counts in the pass of every other, so its rules could change what any role gets.
        let is_built_in = |role: &str| is_implicit(role) || [ADMIN, ROLE_ADMINISTRATOR].contains(&role);
        if let Some(role) = self.manages.iter().find(|role| is_built_in(role) || !is_exact(role)) {
            return Err(PolicyError::Invalid(format!(
                "{role:?} cannot be managed; name each role exactly, and none that is built in"
            )));
        }
        let Some(Ceiling { layers, limits }) = &self.ceiling else { return Ok(()) };
        if let Some(layer) = layers.iter().find(|layer| !is_exact(layer) || layer.contains(':')) {
            return Err(PolicyError::Invalid(format!("{layer:?} is not the bare name of a layer")));
        }
        if limits.has_styles() || limits.layer_type.is_some() || limits.catalog_mode.is_some() {
            return Err(PolicyError::invalid("a ceiling cannot have styles, a layer type or a catalog mode"));
        }
        limits.check()
    }
}

impl Ceiling {
    pub fn reaches(&self, layer: Option<&str>) -> bool {
        self.layers.is_empty() || layer.is_some_and(|layer| self.layers.contains(layer))
    }
}

/// No pattern, list or stray blank, with which a name would never match.
fn is_exact(name: &str) -> bool {
    !name.is_empty() && name.trim() == name && !name.contains(|c: char| c.is_control() || "*,".contains(c))
}

impl Scope {
    pub(super) fn names_mut(&mut self) -> [&mut Option<SmolStr>; 8] {
        let Self { user, role, instance, service, request, subfield, workspace, layer, .. } = self;
        [user, role, instance, service, request, subfield, workspace, layer]
    }

    /// A stored `*`, or a name with a stray blank, would make a DENY that never matches.
    fn tidy(&mut self) -> Result<(), PolicyError> {
        for field in self.names_mut() {
            let Some(name) = field else { continue };
            match name.trim() {
                _ if matches!(name.trim_ascii(), "" | "*") => *field = None,
                "" | "*" => {
                    let problem = "holds a blank that is not ASCII; leave it out to match everything";
                    return Err(PolicyError::Invalid(format!("the name {name:?} {problem}")));
                }
                trimmed if trimmed.contains(char::is_control) => {
                    return Err(PolicyError::Invalid(format!("the name {name:?} holds a control character")));
                }
                trimmed if trimmed.len() < name.len() => *name = trimmed.into(),
                _ => {}
            }
        }
        for word in [&mut self.service, &mut self.request, &mut self.subfield].into_iter().flatten() {
            *word = word.to_ascii_uppercase_smolstr();
        }
        Ok(())
    }
}

impl Limits {
    pub fn has_area(&self) -> bool {
        self.area.is_some() || self.area_from.is_some()
    }

    /// Whether a ceiling with these limits leaves that much access to a column.
    pub fn gives(&self, column: &str, access: Access) -> bool {
        if self.hide.is_empty() && self.attributes.is_empty() {
            return true;
        }
        // GeoServer knows a column by other spellings too, and a feature's bounds are those of all its geometries.
        let is_bare =
            !matches!(column, "" | "boundedBy") && column.chars().all(|c| c.is_alphanumeric() || c == '_');
        is_bare
            && !self.hide.iter().any(|hidden| is_same_column(hidden, column))
            && (self.attributes.is_empty()
                || self.attributes.iter().any(|it| it.name == column && it.access >= access))
    }

    pub fn has_styles(&self) -> bool {
        self.default_style.is_some() || !self.allowed_styles.is_empty()
    }

    /// Whether it holds anything that only an ALLOW on one layer can.
    fn is_for_one_layer(&self) -> bool {
        self.layer_type.is_some() || self.has_styles() || !self.attributes.is_empty()
    }

    /// Whether it holds any of the limits on rows and columns that may cover a whole workspace.
    pub fn limits_rows_or_columns(&self) -> bool {
        self.read.is_some()
            || self.write.is_some()
            || self.write_inside
            || !self.hide.is_empty()
            || !self.set.is_empty()
    }

    fn check(&self) -> Result<(), PolicyError> {
        if self.area.is_some() && self.area_from.is_some() {
            return Err(PolicyError::invalid("the area comes from a layer, so there cannot be another"));
        }
        self.area_from.iter().try_for_each(|source| source.check())?;
        if let Some(name) = self.hide.iter().chain(self.set.keys()).find(|name| !is_exact(name)) {
            return Err(PolicyError::Invalid(format!(
                "{name:?} is not the name of one column; there are no patterns, and no blanks around a name"
            )));
        }
        let columns = self.attributes.iter().map(|attribute| &attribute.name);
        if columns
            .clone()
            .chain(&self.allowed_styles)
            .chain(&self.default_style)
            .any(|name| name.trim().is_empty())
        {
            return Err(PolicyError::invalid("an attribute or a style has no name"));
        }
        let mut seen = HashSet::new();
        match columns.into_iter().find(|name| !seen.insert(*name)) {
            Some(name) => Err(PolicyError::Invalid(format!("the attribute {name:?} is listed twice"))),
            None => Ok(()),
        }
    }
}
