//! Stored queries: a call of one, and the requests about them.

mod definition;

pub use definition::Definition;

use super::{TypeName, Version, attribute};
use crate::ows::{Exception, Incoming, Kvp, Outgoing, split_list};
use crate::support::limits::RequestLimits;
use crate::support::xml::{Element, Node, Writer};

pub(super) const ID_KEYS: [&str; 2] = ["STOREDQUERY_ID", "STOREDQUERYID"];
const BY_ID: [&str; 2] = [
    "urn:ogc:def:query:OGC-WFS::GetFeatureById",
    "http://www.opengis.net/def/query/OGC-WFS/0/GetFeatureById",
];

#[derive(Clone, Debug, PartialEq)]
pub struct StoredQuery {
    pub id: String,
    /// From KVP, every parameter of the request, until [`Self::keep_declared`] has picked the query's own.
    pub parameters: Vec<(String, String)>,
}

impl StoredQuery {
    pub fn by_id(feature: &str) -> Self {
        Self { id: BY_ID[0].into(), parameters: vec![("ID".into(), feature.into())] }
    }

    pub fn is_by_id(id: &str) -> bool {
        BY_ID.contains(&id)
    }

    pub(super) fn from_kvp(id: &str, kvp: &Kvp) -> Self {
        Self {
            id: id.into(),
            parameters: kvp.iter().map(|(key, value)| (key.into(), value.trim().into())).collect(),
        }
    }

    pub(super) fn from_xml(element: Node) -> Result<Self, Exception> {
        let parameters = element.all("Parameter").map(|parameter| {
            let name = attribute(parameter, "name").ok_or_else(|| Exception::missing("name"))?;
            let fragment = parameter.first_element_child().map(|inner| {
                let mut xml = Writer::default();
                copy(inner, &mut xml);
                xml.finish()
            });
            Ok((name, fragment.unwrap_or_else(|| parameter.content().trim().into())))
        });
        let id = attribute(element, "id").ok_or_else(|| Exception::missing("id"))?;
        Ok(Self { id, parameters: parameters.collect::<Result<_, Exception>>()? })
    }

    pub fn parameter(&self, name: &str) -> Option<&str> {
        let name = name.to_uppercase();
        self.parameters.iter().find(|(key, _)| key.to_uppercase() == name).map(|(_, value)| value.as_str())
    }

    pub fn keep_declared(&mut self, declared: &[String]) {
        let given = |name: &String| Some((name.clone(), self.parameter(name)?.into()));
        self.parameters = declared.iter().filter_map(given).collect();
    }

    pub(super) fn write_kvp(&self, kvp: &mut Kvp) {
        kvp.set("STOREDQUERY_ID", &self.id);
        for (name, value) in &self.parameters {
            kvp.set(&name.to_uppercase(), value);
        }
    }

    pub(super) fn write_xml(&self, xml: &mut Writer) {
        xml.open("StoredQuery").attribute("id", &self.id);
        for (name, value) in &self.parameters {
            xml.open("Parameter").attribute("name", name).text(value).close();
        }
        xml.close();
    }
}

/// A question about the stored queries that there are.
#[derive(Debug, PartialEq)]
pub enum Inquiry {
    List,
    /// With no id, all are described.
    Describe(Vec<String>),
}

impl Inquiry {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        require_2_0(incoming)?;
        if incoming.is("ListStoredQueries") {
            return Ok(Self::List);
        }
        let enough = RequestLimits::in_force().layers.saturating_add(1);
        let ids: Vec<_> = match incoming.xml() {
            Some(root) => root.all("StoredQueryId").map(|id| id.content().trim().into()).collect(),
            None => {
                let listed = incoming.kvp.get_any(&ID_KEYS)?.into_iter().flat_map(split_list);
                listed.take(enough).map(String::from).collect()
            }
        };
        RequestLimits::in_force().check_layers(ids.len())?;
        Ok(Self::Describe(ids))
    }

    pub fn write(&self, path: String) -> Outgoing {
        let Self::Describe(ids) = self else {
            return Outgoing::kvp(path, Version::V2_0.kvp("ListStoredQueries"));
        };
        let mut kvp = Version::V2_0.kvp("DescribeStoredQueries");
        kvp.set_some("STOREDQUERY_ID", (!ids.is_empty()).then(|| ids.join(",")));
        Outgoing::kvp(path, kvp)
    }
}

/// CreateStoredQuery or DropStoredQuery, written anew.
pub fn manage_stored(incoming: &Incoming, path: String) -> Result<Outgoing, Exception> {
    require_2_0(incoming)?;
    let outgoing = match incoming.xml() {
        Some(root) => {
            let mut xml = Writer::document();
            copy(root, &mut xml);
            Outgoing::xml(path, xml.finish(), Kvp::default())
        }
        None if incoming.is("DropStoredQuery") => {
            let id = incoming.kvp.get_any(&ID_KEYS)?.ok_or_else(|| Exception::missing("STOREDQUERY_ID"))?;
            let mut kvp = Version::V2_0.kvp("DropStoredQuery");
            kvp.set("STOREDQUERY_ID", id);
            Outgoing::kvp(path, kvp)
        }
        None => return Err(Exception::malformed("CreateStoredQuery must be posted as XML")),
    };
    Ok(Outgoing { writes: true, ..outgoing })
}

fn require_2_0(incoming: &Incoming) -> Result<(), Exception> {
    if Version::of(incoming)? == Version::V2_0 { Ok(()) } else { Err(incoming.unknown_operation()) }
}

/// Writes an element so that it means the same wherever it stands.
fn copy(element: Node, xml: &mut Writer) {
    copy_within(element, None, xml);
}

fn copy_within(element: Node, parent: Option<Node>, xml: &mut Writer) {
    let qualified = |uri: Option<&str>, local: &str, may_default: bool| {
        let mut bindings =
            element.namespaces().filter(|it| Some(it.uri()) == uri && (may_default || it.name().is_some()));
        let prefix = match uri {
            Some("http://www.w3.org/XML/1998/namespace") => Some("xml"),
            _ => bindings.next().and_then(|binding| binding.name()),
        };
        TypeName { namespace: None, prefix: prefix.map(String::from), local: local.into() }.to_string()
    };
    xml.open(&qualified(element.tag_name().namespace(), element.name(), true));
    for binding in element.namespaces() {
        if parent.is_none_or(|parent| parent.lookup_namespace_uri(binding.name()) != Some(binding.uri())) {
            xml.attribute(
                &binding.name().map_or("xmlns".into(), |prefix| format!("xmlns:{prefix}")),
                binding.uri(),
            );
        }
    }
    for attribute in element.attributes() {
        xml.attribute(&qualified(attribute.namespace(), attribute.name(), false), attribute.value());
    }
    for child in element.children() {
        if child.is_element() {
            copy_within(child, Some(element), xml);
        } else if child.is_text() {
            xml.text(child.text().unwrap_or_default());
        }
    }
    xml.close();
}
