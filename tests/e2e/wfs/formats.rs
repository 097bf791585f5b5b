//! Output formats under a limit.

use super::*;

const TWO: &str = "coast:leases&count=2&outputFormat=";

#[test]
fn a_column_that_geoserver_forces_in_is_removed() {
    let rig = Rig::start();
    for format in ["GML2", "gml3", "application/gml%2Bxml; version=3.2", "application/json", "csv"] {
        assert_finds_like_twin(&rig, "mixed", get("2.0.0", &format!("{TWO}{format}")));
        // Without a geometry, GeoServer's own GeoJSON would have north first in a bbox.
        let rest = format!("{TWO}{format}&propertyName=depth&srsName=EPSG:4326");
        assert_finds_like_twin(&rig, "mixed", get("2.0.0", &rest));
    }
    assert_finds_like_twin(
        &rig,
        "mixed",
        get("2.0.0", &format!("{TWO}csv&format_options=csvSeparator:semicolon")),
    );
}

#[test]
fn options_that_could_mislead_the_filter_are_refused() {
    let rig = Rig::start();
    let ask = |rest: &str| rig.user("mixed").get(get("2.0.0", &format!("{TWO}{rest}")));
    ask("csv&format_options=csvSeparator:%22").assert_refused("separator");
    ask("text/javascript&format_options=callback:f({\"crs\"").assert_refused("name of a function");
}

#[test]
fn kml_has_only_the_permitted_rows_and_columns() {
    let rig = with_guest_rule("routes", "attributes = { track = 'readonly', title = 'readonly' }");
    rig.assert_like_twin("rows", get("2.0.0", &format!("{TWO}KML&startIndex=1"))).assert_contains("leases.4");
    let routes = rig.user("guest").get(get("2.0.0", "coast:routes&count=1&outputFormat=KML"));
    routes.assert_contains("Färja").assert_lacks("knots");
}
