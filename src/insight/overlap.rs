//! Scopes as sets of requests within one pass: containment and intersection.

use smol_str::SmolStr;

use crate::geoserver::catalog::Name;
use crate::policy::{ROLE_ANONYMOUS, ROLE_AUTHENTICATED, Scope, covers_service};

pub fn is_about(scope: &Scope, layer: &Name) -> bool {
    scope.layer.as_ref().is_none_or(|local| *local == layer.local)
        && (scope.workspace.is_none() || scope.workspace == layer.workspace)
}

/// Whether `outer` matches wherever `inner` does.
pub fn covers(outer: &Scope, inner: &Scope) -> bool {
    let same = |outer: &Option<SmolStr>, inner: &Option<SmolStr>| outer.is_none() || outer == inner;
    let signed_in = inner.user.is_some() || inner.role.as_ref().is_some_and(|role| role != ROLE_ANONYMOUS);
    outer.address_range.is_none_or(|range| inner.address_range.is_some_and(|inner| range.contains(&inner)))
        && same(&outer.request, &inner.request)
        && outer
            .service
            .as_ref()
            .is_none_or(|name| inner.service.as_ref().is_some_and(|it| covers_service(name, it)))
        && (same(&outer.role, &inner.role)
            || (outer.role.as_deref() == Some(ROLE_AUTHENTICATED) && signed_in))
        && same(&outer.user, &inner.user)
        && same(&outer.instance, &inner.instance)
        && same(&outer.subfield, &inner.subfield)
        && same(&outer.workspace, &inner.workspace)
        && same(&outer.layer, &inner.layer)
        && outer.valid_after <= inner.valid_after
        && outer.valid_before.is_none_or(|before| inner.valid_before.is_some_and(|inner| inner <= before))
}

/// The requests that both match in the same pass.
pub fn common(one: &Scope, other: &Scope) -> Option<Scope> {
    let role = match (one.role.as_deref(), other.role.as_deref()) {
        (Some(ROLE_AUTHENTICATED), Some(role)) | (Some(role), Some(ROLE_AUTHENTICATED)) => {
            Some((role != ROLE_ANONYMOUS).then(|| role.into())?)
        }
        _ => narrower(&one.role, &other.role, |a, b| a == b)?,
    };
    let scope = Scope { role, ..common_but_for_roles(one, other)? };
    (scope.user.is_none() || scope.role.as_deref() != Some(ROLE_ANONYMOUS)).then_some(scope)
}

/// The requests that both match, for someone with the roles of both.
pub fn common_but_for_roles(one: &Scope, other: &Scope) -> Option<Scope> {
    let name = |one, other| narrower::<SmolStr>(one, other, |a, b| a == b);
    let scope = Scope {
        layer: name(&one.layer, &other.layer)?,
        workspace: name(&one.workspace, &other.workspace)?,
        user: name(&one.user, &other.user)?,
        role: None,
        instance: name(&one.instance, &other.instance)?,
        service: narrower(&one.service, &other.service, |a, b| covers_service(a, b))?,
        request: name(&one.request, &other.request)?,
        subfield: name(&one.subfield, &other.subfield)?,
        address_range: narrower(&one.address_range, &other.address_range, |a, b| a.contains(b))?,
        valid_after: one.valid_after.max(other.valid_after),
        valid_before: one.valid_before.into_iter().chain(other.valid_before).min(),
    };
    has_a_day(&scope).then_some(scope)
}

pub fn has_a_day(scope: &Scope) -> bool {
    let first = scope.valid_after.map(|after| after.tomorrow().unwrap_or(after));
    first.zip(scope.valid_before).is_none_or(|(first, before)| first < before)
}

/// `None` if the two exclude each other.
fn narrower<T: Clone>(
    one: &Option<T>,
    other: &Option<T>,
    holds: impl Fn(&T, &T) -> bool,
) -> Option<Option<T>> {
    match (one, other) {
        (Some(a), Some(b)) if holds(a, b) => Some(other.clone()),
        (Some(a), Some(b)) => holds(b, a).then(|| one.clone()),
        _ => Some(one.as_ref().or(other.as_ref()).cloned()),
    }
}
