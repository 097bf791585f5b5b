//! The GeoServers that rules can name.

use std::sync::Arc;

use super::StandaloneVersion;
use super::entity::{Entity, keep};
use crate::admin::Error;
use crate::admin::body::Fields;
use crate::admin::render::Writer;
use crate::policy::{Draft, Instance, Policy};

impl Entity for Instance {
    const KIND: &'static str = "instance";
    const ROOTS: &'static [&'static str] = &["instance", "GSInstance"];
    const IN_BATCH: &'static str = "instance";
    const LIST: &'static str = "GSInstanceList";

    fn all(policy: &Policy) -> impl Iterator<Item = &Self> {
        policy.directory().instances.values().map(Arc::as_ref)
    }

    fn named<'a>(policy: &'a Policy, name: &str) -> Result<&'a Self, Error> {
        policy
            .directory()
            .instances
            .get(name)
            .map(Arc::as_ref)
            .ok_or_else(|| Error::unknown(Self::KIND, name))
    }

    fn id(&self) -> u64 {
        self.id
    }

    fn name(&self) -> &str {
        &self.name
    }

    fn insert(draft: &mut Draft, mut fields: Fields) -> Result<u64, Error> {
        let created = Some(jiff::Timestamp::now());
        let mut instance = Instance { name: fields.required("name")?, created, ..Instance::default() };
        patch(fields, &mut instance)?;
        Ok(draft.add_instance(instance)?)
    }

    fn update(mut self, draft: &mut Draft, mut fields: Fields) -> Result<(), Error> {
        keep(&mut fields, "name", Some(&self.name))?;
        patch(fields, &mut self)?;
        Ok(draft.put_instance(self).map(drop)?)
    }

    fn delete(&self, draft: &mut Draft, cascade: bool) -> Result<(), Error> {
        Ok(draft.delete_instance(&self.name, cascade)?)
    }

    fn write(&self, writer: &mut Writer, _: &Policy, version: StandaloneVersion) {
        writer.object(version.pick("instance", "GSInstance"), |writer| {
            write_fields(writer.field("id", self.id), self);
            writer.field("creationDate", self.created.map(|time| format!("{time:.3}")));
        });
    }

    fn write_item(&self, writer: &mut Writer) {
        writer.object("Instance", |writer| {
            writer.field("id", self.id).field("name", &self.name);
            writer.field("url", self.base_url.as_ref()).field("description", self.description.as_ref());
        });
    }
}

pub fn write_fields(writer: &mut Writer, instance: &Instance) {
    writer.field("name", &instance.name).field("description", instance.description.as_ref());
    writer.field("baseURL", instance.base_url.as_ref()).field("username", instance.username.as_ref());
}

fn patch(mut fields: Fields, instance: &mut Instance) -> Result<(), Error> {
    fields.patch("description", &mut instance.description)?;
    fields.patch("baseURL|url", &mut instance.base_url)?;
    fields.patch("username", &mut instance.username)?;
    // Nothing here signs in to an instance, so its password is not kept.
    ["password", "id", "creationDate"].into_iter().for_each(|name| fields.ignore(name));
    fields.finish()
}
