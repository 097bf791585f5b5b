//! What GeoServer says of the layers, columns and styles that rules name.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;
use std::time::Duration;

use futures_util::{StreamExt, stream};
use smol_str::SmolStr;

use crate::geoserver::catalog::{Fact, Kind, Name, PinnedCatalog, Schema};
use crate::insight::Deployment;
use crate::insight::operation::Operation;
use crate::ows::Exception;
use crate::policy::{Access, Limits, Policy, Rule, draws, is_same_column};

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
    /// The columns that a default style may show, by its name in the rules. `None` is the layer's own.
    pub styled_columns: HashMap<Option<SmolStr>, Vec<String>>,
}

/// What must be loaded from GeoServer to check the rules of one layer.
#[derive(Default)]
struct Wanted {
    columns: bool,
    styles: BTreeSet<SmolStr>,
    /// The limits that hide columns in maps.
    hiding: Vec<Arc<Limits>>,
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
        for rule in policy.rules().iter().map(|entry| entry.rule) {
            let Some(limits) = hiding_in_maps(rule) else { continue };
            let workspace = &rule.scope.workspace;
            let names = match rule.scope.layer.clone() {
                Some(local) => vec![Name { workspace: workspace.clone(), local }],
                None => workspace.as_ref().and_then(|name| covered.get(name)).cloned().unwrap_or_default(),
            };
            names.into_iter().for_each(|name| wanted.entry(name).or_default().hiding.push(limits.clone()));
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
        let (mut styled_columns, columns) = (HashMap::new(), schema.as_ref().map(|it| it.columns.as_slice()));
        for limits in &wanted.hiding {
            let (style, columns) = (&limits.default_style, columns.unwrap_or_default());
            if styled_columns.contains_key(style)
                || style.as_ref().is_some_and(|style| missing_styles.contains(style))
                || !columns.iter().any(|column| hides(limits, &column.name))
            {
                continue;
            }
            let name = style.as_ref().map_or("", |style| layer.qualify_style(style));
            let reaches = match catalog.style(&layer, name).await {
                Fact::Known(bodies) => Vec::from_iter(bodies.iter().map(|body| body.reach())),
                Fact::Unknown(cause) if !cause.is_lasting() => return Err(cause.into()),
                Fact::Absent | Fact::Unknown(_) => Vec::new(),
            };
            let shown = columns.iter().filter(|it| reaches.iter().any(|reach| reach.may_name(&it.name)));
            styled_columns.insert(style.clone(), Vec::from_iter(shown.map(|it| it.name.clone())));
        }
        let (name, kind) = (layer.name.clone(), layer.kind);
        found.push(LayerFacts { name, kind, schema, missing_styles, styled_columns });
    }
    Ok(found)
}

/// The rule's limits, if they can hide a column from a map.
pub fn hiding_in_maps(rule: &Rule) -> Option<&Arc<Limits>> {
    let limits = rule.limits.as_ref().filter(|it| !it.hide.is_empty() || !it.attributes.is_empty())?;
    Operation::within(&rule.scope).iter().any(|operation| draws(&operation.service)).then_some(limits)
}

pub fn hides(limits: &Limits, column: &str) -> bool {
    let is_listed = limits.attributes.iter().any(|it| it.name == column && it.access != Access::None);
    !(is_listed || limits.attributes.is_empty())
        || limits.hide.iter().any(|name| is_same_column(name, column))
}
