//! Whether a coverage holds bytes, found out by fetching a few cells, for one whose description does not say.

use std::io::Cursor;

use tiff::decoder::Decoder;
use tiff::tags::Tag;

use super::client::CatalogClient;
use super::fact::Answer;
use super::{Coverage, Name};
use crate::geoserver::upstream::Probe;
use crate::ows::{Kvp, Outgoing};

const CELLS: f64 = 4.0;
const MAX_BYTES: usize = 8 << 20;

impl CatalogClient {
    /// `None` if GeoServer gives no GeoTIFF of its centre.
    pub async fn inferred_bytes(&self, name: &Name, coverage: &Coverage) -> Answer<bool> {
        let Some([east, north]) = &coverage.labels else { return Ok(None) };
        let (centre, cell) = (coverage.bounds.center(), coverage.cell_size());
        let subset = |axis: &str, at: f64| format!("{axis}({},{})", at - cell * CELLS, at + cell * CELLS);
        let id = format!("{}__{}", name.workspace.as_deref().unwrap_or_default(), name.local);
        let kvp = Kvp::from([
            ("SERVICE", "WCS"),
            ("VERSION", "2.0.1"),
            ("REQUEST", "GetCoverage"),
            ("COVERAGEID", &id),
            ("FORMAT", "image/tiff"),
            ("SUBSET", &subset(east, centre.x)),
            ("SUBSET", &subset(north, centre.y)),
        ]);
        let answer = self.0.probe(Probe(Outgoing::kvp(name.home().path("wcs"), kvp))).await?;
        let file = answer.into_body().whole(MAX_BYTES).await?;
        let bits = Decoder::new(Cursor::new(file)).and_then(|mut it| it.get_tag_u32_vec(Tag::BitsPerSample));
        Ok(bits.ok().map(|bits| bits.iter().all(|bits| *bits <= 8)))
    }
}
