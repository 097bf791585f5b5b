//! Of two conditions that it finds equal, GeoServer drops one. That must never be a limit.

use std::collections::BTreeSet;

use super::*;
use crate::rig::Rig;

fn limited(limit: &str) -> Rig {
    let rule =
        "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'styles'\nworkspace = 'coast'\nlayer = 'leases'";
    Rig::with().rules(&format!("{rule}\n{limit}")).start()
}

/// The rows that GeoServer reads for a map of the whole sea and more. As GeoJSON, it is not cropped afterwards.
fn drawn_for(rig: &Rig, user: &str, more: &str) -> BTreeSet<String> {
    let path = map_of("leases", "version=1.1.1&srs=EPSG:4326&bbox=10,55,30,65") + more;
    let path = in_format(
        &path.replace("width=160&height=80", "width=512&height=256"),
        "application/json;type=geojson",
    );
    let reply = rig.user(user).get(path).assert_ok().json();
    reply["features"].as_array().unwrap().iter().map(|it| it["properties"]["holder"].to_string()).collect()
}

fn drawn(rig: &Rig, more: &str) -> BTreeSet<String> {
    drawn_for(rig, "styles", more)
}

fn style(condition: &str) -> String {
    styled(
        "leases",
        &format!(r#"<Filter xmlns="http://www.opengis.net/ogc">{condition}</Filter><PolygonSymbolizer/>"#),
    )
}

fn relation(operator: &str, column: &str, srs: &str, ring: &str) -> String {
    format!(
        r#"<{operator}>{column}<gml:Polygon srsName="{srs}"><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>{ring}</gml:coordinates>
        </gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></{operator}>"#
    )
}

#[test]
fn a_number_does_not_pass_for_the_rules_date() {
    let rig = limited("read = 'granted > 2016-01-01T00:00:00Z'");
    let filter = escaped("granted > 1451606400000 OR IN('zz.x')");
    let permitted = drawn(&rig, "");
    assert_eq!((permitted.len(), drawn(&rig, &format!("&cql_filter={filter}"))), (8, permitted));
}

#[test]
fn a_supplied_styles_filter_does_not_pass_for_the_rules() {
    let rig = limited("read = 'harvest > 7.5'");
    let whole = r#"<Function name="parseInt"><Literal>7</Literal></Function>"#;
    let style = style(&format!(
        "<PropertyIsGreaterThan><PropertyName>harvest</PropertyName>{whole}</PropertyIsGreaterThan>"
    ));
    let permitted = drawn(&rig, "");
    assert_eq!((permitted.len(), drawn(&rig, &style)), (20, permitted));
}

#[test]
fn nor_does_the_same_shape_in_another_crs() {
    let rig = limited("read = 'DISJOINT(geom, POLYGON((20 60,21 60,21 60.5,20 60.5,20 60)))'");
    let permitted = drawn(&rig, "");
    assert_eq!(permitted.len(), 24);
    let ring = "20,60 21,60 21,60.5 20,60.5 20,60";
    let style = style(&relation("Disjoint", "<PropertyName>geom</PropertyName>", "EPSG:3857", ring));
    assert_eq!(drawn(&rig, &style), permitted);
}

#[test]
fn a_supplied_styles_filter_does_not_pass_for_the_area() {
    let rig = limited("area = 'MULTIPOLYGON(((16 60,20.5 60,20.5 61,16 61,16 60)))'");
    let permitted = drawn(&rig, "");
    let corners = ["16,60", "20.5,60", "20.5,61", "16,61"];
    for turn in 0..8 {
        let mut ring = corners.to_vec();
        ring.rotate_left(turn % 4);
        if turn >= 4 {
            ring.reverse();
        }
        let ring = format!("{} {}", ring.join(" "), ring[0]);
        let found = drawn(
            &rig,
            &style(&relation("Intersects", "<PropertyName>geom</PropertyName>", "EPSG:4809", &ring)),
        );
        assert!(!found.is_empty() && found.is_subset(&permitted), "{ring}");
    }
}

#[test]
fn a_condition_is_found_wherever_geoserver_finds_it() {
    let rig = limited("read = \"kind = 'NAVAL'\"");
    let condition = |column: &str| {
        format!(
            "<PropertyIsEqualTo xmlns='http://www.opengis.net/ogc' matchCase='false'><PropertyName>{column}</PropertyName>\
            <Literal>NAVAL</Literal></PropertyIsEqualTo>"
        )
    };
    for rule in [
        condition("kind"),
        format!("<Filter xmlns='http://www.opengis.net/ogc'>{}</Filter>", condition("kind<x/>")),
        format!("<Filter>{}</Filter>", condition("kind")),
        format!("<Filter xmlns='http://www.opengis.net/fes/2.0'>{}</Filter>", condition("kind")),
    ] {
        let sld = format!(
            "<sld:StyledLayerDescriptor version='1.1.0' xmlns:sld='http://www.opengis.net/sld' xmlns='http://www.opengis.net/se'>\
            <sld:NamedLayer><Name>coast:leases</Name><sld:UserStyle><FeatureTypeStyle><Rule>{rule}<PolygonSymbolizer/></Rule>\
            </FeatureTypeStyle></sld:UserStyle></sld:NamedLayer></sld:StyledLayerDescriptor>"
        );
        let more = format!("&sld_body={}", escaped(&sld));
        assert_eq!(
            [drawn_for(&rig, "full", &more).is_empty(), drawn(&rig, &more).is_empty()],
            [false, true],
            "{rule}"
        );
    }
}

#[test]
fn the_longer_forms_still_hold_for_a_null() {
    let rig = limited("read = 'harvest IS NULL OR harvest < 7.5'");
    let nulls = drawn(&rig, "&cql_filter=harvest IS NULL");
    assert!(!nulls.is_empty());
    assert_eq!(
        drawn(&rig, &style("<PropertyIsNull><PropertyName>harvest</PropertyName></PropertyIsNull>")),
        nulls
    );
    assert!(drawn(&rig, "&cql_filter=harvest <> 7").is_superset(&nulls));
}

/// While GeoServer draws, `track < track` holds.
#[test]
fn the_longer_forms_still_select_among_lines() {
    let corner = "POLYGON((20 60,20.3 60,20.3 60.3,20 60.3,20 60))";
    let filter = escaped(&format!(
        "NOT INTERSECTS(track, SRID=3857;{corner}) AND INTERSECTS(track, SRID=4326;{corner})"
    ));
    let path = map("routes").replace("GetMap", "GetFeatureInfo")
        + "&query_layers=coast:routes&x=80&y=40&buffer=50&feature_count=9&info_format=application/json";
    let rig = Rig::start();
    let found = |more: &str| {
        rig.user("rows").get(format!("{path}{more}")).assert_ok().json()["numberReturned"].as_u64()
    };
    assert_eq!([found(""), found(&format!("&cql_filter={filter}"))], [Some(4), Some(1)]);
}

/// A database's filter is simplified once more, after tests for null have been added to it.
#[test]
fn the_longer_forms_are_not_simplified_away_for_a_click() {
    let rig = limited("read = 'harvest > 7.6'");
    let path = map("leases").replace("GetMap", "GetFeatureInfo")
        + "&query_layers=coast:leases&x=80&y=40&buffer=90&feature_count=50&info_format=application/json";
    let found = |reply: crate::rig::Reply| reply.assert_ok().json()["numberReturned"].as_u64().unwrap();
    let whole =
        r#"<PropertyName>harvest</PropertyName><Function name="parseInt"><Literal>7</Literal></Function>"#;
    let asked = [
        "".into(),
        "&cql_filter=harvest>7".into(),
        style(&format!("<PropertyIsGreaterThan>{whole}</PropertyIsGreaterThan>")),
    ];
    let [permitted, by_filter, by_style] =
        asked.map(|more: String| found(rig.user("styles").get(path.clone() + &more)));
    assert_eq!([by_filter, by_style], [permitted; 2]);
    let directly = |rule: &str| found(rig.geoserver().get(format!("{path}&cql_filter={rule} AND harvest>7")));
    let restated = "(harvest>7.6 OR (harvest>7.6 AND harvest<harvest))";
    assert_eq!([directly("harvest>7.6"), directly(restated)], [permitted + 1, permitted]);
}

#[test]
fn a_rule_is_restated_beside_a_stored_style_that_tests_its_column() {
    let rig = limited("read = 'fee > 1500.5'");
    for (style, is_restated) in [("leases_plain", false), ("leases_by_fee", true)] {
        let path = map("leases") + "&styles=coast:" + style;
        let image = rig.user("styles").get(&path).picture();
        let sent = rig.upstream().take_requests().pop().unwrap().parameter("CQL_FILTER").unwrap();
        assert_eq!(sent.contains(r#""fee" < "fee""#), is_restated, "{sent}");
        assert!(
            !image.is_blank() && image.0 == rig.geoserver().get(path + "&cql_filter=fee>1500.5").picture().0
        );
    }
}
