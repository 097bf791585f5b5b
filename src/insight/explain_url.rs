//! Explains a URL by letting the proxy's planner plan it. The plan is shown, and not carried out.

pub(super) mod cause;

use std::sync::Arc;

use http::HeaderMap;
use url::Url;

use super::deployment::GeoServer;
use super::explainer::{Explainer, LayerQuery};
use super::explanation::{Explanation, UpstreamRequest};
use super::operation::Operation;
use super::query::given;
use super::{InsightError, PolicyQuery, describe};
use crate::enforce::{self, AccessQuery, Context, DecisionTrace, Outcome, Resolver, Verdict};
use crate::ows::{Content, Exception, Incoming, Outgoing, Payload, Route};
use crate::policy::{Level, Policy};

/// Capabilities ask about every layer.
const LAYERS: usize = 100;

pub async fn explain(
    policy: Arc<Policy>,
    explainer: &Explainer<'_>,
    query: &PolicyQuery,
    url: &str,
) -> Result<Explanation, InsightError> {
    let PolicyQuery { service, request, subfield, workspace, layer, .. } = query;
    if [service, request, subfield, workspace, layer].into_iter().any(|field| given(field).is_some()) {
        return Err(InsightError::Invalid(
            "give either a url, or a service, request, workspace and layer".into(),
        ));
    }
    let GeoServer { upstream, catalog, .. } =
        explainer.deployment.geoserver.as_ref().map_err(|cause| InsightError::NoCatalog(cause.clone()))?;
    // Only the path and the query count. The host is never contacted.
    let url = Url::parse("http://proxy/").and_then(|base| base.join(url.trim()));
    let url = url.map_err(|error| InsightError::Invalid(format!("the url is not valid: {error}")))?;
    let public =
        explainer.deployment.settings.public_url.as_ref().map(|url| url.path().trim_end_matches('/'));
    let route = route(url.path(), public, upstream.path()).ok_or_else(|| {
        let example = format!("{}/wms?...", public.unwrap_or(upstream.path()));
        InsightError::Invalid(format!(
            "the data port has no service at {:?}; a url is like {example}",
            url.path()
        ))
    })?;
    let unreadable = |exception: Exception| {
        InsightError::Invalid(format!("the url is no OGC request: {}", exception.message))
    };
    let (headers, payload) = (
        HeaderMap::new(),
        Payload::read(url.query(), None, &[]).map_err(unreadable)?.at(&route, url.query()),
    );
    let incoming = Incoming::new(&route, &headers, &payload).map_err(unreadable)?;

    let (trace, mut verdict) = (DecisionTrace::default(), Verdict::default());
    let mut access = AccessQuery::new(
        policy,
        explainer.deployment.settings.clone(),
        Arc::new(explainer.caller.clone()),
        explainer.context.address,
    );
    (access.date, access.trace) = (explainer.context.date, Some(trace.clone()));
    let (catalog, scope, share) = (catalog.clone(), route.scope.clone(), &Default::default());
    let mut resolver = Resolver::new(Context { access, catalog, upstream, share, scope }, &mut verdict);
    let plan = enforce::plan(&mut resolver, &Default::default(), &incoming).await;

    let (service, request) = (resolver.access.service.into(), resolver.access.request.clone());
    let mut explanation = explainer.outline(&Operation { service, request, subfield: None });
    let questions = trace.questions();
    for asked in questions.iter().take(LAYERS) {
        let operation = Operation {
            service: asked.service.into(),
            request: asked.request.clone(),
            subfield: asked.subfield.clone(),
        };
        let query = LayerQuery { operation, layer: asked.layer.clone(), through: asked.through.clone() };
        let layer = explainer.deployment.with_facts(|| cause::explain_layer(explainer, &query)).await;
        if explainer.deployment.kind(&asked.layer).is_none()
            && verdict.layers.iter().all(|found| found.name != asked.layer)
        {
            explanation.notes.push(format!("GeoServer does not list a layer {}.", asked.layer));
        }
        explanation.layers.push(layer);
    }
    if questions.len() > LAYERS {
        explanation.notes.push(format!("Only {LAYERS} of the {} layers are shown.", questions.len()));
    }
    let by = if verdict.rules().is_empty() {
        String::new()
    } else {
        format!(", by {}", describe::rules(verdict.rules()))
    };
    let denied = explanation.layers.iter().find(|layer| layer.decision == Level::Deny);
    let cause = denied.map(|it| format!(" ({} is denied: {})", it.layer, it.reason)).unwrap_or_default();
    (explanation.decision, explanation.reason) = match (&plan, verdict.outcome()) {
        (Err(refusal), _) => (Level::Deny, format!("the proxy answers: {}{cause}", refusal.message)),
        (Ok(_), Outcome::Deny) => (Level::Deny, format!("the proxy refuses it{cause}")),
        (Ok(_), Outcome::Limit) => (Level::Limit, describe::list(verdict.limits()) + &by),
        (Ok(_), Outcome::Allow) => (Level::Allow, format!("no limit applies{by}")),
    };
    if let Ok(plan) = plan {
        explanation.upstream = plan.requests().into_iter().map(shown).collect();
    }
    Ok(explanation)
}

/// A proxy in front may have put the public path in place of the upstream's, or a path of its own before that.
fn route(path: &str, public: Option<&str>, base: &str) -> Option<Route> {
    let public = public.filter(|public| !public.is_empty());
    if let Some(below) = public.and_then(|it| path.strip_prefix(it)).filter(|below| below.starts_with('/')) {
        return Route::parse(below);
    }
    let below = path.match_indices(base).filter_map(|(at, _)| path.get(at + base.len()..));
    Route::parse(below.into_iter().find(|below| below.starts_with('/')).unwrap_or(path))
}

fn shown(request: &Outgoing) -> UpstreamRequest {
    let (parameters, xml) = match &request.content {
        Content::Kvp(kvp) => (kvp, None),
        Content::Xml { body, query } => (query, Some(body.clone())),
    };
    let parameters = parameters.iter().map(|(name, value)| (name.into(), value.into())).collect();
    UpstreamRequest { path: request.path.clone(), parameters, xml }
}
