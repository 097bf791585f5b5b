//! No path, body or list takes the administrator of `inland` to another workspace.

use super::*;

/// Each call gets this status, and nothing but our own questions about `inland` and global styles reaches GeoServer.
#[track_caller]
fn assert_stopped(rig: &Rig, status: u16, calls: impl IntoIterator<Item = Call>) {
    for call in calls {
        let what = format!("{} {} {}", call.method, call.path, String::from_utf8_lossy(&call.body));
        let reply = client(rig, "keeper").call(call);
        assert_eq!(reply.status, status, "{what}: {reply:?}");
        for seen in rig.upstream().take_requests() {
            let is_lookup = seen.0.method == "GET" && seen.0.path.ends_with(".json?quietOnNotFound=true");
            assert!(is_lookup && !seen.0.path.contains("coast"), "{what}: {seen:?}");
        }
    }
}

#[test]
fn lists_hold_only_the_callers_workspaces() {
    let rig = with_keepers().start();
    for user in ["keeper", "warden"] {
        let user = client(&rig, user);
        for (list, names) in [
            ("/rest/workspaces", &["inland"][..]),
            ("/rest/namespaces", &["inland"]),
            ("/rest/layers", &["inland:lakes", "inland:leases"]),
            ("/gwc/rest/layers", &["inland:lakes", "inland:leases"]),
            ("/rest/layergroups", &[]),
        ] {
            let mut listed = user.get(format!("{list}.xml")).select("name");
            listed.sort();
            assert_eq!(listed, names, "{list}");
            for spelling in ["", "/", ".json", ".html", "?format=html", "/.json"] {
                let reply = user.get(format!("{list}{spelling}"));
                let text = reply.json().to_string();
                assert!(names.iter().all(|name| text.contains(&format!("\"{name}\""))), "{reply:?}");
                reply.assert_lacks("coast").assert_lacks("twin_").assert_lacks("region");
            }
        }
    }
    let workspaces = client(&rig, "keeper").get("/rest/workspaces").json();
    let link = workspaces["workspaces"]["workspace"][0]["href"].as_str().unwrap();
    assert_eq!(client(&rig, "keeper").get(link).json()["workspace"]["name"], "inland");
    assert_eq!(client(&rig, "keeper").get("/rest/layergroups").text(), r#"{"layerGroups":""}"#);
    assert_eq!(client(&rig, "full").get("/rest/workspaces").status, 403);
    // Both workspaces have a layer of this name, and GeoServer itself would answer with that of `coast`.
    assert_eq!(
        client(&rig, "keeper").get("/rest/layers/leases").json()["layer"]["resource"]["name"],
        "inland:leases"
    );
    assert_eq!(client(&rig, "keeper").get("/rest/layers/wrecks").status, 404);
}

/// GeoServer itself answers these from `coast`.
#[test]
fn no_list_falls_back_on_another_workspace() {
    let rig = with_keepers().rules("'gone.*.a' = ['KEEPER']").start();
    let keeper = client(&rig, "keeper");
    keeper.get("/rest/workspaces/inland/coverages.json?list=all").assert_ok().assert_lacks("chart");
    keeper
        .get("/rest/workspaces/inland/datastores/fixed/featuretypes.json?list=all")
        .assert_contains(r#"["lakes""#);
    for path in ["featuretypes.json", "featuretypes/wrecks.json"] {
        assert_eq!(keeper.get(format!("/rest/workspaces/gone/{path}")).status, 404);
    }
}

/// `inland:lakes` is in the global group `region`.
#[test]
fn a_deletion_neither_changes_nor_names_a_global_group() {
    let rig = with_keepers().args(["--workspace-stores"]).start();
    let keeper = client(&rig, "keeper");
    for path in [
        "layers/lakes?recurse=on",
        "datastores/fixed/featuretypes/lakes?recurse=true",
        "datastores/fixed?recurse=true",
    ] {
        keeper.delete(format!("/rest/workspaces/inland/{path}")).assert_refused("a global group");
    }
    assert!(rig.upstream().take_requests().iter().all(|seen| seen.0.method == "GET"));
    keeper.delete("/rest/layers/inland:lakes").assert_contains("it may be in use").assert_lacks("region");
    rig.log_with("region");
}

#[test]
fn no_path_reaches_another_workspace() {
    let rig = with_keepers().start();
    let each_method = |paths: &'static [&str]| {
        paths
            .iter()
            .flat_map(|path| ["GET", "HEAD", "POST", "PUT", "DELETE"].map(|method| Call::new(method, path)))
    };
    let foreign = &[
        "/rest/workspaces/coast",
        "/rest/workspaces/nowhere",
        "/rest/workspaces/%63oast.json",
        "/rest/workspaces/INLAND",
        "/rest/workspaces/inland.coast",
        "/rest/workspaces/inland.json/styles",
        "/rest/workspaces/default/styles",
        "/rest/workspaces//coast/styles",
        "/rest/namespaces/coast.xml",
        "/rest/layers/coast:wrecks",
        "/rest/layers/coast%3Awrecks/styles",
        "/rest/layers/inland:coast:wrecks",
        "/rest/workspaces/inland/layers/coast:wrecks",
        "/rest/workspaces/inland/styles/coast:leases_bold",
        "/rest/workspaces/inland/datastores/coast:fixed/featuretypes",
        "/rest/styles/coast:leases_bold.sld",
        "/rest/layergroups/coast:overview",
        "/rest/layergroups/overview",
        "/rest/layergroups/region",
        "/gwc/rest/layers/coast:wrecks",
        "/gwc/rest/layers/region",
        "/gwc/rest/seed/coast:wrecks.json",
        "/gwc/rest/seed.json",
        "/gwc/rest/blobstores",
        "/rest/workspaces/inland/datastores/fixed",
        "/rest/workspaces/inland/datastores/new/external.gpkg",
        "/rest/workspaces/inland/templates/content.ftl",
        "/rest/workspaces/inland/datastores/fixed/featuretypes/lakes/templates",
        "/rest/workspaces/inland/settings",
        "/rest/services/wms/workspaces/inland/settings",
        "/rest/resource/workspaces/inland/styles/a.sld",
        "/rest/security/masterpw",
        "/rest/reload",
        "/rest",
    ];
    assert_stopped(&rig, 403, each_method(foreign));
    let disguised = &[
        "/rest/workspaces/inland/../coast",
        "/rest/workspaces/inland/%2e%2e/coast",
        "/rest/workspaces/inland/..;/coast",
        "/rest/workspaces/inland%2F..%2Fcoast",
        "/rest/workspaces/inland/styles/%252e%252e",
        "/rest/workspaces/inland/styles/..%5C..%5Ccoast",
        "/rest/workspaces/coast;inland",
        "/rest/workspaces/inland%00",
    ];
    assert_stopped(&rig, 400, each_method(disguised));
    let beyond_its_rights = [
        "DELETE /rest/workspaces/inland?recurse=true",
        "PUT /rest/namespaces/inland",
        "POST /rest/workspaces",
        "POST /rest/workspaces/inland/datastores",
        "DELETE /rest/styles/point",
        "PATCH /rest/layers/inland:lakes",
        "GET /gwc/rest/seed/inland:lakes",
    ];
    assert_stopped(&rig, 403, beyond_its_rights.map(|line| call(line, "")));
}

#[test]
fn overrides_and_unknown_parameters_stay_behind() {
    let rig = with_keepers().start();
    let keeper =
        client(&rig, "keeper").header("x-http-method-override", "DELETE").header("x-forwarded-host", "a");
    keeper
        .get("/rest/workspaces/inland/styles.json?_method=DELETE&workspaceName=coast&recurse=true&recurse=b")
        .assert_ok();
    let sent = rig.upstream().take_requests().pop().unwrap().0;
    assert_eq!(sent.path, "/geoserver/rest/workspaces/inland/styles.json?recurse=true");
    assert!(sent.headers.iter().all(|(name, _)| name == "host" || name == "authorization"), "{sent:?}");
}

#[test]
fn no_body_reaches_another_workspace() {
    let rig = with_keepers().start();
    let layer = |body: &str| call("PUT /rest/layers/inland:lakes", body);
    let styled = |style: &str| layer(&format!("<layer><defaultStyle>{style}</defaultStyle></layer>"));
    let group = |fields: &str| {
        call(
            "POST /rest/workspaces/inland/layergroups",
            &format!("<layerGroup><name>g</name>{fields}</layerGroup>"),
        )
    };
    let member = |member: &str| group(&format!("<publishables>{member}</publishables>"));
    let table = |fields: &str| {
        let path = "POST /rest/workspaces/inland/datastores/fixed/featuretypes";
        call(path, &format!("<featureType><name>t</name>{fields}</featureType>"))
    };
    let style =
        |fields: &str| call("POST /rest/workspaces/inland/styles", &format!("<style>{fields}</style>"));
    let tiles = |fields: &str| {
        call("PUT /gwc/rest/layers/inland:lakes", &format!("<GeoServerLayer>{fields}</GeoServerLayer>"))
    };
    let filter = |key: &str, value: &str| {
        tiles(&format!(
            "<parameterFilters><stringParameterFilter><key>{key}</key><defaultValue>{value}</defaultValue>\
             </stringParameterFilter></parameterFilters>"
        ))
    };
    let seed = |fields: &str| {
        call("POST /gwc/rest/seed/inland:lakes.json", &format!(r#"{{"seedRequest": {{{fields}}}}}"#))
    };
    let query = "querySingle('coast:wrecks', 'name', 'INCLUDE')";
    let forbidden = [
        styled("coast:leases_bold"),
        styled("<name>leases_bold</name><workspace>coast</workspace>"),
        styled("<name>inland:lakes_plain</name><workspace><name>coast</name></workspace>"),
        styled("<name>default:leases_bold</name>"),
        styled("<name>lakes_plain</name><id>StyleInfoImpl-1</id>"),
        layer(
            r#"{"layer": {"styles": {"style": [{"name": "lakes_plain"}, {"name": "coast\u003aleases_bold"}]}}}"#,
        ),
        layer("<layer><resource class='featureType'><name>coast:wrecks</name></resource></layer>"),
        layer("<layer><id>LayerInfoImpl-1</id></layer>"),
        layer("<layer><name>../../coast/fixed/wrecks</name></layer>"),
        layer("<layer><legend><onlineResource>../../coast/chart.tif</onlineResource></legend></layer>"),
        layer("<layer><default_.0053tyle>coast:leases_bold</default_.0053tyle></layer>"),
        layer("<layer><attribution resolves-to='layer'/></layer>"),
        call("POST /rest/layers/inland:lakes/styles", "<style><name>coast:leases_bold</name></style>"),
        member("<published type='layer'><name>coast:wrecks</name></published>"),
        member("<published type='layerGroup'><name>coast:overview</name></published>"),
        member("<published/>"),
        group("<layers><layer>coast:wrecks</layer></layers>"),
        group("<rootLayer><name>coast:chart</name></rootLayer>"),
        group("<workspace>coast</workspace>"),
        group(
            "<layerGroupStyles><LayerGroupStyle><layers><published>coast:wrecks</published></layers></LayerGroupStyle></layerGroupStyles>",
        ),
        call(
            "POST /rest/layergroups",
            "<layerGroup><name>g</name><layers><layer>inland:lakes</layer></layers></layerGroup>",
        ),
        call("POST /rest/layergroups", r#"{"layerGroup": {"name": "g", "workspace": {"name": "coast"}}}"#),
        table("<store class='dataStore'><name>coast:fixed</name></store>"),
        table("<namespace><prefix>coast</prefix></namespace>"),
        table("<nativeName>../coast/wrecks</nativeName>"),
        table(
            "<metadata><entry key='JDBC_VIRTUAL_TABLE'><virtualTable><sql>select 1</sql></virtualTable></entry></metadata>",
        ),
        table("<metadata><entry key='a'><virtualTable/></entry></metadata>"),
        table(&format!("<cqlFilter>name = {query}</cqlFilter>")),
        table(&format!(
            "<attributes><attribute><name>a</name><source>{query}</source></attribute></attributes>"
        )),
        style("<name>s</name><filename>../../coast/styles/leases_bold.sld</filename>"),
        style("<name>s</name><filename>s.css</filename><format>css</format>"),
        style("<name>../../coast/styles/s</name>"),
        style("<name>s</name><workspace><name>coast</name></workspace>"),
        call("POST /rest/styles", "<style><name>s</name><filename>s.sld</filename></style>"),
        tiles("<name>coast:wrecks</name>"),
        filter("LAYERS", "coast:wrecks"),
        filter("sld_body", "a"),
        filter("\u{17f}tyles", "coast:leases_bold"),
        filter("CQL_FILTER", &format!("name = {query}")),
        seed(r#""name": "coast:wrecks""#),
        seed(r#""parameters": {"entry": [{"string": ["LAYERS", "coast:wrecks"]}]}"#),
        call("POST /gwc/rest/seed/inland:lakes", "kill_thread=1&thread_id=1"),
        call(
            "POST /gwc/rest/masstruncate",
            "<truncateLayer><layerName>coast:wrecks</layerName></truncateLayer>",
        ),
        call("POST /gwc/rest/masstruncate", "<truncateAll/>"),
    ];
    assert_stopped(&rig, 403, forbidden);
    let invalid = [
        // GeoServer itself would find these in `coast`.
        styled("leases_bold"),
        member("<published type='layer'><name>wrecks</name></published>"),
        member("<published type='layerGroup'><name>region</name></published>"),
        styled("<name>../../coast/styles/leases_bold</name>"),
        styled("<name>lakes_plain</name><name>coast:leases_bold</name>"),
        styled("<link href='http://geoserver.test/geoserver/rest/workspaces/coast/styles/leases_bold.xml'/>"),
        layer(r#"{"layer": {"defaultStyle": "lakes_plain", "defaultStyle": "coast:leases_bold"}}"#),
        layer(
            "<!DOCTYPE layer [<!ENTITY a 'coast:leases_bold'>]><layer><defaultStyle>&a;</defaultStyle></layer>",
        ),
        call("PUT /gwc/rest/layers/inland:lakes", "<wmsLayer><name>inland:lakes</name></wmsLayer>"),
    ];
    assert_stopped(&rig, 400, invalid);
}

#[test]
fn no_style_reaches_another_workspace() {
    let rig = with_keepers().start();
    let plain = sld("<LineSymbolizer/>");
    let styles = [
        plain.replace(">plain<", ">coast:wrecks<"),
        plain.replace("</NamedLayer>", "</NamedLayer><NamedLayer><Name>wrecks</Name></NamedLayer>"),
        plain.replace("<UserStyle>", "<NamedStyle><Name>coast:leases_bold</Name></NamedStyle><UserStyle>"),
        plain.replace("NamedLayer>", "UserLayer>").replace("<UserStyle>", "<RemoteOWS/><UserStyle>"),
        sld(r#"<TextSymbolizer><Label><ogc:Function name="querySingle"/></Label></TextSymbolizer>"#),
        graphic("../../coast/styles/a.svg"),
        graphic("file:data/coast/chart.tif"),
        graphic("https://graphics.example/a.svg"),
        graphic("${querySingle('coast:wrecks', 'name', 'INCLUDE')}.svg"),
    ];
    let (new, old) = (
        "POST /rest/workspaces/inland/styles?name=s",
        "PUT /rest/workspaces/inland/styles/lakes_plain?raw=true",
    );
    for style in &styles {
        let zipped = zip(&[("s.sld", style.as_bytes())]);
        assert_stopped(
            &rig,
            403,
            [upload(new, SLD, &**style), upload(old, SLD, &**style), upload(new, "application/zip", zipped)],
        );
    }
    let with =
        |name, content| upload(new, "application/zip", zip(&[("s.sld", plain.as_bytes()), (name, content)]));
    let linking =
        br#"<svg xmlns:x="http://www.w3.org/1999/xlink"><image x:href="../../coast/chart.tif"/></svg>"#;
    let forbidden = [
        with("../../coast/styles/a.svg", b"<svg/>"),
        with("a.svg", linking),
        upload(new, "application/vnd.geoserver.geocss+css", "* {}"),
        upload("POST /rest/workspaces/inland/styles?name=../../coast/styles/s", SLD, &*plain),
        upload(
            "POST /rest/workspaces/inland/styles",
            SLD,
            plain.replace("<UserStyle>", "<UserStyle><Name>../s</Name>"),
        ),
    ];
    assert_stopped(&rig, 403, forbidden);
    assert_stopped(
        &rig,
        400,
        [with("a.png", linking), with("t.sld", plain.as_bytes()), with("a.svg", &vec![b' '; 33 << 20])],
    );
}

#[test]
fn rest_rules_close_paths_and_open_those_that_they_name() {
    let rules = r#"
        [acl.rest]
        "/rest/workspaces/inland/layers/*:GET" = ["WARDEN"]
        "/rest/workspaces/coast/styles/**:GET,DELETE" = ["FULL"]
        "/rest/workspaces/**:GET,DELETE" = ["ROWS"]
        "/rest/logging:GET" = ["FULL"]
        "/rest/resource/**:GET" = ["FULL"]
        "/rest/**:GET" = ["AREA", "KEEPER"]
        "/**:GET,POST,PUT,DELETE" = ["ADMIN"]
    "#;
    let rig = with_keepers().rules(rules).start();
    for (user, line, status) in [
        ("keeper", "GET /rest/workspaces/inland/layers/lakes.json", 403),
        ("keeper", "GET /rest/layers/inland:lakes", 403),
        ("keeper", "GET /rest/layers/lakes", 403),
        ("warden", "GET /rest/layers/inland:lakes", 200),
        ("keeper", "GET /gwc/rest/layers/inland:lakes", 200),
        ("keeper", "GET /rest/layers/coast:wrecks", 403),
        ("full", "GET /rest/workspaces/coast/styles/leases_bold.json", 200),
        ("full", "DELETE /rest/workspaces/coast/styles/missing", 404),
        ("full", "GET /rest/workspaces/inland/styles", 403),
        ("full", "GET /rest/logging.json", 200),
        ("full", "GET /rest/resource/security/config.xml", 403),
        ("rows", "GET /rest/workspaces/inland/styles", 200),
        ("rows", "DELETE /rest/workspaces/inland/styles/missing", 403),
        ("rows", "GET /rest/workspaces/inland/datastores/fixed", 403),
        ("area", "GET /rest/settings", 403),
        ("area", "GET /rest/layers", 403),
    ] {
        assert_eq!(client(&rig, user).call(call(line, "")).status, status, "{user} {line}");
    }
}
