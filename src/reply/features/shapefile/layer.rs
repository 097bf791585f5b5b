//! Which query and geometry column a shapefile is of. Only its name and its fields tell.

use super::table::Header;
use crate::enforce::features::{FeatureReply, ShownColumns};
use crate::reply::error::ReplyError;

/// What GeoServer adds to the name where a column may hold any kind of geometry.
const KINDS: [&str; 6] = ["", "Point", "MPoint", "Line", "Polygon", "_NULL"];

pub struct Layer<'a> {
    shown: &'a ShownColumns,
    /// Empty if it may be any of several.
    pub geometry: &'a str,
    /// The name of its files for the caller.
    pub stem: String,
    /// Whether it continues a file that had reached GeoServer's size limit.
    is_sequel: bool,
}

impl<'a> Layer<'a> {
    /// `None` if its geometry is hidden.
    pub fn of(
        stem: &str,
        header: &Header,
        may_have_sequels: bool,
        limits: &'a FeatureReply,
    ) -> Result<Option<Self>, ReplyError> {
        let all =
            || limits.types.iter().flat_map(|it| it.written_geometries().map(move |column| (it, column)));
        let mut found: Vec<_> =
            all().filter_map(|(shown, column)| Self::named(stem, shown, column)).collect();
        // A template may give the files any name.
        if found.is_empty() {
            found.extend(all().map(|(shown, geometry)| Self {
                shown,
                geometry,
                stem: stem.into(),
                is_sequel: false,
            }));
        }
        if found.len() > 1 || found.iter().any(|layer| layer.shown.readable.is_some()) {
            found.retain(|layer| header.columns(layer.shown).is_some());
        }
        if !may_have_sequels && found.iter().any(|layer| !layer.is_sequel) {
            found.retain(|layer| !layer.is_sequel);
        }
        let Some(mut layer) = found.pop() else {
            return Err(ReplyError::Unexpected(
                "a shapefile's fields are not those of the requested types".into(),
            ));
        };
        if found.iter().any(|other| !layer.is_treated_like(other, header)) {
            let cause =
                "a shapefile's name does not tell what it holds. Ask for one type and one geometry at a time";
            return Err(ReplyError::Unexpected(cause.into()));
        }
        let is_shown = layer.shown.shows(layer.geometry);
        if found.iter().any(|other| other.geometry != layer.geometry) {
            layer.geometry = "";
        }
        Ok(is_shown.then_some(layer))
    }

    /// By default a name is the type's, then the column's if there are several, then the kind, then a number.
    fn named(stem: &str, shown: &'a ShownColumns, geometry: &'a str) -> Option<Self> {
        let name = shown.name.replace('.', "_");
        let among = |count: usize| if count > 1 { geometry } else { "" };
        let rest = stem.strip_prefix(&name)?.strip_prefix(among(shown.written_geometries().count()))?;
        let kind = rest.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let column = among(shown.written_geometries().filter(|column| shown.shows(column)).count());
        let (stem, is_sequel) = (format!("{name}{column}{rest}"), kind != rest);
        KINDS.contains(&kind).then_some(Self { shown, geometry, stem, is_sequel })
    }

    fn is_treated_like(&self, other: &Self, header: &Header) -> bool {
        let (ours, theirs) = (self.shown, other.shown);
        (&ours.workspace, &ours.name) == (&theirs.workspace, &theirs.name)
            && header.columns(ours) == header.columns(theirs)
            && ours.shows(self.geometry) == theirs.shows(other.geometry)
    }

    /// The limits on its `.shp`, if it has any.
    pub fn clipping(&self, limits: &FeatureReply) -> Option<FeatureReply> {
        let name = (Some(self.shown.workspace.as_str()), self.shown.name.as_str());
        let own = limits.clips.iter().find(|it| it.name.parts() == name && it.clip.is_some())?;
        Some(FeatureReply { types: Vec::new(), clips: vec![own.clone()], ..limits.clone() })
    }

    /// The limits on its `.dbf`, if it has any.
    pub fn stripping(&self, limits: &FeatureReply) -> Option<FeatureReply> {
        let mut written = self.shown.written.iter().flatten();
        let hides = written.any(|column| !column.is_geometry && !self.shown.shows(&column.name));
        hides.then(|| FeatureReply { types: vec![self.shown.clone()], clips: Vec::new(), ..limits.clone() })
    }
}
