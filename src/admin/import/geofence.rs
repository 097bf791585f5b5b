//! Reads what GeoFence gives out. A rule that cannot be carried over whole is closed, never dropped,
//! since the rules after it would then decide.

use std::collections::HashMap;
use std::sync::Arc;

use smol_str::SmolStr;

use super::{Imported, Listing};
use crate::admin::Error;
use crate::admin::body::{Document, Fields, Value};
use crate::admin::embedded;
use crate::admin::standalone::backup::{self, Item};
use crate::admin::standalone::batch::{Kind, Operation, Service};
use crate::admin::standalone::payload::{Payload, Submitted};
use crate::policy::{
    AdminEffect, AdminRule, Effect, Limits, Listed, PolicyError, Position, Record, Rule, RuleId, Scope, Wkt,
};

/// What a rule that cannot be read becomes.
trait Closable: Payload + embedded::Payload {
    /// `None` where leaving it out can only take access away.
    fn closed(access: &str, is_limited: bool, scope: Scope) -> Option<(Self, &'static str)>;
}

impl Closable for Rule {
    fn closed(access: &str, is_limited: bool, scope: Scope) -> Option<(Self, &'static str)> {
        match access.parse() {
            Ok(Effect::Allow) if !is_limited => None,
            Ok(Effect::Limit) => {
                let limits = Limits { area: Wkt::parse("MULTIPOLYGON EMPTY").ok(), ..Limits::default() };
                Some((
                    Self { limits: Some(Arc::new(limits)), ..Self::new(Effect::Limit, scope) },
                    "a LIMIT to an empty area",
                ))
            }
            _ => Some((Self::new(Effect::Deny, scope), "a DENY")),
        }
    }
}

impl Closable for AdminRule {
    fn closed(access: &str, _: bool, scope: Scope) -> Option<(Self, &'static str)> {
        (access.parse() != Ok(AdminEffect::Admin))
            .then_some((Self::new(AdminEffect::User, scope), "a USER rule"))
    }
}

/// The limits of LIMIT rules by their ids, as the `constraints` that the standalone API would show.
pub type HiddenLimits = HashMap<String, Value>;

impl Imported {
    /// Says whether it is one of mapwarden's own backups, which lose nothing.
    pub fn read_backup(&mut self, bytes: &[u8]) -> Result<bool, Error> {
        self.read_backup_document(&Document::decode(bytes, None)?)
    }

    pub(super) fn read_backup_document(&mut self, document: &Document) -> Result<bool, Error> {
        let mut is_whole = false;
        backup::read(document, |item| {
            self.count_item();
            match item? {
                Item::Operation(operation) => self.read_operation(*operation),
                Item::Record(record) => {
                    is_whole |= matches!(record, Record::Acls(_));
                    backup::put_record(&mut self.draft, record)
                }
            }
        })?;
        Ok(is_whole)
    }

    fn read_operation(&mut self, mut operation: Operation) -> Result<(), Error> {
        let (id, listing) = (operation.subject.id.take(), Listing::Standalone);
        match (operation.service, operation.kind) {
            (_, Kind::Update | Kind::Delete)
            | (Service::Rules | Service::AdminRules, Kind::Join | Kind::Leave) => {
                Err(Error::invalid("this is a batch of changes, and a backup holds only inserts"))
            }
            (Service::Rules, _) => self.read_rule::<Rule>(listing, id, operation.take_payload()?, None),
            (Service::AdminRules, _) => {
                self.read_rule::<AdminRule>(listing, id, operation.take_payload()?, None)
            }
            (service, _) => {
                let name =
                    operation.payload.as_ref().and_then(|fields| fields.peek("name")).unwrap_or_default();
                let what = format!("{} {name:?}", service.noun());
                if let Err(error) = operation.on_directory(&mut self.draft) {
                    self.lose(what, error);
                }
                Ok(())
            }
        }
    }

    /// Reads one page of a running GeoFence's rules, and returns the ids on it.
    pub fn read_rules(
        &mut self,
        listing: Listing,
        page: &[u8],
        limits: Option<&HiddenLimits>,
    ) -> Result<Vec<String>, Error> {
        self.read_page::<Rule>(listing, page, &["Rules", "RuleList"], limits)
    }

    pub fn read_admin_rules(&mut self, listing: Listing, page: &[u8]) -> Result<Vec<String>, Error> {
        self.read_page::<AdminRule>(listing, page, &["AdminRules", "AdminRuleList"], None)
    }

    fn read_page<R: Closable>(
        &mut self,
        listing: Listing,
        page: &[u8],
        roots: &'static [&'static str],
        limits: Option<&HiddenLimits>,
    ) -> Result<Vec<String>, Error> {
        let mut ids = Vec::new();
        let mut read = |item: Value| {
            let fields = item.into_fields("rule")?;
            let id = fields.peek("id").ok_or_else(|| fields.missing("id"))?.to_owned();
            ids.push(id.clone());
            self.count_item();
            self.read_rule::<R>(listing, Some(id), fields, limits)
        };
        Document::decode(page, None)?.root_streaming(roots, &["rule", "rules", "adminrule"], &mut read)?;
        Ok(ids)
    }

    /// The standalone API shows the limits of a LIMIT rule only in its deprecated `/config/full`.
    pub fn hidden_limits(configuration: &[u8]) -> Result<HiddenLimits, Error> {
        let mut root = Document::decode(configuration, None)?.root(&["GeofenceConfiguration"])?;
        let mut all = HiddenLimits::new();
        for rule in root.list("Rules", &["Rule"]).unwrap_or_default() {
            let mut rule = rule.into_fields("Rule")?;
            let limits = rule.object("ruleLimits")?.map(Fields::rest).unwrap_or_default();
            let limits = limits.into_iter().filter(|(name, _)| name != "id");
            let renamed = limits.map(|(name, value)| {
                (if name == "allowedArea" { "restrictedAreaWkt".into() } else { name }, value)
            });
            all.insert(rule.required("id")?, Value::Fields(renamed.collect()));
        }
        Ok(all)
    }

    fn read_rule<R: Closable>(
        &mut self,
        listing: Listing,
        id: Option<String>,
        mut fields: Fields,
        limits: Option<&HiddenLimits>,
    ) -> Result<(), Error> {
        let access = fields.peek("access|grant").unwrap_or_default().to_owned();
        let position = position(&fields).unwrap_or(Position::LAST);
        let hides_limits =
            limits.is_some() && access.parse() == Ok(Effect::Limit) && !fields.has("constraints");
        let rule = match limits.zip(id.as_ref()).and_then(|(limits, id)| limits.get(id)) {
            None if hides_limits => {
                Err(Error::invalid("this GeoFence does not show the limits of a LIMIT rule"))
            }
            found => {
                found
                    .filter(|_| hides_limits)
                    .into_iter()
                    .for_each(|limits| fields.add("constraints", limits.clone()));
                match listing {
                    Listing::Embedded => {
                        embedded::Payload::read(fields.clone(), None).map(|(rule, _)| (rule, position))
                    }
                    Listing::Standalone => by_names(fields.clone())
                        .and_then(|fields| Submitted::<R>::read(&self.draft, fields, None))
                        .map(|sent| (sent.rule, sent.position.unwrap_or(position))),
                }
            }
        };
        let what = describe::<R>(id.as_deref(), position, &access, &fields);
        let id = id.as_deref().and_then(|id| id.parse::<RuleId>().ok());
        let cause = match rule.map(|(rule, position)| self.add(id, position, rule)) {
            Ok(Ok(())) => return Ok(()),
            Ok(Err(PolicyError::Duplicate { .. })) => {
                self.lose(what(), "an earlier rule matches the same requests, so this one never decides");
                return Ok(());
            }
            Ok(Err(error)) => error.into(),
            Err(error) => error,
        };
        let is_limited = ["constraints", "limits", "layerDetails"].iter().any(|name| fields.has(name));
        match R::closed(&access, is_limited || fields.has_other_than(PLAIN_FIELDS), readable_scope(&fields)) {
            None => self.lose(what(), format!("{cause}; it is left out")),
            Some((rule, kind)) => {
                match self.add(id, position, rule) {
                    Ok(()) | Err(PolicyError::Duplicate { .. }) => {}
                    Err(error) => return Err(Error::from(error).at(what())),
                }
                self.lose(
                    what(),
                    format!("{cause}; it is {kind} for all that it may have matched, until you correct it"),
                );
            }
        }
        Ok(())
    }

    fn add<R: Listed>(&mut self, id: Option<RuleId>, position: Position, rule: R) -> Result<(), PolicyError> {
        match position {
            Position::Priority(priority) => self.draft.restore(id, priority, rule).map(drop),
            position => self.draft.insert(rule, position).map(drop),
        }
    }
}

/// All that a rule without any restriction can have.
const PLAIN_FIELDS: &str = "id|priority|position|access|grant|user|username|group|rolename|instance|ipaddress|addressRange|\
    validAfter|validBefore|service|request|subfield|workspace|layer";

/// Refers to the rule's user, group and instance by name. Their ids are the source's, and mean others here.
fn by_names(mut fields: Fields) -> Result<Fields, Error> {
    for (nested, as_text) in [("user", "username"), ("group", "rolename"), ("instance", "instancename")] {
        let Some(reference) = fields.object(nested)?.filter(|_| fields.peek(as_text).is_none()) else {
            continue;
        };
        match reference.peek("name") {
            Some(name) => {
                fields.ignore(as_text);
                fields.add(as_text, Value::Text(name.into()));
            }
            None if reference.peek("id").is_some() => {
                return Err(Error::invalid(format!("its {nested} is given only by an id")));
            }
            None if reference.has_other_than("id|name") => reference.finish()?,
            None => {}
        }
    }
    Ok(fields)
}

fn inner(fields: &Fields, name: &'static str) -> Option<Fields> {
    fields.clone().object(name).ok().flatten()
}

fn position(fields: &Fields) -> Option<Position> {
    let priority = match fields.peek("priority") {
        Some(priority) => priority.parse().ok(),
        None => {
            let position = inner(fields, "position")?;
            position.peek("position").filter(|kind| kind.eq_ignore_ascii_case("fixedPriority"))?;
            position.peek("value")?.parse().ok()
        }
    };
    priority.map(Position::Priority)
}

/// A field that cannot be read is left unset, so the scope holds all that the rule may have matched.
fn readable_scope(fields: &Fields) -> Scope {
    let text = |name| fields.peek(name).filter(|text| !text.contains(char::is_control)).map(SmolStr::new);
    let subject = |name, nested| text(name).or_else(|| inner(fields, nested)?.peek("name").map(SmolStr::new));
    Scope {
        user: subject("username", "user"),
        role: subject("rolename", "group"),
        instance: subject("instance|instancename", "instance"),
        address_range: text("ipaddress|addressRange").and_then(|text| text.parse().ok()),
        valid_after: text("validAfter").and_then(|text| text.parse().ok()),
        valid_before: text("validBefore").and_then(|text| text.parse().ok()),
        service: text("service"),
        request: text("request"),
        subfield: text("subfield"),
        workspace: text("workspace"),
        layer: text("layer"),
    }
}

fn describe<R: Listed>(
    id: Option<&str>,
    position: Position,
    access: &str,
    fields: &Fields,
) -> impl Fn() -> String {
    let name = match (id, position) {
        (Some(id), _) => format!("{} {id}", R::NOUN),
        (None, Position::Priority(priority)) => format!("{} at priority {priority}", R::NOUN),
        (None, _) => R::NOUN.to_owned(),
    };
    move || {
        let scope = readable_scope(fields);
        let [subject, workspace, layer] =
            [scope.user.or(scope.role), scope.workspace, scope.layer].map(|name| name.unwrap_or("*".into()));
        format!("{name} ({} for {subject} on {workspace}:{layer})", access.escape_debug())
    }
}
