//! Tiles that were drawn through WMS, kept for callers with the same limits.
//!
//! Every request is still decided and planned. An entry serves only a plan that would send GeoServer the same requests, under
//! the same columns and areas, with no write since.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use bytes::Bytes;
use http::header::{CACHE_CONTROL, CONTENT_TYPE};
use http::{HeaderValue, Response, StatusCode};
use http_body_util::BodyExt;
use moka::future::Cache;
use moka::policy::EvictionPolicy;
use sha2::{Digest, Sha256};

use crate::area::Area;
use crate::enforce::{Metatile, Plan, TileLayout};
use crate::ows::Exception;
use crate::reply::pixels::Canvas;
use crate::reply::{self, Body};
use crate::server::Client;
use crate::server::fair_queue::Permit;
use crate::support::blocking::without_stalling;

pub struct TileCache {
    metatiles: Cache<[u8; 32], Arc<Tiles>>,
    pub hits: AtomicU64,
    pub misses: AtomicU64,
}

/// Those of one metatile, row by row.
struct Tiles {
    each: Vec<(&'static str, Bytes)>,
    caching: Option<HeaderValue>,
    /// Their addresses are in the key, and must not be used again while it stands.
    _areas: Vec<Area>,
}

/// A metatile, and the memory that is held for it.
type Drawn = Result<(Response<Body>, Permit), Exception>;
/// What the caller gets in place of a tile.
type Failure = Result<Response<Body>, Exception>;

impl TileCache {
    pub fn new(bytes: u64, lifetime: Duration) -> Self {
        let weigh = |_: &_, tiles: &Arc<Tiles>| {
            u32::try_from(tiles.each.iter().map(|(_, it)| it.len() + 128).sum::<usize>()).unwrap_or(u32::MAX)
        };
        let cache =
            Cache::builder().max_capacity(bytes).weigher(weigh).eviction_policy(EvictionPolicy::lru());
        Self { metatiles: cache.time_to_live(lifetime).build(), hits: 0.into(), misses: 0.into() }
    }

    /// `writes` is how many have ended so far. Of one client's requests for a metatile, one calls `draw`. It may wait long
    /// for its turn, so other clients do not wait for it.
    pub async fn tile<F: Future<Output = Drawn>>(
        &self,
        Metatile { plan, layout, index, limits, areas }: Metatile,
        (writes, client): (u64, &Client),
        draw: impl Fn(Plan) -> F,
    ) -> Result<Response<Body>, Exception> {
        let mut key = Sha256::new_with_prefix(format!("{writes} {layout:?} {limits}"));
        for request in plan.requests() {
            key.update(request.digest());
            key.update(format!("{:?}", request.headers));
        }
        let (own, key) =
            (key.clone().chain_update(format!("{client:?}")).finalize().into(), key.finalize().into());
        let (mut unused, mut failure) = (Some((plan, areas)), None);
        let fill = async {
            let (plan, areas) = unused.take()?;
            let tiles = cut(draw(plan).await, &layout, areas).await.map_err(|it| failure = Some(it)).ok()?;
            self.metatiles.insert(key, tiles.clone()).await;
            Some(tiles)
        };
        let mut kept = self.metatiles.get(&key).await;
        if kept.is_none() {
            kept = self.metatiles.optionally_get_with(own, fill).await;
            self.metatiles.invalidate(&own).await;
        } else {
            drop(fill);
        }
        (if kept.is_some() && unused.is_some() { &self.hits } else { &self.misses }).fetch_add(1, Relaxed);
        let tiles = match (kept, unused) {
            (Some(tiles), _) => Ok(tiles),
            // Another request's attempt has failed, and has taken the reply.
            (None, Some((plan, areas))) => cut(draw(plan).await, &layout, areas).await,
            (None, None) => Err(failure.unwrap_or_else(|| Err(lost()))),
        };
        tiles.map_or_else(|failure| failure, |tiles| tiles.reply(index))
    }
}

impl Tiles {
    fn reply(&self, index: usize) -> Result<Response<Body>, Exception> {
        let (content_type, bytes) = self.each.get(index).ok_or_else(lost)?;
        let mut response = reply::document(content_type, bytes.clone());
        response.headers_mut().extend(self.caching.clone().map(|value| (CACHE_CONTROL, value)));
        Ok(response)
    }
}

async fn cut(drawn: Drawn, layout: &TileLayout, areas: Vec<Area>) -> Result<Arc<Tiles>, Failure> {
    let (response, _permit) = drawn.map_err(Err)?;
    let (head, body) = response.into_parts();
    let is_image = head.headers.get(CONTENT_TYPE).is_some_and(|kind| kind.as_bytes().starts_with(b"image/"));
    if head.status != StatusCode::OK || !is_image {
        return Err(Ok(Response::from_parts(head, body)));
    }
    let image = body.collect().await.map_err(|error| Err(error.into()))?.to_bytes();
    let each = without_stalling(|| {
        let mut canvas = Canvas::new(layout.grid)?;
        canvas.draw(&image, None, 0.0)?;
        let encoded = canvas.tiles(layout.size).map(|tile| tile.encode(layout.format, layout.background));
        encoded
            .map(|tile| tile.map(|it| (it.content_type, it.bytes.into_boxed_slice().into())))
            .collect::<Result<_, _>>()
    });
    let each = each.map_err(|error| Err(error.into()))?;
    Ok(Arc::new(Tiles { each, caching: head.headers.get(CACHE_CONTROL).cloned(), _areas: areas }))
}

fn lost() -> Exception {
    Exception::other("The tile is not in its metatile").with_status(StatusCode::INTERNAL_SERVER_ERROR)
}
