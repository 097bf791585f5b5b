//! The only ways in which one side may refuse what the other answers.

use crate::case::Request;

/// A part of the proxy's message, and what the manual says is refused.
const REFUSALS: &[(&str, &str)] = &[
    ("cannot be cut to your area in this format", "KML under CLIP (areas.md)"),
    ("This layer is cut to your area.", "A filter that would see a geometry uncut (areas.md)"),
    (
        "counted only in a BBOX inside it",
        "A legend's counts across the border of a CLIP area (enforcement.md)",
    ),
    ("cannot be applied in this format", "KML with a hidden geometry or NOT NULL column (wfs.md)"),
    ("shows a hidden column of", "A legend whose style shows a hidden column (wms.md)"),
    ("Your rules fix the styles of", "A supplied style under a style limit (wms.md)"),
    ("Your rules hide the geometry of", "WMS for a layer whose geometry is hidden (wms.md)"),
    ("by a dimension whose column you may not read", "WMS for a layer whose time is hidden (wms.md)"),
    ("so it cannot be joined", "A join that cannot be limited (wfs.md)"),
    ("cannot be applied in this join", "A join that cannot be limited (wfs.md)"),
    ("when it is joined to itself", "A join that cannot be limited (wfs.md)"),
    ("A join with hidden columns", "A join that cannot be limited (wfs.md)"),
    ("more than GeoServer takes", "A WMS filter that outgrows a form once it holds the area (areas.md)"),
    ("lies outside the part of the coverage", "A coverage outside the area (wcs.md)"),
];

/// A part of GeoServer's message, and the fault of its own that it stands for.
const TWIN_FAILURES: &[(&str, &str)] = &[
    ("Reader has already been closed", "A page past the end, with a filter that is tested in memory"),
    (
        "Cannot reproject data, the source CRS",
        "A page without the geometry, with a filter that is tested in memory",
    ),
    ("value: &apos;null&apos;", "A layer without rows has no default time"),
    ("value: &apos;current&apos;", "A layer without rows has no default time"),
    ("started rendering but have not completed", "Feature info fails when its renderer is stopped early"),
    ("found for LayerGroup", "Feature info gives a group the style of another layer"),
];

pub fn refusal(message: &str) -> Option<&'static str> {
    REFUSALS.iter().find(|(part, _)| message.contains(part)).map(|(_, reason)| *reason)
}

pub fn twin_failure(message: &str) -> Option<&'static str> {
    TWIN_FAILURES.iter().find(|(part, _)| message.contains(part)).map(|(_, reason)| *reason)
}

/// GeoServer's message is withheld, so this one is known by its request.
pub fn is_reprojected_page(message: &str, request: &str) -> bool {
    message.contains("could not answer")
        && ["WFS", "1.0.0", "srsName", "startIndex"].iter().all(|part| request.contains(part))
}

/// GeoServer fails on most such requests itself, and names the first type's CRS for all in the rest.
pub fn is_mixed_crs(message: &str, request: &str, layers: &[&str]) -> bool {
    let is_projected = |layer: &&str| ["cables", "marks"].contains(layer);
    (message.contains("could not answer") || message.contains("not in the CRS"))
        && layers.iter().any(is_projected)
        && !layers.iter().all(is_projected)
        && request.contains("WFS")
        && ["1.0.0", "GML2", "json"].iter().any(|part| request.contains(part))
}

/// Only the styles named `_deep` use a column, which a twin may lack.
pub fn is_unasked_style(message: &str, request: &Request) -> bool {
    message.contains("The requested Style can not be used")
        && request.get("legend_options").is_some()
        && request.get("style").is_some_and(|style| !style.ends_with("_deep"))
}
