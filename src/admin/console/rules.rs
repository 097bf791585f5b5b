//! Data rules and admin rules: their tables, and their edits.

use std::any::Any;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::edit::{Action, Edit, Obstacle};
use super::paging::Paging;
use crate::admin::Error;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::admin::rules::{self, RuleManager};
use crate::policy::{
    AdminRule, Draft, Entry, Listed, Policy, Position, Ranked, Rule, RuleId, RuleQuery, Scope, Select,
};

/// A kind of rule that has a table.
pub trait Tabled: Listed + Serialize + DeserializeOwned {
    fn access(&self) -> &'static str;
    /// What a search looks at, beside the scope.
    fn texts(&self) -> Vec<&str>;
    /// The cells that only this kind has. No area is among them, since one can take megabytes.
    fn details(&self) -> Value;
}

impl Tabled for Rule {
    fn access(&self) -> &'static str {
        self.access.as_str()
    }

    fn texts(&self) -> Vec<&str> {
        let filters = self.limits.iter().flat_map(|it| it.read.iter().chain(&it.write)).map(|it| it.text());
        self.name.iter().chain(&self.description).map(|it| it.as_str()).chain(filters).collect()
    }

    fn details(&self) -> Value {
        let limits = self.limits.iter().flat_map(|limits| {
            [
                ("rows", limits.read.is_some()),
                ("writes", limits.write.is_some() || limits.write_inside || !limits.set.is_empty()),
                ("area", limits.has_area()),
                ("columns", !limits.attributes.is_empty() || !limits.hide.is_empty()),
                ("styles", limits.has_styles()),
            ]
        });
        let limits: Vec<_> = limits.filter_map(|(name, applies)| applies.then_some(name)).collect();
        json!({"name": self.name, "limits": limits})
    }
}

impl Tabled for AdminRule {
    fn access(&self) -> &'static str {
        self.access.as_str()
    }

    fn texts(&self) -> Vec<&str> {
        self.delegation.iter().flat_map(|it| &it.manages).map(|role| role.as_str()).collect()
    }

    fn details(&self) -> Value {
        let delegation = self.delegation.as_deref();
        let has_ceiling = delegation.is_some_and(|it| it.ceiling.is_some());
        json!({"manages": delegation.map(|it| &it.manages), "has_ceiling": has_ceiling})
    }
}

/// `user` and `role` select the rules that name exactly that one.
pub fn page<'a, R: Tabled>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let (mut paging, access) = (Paging::of(&call.query)?, call.query.text("access")?);
    let id = |word: &str| word.strip_prefix('#')?.parse::<RuleId>().ok();
    let ids: Vec<_> =
        paging.words.extract_if(.., |word| id(word).is_some()).filter_map(|it| id(&it)).collect();
    let exactly =
        |name| call.query.text(name).map(|it| it.map_or(Select::Any, |it| Select::Exactly(it.into())));
    let query = RuleQuery { user: exactly("user")?, role: exactly("role")?, ..RuleQuery::default() };
    let (list, manager) = (R::list(policy), RuleManager::new(call));
    let is_plain = paging.words.is_empty() && ids.is_empty() && access.is_none() && !call.session.confined;
    let (total, shown) = if is_plain {
        (list.count(&query), list.page(&query, paging.offset, paging.limit))
    } else {
        let found = list.select(&query).filter(|Entry { id, rule, .. }| {
            (ids.is_empty() || ids.contains(id))
                && access.is_none_or(|access| access == rule.access())
                && is_found(&paging, &***rule)
                && manager.manages(policy, &***rule)
        });
        let (total, shown) = paging.page_of(found);
        (total, shown.into_iter().map(Entry::owned).collect())
    };
    let row = |Ranked { id, priority, rule }: &Ranked<R>| {
        let (access, scope, details) = (rule.access(), rule.scope(), rule.details());
        json!({"id": id, "priority": priority, "access": access, "scope": scope, "details": details})
    };
    Ok(Reply::json(&json!({"total": total, "items": shown.iter().map(row).collect::<Vec<_>>()})))
}

/// The layer is searched as the table spells it.
fn is_found(paging: &Paging, rule: &impl Tabled) -> bool {
    if paging.words.is_empty() {
        return true;
    }
    let Scope { user, role, instance, service, request, subfield, workspace, layer, address_range, .. } =
        rule.scope();
    let place = [workspace, layer].map(|name| name.as_deref().unwrap_or("*")).join(":");
    let range = address_range.map(|range| range.to_string());
    let names = [user, role, instance, service, request, subfield].map(Option::as_deref);
    let texts = rule.texts().into_iter().chain([place.as_str()]).map(Some);
    paging.finds(&Vec::from_iter(texts.chain(names).chain([range.as_deref()])))
}

pub fn find<R: Listed>(call: &Call, policy: &Policy, key: &str) -> Result<Ranked<R>, Error> {
    RuleManager::new(call).get(policy, rules::id(R::NOUN, key)?)
}

#[derive(Deserialize)]
struct Placed<R> {
    priority: Option<i64>,
    rule: R,
}

pub fn make<R: Tabled>(call: &Call, edit: &Edit, draft: &mut Draft) -> Result<(), Obstacle> {
    let manager = RuleManager::new(call);
    let patched = |record: Value| {
        let Placed::<R> { priority, mut rule } = edit.patched(record, &["priority", "rule"])?;
        if let Some(rule) = <dyn Any>::downcast_mut::<Rule>(&mut rule) {
            rule.limits.take_if(|limits| *limits == Default::default());
        }
        Ok::<_, Obstacle>((priority, rule))
    };
    if edit.action == Action::Add {
        let (priority, rule) = patched(json!({}))?;
        manager.insert(draft, rule, priority.map_or(Position::LAST, Position::Priority))?;
        return Ok(());
    }
    let old = find::<R>(call, draft, &edit.key)?;
    match edit.action {
        Action::Delete => manager.delete::<R>(draft, old.id)?,
        Action::MoveAbove | Action::MoveBelow => {
            let neighbour = edit.neighbour.ok_or_else(|| Error::invalid("name the rule to pass"))?;
            let neighbour = manager.get::<R>(draft, neighbour)?;
            pass(draft, &old, &neighbour, edit.action == Action::MoveAbove)?;
        }
        Action::Add | Action::Change => {
            let (priority, rule) = patched(json!(old))?;
            manager.update(draft, &old, rule, priority)?;
        }
    }
    Ok(())
}

/// Puts a rule directly above or below another, and passes no third one, even among equal priorities.
fn pass<R: Listed>(draft: &mut Draft, rule: &Ranked<R>, other: &Ranked<R>, is_up: bool) -> Result<(), Error> {
    if ((other.priority, other.id) < (rule.priority, rule.id)) != is_up {
        return Err(Error::conflict("someone else has changed the order of these rules; look at it again"));
    }
    let equals = R::list(draft).starting_at_priority(other.priority);
    let equals = equals.take_while(|it| it.priority == other.priority).map(|it| it.id);
    let beyond = equals.filter(|id| if is_up { *id < other.id } else { *id > other.id });
    let moved: Vec<_> = beyond.chain([rule.id]).collect();
    let target = other.priority.checked_add((!is_up).into());
    draft
        .move_to::<R>(&moved, target.ok_or_else(|| Error::invalid("no priority is left below that rule"))?)?;
    Ok(())
}
