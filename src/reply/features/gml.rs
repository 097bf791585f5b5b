//! GML 2, 3.1 and 3.2: collections, tuples, lists of values and a feature on its own.

use super::{bounds, paging};
use crate::enforce::wfs::{FeatureReply, Shown};
use crate::reply::ReplyError;
use crate::reply::markup::{Edit, Kind, Token, TokenFilter};

pub struct Gml {
    limits: FeatureReply,
    /// The feature being read: its depth, and its place in `limits.types`.
    feature: Option<(usize, usize)>,
    /// The depth of an element whose fate is settled, and whether it is kept.
    settled: Option<(usize, bool)>,
    /// Held until the next tag: the indentation of a removed column would show where it was.
    space: Vec<u8>,
    is_gml2: bool,
}

enum Fate {
    Enter,
    Keep,
    Remove,
}

impl Gml {
    pub fn new(limits: FeatureReply) -> Self {
        Self { limits, feature: None, settled: None, space: Vec::new(), is_gml2: false }
    }

    /// The fate of an element outside any feature.
    fn structure(&mut self, token: &Token<'_>, out: &mut Vec<u8>) -> Result<Fate, ReplyError> {
        let (prefix, name) = (token.prefix(), token.local_name());
        let named = |shown: &Shown| shown.name.as_bytes() == name && shown.workspace.as_bytes() == prefix;
        if let Some(index) = self.limits.types.iter().position(named) {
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
            b"boundedBy" if self.limits.hides_geometry() => {
                if self.is_gml2 {
                    out.append(&mut self.space);
                    out.extend_from_slice(bounds::UNKNOWN);
                }
                Ok(Fate::Remove)
            }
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
            None => self.structure(&token, out)?,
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
        self.is_gml2 = !token.attributes().any(|attribute| attribute.name == b"timeStamp");
        token.write_edited(out, |attribute| match attribute.name {
            b"next" | b"previous" => {
                let theirs = crate::reply::markup::unescape(attribute.value);
                Edit::Set(paging::link(&theirs, &self.limits.request))
            }
            b"numberMatched" => self.limits.matched.map_or(Edit::Keep, |count| Edit::Set(count.to_string())),
            _ => Edit::Keep,
        });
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
