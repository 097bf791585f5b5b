//! The client's own selection, merged with the rule's.

use super::*;

#[test]
fn a_bounding_box_keeps_its_axis_order() {
    let rig = Rig::start();
    for (version, layer, bbox) in [
        ("1.0.0", BRIEF, "20.3,60.1,21.6,60.4"),
        ("1.1.0", BRIEF, "60.1,20.3,60.4,21.6"),
        ("2.0.0", BRIEF, "60.1,20.3,60.4,21.6"),
        ("2.0.0", BRIEF, "20.3,60.1,21.6,60.4,EPSG:4326"),
        ("1.0.0", BRIEF, "60.1,20.3,60.4,21.6,urn:ogc:def:crs:EPSG::4326"),
        ("1.1.0", BRIEF, "2260000,8420000,2400000,8490000,EPSG:3857"),
        ("2.0.0", "coast:buoys&outputFormat=csv", "460000,6660000,530000,6700000"),
        ("1.1.0", "coast:buoys&outputFormat=csv", "60.1,20.3,60.4,21.6,urn:x-ogc:def:crs:EPSG:4326"),
    ] {
        assert_finds_like_twin(&rig, "area", get(version, &format!("{layer}&bbox={bbox}")));
    }
}

#[test]
fn replies_are_reprojected() {
    let rig = Rig::start();
    for srs in ["EPSG:3857", "EPSG:4326", "urn:ogc:def:crs:EPSG::3035"] {
        assert_finds_like_twin(&rig, "mixed", get("2.0.0", &format!("coast:leases&count=1&srsName={srs}")));
    }
}

#[test]
fn ids_select_only_permitted_rows() {
    let rig = Rig::start();
    let ids = "leases.1,leases.3,leases.8";
    for (version, key) in VERSIONS.into_iter().zip(["featureId", "featureId", "resourceId"]) {
        assert_finds_like_twin(&rig, "mixed", get(version, &format!("{BRIEF}&{key}={ids}")));
        let typeless =
            format!("/coast/wfs?version={version}&request=GetFeature&outputFormat=csv&{key}={ids}");
        assert_finds_like_twin(&rig, "mixed", typeless);
        let id = if version == "2.0.0" { "ResourceId rid" } else { "FeatureId fid" };
        let filter = format!(r#"<Filter><{id}="leases.1"/><{id}="leases.3"/><{id}="leases.6"/></Filter>"#);
        assert_finds_like_twin(&rig, "rows", Call::post("/wfs", &query(version, &filter)));
    }
    // GeoServer simplifies each of these to a bare list, which escapes an AND on a GeoPackage.
    for cql in ["NOT (NOT IN (IDS))", "EXCLUDE OR IN (IDS)", "IN ('routes.1', IDS)", "IN (IDS) OR IN (IDS)"] {
        let cql = cql.replace("IDS", "'leases.1','leases.3','leases.6'");
        assert_finds_like_twin(&rig, "rows", get("2.0.0", &format!("{BRIEF}&cql_filter={cql}")));
    }
}

#[test]
fn cql_cannot_widen_the_rule() {
    let rig = Rig::start();
    for cql in [
        "depth > 15 OR kind = 'naval'",
        "NOT kind = 'kelp'",
        "description LIKE 'Ö''1%25; 海'",
        "strToUpperCase(kind) = 'KELP'",
        "granted AFTER 2012-01-01T00:00:00Z",
        "INTERSECTS(geom, POINT(60.1 20.1)) OR harvest IS NULL",
    ] {
        assert_finds_like_twin(&rig, "mixed", get("2.0.0", &format!("{BRIEF}&cql_filter={cql}")));
    }
    rig.user("mixed")
        .get(get("2.0.0", "coast:leases&cql_filter=1=1) OR (1=1"))
        .assert_refused("CQL is not valid");
}

/// A negative distance makes GeoServer read the whole list as CQL, whose quoted names end elsewhere.
#[test]
fn a_text_stays_text_when_geoserver_falls_back_on_cql() {
    let rig = Rig::start();
    let cql = [
        "DWITHIN(geom, POINT(0 0), -1, meters) AND name = kind",
        r#"'x" OR INCLUDE;EXCLUDE;EXCLUDE AND a = ' = ' OR "q'"#,
        "title IS NULL",
    ];
    let types = "(coast:leases)(coast:routes)(coast:routes)";
    let path = get("2.0.0", &format!("{types}&outputFormat=json&cql_filter={}", cql.join(";")));
    // CQL has no condition that starts with a text, so neither grammar fits.
    rig.user("rows").get(path).assert_refused("GeoServer could not answer");
}

#[test]
fn xml_filters_work_as_parameters_and_in_documents() {
    let rig = Rig::start();
    for version in VERSIONS {
        let filter = format!("<Filter>{}</Filter>", above(version, "depth", 15));
        assert_finds_like_twin(&rig, "mixed", get(version, &format!("{BRIEF}&filter={filter}")));
        assert_finds_like_twin(&rig, "mixed", Call::post("/wfs", &query(version, &filter)));
    }
}

#[test]
fn forms_and_declared_encodings_are_read() {
    let rig = Rig::start();
    let path = get("2.0.0", &format!("{BRIEF}&cql_filter=name='Skär 2'"));
    let expected = rig.twin("mixed").get(&path);
    expected.assert_contains("leases.2");
    rig.user("mixed").post("/wfs", path.split_once('?').unwrap().1).assert_like(&expected);
    let equal = format!("{}<Literal>Skär 2</Literal>", column("2.0.0", "name"));
    let content = format!(
        "<wfs:PropertyName>kind</wfs:PropertyName><Filter><PropertyIsEqualTo>{equal}</PropertyIsEqualTo></Filter>"
    );
    let text = |encoding: &str| {
        format!(r#"<?xml version="1.0" encoding="{encoding}"?>{}"#, query("2.0.0", &content))
    };
    let latin: Vec<u8> = text("ISO-8859-1").chars().map(|c| u8::try_from(c).unwrap()).collect();
    let wide: Vec<u8> =
        format!("\u{feff}{}", text("UTF-16")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    for body in [latin, wide] {
        rig.user("mixed").call(Call::new("POST", "/wfs").body("text/plain", body)).assert_like(&expected);
    }
}

#[test]
fn a_function_that_may_reach_other_data_is_refused_on_any_layer() {
    let rig = Rig::start();
    let computed = get("2.0.0", "coast:leases&cql_filter=property(strConcat('f','ee'))>100");
    rig.user("columns").get(computed).assert_refused("not allowed");
    let elsewhere = get("2.0.0", "coast:buoys&cql_filter=code=querySingle('coast:wrecks','label','INCLUDE')");
    rig.user("guest").get(elsewhere).assert_refused("not allowed");
    assert!(rig.upstream().take_requests().iter().all(|seen| !format!("{seen:?}").contains("GetFeature")));
}

#[test]
fn an_area_too_long_for_a_form_goes_as_xml() {
    let corner = |n: u32| {
        let angle = f64::from(n % 9000) / 9000.0 * std::f64::consts::TAU;
        format!("{:.9} {:.9}", 20.375 + 0.2 * angle.cos(), 60.375 + 0.2 * angle.sin())
    };
    let ring = (0..=9000).map(corner).collect::<Vec<_>>().join(",");
    let rig = with_guest_rule("leases", &format!("area = 'POLYGON(({ring}))'"));
    let path = get("2.0.0", "coast:leases&outputFormat=csv&propertyName=kind&bbox=60,20,60.4,22&sortBy=name");
    let text = rig.user("guest").get(path).assert_ok().text();
    let ids: Vec<_> = text.lines().skip(1).filter_map(|row| row.split(',').next()).collect();
    // Leases 18 and 19 lie north of the box. The one naval name sorts first.
    assert_eq!(ids, ["leases.9", "leases.10", "leases.11", "leases.2"]);
}

#[test]
fn an_infinite_box_selects_every_permitted_row() {
    let rig = Rig::start();
    let all = get("1.1.0", BRIEF);
    let reply = rig.user("area").get(format!("{all}&bbox=-Infinity,-Infinity,Infinity,Infinity,EPSG:3857"));
    reply.assert_contains("kelp").assert_like(&rig.twin("area").get(&all));
    rig.user("area").get(format!("{all}&bbox=20,60,Infinity,61")).assert_refused("four or six numbers");
}

#[test]
fn a_long_value_is_not_repeated_for_very_many_types() {
    let rig = Rig::start();
    let path = get("2.0.0", &"(coast:leases)".repeat(200)) + "&resourceId=" + &"leases.1,".repeat(3000);
    rig.user("rows").get(path).assert_refused("Repeated for each type");
    assert!(rig.upstream().take_requests().is_empty());
}

/// GeoServer reads a `FILTER` that it cannot parse with an older parser, which ignores a geometry's system.
#[test]
fn a_broken_filter_does_not_change_how_the_rule_is_read() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\nlayer = 'leases'\n\
        read = \"DISJOINT(geom, SRID=3857;POLYGON((2e6 8e6,3e6 8e6,3e6 9e6,2e6 9e6,2e6 8e6)))\"";
    let rig = Rig::with().rules(rule).start();
    let filter = "<Filter><Disjoint><PropertyName>geom</PropertyName><gml:Point xmlns:gml='http://www.opengis.net/gml' \
        srsName='a b'><gml:coordinates>0,0</gml:coordinates></gml:Point></Disjoint></Filter>";
    let filter = percent_encoding::utf8_percent_encode(filter, percent_encoding::NON_ALPHANUMERIC);
    let path = get("1.0.0", &format!("{BRIEF}&filter={filter}"));
    rig.user("full").get(&path).assert_contains("leases.1");
    rig.user("rows").get(&path).assert_lacks("leases.1");
}

/// GeoServer drops a condition that differs from an earlier one only by a fraction.
#[test]
fn a_whole_number_does_not_displace_a_fraction() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'styles'\nworkspace = 'coast'\nlayer = 'leases'\n\
        read = 'harvest NOT IN (1, 1.25) AND harvest > 1'";
    let rig = Rig::with().rules(rule).start();
    let path = |filter: &str| {
        get("2.0.0", &format!("coast:leases&outputFormat=json&propertyName=harvest&cql_filter={filter}"))
    };
    rig.geoserver().get(path("harvest<4 AND harvest NOT IN (1,1.25)")).assert_contains("\"leases.2\"");
    let found = |filter| rig.user("styles").get(path(filter)).assert_ok().json()["numberReturned"].as_u64();
    assert_eq!([found("harvest<4"), found("harvest>2 AND harvest>2.5 AND harvest<4")], [Some(2), Some(1)]);
}

#[test]
fn a_condition_that_is_told_apart_still_holds_for_a_null() {
    let rig = Rig::start();
    let path = |filter| {
        get("2.0.0", &format!("coast:leases&outputFormat=json&propertyName=harvest&cql_filter={filter}"))
    };
    let count = |reply: crate::rig::Reply| reply.assert_ok().json()["numberReturned"].as_u64();
    for (asked, same) in
        [("harvest NOT IN (1,1.25)", "harvest<>1.25"), ("harvest IN (1,1.25)", "harvest=1.25")]
    {
        assert_eq!(
            count(rig.user("rows").get(path(asked))),
            count(rig.twin("rows").get(path(same))),
            "{asked}"
        );
    }
}

/// Beside a test that is made outside the database, GeoServer keeps the later of two conditions that it finds equal.
#[test]
fn a_clients_condition_does_not_displace_the_rules() {
    let rule = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'styles'\nworkspace = 'coast'\nlayer = 'leases'\n\
        read = 'harvest > 1.5'";
    let rig = Rig::with().rules(rule).start();
    let path = |filter: &str| {
        let filter = format!("{filter} AND harvest<3 AND strMatches(name,'.*')=true");
        get("2.0.0", &format!("coast:leases&outputFormat=json&propertyName=harvest,name&cql_filter={filter}"))
    };
    rig.geoserver().get(path("harvest>1.5 AND harvest>strLength('x')")).assert_contains("\"leases.2\"");
    for filter in ["harvest>strLength('x')", "NOT (name='x' OR NOT harvest>strLength('x'))"] {
        rig.user("styles").get(path(filter)).assert_contains("\"leases.3\"").assert_lacks("\"leases.2\"");
    }
}
