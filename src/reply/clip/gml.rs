//! GML collections, lists of values and a feature on its own.

use std::ops::Range;

use super::gml_geometry::{Written, with_corners};
use super::shapes::{self, Fate};
use super::{MAX_FEATURE, UNREADABLE, candidates};
use crate::enforce::clip::Cut;
use crate::reply::error::ReplyError;
use crate::reply::markup::{Kind, Token, TokenFilter};

pub struct Gml {
    cuts: Vec<Cut>,
    /// A feature or a collection's bounds, while it is read.
    item: Option<Item>,
    lists_values: bool,
}

struct Item {
    depth: usize,
    name: Vec<u8>,
    bytes: Vec<u8>,
    /// Where each open element starts, and its local name.
    open: Vec<(usize, Range<usize>)>,
    properties: Vec<Property>,
}

/// An element that holds a geometry or an envelope.
struct Property {
    depth: usize,
    name: Range<usize>,
    /// A range that has no end yet is empty.
    outer: Range<usize>,
    inner: Range<usize>,
}

impl Gml {
    pub fn new(cuts: Vec<Cut>) -> Self {
        Self { cuts, item: None, lists_values: false }
    }

    fn is_structure(&self, token: &Token<'_>) -> bool {
        match (token.prefix(), token.local_name()) {
            (b"wfs", b"member") => !self.lists_values,
            (b"wfs", b"FeatureCollection" | b"ValueCollection" | b"Tuple") => true,
            (b"gml", b"featureMember" | b"featureMembers") => true,
            _ => false,
        }
    }

    fn feature(&self, item: &Item, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let types = candidates(&self.cuts, |cut| item.name == cut.name.to_string().as_bytes());
        let part = |range: &Range<usize>| item.bytes.get(range.clone()).ok_or(UNREADABLE);
        let is_bounds = |property: &Property| part(&property.name) == Ok(b"boundedBy");
        let (mut geometries, mut forms) = (Vec::new(), Vec::new());
        for property in item.properties.iter().filter(|property| !is_bounds(property)) {
            let (shape, written) = Written::read(part(&property.inner)?)?;
            let mut expected = types.iter().flat_map(|cut| &cut.clip).map(|clip| clip.area.crs()).peekable();
            if expected.peek().is_some()
                && written.crs().is_some_and(|own| expected.all(|crs| Ok(crs) != own))
            {
                return Err(ReplyError::Unexpected(
                    "its features are not in the CRS that was asked for".into(),
                ));
            }
            geometries.push((String::from_utf8_lossy(part(&property.name)?).into_owned(), shape));
            forms.push(written);
        }
        let outcome = shapes::cut(&types, geometries, true);
        let (mut fates, mut done) = (outcome.fates.iter().zip(forms), 0);
        for property in item.properties.iter().filter(|_| !outcome.keeps_bounds) {
            let replacement = match if is_bounds(property) { None } else { fates.next() } {
                None => with_corners(part(&property.inner)?, outcome.bounds)?,
                Some((Fate::Kept, _)) => continue,
                Some((Fate::Replaced(shape), written)) => Some(written.write(shape).into_bytes()),
                Some((Fate::Removed, _)) => None,
            };
            let range = if replacement.is_some() { &property.inner } else { &property.outer };
            out.extend_from_slice(part(&(done..range.start))?);
            out.extend(replacement.into_iter().flatten());
            done = range.end;
        }
        out.extend_from_slice(part(&(done..item.bytes.len()))?);
        Ok(())
    }
}

impl TokenFilter for Gml {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if self.item.is_none() && token.opens() && !self.is_structure(&token) {
            let (name, depth) = (token.name.to_vec(), token.depth);
            self.item =
                Some(Item { depth, name, bytes: Vec::new(), open: Vec::new(), properties: Vec::new() });
        }
        let Some(item) = &mut self.item else {
            self.lists_values |= token.name == b"wfs:ValueCollection";
            out.extend_from_slice(token.raw);
            return Ok(());
        };
        item.add(&token)?;
        let Some(item) = self.item.take_if(|item| token.closes() && token.depth == item.depth) else {
            return Ok(());
        };
        match token.name {
            b"gml:boundedBy" | b"wfs:boundedBy" if self.lists_values || item.depth == 0 => {}
            b"gml:boundedBy" | b"wfs:boundedBy" => out.extend(item.bytes),
            _ => self.feature(&item, out)?,
        }
        Ok(())
    }
}

impl Item {
    fn add(&mut self, token: &Token<'_>) -> Result<(), ReplyError> {
        let start = self.bytes.len();
        self.bytes.extend_from_slice(token.raw);
        let end = self.bytes.len();
        if end > MAX_FEATURE {
            return Err(ReplyError::TooLarge("a feature"));
        }
        let unfinished = self.properties.last_mut().filter(|property| property.outer.is_empty());
        let is_object =
            || token.prefix() == b"gml" && token.local_name().first().is_some_and(u8::is_ascii_uppercase);
        match (unfinished, token.kind) {
            (Some(property), Kind::End | Kind::Empty) if token.depth == property.depth + 1 => {
                property.inner.end = end
            }
            (Some(property), Kind::End) if token.depth == property.depth => property.outer.end = end,
            // An empty object holds no position, and neither does a time.
            (None, Kind::Start)
                if is_object()
                    && !token.local_name().starts_with(b"Time")
                    && token.local_name() != b"Null" =>
            {
                let (outer, name) = self.open.last().cloned().ok_or(UNREADABLE)?;
                self.properties.push(Property {
                    depth: token.depth - 1,
                    name,
                    outer: outer..outer,
                    inner: start..start,
                });
            }
            // Positions that are in no geometry that we know of must not slip through.
            (None, Kind::Start)
                if [&b":pos"[..], b":posList", b":coordinates"]
                    .iter()
                    .any(|name| token.name.ends_with(name))
                    && token.prefix().starts_with(b"gml") =>
            {
                return Err(UNREADABLE);
            }
            _ => {}
        }
        match token.kind {
            Kind::Start => {
                let after = start + 1 + token.name.len();
                self.open.push((start, after - token.local_name().len()..after));
            }
            Kind::End => _ = self.open.pop(),
            _ => {}
        }
        Ok(())
    }
}
