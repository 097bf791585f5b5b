//! OGC Filter 1.0 and 1.1, and FES 2.0.

mod names;
mod read;
mod write;

pub use names::is_operator_element;

use quick_xml::events::Event;

use self::names::{FES, OGC};
use self::read::Strays;
use super::{Arithmetic, Comparison, Filter, FilterError, FilterVersion};
use crate::support::limits::RequestLimits;
use crate::support::xml::{self, Element, Node, Writer};

impl Filter {
    /// Reads a `<Filter>` element of any version. An empty one includes everything. What GeoServer would drop in
    /// silence is an error, since this is for requests that write.
    pub fn from_xml(node: Node) -> Result<Filter, FilterError> {
        read::filter(node, Strays::Refused)
    }

    /// Reads a child of a query as leniently as GeoServer does. `None` if it is neither a filter nor a bare condition.
    pub fn in_query(node: Node) -> Result<Option<Filter>, FilterError> {
        let Some(node) = read::condition_in(node) else { return Ok(None) };
        RequestLimits::in_force().check_filter(node.range().len())?;
        read::condition(node, Strays::Dropped).map(Some)
    }

    /// Reads the value of a `FILTER` parameter: one filter, or several as `(...)(...)`.
    pub fn list_from_xml(text: &str) -> Result<Vec<Filter>, FilterError> {
        let read = |part: &str| {
            if part.trim().is_empty() {
                return Ok(Filter::Include);
            }
            let text = with_usual_prefixes(part);
            let document = xml::parse(&text).map_err(|error| FilterError::Unreadable(error.to_string()))?;
            match document.root_element().elements().collect::<Vec<_>>().as_slice() {
                [node] => Filter::in_query(*node)?.ok_or_else(|| FilterError::at(*node, "expected <Filter>")),
                _ => Err(FilterError::Unreadable("expected one <Filter> element".into())),
            }
        };
        RequestLimits::in_force().check_filter(text.len())?;
        let parts = split_list(text.trim())?;
        RequestLimits::in_force().check_layers(parts.len())?;
        parts.into_iter().map(read).collect()
    }

    /// Writes a `<Filter>` that declares its own namespaces.
    pub fn write_xml(&self, out: &mut Writer, version: FilterVersion) -> Result<(), FilterError> {
        write::filter(out, &self.disambiguated(), version)
    }

    pub fn to_xml(&self, version: FilterVersion) -> Result<String, FilterError> {
        let mut out = Writer::default();
        self.write_xml(&mut out, version)?;
        Ok(out.finish())
    }
}

/// Filters in URLs often use `ogc:` and `gml:` without declaring them, which GeoServer accepts.
fn with_usual_prefixes(text: &str) -> String {
    let text = text.trim_start();
    let body =
        text.strip_prefix("<?xml").and_then(|rest| rest.split_once("?>")).map_or(text, |(_, body)| body);
    let gml = FilterVersion::V1_1.gml_namespace();
    format!(r#"<FILTER xmlns:ogc="{OGC}" xmlns:fes="{FES}" xmlns:gml="{gml}">{body}</FILTER>"#)
}

/// Brackets count only outside elements, since a literal may hold any.
fn split_list(text: &str) -> Result<Vec<&str>, FilterError> {
    if !text.starts_with('(') {
        return Ok(vec![text]);
    }
    let malformed =
        || FilterError::Unreadable("several filters are written as (<Filter>...</Filter>)(...)".into());
    let mut parts = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let inner = rest.strip_prefix('(').ok_or_else(malformed)?.trim_start();
        let length = if inner.starts_with(')') { 0 } else { element_length(inner).ok_or_else(malformed)? };
        let (part, after) = inner.split_at_checked(length).ok_or_else(malformed)?;
        parts.push(part);
        rest = after
            .trim_start()
            .strip_prefix(')')
            .ok_or_else(malformed)?
            .trim_start_matches([',', ' ', '\n', '\r']);
    }
    Ok(parts)
}

fn element_length(text: &str) -> Option<usize> {
    let mut reader = quick_xml::Reader::from_str(text);
    let mut depth = 0_usize;
    loop {
        match reader.read_event().ok()? {
            Event::Start(_) => depth += 1,
            Event::End(_) if depth > 1 => depth -= 1,
            Event::Empty(_) if depth > 0 => {}
            Event::End(_) | Event::Empty(_) => return reader.buffer_position().try_into().ok(),
            Event::Eof => return None,
            _ => {}
        }
    }
}

impl FilterVersion {
    pub fn gml_namespace(self) -> &'static str {
        match self {
            Self::V1_0 | Self::V1_1 => "http://www.opengis.net/gml",
            Self::V2_0 => "http://www.opengis.net/gml/3.2",
        }
    }

    pub(super) fn language(self) -> &'static str {
        match self {
            Self::V1_0 => "OGC Filter 1.0 and GML 2",
            Self::V1_1 => "OGC Filter 1.1",
            Self::V2_0 => "FES 2.0",
        }
    }
}

impl Comparison {
    fn element(self) -> &'static str {
        match self {
            Self::Equal => "PropertyIsEqualTo",
            Self::NotEqual => "PropertyIsNotEqualTo",
            Self::Less => "PropertyIsLessThan",
            Self::LessOrEqual => "PropertyIsLessThanOrEqualTo",
            Self::Greater => "PropertyIsGreaterThan",
            Self::GreaterOrEqual => "PropertyIsGreaterThanOrEqualTo",
        }
    }
}

impl Arithmetic {
    fn element(self) -> &'static str {
        match self {
            Self::Add => "Add",
            Self::Subtract => "Sub",
            Self::Multiply => "Mul",
            Self::Divide => "Div",
        }
    }
}
