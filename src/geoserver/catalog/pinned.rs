//! One request's view of the catalog: every lookup goes to the same snapshot.

use std::ops::Deref;
use std::sync::Arc;
use std::time::Instant;

use smol_str::SmolStr;

use super::fact::{Answer, Fact, Reason, unexpected};
use super::hierarchy::Hierarchy;
use super::tile::{self, TileLayer};
use super::{
    CatalogSnapshot, Coverage, Dimension, FeatureType, Group, GroupContents, Kind, Layer, Name, Raster,
    Schema, Storage, WmsSettings,
};
use crate::ows::Outgoing;
use crate::ows::wms::sld::Fragment;

/// The `current_` lookups are for facts that would show hidden data if they were stale. They take only
/// an answer that GeoServer was asked for after this was pinned.
#[derive(Clone)]
pub struct PinnedCatalog {
    snapshot: Arc<CatalogSnapshot>,
    pinned: Instant,
}

impl Deref for PinnedCatalog {
    type Target = CatalogSnapshot;

    fn deref(&self) -> &CatalogSnapshot {
        &self.snapshot
    }
}

impl PinnedCatalog {
    pub(super) fn new(snapshot: Arc<CatalogSnapshot>) -> Self {
        Self { snapshot, pinned: Instant::now() }
    }

    /// A layer or group by its full name, also when it is not advertised or has only just been published.
    pub async fn layer(&self, name: &Name) -> Fact<Arc<Layer>> {
        let listed = self.listing.get(name);
        if let Some(layer) = listed.filter(|layer| layer.incomplete.is_none()) {
            return Fact::Known(layer.clone());
        }
        let found = match (Box::pin(self.unlisted(name)).await, listed) {
            (Ok(None) | Err(_), Some(listed)) => Ok(Some(listed.clone())),
            (found, _) => found,
        };
        Fact::of(found, || format!("whether GeoServer has {name}"))
    }

    async fn unlisted(&self, name: &Name) -> Answer<Arc<Layer>> {
        if !is_plausible(name) {
            return Ok(None);
        }
        let ask = || async {
            let _turn = self.lookups.acquire().await;
            // GeoServer does not list an unadvertised group even at its own endpoint.
            let group = self.hierarchy.groups.get(name).filter(|group| group.is_served());
            let group = group.map(|_| Arc::new(Layer::new(name.clone(), Kind::Group)));
            match self.client.unlisted(name).await {
                // GeoServer fails to write the capabilities of some groups.
                Ok(None) | Err(_) if group.is_some() => Ok(group),
                found => found,
            }
        };
        let mut found = self.cached.unlisted.get(name, ask).await?;
        if found.as_ref().is_some_and(|layer| layer.incomplete.is_some()) {
            found = self.cached.unlisted.get_since(name, Some(self.pinned), ask).await?;
        }
        if let Some(workspace) =
            name.workspace.as_ref().filter(|_| found.is_some() && !self.hierarchy.covers(name))
        {
            let ask = || async {
                let _turn = self.lookups.acquire().await;
                Ok(Some(Arc::new(
                    Hierarchy::load(&self.client, [workspace.clone()].into(), &self.listing).await,
                )))
            };
            let is_partial = self.with_hierarchy(name, |known| !known.gaps.is_empty());
            let since = is_partial.then_some(self.pinned);
            if let Some(hierarchy) = self.cached.hierarchies.get_since(workspace, since, ask).await? {
                self.late_hierarchies.write().insert(workspace.clone(), hierarchy);
            }
        }
        Ok(found)
    }

    /// Unknown also for complex features, which have no plain list of columns.
    pub async fn schema(&self, layer: &Layer) -> Fact<Arc<Schema>> {
        self.schema_since(&layer.name, None).await
    }

    pub async fn current_schema(&self, layer: &Layer) -> Fact<Arc<Schema>> {
        self.schema_since(&layer.name, Some(self.pinned)).await
    }

    async fn schema_since(&self, name: &Name, since: Option<Instant>) -> Fact<Arc<Schema>> {
        let found = self.cached.schemas.get_since(name, since, || shared(self.client.schema(name))).await;
        Fact::of(found, || format!("the columns of {name}"))
    }

    pub async fn feature_type(&self, name: &Name) -> Fact<Arc<FeatureType>> {
        let found = self.cached.feature_types.get(name, || shared(self.client.feature_type(name))).await;
        Fact::of(found, || format!("the dimensions and the native CRS of {name}"))
    }

    /// Keeps what `ask` says of whether a layer is stored in the CRS that it declares.
    pub async fn is_stored_as_declared<F: Future<Output = Answer<bool>>>(
        &self,
        name: &Name,
        ask: impl Fn() -> F,
    ) -> bool {
        matches!(self.cached.stored_as_declared.get(name, ask).await, Ok(Some(true)))
    }

    /// Those of a vector layer. Without the REST API they are inferred, if the layer is listed with any.
    pub async fn dimensions(&self, layer: &Layer) -> Fact<Vec<Dimension>> {
        let closed = match self.feature_type(&layer.name).await {
            Fact::Known(feature_type) => return Fact::Known(feature_type.dimensions.clone()),
            Fact::Absent => return Fact::Absent,
            Fact::Unknown(cause) => cause,
        };
        if !closed.is_lasting() || !matches!(layer.dimensions, Fact::Known(_)) {
            return Fact::Unknown(closed);
        }
        let ask = || async {
            let schema =
                self.cached.schemas.get(&layer.name, || shared(self.client.schema(&layer.name))).await?;
            let Some(schema) = schema else { return Ok(None) };
            self.client.inferred_dimensions(layer, &schema).await
        };
        match Box::pin(self.cached.inferred_dimensions.get(&layer.name, ask)).await {
            Ok(None) => Fact::Unknown(closed),
            found => Fact::of(found, || format!("the dimensions of {}", layer.name)),
        }
    }

    /// Absent for a layer that is no coverage.
    pub async fn raster(&self, layer: &Layer) -> Fact<Raster> {
        let ask = || async {
            match self.client.raster(&layer.name).await {
                Ok(None) if layer.kind == Kind::Raster => Err(unexpected("HTTP 404").into()),
                Err(closed @ Reason::Forbidden(_)) if layer.kind == Kind::Raster => {
                    Box::pin(self.client.inferred_raster(layer)).await?.ok_or(closed).map(Some)
                }
                found => found,
            }
        };
        Fact::of(self.cached.rasters.get(&layer.name, ask).await, || {
            format!("whether {} is a mosaic, and what filter it has of its own", layer.name)
        })
    }

    pub async fn coverage(&self, name: &Name) -> Fact<Arc<Coverage>> {
        let found = self.cached.coverages.get(name, || shared(self.client.coverage(name))).await;
        Fact::of(found, || format!("the grid of {name}"))
    }

    /// Whether every band of a raster is known to hold bytes.
    pub async fn has_bytes(&self, layer: &Layer) -> bool {
        let ask = || async {
            if layer.kind != Kind::Raster {
                return Ok(Some(matches!(self.raster(layer).await, Fact::Known(it) if it.has_bytes)));
            }
            match self.coverage(&layer.name).await {
                Fact::Known(coverage) if coverage.has_bytes => Ok(Some(true)),
                Fact::Known(coverage) => self.client.inferred_bytes(&layer.name, &coverage).await,
                Fact::Absent | Fact::Unknown(_) => Ok(None),
            }
        };
        matches!(self.cached.byte_rasters.get(&layer.name, ask).await, Ok(Some(true)))
    }

    /// The full name of a feature type's store.
    pub async fn current_store(&self, name: &Name) -> Fact<String> {
        Fact::of(self.client.store(name).await.map(Some), || format!("the store of {name}"))
    }

    pub async fn storage(&self, name: &Name) -> Fact<Storage> {
        let found =
            self.cached.storages.get(name, || async { self.client.storage(name).await.map(Some) }).await;
        Fact::of(found, || format!("the kind of store that holds {name}"))
    }

    /// Those that hold for a layer.
    pub async fn wms_settings(&self, name: &Name) -> Fact<WmsSettings> {
        let ask = || async { self.client.wms_settings(name.workspace.as_deref()).await.map(Some) };
        Fact::of(self.cached.wms_settings.get(&name.workspace, ask).await, || "the settings of WMS".into())
    }

    /// Any row of a listing of features. One that was found is remembered, so that the tiles of a view share the search.
    pub async fn any_row(&self, question: Outgoing) -> Fact<()> {
        let found =
            self.cached.found_rows.get(&question.digest(), || self.client.any_row(question.clone())).await;
        Fact::of(found, || "whether a row has the value of a dimension".into())
    }

    pub async fn group(&self, name: &Name) -> Fact<Arc<Group>> {
        match self.with_hierarchy(name, |hierarchy| hierarchy.groups.get(name).cloned()) {
            Some(group) => Fact::Known(group),
            None => self.group_since(name, None).await,
        }
    }

    pub async fn current_group(&self, name: &Name) -> Fact<Arc<Group>> {
        self.group_since(name, Some(self.pinned)).await
    }

    async fn group_since(&self, name: &Name, since: Option<Instant>) -> Fact<Arc<Group>> {
        let ask = || async {
            let configured = match self.has_rest_access() {
                true => self.client.configured_group(name).await,
                false => Ok(None),
            };
            let group = match configured {
                Ok(Some(group)) => Some(group),
                _ => Box::pin(self.styled_group(name)).await?,
            };
            Ok(group.map(Arc::new))
        };
        Fact::of(self.cached.groups.get_since(name, since, ask).await, || {
            "the members of a layer group".into()
        })
    }

    /// A group without the REST API: its layers, in the styles that it gives them if GeoServer tells those.
    async fn styled_group(&self, name: &Name) -> Answer<Group> {
        let Some(mut group) = self.client.described_group(name).await? else { return Ok(None) };
        let Some(styled) = self.client.member_styles(name).await? else { return Ok(Some(group)) };
        let names = group.members.iter().map(|member| member.name.as_ref().map(|name| &name.local));
        if !names.eq(styled.iter().map(|(name, _)| Some(&name.local))) {
            return Ok(Some(group));
        }
        group.knows_styles = true;
        for (member, (_, style)) in group.members.iter_mut().zip(styled) {
            let Some(layer) = &member.name else { continue };
            match self.stored_style(layer, &style).await? {
                Some(style) => member.style = style,
                None => group.knows_styles = false,
            }
        }
        Ok(Some(group))
    }

    /// The full name of a style that KML gives bare, or an empty one for the layer's default.
    /// `None` if no stored style has the name, as in a style group.
    async fn stored_style(&self, layer: &Name, style: &str) -> Answer<String> {
        let listed = self.listed_or_blank(layer);
        let own = listed.qualify_style(style);
        match listed.styles.iter().position(|it| it == own) {
            Some(0) => return Ok(Some(String::new())),
            Some(_) => return Ok(Some(own.into())),
            None if style.is_empty() => return Ok(None),
            None => {}
        }
        for name in [Name::parse(style).or_in(layer.workspace.as_deref()).to_string(), style.into()] {
            if self.client.style_named(None, &name).await?.is_some() {
                return Ok(Some(name));
            }
        }
        Ok(None)
    }

    /// All the layers that a group draws, also those named inside a style group, without their styles.
    pub async fn flattened_group(&self, name: &Name) -> Fact<Arc<Group>> {
        let ask = || async { Ok(self.client.described_group(name).await?.map(Arc::new)) };
        Fact::of(self.cached.flattened_groups.get(name, ask).await, || "the members of a layer group".into())
    }

    /// What lies under a name that may be any group's, as far as that can be had without the REST API.
    pub async fn group_contents(&self, group: &Name) -> Fact<Arc<GroupContents>> {
        Fact::of(self.contents(group).await, || "the members of a layer group".into())
    }

    async fn contents(&self, group: &Name) -> Answer<Arc<GroupContents>> {
        let ask = || async {
            let _turn = self.lookups.acquire().await;
            Ok(self.client.group_contents(group, &self.listing).await?.map(Arc::new))
        };
        if is_plausible(group) {
            Box::pin(self.cached.group_contents.get(group, ask)).await
        } else {
            Ok(None)
        }
    }

    /// Whether a layer or group lies in a group, at any depth.
    pub async fn group_holds(&self, group: &Name, member: &Name) -> Fact<bool> {
        Fact::of(self.holds(group, member).await, || "the members of a layer group".into())
    }

    async fn holds(&self, group: &Name, member: &Name) -> Answer<bool> {
        // A workspace's endpoint takes a global group's name for its own layer or group.
        let twin = member.clone().or_in(group.workspace.as_deref());
        if !self.listing.has_endpoint(group) || (twin != *member && self.contents(&twin).await?.is_some()) {
            return Err(Reason::NotListed);
        }
        if group.workspace.is_some() && twin.workspace != group.workspace {
            return Ok(Some(false));
        }
        let ask = || async {
            let _turn = self.lookups.acquire().await;
            self.client.group_holds(group, member).await.map(Some)
        };
        Box::pin(self.cached.holdings.get(&(group.clone(), member.clone()), ask)).await
    }

    /// Whether a group is a tree that holds a layer or group. Absent if the name is no group's.
    pub async fn tree_holds(&self, group: &Name, member: &Name) -> Fact<bool> {
        let find = async {
            let Some(contents) = self.contents(group).await? else { return Ok(None) };
            let drawn = || contents.drawn.iter().flatten();
            if !self.listing.has_endpoint(group) {
                return if drawn().any(|it| it == member) { Err(Reason::NotListed) } else { Ok(Some(false)) };
            }
            let is_no_tree = contents.shown.is_empty() && drawn().any(|it| self.listing.shows_layer(it));
            // Capabilities leave out a layer whose store is down.
            let is_in_tree = contents.shown.contains(member)
                || (!contents.shown.is_empty() && drawn().any(|it| it == member));
            if is_no_tree || is_in_tree || self.listing.shows_layer(member) {
                return Ok(Some(is_in_tree));
            }
            match self.holds(group, member).await? {
                // With no advertised member, a named tree looks like a single group.
                Some(true) if contents.shown.is_empty() && contents.drawn.is_some() => Err(Reason::NotListed),
                held => Ok(held),
            }
        };
        Fact::of(find.await, || "the members of a layer group".into())
    }

    /// The groups that WMS or the tile cache names, of those that may hold this layer or lie in this group.
    pub async fn advertised_groups(&self, near: &Name) -> Fact<Arc<[Name]>> {
        let ask = || async {
            let mut names = self.client.tiled_names(near).await?;
            names.retain(|name| self.listing.get(name).is_none());
            names.extend(self.listing.shown_groups().cloned());
            let owner = &near.workspace;
            names.retain(|name| owner.is_none() || name.workspace.is_none() || name.workspace == *owner);
            names.sort();
            names.dedup();
            Ok(Some(names.into()))
        };
        let found = Box::pin(self.cached.group_names.get(&near.workspace, ask)).await;
        Fact::of(found, || "which layer groups there are".into())
    }

    /// Also of a layer that WMS does not list.
    pub async fn title(&self, layer: &Layer) -> Fact<SmolStr> {
        if !layer.title.is_empty() {
            return Fact::Known(layer.title.clone());
        }
        let found = self.cached.titles.get(&layer.name, || self.client.legend_title(&layer.name)).await;
        Fact::of(found, || format!("the title of {}", layer.name))
    }

    /// Absent for a layer that the tile cache does not offer.
    pub async fn tile_layer(&self, name: &Name) -> Fact<Arc<TileLayer>> {
        let ask = || async { Ok(TileLayer::load(&self.client, name).await?.map(Arc::new)) };
        Fact::of(self.cached.tile_layers.get(name, ask).await, || format!("the tile grids of {name}"))
    }

    /// Whether WMS answers `tiled=true` for this layer from the tile cache.
    pub async fn caches_maps_of(&self, name: &Name) -> Fact<bool> {
        let found = self.cached.cached_maps.get(name, || tile::is_integrated(&self.client, name)).await;
        Fact::of(found, || format!("whether maps of {name} are cached"))
    }

    /// Whether a layer that only WMS offers is drawn from a feature type.
    pub async fn draws_features(&self, name: &Name) -> Fact<bool> {
        let found = self.cached.feature_sources.get(name, || self.client.draws_features(name)).await;
        Fact::of(found, || format!("whether {name} is a feature type"))
    }

    /// GeoServer's style of that name at a workspace's endpoint, or at the global one.
    pub async fn style_named(&self, workspace: Option<&str>, style: &str) -> Fact<()> {
        let ask = || async {
            let _turn = self.lookups.acquire().await;
            self.client.style_named(workspace, style).await
        };
        let found = self.cached.style_names.get(&(workspace.map(String::from), style.to_owned()), ask).await;
        Fact::of(found, || format!("whether GeoServer has the style {style}"))
    }

    /// Every stored style that the name may mean on this layer. The empty name is the default style.
    pub async fn style(&self, layer: &Layer, style: &str) -> Fact<Vec<Arc<Fragment>>> {
        self.style_since(layer, style, None).await
    }

    pub async fn current_style(&self, layer: &Layer, style: &str) -> Fact<Vec<Arc<Fragment>>> {
        self.style_since(layer, style, Some(self.pinned)).await
    }

    async fn style_since(
        &self,
        layer: &Layer,
        style: &str,
        since: Option<Instant>,
    ) -> Fact<Vec<Arc<Fragment>>> {
        let ask = || async {
            let bodies = if style.is_empty() || layer.styles.iter().any(|own| own == style) {
                self.client.own_style(&layer.name, style).await?
            } else if is_plausible(&Name::parse(style)) {
                let _turn = self.lookups.acquire().await;
                self.client.other_style(&layer.name, style).await?
            } else {
                Vec::new()
            };
            Ok(Some(bodies).filter(|bodies| !bodies.is_empty()))
        };
        let found = self.cached.styles.get_since(&(layer.name.clone(), style.into()), since, ask).await;
        Fact::of(found, || format!("what this style draws of {}", layer.name))
    }
}

/// For a thing that a listed layer must have, so that it cannot be absent.
async fn shared<T>(found: impl Future<Output = Result<T, Reason>>) -> Answer<Arc<T>> {
    Ok(Some(Arc::new(found.await?)))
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
