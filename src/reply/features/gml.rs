//! GML 2, 3.1 and 3.2: collections, tuples, lists of values and a feature on its own.

use super::paging;
use crate::enforce::wfs::{FeatureReply, Shown};
use crate::reply::error::ReplyError;
use crate::reply::markup::{Edit, Kind, Token, TokenFilter, unescape};

pub struct Gml {
    limits: FeatureReply,
    /// The feature being read: its depth, and its place in `limits.types`.
    feature: Option<(usize, usize)>,
    /// The depth of an element whose fate is settled, and whether it is kept.
    settled: Option<(usize, bool)>,
    /// Held until the next tag: the indentation of a removed column would show where it was.
    space: Vec<u8>,
    /// How many collections there have been within the outermost.
    inner_collections: usize,
    /// On a full page, how many features those have yet to hold.
    unfilled: Option<u64>,
}

enum Fate {
    Enter,
    Keep,
    Remove,
}

impl Gml {
    pub fn new(limits: FeatureReply) -> Self {
        Self { limits, feature: None, settled: None, space: Vec::new(), inner_collections: 0, unfilled: None }
    }

    /// The fate of an element outside any feature.
    fn structure(&mut self, token: &Token<'_>) -> Result<Fate, ReplyError> {
        let (prefix, name) = (token.prefix(), token.local_name());
        let named = |shown: &Shown| shown.name.as_bytes() == name && shown.workspace.as_bytes() == prefix;
        if let Some(index) = self.limits.types.iter().position(|shown| named(shown) && !shown.is_past()) {
            self.limits.count_feature(index);
            if !self.limits.hides_columns() {
                return Ok(Fate::Keep);
            }
            self.feature = (token.kind == Kind::Start).then_some((token.depth, index));
            return Ok(Fate::Enter);
        }
        match name {
            b"FeatureCollection" | b"member" | b"featureMember" | b"featureMembers" | b"Tuple" => {
                Ok(Fate::Enter)
            }
            b"boundedBy" if self.limits.hides_geometry() => Ok(Fate::Remove),
            // The one column in a list of values was checked when it was asked for.
            b"boundedBy" | b"ValueCollection" => Ok(Fate::Keep),
            // GeoServer appends a report to what it has already sent when it fails midway.
            b"ExceptionReport" | b"ServiceExceptionReport" => Err(ReplyError::Truncated),
            _ if self.limits.hides_columns() => Err(ReplyError::Unexpected(
                "it holds an element that is no feature of the requested types".into(),
            )),
            _ => Ok(Fate::Keep),
        }
    }

    /// GeoServer writes columns called `name`, `description` or `location` as GML's own, so prefixes do not count.
    fn column(shown: &Shown, token: &Token<'_>) -> Fate {
        let name = str::from_utf8(token.local_name()).unwrap_or_default();
        let is_kept = match token.name {
            b"gml:boundedBy" => !shown.hides_geometry && !shown.hidden.contains(name),
            _ => shown.shows(name),
        };
        if is_kept { Fate::Keep } else { Fate::Remove }
    }

    fn open(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let fate = match self.feature.and_then(|(_, index)| self.limits.types.get(index)) {
            Some(shown) => Self::column(shown, &token),
            None => self.structure(&token)?,
        };
        match fate {
            Fate::Remove => self.space.clear(),
            _ if self.feature.is_none() && token.local_name() == b"FeatureCollection" => {
                out.append(&mut self.space);
                self.write_collection(&token, out);
            }
            _ => {
                out.append(&mut self.space);
                out.extend_from_slice(token.raw);
            }
        }
        if token.kind == Kind::Start && !matches!(fate, Fate::Enter) {
            self.settled = Some((token.depth, matches!(fate, Fate::Keep)));
        }
        Ok(())
    }

    fn write_collection(&mut self, token: &Token<'_>, out: &mut Vec<u8>) {
        let value = |name: &[u8]| token.attributes().find(|it| it.name == name).map(|it| it.value);
        let returned = value(b"numberReturned").and_then(paging::number);
        // The last of the inner collections counts all the rows that the others do not hold.
        let counts_skipped = if token.depth == 0 {
            self.unfilled = returned.filter(|_| value(b"next").is_some());
            true
        } else {
            self.inner_collections += 1;
            self.unfilled = self.unfilled.zip(returned).map(|(left, held)| left.saturating_sub(held));
            self.inner_collections == self.limits.types.len() || self.unfilled == Some(0)
        };
        let limits = &self.limits;
        token.write_edited(out, |attribute| {
            let theirs = || unescape(attribute.value);
            let ours = match attribute.name {
                b"next" => Some(paging::next(&theirs(), limits)),
                b"previous" => paging::previous(Some(&theirs()), limits),
                b"numberMatched" if counts_skipped => paging::matched(attribute.value, limits),
                _ => None,
            };
            ours.map_or(Edit::Keep, Edit::Set)
        });
        // Only GML 3.2's collection has links, and a count by that name.
        if token.depth == 0
            && returned.is_some()
            && value(b"previous").is_none()
            && let Some(link) = paging::previous(None, limits)
        {
            let end = out.len().saturating_sub(if token.kind == Kind::Empty { "/>" } else { ">" }.len());
            out.splice(end..end, format!(r#" previous="{}""#, quick_xml::escape::escape(link)).into_bytes());
        }
    }
}

impl TokenFilter for Gml {
    #[inline]
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if token.kind == Kind::Other && token.depth > 0 && token.raw.starts_with(b"<?xml ") {
            return Err(ReplyError::Truncated);
        }
        if let Some((depth, is_kept)) = self.settled {
            if is_kept {
                out.extend_from_slice(token.raw);
            }
            if token.depth == depth {
                self.settled = None;
            }
            return Ok(());
        }
        match token.kind {
            Kind::Start | Kind::Empty => return self.open(token, out),
            Kind::End => {
                self.feature = self.feature.filter(|(depth, _)| *depth != token.depth);
                out.append(&mut self.space);
                out.extend_from_slice(token.raw);
            }
            Kind::Text | Kind::Other if token.depth == 0 => out.extend_from_slice(token.raw),
            Kind::Text if token.raw.trim_ascii().is_empty() => self.space.extend_from_slice(token.raw),
            _ => return Err(ReplyError::Malformed("there is text between its elements")),
        }
        Ok(())
    }
}
