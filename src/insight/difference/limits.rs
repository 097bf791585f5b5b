//! How each limit differs between two grants.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::rows;
use crate::area::Area;
use crate::filter::Filter;
use crate::insight::widening::lies_in;
use crate::insight::{Deployment, describe};
use crate::policy::{Access, Grant};

/// An area with more vertices is described by its bounds.
const PRINTED_VERTICES: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Shift {
    /// Something is given that was not, whatever else is taken.
    Gains,
    Loses,
    /// Limited in another way, which may give more.
    Changes,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct LimitChange {
    /// `rows`, `new rows`, `area`, `attributes`, `set` or `styles`.
    pub limit: String,
    pub effect: Shift,
    /// In words, with filters as ECQL.
    pub before: String,
    pub after: String,
}

impl Shift {
    fn of(adds: bool, removes: bool) -> Option<Self> {
        if adds { Some(Self::Gains) } else { removes.then_some(Self::Loses) }
    }

    /// A loss never hides a gain, or what may be one.
    pub(super) fn of_all(all: impl IntoIterator<Item = Self>) -> Option<Self> {
        let all = Vec::from_iter(all);
        [Self::Gains, Self::Changes, Self::Loses].into_iter().find(|shift| all.contains(shift))
    }
}

pub fn compare(deployment: &Deployment, grants: [&Grant; 2], writing: bool) -> Vec<LimitChange> {
    let mut changes = Vec::new();
    let mut note = |limit: &str, effect: Option<Shift>, text: &dyn Fn(&Grant) -> String| {
        changes.extend(effect.map(|effect| {
            let [before, after] = grants.map(text);
            LimitChange { limit: limit.into(), effect, before, after }
        }));
    };
    note("rows", of_filters(&grants.map(existing_rows)), &|grant| filter_text(&existing_rows(grant)));
    if grants.map(new_rows) != grants.map(existing_rows) {
        note("new rows", of_filters(&grants.map(new_rows)), &|grant| filter_text(&new_rows(grant)));
    }
    note("area", of_areas(deployment, grants), &|grant| area_text(deployment, grant));
    let least = if writing { Access::ReadWrite } else { Access::ReadOnly };
    note("attributes", of_columns(grants, least), &|grant| columns_text(grant, least));
    note("set", of_set(grants), &|grant| match describe::list(
        grant.set.iter().map(|(a, b)| format!("{a} = {b}")),
    ) {
        text if text.is_empty() => "none".into(),
        text => text,
    });
    note("styles", of_styles(grants), &styles_text);
    changes
}

/// The rows that may be read or, in a transaction, changed.
fn existing_rows(grant: &Grant) -> Filter {
    grant.read.clone().and(grant.write.clone())
}

/// A write filter alone decides on an insert.
fn new_rows(grant: &Grant) -> Filter {
    if grant.write == Filter::Include { existing_rows(grant) } else { grant.write.clone() }
}

fn of_filters([old, new]: &[Filter; 2]) -> Option<Shift> {
    if old == new {
        return None;
    }
    let rows::RowDifference { may_add, may_remove, is_exact } = rows::compare(old, new);
    if may_add && may_remove && !is_exact { Some(Shift::Changes) } else { Shift::of(may_add, may_remove) }
}

fn filter_text(filter: &Filter) -> String {
    match filter {
        Filter::Include => "all".into(),
        _ => filter.to_ecql().unwrap_or_else(|error| error.to_string()),
    }
}

fn has_read_area(deployment: &Deployment, grant: &Grant) -> bool {
    grant.area_queries.iter().all(|query| deployment.facts().has_read(query))
}

fn of_areas(deployment: &Deployment, grants @ [old, new]: [&Grant; 2]) -> Option<Shift> {
    let exceeds = |one: &Grant, other: &Grant| {
        let beyond = |part: fn(&Grant) -> Option<&Area>| {
            part(one).is_some_and(|own| !own.is_empty() && part(other).is_none_or(|it| !lies_in(own, it)))
        };
        other.area().is_some()
            && (one.area().is_none()
                || beyond(Grant::area)
                || beyond(Grant::intersect_area)
                || (other.writes_inside() && (!one.writes_inside() || beyond(Grant::write_intersect_area))))
    };
    let by_shape = Shift::of(exceeds(new, old), exceeds(old, new));
    if old.area().is_none() || new.area().is_none() {
        return by_shape;
    }
    if old.area_queries == new.area_queries || grants.iter().all(|grant| has_read_area(deployment, grant)) {
        // A border may have moved by less than the comparison can tell.
        return by_shape.or((old.area() != new.area()).then_some(Shift::Changes));
    }
    // An area that has not been read stands as the whole world, so only its filter can be compared.
    match (old.area_queries.as_slice(), new.area_queries.as_slice()) {
        ([one], [other]) if one.layer == other.layer => {
            Shift::of_all(by_shape.into_iter().chain(of_filters(&[one.filter.clone(), other.filter.clone()])))
        }
        _ => Some(Shift::Changes),
    }
}

fn area_text(deployment: &Deployment, grant: &Grant) -> String {
    let Some(area) = grant.area() else { return "everywhere".into() };
    let shape = has_read_area(deployment, grant).then(|| match area.bounds() {
        Some(bounds) if area.vertices() > PRINTED_VERTICES => {
            let (min, max) = (bounds.min(), bounds.max());
            format!(
                "{} vertices from {} {} to {} {} in {}",
                area.vertices(),
                min.x,
                min.y,
                max.x,
                max.y,
                area.crs()
            )
        }
        _ => area.to_ewkt(),
    });
    let sources = grant.area_queries.iter().map(ToString::to_string);
    let clipped = grant.clip_area().map(|_| "clipped".to_owned());
    let inside = grant.writes_inside().then(|| "writes only inside".to_owned());
    describe::list(sources.chain(shape).chain(clipped).chain(inside))
}

/// `None` stands for the columns that no rule names.
fn gives(grant: &Grant, column: Option<&str>, least: Access) -> bool {
    grant.attributes.as_ref().is_none_or(|it| column.map_or(it.unlisted, |name| it.access(name)) >= least)
}

fn listed(grant: &Grant) -> impl Iterator<Item = &str> {
    grant.attributes.iter().flat_map(|columns| columns.listed.keys()).map(|name| name.as_str())
}

fn of_columns([old, new]: [&Grant; 2], least: Access) -> Option<Shift> {
    let exceeds = |one: &Grant, other: &Grant| {
        let mut all = listed(one).chain(listed(other)).map(Some).chain([None]);
        all.any(|column| gives(one, column, least) && !gives(other, column, least))
    };
    Shift::of(exceeds(new, old), exceeds(old, new))
}

fn columns_text(grant: &Grant, least: Access) -> String {
    let is_open = gives(grant, None, least);
    let names = describe::list(listed(grant).filter(|name| gives(grant, Some(*name), least) != is_open));
    match (is_open, names.is_empty()) {
        (true, true) => "all".into(),
        (true, false) => format!("all but {names}"),
        (false, true) => "none".into(),
        (false, false) => names,
    }
}

/// A column that is no longer set is the client's to write.
fn of_set([old, new]: [&Grant; 2]) -> Option<Shift> {
    let frees = old.set.keys().any(|column| !new.set.contains_key(column) && new.writes(column));
    let differs = old.set.iter().any(|(column, value)| new.set.get(column) != Some(value));
    Shift::of(frees, old.set != new.set).map(|shift| if differs && !frees { Shift::Changes } else { shift })
}

fn of_styles([old, new]: [&Grant; 2]) -> Option<Shift> {
    // Without a default style of its own, a grant permits the layer's.
    let exceeds = |one: &Grant, other: &Grant| {
        other.limits_styles()
            && (!one.limits_styles()
                || (one.default_style.is_none() && other.default_style.is_some())
                || one.permitted_styles().any(|style| other.permitted_styles().all(|it| it != style)))
    };
    Shift::of(exceeds(new, old), exceeds(old, new))
        .or((old.default_style != new.default_style).then_some(Shift::Changes))
}

fn styles_text(grant: &Grant) -> String {
    match (grant.limits_styles(), &grant.default_style) {
        (false, _) => "all".into(),
        (true, default) => {
            let default = default.as_ref().map_or("the default".into(), |style| format!("{style} (default)"));
            let others = BTreeSet::from_iter(grant.allowed_styles.iter().map(|style| style.as_str()));
            describe::list([default.as_str()].into_iter().chain(others))
        }
    }
}
