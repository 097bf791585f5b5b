//! The KML of WFS: a schema and a folder of placemarks for each query, in longitude and latitude.

mod geometry;

use std::ops::Range;

use self::geometry::Placemarks;
use super::feature::{Feature, MAX_FEATURE, Origin, Property, Role};
use super::transform::Transform;
use crate::enforce::features::{FeatureReply, ShownColumns};
use crate::reply::error::ReplyError;
use crate::reply::markup::{Kind, Markup, Token, TokenFilter, unescape};
use crate::reply::rewrite::Rewrite;

const UNKNOWN: ReplyError = ReplyError::Malformed("its KML holds more than columns and geometries");
/// Of a schema, and of a folder's name and placemarks.
const SCHEMA_DEPTH: usize = 2;
const PLACEMARK_DEPTH: usize = 3;

pub fn filter(mut limits: FeatureReply) -> Box<dyn Rewrite> {
    let types = std::mem::take(&mut limits.types);
    limits.request.clear();
    let (transform, element, schemas, folders, query) = Default::default();
    Box::new(Markup::new(Kml { limits, types, transform, element, schemas, folders, query }))
}

struct Kml {
    limits: FeatureReply,
    types: Vec<ShownColumns>,
    /// For the query at this place in `types`. Two on one type may show different columns.
    transform: Option<(usize, Transform)>,
    element: Element,
    /// How many have gone by.
    schemas: usize,
    folders: usize,
    /// The place in `types` of the open folder's query, once its name has come.
    query: Option<usize>,
}

/// A schema, a folder's name or a placemark, while it is read.
#[derive(Default)]
struct Element {
    depth: Option<usize>,
    bytes: Vec<u8>,
    names: Vec<u8>,
    properties: Vec<Property>,
    /// That of the last property, until it is closed.
    property_depth: Option<usize>,
}

impl TokenFilter for Kml {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        // GeoServer appends a report to what it has already sent when it fails midway.
        if token.depth > 0 && (token.kind == Kind::Other || token.name.ends_with(b"ExceptionReport")) {
            return Err(ReplyError::Truncated);
        }
        if self.element.depth.is_none() {
            match (token.depth, token.name) {
                (SCHEMA_DEPTH, b"Schema") | (PLACEMARK_DEPTH, b"name" | b"Placemark") => {
                    self.element.start(token.depth);
                }
                _ => return self.structure(&token, out),
            }
        }
        let geometry = self.query.and_then(|at| self.types.get(at)?.written_geometries().next());
        self.element.add(&token, geometry.unwrap_or_default())?;
        if token.closes() && self.element.depth == Some(token.depth) {
            self.element.depth = None;
            self.write_element(token.name, out)?;
        }
        Ok(())
    }
}

impl Kml {
    fn structure(&mut self, token: &Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        match (token.depth, token.name) {
            (0, b"kml" | b"") | (1, b"Document") => {}
            (SCHEMA_DEPTH, b"Folder") => self.query = None,
            _ if is_space(token) => {}
            _ => return Err(UNKNOWN),
        }
        out.extend_from_slice(token.raw);
        Ok(())
    }

    fn write_element(&mut self, name: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let Element { bytes, names, properties, .. } = &self.element;
        let query = match name {
            b"Placemark" => self.query.ok_or(UNKNOWN)?,
            b"Schema" => {
                self.schemas += 1;
                let id = Token::first(bytes).and_then(|tag| tag.attribute("id")).unwrap_or_default();
                self.query_of(self.schemas, id.rsplit_once('_').unwrap_or_default().0)?
            }
            _ => {
                self.folders += 1;
                let text = bytes.strip_prefix(b"<name>").and_then(|rest| rest.strip_suffix(b"</name>"));
                self.query = Some(self.query_of(self.folders, &unescape(text.unwrap_or_default()))?);
                out.extend_from_slice(bytes);
                return Ok(());
            }
        };
        let shown = self.types.get(query).ok_or(UNKNOWN)?;
        let origin = Origin::Type { workspace: shown.workspace.as_bytes(), name: shown.name.as_bytes() };
        let start = out.len();
        self.transform.take_if(|(known, _)| *known != query);
        let own = || Transform::new(FeatureReply { types: vec![shown.clone()], ..self.limits.clone() });
        let (_, transform) = self.transform.get_or_insert_with(|| (query, own()));
        transform.write(&Feature { bytes, names, origin, properties }, &mut Placemarks, out)?;
        close_if_empty(out, start, if name == b"Schema" { b"</Schema>" } else { b"</SchemaData>" });
        Ok(())
    }

    /// KML names a type without its workspace. Where two have that name, the number of the query tells them apart.
    fn query_of(&self, number: usize, name: &str) -> Result<usize, ReplyError> {
        let named = || self.types.iter().enumerate().filter(|(_, shown)| shown.name == name);
        let only = named().next().filter(|(_, first)| named().all(|(_, it)| it.workspace == first.workspace));
        let found = named().find(|(at, _)| at + 1 == number).or(only).map(|(at, _)| at);
        found.ok_or_else(|| ReplyError::Unexpected("it holds a folder of none of the requested types".into()))
    }
}

impl Element {
    fn start(&mut self, depth: usize) {
        self.depth = Some(depth);
        self.bytes.clear();
        self.names.clear();
        self.properties.clear();
    }

    /// `geometry` is the column that a placemark's geometry is of.
    fn add(&mut self, token: &Token<'_>, geometry: &str) -> Result<(), ReplyError> {
        let level = token.depth - self.depth.unwrap_or_default();
        match (level, token.name) {
            _ if level == 0 || self.property_depth.is_some() => {}
            (1, b"SimpleField") | (3, b"SimpleData") => {
                let name = token.attributes().find(|attribute| attribute.name == b"name").ok_or(UNKNOWN)?;
                self.open(Role::Value, unescape(name.value).as_bytes(), token.depth);
            }
            (1, b"Point" | b"LineString" | b"LinearRing" | b"Polygon" | b"MultiGeometry") => {
                self.open(Role::Geometry, geometry.as_bytes(), token.depth);
            }
            (1, b"ExtendedData") | (2, b"SchemaData") => {}
            (1, b"") if self.bytes.starts_with(b"<name>") => {}
            _ if is_space(token) => {}
            _ => return Err(UNKNOWN),
        }
        self.bytes.extend_from_slice(token.raw);
        if self.bytes.len() > MAX_FEATURE {
            return Err(ReplyError::TooLarge("a feature"));
        }
        if token.closes()
            && self.property_depth.take_if(|depth| *depth == token.depth).is_some()
            && let Some(Property { value, span, .. }) = self.properties.last_mut()
        {
            (value.end, span.end) = (self.bytes.len(), self.bytes.len());
        }
        Ok(())
    }

    fn open(&mut self, role: Role, name: &[u8], depth: usize) {
        let from = |start: usize| -> Range<usize> { start..start };
        // The indentation goes too, since it would show where a column was.
        let (value, span) = (from(self.bytes.len()), from(self.bytes.trim_ascii_end().len()));
        let first = self.names.len();
        self.names.extend_from_slice(name);
        self.properties.push(Property { role, name: first..self.names.len(), value, span });
        self.property_depth = Some(depth);
    }
}

fn is_space(token: &Token<'_>) -> bool {
    token.kind == Kind::Text && token.raw.trim_ascii().is_empty()
}

/// Writes a list that has lost all its columns as GeoServer writes one that never had any.
fn close_if_empty(out: &mut Vec<u8>, start: usize, end_tag: &[u8]) {
    let written = out.get(start..).unwrap_or_default();
    let Some(at) = memchr::memmem::rfind(written, end_tag) else { return };
    let before = written.get(..at).unwrap_or_default().trim_ascii_end();
    // Only the list's own start tag ends in an attribute.
    if before.ends_with(b"\">") {
        let tail = start + before.len() - 1..start + at + end_tag.len();
        out.splice(tail, *b"/>");
    }
}
