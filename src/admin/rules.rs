//! What both GeoFence APIs do with rules: search them, and change those that the caller manages.

pub mod extended;
mod references;

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt::Display;
use std::str::FromStr;

use http::{Method, StatusCode};
use smol_str::SmolStr;

use super::Error;
use super::body::{self, Fields, Value};
use super::call::Call;
use super::error::quoted;
use super::query::Query;
use crate::policy::{
    Attribute, Authority, Draft, Listed, Policy, Position, Ranked, Rule, RuleId, RuleQuery, Select,
};

/// Beyond this, the holder of an admin rule could use up the priorities that others need.
const MAX_PRIORITY: i64 = 1 << 53;

/// The rules as one caller may see and change them. The holder of an admin rule has those of its part.
pub struct RuleManager<'a> {
    call: &'a Call,
    workspaces: RefCell<HashMap<SmolStr, Authority>>,
}

impl<'a> RuleManager<'a> {
    pub fn new(call: &'a Call) -> Self {
        Self { call, workspaces: RefCell::default() }
    }

    /// The caller's authority over a data rule, if it is theirs.
    fn authority(&self, policy: &Policy, rule: &dyn Any) -> Option<Authority> {
        let scope = &rule.downcast_ref::<Rule>()?.scope;
        let mut known = self.workspaces.borrow_mut();
        let authority = known
            .entry(scope.workspace.clone()?)
            .or_insert_with_key(|name| authority(self.call, policy, name));
        authority.manages(scope.role.as_deref()).then(|| authority.clone())
    }

    pub fn manages<R: Listed>(&self, policy: &Policy, rule: &R) -> bool {
        !self.call.session.confined || self.authority(policy, rule).is_some()
    }

    /// Whether the caller may store `rule`, at this priority and in place of `old`.
    fn check<R: Listed>(
        &self,
        policy: &Policy,
        rule: &R,
        priority: Option<i64>,
        old: Option<&R>,
    ) -> Result<(), Error> {
        if !self.call.session.confined {
            return Ok(());
        }
        self.check_priority(priority)?;
        // With its names as they will be stored.
        let rule: &dyn Any = &rule.clone().checked()?;
        let (authority, rule) =
            self.authority(policy, rule).zip(rule.downcast_ref()).ok_or_else(not_yours)?;
        let old = old.and_then(|old| <dyn Any>::downcast_ref(old));
        references::check(policy, &authority, &self.call.state.enforce.functions, rule, old)
    }

    fn check_priority(&self, priority: Option<i64>) -> Result<(), Error> {
        match priority.filter(|priority| self.call.session.confined && *priority > MAX_PRIORITY) {
            Some(_) => Err(Error::forbidden(format!("your rules can have no priority above {MAX_PRIORITY}"))),
            None => Ok(()),
        }
    }

    pub fn get<R: Listed>(&self, policy: &Policy, id: RuleId) -> Result<Ranked<R>, Error> {
        let ranked = R::list(policy).get(id)?;
        if self.manages(policy, &*ranked.rule) { Ok(ranked) } else { Err(not_yours()) }
    }

    pub fn count<R: Listed>(&self, policy: &Policy, query: &RuleQuery) -> usize {
        if !self.call.session.confined {
            return R::list(policy).count(query);
        }
        R::list(policy).select(query).filter(|entry| self.manages(policy, &**entry.rule)).count()
    }

    /// The page that the call asks for.
    pub fn page<R: Listed>(&self, policy: &Policy, query: &RuleQuery) -> Result<Vec<Ranked<R>>, Error> {
        let page = self.call.query.page()?;
        if !self.call.session.confined {
            return Ok(R::list(policy).page(query, page.skip, page.take));
        }
        let managed = R::list(policy).select(query).filter(|entry| self.manages(policy, &**entry.rule));
        Ok(page.of(managed).map(|entry| entry.owned()).collect())
    }

    pub fn insert<R: Listed>(&self, draft: &mut Draft, rule: R, position: Position) -> Result<RuleId, Error> {
        let priority = if let Position::Priority(priority) = position { Some(priority) } else { None };
        self.check(draft, &rule, priority, None)?;
        Ok(draft.insert(rule, position)?)
    }

    /// `old` comes from [`Self::get`].
    pub fn update<R: Listed>(
        &self,
        draft: &mut Draft,
        old: &Ranked<R>,
        rule: R,
        priority: Option<i64>,
    ) -> Result<(), Error> {
        self.check(draft, &rule, priority.filter(|priority| *priority != old.priority), Some(&old.rule))?;
        Ok(draft.update(old.id, rule, priority)?)
    }

    pub fn delete<R: Listed>(&self, draft: &mut Draft, id: RuleId) -> Result<(), Error> {
        self.get::<R>(draft, id)?;
        Ok(draft.delete::<R>(id)?)
    }

    /// Moves the call's `rulesIds` to its `targetPriority`.
    pub fn relocate<R: Listed>(&self, draft: &mut Draft) -> Result<Vec<Ranked<R>>, Error> {
        if self.call.method == Method::HEAD {
            return Err(Error::new(StatusCode::METHOD_NOT_ALLOWED, "move rules with GET or POST"));
        }
        let query = &self.call.query;
        let listed = query.all("rulesIds").flat_map(|ids| ids.split(','));
        let ids = listed.map(|text| id(R::NOUN, text.trim())).collect::<Result<Vec<_>, _>>()?;
        let target = query.parsed("targetPriority")?.filter(|_| !ids.is_empty());
        let target = target.ok_or_else(|| Error::invalid("a move needs rulesIds and targetPriority"))?;
        ids.iter().try_for_each(|id| self.get::<R>(draft, *id).map(drop))?;
        self.check_priority(Some(target))?;
        Ok(draft.move_to(&ids, target)?)
    }
}

/// What the admin rules let the caller manage in a workspace. A rule that names none is nobody's.
pub fn authority(call: &Call, policy: &Policy, workspace: &str) -> Authority {
    match workspace.trim() {
        "" | "*" => Authority::Roles(Vec::new()),
        name => policy.authority(&call.session.question(&call.state.enforce.instance, name)),
    }
}

fn not_yours() -> Error {
    Error::forbidden(
        "you manage only the data rules that name your workspace and, if your admin rule lists roles, one of those",
    )
}

/// GeoFence's ids are signed, so a negative one is merely unknown.
pub fn id(kind: &str, text: &str) -> Result<u64, Error> {
    u64::try_from(body::parse::<i128>("the id", text)?).map_err(|_| Error::unknown(kind, text))
}

pub fn date(text: &str) -> Result<jiff::civil::Date, &'static str> {
    text.parse().map_err(|_| "write a day of the calendar as YYYY-MM-DD")
}

/// Reads the filters of a list or a count.
pub struct Filters<'a> {
    pub query: &'a Query,
    /// Whether a value without its `...Any` parameter also selects the rules that leave the field unset.
    pub unset_by_default: bool,
}

impl Filters<'_> {
    pub fn read(&self) -> Result<RuleQuery, Error> {
        Ok(RuleQuery {
            user: self.field("userName", "user")?,
            role: match self.field("roleName", "role")? {
                Select::Any => self.field("groupName", "group")?,
                role => role,
            },
            instance: self.field("instanceName", "instance")?,
            address: self.field("ipAddress", "ipAddress")?,
            date: self.field("date", "date")?,
            service: self.field("service", "service")?,
            request: self.field("request", "request")?,
            subfield: self.field("subfield", "subfield")?,
            workspace: self.field("workspace", "workspace")?,
            layer: self.field("layer", "layer")?,
        })
    }

    fn field<T: FromStr<Err: Display>>(&self, name: &str, stem: &str) -> Result<Select<T>, Error> {
        match self.query.text(name)? {
            Some("*") => Ok(Select::Unset),
            _ => self.select(self.query.parsed(name)?, stem),
        }
    }

    pub fn select<T>(&self, value: Option<T>, stem: &str) -> Result<Select<T>, Error> {
        let unset = self.query.flag(&format!("{stem}Default"))?.or(self.query.flag(&format!("{stem}Any"))?);
        Ok(match value {
            None if unset == Some(true) => Select::Unset,
            None => Select::Any,
            Some(value) if unset.unwrap_or(self.unset_by_default) => Select::OrUnset(value),
            Some(value) => Select::Exactly(value),
        })
    }
}

/// The attribute list of either GeoFence API, if it is there.
pub fn attributes(fields: &mut Fields) -> Result<Option<Vec<Attribute>>, Error> {
    let read = |item: Value| {
        let mut fields = item.into_fields("attribute")?;
        let (name, access) = (fields.parsed::<SmolStr>("name")?, fields.parsed("accessType|access")?);
        let data_type = fields.parsed("dataType")?;
        fields.finish()?;
        let name = name.ok_or_else(|| fields.missing("name"))?;
        let access = access.ok_or_else(|| fields.missing("an access type").at(quoted(&name)))?;
        Ok(Attribute { name, access, data_type })
    };
    let items = fields.list("attributes|attribute|layerAttributes", &["attribute", "layerAttribute"]);
    items.map(|items| items.into_iter().map(read).collect()).transpose()
}

/// The allowed styles of either GeoFence API, if they are there.
pub fn styles(fields: &mut Fields) -> Result<Option<Vec<String>>, Error> {
    fields.names("allowedStyles|allowedStyle", &["style", "allowedStyle", "string"])
}
