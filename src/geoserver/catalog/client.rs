//! The questions that the catalog asks GeoServer, and what each reply or failure means.

use std::sync::Arc;

use futures_util::future::join3;
use http::StatusCode;

use super::fact::{Answer, Reason, unexpected};
use super::listing::Capabilities;
use super::raster::MOSAIC;
use super::{Coverage, FeatureType, Group, Kind, Layer, Listing, Name, Raster, Schema, Storage, WmsSettings};
use crate::geoserver::datum::read_with_systems;
use crate::geoserver::upstream::{Probe, Upstream, UpstreamError};
use crate::ows::wfs::GetFeature;
use crate::ows::wms::sld::{Fragment, Sld, Style};
use crate::ows::{Kvp, Outgoing, Scope, encode_segment};
use crate::support::xml::{self, Document, Element, Node};

/// Capabilities take about 1.5 KB a layer.
pub(super) const MAX_DOCUMENT: usize = 512 << 20;
pub(super) const PARALLEL_QUESTIONS: usize = 4;

// The permissions, as GeoServer's `rest.properties` names them.
pub(super) const LIST_GROUPS: &str = "/rest/layergroups*";
const FEATURE_TYPES: &str = "/rest/workspaces/*/featuretypes/*";
const WMS_SETTINGS: &str = "/rest/services/wms/**";

#[derive(Clone)]
pub(super) struct CatalogClient(pub Upstream);

impl CatalogClient {
    /// What the endpoints of a scope list; `None` if there are none. It fails only if no service answers.
    pub async fn listing(&self, scope: Scope) -> Result<Option<Listing>, UpstreamError> {
        let ask = |service, version| self.capabilities(&scope, service, version);
        let (wms, wfs, wcs) = join3(ask("wms", "1.3.0"), ask("wfs", "1.1.0"), ask("wcs", "1.0.0")).await;
        let texts = [wms, wfs, wcs];
        if texts.iter().all(|text| matches!(text, Ok(None))) {
            return Ok(None);
        }
        let read = move || {
            let documents = texts
                .each_ref()
                .map(|text| text.as_ref().map_err(Clone::clone)?.as_deref().map(parse).transpose());
            let mut failures = Vec::new();
            let mut root = |service, document| {
                offered(document).unwrap_or_else(|error| {
                    failures.push((service, error));
                    None
                })
            };
            let [wms, wfs, wcs] = &documents;
            let found = Capabilities {
                wms: root("WMS", wms),
                wfs: root("WFS", wfs),
                wcs: root("WCS", wcs),
                failures,
            };
            match (found.wms.or(found.wfs).or(found.wcs), found.failures.first()) {
                (None, Some((_, error))) => Err(error.clone()),
                _ => Ok(Some(Listing::read(&found, scope.layer.as_ref().and(scope.workspace.as_deref())))),
            }
        };
        read_with_systems(&self.0, read).await?
    }

    /// The same for the WMS of one layer or group.
    pub async fn wms_listing(&self, scope: Scope) -> Result<Option<Listing>, UpstreamError> {
        let text = self.capabilities(&scope, "wms", "1.3.0").await?;
        let document = text.as_deref().map(parse).transpose();
        let workspace = scope.layer.as_ref().and(scope.workspace.as_deref());
        let found = |wms| Capabilities { wms: Some(wms), wfs: None, wcs: None, failures: Vec::new() };
        Ok(offered(&document)?.map(|root| Listing::read(&found(root), workspace)))
    }

    /// `None` where the service is not installed, or closed to the account.
    pub async fn capabilities(
        &self,
        scope: &Scope,
        service: &str,
        version: &str,
    ) -> Result<Option<String>, UpstreamError> {
        let ask = || async {
            match self.fetch(scope.path(service), capabilities(service, version)).await? {
                Err(StatusCode::NOT_FOUND | StatusCode::FORBIDDEN) => Ok(None),
                reply => reply.map(Some).map_err(bad_status),
            }
        };
        match ask().await? {
            // A whole service is given up only if GeoServer says so twice.
            None if scope.workspace.is_none() => ask().await,
            text => Ok(text),
        }
    }

    /// A layer that the global capabilities lack.
    pub async fn unlisted(&self, name: &Name) -> Answer<Arc<Layer>> {
        let Some(listing) = self.listing(name.endpoint()).await? else { return Ok(None) };
        Ok(match (listing.get(name).cloned(), listing.failures.first()) {
            (None, Some((_, error))) => return Err(error.clone().into()),
            // A bare name may be a workspace's, whose endpoint lists bare names that are not global.
            (found, _) if name.workspace.is_none() => found.filter(|layer| layer.kind == Kind::Group),
            (None, _) if self.is_cascaded(name).await? == Some(true) => {
                Some(Arc::new(Layer { cascaded: true, ..Layer::new(name.clone(), Kind::WmsOnly) }))
            }
            (found, _) => found,
        })
    }

    /// Whether GeoServer's configuration is still the one with this update sequence.
    pub async fn is_current(&self, update_sequence: &str) -> Result<bool, UpstreamError> {
        let mut kvp = capabilities("wms", "1.3.0");
        kvp.set("UPDATESEQUENCE", update_sequence);
        // Any other answer may be a whole document, of which the start is enough.
        let mut body = self.0.probe(Probe(Outgoing::kvp("/wms".into(), kvp))).await?.into_body();
        let mut start = Vec::new();
        while start.len() < 2048
            && let Some(chunk) = body.chunk().await?
        {
            start.extend_from_slice(&chunk);
        }
        Ok(memchr::memmem::find(&start, b"code=\"CurrentUpdateSequence\"").is_some())
    }

    pub async fn schema(&self, name: &Name) -> Result<Schema, Reason> {
        let mut kvp =
            Kvp::from([("SERVICE", "WFS"), ("VERSION", "1.1.0"), ("REQUEST", "DescribeFeatureType")]);
        kvp.set("TYPENAME", name.to_string()).set("OUTPUTFORMAT", "application/json");
        let text = self.text(name.home().path("wfs"), kvp).await?;
        let schema = text.and_then(|text| Schema::read(text.as_bytes()));
        Ok(schema.ok_or_else(|| unexpected(format!("its WFS does not describe the columns of {name}")))?)
    }

    pub async fn coverage(&self, name: &Name) -> Result<Coverage, Reason> {
        let mut kvp = Kvp::from([("SERVICE", "WCS"), ("VERSION", "2.0.1"), ("REQUEST", "DescribeCoverage")]);
        kvp.set("COVERAGEID", format!("{}__{}", name.workspace.as_deref().unwrap_or_default(), name.local));
        let unreadable = || unexpected(format!("its WCS 2.0 gives no grid in a known CRS for {name}"));
        let text = self.text(name.home().path("wcs"), kvp).await?.ok_or_else(unreadable)?;
        let read = move || parse(&text).map(|document| Coverage::read(document.root_element()));
        Ok(read_with_systems(&self.0, read).await??.ok_or_else(unreadable)?)
    }

    pub async fn group_names(&self, workspace: Option<&str>) -> Answer<Vec<Name>> {
        let names = |list: Node| {
            list.elements().map(|group| Some(Name::new(workspace, &group.child_text("name")?))).collect()
        };
        let permission = if workspace.is_some() { "/rest/workspaces/*/layergroups*" } else { LIST_GROUPS };
        self.rest(groups_path(workspace) + ".xml", permission, "layerGroups", names).await
    }

    pub async fn configured_group(&self, name: &Name) -> Answer<Group> {
        let path = format!("{}/{}.xml", groups_path(name.workspace.as_deref()), encode_segment(&name.local));
        let permission =
            if name.workspace.is_some() { "/rest/workspaces/*/layergroups/*" } else { "/rest/layergroups/*" };
        self.rest(path, permission, "layerGroup", |root| Some(Group::read(root))).await
    }

    pub async fn described_group(&self, name: &Name) -> Answer<Group> {
        self.describe_layer(name, |root| Group::described(root, name.workspace.as_deref())).await
    }

    pub async fn draws_features(&self, name: &Name) -> Answer<bool> {
        let is_vector = |layer: Node| layer.attribute("owsType") == Some("WFS");
        self.describe_layer(name, |root| root.all("LayerDescription").any(is_vector)).await
    }

    /// Only DescribeLayer tells of a cascaded layer that is not advertised. It names no service for it.
    async fn is_cascaded(&self, name: &Name) -> Answer<bool> {
        let is_it = |layer: Node| {
            !layer.has_attribute("owsType")
                && layer
                    .attribute("name")
                    .is_some_and(|it| Name::parse(it).or_in(name.workspace.as_deref()) == *name)
        };
        self.describe_layer(name, |root| root.all("LayerDescription").any(is_it)).await
    }

    async fn describe_layer<T>(&self, name: &Name, read: impl FnOnce(Node) -> T) -> Answer<T> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "DescribeLayer")]);
        kvp.set("LAYERS", name.to_string());
        let Some(text) = self.text(name.home().path("wms"), kvp).await? else { return Ok(None) };
        match parse(&text)?.root_element() {
            root if root.name() == "WMS_DescribeLayerResponse" => Ok(Some(read(root))),
            root if root.elements().any(|it| it.attribute("code") == Some("LayerNotDefined")) => Ok(None),
            root if says_switched_off(root) => Ok(None),
            _ => Err(unexpected("its WMS does not answer DescribeLayer").into()),
        }
    }

    /// A legend is the one request that takes a style without a layer. Any other complaint is about a style that exists.
    pub async fn style_named(&self, workspace: Option<&str>, style: &str) -> Answer<()> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetLegendGraphic")]);
        kvp.set("FORMAT", "image/png").set("STRICT", "false").set("STYLE", style);
        let scope = Scope { workspace: workspace.map(Into::into), layer: None };
        let (head, body) = self.0.probe(Probe(Outgoing::kvp(scope.path("wms"), kvp))).await?.into_parts();
        let reply = match head.status {
            StatusCode::OK => body.whole(MAX_DOCUMENT).await?,
            StatusCode::NOT_FOUND => return Ok(None),
            status => return Err(bad_status(status).into()),
        };
        Ok((!reply.starts_with(b"<") || memchr::memmem::find(&reply, b"No such style").is_none())
            .then_some(()))
    }

    /// GetStyles leaves the workspace out of a style's name.
    pub async fn own_style(&self, layer: &Name, style: &str) -> Result<Vec<Arc<Fragment>>, Reason> {
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetStyles")]);
        kvp.set("LAYERS", layer.to_string());
        let text = self.fetch(layer.home().path("wms"), kvp).await?.map_err(bad_status)?;
        let bare = Name::parse(style).local;
        bodies(&text, |found| if style.is_empty() { found.is_default } else { found.name == bare })
    }

    /// A style that the layer does not offer, wherever GeoServer may find it.
    pub async fn other_style(&self, layer: &Name, style: &str) -> Result<Vec<Arc<Fragment>>, Reason> {
        let Name { workspace, local } = Name::parse(style);
        let default = if workspace.is_none() { self.default_workspace().await? } else { None };
        let mut places = vec![workspace.as_deref(), layer.workspace.as_deref()];
        places.extend(default.as_deref().map(Some));
        places.dedup();
        let mut found = Vec::new();
        for place in places {
            let (folder, permission) = match place {
                Some(name) => {
                    (format!("/workspaces/{}", encode_segment(name)), "/rest/workspaces/*/styles/*")
                }
                None => (String::new(), "/rest/styles/*"),
            };
            let path = format!("/rest{folder}/styles/{}.sld", encode_segment(&local));
            if let Some(text) = self.rest_text(path, permission).await? {
                found.extend(bodies(&text, |_| true)?);
            }
        }
        Ok(found)
    }

    pub async fn default_workspace(&self) -> Answer<String> {
        const PATH: &str = "/rest/workspaces/default.xml";
        self.rest(PATH.into(), PATH, "workspace", |root| root.child_text("name")).await
    }

    pub async fn store(&self, name: &Name) -> Result<String, Reason> {
        let store = |root: Node| root.child("store")?.child_text("name");
        expected(self.rest(resource_path("featuretypes", name), FEATURE_TYPES, "featureType", store).await)
    }

    pub async fn storage(&self, name: &Name) -> Result<Storage, Reason> {
        let store = Name::parse(&self.store(name).await?).or_in(name.workspace.as_deref());
        let (path, permission) = (resource_path("datastores", &store), "/rest/workspaces/*/datastores/*");
        expected(self.rest(path, permission, "dataStore", |root| Some(Storage::read(root))).await)
    }

    pub async fn wms_settings(&self, workspace: Option<&str>) -> Result<WmsSettings, Reason> {
        let ask = |path| self.rest(path, WMS_SETTINGS, "wms", |root| Some(WmsSettings::read(root)));
        let workspace = encode_segment(workspace.unwrap_or_default());
        let own = ask(format!("/rest/services/wms/workspaces/{workspace}/settings.xml")).await?;
        let global = expected(ask("/rest/services/wms/settings.xml".into()).await)?;
        Ok(global.stricter(own.unwrap_or(global)))
    }

    pub async fn features(&self, question: Outgoing) -> Result<Vec<u8>, UpstreamError> {
        self.0.probe(Probe(question)).await?.into_body().whole(MAX_DOCUMENT).await
    }

    /// `question` is a [`GetFeature::listing`].
    pub async fn any_row(&self, question: Outgoing) -> Answer<()> {
        let answer = self.features(question).await?;
        let (ids, _) = GetFeature::listed(&answer).ok_or_else(|| unexpected("its WFS lists no features"))?;
        Ok((!ids.is_empty()).then_some(()))
    }

    pub async fn feature_type(&self, name: &Name) -> Result<FeatureType, Reason> {
        let read = |root: Node| Some(FeatureType::read(root));
        expected(self.rest(resource_path("featuretypes", name), FEATURE_TYPES, "featureType", read).await)
    }

    pub async fn raster(&self, name: &Name) -> Answer<Raster> {
        let read = |root: Node| {
            let store = root.child("store")?.child_text("name")?;
            Some((root.child_text("nativeFormat"), store, Raster::own_filter(root), Raster::has_bytes(root)))
        };
        let found =
            self.rest(resource_path("coverages", name), "/rest/workspaces/*/coverages/*", "coverage", read);
        let Some((format, store, own_filter, has_bytes)) = found.await? else { return Ok(None) };
        let format = match format {
            Some(format) => format,
            // A coverage view names none.
            None => {
                let path =
                    resource_path("coveragestores", &Name::parse(&store).or_in(name.workspace.as_deref()));
                let permission = "/rest/workspaces/*/coveragestores/*";
                expected(self.rest(path, permission, "coverageStore", |root| root.child_text("type")).await)?
            }
        };
        Ok(Some(Raster { is_mosaic: format == MOSAIC, own_filter, has_bytes }))
    }

    /// A resource whose root element must be `root`, since any other page would read as an empty one.
    async fn rest<T>(
        &self,
        path: String,
        permission: &'static str,
        root: &str,
        read: impl FnOnce(Node) -> Option<T>,
    ) -> Answer<T> {
        let Some(text) = self.rest_text(path, permission).await? else { return Ok(None) };
        let document = parse(&text)?;
        let value = Some(document.root_element()).filter(|found| found.name() == root).and_then(read);
        Ok(Some(value.ok_or_else(|| unexpected(format!("its REST API gives no readable <{root}>")))?))
    }

    async fn rest_text(&self, path: String, permission: &'static str) -> Answer<String> {
        match self.fetch(path, Kvp::default()).await {
            Ok(Err(StatusCode::NOT_FOUND)) => Ok(None),
            Ok(Err(StatusCode::FORBIDDEN)) | Err(UpstreamError::Account(_)) => {
                Err(Reason::Forbidden(permission))
            }
            reply => Ok(Some(reply?.map_err(bad_status)?)),
        }
    }

    /// The reply's text, or `None` where GeoServer has no such endpoint.
    pub async fn text(&self, path: String, kvp: Kvp) -> Result<Option<String>, UpstreamError> {
        match self.fetch(path, kvp).await? {
            Err(StatusCode::NOT_FOUND) => Ok(None),
            reply => reply.map(Some).map_err(bad_status),
        }
    }

    /// The text of a 200 reply, or the other status.
    pub async fn fetch(&self, path: String, kvp: Kvp) -> Result<Result<String, StatusCode>, UpstreamError> {
        let (head, body) = self.0.probe(Probe(Outgoing::kvp(path, kvp))).await?.into_parts();
        if head.status != StatusCode::OK {
            return Ok(Err(head.status));
        }
        let bytes = body.whole(MAX_DOCUMENT).await?;
        Ok(Ok(crate::support::text::decode(&bytes, None).map_err(unexpected)?.into_owned()))
    }
}

/// For a resource that must exist, so that a 404 is a failure.
fn expected<T>(answer: Answer<T>) -> Result<T, Reason> {
    answer?.ok_or_else(|| bad_status(StatusCode::NOT_FOUND).into())
}

pub(super) fn bad_status(status: StatusCode) -> UpstreamError {
    unexpected(format!("HTTP {status}"))
}

fn bodies(text: &str, wanted: impl Fn(&Style) -> bool) -> Result<Vec<Arc<Fragment>>, Reason> {
    let sld = Sld::read(parse(text)?.root_element())
        .map_err(|_| unexpected("it gives no style that can be read"))?;
    Ok(sld
        .layers
        .into_iter()
        .flat_map(|layer| layer.styles)
        .filter(wanted)
        .filter_map(|style| style.body)
        .collect())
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

/// The root of a capabilities document; `None` for a service that is off.
fn offered<'a, 'input>(
    document: &'a Result<Option<Document<'input>>, UpstreamError>,
) -> Result<Option<Node<'a, 'input>>, UpstreamError> {
    match document.as_ref().map_err(Clone::clone)?.as_ref().map(Document::root_element) {
        Some(root) if root.name().ends_with("Capabilities") => Ok(Some(root)),
        Some(root) if !says_switched_off(root) => {
            Err(unexpected(format!("<{}> in place of capabilities", root.name())))
        }
        _ => Ok(None),
    }
}

/// Whether this is the exception of a service that is disabled, not installed, or offered only in workspaces.
fn says_switched_off(root: Node) -> bool {
    let says = |text: &str| {
        (text.starts_with("Service ") && text.ends_with(" is disabled"))
            || text.starts_with("No service: (")
            || text == "No workspace specified"
    };
    let mut texts = root.descendants().filter(Node::is_text).filter_map(|node| node.text());
    root.name().ends_with("ExceptionReport")
        && texts.any(|text| {
            text.lines()
                .any(|line| says(line.trim().trim_start_matches("org.geoserver.platform.ServiceException: ")))
        })
}

pub(super) fn parse(text: &str) -> Result<Document<'_>, UpstreamError> {
    xml::parse_trusted(text).map_err(unexpected)
}
