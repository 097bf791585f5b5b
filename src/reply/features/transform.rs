//! The one transformation of features: it removes columns, clips geometries and works out bounds, in any format.
//!
//! What it does not change keeps its bytes.

use super::bounds::Extents;
use super::clip::{self, Geometry};
use super::feature::{Encoding, Feature, Origin, Property, Role, unexpected_crs};
use super::feature_types::FeatureTypes;
use crate::area::Crs;
use crate::enforce::features::FeatureReply;
use crate::reply::error::ReplyError;

pub struct Transform {
    types: FeatureTypes,
    hides_columns: bool,
    /// One for each collection whose bounds are being worked out.
    extents: Vec<Extents>,
    crs: CollectionCrs,
}

/// GeoServer names the CRS of the first default geometry, which may be hidden.
#[derive(Clone, Copy, PartialEq)]
pub enum CollectionCrs {
    /// No default geometry has been shown or hidden so far.
    Undecided,
    /// All have been hidden.
    Withheld,
    /// `None` if GeoServer's own stands.
    ShownColumns(Option<Crs>),
}

enum Edit {
    Keep,
    Remove,
    Null,
    Replace(Vec<u8>),
}

impl Transform {
    pub fn new(mut limits: FeatureReply) -> Self {
        limits.distrusts_bounds |= !limits.clips.is_empty() || limits.hides_geometry();
        let (hides_columns, crs) = (limits.hides_columns(), CollectionCrs::Undecided);
        Self { types: FeatureTypes::new(limits), hides_columns, extents: Vec::new(), crs }
    }

    pub fn limits(&self) -> &FeatureReply {
        &self.types.limits
    }

    pub fn is_requested(&self, origin: Origin) -> bool {
        self.types.is_requested(origin)
    }

    /// Says whether the features that follow are the second members of tuples.
    pub fn set_joined(&mut self, is_joined: bool) {
        self.types.is_joined = is_joined;
    }

    pub fn hides_columns(&self) -> bool {
        self.hides_columns
    }

    /// If not, a reader need not look for geometries.
    pub fn clips(&self) -> bool {
        !self.limits().clips.is_empty()
    }

    /// Starts to gather the bounds of the features that are written. Calls may nest, as collections do.
    pub fn begin_bounds(&mut self) {
        self.extents.push(Extents::default());
    }

    pub fn end_bounds(&mut self) -> Extents {
        self.extents.pop().unwrap_or_default()
    }

    pub fn collection_crs(&self) -> CollectionCrs {
        match self.crs {
            CollectionCrs::Undecided if self.limits().hides_geometry() => CollectionCrs::Withheld,
            crs => crs,
        }
    }

    /// Fails if the CRS that a collection names shows that its features were clipped to areas in another.
    pub fn check_collection_crs(&self, crs: Crs) -> Result<(), ReplyError> {
        let mut clips = self.limits().clips.iter().map(|it| it.clip.as_ref());
        check_crs(!self.clips() || clips.any(|clip| clip.is_none_or(|clip| clip.area.crs() == crs)))
    }

    /// Writes what the caller may see of a feature.
    pub fn write<E: Encoding>(
        &mut self,
        feature: &Feature,
        encoding: &mut E,
        out: &mut Vec<u8>,
    ) -> Result<(), ReplyError> {
        self.types.select(feature.origin)?;
        // Clipping comes first, since a hidden geometry can decide that a feature is given whole.
        let clipped = self.clip(feature, encoding)?;
        // A list of values holds no nulls.
        if matches!(feature.origin, Origin::Value) && clipped.iter().any(|edit| matches!(edit, Edit::Null)) {
            return Ok(());
        }
        let hides_columns = self.hides_columns && !matches!(feature.origin, Origin::Value);
        let mut done = 0;
        for (position, property) in feature.properties.iter().enumerate() {
            let is_shown = !hides_columns || self.shows::<E>(position, property, feature.name(property));
            let edit = match clipped.get(position) {
                None if is_shown && property.role != Role::Bounds => continue,
                // It lies within a property that was removed.
                _ if property.span.end <= done => continue,
                edit if is_shown => edit.unwrap_or(&Edit::Keep),
                _ if property.role == Role::DefaultGeometry => &Edit::Null,
                _ => &Edit::Remove,
            };
            let replacement = match (edit, E::NULL) {
                (Edit::Keep, _) if property.role != Role::Bounds => continue,
                (Edit::Keep, _) => Some(feature.part(property.value.clone())?),
                (Edit::Replace(value), _) => Some(value.as_slice()),
                (Edit::Null, null) => null,
                (Edit::Remove, _) => None,
            };
            if let Some(bounds) =
                replacement.filter(|_| property.role == Role::Bounds && !self.extents.is_empty())
                && let Some((srs, corners)) = encoding.read_bounds(bounds)
            {
                self.extents.iter_mut().for_each(|extents| extents.include(srs, &corners));
            }
            let replaced = if replacement.is_some() { &property.value } else { &property.span };
            E::copy(feature.part(done..replaced.start)?, out);
            out.extend_from_slice(replacement.unwrap_or_default());
            done = replaced.end;
        }
        E::copy(feature.part(done..feature.bytes.len())?, out);
        Ok(())
    }

    #[inline]
    fn shows<E: Encoding>(&mut self, position: usize, property: &Property, name: &[u8]) -> bool {
        match property.role {
            Role::Value | Role::Untyped | Role::Geometry => self.types.column::<E>(position, name).is_shown,
            Role::DefaultGeometry => self.shows_default_geometry::<E>(position, name),
            // They span all of a feature's geometries, so they go with any one of them.
            Role::Bounds => {
                self.types.shown().all(|it| !it.hides_geometry && !it.hidden.contains(&*E::name(name)))
            }
            Role::Foreign => false,
        }
    }

    fn shows_default_geometry<E: Encoding>(&mut self, position: usize, name: &[u8]) -> bool {
        let is_shown = match name {
            [] => self.types.shown().all(|shown| !shown.hides_geometry && !shown.has_extra_geometry),
            _ => self.types.column::<E>(position, name).is_shown,
        };
        self.crs = match self.crs {
            CollectionCrs::Undecided if !is_shown => CollectionCrs::Withheld,
            crs if !is_shown || name.is_empty() => crs,
            CollectionCrs::Undecided => CollectionCrs::ShownColumns(None),
            CollectionCrs::Withheld => {
                CollectionCrs::ShownColumns(self.types.shown().next().and_then(|it| it.crs))
            }
            crs => crs,
        };
        is_shown
    }

    /// An edit for each property, or none if the feature stays as it is.
    fn clip<E: Encoding>(&mut self, feature: &Feature, encoding: &mut E) -> Result<Vec<Edit>, ReplyError> {
        if self.types.clips().next().is_none() {
            return Ok(Vec::new());
        }
        let mut geometries = self.read_geometries(feature, encoding)?;
        let clips = self.types.clips().map(|(clip, north_first)| (clip, north_first && E::HAS_GML_AXES));
        if !clip::apply(clips, &mut geometries) {
            return Ok(Vec::new());
        }
        let mut clipped = geometries.iter().filter(|geometry| geometry.is_clipped).peekable();
        let edit = |(position, property): (usize, &Property)| {
            let original = feature.part(property.value.clone())?;
            Ok(match clipped.next_if(|geometry| geometry.position == position) {
                Some(Geometry { shape: Some(left), .. }) => {
                    Edit::Replace(encoding.write_geometry(original, left))
                }
                Some(Geometry { shape: None, .. }) => Edit::Null,
                None if property.role == Role::Bounds => encoding
                    .write_bounds(original, clip::bounds(&geometries))
                    .map_or(Edit::Remove, Edit::Replace),
                None => Edit::Keep,
            })
        };
        feature.properties.iter().enumerate().map(edit).collect()
    }

    /// GML 2 gives every geometry the CRS of the last query, whichever it is in.
    fn may_be_named(&self, crs: Crs) -> bool {
        let types = &self.limits().types;
        self.types.clips().any(|(clip, _)| clip.area.crs() == crs)
            || (types.len() > 1 && types.iter().any(|shown| shown.crs == Some(crs)))
    }

    fn read_geometries<'a, E: Encoding>(
        &mut self,
        feature: &Feature<'a>,
        encoding: &mut E,
    ) -> Result<Vec<Geometry<'a>>, ReplyError> {
        let mut geometries = Vec::new();
        for (position, property) in feature.properties.iter().enumerate() {
            let (name, value) = (feature.name(property), feature.part(property.value.clone())?);
            let is_geometry = match property.role {
                Role::Geometry | Role::DefaultGeometry => true,
                Role::Untyped => self
                    .types
                    .column::<E>(position, name)
                    .is_geometry
                    .unwrap_or_else(|| E::is_geometry(value)),
                Role::Value | Role::Bounds | Role::Foreign => false,
            };
            if is_geometry && Some(value) != E::NULL {
                let (shape, crs) = encoding.read_geometry(value)?;
                check_crs(crs.is_none_or(|crs| self.may_be_named(crs)))?;
                let shape = Some(shape.straightened());
                geometries.push(Geometry { position, column: E::name(name), shape, is_clipped: false });
            }
        }
        Ok(geometries)
    }
}

fn check_crs(is_expected: bool) -> Result<(), ReplyError> {
    if is_expected { Ok(()) } else { Err(unexpected_crs()) }
}
