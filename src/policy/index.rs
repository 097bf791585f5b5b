//! Finds the few rules that may match, by layer, then workspace, then user or role.
//!
//! Names are held as hashes, so whoever gets an id from here still has to compare the rule.

use std::hash::{BuildHasher, Hash};
use std::sync::{Arc, LazyLock};

use foldhash::quality::RandomState;

use super::sequence::Sequence;
use super::{RuleId, Scope};

static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::default);

/// Whom a rule is filed under: its user, else its role.
#[derive(Clone, Copy, Hash)]
pub enum Subject<'a> {
    Anyone,
    User(&'a str),
    Role(&'a str),
}

#[derive(Clone, Copy, Default, Eq, Ord, PartialEq, PartialOrd)]
struct Entry {
    workspace: u32,
    subject: u32,
    id: RuleId,
}

/// The rules that name one layer, or none.
#[derive(Clone, Default)]
pub struct Shelf(Sequence<Entry>);

#[derive(Clone, Default)]
pub struct Index {
    layers: imbl::HashMap<u32, Arc<Shelf>>,
}

impl Index {
    pub fn shelf(&self, layer: Option<&str>) -> Option<&Shelf> {
        self.layers.get(&hash(layer)).map(Arc::as_ref)
    }

    pub fn insert(&mut self, id: RuleId, scope: &Scope) {
        let entry = Entry::new(id, scope);
        let shelf = self.layers.entry(hash(scope.layer.as_deref())).or_default();
        Arc::make_mut(shelf).0.insert(entry, |other| other < entry);
    }

    pub fn remove(&mut self, id: RuleId, scope: &Scope) {
        let (layer, entry) = (hash(scope.layer.as_deref()), Entry::new(id, scope));
        let Some(shelf) = self.layers.get_mut(&layer).map(Arc::make_mut) else { return };
        shelf.0.remove(|other| other < entry);
        if shelf.0.is_empty() {
            self.layers.remove(&layer);
        }
    }

    /// The rules that are filed where one with this scope is.
    pub fn beside(&self, scope: &Scope) -> impl Iterator<Item = RuleId> {
        let shelf = self.shelf(scope.layer.as_deref());
        shelf.into_iter().flat_map(|shelf| shelf.of(scope.workspace.as_deref(), Subject::of(scope)))
    }
}

impl Shelf {
    pub fn all(&self) -> impl Iterator<Item = RuleId> {
        self.0.iter().map(|entry| entry.id)
    }

    pub fn in_workspace(&self, workspace: Option<&str>) -> impl Iterator<Item = RuleId> + use<'_> {
        let workspace = hash(workspace);
        let entries = self.0.from(self.0.seek(|entry| entry.workspace < workspace));
        entries.take_while(move |entry| entry.workspace == workspace).map(|entry| entry.id)
    }

    pub fn of(
        &self,
        workspace: Option<&str>,
        subject: Subject<'_>,
    ) -> impl Iterator<Item = RuleId> + use<'_> {
        let key = (hash(workspace), hash(subject));
        let entries = self.0.from(self.0.seek(|entry| (entry.workspace, entry.subject) < key));
        entries.take_while(move |entry| (entry.workspace, entry.subject) == key).map(|entry| entry.id)
    }
}

impl<'a> Subject<'a> {
    pub fn of(scope: &'a Scope) -> Self {
        match (&scope.user, &scope.role) {
            (Some(user), _) => Self::User(user),
            (None, Some(role)) => Self::Role(role),
            (None, None) => Self::Anyone,
        }
    }
}

impl Entry {
    fn new(id: RuleId, scope: &Scope) -> Self {
        Self { workspace: hash(scope.workspace.as_deref()), subject: hash(Subject::of(scope)), id }
    }
}

fn hash(name: impl Hash) -> u32 {
    HASHER.hash_one(name) as u32
}
