//! Our own XML in GeoServer's JSON notation.

use serde_json::{Map, Value};

use crate::support::xml::{self, Element, Node};

pub fn from_xml(text: &str) -> Option<String> {
    let document = xml::parse_trusted(text).ok()?;
    let root = document.root_element();
    Some(Value::from_iter([(root.name(), value(root))]).to_string())
}

fn value(element: Node) -> Value {
    let attributes = element.attributes().map(|it| (format!("@{}", it.name()), it.value().into()));
    let mut fields: Map<String, Value> = attributes.collect();
    for child in element.elements() {
        match fields.get_mut(child.name()) {
            None => _ = fields.insert(child.name().into(), value(child)),
            Some(Value::Array(items)) => items.push(value(child)),
            Some(first) => *first = Value::Array(vec![first.take(), value(child)]),
        }
    }
    match element.content() {
        text if fields.is_empty() => return text.into(),
        text if text.is_empty() => {}
        text => _ = fields.insert("$".into(), text.into()),
    }
    fields.into()
}
