//! GetCapabilities in every service.

use crate::rig::{Call, Fault, Reply, Rig};

const WMS: &str = "/wms?service=WMS&request=GetCapabilities";
const WFS: &str = "/wfs?service=WFS&request=GetCapabilities";
const WCS: &str = "/wcs?service=WCS&request=GetCapabilities";
const WMTS: &str = "/gwc/service/wmts?service=WMTS&request=GetCapabilities";
const TMS: &str = "/gwc/service/tms/1.0.0";
const WMS_C: &str = "/gwc/service/wms?service=WMS&request=GetCapabilities&tiled=true";

/// Every document, and the path to the names of its layers.
fn documents() -> Vec<(String, &'static str)> {
    vec![
        (format!("{WMS}&version=1.1.1"), "Layer/Name"),
        (format!("{WMS}&version=1.3.0"), "Layer/Name"),
        (format!("{WFS}&version=1.0.0"), "FeatureType/Name"),
        (format!("{WFS}&version=1.1.0"), "FeatureType/Name"),
        (format!("{WFS}&version=2.0.0"), "FeatureType/Name"),
        (format!("{WCS}&version=1.0.0"), "CoverageOfferingBrief/name"),
        (format!("{WCS}&version=1.1.1"), "CoverageSummary/Identifier"),
        (format!("{WCS}&version=2.0.1"), "CoverageId"),
        (WMTS.into(), "Layer/Identifier"),
        ("/gwc/service/wmts/rest/WMTSCapabilities.xml".into(), "Layer/Identifier"),
        (TMS.into(), "TileMap/@href"),
        (WMS_C.into(), "Layer/Name"),
    ]
}

fn numbers(reply: &Reply, path: &str) -> Vec<f64> {
    reply.select(path).join(" ").split_whitespace().map(|number| number.parse().unwrap()).collect()
}

/// A rig where `guest` also meets these rules, each a layer of `coast` and the rest of the rule.
fn with_guest_rules(rules: &[(&str, &str)]) -> Rig {
    let rule = |(priority, (layer, rest)): (usize, &(&str, &str))| {
        format!("[[rules]]\npriority = {priority}\nworkspace = 'coast'\nlayer = '{layer}'\n{rest}\n")
    };
    Rig::with().rules(&(1..).zip(rules).map(rule).collect::<String>()).start()
}

#[test]
fn nothing_hidden_is_named_and_links_lead_to_the_proxy() {
    let rig = Rig::start();
    for (path, names) in documents() {
        let mut reply = rig.user("rows").get(&path);
        // The tile cache forgets to declare the prefix of its legend links.
        let declared = "<WMT_MS_Capabilities xmlns:xlink='http://www.w3.org/1999/xlink' ";
        reply.body = reply.text().replace("<WMT_MS_Capabilities ", declared).into_bytes();
        assert!(
            reply
                .assert_ok()
                .select(names)
                .iter()
                .any(|name| name.contains("leases") || name.contains("depths"))
        );
        for hidden in ["wrecks", "mines", "inland", "sightings", "twin_", &rig.upstream().url()] {
            reply.assert_lacks(hidden);
        }
        reply.assert_contains(&rig.url());
        assert!(reply.header("cache-control").starts_with("private"), "{path}");
    }
}

#[test]
fn a_user_without_limits_gets_geoservers_own_lists() {
    let rig = Rig::start();
    for (path, _) in documents().into_iter().take(8) {
        rig.user("full").get(&path).assert_like(&rig.geoserver().get(&path));
    }
}

#[test]
fn a_workspace_lists_what_the_twin_lists() {
    let rig = Rig::start();
    for user in ["guest", "columns"] {
        for (path, names) in documents().into_iter().take(8) {
            let (got, twin) = (rig.user(user).get(format!("/coast{path}")), rig.twin(user).get(&path));
            // Every workspace lists the global group, which no rule grants.
            let mut expected = twin.select(names);
            expected.retain(|name| name != "region");
            assert_eq!(got.select(names), expected, "{user} {path}");
        }
    }
    rig.assert_like_twin("styles", format!("/coast/leases{WMS}").replace("leases", "routes"));
}

#[test]
fn extents_are_narrowed_in_every_crs_and_axis_order() {
    let rig = Rig::start();
    let get = |path: &str| rig.user("area").get(path);
    let reply = get(&format!("/coast/leases{WMS}&version=1.3.0"));
    // CRS:84, EPSG:4326 (north first), 3857, 900913, 32634, 3035 (north first); for the root too.
    let expected = [20.1, 60.1, 2_237_522.0, 2_237_522.0, 449_900.0, 4_152_000.0].repeat(2);
    let got = numbers(&reply, "Layer/BoundingBox/@minx");
    assert_eq!(got.len(), expected.len());
    assert!(got.iter().zip(expected).all(|(got, expected)| (got / expected - 1.0).abs() < 0.001), "{got:?}");
    assert_eq!(numbers(&reply, "eastBoundLongitude"), [21.1, 21.1]);

    for (path, corner, expected) in [
        (format!("{WMS}&version=1.1.1"), "LatLonBoundingBox/@maxy", &[60.9][..]),
        (format!("{WFS}&version=1.0.0"), "LatLongBoundingBox/@maxx", &[21.1]),
        (format!("{WFS}&version=2.0.0"), "UpperCorner", &[21.1, 60.9]),
        (format!("{WCS}&version=1.0.0"), "lonLatEnvelope/pos", &[20.1, 60.1, 21.1, 60.9]),
        (format!("{WCS}&version=2.0.1"), "LowerCorner", &[20.1, 60.1]),
        (WMTS.into(), "WGS84BoundingBox/UpperCorner", &[21.1, 60.9]),
    ] {
        let got = numbers(&get(&path), corner);
        assert!(!got.is_empty() && got.chunks(expected.len()).all(|it| it == expected), "{path}: {got:?}");
    }
}

#[test]
fn tile_limits_are_narrowed_and_only_used_grids_are_listed() {
    let rig = Rig::start();
    let limits = |user: &str, name: &str| {
        numbers(&rig.user(user).get(format!("/coast/leases{WMTS}")), &format!("TileMatrixLimits/{name}"))
    };
    let (whole, narrowed) = (limits("full", "MaxTileCol"), limits("area", "MaxTileCol"));
    assert_eq!(whole.len(), narrowed.len());
    // Level 10 of EPSG:4326 has 2048 columns round the world.
    assert_eq!(
        (whole[10], narrowed[10]),
        ((202.0 / 360.0 * 2048.0_f64).floor(), (201.1 / 360.0 * 2048.0_f64).floor())
    );
    assert_eq!(limits("area", "MinTileRow")[10], (29.1 / 180.0 * 1024.0_f64).floor());

    let mut grids = rig.user("guest").get(WMTS).select("Contents/TileMatrixSet/Identifier");
    grids.sort();
    assert_eq!(grids, ["EPSG:4326", "EPSG:900913"]);
}

#[test]
fn only_permitted_styles_are_listed_and_the_rules_default_comes_first() {
    let styles =
        "access = 'allow'\nallowed_styles = ['coast:leases_plain']\ndefault_style = 'coast:leases_bold'";
    let rig = with_guest_rules(&[("leases", styles)]);
    let maps = rig.user("guest").get(format!("/coast/leases{WMS}"));
    assert_eq!(maps.select("Style/Name"), ["leases_bold", "leases_plain"]);
    assert!(maps.select("LegendURL/OnlineResource/@href")[1].ends_with("&style=leases_plain"));

    let tiles = rig.user("guest").get(format!("/coast/leases{WMTS}"));
    assert_eq!(tiles.select("Style/@isDefault"), ["true"]);
    tiles.assert_lacks("by_fee");
    assert!(tiles.select("Style/Identifier")[0].ends_with("leases_bold"));
    rig.user("guest").get(WMS_C).assert_contains("leases_bold").assert_lacks("by_fee");
}

#[test]
fn a_group_needs_a_visible_member_and_a_hidden_tree_lets_its_children_out() {
    let allow = "access = 'allow'";
    let rig = with_guest_rules(
        &["lights", "hazards", "basemap", "traffic", "survey", "transects"].map(|it| (it, allow)),
    );
    let reply = rig.user("guest").get(WMS);
    let listed = ["coast:lights", "coast:transects", "coast:buoys"];
    assert_eq!(reply.select("Capability/Layer/Layer/Name"), listed);
    // Only the tile cache lists a group that is nested in another.
    rig.user("guest").get(TMS).assert_contains("traffic").assert_lacks("hazards").assert_lacks("basemap");
    for hidden in ["navigation", "hazards", "basemap", "survey"] {
        reply.assert_lacks(hidden);
    }
}

#[test]
fn a_container_is_listed_around_its_permitted_members() {
    let reply = Rig::start().user("rows").get(WMS);
    assert_eq!(reply.assert_contains("The hazards").select("Layer/Layer/Layer/Name")[0], "coast:rocks");
}

#[test]
fn dimension_values_do_not_tell_of_hidden_rows() {
    let rig = Rig::start();
    for version in ["1.1.1", "1.3.0"] {
        let path = format!("/coast/patrols{WMS}&version={version}");
        rig.user("columns").get(&path).assert_contains("2024-05-06");
        rig.user("rows").get(&path).assert_contains("<Dimension name=\"time\"").assert_lacks("2024-05");
    }
}

#[test]
fn write_operations_are_listed_only_where_they_are_permitted() {
    let rig = with_guest_rules(&[("routes", "access = 'allow'\nrole = 'EDITOR'\nwrite = 'EXCLUDE'")]);
    let reply = rig.user("editor").get(format!("{WFS}&version=1.0.0"));
    assert!(reply.select("FeatureTypeList/Operations/Insert").is_empty());
    assert_eq!(
        (reply.select("FeatureType").len(), reply.select("FeatureType/Operations/Insert").len()),
        (3, 2)
    );
    let newer = rig.user("editor").get(format!("{WFS}&version=1.1.0"));
    assert_eq!(newer.select("FeatureTypeList/Operations/Operation"), ["Query"]);
}

#[test]
fn a_hidden_workspace_or_layer_looks_missing() {
    let rig = Rig::start();
    for (path, hidden) in [
        (format!("/NAME{WMS}"), "inland"),
        (format!("/coast/NAME{WFS}"), "wrecks"),
        (format!("/coast/NAME{WMTS}"), "wrecks"),
        (format!("/NAME{TMS}"), "inland"),
        (format!("{WMS}&namespace=NAME"), "inland"),
        (format!("{WFS}&namespace=NAME"), "inland"),
    ] {
        let [hidden, missing] =
            [hidden, "nothing"].map(|name| rig.user("rows").get(path.replace("NAME", name)));
        assert_eq!((hidden.status, hidden.text()), (missing.status, missing.text()), "{path}");
        assert_eq!(hidden.header("mapwarden-limits"), missing.header("mapwarden-limits"));
    }
}

#[test]
fn challenge_mode_lists_a_layer_that_cannot_be_read() {
    let unreadable = |mode: &str| format!("access = 'allow'\nread = 'EXCLUDE'\ncatalog_mode = '{mode}'");
    let rig = with_guest_rules(&[("routes", &unreadable("challenge")), ("leases", &unreadable("mixed"))]);
    assert_eq!(rig.user("guest").get(WFS).select("FeatureType/Name"), ["coast:buoys", "coast:routes"]);
}

#[test]
fn xml_requests_negotiate_versions_and_sections() {
    let body = r#"<GetCapabilities service="WFS" xmlns="http://www.opengis.net/wfs" xmlns:ows="http://www.opengis.net/ows">
        <ows:AcceptVersions><ows:Version>1.1.0</ows:Version></ows:AcceptVersions>
        <ows:Sections><ows:Section>FeatureTypeList</ows:Section></ows:Sections></GetCapabilities>"#;
    let rig = Rig::start();
    let (reply, direct) =
        (rig.user("guest").post("/wfs", body), rig.geoserver().call(Call::post("/wfs", body)));
    assert_eq!(reply.select("FeatureType/Name"), ["coast:buoys"]);
    for part in ["WFS_Capabilities/@version", "ServiceIdentification/ServiceType"] {
        assert_eq!(reply.select(part), direct.select(part));
    }
    rig.user("guest").get(format!("{WFS}&acceptVersions=x")).assert_refused("");
}

#[test]
fn a_document_is_never_called_current() {
    let rig = Rig::start();
    let sequence = &rig.user("guest").get(WMS).select("WMS_Capabilities/@updateSequence")[0];
    rig.user("guest").get(format!("{WMS}&updateSequence={sequence}")).assert_contains("coast:buoys");
    assert!(
        rig.upstream().take_requests().iter().all(|request| request.parameter("updateSequence").is_none())
    );
}

#[test]
fn links_repeat_requireauth() {
    let rig = Rig::start();
    let links = rig.user("rows").get(format!("{WMS}&REQUIREAUTH=1")).select("Get/OnlineResource/@href");
    assert_eq!(links[0], format!("{}/ows?REQUIREAUTH=1&SERVICE=WMS&", rig.url()));
}

#[test]
fn half_a_document_is_not_passed_as_whole() {
    let rig = Rig::start();
    rig.upstream().set_fault(Fault::Halved);
    assert!(rig.user("rows").try_call(WMS).ok().is_none_or(|reply| reply.status == 502));
}

#[test]
fn a_rules_bare_style_name_means_the_layers_own_style() {
    let rig = with_guest_rules(&[("leases", "access = 'allow'\nallowed_styles = ['leases_by_fee']")]);
    let tiles = rig.user("guest").get(format!("/coast/leases{WMTS}"));
    assert_eq!(tiles.select("Style/Identifier"), ["coast:leases_by_fee"]);
    assert_eq!(tiles.select("Style/@isDefault"), ["true"]);
    rig.user("guest").get(WMS).assert_contains("coast:leases_by_fee").assert_lacks("leases_plain");
}

#[test]
fn tile_sets_in_wms_are_filtered() {
    let reply = Rig::start().user("guest").get(format!("{WMS}&version=1.1.1&tiled=true"));
    let mut layers = reply.select("TileSet/Layers");
    layers.dedup();
    assert_eq!(layers, ["coast:buoys"]);
}

#[test]
fn the_tile_cache_lists_an_unadvertised_layer_only_to_those_who_may_read_it() {
    let rig = Rig::start();
    for path in [WMTS, TMS, WMS_C] {
        rig.user("rows").get(path).assert_contains("soundings").assert_lacks("shoals");
        rig.user("guest").get(path).assert_contains("buoys").assert_lacks("soundings");
    }
}

#[test]
fn scoped_tile_services_list_only_what_is_permitted() {
    let rig = Rig::start();
    for (path, names) in documents().into_iter().skip(8) {
        for scope in ["/coast", "/coast/buoys"] {
            let listed = rig.user("guest").get(format!("{scope}{path}")).assert_ok().select(names);
            assert!(
                !listed.is_empty() && listed.iter().all(|it| it.contains("buoys")),
                "{scope}{path}: {listed:?}"
            );
        }
    }
}

#[test]
fn a_groups_own_endpoint_lists_no_hidden_member() {
    let rig = Rig::start();
    let reply = rig.user("rows").get(format!("/coast/overview{WMS}"));
    assert_eq!(reply.assert_lacks("wrecks").select("Layer/Name"), ["overview"]);
    rig.user("full").get(format!("/region{WMS}")).assert_like(&rig.geoserver().get(format!("/region{WMS}")));
    assert_eq!(rig.user("rows").get(format!("/region{WMS}")).status, 404);
}

#[test]
fn every_service_is_asked_by_post_too() {
    let rig = Rig::start();
    let xml = |service: &str, namespace: &str| {
        format!(r#"<GetCapabilities service="{service}" xmlns="http://www.opengis.net/{namespace}"/>"#)
    };
    for (path, body, listed) in [
        ("/wms", "request=GetCapabilities&version=1.1.1".into(), "coast:leases"),
        ("/wms", "request=capabilities&wmtver=1.0.0".into(), "coast:leases"),
        ("/wms", xml("WMS", "ows"), "coast:leases"),
        ("/ows", xml("WFS", "wfs/2.0"), "coast:leases"),
        ("/wcs", xml("WCS", "wcs"), "coast:depths"),
        ("/wcs", xml("WCS", "wcs/1.1.1"), "coast:depths"),
        ("/wcs", xml("WCS", "wcs/2.0"), "coast__depths"),
        ("/gwc/service/wmts", "service=WMTS&request=GetCapabilities".into(), "coast:leases"),
    ] {
        rig.user("rows").post(path, &body).assert_ok().assert_contains(listed).assert_lacks("wrecks");
        rig.user("guest").post(path, &body).assert_ok().assert_lacks(listed);
    }
}

#[test]
fn a_layer_whose_geometry_is_hidden_is_listed_for_features_but_not_for_maps() {
    let rule =
        "[[rules]]\npriority = 1\naccess = 'allow'\nrole = 'FULL'\nworkspace = 'coast'\nlayer = 'routes'
        attributes = { title = 'readonly' }";
    let rig = Rig::with().rules(rule).start();
    for (service, entry, is_listed) in [("WMS", "Layer/Name", false), ("WFS", "FeatureType/Name", true)] {
        let names =
            rig.user("full").get(format!("/ows?service={service}&request=GetCapabilities")).select(entry);
        assert!(names.contains(&"coast:buoys".into()));
        assert_eq!(names.contains(&"coast:routes".into()), is_listed, "{service}");
    }
}

/// It adds a layer that other tests would see, so record it alone.
#[test]
fn a_colon_in_a_name_does_not_list_a_denied_layer() {
    use crate::rig::data::{layers, store::Store};
    let rule =
        "[[rules]]\npriority = 1\naccess = 'deny'\nuser = 'full'\nworkspace = 'coast'\nlayer = 'old:piers'";
    let rig = Rig::with().rules(rule).editing().start();
    let piers = layers::Layer { name: "piers", ..layers::editable().remove(0) };
    let _piers = crate::rig::visitors::Visitors::publish(Store::Files, &[piers]);
    let layer =
        serde_json::json!({"featureType": {"name": "old:piers", "nativeName": "piers", "srs": "EPSG:4326"}});
    let folder = "/rest/workspaces/coast/datastores/data/featuretypes";
    rig.geoserver().call(crate::rig::publish::send("POST", folder, layer)).assert_ok();
    rig.admin().post("/api/v1/catalog/refresh", "");
    let path = "/coast/gwc/service/wmts?service=WMTS&request=GetCapabilities";
    rig.user("rows").get(path).assert_contains("old:piers");
    rig.user("full").get(path).assert_contains("leases").assert_lacks("old:piers");
}

#[test]
fn a_workspace_that_looks_like_a_standard_is_not_declared() {
    let wire = crate::rig::wire::Wire::start();
    wire.script(|exchange| {
        let more = r#"xmlns:inspire_sunk="urn:a" xmlns:sunk="http://www.opengis.net/b" xmlns:coast="#;
        let mut reply = exchange.reply.clone();
        reply.body = reply.text().replacen("xmlns:coast=", more, 1).into();
        vec![reply.whole()]
    });
    let rig = Rig::with().through(&wire).start();
    rig.user("rows")
        .get(WFS)
        .assert_contains("xmlns:coast=")
        .assert_contains("xmlns:gml=")
        .assert_lacks("sunk");
}

#[test]
fn a_hidden_member_or_style_leaves_no_scale_range() {
    let (rig, folder) = (Rig::with().editing().start(), "/rest/workspaces/coast");
    let geoserver = rig.geoserver();
    let styles = ["leases_by_fee", "leases_plain", "leases_bold", "wrecks_plain"].map(|style| {
        let path = format!("{folder}/styles/{style}?raw=true");
        (path, crate::rig::data::styles::sld(style))
    });
    let store = |range: &str| {
        for (path, sld) in &styles {
            let sld = sld.replace("<PolygonSymbolizer>", &format!("{range}<PolygonSymbolizer>"));
            geoserver.call(Call::new("PUT", path).body("application/vnd.ogc.sld+xml", sld)).assert_ok();
        }
    };
    store("<MinScaleDenominator>1234</MinScaleDenominator>");
    let mut replies = Vec::new();
    for version in ["1.1.1", "1.3.0"] {
        let ask = |user: &str| rig.user(user).get(format!("/coast{WMS}&version={version}"));
        replies.push(["full", "styles"].map(ask));
    }
    store("");
    for [full, limited] in replies {
        let ranges =
            |reply: &Reply| reply.select("MinScaleDenominator").len() + reply.select("ScaleHint").len();
        assert!(ranges(&full) > 1);
        assert_eq!(ranges(&limited), 0);
    }
}

#[test]
fn the_root_layer_does_not_depend_on_hidden_layers() {
    let rig = Rig::start();
    let has_root = |path: &str| {
        !rig.user("full")
            .get(format!("{path}{WMS}&rootLayer=false"))
            .assert_ok()
            .select("Layer/Layer")
            .is_empty()
    };
    assert!(!has_root("/inland/lakes"));
    rig.upstream().take_requests();
    assert!(has_root("/inland"));
    assert_eq!(rig.upstream().take_requests()[0].parameter("rootLayer").as_deref(), Some("true"));
}

#[test]
fn a_hidden_member_or_style_group_lends_no_extent_and_no_endpoint() {
    let (rig, folder) = (Rig::with().editing().start(), "/rest/workspaces/coast");
    let geoserver = rig.geoserver();
    let sld = "<StyledLayerDescriptor version='1.0.0' xmlns='http://www.opengis.net/sld'><NamedLayer><Name>coast:wrecks</Name>\
        <NamedStyle><Name>polygon</Name></NamedStyle></NamedLayer></StyledLayerDescriptor>";
    let style = Call::new("POST", &format!("{folder}/styles?name=sunken&raw=true"));
    geoserver.call(style.body("application/vnd.ogc.sld+xml", sld)).assert_ok();
    let layer = |name: &str| format!("<published type='layer'><name>coast:{name}</name></published>");
    let groups = [
        ("unplaced", layer("wrecks") + &layer("soundings"), ""),
        ("styled", "<published/>".into(), "<styles><style><name>coast:sunken</name></style></styles>"),
        ("routes", layer("wrecks"), ""),
        ("emptied", layer("wrecks"), ""),
    ];
    for (name, members, styles) in &groups {
        let group = format!(
            "<layerGroup><name>{name}</name><title>About {name}</title><publishables>{members}</publishables>{styles}<bounds>\
            <minx>20</minx><miny>60</miny><maxx>34.44</maxx><maxy>67.77</maxy><crs>EPSG:4326</crs></bounds></layerGroup>"
        );
        geoserver
            .call(Call::new("POST", &format!("{folder}/layergroups")).body("text/xml", group))
            .assert_ok();
    }
    rig.admin().post("/api/v1/catalog/refresh", "").assert_ok();
    let listed = rig.user("rows").get(format!("/coast{WMS}&version=1.1.1"));
    let statuses = ["unplaced", "styled", "emptied", "nothing"]
        .map(|name| rig.user("rows").get(format!("/coast/{name}{WMS}")).status);
    groups
        .iter()
        .for_each(|(name, ..)| _ = geoserver.delete(format!("{folder}/layergroups/{name}")).assert_ok());
    geoserver.delete(format!("{folder}/styles/sunken?purge=true")).assert_ok();
    listed
        .assert_contains("About unplaced")
        .assert_lacks("34.44")
        .assert_lacks("About styled")
        .assert_lacks("About routes");
    assert_eq!(statuses, [200, 404, 404, 404]);
}

#[test]
fn a_hidden_member_or_style_of_a_group_is_not_described() {
    let rules = "[[rules]]\npriority = 1\naccess = 'deny'\nworkspace = 'coast'\nlayer = 'concealed'\n\
        [[rules]]\npriority = 2\naccess = 'allow'\nuser = 'styles'\nworkspace = 'coast'\nlayer = 'varied'\nallowed_styles = ['sunk']";
    let (rig, folder) = (Rig::with().rules(rules).editing().start(), "/rest/workspaces/coast/layergroups");
    let layer = |name: &str| format!("<published type='layer'><name>coast:{name}</name></published>");
    let named = |name: &str, member: &str| {
        format!(
            "<LayerGroupStyle><name>{name}</name><layers>{}</layers><styles><style/></styles></LayerGroupStyle>",
            layer(member)
        )
    };
    let groups = [
        (
            "observed",
            layer("wrecks") + &layer("lights"),
            "<mode>EO</mode><rootLayer><name>coast:chart</name></rootLayer>\
            <rootLayerStyle><name>raster</name></rootLayerStyle>"
                .into(),
        ),
        (
            "varied",
            layer("buoys"),
            format!(
                "<layerGroupStyles>{}{}</layerGroupStyles>",
                named("sunk", "wrecks"),
                named("afloat", "routes")
            ),
        ),
        ("concealed", layer("lights"), "<mode>NAMED</mode>".into()),
    ];
    for (name, members, rest) in &groups {
        let group = format!(
            "<layerGroup><name>{name}</name><publishables>{members}</publishables>{rest}<bounds><minx>20</minx><miny>60</miny>\
            <maxx>{}</maxx><maxy>61</maxy><crs>EPSG:4326</crs></bounds></layerGroup>",
            if *name == "observed" { 34.44 } else { 22.0 }
        );
        rig.geoserver().call(Call::new("POST", folder).body("text/xml", group)).assert_ok();
    }
    rig.admin().post("/api/v1/catalog/refresh", "").assert_ok();
    let listed = rig.user("rows").get(format!("/coast{WMS}&version=1.1.1"));
    let map = "/wms?request=GetMap&version=1.1.1&layers=coast:varied&srs=EPSG:4326&bbox=20,60,22,61&width=8&height=8&format=image/png";
    let [sunk, nothing, denied, afloat] =
        [("rows", "sunk"), ("rows", "nothing"), ("styles", "afloat"), ("rows", "afloat")]
            .map(|(user, style)| rig.user(user).get(format!("{map}&styles={style}")));
    groups.iter().for_each(|(name, ..)| _ = rig.geoserver().delete(format!("{folder}/{name}")).assert_ok());
    listed.assert_contains("observed").assert_lacks("34.44").assert_contains("afloat").assert_lacks("sunk");
    // It is in two listed trees, and does not leave the hidden one for a third place.
    assert_eq!(listed.select("Layer/Name").iter().filter(|name| *name == "lights").count(), 2);
    assert_eq!(sunk.assert_refused("No such style").text().replace("sunk", "nothing"), nothing.text());
    denied.assert_refused("No such style");
    afloat.assert_ok();
}
