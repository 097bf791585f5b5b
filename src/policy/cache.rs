//! Remembers decisions and combined areas. Nothing here expires: a key says all that its answer depends on.

use std::hash::{Hash, Hasher};
use std::num::NonZeroU64;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

use foldhash::quality::RandomState;
use moka::policy::EvictionPolicy;
use moka::sync::Cache;

use super::Decision;
use crate::area::{Area, AreaError};

const DECISION_BYTES: u64 = 48 << 20;
/// About what a plain decision and its entry take, beside the key.
const BYTES_PER_DECISION: u32 = 700;
const AREA_VERTICES: u64 = 2 << 20;

/// Least recently used, so that the decisions of an old version give way at once.
static DECISIONS: LazyLock<Cache<Vec<u8>, Arc<Decision>, RandomState>> = LazyLock::new(|| {
    Cache::builder()
        .max_capacity(DECISION_BYTES)
        .weigher(|key: &Vec<u8>, _| weight(key.capacity(), BYTES_PER_DECISION))
        .eviction_policy(EvictionPolicy::lru())
        .build_with_hasher(RandomState::default())
});

/// The result, then its operands: holding those keeps their identities from being used again.
static AREAS: LazyLock<Cache<(Overlay, usize, usize), [Area; 3]>> = LazyLock::new(|| {
    Cache::builder()
        .max_capacity(AREA_VERTICES)
        .weigher(|_, [result, ..]: &[Area; 3]| weight(result.vertices(), 64))
        .eviction_policy(EvictionPolicy::lru())
        .build()
});

static HITS: AtomicU64 = AtomicU64::new(0);
static MISSES: AtomicU64 = AtomicU64::new(0);

pub struct CacheStatistics {
    pub entries: u64,
    pub hits: u64,
    pub misses: u64,
}

pub fn cache_statistics() -> CacheStatistics {
    let (hits, misses) = (HITS.load(Ordering::Relaxed), MISSES.load(Ordering::Relaxed));
    CacheStatistics { entries: DECISIONS.entry_count(), hits, misses }
}

/// Stands for a version in keys. The number alone would not do, since a dry run or a failed write has it too.
#[derive(Clone, Copy, Hash)]
pub struct Stamp(NonZeroU64);

impl Stamp {
    pub fn fresh() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NonZeroU64::MIN.saturating_add(NEXT.fetch_add(1, Ordering::Relaxed)))
    }
}

pub fn decision(about: impl Hash, evaluate: impl FnOnce() -> Decision) -> Arc<Decision> {
    let mut key = Spelling(Vec::with_capacity(256));
    about.hash(&mut key);
    if let Some(known) = DECISIONS.get(&key.0) {
        HITS.fetch_add(1, Ordering::Relaxed);
        return known;
    }
    MISSES.fetch_add(1, Ordering::Relaxed);
    let decision = Arc::new(evaluate());
    DECISIONS.insert(key.0, decision.clone());
    decision
}

/// Keeps all that `Hash` feeds it. Those bytes are prefix-free, so different questions never share a key.
struct Spelling(Vec<u8>);

impl Hasher for Spelling {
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

fn weight(size: usize, overhead: u32) -> u32 {
    u32::try_from(size).unwrap_or(u32::MAX).saturating_add(overhead)
}
