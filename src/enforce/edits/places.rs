//! Where the features lie that a transaction names by id.
//!
//! Every action carries the caller's area. With these, it carries only the part of a large one that is around its
//! features. The part lies within the area, so a feature that someone moves meanwhile is at worst left unchanged.

use std::collections::HashMap;

use geo::{BoundingRect, LineString, Rect};
use geojson::feature::Id;

use super::target::Target;
use crate::enforce::core::Context;
use crate::filter::Filter;
use crate::geoserver::upstream::Probe;
use crate::ows::Exception;
use crate::ows::wfs::{Change, GetFeature, Query, Transaction};

/// Finding the places costs GeoServer what one action with the whole area does.
const FEWEST_ACTIONS: usize = 3;
/// GeoJSON's numbers are rounded, so a place is widened by this share of the area's size.
const MARGIN: f64 = 1e-3;

#[derive(Default)]
pub struct Places(HashMap<String, Rect>);

/// The ids in the actions, if it is worth looking for them.
pub fn named_ids(transaction: &Transaction) -> Vec<String> {
    let lists = transaction.actions.iter().filter_map(|action| match &action.change {
        Change::Update { filter: Filter::Ids(ids), .. }
        | Change::Replace { filter: Filter::Ids(ids), .. }
        | Change::Delete { filter: Filter::Ids(ids), .. } => Some(ids),
        _ => None,
    });
    if lists.clone().count() < FEWEST_ACTIONS { Vec::new() } else { lists.flatten().cloned().collect() }
}

impl Places {
    /// Asks only about rows in the caller's reach, so that a hidden one has no effect, even on the time taken.
    pub async fn find(context: &Context<'_>, target: &Target, ids: &[String]) -> Result<Self, Exception> {
        let mut large = None;
        for granted in target.features.grants() {
            large = large.or(granted.native_area()?.filter(|area| area.is_large()));
        }
        let is_wanted = !ids.is_empty() && target.features.layer().crs.is_some();
        let Some((area, column)) = large.zip(target.features.geometry()).filter(|_| is_wanted) else {
            return Ok(Self::default());
        };
        let Ok(rows) = target.rows(context) else { return Ok(Self::default()) };
        let (filter, properties) = (rows.and(Filter::ids(ids.to_vec())), vec![column.name.clone()]);
        let query = Query { filter, properties, ..Query::new(vec![target.features.layer().type_name()]) };
        let output_format = Some("application/json".into());
        let question = GetFeature { hits: false, output_format, ..GetFeature::counting(query) };
        // Without an answer, each action has the whole area.
        let answer =
            context.upstream.ask(Probe(question.write(context.scope.path("wfs"))?)).await.unwrap_or_default();
        let found = serde_json::from_slice::<geojson::FeatureCollection>(&answer).into_iter().flatten();
        let margin = area.bounds().map_or(0.0, |all| all.width().max(all.height()) * MARGIN);
        let margin = geo::coord! { x: margin, y: margin };
        let place = |feature: geojson::Feature| {
            let Id::String(id) = feature.id? else { return None };
            let geometry =
                geo::Geometry::try_from(feature.geometry?).ok().filter(|it| area.intersects(it))?;
            geometry
                .bounding_rect()
                .map(|bounds| (id, Rect::new(bounds.min() - margin, bounds.max() + margin)))
        };
        Ok(Self(found.filter_map(place).collect()))
    }

    /// Bounds that hold all that the next action selects, if they are known. If it `moves` those, they no longer are.
    pub fn of(&mut self, selection: &Filter, moves: bool) -> Option<Rect> {
        let ids = if let Filter::Ids(ids) = selection { ids.as_slice() } else { &[] };
        let places: Option<Vec<_>> = ids.iter().map(|id| self.0.get(id)).collect();
        let corners: LineString = places.into_iter().flatten().flat_map(|it| [it.min(), it.max()]).collect();
        let bounds = corners.bounding_rect();
        match bounds {
            Some(_) if moves => ids.iter().for_each(|id| _ = self.0.remove(id)),
            None if moves => self.0.clear(),
            _ => {}
        }
        bounds
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_is_forgotten_once_its_feature_may_have_moved() {
        let square = |from: f64, to: f64| Rect::new((from, from), (to, to));
        let mut places = Places([("a".into(), square(0.0, 1.0)), ("b".into(), square(4.0, 5.0))].into());
        let ids = |names: &str| Filter::ids(names.chars().map(String::from).collect());
        assert_eq!(places.of(&ids("ab"), false), Some(square(0.0, 5.0)));
        assert_eq!(places.of(&ids("ac"), false), None);
        assert_eq!(places.of(&ids("a"), true), Some(square(0.0, 1.0)));
        assert_eq!(places.of(&ids("a"), false), None);
        assert_eq!(places.of(&ids("b"), false), Some(square(4.0, 5.0)));
        assert_eq!(places.of(&Filter::Include, true), None);
        assert_eq!(places.of(&ids("b"), false), None);
    }
}
