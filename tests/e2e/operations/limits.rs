//! The limits on what a request holds. Those on connections, URLs and bodies are in `connections`.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use axum::http::Uri;
use axum::http::header::CONTENT_TYPE;

use super::*;
use crate::rig::Fault;

const MAP: &str = "/wms?request=GetMap&version=1.1.1&srs=EPSG:4326&bbox=20,60,22,61&format=image/png";
const FEATURES: &str = "/wfs?request=GetFeature&version=1.1.0";

fn query(filter: &str) -> String {
    format!(
        "<GetFeature service='WFS' version='1.1.0'><Query typeName='coast:leases'><Filter>{filter}</Filter></Query></GetFeature>"
    )
}

/// GeoServer is told to answer 418, which shows that a request was let through.
fn limited_by(arguments: &[&str]) -> Rig {
    let rig = Rig::with().args(arguments.iter().copied()).start();
    rig.upstream().set_fault(Fault::Status(418));
    rig
}

#[test]
fn every_way_to_name_layers_is_limited() {
    let rig = limited_by(&["--max-layers", "2"]);
    let (user, three) = (rig.user("full"), "coast:leases,coast:routes,coast:buoys");
    assert_eq!(user.get(format!("{MAP}&layers=coast:leases,coast:routes")).status, 418);
    assert_eq!(user.get(format!("{FEATURES}&typeName=coast:leases,coast:routes")).status, 418);
    for path in [
        format!("{MAP}&layers={three}"),
        format!("{MAP}&layers=coast:overview"),
        format!("/wms?request=GetFeatureInfo&x=1&y=1&layers=coast:leases&query_layers={three}"),
        format!("/wms?request=DescribeLayer&layers={three}"),
        format!("/wms?request=GetStyles&layers={three}"),
        format!("{FEATURES}&typeName={three}"),
        format!("{FEATURES}&typeNames=(coast:leases)(coast:routes)(coast:buoys)"),
        format!("{FEATURES}&featureId=leases.1,routes.1,buoys.1"),
        format!("/wfs?request=DescribeFeatureType&typeName={three}"),
        "/wfs?request=DescribeStoredQueries&version=2.0.0&storedQuery_id=a,b,c".into(),
        "/wcs?request=DescribeCoverage&version=1.0.0&coverage=a,b,c".into(),
    ] {
        user.get(path).assert_refused("limit of 2 layers");
    }
    let deletes = ["leases", "routes", "buoys"].map(|name| {
        format!("<Delete typeName='coast:{name}'><Filter><FeatureId fid='1'/></Filter></Delete>")
    });
    for (root, inner) in [
        ("GetFeature", "<Query typeName='coast:leases'/>".repeat(3)),
        ("LockFeature", "<Lock typeName='coast:leases'/>".repeat(3)),
        ("DescribeFeatureType", "<TypeName>coast:leases</TypeName>".repeat(3)),
        ("Transaction", deletes.concat()),
    ] {
        let document = format!("<{root} service='WFS' version='1.1.0'>{inner}</{root}>");
        user.post("/wfs", document).assert_refused("limit of 2 layers");
    }
}

#[test]
fn a_filter_is_limited_in_length_and_vertices_but_a_rule_is_not() {
    let rule = format!(
        "[[rules]]\npriority = 1\naccess = 'allow'\nlayer = 'lakes'\nread = '{}a = 1'",
        "a = 1 OR ".repeat(99)
    );
    let rig = Rig::with().rules(&rule).args(["--max-filter", "300", "--max-vertices", "5"]).start();
    rig.upstream().set_fault(Fault::Status(418));
    let user = rig.user("full");
    let ask = |more: String| user.get(format!("{FEATURES}&typeName=coast:leases&{more}"));
    let text = |length: usize| format!("cql_filter=a='{}'", "x".repeat(length - 4));
    assert_eq!(ask(text(300)).status, 418);
    let ids = "<FeatureId fid='leases.1'/>".repeat(20);
    for refused in [
        ask(text(301)),
        ask(format!("featureId={}", "leases.1,".repeat(40))),
        ask(format!("filter=<Filter>{ids}</Filter>")),
        ask(format!("cql_filter=strTrim('{}') IN (1, 2, 3, 4)", "x".repeat(100))),
        user.post("/wfs", query(&ids)),
    ] {
        refused.assert_refused("limit of 300 bytes");
    }
    let columns = format!("request=GetFeature&typeName=coast:leases&propertyName={}", "a,".repeat(600_000));
    user.post("/wfs", columns).assert_refused("limit of 1048576 bytes");
    let line =
        |count: usize| format!("cql_filter=CROSSES(geom, LINESTRING({}1 1))", "0 0,".repeat(count - 1));
    assert_eq!(ask(line(5)).status, 418);
    ask(line(6)).assert_refused("limit of 5 vertices");
    let arc = "<Curve><segments><Arc><posList>0 0 1 1 2 0</posList></Arc></segments></Curve>";
    user.post("/wfs", query(&format!("<Crosses>{arc}</Crosses>"))).assert_refused("limit of 5 vertices");
}

#[test]
fn the_deepest_nesting_that_can_be_set_is_served() {
    let rig = limited_by(&["--max-nesting", "256"]);
    let user = rig.user("full");
    let wrapped =
        |depth, open: &str, inner: &str, close: &str| open.repeat(depth) + inner + &close.repeat(depth);
    let requests = |depth: usize| {
        let cql = |filter| user.get(format!("{FEATURES}&typeName=coast:leases&cql_filter={filter}"));
        let null = "<PropertyIsNull><PropertyName>a</PropertyName></PropertyIsNull>";
        let style = format!(
            "<sld><NamedLayer><Name>coast:leases</Name><UserStyle>{}</UserStyle></NamedLayer></sld>",
            wrapped(depth - 3, "<a>", "", "</a>")
        );
        let members = wrapped(
            (depth - 7).div_ceil(2),
            "<MultiGeometry><geometryMember>",
            "<Point><pos>1 2</pos></Point>",
            "</geometryMember></MultiGeometry>",
        );
        [
            cql(wrapped(depth, "a=1 AND NOT (", "a=1", ")")),
            cql(format!("a={}", wrapped(depth, "abs(", "1", ")"))),
            user.post("/wfs", query(&wrapped(depth - 5, "<Not>", null, "</Not>"))),
            user.post("/wfs", query(&format!("<Crosses>{members}</Crosses>"))),
            user.get(format!("{MAP}&sld_body={style}")),
        ]
    };
    requests(256).iter().for_each(|reply| assert_eq!(reply.status, 418, "{reply:?}"));
    requests(258).iter().for_each(|reply| _ = reply.assert_refused("limit of 256 levels"));
}

#[test]
fn only_a_map_that_is_cropped_is_limited_in_size() {
    let rig = limited_by(&["--max-pixels", "100"]);
    let map =
        |user: &str, width| rig.user(user).get(format!("{MAP}&layers=coast:chart&width={width}&height=10"));
    map("area", 11).assert_refused("limit of 100 pixels");
    map("area", 10).assert_contains("418");
    assert_eq!(map("full", 11).status, 418);
}

/// A server of this test's own stands where a DOCTYPE points, and is also the upstream.
#[test]
fn no_entity_is_expanded_and_nothing_is_fetched() {
    let fetched = Arc::new(AtomicUsize::new(0));
    let counter = fetched.clone();
    let bait = Stub::start(
        Router::new().fallback(async move || counter.fetch_add(1, Ordering::SeqCst).to_string()),
        None,
    );
    let url = bait.url("/bait");
    let doctypes = [
        "<!DOCTYPE a [<!ENTITY e 'EXPANDED'>]>".to_owned(),
        format!("<!DOCTYPE a [<!ENTITY e SYSTEM '{url}'>]>"),
        format!("<!DOCTYPE a [<!ENTITY % p SYSTEM '{url}'>%p;]>"),
        format!("<!DOCTYPE a SYSTEM '{url}'>"),
    ];
    let rig = Rig::start();
    for doctype in &doctypes {
        let filter = "<Filter><PropertyIsNull><PropertyName>&e;</PropertyName></PropertyIsNull></Filter>";
        let sld = "<sld><NamedLayer><Name>&e;</Name></NamedLayer></sld>";
        let encoded = |xml: &str| {
            form_urlencoded::byte_serialize(format!("{doctype}{xml}").as_bytes()).collect::<String>()
        };
        let input = format!(
            "<Input><Identifier>geom</Identifier><Data><ComplexData><![CDATA[{doctype}<a>&e;</a>]]></ComplexData></Data></Input>"
        );
        let user = rig.user("full");
        for reply in [
            user.post(
                "/wfs",
                format!("{doctype}<GetFeature service='WFS'><Query typeName='&e;'/></GetFeature>"),
            ),
            user.post(
                "/wps",
                format!(
                    "<Execute><Identifier>JTS:area</Identifier><DataInputs>{input}</DataInputs></Execute>"
                ),
            ),
            user.get(format!("{FEATURES}&typeName=coast:leases&filter={}", encoded(filter))),
            user.get(format!("{MAP}&sld_body={}", encoded(sld))),
            rig.admin().post(
                "/rest/geofence/rules",
                format!("{doctype}<Rule><access>DENY</access><layer>&e;</layer></Rule>"),
            ),
        ] {
            reply.assert_refused("XML").assert_lacks("EXPANDED");
        }
    }
    assert!(rig.upstream().take_requests().is_empty());

    for doctype in doctypes {
        let capabilities = |name| {
            format!(
                "<WMS_Capabilities version='1.3.0'><Capability><Layer><Layer><Name>a:b</Name><Title>{name}</Title></Layer></Layer></Capability></WMS_Capabilities>"
            )
        };
        let asked = Arc::new(AtomicUsize::new(0));
        // The catalog is given the entity once, and after that only clients' requests are.
        let answer = async move |uri: Uri| {
            let is_catalog = uri.query().is_some_and(|query| !query.contains("1.1.1"));
            let body = match uri.path() {
                "/geoserver/wms" if is_catalog && asked.fetch_add(1, Ordering::SeqCst) > 0 => {
                    capabilities("b")
                }
                "/geoserver/wms" => doctype + &capabilities("&e;"),
                _ => return Err(axum::http::StatusCode::NOT_FOUND),
            };
            Ok(([(CONTENT_TYPE, "text/xml")], body))
        };
        let upstream = Stub::start(Router::new().fallback(answer), None);
        let rig = Rig::with().without_upstream().args(["--upstream", &upstream.url("/geoserver")]).start();
        assert!(rig.log_with("can be read again").contains("entit"));
        let reply = rig.user("full").get("/wms?request=GetCapabilities&version=1.1.1");
        // A client may be handed the document as it came, but never with the entity's text in its place.
        assert!(!reply.text().split("]>").last().unwrap().contains("EXPANDED"), "{reply:?}");
    }
    assert_eq!(fetched.load(Ordering::SeqCst), 0);
}
