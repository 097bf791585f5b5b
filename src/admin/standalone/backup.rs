//! The whole policy as a batch of inserts, and back.
//!
//! What GeoFence has no place for is carried in further fields, and in `record`s of the store's own JSON.
//! A backup with anything that the first release does not know has a record of its format, which that release refuses.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::batch::{Operation, SERVICES, Service};
use super::entity::Entity;
use super::payload::{Depth, Payload, write_rule};
use super::replies::document;
use super::{instances, users};
use crate::admin::body::{Document, Value};
use crate::admin::call::{Call, Outcome};
use crate::admin::render::Writer;
use crate::admin::{Error, directory};
use crate::policy::{AdminRule, Draft, Group, Instance, Policy, Record, Rule, User};
use crate::store::file::FIRST_ADMINISTRATOR;

const FORMAT: u64 = 2;

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct FormatRecord {
    format: u64,
}

pub fn backup<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let service =
        |kind| SERVICES.iter().find(|(name, _)| *name == kind).ok_or_else(|| Error::unknown("kind", kind));
    let only = call.segment("kind").map(service).transpose()?.map(|(_, service)| *service);
    document(call, move |writer| write(writer, policy, only))
}

type Insert<'a> = (&'static str, Option<u64>, Box<dyn FnOnce(&mut Writer) + 'a>);

pub fn write(writer: &mut Writer, policy: &Policy, only: Option<Service>) {
    fn inserts<'a, T: 'a>(
        service: &'static str,
        items: impl Iterator<Item = &'a T>,
        write: fn(&mut Writer, &T),
    ) -> impl Iterator<Item = Insert<'a>> {
        items.map(move |item| -> Insert<'a> { (service, None, Box::new(move |writer| write(writer, item))) })
    }
    let is_own = |user: &User| user.name == FIRST_ADMINISTRATOR && is_administrator(policy, user);
    let wants = |service| if only.is_none_or(|only| only == service) { usize::MAX } else { 0 };
    let users = User::all(policy).filter(|user| !is_own(user));
    let operations = inserts("groups", Group::all(policy).take(wants(Service::Groups)), write_group)
        .chain(inserts("users", users.take(wants(Service::Users)), write_user))
        .chain(inserts("instances", Instance::all(policy).take(wants(Service::Instances)), write_instance))
        .chain(rule_inserts::<Rule>("rules", policy).take(wants(Service::Rules)))
        .chain(rule_inserts::<AdminRule>("adminrules", policy).take(wants(Service::AdminRules)));
    writer.object("batch", |writer| {
        writer.repeated("operations", operations, |writer, (service, id, write)| {
            writer.object("operation", |writer| {
                write(writer.attribute("service", service).attribute("type", "insert").attribute("id", id));
            });
        });
        if only.is_none() {
            let format = needs_format(policy).then(|| json(&FormatRecord { format: FORMAT }));
            let all = format.into_iter().chain(records(policy).map(|record| json(&record)));
            writer.repeated("records", all, |writer, record| _ = writer.field("record", record));
        }
    });
}

fn needs_format(policy: &Policy) -> bool {
    policy.rules().iter().any(|entry| entry.rule.supplement().is_some())
        || policy.admin_rules().iter().any(|entry| entry.rule.supplement().is_some())
        || policy.directory().users.values().any(|user| user.valid_before.is_some())
}

fn records(policy: &Policy) -> impl Iterator<Item = Record> {
    let all = policy.directory();
    (all.roles.values().cloned().map(Record::Role))
        .chain(all.folders.values().cloned().map(Record::Folder))
        .chain(all.areas.values().cloned().map(Record::Area))
        .chain(all.groups.values().filter(|group| group.external).cloned().map(Record::Group))
        .chain(all.users.values().filter(|user| user.external).cloned().map(Record::User))
        .chain([Record::Acls(Arc::new(policy.acls().clone()))])
}

fn json(value: &impl Serialize) -> Option<String> {
    serde_json::to_string(value).ok().filter(|text| text != "{}" && text != "[]")
}

fn write_group(writer: &mut Writer, group: &Group) {
    writer.object("userGroup", |writer| {
        writer
            .attribute("enabled", group.enabled)
            .field("extId", group.ext_id.as_ref())
            .field("name", &group.name);
        writer
            .field("displayName", group.display_name.as_ref())
            .field("description", group.description.as_ref());
        writer.field("extensions", json(&group.extensions)).names("roles", "role", &group.roles);
    });
}

fn write_user(writer: &mut Writer, user: &User) {
    writer.object("user", |writer| {
        users::write_names(writer.attribute("enabled", user.enabled).attribute("admin", user.admin), user);
        writer.list("groups", &user.groups, |writer, group| {
            writer.object("group", |writer| _ = writer.field("name", group));
        });
        writer.field("passwordHash", user.password.as_ref().map(|password| password.as_hash()));
        writer.names("roles", "role", &user.roles);
        writer.field_if_set("validBefore", user.valid_before.map(|date| date.to_string()));
        writer.field("attributes", json(&user.attributes)).field("keys", json(&user.keys));
    });
}

fn write_instance(writer: &mut Writer, instance: &Instance) {
    writer.object("instance", |writer| instances::write_fields(writer, instance));
}

fn rule_inserts<'a, R: Payload>(
    service: &'static str,
    policy: &'a Policy,
) -> impl Iterator<Item = Insert<'a>> {
    R::list(policy).iter().map(move |entry| -> Insert<'a> {
        let write = move |writer: &mut Writer| {
            writer.object(R::IN_BATCH, |writer| {
                writer.attribute("grant", entry.rule.grant()).object("position", |writer| {
                    writer.attribute("position", "fixedPriority").attribute("value", entry.priority);
                });
                write_rule(writer, policy, &**entry.rule, Depth::Backup);
            });
        };
        (service, Some(entry.id), Box::new(write))
    })
}

pub fn is_administrator(policy: &Policy, user: &User) -> bool {
    !user.external && policy.directory().as_caller(user).is_administrator()
}

/// One item of a backup.
pub enum Item {
    Operation(Box<Operation>),
    Record(Record),
}

/// Hands over the items of a backup as they are read.
pub fn read(
    document: &Document,
    mut accept: impl FnMut(Result<Item, Error>) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut number = 0_u64;
    let mut read = |value: Value| {
        number += 1;
        let item = match value {
            Value::Text(text) if let Ok(FormatRecord { format }) = serde_json::from_str(&text) => {
                match format {
                    ..=FORMAT => return Ok(()),
                    _ => Err(Error::invalid(format!(
                        "the backup has format {format}, and this release reads {FORMAT}; run a newer mapwarden"
                    ))),
                }
            }
            Value::Text(text) if !text.trim().is_empty() => serde_json::from_str(&text)
                .map(Item::Record)
                .map_err(|error| Error::invalid(format!("the record is not valid: {error}"))),
            value => Operation::read(value).map(Box::new).map(Item::Operation),
        };
        accept(item).map_err(|error| error.at(format_args!("operation {number}")))
    };
    document
        .root_streaming(&["batch"], &["operation", "operations", "record", "records"], &mut read)?
        .finish()
}

pub fn put_record(draft: &mut Draft, record: Record) -> Result<(), Error> {
    match record {
        Record::Role(role) => {
            role.parent.iter().try_for_each(|parent| directory::ensure_role(draft, parent))?;
            draft.put_role(Arc::unwrap_or_clone(role))?;
        }
        Record::Folder(folder) => _ = draft.put_folder(Arc::unwrap_or_clone(folder))?,
        Record::Area(area) => draft.put_area(Arc::unwrap_or_clone(area))?,
        Record::Group(group) if group.external => _ = draft.add_group(Arc::unwrap_or_clone(group))?,
        Record::User(user) if user.external => _ = draft.add_user(Arc::unwrap_or_clone(user))?,
        Record::Acls(acls) => draft.set_acls(Arc::unwrap_or_clone(acls)),
        _ => return Err(Error::invalid("a backup holds no record of this kind")),
    }
    Ok(())
}
