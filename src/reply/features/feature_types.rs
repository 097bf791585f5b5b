//! Which of the requested types a feature may be of, and so which limits apply to its columns.

use super::feature::{Encoding, Origin};
use crate::enforce::features::{Clip, TypeClip};
use crate::enforce::features::{FeatureReply, ShownColumns};
use crate::reply::error::ReplyError;

/// A feature that does not tell its type gets the limits of all that it may be of.
pub struct FeatureTypes {
    pub limits: FeatureReply,
    /// Whether the features that come are the second members of tuples.
    pub is_joined: bool,
    current: Places,
    /// Only to spare an allocation for each feature.
    next: Places,
    /// By their position in the last features. Most have the same columns, so few are looked up.
    columns: Vec<Column>,
}

/// In the `types` and `clips` of the limits.
#[derive(Default, PartialEq)]
struct Places {
    types: Vec<usize>,
    clips: Vec<usize>,
}

#[derive(Default)]
struct Column {
    name: Vec<u8>,
    facts: Option<ColumnFacts>,
}

#[derive(Clone, Copy)]
pub struct ColumnFacts {
    pub is_shown: bool,
    /// `None` if the schemas of the clipped types lack it.
    pub is_geometry: Option<bool>,
}

impl FeatureTypes {
    pub fn new(limits: FeatureReply) -> Self {
        Self {
            limits,
            is_joined: false,
            current: Places::default(),
            next: Places::default(),
            columns: Vec::new(),
        }
    }

    pub fn is_requested(&self, origin: Origin) -> bool {
        self.limits.types.iter().any(|shown| names(origin, &shown.workspace, &shown.name))
    }

    /// Moves on to the next feature.
    pub fn select(&mut self, origin: Origin) -> Result<(), ReplyError> {
        let (FeatureReply { types, clips, .. }, next) = (&self.limits, &mut self.next);
        // Of several queries on one type, it is of the first that has features still to come.
        let first_due = |shown: &ShownColumns| {
            types
                .iter()
                .position(|it| !it.is_past() && it.name == shown.name && it.workspace == shown.workspace)
        };
        let is_named = pick(types, &mut next.types, |at, shown| {
            names(origin, &shown.workspace, &shown.name) && (types.len() == 1 || first_due(shown) == Some(at))
        });
        if !is_named && matches!(origin, Origin::Type { .. }) && self.limits.hides_columns() {
            let cause = "it holds an element that is no feature of the requested types";
            return Err(ReplyError::Unexpected(cause.into()));
        }
        // A join of three has no clips of its own.
        let is_joined = self.is_joined && clips.iter().any(|it| it.is_joined);
        pick(clips, &mut next.clips, |_, clip @ TypeClip { name, .. }| {
            clip.is_joined == is_joined
                && names(origin, name.workspace.as_deref().unwrap_or_default(), &name.local)
        });
        next.clips.retain(|at| clips.get(*at).is_some_and(|it| it.is_joined == is_joined));
        if self.next != self.current {
            std::mem::swap(&mut self.current, &mut self.next);
            self.columns.iter_mut().for_each(|column| column.facts = None);
        }
        if let [only] = self.current.types[..] {
            self.limits.count_feature(only);
        }
        Ok(())
    }

    pub fn shown(&self) -> impl Iterator<Item = &ShownColumns> {
        self.current.types.iter().filter_map(|at| self.limits.types.get(*at))
    }

    /// Each with whether GML has its positions north first.
    pub fn clips(&self) -> impl Iterator<Item = (&Clip, bool)> {
        let clips = self.current.clips.iter().filter_map(|at| self.limits.clips.get(*at));
        clips.filter_map(|it| Some((it.clip.as_ref()?, it.north_first)))
    }

    #[inline]
    pub fn column<E: Encoding>(&mut self, position: usize, name: &[u8]) -> ColumnFacts {
        match self.columns.get(position) {
            Some(Column { name: known, facts: Some(facts) }) if known == name => *facts,
            _ => self.look_up::<E>(position, name),
        }
    }

    #[cold]
    fn look_up<E: Encoding>(&mut self, position: usize, raw: &[u8]) -> ColumnFacts {
        let name = &*E::name(raw);
        let is_known = self.clips().any(|(clip, _)| clip.columns.iter().any(|column| column == name));
        let is_plain = self.clips().all(|(clip, _)| clip.is_plain(name));
        let facts = ColumnFacts {
            is_shown: ShownColumns::all_show(self.shown(), name),
            is_geometry: (is_known || is_plain).then_some(is_known),
        };
        self.columns.resize_with(self.columns.len().max(position + 1), Column::default);
        if let Some(column) = self.columns.get_mut(position) {
            raw.clone_into(&mut column.name);
            column.facts = Some(facts);
        }
        facts
    }
}

/// Both a type's name and a key may hold dots, so an id can name several types.
fn names(origin: Origin, workspace: &str, name: &str) -> bool {
    match origin {
        Origin::Type { workspace: its, name: local } => {
            local == name.as_bytes() && its == workspace.as_bytes()
        }
        Origin::Id(id) => id.strip_prefix(name).is_some_and(|key| key.starts_with('.')),
        Origin::Unknown | Origin::Value => false,
    }
}

/// Lists the places of the items that fit and returns true, or else lists all.
fn pick<T>(items: &[T], places: &mut Vec<usize>, fits: impl Fn(usize, &T) -> bool) -> bool {
    places.clear();
    places.extend((0..).zip(items).filter(|(at, item)| fits(*at, item)).map(|(at, _)| at));
    let is_found = !places.is_empty();
    if !is_found {
        places.extend(0..items.len());
    }
    is_found
}
