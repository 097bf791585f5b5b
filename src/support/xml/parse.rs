//! Text to a tree, within limits.

use quick_xml::events::{BytesStart, Event};

use super::Document;
use crate::support::limits::{Exceeded, RequestLimits};

/// Of one element, with the namespaces that are declared around it. The parser takes time by their square.
pub const MAX_ATTRIBUTES: usize = 256;
/// The bytes of a namespace or an `srsName`, which every element inside may inherit and repeat.
pub const MAX_INHERITED: usize = 256;
/// A node takes some 70 bytes in the tree, however short it is. Real documents spend more than this on each.
const BYTES_PER_NODE: usize = 8;
/// A document of any length may have as many nodes as that ratio allows one of 32 MiB.
const MAX_NODES: usize = (32 << 20) / BYTES_PER_NODE;

#[derive(Debug, thiserror::Error)]
pub enum XmlError {
    #[error("the XML is not well formed: {0}")]
    Malformed(String),
    #[error(transparent)]
    Exceeded(#[from] Exceeded),
    #[error("an element has more than the limit of {MAX_ATTRIBUTES} attributes and namespaces")]
    Attributes,
    #[error("a namespace or srsName is longer than the limit of {MAX_INHERITED} bytes")]
    Inherited,
    #[error("the XML has more than the limit of {0} elements, attributes and texts; send it in parts")]
    Nodes(usize),
    #[error("the XML declares entities, which are never expanded; write their text in place")]
    Entities,
}

/// Parses a client's decoded text (see [`crate::support::text::decode`]). Nothing is fetched and no entity is expanded.
///
/// Readers of the tree recurse, so its depth is bounded before it is built. So is its size.
pub fn parse(text: &str) -> Result<Document<'_>, XmlError> {
    // For each open element, how many namespaces it and those around it declare.
    let mut declared: Vec<usize> = Vec::new();
    let most_nodes = MAX_NODES.max(text.len() / BYTES_PER_NODE);
    let body = survey(text.trim_start(), RequestLimits::in_force(), most_nodes, |element, depth| {
        declared.truncate(depth);
        let around = declared.last().copied().unwrap_or_default();
        let (attributes, namespaces) = check_attributes(element, around)?;
        declared.push(around + namespaces);
        Ok(attributes)
    })?;
    // The two parsers may differ on where a DOCTYPE ends, so the second gets none.
    Document::parse(body).map_err(malformed)
}

/// The same for what GeoServer wrote, which may declare a namespace for each of its workspaces.
pub fn parse_trusted(text: &str) -> Result<Document<'_>, XmlError> {
    let text = text.trim_start();
    if survey(text, &RequestLimits::DEFAULT, usize::MAX, |_, _| Ok(0))?.len() < text.len()
        && text.contains("<!ENTITY")
    {
        return Err(XmlError::Entities);
    }
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    Document::parse_with_options(text, options).map_err(malformed)
}

/// Shows `check` each element, with the number of those around it, and takes from it the number of attributes.
/// Gives the text after any DOCTYPE.
fn survey<'a>(
    text: &'a str,
    limits: &RequestLimits,
    most_nodes: usize,
    mut check: impl FnMut(&BytesStart, usize) -> Result<usize, XmlError>,
) -> Result<&'a str, XmlError> {
    let mut reader = quick_xml::Reader::from_str(text);
    let (mut depth, mut body, mut in_prolog) = (0_usize, text, true);
    let (mut nodes, mut in_text) = (0, false);
    while nodes <= most_nodes {
        let event = reader.read_event().map_err(malformed)?;
        // The pieces of one text become one node.
        let is_text = matches!(event, Event::Text(_) | Event::CData(_) | Event::GeneralRef(_));
        let goes_on = std::mem::replace(&mut in_text, is_text) && is_text;
        nodes += usize::from(!goes_on && !matches!(event, Event::End(_)));
        match event {
            Event::Start(element) => {
                nodes += check(&element, depth)?;
                (depth, in_prolog) = (depth + 1, false);
                limits.check_nesting(depth)?;
            }
            Event::Empty(element) => {
                nodes += check(&element, depth)?;
                in_prolog = false;
            }
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::DocType(_) if !std::mem::take(&mut in_prolog) => {
                return Err(malformed("a DOCTYPE may stand once, before the first element"));
            }
            Event::DocType(_) => {
                let end = usize::try_from(reader.buffer_position()).unwrap_or(usize::MAX);
                // The reader passes over a byte-order mark without counting it.
                let (prolog, rest) = (text.strip_prefix('\u{feff}').unwrap_or(text).split_at_checked(end))
                    .ok_or_else(|| malformed("the DOCTYPE does not end"))?;
                if prolog.contains("<!ENTITY") {
                    return Err(XmlError::Entities);
                }
                body = rest;
            }
            Event::Eof => return Ok(body),
            _ => {}
        }
    }
    Err(XmlError::Nodes(most_nodes))
}

/// Gives how many attributes the element has, and how many of those declare a namespace.
fn check_attributes(element: &BytesStart, declared_around: usize) -> Result<(usize, usize), XmlError> {
    let (mut all, mut declared) = (0, 0);
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute.map_err(malformed)?;
        let (name, declares) = (attribute.key.0, attribute.key.as_namespace_binding().is_some());
        if declared_around + all >= MAX_ATTRIBUTES {
            return Err(XmlError::Attributes);
        }
        if (declares || name == "srsName") && name.len().max(attribute.value.len()) > MAX_INHERITED {
            return Err(XmlError::Inherited);
        }
        all += 1;
        declared += usize::from(declares);
    }
    Ok((all, declared))
}

fn malformed(cause: impl ToString) -> XmlError {
    XmlError::Malformed(cause.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(text: &str) -> String {
        parse(text).err().map(|error| error.to_string()).unwrap_or_default()
    }

    #[test]
    fn no_entity_is_declared() {
        for parse in [parse, parse_trusted] {
            assert!(matches!(parse("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"), Err(XmlError::Entities)));
            assert!(matches!(
                parse("<!DOCTYPE a [<!ENTITY % b SYSTEM 'c'>%b;]><a/>"),
                Err(XmlError::Entities)
            ));
            assert!(parse("<!DOCTYPE a SYSTEM 'a.dtd'><a>&b;</a>").is_err());
            for start in ["", "\u{feff}", "<?xml version='1.0'?>\n"] {
                assert!(
                    parse(&format!("{start}<!DOCTYPE a SYSTEM 'a.dtd' [<!ELEMENT a EMPTY>]><a/>")).is_ok()
                );
            }
        }
        assert!(refusal("<!DOCTYPE a><!DOCTYPE a><a/>").contains("once"));
        assert!(refusal("<a/><!DOCTYPE a><a/>").contains("once"));
    }

    #[test]
    fn deep_nesting_is_refused_whatever_stands_before_it() {
        let nested = |depth| "<a>".repeat(depth) + &"</a>".repeat(depth);
        assert!(parse(&nested(128)).is_ok() && refusal(&nested(129)).contains("128 levels"));
        for (before, after) in [
            ("<!DOCTYPE a [<!ATTLIST a b CDATA '>]>", "<!--'>]><a/>-->"),
            ("<!DOCTYPE a [<!ATTLIST a b CDATA '>]>", "<?a '>]>?>"),
            ("<!--><?a -->", "<?b ?>"),
            ("<!---><?a -->", "<?b ?>"),
        ] {
            assert!(parse(&format!("{before}{}{after}", nested(200))).is_err(), "{before}");
        }
    }

    #[test]
    fn nodes_are_counted_as_the_tree_would_hold_them() {
        let text = "<a b='1' c='2'>d&amp;e<![CDATA[f]]><g/><!-- --><h>i</h><?j?></a>";
        let nodes = parse(text).unwrap().descendants().skip(1).map(|node| 1 + node.attributes().len()).sum();
        let within =
            |most| survey(text, &RequestLimits::DEFAULT, most, |it, _| Ok(check_attributes(it, 0)?.0));
        assert!(within(nodes).is_ok());
        assert!(matches!(within(nodes - 1), Err(XmlError::Nodes(8))));
    }

    #[test]
    fn a_flood_of_tiny_nodes_is_refused() {
        let flood = format!("<a>{}</a>", "<b/>c".repeat(MAX_NODES / 2));
        assert!(refusal(&flood).contains("limit of 4194304 elements"));
    }

    #[test]
    fn a_client_has_few_attributes_and_short_namespaces() {
        let declare = |count| (0..count).map(|at| format!(" xmlns:n{at}='urn:a'")).collect::<String>();
        assert!(parse(&format!("<a><b{0}/><b{0}></b><c d=''/></a>", declare(256))).is_ok());
        let crowded = format!("<a{}><b c=''/></a>", declare(256));
        assert!(refusal(&crowded).contains("256 attributes") && parse_trusted(&crowded).is_ok());
        for name in ["xmlns", "xmlns:b", "srsName"] {
            assert!(refusal(&format!("<a {name}='{}'/>", "x".repeat(257))).contains("256 bytes"));
        }
    }
}
