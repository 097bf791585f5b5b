//! Users, and their membership of groups.

use axum::Router;
use axum::routing::put;
use http::Method;

use super::StandaloneVersion;
use super::entity::{Entity, Reference, check_ext_id, keep, read_json, read_roles};
use super::replies::updated;
use crate::admin::body::{Fields, Value};
use crate::admin::call::{Call, Outcome, edit};
use crate::admin::render::Writer;
use crate::admin::{Error, State, directory};
use crate::policy::{Draft, Group, Password, Policy, User};

impl Entity for User {
    const KIND: &'static str = "user";
    const ROOTS: &'static [&'static str] = &["user"];
    const IN_BATCH: &'static str = "user";
    const LIST: &'static str = "UserList";

    fn all(policy: &Policy) -> impl Iterator<Item = &Self> {
        directory::local_users(policy)
    }

    fn named<'a>(policy: &'a Policy, name: &str) -> Result<&'a Self, Error> {
        directory::local_user(policy, name)
    }

    fn id(&self) -> u64 {
        self.id
    }

    fn name(&self) -> &str {
        &self.name
    }

    fn insert(draft: &mut Draft, mut fields: Fields) -> Result<u64, Error> {
        let mut user = User::named(&fields.required::<String>("name")?);
        user.ext_id = fields.filled("extId")?;
        patch(draft, fields, &mut user)?;
        check_ext_id(user.ext_id.as_deref(), Self::all(draft).map(|other| &other.ext_id))?;
        Ok(draft.add_user(user)?)
    }

    fn update(mut self, draft: &mut Draft, mut fields: Fields) -> Result<(), Error> {
        keep(&mut fields, "name", Some(&self.name))?;
        keep(&mut fields, "extId", self.ext_id.as_deref())?;
        patch(draft, fields, &mut self)?;
        Ok(draft.put_user(self).map(drop)?)
    }

    fn delete(&self, draft: &mut Draft, cascade: bool) -> Result<(), Error> {
        draft.release_user(&self.name, cascade)?;
        Ok(draft.delete_user(&self.name)?)
    }

    fn write(&self, writer: &mut Writer, policy: &Policy, version: StandaloneVersion) {
        writer.object(version.pick("user", "User"), |writer| {
            writer.attribute("enabled", self.enabled).attribute("admin", self.admin).field("id", self.id);
            write_names(writer, self);
            let groups = self.groups.iter().filter_map(|name| policy.directory().group(name));
            writer.list("groups", groups, |writer, group| {
                writer.object("group", |writer| _ = writer.field("id", group.id).field("name", &group.name));
            });
        });
    }

    fn write_item(&self, writer: &mut Writer) {
        writer.object("User", |writer| {
            writer.attribute("enabled", self.enabled).field("id", self.id);
            writer.field("extId", self.ext_id.as_ref()).field("userName", &self.name);
        });
    }
}

pub fn write_names(writer: &mut Writer, user: &User) {
    writer.field("extId", user.ext_id.as_ref()).field("name", &user.name);
    writer.field("fullName", user.full_name.as_ref()).field("emailAddress", user.email.as_ref());
}

fn patch(draft: &mut Draft, mut fields: Fields, user: &mut User) -> Result<(), Error> {
    fields.ignore("id");
    user.enabled = fields.flag("enabled")?.unwrap_or(user.enabled);
    user.admin = fields.flag("admin")?.unwrap_or(user.admin);
    fields.patch("fullName", &mut user.full_name)?;
    fields.patch("emailAddress", &mut user.email)?;
    if fields.filled("restrictedAreaWkt")?.is_some() {
        return Err(Error::invalid("a user has no area of its own; add a LIMIT rule that names the user"));
    }
    if let Some(groups) = fields.list("groups", &["group"]) {
        let name = |item: Value| {
            let reference = match item {
                Value::Text(name) => Reference { id: None, name: Some(name.trim().into()) },
                item => Reference::nested(item.into_fields("group")?)?,
            };
            Ok(reference.find::<Group>(draft)?.name.clone())
        };
        user.groups = groups.into_iter().map(name).collect::<Result<_, Error>>()?;
    }
    // The rest is what our backups add.
    fields.patch_with("validBefore", &mut user.valid_before, &[""], crate::admin::rules::date)?;
    read_roles(draft, &mut fields, &mut user.roles)?;
    read_json(&mut fields, "attributes", &mut user.attributes)?;
    read_json(&mut fields, "keys", &mut user.keys)?;
    let (clear, hash) = (fields.exact_text("password")?, fields.filled("passwordHash")?);
    fields.finish()?;
    match (clear.as_deref(), hash) {
        (Some(""), None) => user.password = None,
        (Some(clear), _) if !clear.is_empty() => user.password = Some(draft.hashing.hash(clear)?),
        (_, Some(hash)) => user.password = Some(Password::from_hash(&hash)?),
        (_, None) => {}
    }
    Ok(())
}

pub fn membership_routes() -> Router<State> {
    let membership = || put(edit(set_membership)).delete(edit(set_membership));
    Router::new()
        .route("/id/{id}/group/id/{groupId}", membership())
        .route("/id/{id}/group/name/{groupName}", membership())
        .route("/name/{name}/group/id/{groupId}", membership())
        .route("/name/{name}/group/name/{groupName}", membership())
}

fn set_membership(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let (user, group) =
        (Reference::in_path(call, "id", "name"), Reference::in_path(call, "groupId", "groupName"));
    set_member(draft, &user, &group, call.method == Method::PUT)?;
    updated(call)
}

pub fn set_member(
    draft: &mut Draft,
    user: &Reference,
    group: &Reference,
    is_member: bool,
) -> Result<(), Error> {
    let (user, group) = (user.find::<User>(draft)?.name.clone(), group.find::<Group>(draft)?.name.clone());
    directory::set_member(draft, &user, &group, is_member)
}
