//! Names in a rule that GeoServer does not have.

use std::collections::BTreeSet;
use std::convert::Infallible;

use super::facts::{CatalogFacts, LayerFacts};
use super::rules::RuleEntry;
use super::{Finding, Kind};
use crate::geoserver::catalog::{self, Name, Schema};
use crate::insight::describe;
use crate::policy::{Access, Attribute, Cql, LayerType, Limits, RuleId, is_same_column};

pub fn check(rule: RuleEntry<'_>, facts: &CatalogFacts) -> Vec<Finding> {
    let (id, scope) = (rule.id, &rule.rule.scope);
    let unknown = |message, fix| vec![Finding::warning(Kind::UnknownLayer, [id], message, fix)];
    let name = scope.layer.clone().map(|local| Name { workspace: scope.workspace.clone(), local });
    let layers = name.as_ref().and_then(|name| facts.layers.get(name));
    let is_missing = |workspace| facts.workspaces.as_ref().is_some_and(|known| !known.contains(workspace));
    let mut names = scope.layer.iter().chain(&scope.workspace);
    if let Some(name) = names.find(|name| name.contains([':', '*', ','])) {
        let message = format!(
            "Rule {id} names {name}, but a rule takes one bare name, without a prefix, pattern or list."
        );
        return unknown(
            message,
            "Give the workspace and the layer apart, and write one rule for each layer.",
        );
    }
    if let Some(workspace) = scope.workspace.as_ref().filter(|workspace| is_missing(*workspace)) {
        let message =
            format!("Rule {id} names the workspace {workspace}, in which GeoServer lists no layer.");
        return unknown(message, "Correct the name, minding its case, or delete the rule.");
    }
    match (name, layers, rule.rule.limits.as_deref()) {
        (Some(name), Some(layers), _) if layers.is_empty() => {
            let message = format!("Rule {id} names the layer {name}, which GeoServer does not have.");
            unknown(message, "Correct the name, minding its case, or delete the rule.")
        }
        (_, Some(layers), Some(limits)) => {
            layers.iter().flat_map(|layer| details(id, limits, layer)).collect()
        }
        (_, None, Some(limits)) => guess_geometry(id, limits).into_iter().collect(),
        _ => Vec::new(),
    }
}

fn details(id: RuleId, limits: &Limits, layer: &LayerFacts) -> Vec<Finding> {
    let (mut findings, name) = (Vec::new(), &layer.name);
    let styles = limits.allowed_styles.iter().chain(&limits.default_style);
    let styles: BTreeSet<_> = styles.filter(|style| layer.missing_styles.contains(*style)).collect();
    if !styles.is_empty() {
        let message = format!(
            "Rule {id} names styles that GeoServer does not show for {name}: {}.",
            describe::list(styles)
        );
        findings.push(Finding::warning(
            Kind::UnknownStyle,
            [id],
            message,
            "Correct the name, or add the style to the layer.",
        ));
    }
    let Some(schema) = layer.schema.as_deref().filter(|_| layer.kind == catalog::Kind::Vector) else {
        return findings;
    };
    let columns = unknown_columns(limits, schema);
    if !columns.is_empty() {
        let message =
            format!("Rule {id} names columns that {name} does not have: {}.", describe::list(columns));
        let fix = format!(
            "Use these, minding their case: {}.",
            describe::list(schema.columns.iter().map(|it| &it.name))
        );
        findings.push(Finding::warning(Kind::UnknownColumn, [id], message, fix));
    }
    if let Some(geometry) = schema.geometry().map(|column| &column.name)
        && hides_all(limits, |attribute| attribute.name == geometry)
    {
        let message = format!(
            "The attribute list of rule {id} hides {geometry}, the geometry of {name}, so features come without a shape."
        );
        findings.push(Finding::warning(
            Kind::NoGeometry,
            [id],
            message,
            format!("List {geometry} as READONLY or READWRITE."),
        ));
    }
    findings
}

fn unknown_columns(limits: &Limits, schema: &Schema) -> BTreeSet<String> {
    let mut named = &columns_of(&limits.read) | &columns_of(&limits.write);
    named.extend(
        limits.attributes.iter().map(|it| &it.name).chain(limits.set.keys()).map(ToString::to_string),
    );
    named.retain(|column| schema.column(column).is_none());
    let idle =
        limits.hide.iter().filter(|name| !schema.columns.iter().any(|it| is_same_column(name, &it.name)));
    named.extend(idle.map(ToString::to_string));
    named
}

/// Those that a filter names.
pub fn columns_of(filter: &Option<Cql>) -> BTreeSet<String> {
    let mut named = BTreeSet::new();
    if let Some(filter) = filter {
        let Ok(_) = filter.try_map_properties(|column| {
            named.extend((!column.is_empty()).then(|| column.to_owned()));
            Ok::<_, Infallible>(String::new())
        });
    }
    named
}

/// Without the layer's columns, the usual names and types have to do.
fn guess_geometry(id: RuleId, limits: &Limits) -> Option<Finding> {
    let looks_like_one = |attribute: &Attribute| {
        let text = format!("{} {}", attribute.name, attribute.data_type.as_deref().unwrap_or_default())
            .to_lowercase();
        ["geom", "geog", "shape", "point", "linestring", "polygon"].iter().any(|word| text.contains(word))
    };
    (limits.layer_type != Some(LayerType::Raster) && hides_all(limits, looks_like_one)).then(|| {
        let message = format!(
            "The attribute list of rule {id} seems to hide the geometry, so features come without a shape."
        );
        Finding::warning(
            Kind::NoGeometry,
            [id],
            message,
            "List the geometry column as READONLY or READWRITE.",
        )
        .note_unless(false)
    })
}

fn hides_all(limits: &Limits, is_geometry: impl Fn(&Attribute) -> bool) -> bool {
    let shown = limits.attributes.iter().filter(|attribute| attribute.access != Access::None);
    !limits.attributes.is_empty() && !shown.into_iter().any(is_geometry)
}
