//! What the rules of someone who is no administrator may name. Each check closes a way to data that is not theirs.

use crate::admin::Error;
use crate::filter::Functions;
use crate::policy::{Access, Authority, Ceiling, Cql, Limits, Policy, Rule, SpatialFilter};

/// What an administrator has put into `old` may stay, as long as the rule is about the same role and layer.
pub fn check(
    policy: &Policy,
    authority: &Authority,
    functions: &Functions,
    rule: &Rule,
    old: Option<&Rule>,
) -> Result<(), Error> {
    let (scope, Some(limits)) = (&rule.scope, rule.limits.as_deref()) else { return Ok(()) };
    let is_alike = |old: &&Rule| {
        (&old.scope.role, &old.scope.workspace, &old.scope.layer)
            == (&scope.role, &scope.workspace, &scope.layer)
    };
    let (none, workspace) = (Limits::default(), scope.workspace.as_deref());
    let kept = old.filter(is_alike).and_then(|old| old.limits.as_deref()).unwrap_or(&none);
    let ceilings = match (authority, &scope.role) {
        (Authority::Roles(_), Some(role)) => policy.ceilings(role, workspace),
        _ => Vec::new(),
    };
    let mut filters = limits.read.iter().chain(&limits.write);
    filters.try_for_each(|filter| filter.check_functions(functions)).map_err(Error::forbidden)?;
    let mut prefixes =
        limits.allowed_styles.iter().chain(&limits.default_style).filter_map(|style| style.split_once(':'));
    if prefixes.any(|(prefix, _)| Some(prefix) != workspace) {
        return Err(Error::forbidden(
            "your rules can name only global styles and those of their own workspace",
        ));
    }
    if let Some(source) = limits.area_from.as_ref().filter(|_| limits.area_from != kept.area_from) {
        source
            .filter
            .iter()
            .try_for_each(|filter| filter.check_functions(functions))
            .map_err(Error::forbidden)?;
        let is_open = match ceilings.is_empty() {
            true => source.layer.split_once(':').map(|(prefix, _)| prefix) == workspace,
            false => ceilings.iter().any(|ceiling| ceiling.limits.area_from == limits.area_from),
        };
        if !is_open {
            return Err(Error::forbidden("only an administrator can take an area from those features"));
        }
    }
    ceilings.into_iter().try_for_each(|ceiling| check_under(ceiling, limits, kept))
}

/// Which rows a filter lets through tells of the values that it tests.
fn check_under(
    Ceiling { limits: ceiling, .. }: &Ceiling,
    limits: &Limits,
    kept: &Limits,
) -> Result<(), Error> {
    let changed = [(&limits.read, &kept.read), (&limits.write, &kept.write)]
        .into_iter()
        .filter(|(new, old)| new != old);
    for filter in changed.filter_map(|(filter, _)| filter.as_ref()) {
        if filter.names_property(|column| !ceiling.gives(column, Access::ReadOnly)) {
            return Err(Error::forbidden(
                "your filters can name only the columns that the ceiling shows, each by its bare name",
            ));
        }
        if ceiling.spatial_filter == Some(SpatialFilter::Clip) && may_test_geometry(filter) {
            return Err(Error::forbidden(
                "under a ceiling that clips, your filters can hold no geometry and call no function",
            ));
        }
    }
    let mut set = limits.set.iter().filter(|(column, value)| kept.set.get(*column) != Some(value));
    match set.find(|(column, _)| !ceiling.gives(column, Access::ReadWrite)) {
        Some((column, _)) => {
            Err(Error::forbidden(format!("the ceiling does not let your rules set {column:?}")))
        }
        None => Ok(()),
    }
}

fn may_test_geometry(filter: &Cql) -> bool {
    filter.vertex_count() > 0 || filter.check_functions(&Functions::none()).is_err()
}
