//! Gathers the tokens of one feature, and notes where its properties are.

use std::ops::Range;

use crate::reply::error::ReplyError;
use crate::reply::features::feature::{Feature, MAX_FEATURE, Origin, Property, Role, UNREADABLE};
use crate::reply::markup::{Kind, Token};

#[derive(Default)]
pub struct Element {
    /// Geometries and bounds are then found at any depth.
    finds_geometries: bool,
    depth: usize,
    bytes: Vec<u8>,
    properties: Vec<Property>,
    /// The feature, then its column, and so on as deep as is searched.
    open: Vec<Open>,
    column: Range<usize>,
    has_text: bool,
}

struct Open {
    /// With its indentation, which would show where a removed column was.
    start: usize,
    /// The places in `properties` of the element itself, and of the geometry that it holds.
    own: Option<usize>,
    geometry: Option<usize>,
    is_searched: bool,
}

pub fn is_bounds(token: &Token<'_>) -> bool {
    matches!(token.name, b"gml:boundedBy" | b"wfs:boundedBy")
}

impl Element {
    pub fn new(finds_geometries: bool) -> Self {
        Self { finds_geometries, ..Self::default() }
    }

    pub fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Whether there is more than white space between its columns.
    pub fn has_text(&self) -> bool {
        self.has_text
    }

    pub fn feature<'a>(&'a self, origin: Origin<'a>) -> Feature<'a> {
        Feature { bytes: &self.bytes, names: &self.bytes, origin, properties: &self.properties }
    }

    /// Returns true once the element is complete. The next token then starts another.
    #[inline]
    pub fn add(&mut self, token: &Token<'_>) -> Result<bool, ReplyError> {
        if !self.is_open() {
            self.bytes.clear();
            self.properties.clear();
            (self.depth, self.has_text) = (token.depth, false);
        }
        let (start, level) = (self.bytes.len(), token.depth - self.depth);
        self.bytes.extend_from_slice(token.raw);
        if self.bytes.len() > MAX_FEATURE {
            return Err(ReplyError::TooLarge("a feature"));
        }
        if token.opens() && level == self.open.len() && self.open.last().is_none_or(|it| it.is_searched) {
            self.open(token, start, level)?;
        } else if level == 1 && !token.closes() {
            self.has_text |= token.kind != Kind::Text || !token.raw.trim_ascii().is_empty();
        }
        if token.closes() && level + 1 == self.open.len() {
            self.close();
        }
        Ok(!self.is_open())
    }

    #[inline]
    fn open(&mut self, token: &Token<'_>, at: usize, level: usize) -> Result<(), ReplyError> {
        // GeoServer writes columns called `name`, `description` or `location` as GML's own, so prefixes do not count.
        let name = at + 1 + token.name.len() - token.local_name().len()..at + 1 + token.name.len();
        if level == 1 {
            self.column = name.clone();
        }
        let own = match level {
            _ if self.finds_geometries && is_geometry(token)? => {
                // The element around it is what goes if nothing is left, so that must hold no other.
                let holder = self.open.last_mut().filter(|it| it.geometry.is_none()).ok_or(UNREADABLE)?;
                holder.geometry = Some(self.properties.len());
                Some((Role::Geometry, self.column.clone()))
            }
            1.. if is_bounds(token) => Some((Role::Bounds, name)),
            1 => Some((Role::Value, name)),
            _ => None,
        };
        let start = self.bytes.get(..at).unwrap_or_default().trim_ascii_end().len();
        let is_searched =
            level == 0 || (self.finds_geometries && matches!(own, None | Some((Role::Value, _))));
        let place = own.is_some().then_some(self.properties.len());
        self.open.push(Open { start, own: place, geometry: None, is_searched });
        if let Some((role, name)) = own {
            self.properties.push(Property { role, name, value: at..at, span: start..start });
        }
        Ok(())
    }

    #[inline]
    fn close(&mut self) {
        let (Some(Open { start, own, geometry, .. }), end) = (self.open.pop(), self.bytes.len()) else {
            return;
        };
        if let Some(own) = own.and_then(|place| self.properties.get_mut(place)) {
            (own.value.end, own.span.end) = (end, end);
        }
        if let Some(geometry) = geometry.and_then(|place| self.properties.get_mut(place)) {
            geometry.span = start..end;
        }
    }
}

/// An empty object holds no position, and neither does a time.
fn is_geometry(token: &Token<'_>) -> Result<bool, ReplyError> {
    if token.kind != Kind::Start || !token.name.starts_with(b"gml") {
        return Ok(false);
    }
    match (token.prefix(), token.local_name()) {
        // Positions that are in no geometry that we know of must not slip through.
        ([_, ..], b"pos" | b"posList" | b"coordinates") => Err(UNREADABLE),
        (b"gml", name @ [b'A'..=b'Z', ..]) => Ok(name != b"Null" && !name.starts_with(b"Time")),
        _ => Ok(false),
    }
}
