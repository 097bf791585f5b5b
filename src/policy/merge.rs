//! From passes to a grant: the most permissive pass wins each aspect.

use std::collections::BTreeSet;

use smol_str::SmolStr;

use super::overlay::union_of;
use super::pass_grant::PassGrant;
use super::{Access, Columns, Grant};
use crate::area::AreaError;
use crate::filter::Filter;

/// The allowed styles, and the default style.
pub type Styles<'a> = (&'a BTreeSet<SmolStr>, Option<&'a SmolStr>);

/// `shares` must not be empty.
pub fn merge(shares: &[PassGrant<'_>]) -> Result<Grant, AreaError> {
    let mut grant = Grant::everything();
    grant.read = either(shares.iter().map(|share| &*share.read));
    grant.write = either(shares.iter().map(|share| &share.write));
    grant.attributes = widest(shares.iter().map(|share| share.columns.as_ref()));
    let details = shares.iter().map(|share| share.pass.allow()?.rule.limits.as_deref());
    let own = details.map(|details| details.map(|it| (&it.allowed_styles, it.default_style.as_ref())));
    if let Some(own) = own.collect::<Option<Vec<_>>>() {
        (grant.allowed_styles, grant.default_style) = styles(&own);
    }
    // A role that writes nothing does not loosen another's writing.
    let writers = || shares.iter().filter(|share| share.writes());
    // The first role by name wins.
    grant.set.extend(writers().rev().flat_map(|share| share.set.clone()));
    if shares.iter().all(|share| share.area.is_some()) {
        let of_kind = |clips| {
            union_of(shares.iter().filter(|share| share.clips == clips).flat_map(|share| &share.area))
        };
        (grant.intersect_area, grant.clip_area) = (of_kind(false)?, of_kind(true)?);
        grant.area = union_of(grant.intersect_area.iter().chain(&grant.clip_area))?;
        grant.add_area_queries(shares.iter().flat_map(|share| &share.area_queries));
        if writers().any(|share| share.write_inside) {
            grant.writes_inside = true;
            // Nor does one that clips, since it may not write across the border itself.
            let touching = writers().filter(|share| !share.write_inside && !share.clips);
            grant.write_intersect_area = union_of(touching.flat_map(|share| &share.area))?;
        }
    }
    Ok(grant)
}

/// Several passes often end at the same rule.
pub fn either<'a>(filters: impl IntoIterator<Item = &'a Filter>) -> Filter {
    let mut distinct = Vec::new();
    for filter in filters {
        if *filter == Filter::Include {
            return Filter::Include;
        }
        if !distinct.contains(&filter) {
            distinct.push(filter);
        }
    }
    Filter::any(distinct.into_iter().cloned())
}

pub fn widest<'a>(all: impl IntoIterator<Item = Option<&'a Columns>>) -> Option<Columns> {
    let mut all = all.into_iter();
    let first = all.next()??.clone();
    all.try_fold(first, |merged, columns| Some(merged.combined(columns?, Access::max)))
}

pub fn styles(all: &[Styles<'_>]) -> (BTreeSet<SmolStr>, Option<SmolStr>) {
    let defaults: Option<Vec<_>> = all.iter().map(|(_, default)| *default).collect();
    let default = defaults.and_then(|defaults| defaults.first().copied().cloned());
    if default.is_none() && all.iter().any(|(allowed, _)| allowed.is_empty()) {
        return (BTreeSet::new(), None);
    }
    // The default of one role stays permitted when that of another is chosen.
    let displaced = all.iter().flat_map(|(_, default)| *default);
    let displaced = displaced.filter(|style| Some(*style) != default.as_ref());
    (all.iter().flat_map(|(allowed, _)| *allowed).chain(displaced).cloned().collect(), default)
}
