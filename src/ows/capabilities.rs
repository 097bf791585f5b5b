//! GetCapabilities, which all services ask for in much the same way.

use super::{Exception, Incoming, Kvp, Outgoing, Scope, Service};
use crate::support::xml::{Element, Node};

/// `UPDATESEQUENCE` is left out: GeoServer would call a document current after the rules have changed.
const PARAMETERS: [&str; 11] = [
    "ACCEPTFORMATS",
    "ACCEPTLANGUAGES",
    "ACCEPTVERSIONS",
    "FORMAT",
    "LANGUAGE",
    "NAMESPACE",
    "ROOTLAYER",
    "SECTION",
    "SECTIONS",
    "TILED",
    "VERSION",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub service: Service,
    endpoint: String,
    parameters: Kvp,
}

impl Request {
    /// For WMS, WFS and WCS.
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        let name = incoming.service.name();
        Self::read_at(incoming, &name.to_lowercase(), name)
    }

    /// For the service called `name`, at this endpoint.
    pub fn read_at(incoming: &Incoming, endpoint: &str, name: &str) -> Result<Self, Exception> {
        let mut parameters = Kvp::from([("SERVICE", name), ("REQUEST", "GetCapabilities")]);
        parameters.set_some("VERSION", incoming.kvp.get("WMTVER")?);
        parameters.set_all(&incoming.kvp.select(|key| PARAMETERS.contains(&key))?);
        if let Some(root) = incoming.xml() {
            read_xml(root, &mut parameters);
        }
        Ok(Self { service: incoming.service, endpoint: endpoint.into(), parameters })
    }

    /// A tile service's list of layers that is named by its path alone.
    pub fn at_path(endpoint: &str) -> Self {
        Self { service: Service::Tiles, endpoint: endpoint.into(), parameters: Kvp::default() }
    }

    /// The workspace that the document is to be confined to.
    pub fn namespace(&self) -> Option<&str> {
        self.parameters.all("NAMESPACE").next()
    }

    pub fn set_namespace(&mut self, workspace: &str) {
        self.parameters.set("NAMESPACE", workspace);
    }

    /// WMS may leave out the root if that holds only one layer.
    pub fn keep_root_layer(&mut self) {
        self.parameters.set("ROOTLAYER", "true");
    }

    /// Whether GeoServer may answer in a version before 2.0.
    pub fn may_be_version_1(&self) -> bool {
        let lists = self.parameters.all("VERSION").chain(self.parameters.all("ACCEPTVERSIONS"));
        lists.flat_map(super::split_list).any(|version| !version.starts_with("2.0"))
    }

    pub fn write(&self, scope: &Scope) -> Outgoing {
        Outgoing::kvp(scope.path(&self.endpoint), self.parameters.clone())
    }
}

fn read_xml(root: Node, parameters: &mut Kvp) {
    for list in root.elements() {
        let key = list.name().to_uppercase();
        let items: Vec<_> = list.elements().map(|item| item.content().trim().to_owned()).collect();
        match key.as_str() {
            "SECTION" => parameters.set(&key, list.content().trim()),
            _ if PARAMETERS.contains(&key.as_str()) && !items.is_empty() => {
                parameters.set(&key, items.join(","))
            }
            _ => parameters,
        };
    }
    let of_namespace =
        match root.tag_name().namespace().and_then(|uri| uri.strip_prefix("http://www.opengis.net/")) {
            Some("wfs") => Some("1.1.0"),
            Some("wfs/2.0") => Some("2.0.0"),
            Some("wcs/2.0") => Some("2.0.1"),
            Some("wcs") => Some("1.0.0"),
            Some("wcs/1.1" | "wcs/1.1.1") => Some("1.1.1"),
            _ => None,
        };
    // GeoServer reads `SECTIONS` by this version, whichever it then answers in.
    parameters.set_some("VERSION", root.attribute("version").or(of_namespace));
}
