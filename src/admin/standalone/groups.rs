//! Groups. In GeoFence a group is a role, so a group that is made here gets a role of its name.

use super::StandaloneVersion;
use super::entity::{Entity, check_ext_id, keep, read_json, read_roles};
use crate::admin::body::Fields;
use crate::admin::render::Writer;
use crate::admin::{Error, directory};
use crate::policy::{Draft, Group, Policy, ROLE_ADMINISTRATOR};

impl Entity for Group {
    const KIND: &'static str = "group";
    const ROOTS: &'static [&'static str] = &["userGroup", "group"];
    const IN_BATCH: &'static str = "userGroup|group";
    const LIST: &'static str = "UserGroupList";

    fn all(policy: &Policy) -> impl Iterator<Item = &Self> {
        directory::local_groups(policy)
    }

    fn named<'a>(policy: &'a Policy, name: &str) -> Result<&'a Self, Error> {
        directory::local_group(policy, name)
    }

    fn id(&self) -> u64 {
        self.id
    }

    fn name(&self) -> &str {
        &self.name
    }

    fn insert(draft: &mut Draft, mut fields: Fields) -> Result<u64, Error> {
        let mut group = Group::named(&fields.required::<String>("name")?);
        group.ext_id = fields.filled("extId")?;
        group.created = Some(jiff::Timestamp::now());
        check_ext_id(group.ext_id.as_deref(), Self::all(draft).map(|other| &other.ext_id))?;
        let lists_roles = read_roles(draft, &mut fields, &mut group.roles)?;
        patch(fields, &mut group)?;
        let name = group.name.clone();
        let id = draft.add_group(group)?;
        if !lists_roles {
            give_own_role(draft, &name)?;
        }
        Ok(id)
    }

    fn update(mut self, draft: &mut Draft, mut fields: Fields) -> Result<(), Error> {
        keep(&mut fields, "name", Some(&self.name))?;
        keep(&mut fields, "extId", self.ext_id.as_deref())?;
        read_roles(draft, &mut fields, &mut self.roles)?;
        patch(fields, &mut self)?;
        Ok(draft.put_group(self).map(drop)?)
    }

    fn delete(&self, draft: &mut Draft, cascade: bool) -> Result<(), Error> {
        draft.delete_group(&self.name)?;
        if !self.roles.contains(&self.name) {
            return Ok(());
        }
        draft.release_role(&self.name, cascade)?;
        let (all, name) = (draft.directory(), &self.name);
        let is_held = all.users.values().any(|user| user.roles.contains(name))
            || all.groups.values().any(|group| group.roles.contains(name))
            || all.roles.values().any(|role| role.parent.as_ref() == Some(name));
        if !is_held && all.roles.contains_key(name) {
            draft.delete_role(name)?;
        }
        Ok(())
    }

    fn write(&self, writer: &mut Writer, _: &Policy, version: StandaloneVersion) {
        writer.object(version.pick("userGroup", "Group"), |writer| write_fields(writer, self));
    }

    fn write_item(&self, writer: &mut Writer) {
        writer.object("UserGroup", |writer| write_fields(writer, self));
    }
}

fn write_fields(writer: &mut Writer, group: &Group) {
    writer.attribute("enabled", group.enabled).field("id", group.id).field("extId", group.ext_id.as_ref());
    writer.field("name", &group.name).field("dateCreation", group.created.map(|time| format!("{time:.3}")));
}

fn patch(mut fields: Fields, group: &mut Group) -> Result<(), Error> {
    fields.ignore("id");
    fields.ignore("dateCreation");
    group.enabled = fields.flag("enabled")?.unwrap_or(group.enabled);
    // The rest is what our backups add.
    fields.patch("displayName", &mut group.display_name)?;
    fields.patch("description", &mut group.description)?;
    read_json(&mut fields, "extensions", &mut group.extensions)?;
    fields.finish()
}

/// Makes the rules that name the group apply to its members.
pub fn give_own_role(draft: &mut Draft, name: &str) -> Result<(), Error> {
    if draft.directory().with_parents([name.into()]).iter().any(|role| role == ROLE_ADMINISTRATOR) {
        return Err(Error::invalid(format!(
            "a group gets the role of its name, and the role {name} would make its members administrators; \
             choose another name"
        )));
    }
    directory::ensure_role(draft, name)?;
    Ok(draft.update_group(name, |group| _ = group.roles.insert(name.into()))?)
}
