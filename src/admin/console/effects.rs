//! Who gains and who loses by a change: the totals, and one page with the very limits before and after.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::paging::Paging;
use super::part;
use crate::admin::Error;
use crate::admin::call::Call;
use crate::admin::call::precondition::digest;
use crate::admin::rules::authority;
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::insight::{self, AccessChange, Deployment, Shift, Subject};
use crate::policy::{Access, Grant, Policy, Record};

pub async fn of(
    call: &Call,
    site: &Deployment,
    sides @ [before, after]: [&Policy; 2],
    changed: &[[Option<Record>; 2]],
) -> Result<Value, Error> {
    let paging = Paging::of(&call.query)?;
    let mut difference = site.with_facts(|| insight::compare(before, after, site)).await;
    if call.session.confined {
        difference.changes.retain(|change| is_in_part(call, before, changed, change));
        difference.notes = vec!["Only the roles and layers of your part are listed.".into()];
    }
    let all = &difference.changes;
    let count = |shift| all.iter().filter(|change| change.effect == shift).count();
    let (total, shown) = paging.page_of(all.iter().filter(|change| {
        paging.finds(&[Some(&change.who.to_string()), Some(&change.layer), Some(word(change.effect))])
    }));
    let rows = site.with_facts(|| Vec::from_iter(shown.iter().map(|it| row(call, site, sides, it)))).await;
    Ok(json!({
        "total": total, "items": rows, "is_complete": difference.complete, "notes": difference.notes,
        "gains": count(Shift::Gains), "loses": count(Shift::Loses), "changes": count(Shift::Changes),
        "subjects": BTreeSet::from_iter(all.iter().map(|change| &change.who)).len(),
        "layers": BTreeSet::from_iter(all.iter().map(|change| &change.layer)).len(),
        // By this the page tells whether effects on other pages have changed.
        "digest": digest(all),
    }))
}

fn word(shift: Shift) -> &'static str {
    match shift {
        Shift::Gains => "gains",
        Shift::Loses => "loses",
        Shift::Changes => "changes",
    }
}

/// The holder of an admin rule hears of a user only by naming one in a rule.
fn is_in_part(call: &Call, policy: &Policy, changed: &[[Option<Record>; 2]], change: &AccessChange) -> bool {
    let layer = Name::parse(&change.layer);
    let authority = authority(call, policy, layer.workspace.as_deref().unwrap_or_default());
    let is_theirs = match &change.who {
        Subject::Anonymous | Subject::SignedIn => authority.manages(None),
        Subject::Role(role) => authority.manages(Some(role)),
        Subject::User(name) => {
            let names =
                |it: &Record| matches!(it, Record::Rule(it) if it.rule.scope.user.as_ref() == Some(name));
            authority.manages(None) && changed.iter().flatten().flatten().any(names)
        }
    };
    is_theirs && part::shows_layer(call, policy, &layer)
}

fn row(call: &Call, site: &Deployment, sides @ [policy, _]: [&Policy; 2], change: &AccessChange) -> Value {
    let layer = Name::parse(&change.layer);
    // A parent's limits come from rules that are not the caller's.
    let has_parent = |role| policy.directory().roles.get(role).is_some_and(|it| it.parent.is_some());
    let is_brief = call.session.confined && matches!(&change.who, Subject::Role(role) if has_parent(role));
    let is_shown = |column: &str| part::shows_column(call, policy, &layer, column);
    let mut ways: Vec<(Vec<String>, [Value; 2])> = Vec::new();
    for (operation, grants) in change.grants(sides, site) {
        let limits = grants.map(|grant| match grant {
            Some(grant) if !is_brief => limits(&grant, is_shown),
            _ => Value::Null,
        });
        match ways.iter_mut().find(|(_, known)| *known == limits) {
            Some((operations, _)) => operations.push(operation),
            None => ways.push((vec![operation], limits)),
        }
    }
    let way = |(operations, [before, after]): (_, [Value; 2])| json!({"operations": operations, "before": before, "after": after});
    let AccessChange { who, layer, condition, effect, before, after, .. } = change;
    json!({
        "who": who, "layer": layer, "condition": condition, "effect": effect, "before": before, "after": after,
        "ways": ways.into_iter().map(way).collect::<Vec<_>>(),
    })
}

/// Each limit in words, under its heading.
fn limits(grant: &Grant, is_shown: impl Fn(&str) -> bool) -> Value {
    let filter = |filter: &Filter| match filter {
        Filter::Include => None,
        _ if filter.names_property(|column| !column.is_empty() && !is_shown(column)) => {
            Some("a filter that names a hidden column".into())
        }
        _ => Some(filter.to_ecql().unwrap_or_else(|error| error.to_string())),
    };
    let joined = |words: Vec<String>| (!words.is_empty()).then(|| words.join(", "));
    let area = grant.area().map(|area| {
        let edge = if grant.clip_area().is_some() { ", clipped" } else { "" };
        let inside = if grant.writes_inside() { ", writes only inside" } else { "" };
        match joined(grant.area_queries.iter().map(ToString::to_string).collect()) {
            Some(source) => format!("from {source}{edge}{inside}"),
            None => format!("{} vertices{edge}{inside}", area.vertices()),
        }
    });
    let columns = |wanted: fn(Access) -> bool| {
        let listed = grant.attributes.iter().flat_map(|columns| &columns.listed);
        let listed = listed.filter(|(name, access)| wanted(**access) && is_shown(name));
        joined(listed.map(|(name, _)| name.to_string()).collect())
    };
    let hides_others = grant.attributes.as_ref().is_some_and(|columns| columns.unlisted == Access::None);
    let styles = BTreeSet::from_iter(grant.default_style.iter().chain(&grant.allowed_styles));
    json!({
        "Rows": filter(&grant.read),
        "Writes": filter(&grant.write),
        "Area": area,
        "Columns": hides_others.then(|| columns(|access| access != Access::None).unwrap_or("none".into())),
        "Writable": columns(|access| access == Access::ReadWrite),
        "Hidden": columns(|access| access == Access::None).filter(|_| !hides_others),
        "Sets": joined(grant.set.iter().filter(|(column, _)| is_shown(column)).map(|(column, value)| format!("{column} = {value}")).collect()),
        "Styles": joined(styles.into_iter().map(ToString::to_string).collect()),
    })
}
