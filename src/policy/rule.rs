//! Data rules and admin rules.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use ipnet::IpNet;
use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::{SmolStr, StrExt};

use super::{Access, AdminEffect, CatalogMode, Cql, Effect, LayerType, PolicyError, SpatialFilter, Wkt};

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
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AdminRule {
    pub access: AdminEffect,
    #[serde(default)]
    pub scope: Scope,
}

/// GeoFence's "limits" (the first three fields) and "layer details" (all of them).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub area: Option<Wkt>,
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
        Self { access, scope, limits: None }
    }

    /// The rule as it is stored, or the reason why it cannot be.
    pub fn checked(mut self) -> Result<Self, PolicyError> {
        self.scope.tidy()?;
        if let Some(limits) = &self.limits {
            limits.check(self.access, self.scope.layer.is_some())?;
        }
        Ok(self)
    }
}

impl AdminRule {
    /// The rule as it is stored, or the reason why it cannot be.
    pub fn checked(mut self) -> Result<Self, PolicyError> {
        self.scope.tidy()?;
        let Scope { valid_after, valid_before, service, request, subfield, layer, .. } = &self.scope;
        if valid_after.or(*valid_before).is_some() || [service, request, subfield, layer] != [&None; 4] {
            return Err(PolicyError::invalid(
                "an admin rule can name only a user, a role, an instance, an address range and a workspace",
            ));
        }
        Ok(self)
    }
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
    /// Whether it holds anything that only an ALLOW on one layer can.
    pub fn has_layer_details(&self) -> bool {
        self.layer_type.is_some()
            || self.read.is_some()
            || self.write.is_some()
            || self.write_inside
            || self.default_style.is_some()
            || !self.allowed_styles.is_empty()
            || !self.attributes.is_empty()
    }

    fn check(&self, access: Effect, names_layer: bool) -> Result<(), PolicyError> {
        if access == Effect::Deny {
            return Err(PolicyError::invalid("a DENY rule cannot have limits or layer details"));
        }
        if self.write_inside && !(access == Effect::Allow && names_layer) {
            return Err(PolicyError::invalid("only an ALLOW rule that names a layer can have write_inside"));
        }
        if self.has_layer_details() && !(access == Effect::Allow && names_layer) {
            return Err(PolicyError::invalid(
                "only an ALLOW rule that names a layer can have filters, attributes, styles or a layer type",
            ));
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
