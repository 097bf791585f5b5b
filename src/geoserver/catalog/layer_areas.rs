//! Areas that come from layers. An edit of a row is no change of GeoServer's catalog, so they are read again by age.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use arc_swap::ArcSwapOption;
use moka::sync::Cache;
use parking_lot::Mutex;
use smol_str::SmolStr;

use super::Name;
use super::cache::MAX_AGE;
use crate::area::Area;
use crate::policy::{AreaQuery, Wkt};

const KEPT_AREAS: u64 = 10_000;
const IDLE: Duration = Duration::from_secs(600);

/// Shared by all snapshots, so that an area which has not changed keeps its index and its reprojections.
pub(super) struct LayerAreas {
    slots: Cache<(SmolStr, String), Arc<Slot>>,
    /// When each layer was last written through this proxy.
    written: Mutex<HashMap<SmolStr, Instant>>,
    max_age: Duration,
}

#[derive(Default)]
pub(super) struct Slot {
    latest: ArcSwapOption<Loaded>,
    /// Held while loading. Keeps the last failure, for those who have waited for that load.
    loading: tokio::sync::Mutex<Option<(Instant, String)>>,
}

struct Loaded {
    asked: Instant,
    took: Duration,
    area: Wkt,
}

pub(super) enum Freshness {
    Fresh,
    /// It is still used, while it is read again.
    Ageing,
}

impl LayerAreas {
    pub fn new(refresh: Duration) -> Self {
        let slots = Cache::builder().max_capacity(KEPT_AREAS).time_to_idle(IDLE).build();
        Self { slots, written: Mutex::default(), max_age: refresh.min(MAX_AGE) }
    }

    pub fn note_write(&self, layer: &Name) {
        self.written.lock().insert(layer.to_string().into(), Instant::now());
    }

    pub fn slot(&self, query: &AreaQuery) -> Arc<Slot> {
        self.slots.get_with((query.layer.clone(), query.to_string()), Arc::default)
    }

    /// The slot's area, if it was asked for after `since` and after the last write, and not too long ago.
    pub fn current(&self, slot: &Slot, query: &AreaQuery, since: Instant) -> Option<(Area, Freshness)> {
        let latest = slot.latest.load();
        let Loaded { asked, took, area } = latest.as_deref()?;
        // An area that is slow to load must not keep GeoServer busy.
        let (age, max_age) = (asked.elapsed(), self.max_age.max(took.saturating_mul(4).min(MAX_AGE)));
        let is_outdated =
            *asked < since || self.written.lock().get(&query.layer).is_some_and(|at| asked <= at);
        let freshness = if age > max_age / 2 { Freshness::Ageing } else { Freshness::Fresh };
        (!is_outdated && age <= max_age).then(|| (Area::clone(area), freshness))
    }

    /// Callers that want the same area share one load, and its failure.
    pub async fn load(
        &self,
        query: &AreaQuery,
        since: Instant,
        read: impl Future<Output = Result<Wkt, String>>,
    ) -> Result<Area, String> {
        let (slot, began) = (self.slot(query), Instant::now());
        let mut failure = slot.loading.lock().await;
        match (self.current(&slot, query, since), &*failure) {
            (Some((area, _)), _) => Ok(area),
            (None, Some((at, cause))) if *at >= began => Err(cause.clone()),
            (None, _) => slot.fill(&mut failure, query, read).await,
        }
    }
}

impl Slot {
    pub fn is_loading(&self) -> bool {
        self.loading.try_lock().is_err()
    }

    /// Does nothing while another load is under way.
    pub async fn renew(&self, query: &AreaQuery, read: impl Future<Output = Result<Wkt, String>>) {
        if let Ok(mut failure) = self.loading.try_lock() {
            self.fill(&mut failure, query, read).await.ok();
        }
    }

    async fn fill(
        &self,
        failure: &mut Option<(Instant, String)>,
        query: &AreaQuery,
        read: impl Future<Output = Result<Wkt, String>>,
    ) -> Result<Area, String> {
        let asked = Instant::now();
        match read.await {
            Ok(area) => {
                *failure = None;
                self.latest.store(Some(Arc::new(Loaded {
                    asked,
                    took: asked.elapsed(),
                    area: area.clone(),
                })));
                Ok(Area::clone(&area))
            }
            Err(cause) => {
                if failure.replace((Instant::now(), cause.clone())).is_none() {
                    tracing::warn!("the area of {:?} cannot be loaded: {cause:?}", query.to_string());
                }
                Err(cause)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::filter::Filter;
    use crate::policy::fixture::{EAST, WEST};

    #[tokio::test]
    async fn an_area_is_kept_until_it_is_old_or_its_layer_is_written_and_a_failure_is_not_kept() {
        let query = AreaQuery { layer: "town:districts".into(), filter: Filter::Include };
        let (areas, start) = (LayerAreas::new(MAX_AGE), Instant::now());
        let load = async |since, text: &str| {
            areas
                .load(&query, since, async { Wkt::parse(text).map_err(|error| error.to_string()) })
                .await
                .ok()
        };
        let [west, east] = [WEST, EAST].map(|text| Area::from_wkt(text).ok());
        assert_eq!([load(start, "nonsense").await, load(start, WEST).await], [None, west.clone()]);
        areas.note_write(&Name::parse("town:roads"));
        assert_eq!(load(start, EAST).await, west);
        areas.note_write(&Name::parse("town:districts"));
        assert_eq!(load(start, EAST).await, east);
        assert_eq!(load(Instant::now(), WEST).await, west);

        let (slot, area) = (areas.slot(&query), Wkt::parse(EAST).unwrap());
        let aged = |seconds| {
            let asked = start.checked_sub(Duration::from_secs(seconds)).unwrap();
            slot.latest.store(Some(Loaded { asked, took: Duration::ZERO, area: area.clone() }.into()));
            LayerAreas::new(Duration::from_secs(20)).current(&slot, &query, asked)
        };
        assert!(matches!(aged(11), Some((_, Freshness::Ageing))) && aged(21).is_none());
    }
}
