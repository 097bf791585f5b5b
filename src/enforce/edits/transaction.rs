//! Transaction. Every action is checked before anything is sent, so one refusal voids them all.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::lock::own_id;
use super::places::{self, Places};
use super::target::{Selection, Target, refused};
use super::values::{self, check_known, read_only};
use crate::enforce::core::{Discharged, LayerRequest, Named, Operation, Reads, Resolver};
use crate::enforce::features::VertexBudget;
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::filter::Filter;
use crate::geoserver::catalog::{Name, Projection};
use crate::geoserver::quirks::writes::has_value;
use crate::geoserver::upstream::Probe;
use crate::ows::wfs::{Assignment, Change, Feature, GetFeature, Query, Transaction, TypeName, Version};
use crate::ows::{Exception, Outgoing, Scope};
use crate::support::limits::RequestLimits;

/// How many updates one question to GeoServer covers. Databases limit the depth of a condition.
const UPDATES_PER_QUESTION: usize = 50;

struct Check<'c, 'a> {
    resolver: &'c mut Resolver<'a>,
    version: Version,
    targets: HashMap<(Option<String>, String), Arc<Target>>,
    /// The ids that the actions select, and where they lie in each type.
    ids: Vec<String>,
    places: HashMap<Name, Places>,
    /// For each type, the rows in which an update would alter a read-only column.
    altered: Vec<Alteration>,
    proofs: Vec<Discharged>,
    vertices: VertexBudget,
}

struct Alteration {
    target: Arc<Target>,
    columns: Vec<String>,
    rows: Vec<Filter>,
}

pub async fn transact(resolver: &mut Resolver<'_>, mut transaction: Transaction) -> Result<Plan, Exception> {
    transaction.join_deletes();
    let (version, ids) = (transaction.version, places::named_ids(&transaction));
    let (targets, places, altered, proofs, vertices) = Default::default();
    let mut check = Check { resolver, version, targets, ids, places, altered, proofs, vertices };
    for action in &mut transaction.actions {
        check.change(&mut action.change).await.map_err(|refusal| match &action.handle {
            Some(handle) => refusal.at(handle),
            None => refusal,
        })?;
    }
    check.replaces_alone(&transaction)?;
    check.read_only_columns().await?;
    let Check { resolver, targets, proofs, .. } = check;
    if targets.is_empty() {
        resolver.require_visible_scope().await?;
    }
    transaction.lock_id = transaction.lock_id.map(|id| own_id(&resolver.access, &id));
    let finish =
        if targets.values().any(|target| target.is_limited()) { Finish::Edits } else { Finish::Links };
    Ok(resolver.permit(transaction, proofs, finish)?.into())
}

impl Check<'_, '_> {
    async fn change(&mut self, change: &mut Change) -> Result<(), Exception> {
        let (target, (rows, proof), asked) = match change {
            Change::Insert { features, id_generation } => {
                return self.insert(features, id_generation.as_deref()).await;
            }
            Change::Update { type_name, values, filter } => {
                let target = self.target(type_name).await?;
                let limited = self.update(&target, values, filter).await?;
                (target, limited, filter)
            }
            Change::Replace { feature, filter } => {
                let target = self.target(&mut feature.type_name).await?;
                let selection = self.select(&target, Operation::Update, filter, true).await?;
                target.require_projection(&[Projection::Same])?;
                let limited = values::replace(self.resolver, &target, selection, &mut feature.values)?;
                (target, limited, filter)
            }
            Change::Delete { type_name, filter } => {
                let target = self.target(type_name).await?;
                let limited = self.select(&target, Operation::Delete, filter, true).await?.discharge()?;
                (target, limited, filter)
            }
            Change::Native { .. } if self.resolver.access.is_administrator() => return Ok(()),
            Change::Native { .. } => {
                return Err(self.resolver.challenge("Only an administrator may send a Native action"));
            }
        };
        *asked = rows.and(self.checked(&target, asked)?);
        self.proofs.push(proof);
        self.vertices.add(asked, self.resolver.share).await
    }

    fn checked(&self, target: &Target, asked: &Filter) -> Result<Filter, Exception> {
        target.features.check(self.resolver, asked, self.version != Version::V1_0)
    }

    /// Finds a type, and gives it its full name.
    async fn target(&mut self, name: &mut TypeName) -> Result<Arc<Target>, Exception> {
        let key = (name.namespace.clone(), name.to_string());
        let target = match self.targets.get(&key) {
            Some(known) => known.clone(),
            None => {
                RequestLimits::in_force().check_layers(self.targets.len() + 1)?;
                let target = Target::require(self.resolver, name).await?;
                target.require_projection(&[Projection::Same, Projection::KeptNative])?;
                Arc::new(target)
            }
        };
        *name = target.features.layer().type_name();
        Ok(self.targets.entry(key).or_insert(target).clone())
    }

    /// Among the rows that the next action asks for, those in the caller's reach.
    async fn select(
        &mut self,
        target: &Target,
        operation: Operation,
        asked: &Filter,
        destroys_geometry: bool,
    ) -> Result<Selection, Exception> {
        let places = match self.places.entry(target.name().clone()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(first) => first.insert(Places::find(self.resolver, target, &self.ids).await?),
        };
        target.select(self.resolver, operation, destroys_geometry, places.of(asked, destroys_geometry))
    }

    async fn insert(
        &mut self,
        features: &mut [Feature],
        id_generation: Option<&str>,
    ) -> Result<(), Exception> {
        for feature in features {
            let target = self.target(&mut feature.type_name).await?;
            // A clash would tell of a hidden row, and some stores overwrite that row.
            if target.limits_rows() && id_generation.is_some_and(|how| how != "GenerateNew") {
                return Err(refused(format!(
                    "You cannot choose the ids in {}. Leave out idgen",
                    feature.type_name
                )));
            }
            self.proofs.push(values::insert(self.resolver, &target, &mut feature.values)?);
        }
        Ok(())
    }

    async fn update(
        &mut self,
        target: &Arc<Target>,
        values: &mut Vec<Assignment>,
        asked: &Filter,
    ) -> Result<(Filter, Discharged), Exception> {
        values.iter().try_for_each(|given| check_known(target, &given.column))?;
        // Editors such as GDAL send every column back, whether or not it has changed.
        let repeated: Vec<_> = values.extract_if(.., |given| !target.writes(&given.column)).collect();
        if let (Some(given), []) = (repeated.first(), values.as_slice()) {
            return Err(read_only(target, &given.column));
        }
        let selection = self.select(target, Operation::Update, asked, values::moves(target, values)).await?;
        let limited =
            values::update(self.resolver, target, selection, values, self.version != Version::V1_0)?;
        if !repeated.is_empty() {
            self.expect_unchanged(target, &repeated, self.checked(target, asked)?);
        }
        Ok(limited)
    }

    fn expect_unchanged(&mut self, target: &Arc<Target>, repeated: &[Assignment], asked: Filter) {
        let type_of =
            |given: &Assignment| target.column(&given.column).map_or("", |column| &column.type_name);
        let differs = Filter::any(repeated.iter().map(|given| has_value(given, type_of(given)).negated()));
        let mut rows = Filter::all([asked, differs]);
        if let (Version::V1_0, Some(crs)) = (self.version, target.features.layer().crs) {
            rows = rows.with_default_crs(crs);
        }
        let columns: Vec<_> = repeated.iter().map(|given| given.column.clone()).collect();
        match self.altered.last_mut() {
            Some(last) if Arc::ptr_eq(&last.target, target) && last.columns == columns => {
                last.rows.push(rows)
            }
            _ => self.altered.push(Alteration { target: target.clone(), columns, rows: vec![rows] }),
        }
    }

    /// Read-only columns are never sent. This only keeps a change to one from being lost in silence.
    async fn read_only_columns(&self) -> Result<(), Exception> {
        for Alteration { target, columns, rows } in &self.altered {
            for some in rows.chunks(UPDATES_PER_QUESTION) {
                let filter = target.rows(self.resolver)?.and(Filter::any(some.iter().cloned()));
                let question = GetFeature::counting(Query {
                    filter,
                    ..Query::new(vec![target.features.layer().type_name()])
                });
                let answer = self
                    .resolver
                    .upstream
                    .ask(Probe(question.write(self.resolver.scope.path("wfs"))?))
                    .await?;
                if GetFeature::counted_any(&answer).unwrap_or(true) {
                    return Err(read_only(target, &columns.join(" or ")));
                }
            }
        }
        Ok(())
    }

    /// GeoServer runs a Replace on whichever of the transaction's types it finds first.
    fn replaces_alone(&self, transaction: &Transaction) -> Result<(), Exception> {
        let types: HashSet<_> = self.targets.values().map(|target| target.name()).collect();
        if types.len() > 1
            && self.targets.values().any(|target| target.is_limited())
            && transaction.actions.iter().any(|action| matches!(action.change, Change::Replace { .. }))
        {
            return Err(refused(
                "GeoServer may apply a Replace to another type of the transaction. Send it apart, or use Update",
            ));
        }
        Ok(())
    }
}

impl LayerRequest for Transaction {
    fn reads(&self) -> Reads<'_> {
        let mut all = Vec::new();
        for action in &self.actions {
            let named =
                |name: &TypeName, operation, filter| Named { filter, ..Named::new(name.into(), operation) };
            match &action.change {
                Change::Insert { features, .. } => {
                    all.extend(
                        features.iter().map(|it| named(&it.type_name, Operation::Insert, &Filter::Include)),
                    );
                }
                Change::Update { type_name, filter, .. }
                | Change::Replace { feature: Feature { type_name, .. }, filter } => {
                    all.push(named(type_name, Operation::Update, filter));
                }
                Change::Delete { type_name, filter } => all.push(named(type_name, Operation::Delete, filter)),
                Change::Native { .. } => return Reads::Unknown,
            }
        }
        Reads::Layers(all)
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        self.write(scope.path("wfs"))
    }
}
