//! Vendor parameters that are passed on.

use super::{map, styled};
use crate::rig::Rig;

#[test]
fn an_option_cannot_tell_whether_a_hidden_coverage_exists() {
    let rig = Rig::start();
    let features = "/wfs?request=GetFeature&version=2.0.0&typeNames=coast:buoys&count=1";
    rig.geoserver().get(map("buoys") + "&env=coverage:coast:chort").assert_refused("Could not find coverage");
    for path in [&map("buoys"), features] {
        for option in ["env=coverage", "viewparams=identifier", "format_options=env:sourceCoverage"] {
            rig.user("guest")
                .get(format!("{path}&{option}:coast:chart"))
                .assert_refused("name of a coverage");
        }
    }
    let posted = r#"<GetFeature xmlns="http://www.opengis.net/wfs/2.0" service="WFS" viewParams="coverage:chart">
        <Query typeNames="coast:buoys"/></GetFeature>"#;
    rig.user("guest").post("/wfs", posted).assert_refused("name of a coverage");
    assert!(rig.upstream().take_requests().is_empty());
}

#[test]
fn geoserver_is_not_sent_to_fetch_a_font() {
    let rig = Rig::start();
    let label = |font: &str| {
        let font = format!(r#"<Font><CssParameter name="font-family">{font}</CssParameter></Font>"#);
        map("buoys") + &styled("buoys", &format!("<TextSymbolizer><Label>a</Label>{font}</TextSymbolizer>"))
    };
    let guest = rig.user("guest");
    guest.get(label("https://fonts.example/a.ttf")).assert_refused("operator has listed");
    guest.get(label("<PropertyName>code</PropertyName>")).assert_refused("could be any URL");
    let legend = "/wms?request=GetLegendGraphic&format=image/png&layer=coast:buoys&legend_options=fontName:";
    guest.get(format!("{legend}https://fonts.example/a.ttf")).assert_refused("a font that GeoServer has");
    assert!(rig.upstream().take_requests().is_empty());
    assert!(!guest.get(label("Serif")).picture().is_blank());
}

#[test]
fn no_kind_of_kml_links_to_the_filter() {
    let rig = Rig::start();
    for asked in [
        "layers=coast:leases&format_options=superoverlay:true",
        "layers=coast:leases&format_options=mode:refresh;kmscore:0;a:%5C",
        "layers=coast:chart,coast:leases",
    ] {
        let reply = rig.user("rows").get(format!("/wms/kml?{asked}&bbox=20,60,20.7,60.2"));
        reply.assert_contains("mussel").assert_lacks("naval");
    }
}

#[test]
fn a_download_is_named_as_the_client_asks() {
    let rig = Rig::start();
    for path in [
        map("leases"),
        "/wfs?request=GetFeature&version=2.0.0&typeNames=coast:leases&count=1&outputFormat=json".into(),
        "/wcs?request=GetCoverage&version=2.0.1&coverageId=coast__depths&scaleFactor=0.1".into(),
    ] {
        let reply = rig.user("rows").get(path + "&content-disposition=attachment&filename=sea");
        assert_eq!(reply.assert_ok().header("content-disposition"), "attachment; filename=sea");
    }
}

#[test]
fn no_spelling_of_an_option_makes_a_groups_legend_count_hidden_rows() {
    let rig = Rig::start();
    // The box holds a naval lease and no other.
    let legend = "/wms?request=GetLegendGraphic&version=1.1.1&format=application/json&layer=coast:atlas\
        &srs=EPSG:4326&bbox=20.55,60.05,20.7,60.2&legend_options=";
    for option in
        ["hideEmptyRule%C5%BF:true", "h%C4%B1deEmptyRules:true", "hideEmptyRules:false;HIDEEMPTYRULE%C5%BF"]
    {
        rig.user("full").get(format!("{legend}{option}")).assert_contains("#008040");
        rig.user("rows").get(format!("{legend}{option}")).assert_ok().assert_lacks("#008040");
    }
}

#[test]
fn lists_are_written_afresh_and_lose_unknown_options_under_a_limit() {
    let rig = Rig::start();
    let sent = |user: &str, path: &str, name: &str| {
        rig.user(user).get(path).assert_ok();
        rig.upstream().take_requests().pop().unwrap().parameter(name).unwrap()
    };
    let features = "/wfs?request=GetFeature&version=2.0.0&typeNames=coast:leases&count=1&outputFormat=json";
    for path in [map("leases"), features.into()] {
        let path =
            path + "&format_options=novel:1;dpi:50;dp%C4%B1:90&env=Own:%5Ca;;b:2&viewparams=Own:%5Ca%5C,b;";
        assert_eq!(sent("full", &path, "format_options"), "DPI:90;NOVEL:1");
        assert_eq!(sent("rows", &path, "format_options"), "DPI:90");
        assert_eq!(
            [sent("rows", &path, "env"), sent("rows", &path, "viewparams")],
            ["Own:a;b:2", r"Own:a\,b"]
        );
    }
    let legend =
        "/wms?request=GetLegendGraphic&format=image/png&layer=coast:leases&legend_options=novel;fontSize:9";
    assert_eq!(sent("rows", legend, "legend_options"), "FONTSIZE:9");
}

/// It would count each layer with the first one's filter.
#[test]
fn a_legend_on_a_limited_map_counts_nothing() {
    let rig = Rig::start();
    let path = super::map("routes,leases")
        + "&legend_options=countMatched:true;dx:2&format_options=hideEmptyRules:true";
    rig.user("rows").get(path).assert_ok();
    let sent = rig.upstream().take_requests().pop().unwrap();
    assert_eq!(
        (sent.parameter("LEGEND_OPTIONS"), sent.parameter("FORMAT_OPTIONS")),
        (Some("DX:2".into()), None)
    );
}
