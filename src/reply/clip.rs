//! Cuts the geometries in streamed GML and GeoJSON to an area, and their bounds with them.
//!
//! One feature is held at a time. A geometry that lies inside the area keeps its bytes.

mod geojson;
mod gml;
mod gml_geometry;
mod heights;
mod parts;
mod shapes;
#[cfg(test)]
mod tests;

use super::markup::Markup;
use super::{MAX_FEATURE, ReplyError, Rewrite};
use crate::enforce::clip::Cut;

const UNREADABLE: ReplyError =
    ReplyError::Malformed("a geometry is of a kind that cannot be cut to your area");

/// Takes GML 2, 3.1 and 3.2, GeoJSON and JSONP, and exceptions in these. Anything else is an error.
pub struct Clipper {
    cuts: Vec<Cut>,
    chosen: Option<Box<dyn Rewrite>>,
}

impl Clipper {
    /// Takes every type that the reply may hold. A feature of no known type is cut to all their areas.
    pub fn new(cuts: Vec<Cut>) -> Self {
        Self { cuts, chosen: None }
    }
}

impl Rewrite for Clipper {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let Some(first) = chunk.first() else { return Ok(()) };
        let chosen = self.chosen.get_or_insert_with(|| match (first, std::mem::take(&mut self.cuts)) {
            (b'<', cuts) => Box::new(Markup::new(gml::Gml::new(cuts))),
            (_, cuts) => Box::new(super::collection::Collection::new(geojson::GeoJson::new(cuts))),
        });
        chosen.push(chunk, out)
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.chosen.as_mut().ok_or(ReplyError::Truncated)?.finish(out)
    }
}

/// The types that `is_named` picks, or all if it picks none.
fn candidates(cuts: &[Cut], is_named: impl Fn(&Cut) -> bool) -> Vec<&Cut> {
    let is_known = cuts.iter().any(&is_named);
    cuts.iter().filter(|cut| !is_known || is_named(cut)).collect()
}
