//! What callers share: GeoServer, the memory for masking maps, and drawn tiles.

use std::sync::Arc;

use super::rate_limits::RateLimits;
use super::tile_cache::TileCache;
use crate::server::fair_queue::FairQueue;

pub struct Shared {
    /// In requests that are in flight at GeoServer.
    pub upstream: Arc<FairQueue>,
    /// In bytes.
    pub maps: Arc<FairQueue>,
    pub rate_limits: RateLimits,
    pub tiles: TileCache,
}

#[cfg(any(test, fuzzing))]
impl Shared {
    pub fn unlimited() -> Arc<Self> {
        let (never, queue) = (std::time::Duration::from_secs(86_400), FairQueue::new);
        let [upstream, maps] = [(); 2].map(|()| queue(usize::MAX, usize::MAX, never));
        Arc::new(Self { upstream, maps, rate_limits: RateLimits::default(), tiles: TileCache::new(0, never) })
    }
}
