//! What both GeoFence APIs do with rules: search them, and change those that the caller manages.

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
    Attribute, Draft, Listed, Policy, Position, Ranked, Rule, RuleId, RuleKind, RuleQuery, Select,
};

/// The rules as one caller may see and change them. The holder of an admin rule has those of its workspaces.
pub struct RuleManager<'a> {
    call: &'a Call,
    workspaces: RefCell<HashMap<SmolStr, bool>>,
}

impl<'a> RuleManager<'a> {
    pub fn new(call: &'a Call) -> Self {
        Self { call, workspaces: RefCell::default() }
    }

    fn manages<R: Listed>(&self, policy: &Policy, rule: &R) -> bool {
        let Call { session, state, .. } = self.call;
        if !session.confined {
            return true;
        }
        let Some(workspace) = rule.scope().workspace.as_ref().filter(|_| R::KIND == Rule::KIND) else {
            return false;
        };
        *self.workspaces.borrow_mut().entry(workspace.clone()).or_insert_with(|| {
            let name = workspace.trim();
            !matches!(name, "" | "*") && policy.administers(&session.question(&state.enforce.instance, name))
        })
    }

    fn check<R: Listed>(&self, policy: &Policy, rule: &R) -> Result<(), Error> {
        if self.manages(policy, rule) {
            return Ok(());
        }
        Err(Error::forbidden("you manage only the data rules that name a workspace which you administer"))
    }

    /// A workspace's administrator may not read another's data through a filter's function, nor its styles.
    fn check_references(&self, rule: &dyn std::any::Any) -> Result<(), Error> {
        let Some(Rule { scope, limits: Some(limits), .. }) =
            rule.downcast_ref().filter(|_| self.call.session.confined)
        else {
            return Ok(());
        };
        let mut filters = limits.read.iter().chain(&limits.write);
        filters
            .try_for_each(|filter| filter.check_functions(&self.call.state.enforce.functions))
            .map_err(Error::forbidden)?;
        let mut prefixes = limits
            .allowed_styles
            .iter()
            .chain(&limits.default_style)
            .filter_map(|style| style.split_once(':'));
        match prefixes.find(|(workspace, _)| Some(*workspace) != scope.workspace.as_deref()) {
            Some(_) => Err(Error::forbidden(
                "your rules can name only global styles and those of their own workspace",
            )),
            None => Ok(()),
        }
    }

    pub fn get<R: Listed>(&self, policy: &Policy, id: RuleId) -> Result<Ranked<R>, Error> {
        let ranked = R::list(policy).get(id)?;
        self.check(policy, &*ranked.rule)?;
        Ok(ranked)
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
        self.check(draft, &rule)?;
        self.check_references(&rule)?;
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
        self.check(draft, &rule)?;
        self.check_references(&rule)?;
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
        Ok(draft.move_to(&ids, target)?)
    }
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
