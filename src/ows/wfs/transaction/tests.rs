use super::*;
use crate::ows::{Content, Exception};
use crate::support::xml;

fn read(version: Version, actions: &str) -> Result<Transaction, Exception> {
    read_document(
        version,
        &format!(
            r#"<Transaction xmlns="{}" xmlns:a="urn:a" xmlns:gml="http://www.opengis.net/gml" handle="h" lockId="7"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">{actions}</Transaction>"#,
            version.namespace()
        ),
    )
}

fn read_document(version: Version, text: &str) -> Result<Transaction, Exception> {
    Transaction::from_xml(xml::parse(text).unwrap().root_element(), version)
}

fn values(action: &str) -> Vec<NewValue> {
    let values = match read(Version::V2_0, action).unwrap().actions.remove(0).change {
        Change::Insert { features, .. } => {
            features.into_iter().flat_map(|feature| feature.values.to_vec()).collect()
        }
        Change::Update { values, .. } => values.to_vec(),
        other => panic!("{other:?}"),
    };
    values.into_iter().map(|given| given.value).collect()
}

fn text(text: &str) -> NewValue {
    NewValue::Text(text.into())
}

#[test]
fn what_is_written_reads_back_the_same() {
    let actions = r#"<Insert idgen="UseExisting"><t xmlns="urn:a" gml:id="t.1"><n> a  &lt;b/&gt; ]]&gt;</n>
        <g><gml:Point srsName="EPSG:3857"><gml:pos>1 2</gml:pos></gml:Point></g></t></Insert>
        <Update typeName="a:t" handle="&quot;"><Property><Name>a:n</Name><Value><![CDATA[ x ]]></Value></Property>
        <Property><Name>m</Name></Property></Update>
        <Delete typeName="a:t"><Filter><FeatureId fid="t.2"/></Filter></Delete>
        <Native vendorId="v" safeToIgnore="true">a &lt; b</Native>"#;
    for version in [Version::V1_0, Version::V1_1, Version::V2_0] {
        let transaction = read(version, actions).unwrap();
        let outgoing = transaction.write("/wfs".into()).unwrap();
        let Content::Xml { body, .. } = outgoing.content else { panic!("not XML") };
        assert!(outgoing.writes);
        assert_eq!(read_document(version, &body).unwrap(), transaction);
    }
}

#[test]
fn an_insert_trims_text_and_an_update_collapses_it() {
    let inserted = r#"<Insert><a:t><a:x> a  b </a:x><a:y><![CDATA[ a ]]></a:y><a:z/><a:n xsi:nil="true"/></a:t></Insert>"#;
    assert_eq!(values(inserted), [text("a  b"), text(" a "), text(""), NewValue::Null]);
    let updated = r#"<Update typeName="a:t"><Property><Name>x</Name><Value> a  b </Value></Property>
        <Property><Name>y</Name><Value/></Property>
        <Property><ValueReference action="remove">z</ValueReference><Value>1</Value></Property></Update>"#;
    assert_eq!(values(updated), [text("a b"), text(""), NewValue::Null]);
}

#[test]
fn a_geometry_in_a_collection_takes_the_crs_of_its_action() {
    let insert = r#"<Insert srsName="EPSG:3857"><FeatureCollection><gml:featureMember><a:t>
        <gml:boundedBy><gml:null>unknown</gml:null></gml:boundedBy>
        <a:g><gml:Point><gml:pos>1 2</gml:pos></gml:Point></a:g></a:t></gml:featureMember></FeatureCollection></Insert>"#;
    let values = values(insert);
    assert!(
        matches!(values.as_slice(), [NewValue::Geometry(point)] if point.srs.as_deref() == Some("EPSG:3857"))
    );
}

#[test]
fn what_could_be_read_in_two_ways_is_refused() {
    for (actions, cause) in [
        ("<Insert><a:t><a:name>1</a:name><gml:name>2</gml:name></a:t></Insert>", "more than one value"),
        ("<Insert><a:t><a:x><b>bold</b></a:x></a:t></Insert>", "<b> is no value"),
        (
            r#"<Update typeName="a:t"><Property><Name>x</Name><Value/><Value/></Property></Update>"#,
            "one name and value",
        ),
        (r#"<Update typeName="a:t"><Property><Name>y/../x</Name></Property></Update>"#, "No such property"),
        (r#"<Update typeName="a:t"><Filter/><Filter/></Update>"#, "one Filter"),
        (r#"<Delete typeName="a:t"><Filter/></Delete>"#, "Must specify filter for delete"),
        ("<Replace><a:t/></Replace>", "WFS 1.1.0 cannot hold Replace"),
    ] {
        let message = read(Version::V1_1, actions).unwrap_err().message;
        assert!(message.contains(cause), "{message}");
    }
}
