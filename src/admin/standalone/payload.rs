//! Rules and admin rules as the standalone API spells them, in the wiki's way and in today's.

use std::fmt::Display;
use std::str::FromStr;
use std::sync::Arc;

use smol_str::SmolStr;

use super::entity::{Entity, Reference};
use crate::admin::body::{self, Fields};
use crate::admin::render::Writer;
use crate::admin::rules::{self, extended};
use crate::admin::{Error, write_filter};
use crate::policy::{
    AdminRule, Cql, Group, Instance, Limits, Listed, Policy, Position, Rule, Scope, User, Wkt,
};

const UNSET: &[&str] = &["", "*"];
const SUPPLEMENT: &str = "mapwarden";

pub trait Payload: Listed + Send + Sync {
    const ROOTS: &'static [&'static str];
    const IN_BATCH: &'static str;
    const LIST: &'static str;

    /// Reads all but the scope's common fields. What the fields leave out is taken from `old`.
    fn read(fields: &mut Fields, scope: Scope, old: Option<&Self>) -> Result<Self, Error>;
    fn grant(&self) -> &'static str;
    fn as_rule(&self) -> Option<&Rule>;
    /// What only a backup holds of it, as JSON.
    fn supplement(&self) -> Option<String>;
}

/// A rule as it was sent.
pub struct Submitted<R> {
    pub rule: R,
    pub position: Option<Position>,
    /// Whether its role was given as a group.
    pub names_group: bool,
}

impl<R: Payload> Submitted<R> {
    pub fn read(policy: &Policy, mut fields: Fields, old: Option<&R>) -> Result<Self, Error> {
        let mut scope = old.map(|old| old.scope().clone()).unwrap_or_default();
        fields.ignore("id");
        let priority = fields.parsed("priority")?.map(Position::Priority);
        let position = fields.object("position")?.map(read_position).transpose()?.or(priority);
        subject::<User>(policy, &mut fields, "username", &mut scope.user)?;
        let names_group = subject::<Group>(policy, &mut fields, "rolename", &mut scope.role)?;
        subject::<Instance>(policy, &mut fields, "instancename", &mut scope.instance)?;
        patch(&mut fields, "ipaddress|addressRange", &mut scope.address_range)?;
        patch(&mut fields, "workspace", &mut scope.workspace)?;
        let rule = R::read(&mut fields, scope, old)?;
        Ok(Self { rule, position, names_group })
    }
}

fn patch<T: FromStr<Err: Display>>(
    fields: &mut Fields,
    name: &'static str,
    slot: &mut Option<T>,
) -> Result<(), Error> {
    fields.patch_with(name, slot, UNSET, str::parse)
}

fn read_position(mut fields: Fields) -> Result<Position, Error> {
    type Read = fn(&str) -> Result<Position, Error>;
    let kinds: [(&str, Read); 3] = [
        ("fixedPriority", |value| body::parse("the priority", value).map(Position::Priority)),
        ("offsetFromTop", |value| body::parse("the offset", value).map(Position::FromTop)),
        ("offsetFromBottom", |value| body::parse("the offset", value).map(Position::FromBottom)),
    ];
    let (read, value) = (fields.choice("position", &kinds)?, fields.required::<String>("value")?);
    fields.finish()?;
    read.ok_or_else(|| fields.missing("position"))?(&value)
}

/// A user, role or instance: as free text, or as a reference that must exist. Says whether it was the latter.
fn subject<E: Entity>(
    policy: &Policy,
    fields: &mut Fields,
    as_text: &'static str,
    slot: &mut Option<SmolStr>,
) -> Result<bool, Error> {
    let (is_given, mut name) = (fields.has(as_text), None);
    patch(fields, as_text, &mut name)?;
    let text = is_given.then_some(name);
    let Some(reference) = fields.object(E::KIND)?.map(Reference::nested).transpose()? else {
        *slot = text.unwrap_or(slot.take());
        return Ok(false);
    };
    let found = if reference.is_empty() { None } else { Some(reference.find::<E>(policy)?.name().into()) };
    // A client that sends back what it has read changes only the spelling that it knows.
    match text.filter(|text| *text != found) {
        Some(text) if found == *slot && found.is_some() => {
            *slot = text;
            return Ok(false);
        }
        Some(text) if text != *slot || text.is_none() => {
            return Err(Error::invalid(format!("{as_text} and {} disagree; send one of them", E::KIND)));
        }
        _ => {}
    }
    *slot = found;
    Ok(slot.is_some())
}

impl Payload for Rule {
    const ROOTS: &'static [&'static str] = &["rule"];
    const IN_BATCH: &'static str = "rule";
    const LIST: &'static str = "RuleList";

    fn read(fields: &mut Fields, mut scope: Scope, old: Option<&Self>) -> Result<Self, Error> {
        let access = fields.parsed("grant")?.or(old.map(|old| old.access));
        fields.patch_with("validafter", &mut scope.valid_after, UNSET, rules::date)?;
        fields.patch_with("validbefore", &mut scope.valid_before, UNSET, rules::date)?;
        patch(fields, "service", &mut scope.service)?;
        patch(fields, "request", &mut scope.request)?;
        patch(fields, "subfield", &mut scope.subfield)?;
        patch(fields, "layer", &mut scope.layer)?;
        let (constraints, supplement) = (fields.object("constraints")?, fields.filled(SUPPLEMENT)?);
        fields.finish()?;
        let access = access.ok_or_else(|| fields.missing("grant"))?;
        if old.is_some_and(|old| old.access != access) {
            return Err(Error::invalid("grant cannot be changed"));
        }
        let mut limits = old.and_then(|old| old.limits.as_deref()).cloned().unwrap_or_default();
        if let Some(constraints) = constraints {
            read_constraints(constraints, &mut limits)?;
        }
        extended::supplemented(extended::read(Self::new(access, scope), limits, old)?, supplement)
    }

    fn grant(&self) -> &'static str {
        self.access.as_str()
    }

    fn as_rule(&self) -> Option<&Rule> {
        Some(self)
    }

    fn supplement(&self) -> Option<String> {
        extended::supplement(self)
    }
}

impl Payload for AdminRule {
    const ROOTS: &'static [&'static str] = &["adminrule", "Rule"];
    const IN_BATCH: &'static str = "adminrule";
    const LIST: &'static str = "AdminRuleList";

    fn read(fields: &mut Fields, scope: Scope, old: Option<&Self>) -> Result<Self, Error> {
        let access = fields.parsed("grant")?.or(old.map(|old| old.access));
        let supplement = fields.filled(SUPPLEMENT)?;
        fields.finish()?;
        let rule = Self::new(access.ok_or_else(|| fields.missing("grant"))?, scope);
        extended::admin_supplemented(extended::read_admin_rule(rule, old), supplement)
    }

    fn grant(&self) -> &'static str {
        extended::admin_access(self).as_str()
    }

    fn as_rule(&self) -> Option<&Rule> {
        None
    }

    fn supplement(&self) -> Option<String> {
        extended::admin_supplement(self)
    }
}

fn read_constraints(mut fields: Fields, limits: &mut Limits) -> Result<(), Error> {
    patch(&mut fields, "type", &mut limits.layer_type)?;
    patch(&mut fields, "defaultStyle", &mut limits.default_style)?;
    fields.patch_with("cqlFilterRead", &mut limits.read, UNSET, Cql::parse)?;
    write_filter::patch(&mut fields, limits, UNSET)?;
    fields.patch_with("restrictedAreaWkt", &mut limits.area, UNSET, Wkt::parse)?;
    patch(&mut fields, "spatialFilterType", &mut limits.spatial_filter)?;
    patch(&mut fields, "catalogMode", &mut limits.catalog_mode)?;
    if let Some(styles) = rules::styles(&mut fields)? {
        limits.allowed_styles = styles.into_iter().map(Into::into).collect();
    }
    if let Some(attributes) = rules::attributes(&mut fields)? {
        limits.attributes = attributes;
    }
    fields.finish()
}

/// How much a rule's description says.
#[derive(Clone, Copy, PartialEq)]
pub enum Depth {
    Brief,
    Full,
    /// Without the wiki's `user` and `group`, which a client that does not know them would send back unchanged.
    Flat,
    /// With no ids, which a restore does not keep, and with areas as they were written.
    Backup,
}

pub fn write_rule<R: Payload>(writer: &mut Writer, policy: &Policy, rule: &R, depth: Depth) {
    fn nested<E: Entity>(writer: &mut Writer, entity: Option<&E>, with_id: bool) {
        writer.optional(E::KIND, entity, |writer, entity| {
            writer.field_if_set("id", with_id.then(|| entity.id())).field("name", entity.name());
        });
    }
    let (scope, all, with_ids) = (rule.scope(), policy.directory(), depth != Depth::Backup);
    if with_ids && depth != Depth::Flat {
        nested(
            writer,
            scope.user.as_ref().and_then(|name| all.user(name)).filter(|user| !user.external),
            true,
        );
        let group = scope.role.as_ref().and_then(|name| all.group(name));
        nested(writer, group.filter(|group| !group.external && group.roles.contains(&group.name)), true);
    }
    writer.field("username", scope.user.as_ref()).field("rolename", scope.role.as_ref());
    let instance = scope.instance.as_ref().and_then(|name| all.instances.get(name)).map(Arc::as_ref);
    nested(writer, instance, with_ids);
    writer
        .field_if_set("instancename", scope.instance.as_ref().filter(|_| instance.is_none()))
        .field_if_set("ipaddress", scope.address_range.map(|range| range.to_string()))
        .field_if_set("validafter", scope.valid_after.map(|date| date.to_string()))
        .field_if_set("validbefore", scope.valid_before.map(|date| date.to_string()))
        .field_if_set("service", scope.service.as_ref())
        .field_if_set("request", scope.request.as_ref())
        .field_if_set("subfield", scope.subfield.as_ref())
        .field_if_set("workspace", scope.workspace.as_ref())
        .field_if_set("layer", scope.layer.as_ref());
    if let Some(rule) = rule.as_rule().filter(|_| depth != Depth::Brief)
        && let Some(limits) = &rule.limits
    {
        writer.object("constraints", |writer| write_constraints(writer, rule, limits, depth));
    }
    if depth == Depth::Backup {
        writer.field_if_set(SUPPLEMENT, rule.supplement());
    }
}

fn write_constraints(writer: &mut Writer, rule: &Rule, limits: &Limits, depth: Depth) {
    let area =
        extended::area(
            rule,
            |area| if depth == Depth::Backup { area.text().to_owned() } else { area.to_ewkt() },
        );
    writer
        .field("type", limits.layer_type.map(|kind| kind.as_str()))
        .field("defaultStyle", limits.default_style.as_ref())
        .field("cqlFilterRead", extended::read_filter(rule))
        .field("cqlFilterWrite", write_filter::of(limits))
        .field("restrictedAreaWkt", area)
        .field("spatialFilterType", limits.spatial_filter.map(|kind| kind.as_str()))
        .field("catalogMode", limits.catalog_mode.map(|mode| mode.as_str()))
        .names("allowedStyles", "style", &limits.allowed_styles)
        .list("attributes", &limits.attributes, |writer, attribute| {
            writer.object("attribute", |writer| {
                writer.attribute("access", attribute.access.as_str());
                writer.field("datatype", attribute.data_type.as_ref()).field("name", &attribute.name);
            });
        });
}
