//! The questions that the catalog asks GeoServer.

use std::collections::HashMap;
use std::sync::Arc;

use futures_util::future::try_join3;
use futures_util::{StreamExt, TryStreamExt, stream};
use http::StatusCode;

use super::listing::Capabilities;
use super::raster::MOSAIC;
use super::{Coverage, FeatureType, Group, Kind, Layer, Listing, Name, Raster, Schema, Storage, WmsSettings};
use crate::geoserver::upstream::{Upstream, UpstreamError};
use crate::ows::wfs::GetFeature;
use crate::ows::wms::sld::{Fragment, Sld, Style};
use crate::ows::{Kvp, Outgoing, Scope, encode_segment};
use crate::support::xml::{self, Document, Element, Node};

/// Capabilities take about 1.5 KB a layer.
const MAX_DOCUMENT: usize = 512 << 20;
const PARALLEL_QUESTIONS: usize = 4;

pub(super) struct Source(pub Upstream);

impl Source {
    /// What the endpoints of a scope list.
    pub async fn listing(&self, scope: Scope) -> Result<Listing, UpstreamError> {
        let ask = |endpoint, version| self.text(scope.path(endpoint), capabilities(endpoint, version));
        let (wms, wfs, wcs) =
            try_join3(ask("wms", "1.3.0"), ask("wfs", "1.1.0"), ask("wcs", "1.0.0")).await?;
        if scope.workspace.is_none() && wms.is_none() && wfs.is_none() && wcs.is_none() {
            return Err(UpstreamError::Unexpected("it has no WMS, WFS or WCS at the upstream URL".into()));
        }
        let read = move || {
            let [wms, wfs, wcs] = [&wms, &wfs, &wcs].map(|text| text.as_deref().map(parse).transpose());
            let (wms, wfs, wcs) = (wms?, wfs?, wcs?);
            let found = Capabilities { wms: offered(&wms)?, wfs: offered(&wfs)?, wcs: offered(&wcs)? };
            Ok(Listing::read(&found, scope.layer.as_ref().and(scope.workspace.as_deref())))
        };
        tokio::task::spawn_blocking(read).await.map_err(unexpected)?
    }

    /// A layer that the global capabilities lack.
    pub async fn unlisted(&self, name: &Name) -> Result<Option<Arc<Layer>>, UpstreamError> {
        let found = self.listing(name.endpoint()).await?.get(name).cloned();
        Ok(match found {
            // A bare name may be a workspace's, whose endpoint lists bare names that are not global.
            found if name.workspace.is_none() => found.filter(|layer| layer.kind == Kind::Group),
            None if self.is_cascaded(name).await? => {
                Some(Arc::new(Layer { cascaded: true, ..Layer::new(name.clone(), Kind::Picture) }))
            }
            found => found,
        })
    }

    /// Whether GeoServer's configuration is still the one with this update sequence.
    pub async fn is_current(&self, update_sequence: &str) -> Result<bool, UpstreamError> {
        let mut kvp = capabilities("wms", "1.3.0");
        kvp.set("UPDATESEQUENCE", update_sequence);
        // Any other answer may be a whole document, of which the start is enough.
        let mut body = self.0.send(Outgoing::kvp("/wms".into(), kvp)).await?.into_body();
        let mut start = Vec::new();
        while start.len() < 2048
            && let Some(chunk) = body.chunk().await?
        {
            start.extend_from_slice(&chunk);
        }
        Ok(memchr::memmem::find(&start, b"code=\"CurrentUpdateSequence\"").is_some())
    }

    pub async fn schema(&self, name: &Name) -> Result<Schema, UpstreamError> {
        let mut kvp =
            Kvp::from([("SERVICE", "WFS"), ("VERSION", "1.1.0"), ("REQUEST", "DescribeFeatureType")]);
        kvp.set("TYPENAME", name.to_string()).set("OUTPUTFORMAT", "application/json");
        let text = self.text(name.home().path("wfs"), kvp).await?;
        text.and_then(|text| Schema::read(text.as_bytes()))
            .ok_or_else(|| unexpected(format!("its WFS does not describe the columns of {name}")))
    }

    pub async fn coverage(&self, name: &Name) -> Result<Coverage, UpstreamError> {
        let mut kvp = Kvp::from([("SERVICE", "WCS"), ("VERSION", "2.0.1"), ("REQUEST", "DescribeCoverage")]);
        kvp.set("COVERAGEID", format!("{}__{}", name.workspace.as_deref().unwrap_or_default(), name.local));
        let unreadable = || unexpected(format!("its WCS 2.0 gives no grid in a known CRS for {name}"));
        let text = self.text(name.home().path("wcs"), kvp).await?.ok_or_else(unreadable)?;
        Coverage::read(parse(&text)?.root_element()).ok_or_else(unreadable)
    }

    /// All layer groups, or `None` if the upstream account may not read the REST API.
    pub async fn groups(
        &self,
        listing: &Listing,
    ) -> Result<Option<HashMap<Name, Arc<Group>>>, UpstreamError> {
        let Some(mut names) = self.group_names(None).await? else { return Ok(None) };
        let lists: Vec<_> = listing.workspaces().map(|workspace| self.group_names(Some(workspace))).collect();
        let lists: Vec<_> = stream::iter(lists).buffered(PARALLEL_QUESTIONS).try_collect().await?;
        names.extend(lists.into_iter().flatten().flatten());
        let details: Vec<_> = names.iter().map(|name| self.configured_group(name)).collect();
        let details: Vec<_> = stream::iter(details).buffered(PARALLEL_QUESTIONS).try_collect().await?;
        Ok(Some(
            names
                .into_iter()
                .zip(details)
                .filter_map(|(name, group)| Some((name, Arc::new(group?))))
                .collect(),
        ))
    }

    pub async fn configured_group(&self, name: &Name) -> Result<Option<Group>, UpstreamError> {
        let path = format!("{}/{}.xml", groups_path(name.workspace.as_deref()), encode_segment(&name.local));
        self.rest(path, Group::read).await
    }

    pub async fn described_group(&self, name: &Name) -> Result<Group, UpstreamError> {
        self.describe_layer(name, |root| Group::described(root, name.workspace.as_deref())).await
    }

    pub async fn draws_features(&self, name: &Name) -> Result<bool, UpstreamError> {
        let is_vector = |layer: Node| layer.attribute("owsType") == Some("WFS");
        self.describe_layer(name, |root| root.all("LayerDescription").any(is_vector)).await
    }

    /// Only DescribeLayer tells of a cascaded layer that is not advertised. It names no service for it.
    async fn is_cascaded(&self, name: &Name) -> Result<bool, UpstreamError> {
        let is_it = |layer: Node| {
            !layer.has_attribute("owsType")
                && layer
                    .attribute("name")
                    .is_some_and(|it| Name::parse(it).or_in(name.workspace.as_deref()) == *name)
        };
        match self.describe_layer(name, |root| root.all("LayerDescription").any(is_it)).await {
            Err(UpstreamError::Unexpected(_) | UpstreamError::Account(_)) => Ok(false),
            answer => answer,
        }
    }

    async fn describe_layer<T>(&self, name: &Name, read: impl FnOnce(Node) -> T) -> Result<T, UpstreamError> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "DescribeLayer")]);
        kvp.set("LAYERS", name.to_string());
        let text = self.text(name.home().path("wms"), kvp).await?.unwrap_or_default();
        match parse(&text)?.root_element() {
            root if root.name() == "WMS_DescribeLayerResponse" => Ok(read(root)),
            _ => Err(unexpected(format!("its WMS does not describe {name}"))),
        }
    }

    /// A legend is the one request that takes a style without a layer.
    pub async fn has_style(&self, workspace: Option<&str>, style: &str) -> Result<bool, UpstreamError> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetLegendGraphic")]);
        kvp.set("FORMAT", "image/png").set("STRICT", "false").set("STYLE", style);
        let scope = Scope { workspace: workspace.map(Into::into), layer: None };
        let reply =
            self.0.send(Outgoing::kvp(scope.path("wms"), kvp)).await?.into_body().whole(MAX_DOCUMENT).await?;
        Ok(!reply.starts_with(b"<") || memchr::memmem::find(&reply, b"No such style").is_none())
    }

    /// GetStyles leaves the workspace out of a style's name.
    pub async fn own_style(&self, layer: &Name, style: &str) -> Result<Vec<Arc<Fragment>>, UpstreamError> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetStyles")]);
        kvp.set("LAYERS", layer.to_string());
        let (text, bare) = (self.text(layer.home().path("wms"), kvp).await?, Name::parse(style).local);
        Ok(bodies(text, |found| if style.is_empty() { found.is_default } else { found.name == bare }))
    }

    /// A style that the layer does not offer, wherever GeoServer may find it.
    pub async fn other_style(&self, layer: &Name, style: &str) -> Result<Vec<Arc<Fragment>>, UpstreamError> {
        let Name { workspace, local } = Name::parse(style);
        let default = if workspace.is_none() { self.default_workspace().await? } else { None };
        let mut places = vec![workspace.as_deref(), layer.workspace.as_deref()];
        places.extend(default.as_deref().map(Some));
        places.dedup();
        let mut found = Vec::new();
        for place in places {
            let folder =
                place.map(|name| format!("/workspaces/{}", encode_segment(name))).unwrap_or_default();
            match self
                .text(format!("/rest{folder}/styles/{}.sld", encode_segment(&local)), Kvp::default())
                .await
            {
                Err(UpstreamError::Account(_)) => return Ok(Vec::new()),
                text => found.extend(bodies(text?, |_| true)),
            }
        }
        Ok(found)
    }

    pub async fn default_workspace(&self) -> Result<Option<String>, UpstreamError> {
        Ok(self.rest("/rest/workspaces/default.xml".into(), |root| root.child_text("name")).await?.flatten())
    }

    pub async fn store(&self, name: &Name) -> Result<Option<String>, UpstreamError> {
        Ok(self
            .rest(resource_path("featuretypes", name), |root| root.child("store")?.child_text("name"))
            .await?
            .flatten())
    }

    pub async fn storage(&self, name: &Name) -> Result<Option<Storage>, UpstreamError> {
        let Some(store) = self.store(name).await? else { return Ok(None) };
        let store = Name::parse(&store).or_in(name.workspace.as_deref());
        self.rest(resource_path("datastores", &store), Storage::read).await
    }

    pub async fn wms_settings(&self, workspace: Option<&str>) -> Result<Option<WmsSettings>, UpstreamError> {
        let own = format!(
            "/rest/services/wms/workspaces/{}/settings.xml",
            encode_segment(workspace.unwrap_or_default())
        );
        let own = self.rest(own, WmsSettings::read).await?;
        let global = self.rest("/rest/services/wms/settings.xml".into(), WmsSettings::read).await?;
        Ok(global.map(|global| global.stricter(own.unwrap_or(global))))
    }

    /// `question` is a [`GetFeature::listing`].
    pub async fn finds_row(&self, question: Outgoing) -> Result<bool, UpstreamError> {
        let answer = self.0.send(question).await?.into_body().whole(MAX_DOCUMENT).await?;
        let (ids, _) = GetFeature::listed(&answer).ok_or_else(|| unexpected("its WFS lists no features"))?;
        Ok(!ids.is_empty())
    }

    pub async fn feature_type(&self, name: &Name) -> Result<Option<FeatureType>, UpstreamError> {
        self.rest(resource_path("featuretypes", name), FeatureType::read).await
    }

    pub async fn raster(&self, name: &Name) -> Result<Option<Raster>, UpstreamError> {
        let Some(mut raster) = self.rest(resource_path("coverages", name), Raster::read).await? else {
            return Ok(None);
        };
        if let (None, Some(store)) = (raster.is_mosaic, &raster.store) {
            let store = Name::parse(store).or_in(name.workspace.as_deref());
            let is_mosaic = |store: Node| store.child_text("type").is_some_and(|format| format == MOSAIC);
            raster.is_mosaic = self.rest(resource_path("coveragestores", &store), is_mosaic).await?;
        }
        Ok(Some(raster))
    }

    async fn group_names(&self, workspace: Option<&str>) -> Result<Option<Vec<Name>>, UpstreamError> {
        let names = |list: Node| {
            list.elements()
                .filter_map(|group| Some(Name::new(workspace, &group.child_text("name")?)))
                .collect()
        };
        self.rest(groups_path(workspace) + ".xml", names).await
    }

    async fn rest<T>(&self, path: String, read: impl FnOnce(Node) -> T) -> Result<Option<T>, UpstreamError> {
        match self.text(path, Kvp::default()).await {
            Ok(Some(text)) => Ok(Some(read(parse(&text)?.root_element()))),
            Ok(None) | Err(UpstreamError::Account(_)) => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// The reply's text, or `None` where GeoServer has, or shows us, nothing.
    pub async fn text(&self, path: String, kvp: Kvp) -> Result<Option<String>, UpstreamError> {
        let (head, body) = self.0.send(Outgoing::kvp(path, kvp)).await?.into_parts();
        match head.status {
            StatusCode::OK => {
                let bytes = body.whole(MAX_DOCUMENT).await?;
                Ok(Some(crate::support::text::decode(&bytes, None).map_err(unexpected)?.into_owned()))
            }
            StatusCode::NOT_FOUND | StatusCode::FORBIDDEN | StatusCode::BAD_REQUEST => Ok(None),
            status => Err(unexpected(format!("HTTP {status}"))),
        }
    }
}

fn bodies(document: Option<String>, wanted: impl Fn(&Style) -> bool) -> Vec<Arc<Fragment>> {
    let layers = document
        .and_then(|text| Sld::read(parse(&text).ok()?.root_element()).ok())
        .into_iter()
        .flat_map(|sld| sld.layers);
    layers.flat_map(|layer| layer.styles).filter(wanted).filter_map(|style| style.body).collect()
}

fn capabilities(service: &str, version: &str) -> Kvp {
    Kvp::from([
        ("SERVICE", service.to_uppercase().as_str()),
        ("VERSION", version),
        ("REQUEST", "GetCapabilities"),
    ])
}

fn resource_path(kind: &str, name: &Name) -> String {
    let workspace = encode_segment(name.workspace.as_deref().unwrap_or_default());
    format!("/rest/workspaces/{workspace}/{kind}/{}.xml", encode_segment(&name.local))
}

fn groups_path(workspace: Option<&str>) -> String {
    match workspace {
        Some(workspace) => format!("/rest/workspaces/{}/layergroups", encode_segment(workspace)),
        None => "/rest/layergroups".into(),
    }
}

/// The root of a capabilities document; `None` for the exception of a service that is off.
fn offered<'a, 'input>(
    document: &'a Option<Document<'input>>,
) -> Result<Option<Node<'a, 'input>>, UpstreamError> {
    match document.as_ref().map(Document::root_element) {
        Some(root) if root.name().ends_with("Capabilities") => Ok(Some(root)),
        Some(root) if !root.name().ends_with("ExceptionReport") => {
            Err(unexpected(format!("<{}> in place of capabilities", root.name())))
        }
        _ => Ok(None),
    }
}

pub(super) fn parse(text: &str) -> Result<Document<'_>, UpstreamError> {
    xml::parse_trusted(text).map_err(unexpected)
}

fn unexpected(cause: impl ToString) -> UpstreamError {
    UpstreamError::Unexpected(cause.to_string())
}
