//! How GeoServer reads a coverage, as far as a filter on its granules depends on that.

use crate::support::xml::{Element, Node};

#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    pub is_mosaic: bool,
    /// In ECQL. A filter that is sent takes its place.
    pub own_filter: Option<String>,
    /// Whether every band is known to hold unsigned bytes.
    pub has_bytes: bool,
}

impl Raster {
    /// Reads a coverage as the REST API gives it.
    pub(super) fn own_filter(coverage: Node) -> Option<String> {
        let mut entries = coverage.all("parameters").flat_map(|entries| entries.all("entry"));
        let own_filter = entries.find_map(|entry| {
            let mut texts = entry.elements().map(|text| text.content().trim().to_owned());
            texts.next().filter(|key| key.eq_ignore_ascii_case("filter")).and(texts.next())
        });
        own_filter.filter(|filter| !filter.is_empty())
    }

    pub(super) fn has_bytes(coverage: Node) -> bool {
        let mut bands = coverage.all("dimensions").flat_map(|all| all.all("coverageDimension")).peekable();
        let kind = |band: Node| band.child("dimensionType")?.child_text("name");
        bands.peek().is_some() && bands.all(|band| kind(band).as_deref() == Some("UNSIGNED_8BITS"))
    }
}

/// GeoServer's name for the format.
pub(super) const MOSAIC: &str = "ImageMosaic";
