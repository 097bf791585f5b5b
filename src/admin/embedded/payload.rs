//! Rules and admin rules as the embedded API spells them.

use std::fmt::Display;
use std::str::FromStr;

use smol_str::SmolStr;

use crate::admin::body::Fields;
use crate::admin::render::Writer;
use crate::admin::rules::{self, extended};
use crate::admin::{Error, write_filter};
use crate::policy::{AdminRule, Cql, Effect, Limits, Listed, Ranked, Rule, Scope, SpatialFilter, Wkt};

/// GeoFence reads the text `null` as unset. That is safe only for a value, which cannot be someone's choice of name.
const UNSET: &[&str] = &["", "*", "null"];
const UNSET_NAME: &[&str] = &["", "*"];

pub trait Payload: Listed + Send + Sync {
    const ROOTS: &'static [&'static str];
    const IN_BATCH: &'static str;
    const LIST: &'static str;

    /// The rule and its priority. What the fields leave out is taken from `old`.
    fn read(fields: Fields, old: Option<&Self>) -> Result<(Self, Option<i64>), Error>;
    /// The same in place of `old`, from which only what this API cannot express is taken.
    fn read_whole(fields: Fields, old: &Self) -> Result<(Self, Option<i64>), Error>;
    fn write(writer: &mut Writer, ranked: &Ranked<Self>);
}

fn patch<T: FromStr<Err: Display>>(
    fields: &mut Fields,
    name: &'static str,
    slot: &mut Option<T>,
) -> Result<(), Error> {
    fields.patch_with(name, slot, UNSET, str::parse)
}

fn patch_name(fields: &mut Fields, name: &'static str, slot: &mut Option<SmolStr>) -> Result<(), Error> {
    fields.patch_with(name, slot, UNSET_NAME, str::parse)
}

/// The match fields that both kinds of rule have.
fn read_scope(fields: &mut Fields, old: Option<&Scope>) -> Result<Scope, Error> {
    let mut scope = old.cloned().unwrap_or_default();
    fields.ignore("id");
    patch_name(fields, "userName", &mut scope.user)?;
    patch_name(fields, "roleName", &mut scope.role)?;
    patch_name(fields, "instance", &mut scope.instance)?;
    patch(fields, "addressRange", &mut scope.address_range)?;
    patch_name(fields, "workspace", &mut scope.workspace)?;
    Ok(scope)
}

fn write_head<R: Listed>(writer: &mut Writer, ranked: &Ranked<R>, access: &str) {
    let scope = ranked.rule.scope();
    writer.attribute("id", ranked.id).field("access", access);
    writer.field("addressRange", scope.address_range.map(|range| range.to_string()));
    // The manual shows an element, and GeoServer writes an attribute.
    if writer.is_xml() {
        writer.field("id", ranked.id);
    }
    writer.field_if_set("instance", scope.instance.as_ref());
}

impl Payload for Rule {
    const ROOTS: &'static [&'static str] = &["Rule"];
    const IN_BATCH: &'static str = "Rule";
    const LIST: &'static str = "Rules";

    fn read(fields: Fields, old: Option<&Self>) -> Result<(Self, Option<i64>), Error> {
        read_rule(fields, old, old)
    }

    fn read_whole(fields: Fields, old: &Self) -> Result<(Self, Option<i64>), Error> {
        read_rule(fields, None, Some(old))
    }

    fn write(writer: &mut Writer, ranked: &Ranked<Self>) {
        let rule @ Self { access, scope, limits, .. } = &*ranked.rule;
        let details = limits.as_deref().filter(|_| rule.allows_layer() || extended::is_extended(rule));
        let plain = limits.as_deref().filter(|_| !rule.allows_layer());
        writer.object("Rule", |writer| {
            write_head(writer, ranked, access.as_str());
            writer
                .field("layer", scope.layer.as_ref())
                .optional("layerDetails", details, |writer, limits| write_details(writer, rule, limits))
                .optional("limits", plain, |writer, limits| write_limits(writer, rule, limits))
                .field("priority", ranked.priority)
                .field("request", scope.request.as_ref())
                .field("roleName", scope.role.as_ref())
                .field("service", scope.service.as_ref())
                .field("subfield", scope.subfield.as_ref())
                .field("userName", scope.user.as_ref())
                .field("validAfter", scope.valid_after.map(|date| date.to_string()))
                .field("validBefore", scope.valid_before.map(|date| date.to_string()))
                .field("workspace", scope.workspace.as_ref());
        });
    }
}

/// What the fields leave out is taken from `base`.
fn read_rule(
    mut fields: Fields,
    base: Option<&Rule>,
    old: Option<&Rule>,
) -> Result<(Rule, Option<i64>), Error> {
    let (priority, access) = (fields.parsed("priority")?, fields.parsed("access")?);
    let mut scope = read_scope(&mut fields, base.map(|base| &base.scope))?;
    fields.patch_with("validAfter", &mut scope.valid_after, UNSET, rules::date)?;
    fields.patch_with("validBefore", &mut scope.valid_before, UNSET, rules::date)?;
    patch_name(&mut fields, "service", &mut scope.service)?;
    patch_name(&mut fields, "request", &mut scope.request)?;
    patch_name(&mut fields, "subfield", &mut scope.subfield)?;
    patch_name(&mut fields, "layer", &mut scope.layer)?;
    let (plain, details) = (fields.object("limits")?, fields.object("layerDetails")?);
    fields.finish()?;
    let access = access.or(base.map(|base| base.access)).ok_or_else(|| fields.missing("access"))?;

    let kept = base.and_then(|base| base.limits.as_deref()).filter(|_| access != Effect::Deny);
    let kept = kept.cloned().unwrap_or_default();
    let mut limits = kept.clone();
    if let Some(mut plain) = plain {
        read_limits(&mut plain, &mut limits)?;
        plain.finish()?;
    }
    if let Some(details) = details {
        let before = limits.clone();
        read_details(details, &mut limits)?;
        if limits != before
            && (access != Effect::Allow || scope.layer.is_none())
            && !extended::is_meant(&limits, old)
        {
            return Err(Error::invalid("only an ALLOW rule that names a layer can have layerDetails"));
        }
        let clips = |limits: &Limits| limits.spatial_filter == Some(SpatialFilter::Clip);
        if (before.area != kept.area && limits.area != before.area)
            || (clips(&before) && !clips(&kept) && !clips(&limits))
        {
            return Err(Error::invalid("limits and layerDetails disagree about the area; send one of them"));
        }
    }
    Ok((extended::read(Rule::new(access, scope), limits, old)?, priority))
}

fn read_limits(fields: &mut Fields, limits: &mut Limits) -> Result<(), Error> {
    fields.patch_with("allowedArea", &mut limits.area, UNSET, Wkt::parse)?;
    patch(fields, "catalogMode", &mut limits.catalog_mode)?;
    patch(fields, "spatialFilterType", &mut limits.spatial_filter)
}

fn read_details(mut fields: Fields, limits: &mut Limits) -> Result<(), Error> {
    read_limits(&mut fields, limits)?;
    patch(&mut fields, "layerType", &mut limits.layer_type)?;
    patch_name(&mut fields, "defaultStyle", &mut limits.default_style)?;
    fields.patch_with("cqlFilterRead", &mut limits.read, UNSET, Cql::parse)?;
    write_filter::patch(&mut fields, limits, UNSET)?;
    if let Some(styles) = rules::styles(&mut fields)? {
        limits.allowed_styles = styles.into_iter().map(Into::into).collect();
    }
    if let Some(attributes) = rules::attributes(&mut fields)? {
        limits.attributes = attributes;
    }
    fields.finish()
}

fn write_limits(writer: &mut Writer, rule: &Rule, limits: &Limits) {
    writer
        .field("allowedArea", extended::area(rule, |area| area.to_ewkt()))
        .field("catalogMode", limits.catalog_mode.map(|mode| mode.as_str()))
        .field("spatialFilterType", limits.spatial_filter.unwrap_or(SpatialFilter::Intersect).as_str());
}

fn write_details(writer: &mut Writer, rule: &Rule, limits: &Limits) {
    write_limits(writer, rule, limits);
    writer
        .repeated("allowedStyles", &limits.allowed_styles, |writer, style| {
            _ = writer.field("allowedStyle", style)
        })
        .repeated("attributes", &limits.attributes, |writer, attribute| {
            writer.object("attribute", |writer| {
                let data_type = attribute.data_type.as_ref();
                let in_manual = data_type.filter(|_| writer.is_xml());
                writer.field("accessType", attribute.access.as_str()).field("dataType", data_type);
                writer.field_if_set("datatype", in_manual).field("name", &attribute.name);
            });
        })
        .field("cqlFilterRead", extended::read_filter(rule))
        .field("cqlFilterWrite", write_filter::of(limits))
        .field("defaultStyle", limits.default_style.as_ref())
        .field("layerType", limits.layer_type.map(|kind| kind.as_str()));
}

impl Payload for AdminRule {
    const ROOTS: &'static [&'static str] = &["AdminRule", "RuleAdmin"];
    const IN_BATCH: &'static str = "AdminRule|RuleAdmin";
    const LIST: &'static str = "AdminRules";

    fn read(mut fields: Fields, old: Option<&Self>) -> Result<(Self, Option<i64>), Error> {
        let (priority, access) = (fields.parsed("priority")?, fields.parsed("access")?);
        let scope = read_scope(&mut fields, old.map(|old| &old.scope))?;
        fields.finish()?;
        let access = access.or(old.map(|old| old.access)).ok_or_else(|| fields.missing("access"))?;
        Ok((extended::read_admin_rule(Self::new(access, scope), old), priority))
    }

    fn read_whole(fields: Fields, old: &Self) -> Result<(Self, Option<i64>), Error> {
        let (rule, priority) = Self::read(fields, None)?;
        Ok((extended::read_admin_rule(rule, Some(old)), priority))
    }

    fn write(writer: &mut Writer, ranked: &Ranked<Self>) {
        let (access, scope) = (extended::admin_access(&ranked.rule), &ranked.rule.scope);
        writer.object("AdminRule", |writer| {
            write_head(writer, ranked, access.as_str());
            writer.field("priority", ranked.priority).field("roleName", scope.role.as_ref());
            writer.field("userName", scope.user.as_ref()).field("workspace", scope.workspace.as_ref());
        });
    }
}
