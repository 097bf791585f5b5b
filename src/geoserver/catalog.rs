//! What GeoServer publishes, learnt from its own services.

mod coverage;
mod dimension;
mod feature_type;
mod group;
mod layer;
mod listing;
mod raster;
mod schema;
mod source;
mod storage;
pub mod tile;
mod wms_settings;

use std::collections::HashMap;
use std::sync::{Arc, Once};
use std::time::{Duration, Instant};

use arc_swap::ArcSwapOption;
pub use coverage::{Coverage, numbers};
pub use dimension::{DefaultValue, Dimension, Nearest};
pub use feature_type::{FeatureType, Projection};
pub use group::{Ancestors, Group, Member, Mode};
pub use layer::{Kind, Layer, Name};
pub use listing::Listing;
use moka::future::Cache;
pub use raster::Raster;
pub use schema::{Column, Schema};
use smol_str::SmolStr;
pub use storage::Storage;
use tokio::sync::{Mutex, Semaphore};
pub use wms_settings::WmsSettings;

use self::group::Parents;
use self::source::Source;
use self::tile::TileLayer;
use crate::geoserver::upstream::{Upstream, UpstreamError};
use crate::ows::wms::sld::Fragment;
use crate::ows::{Outgoing, Scope};

/// How long anything is believed when GeoServer reports no change. A table can gain a column
/// without GeoServer's configuration changing.
const MAX_AGE: Duration = Duration::from_secs(600);
/// How long a coverage's grid is believed. A mosaic grows without the configuration changing.
const GRID_AGE: Duration = Duration::from_secs(60);
/// How long a row that was found is believed to be there, so that the tiles of one view share the search.
const ROW_AGE: Duration = Duration::from_secs(60);
/// How long a name stays missing, and a failure stands, before GeoServer is asked again.
const RETRY: Duration = Duration::from_secs(1);
/// The tile cache's configuration changes without GeoServer reporting it.
const TILE_LAYER_AGE: Duration = Duration::from_secs(60);
/// How many unlisted names are looked up at a time, so that they cannot flood GeoServer.
const PARALLEL_LOOKUPS: usize = 2;

pub struct Settings {
    /// How often GeoServer is asked whether its configuration has changed.
    pub refresh: Duration,
}

#[derive(Clone)]
pub struct Catalog(Arc<Shared>);

struct Shared {
    source: Source,
    settings: Settings,
    edition: ArcSwapOption<Edition>,
    /// Held while loading; keeps the last failure.
    loading: Mutex<Option<(Instant, UpstreamError)>>,
    lookups: Semaphore,
    rest_warning: Once,
}

/// The catalog at one moment. What is learnt lazily is kept here, and goes with it.
pub struct Edition {
    pub listing: Listing,
    pub default_workspace: Option<String>,
    loaded: Instant,
    /// `None` without access to the REST API.
    groups: Option<HashMap<Name, Arc<Group>>>,
    parents: Parents,
    unlisted: Cache<Name, Arc<Layer>>,
    missing: Cache<Name, ()>,
    other_groups: Cache<Name, Arc<Group>>,
    flattened_groups: Cache<Name, Arc<Group>>,
    schemas: Cache<Name, Arc<Schema>>,
    feature_types: Cache<Name, Option<Arc<FeatureType>>>,
    rasters: Cache<Name, Option<Raster>>,
    storages: Cache<Name, Option<Storage>>,
    wms_settings: Cache<Option<SmolStr>, Option<WmsSettings>>,
    found_rows: Cache<[u8; 32], ()>,
    known_styles: Cache<(Option<String>, String), ()>,
    styles: Cache<(Name, String), Vec<Arc<Fragment>>>,
    coverages: Cache<Name, Arc<Coverage>>,
    tile_layers: Cache<Name, Option<Arc<TileLayer>>>,
    cached_maps: Cache<Name, bool>,
    feature_sources: Cache<Name, bool>,
}

impl Edition {
    pub fn ancestors(&self, name: &Name) -> Ancestors {
        self.parents.ancestors(name)
    }

    /// The URL that GeoServer's links start with, which its proxy base URL can make any URL.
    pub fn link_base(&self) -> Option<&str> {
        self.listing.link_base.as_deref()
    }

    /// The groups that WMS capabilities do not name: containers, and those that are not advertised.
    pub fn unlisted_groups(&self) -> impl Iterator<Item = Arc<Layer>> {
        let names =
            self.groups.iter().flat_map(HashMap::keys).filter(|name| self.listing.get(name).is_none());
        names.map(|name| Arc::new(Layer::new(name.clone(), Kind::Group)))
    }

    /// Whether the upstream account may read layer groups from the REST API.
    pub fn has_rest_access(&self) -> bool {
        self.groups.is_some()
    }
}

impl Catalog {
    pub fn new(upstream: Upstream, settings: Settings) -> Self {
        Self(Arc::new(Shared {
            source: Source(upstream),
            settings,
            edition: ArcSwapOption::empty(),
            loading: Mutex::new(None),
            lookups: Semaphore::new(PARALLEL_LOOKUPS),
            rest_warning: Once::new(),
        }))
    }

    pub fn is_loaded(&self) -> bool {
        self.0.edition.load().is_some()
    }

    /// Loads the catalog and follows its changes, for ever.
    pub async fn keep_fresh(&self) {
        let mut failing = false;
        loop {
            let result = self.refresh().await;
            match &result {
                Err(error) if !failing => {
                    tracing::warn!("the catalog cannot be read, and will be retried: {error}")
                }
                Ok(()) if failing => tracing::info!("the catalog can be read again"),
                _ => {}
            }
            failing = result.is_err();
            tokio::time::sleep(if self.is_loaded() { self.0.settings.refresh } else { RETRY }).await;
        }
    }

    /// The current edition. Only before the first has loaded does this wait for GeoServer.
    pub async fn edition(&self) -> Result<Arc<Edition>, UpstreamError> {
        if let Some(edition) = self.0.edition.load_full() {
            return Ok(edition);
        }
        let mut failure = self.0.loading.lock().await;
        match (self.0.edition.load_full(), &*failure) {
            (Some(edition), _) => Ok(edition),
            (None, Some((when, error))) if when.elapsed() < RETRY => Err(error.clone()),
            (None, _) => Box::pin(self.load())
                .await
                .inspect_err(|error| *failure = Some((Instant::now(), error.clone()))),
        }
    }

    /// A layer or group by its full name, also when it is not advertised or has only just been published.
    pub async fn layer(&self, name: &Name) -> Result<Option<Arc<Layer>>, UpstreamError> {
        let edition = self.edition().await?;
        if let Some(layer) = edition.listing.get(name) {
            return Ok(Some(layer.clone()));
        }
        if !is_plausible(name) || edition.missing.contains_key(name) {
            return Ok(None);
        }
        let look_up = Box::pin(async {
            let _turn = self.0.lookups.acquire().await;
            // GeoServer does not list an unadvertised group even at its own endpoint.
            let group =
                edition.groups.as_ref().and_then(|groups| groups.get(name)).filter(|it| it.is_served());
            let group = group.map(|_| Arc::new(Layer::new(name.clone(), Kind::Group)));
            self.0.source.unlisted(name).await.map_err(Some)?.or(group).ok_or(None)
        });
        match edition.unlisted.try_get_with_by_ref(name, look_up).await.map_err(Arc::unwrap_or_clone) {
            Ok(layer) => Ok(Some(layer)),
            Err(Some(error)) => Err(error),
            Err(None) => {
                edition.missing.insert(name.clone(), ()).await;
                Ok(None)
            }
        }
    }

    pub async fn schema(&self, layer: &Layer) -> Result<Arc<Schema>, UpstreamError> {
        let edition = self.edition().await?;
        if let Some(schema) = edition.schemas.get(&layer.name).await {
            return Ok(schema);
        }
        let ask = Box::pin(async { self.0.source.schema(&layer.name).await.map(Arc::new) });
        edition.schemas.try_get_with_by_ref(&layer.name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// The columns as GeoServer has them at this moment.
    pub async fn current_schema(&self, layer: &Layer) -> Result<Schema, UpstreamError> {
        self.0.source.schema(&layer.name).await
    }

    /// `None` unless the upstream account may read the REST API.
    pub async fn feature_type(&self, name: &Name) -> Result<Option<Arc<FeatureType>>, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(async { Ok(self.0.source.feature_type(name).await?.map(Arc::new)) });
        edition.feature_types.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// `None` unless the upstream account may read the REST API.
    pub async fn projection(&self, name: &Name) -> Result<Option<Projection>, UpstreamError> {
        Ok(self.feature_type(name).await?.map(|feature_type| feature_type.projection))
    }

    /// `None` unless the upstream account may read the REST API.
    pub async fn raster(&self, name: &Name) -> Result<Option<Raster>, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(self.0.source.raster(name));
        edition.rasters.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    pub async fn coverage(&self, name: &Name) -> Result<Arc<Coverage>, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(async { self.0.source.coverage(name).await.map(Arc::new) });
        edition.coverages.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// The full name of a feature type's store, if the upstream account may read the REST API.
    pub async fn store(&self, name: &Name) -> Result<Option<String>, UpstreamError> {
        self.0.source.store(name).await
    }

    /// `None` unless the upstream account may read the REST API.
    pub async fn storage(&self, name: &Name) -> Result<Option<Storage>, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(self.0.source.storage(name));
        edition.storages.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// Those that hold for a layer, if the upstream account may read the REST API.
    pub async fn wms_settings(&self, name: &Name) -> Result<Option<WmsSettings>, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(self.0.source.wms_settings(name.workspace.as_deref()));
        edition.wms_settings.try_get_with_by_ref(&name.workspace, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// Whether a listing of features has any. Only a yes is remembered, so a new row counts at once.
    pub async fn finds_row(&self, question: Outgoing) -> Result<bool, UpstreamError> {
        let (edition, key) = (self.edition().await?, question.digest());
        let ask = Box::pin(async {
            self.0.source.finds_row(question).await.map_err(Some)?.then_some(()).ok_or(None)
        });
        match edition.found_rows.try_get_with(key, ask).await.map_err(Arc::unwrap_or_clone) {
            Ok(()) => Ok(true),
            Err(None) => Ok(false),
            Err(Some(error)) => Err(error),
        }
    }

    pub async fn group(&self, name: &Name) -> Result<Arc<Group>, UpstreamError> {
        let edition = self.edition().await?;
        if let Some(group) = edition.groups.as_ref().and_then(|groups| groups.get(name)) {
            return Ok(group.clone());
        }
        let ask = Box::pin(async {
            if edition.has_rest_access()
                && let Some(group) = self.0.source.configured_group(name).await?
            {
                return Ok(Arc::new(group));
            }
            self.0.source.described_group(name).await.map(Arc::new)
        });
        edition.other_groups.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// `None` for a layer that the tile cache does not offer.
    pub async fn tile_layer(&self, name: &Name) -> Result<Option<Arc<TileLayer>>, UpstreamError> {
        let edition = self.edition().await?;
        if let Some(known) = edition.tile_layers.get(name).await {
            return Ok(known);
        }
        let ask = Box::pin(async { Ok(TileLayer::load(&self.0.source, name).await?.map(Arc::new)) });
        edition.tile_layers.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// All the layers that a group draws, also those named inside a style group, without their styles.
    pub async fn flattened_group(&self, name: &Name) -> Result<Arc<Group>, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(async { self.0.source.described_group(name).await.map(Arc::new) });
        edition.flattened_groups.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// Whether WMS takes a group's name for a layer's, advertised or not, which it looks for first.
    pub async fn is_shadowed(&self, group: &Name) -> Result<bool, UpstreamError> {
        let shadows =
            |layer: &Name| layer == group || (group.workspace.is_none() && layer.local == group.local);
        Ok(match self.flattened_group(group).await {
            Ok(described) => described.members.iter().filter_map(|it| it.name.as_ref()).any(shadows),
            // With DescribeLayer denied, only the advertised ones are known.
            Err(UpstreamError::Unexpected(_) | UpstreamError::Account(_)) => {
                let edition = self.edition().await?;
                edition
                    .listing
                    .called(&group.local)
                    .iter()
                    .any(|it| it.kind != Kind::Group && shadows(&it.name))
            }
            Err(error) => return Err(error),
        })
    }

    /// Whether a layer that only WMS offers is drawn from a feature type.
    pub async fn draws_features(&self, name: &Name) -> Result<bool, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(self.0.source.draws_features(name));
        edition.feature_sources.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    /// Whether GeoServer has a style of that name at a workspace's endpoint, or at the global one.
    pub async fn has_style(&self, workspace: Option<&str>, style: &str) -> Result<bool, UpstreamError> {
        let (edition, key) = (self.edition().await?, (workspace.map(String::from), style.to_owned()));
        if edition.known_styles.contains_key(&key) {
            return Ok(true);
        }
        let _turn = self.0.lookups.acquire().await;
        let found = Box::pin(self.0.source.has_style(workspace, style)).await?;
        if found {
            edition.known_styles.insert(key, ()).await;
        }
        Ok(found)
    }

    /// Every stored style that the name may mean on this layer; none if it cannot be learnt.
    /// The empty name is the default style.
    pub async fn style(&self, layer: &Layer, style: &str) -> Result<Vec<Arc<Fragment>>, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(async {
            let _turn = self.0.lookups.acquire().await;
            match style.is_empty() || layer.styles.iter().any(|own| own == style) {
                true => self.0.source.own_style(&layer.name, style).await,
                false if is_plausible(&Name::parse(style)) => {
                    self.0.source.other_style(&layer.name, style).await
                }
                false => Ok(Vec::new()),
            }
        });
        edition
            .styles
            .try_get_with((layer.name.clone(), style.into()), ask)
            .await
            .map_err(Arc::unwrap_or_clone)
    }

    /// Whether WMS answers `tiled=true` for this layer from the tile cache.
    pub async fn caches_maps_of(&self, name: &Name) -> Result<bool, UpstreamError> {
        let edition = self.edition().await?;
        let ask = Box::pin(tile::is_integrated(&self.0.source, name));
        edition.cached_maps.try_get_with_by_ref(name, ask).await.map_err(Arc::unwrap_or_clone)
    }

    async fn refresh(&self) -> Result<(), UpstreamError> {
        let Some(edition) = self.0.edition.load_full() else { return self.edition().await.map(drop) };
        if edition.loaded.elapsed() < MAX_AGE
            && let Some(sequence) = &edition.listing.update_sequence
            && self.0.source.is_current(sequence).await?
        {
            return Ok(());
        }
        self.load().await.map(drop)
    }

    async fn load(&self) -> Result<Arc<Edition>, UpstreamError> {
        let source = &self.0.source;
        let listing = source.listing(Scope::default()).await?;
        let groups = source.groups(&listing).await?;
        let mut parents = Parents::default();
        let mut default_workspace = None;
        if let Some(groups) = &groups {
            for (name, group) in groups {
                let members = group.members.iter().filter_map(|member| member.name.clone());
                members.for_each(|member| parents.add(member, name.clone(), group.mode));
            }
            default_workspace = source.default_workspace().await?;
        } else {
            for (child, trees) in &listing.trees {
                trees.iter().for_each(|tree| parents.add(child.clone(), tree.clone(), Mode::Named));
            }
            self.0.rest_warning.call_once(|| {
                tracing::warn!(
                    "the upstream account cannot read /rest/layergroups, so a layer group with a limited \
                     member is drawn in its members' default styles"
                );
            });
        }
        let edition = Arc::new(Edition {
            listing,
            default_workspace,
            loaded: Instant::now(),
            groups,
            parents,
            unlisted: Cache::new(100_000),
            missing: Cache::builder().max_capacity(10_000).time_to_live(RETRY).build(),
            other_groups: Cache::new(100_000),
            flattened_groups: Cache::new(10_000),
            feature_sources: Cache::new(100_000),
            schemas: Cache::new(100_000),
            feature_types: Cache::new(100_000),
            rasters: Cache::new(100_000),
            storages: Cache::new(100_000),
            wms_settings: Cache::new(100_000),
            found_rows: Cache::builder().max_capacity(100_000).time_to_live(ROW_AGE).build(),
            known_styles: Cache::new(10_000),
            styles: Cache::new(10_000),
            coverages: Cache::builder().max_capacity(100_000).time_to_live(GRID_AGE).build(),
            cached_maps: Cache::builder().max_capacity(100_000).time_to_live(TILE_LAYER_AGE).build(),
            tile_layers: Cache::builder().max_capacity(5_000).time_to_live(TILE_LAYER_AGE).build(),
        });
        self.0.edition.store(Some(edition.clone()));
        Ok(edition)
    }
}

/// Whether a name can be one segment of a path, and one item of a list.
fn is_plausible(name: &Name) -> bool {
    name.workspace.iter().chain([&name.local]).all(|part| {
        let odd = |c: char| c.is_control() || "/\\;%,:".contains(c);
        (1..=255).contains(&part.len()) && !part.starts_with('.') && !part.contains(odd)
    }) && !matches!(
        name.workspace.as_deref().unwrap_or(&name.local),
        "rest" | "web" | "gwc" | "www" | "styles"
    )
}
