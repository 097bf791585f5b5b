//! GeoJSON without its hidden columns.

use super::bounds::Extent;
use super::paging;
use crate::enforce::wfs::{FeatureReply, Shown};
use crate::reply::ReplyError;
use crate::reply::collection::{Collection, CollectionFilter};
use crate::reply::json::{self, keep};

pub struct GeoJson {
    limits: FeatureReply,
    showed_geometry: bool,
    removed_geometry: bool,
    extent: Extent,
}

impl GeoJson {
    pub fn filter(limits: FeatureReply) -> Collection<Self> {
        Collection::new(Self {
            limits,
            showed_geometry: false,
            removed_geometry: false,
            extent: Extent::default(),
        })
    }

    fn withheld_geometry(&self) -> bool {
        (self.limits.hides_geometry() || self.removed_geometry) && !self.showed_geometry
    }

    fn link(&self, link: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        json::edit_object(link, out, |key, value, out| match key {
            b"\"href\"" => json::write_string(&paging::link(&json::text(value), &self.limits.request), out),
            _ => keep(value, out),
        })?;
        Ok(true)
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

impl CollectionFilter for GeoJson {
    fn member(&mut self, key: &[u8], value: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        match &*json::text(key) {
            "links" => json::edit_array(value, out, |link, out| self.link(link, out)).map(|()| true),
            "crs" if self.withheld_geometry() => keep(b"null", out),
            "bbox" if self.withheld_geometry() => Ok(false),
            "totalFeatures" | "numberMatched" if self.limits.matched.is_some() => {
                keep(self.limits.matched.unwrap_or_default().to_string().as_bytes(), out)
            }
            "bbox" if self.limits.distrusts_bounds => {
                let corners = self.extent.texts();
                let is_known = !corners.is_empty() && !self.limits.hides_geometry();
                Ok(is_known && keep(format!("[{}]", corners.join(",")).as_bytes(), out)?)
            }
            "type" | "totalFeatures" | "numberMatched" | "numberReturned" | "timeStamp" | "crs" => {
                keep(value, out)
            }
            "bbox" => Ok(!self.limits.hides_geometry() && keep(value, out)?),
            _ => Ok(!self.limits.hides_columns() && keep(value, out)?),
        }
    }

    fn feature(&mut self, feature: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if let Some(corners) = last_bbox(feature).filter(|_| self.limits.distrusts_bounds) {
            self.extent.include(&corners.split(',').collect::<Vec<_>>());
        }
        if !self.limits.hides_columns() {
            out.extend_from_slice(feature);
            return Ok(());
        }
        let types = self.types_of(feature)?;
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
        drop(types);
        self.showed_geometry |= showed_geometry;
        self.removed_geometry |= !shows_geometry;
        Ok(())
    }
}

/// The numbers of the `bbox` that GeoServer ends a feature with.
fn last_bbox(feature: &[u8]) -> Option<&str> {
    let open = feature.strip_suffix(b"]}")?;
    let (before, numbers) = open.split_at_checked(memchr::memrchr(b'[', open)? + 1)?;
    str::from_utf8(numbers).ok().filter(|_| before.ends_with(b"\"bbox\":["))
}
