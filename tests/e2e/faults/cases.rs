//! One request for each way in which a reply is finished.

use super::{Call, PLANTED};
use crate::rig::data::{Reach, USERS};

#[derive(Clone, Copy, PartialEq)]
pub enum Treatment {
    /// Nothing is hidden from the caller.
    Open,
    /// GeoServer applies the limit. Only its errors, which may quote the limit, must be kept back.
    Guarded,
    /// The reply is read and written anew.
    Rewritten,
}

#[derive(Clone)]
pub struct Case {
    pub name: &'static str,
    pub user: &'static str,
    pub call: Call,
    pub treatment: Treatment,
}

impl Case {
    /// Whether the bytes hold something that is hidden from the caller: in ASCII, UTF-16 or UTF-32, also under gzip.
    pub fn is_betrayed_by(&self, body: &[u8]) -> bool {
        let mut unpacked = Vec::new();
        std::io::copy(&mut flate2::read::GzDecoder::new(body), &mut unpacked).ok();
        let mut text = [body, &unpacked].concat();
        if text.contains(&0) {
            text.retain(|byte| *byte != 0);
        }
        let mut secrets =
            if USERS.contains(&self.user) { Reach::of(self.user).secrets() } else { Vec::new() };
        secrets.extend((self.treatment != Treatment::Open).then_some(PLANTED));
        let text = String::from_utf8_lossy(&text);
        secrets.iter().any(|secret| text.contains(secret))
    }
}

const FEATURES: &str = "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:leases";
const SCHEMA: &str = "/wfs?service=WFS&version=2.0.0&request=DescribeFeatureType&typeNames=coast:leases";
const MAP: &str = "/wms?service=WMS&version=1.1.1&srs=EPSG:4326&bbox=20,60,22,61&width=160&height=80";
const COVERAGE: &str = "/wcs?service=WCS&version=2.0.1&coverageId=coast__depths";
const DELETE: &str = r#"<Transaction service="WFS" version="1.1.0" xmlns="http://www.opengis.net/wfs">
    <Delete typeName="coast:sightings" xmlns:coast="https://example.org/coast"><Filter xmlns="http://www.opengis.net/ogc">
    <PropertyIsEqualTo><PropertyName>name</PropertyName><Literal>no such row</Literal></PropertyIsEqualTo>
    </Filter></Delete></Transaction>"#;
const EXECUTE: &str = r#"<Execute service="WPS" version="1.0.0" xmlns="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
    <ows:Identifier>vec:Count</ows:Identifier><DataInputs><Input><ows:Identifier>features</ows:Identifier>
    <Reference xlink:href="http://geoserver/wfs" method="POST"><Body>
    <GetFeature service="WFS" version="1.0.0" xmlns="http://www.opengis.net/wfs"><Query typeName="coast:leases"/></GetFeature>
    </Body></Reference></Input></DataInputs></Execute>"#;

pub fn all() -> Vec<Case> {
    use Treatment::{Guarded, Open, Rewritten};
    let features = |format: &str| format!("{FEATURES}&outputFormat={format}");
    let map = |layers: &str, format: &str| format!("{MAP}&request=GetMap&layers={layers}&format={format}");
    let info = |format: &str| {
        format!(
            "{MAP}&request=GetFeatureInfo&layers=coast:leases&query_layers=coast:leases&x=30&y=68&info_format={format}"
        )
    };
    let capabilities = |service: &str| format!("/ows?service={service}&request=GetCapabilities");
    let coverage = |more: &str| format!("{COVERAGE}&request=GetCoverage&format=image/tiff{more}");
    let tile = "/gwc/service/wmts/rest/coast:leases//EPSG:900913/EPSG:900913:9/147/285?format=image/png";
    let tile_json = "/gwc/service/wmts/rest/coast:leases//tilejson/png?format=application/json";
    let by_id = "/wfs?service=WFS&version=2.0.0&request=GetFeature&id=leases.1\
        &storedQuery_id=urn:ogc:def:query:OGC-WFS::GetFeatureById";
    let legend = "/wms?service=WMS&version=1.1.1&request=GetLegendGraphic&layer=coast:overview&format=";
    let reads = [
        ("open GML", "full", Open, FEATURES.into()),
        ("open map", "full", Open, map("coast:leases", "image/png")),
        ("rows map", "rows", Guarded, map("coast:leases", "image/png")),
        ("rows feed", "rows", Guarded, map("coast:leases", "application/atom%2Bxml")),
        ("rows info", "rows", Guarded, info("text/html")),
        ("rows CSV", "rows", Guarded, features("csv")),
        ("rows GML", "rows", Rewritten, FEATURES.into()),
        ("rows JSON", "rows", Rewritten, features("json")),
        ("rows shapefile", "rows", Rewritten, features("shape-zip")),
        ("columns GML", "columns", Rewritten, FEATURES.into()),
        ("columns GML 2", "columns", Rewritten, features("GML2")),
        ("columns JSON", "columns", Rewritten, features("json")),
        ("columns CSV", "columns", Rewritten, features("csv")),
        ("cut info", "clip", Rewritten, info("application/json")),
        ("one feature", "columns", Rewritten, by_id.into()),
        ("XML schema", "columns", Rewritten, SCHEMA.into()),
        ("JSON schema", "columns", Rewritten, format!("{SCHEMA}&outputFormat=application/json")),
        ("cut GML", "clip", Rewritten, FEATURES.into()),
        ("cut JSON", "clip", Rewritten, features("json")),
        ("cropped map", "area", Rewritten, map("coast:chart", "image/png")),
        ("layered map", "mixed", Rewritten, map("coast:chart,coast:leases", "image/png")),
        ("edge tile", "area", Rewritten, tile.into()),
        ("stacked legend", "rows", Rewritten, format!("{legend}image/png")),
        ("joined legend", "rows", Rewritten, format!("{legend}application/json")),
        ("WMS capabilities", "rows", Rewritten, capabilities("WMS")),
        ("WFS capabilities", "rows", Rewritten, capabilities("WFS")),
        ("WCS capabilities", "rows", Rewritten, capabilities("WCS")),
        ("tile maps", "rows", Rewritten, "/gwc/service/tms/1.0.0".into()),
        ("TileJSON", "area", Rewritten, tile_json.into()),
        ("coverage description", "area", Rewritten, format!("{COVERAGE}&request=DescribeCoverage")),
        ("coverage", "area", Rewritten, coverage("")),
        ("compressed coverage", "area", Rewritten, coverage("&geotiff:compression=Deflate")),
        ("multipart coverage", "area", Rewritten, coverage("&mediaType=multipart/related")),
    ];
    let case = |name, user, treatment, call| Case { name, user, call, treatment };
    let mut cases: Vec<_> =
        reads.map(|(name, user, treatment, path)| case(name, user, treatment, Call::from(path))).into();
    cases.push(case("transaction", "editor", Rewritten, Call::post("/wfs", DELETE)));
    cases
}

/// These are apart, since only a GeoServer with the WPS extension can record them.
pub fn of_wps() -> Vec<Case> {
    let calls =
        [("processes", "/wps?request=GetCapabilities".into()), ("execution", Call::post("/wps", EXECUTE))];
    calls.map(|(name, call)| Case { name, user: "rows", call, treatment: Treatment::Rewritten }).into()
}

pub fn named(name: &str) -> Case {
    all().into_iter().chain(of_wps()).find(|case| case.name == name).unwrap()
}
