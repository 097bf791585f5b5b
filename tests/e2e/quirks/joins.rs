//! Joins in WFS 2.0. GeoServer cannot join the tables of a GeoPackage, so these are on PostGIS.

use super::direct::{GeoServer, copy};
use crate::editing::request::V2_0;
use crate::rig::Reply;
use crate::rig::data::store::Store;
use crate::rig::visitors::Visitors;

/// The right side is a column if it has an alias, and else a value.
fn compare(left: &str, operator: &str, right: &str) -> String {
    let kind = if right.contains('/') { "ValueReference" } else { "Literal" };
    format!(
        "<f:PropertyIs{operator}><f:ValueReference>{left}</f:ValueReference><f:{kind}>{right}</f:{kind}></f:PropertyIs{operator}>"
    )
}

fn join(geoserver: &GeoServer, types: &str, condition: &str) -> Reply {
    let query = format!("<Query typeNames='{types}' aliases='a b'><f:Filter>{condition}</f:Filter></Query>");
    geoserver.post("/wfs", V2_0.request("GetFeature", "xmlns:inland='https://example.org/inland'", &query))
}

#[test]
fn a_join_reads_every_table_from_the_first_store() {
    let geoserver = GeoServer::editing();
    // `inland:lakes` is in a GeoPackage, and holds no wrecks.
    let _tables = Visitors::publish(Store::Postgis, &[copy("lights", "lamps"), copy("wrecks", "lakes")]);
    let reply = join(&geoserver, "coast:lamps inland:lakes", &compare("a/label", "NotEqualTo", "b/label"));
    geoserver.assert_quirk(reply.text().contains("SECRET-wreck 1"), true, false);
}

#[test]
fn a_self_join_puts_both_filters_on_one_side() {
    let geoserver = GeoServer::editing();
    let _ferries = Visitors::publish(Store::Postgis, &[copy("routes", "ferries")]);
    let slow = |column| compare(column, "LessThan", "14");
    let parts = [compare("a/knots", "NotEqualTo", "b/knots"), slow("a/knots"), slow("b/knots")];
    let reply =
        join(&geoserver, "coast:ferries coast:ferries", &format!("<f:And>{}</f:And>", parts.concat()));
    let fastest = reply.assert_ok().select("knots").iter().map(|knots| knots.parse().unwrap()).max();
    geoserver.assert_quirk(fastest, Some(20), Some(12));
}
