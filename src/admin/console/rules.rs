//! The rule table and its editor.

use serde_json::{Value, json};

use super::paging::Paging;
use crate::admin::Error;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::insight::DryRun;
use crate::policy::{Draft, Effect, Policy, Ranked, Rule, RuleQuery, Scope};

pub fn page<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let (paging, access) = (Paging::of(&call.query)?, call.query.parsed::<Effect>("access")?);
    let (rules, all) = (policy.rules(), RuleQuery::default());
    let ids: Option<Vec<u64>> =
        paging.words.iter().map(|word| word.strip_prefix('#')?.parse().ok()).collect();
    let (total, shown) = match ids {
        Some(ids) if ids.is_empty() && access.is_none() => {
            (rules.count(&all), rules.page(&all, paging.offset, paging.limit))
        }
        Some(ids) if !ids.is_empty() => paging.page_of(ids.into_iter().filter_map(|id| rules.get(id).ok())),
        _ => {
            let found = rules.iter().filter(|entry| {
                let Scope { user, role, service, request, workspace, layer, .. } = &entry.rule.scope;
                let [a, b, c, d, e, f] =
                    [layer, user, role, workspace, service, request].map(Option::as_deref);
                access.is_none_or(|access| access == entry.rule.access)
                    && paging.finds(&[a, b, c, d, e, f, entry.rule.name.as_deref().map(String::as_str)])
            });
            let (total, shown) = paging.page_of(found.map(|entry| entry.id));
            (total, shown.into_iter().filter_map(|id| rules.get(id).ok()).collect())
        }
    };
    Ok(Reply::json(&json!({"total": total, "items": shown.iter().map(row).collect::<Vec<_>>()})))
}

/// Without the area, which can take megabytes.
fn row(Ranked { id, priority, rule }: &Ranked<Rule>) -> Value {
    let limits = rule.limits.iter().flat_map(|limits| {
        [
            ("rows", limits.read.is_some()),
            ("writes", limits.write.is_some() || limits.write_inside || !limits.set.is_empty()),
            ("area", limits.has_area()),
            ("attributes", !limits.attributes.is_empty() || !limits.hide.is_empty()),
            ("styles", limits.has_styles()),
        ]
    });
    let limits: Vec<_> = limits.filter_map(|(name, applies)| applies.then_some(name)).collect();
    let Rule { access, scope, name, .. } = &**rule;
    json!({"id": id, "priority": priority, "name": name, "access": access, "scope": scope, "limits": limits})
}

pub fn one<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let id = call.named("id").parse().map_err(|_| Error::unknown("rule", call.named("id")))?;
    Ok(Reply::json(&json!(policy.rules().get(id)?)))
}

/// Applies the very changes that a dry run has shown.
pub fn change(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    call.document()?.json::<DryRun>()?.apply(draft)?;
    Ok(Reply::json(&json!({})))
}
