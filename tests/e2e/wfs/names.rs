//! The ways to name a feature type.

use super::*;

#[test]
fn every_endpoint_and_spelling_leads_to_the_same_limits() {
    let rig = Rig::start();
    let expected = rig.twin("mixed").get(get("2.0.0", BRIEF));
    for path in [
        "/coast/wfs?request=GetFeature&typeNames=leases",
        "/coast/leases/ows?SERVICE=wfs&REQUEST=getfeature&TYPENAME=leases&_=17",
        "/wms?service=WFS&request=GetFeature&typeName%C5%BF= coast:leases",
        "/wfs/GetFeature?typeNames=inland:leases&namespaces=xmlns(inland,https://example.org/coast)",
    ] {
        rig.user("mixed").get(format!("{path}&outputFormat=csv&propertyName=kind")).assert_like(&expected);
    }
}

#[test]
fn a_hidden_type_looks_missing() {
    let rig = Rig::start();
    let by_id = "/wfs?request=GetFeature&storedQuery_id=urn:ogc:def:query:OGC-WFS::GetFeatureById&id=NAME.1";
    let mut paths = VERSIONS.map(|version| get(version, "coast:NAME")).to_vec();
    paths.extend([ask("1.1.0", "DescribeFeatureType", "coast:NAME"), by_id.into()]);
    paths.extend([
        "/coast/wfs?request=GetFeature&featureId=NAME.1".into(),
        "/coast/NAME/wfs?request=DescribeFeatureType".into(),
    ]);
    for path in paths {
        let [hidden, missing] =
            ["wrecks", "nothing"].map(|name| rig.user("rows").get(path.replace("NAME", name)));
        assert!(hidden.is_refusal(), "{hidden:?}");
        assert_eq!(
            (hidden.status, hidden.text().replace("wrecks", "nothing")),
            (missing.status, missing.text())
        );
        assert_eq!(hidden.headers.get("mapwarden-rules"), missing.headers.get("mapwarden-rules"));
    }
}

#[test]
fn the_body_says_what_is_asked() {
    let rig = Rig::start();
    let body = document("1.1.0", "GetFeature", "", r#"<wfs:Query typeName="coast:wrecks"/>"#);
    rig.user("rows").post(get("1.1.0", "coast:buoys"), body).assert_refused("coast:wrecks unknown");
    rig.user("rows")
        .get(get("2.0.0", "coast:buoys&typeName=coast:wrecks"))
        .assert_refused("coast:wrecks unknown");
}

#[test]
fn a_schema_of_everything_holds_only_permitted_types() {
    let rig = Rig::start();
    let all = "/wfs?service=WFS&version=1.1.0&request=DescribeFeatureType";
    assert_eq!(rig.user("guest").get(all).select("schema/element/@name"), ["buoys"]);
    rig.user("columns").get(all).assert_contains("harvest").assert_lacks("holder").assert_lacks("wrecks");
}

#[test]
fn a_type_whose_namespace_is_another_workspaces_name_looks_missing() {
    let wire = crate::rig::wire::Wire::start();
    wire.script(|exchange| {
        let mut reply = exchange.reply.clone();
        if exchange.call.path.contains("GetCapabilities") {
            reply.body = reply
                .text()
                .replace(r#"xmlns:coast="https://example.org/coast""#, r#"xmlns:coast="inland""#)
                .into();
        }
        vec![reply.whole()]
    });
    let rig = Rig::with().through(&wire).start();
    rig.user("rows").get(get("2.0.0", "coast:routes")).assert_refused("unknown");
}
