//! The OpenLayers page.

use super::*;

fn page(format: &str) -> String {
    MAP.replace("image/png", format)
}

#[test]
fn a_browser_gets_the_page_that_geoserver_would_give_it() {
    let rig = Rig::start();
    for (agent, script) in
        [("Mozilla/5.0 Firefox/140.0", "/openlayers3/ol.js"), ("(MSIE 8.0; NT)", "/OpenLayers.js")]
    {
        let path = page("application/openlayers");
        rig.geoserver().header("user-agent", agent).get(&path).assert_contains(script);
        for user in ["full", "mixed"] {
            rig.user(user)
                .header("user-agent", agent)
                .get(&path)
                .assert_contains(script)
                .assert_lacks("naval");
        }
    }
    rig.user("full")
        .header("user-agent", "Firefox")
        .get(page("application/openlayers3"))
        .assert_contains("ol.js");
    assert!(!format!("{:?}", rig.upstream().take_requests()).contains("Firefox"));
}

/// Recorded from GeoServer 2.25.0, the last to write its whole address into the page.
#[test]
fn no_page_names_geoservers_address() {
    let rig = Rig::start();
    let address = rig.upstream().url().replace("http:", "");
    for format in ["application/openlayers2", "application/openlayers3"] {
        let page = rig.user("mixed").header("user-agent", "Firefox").get(page(format));
        page.assert_contains(&format!("{}/openlayers", rig.url())).assert_lacks(&address);
    }
}
