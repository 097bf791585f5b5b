//! What is valid in a change, and yet may not be meant.

use smol_str::SmolStr;

use super::layers::{self, Found};
use crate::admin::call::Call;
use crate::insight::Deployment;
use crate::policy::{
    Caller, Limits, Policy, Record, Role, Rule, RuleQuery, Scope, Select, is_implicit, is_same_column,
};
use crate::support::blocking::without_stalling;

/// Each may cost a question to GeoServer.
const MOST_RECORDS: usize = 20;
const MOST_NAMES: usize = 10;
const UNCHECKED: &str =
    "GeoServer does not answer, so the names of layers and columns have not been checked.";

pub async fn of(
    call: &Call,
    site: &Deployment,
    [before, after]: [&Policy; 2],
    changed: &[[Option<Record>; 2]],
) -> Vec<String> {
    let mut warnings = Vec::new();
    if !call.session.confined {
        without_stalling(|| {
            warnings.extend(of_rights(
                before,
                after,
                "Administrators, above all rules",
                Caller::is_administrator,
            ));
            warnings.extend(of_rights(before, after, "Auditors", Caller::is_auditor));
        });
    }
    for [old, new] in changed.iter().take(MOST_RECORDS) {
        match (old, new) {
            (Some(Record::Rule(old)), Some(Record::Rule(new))) if old.rule == new.rule => {}
            (_, Some(Record::Rule(new))) => {
                warnings.extend(of_subject(call, before, &new.rule.scope));
                warnings.extend(of_rule(call, site, &new.rule).await);
            }
            (_, Some(Record::AdminRule(new))) => {
                warnings.extend(of_subject(call, before, &new.rule.scope));
                warnings.extend(of_place(call, site, new.rule.scope.workspace.as_deref(), None).await.err());
            }
            (_, Some(Record::Acls(new))) => {
                let keys = new.layers.keys().filter(|key| !before.acls().layers.contains_key(key));
                for key in keys.take(MOST_RECORDS) {
                    warnings.extend(
                        of_place(call, site, key.workspace.as_deref(), key.layer.as_deref()).await.err(),
                    );
                }
            }
            (Some(Record::User(old)), Some(Record::User(new))) if old.external && !new.external => {
                warnings.push(format!(
                    "{} is the name of someone who signs in elsewhere. The new user keeps that name's roles, \
                     groups and attributes.",
                    new.name
                ));
            }
            (None, Some(Record::User(new))) => {
                let query = RuleQuery { user: Select::Exactly(new.name.clone()), ..RuleQuery::default() };
                if after.rules().count(&query) + after.admin_rules().count(&query) > 0 {
                    warnings.push(format!("Rules already name {}, and apply to the new user.", new.name));
                }
            }
            (Some(Record::Role(old)), None) => warnings.extend(of_deleted_role(after, old)),
            _ => {}
        }
    }
    warnings
}

fn of_rights(before: &Policy, after: &Policy, title: &str, has: fn(&Caller) -> bool) -> Vec<String> {
    let has_in = |policy: &Policy, name: &str| policy.directory().caller(name).is_some_and(|it| has(&it));
    let only_in = |one: &Policy, other: &Policy, verb: &str| {
        let users = one.directory().users.keys().filter(|name| has_in(one, name) && !has_in(other, name));
        let mut names: Vec<_> = users.map(SmolStr::to_string).collect();
        if names.len() > MOST_NAMES {
            let others = names.split_off(MOST_NAMES).len();
            names.push(format!("and {others} more"));
        }
        (!names.is_empty()).then(|| format!("{title}: this {verb} {}.", names.join(", ")))
    };
    only_in(after, before, "adds").into_iter().chain(only_in(before, after, "removes")).collect()
}

fn of_deleted_role(after: &Policy, Role { name, .. }: &Role) -> Option<String> {
    after.knows_role(name).then(|| {
        format!("An ACL or an admin rule still lists {name}, and would apply to a new role of that name.")
    })
}

/// The holder of an admin rule is not told who exists.
fn of_subject(call: &Call, before: &Policy, Scope { user, role, .. }: &Scope) -> Vec<String> {
    let user = user.iter().filter(|name| before.directory().user(name).is_none()).map(|name| ("user", name));
    let role = role.iter().filter(|name| !before.knows_role(name) && !is_implicit(name));
    let unknown = user.chain(role.map(|name| ("role", name))).filter(|_| !call.session.confined);
    let warning = |(noun, name)| {
        format!("There is no {noun} {name} here, so the rule applies only to someone who signs in elsewhere.")
    };
    unknown.map(warning).collect()
}

async fn of_rule(call: &Call, site: &Deployment, Rule { scope, limits, .. }: &Rule) -> Vec<String> {
    let mut warnings =
        match (of_place(call, site, scope.workspace.as_deref(), scope.layer.as_deref()).await, limits) {
            (Err(warning), _) => vec![warning],
            (Ok(Some(found)), Some(limits)) => of_limits(&found, limits),
            _ => Vec::new(),
        };
    if let Some(source) = limits.as_ref().and_then(|limits| limits.area_from.as_ref())
        && let Some((workspace, layer)) = source.layer.split_once(':')
        && !call.session.confined
    {
        warnings.extend(match of_place(call, site, Some(workspace), Some(layer)).await {
            Ok(found) => found.zip(source.filter.as_ref()).and_then(|(found, filter)| {
                found.lacks_column_of(filter).map(|column| no_column(&found, &column))
            }),
            Err(warning) => Some(warning),
        });
    }
    warnings
}

/// The layer, if one is named in full, or else a warning if GeoServer has nothing of that name.
async fn of_place(
    call: &Call,
    site: &Deployment,
    workspace: Option<&str>,
    layer: Option<&str>,
) -> Result<Option<Found>, String> {
    let listing = site.geoserver.as_ref().map(|geoserver| &geoserver.catalog.listing);
    match (workspace, layer, listing) {
        (None, None, _) => Ok(None),
        (_, _, Err(_)) => Err(UNCHECKED.into()),
        (Some(workspace), Some(layer), _) => {
            match layers::find(call, &format!("{workspace}:{layer}")).await {
                Ok(None) if call.session.confined => {
                    Err(format!("There is no layer {workspace}:{layer} in your part."))
                }
                Ok(None) => Err(format!("GeoServer has no layer {workspace}:{layer}.")),
                Ok(found) => Ok(found),
                Err(_) => Err(UNCHECKED.into()),
            }
        }
        (Some(workspace), None, Ok(listing)) if listing.in_workspace(workspace).is_empty() => {
            Err(format!("GeoServer lists no layer in a workspace {workspace}."))
        }
        (None, Some(layer), Ok(listing)) if listing.called(layer).is_empty() => {
            Err(format!("GeoServer lists no layer named {layer}."))
        }
        _ => Ok(None),
    }
}

fn of_limits(found: &Found, limits: &Limits) -> Vec<String> {
    let filtered = limits.read.iter().chain(&limits.write).filter_map(|filter| found.lacks_column_of(filter));
    let listed = limits.attributes.iter().map(|it| &it.name).chain(limits.set.keys());
    let hides_nothing = |name: &&SmolStr| {
        found.columns.as_ref().is_some_and(|all| !all.iter().any(|it| is_same_column(name, &it.name)))
    };
    let named =
        listed.filter(|name| found.lacks_column(name)).chain(limits.hide.iter().filter(hides_nothing));
    let columns = filtered.chain(named.map(SmolStr::to_string)).map(|column| no_column(found, &column));

    let known = &found.layer.styles;
    let is_known = |style: &str| known.iter().any(|it| it == style || it.rsplit(':').next() == Some(style));
    let styles = limits.allowed_styles.iter().chain(&limits.default_style);
    let styles = styles.filter(|style| !known.is_empty() && !is_known(style));
    let styles = styles.map(|style| format!("GeoServer lists no style {style} for {}.", found.layer.name));
    columns.chain(styles).collect()
}

fn no_column(found: &Found, column: &str) -> String {
    format!("{} has no column {column:?}.", found.layer.name)
}
