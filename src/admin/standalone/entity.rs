//! The calls that users, groups and instances have in common.

use std::collections::BTreeSet;

use axum::Router;
use axum::routing::get;
use serde::de::DeserializeOwned;
use smol_str::SmolStr;

use super::StandaloneVersion;
use super::replies::{created, document, ok, updated};
use crate::admin::body::Fields;
use crate::admin::call::{Call, Outcome, edit, read};
use crate::admin::render::Writer;
use crate::admin::reply::Reply;
use crate::admin::{Error, State, directory};
use crate::filter::Pattern;
use crate::policy::{Draft, Policy};

pub trait Entity: Clone + Send + Sync + 'static {
    const KIND: &'static str;
    const ROOTS: &'static [&'static str];
    const IN_BATCH: &'static str;
    const LIST: &'static str;

    fn all(policy: &Policy) -> impl Iterator<Item = &Self>;
    fn named<'a>(policy: &'a Policy, name: &str) -> Result<&'a Self, Error>;
    fn id(&self) -> u64;
    fn name(&self) -> &str;

    fn insert(draft: &mut Draft, fields: Fields) -> Result<u64, Error>;
    fn update(self, draft: &mut Draft, fields: Fields) -> Result<(), Error>;
    fn delete(&self, draft: &mut Draft, cascade: bool) -> Result<(), Error>;

    fn write(&self, writer: &mut Writer, policy: &Policy, version: StandaloneVersion);
    fn write_item(&self, writer: &mut Writer);
}

/// An entity by its id, its name, or both as a reply gives them.
pub struct Reference {
    pub id: Option<String>,
    pub name: Option<String>,
}

impl Reference {
    pub fn in_path(call: &Call, id: &str, name: &str) -> Self {
        Self { id: call.segment(id).map(Into::into), name: call.segment(name).map(Into::into) }
    }

    pub fn in_fields(fields: &mut Fields, id: &'static str, name: &'static str) -> Result<Self, Error> {
        Ok(Self { id: fields.filled(id)?, name: fields.filled(name)? })
    }

    /// `<group><id>7</id></group>`.
    pub fn nested(mut fields: Fields) -> Result<Self, Error> {
        let reference = Self::in_fields(&mut fields, "id", "name")?;
        fields.finish().map(|()| reference)
    }

    pub fn is_empty(&self) -> bool {
        self.id.is_none() && self.name.as_deref().is_none_or(|name| name == "*")
    }

    pub fn find<'a, E: Entity>(&self, policy: &'a Policy) -> Result<&'a E, Error> {
        let Some(id) = &self.id else {
            let name = self.name.as_deref();
            return E::named(
                policy,
                name.ok_or_else(|| Error::invalid(format!("name the {} by id or by name", E::KIND)))?,
            );
        };
        let number = id.parse().ok();
        let found = E::all(policy).find(|entity| Some(entity.id()) == number);
        let found = found.ok_or_else(|| Error::unknown(&format!("{} with the id", E::KIND), id))?;
        match &self.name {
            Some(name) if name != found.name() => Err(Error::invalid(format!(
                "the {} with the id {id} has another name; send one of the two",
                E::KIND
            ))),
            _ => Ok(found),
        }
    }
}

/// Refuses a change of a field that is fixed. Its present value may be repeated.
pub fn keep(fields: &mut Fields, name: &'static str, present: Option<&str>) -> Result<(), Error> {
    match fields.filled(name)? {
        Some(sent) if Some(sent.as_str()) != present => {
            Err(Error::invalid(format!("{name} cannot be changed")))
        }
        _ => Ok(()),
    }
}

/// Refuses an `extId` that another entity of the kind has.
pub fn check_ext_id<'a>(
    ext_id: Option<&str>,
    mut taken: impl Iterator<Item = &'a Option<String>>,
) -> Result<(), Error> {
    match ext_id {
        Some(ext_id) if taken.any(|other| other.as_deref() == Some(ext_id)) => {
            Err(Error::conflict(format!("the extId {ext_id:?} is taken")))
        }
        _ => Ok(()),
    }
}

pub fn routes<E: Entity>() -> Router<State> {
    let one = || get(read(show::<E>)).put(edit(update::<E>)).delete(edit(delete::<E>));
    Router::new()
        .route("/", get(read(list::<E>)).post(edit(create::<E>)))
        .route("/count", get(read(count::<E>)))
        .route("/count/{nameLike}", get(read(count::<E>)))
        .route("/id/{id}", one())
        .route("/name/{name}", one())
}

fn addressed<'a, E: Entity>(call: &Call, policy: &'a Policy) -> Result<&'a E, Error> {
    Reference::in_path(call, "id", "name").find(policy)
}

/// Those whose name is like `nameLike`. Without a `%`, that may be anywhere in the name.
fn selected<'a, E: Entity>(call: &Call, policy: &'a Policy) -> Result<Vec<&'a E>, Error> {
    let like = call.segment("nameLike").or(call.query.text("nameLike")?).unwrap_or_default();
    let pattern = Pattern::from_ecql(&if like.contains('%') { like.to_owned() } else { format!("%{like}%") });
    Ok(E::all(policy).filter(|entity| pattern.matches_in_any_case(entity.name())).collect())
}

fn list<'a, E: Entity>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let page = call.query.page()?.of(selected::<E>(call, policy)?);
    document(call, |writer| {
        writer.object(E::LIST, |writer| {
            writer.repeated(&format!("{}s", E::KIND), page, |writer, entity| entity.write_item(writer));
        });
    })
}

fn count<'a, E: Entity>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    Ok(Reply::text(selected::<E>(call, policy)?.len()))
}

fn show<'a, E: Entity>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let entity = addressed::<E>(call, policy)?;
    document(call, |writer| entity.write(writer, policy, StandaloneVersion::of(call)))
}

fn create<E: Entity>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    created(E::insert(draft, call.payload(E::ROOTS)?)?)
}

fn update<E: Entity>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    addressed::<E>(call, draft)?.clone().update(draft, call.payload(E::ROOTS)?)?;
    updated(call)
}

fn delete<E: Entity>(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    addressed::<E>(call, draft)?.clone().delete(draft, call.query.flag("cascade")?.unwrap_or(false))?;
    ok()
}

/// Reads `roles`, makes those that are new, and says whether the field was there.
pub fn read_roles(
    draft: &mut Draft,
    fields: &mut Fields,
    roles: &mut BTreeSet<SmolStr>,
) -> Result<bool, Error> {
    let Some(names) = fields.names("roles", &["role"])? else { return Ok(false) };
    names.iter().try_for_each(|name| directory::ensure_role(draft, name))?;
    *roles = names.into_iter().map(Into::into).collect();
    Ok(true)
}

pub fn read_json<T: DeserializeOwned>(
    fields: &mut Fields,
    name: &'static str,
    slot: &mut T,
) -> Result<(), Error> {
    if let Some(text) = fields.filled(name)? {
        *slot = serde_json::from_str(&text)
            .map_err(|error| Error::invalid(format!("{name} is not valid: {error}")))?;
    }
    Ok(())
}
