//! The tile cache, at its own endpoints and behind WMS.

use super::direct::{GeoServer, QUARTER, configure, copy, map};
use crate::rig::Call;
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

/// One tile, which holds the whole sea.
const VIEW: &str = "srs=EPSG:4326&bbox=19.6875,59.0625,22.5,61.875&width=256&height=256";
const TILE: &str = "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetTile&format=image/png\
    &tileMatrixSet=EPSG:4326&tileMatrix=EPSG:4326:6&tileRow=10&tileCol=71";

#[test]
fn the_cache_ignores_a_filter() {
    let geoserver = GeoServer::start();
    let (tile, filter) = (format!("{TILE}&layer=coast:routes"), "&cql_filter=knots=8");
    let filtered = geoserver.painted(map(VIEW, "coast:routes") + filter);
    geoserver.assert_quirk(geoserver.painted(tile.clone() + filter), geoserver.painted(tile), filtered);
}

#[test]
fn the_cache_ignores_a_style_that_it_does_not_keep() {
    let geoserver = GeoServer::editing();
    let _lamps = Visitors::publish(Store::Geopackage, &[copy("lights", "lamps")]);
    let without_styles = "<GeoServerLayer><enabled>true</enabled><name>coast:lamps</name>\
        <mimeFormats><string>image/png</string></mimeFormats><metaWidthHeight><int>1</int><int>1</int></metaWidthHeight>\
        <gridSubsets><gridSubset><gridSetName>EPSG:4326</gridSetName></gridSubset></gridSubsets></GeoServerLayer>";
    configure([Call::new("PUT", "/gwc/rest/layers/coast:lamps").body("text/xml", without_styles)]);
    let tile = |style| geoserver.painted(format!("{TILE}&layer=coast:lamps&style={style}"));
    let styled = geoserver.painted(map(VIEW, "coast:lamps") + "&styles=point");
    geoserver.assert_quirk(tile("point"), tile(""), styled);
}

#[test]
fn a_tiled_map_is_the_nearest_tile() {
    let geoserver = GeoServer::start();
    let western_end = |path: String| {
        let picture = geoserver.get(path).picture().0;
        picture.enumerate_pixels().filter(|(_, _, pixel)| pixel[3] > 0).map(|(column, ..)| column).min()
    };
    let tile = map(VIEW, "coast:routes");
    let shifted = tile.replace("19.6875", "19.7375").replace("22.5", "22.55");
    geoserver.assert_quirk(
        western_end(format!("{shifted}&tiled=true")),
        western_end(tile),
        western_end(shifted),
    );
}

#[test]
fn a_tiled_map_ignores_a_clip() {
    let geoserver = GeoServer::start();
    let map = map(VIEW, "coast:routes");
    let (whole, clipped) =
        (geoserver.painted(format!("{map}&tiled=true")), geoserver.painted(format!("{map}&clip={QUARTER}")));
    geoserver.assert_quirk(geoserver.painted(format!("{map}&clip={QUARTER}&tiled=true")), whole, clipped);
}
