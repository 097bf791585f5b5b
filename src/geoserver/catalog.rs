//! What GeoServer publishes, read from its own services, and kept up to date.

mod cache;
mod client;
mod coverage;
mod decision_facts;
mod dimension;
mod fact;
mod feature_type;
mod group;
mod group_contents;
mod hierarchy;
mod inferred_bytes;
mod inferred_dimensions;
mod inferred_mosaic;
mod layer;
mod layer_areas;
mod listing;
mod pinned;
mod raster;
mod schema;
mod snapshot;
mod storage;
pub mod tile;
mod wms_settings;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use arc_swap::ArcSwapOption;
pub use coverage::{Coverage, numbers};
pub use decision_facts::DecisionFacts;
pub use dimension::{DefaultValue, Dimension, Nearest};
pub use fact::{Cause, Fact, Reason};
pub use feature_type::{FeatureType, Projection};
pub use group::{Ancestors, Group, Member, Mode};
pub use group_contents::GroupContents;
pub use hierarchy::UnreadGroups;
pub use layer::{Kind, Layer, Name};
pub use listing::Listing;
pub use pinned::PinnedCatalog;
pub use raster::Raster;
pub use schema::{Column, Schema};
pub use snapshot::CatalogSnapshot;
pub use storage::Storage;
use tokio::sync::{Mutex, Notify, Semaphore};
pub use wms_settings::WmsSettings;

use self::client::CatalogClient;
use crate::geoserver::upstream::{Upstream, UpstreamError};

/// How long a snapshot is believed when GeoServer reports no change: the least, and the most.
const MAX_AGE: (Duration, Duration) = (Duration::from_secs(60), Duration::from_secs(600));
/// Between those, a snapshot is kept this many times as long as it took to load.
const AGE_PER_LOAD_TIME: u32 = 30;
/// The wait after a load that failed or was partial. It doubles from the first to the second.
const RETRY: (Duration, Duration) = (Duration::from_secs(1), Duration::from_secs(5));
/// How many unlisted names are looked up at a time.
const PARALLEL_LOOKUPS: usize = 2;

pub struct Settings {
    /// How often GeoServer is asked whether its configuration has changed.
    pub refresh: Duration,
}

#[derive(Clone)]
pub struct Catalog(Arc<Shared>);

struct Shared {
    client: CatalogClient,
    settings: Settings,
    snapshot: ArcSwapOption<CatalogSnapshot>,
    /// Held while loading; keeps the last failure.
    loading: Mutex<Option<(Instant, UpstreamError)>>,
    lookups: Arc<Semaphore>,
    /// Told of a load that failed or was partial, whoever started it.
    retry: Notify,
    failures: AtomicU64,
}

impl Catalog {
    pub fn new(upstream: Upstream, settings: Settings) -> Self {
        Self(Arc::new(Shared {
            client: CatalogClient(upstream),
            settings,
            snapshot: ArcSwapOption::empty(),
            loading: Mutex::new(None),
            lookups: Arc::new(Semaphore::new(PARALLEL_LOOKUPS)),
            retry: Notify::new(),
            failures: AtomicU64::new(0),
        }))
    }

    pub fn is_loaded(&self) -> bool {
        self.0.snapshot.load().is_some()
    }

    /// How many parts of the catalog in force could not be read.
    pub fn gaps(&self) -> usize {
        self.0.snapshot.load().as_ref().map_or(0, |snapshot| snapshot.gaps.len())
    }

    /// What GeoServer's links start with, if the catalog is loaded and tells.
    pub fn link_base(&self) -> Option<String> {
        self.0.snapshot.load().as_ref()?.link_base().map(Into::into)
    }

    /// How many loads have failed or been partial.
    pub fn failures(&self) -> u64 {
        self.0.failures.load(Ordering::Relaxed)
    }

    /// The snapshot in force, for one request. Only before the first has loaded does this wait for GeoServer.
    pub async fn pin(&self) -> Result<PinnedCatalog, UpstreamError> {
        match self.0.snapshot.load_full() {
            Some(snapshot) => Ok(PinnedCatalog::new(snapshot)),
            None => Box::pin(self.load_first()).await.map(PinnedCatalog::new),
        }
    }

    /// Reads the catalog anew, and forgets all that was looked up. Calls that wait together share one load.
    pub async fn refresh(&self) -> Result<Arc<CatalogSnapshot>, UpstreamError> {
        let asked = Instant::now();
        let mut failure = self.0.loading.lock().await;
        match self.0.snapshot.load_full() {
            Some(snapshot) if snapshot.started >= asked => Ok(snapshot),
            _ => self.load(&mut failure).await,
        }
    }

    /// Loads the catalog and follows its changes, for ever.
    pub async fn keep_fresh(&self) {
        let mut wait = RETRY.0;
        loop {
            let began = Instant::now();
            let is_complete = self.follow().await.is_ok_and(|snapshot| snapshot.gaps.is_empty());
            // A catalog that is slow to load must not keep GeoServer busy, whether it keeps changing or failing.
            let rest = if self.is_loaded() {
                began.elapsed().saturating_mul(4).min(MAX_AGE.0)
            } else {
                Duration::ZERO
            };
            if is_complete {
                wait = RETRY.0;
                let told =
                    tokio::time::timeout(self.0.settings.refresh.max(rest), self.0.retry.notified()).await;
                if told.is_err() {
                    continue;
                }
            }
            tokio::time::sleep(if wait < RETRY.1 { wait } else { wait.max(rest) }).await;
            wait = if self.is_loaded() { (wait * 2).min(RETRY.1) } else { RETRY.0 };
        }
    }

    async fn follow(&self) -> Result<Arc<CatalogSnapshot>, UpstreamError> {
        let Some(snapshot) = self.0.snapshot.load_full() else { return self.load_first().await };
        let max_age = (snapshot.load_time * AGE_PER_LOAD_TIME).clamp(MAX_AGE.0, MAX_AGE.1);
        let has_failed = self.0.loading.lock().await.is_some();
        if !has_failed
            && snapshot.started.elapsed() < max_age
            && snapshot.has_lasting_gaps_only().await
            && let Some(sequence) = &snapshot.listing.update_sequence
            && self.0.client.is_current(sequence).await == Ok(true)
        {
            return Ok(snapshot);
        }
        self.refresh().await
    }

    async fn load_first(&self) -> Result<Arc<CatalogSnapshot>, UpstreamError> {
        let mut failure = self.0.loading.lock().await;
        match (self.0.snapshot.load_full(), &*failure) {
            (Some(snapshot), _) => Ok(snapshot),
            (None, Some((when, error))) if when.elapsed() < RETRY.0 => Err(error.clone()),
            (None, _) => self.load(&mut failure).await,
        }
    }

    /// `failure` is what the lock on loading guards.
    async fn load(
        &self,
        failure: &mut Option<(Instant, UpstreamError)>,
    ) -> Result<Arc<CatalogSnapshot>, UpstreamError> {
        let Shared { client, lookups, settings, snapshot, .. } = &*self.0;
        let previous = snapshot.load_full();
        let loaded =
            CatalogSnapshot::load(client.clone(), lookups.clone(), settings.refresh, previous.as_deref())
                .await
                .map(Arc::new);
        match &loaded {
            Ok(loaded) => {
                log_changes(loaded, previous.as_deref(), failure.take().is_some());
                snapshot.store(Some(loaded.clone()));
            }
            Err(error) => {
                if failure.replace((Instant::now(), error.clone())).is_none() {
                    tracing::warn!("the catalog cannot be read, and will be retried: {error}");
                }
            }
        }
        if !loaded.as_ref().is_ok_and(|loaded| loaded.gaps.is_empty()) {
            self.0.failures.fetch_add(1, Ordering::Relaxed);
            self.0.retry.notify_waiters();
        }
        loaded
    }
}

fn log_changes(loaded: &CatalogSnapshot, previous: Option<&CatalogSnapshot>, had_failed: bool) {
    let before = previous.map_or(&[][..], |previous| &previous.gaps);
    for gap in loaded.gaps.iter().filter(|gap| !before.contains(gap)) {
        tracing::warn!("the catalog is incomplete, and will be read again; it lacks {gap:?}");
    }
    if loaded.gaps.is_empty() && (had_failed || !before.is_empty()) {
        tracing::info!("the catalog can be read again");
    }
    if !loaded.has_rest_access() && previous.is_none_or(CatalogSnapshot::has_rest_access) {
        tracing::warn!(
            "the upstream account cannot read /rest/layergroups, so what only the REST API states is inferred from the \
             OGC services, and a request is refused where that fails"
        );
    }
}
