//! GeoJSON, bare or inside a JSONP call. One feature is held at a time.

use memchr::memchr;

use super::{MAX_FEATURE, paging};
use crate::enforce::wfs::{FeatureReply, Shown};
use crate::reply::json::{self, MALFORMED, keep};
use crate::reply::{ReplyError, Rewrite};

pub struct GeoJson {
    limits: FeatureReply,
    place: Place,
    held: Vec<u8>,
    /// How much to hold before looking again for the end of a long value, so that the work stays linear.
    wanted: usize,
    needs_comma: bool,
    showed_geometry: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Before,
    Collection,
    Features,
    After,
}

/// What is left of the input after one step, or `None` if the step needs more.
type Step<'a> = Result<Option<&'a [u8]>, ReplyError>;

impl GeoJson {
    pub fn new(limits: FeatureReply) -> Self {
        Self {
            limits,
            place: Place::Before,
            held: Vec::new(),
            wanted: 0,
            needs_comma: false,
            showed_geometry: false,
        }
    }

    fn drain(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let mut held = std::mem::take(&mut self.held);
        let mut rest = held.as_slice();
        while let Some(after) = self.step(rest, out)? {
            rest = after;
        }
        held.drain(..held.len() - rest.len());
        self.wanted = held.len() * 2;
        self.held = held;
        if self.held.len() > MAX_FEATURE { Err(ReplyError::TooLarge("a feature")) } else { Ok(()) }
    }

    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        match (self.place, json::after_comma(input)) {
            (_, []) => Ok(None),
            (Place::Before, _) => {
                let opening = memchr(b'{', input).and_then(|brace| input.split_at_checked(brace + 1));
                let Some((opening, rest)) = opening else { return Ok(None) };
                if !matches!(opening.trim_ascii(), b"{" | [.., b'(', b'{']) {
                    return Err(MALFORMED);
                }
                self.enter(Place::Collection, opening, rest, out)
            }
            (Place::Collection, [b'}', rest @ ..]) => self.enter(Place::After, b"}", rest, out),
            (Place::Collection, input) => self.member(input, out),
            (Place::Features, [b']', rest @ ..]) => self.enter(Place::Collection, b"]", rest, out),
            (Place::Features, input @ [b'{', ..]) => {
                let Some((feature, rest)) = json::split_value(input) else { return Ok(None) };
                self.separate(out);
                self.feature(feature, out)?;
                Ok(Some(rest))
            }
            (Place::After, [b')', rest @ ..]) => self.enter(Place::After, b")", rest, out),
            (Place::Features | Place::After, _) => Err(MALFORMED),
        }
    }

    fn enter<'a>(&mut self, place: Place, mark: &[u8], rest: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        out.extend_from_slice(mark);
        self.needs_comma = mark == b"]";
        self.place = place;
        Ok(Some(rest))
    }

    fn separate(&mut self, out: &mut Vec<u8>) {
        if std::mem::replace(&mut self.needs_comma, true) {
            out.push(b',');
        }
    }

    /// One member of the collection.
    fn member<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let Some((key, rest)) = json::split_key(input)? else { return Ok(None) };
        if let (b"\"features\"", [b'[', rest @ ..]) = (key, rest) {
            self.separate(out);
            return self.enter(Place::Features, b"\"features\":[", rest, out);
        }
        let Some((value, rest)) = json::split_value(rest) else { return Ok(None) };
        let name = json::text(key);
        let is_kept = match &*name {
            "type" | "totalFeatures" | "numberMatched" | "numberReturned" | "timeStamp" | "links" | "crs" => {
                true
            }
            "bbox" => !self.limits.hides_geometry(),
            _ => !self.limits.hides_columns(),
        };
        if is_kept {
            self.separate(out);
            out.extend_from_slice(key);
            out.push(b':');
            match &*name {
                "links" => json::edit_array(value, out, |link, out| self.link(link, out))?,
                "crs" if self.limits.hides_geometry() && !self.showed_geometry => {
                    out.extend_from_slice(b"null")
                }
                _ => out.extend_from_slice(value),
            }
        }
        Ok(Some(rest))
    }

    fn link(&self, link: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        json::edit_object(link, out, |key, value, out| match key {
            b"\"href\"" => json::write_string(&paging::link(&json::text(value), &self.limits.request), out),
            _ => keep(value, out),
        })?;
        Ok(true)
    }

    fn feature(&mut self, feature: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if !self.limits.hides_columns() {
            out.extend_from_slice(feature);
            return Ok(());
        }
        let types = self.types_of(feature)?;
        let shows = |quoted: &[u8]| Shown::all_show(types.clone(), &json::text(quoted));
        let hides_geometry = types.clone().any(|shown| shown.hides_geometry);
        let shows_geometry = !hides_geometry || json::member(feature, "geometry_name")?.is_some_and(shows);
        let mut showed_geometry = false;
        json::edit_object(feature, out, |key, value, out| match key {
            b"\"type\"" | b"\"id\"" => keep(value, out),
            b"\"geometry\"" => keep(if shows_geometry { value } else { b"null" }, out),
            b"\"geometry_name\"" if shows_geometry => {
                showed_geometry = true;
                keep(value, out)
            }
            b"\"bbox\"" if !hides_geometry => keep(value, out),
            b"\"properties\"" => {
                json::edit_object(value, out, |column, value, out| Ok(shows(column) && keep(value, out)?))?;
                Ok(true)
            }
            _ => Ok(false),
        })?;
        drop(types);
        self.showed_geometry |= showed_geometry;
        Ok(())
    }

    /// The types that a feature may be of. Only its id tells, and that lacks the workspace.
    fn types_of<'a>(
        &'a self,
        feature: &'a [u8],
    ) -> Result<impl Iterator<Item = &'a Shown> + Clone, ReplyError> {
        let types = &self.limits.types;
        let id =
            if types.len() > 1 && self.limits.ids_name_types { json::member(feature, "id")? } else { None };
        let id = id.map(json::text).unwrap_or_default();
        let names =
            |id: &str, shown: &Shown| id.strip_prefix(&shown.name).is_some_and(|rest| rest.starts_with('.'));
        let is_unknown = !types.iter().any(|shown| names(&id, shown));
        Ok(types.iter().filter(move |shown| is_unknown || names(&id, shown)))
    }
}

impl Rewrite for GeoJson {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.held.extend_from_slice(chunk);
        if self.held.len() >= self.wanted { self.drain(out) } else { Ok(()) }
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.drain(out)?;
        if self.place == Place::After { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}
