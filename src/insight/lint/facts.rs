//! What GeoServer says of the layers, columns and styles that rules name.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;
use std::time::Duration;

use futures_util::{StreamExt, stream};
use smol_str::SmolStr;

use crate::geoserver::catalog::{Fact, Kind, Name, PinnedCatalog, Schema};
use crate::insight::Deployment;
use crate::ows::Exception;
use crate::policy::{Limits, Policy};

const TIMEOUT: Duration = Duration::from_secs(15);
const PARALLEL_QUESTIONS: usize = 4;

#[derive(Default)]
pub struct CatalogFacts {
    /// `None` without a catalog.
    pub workspaces: Option<HashSet<SmolStr>>,
    /// By the workspace and layer of a rule; empty if GeoServer has none. Absent if that is not known.
    pub layers: HashMap<Name, Vec<LayerFacts>>,
    /// The listed layers of each workspace in which a limit depends on the columns of all.
    pub covered: HashMap<SmolStr, Vec<Name>>,
    pub notes: Vec<String>,
}

pub struct LayerFacts {
    pub name: Name,
    pub kind: Kind,
    pub schema: Option<Arc<Schema>>,
    pub missing_styles: BTreeSet<SmolStr>,
}

/// What must be loaded from GeoServer to check the rules of one layer.
#[derive(Default)]
struct Wanted {
    columns: bool,
    styles: BTreeSet<SmolStr>,
}

impl CatalogFacts {
    pub async fn gather(policy: &Policy, deployment: &Deployment) -> Self {
        let geoserver = match &deployment.geoserver {
            Ok(geoserver) => geoserver,
            Err(cause) => {
                let note = format!("Layers, columns and styles were not checked against GeoServer: {cause}.");
                return Self { notes: vec![note], ..Self::default() };
            }
        };
        let mut wanted: BTreeMap<Name, Wanted> = BTreeMap::new();
        let mut covered = HashMap::new();
        let of_rules = policy.rules().iter().map(|entry| (&entry.rule.scope, entry.rule.limits.as_deref()));
        let ceilings = policy.admin_rules().iter().filter_map(|entry| {
            Some((&entry.rule.scope, Some(&entry.rule.delegation.as_ref()?.ceiling.as_ref()?.limits)))
        });
        for (scope, limits) in of_rules.chain(ceilings) {
            let columns = limits.is_some_and(Limits::limits_rows_or_columns);
            if let Some(source) = limits.and_then(|limits| limits.area_from.as_ref()) {
                wanted.entry(Name::parse(&source.layer)).or_default().columns = true;
            }
            match (scope.workspace.clone(), scope.layer.clone()) {
                (workspace, Some(local)) => {
                    let wanted = wanted.entry(Name { workspace, local }).or_default();
                    wanted.columns |= columns || limits.is_some_and(|it| !it.attributes.is_empty());
                    let styles =
                        limits.iter().flat_map(|it| it.allowed_styles.iter().chain(&it.default_style));
                    wanted.styles.extend(styles.cloned());
                }
                (Some(workspace), None) if columns && !covered.contains_key(&workspace) => {
                    let listed = geoserver.catalog.listing.in_workspace(&workspace);
                    let names = Vec::from_iter(listed.iter().map(|layer| layer.name.clone()));
                    names.iter().for_each(|name| wanted.entry(name.clone()).or_default().columns = true);
                    covered.insert(workspace, names);
                }
                _ => {}
            }
        }
        let total = wanted.len();
        let (catalog, deadline) = (geoserver.catalog.clone(), tokio::time::Instant::now() + TIMEOUT);
        // After the deadline, what the catalog has already loaded is still returned.
        let answers = stream::iter(wanted).map(move |(name, wanted)| {
            let catalog = catalog.clone();
            async move {
                let found = tokio::time::timeout_at(deadline, ask(&catalog, &name, &wanted)).await;
                found.ok().and_then(Result::ok).map(|found| (name, found))
            }
        });
        let answers: Vec<_> = answers.buffer_unordered(PARALLEL_QUESTIONS).collect().await;
        let layers: HashMap<_, _> = answers.into_iter().flatten().collect();
        let unchecked = total - layers.len();
        let note =
            format!("{unchecked} layer(s) were not checked, because GeoServer failed or took too long.");
        let listed = geoserver.catalog.listing.workspaces().cloned();
        let found = layers.values().flatten().filter_map(|layer| layer.name.workspace.clone());
        Self {
            workspaces: Some(listed.chain(found).collect()),
            layers,
            covered,
            notes: (unchecked > 0).then_some(note).into_iter().collect(),
        }
    }

    pub fn in_workspace<'a>(&'a self, workspace: &str) -> impl Iterator<Item = &'a LayerFacts> + use<'a> {
        self.covered.get(workspace).into_iter().flatten().filter_map(|name| self.layers.get(name)).flatten()
    }

    pub fn kind(&self, name: &Name) -> Option<Kind> {
        Some(self.layers.get(name)?.first()?.kind)
    }
}

async fn ask(catalog: &PinnedCatalog, name: &Name, wanted: &Wanted) -> Result<Vec<LayerFacts>, Exception> {
    let mut layers =
        if name.workspace.is_none() { catalog.listing.called(&name.local).to_vec() } else { Vec::new() };
    // A container has no name in capabilities, yet its rules count.
    if layers.is_empty() {
        layers.extend(catalog.unlisted_groups().find(|group| group.name == *name));
    }
    if layers.is_empty() {
        match catalog.layer(name).await {
            Fact::Absent => {}
            layer => layers.push(layer.require()?),
        }
    }
    let mut found = Vec::new();
    for layer in layers {
        let schema = if wanted.columns && layer.kind == Kind::Vector {
            Some(catalog.schema(&layer).await.require()?)
        } else {
            None
        };
        let mut missing_styles = BTreeSet::new();
        for style in &wanted.styles {
            let qualified = Name::new(layer.name.workspace.as_deref(), style).to_string();
            let listed = [style.as_str(), &qualified]
                .iter()
                .any(|style| !catalog.listing.styled_with(style).is_empty());
            match if listed { continue } else { catalog.style(&layer, style).await } {
                Fact::Known(_) => {}
                Fact::Unknown(cause) if !cause.is_lasting() => return Err(cause.into()),
                Fact::Absent | Fact::Unknown(_) => drop(missing_styles.insert(style.clone())),
            }
        }
        found.push(LayerFacts { name: layer.name.clone(), kind: layer.kind, schema, missing_styles });
    }
    Ok(found)
}
