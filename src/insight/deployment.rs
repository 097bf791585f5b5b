//! Where a policy is in force: the proxy's settings and, if it can be had, GeoServer's catalog.

mod replay;

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use jiff::civil::Date;
use smol_str::SmolStr;

use super::known_facts::KnownFacts;
use crate::enforce;
use crate::geoserver::catalog::{Catalog, CatalogSnapshot, DecisionFacts, Kind, Name, PinnedCatalog};
use crate::geoserver::upstream::Upstream;
use crate::policy::{Decision, DecisionQuery, GroupPlacement, Policy, UnknownRoles, draws};
use crate::support::blocking::without_stalling;

/// Stands for any workspace, layer, service or request that no rule names. No rule can hold it.
pub const OTHER: &str = "*";
/// The admin port must answer while GeoServer hangs.
const CATALOG_TIMEOUT: Duration = Duration::from_secs(20);

#[derive(Clone)]
pub struct Deployment {
    pub settings: Arc<enforce::Settings>,
    pub unknown_roles: UnknownRoles,
    pub today: Date,
    pub geoserver: Result<GeoServer, String>,
}

#[derive(Clone)]
pub struct GeoServer {
    pub upstream: Upstream,
    pub catalog: PinnedCatalog,
    pub facts: Arc<DecisionFacts>,
}

impl Deployment {
    pub fn offline(settings: Arc<enforce::Settings>) -> Self {
        let geoserver = Err("no --upstream was given".into());
        Self {
            settings,
            unknown_roles: UnknownRoles::default(),
            today: jiff::ZonedDateTime::now().date(),
            geoserver,
        }
    }

    pub async fn of(settings: Arc<enforce::Settings>, upstream: Upstream, catalog: Catalog) -> Self {
        let geoserver = match tokio::time::timeout(CATALOG_TIMEOUT, catalog.pin()).await {
            Ok(Ok(catalog)) => {
                Ok(GeoServer { upstream, facts: DecisionFacts::new(catalog.clone()).into(), catalog })
            }
            Ok(Err(error)) => Err(error.to_string()),
            Err(_) => Err("GeoServer did not answer in time".into()),
        };
        Self { geoserver, ..Self::offline(settings) }
    }

    pub(super) fn catalog(&self) -> Option<&CatalogSnapshot> {
        self.geoserver.as_ref().ok().map(|geoserver| &*geoserver.catalog)
    }

    pub fn facts(&self) -> KnownFacts<'_> {
        KnownFacts::new(self.geoserver.as_ref().ok().map(|geoserver| &*geoserver.facts))
    }

    /// Makes a report, and makes it again once the areas and columns that it had to assume are loaded.
    pub async fn with_facts<T>(&self, report: impl Fn() -> T) -> T {
        let deadline = tokio::time::Instant::now() + CATALOG_TIMEOUT;
        loop {
            let made = without_stalling(&report);
            match &self.geoserver {
                Ok(GeoServer { facts, .. })
                    if facts.lacks_any() && tokio::time::Instant::now() < deadline =>
                {
                    tokio::time::timeout_at(deadline, facts.load_missing()).await.ok();
                }
                _ => return made,
            }
        }
    }

    pub(super) fn kind(&self, name: &Name) -> Option<Kind> {
        Some(self.catalog()?.listing.get(name)?.kind)
    }

    pub(super) fn catalog_note(&self) -> Option<String> {
        let note =
            "Without GeoServer's catalog, layer groups play no part, and * is any name that no rule has.";
        self.geoserver.is_err().then(|| note.into())
    }

    /// The tree groups that bear on the question's layer; `None` if only an opaque group may draw it.
    pub(super) fn trees(&self, question: &DecisionQuery<'_>) -> Option<Vec<Name>> {
        let (Some(catalog), Some(layer)) = (self.catalog(), question.layer) else { return Some(Vec::new()) };
        if !draws(question.service) || question.caller.is_administrator() {
            return Some(Vec::new());
        }
        let ancestors = catalog.ancestors(&Name::new(question.workspace, layer));
        (!ancestors.conceal()).then_some(ancestors.trees)
    }

    /// Applies the service ACL too. Bypasses the decision cache, which a report would flood.
    pub(super) fn decide(&self, policy: &Policy, question: &DecisionQuery<'_>) -> Option<Decision> {
        let trees = self.trees(question)?;
        let trees: Vec<_> = trees.iter().map(Name::parts).collect();
        let permitted = policy.permits_service(question.caller, question.service, question.request);
        permitted
            .then(|| policy.evaluate(question, GroupPlacement { trees: &trees, through: &[] }, &self.facts()))
    }

    /// The catalog's layers or, without a catalog, one of each kind that the policies can tell apart.
    pub(super) fn layers(&self, policies: &[&Policy]) -> BTreeSet<Name> {
        let mut named = BTreeSet::new();
        for policy in policies {
            let ruled =
                policy.rules().iter().map(|entry| (&entry.rule.scope.workspace, &entry.rule.scope.layer));
            named.extend(ruled.chain(policy.acls().layers.keys().map(|key| (&key.workspace, &key.layer))));
        }
        let name = |workspace: &Option<SmolStr>, layer: &Option<SmolStr>| {
            Name::new(workspace.as_deref().or(Some(OTHER)), layer.as_deref().unwrap_or(OTHER))
        };
        if let Some(catalog) = self.catalog() {
            return catalog.listing.layers().map(|layer| layer.name.clone()).collect();
        }
        let workspaces = named.iter().filter(|(_, layer)| layer.is_none()).map(|(workspace, _)| *workspace);
        let anywhere: Vec<_> =
            named.iter().filter(|(workspace, _)| workspace.is_none()).map(|it| it.1).collect();
        let crossed = workspaces.flat_map(|workspace| anywhere.iter().map(move |layer| (workspace, *layer)));
        let all = named.iter().copied().chain(crossed).chain([(&None, &None)]);
        all.map(|(workspace, layer)| name(workspace, layer)).collect()
    }
}
