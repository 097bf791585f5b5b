//! The services that rules name.

/// OGC API Features.
pub const FEATURES: &str = "FEATURES";

/// GeoNode calls the tile service `GWC`, and others `WMTS`.
pub fn is_same_service(one: &str, other: &str) -> bool {
    let is_tiles = |name: &str| name.eq_ignore_ascii_case("GWC") || name.eq_ignore_ascii_case("WMTS");
    one.eq_ignore_ascii_case(other) || (is_tiles(one) && is_tiles(other))
}

/// Whether a rule for one service matches a request to the other. OGC API Features is answered from WFS, and so goes by its rules too.
pub fn covers_service(rule: &str, asked: &str) -> bool {
    is_same_service(rule, asked) || (asked.eq_ignore_ascii_case(FEATURES) && rule.eq_ignore_ascii_case("WFS"))
}

/// Whether groups and styles play a part in a service.
pub fn draws(service: &str) -> bool {
    ["WMS", "GWC"].iter().any(|drawing| is_same_service(drawing, service))
}
