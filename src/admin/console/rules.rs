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
                access.is_none_or(|access| access == entry.rule.access)
                    && paging.finds(&[layer, user, role, workspace, service, request].map(Option::as_deref))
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
        let styles = limits.default_style.is_some() || !limits.allowed_styles.is_empty();
        [
            ("rows", limits.read.is_some()),
            ("writes", limits.write.is_some() || limits.write_inside),
            ("area", limits.area.is_some()),
            ("attributes", !limits.attributes.is_empty()),
            ("styles", styles),
        ]
    });
    let limits: Vec<_> = limits.filter_map(|(name, applies)| applies.then_some(name)).collect();
    json!({"id": id, "priority": priority, "access": rule.access, "scope": rule.scope, "limits": limits})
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
