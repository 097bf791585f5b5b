//! Which of GeoServer's endpoints a path names.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, PercentEncode, percent_decode_str, utf8_percent_encode};
use smol_str::SmolStr;

#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)]
pub enum Service {
    Wms,
    Wfs,
    Wcs,
    Wps,
    /// Everything under `/gwc/service`: WMTS, TMS, WMS-C and XYZ.
    Tiles,
    /// OGC API Features.
    Features,
}

impl Service {
    /// The name that rules and requests use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Wms => "WMS",
            Self::Wfs => "WFS",
            Self::Wcs => "WCS",
            Self::Wps => "WPS",
            Self::Tiles => "GWC",
            Self::Features => "FEATURES",
        }
    }

    /// The service that a `SERVICE` parameter names.
    pub fn named(name: &str) -> Option<Self> {
        [Self::Wms, Self::Wfs, Self::Wcs, Self::Wps]
            .into_iter()
            .find(|it| it.name().eq_ignore_ascii_case(name))
    }
}

/// The part of the catalog that a workspace or layer endpoint is confined to.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scope {
    /// The first path segment: a workspace or, for WMS and tiles, a global layer group.
    pub workspace: Option<SmolStr>,
    pub layer: Option<SmolStr>,
}

impl Scope {
    /// The path at which GeoServer takes a full name as it is. A workspace's endpoint would take a
    /// global group for its own layer of that name.
    pub fn path_for(&self, layer: &str, endpoint: &str) -> String {
        if layer.contains(':') { self.path(endpoint) } else { Self::default().path(endpoint) }
    }

    /// The path of an endpoint such as `wfs` or `gwc/service/wmts` in this scope.
    pub fn path(&self, endpoint: &str) -> String {
        let mut path = String::from("/");
        for name in self.workspace.iter().chain(&self.layer) {
            path.extend(encode_segment(name));
            path.push('/');
        }
        path + endpoint
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Endpoint {
    /// `/ows`, or a service's own path.
    Ows(Option<Service>),
    /// `/gwc/service`.
    Tiles,
    /// `/ogc/features/v1`.
    Features,
    /// Static files: `/schemas`, and those of the OpenLayers page. The whole path is in `rest`.
    Schemas,
    /// `/kml/icon` and `/styles`, which KML and JSON legends link to. The whole path is in `rest`.
    Icons,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    pub scope: Scope,
    pub endpoint: Endpoint,
    /// The decoded segments after the endpoint. Only the tile services' may be empty strings.
    pub rest: Vec<String>,
}

impl Route {
    /// Reads a path below GeoServer's base. `None` for every path that is not served.
    pub fn parse(path: &str) -> Option<Self> {
        let segments: Vec<String> =
            path.trim_matches('/').split('/').map(decode_segment).collect::<Option<_>>()?;
        let names: Vec<&str> = segments.iter().map(String::as_str).collect();
        // A workspace may itself be called `wms`, so the longest scope that fits is tried first,
        // except that nothing under the tile services' own paths is a scope.
        let tiles = (0..=2).find(|at| matches!(names.get(*at..), Some(["gwc", "service", ..])));
        let features = (0..=2).find(|at| matches!(names.get(*at..), Some(["ogc", "features", "v1", ..])));
        let (at, endpoint, length) = match (tiles, names.as_slice()) {
            (Some(at), _) => (at, Endpoint::Tiles, 2),
            (None, _) if let Some(at) = features => (at, Endpoint::Features, 3),
            (
                None,
                ["schemas", _, ..]
                | ["options.png"]
                | ["css", "geoserver.css"]
                | ["js", "geoserver.js"]
                | ["img", "logo-icon.svg"],
            ) => (0, Endpoint::Schemas, 0),
            (None, ["openlayers" | "openlayers3" | "openlayers10" | "webresources", .., file])
                if is_page_part(file) =>
            {
                (0, Endpoint::Schemas, 0)
            }
            (None, ["styles", .., file]) if is_image(file) => (0, Endpoint::Icons, 0),
            (None, ["kml", "icon", first, more @ ..]) if more.len() < 2 && ows_endpoint(first).is_none() => {
                (0, Endpoint::Icons, 0)
            }
            (None, _) => (0..=2).rev().find_map(|at| Some((at, ows_endpoint(names.get(at)?)?, 1)))?,
        };
        let (scope, rest) = (names.get(..at)?, segments.get(at + length..)?);
        let reserved = |name: &&str| matches!(*name, "rest" | "web" | "gwc" | "www" | "styles");
        let odd = |name: &&str| name.is_empty() || name.contains([':', ';']);
        if scope.first().is_some_and(reserved) || scope.iter().any(odd) {
            return None;
        }
        if matches!(endpoint, Endpoint::Ows(_)) && rest.len() > 1 {
            return None;
        }
        let name = |at: usize| scope.get(at).copied().map(SmolStr::from);
        Some(Self { scope: Scope { workspace: name(0), layer: name(1) }, endpoint, rest: rest.to_vec() })
    }
}

fn is_page_part(file: &str) -> bool {
    [".js", ".css", ".png", ".gif"].iter().any(|suffix| file.ends_with(suffix))
}

fn is_image(file: &str) -> bool {
    let suffix = file.rsplit_once('.').map_or("", |(_, suffix)| suffix);
    ["bmp", "gif", "jpeg", "jpg", "png", "svg"].iter().any(|it| it.eq_ignore_ascii_case(suffix))
}

fn ows_endpoint(name: &str) -> Option<Endpoint> {
    match name {
        "ows" => Some(Endpoint::Ows(None)),
        "wms" | "wfs" | "wcs" | "wps" => Some(Endpoint::Ows(Service::named(name))),
        _ => None,
    }
}

fn decode_segment(segment: &str) -> Option<String> {
    let decoded = percent_decode_str(segment).decode_utf8().ok()?;
    let climbs = matches!(&*decoded, "." | "..") || decoded.contains(['/', '\\']);
    (!climbs && !decoded.contains(char::is_control)).then(|| decoded.into_owned())
}

/// Writes a name so that it stays one segment of a path.
pub fn encode_segment(name: &str) -> PercentEncode<'_> {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b':').remove(b'@');
    utf8_percent_encode(name, ESCAPED)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scopes_come_before_the_endpoint() {
        let route = Route::parse("/my%20city/roads/wms/reflect").unwrap();
        assert_eq!(route.scope.path("wms"), "/my%20city/roads/wms");
        assert_eq!((route.endpoint, route.rest), (Endpoint::Ows(Some(Service::Wms)), vec!["reflect".into()]));
        assert_eq!(Route::parse("/wms/wfs/").unwrap().scope.path("wfs"), "/wms/wfs");
    }

    #[test]
    fn the_tile_cache_keeps_its_own_wms() {
        let route = Route::parse("/gwc/service/wms").unwrap();
        assert_eq!((route.scope, route.endpoint), (Scope::default(), Endpoint::Tiles));
    }

    #[test]
    fn the_preview_page_of_geoserver_3_gets_its_files() {
        for path in ["/openlayers10/ol.js", "/css/geoserver.css", "/js/geoserver.js", "/img/logo-icon.svg"] {
            assert_eq!(Route::parse(path).unwrap().endpoint, Endpoint::Schemas, "{path}");
        }
    }

    #[test]
    fn other_paths_are_not_served() {
        for path in [
            "/",
            "/rest/workspaces.json",
            "/rest/workspaces/wms",
            "/wms/../rest",
            "/schemas/%2e%2e/rest",
            "/schemas/a%2F..%2Frest",
            "/..;/wms",
            "/styles/point.sld",
            "/styles/%2e%2e/a.png",
            "/gwc/demo",
            "/gwc/rest/wms",
            "/WMS",
            "/a/b/c/wms",
        ] {
            assert_eq!(Route::parse(path), None, "{path}");
        }
    }
}
