//! Mapbox vector tiles. Recording these needs GeoServer's extension.

use std::collections::BTreeSet;

use super::{EDGE, INSIDE, OUTSIDE, Tile, map};
use crate::rig::data::{Reach, project};
use crate::rig::vector_tile::{self, FORMAT};
use crate::rig::{PASSWORD, Reply, Rig, View};

const LIMITED: [&str; 6] = ["rows", "columns", "area", "clip", "mixed", "styles"];
const SEA: View = View { bounds: [20.0, 60.0, 22.0, 61.0], epsg: 4326 };

fn as_vectors(path: &str) -> String {
    path.replace("image/png", FORMAT).replace("png", "pbf")
}

#[track_caller]
fn assert_like_twin(rig: &Rig, user: &str, reply: &Reply, view: &View, path: &str) {
    assert_eq!(reply.assert_ok().assert_no_secret(user).kind(), FORMAT);
    let area = |layer: &str| Reach::of(user).area(layer.trim_end_matches("_labels"));
    let placed = |layer: &str| {
        area(layer).map(|it| project(&geo::Densify::densify(&geo::Euclidean, &it, 0.005), view.epsg))
    };
    let twin = rig.twin(user).get(path);
    assert!(!twin.assert_ok().body.is_empty());
    vector_tile::compare(&reply.body, &twin.body, (view.bounds, (256, 256)), placed, |_, _| false).unwrap();
}

fn endpoints(rig: &Rig) -> Vec<String> {
    let requests = rig
        .upstream()
        .take_requests()
        .into_iter()
        .filter(|it| it.parameter("format").as_deref() == Some(FORMAT));
    requests
        .map(|request| request.0.path.split('?').next().unwrap().rsplit('/').next().unwrap().into())
        .collect()
}

fn style(layer: &str, options: &str) -> String {
    let sld = format!(
        "<StyledLayerDescriptor version='1.0.0' xmlns='http://www.opengis.net/sld'><NamedLayer><Name>coast:{layer}</Name>\
        <UserStyle><FeatureTypeStyle><Rule><PolygonSymbolizer/></Rule>{options}</FeatureTypeStyle></UserStyle>\
        </NamedLayer></StyledLayerDescriptor>"
    );
    format!("&sld_body={}", form_urlencoded::byte_serialize(sld.as_bytes()).collect::<String>())
}

fn option(name: &str, value: &str) -> String {
    format!("<VendorOption name='vt-{name}'>{value}</VendorOption>")
}

#[test]
fn a_tile_is_the_twins_under_every_limit_and_in_every_service() {
    let rig = Rig::start();
    for user in LIMITED {
        let drawn = as_vectors(&map("coast:leases", &EDGE.view(), 256));
        let first = rig.user(user).get(&drawn);
        assert_like_twin(&rig, user, &first, &EDGE.view(), &drawn);
        for path in EDGE.spellings("coast:leases") {
            assert_like_twin(&rig, user, &rig.user(user).get(as_vectors(&path)), &EDGE.view(), &drawn);
        }
    }
}

#[test]
fn every_spelling_of_the_format_is_limited() {
    let rig = Rig::start();
    for path in [map("coast:leases", &EDGE.view(), 256), EDGE.wmts("coast:leases")] {
        let ask = |format: &str| rig.user("mixed").get(path.replace("image/png", format));
        let usual = ask(FORMAT);
        for format in ["pbf", "PBF", "application/x-protobuf;type=mapbox-vector"] {
            assert_eq!(ask(format).assert_ok().body, usual.body, "{format}");
        }
    }
}

#[test]
fn the_cache_serves_where_it_is_right() {
    let rig = Rig::start();
    let cases: [(&str, Tile, &[&str]); 7] = [
        ("full", EDGE, &["wmts"]),
        ("columns", EDGE, &["wmts"]),
        ("area", INSIDE, &["wmts"]),
        // An edge between hidden vertices would be bent into this grid's CRS.
        ("clip", INSIDE, &["wms"]),
        ("area", EDGE, &["wms"]),
        ("rows", INSIDE, &["wms"]),
        ("clip", OUTSIDE, &[]),
    ];
    for (user, tile, wanted) in cases {
        let reply = rig.user(user).get(as_vectors(&tile.wmts("coast:leases")));
        assert_eq!(endpoints(&rig), wanted, "{user}");
        match wanted {
            [] => assert_eq!((reply.status, reply.kind(), reply.body.len()), (200, FORMAT, 0)),
            _ => assert_like_twin(
                &rig,
                user,
                &reply,
                &tile.view(),
                &as_vectors(&map("coast:leases", &tile.view(), 256)),
            ),
        }
        rig.upstream().take_requests();
    }
}

#[test]
fn a_group_holds_each_member_under_its_own_limits() {
    let rig = Rig::start();
    for user in LIMITED {
        let drawn = as_vectors(&map("coast:atlas", &EDGE.view(), 256));
        let reply = rig.user(user).get(as_vectors(&EDGE.wmts("coast:atlas")));
        assert_like_twin(&rig, user, &reply, &EDGE.view(), &drawn);
    }
    // Only its first member has an area, and this tile lies outside that.
    let reply = rig.user("mixed").get(as_vectors(&OUTSIDE.wmts("coast:atlas")));
    assert_like_twin(
        &rig,
        "mixed",
        &reply,
        &OUTSIDE.view(),
        &as_vectors(&map("coast:atlas", &OUTSIDE.view(), 256)),
    );
    assert!(!rig.user("mixed").get(OUTSIDE.wmts("coast:atlas")).picture().is_blank());
    let whole = rig.user("rows").get(as_vectors(&map("coast:overview", &SEA, 256)));
    assert!(
        vector_tile::read(&whole.assert_no_secret("rows").body)
            .unwrap()
            .iter()
            .all(|it| it.layer != "wrecks")
    );
}

#[test]
fn the_area_holds_in_either_axis_order_and_in_a_wide_buffer() {
    let rig = Rig::start();
    let path = as_vectors(&map("coast:leases,coast:routes,coast:buoys", &SEA, 256));
    let north_first =
        path.replace("1.1.1", "1.3.0").replace("srs=", "crs=").replace("20,60,22,61", "60,20,61,22");
    let wide = as_vectors(&map("coast:leases,coast:routes", &INSIDE.view(), 256)) + "&buffer=250";
    for user in ["area", "clip"] {
        for (path, view) in [(&path, SEA), (&north_first, SEA), (&wide, INSIDE.view())] {
            assert_like_twin(&rig, user, &rig.user(user).get(path), &view, path);
        }
    }
}

#[test]
fn a_view_too_thin_for_geoserver_to_clip_is_refused() {
    let thin = View { bounds: [20.15, 60.11, 20.150_000_000_1, 60.2], epsg: 4326 };
    let path = as_vectors(&map("coast:leases", &thin, 256)) + "&buffer=2000";
    Rig::start().user("clip").get(path).assert_refused("wider BBOX");
}

#[test]
fn tile_json_lacks_a_hidden_member_that_has_the_name_of_a_permitted_one() {
    let rig =
        Rig::with().rules("[[rules]]\npriority = 1\naccess = 'allow'\nlayer = 'namesakes'").editing().start();
    let members =
        ["coast:leases", "inland:leases"].map(|name| serde_json::json!({"@type": "layer", "name": name}));
    let group =
        serde_json::json!({"layerGroup": {"name": "namesakes", "publishables": {"published": members}}});
    let cached = format!(
        "<GeoServerLayer><enabled>true</enabled><name>namesakes</name><mimeFormats><string>{FORMAT}</string></mimeFormats>\
        <gridSubsets><gridSubset><gridSetName>EPSG:900913</gridSetName></gridSubset></gridSubsets></GeoServerLayer>"
    );
    rig.geoserver().call(crate::rig::publish::send("POST", "/rest/layergroups", group)).assert_ok();
    rig.geoserver()
        .call(crate::rig::Call::new("PUT", "/gwc/rest/layers/namesakes").body("text/xml", cached))
        .assert_ok();
    let listed = ["full", "rows"].map(|user| {
        rig.user(user).get("/gwc/service/wmts/rest/namesakes//tilejson/pbf?format=application/json")
    });
    rig.geoserver().delete("/rest/layergroups/namesakes").assert_ok();
    assert_eq!(listed.map(|it| it.assert_ok().json()["vector_layers"].as_array().unwrap().len()), [2, 0]);
}

#[test]
fn a_layer_whose_geometry_is_hidden_is_left_out() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'leases'\n\
        attributes = { name = 'readonly' }";
    let rig = Rig::with().rules(rule).start();
    let ask = |layers| rig.user("rows").get(as_vectors(&map(layers, &SEA, 256))).assert_ok().body.clone();
    assert_eq!(ask("coast:leases,coast:routes"), ask("coast:routes"));
    assert!(ask("coast:leases").is_empty());
    let tile = |layer| rig.user("rows").get(as_vectors(&INSIDE.wmts(layer)));
    assert_eq!(
        tile("coast:atlas").assert_ok().body,
        rig.user("rows").get(as_vectors(&map("coast:traffic", &INSIDE.view(), 256))).body
    );
    assert_eq!(tile("coast:leases").text(), tile("coast:absent").text().replace("absent", "leases"));
}

#[test]
fn layers_of_one_name_keep_their_own_columns() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'columns'\nworkspace = 'inland'";
    let rig = Rig::with().rules(rule).start();
    let keys = |layers| {
        let reply = rig.user("columns").get(as_vectors(&map(
            layers,
            &View { bounds: [0.0, 50.0, 40.0, 70.0], ..SEA },
            256,
        )));
        let features = vector_tile::read(&reply.assert_ok().assert_lacks("SECRET-holder").body).unwrap();
        BTreeSet::from_iter(features.into_iter().flat_map(|it| it.properties.into_keys()))
    };
    assert_eq!(keys("coast:leases,inland:leases"), &keys("coast:leases") | &keys("inland:leases"));
}

#[test]
fn a_styles_options_reach_no_hidden_column_and_no_hidden_part() {
    let rig = Rig::start();
    let ask = |user: &str, options: &str| {
        rig.user(user).get(as_vectors(&map("coast:leases", &SEA, 256)) + &style("leases", options))
    };
    ask("columns", &option("coalesce", "true")).assert_refused("vt-coalesce");
    for name in ["attributes", "label-attributes"] {
        let [hidden, missing] = ["name, fee", "name, nix"].map(|list| ask("columns", &option(name, list)));
        assert_eq!(hidden.assert_refused("lacks").text(), missing.text());
        ask("columns", &option(name, "name, kind")).assert_ok();
    }
    // The labels of clipped leases stand where those of the twin's do, and not in the middle of the whole.
    let path = as_vectors(&map("coast:leases", &SEA, 256));
    let twins = format!("{path}{}", style("leases", &option("labels", "true")).replace("coast%3A", ""));
    let reply = ask("clip", &option("labels", "true"));
    assert_like_twin(&rig, "clip", reply.assert_contains("leases_labels"), &SEA, &twins);
}

#[test]
fn descriptions_offer_only_what_is_served() {
    let rig = Rig::start();
    let layers = |user: &str, layer: &str| {
        let path = format!("/gwc/service/wmts/rest/coast:{layer}//tilejson/pbf?format=application/json");
        rig.user(user).get(path).assert_ok().json()["vector_layers"].clone()
    };
    let mut readable = layers("full", "leases");
    for hidden in ["holder", "fee"] {
        readable[0]["fields"].as_object_mut().unwrap().remove(hidden).unwrap();
    }
    assert_eq!(layers("columns", "leases"), readable);
    for path in [
        "/coast/leases/gwc/service/wmts?request=GetCapabilities",
        "/gwc/service/tms/1.0.0",
        "/gwc/service/wms?service=WMS&request=GetCapabilities&tiled=true",
    ] {
        let offers_grid = |user: &str| {
            let text = rig.user(user).get(path).assert_ok().text();
            assert!(text.contains(FORMAT) || text.contains("@pbf"), "{path}");
            // WMS-C first lists the formats of all layers together.
            text.rsplit("</GetMap>").next().unwrap().contains("utfgrid")
        };
        assert_eq!(["rows", "area"].map(offers_grid), [true, false], "{path}");
    }
    let formats = |user: &str| {
        rig.user(user).get("/coast/leases/wms?request=GetCapabilities").select("GetMap/Format").join(" ")
    };
    assert!(formats("rows").contains("topojson") && !formats("columns").contains("topojson"));
    assert!(formats("columns").contains(FORMAT));
}

#[test]
#[ignore = "needs GDAL's ogr2ogr"]
fn gdal_finds_just_the_permitted_features_and_fields() {
    let rig = Rig::start();
    let url = format!("{}/gwc/service/tms/1.0.0/coast:leases@EPSG:900913@pbf/4/8/11.pbf", rig.url());
    let tile = crate::rig::Client::new(rig.data_address(), "").login("mixed", PASSWORD).get(url);
    std::fs::write(rig.path("tile.pbf"), &tile.assert_ok().body).unwrap();
    let mut gdal = std::process::Command::new("ogr2ogr");
    let output = gdal.args(["-f", "GeoJSON", "/vsistdout/"]).arg(rig.path("tile.pbf")).output().unwrap();
    let read: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let twin = rig
        .twin("mixed")
        .get("/wfs?request=GetFeature&version=2.0.0&typeNames=coast:leases&outputFormat=json")
        .json();
    let contents = |collection: &serde_json::Value| {
        let all = Vec::from_iter(
            collection["features"].as_array().unwrap().iter().map(|it| it["properties"].as_object().unwrap()),
        );
        let fields = all.iter().flat_map(|it| it.keys()).filter(|key| *key != "mvt_id");
        (
            BTreeSet::from_iter(all.iter().map(|it| it["name"].to_string())),
            BTreeSet::from_iter(fields.cloned()),
        )
    };
    assert_eq!(contents(&read), contents(&twin));
}
