//! What the capabilities of WMS, WFS and WCS list, put together.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use geo::Rect;
use smol_str::SmolStr;

use super::{Cause, Fact, Kind, Layer, Name};
use crate::area::SrsName;
use crate::geoserver::upstream::UpstreamError;
use crate::support::xml::{Element, Node};

const XLINK: &str = "http://www.w3.org/1999/xlink";

#[derive(Debug, Default)]
pub struct Listing {
    layers: HashMap<Name, Arc<Layer>, foldhash::fast::RandomState>,
    by_workspace: BTreeMap<Option<SmolStr>, Vec<Arc<Layer>>>,
    by_local_name: HashMap<SmolStr, Vec<Arc<Layer>>>,
    by_style: HashMap<String, Vec<Arc<Layer>>>,
    /// The workspaces that declare each namespace URI.
    by_namespace: HashMap<SmolStr, Vec<SmolStr>>,
    /// The groups that show each layer or group as their child.
    pub(super) trees: HashMap<Name, Vec<Name>>,
    /// What WMS shows inside a container that it gives no name for.
    contained: HashSet<Name>,
    /// The services that answered, and those that failed to. Any other is switched off.
    pub(super) services: Vec<&'static str>,
    pub(super) failures: Vec<(&'static str, UpstreamError)>,
    pub(super) update_sequence: Option<String>,
    pub(super) link_base: Option<String>,
}

/// The root elements of WMS 1.3.0, WFS 1.1.0 and WCS 1.0.0 capabilities, where the service is on.
/// GeoServer 3 has WCS 1.x only as extensions, and without them answers in a later version.
pub(super) struct Capabilities<'a, 'input> {
    pub wms: Option<Node<'a, 'input>>,
    pub wfs: Option<Node<'a, 'input>>,
    pub wcs: Option<Node<'a, 'input>>,
    pub failures: Vec<(&'static str, UpstreamError)>,
}

impl Listing {
    /// `workspace` is that of the endpoint that answered, where names come bare.
    pub(super) fn read(capabilities: &Capabilities, workspace: Option<&str>) -> Self {
        let mut reader = Reader { workspace, layers: BTreeMap::new(), listing: Self::default() };
        capabilities.wcs.into_iter().for_each(|root| reader.coverages(root));
        capabilities.wfs.into_iter().for_each(|root| reader.feature_types(root));
        capabilities.wms.into_iter().for_each(|root| reader.maps(root));
        capabilities.wcs.into_iter().for_each(|root| reader.coverage_summaries(root, capabilities.wms));
        let Reader { layers, mut listing, .. } = reader;
        let services = [("WMS", capabilities.wms), ("WFS", capabilities.wfs), ("WCS", capabilities.wcs)];
        listing.services = services.into_iter().filter_map(|(name, root)| root.and(Some(name))).collect();
        listing.failures.clone_from(&capabilities.failures);
        for (name, mut layer) in layers {
            let may_be_data = layer.kind == Kind::WmsOnly && !layer.cascaded;
            let failure = listing.failures.iter().find(|(service, _)| may_be_data || *service == "WMS");
            layer.incomplete = failure.map(|(service, error)| {
                Cause::new(format!("how GeoServer's {service} offers {name}"), error.clone().into())
            });
            let layer = Arc::new(layer);
            listing.by_workspace.entry(name.workspace.clone()).or_default().push(layer.clone());
            listing.by_local_name.entry(name.local.clone()).or_default().push(layer.clone());
            for style in &layer.styles {
                listing.by_style.entry(style.clone()).or_default().push(layer.clone());
            }
            listing.layers.insert(name, layer);
        }
        listing
    }

    pub fn get(&self, name: &Name) -> Option<&Arc<Layer>> {
        self.layers.get(name)
    }

    /// Whether WMS shows the layer, and names every group that it shows it in.
    pub fn names_trees_of(&self, name: &Name) -> bool {
        self.trees.contains_key(name) && !self.contained.contains(name)
    }

    /// Whether WMS shows it, and it is no group.
    pub(super) fn shows_layer(&self, name: &Name) -> bool {
        self.trees.contains_key(name) && self.get(name).is_some_and(|layer| !layer.is_group())
    }

    /// The groups that WMS shows, containers too.
    pub(super) fn shown_groups(&self) -> impl Iterator<Item = &Name> {
        self.trees.keys().filter(|name| !self.shows_layer(name))
    }

    /// A workspace takes the endpoint of a global group that has its name.
    pub(super) fn has_endpoint(&self, group: &Name) -> bool {
        group.workspace.is_some() || self.in_workspace(&group.local).is_empty()
    }

    /// Every advertised layer and group, in order of name.
    pub fn layers(&self) -> impl Iterator<Item = &Arc<Layer>> {
        self.by_workspace.values().flatten()
    }

    pub fn in_workspace(&self, workspace: &str) -> &[Arc<Layer>] {
        self.by_workspace.get(&Some(workspace.into())).map_or(&[], Vec::as_slice)
    }

    /// The layers and groups of all workspaces that have this bare name.
    pub fn called(&self, local: &str) -> &[Arc<Layer>] {
        self.by_local_name.get(local).map_or(&[], Vec::as_slice)
    }

    /// The layers that offer a style, by its full name.
    pub fn styled_with(&self, style: &str) -> &[Arc<Layer>] {
        self.by_style.get(style).map_or(&[], Vec::as_slice)
    }

    pub fn workspaces(&self) -> impl Iterator<Item = &SmolStr> {
        self.by_workspace.keys().flatten()
    }

    /// The workspace that the global endpoint takes a namespace for. Isolated workspaces may declare
    /// it too, and are known by having no layer listed.
    pub fn workspace_of_namespace(&self, uri: &str) -> Option<&str> {
        match self.by_namespace.get(uri)?.as_slice() {
            [only] => Some(only),
            several => several.iter().map(SmolStr::as_str).find(|it| !self.in_workspace(it).is_empty()),
        }
    }

    /// Whether the global endpoint may take this workspace's namespace for another's. It tries a URI as a name first.
    pub fn borrows_namespace(&self, workspace: &str, uri: &str) -> bool {
        let names_other = uri != workspace
            && !uri.contains([':', '/'])
            && self.workspaces().chain(self.by_namespace.values().flatten()).any(|other| other == uri);
        names_other
            || (self.by_namespace.contains_key(uri) && self.workspace_of_namespace(uri) != Some(workspace))
    }
}

struct Reader<'a> {
    workspace: Option<&'a str>,
    layers: BTreeMap<Name, Layer>,
    listing: Listing,
}

impl Reader<'_> {
    fn name(&self, text: &str) -> Name {
        Name::parse(text).or_in(self.workspace)
    }

    fn layer(&mut self, name: Name, kind: Kind) -> &mut Layer {
        self.layers.entry(name.clone()).or_insert_with(|| Layer::new(name, kind))
    }

    fn coverages(&mut self, root: Node) {
        for offering in root.all("ContentMetadata").flat_map(|list| list.all("CoverageOfferingBrief")) {
            let Some(name) = offering.child_text("name") else { continue };
            self.layer(self.name(&name), Kind::Raster).lon_lat_bounds =
                offering.child("lonLatEnvelope").and_then(corners);
        }
    }

    /// WCS 1.1 and 2.0. These ids are matched with WMS's names, as either half of one may hold `__`.
    fn coverage_summaries(&mut self, root: Node, wms: Option<Node>) {
        let Some(contents) = root.child("Contents") else { return };
        let id = |name: &Name| format!("{}__{}", name.workspace.as_deref().unwrap_or_default(), name.local);
        let wms_only = self.layers.values().filter(|layer| layer.kind == Kind::WmsOnly && !layer.cascaded);
        let wms_only: HashMap<_, _> = wms_only.map(|layer| (id(&layer.name), layer.name.clone())).collect();
        for summary in contents.all("CoverageSummary") {
            let of_id = |id: String| {
                let split =
                    || id.split_once("__").map(|(workspace, local)| Name::new(Some(workspace), local));
                wms_only.get(&id).cloned().or_else(split)
            };
            let named = summary.child_text("Identifier").map(|name| self.name(&name));
            let Some(name) = named.or_else(|| of_id(summary.child_text("CoverageId")?)) else { continue };
            let layer = self.layer(name, Kind::Raster);
            if layer.kind != Kind::Vector {
                layer.kind = Kind::Raster;
                layer.lon_lat_bounds =
                    layer.lon_lat_bounds.or(summary.child("WGS84BoundingBox").and_then(corners));
            }
        }
        // WCS 2.0 lists one of the coverages that share a title. The others have their default keyword.
        let keywords = wms.iter().flat_map(Node::descendants).filter(|node| node.name() == "Keyword");
        for keyword in keywords.filter(|keyword| keyword.content() == "WCS") {
            let name = keyword.ancestors().nth(2).and_then(|layer| layer.child_text("Name"));
            if let Some(name) = name.and_then(|name| wms_only.get(&id(&self.name(&name)))) {
                self.layer(name.clone(), Kind::Raster).kind = Kind::Raster;
            }
        }
    }

    fn declare(&mut self, workspace: Option<&str>, uri: Option<&str>) {
        let Some((workspace, uri)) = workspace.zip(uri) else { return };
        let known = self.listing.by_namespace.entry(uri.into()).or_default();
        if !known.iter().any(|it| it == workspace) {
            known.push(workspace.into());
        }
    }

    fn feature_types(&mut self, root: Node) {
        for namespace in root.namespaces().filter(|it| !it.uri().starts_with("http://www.opengis.net/")) {
            self.declare(namespace.name(), Some(namespace.uri()));
        }
        for node in root.all("FeatureTypeList").flat_map(|list| list.all("FeatureType")) {
            let Some(name) = node.child_text("Name").map(|name| self.name(&name)) else { continue };
            let namespace = node.lookup_namespace_uri(name.workspace.as_deref()).map(SmolStr::from);
            self.declare(name.workspace.as_deref(), namespace.as_deref());
            let layer = self.layer(name, Kind::Vector);
            layer.namespace = namespace;
            layer.crs =
                node.child_text("DefaultSRS").and_then(|name| SrsName::parse(&name).ok()).map(|srs| srs.crs);
            layer.lon_lat_bounds = node.child("WGS84BoundingBox").and_then(corners);
        }
        self.learn_site(root, "/schemas/wfs/");
    }

    fn maps(&mut self, root: Node) {
        for node in root.all("Capability").flat_map(|capability| capability.all("Layer")) {
            self.map_layer(node, None, false);
        }
        self.learn_site(root, "/schemas/wms/");
    }

    fn map_layer(&mut self, node: Node, parent: Option<&Name>, is_contained: bool) {
        let own = node.child_text("Name").map(|name| self.name(&name));
        own.iter().for_each(|name| self.describe_map_layer(name, node));
        // A container has no name but in that of its style, and GeoServer can be set to leave that out.
        let styles = node.all("Style").filter_map(|style| style.child_text("Name"));
        let mut styled = styles.filter_map(|style| Some(self.name(style.strip_prefix("default-style-")?)));
        let name = own.or_else(|| styled.next());
        drop(styled);
        if let Some(name) = &name {
            self.listing.trees.entry(name.clone()).or_default().extend(parent.cloned());
            self.listing.contained.extend(is_contained.then(|| name.clone()));
        }
        let is_container = name.is_none() && node.parent().is_some_and(|around| around.name() == "Layer");
        for child in node.all("Layer") {
            self.map_layer(child, name.as_ref().or(parent), is_contained || is_container);
        }
    }

    fn describe_map_layer(&mut self, name: &Name, node: Node) {
        // GeoServer writes `opaque` on every layer and on no group.
        let kind = if node.has_attribute("opaque") { Kind::WmsOnly } else { Kind::Group };
        let layer = self.layer(name.clone(), kind);
        if kind == Kind::Group && layer.kind != Kind::Group {
            return; // A layer hides a group of its name.
        }
        layer.kind = if layer.kind == Kind::Group { kind } else { layer.kind };
        layer.cascaded = node.attribute("cascaded").is_some_and(|hops| hops != "0");
        layer.title = node.child_text("Title").unwrap_or_default().into();
        layer.queryable = node.attribute("queryable") == Some("1");
        layer.styles = node.all("Style").filter_map(|style| style.child_text("Name")).collect();
        layer.dimensions = Fact::Known(
            node.all("Dimension").filter_map(|it| it.attribute("name")).map(Into::into).collect(),
        );
        let mut boxes = node.all("BoundingBox");
        let mut next_box = || {
            let node = boxes.next()?;
            let number = |name: &str| node.attribute(name)?.parse::<f64>().ok();
            let corners = [number("minx")?, number("miny")?, number("maxx")?, number("maxy")?];
            Some((node.attribute("CRS")?, corners))
        };
        // The first box is CRS:84, and the second is in the declared CRS, in EPSG's axis order.
        layer.lon_lat_bounds =
            next_box().map(|(_, [west, south, east, north])| Rect::new((west, south), (east, north)));
        if let Some((srs, [a, b, c, d])) = next_box()
            && let Ok(SrsName { crs, .. }) = SrsName::parse(srs)
            && *layer.crs.get_or_insert(crs) == crs
        {
            layer.bounds = Some(if crs.is_north_first() {
                Rect::new((b, a), (d, c))
            } else {
                Rect::new((a, b), (c, d))
            });
        }
    }

    fn learn_site(&mut self, root: Node, schema_path: &str) {
        self.listing.update_sequence = root.attribute("updateSequence").map(Into::into);
        let locations = root.attributes().find(|it| it.name() == "schemaLocation").map(|it| it.value());
        let of_schema =
            locations.and_then(|it| it.split_whitespace().find_map(|url| url.split_once(schema_path)));
        let mut links =
            root.descendants().filter(|node| node.name() == "Get").flat_map(|get| get.descendants());
        let link = links.find_map(|node| node.attribute((XLINK, "href")));
        let of_link = link.and_then(|url| url.split('?').next()?.rsplit_once('/'));
        self.listing.link_base = of_link.or(of_schema).map(|(base, _)| base.into());
    }
}

/// A box whose two children each hold a longitude and a latitude.
pub(super) fn corners(node: Node) -> Option<Rect> {
    let mut corners = node.elements().filter_map(|corner| {
        let text = corner.content();
        let mut numbers = text.split_whitespace().map(str::parse::<f64>);
        Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
    });
    Some(Rect::new(corners.next()?, corners.next()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coverages_are_known_from_wcs_2_alone() {
        let layer = |name: &str, keyword: &str| {
            format!(
                "<Layer opaque='0'><Name>{name}</Name><KeywordList><Keyword>{keyword}</Keyword></KeywordList></Layer>"
            )
        };
        let layers = layer("a__b:c", "x") + &layer("a:same_title", "WCS") + &layer("a:other", "x");
        let wms = format!("<C><Capability>{layers}</Capability></C>");
        let ids = ["a__b__c", "a__not__drawn"]
            .map(|id| format!("<CoverageSummary><CoverageId>{id}</CoverageId></CoverageSummary>"));
        let wcs = format!("<C><Contents>{}</Contents></C>", ids.concat());
        let [wms, wcs] = [&wms, &wcs].map(|text| crate::support::xml::parse(text).unwrap());
        let found = Capabilities {
            wms: Some(wms.root_element()),
            wfs: None,
            wcs: Some(wcs.root_element()),
            failures: Vec::new(),
        };
        let listing = Listing::read(&found, None);
        let rasters = listing.layers().filter(|layer| layer.kind == Kind::Raster);
        let names: Vec<_> = rasters.map(|layer| layer.name.to_string()).collect();
        assert_eq!(names, ["a:not__drawn", "a:same_title", "a__b:c"]);
    }

    #[test]
    fn a_shared_namespace_belongs_to_the_workspace_that_is_listed() {
        let text = r#"<WFS_Capabilities xmlns:copy="urn:a" xmlns:city="urn:a" xmlns:quiet="urn:b" xmlns:x="urn:c" xmlns:y="urn:c">
            <FeatureTypeList><FeatureType><Name>city:wells</Name></FeatureType></FeatureTypeList></WFS_Capabilities>"#;
        let document = crate::support::xml::parse(text).unwrap();
        let listing = Listing::read(
            &Capabilities { wms: None, wfs: Some(document.root_element()), wcs: None, failures: Vec::new() },
            None,
        );
        assert_eq!(listing.workspace_of_namespace("urn:a"), Some("city"));
        let asked = [
            ("copy", "urn:a"),
            ("city", "urn:a"),
            ("quiet", "urn:b"),
            ("x", "urn:c"),
            ("new", "urn:a"),
            ("new", "urn:d"),
        ];
        let borrows = asked.map(|(workspace, uri)| listing.borrows_namespace(workspace, uri));
        assert_eq!(borrows, [true, false, false, true, true, false]);
    }
}
