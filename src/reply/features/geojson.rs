//! GeoJSON without its hidden columns.

use serde_json::{Value, json};

use super::bounds::Extent;
use super::paging;
use crate::area::Crs;
use crate::enforce::wfs::{FeatureReply, Shown};
use crate::reply::collection::{Collection, CollectionFilter};
use crate::reply::error::ReplyError;
use crate::reply::json::{self, keep};

pub struct GeoJson {
    limits: FeatureReply,
    showed_geometry: bool,
    removed_geometry: bool,
    /// Of the first geometry that is shown, if GeoServer names that of one which is not.
    crs: Option<Crs>,
    extent: Extent,
    /// Of the features without a geometry, whose boxes GeoServer writes in the axis order of GML.
    bare_extent: Extent,
}

impl GeoJson {
    pub fn filter(limits: FeatureReply) -> Collection<Self> {
        Collection::new(Self {
            limits,
            showed_geometry: false,
            removed_geometry: false,
            crs: None,
            extent: Extent::default(),
            bare_extent: Extent::default(),
        })
    }

    fn withheld_geometry(&self) -> bool {
        (self.limits.hides_geometry() || self.removed_geometry) && !self.showed_geometry
    }

    fn links(&mut self, links: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        let links: Vec<Value> = serde_json::from_slice(links).map_err(|_| json::MALFORMED)?;
        let theirs = |rel: &str| {
            let link = links.iter().find(|link| link.get("rel").and_then(Value::as_str) == Some(rel))?;
            link.get("href")?.as_str()
        };
        let previous = paging::previous(theirs("previous"), &self.limits).map(|href| ("previous", href));
        let next = theirs("next").map(|theirs| ("next", paging::next(theirs, &self.limits)));
        let link = |(rel, href)| json!({"title": format!("{rel} page"), "type": "application/json", "rel": rel, "href": href});
        self.limits.skipped.previous = None;
        keep(Value::from_iter(previous.into_iter().chain(next).map(link)).to_string().as_bytes(), out)
    }

    fn crs(&mut self, theirs: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        let named = |crs: Crs| json!({"type": "name", "properties": {"name": format!("urn:ogc:def:crs:EPSG::{}", crs.code())}});
        match self.crs {
            _ if self.withheld_geometry() => out.extend_from_slice(b"null"),
            Some(crs) => out.extend(named(crs).to_string().into_bytes()),
            None => out.extend_from_slice(theirs),
        }
        // GeoServer's links would have come before this.
        if self.limits.skipped.previous.is_some() {
            out.extend_from_slice(br#","links":"#);
            self.links(b"[]", out)?;
        }
        Ok(true)
    }

    /// The places of the types that a feature may be of. Only its id tells, and that lacks the workspace.
    fn types_of(&self, feature: &[u8]) -> Result<Vec<usize>, ReplyError> {
        let types = &self.limits.types;
        let id =
            if types.len() > 1 && self.limits.ids_name_types { json::member(feature, "id")? } else { None };
        let id = id.map(json::text).unwrap_or_default();
        let names = |shown: &Shown| id.strip_prefix(&shown.name).is_some_and(|rest| rest.starts_with('.'));
        let is_unknown = !types.iter().any(names);
        let mut workspaces = Vec::new();
        let mut is_due = |shown: &Shown| {
            let is_first = !shown.is_past() && !workspaces.contains(&shown.workspace);
            workspaces.extend(is_first.then(|| shown.workspace.clone()));
            is_first
        };
        Ok((0..)
            .zip(types)
            .filter(|(_, shown)| is_unknown || (names(shown) && is_due(shown)))
            .map(|(at, _)| at)
            .collect())
    }

    fn hide_columns(&mut self, feature: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let places = self.types_of(feature)?;
        let types = places.iter().filter_map(|at| self.limits.types.get(*at));
        let shows = |quoted: &[u8]| Shown::all_show(types.clone(), &json::text(quoted));
        let hides_geometry = types.clone().any(|shown| shown.hides_geometry);
        let may_hide = hides_geometry || types.clone().any(|shown| shown.has_extra_geometry);
        let shows_geometry = !may_hide || json::member(feature, "geometry_name")?.is_some_and(shows);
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
        if showed_geometry && !self.showed_geometry && self.removed_geometry {
            self.crs = types.clone().next().and_then(|shown| shown.crs);
        }
        if let [only] = places[..] {
            self.limits.count_feature(only);
        }
        self.showed_geometry |= showed_geometry;
        self.removed_geometry |= !shows_geometry;
        Ok(())
    }
}

impl CollectionFilter for GeoJson {
    fn member(&mut self, key: &[u8], value: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        match &*json::text(key) {
            "links" => self.links(value, out),
            "crs" => self.crs(value, out),
            "bbox" if self.withheld_geometry() => Ok(false),
            "totalFeatures" | "numberMatched" => {
                keep(paging::matched(value, &self.limits).as_ref().map_or(value, String::as_bytes), out)
            }
            "bbox" if self.limits.distrusts_bounds => {
                let mut bare = self.bare_extent.texts();
                if let [a, b, c, d] = bare[..]
                    && !self.extent.texts().is_empty()
                    && self.limits.types.iter().all(|shown| shown.north_first)
                {
                    bare = vec![b, a, d, c];
                }
                self.extent.include(&bare);
                let corners = self.extent.texts();
                Ok(!corners.is_empty() && keep(format!("[{}]", corners.join(",")).as_bytes(), out)?)
            }
            "type" | "numberReturned" | "timeStamp" | "bbox" => keep(value, out),
            _ => Ok(!self.limits.hides_columns() && keep(value, out)?),
        }
    }

    fn feature(&mut self, feature: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let start = out.len();
        match self.limits.hides_columns() {
            true => self.hide_columns(feature, out)?,
            false => out.extend_from_slice(feature),
        }
        if let Some(corners) = out.get(start..).and_then(last_bbox).filter(|_| self.limits.distrusts_bounds) {
            let is_bare = json::member(feature, "geometry")? == Some(b"null");
            let extent = if is_bare { &mut self.bare_extent } else { &mut self.extent };
            extent.include(&corners.split(',').collect::<Vec<_>>());
        }
        Ok(())
    }
}

/// The numbers of the `bbox` that GeoServer ends a feature with.
fn last_bbox(feature: &[u8]) -> Option<&str> {
    let open = feature.strip_suffix(b"]}")?;
    let (before, numbers) = open.split_at_checked(memchr::memrchr(b'[', open)? + 1)?;
    str::from_utf8(numbers).ok().filter(|_| before.ends_with(b"\"bbox\":["))
}
