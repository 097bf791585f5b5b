//! Limits that were not written for one layer, against the layers that they cover; and the layers that areas come from.

use std::collections::BTreeSet;

use smol_str::SmolStr;

use super::catalog::columns_of;
use super::facts::{CatalogFacts, LayerFacts};
use super::rules::RuleEntry;
use super::{Finding, Kind};
use crate::geoserver::catalog::{self, Name};
use crate::insight::describe;
use crate::policy::{Limits, Policy, is_same_column};

/// How many layers a message names.
const NAMED: usize = 10;

pub fn check_rule(rule: RuleEntry<'_>, facts: &CatalogFacts) -> Vec<Finding> {
    let (scope, Some(limits)) = (&rule.rule.scope, &rule.rule.limits) else { return Vec::new() };
    let subject = format!("Rule {}", rule.id);
    let mut findings = Vec::from_iter(area_layer(&subject, limits, facts));
    if let (Some(workspace), None) = (&scope.workspace, &scope.layer) {
        findings.extend(columns(&subject, limits, &Vec::from_iter(facts.in_workspace(workspace))));
    }
    findings.into_iter().map(|finding| Finding { rules: vec![rule.id], ..finding }).collect()
}

pub fn check_ceilings(policy: &Policy, facts: &CatalogFacts) -> Vec<Finding> {
    let mut findings = Vec::new();
    for entry in policy.admin_rules().iter() {
        let Some(ceiling) = entry.rule.delegation.as_ref().and_then(|it| it.ceiling.as_ref()) else {
            continue;
        };
        let subject = format!("The ceiling of admin rule {}", entry.id);
        findings.extend(area_layer(&subject, &ceiling.limits, facts));
        let covered = entry.rule.scope.workspace.iter().flat_map(|workspace| facts.in_workspace(workspace));
        let covered = covered.filter(|layer| ceiling.reaches(Some(&layer.name.local)));
        findings.extend(columns(&subject, &ceiling.limits, &Vec::from_iter(covered)));
    }
    findings.into_iter().map(|finding| Finding { lint: Kind::Ceiling, ..finding }).collect()
}

fn area_layer(subject: &str, limits: &Limits, facts: &CatalogFacts) -> Option<Finding> {
    let source = limits.area_from.as_ref()?;
    let (kind, problem) = match facts.layers.get(&Name::parse(&source.layer))?.first().map(|it| &it.schema) {
        None | Some(None) => (Kind::UnknownLayer, "which GeoServer's WFS does not have".into()),
        Some(Some(schema)) if schema.geometry().is_none_or(|it| !holds_polygons(&it.type_name)) => {
            (Kind::UnknownLayer, "which has no polygons".into())
        }
        Some(Some(schema)) => {
            let lacking =
                columns_of(&source.filter).into_iter().find(|name| schema.column(name).is_none())?;
            (Kind::UnknownColumn, format!("which has no column {lacking}"))
        }
    };
    let message =
        format!("{subject} takes its area from {}, {problem}, so requests get a 503.", source.layer);
    Some(Finding::warning(kind, [], message, "Correct the area, minding the case of its names."))
}

fn holds_polygons(type_name: &str) -> bool {
    ["Polygon", "Surface", "Geometry"].iter().any(|word| type_name.contains(word))
}

fn columns(subject: &str, limits: &Limits, layers: &[&LayerFacts]) -> Vec<Finding> {
    let layers = Vec::from_iter(layers.iter().filter(|layer| layer.kind != catalog::Kind::Group));
    let lacking = |wanted: &BTreeSet<String>, result: &str, is_vector: bool| {
        let lacks = |layer: &LayerFacts| {
            wanted.iter().any(|name| layer.schema.as_ref().is_none_or(|schema| schema.column(name).is_none()))
        };
        let concerned = layers.iter().filter(|layer| !is_vector || layer.kind == catalog::Kind::Vector);
        let names = Vec::from_iter(concerned.filter(|layer| lacks(layer)).map(|layer| &layer.name));
        let more = names.len().checked_sub(NAMED + 1).map(|more| format!(" and {} more", more + 1));
        let message = format!(
            "{subject} needs the column(s) {}, so it {result} the layers that lack one: {}{}.",
            describe::list(wanted),
            describe::list(names.iter().take(NAMED)),
            more.unwrap_or_default()
        );
        let fix = "If that is not meant, correct the name, or give those layers rules of their own.";
        (!names.is_empty()).then(|| Finding::warning(Kind::UnknownColumn, [], message, fix))
    };
    let mut written = columns_of(&limits.write);
    written.extend(limits.set.keys().map(SmolStr::to_string));
    let all = || layers.iter().flat_map(|layer| &layer.schema).flat_map(|schema| &schema.columns);
    let idle =
        Vec::from_iter(limits.hide.iter().filter(|name| !all().any(|it| is_same_column(name, &it.name))));
    let misspelt = (!idle.is_empty() && !layers.is_empty()).then(|| {
        let message =
            format!("{subject} hides columns that none of its layers has: {}.", describe::list(idle));
        Finding::warning(
            Kind::UnknownColumn,
            [],
            message,
            "Correct the name; the column that is meant is shown.",
        )
    });
    let (unread, unwritten) =
        (lacking(&columns_of(&limits.read), "denies", false), lacking(&written, "lets nobody write", true));
    [unread, unwritten, misspelt].into_iter().flatten().collect()
}
