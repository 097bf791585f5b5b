//! Users, groups and roles, and the other things that a policy knows by name.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::{Password, Wkt};
use crate::filter::Literal;

/// What `${user.NAME}` stands for in a rule.
pub type Attributes = BTreeMap<SmolStr, Vec<Literal>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct User {
    /// Like every id of the directory, it is given by the draft.
    pub id: u64,
    pub name: SmolStr,
    pub enabled: bool,
    /// The first day on which the user cannot sign in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub valid_before: Option<Date>,
    pub admin: bool,
    /// Only a name that was given roles or groups, for someone who signs in elsewhere.
    pub external: bool,
    pub password: Option<Password>,
    pub ext_id: Option<String>,
    pub full_name: Option<String>,
    pub email: Option<String>,
    pub groups: BTreeSet<SmolStr>,
    pub roles: BTreeSet<SmolStr>,
    pub attributes: Attributes,
    pub keys: Vec<UrlKey>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UrlKey {
    pub id: SmolStr,
    /// SHA-256 of the key, in lower-case hexadecimal.
    pub hash: SmolStr,
    pub label: Option<String>,
    pub created: Option<Timestamp>,
    pub expires: Option<Timestamp>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Group {
    pub id: u64,
    pub name: SmolStr,
    pub enabled: bool,
    /// Only a name that was given roles, for a group that is kept elsewhere.
    pub external: bool,
    pub ext_id: Option<String>,
    pub display_name: Option<String>,
    pub description: Option<String>,
    pub extensions: BTreeMap<String, String>,
    pub roles: BTreeSet<SmolStr>,
    pub created: Option<Timestamp>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Role {
    pub name: SmolStr,
    /// Whoever holds a role holds its parent too.
    pub parent: Option<SmolStr>,
}

/// The `a:b` of a group named `a:b:c`. It decides nothing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Folder {
    pub id: u64,
    pub name: SmolStr,
    pub display_name: Option<String>,
    pub description: Option<String>,
    pub extensions: BTreeMap<String, String>,
}

/// A GeoServer that rules can name. Its password is not kept, since nothing signs in with it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Instance {
    pub id: u64,
    pub name: SmolStr,
    pub description: Option<String>,
    pub base_url: Option<String>,
    pub username: Option<String>,
    pub created: Option<Timestamp>,
}

/// The name that a policy file gave an area, kept for the next export. Rules hold the area itself.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NamedArea {
    pub name: SmolStr,
    pub area: Wkt,
}

pub type ByName<T> = imbl::OrdMap<SmolStr, Arc<T>>;

#[derive(Clone, Default)]
pub struct Directory {
    pub users: ByName<User>,
    pub groups: ByName<Group>,
    pub roles: ByName<Role>,
    pub folders: ByName<Folder>,
    pub instances: ByName<Instance>,
    pub areas: ByName<NamedArea>,
    pub(super) highest_id: u64,
    /// From the hash of a URL key to its user.
    key_holders: imbl::HashMap<SmolStr, SmolStr>,
}

impl Directory {
    pub fn user(&self, name: &str) -> Option<&User> {
        self.users.get(name).map(Arc::as_ref)
    }

    pub fn group(&self, name: &str) -> Option<&Group> {
        self.groups.get(name).map(Arc::as_ref)
    }

    pub fn members(&self, group: &str) -> impl Iterator<Item = &User> {
        self.users.values().map(Arc::as_ref).filter(move |user| user.groups.contains(group))
    }

    pub(super) fn key_holder(&self, hash: &str) -> Option<&User> {
        self.user(self.key_holders.get(hash)?)
    }

    /// A key ends with its user.
    pub fn key(&self, hash: &str) -> Option<(&User, &UrlKey)> {
        let user = self.key_holder(hash)?;
        if user.valid_before.is_some() && self.as_caller(user).has_ended() {
            return None;
        }
        Some((user, user.keys.iter().find(|key| key.hash == hash)?))
    }

    pub(super) fn put_user(&mut self, user: Arc<User>) {
        self.remove_user(&user.name);
        self.key_holders.extend(user.keys.iter().map(|key| (key.hash.clone(), user.name.clone())));
        self.users.insert(user.name.clone(), user);
    }

    pub(super) fn remove_user(&mut self, name: &str) {
        for key in self.users.remove(name).iter().flat_map(|user| &user.keys) {
            if self.key_holders.get(&key.hash).is_some_and(|holder| holder == name) {
                self.key_holders.remove(&key.hash);
            }
        }
    }
}

impl User {
    pub fn named(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

impl Group {
    pub fn named(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

impl Role {
    pub fn named(name: &str) -> Self {
        Self { name: name.into(), parent: None }
    }
}

impl Default for User {
    fn default() -> Self {
        let (id, name, password, ext_id, full_name, email, groups, roles, attributes, keys) =
            Default::default();
        let (enabled, admin, external) = (true, false, false);
        Self {
            id,
            name,
            enabled,
            valid_before: None,
            admin,
            external,
            password,
            ext_id,
            full_name,
            email,
            groups,
            roles,
            attributes,
            keys,
        }
    }
}

impl Default for Group {
    fn default() -> Self {
        let (id, name, ext_id, display_name, description, extensions, roles) = Default::default();
        Self {
            id,
            name,
            enabled: true,
            external: false,
            ext_id,
            display_name,
            description,
            extensions,
            roles,
            created: None,
        }
    }
}
