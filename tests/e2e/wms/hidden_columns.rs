//! A request that needs a hidden column fails as it does on a layer without that column.

use super::{map, styled};
use crate::rig::{Reply, Rig};

const LEGEND: &str =
    "/wms?service=WMS&version=1.1.1&request=GetLegendGraphic&layer=coast:leases&format=image/png";

fn failure(reply: Reply) -> (u16, bool) {
    assert!(reply.is_refusal());
    (reply.status, reply.text().contains(r#"code="internalError""#))
}

#[test]
fn a_style_filter_or_count_on_a_hidden_column_gets_the_twins_error() {
    let rig = Rig::start();
    let label =
        styled("leases", "<TextSymbolizer><Label><PropertyName>fee</PropertyName></Label></TextSymbolizer>");
    let (user, twin) = (rig.user("columns"), rig.twin("columns"));
    let by_fee = map("leases") + "&styles=coast:leases_by_fee";
    let unusable = failure(twin.get(map("leases") + &label.replace("coast:", "")));
    assert_eq!(failure(user.get(map("leases") + &label)), unusable);
    assert_eq!(failure(user.get(by_fee)), unusable);
    let filtered = map("leases") + "&cql_filter=fee%3E1";
    assert_eq!(failure(user.get(&filtered)), failure(twin.get(&filtered)));
    assert_ne!(failure(user.get(&filtered)), unusable);
}

#[test]
fn a_layer_whose_geometry_is_hidden_has_a_legend_and_no_map() {
    let rules = "[[rules]]\npriority = 1\naccess = 'allow'\nuser = 'rows'\nworkspace = 'coast'\n\
        layer = 'leases'\nattributes = { name = 'readonly' }";
    let rig = Rig::with().rules(rules).start();
    let user = rig.user("rows");
    assert_eq!(user.get(LEGEND).assert_ok().body, rig.geoserver().get(LEGEND).body);
    for path in [map("leases"), format!("{LEGEND}&legend_options=countMatched:true")] {
        assert_eq!(failure(user.get(path)), (200, true));
    }
    let beside = map("leases,buoys").replace("GetMap", "GetFeatureInfo");
    user.get(beside + "&query_layers=coast:buoys&x=30&y=69").assert_contains("B2");
}

#[test]
fn a_style_on_a_hidden_column_has_no_legend_through_another_layer() {
    let rig = Rig::start();
    let legend =
        "/wms?request=GetLegendGraphic&format=application/json&layer=coast:rocks&style=coast:leases_";
    rig.user("full").get(format!("{legend}by_fee")).assert_contains("fee");
    rig.user("columns").get(format!("{legend}by_fee")).assert_refused("No such style");
    rig.user("columns").get(format!("{legend}bold")).assert_ok();
}
