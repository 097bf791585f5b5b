//! Transaction. Every action is checked before anything is sent, so one refusal voids them all.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::places::{self, Places};
use super::refused;
use super::target::Target;
use super::unchanged::has_value;
use super::{lock, values};
use crate::enforce::growth::Growth;
use crate::enforce::{Context, Finish, Plan};
use crate::filter::Filter;
use crate::geoserver::catalog::{Name, Projection};
use crate::ows::Exception;
use crate::ows::wfs::{
    Assignment, Change, Feature, GetFeature, NewValue, Query, Transaction, TypeName, Version,
};
use crate::support::limits::Limits;

/// How many updates one question to GeoServer covers. Databases limit the depth of a condition.
const UPDATES_PER_QUESTION: usize = 50;

struct Check<'c, 'a> {
    context: &'c mut Context<'a>,
    version: Version,
    targets: HashMap<(Option<String>, String), Arc<Target>>,
    /// The ids that the actions select, and where they lie in each type.
    ids: Vec<String>,
    places: HashMap<Name, Places>,
    /// For each type, the rows in which an update would alter a read-only column.
    altered: Vec<Alteration>,
}

struct Alteration {
    target: Arc<Target>,
    columns: Vec<String>,
    rows: Vec<Filter>,
}

pub async fn plan(context: &mut Context<'_>, mut transaction: Transaction) -> Result<Plan, Exception> {
    transaction.join_deletes();
    let (version, ids) = (transaction.version, places::named_ids(&transaction));
    let (targets, places, altered) = Default::default();
    let mut check = Check { context, version, targets, ids, places, altered };
    let mut growth = Growth::default();
    for action in &mut transaction.actions {
        check.change(&mut action.change).await.map_err(|refusal| match &action.handle {
            Some(handle) => refusal.at(handle),
            None => refusal,
        })?;
        if let Change::Update { filter, .. }
        | Change::Replace { filter, .. }
        | Change::Delete { filter, .. } = &action.change
        {
            growth.add(filter, check.context.share).await?;
        }
    }
    check.replaces_alone(&transaction)?;
    check.read_only_columns().await?;
    let Check { context, targets, .. } = check;
    if targets.is_empty() {
        context.require_visible_scope().await?;
    }
    transaction.lock_id = transaction.lock_id.map(|id| lock::own_id(&context.asker.caller, &id));
    let finish =
        if targets.values().any(|target| target.is_limited()) { Finish::Edits } else { Finish::Links };
    Ok(Plan::forward(transaction.write(context.scope.path("wfs"))?, finish))
}

impl Check<'_, '_> {
    async fn change(&mut self, change: &mut Change) -> Result<(), Exception> {
        match change {
            Change::Insert { features, id_generation } => {
                for feature in features {
                    let target = self.target(&mut feature.type_name).await?;
                    self.insert(&target, feature, id_generation.as_deref())?;
                }
            }
            Change::Update { type_name, values, filter } => {
                let target = self.target(type_name).await?;
                *filter = self.update(&target, values, filter).await?;
            }
            Change::Replace { feature, filter } => {
                let target = self.target(&mut feature.type_name).await?;
                *filter = self.rows(&target, filter, true).await?.and(target.stack.check(
                    self.context,
                    filter,
                    self.version,
                )?);
                self.replace(&target, feature)?;
            }
            Change::Delete { type_name, filter } => {
                let target = self.target(type_name).await?;
                *filter = self.rows(&target, filter, true).await?.and(target.stack.check(
                    self.context,
                    filter,
                    self.version,
                )?);
            }
            Change::Native { .. } if self.context.asker.caller.is_administrator() => {}
            Change::Native { .. } => {
                return Err(self.context.challenge("Only an administrator may send a Native action"));
            }
        }
        Ok(())
    }

    /// Finds a type, and gives it its full name.
    async fn target(&mut self, name: &mut TypeName) -> Result<Arc<Target>, Exception> {
        let key = (name.namespace.clone(), name.to_string());
        let target = match self.targets.get(&key) {
            Some(known) => known.clone(),
            None => {
                Limits::in_force().check_layers(self.targets.len() + 1)?;
                let target = Target::require(self.context, name).await?;
                target.require_projection(&[Projection::Same, Projection::KeptNative])?;
                Arc::new(target)
            }
        };
        *name = target.type_name();
        Ok(self.targets.entry(key).or_insert(target).clone())
    }

    /// Among the rows that the next action selects, holds for those in the caller's reach.
    async fn rows(
        &mut self,
        target: &Target,
        selection: &Filter,
        destroys_geometry: bool,
    ) -> Result<Filter, Exception> {
        let places = match self.places.entry(target.stack.layer().name.clone()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(first) => first.insert(Places::find(self.context, target, &self.ids).await?),
        };
        target.rows(self.context, destroys_geometry, places.of(selection, destroys_geometry))
    }

    fn insert(
        &self,
        target: &Target,
        feature: &mut Feature,
        id_generation: Option<&str>,
    ) -> Result<(), Exception> {
        // A clash would tell of a hidden row, and some stores overwrite that row.
        if target.limits_rows() && id_generation.is_some_and(|how| how != "GenerateNew") {
            let message = format!("You cannot choose the ids in {}. Leave out idgen", feature.type_name);
            return Err(refused(message));
        }
        for Assignment { column, value } in &feature.values {
            check_known(target, column)?;
            if *value != NewValue::Null && !target.writes(column) {
                return Err(read_only(target, column));
            }
        }
        values::check_feature(self.context, target, &target.admitted, &mut feature.values)
    }

    /// Returns the filter to send.
    async fn update(
        &mut self,
        target: &Arc<Target>,
        values: &mut Vec<Assignment>,
        asked: &Filter,
    ) -> Result<Filter, Exception> {
        values.iter().try_for_each(|given| check_known(target, &given.column))?;
        // Editors such as GDAL send every column back, whether or not it has changed.
        let repeated: Vec<_> = values.extract_if(.., |given| !target.writes(&given.column)).collect();
        if let (Some(given), []) = (repeated.first(), values.as_slice()) {
            return Err(read_only(target, &given.column));
        }
        let rows = self.rows(target, asked, values::moves(target, values)).await?;
        let remaining = values::check_update(self.context, target, values, self.version != Version::V1_0)?;
        let asked = target.stack.check(self.context, asked, self.version)?;
        if !repeated.is_empty() {
            self.expect_unchanged(target, &repeated, &asked);
        }
        Ok(rows.and(remaining).and(asked))
    }

    fn expect_unchanged(&mut self, target: &Arc<Target>, repeated: &[Assignment], asked: &Filter) {
        let differs = Filter::any(repeated.iter().map(|given| has_value(target, given).negated()));
        let mut rows = Filter::all([asked.clone(), differs]);
        if let (Version::V1_0, Some(crs)) = (self.version, target.stack.layer().crs) {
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
                let filter = target.rows(self.context, false, None)?.and(Filter::any(some.iter().cloned()));
                let question = GetFeature::counting(Query { filter, ..Query::new(vec![target.type_name()]) });
                let answer = self.context.inquire(question.write(self.context.scope.path("wfs"))?).await?;
                if GetFeature::counted_any(&answer).unwrap_or(true) {
                    return Err(read_only(target, &columns.join(" or ")));
                }
            }
        }
        Ok(())
    }

    /// GeoServer runs a Replace on whichever of the transaction's types it finds first.
    fn replaces_alone(&self, transaction: &Transaction) -> Result<(), Exception> {
        let types: HashSet<_> = self.targets.values().map(|target| &target.stack.layer().name).collect();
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

    fn replace(&self, target: &Target, feature: &mut Feature) -> Result<(), Exception> {
        target.require_projection(&[Projection::Same])?;
        let mut columns = target.stack.schema().into_iter().flat_map(|schema| &schema.columns);
        if columns.any(|column| !target.writes(&column.name)) {
            let name = &feature.type_name;
            return Err(refused(format!(
                "A Replace would erase columns of {name} that you may not write. Use Update"
            )));
        }
        for Assignment { column, value } in &mut feature.values {
            check_known(target, column)?;
            // In a Replace, GeoServer stores the numbers as they come, whatever their CRS.
            if let (NewValue::Geometry(geometry), Some(crs)) = (value, target.stack.layer().crs) {
                values::bring_into(geometry, crs)?;
            }
        }
        values::check_feature(self.context, target, &target.kept, &mut feature.values)
    }
}

/// A hidden column gets the answer of a missing one. GeoServer might take an unknown name for a column that a limit tests.
fn check_known(target: &Target, column: &str) -> Result<(), Exception> {
    if (target.stack.limits_columns() || target.limits_rows())
        && !(target.stack.reads(column) && target.column(column).is_some())
    {
        return Err(Exception::invalid("Transaction", format!("No such property: {column}")));
    }
    Ok(())
}

fn read_only(target: &Target, column: &str) -> Exception {
    refused(format!("You may not set the column {column} of {}", target.stack.layer().name))
}
