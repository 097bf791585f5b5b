//! Times and other dimensions, by which GeoServer itself selects rows.

use geo::Point;
use serde_json::json;

use super::map;
use crate::rig::Rig;
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

#[test]
fn the_default_time_is_that_of_the_permitted_rows() {
    let rig = Rig::start();
    for user in ["rows", "area"] {
        assert!(!rig.assert_map_like_twin(user, &map("patrols")).picture().is_blank(), "{user}");
    }
    let asked = "&query_layers=coast:patrols&x=112&y=64&info_format=application/json";
    let click = map("patrols").replace("GetMap", "GetFeatureInfo") + asked;
    rig.assert_like_twin("rows", click).assert_contains("patrols.5");
}

#[test]
fn a_hidden_column_cannot_be_probed_through_time() {
    let rule = |user: &str, column: &str| {
        format!(
            "[[rules]]\npriority = 1\naccess = 'allow'\nuser = '{user}'\nworkspace = 'coast'\nlayer = 'patrols'\n\
            attributes = {{ geom = 'readonly', {column} = 'readonly' }}\n"
        )
    };
    let setup = || Rig::with().rules(&(rule("columns", "kind") + &rule("styles", "day")));
    for rig in [
        setup().start(),
        setup().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD").start(),
    ] {
        let path = map("patrols") + "&time=2024-05-03";
        rig.user("columns").get(&path).assert_refused("whose column you may not read");
        assert!(!rig.user("styles").get(&path).picture().is_blank());
        let tile = "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetTile&layer=coast:patrols&format=image/png\
            &tilematrixset=EPSG:900913&tilematrix=EPSG:900913:8&tilecol=142&tilerow=74&time=2024-05-01T00:00:00.000Z";
        rig.user("columns").get(tile).assert_refused("whose column you may not read");
        assert!(!rig.user("styles").get(tile).picture().is_blank());
    }
}

#[test]
fn a_time_that_only_hidden_rows_have_looks_like_one_that_no_row_has() {
    let rig = Rig::start();
    let asked = "&query_layers=coast:patrols&x=112&y=64&info_format=application/json";
    let click = map("patrols").replace("GetMap", "GetFeatureInfo") + asked;
    for (user, time) in [("rows", "2024-05-02"), ("rows", "2024-05-02/PT5H,2031"), ("area", "2024-05-06")] {
        for path in [map("patrols"), click.clone()].map(|path| format!("{path}&time={time}")) {
            assert!(!rig.geoserver().get(&path).is_refusal());
            let (got, twin) = (rig.user(user).get(&path), rig.twin(user).get(&path));
            assert_eq!(twin.select("ServiceException/@code"), ["InvalidDimensionValue"]);
            assert_eq!(report(&got), report(&twin), "{user} {path}");
        }
    }
    for time in
        ["2024", "P2D/2024-05-03", "2024-05-02,2024-05-03T00Z", "2024-05-01/2024-05-09/P2D", "current"]
    {
        assert!(
            !rig.assert_map_like_twin("rows", &format!("{}&time={time}", map("patrols")))
                .picture()
                .is_blank()
        );
    }
    rig.user("rows").get(map("patrols") + "&time=2024-04-32").assert_refused("TIME cannot be read");
}

fn report(reply: &crate::rig::Reply) -> String {
    let parts =
        ["", "/@code", "/@locator"].map(|part| reply.select(&format!("ServiceException{part}")).concat());
    let parts = parts.map(|part| part.trim().to_owned());
    format!("{} {parts:?}", reply.status)
}

#[test]
fn elevations_and_custom_dimensions_do_not_tell_of_hidden_rows() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'columns'\nworkspace = 'coast'\nlayer = 'dives'\n\
        attributes = { geom = 'readonly', top = 'readonly', tide = 'readonly' }\n";
    let rig = Rig::with().rules(rule).editing().start();
    // The second lies outside the western area.
    let rows = [(1, 20.2, 10, "ebb"), (2, 21.8, 30, "flood")].map(|(id, x, top, tide)| Row {
        id,
        shape: Point::new(x, 60.2).into(),
        values: json!({"top": top, "bottom": top + 5, "tide": tide}),
    });
    let columns = vec![("top", "MEDIUMINT"), ("bottom", "MEDIUMINT"), ("tide", "TEXT")];
    let dives = Layer { name: "dives", epsg: 4326, geometry: ("geom", "POINT"), columns, rows: rows.into() };
    let visitors = Visitors::publish(Store::Geopackage, &[dives]);
    let depth = json!({"enabled": true, "attribute": "top", "endAttribute": "bottom", "presentation": "LIST", "units": "m"});
    let tide = json!({"enabled": true, "attribute": "tide", "presentation": "LIST"});
    let entries = [("elevation", depth), ("dim_tide", tide)]
        .map(|(key, info)| json!({"@key": key, "dimensionInfo": info}));
    visitors.configure("dives", json!({"metadata": {"entry": entries}}));

    let path = |key: &str, value: &str| format!("{}&{key}={value}", map("dives"));
    for (key, seen, hidden, nowhere) in
        [("elevation", "12", "32", "52"), ("dim_tide", "ebb", "flood", "slack")]
    {
        assert!(!rig.user("area").get(path(key, &format!("{hidden},{seen}"))).picture().is_blank());
        assert!(!rig.geoserver().get(path(key, hidden)).is_refusal());
        let expected = report(&rig.geoserver().get(path(key, nowhere)));
        assert_eq!(report(&rig.user("area").get(path(key, nowhere))), expected);
        assert_eq!(report(&rig.user("area").get(path(key, hidden))), expected.replace(nowhere, hidden));
    }
    // The layer is not advertised, so no capabilities tell of its dimensions.
    rig.user("columns").get(path("elevation", "12")).assert_refused("whose column you may not read");
}
