//! Where GeoServer reads a filter in XML otherwise than the same in CQL.

use crate::filter::{Filter, Shape};
use crate::geoserver::catalog::{Fact, Layer, PinnedCatalog, Storage};
use crate::ows::wfs::{GetFeature, Notation, Query, Version};

/// In XML before WFS 2.0, GeoServer reads a geometry without a CRS in the query's.
pub fn lends_crs(request: &GetFeature) -> bool {
    request.notation == Notation::Document
        && request.version != Version::V2_0
        && request.queries().any(|query| query.srs_name.is_some())
}

/// Writes that CRS out. From WFS 1.1 on, a box does not inherit it.
pub fn inherit_crs(query: &mut Query, version: Version) {
    if let Some(name) = query.srs_name.as_deref() {
        let inherits = |shape: &Shape| version == Version::V1_0 || !matches!(shape, Shape::Envelope(..));
        query.filter = query.filter.with_srs_name(name, inherits);
    }
}

/// XML's "not equal" holds for a null in a file, but not in a database, and is written in CQL as the database's.
/// It is for a client's filter, so no limit depends on a store that is unknown.
pub async fn keep_nulls_unequal(catalog: &PinnedCatalog, layer: &Layer, filter: &mut Filter) {
    if filter.has_inequality() && catalog.storage(&layer.name).await == Fact::Known(Storage::Files) {
        filter.let_nulls_differ();
    }
}
