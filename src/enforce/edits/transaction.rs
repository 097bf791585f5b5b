//! Transaction. Every action is checked before anything is sent, so one refusal voids them all.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::by_id::NamedRows;
use super::lock::own_id;
use super::read_only::{Originals, Repeated};
use super::replace;
use super::selection::{Kind, Selection, at};
use super::target::Target;
use crate::enforce::core::{
    Context, Discharged, Found, LayerRequest, Named, Operation, Reads, Resolver, Tested, refused,
};
use crate::enforce::features::VertexBudget;
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::geoserver::quirks::writes::is_taken_for_id;
use crate::ows::wfs::{Action, Assignment, Change, Feature, Transaction, TypeName, Version};
use crate::ows::{Exception, Outgoing, Scope};
use crate::support::limits::RequestLimits;

/// An action whose new values have been tested.
#[expect(clippy::large_enum_variant, reason = "most actions select rows")]
enum Step {
    Insert(Vec<(Arc<Target>, Tested)>),
    Select(Selection),
    Native,
}

struct Check<'c, 'a> {
    context: &'c Context<'a>,
    version: Version,
    targets: &'c [Arc<Target>],
    repeated: Repeated,
    /// The columns that the actions so far have set.
    updated: HashMap<Name, HashSet<String>>,
    /// The types in which no row in reach has an ambiguous id.
    have_plain_ids: HashSet<Name>,
}

pub async fn transact(resolver: &mut Resolver<'_>, mut transaction: Transaction) -> Result<Plan, Exception> {
    transaction.join_deletes();
    let targets = resolve(resolver, &mut transaction).await?;
    if targets.is_empty() {
        resolver.require_visible_scope().await?;
    }
    let context: &Context = resolver;
    let version = transaction.version;
    let (repeated, updated, have_plain_ids) = Default::default();
    let mut check = Check { context, version, targets: &targets, repeated, updated, have_plain_ids };
    let (mut steps, mut selections, mut inserted) = (Vec::new(), Vec::new(), Vec::new());
    for action in &mut transaction.actions {
        let handle = action.handle.clone();
        steps.push(check.test(action).await.map_err(at(handle.as_ref()))?);
    }
    for step in &steps {
        match step {
            Step::Insert(features) => {
                inserted.extend(features.iter().map(|(target, tested)| (&**target, tested)))
            }
            Step::Select(selection) => selections.push(selection),
            Step::Native => {}
        }
    }
    let named = NamedRows::look_up(context, &selections).await?;
    check.repeated.require_unchanged(context).await?;
    let originals = Originals::find(context, &inserted).await?;
    let (mut proofs, mut vertices) = (Vec::new(), VertexBudget::default());
    for (action, step) in transaction.actions.iter_mut().zip(&steps) {
        match (step, &mut action.change) {
            (Step::Insert(features), _) => {
                for (target, tested) in features {
                    proofs.push(target.insert(tested, originals.of(target, tested))?);
                }
            }
            (
                Step::Select(selection),
                Change::Update { filter, .. }
                | Change::Replace { filter, .. }
                | Change::Delete { filter, .. },
            ) => {
                let proof;
                (*filter, proof) =
                    check.limit(selection, &named).await.map_err(at(selection.handle.as_ref()))?;
                proofs.push(proof);
                vertices.add(filter, context.share).await?;
            }
            _ => {}
        }
    }
    transaction.lock_id = transaction.lock_id.map(|id| own_id(&context.access, &id));
    let finish = match targets.iter().any(|target| target.is_limited()) {
        _ if selections.iter().any(|it| it.needs_one_row()) => Finish::Replacements,
        true => Finish::Edits,
        false => Finish::Links,
    };
    Ok(context.permit(transaction, proofs, finish)?.into())
}

/// Finds each type once, and gives it its full name wherever it stands.
async fn resolve(
    resolver: &mut Resolver<'_>,
    transaction: &mut Transaction,
) -> Result<Vec<Arc<Target>>, Exception> {
    let mut properties = HashMap::<_, BTreeSet<_>>::new();
    for action in &transaction.actions {
        let features = match &action.change {
            Change::Insert { features, .. } => features.as_slice(),
            Change::Replace { feature, .. } => std::slice::from_ref(feature),
            _ => &[],
        };
        for Feature { type_name, values, .. } in features {
            properties
                .entry(type_name.local.clone())
                .or_default()
                .extend(values.iter().map(|it| it.column.clone()));
        }
    }
    let (mut spellings, mut targets) = (HashMap::<_, TypeName>::new(), Vec::<Arc<Target>>::new());
    for Action { handle, change } in &mut transaction.actions {
        let names = match change {
            Change::Insert { features, .. } => features.iter_mut().map(|it| &mut it.type_name).collect(),
            Change::Update { type_name, .. }
            | Change::Replace { feature: Feature { type_name, .. }, .. }
            | Change::Delete { type_name, .. } => vec![type_name],
            Change::Native { .. } => Vec::new(),
        };
        for name in names {
            let spelling = (name.namespace.clone(), name.to_string());
            if let Some(known) = spellings.get(&spelling) {
                *name = known.clone();
                continue;
            }
            RequestLimits::in_force().check_layers(spellings.len() + 1)?;
            let given = Vec::from_iter(properties.get(&name.local).into_iter().flatten().map(String::as_str));
            let target = Target::require(resolver, name, &given).await.map_err(at(handle.as_ref()))?;
            *name = target.limits.layer().type_name();
            spellings.insert(spelling, name.clone());
            if targets.iter().all(|known| known.name() != target.name()) {
                targets.push(target.into());
            }
        }
    }
    Ok(targets)
}

impl Check<'_, '_> {
    fn target(&self, name: &TypeName) -> Result<Arc<Target>, Exception> {
        let name = Name::from(name);
        let found = self.targets.iter().find(|target| *target.name() == name);
        found.cloned().ok_or_else(|| Exception::unenforced(name, "it was not resolved"))
    }

    /// Tests the action's new values, and puts those that were tested in their place.
    async fn test(&mut self, action: &mut Action) -> Result<Step, Exception> {
        let (name, filter) = match &mut action.change {
            Change::Insert { features, id_generation } => {
                return self.insert(features, id_generation.as_deref());
            }
            Change::Native { .. } if self.context.access.is_administrator() => return Ok(Step::Native),
            Change::Native { .. } => {
                return Err(self.context.challenge("Only an administrator may send a Native action"));
            }
            Change::Update { type_name, filter, .. }
            | Change::Replace { feature: Feature { type_name, .. }, filter }
            | Change::Delete { type_name, filter } => {
                (type_name.clone(), std::mem::replace(filter, Filter::Exclude))
            }
        };
        let (target, handle, is_north_first) =
            (self.target(&name)?, action.handle.clone(), self.version != Version::V1_0);
        let mut asked = target.features.check(self.context, &filter, is_north_first)?;
        let granted = target.features.granted();
        if let Some(crs) = granted.layer().crs.filter(|_| granted.is_stored_as_declared()) {
            asked = asked.with_wkt_arguments(crs);
        }
        let mut update = |mut values| {
            self.repeated.take(&target, &mut values, &asked, self.version)?;
            Tested::update(&target.limits, values, is_north_first)
        };
        let kind = match &mut action.change {
            Change::Update { values, .. } => {
                let tested = update(values.to_vec())?;
                *values = tested.values();
                Kind::Update(tested)
            }
            Change::Replace { feature, .. } if replace::needs_update(self.targets) => {
                let given = replace::in_layer_crs(&target, &feature.values)?;
                let tested = update(replace::as_update(self.context, &target, given).await?)?;
                action.handle = Some(replace::marked(handle.as_ref()));
                action.change =
                    Change::Update { type_name: name, values: tested.values(), filter: Filter::Exclude };
                Kind::ReplaceAsUpdate(tested)
            }
            Change::Replace { feature, .. } => {
                let tested =
                    Tested::replace(&target.limits, replace::in_layer_crs(&target, &feature.values)?)?;
                feature.values = tested.values();
                Kind::Replace(tested)
            }
            _ => Kind::Delete,
        };
        Ok(Step::Select(Selection { target, kind, asked, handle }))
    }

    fn insert(&self, features: &mut [Feature], id_generation: Option<&str>) -> Result<Step, Exception> {
        let test = |feature: &mut Feature| {
            let target = self.target(&feature.type_name)?;
            if target.fixes_ids() && id_generation.is_some_and(|how| how != "GenerateNew") {
                return Err(refused(format!(
                    "You cannot choose the ids in {}. Leave out idgen",
                    feature.type_name
                )));
            }
            let tested = Tested::insert(&target.limits, feature.values.to_vec())?;
            feature.values = tested.values();
            if target.fixes_ids() && feature.values.iter().any(is_taken_for_id) {
                return Err(refused(format!(
                    "GeoServer takes the column identifier for the id, and you cannot choose the ids in {}. \
                     Insert the feature without it, and then update it",
                    feature.type_name
                )));
            }
            Ok((target, tested))
        };
        features.iter_mut().map(test).collect::<Result<_, _>>().map(Step::Insert)
    }

    /// The action's filter, kept to the rows that the caller may change.
    async fn limit(
        &mut self,
        selection: &Selection,
        named: &NamedRows,
    ) -> Result<(Filter, Discharged), Exception> {
        let Selection { target, asked, .. } = selection;
        let (destroys, mut asked, matched) = (selection.destroys_geometry(), asked.clone(), &mut None);
        let found = match named.of(selection) {
            Some((rows, own)) if rows.stands_for_limits || selection.needs_one_row() => {
                if selection.needs_one_row() {
                    replace::require_one(own.len())?;
                }
                asked = Filter::ids(own);
                rows.stands_for_limits.then_some(&rows.found)
            }
            _ if target.misplaces_limits() || selection.needs_one_row() => {
                // Which rows a filter selects may depend on an earlier action, and only GeoServer can tell then.
                let updated = self.updated.get(target.name());
                let is_deferred = |part: &Filter| {
                    updated.is_some()
                        && !(selection.needs_one_row() || part.has_ids() || part.vertex_count() > 0)
                };
                let (later, now): (Vec<_>, Vec<_>) = asked.conjuncts().iter().cloned().partition(is_deferred);
                let now = Filter::all(now);
                asked = Filter::all(later);
                let geometry = target.features.geometry().map_or("", |column| &column.name);
                let is_set = |name: &str| {
                    updated.is_some_and(|all| all.contains(if name.is_empty() { geometry } else { name }))
                };
                if !selection.needs_one_row() && now.names_property(is_set) {
                    return Err(refused(format!(
                        "An earlier action changes what this one's filter selects, which GeoServer cannot test in the \
                         reprojected layer {}. Send it in a transaction of its own",
                        target.name()
                    )));
                }
                let changeable = target.changeable(self.context, destroys)?;
                let found = &*matched.insert(changeable.matching(self.context, &now, self.version).await?);
                if selection.needs_one_row() {
                    replace::require_one(found.ids().len())?;
                }
                asked = asked.and(Filter::ids(found.ids().iter().cloned().collect()));
                target.misplaces_limits().then_some(found)
            }
            _ => None,
        };
        if target.misplaces_limits() && selection.remaining().vertex_count() > 0 {
            return Err(refused(format!(
                "With these values your rules for {} depend on where a feature lies, which GeoServer cannot test in a \
                 reprojected layer. Send the geometry along with them",
                target.name()
            )));
        }
        self.require_plain_ids(selection, found).await?;
        if let Some(tested) = selection.tested() {
            let columns = self.updated.entry(target.name().clone()).or_default();
            columns.extend(tested.values().iter().map(|given| given.column.clone()));
        }
        let (rows, proof) =
            target.select(self.context, selection.operation(), destroys, selection.tested(), found)?;
        Ok((rows.and(asked), proof))
    }

    async fn require_plain_ids(
        &mut self,
        selection: &Selection,
        found: Option<&Found>,
    ) -> Result<(), Exception> {
        let Selection { target, asked, .. } = selection;
        if found.is_some_and(Found::is_unambiguous) || self.have_plain_ids.contains(target.name()) {
            return Ok(());
        }
        // An earlier action may change what a filter selects, and one question then serves all the later ones.
        let is_whole = self.updated.contains_key(target.name()) && asked.named_ids().is_none();
        let among = if is_whole { Filter::Include } else { asked.clone() };
        target.require_plain_ids(self.context, asked, among, self.version).await?;
        self.have_plain_ids.extend(is_whole.then(|| target.name().clone()));
        Ok(())
    }
}

impl LayerRequest for Transaction {
    fn reads(&self) -> Reads<'_> {
        let mut all: Vec<(Named, &[Assignment])> = Vec::new();
        for action in &self.actions {
            let named =
                |name: &TypeName, operation, filter| Named { filter, ..Named::new(name.into(), operation) };
            match &action.change {
                Change::Insert { features, .. } => all.extend(
                    features
                        .iter()
                        .map(|it| (named(&it.type_name, Operation::Insert, &Filter::Include), &*it.values)),
                ),
                Change::Update { type_name, values, filter }
                | Change::Replace { feature: Feature { type_name, values, .. }, filter } => {
                    all.push((named(type_name, Operation::Update, filter), &**values));
                }
                Change::Delete { type_name, filter } => {
                    all.push((named(type_name, Operation::Delete, filter), [].as_slice()))
                }
                Change::Native { .. } => return Reads::Unknown,
            }
        }
        Reads::Edits(all)
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        self.write(scope.path("wfs"))
    }
}
