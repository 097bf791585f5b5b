//! Reading a transaction of any version.

use std::collections::HashSet;
use std::sync::Arc;

use super::{Action, Assignment, Change, Feature, NewValue, Transaction};
use crate::filter::{Filter, Geometry};
use crate::ows::wfs::{TypeName, Version, attribute};
use crate::ows::{Exception, Incoming};
use crate::support::xml::{Element, Node};

type Read<T> = Result<T, Exception>;

const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";

impl Transaction {
    pub fn read(incoming: &Incoming) -> Read<Self> {
        // GeoServer reports success for a Delete in KVP, and deletes nothing.
        let root =
            incoming.xml().ok_or_else(|| Exception::malformed("a Transaction must be posted as XML"))?;
        let version = Version::of(incoming)?;
        // GDAL sends this, and would take the answer to a change that was made for a failure.
        if version != Version::V2_0 && incoming.version()?.is_some_and(|asked| asked.starts_with('2')) {
            let message =
                "This transaction says version 2.0.0 but is written in WFS 1.x. Connect with version 1.1.0";
            return Err(Exception::invalid("version", message));
        }
        Self::from_xml(root, version)
    }

    pub(super) fn from_xml(root: Node, version: Version) -> Read<Self> {
        let actions = root.elements().filter(|element| element.name() != "LockId").map(|element| {
            Ok(Action { handle: attribute(element, "handle"), change: change(element, version)? })
        });
        Ok(Self {
            version,
            handle: attribute(root, "handle"),
            lock_id: attribute(root, "lockId").or(root.child_text("LockId")).filter(|id| !id.is_empty()),
            release_action: attribute(root, "releaseAction"),
            actions: actions.collect::<Read<_>>()?,
        })
    }
}

fn change(element: Node, version: Version) -> Read<Change> {
    let type_name = || {
        let name = attribute(element, "typeName").ok_or_else(|| Exception::missing("typeName"))?;
        Ok::<_, Exception>(TypeName::in_xml(&name, element))
    };
    let content = || element.elements().filter(|child| child.name() != "Filter");
    Ok(match element.name() {
        "Insert" => {
            let features = element.elements().flat_map(members).map(feature).collect::<Read<_>>()?;
            Change::Insert { features, id_generation: attribute(element, "idgen") }
        }
        "Update" => {
            let values = distinct(content().map(property).collect::<Read<_>>()?)?;
            Change::Update { type_name: type_name()?, values, filter: filter(element)? }
        }
        "Replace" if version == Version::V2_0 => match content().collect::<Vec<_>>().as_slice() {
            [one] => Change::Replace { feature: feature(*one)?, filter: required_filter(element)? },
            _ => return Err(Exception::malformed("a Replace holds one feature and a Filter")),
        },
        "Delete" => match content().next() {
            None => Change::Delete { type_name: type_name()?, filter: required_filter(element)? },
            Some(other) => {
                return Err(Exception::malformed(format!("a Delete cannot hold {}", other.name())));
            }
        },
        "Native" if element.elements().next().is_none() => Change::Native {
            vendor: attribute(element, "vendorId").unwrap_or_default(),
            safe_to_ignore: attribute(element, "safeToIgnore").unwrap_or("false".into()),
            text: element.content(),
        },
        "Native" => return Err(Exception::refused("A Native action can hold only text")),
        other => {
            return Err(Exception::malformed(format!(
                "a Transaction of WFS {} cannot hold {other}",
                version.as_str()
            )));
        }
    })
}

fn filter(action: Node) -> Read<Filter> {
    match action.all("Filter").collect::<Vec<_>>().as_slice() {
        [] => Ok(Filter::Include),
        [one] => Ok(Filter::from_xml(*one)?),
        _ => Err(Exception::invalid("filter", "An action has one Filter. Join the conditions with And")),
    }
}

/// With our limits added, GeoServer would no longer catch a forgotten filter.
fn required_filter(action: Node) -> Read<Filter> {
    if action.all("Filter").all(|filter| filter.elements().next().is_none()) {
        let message = format!("Must specify filter for {}", action.name().to_ascii_lowercase());
        return Err(Exception::new("MissingParameterValue", message));
    }
    filter(action)
}

fn is_standard(element: Node) -> bool {
    let specification =
        element.tag_name().namespace().and_then(|uri| uri.strip_prefix("http://www.opengis.net/"));
    matches!(specification, Some("gml" | "gml/3.2" | "wfs" | "wfs/2.0"))
}

/// The features of a collection, or else the element itself.
fn members<'a, 'input>(element: Node<'a, 'input>) -> Vec<Node<'a, 'input>> {
    if !is_standard(element) || element.name() != "FeatureCollection" {
        return vec![element];
    }
    element.elements().filter(|child| child.name() != "boundedBy").flat_map(Element::elements).collect()
}

fn feature(element: Node) -> Read<Feature> {
    let namespace = element.tag_name().namespace().filter(|uri| !uri.is_empty() && !is_standard(element));
    let prefix = namespace.and_then(|uri| element.lookup_prefix(uri));
    // GeoServer works out the bounds and the id itself.
    let is_column =
        |child: &Node| !(is_standard(*child) && matches!(child.name(), "boundedBy" | "identifier"));
    let values = element.elements().filter(is_column).map(|column| {
        let text = if column.has_cdata() { column.content() } else { column.content().trim_ascii().into() };
        Ok(Assignment { column: column.name().into(), value: value(column, text)? })
    });
    let id = element.attributes().find(|attribute| matches!(attribute.name(), "id" | "fid"));
    Ok(Feature {
        type_name: TypeName {
            namespace: namespace.map(Into::into),
            prefix: prefix.map(Into::into),
            local: element.name().into(),
        },
        id: id.map(|id| id.value().into()),
        values: distinct(values.collect::<Read<_>>()?)?,
    })
}

fn property(element: Node) -> Read<Assignment> {
    let reference =
        element.child("ValueReference").or(element.child("Name")).filter(|_| element.name() == "Property");
    let (Some(reference), None) = (reference, element.all("Value").nth(1)) else {
        return Err(Exception::malformed(
            "an Update holds a Filter, and Property elements with one name and value each",
        ));
    };
    let path = reference.content();
    let name = path.trim().strip_suffix("[1]").unwrap_or(path.trim());
    let column = name.split_once(':').map_or(name, |(_, local)| local);
    if name.contains(['/', '[', '@']) || column.contains(':') || column.is_empty() || column.trim() != column
    {
        return Err(Exception::invalid("Update", format!("No such property: {name}")));
    }
    let value = match (reference.attribute("action").unwrap_or("replace"), element.child("Value")) {
        ("remove", _) | ("replace", None) => NewValue::Null,
        ("replace", Some(holder)) => value(holder, holder.value())?,
        (other, _) => {
            return Err(Exception::invalid(
                "action",
                format!("A column holds one value, so {other} cannot apply to it"),
            ));
        }
    };
    Ok(Assignment { column: column.into(), value })
}

fn value(holder: Node, text: String) -> Read<NewValue> {
    match holder.elements().collect::<Vec<_>>().as_slice() {
        [] if matches!(holder.attribute((XSI, "nil")), Some("true" | "1")) => Ok(NewValue::Null),
        [] => Ok(NewValue::Text(text)),
        [gml] if Geometry::is_gml(*gml) => {
            let mut geometry =
                Geometry::from_gml(*gml).map_err(|error| Exception::new("InvalidValue", error))?;
            geometry.srs =
                geometry.srs.or_else(|| gml.ancestors().find_map(|outer| attribute(outer, "srsName")));
            Ok(NewValue::Geometry(geometry))
        }
        [first, ..] => {
            let message =
                format!("<{}> is no value: give text or one GML geometry. Escape any markup", first.name());
            Err(Exception::new("InvalidValue", message).at(holder.name()))
        }
    }
}

fn distinct(values: Vec<Assignment>) -> Read<Arc<[Assignment]>> {
    let mut seen = HashSet::new();
    match values.iter().find(|value| !seen.insert(&value.column)) {
        Some(Assignment { column, .. }) => {
            Err(Exception::new("InvalidValue", format!("The column {column} is given more than one value"))
                .at(column))
        }
        None => Ok(values.into()),
    }
}
