//! WFS queries.

use serde_json::json;

use super::direct::{FEATURES, GeoServer, QUARTER, copy, ids};
use crate::editing::request::{V1_1, V2_0, Wfs};
use crate::rig::Call;
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

fn query(version: Wfs, layer: &str, attributes: &str, condition: &str) -> Call {
    let key = version.pick("typeName", "typeNames");
    let query = format!("<Query {key}='coast:{layer}' {attributes}><f:Filter>{condition}</f:Filter></Query>");
    Call::post("/wfs", &version.request("GetFeature", "outputFormat='json'", &query))
}

#[test]
fn not_null_columns_are_forced_in() {
    let geoserver = GeoServer::start();
    let reply = geoserver.get(format!("{FEATURES}&typeNames=coast:leases&count=1&propertyName=kind")).json();
    let forced = json!({"kind": "mussel", "holder": "SECRET-holder-1"});
    geoserver.assert_quirk(&reply["features"][0]["properties"], &forced, &json!({"kind": "mussel"}));
}

#[test]
fn a_count_takes_omitted_columns_for_null() {
    let geoserver = GeoServer::start();
    // SQLite has no `strReplace`.
    let kelp =
        format!("{FEATURES}&typeNames=coast:leases&count=1&cql_filter=strReplace(kind,'k','h',true)='help'");
    let count =
        |columns| geoserver.get(format!("{kelp}&propertyName={columns}")).json()["totalFeatures"].as_u64();
    assert_eq!(count("depth,kind"), Some(11));
    geoserver.assert_quirk(count("depth"), Some(0), Some(11));
}

#[test]
fn a_page_past_the_last_row_fails() {
    let geoserver = GeoServer::start();
    let page = format!("{FEATURES}&typeNames=coast:leases&count=5&cql_filter=INTERSECTS(geom,{QUARTER})");
    assert_eq!(geoserver.ids(format!("{page}&startIndex=7")), "leases.26");
    let reply = geoserver.get(format!("{page}&startIndex=20"));
    let found = (!reply.text().contains("Reader has already been closed")).then(|| ids(&reply));
    geoserver.assert_quirk(found.as_deref(), None, Some(""));
}

#[test]
fn filtered_rows_of_a_file_are_skipped_twice() {
    let geoserver = GeoServer::editing();
    let _filed = Visitors::publish(Store::Files, &[copy("lights", "filed")]);
    let both =
        format!("{FEATURES}&typeNames=(coast:filed)(coast:routes)&cql_filter=label<'light 3'%3BINCLUDE");
    assert_eq!(geoserver.ids(&both), "filed.1 filed.2 routes.1 routes.2 routes.3 routes.4");
    let page = geoserver.ids(format!("{both}&startIndex=3"));
    geoserver.assert_quirk(page.as_str(), "routes.4", "routes.2 routes.3 routes.4");
}

#[test]
fn a_skipped_query_counts_as_one_page_at_most() {
    let geoserver = GeoServer::start();
    // There are four routes.
    let page =
        geoserver.ids(format!("{FEATURES}&typeNames=(coast:routes)(coast:patrols)&count=2&startIndex=5"));
    geoserver.assert_quirk(page.as_str(), "patrols.4 patrols.5", "patrols.2 patrols.3");
}

#[test]
fn paging_links_repeat_the_filter() {
    let geoserver = GeoServer::start();
    let (path, form) = FEATURES.split_once('?').unwrap();
    let reply = geoserver
        .post(path, format!("{form}&typeNames=coast:routes&count=1&startIndex=0&cql_filter=knots>8"));
    let next = reply.json()["links"][0]["href"].as_str().unwrap().to_owned();
    geoserver.assert_quirk(next.contains("knots%3E8"), true, false);
}

#[test]
fn ids_escape_an_and_on_a_geopackage() {
    let geoserver = GeoServer::start();
    // Only the first route makes 8 knots.
    let filter = "knots=8 AND IN('routes.2','routes.3')";
    let found = geoserver.ids(format!("{FEATURES}&typeNames=coast:routes&cql_filter={filter}"));
    geoserver.assert_quirk(found.as_str(), "routes.3", "");
}

/// How many rows match. Of the 32 leases, 6 have no harvest.
fn matched(geoserver: &GeoServer, call: impl Into<Call>) -> usize {
    geoserver.ids(call).split_whitespace().count()
}

#[test]
fn not_equal_in_cql_holds_for_a_null() {
    let geoserver = GeoServer::start();
    let unequal = format!("{FEATURES}&typeNames=coast:leases&propertyName=harvest&cql_filter=harvest<>1");
    geoserver.assert_quirk(matched(&geoserver, unequal), 32, 26);
}

#[test]
fn not_equal_in_xml_holds_for_a_null_in_a_file() {
    let geoserver = GeoServer::editing();
    let mut filed = copy("leases", "filed");
    filed.columns.retain(|(column, _)| *column == "harvest");
    let _filed = Visitors::publish(Store::Files, &[filed]);
    let operands = "<f:PropertyName>harvest</f:PropertyName><f:Literal>1</f:Literal>";
    let unequal = format!("<f:PropertyIsNotEqualTo>{operands}</f:PropertyIsNotEqualTo>");
    assert_eq!(matched(&geoserver, query(V1_1, "filed", "", &unequal)), 32);
    geoserver.assert_quirk(matched(&geoserver, query(V1_1, "leases", "", &unequal)), 26, 32);
}

#[test]
fn a_geometry_inherits_the_crs_of_the_query() {
    let geoserver = GeoServer::start();
    let found = |version: Wfs| {
        let name = version.pick("f:PropertyName", "f:ValueReference");
        // In EPSG:3857 this lies in the first lease.
        let point = "<gml:Point><gml:pos>2237522 8422000</gml:pos></gml:Point>";
        let condition = format!("<f:Intersects><{name}>geom</{name}>{point}</f:Intersects>");
        geoserver.ids(query(version, "leases", "srsName='EPSG:3857'", &condition))
    };
    assert_eq!(found(V2_0), "");
    geoserver.assert_quirk(found(V1_1).as_str(), "leases.1", "");
}

#[test]
fn a_column_answers_to_any_prefix_and_an_index() {
    let geoserver = GeoServer::start();
    for spelling in ["inland:knots", "knots%5B1%5D"] {
        let reply = geoserver.get(format!("{FEATURES}&typeNames=coast:routes&cql_filter=\"{spelling}\"=8"));
        let found = (!reply.is_refusal()).then(|| ids(&reply));
        geoserver.assert_quirk(found.as_deref(), Some("routes.1"), None);
    }
}
