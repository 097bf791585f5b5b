//! A row filter on an image mosaic chooses its granules. `rows` may read those whose name starts with `open`.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{Raster, V1_0, V1_1, V2_0};
use crate::rig::data::geotiff::granule;
use crate::rig::visitors::Visitors;
use crate::rig::{Reply, Rig, Setup};

const OPEN: &str = "<Filter><PropertyIsLike wildCard='*' singleChar='.' escapeChar='!'>\
    <PropertyName>location</PropertyName><Literal>open*</Literal></PropertyIsLike></Filter>";

/// Three granules side by side, from 20°E to 26°E. The last is hidden.
fn start(coverage: Value) -> (Rig, Visitors) {
    start_with(Rig::with(), coverage)
}

fn start_without_account(coverage: Value) -> (Rig, Visitors) {
    start_with(
        Rig::with().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD"),
        coverage,
    )
}

fn start_with(setup: Setup, coverage: Value) -> (Rig, Visitors) {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'pieces'\n\
        read = \"location LIKE 'open%'\"\n";
    let rig = setup.rules(rule).editing().start();
    let granules = [("open_a", 20.0, 10), ("open_b", 22.0, 20), ("naval", 24.0, 200)];
    (rig, Visitors::mosaic(&granules.map(|(name, west, grey)| (name, granule(west, grey))), [coverage]))
}

fn requests() -> [String; 4] {
    let small = "bbox=20,60,26,61&width=60&height=10";
    [
        format!(
            "/wms?service=WMS&version=1.1.1&request=GetMap&layers=coast:pieces&srs=EPSG:4326&{small}&format=image/png&transparent=true"
        ),
        format!("{V1_0}&coverage=coast:pieces&crs=EPSG:4326&{small}"),
        format!(
            "{V1_1}&identifier=coast:pieces&boundingBox=60,21.9,60.1,24.1,urn:ogc:def:crs:EPSG::4326&gridBaseCrs=EPSG:4326"
        ),
        format!("{V2_0}&coverageId=coast__pieces&scaleFactor=0.1"),
    ]
}

fn greys(reply: &Reply) -> Vec<u8> {
    let all: BTreeSet<u8> = match reply.assert_ok().kind() {
        "image/png" => {
            reply.picture().0.pixels().filter(|pixel| pixel[3] > 0).map(|pixel| pixel[0]).collect()
        }
        _ => Raster::of(reply).values.iter().map(|value| *value as u8).collect(),
    };
    all.into_iter().filter(|grey| *grey > 0).collect()
}

#[test]
fn no_filter_of_the_client_brings_a_hidden_granule_back() {
    let (rig, _mosaic) = start(json!({"name": "pieces", "keywords": {"string": ["orthophoto"]}}));
    let xml: String = form_urlencoded::byte_serialize(OPEN.as_bytes()).collect();
    for path in requests() {
        assert_eq!(greys(&rig.user("full").get(&path)), [10, 20, 200], "{path}");
        for filter in ["", &format!("&filter={xml}"), "&cql_filter=location+IS+NOT+NULL"] {
            assert_eq!(greys(&rig.user("rows").get(format!("{path}{filter}"))), [10, 20], "{path}{filter}");
        }
    }
}

#[test]
fn a_rule_does_not_take_the_place_of_the_mosaics_own_filter() {
    let own = json!({"entry": [{"string": ["Filter", "location <> 'open_a.tif'"]}]});
    let (rig, _mosaic) = start(json!({"name": "pieces", "parameters": own}));
    for path in requests() {
        assert_eq!(greys(&rig.user("rows").get(&path)), [20], "{path}");
    }
}

#[test]
fn without_rest_a_mosaic_is_known_by_how_it_is_drawn() {
    let (rig, _mosaic) = start_without_account(json!({"name": "pieces"}));
    for path in requests() {
        assert_eq!(greys(&rig.user("rows").get(&path)), [10, 20], "{path}");
    }
}

#[test]
fn without_rest_a_mosaics_own_filter_is_not_dropped() {
    let own = json!({"entry": [{"string": ["Filter", "location <> 'open_a.tif'"]}]});
    let (rig, _mosaic) = start_without_account(json!({"name": "pieces", "parameters": own}));
    for path in requests() {
        rig.user("rows").get(path).assert_refused("permission to GET /rest/workspaces/*/coverages/*");
    }
}

#[test]
fn a_keyword_does_not_make_a_mosaic() {
    let keywords = json!({"string": ["ImageMosaic"]});
    let (rig, _mosaic) = start(json!({"name": "pieces", "nativeFormat": "GeoTIFF", "keywords": keywords}));
    for path in requests() {
        rig.user("rows").get(path).assert_refused("only for a mosaic");
    }
}
