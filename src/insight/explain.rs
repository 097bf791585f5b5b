//! Explains a decision, for a query by fields or by URL.

use super::deployment::OTHER;
use super::explainer::{Explainer, LayerQuery};
use super::explanation::Explanation;
use super::operation::Operation;
use super::{Deployment, InsightError, PolicyQuery, explain_url};
use crate::policy::Policy;

pub async fn explain(
    policy: &std::sync::Arc<Policy>,
    deployment: &Deployment,
    query: &PolicyQuery,
) -> Result<Explanation, InsightError> {
    let mut notes = Vec::new();
    let (caller, context) =
        (query.caller(policy, deployment.unknown_roles, &mut notes), query.context(deployment));
    if query.ip.is_none() && policy.rules().has_address_ranges() {
        notes.push("No ip was given, so no rule with an address range matches.".into());
    }
    let explainer = Explainer { policy, deployment, caller: &caller, context: &context };
    let mut explanation = match query.url.as_deref().filter(|url| !url.trim().is_empty()) {
        Some(url) => explain_url::explain(policy.clone(), &explainer, query, url).await?,
        None => deployment.with_facts(|| by_fields(&explainer, query)).await?,
    };
    explanation.notes.extend(notes);
    Ok(explanation)
}

pub(super) fn by_fields(explainer: &Explainer<'_>, query: &PolicyQuery) -> Result<Explanation, InsightError> {
    let (scope, layer) = (query.scope(), query.layer(explainer.policy, explainer.deployment)?);
    let operations = Operation::within(&scope);
    let operation = operations.first().filter(|operation| operation.service != OTHER).cloned();
    let operation =
        operation.ok_or_else(|| InsightError::Invalid("name the service of this request".into()))?;
    let mut explanation = explainer.outline(&operation);
    explanation.notes.extend(explainer.deployment.catalog_note());
    if explainer.deployment.catalog().is_some()
        && layer.local != OTHER
        && explainer.deployment.kind(&layer).is_none()
    {
        explanation.notes.push(format!("GeoServer does not list a layer {layer}."));
    }
    let layer =
        explain_url::cause::explain_layer(explainer, &LayerQuery { operation, layer, through: Vec::new() });
    if explanation.service_acl.passed {
        (explanation.decision, explanation.reason) = (layer.decision, layer.reason.clone());
    }
    explanation.layers.push(layer);
    Ok(explanation)
}
