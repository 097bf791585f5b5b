//! GeoJSON from WFS, as a page of items or as one feature. Any limit has been applied to it before.

use serde_json::Value;

use crate::ows::encode_segment;
use crate::ows::ogc_api::documents::link;
use crate::ows::ogc_api::{GEOJSON, JSON, Page, not_found};
use crate::reply::error::ReplyError;
use crate::reply::json::{self, MALFORMED, keep};
use crate::reply::links::Links;
use crate::reply::rewrite::{RecordFilter, Rewrite, Step, records};

const MAX_FEATURE: usize = 128 << 20;

pub fn filter(page: Page, links: Links) -> Box<dyn Rewrite> {
    let (place, returned, matched, has_next) = Default::default();
    records("a feature", MAX_FEATURE, Items { page, links, place, returned, matched, has_next })
}

struct Items {
    page: Page,
    links: Links,
    place: Place,
    returned: u64,
    /// A layer can be set not to count.
    matched: Option<u64>,
    /// Whether GeoServer links to a further page.
    has_next: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Place {
    #[default]
    Before,
    Head,
    Features,
    Tail,
    After,
}

impl RecordFilter for Items {
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let (place, rest) = match (self.place, json::after_comma(input)) {
            (_, []) => return Ok(None),
            (Place::Before, [b'{', rest @ ..]) => (Place::Head, rest),
            (Place::Tail, [b'}', rest @ ..]) => (Place::After, rest),
            (Place::Head | Place::Tail, input @ [b'"', ..]) => return self.member(input, out),
            (Place::Features, [b']', rest @ ..]) => (Place::Tail, rest),
            (Place::Features, input @ [b'{', ..]) => {
                let Some((feature, rest)) = json::split_value(input) else { return Ok(None) };
                return self.feature(feature, out).map(|()| Some(rest));
            }
            _ => return Err(MALFORMED),
        };
        self.place = place;
        Ok(Some(rest))
    }

    fn finish(&mut self, _: &mut [u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        match &self.page.id {
            _ if self.place != Place::After => return Err(ReplyError::Truncated),
            Some(id) if self.returned == 0 => {
                return Err(ReplyError::Reported(not_found(format!("feature {id}"))));
            }
            Some(_) => {}
            None => out.extend(self.tail().bytes()),
        }
        Ok(())
    }
}

impl Items {
    fn member<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let Some((key, rest)) = json::split_key(input)? else { return Ok(None) };
        if let (Place::Head, b"\"features\"", [b'[', rest @ ..]) = (self.place, key, rest) {
            out.extend(
                self.page
                    .id
                    .is_none()
                    .then_some(&br#"{"type":"FeatureCollection","features":["#[..])
                    .into_iter()
                    .flatten(),
            );
            self.place = Place::Features;
            return Ok(Some(rest));
        }
        let Some((value, rest)) = json::split_value(rest) else { return Ok(None) };
        match key {
            b"\"numberMatched\"" => self.matched = serde_json::from_slice(value).ok(),
            b"\"links\"" => self.has_next = memchr::memmem::find(value, br#""rel":"next""#).is_some(),
            _ => {}
        }
        Ok(Some(rest))
    }

    fn feature(&mut self, feature: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        match &self.page.id {
            // GeoServer takes more than one spelling for an id.
            Some(id)
                if self.returned > 0
                    || json::member(feature, "id")?.is_none_or(|it| json::text(it) != *id) =>
            {
                return Ok(());
            }
            None if self.returned > 0 => out.push(b','),
            _ => {}
        }
        self.returned += 1;
        json::edit_object(feature, out, |key, value, out| match key {
            b"\"type\"" | b"\"id\"" => keep(value, out),
            b"\"geometry\"" => self.geometry(value, out),
            b"\"properties\""
                if value.starts_with(b"{")
                    && (self.page.properties.is_some() || self.page.crs.swaps_axes()) =>
            {
                let is_wanted = |key| {
                    self.page
                        .properties
                        .as_ref()
                        .is_none_or(|all| all.iter().any(|it| *it == json::text(key)))
                };
                json::edit_object(value, out, |key, value, out| match is_wanted(key) {
                    true if self.page.geometries.iter().any(|it| *it == json::text(key)) => {
                        self.geometry(value, out)
                    }
                    true => keep(value, out),
                    false => Ok(false),
                })?;
                Ok(true)
            }
            b"\"properties\"" => keep(value, out),
            _ => Ok(false),
        })?;
        if let Some(id) = &self.page.id {
            let Page { collection, parameters, .. } = &self.page;
            let own = self.links.to(&format!("{collection}/items/{}", encode_segment(id)), parameters);
            let links =
                [link("self", GEOJSON, &own), link("collection", JSON, &self.links.to(collection, &[]))];
            out.pop();
            out.extend(format!(r#","links":{}}}"#, Value::from_iter(links)).bytes());
        }
        Ok(())
    }

    /// GeoServer's GeoJSON has east first in every CRS.
    fn geometry(&self, value: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        if !self.page.crs.swaps_axes() || !value.starts_with(b"{") {
            return keep(value, out);
        }
        let mut geometry = serde_json::from_slice(value).map_err(|_| MALFORMED)?;
        swap_axes(&mut geometry);
        serde_json::to_writer(out, &geometry).map_err(|_| MALFORMED).map(|()| true)
    }

    fn tail(&self) -> String {
        let Page { collection, parameters, offset, limit, .. } = &self.page;
        let page = |rel, offset: u64| {
            let start = (offset > 0).then(|| ("startIndex".into(), offset.to_string()));
            let parameters = Vec::from_iter(parameters.iter().cloned().chain(start));
            link(rel, GEOJSON, &self.links.to(&format!("{collection}/items"), &parameters))
        };
        // GeoServer may have a lower limit of its own.
        let end = offset + self.returned;
        let goes_on = self.matched.map_or(self.has_next || self.returned >= *limit, |matched| end < matched);
        let mut links =
            vec![page("self", *offset), link("collection", JSON, &self.links.to(collection, &[]))];
        links.extend((*offset > 0).then(|| page("prev", offset.saturating_sub(*limit))));
        links.extend((goes_on && self.returned > 0).then(|| page("next", end)));
        let matched = self.matched.map(|count| format!(r#""numberMatched":{count},"#)).unwrap_or_default();
        let (returned, now, links) = (self.returned, jiff::Timestamp::now(), Value::from(links));
        format!(r#"],{matched}"numberReturned":{returned},"timeStamp":"{now:.3}","links":{links}}}"#)
    }
}

fn swap_axes(geometry: &mut geojson::Geometry) {
    use geojson::GeometryValue::*;
    let swap = |at: &mut geojson::Position| {
        if let [x, y, ..] = at.as_slice_mut() {
            std::mem::swap(x, y);
        }
    };
    match &mut geometry.value {
        Point { coordinates } => swap(coordinates),
        MultiPoint { coordinates } | LineString { coordinates } => coordinates.iter_mut().for_each(swap),
        MultiLineString { coordinates } | Polygon { coordinates } => {
            coordinates.iter_mut().flatten().for_each(swap)
        }
        MultiPolygon { coordinates } => coordinates.iter_mut().flatten().flatten().for_each(swap),
        GeometryCollection { geometries } => geometries.iter_mut().for_each(swap_axes),
    }
}
