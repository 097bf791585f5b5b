//! A default style that shows a column which the rule hides. The proxy refuses such a map.

use super::facts::{CatalogFacts, LayerFacts, hides, hiding_in_maps};
use super::rules::RuleEntry;
use super::{Finding, Kind};
use crate::geoserver::catalog::Name;
use crate::insight::describe;

pub fn check(rule: RuleEntry<'_>, facts: &CatalogFacts) -> Vec<Finding> {
    let (id, scope) = (rule.id, &rule.rule.scope);
    let Some(limits) = hiding_in_maps(rule.rule) else { return Vec::new() };
    let layers: Vec<&LayerFacts> = match scope.layer.clone() {
        Some(local) => facts
            .layers
            .get(&Name { workspace: scope.workspace.clone(), local })
            .into_iter()
            .flatten()
            .collect(),
        None => scope.workspace.iter().flat_map(|workspace| facts.in_workspace(workspace)).collect(),
    };
    let finding = |layer: &LayerFacts| {
        let shown = layer.styled_columns.get(&limits.default_style)?;
        let columns = describe::list(shown.iter().filter(|column| hides(limits, column)));
        let style = limits.default_style.as_ref().map(|style| format!(" {style}")).unwrap_or_default();
        (!columns.is_empty()).then(|| {
            let message = format!(
                "The default style{style} of {} shows a column that rule {id} hides, so a map in it is refused.",
                layer.name
            );
            let fix = format!("Let the ALLOW on that layer name a default style that does not use {columns}.");
            Finding::warning(Kind::StyleShowsHidden, [id], message, fix)
        })
    };
    layers.into_iter().filter_map(finding).collect()
}
