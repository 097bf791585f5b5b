//! A limit on columns.

use std::collections::{BTreeMap, BTreeSet};

use smol_str::SmolStr;

use super::Access;

#[derive(Clone, Debug, PartialEq)]
pub struct Columns {
    pub listed: BTreeMap<SmolStr, Access>,
    /// `None` in every decision that is enforced, so that no other spelling of a hidden column passes for an unlisted one.
    pub unlisted: Access,
}

impl Columns {
    pub(super) fn only(listed: impl IntoIterator<Item = (SmolStr, Access)>) -> Self {
        Self { listed: listed.into_iter().collect(), unlisted: Access::None }
    }

    /// A name hides its column in any letter case, since stores differ in that.
    pub(super) fn without(all: &[SmolStr], hidden: &BTreeSet<SmolStr>) -> Self {
        let hidden = Self::all_but(hidden);
        Self::only(all.iter().map(|name| (name.clone(), hidden.access(name))))
    }

    /// The same for a layer whose columns are not known.
    pub(super) fn all_but(hidden: &BTreeSet<SmolStr>) -> Self {
        Self {
            unlisted: Access::ReadWrite,
            ..Self::only(hidden.iter().map(|name| (name.clone(), Access::None)))
        }
    }

    pub fn access(&self, column: &str) -> Access {
        let hides =
            |(name, access): (&SmolStr, &Access)| *access == Access::None && is_same_column(name, column);
        match self.listed.get(column) {
            Some(access) => *access,
            None if self.unlisted == Access::None || self.listed.iter().any(hides) => Access::None,
            None => self.unlisted,
        }
    }

    pub fn writes_any(&self) -> bool {
        self.listed.values().chain([&self.unlisted]).any(|access| *access == Access::ReadWrite)
    }

    /// For a request that writes no rows.
    pub fn clear_writing(&mut self) {
        self.listed.values_mut().chain([&mut self.unlisted]).for_each(|it| *it = Access::ReadOnly.min(*it));
        let unlisted = self.unlisted;
        self.listed.retain(|_, access| *access != unlisted);
    }

    /// `pick` is `Access::min` for two limits that both hold, and `Access::max` for those of two roles.
    pub(super) fn combined(&self, other: &Self, pick: fn(Access, Access) -> Access) -> Self {
        let names = self.listed.keys().chain(other.listed.keys());
        Self {
            listed: names.map(|name| (name.clone(), pick(self.access(name), other.access(name)))).collect(),
            unlisted: pick(self.unlisted, other.unlisted),
        }
    }

    /// Whether the other gives each column the access that this one does, counted up to `most`.
    pub(super) fn is_within(&self, other: &Self, most: Access) -> bool {
        let mut names = self.listed.keys().chain(other.listed.keys());
        self.unlisted.min(most) <= other.unlisted
            && names.all(|name| self.access(name).min(most) <= other.access(name))
    }
}

/// Whether a name in `hide` means this column.
pub fn is_same_column(hidden: &str, column: &str) -> bool {
    hidden.chars().flat_map(char::to_lowercase).eq(column.chars().flat_map(char::to_lowercase))
}
