//! The services that rules name.

/// GeoNode calls the tile service `GWC`, and others `WMTS`.
pub fn is_same_service(one: &str, other: &str) -> bool {
    let is_tiles = |name: &str| name.eq_ignore_ascii_case("GWC") || name.eq_ignore_ascii_case("WMTS");
    one.eq_ignore_ascii_case(other) || (is_tiles(one) && is_tiles(other))
}

/// Whether groups and styles play a part in a service.
pub fn draws(service: &str) -> bool {
    ["WMS", "GWC"].iter().any(|drawing| is_same_service(drawing, service))
}
