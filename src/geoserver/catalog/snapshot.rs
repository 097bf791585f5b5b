//! The catalog at one moment. What is fetched when first needed is kept with it, and goes with it.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::{StreamExt, stream};
use parking_lot::RwLock;
use smol_str::SmolStr;
use tokio::sync::Semaphore;

use super::cache::AnswerCache;
use super::client::{CatalogClient, PARALLEL_QUESTIONS};
use super::fact::{Answer, Fact, Reason, unexpected};
use super::hierarchy::{Hierarchy, UnreadGroups};
use super::layer_areas::LayerAreas;
use super::tile::TileLayer;
use super::{
    Ancestors, Coverage, Dimension, FeatureType, Group, GroupContents, Kind, Layer, Listing, Name, Raster,
    Schema, Storage, WmsSettings,
};
use crate::geoserver::upstream::UpstreamError;
use crate::ows::wms::sld::Fragment;

/// How long a name stays missing before GeoServer is asked again.
const MISSING_AGE: Duration = Duration::from_secs(1);
/// The same for what is absent from a layer that exists.
const ABSENT_AGE: Duration = Duration::from_secs(10);

/// How many feature types that WMS leaves out are tried in one load.
const MAX_PROBES: usize = 16;

pub struct CatalogSnapshot {
    pub listing: Arc<Listing>,
    pub default_workspace: Fact<String>,
    /// What could not be read, in words for an administrator. Empty if the load was complete.
    pub gaps: Vec<String>,
    /// The feature types among the gaps, whose store does not answer.
    offline: Vec<Name>,
    pub started: Instant,
    pub(super) load_time: Duration,
    pub(super) client: CatalogClient,
    /// Limits the lookups of names that clients choose, so that they cannot flood GeoServer.
    pub(super) lookups: Arc<Semaphore>,
    pub(super) hierarchy: Arc<Hierarchy>,
    /// For workspaces of which capabilities listed nothing.
    pub(super) late_hierarchies: RwLock<HashMap<SmolStr, Arc<Hierarchy>>>,
    pub(super) cached: Cached,
    pub(super) areas: Arc<LayerAreas>,
}

pub(super) struct Cached {
    pub unlisted: AnswerCache<Name, Arc<Layer>>,
    pub hierarchies: AnswerCache<SmolStr, Arc<Hierarchy>>,
    pub groups: AnswerCache<Name, Arc<Group>>,
    pub flattened_groups: AnswerCache<Name, Arc<Group>>,
    pub group_contents: AnswerCache<Name, Arc<GroupContents>>,
    pub titles: AnswerCache<Name, SmolStr>,
    pub holdings: AnswerCache<(Name, Name), bool>,
    pub group_names: AnswerCache<Option<SmolStr>, Arc<[Name]>>,
    pub inferred_dimensions: AnswerCache<Name, Vec<Dimension>>,
    pub schemas: AnswerCache<Name, Arc<Schema>>,
    pub feature_types: AnswerCache<Name, Arc<FeatureType>>,
    pub rasters: AnswerCache<Name, Raster>,
    pub storages: AnswerCache<Name, Storage>,
    pub wms_settings: AnswerCache<Option<SmolStr>, WmsSettings>,
    pub found_rows: AnswerCache<[u8; 32], ()>,
    pub style_names: AnswerCache<(Option<String>, String), ()>,
    pub styles: AnswerCache<(Name, String), Vec<Arc<Fragment>>>,
    pub coverages: AnswerCache<Name, Arc<Coverage>>,
    pub tile_layers: AnswerCache<Name, Arc<TileLayer>>,
    pub cached_maps: AnswerCache<Name, bool>,
    pub feature_sources: AnswerCache<Name, bool>,
    pub stored_as_declared: AnswerCache<Name, bool>,
    pub byte_rasters: AnswerCache<Name, bool>,
}

impl CatalogSnapshot {
    /// Fails only if no service answers. Any other failure is a gap.
    pub(super) async fn load(
        client: CatalogClient,
        lookups: Arc<Semaphore>,
        refresh: Duration,
        previous: Option<&Self>,
    ) -> Result<Self, UpstreamError> {
        let started = Instant::now();
        let (listing, mut gaps) = Self::load_listing(&client, previous.map(|it| &it.listing)).await?;
        let hierarchy = Hierarchy::load(&client, listing.workspaces().cloned().collect(), &listing).await;
        gaps.extend_from_slice(&hierarchy.gaps);
        let offline = failing(&client, &left_out_of_wms(&listing, &hierarchy)).await;
        gaps.extend(
            offline.iter().map(|name| format!("the layer {name}: GeoServer cannot read it from its store")),
        );
        let default_workspace: Answer<String> = match &hierarchy.without_rest {
            Some(reason) => Err(reason.clone()),
            None => client.default_workspace().await,
        };
        if let Err(Reason::Failed(error)) = &default_workspace {
            gaps.push(format!("the default workspace: {error}"));
        }
        if let Some(reason) = &hierarchy.without_rest
            && previous.is_some_and(Self::has_rest_access)
        {
            gaps.push(format!("the layer groups: {reason}"));
        }
        Ok(Self {
            listing,
            default_workspace: Fact::of(default_workspace, || "the default workspace".into()),
            gaps,
            offline,
            started,
            load_time: started.elapsed(),
            client,
            lookups,
            hierarchy: Arc::new(hierarchy),
            late_hierarchies: RwLock::default(),
            cached: Cached::new(refresh),
            areas: previous
                .map_or_else(|| LayerAreas::new(refresh).into(), |previous| previous.areas.clone()),
        })
    }

    async fn load_listing(
        client: &CatalogClient,
        previous: Option<&Arc<Listing>>,
    ) -> Result<(Arc<Listing>, Vec<String>), UpstreamError> {
        let none = || unexpected("it has no WMS, WFS or WCS at the upstream URL");
        let listing = client.listing(Default::default()).await?.ok_or_else(none)?;
        let mut gaps: Vec<_> = listing
            .failures
            .iter()
            .map(|(service, error)| format!("{service} capabilities: {error}"))
            .collect();
        if listing.layers().next().is_none() && !listing.services.is_empty() {
            gaps.push("any layer: GeoServer lists none".into());
        }
        // Under an unchanged configuration, what a service listed before still holds.
        let unchanged = previous
            .filter(|it| it.update_sequence.is_some() && it.update_sequence == listing.update_sequence);
        if let Some(previous) = unchanged
            && let Some(lost) = previous.services.iter().find(|it| !listing.services.contains(it))
        {
            gaps.extend(gaps.is_empty().then(|| format!("{lost} capabilities: the service has gone")));
            return Ok((previous.clone(), gaps));
        }
        Ok((Arc::new(listing), gaps))
    }

    /// As much as capabilities say of a layer, which may be nothing but its name.
    pub fn listed_or_blank(&self, name: &Name) -> Arc<Layer> {
        self.listing.get(name).cloned().unwrap_or_else(|| Layer::new(name.clone(), Kind::WmsOnly).into())
    }

    /// Whether a new load would have the same gaps: so if they are all feature types, and those are still offline.
    pub(super) async fn has_lasting_gaps_only(&self) -> bool {
        self.gaps.len() == self.offline.len() && failing(&self.client, &self.offline).await == self.offline
    }

    /// The groups that are known to hold a layer. See [`Self::unread_groups`] for the rest.
    pub fn ancestors(&self, name: &Name) -> Ancestors {
        self.with_hierarchy(name, |hierarchy| hierarchy.ancestors(name))
    }

    /// `None` if the [`Self::ancestors`] are all that hold the layer.
    pub fn unread_groups(&self, name: &Name) -> Option<UnreadGroups> {
        self.with_hierarchy(name, |hierarchy| hierarchy.unread_around(name))
    }

    /// Whether a name is known to be a layer's, or a group's whose members are known.
    pub fn is_accounted_for(&self, name: &Name) -> bool {
        self.listing.get(name).is_some_and(|layer| layer.kind != Kind::Group)
            || self.with_hierarchy(name, |hierarchy| hierarchy.groups.contains_key(name))
    }

    /// Whether the groups that may hold a layer have been asked for. Those of a workspace that capabilities
    /// do not show are read when one of its layers is looked up.
    pub fn has_asked_for_groups(&self, name: &Name) -> bool {
        self.with_hierarchy(name, |hierarchy| hierarchy.covers(name))
    }

    pub(super) fn with_hierarchy<T>(&self, name: &Name, read: impl FnOnce(&Hierarchy) -> T) -> T {
        let workspace = name.workspace.as_ref().filter(|_| !self.hierarchy.covers(name));
        let late = workspace.and_then(|workspace| self.late_hierarchies.read().get(workspace).cloned());
        read(late.as_ref().unwrap_or(&self.hierarchy))
    }

    /// After a write through this proxy: the areas that come from the layer are read again.
    pub fn note_write(&self, layer: &Name) {
        self.areas.note_write(layer);
    }

    /// The URL that GeoServer's links start with, which its proxy base URL can make any URL.
    pub fn link_base(&self) -> Option<&str> {
        self.listing.link_base.as_deref()
    }

    /// As the REST API gave it when the catalog was loaded.
    pub fn loaded_group(&self, name: &Name) -> Option<Arc<Group>> {
        self.with_hierarchy(name, |hierarchy| hierarchy.groups.get(name).filter(|it| it.complete).cloned())
    }

    /// Each of those groups that gives a member this style, with the member.
    pub fn members_styled_with<'a>(&'a self, style: &'a str) -> impl Iterator<Item = (&'a Name, &'a Name)> {
        self.hierarchy.groups.iter().flat_map(move |(name, group)| {
            let styled = group.members_in_any_style().filter(move |member| member.style == style);
            styled.filter_map(move |member| Some((name, member.name.as_ref()?)))
        })
    }

    /// The groups that WMS capabilities do not name: containers, and those that are not advertised.
    pub fn unlisted_groups(&self) -> impl Iterator<Item = Arc<Layer>> {
        let names = self.hierarchy.groups.keys().filter(|name| self.listing.get(name).is_none());
        names.map(|name| Arc::new(Layer::new(name.clone(), Kind::Group)))
    }

    /// Whether the upstream account may read layer groups from the REST API.
    pub fn has_rest_access(&self) -> bool {
        self.hierarchy.without_rest.is_none()
    }
}

/// WMS silently leaves out a feature type whose store is down, as it does one without a geometry.
/// A store rarely spans workspaces, so each workspace gets its turn before any gets a second.
fn left_out_of_wms(listing: &Listing, hierarchy: &Hierarchy) -> Vec<Name> {
    let is_left_out = |layer: &&Arc<Layer>| {
        layer.kind == Kind::Vector
            && !listing.trees.contains_key(&layer.name)
            && !hierarchy.ancestors(&layer.name).conceal()
    };
    let workspaces = listing.workspaces().filter(|_| listing.services.contains(&"WMS"));
    let mut all: Vec<_> =
        workspaces.flat_map(|it| listing.in_workspace(it).iter().filter(is_left_out).enumerate()).collect();
    all.sort_by_key(|(turn, _)| *turn);
    all.into_iter().take(MAX_PROBES).map(|(_, layer)| layer.name.clone()).collect()
}

async fn failing(client: &CatalogClient, names: &[Name]) -> Vec<Name> {
    let probes: Vec<_> = names.iter().map(|name| client.schema(name)).collect();
    let schemas: Vec<_> = stream::iter(probes).buffered(PARALLEL_QUESTIONS).collect().await;
    names.iter().zip(schemas).filter(|(_, schema)| schema.is_err()).map(|(name, _)| name.clone()).collect()
}

impl Cached {
    fn new(refresh: Duration) -> Self {
        Self {
            unlisted: AnswerCache::new(100_000, MISSING_AGE),
            hierarchies: AnswerCache::new(1_000, MISSING_AGE),
            groups: AnswerCache::new(100_000, MISSING_AGE),
            flattened_groups: AnswerCache::new(10_000, MISSING_AGE),
            group_contents: AnswerCache::new(100_000, Duration::from_secs(60)),
            titles: AnswerCache::new(100_000, ABSENT_AGE),
            holdings: AnswerCache::new(100_000, MISSING_AGE),
            group_names: AnswerCache::new(1_000, MISSING_AGE),
            inferred_dimensions: AnswerCache::new(100_000, ABSENT_AGE),
            schemas: AnswerCache::new(100_000, MISSING_AGE).lasting(refresh),
            feature_types: AnswerCache::new(100_000, MISSING_AGE).lasting(refresh),
            rasters: AnswerCache::new(100_000, ABSENT_AGE),
            storages: AnswerCache::new(100_000, ABSENT_AGE),
            wms_settings: AnswerCache::new(100_000, ABSENT_AGE),
            // A new row or style counts at once.
            found_rows: AnswerCache::new(100_000, Duration::ZERO),
            style_names: AnswerCache::new(10_000, Duration::ZERO),
            styles: AnswerCache::new(10_000, MISSING_AGE),
            coverages: AnswerCache::new(100_000, MISSING_AGE),
            tile_layers: AnswerCache::new(5_000, ABSENT_AGE),
            cached_maps: AnswerCache::new(100_000, ABSENT_AGE),
            feature_sources: AnswerCache::new(100_000, MISSING_AGE),
            stored_as_declared: AnswerCache::new(100_000, MISSING_AGE),
            byte_rasters: AnswerCache::new(100_000, MISSING_AGE),
        }
    }
}
