//! Cuts the geometries in streamed GML, GeoJSON and CSV to an area, and each feature's bounds with them.
//! A collection's bounds pass uncut: `features`, which always follows, works them out anew.
//!
//! One feature is held at a time. A geometry that lies inside the area keeps its bytes.

mod csv;
mod geojson;
mod gml;
mod gml_geometry;
mod heights;
mod parts;
mod shapes;
#[cfg(test)]
mod tests;
mod wkt;

use super::error::ReplyError;
use super::markup::Markup;
use super::rewrite::MAX_FEATURE;
use super::rewrite::Rewrite;
use crate::enforce::clip::Cut;
use crate::ows::wfs::Format;

const UNREADABLE: ReplyError =
    ReplyError::Malformed("a geometry is of a kind that cannot be cut to your area in this format");

/// Takes GML 2, 3.1 and 3.2, GeoJSON, JSONP and CSV, and exceptions in these. Anything else is an error.
pub struct Clipper {
    cuts: Vec<Cut>,
    is_csv: bool,
    chosen: Option<Box<dyn Rewrite>>,
}

impl Clipper {
    /// Takes every type that the reply may hold. A feature of no known type is cut to all their areas.
    pub fn new(cuts: Vec<Cut>) -> Self {
        Self { cuts, is_csv: false, chosen: None }
    }

    /// The start of a reply does not tell CSV from a JSONP call.
    pub fn expecting(self, format: Format) -> Self {
        Self { is_csv: format == Format::Csv, ..self }
    }
}

impl Rewrite for Clipper {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let Some(first) = chunk.first() else { return Ok(()) };
        let chosen = self.chosen.get_or_insert_with(|| match (first, std::mem::take(&mut self.cuts)) {
            (b'<', cuts) => Box::new(Markup::new(gml::Gml::new(cuts))),
            (_, cuts) if self.is_csv => Box::new(super::csv::Rows::new(csv::Csv::new(cuts))),
            (_, cuts) => Box::new(super::collection::Collection::new(geojson::GeoJson::new(cuts))),
        });
        chosen.push(chunk, out)
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.chosen.as_mut().ok_or(ReplyError::Truncated)?.finish(out)
    }
}

fn has_id(cut: &Cut, id: &str) -> bool {
    id.rsplit_once('.').is_some_and(|(name, _)| name == cut.name.local)
}

/// The types that `is_named` picks, or all if it picks none.
fn candidates(cuts: &[Cut], is_named: impl Fn(&Cut) -> bool) -> Vec<&Cut> {
    let is_known = cuts.iter().any(&is_named);
    cuts.iter().filter(|cut| !is_known || is_named(cut)).collect()
}
