//! How GeoServer reads a coverage, as far as a filter on its granules depends on that.

use crate::support::xml::{Element, Node};

#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    /// `None` if GeoServer does not say, as for a coverage view.
    pub is_mosaic: Option<bool>,
    /// In ECQL. A filter that is sent takes its place.
    pub own_filter: Option<String>,
    /// The full name of its store.
    pub(super) store: Option<String>,
}

impl Raster {
    /// Reads a coverage as the REST API gives it.
    pub(super) fn read(coverage: Node) -> Self {
        let mut entries = coverage.all("parameters").flat_map(|entries| entries.all("entry"));
        let own_filter = entries.find_map(|entry| {
            let mut texts = entry.elements().map(|text| text.content().trim().to_owned());
            texts.next().filter(|key| key.eq_ignore_ascii_case("filter")).and(texts.next())
        });
        Self {
            is_mosaic: coverage.child_text("nativeFormat").map(|format| format == MOSAIC),
            own_filter: own_filter.filter(|filter| !filter.is_empty()),
            store: coverage.child("store").and_then(|store| store.child_text("name")),
        }
    }
}

/// GeoServer's name for the format. It also gives it to a new mosaic as a keyword.
pub(super) const MOSAIC: &str = "ImageMosaic";
