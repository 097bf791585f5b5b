//! The tables and keys of a policy file, before their meaning is checked.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::net::IpAddr;
use std::str::FromStr;

use ipnet::IpNet;
use jiff::Timestamp;
use jiff::civil::Date;
use serde::de::{Error, IntoDeserializer};
use serde::{Deserialize, Deserializer};
use smol_str::SmolStr;
use toml::de::DeTable;
use toml::{Spanned, Value};

use super::ownership::Ownership;
use super::spanned_error::SpannedError;
use crate::policy::{
    Access, AdminEffect, Aspect, CatalogMode, Cql, Effect, LayerType, Level, Password, SetValue,
    SpatialFilter,
};

/// A table whose keys know their place in the text.
pub type Named<T> = BTreeMap<Spanned<SmolStr>, T>;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Document {
    #[serde(rename = "format")]
    _format: i64,
    pub keep_secrets: bool,
    pub owns: Option<Spanned<Ownership>>,
    pub areas: Named<AreaEntry>,
    pub roles: Named<RoleEntry>,
    pub folders: Named<FolderEntry>,
    pub groups: Named<GroupEntry>,
    pub users: Named<UserEntry>,
    pub instances: Named<InstanceEntry>,
    pub rules: Vec<Spanned<RuleEntry>>,
    pub admin_rules: Vec<Spanned<AdminRuleEntry>>,
    pub acl: AclEntry,
    pub expect: Vec<Spanned<ExpectEntry>>,
}

#[derive(Deserialize)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = "an area is WKT in quotes, { layer = \"WORKSPACE:NAME\" }, which may also have a filter, or { file = \"NAME\" }, which may also have a crs and a layer"
)]
pub enum AreaEntry {
    Text(String),
    File(AreaFile),
    Layer(AreaLayer),
}

#[derive(Clone, Deserialize, PartialEq, Eq, Hash)]
#[serde(deny_unknown_fields)]
pub struct AreaFile {
    pub file: String,
    pub crs: Option<CrsName>,
    pub layer: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AreaLayer {
    pub layer: SmolStr,
    /// Parsed later, since an error here would not say what is wrong with it.
    pub filter: Option<String>,
}

#[derive(Clone, Deserialize, PartialEq, Eq, Hash)]
#[serde(untagged)]
pub enum CrsName {
    Code(u32),
    Name(String),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a role's table")]
pub struct RoleEntry {
    pub parent: Option<SmolStr>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a folder's table")]
pub struct FolderEntry {
    pub display_name: Option<String>,
    pub description: Option<String>,
    pub extensions: BTreeMap<String, String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a group's table")]
pub struct GroupEntry {
    pub roles: BTreeSet<SmolStr>,
    pub enabled: Option<bool>,
    pub external: bool,
    pub ext_id: Option<String>,
    pub display_name: Option<String>,
    pub description: Option<String>,
    pub extensions: BTreeMap<String, String>,
    pub created: Option<DateTime<Timestamp>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a user's table, [users.NAME]")]
pub struct UserEntry {
    #[serde(deserialize_with = "secret")]
    pub password: Option<String>,
    pub password_hash: Option<Password>,
    pub roles: BTreeSet<SmolStr>,
    pub groups: BTreeSet<SmolStr>,
    pub admin: bool,
    pub enabled: Option<bool>,
    pub valid_before: Option<Day>,
    pub external: bool,
    pub ext_id: Option<String>,
    pub full_name: Option<String>,
    pub email: Option<String>,
    pub attributes: Named<Value>,
    pub keys: Vec<Spanned<KeyEntry>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a key's table")]
pub struct KeyEntry {
    pub id: SmolStr,
    pub sha256: String,
    pub label: Option<String>,
    pub created: Option<DateTime<Timestamp>>,
    pub expires: Option<DateTime<Timestamp>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an instance's table")]
pub struct InstanceEntry {
    pub description: Option<String>,
    pub base_url: Option<String>,
    pub username: Option<String>,
    pub created: Option<DateTime<Timestamp>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a rule, under [[rules]]")]
pub struct RuleEntry {
    pub name: Option<String>,
    pub description: Option<String>,
    pub priority: Option<i64>,
    pub access: Effect,
    pub user: Option<Name>,
    pub role: Option<Name>,
    pub instance: Option<Name>,
    pub address_range: Option<Range>,
    pub valid_after: Option<Day>,
    pub valid_before: Option<Day>,
    pub service: Option<Name>,
    pub request: Option<Name>,
    pub subfield: Option<Name>,
    pub workspace: Option<Name>,
    pub layer: Option<Name>,
    pub area: Option<Spanned<AreaEntry>>,
    pub spatial_filter: Option<SpatialFilter>,
    pub catalog_mode: Option<CatalogMode>,
    pub layer_type: Option<LayerType>,
    pub read: Option<Cql>,
    pub write: Option<Cql>,
    #[serde(default)]
    pub write_inside: bool,
    pub default_style: Option<SmolStr>,
    pub allowed_styles: Option<Spanned<BTreeSet<SmolStr>>>,
    pub attributes: Option<Spanned<Named<Access>>>,
    #[serde(default)]
    pub attribute_types: Named<SmolStr>,
    #[serde(default)]
    pub hide: BTreeSet<SmolStr>,
    #[serde(default)]
    pub set: BTreeMap<SmolStr, SetValue>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an admin rule, under [[admin_rules]]")]
pub struct AdminRuleEntry {
    pub priority: Option<i64>,
    pub access: AdminEffect,
    pub user: Option<Name>,
    pub role: Option<Name>,
    pub instance: Option<Name>,
    pub address_range: Option<Range>,
    pub workspace: Option<Name>,
    pub manages: Option<BTreeSet<SmolStr>>,
    pub ceiling: Option<CeilingEntry>,
}

#[derive(Default, Deserialize)]
#[serde(
    default,
    deny_unknown_fields,
    expecting = "a table of limits, such as ceiling = { area = \"north\" }"
)]
pub struct CeilingEntry {
    pub layers: Option<Spanned<BTreeSet<SmolStr>>>,
    pub area: Option<Spanned<AreaEntry>>,
    pub spatial_filter: Option<SpatialFilter>,
    pub read: Option<Cql>,
    pub write: Option<Cql>,
    pub write_inside: bool,
    pub attributes: Option<Spanned<Named<Access>>>,
    pub hide: BTreeSet<SmolStr>,
    pub set: BTreeMap<SmolStr, SetValue>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "the table [acl]")]
pub struct AclEntry {
    pub mode: Option<CatalogMode>,
    pub layers: Named<BTreeSet<SmolStr>>,
    pub services: Named<BTreeSet<SmolStr>>,
    pub rest: Named<BTreeSet<SmolStr>>,
}

/// What a rule matches. An empty one is more likely a template's slip than a wish to match everything.
#[derive(Deserialize)]
#[serde(try_from = "SmolStr")]
pub struct Name(pub SmolStr);

impl TryFrom<SmolStr> for Name {
    type Error = &'static str;

    fn try_from(name: SmolStr) -> Result<Self, Self::Error> {
        match name.trim() {
            "" => Err("the name is empty; to match everything, write \"*\" or leave the key out"),
            _ => Ok(Self(name)),
        }
    }
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
pub struct Range(pub IpNet);

impl TryFrom<String> for Range {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let range = text.trim().parse().or_else(|_| text.trim().parse::<std::net::IpAddr>().map(IpNet::from));
        range
            .map(Self)
            .map_err(|_| format!("{text:?} is not an address range such as 10.0.0.0/8 or fd00::/8"))
    }
}

/// A date or a time, with or without quotes.
pub struct DateTime<T>(pub T);

impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for DateTime<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = match Value::deserialize(deserializer)? {
            Value::String(text) => text,
            other => other.to_string(),
        };
        text.trim().parse().map(Self).map_err(|_| {
            D::Error::custom(format!("cannot read {text:?}; write a time as 2030-12-31T18:00:00Z"))
        })
    }
}

/// A date without a time of day, which would be dropped.
#[derive(Deserialize)]
#[serde(try_from = "DateTime<String>")]
pub struct Day(pub Date);

impl TryFrom<DateTime<String>> for Day {
    type Error = String;

    fn try_from(DateTime(text): DateTime<String>) -> Result<Self, String> {
        let date = text.parse().ok().filter(|_| !text.contains(['T', 't', ' ']));
        date.map(Self)
            .ok_or_else(|| format!("{text:?} is not a date; write one as 2030-12-31, without a time"))
    }
}

/// Serde's own error would quote the value.
fn secret<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<String>, D::Error> {
    match Value::deserialize(deserializer) {
        Ok(Value::String(password)) if !password.is_empty() => Ok(Some(password)),
        _ => Err(D::Error::custom("a password is a text in quotes, and not an empty one")),
    }
}

pub(super) fn parse(text: &str) -> Result<Document, SpannedError> {
    let table = DeTable::parse(text).map_err(fault)?;
    // First, since a newer format has keys that are unknown here.
    let Some(format) = table.get_ref().get("format") else {
        return Err(SpannedError(0, format!("a policy file starts with the line: format = {FORMAT}")));
    };
    match i64::deserialize(format.clone().into_deserializer()) {
        Ok(FORMAT) => {}
        Ok(found) if found > FORMAT => {
            let problem = format!(
                "the file has format {found}, and this release reads {FORMAT}; run a newer mapwarden"
            );
            return Err(SpannedError::at(format, problem));
        }
        _ => return Err(SpannedError::at(format, format!("write the format as: format = {FORMAT}"))),
    }
    Document::deserialize(table.into_deserializer()).map_err(fault)
}

/// Without the line and the value that the library would quote, since either may be a password.
fn fault(error: toml::de::Error) -> SpannedError {
    let message = error.message();
    let problem =
        match message.strip_prefix("invalid type: ").and_then(|rest| rest.rsplit_once(", expected ")) {
            Some((_, "a sequence")) => {
                "expected a list, such as [\"a\", \"b\"]; each rule stands under [[rules]]".into()
            }
            Some((_, "a map")) => "expected a table, such as attributes = { name = \"readonly\" }".into(),
            Some((_, expected)) => format!("expected {expected}"),
            None => message.replace("unknown field", "unknown key").replace("missing field", "missing key"),
        };
    SpannedError(error.span().map_or(0, |span| span.start), problem)
}

pub(super) const FORMAT: i64 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an expectation, under [[expect]]")]
pub struct ExpectEntry {
    pub user: Option<Name>,
    pub role: Option<Name>,
    #[serde(default)]
    pub roles: Vec<Name>,
    pub holders_of: Option<Name>,
    pub service: Option<Name>,
    pub request: Option<Name>,
    pub subfield: Option<Name>,
    pub workspace: Option<Name>,
    pub layer: Name,
    pub ip: Option<IpAddr>,
    pub date: Option<DateTime<Date>>,
    pub decision: Option<Level>,
    pub limits: Option<BTreeSet<Aspect>>,
    #[serde(default)]
    pub visible: SamplesEntry,
    #[serde(default)]
    pub hidden: SamplesEntry,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a table of columns, rows and places")]
pub struct SamplesEntry {
    pub columns: Vec<Name>,
    pub rows: Vec<BTreeMap<SmolStr, Value>>,
    pub places: Vec<Vec<f64>>,
}
