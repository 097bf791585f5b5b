//! Actions that name their rows by id. One that names a row which the caller sees and may not change is refused,
//! since its client would take GeoServer's answer for a success.

use std::collections::{BTreeSet, HashMap};

use super::selection::{Selection, at};
use super::target::Target;
use crate::enforce::core::{Context, Found, Lookup, Tested, refused};
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::ows::Exception;

/// From so many actions on, the limits are tested once beforehand. In each action they would double GeoServer's work.
const MANY: usize = 10;
const MANY_WITH_LARGE_AREA: usize = 3;
/// Databases limit the depth of a condition.
const CONDITIONS_PER_QUESTION: usize = 50;

/// The named rows that may be changed, by type and by whether the change destroys the geometry.
#[derive(Default)]
pub struct NamedRows(HashMap<(Name, bool), Changeable>);

pub struct Changeable {
    pub found: Found,
    /// Whether the actions are to carry these ids instead of the limits.
    pub stands_for_limits: bool,
}

impl NamedRows {
    pub async fn look_up(context: &Context<'_>, all: &[&Selection]) -> Result<Self, Exception> {
        let by_id = Vec::from_iter(all.iter().copied().filter(|it| it.asked.named_ids().is_some()));
        let (mut named, mut seen) = (Self::default(), Vec::new());
        for first in &by_id {
            let (target, destroys) = (&first.target, first.destroys_geometry());
            if seen.contains(&(target.name(), destroys)) {
                continue;
            }
            seen.push((target.name(), destroys));
            let alike = by_id
                .iter()
                .copied()
                .filter(|it| it.target.name() == target.name() && it.destroys_geometry() == destroys);
            let alike = Vec::from_iter(alike);
            let stands_for_limits = target.misplaces_limits() || are_many(target, alike.len());
            let needs_rows = |it: &&Selection| it.needs_one_row() || *it.remaining() != Filter::Include;
            if !(stands_for_limits || target.protects_rows(destroys) || alike.iter().any(needs_rows)) {
                continue;
            }
            let ids: BTreeSet<_> =
                alike.iter().flat_map(|it| it.asked.named_ids()).flatten().cloned().collect();
            let found = target.changeable(context, destroys)?.among(context, &ids).await?;
            if target.protects_rows(destroys) {
                refuse_protected(context, target, &alike, &ids, &found).await?;
            }
            let stands_for_limits =
                target.misplaces_limits() || (stands_for_limits && found.is_unambiguous());
            named.0.insert((target.name().clone(), destroys), Changeable { found, stands_for_limits });
        }
        named.refuse_values(context, all).await?;
        Ok(named)
    }

    /// With the action's own rows among them. `None` if it is not known which those are.
    pub fn of(&self, selection: &Selection) -> Option<(&Changeable, Vec<String>)> {
        let rows = self.0.get(&(selection.target.name().clone(), selection.destroys_geometry()))?;
        let named = BTreeSet::from_iter(selection.asked.named_ids()?);
        let own = Vec::from_iter(named.iter().copied().filter(|id| rows.found.ids().contains(*id)).cloned());
        (own.len() == named.len() || !rows.found.is_respelt).then_some((rows, own))
    }

    /// Refuses new values with which a row's other columns no longer pass the filters.
    async fn refuse_values(&self, context: &Context<'_>, all: &[&Selection]) -> Result<(), Exception> {
        let (mut earlier, mut open) = (HashMap::<_, Vec<&Tested>>::new(), Vec::new());
        for selection in all {
            let Some(tested) = selection.tested() else { continue };
            let Some((_, ids)) = self.of(selection) else {
                earlier.entry((selection.target.name(), None)).or_default().push(tested);
                continue;
            };
            // It is not known which rows an earlier update by filter has changed, so then GeoServer alone decides.
            let by_filter = earlier.get(&(selection.target.name(), None)).into_iter().flatten();
            let is_changed = |name: &str| by_filter.clone().any(|it| it.stored(name).is_some());
            let is_known =
                *tested.remaining() != Filter::Include && !tested.remaining().names_property(is_changed);
            for id in ids {
                let own = earlier.entry((selection.target.name(), Some(id.clone()))).or_default();
                if is_known {
                    let condition =
                        tested.remaining().given(|name| own.iter().rev().find_map(|it| it.stored(name)));
                    open.extend((condition != Filter::Include).then_some((*selection, id, condition)));
                }
                own.push(tested);
            }
        }
        // A row comes only once in a question, so that the answer tells which condition it has failed.
        let mut rest = open.as_slice();
        while let Some((first, ..)) = rest.first() {
            let mut ids = BTreeSet::new();
            let fitting = rest
                .iter()
                .take_while(|(it, id, _)| it.target.name() == first.target.name() && ids.insert(id));
            let some;
            (some, rest) = rest.split_at(fitting.take(CONDITIONS_PER_QUESTION).count());
            let each =
                some.iter().map(|(_, id, condition)| condition.clone().and(Filter::ids(vec![id.clone()])));
            let found = first.target.visible()?.first(context, Filter::any(each), some.len()).await?;
            if let Some((selection, id, _)) = some.iter().find(|(_, id, _)| !found.ids().contains(id)) {
                let name = selection.target.name();
                let message =
                    format!("Your rules for {name} do not allow the feature {id} to have these values");
                return Err(at(selection.handle.as_ref())(refused(message)));
            }
        }
        Ok(())
    }
}

fn are_many(target: &Target, actions: usize) -> bool {
    let is_large = target.features.grants().filter_map(|granted| granted.area()).any(|area| area.is_large());
    target.limits.limits_rows() && actions >= if is_large { MANY_WITH_LARGE_AREA } else { MANY }
}

/// A row that the caller does not see gets the answer of one that does not exist.
async fn refuse_protected(
    context: &Context<'_>,
    target: &Target,
    actions: &[&Selection],
    named: &BTreeSet<String>,
    changeable: &Found,
) -> Result<(), Exception> {
    let others = named - changeable.ids();
    if others.is_empty() {
        return Ok(());
    }
    let visible = target.visible()?;
    let seen = visible.among(context, &others).await?;
    let Some(id) = seen.ids().difference(changeable.ids()).next() else { return Ok(()) };
    let message =
        format!("You may not change the feature {id}: {}", reason(context, target, &visible, id).await?);
    let action = actions.iter().find(|it| it.asked.named_ids().is_some_and(|ids| ids.contains(&id)));
    Err(at(action.and_then(|it| it.handle.as_ref()))(refused(message)))
}

async fn reason(
    context: &Context<'_>,
    target: &Target,
    visible: &Lookup,
    id: &str,
) -> Result<String, Exception> {
    let (name, filter) = (target.name(), target.features.granted().write_filter());
    let is_outside = filter == Filter::Include
        || !visible.first(context, filter.and(Filter::ids(vec![id.into()])), 1).await?.ids().is_empty();
    Ok(match is_outside {
        true => format!("it does not lie wholly inside your area for {name}"),
        false => format!("your rules for {name} let you read it, but it does not pass their write filter"),
    })
}
