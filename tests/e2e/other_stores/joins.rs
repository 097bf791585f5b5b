//! Joins under limits, against the same join of tables that hold only what is permitted.

use serde_json::json;

use crate::rig::data::layers::{self, Layer};
use crate::rig::data::store::Store;
use crate::rig::data::{Reach, project};
use crate::rig::visitors::Visitors;
use crate::rig::{Reply, Rig};

const ON_KIND: &str = r#""a/kind"="b/kind" AND "a/depth"<8"#;
const ON_DEPTH: &str = r#""a/depth"="b/depth""#;

/// A table of leases. One in EPSG:32634 is to be reprojected.
fn leases(name: &'static str, user: &str, epsg: u16) -> Layer {
    let mut layer = layers::coast().remove(0).within(Reach::of(user)).unwrap();
    layer.columns.retain(|(column, _)| ["name", "kind", "depth", "harvest", "holder"].contains(column));
    layer.rows.iter_mut().for_each(|row| row.shape = project(&row.shape, epsg));
    Layer { name, epsg, ..layer }
}

/// `plots` and `grids` have all the rows, and `plotz` and `gridz` those of a user's twin.
fn publish(user: &str) -> Visitors {
    let tables =
        [("plots", "full", 4326), ("plotz", user, 4326), ("grids", "full", 32634), ("gridz", user, 32634)];
    let visitors =
        Visitors::publish(Store::Postgis, &tables.map(|(name, user, epsg)| leases(name, user, epsg)));
    for name in ["grids", "gridz"] {
        visitors.configure(name, json!({"srs": "EPSG:4326", "projectionPolicy": "REPROJECT_TO_DECLARED"}));
    }
    visitors
}

fn rules(limits: &str) -> String {
    let rule = |layer| {
        format!(
            "[[rules]]\npriority = {}\naccess = 'allow'\nuser = 'styles'\nworkspace = 'coast'\nlayer = '{layer}'\n{limits}\n",
            1 + usize::from(layer == "grids")
        )
    };
    ["plots", "grids"].map(rule).concat()
}

fn start(limits: &str) -> Rig {
    Rig::with().rules(&rules(limits)).editing().start()
}

fn join(types: &str, filter: &str, rest: &str) -> String {
    let types = types.replace(',', ",coast:");
    let filter = filter.replace(';', "%3B");
    format!(
        "/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:{types}&aliases=a,b&cql_filter={filter}{rest}"
    )
}

fn ask_both(rig: &Rig, path: &str) -> [String; 2] {
    let twin = rig.geoserver().get(path.replace("plots", "plotz").replace("grids", "gridz"));
    let twin = twin.assert_ok().text().replace("plotz", "plots").replace("gridz", "grids");
    [rig.user("styles").get(path).assert_ok().text(), twin]
}

fn sorted_rows(csv: &str) -> Vec<&str> {
    let mut rows: Vec<_> = csv.lines().collect();
    rows.sort_unstable();
    rows
}

#[track_caller]
fn assert_same_rows(rig: &Rig, types: &str, filter: &str) {
    let [got, twin] = ask_both(rig, &join(types, filter, "&outputFormat=csv"));
    assert!(twin.lines().count() > 2, "{twin}");
    assert_eq!(sorted_rows(&got), sorted_rows(&twin), "{types}");
}

fn matched(reply: &Reply) -> Vec<String> {
    reply.assert_ok().select("FeatureCollection/@numberMatched")
}

#[test]
fn an_area_holds_on_either_side_in_the_crs_of_its_table() {
    let (rig, _tables) = (start("area = 'west'"), publish("area"));
    for types in ["grids,plots", "plots,grids", "plots,plots", "grids,grids"] {
        assert_same_rows(&rig, types, ON_DEPTH);
    }
}

#[test]
fn a_row_filter_holds_on_both_sides_of_a_type_that_is_joined_to_itself() {
    let others = (1..=32).filter(|id| id % 3 != 0).map(|id| format!("'plots.{id}'")).collect::<Vec<_>>();
    let ids = format!("IN ({})", others.join(","));
    let rule = |(at, (user, read)): (usize, &(&str, &str))| {
        format!(
            "[[rules]]\npriority = {}\naccess = 'allow'\nuser = '{user}'\nworkspace = 'coast'\nlayer = 'plots'\nread = \"{read}\"\n",
            at + 1
        )
    };
    // The second holds for a null harvest only as GeoServer reads it.
    let filters = [
        ("rows", "kind <> 'naval'"),
        ("styles", "kind <> 'naval' AND NOT (harvest > 999)"),
        ("columns", "strToLowerCase(kind) <> 'naval'"),
        ("mixed", &ids),
    ];
    let rig = Rig::with().editing().rules(&filters.iter().enumerate().map(rule).collect::<String>()).start();
    let _tables = publish("rows");
    for types in ["plots,plots", "grids,plots", "plots,grids"] {
        let path = join(types, ON_DEPTH, "&outputFormat=csv");
        let twin = rig.geoserver().get(path.replace("plots", "plotz")).text().replace("plotz", "plots");
        assert!(twin.lines().count() > 22);
        for (user, _) in filters {
            let got = rig.user(user).get(&path).assert_ok().text();
            assert_eq!(sorted_rows(&got), sorted_rows(&twin), "{user} {types}");
        }
    }
}

#[test]
fn a_join_to_a_type_without_permitted_rows_is_empty() {
    let west = "[[rules]]\npriority = 0\naccess = 'limit'\nuser = 'styles'\nworkspace = 'coast'\nlayer = 'plots'\narea = 'west'\n";
    let rig = Rig::with().rules(&(west.to_owned() + &rules("area = 'east'"))).editing().start();
    let _tables = publish("full");
    for types in ["grids,plots", "plots,grids", "plots,plots"] {
        assert_eq!(matched(&rig.user("styles").get(join(types, ON_KIND, ""))), ["0"], "{types}");
    }
}

#[test]
fn hidden_columns_are_gone_from_a_flattened_join() {
    let readable =
        ["geom", "name", "kind", "depth", "harvest"].map(|column| format!("{column} = 'readonly'"));
    let (rig, _tables) = (start(&format!("attributes = {{ {} }}", readable.join(", "))), publish("columns"));
    assert_same_rows(&rig, "plots,grids", ON_KIND);
    let one = r#""a/name"="b/name" AND "a/name"='Skär 2'"#;
    let [got, twin] = ask_both(&rig, &join("plots,grids", one, "&outputFormat=json"));
    let properties =
        |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap()["features"].clone();
    assert!(twin.contains("SimpleFeatureImpl"));
    assert_eq!(properties(&got), properties(&twin));
    let [got, twin] = ask_both(&rig, &join("plots,grids", one, "&outputFormat=GML2"));
    assert_eq!(got.split_once("<coast:b>").unwrap().1, twin.split_once("<coast:b>").unwrap().1);
    let as_id = "&outputFormat=json&format_options=id_policy:mapwarden_2_";
    rig.user("styles").get(join("plots,grids", one, as_id)).assert_lacks("SECRET");
}

#[test]
fn a_hidden_column_fails_a_join_as_a_missing_one_does() {
    let readable = "attributes = { geom = 'readonly', name = 'readonly', kind = 'readonly' }";
    let (rig, _tables) = (start(readable), publish("columns"));
    let fault = |reply: Reply| (reply.status, reply.select("Exception/@exceptionCode"));
    let joins = [r#""a/name"="b/holder""#, r#""a/name"="b/name" AND "b/holder"='x'"#]
        .map(|it| join("plots,grids", it, ""));
    for path in joins {
        let twin = rig.geoserver().get(path.replace("plots", "plotz").replace("grids", "gridz"));
        assert!(twin.is_refusal());
        assert_eq!(fault(rig.user("styles").get(&path)), fault(twin), "{path}");
    }
}

#[test]
fn the_other_types_column_does_not_tell_of_a_hidden_one() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'styles'\nworkspace = 'coast'\nlayer = 'plots'\n\
        attributes = { geom = 'readonly', name = 'readonly', kind = 'readonly' }";
    let (rig, _tables) = (Rig::with().rules(rule).editing().start(), publish("columns"));
    let ask = |filter: &str, more: &str| rig.user("styles").get(join("plots,grids", filter, more));
    let on_name = r#""a/name"="b/name""#;
    ask(on_name, "&propertyName=b/kind").assert_ok();
    assert!(rig.geoserver().get(join("plotz,grids", on_name, "&propertyName=b/holder")).is_refusal());
    ask(on_name, "&propertyName=b/holder").assert_refused("Illegal property name");
    ask(&format!(r#"{on_name} AND "b/." IS NULL"#), "").assert_refused("Illegal property name");
}

#[test]
fn both_members_of_a_tuple_are_clipped() {
    let (rig, _tables) = (start("area = 'west'\nspatial_filter = 'clip'"), publish("clip"));
    // Lease 5 reaches from 21.03 to 21.22 degrees east, and the area to 21.1. These are its eastern corners.
    let corners = [project(&geo::Point::new(21.22, 60.03), 32634).x().floor().to_string(), "21.22".into()];
    let one = r#""a/depth"="b/depth" AND "a/name"='Skär 5' AND "a/name"="b/name""#;
    for types in ["plots,grids", "grids,plots", "grids,grids", "plots,plots"] {
        for format in ["gml32", "json", "csv", "GML2"] {
            let path = join(types, one, &format!("&outputFormat={format}"));
            let whole = rig.geoserver().get(&path).text();
            assert!(corners.iter().any(|corner| whole.contains(corner)));
            let got = rig.user("styles").get(&path);
            assert_eq!(got.assert_ok().text().matches("Skär 5").count(), whole.matches("Skär 5").count());
            got.assert_lacks(&corners[0])
                .assert_lacks(&corners[1])
                .assert_lacks("21.21")
                .assert_lacks("mapwarden_");
            let border = if types.ends_with("grids") { "5055" } else { "21.1" };
            got.assert_contains(border);
        }
    }
    // The first point is in the area, and the second in the hidden part of the same lease.
    for (east, expected) in [("21.05", "1"), ("21.2", "0")] {
        for (types, side) in [("plots,grids", "a"), ("grids,plots", "b"), ("plots,plots", "b")] {
            let filter =
                format!(r#""a/name"="b/name" AND INTERSECTS("{side}/geom",SRID=4326;POINT({east} 60.15))"#);
            assert_eq!(
                matched(&rig.user("styles").get(join(types, &filter, "&resultType=hits"))),
                [expected]
            );
        }
    }
    let by_place = join("plots,plots", r#"INTERSECTS("a/geom","b/geom")"#, "");
    rig.user("styles").get(by_place).assert_refused("only to points");
    rig.user("styles")
        .get(join("plots,plots", r#"INTERSECTS("a/ge.om","b/ge.om")"#, ""))
        .assert_refused("ge.om");
}

#[test]
fn without_rest_a_join_is_answered_if_it_reads_the_types_own_rows() {
    let setup = Rig::with().without_env("MAPWARDEN_UPSTREAM_USER").without_env("MAPWARDEN_UPSTREAM_PASSWORD");
    let rig = setup.rules(&rules("area = 'west'")).editing().start();
    {
        let _tables = publish("area");
        assert_same_rows(&rig, "plots,grids", ON_DEPTH);
    }
    // `inland:lakes` is in a GeoPackage, and GeoServer would read this table in its name.
    let copy =
        |from: &str, name| Layer { name, ..layers::coast().into_iter().find(|it| it.name == from).unwrap() };
    let _tables = Visitors::publish(Store::Postgis, &[copy("lights", "lamps"), copy("wrecks", "lakes")]);
    let path = join("lamps,lakes", r#""a/label"<>"b/label""#, "").replace("coast:lakes", "inland:lakes");
    rig.geoserver().get(&path).assert_contains("SECRET-wreck");
    rig.user("full").get(&path).assert_refused("one store");
}

#[test]
fn the_pages_of_a_join_have_no_gaps_where_hidden_rows_are() {
    let (rig, _tables) = (start("read = \"strMatches(kind, 'mussel|kelp') = true\""), publish("rows"));
    let tables = ["grids,plots", "plots,grids"];
    for (types, start) in tables.into_iter().flat_map(|types| [0, 3, 6].map(|start| (types, start))) {
        let page = format!("&outputFormat=csv&sortBy=name&count=3&startIndex={start}");
        let [got, twin] = ask_both(&rig, &join(types, r#""a/name"="b/name""#, &page));
        assert_eq!((got.lines().count(), got), (4, twin), "{types}");
    }
}

#[test]
fn a_rule_by_ids_holds_on_a_joined_layer_that_is_not_named_like_its_table() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'styles'\nlayer = 'lots'\nread = \"NOT (IN ('lots.5'))\"";
    let (rig, tables) = (Rig::with().rules(rule).editing().start(), publish("full"));
    tables.configure("plotz", json!({"name": "lots"}));
    let joined = rig.user("styles").get(join("plots,lots", r#""a/name"="b/name""#, "&outputFormat=csv"));
    joined.assert_contains("Skär 4,").assert_lacks("Skär 5,");
}

#[test]
fn a_clipped_geometry_is_not_tested_where_geoserver_would_misread_the_limit() {
    let (rig, _tables) = (start("area = 'west'\nspatial_filter = 'clip'"), publish("clip"));
    let either = r#""a/name"="b/kind" OR INTERSECTS("b/geom", POINT(60.1 21.2))"#;
    rig.user("styles").get(join("plots,grids", either, "")).assert_refused("with And");
}

#[test]
fn a_test_of_a_clipped_geometry_can_be_negated() {
    let (rig, _tables) = (start("area = 'west'\nspatial_filter = 'clip'"), publish("clip"));
    let around = "SRID=4326;POLYGON((21.04 60.1,21.3 60.1,21.3 60.16,21.04 60.16,21.04 60.1))";
    for (types, side) in [("grids,plots", "a"), ("plots,plots", "b")] {
        let filter = format!(r#""a/name"="b/name" AND NOT DISJOINT("{side}/geom",{around})"#);
        assert_eq!(
            matched(&rig.user("styles").get(join(types, &filter, "&resultType=hits"))),
            ["1"],
            "{types}"
        );
    }
}

/// The second side's limit is tied to it by a comparison of a column with itself, which is then told apart too.
#[test]
fn a_join_holds_conditions_that_are_told_apart() {
    let (rig, _tables) = (start("read = \"kind <> 'naval'\""), publish("rows"));
    assert_same_rows(&rig, "plots,plots", &format!(r#"{ON_DEPTH} AND "a/depth">1 AND "a/depth">'1'"#));
}

#[test]
fn an_alias_cannot_move_a_limit_to_the_other_type() {
    let rig = crate::rig::Rig::start();
    let join = |version: &str, namespace: &str, key: &str, aliases: &str| {
        let request = format!(
            r#"<GetFeature service="WFS" version="{version}" xmlns="http://www.opengis.net/{namespace}">
            <Query {key}="coast:leases coast:leases" aliases="{aliases}"/></GetFeature>"#
        );
        rig.user("rows").post("/wfs", request)
    };
    join("1.1.0", "wfs", "typeName", "b a").assert_refused("only in WFS 2.0.0");
    join("2.0.0", "wfs/2.0", "typeNames", "name name0").assert_refused("with a number after it");
}
