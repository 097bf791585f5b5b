//! Rasters, in WMS and WCS.

use std::collections::BTreeSet;

use serde_json::json;

use super::direct::{GeoServer, QUARTER, SEA, configure, map};
use crate::rig::Call;
use crate::rig::data::geotiff::{chart, granule};
use crate::rig::publish::send;
use crate::rig::visitors::Visitors;

const COVERAGE: &str = "/wcs?service=WCS&version=2.0.1&request=GetCoverage&format=image/png";

#[test]
fn a_plain_raster_ignores_a_filter() {
    let geoserver = GeoServer::start();
    let reply = geoserver.get(map(SEA, "coast:chart") + "&cql_filter=EXCLUDE");
    geoserver.assert_quirk(!reply.is_refusal() && !reply.picture().is_blank(), true, false);
}

#[test]
fn a_filter_replaces_that_of_a_mosaic() {
    let geoserver = GeoServer::editing();
    let granules = [("a", granule(20.0, 10)), ("b", granule(22.0, 20))];
    let own = json!({"entry": [{"string": ["Filter", "location = 'a.tif'"]}]});
    let _mosaic = Visitors::mosaic(&granules, [json!({"name": "pieces", "parameters": own})]);
    let greys = |rest| {
        let picture = geoserver
            .get(map("srs=EPSG:4326&bbox=20,60,24,61&width=40&height=10", "coast:pieces") + rest)
            .picture();
        picture
            .0
            .pixels()
            .filter(|pixel| pixel[3] > 0 && pixel[0] > 0)
            .map(|pixel| pixel[0])
            .collect::<BTreeSet<_>>()
    };
    assert_eq!(greys(""), [10].into());
    geoserver.assert_quirk(greys("&cql_filter=location IS NOT NULL"), [10, 20].into(), [10].into());
}

#[test]
fn wcs_ignores_a_clip() {
    let geoserver = GeoServer::start();
    let picture = geoserver.get(format!("{COVERAGE}&coverageId=coast__chart&clip={QUARTER}")).picture();
    // Blue is 150 in every cell of the chart.
    let cells = picture.0.pixels().filter(|pixel| pixel[3] > 0 && pixel[2] == 150).count();
    geoserver.assert_quirk(cells, 160 * 80, 40 * 80);
}

/// The workspace `coast__old`, with a copy of the chart.
struct OldCoast;

impl OldCoast {
    fn publish() -> Self {
        // A run that was killed may have left it.
        drop(Self);
        let (store, published) = ("/rest/workspaces/coast__old/coveragestores/chart", Self);
        configure([
            send("POST", "/rest/workspaces", json!({"workspace": {"name": "coast__old"}})),
            Call::new("PUT", &format!("{store}/file.geotiff?coverageName=chart")).body("image/tiff", chart()),
        ]);
        published
    }
}

impl Drop for OldCoast {
    fn drop(&mut self) {
        configure([Call::new("DELETE", "/rest/workspaces/coast__old?recurse=true")]);
    }
}

#[test]
fn a_coverage_id_takes_the_longest_workspace() {
    let geoserver = GeoServer::editing();
    let _mosaic = Visitors::mosaic(&[("a", granule(20.0, 10))], [json!({"name": "old__chart"})]);
    let blue = || {
        geoserver.get(format!("{COVERAGE}&coverageId=coast__old__chart&scaleFactor=0.1")).picture().0[(4, 4)]
            [2]
    };
    assert_eq!(blue(), 10);
    let _workspace = OldCoast::publish();
    geoserver.assert_quirk(blue(), 150, 10);
}
