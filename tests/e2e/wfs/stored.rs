//! Stored queries and joins.

use super::*;

const BY_ID: &str =
    "/coast/wfs?version=2.0.0&request=GetFeature&storedQuery_id=urn:ogc:def:query:OGC-WFS::GetFeatureById";

#[test]
fn a_feature_by_id_is_given_only_if_permitted() {
    let rig = Rig::start();
    // GeoServer finds no id whose type is in several workspaces, so the twin is asked by a query.
    for rest in ["leases.1&outputFormat=json", "leases.3&outputFormat=json"] {
        let expected = rig.twin("mixed").get(get("2.0.0", &format!("coast:leases&resourceId={rest}")));
        rig.user("mixed").get(format!("{BY_ID}&id={rest}")).assert_like(expected.assert_ok());
    }
    for (user, holders) in [("mixed", 0), ("full", 1)] {
        let bare = rig.user(user).get(format!("{BY_ID}&id=leases.1"));
        assert_eq!(bare.select("leases/@id"), ["leases.1"]);
        assert_eq!(bare.select("leases/kind"), ["mussel"]);
        assert_eq!(bare.assert_lacks("FeatureCollection").select("leases/holder").len(), holders);
    }
    let [naval, eastern, missing] =
        [3, 8, 99].map(|id| rig.user("mixed").get(format!("{BY_ID}&id=leases.{id}")));
    assert_eq!((missing.status, naval.status, eastern.status), (404, 404, 404));
    assert_eq!([naval.text(), eastern.text()], [missing.text(), missing.text()]);
}

fn create(id: &str, layer: &str, column_name: &str) -> String {
    let filter = format!("{}<Literal>${{least}}</Literal>", column("2.0.0", column_name));
    let definition = format!(
        r#"<wfs:StoredQueryDefinition id="{id}" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <wfs:Parameter name="least" type="xs:string"/>
        <wfs:QueryExpressionText returnFeatureTypes="coast:{layer}" isPrivate="false"
         language="urn:ogc:def:queryLanguage:OGC-WFS::WFS_QueryExpression"><wfs:Query typeNames="coast:{layer}">
        <Filter><PropertyIsGreaterThan>{filter}</PropertyIsGreaterThan></Filter>
        </wfs:Query></wfs:QueryExpressionText></wfs:StoredQueryDefinition>"#
    );
    document("2.0.0", "CreateStoredQuery", "", &definition)
}

#[test]
fn a_stored_query_runs_with_the_callers_limits() {
    let rig = Rig::start();
    let (admin, mixed) = (rig.user("admin"), rig.user("mixed"));
    let about = |request: &str, id: &str| format!("/wfs?version=2.0.0&request={request}&storedQuery_id={id}");
    let queries = [("deep", "leases", "depth"), ("dear", "leases", "fee"), ("sunk", "wrecks", "label")];
    for (id, layer, column) in queries {
        mixed.post("/wfs", create(id, layer, column)).assert_refused("administrator");
        admin.get(about("DropStoredQuery", id));
        admin.post("/wfs", create(id, layer, column)).assert_ok();
    }
    let expected = rig.twin("mixed").get(get("2.0.0", "coast:leases&outputFormat=csv&cql_filter=depth>15"));
    mixed
        .get(about("GetFeature", "deep&least=15&outputFormat=csv"))
        .assert_contains("leases.")
        .assert_like(&expected);
    mixed.get(about("GetFeature", "dear&least=15")).assert_refused("Illegal property name");
    for request in ["GetFeature", "DescribeStoredQueries"] {
        let [hidden, missing] = ["sunk", "none"].map(|id| mixed.get(about(request, id)));
        hidden.assert_refused("does not exist");
        assert_eq!(hidden.text().replace("sunk", "none"), missing.text());
    }
    for request in ["ListStoredQueries", "DescribeStoredQueries"] {
        let reply = mixed.get(about(request, ""));
        reply.assert_contains("deep").assert_contains("GetFeatureById").assert_contains("coast:leases");
        reply.assert_lacks("sunk").assert_lacks("wrecks").assert_lacks("fee").assert_lacks("inland");
    }
    for (id, ..) in queries {
        mixed.get(about("DropStoredQuery", id)).assert_refused("administrator");
        admin.get(about("DropStoredQuery", id)).assert_ok();
    }
}

/// GeoServer cannot join GeoPackage tables, so this looks at what it is asked.
#[test]
fn a_join_carries_each_types_row_filter() {
    let rig = Rig::start();
    let join = "coast:leases,coast:patrols&aliases=a,b&cql_filter=\"a/kind\"=\"b/kind\"";
    rig.user("rows").get(get("2.0.0", join)).assert_no_secret("rows");
    let sent = format!("{:?}", rig.upstream().take_requests().pop().unwrap());
    assert_eq!([sent.matches("a/kind").count(), sent.matches("b/kind").count()], [2, 2], "{sent}");
}

#[test]
fn an_alias_does_not_tell_of_a_hidden_column() {
    let rig = Rig::start();
    let sent = |alias: &str| {
        let join =
            format!("coast:routes,coast:leases&aliases={alias},b&cql_filter=\"{alias}/title\"=\"b/kind\"");
        rig.user("columns").get(get("2.0.0", &join));
        format!("{:?}", rig.upstream().take_requests().pop().unwrap())
    };
    let hidden = sent("fee");
    assert!(hidden.contains("/title"), "{hidden}");
    assert_eq!(hidden, sent("fez"));
}

#[test]
fn a_join_that_could_escape_a_limit_is_refused() {
    let rig = Rig::start();
    for (user, types, rest, reason) in [
        ("rows", "coast:leases,coast:wrecks", "a,b", "coast:wrecks unknown"),
        ("rows", "coast:leases,coast:leases,coast:routes", "a,b,c", "joined to itself"),
        ("rows", "coast:routes,coast:leases", "leases,b", "own alias"),
        ("clip", "coast:routes,coast:leases,coast:buoys", "a,b,c", "only one other"),
        ("full", "inland:lakes,coast:wrecks", "a,b", "one store"),
        (
            "columns",
            "coast:routes,coast:leases",
            "a,b&cql_filter=\"a/knots\"=\"b/fee\"",
            "b.fee does not exist",
        ),
        ("columns", "coast:routes,coast:leases", "a,b&outputFormat=KML", "ask for GML 3.2"),
        ("columns", "coast:routes,coast:leases,coast:buoys", "a,b,c&outputFormat=json", "ask for GML 3.2"),
    ] {
        rig.user(user).get(get("2.0.0", &format!("{types}&aliases={rest}"))).assert_refused(reason);
    }
}
