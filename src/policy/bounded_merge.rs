//! Adding a pass that has a ceiling to what the caller's other roles give.
//!
//! Merged aspect by aspect, a role with a district and a role with a row filter give every row everywhere. So a pass with
//! a ceiling adds to an aspect only if the other roles keep within that ceiling in all the remaining ones.

use geo::Area as _;

use super::merge::{either, styles, widest};
use super::overlay::{intersection, union_of};
use super::{Access, Aspect, Grant};
use crate::area::{Area, AreaError};
use crate::filter::Filter;

/// Whether `own`, which lies within `ceiling`, has had any part in the result.
pub fn add(grant: &mut Grant, own: Grant, ceiling: &Grant, writing: bool) -> Result<bool, AreaError> {
    let gives = |it: &Grant| it.read != Filter::Exclude && !(writing && it.is_read_only());
    match (gives(grant), gives(&own)) {
        (_, false) => return Ok(false),
        (false, true) => {
            *grant = own;
            return Ok(true);
        }
        (true, true) => {}
    }
    let beyond = exceeded(grant, ceiling, writing)?;
    // Beyond the ceiling, no rule under it may say what a column is set to.
    let can_set = own.set.iter().all(|(column, value)| match grant.set.get(column) {
        Some(earlier) => earlier == value,
        None => beyond.is_empty() || ceiling.set.get(column) == Some(value),
    });
    if beyond.len() > 1 || (writing && !can_set) {
        return Ok(false);
    }
    let takes = |aspect| beyond.is_empty() || beyond.contains(&aspect);
    if takes(Aspect::Rows) {
        let changeable = [&*grant, &own].map(|it| it.read.clone().and(it.write.clone()));
        (grant.read, grant.write) = (either([&grant.read, &own.read]), either(&changeable));
    }
    if takes(Aspect::Area) {
        add_area(grant, &own)?;
    }
    if takes(Aspect::Attributes) {
        grant.attributes = widest([grant.attributes.as_ref(), own.attributes.as_ref()]);
    }
    if takes(Aspect::Styles) {
        let merged = styles(&[&*grant, &own].map(|it| (&it.allowed_styles, it.default_style.as_ref())));
        (grant.allowed_styles, grant.default_style) = merged;
    }
    if writing {
        grant.set.extend(own.set);
    }
    Ok(true)
}

/// The aspects in which the grant is not known to keep within the ceiling.
fn exceeded(grant: &Grant, ceiling: &Grant, writing: bool) -> Result<Vec<Aspect>, AreaError> {
    let admitted = |it: &Grant| if it.write == Filter::Include { it.read.clone() } else { it.write.clone() };
    let rows =
        implies(&grant.read, &ceiling.read) && (!writing || implies(&admitted(grant), &admitted(ceiling)));
    let area = match (grant.area(), ceiling.area()) {
        (_, None) => true,
        (None, Some(_)) => false,
        (Some(inner), Some(outer)) => {
            (ceiling.clip_area.is_none() || grant.intersect_area.is_none())
                && !(writing && ceiling.writes_inside && written_across(grant).is_some())
                && lies_in(inner, outer)?
        }
    };
    let most = if writing { Access::ReadWrite } else { Access::ReadOnly };
    let columns = (ceiling.attributes.as_ref())
        .is_none_or(|outer| grant.attributes.as_ref().is_some_and(|inner| inner.is_within(outer, most)));
    let all = [(Aspect::Rows, rows), (Aspect::Area, area), (Aspect::Attributes, columns)];
    Ok(all.into_iter().filter_map(|(aspect, is_within)| (!is_within).then_some(aspect)).collect())
}

/// Only what the two filters' own conditions show.
fn implies(inner: &Filter, outer: &Filter) -> bool {
    match inner {
        Filter::Exclude => true,
        _ if outer.conjuncts().iter().all(|part| inner.conjuncts().contains(part)) => true,
        Filter::Or(parts) => parts.iter().all(|part| implies(part, outer)),
        _ => false,
    }
}

fn lies_in(inner: &Area, outer: &Area) -> Result<bool, AreaError> {
    let size = |area: &Area| area.shape().unsigned_area();
    Ok(inner == outer || size(&intersection(inner, outer)?) >= size(inner) * (1.0 - 1e-9))
}

/// The part of the area across whose border a feature may be written.
fn written_across(grant: &Grant) -> Option<&Area> {
    if grant.writes_inside { grant.write_intersect_area() } else { grant.intersect_area() }
}

fn add_area(grant: &mut Grant, own: &Grant) -> Result<(), AreaError> {
    let both = (grant.area.is_some() && own.area.is_some()).then_some([&*grant, own]);
    let united = |part: fn(&Grant) -> Option<&Area>| union_of(both.into_iter().flatten().filter_map(part));
    let writes_inside = both.into_iter().flatten().any(|it| it.writes_inside);
    let across = if writes_inside { united(written_across)? } else { None };
    (grant.intersect_area, grant.clip_area) = (united(Grant::intersect_area)?, united(Grant::clip_area)?);
    grant.area = union_of(grant.intersect_area.iter().chain(&grant.clip_area))?;
    (grant.writes_inside, grant.write_intersect_area) = (writes_inside, across);
    match grant.area {
        Some(_) => grant.add_area_queries(&own.area_queries),
        None => grant.area_queries.clear(),
    }
    Ok(())
}
