//! The syntax of option lists, as GeoServer reads it.

use crate::support::xml::{self, Element, Writer};

/// One `name:value`.
#[derive(Debug, PartialEq)]
pub struct Item {
    /// As it was spelt. GeoServer leaves the escapes in a name.
    pub name: String,
    /// A name alone stands for `true`.
    pub value: Option<String>,
}

/// Reads `name:value;name:value`, where a backslash escapes the next character.
pub fn read(text: &str) -> Vec<Item> {
    let item = |text: &str| {
        let name = split(text, ':').next().unwrap_or_default();
        let value = text.get(name.len() + 1..).map(unescape);
        // A backslash that ends a name would escape whatever is written after it.
        let is_open = name.chars().rev().take_while(|c| *c == '\\').count() % 2 == 1;
        Item { name: if is_open { format!("{name}\\") } else { name.into() }, value }
    };
    split(text, ';').filter(|text| !text.is_empty()).map(item).collect()
}

/// Escapes `special` and the backslash in each value, and nothing else.
pub fn write(items: &[Item], special: &[char]) -> String {
    let mut out = String::new();
    for (at, Item { name, value }) in items.iter().enumerate() {
        out.extend((at > 0).then_some(';'));
        out.push_str(name);
        out.extend(value.is_some().then_some(':'));
        for character in value.iter().flat_map(|value| value.chars()) {
            out.extend((character == '\\' || special.contains(&character)).then_some('\\'));
            out.push(character);
        }
    }
    out
}

/// View parameters have a list for each layer, with commas between them.
pub fn read_for_layers(text: &str) -> Vec<Vec<Item>> {
    split(text, ',').map(read).collect()
}

pub fn write_for_layers(lists: &[Vec<Item>]) -> String {
    lists.iter().map(|items| write(items, &[';', ','])).collect::<Vec<_>>().join(",")
}

/// The same in XML: `<VP><PS><P n="name">value</P></PS></VP>`.
pub fn read_xml(text: &str) -> Result<Vec<Vec<Item>>, String> {
    let document = xml::parse(text).map_err(|error| error.to_string())?;
    let list = |layer: xml::Node| {
        let item = |node: xml::Node| {
            let name = node.attribute("n").ok_or("A <P> needs its name in the attribute n")?;
            Ok(Item { name: name.into(), value: Some(node.content()) })
        };
        layer.all("P").map(item).collect::<Result<Vec<_>, String>>()
    };
    document.root_element().all("PS").map(list).collect()
}

pub fn write_xml(lists: &[Vec<Item>]) -> String {
    let mut xml = Writer::default();
    xml.open("VP");
    for items in lists {
        xml.open("PS");
        for Item { name, value } in items {
            xml.open("P").attribute("n", name).text(value.as_deref().unwrap_or_default()).close();
        }
        xml.close();
    }
    xml.close();
    xml.finish()
}

/// Splits at a separator that no backslash escapes, and keeps the escapes.
fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut escaped = false;
    text.split(move |c: char| {
        let separates = c == separator && !escaped;
        escaped = c == '\\' && !escaped;
        separates
    })
}

fn unescape(text: &str) -> String {
    let mut characters = text.chars();
    let next = || characters.next().map(|c| if c == '\\' { characters.next().unwrap_or(c) } else { c });
    std::iter::from_fn(next).collect()
}
