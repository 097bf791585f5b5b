//! Finds the few rules that may match, by layer, then workspace, then user or role, then service.
//!
//! Names are held as hashes, so whoever gets an id from here still has to compare the rule.
//! Among a million rules the time goes into waiting for memory, so few pointers are followed and few rules are read.

use std::hash::{BuildHasher, Hash};
use std::sync::{Arc, LazyLock};

use foldhash::quality::RandomState;

use super::sequence::Sequence;
use super::{RuleId, Scope, covers_service};

/// A layer's list of up to this many rules is copied at each change. A longer one is kept in chunks.
const SHORT: usize = 64;
const SERVICES: [&str; 5] = ["WMS", "WMTS", "WFS", "WCS", "WPS"];

static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::default);

/// A map whose copies share what they have in common.
pub type SharedMap<K, V> = imbl::GenericHashMap<K, V, RandomState, imbl::shared_ptr::DefaultSharedPtr>;

/// The key that a rule is indexed by: its user, or else its role.
#[derive(Clone, Copy, Hash)]
pub enum Subject<'a> {
    Anyone,
    User(&'a str),
    Role(&'a str),
}

/// A service's place in [`SERVICES`]. All others count as one.
#[derive(Clone, Copy, Default, Eq, Ord, PartialEq, PartialOrd)]
struct Service(u8);

#[derive(Clone, Copy, Default, Eq, Ord, PartialEq, PartialOrd)]
struct Entry {
    workspace: u16,
    subject: u32,
    service: Option<Service>,
    id: RuleId,
}

/// The rules that name one layer, or none, in the order of their entries.
#[derive(Clone)]
pub struct LayerRules(Entries);

#[derive(Clone)]
enum Entries {
    Short(Arc<[Entry]>),
    Long(Arc<Sequence<Entry>>),
}

#[derive(Clone, Default)]
pub struct Index {
    layers: SharedMap<u32, LayerRules>,
}

impl Index {
    pub fn layer_rules(&self, layer: Option<&str>) -> Option<&LayerRules> {
        self.layers.get(&hash(layer))
    }

    pub fn insert(&mut self, id: RuleId, scope: &Scope) {
        let empty = || LayerRules(Entries::Short(Arc::default()));
        self.layers.entry(hash(scope.layer.as_deref())).or_insert_with(empty).insert(Entry::new(id, scope));
    }

    pub fn remove(&mut self, id: RuleId, scope: &Scope) {
        let layer = hash(scope.layer.as_deref());
        let Some(layer_rules) = self.layers.get_mut(&layer) else { return };
        layer_rules.remove(Entry::new(id, scope));
        if layer_rules.all().next().is_none() {
            self.layers.remove(&layer);
        }
    }

    /// The rules with this scope, and a few false positives.
    pub fn beside(&self, scope: &Scope) -> impl Iterator<Item = RuleId> {
        let Entry { workspace, subject, service, .. } = Entry::new(0, scope);
        let entries = self
            .layer_rules(scope.layer.as_deref())
            .into_iter()
            .flat_map(move |it| it.of(workspace, subject));
        entries.filter(move |entry| entry.service == service).map(|entry| entry.id)
    }

    /// Visits the rules that name no other layer, workspace, subject or service than these, some more than once.
    /// Without a service, it visits those of every service.
    pub fn visit<'n>(
        &self,
        layer: Option<&str>,
        workspace: Option<&str>,
        subjects: impl Iterator<Item = Subject<'n>>,
        service: Option<&str>,
        mut visit: impl FnMut(RuleId),
    ) {
        let buckets = [layer.and_then(|layer| self.layer_rules(Some(layer))), self.layer_rules(None)];
        let workspaces = || and_unset(workspace).map(|name| hash(name) as u16);
        let (subjects, service) = (subjects.map(hash).collect::<Vec<_>>(), service.map(Service::named));
        let serves = |entry: &Entry| entry.service.zip(service).is_none_or(|(own, asked)| own == asked);
        for layer_rules in buckets.into_iter().flatten() {
            for workspace in workspaces() {
                if let Entries::Short(entries) = &layer_rules.0 {
                    // Scanning a short list costs about as much as one cache miss of a binary search.
                    for entry in entries.iter() {
                        if entry.workspace == workspace && serves(entry) && subjects.contains(&entry.subject)
                        {
                            visit(entry.id);
                        }
                    }
                    continue;
                }
                for subject in &subjects {
                    layer_rules.of(workspace, *subject).filter(serves).for_each(|entry| visit(entry.id));
                }
            }
        }
    }
}

impl LayerRules {
    pub fn all(&self) -> impl Iterator<Item = RuleId> {
        self.after(|_| false).map(|entry| entry.id)
    }

    pub fn in_workspace(&self, workspace: Option<&str>) -> impl Iterator<Item = RuleId> + use<'_> {
        let workspace = hash(workspace) as u16;
        let entries = self.after(move |entry| entry.workspace < workspace);
        entries.take_while(move |entry| entry.workspace == workspace).map(|entry| entry.id)
    }

    fn of(&self, workspace: u16, subject: u32) -> impl Iterator<Item = Entry> {
        let entries = self.after(move |entry| (entry.workspace, entry.subject) < (workspace, subject));
        entries.take_while(move |entry| (entry.workspace, entry.subject) == (workspace, subject))
    }

    /// From the first entry that is not `before`.
    fn after(&self, before: impl Fn(Entry) -> bool) -> impl Iterator<Item = Entry> {
        let (short, long) = match &self.0 {
            Entries::Short(entries) => (entries.get(entries.partition_point(|entry| before(*entry))..), None),
            Entries::Long(entries) => (None, Some(entries.from(entries.seek(before)))),
        };
        short.unwrap_or_default().iter().copied().chain(long.into_iter().flatten())
    }

    fn insert(&mut self, entry: Entry) {
        match &mut self.0 {
            Entries::Short(entries) if entries.len() < SHORT => {
                let (before, after) = entries.split_at(entries.partition_point(|other| *other < entry));
                *entries = before.iter().chain([&entry]).chain(after).copied().collect();
            }
            Entries::Short(entries) => {
                let mut long = Sequence::default();
                entries.iter().chain([&entry]).for_each(|&entry| long.insert(entry, |other| other < entry));
                self.0 = Entries::Long(Arc::new(long));
            }
            Entries::Long(entries) => Arc::make_mut(entries).insert(entry, |other| other < entry),
        }
    }

    fn remove(&mut self, entry: Entry) {
        match &mut self.0 {
            Entries::Short(entries) => {
                *entries = entries.iter().copied().filter(|other| *other != entry).collect()
            }
            Entries::Long(entries) => Arc::make_mut(entries).remove(|other| other < entry),
        }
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

impl Service {
    fn named(name: &str) -> Self {
        Self(SERVICES.iter().take_while(|known| !covers_service(known, name)).count() as u8)
    }
}

impl Entry {
    fn new(id: RuleId, scope: &Scope) -> Self {
        let (workspace, subject) = (hash(scope.workspace.as_deref()) as u16, hash(Subject::of(scope)));
        Self { workspace, subject, service: scope.service.as_deref().map(Service::named), id }
    }
}

fn and_unset(name: Option<&str>) -> impl Iterator<Item = Option<&str>> {
    name.map(Some).into_iter().chain([None])
}

fn hash(name: impl Hash) -> u32 {
    HASHER.hash_one(name) as u32
}
