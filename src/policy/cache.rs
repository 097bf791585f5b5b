//! Remembers decisions and combined areas. Nothing here expires: a key says all that its answer depends on.

use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, Hash, Hasher};
use std::num::NonZeroU64;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

use foldhash::quality::RandomState;
use moka::policy::EvictionPolicy;
use moka::sync::Cache;
use parking_lot::Mutex;

use super::Decision;
use crate::area::{Area, AreaError};

/// Room for some 20,000 decisions. In a larger cache, waiting for memory would cost what deciding anew does.
const DECISION_BYTES: usize = 16 << 20;
/// About what a plain decision and its entry take, beside the key.
const BYTES_PER_DECISION: usize = 700;
const SHARDS: usize = 256;
const NOTED_PER_SHARD: usize = 112;
const AREA_VERTICES: u64 = 2 << 20;

static DECISIONS: LazyLock<(RandomState, Vec<Mutex<Shard>>)> =
    LazyLock::new(|| (RandomState::default(), (0..SHARDS).map(|_| Mutex::default()).collect()));

/// Emptied when it is full, and for another version.
/// Keeping track of which decision to drop would cost more than making them again.
#[derive(Default)]
struct Shard {
    known: HashMap<Box<[u8]>, Arc<Decision>, RandomState>,
    bytes: usize,
    stamp: Option<Stamp>,
    /// The hashes of recent misses.
    noted: HashSet<u64, RandomState>,
    hits: u64,
    misses: u64,
}

impl Shard {
    fn find(&mut self, key: &[u8]) -> Option<Arc<Decision>> {
        let found = self.known.get(key).cloned();
        *(if found.is_some() { &mut self.hits } else { &mut self.misses }) += 1;
        found
    }

    /// Storing and evicting a decision cost as much as making it, so it is cached only on its second miss.
    fn has_noted(&mut self, hash: u64) -> bool {
        if self.noted.remove(&hash) {
            return true;
        }
        if self.noted.len() == NOTED_PER_SHARD {
            self.noted.clear();
        }
        self.noted.insert(hash);
        false
    }

    fn keep(&mut self, stamp: Stamp, key: &[u8], decision: Arc<Decision>) {
        let size = key.len() + BYTES_PER_DECISION;
        if self.stamp.replace(stamp) != Some(stamp) || self.bytes + size > DECISION_BYTES / SHARDS {
            self.known.clear();
            self.bytes = 0;
        }
        self.bytes += size;
        self.known.insert(key.into(), decision);
    }
}

/// The result and its two operands. Keeping the operands alive stops their addresses, which are the key, from being reused.
static AREAS: LazyLock<Cache<(Overlay, usize, usize), [Area; 3]>> = LazyLock::new(|| {
    Cache::builder()
        .max_capacity(AREA_VERTICES)
        .weigher(|_, [result, ..]: &[Area; 3]| u32::try_from(result.vertices() + 64).unwrap_or(u32::MAX))
        .eviction_policy(EvictionPolicy::lru())
        .build()
});

#[derive(Default)]
pub struct CacheStatistics {
    pub entries: u64,
    pub hits: u64,
    pub misses: u64,
}

pub fn cache_statistics() -> CacheStatistics {
    let mut all = CacheStatistics::default();
    for shard in DECISIONS.1.iter().map(Mutex::lock) {
        all.entries += shard.known.len() as u64;
        all.hits += shard.hits;
        all.misses += shard.misses;
    }
    all
}

/// Stands for one policy in keys. A dry run, a failed write or a restored store may have its version too.
#[derive(Clone, Copy, Hash, PartialEq)]
pub struct Stamp(NonZeroU64);

impl Stamp {
    pub fn fresh() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NonZeroU64::MIN.saturating_add(NEXT.fetch_add(1, Ordering::Relaxed)))
    }
}

/// `evaluate` also says whether its decision depends on nothing but the key.
pub fn decision(
    stamp: Stamp,
    about: impl Hash,
    evaluate: impl FnOnce() -> (Decision, bool),
) -> Arc<Decision> {
    let mut key = CacheKey(Vec::with_capacity(256));
    (stamp, about).hash(&mut key);
    let (hasher, shards) = &*DECISIONS;
    let hash = hasher.hash_one(&key.0);
    let Some(shard) = shards.get(hash as usize % SHARDS) else { return Arc::new(evaluate().0) };
    let mut locked = shard.lock();
    if let Some(known) = locked.find(&key.0) {
        return known;
    }
    let is_repeated = locked.has_noted(hash);
    drop(locked);
    let (decision, may_be_kept) = evaluate();
    let decision = Arc::new(decision);
    if is_repeated && may_be_kept {
        shard.lock().keep(stamp, &key.0, decision.clone());
    }
    decision
}

/// Keeps all that `Hash` feeds it. Those bytes are prefix-free, so different questions never share a key.
struct CacheKey(Vec<u8>);

impl Hasher for CacheKey {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}

#[derive(Clone, Copy, Eq, Hash, PartialEq)]
enum Overlay {
    Union,
    Intersection,
}

pub fn union(one: &Area, other: &Area) -> Result<Area, AreaError> {
    overlay(Overlay::Union, one, other)
}

pub fn intersection(one: &Area, other: &Area) -> Result<Area, AreaError> {
    overlay(Overlay::Intersection, one, other)
}

fn overlay(overlay: Overlay, one: &Area, other: &Area) -> Result<Area, AreaError> {
    if one.identity() == other.identity() {
        return Ok(one.clone());
    }
    let known = AREAS.try_get_with((overlay, one.identity(), other.identity()), || {
        let result = match overlay {
            Overlay::Union => one.union(other),
            Overlay::Intersection => one.intersection(other),
        };
        result.map(|result| [result, one.clone(), other.clone()])
    });
    known.map(|[result, ..]| result).map_err(Arc::unwrap_or_clone)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::policy::CatalogMode;

    #[test]
    fn a_shard_stays_within_its_room_and_has_the_newest_decision() {
        let (mut shard, stamp) = (Shard::default(), Stamp::fresh());
        for id in 0..1000_u64 {
            let key = id.to_le_bytes().repeat(100);
            assert!(shard.find(&key).is_none());
            shard.keep(
                stamp,
                &key,
                Arc::new(Decision { grant: None, mode: CatalogMode::Hide, rules: vec![id] }),
            );
            assert_eq!(shard.find(&key).unwrap().rules, [id]);
            assert!(shard.known.len() * (key.len() + BYTES_PER_DECISION) <= DECISION_BYTES / SHARDS);
        }
        assert_eq!((shard.hits, shard.misses), (1000, 1000));
    }

    #[test]
    fn the_decisions_of_earlier_versions_do_not_pile_up() {
        let decision = Arc::new(Decision { grant: None, mode: CatalogMode::Hide, rules: Vec::new() });
        let (mut shard, [old, new]) = (Shard::default(), [Stamp::fresh(), Stamp::fresh()]);
        let sizes = [(old, b"a"), (old, b"b"), (new, b"c")].map(|(stamp, key)| {
            shard.keep(stamp, key, decision.clone());
            shard.known.len()
        });
        assert_eq!(sizes, [1, 2, 1]);
    }

    #[test]
    fn only_a_question_that_comes_again_soon_is_worth_keeping() {
        let mut shard = Shard::default();
        assert_eq!([1, 2, 1].map(|hash| shard.has_noted(hash)), [false, false, true]);
        assert!((3..1000).all(|hash| !shard.has_noted(hash)) && !shard.has_noted(2));
    }
}
