//! Times and other dimensions, by which GeoServer itself selects rows.

use std::collections::BTreeSet;

use geo::Point;
use serde_json::{Value, json};

use super::{in_format, map, qualified};
use crate::rig::data::layers::{Layer, Row};
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;
use crate::rig::{Reply, Rig, Setup};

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
fn no_header_names_the_time_of_a_hidden_row() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'patrols'\n\
        read = \"kind = 'pilot'\"\n";
    let rig = Rig::with().rules(rule).start();
    let warning = |user| rig.user(user).get(map("patrols")).assert_ok().headers.get("warning").cloned();
    assert!(warning("full").unwrap().to_str().unwrap().contains("Default value used: time=2024-05-06"));
    assert_eq!(warning("rows"), None);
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
        let all = rig.user("full").get(map("patrols") + "&time=2024").picture().0;
        for time in ["", "&time=2024-05-03", "&time=1999", "&time=current"] {
            let reply = rig.user("columns").get(map("patrols") + time);
            assert!(reply.picture().0 == all && !reply.headers.contains_key("warning"), "{time}");
            let found = rig.user("columns").get(click_on("patrols") + time);
            assert_eq!(days(found.assert_lacks("2024-05")).unwrap().len(), 6, "{time}");
        }
        assert!(rig.user("styles").get(map("patrols") + "&time=2024-05-03").picture().0 != all);
        let tile = |user, day: u8| {
            let path = "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetTile&layer=coast:patrols&format=image/png\
                &tilematrixset=EPSG:900913&tilematrix=EPSG:900913:8&tilecol=142&tilerow=74";
            rig.user(user).get(format!("{path}&time=2024-05-0{day}T00:00:00.000Z")).picture()
        };
        assert!(!tile("columns", 1).is_blank() && tile("columns", 1).0 == tile("columns", 6).0);
        assert!(!tile("styles", 1).is_blank());
        for path in ["/coast/wms?version=1.1.1&", "/coast/wms?version=1.3.0&"] {
            let path = format!("{path}request=GetCapabilities");
            rig.user("columns").get(&path).assert_contains("patrols").assert_lacks("2024-05");
            rig.user("styles").get(&path).assert_contains("2024-05-03");
        }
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

fn report(reply: &Reply) -> String {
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
    let all = rig.user("full").get(path("elevation", "0/99") + "&dim_tide=ebb,flood").picture().0;
    assert!(rig.user("columns").get(path("elevation", "12") + "&dim_tide=ebb,flood").picture().0 == all);
}

/// A point on each of these days of May, seen for half a day. Even days are naval, which `rows` may not read.
fn calls(name: &'static str, days: &[u32]) -> Layer {
    let row = |&id: &u32| Row {
        id,
        shape: Point::new(20.0 + f64::from(id) / 16.0, 60.5).into(),
        values: json!({"kind": if id % 2 == 0 { "naval" } else { "customs" },
            "came": format!("2024-05-{id:02}T00:00:00.000Z"), "left": format!("2024-05-{id:02}T12:00:00.000Z")}),
    };
    let columns = vec![("kind", "TEXT"), ("came", "DATETIME"), ("left", "DATETIME")];
    Layer { name, epsg: 4326, geometry: ("geom", "POINT"), columns, rows: days.iter().map(row).collect() }
}

fn rig_without_naval(layers: &[&str]) -> Rig {
    without_naval(Rig::with(), layers)
}

fn without_naval(setup: Setup, layers: &[&str]) -> Rig {
    let rule = |(at, layer): (usize, &&str)| {
        format!(
            "[[rules]]\npriority = {}\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = '{layer}'\n\
            read = \"kind <> 'naval'\"\n",
            at + 1
        )
    };
    setup.rules(&layers.iter().enumerate().map(rule).collect::<String>()).editing().start()
}

fn give_time(visitors: &Visitors, layer: &str, mut settings: Value) {
    for (key, value) in
        [("enabled", json!(true)), ("attribute", json!("came")), ("presentation", json!("LIST"))]
    {
        settings.as_object_mut().unwrap().entry(key).or_insert(value);
    }
    visitors.configure(layer, json!({"metadata": {"entry": [{"@key": "time", "dimensionInfo": settings}]}}));
}

/// A click that reaches every point.
fn click_on(layers: &str) -> String {
    let asked = "x=80&y=40&buffer=100&feature_count=50&info_format=application/json";
    format!("{}&query_layers={}&{asked}", map(layers).replace("GetMap", "GetFeatureInfo"), qualified(layers))
}

fn days(reply: &Reply) -> Result<Vec<String>, String> {
    if reply.is_refusal() {
        return Err(report(reply).replace("_twin", ""));
    }
    let day = |feature: &Value| feature["id"].as_str().unwrap().replace("_twin", "");
    Ok(reply.json()["features"].as_array().unwrap().iter().map(day).collect())
}

#[test]
fn a_row_without_a_hidden_time_is_not_given_away_by_its_absence() {
    let rule = |priority: u8, user: &str, more: &str| {
        format!(
            "[[rules]]\npriority = {priority}\naccess = 'allow'\nuser = '{user}'\nworkspace = 'coast'\nlayer = 'calls'\n\
            attributes = {{ geom = 'readonly', kind = 'readonly' }}\n{more}\n"
        )
    };
    let rules = rule(1, "columns", "") + &rule(2, "rows", "read = \"kind <> 'naval'\"");
    let rig = Rig::with().rules(&rules).editing().start();
    let mut layer = calls("calls", &[1, 2, 3]);
    layer.rows[1].values["came"] = Value::Null;
    let visitors = Visitors::publish(Store::Geopackage, &[layer]);
    give_time(&visitors, "calls", json!({"nearestMatchEnabled": true}));
    rig.user("columns").get(click_on("calls")).assert_refused("whose column you may not read");
    assert_eq!(days(&rig.user("rows").get(click_on("calls") + "&time=2024-05-01")).unwrap().len(), 2);
}

/// Its layers are advertised while it runs, so record it alone.
#[test]
fn without_rest_a_dimensions_columns_and_default_are_inferred() {
    let kinds = [
        ("last", "last_twin", json!({})),
        ("least", "least_twin", json!({"defaultValue": {"strategy": "MINIMUM"}})),
        ("wide", "wide_twin", json!({"endAttribute": "left", "presentation": "CONTINUOUS_INTERVAL"})),
        (
            "mid",
            "mid_twin",
            json!({"defaultValue": {"strategy": "NEAREST", "referenceValue": "2024-05-04T01:00:00Z"}}),
        ),
        ("near", "near_twin", json!({"nearestMatchEnabled": true})),
        // Its list of values is that of a layer without an end.
        ("span", "span_twin", json!({"endAttribute": "left"})),
    ];
    let setup = Rig::with().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD");
    let rig = without_naval(setup, &kinds.each_ref().map(|kind| kind.0));
    let layers = kinds.iter().flat_map(|(name, twin, settings)| {
        [calls(name, &[2, 3, 4, 5, 6]), calls(twin, &[3, 5])].map(|mut layer| {
            layer.columns.retain(|column| column.0 != "left" || settings.get("endAttribute").is_some());
            layer
        })
    });
    let visitors = Visitors::publish(Store::Geopackage, &layers.collect::<Vec<_>>());
    for (name, twin, settings) in &kinds {
        for layer in [name, twin] {
            give_time(&visitors, layer, settings.clone());
            visitors.configure(layer, json!({"advertised": true}));
        }
    }
    for (name, twin, _) in &kinds[..4] {
        let times = ["", "&time=2024-05-03", "&time=2024-05-04", "&time=2024-05-05T06:00:00Z", "&time=2024"];
        for time in &times[usize::from(*name == "mid")..] {
            let expected = days(&rig.geoserver().get(click_on(twin) + time));
            assert_eq!(days(&rig.user("rows").get(click_on(name) + time)), expected, "{name}{time}");
        }
    }
    rig.user("rows").get(click_on("mid")).assert_refused("Give TIME");
    for name in ["near", "span"] {
        rig.user("rows")
            .get(click_on(name))
            .assert_refused("permission to GET /rest/workspaces/*/featuretypes/*");
    }
}

#[test]
fn the_nearest_time_is_that_of_a_permitted_row() {
    let kinds = [
        ("loose", "loose_twin", json!({})),
        ("near", "near_twin", json!({"acceptableInterval": "P2D/P1D"})),
        ("strict", "strict_twin", json!({"acceptableInterval": "P2D", "nearestFailBehavior": "EXCEPTION"})),
        ("stays", "stays_twin", json!({"acceptableInterval": "PT20H", "endAttribute": "left"})),
    ];
    let rig = rig_without_naval(&kinds.each_ref().map(|kind| kind.0));
    let layers =
        kinds.iter().flat_map(|kind| [calls(kind.0, &[2, 5, 6, 10, 15, 20]), calls(kind.1, &[5, 15])]);
    let visitors = Visitors::publish(Store::Geopackage, &layers.collect::<Vec<_>>());
    for (layer, twin, mut settings) in kinds {
        settings["nearestMatchEnabled"] = json!(true);
        [layer, twin].iter().for_each(|name| give_time(&visitors, name, settings.clone()));
        let mut answers = BTreeSet::new();
        for time in [
            "2024-05-05T11:00:00.000Z",
            "2024-05-06",
            "2024-05-10T00:00:00.000Z",
            "2024-05-11",
            "2024-05-03/2024-05-19",
            "2024-05-06,2024-05-14T06Z",
        ] {
            let expected = days(&rig.geoserver().get(format!("{}&time={time}", click_on(twin))));
            let got = days(&rig.user("rows").get(format!("{}&time={time}", click_on(layer))));
            assert_eq!(got, expected, "{layer} {time}");
            answers.insert(got);
        }
        assert!(answers.len() > 2, "{layer}: {answers:?}");
    }
    let drawn = rig.user("rows").get(map("loose") + "&time=2024-05-06").picture();
    assert!(!drawn.is_blank());
    drawn.assert_like(&[rig.geoserver().get(map("loose_twin") + "&time=2024-05-06").picture()]);
    let many = map("loose") + "&time=2024-01-01/2024-12-31/P1D";
    rig.user("rows").get(many).assert_refused("up to 100 values");
}

#[test]
fn a_date_column_of_postgis_takes_a_time_without_a_nearest_match() {
    let rig = rig_without_naval(&["near"]);
    let layers = [calls("near", &[5, 10, 15]), calls("near_twin", &[5, 15])].map(|mut layer| {
        layer.columns = vec![("kind", "TEXT"), ("came", "DATE")];
        for row in &mut layer.rows {
            row.values = json!({"kind": row.values["kind"], "came": format!("2024-05-{:02}", row.id)});
        }
        layer
    });
    let visitors = Visitors::publish(Store::Postgis, &layers);
    for Layer { name, .. } in layers {
        give_time(&visitors, name, json!({"nearestMatchEnabled": true, "acceptableInterval": "P2D"}));
    }
    let time = "&time=2024-05-06,2024-05-10";
    let clicked = days(&rig.user("rows").get(click_on("near") + time));
    assert_eq!(clicked, days(&rig.geoserver().get(click_on("near_twin") + time)));
    assert_eq!(clicked.unwrap(), ["near.5"]);
}

#[test]
fn each_layer_of_a_request_has_the_default_time_of_its_own_permitted_rows() {
    let rig = rig_without_naval(&["calls", "loose"]);
    let layers = [
        calls("calls", &[5, 15, 20]),
        calls("calls_twin", &[5, 15]),
        calls("open", &[15, 26]),
        calls("loose", &[5, 6]),
    ];
    let visitors = Visitors::publish(Store::Geopackage, &layers);
    for Layer { name, .. } in layers {
        give_time(&visitors, name, json!({"nearestMatchEnabled": name == "loose"}));
    }
    let (user, geoserver) = (rig.user("rows"), rig.geoserver());
    user.get(map("calls,open")).picture().assert_like(&[geoserver.get(map("calls_twin,open")).picture()]);
    let clicked = days(&user.get(click_on("calls,open")));
    assert_eq!(clicked, days(&geoserver.get(click_on("calls_twin,open"))));
    assert_eq!(clicked.unwrap(), ["calls.15", "open.26"]);
    let kml = user.get(in_format(&map("calls,open"), "application/vnd.google-earth.kml+xml"));
    assert_eq!(kml.select("Placemark/@id"), ["calls.15", "open.26"]);

    assert!(!user.get(map("loose,open")).picture().is_blank());
    user.get(click_on("loose,open")).assert_refused("ask for one layer at a time");
}

#[test]
fn the_members_of_an_opaque_group_do_not_tell_of_hidden_rows() {
    let rig = Rig::start();
    let path = |elevation: u8| format!("{}&elevation={elevation}", map("basemap"));
    assert!(!rig.user("area").get(path(2)).picture().is_blank());
    // Only the eastern shoals reach 4.
    assert!(!rig.geoserver().get(path(4)).is_refusal());
    let twin = rig.twin("area").get(path(4));
    assert_eq!(twin.select("ServiceException/@code"), ["InvalidDimensionValue"]);
    assert_eq!(report(&rig.user("area").get(path(4))), report(&twin));
}

#[test]
fn geoserver_tests_a_time_as_it_was_read_here() {
    let rig = rig_without_naval(&["calls"]);
    let visitors = Visitors::publish(Store::Geopackage, &[calls("calls", &[5, 20])]);
    give_time(&visitors, "calls", json!({}));
    rig.user("rows").get(map("calls") + "&time=2024-05-04/P2D,2024-05-20").assert_ok();
    assert_eq!(
        rig.upstream().take_requests().pop().unwrap().parameter("TIME").unwrap(),
        "2024-05-04T00:00:00.000Z/2024-05-06T00:00:00.000Z,2024-05-20T00:00:00.000Z/2024-05-20T23:59:59.999Z"
    );
}

#[test]
fn custom_dimensions_are_picked_and_tested_together() {
    let rig = rig_without_naval(&["calls"]);
    let layers = [calls("calls", &[1, 2, 3]), calls("calls_twin", &[1, 3])].map(|mut layer| {
        layer.columns.extend([("port", "TEXT"), ("berth", "TEXT")]);
        for row in &mut layer.rows {
            let (port, berth) = [("STATION_XYZ", "a"), ("TURKU", "a"), ("TURKU", "b")][row.id as usize - 1];
            (row.values["port"], row.values["berth"]) = (json!(port), json!(berth));
        }
        layer
    });
    let visitors = Visitors::publish(Store::Geopackage, &layers);
    let mut entries = ["port", "berth", "came"].map(|column| {
        json!({"@key": format!("dim_{column}"), "dimensionInfo": {"enabled": true, "attribute": column, "presentation": "LIST"}})
    });
    entries[1]["dimensionInfo"]["defaultValue"] = json!({"strategy": "FIXED", "referenceValue": "a"});
    for Layer { name, .. } in layers {
        visitors.configure(name, json!({"metadata": {"entry": entries}}));
    }
    for (rest, expected) in [
        ("", Some("calls.1")),
        ("&dim_came=2024-05", Some("calls.1")),
        ("&dim_port=TURKU&dim_berth=b&dim_came=2024-05-03", Some("calls.3")),
        // Only the hidden row has these with the fixed berth.
        ("&dim_port=TURKU&dim_came=2024-05-02,2024-05-03", None),
    ] {
        let twin = days(&rig.geoserver().get(click_on("calls_twin") + rest));
        assert_eq!(twin.ok(), expected.map(|id| vec![id.into()]), "{rest}");
        let got = rig.user("rows").get(click_on("calls") + rest);
        match expected {
            Some(id) => assert_eq!(days(&got).unwrap(), [id]),
            None => assert_eq!(got.select("ServiceException/@code"), ["InvalidDimensionValue"]),
        }
    }
}

#[test]
fn a_default_that_geoserver_would_split_is_refused() {
    let rig = rig_without_naval(&["calls"]);
    let mut layer = calls("calls", &[1]);
    layer.rows[0].values["kind"] = json!("Turku, FI");
    let visitors = Visitors::publish(Store::Geopackage, &[layer]);
    let info = json!({"enabled": true, "attribute": "kind", "presentation": "LIST"});
    visitors
        .configure("calls", json!({"metadata": {"entry": [{"@key": "dim_kind", "dimensionInfo": info}]}}));
    rig.user("rows").get(map("calls")).assert_refused("Give DIM_KIND");
}

#[test]
fn a_time_with_microseconds_can_be_the_default_or_the_nearest() {
    let rig = rig_without_naval(&["calls", "near"]);
    let layers = ["calls", "near"].map(|name| {
        let mut layer = calls(name, &[3, 5, 6]);
        layer.columns = vec![("kind", "TEXT"), ("came", "timestamptz")];
        layer
            .rows
            .iter_mut()
            .for_each(|row| row.values["came"] = json!(format!("2024-05-0{}T12:00:00.123456Z", row.id)));
        layer
    });
    let visitors = Visitors::publish(Store::Postgis, &layers);
    for Layer { name, .. } in layers {
        give_time(
            &visitors,
            name,
            json!({"nearestMatchEnabled": name == "near", "defaultValue": {"strategy": "MAXIMUM"}}),
        );
    }
    for (layer, rest, expected) in
        [("calls", "", "calls.5"), ("near", "", "near.5"), ("near", "&time=2024-05-02", "near.3")]
    {
        assert_eq!(days(&rig.user("rows").get(click_on(layer) + rest)).unwrap(), [expected]);
    }
}

#[test]
fn a_rule_that_lists_ids_does_not_escape_the_time() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'full'\nworkspace = 'coast'\nlayer = 'patrols'\n\
        read = \"IN ('patrols.1', 'patrols.2', 'patrols.3')\"";
    let rig = Rig::with().rules(rule).start();
    let path = super::map("patrols") + "&time=2024-05-01T00:00:00.000Z";
    assert!(rig.user("full").get(&path).picture().0 == rig.geoserver().get(&path).picture().0);
}
