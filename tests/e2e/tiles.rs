//! WMTS, TMS, WMS-C and XYZ.

mod metatiles;
mod vector;

use crate::rig::{Call, PASSWORD, Picture, Reply, Rig, View};

/// A tile of the grid EPSG:900913: level, column, and row from the top.
#[derive(Clone, Copy)]
struct Tile(u32, u32, u32);

/// Where each lies for the western area.
const INSIDE: Tile = Tile(11, 1141, 591);
const EDGE: Tile = Tile(9, 285, 147);
const OUTSIDE: Tile = Tile(10, 573, 292);

impl Tile {
    fn view(self) -> View {
        let half = 20_037_508.34;
        let side = 2.0 * half / f64::from(1 << self.0);
        let (west, north) = (f64::from(self.1) * side - half, half - f64::from(self.2) * side);
        View { bounds: [west, north - side, west + side, north], epsg: 3857 }
    }

    fn wmts(self, layer: &str) -> String {
        let Self(level, column, row) = self;
        format!(
            "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetTile&layer={layer}&format=image/png\
            &tilematrixset=EPSG:900913&tilematrix=EPSG:900913:{level}&tilerow={row}&tilecol={column}"
        )
    }

    fn spellings(self, layer: &str) -> [String; 8] {
        let Self(level, column, row) = self;
        let quadkey = String::from_iter(
            (0..level).rev().map(|bit| ((column >> bit & 1) + 2 * (row >> bit & 1)).to_string()),
        );
        let tms = format!("/gwc/service/tms/1.0.0/{layer}@EPSG%3A900913@png/{level}/{column}");
        [
            self.wmts(layer),
            format!("/coast{}", self.wmts(layer.trim_start_matches("coast:"))),
            format!(
                "/gwc/service/wmts/rest/{layer}//EPSG:900913/EPSG:900913:{level}/{row}/{column}?format=image/png"
            ),
            format!("{tms}/{}.png", (1 << level) - 1 - row),
            format!("{tms}/{row}.png?flipY=true"),
            format!("/gwc/service{}", map(layer, &self.view(), 256).replace("3857", "900913")),
            format!("/gwc/service/gmaps?layers={layer}&zoom={level}&x={column}&y={row}&format=image/png"),
            format!("/gwc/service/ve?layers={layer}&quadkey={quadkey}&format=image/png"),
        ]
    }
}

fn map(layer: &str, view: &View, size: u32) -> String {
    let bbox = view.bounds.map(|number| number.to_string()).join(",");
    format!(
        "/wms?service=WMS&version=1.1.1&request=GetMap&layers={layer}&srs=EPSG:{}&bbox={bbox}\
        &width={size}&height={size}&format=image/png&transparent=true",
        view.epsg
    )
}

#[track_caller]
fn assert_shows(rig: &Rig, user: &str, reply: &Reply, view: &View, layers: &[&str]) {
    let size = reply.picture().0.width();
    let with_style = |layer: &str| map(&layer.replace('@', "&styles="), view, size);
    let parts: Vec<_> =
        layers.iter().map(|layer| (layer.split('@').next().unwrap(), with_style(layer))).collect();
    assert!(!reply.picture().is_blank());
    rig.assert_drawn_like_twin(user, reply, view, &parts);
}

/// The endpoints that were asked for pictures.
fn drawn_by(rig: &Rig) -> Vec<String> {
    let requests = rig.upstream().take_requests().into_iter();
    let pictures =
        requests.filter(|request| request.parameter("format").is_some_and(|it| it.starts_with("image/")));
    pictures
        .map(|request| request.0.path.split('?').next().unwrap().rsplit('/').next().unwrap().into())
        .collect()
}

#[test]
fn without_limits_every_spelling_is_the_cached_tile() {
    let rig = Rig::start();
    let cached = rig.geoserver().get(EDGE.wmts("coast:leases"));
    for path in EDGE.spellings("coast:leases") {
        assert_eq!(rig.user("full").get(&path).assert_ok().body, cached.body, "{path}");
    }
    assert_eq!(rig.upstream().take_requests().len(), 8);
}

#[test]
fn a_tile_inside_the_area_is_the_cached_tile() {
    let rig = Rig::start();
    let reply = rig.user("area").get(INSIDE.wmts("coast:leases"));
    assert_eq!(reply.body, rig.geoserver().get(INSIDE.wmts("coast:leases")).body);
    assert_eq!(reply.header("cache-control"), "private, max-age=3600, must-revalidate");
    assert!(!reply.picture().is_blank());
}

#[test]
fn a_tile_outside_the_area_is_blank_and_costs_no_picture() {
    let rig = Rig::start();
    for path in OUTSIDE.spellings("coast:chart") {
        assert!(rig.user("area").get(&path).picture().is_blank(), "{path}");
    }
    assert!(rig.user("area").get(OUTSIDE.wmts("coast:chart").replace("png", "jpeg")).picture().is_blank());
    assert!(drawn_by(&rig).is_empty());
}

#[test]
fn a_tile_on_the_edge_is_the_cached_tile_masked() {
    let rig = Rig::start();
    for path in EDGE.spellings("coast:chart") {
        assert_shows(&rig, "area", &rig.user("area").get(&path), &EDGE.view(), &["coast:chart"]);
        assert_eq!(drawn_by(&rig), ["wmts"], "{path}");
    }
    let jpeg = rig.user("area").get(EDGE.wmts("coast:chart").replace("png", "jpeg"));
    assert_eq!(jpeg.kind(), "image/jpeg");
    assert_shows(&rig, "area", &jpeg, &EDGE.view(), &["coast:chart"]);
}

#[test]
fn every_grid_is_placed_where_the_cache_has_it() {
    let rig = Rig::start();
    for (grid, epsg, place) in [
        ("EPSG:4326", 4326, "EPSG:4326:8/42/285"),
        ("WebMercatorQuadx2", 3857, "9/147/285"),
        ("UTM34WGS84Quad", 32634, "8/170/127"),
    ] {
        let path = format!("/gwc/service/wmts/rest/coast:leases/{grid}/{place}?format=image/png");
        let direct = rig.geoserver().get(&path);
        let bounds: Vec<f64> =
            direct.header("geowebcache-tile-bounds").split(',').map(|n| n.parse().unwrap()).collect();
        let view = View { bounds: bounds.try_into().unwrap(), epsg };
        for user in ["area", "mixed"] {
            assert_shows(&rig, user, &rig.user(user).get(&path), &view, &["coast:leases"]);
        }
    }
}

#[test]
fn a_wms_c_box_near_a_tile_is_masked_as_that_tile() {
    let rig = Rig::start();
    let shifted = View { bounds: EDGE.view().bounds.map(|number| number + 5000.0), epsg: 3857 };
    let path = format!("/gwc/service{}", map("coast:chart", &shifted, 256).replace("3857", "900913"));
    assert_shows(&rig, "area", &rig.user("area").get(&path), &EDGE.view(), &["coast:chart"]);
    rig.user("area").get(path.replace("=256", "=300")).assert_refused("tile");
}

#[test]
fn a_row_limit_is_drawn_through_wms() {
    let rig = Rig::start();
    for path in EDGE.spellings("coast:leases") {
        assert_shows(&rig, "rows", &rig.user("rows").get(&path), &EDGE.view(), &["coast:leases"]);
        assert_eq!(drawn_by(&rig), ["wms"], "{path}");
    }
}

#[test]
fn a_group_is_drawn_from_its_permitted_members() {
    let rig = Rig::start();
    let members = ["coast:chart", "coast:leases@coast:leases_bold", "coast:routes", "coast:buoys"];
    let tile = Tile(8, 143, 73);
    for user in ["columns", "area", "mixed"] {
        let tile = if user == "mixed" { tile } else { Tile(8, 142, 73) };
        assert_shows(&rig, user, &rig.user(user).get(tile.wmts("coast:overview")), &tile.view(), &members);
    }
}

#[test]
fn a_group_whose_members_share_one_area_stays_cached() {
    let rig = Rig::start();
    let reply = rig.user("area").get(EDGE.wmts("coast:atlas"));
    assert_eq!(drawn_by(&rig), ["wmts"]);
    assert_shows(&rig, "area", &reply, &EDGE.view(), &["coast:atlas"]);
}

#[test]
fn a_hidden_layer_looks_missing() {
    let rig = Rig::start();
    let documents = [
        "/gwc/service/tms/1.0.0/coast:wrecks@EPSG:4326@png",
        "/gwc/service/wmts/rest/coast:wrecks//tilejson/png",
    ];
    for path in EDGE.spellings("coast:wrecks").into_iter().chain(documents.map(String::from)) {
        let (hidden, missing) =
            (rig.user("rows").get(&path), rig.user("rows").get(path.replace("wrecks", "nothing")));
        hidden.assert_refused("wrecks");
        assert_eq!(
            (hidden.status, hidden.text().replace("wrecks", "nothing")),
            (missing.status, missing.text())
        );
    }
    assert_eq!(rig.user("rows").get("/gwc/service/kml/coast:wrecks.png.kml").status, 404);
}

#[test]
fn xyz_has_a_blank_tile_where_the_layer_has_none_and_no_tile_beyond_the_world() {
    let rig = Rig::start();
    for user in ["full", "rows"] {
        let ask = |place: &str| rig.user(user).get(format!("/gwc/service/gmaps?layers=coast:leases&{place}"));
        assert!(ask("zoom=7&x=1&y=36").picture().is_blank());
        assert_eq!(
            ["zoom=7&x=128&y=36", "zoom=99&x=1&y=1", "zoom=7&x=-1&y=0"].map(|it| ask(it).status),
            [400; 3]
        );
    }
    rig.user("rows")
        .get("/gwc/service/ve?layers=coast:leases&quadkey=124")
        .assert_refused("digits from 0 to 3");
}

#[test]
fn style_limits_hold_and_the_rules_default_comes_from_the_cache() {
    let rig = Rig::start();
    for path in EDGE.spellings("coast:leases") {
        assert_shows(&rig, "styles", &rig.user("styles").get(&path), &EDGE.view(), &["coast:leases"]);
        assert_eq!(drawn_by(&rig), ["wmts"], "{path}");
    }
    for key in ["style", "styles"] {
        rig.user("styles")
            .get(format!("{}&{key}=coast:leases_by_fee", EDGE.wmts("coast:leases")))
            .assert_refused("style");
    }
}

#[test]
fn parameter_filters_work_and_cannot_reach_what_is_hidden() {
    let rig = Rig::start();
    let filtered = |filter: &str| format!("{}&cql_filter={filter}", EDGE.wmts("coast:leases"));
    for user in ["full", "columns", "mixed"] {
        let reply = rig.user(user).get(filtered("kind<>'kelp'"));
        let twin = map("coast:leases&cql_filter=kind<>'kelp'", &EDGE.view(), 256);
        rig.assert_drawn_like_twin(user, &reply, &EDGE.view(), &[("coast:leases", twin)]);
    }
    rig.user("columns").get(filtered("fee>1000")).assert_refused("fee");
    rig.user("full").get(filtered("property('fee')>1")).assert_refused("property");
}

#[test]
fn utfgrid_is_refused_where_it_would_have_to_be_cropped_or_stripped() {
    let rig = Rig::start();
    let grid = |tile: Tile| tile.wmts("coast:leases").replace("image/png", "application/json;type=utfgrid");
    rig.user("full").get(grid(EDGE)).assert_contains("SECRET-holder");
    rig.user("area").get(grid(INSIDE)).assert_contains("Skär");
    // The cached one would also hold the hidden features that a large symbol brings in.
    assert!(rig.upstream().take_requests().pop().unwrap().parameter("cql_filter").is_some());
    rig.user("rows").get(grid(EDGE)).assert_contains("Skär").assert_no_secret("rows");
    for user in ["columns", "area"] {
        rig.user(user).get(grid(EDGE)).assert_refused("image/png");
    }
}

#[test]
fn feature_info_obeys_every_limit() {
    let rig = Rig::start();
    let tile = Tile(8, 142, 73);
    let found = |user: &str, (i, j): (u32, u32)| {
        let info = format!("&infoformat=application/json&i={i}&j={j}");
        let kvp = rig.user(user).get(tile.wmts("coast:leases").replace("GetTile", "GetFeatureInfo") + &info);
        let rest = format!(
            "/gwc/service/wmts/rest/coast:leases/EPSG:900913/EPSG:900913:8/73/142/{j}/{i}?format=application/json"
        );
        rig.user(user).get(rest).assert_no_secret(user).assert_like(&kvp);
        kvp.json()["features"][0]["id"].as_str().map(String::from)
    };
    let (naval, in_hole) = ((80, 40), (125, 210));
    assert_eq!(found("full", (170, 40)).as_deref(), Some("leases.27"));
    assert_eq!(found("rows", (170, 40)), None);
    assert_eq!(found("columns", naval).as_deref(), Some("leases.25"));
    assert_eq!(found("full", in_hole).as_deref(), Some("leases.10"));
    assert_eq!(found("area", in_hole), None);
}

#[test]
fn a_validator_confirms_only_the_tile_that_the_user_would_get() {
    let rig = Rig::start();
    let path = EDGE.wmts("coast:leases");
    let again =
        |user: &str, header, value: &str| rig.user(user).call(Call::from(&path).header(header, value)).status;

    let whole = rig.user("full").get(&path);
    let modified = whole.header("last-modified");
    assert_eq!(again("full", "if-modified-since", modified), 304);
    for user in ["area", "rows"] {
        assert_eq!(again(user, "if-modified-since", modified), 200);
        let limited = rig.user(user).get(&path);
        assert_eq!(limited.header("last-modified"), "");
        assert_eq!(again(user, "if-none-match", limited.header("etag")), 304);
        assert_eq!(again("mixed", "if-none-match", limited.header("etag")), 200);
    }
    assert_eq!(again("guest", "if-modified-since", modified), 400);
}

#[test]
fn tile_json_and_tile_maps_describe_what_the_user_may_see() {
    let rig = Rig::start();
    let json = rig
        .user("area")
        .get("/gwc/service/wmts/rest/coast:leases//tilejson/png?format=application/json")
        .json();
    assert_eq!(json["bounds"], serde_json::json!([20.1, 60.1, 21.1, 60.9]));
    assert!(json["tiles"][0].as_str().unwrap().starts_with(&rig.url()));
    let links =
        rig.user("area").get("/gwc/service/tms/1.0.0/coast:leases@EPSG:4326@png").select("TileSet/@href");
    assert!(links[0].starts_with(&rig.url()));
}

#[test]
fn a_group_with_no_permitted_member_looks_missing() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nworkspace = 'coast'\nlayer = 'navigation'\n\
        [[rules]]\npriority = 2\naccess = 'deny'\nworkspace = 'coast'\nlayer = 'lights'\n\
        [[rules]]\npriority = 3\naccess = 'deny'\nworkspace = 'coast'\nlayer = 'beacons'";
    let rig = Rig::with().rules(rule).start();
    for path in [
        EDGE.wmts("coast:navigation"),
        "/gwc/service/tms/1.0.0/coast:navigation@EPSG:4326@png".into(),
        map("coast:navigation", &EDGE.view(), 256),
    ] {
        let [empty, missing] =
            [path.clone(), path.replace("navigation", "nothing")].map(|it| rig.user("rows").get(it));
        assert_eq!(
            empty.assert_refused("navigation").text().replace("navigation", "nothing"),
            missing.text()
        );
        for header in ["mapwarden-decision", "mapwarden-limits", "mapwarden-rules"] {
            assert_eq!(empty.header(header), missing.header(header), "{path}");
        }
    }
}

#[test]
fn rules_name_the_tile_services_gwc_or_wmts() {
    for (service, status) in [("GWC", 200), ("WMTS", 200), ("WMS", 400)] {
        let rule = format!(
            "[[rules]]\npriority = 1\naccess = 'allow'\nservice = '{service}'\nrequest = 'GetTile'\n\
            workspace = 'coast'\nlayer = 'routes'\nread = 'knots > 8'"
        );
        let rig = Rig::with().rules(&rule).start();
        assert_eq!(rig.user("guest").get(&EDGE.spellings("coast:routes")[3]).status, status, "{service}");
    }
}

#[test]
fn a_style_that_the_cache_does_not_keep_is_drawn() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nworkspace = 'coast'\nlayer = 'leases'\ndefault_style = 'polygon'";
    let rig = Rig::with().rules(rule).start();
    let drawn = rig.geoserver().get(map("coast:leases&styles=polygon", &EDGE.view(), 256));
    for style in ["", "&style=polygon"] {
        rig.user("guest").get(EDGE.wmts("coast:leases") + style).assert_like(&drawn);
        assert_eq!(drawn_by(&rig), ["wms"]);
    }
}

#[test]
fn a_time_reaches_the_cache_and_a_drawn_tile() {
    let rig = Rig::start();
    let (tile, time) = (Tile(8, 142, 74), "&time=2024-05-01T00:00:00.000Z");
    for user in ["full", "area", "rows"] {
        let reply = rig.user(user).get(tile.wmts("coast:patrols") + time);
        assert_shows(&rig, user, &reply, &tile.view(), &[&format!("coast:patrols@{time}")]);
    }
    for (user, hidden_day) in [("rows", "05-02"), ("area", "05-06")] {
        let reply = rig.user(user).get(tile.wmts("coast:patrols") + &time.replace("05-01", hidden_day));
        reply.assert_refused("Could not find a match");
    }
    rig.user("rows").get(tile.wmts("coast:patrols") + "&time=default").picture();
}

#[test]
fn a_tile_that_is_not_there_is_refused_with_the_reason() {
    let rig = Rig::start();
    let path = EDGE.wmts("coast:leases");
    for (from, to, reason) in [
        ("tilecol=285", "tilecol=1", "no tile there"),
        ("tilecol=285", "tilecol=18446744073709551615", "no tile there"),
        ("tilecol=285", "tilecol=-1", "TILECOL"),
        ("900913:9", "900913:99", "TILEMATRIX"),
        ("set=EPSG:900913", "set=other", "grid other"),
        ("image/png", "image/gif", "image/gif"),
        ("&tilerow=147", "", "TILEROW"),
    ] {
        rig.user("rows").get(path.replace(from, to)).assert_refused(reason);
    }
    assert_eq!(
        rig.user("rows").get("/gwc/service/tms/1.0.0/coast:leases@EPSG:900913@png/9/285/9999.png").status,
        404
    );
}

#[test]
fn a_tiled_map_is_the_cached_tile_where_a_mask_is_enough() {
    let rig = Rig::start();
    let tiled = |layer, tile: Tile| map(layer, &tile.view(), 256).replace("3857", "900913") + "&tiled=true";
    for layer in ["coast:leases", "coast:atlas"] {
        let inside = rig.user("area").get(tiled(layer, INSIDE));
        assert_eq!(inside.body, rig.geoserver().get(INSIDE.wmts(layer)).body);
        assert_ne!(inside.header("geowebcache-tile-index"), "");
        assert_shows(&rig, "area", &rig.user("area").get(tiled(layer, EDGE)), &EDGE.view(), &[layer]);
        let last = rig.upstream().take_requests().pop().unwrap();
        assert_eq!((last.parameter("tiled").as_deref(), last.parameter("cql_filter")), (Some("true"), None));
        assert!(rig.user("area").get(tiled(layer, OUTSIDE)).picture().is_blank());
        assert!(drawn_by(&rig).is_empty());
    }
    assert_ne!(rig.user("full").get(tiled("coast:atlas", EDGE)).header("geowebcache-tile-index"), "");

    let reply = rig.user("rows").get(tiled("coast:leases", EDGE));
    assert_shows(&rig, "rows", &reply, &EDGE.view(), &["coast:leases"]);
    let again = Call::from(tiled("coast:leases", EDGE)).header("if-none-match", reply.header("etag"));
    assert_eq!(
        (rig.user("rows").call(again.clone()).status, rig.user("full").call(again).status),
        (304, 200)
    );
    rig.user("columns").get(tiled("coast:overview", EDGE)).assert_ok().assert_no_secret("columns");
}

#[test]
fn a_tiled_map_beside_a_tile_is_not_given_that_tile() {
    let rig = Rig::start();
    let shifted = View { bounds: EDGE.view().bounds.map(|number| number + 5000.0), epsg: 3857 };
    let path = map("coast:chart", &shifted, 256).replace("3857", "900913") + "&tiled=true&tilesorigin=0,0";
    assert_shows(&rig, "area", &rig.user("area").get(path), &shifted, &["coast:chart"]);
    let sent = rig.upstream().take_requests().pop().unwrap();
    assert_eq!((sent.parameter("tiled"), sent.parameter("tilesorigin")), (None, None));
}

#[test]
fn wms_c_hands_feature_info_and_legends_to_wms() {
    let rig = Rig::start();
    let info = map("coast:leases", &EDGE.view(), 256).replace("GetMap", "GetFeatureInfo")
        + "&query_layers=coast:leases&x=128&y=128&buffer=100&feature_count=9&info_format=application/json";
    let reply = rig.user("mixed").get(format!("/gwc/service{info}"));
    reply.assert_no_secret("mixed").assert_contains("Skär").assert_like(&rig.user("mixed").get(info));
    let legend = "/gwc/service/wms?request=GetLegendGraphic&format=image/png&layer=coast:";
    assert!(!rig.user("mixed").get(format!("{legend}leases")).picture().is_blank());
    rig.user("mixed").get(format!("{legend}wrecks")).assert_refused("wrecks");
}

#[test]
#[ignore = "needs GDAL's gdal_translate"]
fn gdal_reads_masked_tiles() {
    let rig = Rig::start();
    let [west, south, east, north] = EDGE.view().bounds.map(|number| number.to_string());
    let capabilities = format!("{}/coast/chart/gwc/service/wmts?request=GetCapabilities", rig.url());
    let status = std::process::Command::new("gdal_translate")
        .args(["-q", "-of", "PNG", "-outsize", "256", "256", "-projwin", &west, &north, &east, &south])
        .arg(format!("WMTS:{capabilities},tilematrixset=EPSG:900913,zoom_level=9"))
        .args([
            "-oo",
            "CLIP_EXTENT_WITH_MOST_PRECISE_TILE_MATRIX=NO",
            "-oo",
            "EXTENT_METHOD=MOST_PRECISE_TILE_MATRIX",
        ])
        .arg(rig.path("tile.png"))
        .envs([("GDAL_HTTP_USERPWD", format!("area:{PASSWORD}")), ("GDAL_ENABLE_WMS_CACHE", "NO".into())])
        .envs([("GDAL_HTTP_AUTH", "BASIC"), ("no_proxy", "127.0.0.1")])
        .status()
        .unwrap();
    assert!(status.success());
    let read = Picture::decode(&std::fs::read(rig.path("tile.png")).unwrap()).unwrap();
    assert!(!read.is_blank());
    read.assert_like(&[rig.user("area").get(EDGE.wmts("coast:chart")).picture()]);
}

#[test]
fn the_style_null_is_the_default_style() {
    let rig = Rig::start();
    for user in ["area", "styles"] {
        let [plain, null] =
            ["", "&style=_null"].map(|style| rig.user(user).get(EDGE.wmts("coast:leases") + style));
        assert!(!null.picture().is_blank());
        assert_eq!(null.body, plain.body, "{user}");
    }
}

#[test]
fn a_global_groups_tile_is_asked_for_at_the_global_endpoint() {
    let rig = Rig::start();
    let reply = rig.user("full").get(format!("/coast{}", EDGE.wmts("region")));
    assert_eq!(reply.assert_ok().body, rig.geoserver().get(EDGE.wmts("region")).body);
    let asked = rig.upstream().take_requests().pop().unwrap();
    assert!(asked.0.path.starts_with("/geoserver/gwc/"), "{}", asked.0.path);
}

#[test]
fn a_limited_tile_comes_in_8_bit_png_by_either_name() {
    let path = EDGE.wmts("coast:leases").replace("image/png", "image/png; mode=8bit");
    assert!(!Rig::start().user("rows").get(path).picture().is_blank());
}

/// A tile layer can have another default style than its layer.
#[test]
fn the_cache_is_told_the_style_that_was_checked_for_hidden_columns() {
    let rig = Rig::start();
    let tiled = map("coast:leases&tiled=true", &EDGE.view(), 256);
    for (path, key) in [(EDGE.wmts("coast:leases"), "STYLE"), (tiled, "STYLES")] {
        rig.user("columns").get(path).picture();
        let sent = rig.upstream().take_requests().pop().unwrap();
        assert_eq!(sent.parameter(key).as_deref(), Some("coast:leases_plain"));
    }
}

/// A transformation, such as a heat map, works on all the features of a metatile.
#[test]
fn a_tile_in_a_style_that_transforms_is_drawn() {
    let wire = crate::rig::wire::Wire::with_transforming_styles();
    let rig = Rig::with().through(&wire).start();
    rig.user("area").get(INSIDE.wmts("coast:leases")).picture();
    assert_eq!(drawn_by(&rig), ["wms"]);
}

#[test]
fn a_tiled_map_is_not_left_to_a_cache_that_may_draw_another_style() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'full'\nworkspace = 'coast'\nlayer = 'leases'\ndefault_style = 'polygon'";
    let rig = Rig::with().rules(rule).start();
    let is_tiled = |user, more: &str| {
        rig.user(user).get(map(&format!("coast:leases&tiled=true{more}"), &EDGE.view(), 256)).picture();
        rig.upstream().take_requests().pop().unwrap().parameter("TILED").is_some()
    };
    assert!(is_tiled("columns", "") && is_tiled("styles", ""));
    assert!(!is_tiled("full", "") && !is_tiled("columns", "&styles=polygon"));
}
