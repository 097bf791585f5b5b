//! Remembers decisions. Nothing here expires: a key says all that its answer depends on.

use std::hash::{BuildHasher, Hash, Hasher};
use std::num::NonZeroU64;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

use foldhash::quality::RandomState;
use moka::policy::EvictionPolicy;
use moka::sync::Cache;

use super::Decision;

/// Room for some 20,000 decisions. In a larger cache, waiting for memory would cost what deciding anew does.
const DECISION_BYTES: u64 = 16 << 20;
/// About what a plain decision and its entry take, beside the key.
const BYTES_PER_DECISION: usize = 700;
const RECENT_MISSES: usize = 1 << 15;

static DECISIONS: LazyLock<Decisions> = LazyLock::new(Decisions::new);

struct Decisions {
    known: Cache<Vec<u8>, Arc<Decision>, RandomState>,
    /// Hashes. Storing and evicting a decision cost more than making it, so it is stored only on its second miss.
    recent_misses: Box<[AtomicU64]>,
    hasher: RandomState,
    hits: AtomicU64,
    misses: AtomicU64,
}

impl Decisions {
    fn new() -> Self {
        let known = Cache::builder()
            .max_capacity(DECISION_BYTES)
            .weigher(|key: &Vec<u8>, _| {
                u32::try_from(key.capacity() + BYTES_PER_DECISION).unwrap_or(u32::MAX)
            })
            // The decisions of an earlier policy were frequent, and are of no more use.
            .eviction_policy(EvictionPolicy::lru())
            .build_with_hasher(RandomState::default());
        let recent_misses = (0..RECENT_MISSES).map(|_| 0.into()).collect();
        Self { known, recent_misses, hasher: RandomState::default(), hits: 0.into(), misses: 0.into() }
    }

    fn get(&self, key: Vec<u8>, evaluate: impl FnOnce() -> (Decision, bool)) -> Arc<Decision> {
        if let Some(known) = self.known.get(key.as_slice()) {
            self.hits.fetch_add(1, Ordering::Relaxed);
            return known;
        }
        self.misses.fetch_add(1, Ordering::Relaxed);
        let ((decision, may_be_kept), hash) = (evaluate(), self.hasher.hash_one(&key));
        let (decision, slot) = (Arc::new(decision), self.recent_misses.get(hash as usize % RECENT_MISSES));
        if may_be_kept && slot.is_some_and(|slot| slot.swap(hash, Ordering::Relaxed) == hash) {
            self.known.insert(key, decision.clone());
        }
        decision
    }
}

#[derive(Default)]
pub struct CacheStatistics {
    pub entries: u64,
    pub hits: u64,
    pub misses: u64,
}

pub fn cache_statistics() -> CacheStatistics {
    DECISIONS.known.run_pending_tasks();
    let [hits, misses] = [&DECISIONS.hits, &DECISIONS.misses].map(|count| count.load(Ordering::Relaxed));
    CacheStatistics { entries: DECISIONS.known.entry_count(), hits, misses }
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
    DECISIONS.get(key.0, evaluate)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::policy::CatalogMode;

    /// Whether the decision had to be made.
    fn is_made(cache: &Decisions, id: u64, may_be_kept: bool) -> bool {
        let mut is_made = false;
        let decision = cache.get(id.to_le_bytes().repeat(1000), || {
            is_made = true;
            (Decision { grant: None, mode: CatalogMode::Hide, rules: vec![id] }, may_be_kept)
        });
        assert_eq!(decision.rules, [id]);
        is_made
    }

    #[test]
    fn a_decision_is_kept_when_it_is_made_again_unless_it_depends_on_more_than_its_key() {
        let cache = Decisions::new();
        assert_eq!([(); 3].map(|()| is_made(&cache, 1, true)), [true, true, false]);
        assert_eq!([(); 3].map(|()| is_made(&cache, 2, false)), [true; 3]);
    }

    #[test]
    fn the_cache_stays_within_its_room_and_has_the_newest_decision() {
        let cache = Decisions::new();
        for id in 0..2500 {
            assert_eq!([(); 3].map(|()| is_made(&cache, id, true)), [true, true, false]);
        }
        cache.known.run_pending_tasks();
        assert!(cache.known.weighted_size() <= DECISION_BYTES && is_made(&cache, 0, true));
    }
}
