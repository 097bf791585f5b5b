//! GML collections, lists of values and a feature on its own.

use std::ops::Range;

use geo::Rect;

use super::gml_geometry::{Written, with_corners};
use super::shapes::{self, Fate};
use super::{MAX_FEATURE, UNREADABLE, candidates};
use crate::enforce::clip::Cut;
use crate::reply::ReplyError;
use crate::reply::markup::{Kind, Token, TokenFilter};

/// A collection's bounds come before its features. This much is held to work them out; a longer one goes without.
const MAX_HELD: usize = 4 << 20;

pub struct Gml {
    cuts: Vec<Cut>,
    /// A feature or a collection's bounds, while it is read.
    item: Option<Item>,
    /// The collections that are open, outermost first.
    collections: Vec<Collection>,
    /// Output that waits for a collection's bounds.
    held: Vec<u8>,
    lists_values: bool,
}

struct Collection {
    depth: usize,
    /// GeoServer's `boundedBy`, and its place in what is held.
    pending: Option<(usize, Vec<u8>)>,
    bounds: Option<Rect>,
    /// Whether a feature had bounds but no geometry to check them by.
    lacks_bounds: bool,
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
        Self { cuts, item: None, collections: Vec::new(), held: Vec::new(), lists_values: false }
    }

    fn is_structure(&self, token: &Token<'_>) -> bool {
        match (token.prefix(), token.local_name()) {
            (b"wfs", b"member") => !self.lists_values,
            (b"wfs", b"FeatureCollection" | b"ValueCollection" | b"Tuple") => true,
            (b"gml", b"featureMember" | b"featureMembers") => true,
            _ => false,
        }
    }

    fn feature(&mut self, item: &Item) -> Result<(), ReplyError> {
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
        let lacks_bounds = geometries.is_empty() && !item.properties.is_empty();
        let outcome = shapes::cut(&types, geometries, true);
        for collection in &mut self.collections {
            collection.bounds = shapes::united(collection.bounds, outcome.bounds);
            collection.lacks_bounds |= lacks_bounds;
        }
        let (mut fates, mut done) = (outcome.fates.iter().zip(forms), 0);
        for property in item.properties.iter().filter(|_| !outcome.keeps_bounds) {
            let replacement = match if is_bounds(property) { None } else { fates.next() } {
                None => with_corners(part(&property.inner)?, outcome.bounds)?,
                Some((Fate::Kept, _)) => continue,
                Some((Fate::Replaced(shape), written)) => Some(written.write(shape).into_bytes()),
                Some((Fate::Removed, _)) => None,
            };
            let range = if replacement.is_some() { &property.inner } else { &property.outer };
            self.held.extend_from_slice(part(&(done..range.start))?);
            self.held.extend(replacement.into_iter().flatten());
            done = range.end;
        }
        self.held.extend_from_slice(part(&(done..item.bytes.len()))?);
        Ok(())
    }

    /// Puts a collection's bounds in their place. Inner collections must be settled first.
    fn settle(held: &mut Vec<u8>, collection: &mut Collection, is_complete: bool) -> Result<(), ReplyError> {
        let Some((place, theirs)) = collection.pending.take() else { return Ok(()) };
        let bounds = collection.bounds.filter(|_| is_complete && !collection.lacks_bounds);
        let ours = with_corners(&theirs, bounds)?.unwrap_or_else(|| {
            // GML 2 requires a collection to have bounds.
            let is_gml2 = memchr::memmem::find(&theirs, b"<gml:Box").is_some();
            if is_gml2 {
                b"<gml:boundedBy><gml:null>unknown</gml:null></gml:boundedBy>".into()
            } else {
                Vec::new()
            }
        });
        let place = place.min(held.len());
        held.splice(place..place, ours);
        Ok(())
    }

    fn step(&mut self, token: Token<'_>) -> Result<(), ReplyError> {
        if self.item.is_none() && token.opens() && !self.is_structure(&token) {
            let (name, depth) = (token.name.to_vec(), token.depth);
            self.item =
                Some(Item { depth, name, bytes: Vec::new(), open: Vec::new(), properties: Vec::new() });
        }
        if let Some(item) = &mut self.item {
            item.add(&token)?;
            let Some(item) = self.item.take_if(|item| token.closes() && token.depth == item.depth) else {
                return Ok(());
            };
            return match self.collections.last_mut() {
                None if token.name == b"wfs:boundedBy" => Ok(()),
                Some(collection) if matches!(token.name, b"gml:boundedBy" | b"wfs:boundedBy") => {
                    collection.pending = Some((self.held.len(), item.bytes));
                    Ok(())
                }
                _ => self.feature(&item),
            };
        }
        self.lists_values |= token.name == b"wfs:ValueCollection";
        if token.kind == Kind::Start && token.name == b"wfs:FeatureCollection" {
            self.collections.push(Collection {
                depth: token.depth,
                pending: None,
                bounds: None,
                lacks_bounds: false,
            });
        } else if let Some(mut closed) =
            self.collections.pop_if(|open| token.kind == Kind::End && open.depth == token.depth)
        {
            Self::settle(&mut self.held, &mut closed, true)?;
        }
        self.held.extend_from_slice(token.raw);
        Ok(())
    }
}

impl TokenFilter for Gml {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.step(token)?;
        if self.held.len() > MAX_HELD {
            self.collections
                .iter_mut()
                .rev()
                .try_for_each(|open| Self::settle(&mut self.held, open, false))?;
        }
        if self.collections.iter().all(|open| open.pending.is_none()) {
            out.append(&mut self.held);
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
