//! What every reader of a file gives, and the limits that they share.

use geo::MultiPolygon;

use crate::area::{AreaError, Crs};

/// Of a file, and of each part of a zip once it is unpacked.
pub(super) const MAX_BYTES: usize = 256 << 20;
pub(super) const MAX_VERTICES: usize = 5_000_000;
const NAMED_LAYERS: usize = 20;

/// What a file may leave open.
#[derive(Clone, Copy, Default)]
pub struct Choice<'a> {
    /// For a file that names none.
    pub crs: Option<&'a str>,
    /// One of several shapefiles or tables.
    pub layer: Option<&'a str>,
}

pub(super) struct Contents {
    /// Or why it is not known.
    pub crs: Result<Crs, String>,
    /// One for each feature that has a geometry.
    pub shapes: Vec<MultiPolygon>,
}

impl Contents {
    pub fn new(crs: Result<Crs, String>, features: Vec<MultiPolygon>) -> Result<Self, AreaError> {
        let shapes: Vec<_> = features.into_iter().filter(|shape| !shape.0.is_empty()).collect();
        if shapes.is_empty() { Err(no_polygon()) } else { Ok(Self { crs, shapes }) }
    }
}

impl Choice<'_> {
    /// The layer that was asked for, or the only one.
    pub(super) fn among<T>(self, layers: Vec<(String, T)>) -> Result<(String, T), AreaError> {
        let names =
            Vec::from_iter(layers.iter().take(NAMED_LAYERS).map(|(name, _)| format!("{name:?}"))).join(", ");
        let is_asked = |name: &str| {
            self.layer.is_none_or(|asked| name == asked || name.rsplit('/').next() == Some(asked))
        };
        let mut found = layers.into_iter().filter(|(name, _)| is_asked(name));
        match (found.next(), found.next(), self.layer) {
            (Some(only), None, _) => Ok(only),
            (Some(_), Some(_), _) => {
                Err(unreadable(format!("it has several layers; give one as layer: {names}")))
            }
            (None, _, Some(asked)) if !names.is_empty() => {
                Err(unreadable(format!("it has no layer {asked:?} with polygons, but {names}")))
            }
            (None, ..) => Err(no_polygon()),
        }
    }
}

pub(super) fn unreadable(cause: impl ToString) -> AreaError {
    AreaError::File(cause.to_string())
}

pub(super) fn no_polygon() -> AreaError {
    unreadable("it holds no polygon")
}

pub(super) fn too_large() -> AreaError {
    unreadable(format!(
        "it has more than the limit of {} MiB or of {MAX_VERTICES} vertices; save only the features that you need",
        MAX_BYTES >> 20
    ))
}
