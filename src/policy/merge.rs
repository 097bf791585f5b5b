//! From passes to a grant: limits add up within a pass, and the most permissive pass wins each aspect.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use smol_str::SmolStr;

use super::cache::{intersection, union};
use super::{Access, Caller, CatalogMode, Cql, Grant, Limits, Pass, SpatialFilter};
use crate::area::{Area, AreaError};
use crate::filter::Filter;

/// What one allowing pass grants.
pub struct PassGrant<'a> {
    pub pass: &'a Pass<'a>,
    pub area: Option<Area>,
    pub clips: bool,
    pub mode: Option<CatalogMode>,
    read: Cow<'a, Filter>,
    details: Option<&'a Limits>,
}

impl<'a> PassGrant<'a> {
    /// `None` if the pass grants nothing.
    pub fn of(pass: &'a Pass<'a>, caller: &Caller) -> Result<Option<Self>, AreaError> {
        let Some(allow) = pass.allow() else { return Ok(None) };
        let details = allow.rule.limits.as_deref();
        let source = details.and_then(|details| details.read.as_ref());
        let read = bound(source, caller);
        // A role whose filter lacks an attribute must not lift the limits of another.
        if *read == Filter::Exclude && source.is_some_and(|source| source.has_placeholders()) {
            return Ok(None);
        }
        let mut share = Self { pass, area: None, clips: false, mode: None, read, details };
        for limits in pass.rules().filter_map(|entry| entry.rule.limits.as_deref()) {
            let clips = limits.spatial_filter == Some(SpatialFilter::Clip);
            share.narrow(limits.area.as_deref(), clips, limits.catalog_mode)?;
        }
        Ok(Some(share))
    }

    pub fn narrow(
        &mut self,
        area: Option<&Area>,
        clips: bool,
        mode: Option<CatalogMode>,
    ) -> Result<(), AreaError> {
        self.area = match (&self.area, area) {
            (Some(own), Some(other)) => Some(intersection(own, other)?),
            (own, other) => own.as_ref().or(other).cloned(),
        };
        self.clips |= clips;
        self.mode = self.mode.into_iter().chain(mode).min();
        Ok(())
    }
}

/// `shares` must not be empty.
pub fn merge(shares: &[PassGrant<'_>], caller: &Caller) -> Result<Grant, AreaError> {
    let details = || shares.iter().map(|share| share.details);
    let mut grant = Grant::everything();
    grant.read = either(shares.iter().map(|share| Cow::Borrowed(&*share.read)));
    grant.write = either(details().map(|details| bound(details.and_then(|it| it.write.as_ref()), caller)));
    if details().all(|details| details.is_some()) {
        let details: Vec<&Limits> = details().flatten().collect();
        grant.attributes = attributes(&details);
        (grant.allowed_styles, grant.default_style) = styles(&details);
    }
    if shares.iter().all(|share| share.area.is_some()) {
        let of_kind = |clips| {
            union_of(shares.iter().filter(|share| share.clips == clips).flat_map(|share| &share.area))
        };
        (grant.intersect_area, grant.clip_area) = (of_kind(false)?, of_kind(true)?);
        grant.area = union_of(grant.intersect_area.iter().chain(&grant.clip_area))?;
        // A role that writes nothing does not loosen another's writing.
        let writes = |share: &&PassGrant<'_>| {
            let listed = share.details.map_or(&[][..], |it| &it.attributes);
            *bound(share.details.and_then(|it| it.write.as_ref()), caller) != Filter::Exclude
                && (listed.is_empty() || listed.iter().any(|it| it.access == Access::ReadWrite))
        };
        let (inside, touching): (Vec<_>, Vec<_>) =
            shares.iter().filter(writes).partition(|share| share.details.is_some_and(|it| it.write_inside));
        if !inside.is_empty() {
            grant.writes_inside = true;
            // Nor does one that clips, since it may not write across the border itself.
            let touching = touching.iter().filter(|share| !share.clips);
            grant.write_intersect_area = union_of(touching.flat_map(|share| &share.area))?;
        }
    }
    Ok(grant)
}

pub fn union_of<'a>(mut areas: impl Iterator<Item = &'a Area>) -> Result<Option<Area>, AreaError> {
    areas.next().map(|first| areas.try_fold(first.clone(), |all, area| union(&all, area))).transpose()
}

fn bound<'a>(source: Option<&'a Cql>, caller: &Caller) -> Cow<'a, Filter> {
    match source {
        Some(filter) if filter.has_placeholders() => Cow::Owned(filter.bind(|name| caller.values(name))),
        Some(filter) => Cow::Borrowed(filter),
        None => Cow::Owned(Filter::Include),
    }
}

/// Several passes often end at the same rule.
fn either<'a>(filters: impl Iterator<Item = Cow<'a, Filter>>) -> Filter {
    let mut distinct = Vec::new();
    for filter in filters {
        if *filter == Filter::Include {
            return Filter::Include;
        }
        if !distinct.contains(&filter) {
            distinct.push(filter);
        }
    }
    Filter::any(distinct.into_iter().map(Cow::into_owned))
}

fn attributes(details: &[&Limits]) -> Option<BTreeMap<SmolStr, Access>> {
    if details.iter().any(|details| details.attributes.is_empty()) {
        return None;
    }
    let mut merged = BTreeMap::new();
    for attribute in details.iter().flat_map(|details| &details.attributes) {
        let access = merged.entry(attribute.name.clone()).or_insert(attribute.access);
        *access = attribute.access.max(*access);
    }
    Some(merged)
}

fn styles(details: &[&Limits]) -> (BTreeSet<SmolStr>, Option<SmolStr>) {
    let defaults: Option<Vec<_>> = details.iter().map(|details| details.default_style.as_ref()).collect();
    let default = defaults.and_then(|defaults| defaults.first().copied().cloned());
    if default.is_none() && details.iter().any(|details| details.allowed_styles.is_empty()) {
        return (BTreeSet::new(), None);
    }
    // The default of one role stays permitted when that of another is chosen.
    let displaced = details.iter().flat_map(|details| &details.default_style);
    let displaced = displaced.filter(|style| Some(*style) != default.as_ref());
    let allowed =
        details.iter().flat_map(|details| &details.allowed_styles).chain(displaced).cloned().collect();
    (allowed, default)
}
