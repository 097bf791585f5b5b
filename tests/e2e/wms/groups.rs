//! Layer groups in every mode.

use super::map;
use crate::rig::{Rig, View};

fn drawn_layers(rig: &Rig, user: &str, path: &str) -> String {
    rig.upstream().take_requests();
    rig.user(user).get(path).assert_ok();
    let maps = rig.upstream().take_requests().into_iter().filter(|seen| seen.parameter("BBOX").is_some());
    maps.filter_map(|seen| seen.parameter("LAYERS")).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_group_is_its_permitted_members_in_the_groups_styles() {
    let rig = Rig::start();
    for user in ["full", "rows", "columns", "area", "styles"] {
        let reply = rig.assert_map_like_twin(user, &map("overview"));
        assert_eq!(
            reply.headers.get("mapwarden-limits").is_some_and(|it| it.to_str().unwrap().contains("layers")),
            user != "full"
        );
    }
    let bold = map("leases") + "&styles=coast:leases_bold";
    let alone = |layer| (layer, map(layer));
    let parts = [alone("chart"), ("leases", bold), alone("routes"), alone("buoys")];
    rig.assert_drawn_like_twin(
        "mixed",
        &rig.user("mixed").get(map("overview")),
        &View::of_map(&map("x")),
        &parts,
    );
}

#[test]
fn each_mode_draws_what_geoserver_draws() {
    let rig = Rig::start();
    for group in ["atlas", "navigation", "basemap", "survey"] {
        for user in ["rows", "area"] {
            assert!(!rig.assert_map_like_twin(user, &map(group)).picture().is_blank(), "{group}");
        }
    }
    rig.user("rows").get(map("hazards")).assert_refused("Could not find layer");
    rig.user("rows").get(map("shoals")).assert_refused("Could not find layer");
    rig.assert_map_like_twin("rows", &map("rocks,lights,soundings"));
}

#[test]
fn a_global_group_keeps_its_members_of_other_workspaces_apart() {
    let rig = Rig::with()
        .rules("[[rules]]\npriority = 10\naccess = \"allow\"\nrole = \"ROWS\"\nlayer = \"region\"\n")
        .start();
    let path = map("region").replace("coast:", "");
    assert_eq!(drawn_layers(&rig, "rows", &path), "coast:routes");
    assert_eq!(drawn_layers(&rig, "full", &path), "coast:routes,inland:lakes");
    rig.user("rows").get(format!("/region{path}")).assert_ok();
}

#[test]
fn a_filter_on_a_group_applies_to_each_member() {
    let rig = Rig::start();
    rig.assert_map_like_twin("area", &(map("navigation") + "&cql_filter=label+LIKE+'%251'"));
}

#[test]
fn describe_layer_lists_only_permitted_members() {
    let rig = Rig::start();
    let path = "/coast/wms?request=DescribeLayer&version=1.1.1&layers=coast:overview";
    rig.assert_like_twin("rows", path).assert_lacks("wrecks").assert_contains(&rig.url());
}

#[test]
fn an_opaque_group_is_drawn_whole_under_its_members_limits() {
    let rule = |limit: &str| {
        let scope = "priority = 10\naccess = \"allow\"\nworkspace = \"coast\"\nlayer = \"shoals\"";
        format!("[[rules]]\n{scope}\n{limit}\n")
    };
    let rows = rule("role = \"ROWS\"\nread = \"label = 'shoal 1'\"");
    let rig = Rig::with()
        .rules(&(rows + &rule("role = \"COLUMNS\"\nattributes = { geom = \"readonly\" }")))
        .start();
    let first = rig.twin("rows").get(map("basemap") + "&cql_filter=label='shoal+1'").picture();
    rig.user("rows").get(map("basemap")).picture().assert_like(&[first]);
    rig.user("columns").get(map("basemap")).assert_refused("only as a whole");
    let click = |x| {
        map("basemap").replace("GetMap", "GetFeatureInfo")
            + &format!("&query_layers=coast:basemap&x={x}&y=32")
    };
    rig.user("rows").get(click(54)).assert_ok().assert_lacks("shoal 2");
    rig.user("area").get(click(54)).assert_contains("shoal 2");
    rig.user("area").get(click(132)).assert_ok().assert_lacks("shoal 4");
}

#[test]
fn a_named_style_of_a_group_draws_no_hidden_layer() {
    let path = |style: &str| format!("{}&styles={style}", map("variants"));
    let rig = Rig::start();
    assert!(["sunk", "styled"].iter().all(|style| !rig.geoserver().get(path(style)).picture().is_blank()));
    rig.user("styles").get(path("sunk")).assert_refused("No such style");
    rig.user("styles").get(path("styled")).assert_refused("without a style");
    assert_eq!(drawn_layers(&rig, "full", &path("sunk")), "coast:wrecks");

    let rig = super::bare_servers::without_account();
    rig.user("rows").get(map("traffic") + "&styles=sunk").assert_refused("without a style");
}

#[test]
fn a_style_group_does_not_hide_a_nested_group_from_its_rules() {
    let rule = "[[rules]]\npriority = 1\naccess = 'deny'\nuser = 'columns'\nworkspace = 'coast'\nlayer = 'traffic'\n";
    let rig = Rig::with().rules(rule).start();
    rig.user("columns").get(map("bundle")).assert_refused("both a style group and another group");
    assert_eq!(drawn_layers(&rig, "rows", &map("bundle")), "coast:routes,coast:buoys");
}

#[test]
fn a_group_is_not_asked_for_by_a_name_that_a_layer_has() {
    let rules = "[[rules]]\npriority = 1\naccess = 'deny'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'mines'\n\
        [[rules]]\npriority = 2\naccess = 'allow'\nuser = 'rows'\nlayer = 'mines'\n";
    let rig = Rig::with().rules(rules).start();
    let legend = "/wms?request=GetLegendGraphic&format=application/json&layer=mines";
    assert_eq!(rig.geoserver().get(legend).json()["Legend"][0]["layerName"], "mines");
    assert_eq!(rig.user("rows").get(legend).json()["Legend"][0]["layerName"], "buoys");
}

#[test]
fn a_member_whose_wms_is_off_is_left_out() {
    let rig = Rig::start();
    rig.user("rows")
        .get(map("partial"))
        .picture()
        .assert_like(&[rig.geoserver().get(map("partial")).picture()]);
}

#[test]
fn a_group_that_draws_nothing_looks_missing_beside_a_limited_layer() {
    let deny = |(at, layer)| {
        format!("[[rules]]\npriority = {at}\naccess = 'deny'\nuser = 'rows'\nlayer = '{layer}'\n")
    };
    let rig = Rig::with().rules(&[(1, "routes"), (2, "buoys")].map(deny).concat()).start();
    let [hidden, missing] =
        ["traffic", "traffiq"].map(|name| rig.user("rows").get(map(&format!("leases,{name}"))));
    assert_eq!(hidden.text(), missing.text().replace("traffiq", "traffic"));
    for header in ["mapwarden-limits", "mapwarden-rules"] {
        assert_eq!(hidden.headers.get(header), missing.headers.get(header), "{header}");
    }
}

#[test]
fn a_member_whose_geometry_is_hidden_is_left_out() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'buoys'\n\
        attributes = { code = 'readonly' }\n";
    let rig = Rig::with().rules(rule).start();
    assert_eq!(drawn_layers(&rig, "rows", &map("traffic")), "coast:routes");
}

/// GeoServer would draw the group's members in their default styles, whichever the group gives them.
#[test]
fn a_limited_opaque_group_is_drawn_apart_from_a_supplied_style() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'full'\nworkspace = 'coast'\nlayer = 'shoals'\n\
        read = \"label = 'shoal 1'\"";
    let rig = Rig::with().rules(rule).start();
    let path =
        map("basemap,leases") + &super::styled("leases", "<PolygonSymbolizer><Stroke/></PolygonSymbolizer>");
    assert_eq!(drawn_layers(&rig, "full", &path).split(' ').count(), 2);
    rig.user("full").get(super::in_format(&path, "application/pdf")).assert_refused("with a supplied style");
}

#[test]
fn a_group_without_a_permitted_member_looks_missing_in_a_tiled_map() {
    let deny =
        |layer| format!("[[rules]]\npriority = 1\naccess = 'deny'\nuser = 'full'\nlayer = '{layer}'\n");
    let rig = Rig::with().rules(&(deny("routes") + &deny("buoys"))).start();
    let [hidden, missing] = ["traffic", "nothing"].map(|name| {
        let reply = rig.user("full").get(map(name) + "&tiled=true");
        let headers = ["mapwarden-decision", "mapwarden-limits", "mapwarden-rules"]
            .map(|it| reply.header(it).to_owned());
        (reply.text().replace(name, ""), headers)
    });
    assert_eq!(hidden, missing);
}

#[test]
fn a_hidden_group_is_no_endpoint() {
    let deny = |priority, layer| {
        format!("[[rules]]\npriority = {priority}\naccess = 'deny'\nuser = 'rows'\nlayer = '{layer}'\n")
    };
    let rig = Rig::with().rules(&(deny(1, "atlas") + &deny(2, "shoals"))).start();
    let at = |endpoint: &str| rig.user("rows").get(format!("/coast/{endpoint}{}", map("routes")));
    at("overview").picture();
    // The second has no member left.
    for hidden in ["atlas", "basemap"] {
        assert_eq!(at(hidden).text(), at("nowhere").text(), "{hidden}");
    }
}

#[test]
fn feature_info_lists_no_columns_beside_a_group_that_goes_by_name() {
    let path = map("leases,basemap").replace("GetMap", "GetFeatureInfo")
        + "&query_layers=coast:leases,coast:basemap&x=54&y=32";
    Rig::start().user("columns").get(path).assert_refused("apart from layers with hidden columns");
}

#[test]
fn a_style_that_only_a_hidden_group_uses_looks_missing() {
    let wire = crate::rig::wire::Wire::start();
    wire.script(|exchange| {
        let mut reply = exchange.reply.clone();
        if exchange.call.path.contains("/overview.xml") {
            reply.body = reply.text().replace("coast:leases_bold", "coast:of_overview").into();
        }
        vec![reply.whole()]
    });
    let rule = "[[rules]]\npriority = 1\naccess = 'deny'\nuser = 'rows'\nlayer = 'overview'";
    let rig = Rig::with().rules(rule).through(&wire).start();
    let path = map("rocks") + "&styles=coast:of_overview";
    let is_looked_up = |user| {
        rig.upstream().take_requests();
        rig.user(user).get(&path).assert_refused("No such style");
        rig.upstream().take_requests().iter().any(|sent| sent.parameter("STYLE").is_some())
    };
    assert_eq!([is_looked_up("rows"), is_looked_up("full")], [false, true]);
}

#[test]
fn an_opaque_group_under_an_area_is_neither_paged_nor_probed() {
    let rig = Rig::start();
    rig.user("area").get(map("basemap") + "&maxFeatures=1").assert_refused("MAXFEATURES");
    for more in ["&cql_filter=INTERSECTS(geom,POINT(21.15+60.6))", "&sortBy=geom"] {
        rig.user("clip").get(map("basemap") + more).assert_refused("only its other columns");
    }
    assert!(!rig.user("clip").get(map("basemap") + "&cql_filter=label='shoal+1'").picture().is_blank());
}
