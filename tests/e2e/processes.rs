//! WPS, recorded from a GeoServer with the extensions for WPS and for downloads. An embedded request is also put to
//! GeoServer on its own, and must give what the user's twin holds.

mod replies;
mod summaries;

use crate::rig::{Call, Fault, Reply, Rig, Seen};

const FEATURES: &str =
    "/wfs?service=WFS&version=1.1.0&request=GetFeature&typeName=coast:leases&outputFormat=json";

/// The rules come before the test policy's, in their order.
fn start(rules: &str) -> Rig {
    start_with(rules, &[])
}

fn start_with(rules: &str, flags: &[&str]) -> Rig {
    let rules = rules.replacen("[[rules]]", "[[rules]]\npriority = 1", 1);
    Rig::with().rules(&rules).args(flags.iter().copied()).start()
}

fn execute(process: &str, inputs: &str) -> String {
    format!(
        r#"<Execute service="WPS" version="1.0.0" xmlns="http://www.opengis.net/wps/1.0.0"
        xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
        <ows:Identifier>{process}</ows:Identifier><DataInputs>{inputs}</DataInputs>
        <ResponseForm><ResponseDocument lineage="true"><Output><ows:Identifier>result</ows:Identifier></Output>
        </ResponseDocument></ResponseForm></Execute>"#
    )
}

fn responding(request: &str, form: &str) -> String {
    format!(
        "{}<ResponseForm>{form}</ResponseForm></Execute>",
        request.rsplit_once("<ResponseForm>").unwrap().0
    )
}

fn input(name: &str, content: &str) -> String {
    format!("<Input><ows:Identifier>{name}</ows:Identifier>{content}</Input>")
}

fn literal(name: &str, text: &str) -> String {
    input(name, &format!("<Data><LiteralData>{text}</LiteralData></Data>"))
}

fn complex(name: &str, content: &str) -> String {
    input(name, &format!("<Data><ComplexData>{content}</ComplexData></Data>"))
}

fn linked(name: &str, url: &str) -> String {
    input(name, &format!(r#"<Reference xlink:href="{}"/>"#, url.replace('&', "&amp;")))
}

fn posted(service: &str, body: &str) -> String {
    let reference = format!(
        r#"<Reference xlink:href="http://geoserver/{service}" method="POST"><Body>{body}</Body></Reference>"#
    );
    input("features", &reference)
}

fn get_feature(layer: &str, filter: &str) -> String {
    format!(
        r#"<wfs:GetFeature service="WFS" version="1.0.0" xmlns:wfs="http://www.opengis.net/wfs"
        xmlns:sea="https://example.org/coast"><wfs:Query typeName="sea:{layer}">{filter}</wfs:Query></wfs:GetFeature>"#
    )
}

fn count(layer: &str) -> String {
    execute("vec:Count", &posted("wfs", &get_feature(layer, "")))
}

/// The reply, and the WPS request that went upstream, if one did.
fn run(rig: &Rig, user: &str, call: impl Into<Call>) -> (Reply, Option<Seen>) {
    let reply = rig.user(user).call(call);
    (reply, rig.upstream().take_requests().into_iter().find(|sent| sent.0.path.contains("/wps")))
}

#[track_caller]
fn sent(rig: &Rig, user: &str, request: &str) -> Reply {
    let (reply, sent) = run(rig, user, Call::post("/wps", request));
    let body = sent.unwrap_or_else(|| panic!("not sent: {reply:?}")).0.body;
    Reply { body, ..reply }
}

#[track_caller]
fn assert_refused(rig: &Rig, user: &str, request: &str, reason: &str) -> Reply {
    let (reply, sent) = run(rig, user, Call::post("/wps", request));
    assert!(sent.is_none(), "{sent:?}");
    reply.assert_refused(reason);
    reply
}

/// The path of the innermost reference.
fn embedded(sent: &Reply) -> String {
    sent.select("Reference/@href").pop().unwrap().strip_prefix("http://geoserver").unwrap().into()
}

/// The names of the leases that GeoServer gives for that path.
fn leases(rig: &Rig, path: &str) -> Vec<String> {
    let path = percent_encoding::utf8_percent_encode(path, percent_encoding::CONTROLS);
    names(&rig.geoserver().get(format!("{path}&outputFormat=json&propertyName=name")))
}

fn twins_leases(rig: &Rig, user: &str, more: &str) -> Vec<String> {
    let names = names(&rig.twin(user).get(format!("{FEATURES}&propertyName=name{more}")));
    assert!(!names.is_empty());
    names
}

fn names(reply: &Reply) -> Vec<String> {
    let features = reply.json()["features"].as_array().unwrap().clone();
    let mut names: Vec<_> =
        features.iter().map(|feature| feature["properties"]["name"].to_string()).collect();
    names.sort();
    names
}

fn rule(keys: &str) -> String {
    format!("[[rules]]\nuser = 'rows'\nservice = 'WPS'\n{keys}\n")
}

fn leases_rule(keys: &str) -> String {
    rule(&format!("access = 'allow'\nworkspace = 'coast'\nlayer = 'leases'\n{keys}"))
}

#[test]
fn an_embedded_query_gives_what_the_twin_holds() {
    let rig = start("");
    let kelp = r#"<Filter xmlns="http://www.opengis.net/ogc"><PropertyIsNotEqualTo><PropertyName>kind</PropertyName>
        <Literal>kelp</Literal></PropertyIsNotEqualTo></Filter>"#;
    let query = "service=WFS&version=2.0.0&request=GetFeature&typeNames=leases&cql_filter=kind<>'kelp'"
        .replace("<>", "%3C%3E");
    for user in ["full", "rows", "area"] {
        let expected = twins_leases(&rig, user, "&cql_filter=kind%3C%3E'kelp'");
        for features in [
            posted("wfs", &get_feature("leases", kelp)),
            posted("wfs", &format!("<![CDATA[{}]]>", get_feature("leases", kelp))),
            linked("features", &format!("http://geoserver/wfs?{query}")),
            linked("features", &format!("{}/coast/ows?{query}", rig.url())),
            posted("wps", &execute("gs:Centroid", &posted("wfs", &get_feature("leases", kelp)))),
        ] {
            let sent = sent(&rig, user, &execute("vec:Count", &features));
            assert_eq!(leases(&rig, &embedded(&sent)), expected, "{user} {features}");
            let outermost = sent.text().rsplit("</wps:DataInputs>").next().unwrap().to_owned();
            assert_eq!(outermost.contains("lineage"), user == "full");
        }
    }
}

#[test]
fn a_request_in_parameters_is_limited_too() {
    let rig = start("");
    let href = "http%3A%2F%2Fgeoserver%2Fwfs%3FtypeName%3Dcoast%3Aleases";
    let path = format!(
        "/wps?service=WPS&request=Execute&identifier=vec:Unique&RawDataOutput=result&DataInputs=attribute=kind;features=@xlink:href={href}"
    );
    let sent = run(&rig, "rows", Call::new("GET", &path)).1.unwrap();
    let inputs = sent.parameter("DataInputs").unwrap();
    let path = inputs.strip_prefix("attribute=kind;features=@href=http://geoserver").unwrap();
    assert_eq!(leases(&rig, path), twins_leases(&rig, "rows", ""));
    assert_eq!(sent.parameter("RawDataOutput").unwrap(), "result");
}

#[test]
fn a_filters_letters_are_not_escaped_in_a_reference() {
    let rig = start(&leases_rule(r#"read = "kind <> 'öljy; 100% @sea'""#));
    assert!(embedded(&sent(&rig, "rows", &count("leases"))).contains("%27öljy%3B%20100%25%20%40sea%27"));
}

#[test]
fn every_process_of_a_chain_adds_its_limits() {
    let rig = start(
        &(leases_rule("subfield = 'vec:Count'\nread = \"kind = 'kelp'\"")
            + &leases_rule("subfield = 'GS:CENTROID'\narea = 'west'")
            + &rule("access = 'deny'\nsubfield = 'vec:Bounds'\nworkspace = 'coast'\nlayer = 'leases'")),
    );
    let chain = |outer| {
        execute(outer, &posted("wps", &execute("gs:Centroid", &posted("wfs", &get_feature("leases", "")))))
    };
    let sent = sent(&rig, "rows", &chain("vec:Count"));
    assert_eq!(leases(&rig, &embedded(&sent)), twins_leases(&rig, "area", "&cql_filter=kind='kelp'"));
    assert_refused(&rig, "rows", &chain("vec:Bounds"), "leases unknown");
    let endless = (0..20).fold(count("leases"), |inner, _| execute("vec:Count", &posted("wps", &inner)));
    assert_refused(&rig, "rows", &endless, "at most 16 processes");
}

#[test]
fn a_hidden_layer_looks_missing() {
    let rig = start("");
    let requests: [&dyn Fn(&str) -> String; 3] = [
        &count,
        &|layer| execute("gs:Download", &literal("layerName", &format!("coast:{layer}"))),
        &|layer| execute("vec:Count", &posted("wps", &count(layer))),
    ];
    for request in requests {
        let [hidden, missing] =
            ["wrecks", "absent"].map(|layer| assert_refused(&rig, "rows", &request(layer), layer));
        assert_eq!(hidden.text().replace("wrecks", "absent"), missing.text());
    }
}

#[test]
fn hidden_columns_are_left_out_or_the_input_is_refused() {
    let rig =
        start(&leases_rule("attributes = { geom = 'readonly', name = 'readonly', holder = 'readonly' }"));
    let features = rig
        .geoserver()
        .get(embedded(&sent(&rig, "rows", &count("leases"))) + "&outputFormat=csv&maxFeatures=1");
    assert_eq!(features.text().lines().next(), Some("FID,geom,name,holder"));
    let probe = linked("features", "http://geoserver/wfs?typeName=coast:leases&cql_filter=fee=1");
    assert_refused(&rig, "rows", &execute("vec:Count", &probe), "Illegal property name: fee");
    assert_refused(&rig, "rows", &execute("gs:Download", &literal("layerName", "leases")), "column limits");
    for process in ["vec:Query", "gs:PagedUnique"] {
        let request = execute(process, &posted("wps", &count("leases").replace("vec:Count", "vec:Centroid")));
        assert_refused(&rig, "rows", &request, "column limits");
    }
    // GeoServer would force `holder` in, which cannot be null.
    assert_refused(&rig, "columns", &count("leases"), "column limits on coast:leases cannot be applied");
    assert_refused(&rig, "clip", &count("leases"), "clipped to your area");
}

#[test]
fn a_coverage_must_lie_inside_the_area() {
    let rig = start(&rule("access = 'allow'\nworkspace = 'coast'\nlayer = 'depths'\nread = 'a = 1'"));
    let crop = |north: &str| {
        let query =
            format!("version=2.0.1&coverageId=coast__chart&subset=Lat(60.15,{north})&subset=Long(20.6,20.7)");
        execute("ras:PolygonExtraction", &linked("data", &format!("http://geoserver/wcs?{query}")))
    };
    assert_eq!(rig.geoserver().get(embedded(&sent(&rig, "area", &crop("60.2")))).kind(), "image/tiff");
    assert_refused(&rig, "area", &crop("60.89"), "inside");
    assert_refused(&rig, "guest", &crop("60.2"), "Could not find coverage");
    let body = r#"<GetCoverage xmlns="http://www.opengis.net/wcs/2.0" service="WCS" version="2.0.1"><CoverageId>chart</CoverageId></GetCoverage>"#;
    let whole = execute("ras:Contour", &posted("wcs", body));
    assert!(embedded(&sent(&rig, "rows", &whole)).contains("=coast__chart"));
    assert_refused(&rig, "area", &whole, "inside");
    let named = execute("gs:GetFullCoverage", &literal("name", "chart"));
    assert_eq!(sent(&rig, "rows", &named).select("LiteralData"), ["coast:chart"]);
    assert_refused(&rig, "area", &named, "area for coast:chart cannot be applied");
    assert_refused(
        &rig,
        "rows",
        &named.replace("chart", "depths"),
        "row filter for coast:depths cannot be applied",
    );
    assert_refused(&rig, "rows", &whole.replace("chart", "depths"), "cannot be applied inside this process");
}

#[test]
fn a_download_gets_the_limits_in_its_filter() {
    let rig = start("");
    let request =
        execute("gs:Download", &(literal("layerName", "leases") + &complex("filter", "kind &lt;> 'kelp'")));
    for user in ["rows", "area"] {
        let sent = sent(&rig, user, &request);
        assert_eq!(sent.select("ComplexData/@mimeType"), ["text/plain; subtype=cql"]);
        let cql: String = form_urlencoded::byte_serialize(sent.select("ComplexData")[0].as_bytes()).collect();
        let path = format!(
            "/wfs?request=GetFeature&version=1.0.0&typeName={}&cql_filter={cql}",
            sent.select("LiteralData")[0]
        );
        assert_eq!(leases(&rig, &path), twins_leases(&rig, user, "&cql_filter=kind%3C%3E'kelp'"));
    }
    let twice = literal("layerName", "leases") + &literal("layerName", "wrecks");
    assert_refused(&rig, "rows", &execute("gs:Download", &twice), "needs one layerName");
    let computed = posted("wps", &count("leases")).replacen("features", "layerName", 1);
    assert_refused(&rig, "rows", &execute("gs:Download", &computed), "cannot be determined");
}

#[test]
fn a_process_that_could_read_anything_is_for_administrators() {
    let rig = start_with("", &["--allow-process", "sea:Tides"]);
    for process in
        ["gs:Import", "gs:StoreCoverage", "gs:DownloadMap", "gs:GeoPackage", "ras:Jiffle", "sea:Winds"]
    {
        let request = execute(process, &literal("store", "fixed"));
        assert_eq!(assert_refused(&rig, "full", &request, "Only an administrator").status, 403);
        sent(&rig, "admin", &request).assert_contains(process);
    }
    sent(&rig, "rows", &execute("sea:Tides", "")).assert_contains("sea:Tides");
}

#[test]
fn an_expression_cannot_call_on_another_layer() {
    let rig = start("");
    let other = "querySingle('coast:wrecks','name','INCLUDE')";
    let xml = r#"<Filter><PropertyIsNull><Function name="querySingle"/></PropertyIsNull></Filter>"#;
    for (process, input) in [
        ("vec:Query", complex("filter", &format!("{other} = 'x'"))),
        ("gs:Query", complex("filter", xml)),
        ("vec:PointStacker", literal("filter", &format!("{other} = 'x'"))),
        ("vec:Transform", literal("transform", &format!("a=name;b={other}"))),
        ("vec:Heatmap", literal("weightAttr", other)),
        ("gs:BarnesSurface", literal("valueAttr", other)),
        ("gt:VectorToRaster", literal("attribute", other)),
    ] {
        assert_refused(&rig, "full", &execute(process, &input), "querySingle");
    }
    let allowed = execute("vec:Transform", &literal("transform", "geom=centroid(geom); twice = depth*2"));
    assert_eq!(
        sent(&rig, "full", &allowed).select("LiteralData"),
        [r#"geom=centroid("geom");twice=("depth" * 2)"#]
    );
}

#[test]
fn an_outside_reference_must_be_listed() {
    let rig = start_with("", &["--allow-url", "https://data.example/open/"]);
    let from = |url| execute("vec:Count", &linked("features", url));
    for url in [
        "https://data.example/open/../closed",
        "https://other.example/wfs",
        "file:roads.gml",
        "http://geoserver.example/wfs",
    ] {
        assert_refused(&rig, "full", &from(url), "outside URL");
    }
    assert_refused(&rig, "full", &from("http://geoserver/wms?request=GetMap"), "must be a GetFeature");
    let indirect = r#"<Reference xlink:href="http://geoserver/wfs"><BodyReference xlink:href="https://data.example/open/a"/></Reference>"#;
    assert_refused(&rig, "full", &execute("vec:Count", &input("features", indirect)), "BodyReference");
    // GeoServer would try to fetch it.
    rig.upstream().set_fault(Fault::Status(503));
    assert_eq!(
        sent(&rig, "full", &from("https://data.example/open/a")).select("Reference/@href"),
        ["https://data.example/open/a"]
    );
}

#[test]
fn a_process_without_layers_needs_some_grant() {
    let rig = start(
        &(rule("access = 'deny'\nsubfield = 'JTS:buffer'")
            + "[[rules]]\naccess = 'deny'\nuser = 'area'\nservice = 'WPS'"),
    );
    let point = r#"<gml:Point xmlns:gml="http://www.opengis.net/gml"><gml:pos>1 2</gml:pos></gml:Point>"#;
    let on_point = |process| execute(process, &complex("geom", point));
    assert_eq!(sent(&rig, "rows", &on_point("JTS:centroid")).select("ComplexData/Point/pos"), ["1 2"]);
    assert_refused(&rig, "rows", &on_point("JTS:buffer"), "No such process: JTS:buffer");
    assert_refused(&rig, "area", &on_point("JTS:centroid"), "No such process");
    let describe = |names| {
        run(
            &rig,
            "rows",
            Call::new("GET", &format!("/ows?service=WPS&request=DescribeProcess&identifier={names}")),
        )
    };
    describe("vec:Count,JTS:buffer").0.assert_refused("No such process: JTS:buffer");
    assert_eq!(
        describe("vec:Count,geo:area").1.unwrap().parameter("identifier").unwrap(),
        "vec:Count,geo:area"
    );
}
