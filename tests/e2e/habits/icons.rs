//! The icons that KML and JSON legends link to.

use super::*;
use crate::rig::publish::GEOSERVER;

/// Gives layers more styles, with images, for as long as one test is recorded.
struct Flags;

/// A layer, a style, its workspace, and the graphic that it draws.
const STYLES: [(&str, &str, &str, &str); 5] = [
    ("buoys", "flag", "", "flags/open.svg"),
    ("buoys", "own_flag", "coast", "own.svg"),
    ("leases", "kind_flag", "", "kinds/${kind}.svg"),
    ("leases", "holder_flag", "", "holders/${holder}.svg"),
    ("wrecks", "wreck_flag", "", "flags/secret.svg"),
];
const FILES: [&str; 6] = [
    "styles/flags/open.svg",
    "styles/flags/secret.svg",
    "styles/flags/unused.svg",
    "styles/kinds/kelp.svg",
    "styles/holders/a.svg",
    "workspaces/coast/styles/own.svg",
];
const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="red"/></svg>"#;

fn styles_of(workspace: &str) -> String {
    if workspace.is_empty() { "/rest/styles".into() } else { format!("/rest/workspaces/{workspace}/styles") }
}

impl Flags {
    fn publish() -> Self {
        let files =
            FILES.map(|file| Call::new("PUT", &format!("/rest/resource/{file}")).body("image/svg+xml", SVG));
        let styles = STYLES.into_iter().flat_map(|(layer, style, workspace, href)| {
            let fallback = if href.contains('$') { "<Mark/>" } else { "" };
            let sld = format!(
                r#"<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:xlink="http://www.w3.org/1999/xlink">
                <NamedLayer><Name>{style}</Name><UserStyle><FeatureTypeStyle><Rule><PointSymbolizer><Graphic><ExternalGraphic>
                <OnlineResource xlink:href="{href}"/><Format>image/svg+xml</Format></ExternalGraphic>{fallback}<Size>8</Size>
                </Graphic></PointSymbolizer></Rule></FeatureTypeStyle></UserStyle></NamedLayer></StyledLayerDescriptor>"#
            );
            let name = format!("{workspace}:{style}");
            [
                Call::new("POST", &format!("{}?name={style}&raw=true", styles_of(workspace)))
                    .body("application/vnd.ogc.sld+xml", sld),
                Call::post(
                    &format!("/rest/layers/coast:{layer}/styles"),
                    &format!("<style><name>{}</name></style>", name.trim_start_matches(':')),
                ),
            ]
        });
        let calls: Vec<_> = files.into_iter().chain(styles).collect();
        GEOSERVER.iter().for_each(|geoserver| geoserver.run(calls.clone()));
        Self
    }
}

impl Drop for Flags {
    fn drop(&mut self) {
        let styles = STYLES.map(|(_, style, workspace, _)| {
            format!("{}/{style}?recurse=true&purge=true", styles_of(workspace))
        });
        let paths: Vec<_> =
            styles.into_iter().chain(FILES.map(|file| format!("/rest/resource/{file}"))).collect();
        GEOSERVER
            .iter()
            .for_each(|geoserver| geoserver.run(paths.iter().map(|path| Call::new("DELETE", path))));
    }
}

fn kml_icon(rig: &Rig, user: &str, more: &str) -> String {
    let kml = rig.user(user).get(format!("/wms/kml?mode=download&maxFeatures=1&layers=coast:{more}"));
    kml.select("Icon/href").remove(0)
}

fn legend_icon(rig: &Rig, user: &str, more: &str) -> String {
    let legend = rig
        .user(user)
        .get(format!("/wms?request=GetLegendGraphic&format=application/json&layer=coast:{more}"));
    legend.json()["Legend"][0]["rules"][0]["symbolizers"][0]["Point"]["url"].as_str().unwrap().into()
}

#[track_caller]
fn assert_missing_alike(rig: &Rig, user: &str, hidden: &str, missing: &str) {
    let [hidden, missing] = [hidden, missing].map(|path| rig.user(user).get(path));
    assert_eq!((hidden.status, hidden.text()), (404, missing.text()));
    for header in ["mapwarden-rules", "mapwarden-decision"] {
        assert_eq!(hidden.headers.get(header), missing.headers.get(header));
    }
}

#[test]
fn a_drawn_icon_is_served_for_a_style_that_may_be_used() {
    let rig = Rig::start();
    let expected = rig.geoserver().get("/kml/icon/coast/buoys_plain?0.0.0=").assert_ok().body.clone();
    for user in ["guest", "mixed"] {
        for link in [kml_icon(&rig, user, "buoys"), legend_icon(&rig, user, "buoys")] {
            assert_eq!(rig.user(user).get(&link).assert_ok().body, expected, "{link}");
        }
    }
    for (user, hidden) in [
        ("guest", "coast/patrols_plain"),
        ("guest", "buoys/coast:patrols_plain"),
        ("guest", "patrols_plain"),
        ("guest", "lakes_plain"),
        ("styles", "coast/leases_plain"),
        ("columns", "coast/leases_by_fee"),
    ] {
        assert_missing_alike(
            &rig,
            user,
            &format!("/kml/icon/{hidden}?0.0.0="),
            "/kml/icon/coast/nothing?0.0.0=",
        );
    }
    for (value, reason) in [
        ("name=file:///a.svg", "neither a URL nor CQL"),
        ("name=$%7Bfee%7D", "neither a URL nor CQL"),
        ("url=file:///a.png", "that its style links to"),
        ("size=1e5", "a number up to"),
    ] {
        rig.user("guest")
            .get(format!("/kml/icon/coast/buoys_plain?0.0.0=&0.0.0.{value}"))
            .assert_refused(reason);
    }
}

#[test]
fn an_image_is_served_if_a_style_that_may_be_used_links_to_it() {
    let rig = Rig::with().editing().start();
    let _flags = Flags::publish();
    rig.admin().post("/api/v1/catalog/refresh", "").assert_ok();
    let (kml, legend) =
        (kml_icon(&rig, "guest", "buoys&styles=flag"), legend_icon(&rig, "guest", "buoys&style=flag"));
    for (user, link) in [
        ("guest", kml.as_str()),
        ("guest", legend.as_str()),
        ("guest", "/styles/coast/own.svg"),
        ("columns", "/styles/kinds/kelp.svg"),
        ("rows", "/styles/holders/a.svg"),
        ("full", "/styles/flags/secret.svg"),
    ] {
        assert_eq!(rig.user(user).get(link).assert_ok().text(), SVG, "{link}");
    }
    let drawn = kml_icon(&rig, "rows", "leases&styles=kind_flag&cql_filter=kind='kelp'");
    assert!(rig.user("rows").get(&drawn).picture().count([255, 0, 0]) > 0, "{drawn}");
    rig.user("rows")
        .get(drawn.replace("kelp", "..%2Fflags%2Fsecret"))
        .assert_refused("that its style links to");

    rig.upstream().take_requests();
    for (user, path) in [
        ("rows", "flags/secret.svg"),
        ("rows", "coast/flags/secret.svg"),
        ("rows", "kinds/../flags/secret.svg"),
        ("rows", "kinds/..%252Fflags%252Fsecret.svg"),
        ("rows", "kinds/..;/flags/secret.svg"),
        ("guest", "kinds/kelp.svg"),
        ("columns", "holders/a.svg"),
        ("full", "flags/unused.svg"),
        ("admin", "flag.sld"),
    ] {
        let missing =
            if path.contains("/../") || user == "admin" { "/nothing" } else { "/styles/flags/nothing.svg" };
        assert_missing_alike(&rig, user, &format!("/styles/{path}"), missing);
    }
    assert!(rig.upstream().take_requests().iter().all(|sent| !sent.0.path.contains("/styles/")));
}
